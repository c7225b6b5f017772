# The main model. A parameter has a label, a meaning and a source.

wasting-stunting = Wasting and stunting
    .question = Will stunting and wasting reach their targets, and what would it take?
    .about = Children move between four weight-for-height states. Each child is also either stunted or not. Wasting makes stunting more likely, and
        stunting makes wasting more likely. Newborns come in as five-year-olds leave.
    .paper = Rahmi, Ekasasmita, Fajri, Nisardi, Kusnaeni and Nurahmad, “Modeling Coupled Wasting–Stunting Dynamics and Chronic
        Undernutrition Persistence in Indonesia”, doi:10.19139/soic-2310-5070-3543.
    .values = The equations and rates come from the paper. It does not print three of the inputs, so we worked them out from its tables.
    .rest = Not stunted
    .source = the values of Rahmi and others.
    .knock-on = Wasting makes stunting more likely. Move a slider to see by how much.
wasting-stunting-preset-published = The paper’s published values
wasting-stunting-threshold = Wasting index
    .meaning = The paper’s index, R_W, compares how fast children become wasted with how fast they leave that state. It is not an
        epidemic threshold: wasting does not spread from child to child, so it does not die out when the index is below 1.

wasting-stunting-o = Overweight
wasting-stunting-n = Normal weight
wasting-stunting-w = Moderately wasted
wasting-stunting-v = Severely wasted
wasting-stunting-s = Stunted

wasting-stunting-stunting = Stunting
    .meaning = Children under five who are too short for their age
wasting-stunting-wasting = Wasting
    .meaning = Children under five who are too thin for their height, severe cases included
wasting-stunting-moderate_wasting = Moderate wasting
wasting-stunting-severe_wasting = Severe wasting
    .meaning = Children under five who are dangerously thin for their height
wasting-stunting-overweight = Overweight
wasting-stunting-normal = Normal weight

wasting-stunting-gamma_nw = Becoming wasted
    .meaning = How fast children of normal weight become wasted.
    .source = The paper fitted 0.0219, with a 95% interval of 0.0204–0.0249. Our value for Indonesia is lower, because the surveys show more low birth
        weight, and that explains more of the wasting.
    .lever = Prevent wasting
    .less = { $size } fewer children became wasted
    .more = { $size } more children became wasted
wasting-stunting-gamma_ws = Wasting turning severe
    .meaning = How fast moderately wasted children become severely wasted.
    .source = The paper fitted 0.0178, with a 95% interval of 0.0068–0.0640.
    .less = { $size } fewer wasted children became severely wasted
    .more = { $size } more wasted children became severely wasted
wasting-stunting-lambda_0 = Becoming stunted
    .meaning = How fast children who are not yet stunted become stunted.
    .source = The paper fitted 0.0442, with a 95% interval of 0.0421–0.0538.
    .lever = Prevent stunting
    .less = { $size } fewer children became stunted
    .more = { $size } more children became stunted
wasting-stunting-phi_w = Recovery from wasting
    .meaning = How fast moderately wasted children return to normal weight.
    .source = From the paper, based on the share of children who recovered with supplementary feeding.
    .lever = Treat wasting
    .less = recovery from wasting were { $size } slower
    .more = recovery from wasting were { $size } faster
wasting-stunting-phi_sw = Recovery from severe wasting
    .meaning = How fast severely wasted children return to normal weight.
    .source = From the paper: half the rate for moderate wasting.
    .lever = Treat severe wasting
    .less = recovery from severe wasting were { $size } slower
    .more = recovery from severe wasting were { $size } faster
wasting-stunting-phi_s = Recovery from stunting
    .meaning = How fast stunted children catch up in height.
    .source = From the paper: referral coverage of 0.58% times an effectiveness of 166 in 381.
    .lever = Treat stunting
    .less = recovery from stunting were { $size } slower
    .more = recovery from stunting were { $size } faster
wasting-stunting-alpha = Extra stunting risk if wasted
    .meaning = A wasted child’s added risk of stunting: 0.8 means 80% more.
    .source = From the paper, based on a published relative risk.
    .less = a wasted child’s extra risk of stunting were { $size } lower
    .more = a wasted child’s extra risk of stunting were { $size } higher
wasting-stunting-eta = Extra wasting risk if stunted
    .meaning = A stunted child’s added risk of wasting: 0.5 means 50% more.
    .source = Assumed in the paper.
wasting-stunting-mu = Deaths
    .meaning = How fast children under five die, from any cause.
    .source = From the paper, based on national statistics.
wasting-stunting-delta = Turning five
    .meaning = How fast children leave the under-five group.
    .source = One divided by five years.
wasting-stunting-q_w = Low birth weight
    .meaning = The share of babies born under 2.5 kg.
    .source = Worked out from the paper’s Table 6. If a place’s surveys give low birth weight, they are used instead.
    .lever = Reduce low birth weight
    .set = { $value } of babies had a low birth weight
wasting-stunting-gamma_no = Becoming overweight
    .meaning = How fast children of normal weight become overweight.
    .source = Worked out from the paper’s Table 11. When the model is fitted to a place, this rate is set to keep overweight level.
wasting-stunting-gamma_on = Leaving overweight
    .meaning = How fast overweight children return to normal weight.
    .source = Worked out from the paper’s Table 11.
wasting-stunting-lbw_share = Low-weight babies born wasted
    .meaning = The share of low-weight babies who start life wasted.
    .source = Added by Tumbuh; 1 gives the paper’s model. It is lowered if the model could not otherwise match a place’s surveys.
wasting-stunting-lambda_trend = Yearly fall in stunting onset
    .meaning = How fast the rate of becoming stunted falls: 0.03 is about 3% a year.
    .source = Added by Tumbuh; 0 gives the paper’s model.
wasting-stunting-gamma_trend = Yearly fall in wasting onset
    .meaning = How fast the rate of becoming wasted falls: 0.03 is about 3% a year.
    .source = Added by Tumbuh; 0 gives the paper’s model.
wasting-stunting-equations = Form of the equations
    .meaning = Either every child who leaves one state arrives in another, or the equations are exactly as the paper prints them.
    .source = Added by Tumbuh, for comparison.
    .vconserving = Conserving children
    .vprinted = As printed
wasting-stunting-weight_stunting = Harm of stunting
    .meaning = The cost of one percentage point of stunting for one year.
wasting-stunting-weight_wasting = Harm of wasting
    .meaning = The cost of one percentage point of wasting for one year.
wasting-stunting-cost_1 = Cost of prevention
    .meaning = Full effort ends all new stunting and wasting. Its yearly cost is half this value. Half the effort costs a quarter as much.
wasting-stunting-cost_2 = Cost of treatment
    .meaning = Full effort doubles all three recovery rates. Its yearly cost is half this value. Half the effort costs a quarter as much.

wasting-stunting-scenario-moderate = Treatment +25%
wasting-stunting-scenario-intensive = Treatment +50%

wasting-stunting-table-3 = Table 3, effects on moderate wasting
wasting-stunting-table-4 = Table 4, effects on severe wasting
wasting-stunting-table-5 = Table 5, effects on stunting
wasting-stunting-table-6 = Table 6, elasticities of R_W
wasting-stunting-table-7 = Table 7, Sobol indices of moderate wasting
wasting-stunting-table-8 = Table 8, Sobol indices of severe wasting
wasting-stunting-table-9 = Table 9, Sobol indices of stunting
wasting-stunting-table-10 = Table 10, Sobol indices of R_W
wasting-stunting-table-11 = Table 11, the scenarios
wasting-stunting-recovered-1 = The two overweight rates, 0.05 and 0.10 a year, are not printed. We worked them out from Table 11.
wasting-stunting-recovered-2 = Low birth weight of 3.7% follows from Table 6.
wasting-stunting-recovered-3 = The starting states come from the paper’s tables and the 2017 survey.
wasting-stunting-recovered-4 = The paper does not print its Sobol ranges. A uniform range of ±20% reproduces its tables.
wasting-stunting-unchecked-1 = The fitted rates, their intervals and the misfit of 0.00161 rest on a table of surveys that the paper does not print.
wasting-stunting-departure-1 = As printed, equations 14–17 do not conserve children: the shares add up to 100.6% by 2045. We use a form that keeps the
    total at 100%. Our form is also closer to the paper’s Table 11, so it is probably what the authors ran. You can switch to the printed form on this
    page.
wasting-stunting-departure-2 = The paper’s “wasting-free equilibrium” is not a true equilibrium while any child can become wasted. So R_W below 1 does
    not mean that wasting disappears. We show the true equilibrium beside it.
wasting-stunting-departure-3 = The published R_W uses stunting in 2024. The paper’s formula uses stunting at equilibrium instead, and gives 0.058755.
    We follow the published number.
wasting-stunting-departure-4 = The rates that we worked out would raise overweight to 13%. When the model is fitted to a place, overweight is held at
    its latest surveyed value.
wasting-stunting-departure-5 = The paper assumes that every low-weight baby is born wasted. That alone gives more wasting than many countries have, so
    the fit lowers that share where needed.
wasting-stunting-departure-6 = Constant rates flatten every projection within about ten years. The forecast instead lets the rates of becoming stunted
    and wasted fall.
wasting-stunting-departure-7 = In Table 1, children who recover from severe wasting become moderately wasted. In the printed equations, they join no
    state. We return them to normal weight, which reproduces Table 11.
