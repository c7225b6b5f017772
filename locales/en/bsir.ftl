bsir = Four child services
    .question = Which of four services for children under two does most against stunting?
    .about = Babies can become stunted, enter one of four services, and recover. Each flow grows with the number of children already in the group that
        it leads to. So the services compete for the same children, and in the long run only the quickest service lasts.
    .paper = Sari and Samat, “The Compartment Model with Intervention for Stunting Prevalence”, 2024.
    .values = The equations are the paper’s, with exits added. The paper gives no values, so all the values here are illustrative, not estimates.
    .source = illustrative values, in a model after Sari and Samat, 2024.
bsir-preset-illustrative = Illustrative values
bsir-threshold = Reproduction number R₀
    .meaning = Above 1, stunting persists in this model; below 1 it fades. The services do not change it, since they only grow where stunting already is.

bsir-b = Babies not stunted
bsir-s = Stunted
bsir-h = Visiting a health post
bsir-m = Breastfeeding support
bsir-c = Complementary feeding
bsir-z = Immunisation
bsir-r = Recovered

bsir-alpha = Births
    .meaning = New babies each year, as a share of all children under two.
bsir-mu = Leaving the group
    .meaning = How fast children turn two or die.
bsir-beta = Becoming stunted
    .meaning = How fast babies become stunted, in proportion to the share who are already stunted.
bsir-gamma_1 = Uptake of health posts
bsir-gamma_2 = Uptake of breastfeeding support
bsir-gamma_3 = Uptake of complementary feeding
bsir-gamma_4 = Uptake of immunisation
bsir-delta_1 = Recovery at health posts
bsir-delta_2 = Recovery with breastfeeding
bsir-delta_3 = Recovery with feeding
bsir-delta_4 = Recovery with immunisation
bsir-exits = Who leaves
    .meaning = The paper’s text has exits that its equations lack. Without them the population grows for ever.
    .v0 = Only babies, as printed
    .v1 = Everyone
bsir-steps = Time
    .meaning = Differential equations, or difference equations with one step a month.
    .vcontinuous = Continuous
    .vmonthly = Monthly steps

bsir-scenario-health_posts = Health posts ×3
bsir-scenario-breastfeeding = Breastfeeding ×3
bsir-scenario-feeding = Feeding ×3
bsir-scenario-immunisation = Immunisation ×3
