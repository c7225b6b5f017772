# A model that a user has typed, and the editor.

typed = Your model
    .question = Type the equations, and get every analysis.
    .about = A model that was typed into Tumbuh. Its text travels in the link.
    .paper = its author’s own text. Tumbuh has not checked the equations or the values.
    .values = The equations and values are those of the model’s text, and Tumbuh has not checked them.
    .source = a user’s own model, unchecked.
typed-label = { $text }
typed-preset = As typed
typed-threshold = Reproduction number R₀
    .meaning = The number of new cases that one case causes when nobody else has been infected. It comes from the next-generation matrix.
typed-cost = Cost of “{ $name }”
    .meaning = For each unit of time, full effort costs half this value. Half the effort costs a quarter as much.
typed-weight = Harm of “{ $name }”
    .meaning = The cost of one unit of it, for one unit of time.
typed-origin = As typed

view-edit = Edit
    .title = Your own model
    .method = Each line declares a [state](compartment), a parameter, or a flow at some [rate](rate). Lines may come in any order. The chart
        follows your typing, and every other view then works on the same text, which travels in the link.
edit-this = Edit this model
edit-text = The model’s text
edit-unavailable = The editor could not be loaded ({ $cause }). Your text is unchanged.
edit-keys = Ctrl+Space suggests a name, and F8 goes to the next mistake.
edit-fine = No mistakes, and { $compartments ->
        [1] 1 compartment.
       *[other] { $compartments } compartments.
    }
project-peak = The peak is { $value }, { $time }.
    .repeated = It peaks at about { $value } more than once, first { $time }.
edit-stale = The chart shows the last text that ran.
edit-all = Overview
edit-chart = Over time
edit-overridden = Sliders have changed: { $names }. The chart uses their values, not the text’s.
edit-use-the-text = Use the text’s values
edit-drop = Remove them
edit-start = Start again from
edit-last = Your last text
    .earlier = Your “{ $title }”
edit-fitted = Fitted to your observations: { $names }. The chart uses the fitted values, so the text’s values are only where the fit starts.
    .stop = Stop fitting, and use the text’s values
edit-save = Save as a file
edit-open = Open a file
edit-not-text = This file is not plain text, so it holds no model. Pick a .model or .txt file.
edit-next = Analyse it further
edit-refused = That would make the text longer than { $limit } bytes, so it was not added.
edit-guide = How to write a model
    .compartment = A group of people, and how many are in it at the start. The label is optional.
    .parameter = A number that can be fitted and varied. Without “in”, it is at least zero.
    .flow = People who move in each unit of time. Leave one end out for births or deaths.
    .equation = An equation, in place of a compartment’s flows. “dr/dt =” works too.
    .let = A name for part of a formula. There are + − * / ^, exp, ln, sqrt, min, max, sin, cos, abs, step and pulse(start, length).
        t is the time since the start. On a calendar, year(2030) is the t of that year.
    .output = One more thing to chart, fit or explain.
    .infected = The infected compartments. R₀ follows from them.
    .time = The unit of time (years, months or days), and how long to run.
    .scenario = A change to compare with.
    .control = An effort u from 0 to 1 to use in the flows, and its cost.
    .harm = What an optimal control lowers, and its weight.
starter-wasting = Wasting and recovery
starter-sir = An infection, with births
starter-seir = An outbreak, with a control
starter-growth = Growth, as an equation

text-comment =
    .compartments = The groups, and their sizes at the start.
    .parameters = The values, and their bounds.
    .flows = Who moves where. An end that is left out is the outside.
    .outputs = What is shown.
    .threshold = The threshold number.
    .scenarios = The scenarios, and which way a programme pushes.
    .sensitivity = What the sensitivity analyses vary, and any earlier state that they run from.
    .control = The optimal control problem.

text-located = Line { $line }, column { $column }: { $cause }
text-in-file = { $file }: { $cause }
text-fails-at = { $cause } That happens at time { $time }.

text-too-long = The text is too long: { $size } bytes, where the limit is { $limit }.
text-too-deep = Brackets, signs and powers are nested more than { $limit } deep here. Name a part with “let”.
text-too-many = There are too many “{ $keyword }” lines: the limit is { $limit }.
text-too-many-terms = Multiplied out, the equations have more than { $limit } terms. Name some parts with “let”.
text-name-too-long = This name is too long: the limit is { $limit } letters.
text-label-too-long = This label is too long: the limit is { $limit } letters.
text-label-open = This label has no closing quote.
text-number-too-large = This number is too large to compute with.
text-decimal-comma = Write a decimal with a point, as in 0.5, and put no marks between thousands.
text-unexpected = “{ $found }” does not belong here.
text-unknown-keyword = A line cannot start with “{ $found }”. Start it with one of: { $known }.
text-unknown-keyword-close = A line cannot start with “{ $found }”. Did you mean “{ $closest }”?
text-needs-kind = Say what “{ $found }” is: start the line with “parameter”, “compartment” or “let”.
text-needs-name = A name is needed here.
text-needs-value = A number, a name or a bracket is needed here.
text-needs-operator = Put a sign such as * before “{ $found }”.
text-needs-bracket = A closing bracket is missing here.
text-needs-equals = “=” and a value are needed here.
text-needs-colon = A colon is needed here, as in: flow s -> i : beta * s
text-needs-arrow = An arrow is needed here, as in: s -> i
text-needs-range = Write the bounds as two numbers with two dots between them, as in: in 0..5
text-needs-label = A label in quotes is needed here, as in: model "My model"
text-needs-change = A change in percent is needed here, with its sign, as in: beta -25%
text-needs-cost = A cost is needed here, as in: control u cost 100
text-needs-number = This must be a plain number, but “{ $name }” can change. For a value that depends on others, use “let”.

text-no-compartment = A model needs at least one compartment, as in: compartment s = 990
text-declared-twice = “{ $name }” is declared twice. Give one of them another name.
text-name-taken = A { $keyword } cannot be called “{ $name }”: that name is taken.
text-unknown-name = “{ $name }” is not declared. Add a line for it, starting with “parameter”, “compartment” or “let”.
text-unknown-name-close = “{ $name }” is not known. Did you mean “{ $closest }”?
text-unknown-function = There is no function called “{ $name }”. There are: { $known }.
text-unknown-unit = Time cannot be in “{ $found }”. Choose from: { $known }.
text-not-a-function = “{ $name }” is not a function. To multiply, put * before the bracket.
text-not-a =
    .compartment = “{ $name }” is not a compartment.
    .parameter = “{ $name }” is not a parameter.
    .output = “{ $name }” is not an output or a compartment.
text-takes-one = “{ $name }” takes one value.
text-takes-two = “{ $name }” takes two values or more.
text-pulse-takes-two = “pulse” takes a start and a length, as in: pulse(10, 5)
text-year-needs-calendar = “year” needs a clock in calendar years. Add a line such as: time years from 2025 until 2045
# @decisive
text-year-for-time = This never switches during the run: t counts the years since { $start }, and is not the calendar year.
    For the year { $time }, write year({ $time }).
# @decisive
text-clock-for-time = This never switches during the run: t is 0 at the start, { $start }. At time { $time } on the chart, t is { $elapsed }.
# @decisive
text-comma-parts-values = “{ $whole },{ $fraction }” is read as two values. If it is one number, write { $whole }.{ $fraction }; if it is two, put a space
    after the comma.
# @decisive
pulse-between-steps = A switch turns on at time { $time } and off again before the next step. This model moves only in steps of { $step }, so that has
    no effect. Shorten the step, or leave it out.
text-circular = These are defined by each other, in a circle: { $circle }.
text-negative-parameter = “{ $name }” is below zero. To allow that, give it bounds, as in: in -1..1
text-not-earlier = This time must be before the start, { $start }, by no more than the longest run allowed.
text-two-equations = “{ $name }” has an equation already.
text-flow-to-itself = A flow needs two different ends.
text-no-such-flow = The model has no flow “{ $flow }”.
text-equation-lacks-flow = “{ $name }” has both an equation and the flow “{ $flow }”, which the equation leaves out. An equation stands in for
    all of a compartment’s flows: add that term to it, or write flows alone.
text-division-by-zero = This is a division by zero.
text-root-of-negative = This is a root of a negative number.
text-logarithm-undefined = This is the logarithm of zero or less.

text-unused-parameter = The parameter “{ $name }” is unused, so it changes nothing.
text-no-flows = Nobody enters or leaves “{ $name }”. Add a flow or an equation for it.
text-no-infections = No flow brings new cases into these compartments, so there is no R₀.
text-control-needs-harm = An optimal control needs something to lower too. Add a line such as: harm i
text-harm-needs-control = An optimal control needs an effort too. Add a line such as: control u cost 100
# @decisive
goes-negative = “{ $name }” goes below zero by time { $time }. This usually means that a flow out of it does not shrink as it empties.

text-no-controls = This model has no optimal control problem. Add lines such as “control u cost 100” and “harm i” to its text, and use u in a flow.
text-drops-series = The study has observations of “{ $name }”, which this text lacks.
text-drops-scenario = One of the study’s scenarios changes “{ $name }”, which this text lacks.
text-cut-short = The link is damaged or was cut short: the model’s text should have { $count } letters, but has { $found }.
text-without-typed = A study with a model’s text must have the model “typed”, not { $model }.
threshold-undeclared = This model has no threshold number. For R₀, name the infected compartments in its text, as in: infected i
threshold-at-the-start = This model has no disease-free equilibrium to settle at, so R₀ is calculated for its starting population.
# @decisive
threshold-carriers = Infection also passes through { $names }, so R₀ counts that too. To say so in the text, write: infected { $all }
# @decisive
threshold-yet-unstable = R₀ is under 1, yet the state without infection is not stable. Something that R₀ does not count grows there, so R₀ does not
    tell what happens.
# @decisive
threshold-yet-overshoots = R₀ is under 1, yet the state without infection is not stable. The model’s steps may be so long that each overshoots. Try a
    shorter step.
# @decisive
threshold-yet-stable = R₀ is over 1, yet a few cases die out. A “step”, or a flow that counts as new cases, takes them away in a way that R₀ misses.
# @decisive
threshold-burns-out = R₀ is over 1, so there is an outbreak. It ends by itself, once too few are left to infect.
# @decisive
threshold-never-starts = R₀ is over 1, but the run starts with nobody infected, so nothing spreads.
# @decisive
threshold-yet-stays = R₀ is not over 1, yet infection stays. R₀ only tells what happens when cases are few. Here many cases keep each other going, or
    new ones keep arriving.
# @decisive
threshold-frozen = The rates depend on time, so the threshold uses the rates at the start. It does not assume that a campaign lasts for ever.
# @decisive
threshold-switched = The rates switch over time. R₀ is { $first } at the start, and { $last } after the last switch. This view uses the second value.
goal-source-example-typed = This is an example: a quarter below where the model is heading. You can type another target.
diagram-too-dense = There are too many flows to draw. The table has them all.
edit-built-in = This is the built-in model as text. Change anything, and it becomes your own.
draft-waiting = Your latest edit does not run yet, so this is the model as it was before.
    .link = Back to the editor
