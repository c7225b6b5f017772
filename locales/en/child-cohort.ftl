child-cohort = A cohort of children
    .question = Which children become stunted, at what age, and what do services change for them?
    .about = Each simulated child has a sex, a household and a birth history, and is followed month by month to the age of five. Illness and poverty
        raise the risk of stunting. Every three months a stunted child may get one step worse or better. A feeding service may also move the child one
        step up.
    .paper = The stunting module of the Thanzi La Onse model for Malawi: its write-up, Tables 6 and 7, and its public resource files.
    .values = Most values are published for Malawi. Values that the source calls dummies are marked as placeholders. Our assumptions are marked as
        illustrative.
    .source = a simulation after the Thanzi La Onse model for Malawi.
# @decisive .caveat
child-cohort-preset-calibrated = Calibrated to the surveyed prevalence
    .caveat = The onset rates were chosen to keep the surveyed prevalence at each age. Even so, the oldest children end about four points too high,
        and severe stunting falls from 13% to 10%. These changes are not a forecast.
# @decisive .caveat
child-cohort-preset-published = The published values, read literally
    .caveat = This literal reading gives a service’s whole effect every month, which is far more than any trial has found. Its onset rates are
        placeholders too. The steep fall is not a forecast, and does not measure what services do.

child-cohort-stunting = Stunting
    .meaning = Children under five who are too short for their age
child-cohort-severe_stunting = Severe stunting
    .meaning = Children more than three standard deviations too short
child-cohort-stunting_0_5 = Stunting at 0–5 months
child-cohort-stunting_6_11 = Stunting at 6–11 months
child-cohort-stunting_12_23 = Stunting at 12–23 months
child-cohort-stunting_24_35 = Stunting at 24–35 months
child-cohort-stunting_36_47 = Stunting at 36–47 months
child-cohort-stunting_48_59 = Stunting at 48–59 months

child-cohort-coverage = Reach of feeding services
child-cohort-food_share = Services that also give food
child-cohort-zinc_coverage = Reach of zinc
child-cohort-born_stunted = Born stunted
    .meaning = The share of newborns who are stunted, at the published shares of small and preterm births.
child-cohort-services = How often a service acts
    .vmonthly = Every month (the literal reading)
    .vcourse = Once, between 6 and 23 months
child-cohort-effect_education = Effect of feeding education
child-cohort-effect_food = Effect of education with food
child-cohort-effect_zinc = Effect of zinc
child-cohort-preterm = Born preterm
child-cohort-small_for_age = Born small for gestational age
child-cohort-exclusive_breastfeeding = Exclusively breastfed
child-cohort-continued_breastfeeding = Breastfed to two years
child-cohort-hiv = Living with HIV
child-cohort-hiv_untreated = HIV that is untreated
child-cohort-wasted = Wasted at any one time
child-cohort-wasting_months = Length of a wasting episode
child-cohort-diarrhoea_0_11 = Diarrhoea episodes, 0–11 months
child-cohort-diarrhoea_12_23 = Diarrhoea episodes, 12–23 months
child-cohort-diarrhoea_24_59 = Diarrhoea episodes, 24–59 months
child-cohort-onset_0_5 = Stunting onset, 0–5 months
child-cohort-onset_6_11 = Stunting onset, 6–11 months
child-cohort-onset_12_23 = Stunting onset, 12–23 months
child-cohort-onset_24_35 = Stunting onset, 24–35 months
child-cohort-onset_36_47 = Stunting onset, 36–47 months
child-cohort-onset_48_59 = Stunting onset, 48–59 months
child-cohort-rr_preterm = Onset if born preterm
child-cohort-rr_small = Onset if born small
child-cohort-rr_small_preterm = Onset if born small and preterm
child-cohort-rr_wasting = Onset after wasting
child-cohort-rr_hiv = Onset with untreated HIV
child-cohort-rr_wealth_step = Onset added for each fifth below the richest
child-cohort-rr_no_exclusive = Onset without exclusive breastfeeding
child-cohort-rr_no_continued = Onset without continued breastfeeding
child-cohort-rr_diarrhoea = Onset for each diarrhoea episode
child-cohort-progression_0_5 = Turning severe in three months, 0–5 months
child-cohort-progression_6_11 = Turning severe in three months, 6–11 months
child-cohort-progression_12_23 = Turning severe in three months, 12–23 months
child-cohort-progression_24_35 = Turning severe in three months, 24–35 months
child-cohort-progression_36_47 = Turning severe in three months, 36–47 months
child-cohort-progression_48_59 = Turning severe in three months, 48–59 months
child-cohort-rr_severe_wasting = Turning severe after wasting
child-cohort-rr_severe_hiv = Turning severe with untreated HIV
child-cohort-rr_severe_diarrhoea = Turning severe for each diarrhoea episode
child-cohort-remain = No natural improvement in three months
child-cohort-haz_mean_0_5 = Mean height for age at the start, 0–5 months
child-cohort-haz_mean_6_11 = Mean height for age at the start, 6–11 months
child-cohort-haz_mean_12_23 = Mean height for age at the start, 12–23 months
child-cohort-haz_mean_24_35 = Mean height for age at the start, 24–35 months
child-cohort-haz_mean_36_47 = Mean height for age at the start, 36–47 months
child-cohort-haz_mean_48_59 = Mean height for age at the start, 48–59 months
child-cohort-haz_sd_0_5 = Spread of height for age at the start, 0–5 months
child-cohort-haz_sd_6_11 = Spread of height for age at the start, 6–11 months
child-cohort-haz_sd_12_23 = Spread of height for age at the start, 12–23 months
child-cohort-haz_sd_24_35 = Spread of height for age at the start, 24–35 months
child-cohort-haz_sd_36_47 = Spread of height for age at the start, 36–47 months
child-cohort-haz_sd_48_59 = Spread of height for age at the start, 48–59 months
child-cohort-or_male = Odds at the start: boys
child-cohort-or_wealth_2 = Odds at the start: second-richest fifth
child-cohort-or_wealth_3 = Odds at the start: middle fifth
child-cohort-or_wealth_4 = Odds at the start: second-poorest fifth
child-cohort-or_wealth_5 = Odds at the start: poorest fifth
child-cohort-or_preterm = Odds at the start: born preterm
child-cohort-or_small = Odds at the start: born small
child-cohort-or_small_preterm = Odds at the start: born small and preterm

child-cohort-scenario-no_services = No services
child-cohort-scenario-wider_coverage = Reach +50%
child-cohort-scenario-healthier_births = Risky births halved

child-cohort-rule-1 = At the start, each age band’s height distribution sets how many are stunted. Sex, wealth and birth decide which children they are.
child-cohort-rule-2 = Each month a child may become stunted, at its age band’s rate times its own relative risks: birth, wealth, breastfeeding, untreated HIV, past wasting and each bout of diarrhoea.
child-cohort-rule-3 = After every three months in a state, a stunted child may improve by one step, or a moderately stunted child may become severely so.
child-cohort-rule-4 = Coverage sets which children a service reaches, and they stay the same for life. A stunted child who is reached gets one course
    between 6 and 23 months. The service’s effectiveness is the chance that the course moves the child one step up. The literal reading gives every
    stunted child that chance every month instead.
child-cohort-rule-5 = At five years a child leaves, and a newborn takes its place. It may be born stunted, more often if it is small or preterm.
    Stunting causes no deaths here.
child-cohort-rule-6 = The source gives wealth a risk of 0.2 for each step down. We read that as 20% more for each fifth below the richest.
