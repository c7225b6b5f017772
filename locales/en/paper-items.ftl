# Each item of `public/data/papers.csv`: what it shows, and how our version compares.

item-wasting-stunting-equations-1-7 = The model, in numbers of children
    .about = Tumbuh runs these equations as shares of all children, as the paper goes on to do.
item-wasting-stunting-equation-8 = From a share who recover to a rate
    .about = The rate is −ln(1 − share). A calculator applies it to your own programme’s results.
item-wasting-stunting-table-1 = What each parameter means
    .about = The table returns severely wasted children to moderate wasting. We return them to normal weight, which reproduces the paper’s own Table
        11.
item-wasting-stunting-equations-9-13 = From numbers of children to shares
    .about = Births replace the children who leave, so the four weight states always add up to 100%.
item-wasting-stunting-equations-14-18 = The model, in shares
    .about = As printed, the shares add up to 100.6% by 2045. We use a form in which every child who leaves one state arrives in another.
item-wasting-stunting-lemma-3-1 = Every start has exactly one solution
    .about = The picture shows the five shares from the paper’s start. You can type any other start.
item-wasting-stunting-lemma-3-2 = The shares stay possible
    .about = No share goes below zero. But in the printed equations the four weight states do not keep their total of 100%. In our form they do.
item-wasting-stunting-lemma-3-3 = The solutions are bounded
    .about = Even from a start with every child stunted, the shares stay between 0 and 100%.
item-wasting-stunting-equations-20-22 = The wasting-free equilibrium
    .about = This state is not an equilibrium while any child can become wasted, and its shares add up to 112%. The true equilibrium has 6.9% wasting.
item-wasting-stunting-text-stunting-free = There is no stunting-free equilibrium
    .label = Section 3.3.2
    .about = Stunting comes to rest above zero whenever any child can become stunted.
item-wasting-stunting-equation-23 = The wasting index R_W
    .about = We reproduce the paper’s 0.059282, which uses stunting in 2024. The printed formula uses stunting at equilibrium instead, and gives
        0.058755.
item-wasting-stunting-theorem-3-4 = The wasting-free state is stable when R_W is below 1
    .about = Nothing happens where R_W is 1. There is one stable equilibrium throughout, and its wasting rises smoothly.
item-wasting-stunting-theorem-3-5 = Wasting dies out when R_W is below 1
    .about = R_W is below 1 in all six of these runs, and wasting stays in every one. It does not spread from child to child, so it has no such
        threshold.
item-wasting-stunting-table-2 = The values of the parameters
    .about = We use every printed value. The yearly low birth weight and the two overweight rates are not printed, so we worked out constant values
        from Tables 6 and 11.
item-wasting-stunting-text-estimates = Three fitted rates, with their intervals
    .label = Section 5.3
    .about = The paper does not print its surveys, so we fit the surveys that Tumbuh holds. Our rate of becoming wasted, 0.0125, is below the paper’s
        0.0204–0.0249. Our surveys have more low birth weight, which explains more of the wasting; with the paper’s 3.7%, we get 0.0196.
item-wasting-stunting-figure-1 = The fitted curves beside the surveys, 2017–2024
    .about = The paper does not print its surveys. This is the same method on the ministry’s surveys that Tumbuh holds.
item-wasting-stunting-figure-2 = The misfit along each fitted rate
    .about = These profiles use our surveys. As in the paper, the rate at which wasting turns severe is the least well known.
item-wasting-stunting-table-3 = The effect of each input on moderate wasting, ranked
    .about = The large effects agree within 4%. The very small effect of recovery from severe wasting does not.
item-wasting-stunting-figure-3 = Those effects on moderate wasting, over time
    .about = Becoming wasted pushes moderate wasting up most, and recovery pulls it down most. Both effects grow over the years.
item-wasting-stunting-table-4 = The effect of each input on severe wasting, ranked
    .about = All 24 numbers agree. Recovery from severe wasting has the largest mean effect.
item-wasting-stunting-figure-4 = Those effects on severe wasting, over time
    .about = By 2024, wasting turning severe has overtaken recovery as the strongest input.
item-wasting-stunting-table-5 = The effect of each input on stunting, ranked
    .about = All 24 numbers agree. The rate of becoming stunted outweighs every other input.
item-wasting-stunting-figure-5 = Those effects on stunting, over time
    .about = The curve for becoming stunted rises far above the others.
item-wasting-stunting-table-6 = The elasticities of R_W
    .about = All five agree within 0.00001.
item-wasting-stunting-figure-6 = Those elasticities, as bars
    .about = R_W rises in step with becoming wasted, and falls about half as fast with recovery.
item-wasting-stunting-table-7 = The Sobol indices of moderate wasting
    .about = The large indices agree, if each input varies by ±20%. At least one index under 0.004 does not agree, probably because of the paper’s
        sampling error.
item-wasting-stunting-figure-7 = Those indices of moderate wasting, as bars
    .about = Becoming wasted accounts for about 70% of the variation, and recovery for nearly all the rest.
item-wasting-stunting-table-8 = The Sobol indices of severe wasting
    .about = The large indices agree, if each input varies by ±20%. At least one index under 0.004 does not agree, probably because of the paper’s
        sampling error.
item-wasting-stunting-figure-8 = Those indices of severe wasting, as bars
    .about = Wasting turning severe accounts for 43% of the variation, and recovery from severe wasting for 36%.
item-wasting-stunting-table-9 = The Sobol indices of stunting
    .about = The large indices agree, if each input varies by ±20%. At least one index under 0.004 does not agree, probably because of the paper’s
        sampling error.
item-wasting-stunting-figure-9 = Those indices of stunting, as bars
    .about = The rate of becoming stunted accounts for over 99% of the variation.
item-wasting-stunting-table-10 = The Sobol indices of R_W
    .about = The large indices agree, if each input varies by ±20%. At least one index under 0.004 does not agree, probably because of the paper’s
        sampling error.
item-wasting-stunting-figure-10 = Those indices of R_W, as bars
    .about = Becoming wasted accounts for about 80% of the variation, and recovery for 19%.
item-wasting-stunting-figure-11 = Three scenarios of faster recovery, 2024–2045
    .about = Faster recovery lowers wasting, and hardly moves stunting. The paper’s “wasting” is moderate wasting, without the severe cases.
item-wasting-stunting-table-11 = Those scenarios in four years
    .about = All 36 numbers agree within 0.01 points.

item-mother-toddler-figure-1 = Who moves where
    .about = Four states of toddlers and three of mothers. Each group raises the other’s risk.
item-mother-toddler-table-1 = What each parameter means
    .about = All twelve are listed, with the paper’s symbols.
item-mother-toddler-equations-1 = The model
    .about = Tumbuh runs the seven equations as printed.
item-mother-toddler-equations-2-3 = The two equilibria
    .about = One equilibrium has no stunting. The other has the paper’s 161,745 stunted toddlers, to within one toddler.
item-mother-toddler-theorem-1 = An equilibrium with stunting exists only when R₀ is above 1
    .about = It branches off where early signs appear at 0.0819 a day. The paper’s rate is over a thousand times that.
item-mother-toddler-text-jacobian = The Jacobian
    .label = Section 3.3
    .about = The paper treats the number of toddlers as a constant. We differentiate it too, which adds terms but changes no eigenvalue at an
        equilibrium.
item-mother-toddler-theorem-2 = The stunting-free equilibrium is stable only when R₀ is below 1
    .about = Its line turns from solid to dashed exactly where R₀ is 1.
item-mother-toddler-equation-4 = The equilibrium with stunting is stable
    .about = The paper gives conditions on a polynomial. We compute its roots, the eigenvalues, and all have a real part below zero.
item-mother-toddler-text-next-generation = The next-generation matrix
    .label = Section 3.4
    .about = It has three rows, since the paper counts the step from early signs to stunting as a new case.
item-mother-toddler-equation-5 = The reproduction number R₀
    .about = It is 10.51, by the paper’s formula and by the matrix.
item-mother-toddler-table-2 = The values of the parameters
    .about = We use them as printed. The paper’s α of 94.9 is a number of cases a day, but it is used as each toddler’s rate, which makes R₀ very
        large.
item-mother-toddler-table-3 = How R₀ responds to each of eight inputs
    .about = All 24 numbers agree, once the rates are rounded as the paper rounded them.
item-mother-toddler-figure-2a = R₀ over early signs and mothers’ need of support
    .about = The paper’s text gives no ranges for the axes. This is its R₀, on logarithmic axes that are wide enough to reach 1.
item-mother-toddler-figure-2b = R₀ over education for all and nutrition for those at risk
    .about = The paper’s text gives no ranges for the axes. This is its R₀, on logarithmic axes that are wide enough to reach 1.
item-mother-toddler-figure-3a = R₀ over mothers’ need of support and nutrition after early signs
    .about = The paper’s text gives no ranges for the axes. This is its R₀, on logarithmic axes that are wide enough to reach 1.
item-mother-toddler-figure-3b = R₀ over nutrition after early signs and education for mothers in need
    .about = The paper’s text gives no ranges for the axes. This is its R₀, on logarithmic axes that are wide enough to reach 1.
item-mother-toddler-table-4 = The starting numbers
    .about = Both of the paper’s runs start from these. You can type others.
item-mother-toddler-figure-4 = The run when R₀ is above 1
    .about = The paper says that the groups are at rest after about 2,000 days. The curve is level then, but at 177,026 stunted toddlers. It takes
        some 60,000 days to come down to the paper’s 161,745.
item-mother-toddler-figure-5 = The run under the intervention, when R₀ is below 1
    .about = The paper says that stunting is gone after 60,000 days. It is fading, but 13,347 are still stunted then. R₀ is 0.503 by the paper’s
        formula, and 0.516 in its text.

item-bsir-text-sir = The textbook SIR model that it builds on
    .label = Method
    .about = It opens as a typed model, with illustrative values.
item-bsir-figure-1 = Who moves where
    .about = Stunted children enter one of four services, and recover. The paper gives no values, so the numbers are illustrative.
item-bsir-equations-1-1-1-7 = The model
    .about = As printed, only babies ever leave, so the population grows for ever. Our default adds the exits that the paper’s text describes.
item-bsir-text-difference-equations = The model in whole steps
    .label = Abstract
    .about = The paper promises difference equations, but prints none. These take one step a month. The values are illustrative, so they cannot rank
        the services.

item-tb-stunting-figure-1 = Who moves where
    .about = Our copy of the paper has no pictures. These eight states and their flows follow its prose.
item-tb-stunting-equations-1-8 = The model
    .about = Our copy has no formulas. These follow its prose, and may differ from the authors’ own.
item-tb-stunting-theorem-1 = The population is bounded
    .about = In our equations too, the whole population tends to births divided by the death rate.
item-tb-stunting-equation-9 = The disease-free equilibrium
    .about = Our copy lacks the formula. As the paper says, everyone is then uninfected, and is a child or an adult.
item-tb-stunting-equation-10 = The reproduction number R₀
    .about = Our copy lacks the formula. Ours comes from the next-generation matrix, as the paper’s does.
item-tb-stunting-theorem-2 = The disease-free equilibrium is stable only when R₀ is below 1
    .about = In our equations, its line turns from solid to dashed exactly where R₀ is 1.
item-tb-stunting-theorem-3 = There is one equilibrium with TB when R₀ is above 1
    .about = In our equations, exactly one branch rises from where R₀ is 1.
item-tb-stunting-table-1 = The values and the starting numbers
    .about = Our copy lacks this table. Every value here is illustrative.
item-tb-stunting-figure-2 = All eight states when R₀ is below 1
    .about = With our illustrative values, latent and active TB fade, as the paper describes.
item-tb-stunting-figure-3 = All eight states when R₀ is above 1
    .about = With our illustrative values, illness dips and then settles above zero, as the paper describes.
item-tb-stunting-figure-4 = Which way each input pushes R₀
    .about = Transmission, progression and recovery push the same way as in the paper. Transmission is the strongest there; in our equations, deaths
        are.
item-tb-stunting-text-adjoints = The adjoint equations and the optimal controls
    .label = Section 5.1
    .about = Our copy lacks the formulas. These are derived from our equations, by the same principle.
item-tb-stunting-figure-5 = The latent, the ill and the recovered, with and without control
    .about = We chose values that give the paper’s shape. By year 10, over 80% fewer adults are ill and about 40% fewer adults have latent TB. More
        have recovered at first. The paper’s clock is in days.
item-tb-stunting-figure-6 = The two efforts over time
    .about = We chose costs that give the paper’s shape: treatment starts at full effort and then eases, and nutrition stays small.

item-child-cohort-table-1 = Stunting, wasting and underweight, defined
    .about = Each is a z-score below −2, and is severe below −3. The glossary has all three.
item-child-cohort-figure-5 = The causes of stunting
    .about = This diagram comes from another study, and has no numbers. The model uses a few of its causes; the picture shows stunting by wealth.
item-child-cohort-table-6 = What is recorded of each child
    .about = The table of sample lives has each child’s states, onset, recovery and treatment. Another chart has the share who were ever stunted.
item-child-cohort-text-start = Stunting at the start
    .label = In the text
    .about = The surveyed heights give 36.0% stunted, and 13.2% severely so. The simulated children differ a little, by chance. The picture shows the
        six age bands.
item-child-cohort-figure-6 = A child’s three states
    .about = A child moves one step at a time between not stunted, moderately stunted and severely stunted.
item-child-cohort-text-services = What feeding services do
    .label = In the text
    .about = The document gives their effects no period. Applied every month, they would far exceed any trial. We give each child who is reached one
        course, between 6 and 23 months.
item-child-cohort-table-7 = The values of the parameters
    .about = The literal reading uses them all. The onset rates are placeholders in the source, so our default replaces them.
item-child-cohort-text-other-illness = Stunting as a risk for other illness
    .label = In the text
    .about = Other parts of the Malawi model do this, and the document gives no values. The picture shows how many children carry that risk at each
        age.
