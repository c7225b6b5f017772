tb-stunting = Tuberculosis and stunting
    .question = How should effort be split over time between TB treatment and nutrition?
    .about = Stunted children under five, and everyone older, can be infected, fall ill and recover. Only adults who are ill pass TB on.
        Treatment speeds recovery; nutrition slows both infection and illness.
    .paper = Amelia and others, Mathematics 14(7), 1140.
    .values = The equations are rebuilt from the paper’s prose, and may differ from the authors’ own. All values are illustrative, not estimates.
    .source = illustrative values, in a model after Amelia and others.
tb-stunting-preset-outbreak = Illustrative: stunting raises the risk
    .caveat = The run starts in an outbreak, which ebbs but leaves TB spreading slowly. A stunted child is infected three times as fast as an adult,
        and falls ill four times as fast. One infected adult in ten ever falls ill.
tb-stunting-preset-illustrative = Illustrative: TB persists
    .caveat = With these values stunting adds no risk, and 58% of infected adults fall ill, where 5–10% is usual. The preset “stunting raises the
        risk” is more believable.
tb-stunting-preset-low-transmission = Illustrative: TB fades
tb-stunting-threshold = Reproduction number R₀
    .meaning = The number of adults who fall ill because of one ill adult, when no one else has TB. Above 1, TB persists; below 1 it fades.

tb-stunting-s_c = Children not infected
tb-stunting-l_c = Children with latent TB
tb-stunting-i_c = Children ill with TB
tb-stunting-r_c = Children recovered
tb-stunting-s_a = Adults not infected
tb-stunting-l_a = Adults with latent TB
tb-stunting-i_a = Adults ill with TB
tb-stunting-r_a = Adults recovered

tb-stunting-beta = Transmission
    .meaning = How fast one ill adult infects any one other person.
tb-stunting-births = Births
tb-stunting-sigma = Latent TB turning active
tb-stunting-eta = Turning five
tb-stunting-gamma = Recovery from TB
    .meaning = Without any extra treatment effort.
tb-stunting-mu = Deaths
tb-stunting-xi = Immunity fading
tb-stunting-kappa = Extra recovery at full treatment
tb-stunting-susceptibility = Children’s risk of infection
    .meaning = As a multiple of an adult’s risk. The paper says that stunting raises it, but not by how much.
tb-stunting-progression = Children’s risk of illness
    .meaning = As a multiple of an adult’s risk. The paper says that stunting raises it, but not by how much.
tb-stunting-u1 = Treatment effort
tb-stunting-u2 = Nutrition effort
tb-stunting-weight_c = Harm of an ill child
    .meaning = The cost of one child being ill for one year.
tb-stunting-weight_a = Harm of an ill adult
    .meaning = The cost of one adult being ill for one year.
tb-stunting-cost_1 = Cost of treatment
    .meaning = The yearly cost of full effort is half this value. Half the effort costs a quarter as much.
tb-stunting-cost_2 = Cost of nutrition
    .meaning = The yearly cost of full effort is half this value. Half the effort costs a quarter as much.

tb-stunting-scenario-treatment = Recovery doubled
tb-stunting-scenario-nutrition = Infection and illness −25%
