mother-toddler = Mothers and toddlers
    .question = How do nutrition for toddlers and education for mothers work together?
    .about = Toddlers at risk can show early signs and then become stunted, unless nutrition support reaches them first. Their risk rises with the
        number of mothers who lack support, and education gives mothers that support. Toddlers leave the model only when they die, after 70 years on
        average, so the counts describe a life-long cohort, not today’s under-fives.
    .paper = Sabran, Annur and Laura, “Dynamic Analysis of the Mathematical Model for Stunting with Nutrition and Education
        Interventions”, BAREKENG 19(4), 2317–2334, 2025.
    .values = The equations and both presets are the paper’s, for West Sumatra. Most of its rates are assumptions. The two scenarios are our examples.
    .source = Sabran, Annur and Laura, 2025.
    .caveat = In this model a stunted toddler never recovers or turns five, and stays for a 70-year life. So this is not a count of today’s
        under-fives.
mother-toddler-preset-published = The paper’s values
    .caveat = At the paper’s values, doubling education does almost nothing: 99% of toddlers at risk show early signs within ten days, long before
        education reaches their mothers. The paper uses 94.9 cases a day as each toddler’s own rate.
mother-toddler-preset-intervention = The paper’s intervention
    .caveat = New cases soon stop, but people who are already stunted leave the model only when they die. That is why the paper runs for 60,000 days,
        or 164 years.
mother-toddler-threshold = Reproduction number R₀
    .meaning = Above 1, stunting keeps itself going in this model; below 1 it fades. The paper counts three steps in each round, so this is a cube root.

mother-toddler-s_t = Toddlers at risk
mother-toddler-e_t = Toddlers with early signs
mother-toddler-in_t = Stunted toddlers
mother-toddler-r_t = Protected toddlers
mother-toddler-s_m = Mothers not yet reached
mother-toddler-in_m = Mothers needing support
mother-toddler-ed_m = Mothers with education

mother-toddler-alpha = Early signs appearing
    .meaning = How fast toddlers at risk show early signs when their mothers need support.
mother-toddler-tau = Toddlers for each mother
    .meaning = The number of toddlers divided by the number of mothers.
mother-toddler-beta = Early signs turning to stunting
    .meaning = One divided by the first 1,000 days of life.
mother-toddler-gamma = Nutrition for toddlers at risk
    .meaning = How fast toddlers at risk are protected by nutrition support.
mother-toddler-delta = Nutrition after early signs
    .meaning = How fast toddlers with early signs recover with nutrition support.
mother-toddler-epsilon = Mothers coming to need support
    .meaning = How fast mothers come to need support when toddlers are stunted.
mother-toddler-eta = Education for all mothers
    .meaning = How fast education reaches mothers before they need support.
mother-toddler-omega = Education for mothers in need
    .meaning = How fast education reaches mothers who need support.
mother-toddler-mu_t = Deaths of toddlers
    .meaning = One divided by a life of 70 years.
mother-toddler-mu_m = Deaths of mothers
    .meaning = One divided by a life of 70 years.
mother-toddler-births_t = New toddlers
    .meaning = Enough to keep 393,475 toddlers.
mother-toddler-births_m = New mothers
    .meaning = Enough to keep 1,351,670 mothers.

mother-toddler-scenario-nutrition = Nutrition doubled
mother-toddler-scenario-education = Education doubled

mother-toddler-table-R0 = The reproduction number
mother-toddler-table-equilibrium = The lasting equilibrium
mother-toddler-table-3 = Table 3, sensitivity of R₀
mother-toddler-table-intervention = R₀ under the intervention
mother-toddler-recovered-1 = Table 3 was worked from rounded rates, such as 0.0011 for a γ that is 20% lower. We use the same roundings.
mother-toddler-departure-1 = With the intervention’s values as printed, the paper’s formula gives an R₀ of 0.5032, not 0.516. Either is below 1.
mother-toddler-departure-2 = Under the intervention stunting fades, but only over a lifetime: 13,347 are still stunted at day 60,000.
mother-toddler-departure-3 = With the paper’s values, the count of stunted toddlers has not yet settled at day 2,000, where it is 177,026.
