# The views of trajectories, of a sweep, and of a model's mathematics.

view-trajectories = Over time
    .title = How does each group change over time?
    .method = Each panel is one output of the model, and each line is one run. More points are drawn where a line bends, so no peak is missed. The CSV
        has evenly spaced times.
lines-outputs = Panels
    .last = Keep at least one panel.
lines-overlay = Compare
    .scenarios = Scenarios
    .presets = Sets of values
    .controls = With and without optimal control
    .paper = The forecast and the paper
lines-named = { $name }
lines-optimal = Optimal control
lines-the-paper = The paper’s projection
lines-first = That is the line “{ $label }”.
lines-end = { $label }: { $value } { $when }.
lines-edit-scenarios = Edit the scenarios
lines-more = Draw any outputs over time
lines-no-bands = These lines use only the fitted values. For their 95% ranges, see Outlook.
# @decisive
lines-made-up-costs = The control is based on illustrative costs, and is not a guide to spending.
lines-one-preset = This model has only one set of values, so there is no other to compare it with.
lines-needs-surveys = This model is not fitted to a place’s surveys, so it has no forecast to compare.
setting-initial = Starting value
initial = Starting values
    .derived = A starting value that is not listed is worked out from the parameters.
initial-is-derived = The starting value of “{ $name }” is worked out from the model’s parameters. Change the parameters instead.
# @decisive
initial-total = The starting shares add up to { $total }%, not 100%.
setting-log = Logarithmic axes
    .x = Logarithmic horizontal axis
    .y = Logarithmic vertical axis
log-needs-positive = A logarithmic axis must start above zero, but the axis of “{ $name }” starts at { $low }.
axis-from = From
axis-to = To

gap-link = Why do the forecast and the paper differ?
gap-lead = The forecast has { $output } at { $forecast } { $when }, and the paper’s constant rates have it at { $paper }.
    .support = Both use the same model, but they assume different things about the future.
    .level = The forecast has { $output } at { $forecast } { $when }. With no further progress, as the paper assumes, it is { $paper }.
gap-why = Why they differ
    .paper = The paper holds every rate as it is now. Today’s under-fives are replaced within five years, so the paper’s line soon goes flat. It shows
        what would happen with no further progress.
    .forecast = The forecast assumes that progress goes on, at a pace between the place’s past pace and the world’s usual pace. So fewer children
        become stunted each year.
    .which = Neither is a promise. The forecast was tested only a few years ahead, and its range grows wide. Progress goes on only if the work behind
        it does.

view-sweep = Sweep
    .title = What changes along one parameter?
    .method = Tumbuh searches for the [equilibria](equilibrium) at a few values, and then follows each equilibrium from one value to the next. An
        equilibrium is stable if small disturbances that keep any conserved totals die away. Equilibria with a negative state are left out. A branch
        that touches no other branch can be missed.
sweep-parameter = Parameter to vary
sweep-points = Number of values
sweep-value = { $value }
    .share = { $value }%
sweep-lead = As “{ $name }” goes from { $low } to { $high }, { $output } at equilibrium goes from { $first } to { $last }.
    .same = With “{ $name }” from { $low } to { $high }, { $output } is { $first } at every stable equilibrium.
    .range = With “{ $name }” from { $low } to { $high }, { $output } has stable equilibria from { $first } to { $last }.
    .none = No stable equilibrium was found with “{ $name }” between { $low } and { $high }.
sweep-crossing = { $threshold } is 1 where “{ $name }” is { $value }.
    .exchange = { $threshold } is 1 where “{ $name }” is { $value }, and the stable equilibria change there.
    .quiet = { $threshold } is 1 where “{ $name }” is { $value }, but no equilibrium appears or changes its stability there.
    .above = { $threshold } stays above 1 in this range.
    .below = { $threshold } never rises above 1 in this range.
# @decisive
sweep-several-stable = From about { $low } to { $high }, more than one equilibrium is stable, so the start decides where a run ends.
# @decisive
sweep-none-stable = From about { $low } to { $high }, no stable equilibrium was found. A run may cycle, grow or collapse there.
# @decisive
sweep-line-of-equilibria = This model has infinitely many equilibria, as after an outbreak has ended. The chart shows the equilibrium that each run
    reaches from its start.
sweep-no-equilibrium = No equilibrium was found for any “{ $name }” in this range. The population may grow for ever.
sweep-no-width = A sweep needs two different ends, but both are { $value }.
sweep-needs-a-range = “{ $text }” is not a parameter with a range. Write its name and both ends, as in beta=0:2.5.
sweep-cannot-vary = “{ $name }” does not affect the equilibria, so it cannot be swept. Choose a rate instead.
# @decisive
sweep-run-failed = The run at { $value } is left out. { $cause }
sweep-equilibria = { $output }: the equilibria
    .about = A bifurcation diagram. Runs settle on a solid line, and not on a dashed line.
sweep-stable = Stable
sweep-unstable = Not stable
sweep-fan = { $output } over time
    .no-trend = One run for each value of “{ $name }”, with the trend switched off
    .about = One run for each value of “{ $name }”
column-equilibrium = Equilibrium

view-mathematics = Mathematics
    .title = What is the mathematics behind it?
    .method = Every formula here is derived from the equations that run, by the rules of calculus. F and V follow van den Driessche and Watmough
        (2002), and the conditions for an [optimal control](control) follow Pontryagin’s principle.
maths-lead = These formulas are derived from the model’s own equations.
    .support = They show why an equilibrium is stable, what is conserved, and where any R₀ or optimal control comes from.
maths-open = Jacobian, R₀ and more
maths-jacobian = The Jacobian
    .about = Each entry shows how the rate of change in its row responds to the state in its column. The eigenvalues at an equilibrium show whether
        the equilibrium is stable.
    .save = Save its values at the start as CSV
maths-generation = The next-generation matrices
    .about = They cover the infected states, at the disease-free equilibrium. At that equilibrium the other states are:
    .new-cases = F: new cases
    .transfers = V: every other move of a case
    .product = F V⁻¹, at the present values
    .threshold = R₀ is its largest eigenvalue: { $value }.
maths-totals = Totals
maths-total =
    .conserved = This total is conserved: it never changes.
    .balanced = Arrivals balance departures, so this total stays at { $limit }{ $unit }. From any other start, it tends to that value.
    .bounded = This total is bounded. It moves from { $start }{ $unit } towards { $limit }{ $unit }, and never passes that.
    .open = This total is not conserved.
maths-adjoints = The adjoint equations
    .about = H is the Hamiltonian. Each state has one adjoint, numbered in the order of the equations, and every adjoint is 0 at the end. The last
        lines give the optimal efforts, which are then kept between 0 and 1.
maths-symbols = The symbols
maths-too-long = This model’s derivatives are too long to write out.
# @decisive
maths-switches = The model has switches, so these derivatives hold only between one switch and the next.
# @decisive
maths-steps = The model moves in whole steps. These are the derivatives of its rates, and one step multiplies a disturbance by 1 + step × the
    Jacobian.
