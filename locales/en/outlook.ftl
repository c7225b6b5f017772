# The views that look ahead. In a method, [words](term) opens the glossary.

view-project = Projection
    .title = Where are things heading?
    .method = The model moves people between [states](compartment) at certain [rates](rate). If a place has surveys of [stunting](stunting) and [wasting](wasting),
        a curve is [fitted](fit) to the surveys, and the rates are set to follow the curve. The forecast continues the curve, at a pace between the
        place’s and the world’s. It has been tested on [hidden surveys](backtest). “No further progress” keeps the curve at its last level. The
        paper’s method starts from the latest survey and keeps every rate constant. A shaded band is a [95% range](interval).
    .method-unsurveyed = The model starts from given values, and moves people between [states](compartment) at certain [rates](rate). The lines have a [95% range](interval)
        only if you [fit](fit) rates to observations.
    .method-simulated = Each child of a [cohort](cohort) is followed month by month, and chance decides who becomes [stunted](stunting) and who
        recovers. Nothing is fitted to a place. A shaded band shows the simulation’s random error, which shrinks if you simulate more children.
project-chance-0 = { $place } is very unlikely to meet { $target }.
project-chance-1 = { $place } is unlikely to meet { $target }.
project-chance-2 = { $place } has about an even chance of meeting { $target }.
project-chance-3 = { $place } is likely to meet { $target }.
project-chance-4 = { $place } is very likely to meet { $target }.
project-if-level = With no further progress, { $sentence }
project-if-right = If the latest value is right, { $sentence }
project-if-old = Going only by old surveys, { $sentence }
target-phrase = the { $year } { $output } target of { $target }
    .national = the national target for { $output }, { $target } by { $year }
    .typed = your { $year } { $output } target of { $target }
    .each = their { $year } { $output } targets
own-target = Set a local target instead
    .year = Type a year from { $first } to { $last }.
    .reset = Use the official target
    .beyond = Your target is for { $year }, but this projection ends at { $end }. To see whether it is met, extend the projection under “More settings”.
project-heading = In { $place }, { $output } is heading for about { $value } in { $year }.
project-staying = With no further progress, { $output } in { $place } is about { $value } in { $year }.
project-constant = At the paper’s constant rates, { $output } in { $place } is { $value } in { $year }{ $ending }
    .met = , within the target of { $target }.
    .missed = , above the target of { $target }.
    .reversed = , but the surveys point the other way.
    .bound = , but a fitted rate hit its limit.
project-from = It starts from { $now } in { $start }.
project-latest = The { $year } survey found { $found }.
project-latest-routine = Routine weighing in { $year } found { $found }.
project-only-survey = Its only survey found { $found } in { $year }, so the pace is borrowed from other places.
project-forecast = The forecast for { $year } is { $value }.
project-level = With no further progress, { $output } would stay at about { $value }.
project-plain = { $output }: from { $now } { $start } to { $value } { $year }.
project-changed = This is a what-if, with changed values.
project-seek = What would reach { $target } by { $year }?
project-plan = What would help, and at what cost?
project-bands = 95% range for { $year }: { $range }, with a central value of { $value }.
project-odds = The chance of meeting the target is { $chance }.
project-bands-coming = Working out the 95% range…
project-other-csv = Save “{ $future }” as CSV
project-settings = More settings
invitation = { $output }: Tumbuh has no data for { $place }.
    .how = One number is enough for a forecast.
    .add = Add a number for { $output }

view-seek = Reach a target
    .title = What would it take?
    .method = Each [lever](lever) is changed on its own until the line just meets the target. The whole change happens at the start of the projection.
        The chance is how likely a survey in the target year is to find the target met. The yearly fall is UNICEF’s [average annual rate of reduction](aarr).
        Fast falls have seldom lasted, so after a fast fall the forecast expects a slower pace.
    .method-unsurveyed = Each [lever](lever) is changed on its own until the line just meets the target. The whole change happens at the start of the
        projection.
seek-fall = To bring { $output } to { $target } by { $year }, “{ $rate }” would have to fall by { $size }.
seek-rise = To bring { $output } to { $target } by { $year }, “{ $rate }” would have to rise by { $size }.
seek-already = No change is needed to bring { $output } to { $target } by { $year }.
seek-none = No single lever brings { $output } to { $target } by { $year }. The closest is “{ $rate }”, at { $value }.
seek-chance-already = The chance that a survey in that year finds the target met is { $chance }.
seek-chance-even = That gives an even chance of meeting the target. With no change, the chance is { $chance }.
seek-chance-without = With no change, the chance of meeting the target is { $chance }.
seek-required = To meet the target, prevalence must fall by { $rate } a year.
seek-current = The surveys have shown a fall of { $rate } a year.
seek-current-rise = The surveys have shown a rise of { $rate } a year.
seek-otherwise = Apart from the lever, this assumes that { $future }.
    .what-if = All this is on top of your what-if.
seek-levers = Each lever alone
seek-reaches = Change in “{ $rate }”
seek-cannot = Not enough
seek-closest = Even a change of { $size } leaves it at { $value }
seek-try = Try as a scenario
seek-preset =
    .National = { $output } { $target } by { $year }
    .Global = { $output } { $target } by { $year } (global)
seek-map = Two levers together
    .about = The lines show { $output } { $when }.
seek-axis = Change in “{ $rate }”
seek-side = Reaches { $target } by { $year }
seek-prospects = How close each scenario gets

view-scenarios = Scenarios
    .title = What would a change in the rates do?
    .method = A scenario is a set of [levers](lever). Each lever cuts or raises one rate by a percentage. The change begins at the lever’s start, and
        grows to its full size during the ramp. It stops if you give an end. Differences between percentages are shown in [percentage points](points),
        and also in children if the number of children is known.
scenarios-lead = “{ $scenario }” does most: { $output } is { $value } { $when }, against { $baseline } without it.
    .only = With “{ $scenario }”, { $output } is { $value } { $when }, against { $baseline } without it.
    .same = “{ $scenario }” changes almost nothing: { $output } is { $value } { $when }, with or without it.
    .all-same = No scenario helps much: at best, { $output } is still { $value } { $when }.
scenarios-fewer = That is about { $children } fewer children.
scenarios-none = Add a scenario, to see what it would change.
scenarios-bands = The lines share much of their uncertainty, so the gap between two lines is more certain than either line.
scenarios-compared = Scenarios compared
scenarios-add = Add a scenario
scenarios-add-lever = Add a lever
scenarios-remove = Remove scenario
scenarios-name = Scenario name
scenarios-new-name = Scenario { $number }
scenarios-full = There is room for { $limit } scenarios. Remove one to add another.
scenarios-papers = The chart shows the paper’s treatment scenarios until you add your own.
    .edit = Edit the paper’s scenarios
    .add = Add the paper’s scenarios
scenarios-examples = The chart shows this model’s examples until you add your own.
    .edit = Edit the examples
    .add = Add the examples
lever = Lever
    .size = Change by (%)
    .start = Starts
    .ramp = Ramp ({ $unit })
    .end = Ends (optional)
    .remove = Remove lever
    .cut = Cut by (%)
    .raise = Raise by (%)
    .below-zero = Nothing can fall by more than 100%.

view-control = Textbook control
    .title = A textbook control problem, with made-up costs
    .method = This is an exercise for students, not a guide to spending. [Optimal control](control) finds how much effort, from none to full, gives
        the lowest total of harm and cost. It uses Pontryagin’s principle, solved by forward and backward sweeps. Effort drops near the end, because
        later benefits are not counted.
control-lead = With made-up costs, the optimal control lowers harm and cost together by { $saving }.
control-lead-unsure = The search did not converge. The best control that it found lowers harm and cost together by { $saving }.
control-averted = It averts about { $cases } new cases by { $time }, with these illustrative costs.
control-averted-share = It averts about { $cases } new cases for every 100 children by { $time }, with these costs.
control-shortened = It averts no new cases, but shortens them by about { $cases } years in all by { $time }, with these illustrative costs.
control-shortened-share = It averts no new cases, but shortens them by about { $cases } years for every 100 children by { $time }, with these costs.
control-costs = These costs are only examples. Enter your own costs, all in the same unit.
control-efforts = The best effort over time
    .about = As a share of full effort
control-strategies = Strategies side by side
control-meanings = What the costs mean
effort-prevention = Prevention
effort-treatment = Treatment
effort-nutrition = Nutrition

cohort-lead = By { $time }, { $poorest } of the poorest children are stunted, against { $richest } of the richest.
cohort-support = Among all { $children } simulated children it is { $all }. This is not a forecast: use it to compare groups and scenarios.
cohort-by-age = Stunting by age
cohort-by-background = Stunting by wealth
cohort-groups-when = In { $time }, with the simulation’s 95% error
cohort-months = Stunting by month of age
    .about = In the last year of the simulation
    .ever = Ever stunted
    .by-five = By their fifth birthday, { $share } of children have been stunted at some time.
cohort-differences = What each scenario changes
    .about = Stunting in the last month. Every scenario has the same children and the same random events
cohort-lives = A few children’s lives
    .about = Mostly children who were stunted at some time
cohort-age = Age in months
group-age_0_5 = 0–5 months
group-age_6_11 = 6–11 months
group-age_12_23 = 12–23 months
group-age_24_35 = 24–35 months
group-age_36_47 = 36–47 months
group-age_48_59 = 48–59 months
group-wealth_1 = Richest fifth
group-wealth_2 = Second fifth
group-wealth_3 = Middle fifth
group-wealth_4 = Fourth fifth
group-wealth_5 = Poorest fifth
group-girls = Girls
group-boys = Boys
height-Normal = Not stunted
height-Moderate = Moderately stunted
height-Severe = Severely stunted
life-boy = Boy
life-girl = Girl
life-birth-0 = born at term
life-birth-1 = preterm
life-birth-2 = born small
life-birth-3 = small and preterm
life-treatment =
    .Education = Feeding education
    .Food = Education with food
    .Zinc = Zinc
column-treatment = Course of treatment
life-helped = A service
life-natural = Natural growth

view-brief = Brief
    .title = One-page brief
brief-print = Print
