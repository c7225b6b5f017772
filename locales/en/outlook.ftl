# The views that look ahead. In a method, [words](term) opens the glossary.

view-project = Projection
    .title = Where are things heading?
    .method = The model moves people between [states](compartment) at certain [rates](rate). Where a place has surveys
        of [stunting](stunting) and [wasting](wasting), the main rates are [fitted](fit) to them, and the projection starts from the latest one.
        Rates that stay as they are is the paper’s assumption: every such curve flattens within about ten years, and
        on [hidden surveys](backtest) it has done worse than the trend. A shaded band is a [95% range](interval).
project-off-course = { $place } is not on course for the { $year } { $output } target of { $target }.
project-on-course = { $place } is on course for the { $year } { $output } target of { $target }.
project-if-progress = { $place } reaches the { $year } { $output } target of { $target } only if recent progress continues.
project-if-no-worse = { $place } reaches the { $year } { $output } target of { $target } only if its recent worsening stops.
project-heading = { $output } in { $place } is heading for { $value } in { $year }.
project-plain = { $output }: from { $now } at { $start } to { $value } at { $year }.
project-futures = From { $now } in { $start }, it would be { $trend } in { $year } if recent progress continues, and { $constant } if rates stay as they are.
project-futures-average = From { $now } in { $start }, it would be { $trend } in { $year } if recent progress continues, and { $constant } if rates stay at
    their average since { $first }. For more recent rates, fit from a later year.
project-one-future = From { $now } in { $start }, it would be { $value } in { $year }.
project-changed = { $sentence } This includes your changes.
project-seek = What would reach { $target } by { $year }?
project-bands = 95% range for { $year }: { $ranges }.
project-bands-coming = Working out the 95% range…
project-other-csv = Save “{ $future }” as CSV

view-seek = Reach a target
    .title = What would it take?
    .method = Each [lever](lever) is changed alone, in one step from the projection’s start, until the target is just met. The chance is
        the share of 1,000 [refits](bootstrap) that meet it in time. The yearly fall is UNICEF’s [average annual rate of reduction](aarr).
        A fast past pace has seldom lasted, so the trend projects less than that pace alone would give.
seek-fall = To bring { $output } to { $target } by { $year }, the rate of “{ $rate }” would have to fall by { $size }.
seek-rise = To bring { $output } to { $target } by { $year }, the rate of “{ $rate }” would have to rise by { $size }.
seek-already = No change is needed to bring { $output } to { $target } by { $year }.
seek-none = No one lever brings { $output } to { $target } by { $year }. The closest is “{ $rate }”, at { $value }.
seek-required = That is a fall in prevalence of { $rate } a year.
seek-current = The surveys have shown a fall of { $rate } a year.
seek-current-rise = The surveys have shown a rise of { $rate } a year.
seek-otherwise = Apart from the lever, this assumes that { $future }.
seek-levers = Each lever alone
seek-reaches = Change in the rate of { $rate }
seek-cannot = Not enough
seek-closest = Even { $size } leaves { $value }
seek-try = Try as a scenario
seek-preset =
    .National = { $output } { $target } by { $year }
    .Global = { $output } { $target } by { $year } (global)
seek-map = Two levers together
    .about = The lines show { $output } in { $year }.
seek-axis = Change in “{ $rate }”
seek-side = Reaches { $target } by { $year }
seek-prospects = How the scenarios stand

view-scenarios = Scenarios
    .title = What would a programme change?
    .method = A scenario is a set of [levers](lever). Each changes one rate by a percentage: from its start, growing over its ramp, and
        stopping at its end if it has one. Prevention is a negative change and treatment a positive one. Differences are
        in [percentage points](points), and in children where their number is known.
scenarios-lead = “{ $scenario }” does most: { $output } is { $value } in { $year }, against { $baseline } with no change.
scenarios-fewer = That is about { $children } fewer children.
scenarios-none = Add a scenario, to see what it would change.
scenarios-compared = Scenarios compared
scenarios-add = Add a scenario
scenarios-add-lever = Add a lever
scenarios-remove = Remove scenario
scenarios-name = Scenario name
scenarios-new-name = Scenario { $number }
scenarios-full = There is room for { $limit } scenarios. Remove one to add another.
lever = Lever
    .size = Change in rate (%)
    .start = Starts
    .ramp = Ramp ({ $unit })
    .end = Ends (optional)
    .remove = Remove lever

view-control = Best mix
    .title = How should effort be spread over time?
    .method = [Optimal control](control) finds the efforts, between none and full, for which harm and cost together are least. It follows
        Pontryagin’s principle, in forward and backward sweeps. Effort falls away at the end because nothing after that is counted.
control-lead = The best mix lowers harm and cost together by { $saving }.
control-lead-unsure = The search did not converge. The best mix that it found lowers harm and cost together by { $saving }.
control-averted = It averts about { $cases } new cases by { $time }, with these illustrative costs.
control-averted-share = It averts about { $cases } new cases for every 100 children by { $time }, with these costs.
control-costs = The costs start as illustrative values. Enter your own, in any one unit.
control-efforts = The best effort over time
    .about = As a share of full effort
control-strategies = Strategies side by side
control-meanings = What the costs mean
effort-prevention = Prevention
effort-treatment = Treatment
effort-nutrition = Nutrition

cohort-lead = By { $time }, { $poorest } of the poorest children are stunted, against { $richest } of the richest.
cohort-support = Among all { $children } simulated children it is { $all }. The onset rates are placeholders, so compare groups and scenarios, not levels.
cohort-by-age = Stunting by age
cohort-by-background = Stunting by wealth and sex
cohort-groups-when = In { $time }, with the simulation’s 95% error
cohort-differences = What each scenario changes
    .about = Stunting in the last month, for the same children with the same luck
cohort-lives = A few children’s lives
    .about = Mostly picked from those who were ever stunted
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
life-helped = A service
life-natural = Natural growth

view-brief = Brief
    .title = One-page brief
brief-print = Print
