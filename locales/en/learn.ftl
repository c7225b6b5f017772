# The lessons and the glossary. A lesson's round has a setting, a question, three predictions and a reason.

view-learn = Lessons
    .title = Learn by predicting
view-glossary = Glossary
    .title = Glossary
learn-lead = Seven short lessons on the live model.
learn-support = Each lesson asks you to guess, and then shows what the model does. You can move any slider along the way.
lesson-step = Lesson: { $title } · { $round } of { $rounds }
lesson-right = You were right: { $answer }
lesson-wrong = You chose “{ $guess }”. The answer: { $answer }
lesson-next = Next
lesson-finish = Back to the lessons
lesson-leave = Leave

lesson-basics = Wasting and stunting
    .about = Two kinds of undernutrition, how each is measured, and how they are linked.
lesson-basics-1 =
    .setting = A [z-score](z-score) says how far a child’s measurement is from that of a typical healthy child. A height-for-age score below −2
        is [stunting](stunting). A weight-for-height score below −2 is [wasting](wasting), and below −3 it is severe wasting.
    .ask = A girl scores −2.4 on height for age, and −0.5 on weight for height. Which describes her?
    .a = Wasted
    .b = Both wasted and stunted
    .c = Stunted, but not wasted
    .why = She is short for her age, but not thin for her height. Stunting builds up over months and is slow to undo. That makes it far more common
        than wasting, as Indonesia’s surveys below show.
lesson-basics-2 =
    .setting = In this model a wasted child is 80% more likely to become stunted. With no change, stunting levels off near 18.7%.
    .ask = If no child ever became wasted again, what would stunting be in 2045?
    .a = About 10%
    .b = About 18%
    .c = Close to zero
    .why = Few children are wasted at any one time, so most stunting begins in children who are not wasted. Ending wasting saves lives, but it does
        not end stunting.

lesson-treatment = Why treating wasting barely moves stunting
    .about = Most children who become stunted are not wasted, so treatment does not reach them.
lesson-treatment-1 =
    .setting = In the paper’s model of Indonesia, a wasted child is 80% more likely to become stunted. Suppose that better treatment doubles
        the [rate](rate) of recovery from [wasting](wasting). Wasting in 2045 then falls by about a third, from 6.9% to 4.7%.
    .ask = Without the better treatment, stunting in 2045 is 18.7%. How much lower is it with the treatment?
    .a = Less than half a point
    .b = About 3 points
    .c = About 9 points
    .why = Only about 7 children in 100 are wasted at a time, so their extra risk causes just 5 in 100 new cases of stunting. The treatment prevents
        about a third of those few cases, and stunting falls by a quarter of a point. Even if every wasted child were cured at once, stunting would
        still be 17.9%.
lesson-treatment-2 =
    .setting = In the model, nearly 9 in 10 of the children who become stunted are not wasted at the time.
        Treating wasting does nothing for them, and it does not undo stunting that has already begun.
    .ask = Suppose instead that every child’s risk of becoming stunted were halved. What would stunting be in 2045?
    .a = About 17%
    .b = About 14%
    .c = About 10%
    .why = Prevention reaches all children, wasted or not, so stunting falls from 18.7% to 10.4%. Treating wasting still matters, because it saves
        lives. But stunting needs prevention.

lesson-target = What reaching the target takes
    .about = How big a change is needed, and for how long.
lesson-target-1 =
    .setting = Indonesia aims for stunting of 14.2% by 2029. It was 19.8% in 2024, so [prevalence](prevalence) must fall by a little over a quarter.
    .ask = Starting in 2024, by how much must new cases of stunting fall?
    .a = By about 28%
    .b = By about 43%
    .c = By about 80%
    .why = Children who are already stunted are counted until they turn five. So to cut the total by a quarter in five years, new cases must fall by
        much more than a quarter.
lesson-target-2 =
    .setting = Here a programme cuts new cases of stunting by 43%, and keeps going. It meets the target in 2029.
    .ask = If it stopped in 2029, what would stunting be in 2045?
    .a = Still about 14%
    .b = About 12%
    .c = Back above 18%
    .why = After five years, every child under five is a new child, whom the programme never reached. The gain lasts only as long as the programme
        does.

lesson-budget = Spending a budget
    .about = What a budget buys, and why extra money buys less and less.
lesson-budget-1 =
    .setting = You have US$100 million a year for all of Indonesia. Spend it with the [coverage](coverage) sliders below, to lower stunting as far
        as you can. The box with the cost shows how much money is left.
    .ask = Try it first. How far can this money lower stunting?
    .a = By about half a point
    .b = By about 2.4 points
    .c = By about 10 points
    .why = The best mix buys counselling first, since it is cheap, and spends the rest on supplements for the poorer children. Ten times the money
        would not even double the gain.
lesson-budget-2 =
    .setting = That mix lowers stunting by about 2.4 points. But a large Indonesian trial that included counselling found no effect. Suppose that
        you leave counselling out.
    .ask = How far does the same money lower stunting then?
    .a = About 2.3 points
    .b = About 2 points
    .c = About 1.1 points
    .why = Half of the gain came from one cheap programme whose evidence is mixed. Before you trust a best mix, check the evidence behind it.

lesson-trust = How far to trust a fit
    .about = A curve can pass close to the surveys and still forecast badly.
lesson-trust-1 =
    .setting = Three rates were [fitted](fit) to the surveys below. Look at how many surveys each chart has.
    .ask = Which rate is least certain?
    .a = Becoming stunted
    .b = Wasting turning severe
    .c = They are equally certain
    .why = Only two of these surveys measured severe wasting. The [bootstrap](bootstrap) adds random errors to the surveys and fits the model again,
        many times. This rate changes most from one fit to the next.
lesson-trust-2 =
    .setting = A fit describes the past. To test a forecast, hide each province’s latest survey, and predict it from the earlier ones.
    .ask = Which method has the largest error?
    .a = Repeating the latest value
    .b = The forecast
    .c = The paper’s constant rates
    .why = Constant rates cannot follow a steady improvement. Their curve may fit the past well, so it takes a [backtest](backtest) like this one to
        show the weakness.

lesson-sobol = What Sobol indices mean
    .about = Which input matters most, and why the answer depends on how far each may vary.
lesson-sobol-1 =
    .setting = Let eight of the model’s inputs vary at the same time, each by up to 20% either way. Stunting in 2024 then varies too.
    .ask = How much of that variation comes from the one rate “Becoming stunted”?
    .a = Nearly all
    .b = About half
    .c = About an eighth
    .why = A [Sobol index](sobol) is the share of the variation that comes from one input. If we knew this one rate exactly, almost no variation
        would be left.
lesson-sobol-2 =
    .setting = Recovery from stunting has almost no share. But that rate is tiny, so 20% either way hardly changes it. Now let it be anything from 0
        to 0.1 a year.
    .ask = What happens to its share?
    .a = It stays near zero
    .b = It becomes the largest
    .c = It rises to about 10%
    .why = The model is the same, and only one range has changed. A Sobol index always depends on the ranges, so read the ranges first.

lesson-compartment = Add a compartment
    .about = Edit the text of a model, and see what one more group of children does.
lesson-compartment-1 =
    .setting = Below is a whole model, with made-up values: children become wasted, and recover. In real life, a child who has just recovered easily
        becomes wasted again. Let us add a [compartment](compartment) for those children. They become wasted five times as fast as other children.
    .ask = In this model, about 70 in 1,000 children are wasted. How many will be wasted after the change?
    .a = Fewer, since recovery has two steps
    .b = The same, since recovery is as fast
    .c = About 50% more
    .why = The number rises to 102. The change took one “compartment” line, two parameters and two more flows: find them in the text. Then set
        relapse to 0.3, the same as onset, and the number returns to 70.
lesson-compartment-2 =
    .setting = The diagram and the equations below were made from the model’s text. Every other analysis works from that text too.
    .ask = If each rate varies by 20%, which one moves the number of wasted children most?
    .a = Relapse
    .b = Recovery
    .c = Becoming wasted
    .why = Recovery decides how long a child stays wasted, both the first time and after a relapse. The [Sobol indices](sobol) below were worked out
        from the model’s text alone.

term-stunting = Stunting
    .meaning = Being too short for one’s age: a height-for-age z-score below −2, and below −3 for severe stunting. It reflects poor nutrition and illness over a long time.
term-wasting = Wasting
    .meaning = Being too thin for one’s height: a weight-for-height z-score below −2, and below −3 for severe wasting. It can come on in weeks, and it raises the risk of death.
term-underweight = Underweight
    .meaning = Being too light for one’s age: a weight-for-age z-score below −2, and below −3 for severe underweight. It can come from stunting,
        wasting or both, so the models here leave it out.
term-z-score = Z-score
    .meaning = How far a child’s measurement is from the middle of the WHO growth standard, in standard deviations. About 2 in 100 healthy children are below −2.
term-low-birth-weight = Low birth weight
    .meaning = A weight at birth under 2,500 grams.
term-prevalence = Prevalence
    .meaning = The share of children who have a condition at one time.
term-points = Percentage points
    .meaning = The plain difference between two percentages. A fall from 20% to 18% is 2 points, which is a tenth of the starting value.
term-coverage = Coverage
    .meaning = The share of a programme’s intended people that it really reaches.
term-aarr = Average annual rate of reduction (AARR)
    .meaning = The percentage by which prevalence falls each year, on average. At 5%, a prevalence of 20% becomes 19% in a year.
term-compartment = State (compartment)
    .meaning = A group in a model, such as wasted children. The model tracks how large each group is, and does not follow single children.
term-rate = Rate
    .meaning = How fast people leave one state for another. At 0.05 a year, about 5 in 100 move each year.
term-lever = Lever
    .meaning = A rate that a programme might change. Moving a lever changes only the model. It is not the measured effect of any real programme.
term-fit = Fit
    .meaning = Choosing the rates that bring the model closest to what was observed.
term-interval = 95% interval or range
    .meaning = A range that should hold the true value 95 times in 100, if the model is right. It does not allow for the model being wrong.
term-bootstrap = Bootstrap
    .meaning = Adding random errors to the data and fitting the model again, many times, to see how much the answer moves.
term-profile = Profile likelihood
    .meaning = One rate is fixed at many values in turn, and the other rates are fitted each time. If the fit stays just as good, the data cannot
        tell those values apart.
term-backtest = Backtest
    .meaning = Hiding some surveys and forecasting them from the earlier ones, to see how well a method would have done.
term-elasticity = Elasticity
    .meaning = The percentage change in an outcome for a 1% change in an input.
term-sobol = Sobol index
    .meaning = An input’s share of the variation in an outcome, when all inputs vary. The first-order index counts the input alone; the total index adds what it does together with others.
term-prcc = Partial rank correlation (PRCC)
    .meaning = How steadily an outcome follows one input, after allowing for the other inputs. Near +1 the outcome rises with the input, and near −1
        it falls.
term-equilibrium = Equilibrium
    .meaning = A balance in which as many people enter each group as leave it. It is stable if the model returns to it after a small push.
term-threshold = Threshold number
    .meaning = R₀ is the number of new cases that one case causes when nobody else is affected. Above 1, a condition can spread. R_W has a similar
        formula, but it is only an index: wasting does not die out when R_W is below 1.
term-control = Optimal control
    .meaning = Finding how much effort to make at each moment, so that the total of harm and cost is as small as possible.
term-cohort = Cohort
    .meaning = A group of children who are followed over time. Tumbuh simulates each child separately.
