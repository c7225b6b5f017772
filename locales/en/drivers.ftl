# The views that ask what drives a result.

sensitivity-subject = { $output } { $when }
ranges = The range of each input
    .spread = Vary by (± %)
    .reset = Reset the ranges
    .add = Also vary
ranges-used =
    .all = Every input is varied by ±{ $spread }.
    .others = The other inputs are varied by ±{ $spread }.
    .own = “{ $name }” ranges from { $low } to { $high }.
    .same = Every input ranges from { $low } to { $high }.

view-sobol = Sobol
    .title = What matters most?
    .method = All the inputs vary at once, evenly over their ranges, and [Sobol indices](sobol) share out the variation that results. The
        answer depends on the ranges: an input with a narrow one cannot matter much. The thin lines are 95% [intervals](interval) for sampling error.
sobol-lead = The input “{ $rate }” accounts for { $share } of the variation in { $subject }.
sobol-next = Next comes “{ $rate }”, with { $share }.
    .overlap = The shares overlap, because the inputs also act together.
sobol-like-zero = Next to none of it comes from { $names }.
sobol-chart = What drives { $subject }
    .about = Each input’s share of the variation
sobol-total = With the others (total)
sobol-first = Alone (first order)
sobol-runs = { $runs } runs of the model.
sobol-rough = Some intervals are too wide to rank the inputs.
sobol-more = Use { $samples } samples

view-local = Local
    .title = What does a small change do?
    .method = Each input in turn goes up by 10%, with the rest left alone. The result is an [elasticity](elasticity): the percentage change
        in the outcome for each 1% in the input. For the threshold it is exact, from derivatives.
local-lead = A 10% rise in “{ $rate }” changes { $subject } by { $change } of its value.
local-next = Next comes “{ $rate }”, which changes { $subject } by { $change }.
local-paths = { $output }: effects over time
    .about = Percentage change for each 1% rise in the input
local-ranking = The ranking
    .about = The mean size of the effect. The table adds the largest and the final.

view-prcc = Direction
    .title = Which way does each input push?
    .method = The inputs are drawn together on a Latin hypercube. Each [partial rank correlation](prcc) says how steadily the outcome
        rises or falls with one input, once the others are allowed for. It does not say by how much.
prcc-up = A rise in “{ $rate }” most reliably raises { $subject }.
prcc-down = A rise in “{ $rate }” most reliably lowers { $subject }.
prcc-none = No input can be seen to push { $subject } either way.
prcc-like-zero = No direction can be told for: { $names }.
prcc-chart = What pushes { $subject }
    .about = Partial rank correlation (PRCC), from −1 (down) to +1 (up)
prcc-value = PRCC

view-threshold = Threshold
    .title = What is the threshold number, and what moves it?
    .method = A [threshold number](threshold) sums a model up in one figure. R₀ comes from the next-generation matrix, and any other from
        the model’s own formula. An [elasticity](elasticity) is its percentage change for each 1% in an input.
threshold-is = The { $name } is { $value }.
threshold-above = The { $name } is { $value }: above 1, so a few cases can spread.
threshold-below = The { $name } is { $value }: not above 1, so a few cases die out.
threshold-elasticities = Elasticities
threshold-swings = With each input 20% lower or higher
threshold-map = { $name } over two inputs
    .about = Where the map crosses 1, a thick line marks it.
    .never = It does not cross 1 on this map. Logarithmic axes reach further.
threshold-side = Below 1
threshold-sobol = Its Sobol indices
threshold-prcc = Its rank correlations

view-equilibrium = Equilibrium
    .title = Where does it come to rest?
    .method = An [equilibrium](equilibrium) is found by running the model far ahead and then solving for no change at all. The
        eigenvalues there tell whether it is stable. The other equilibria come from searches that start with some states empty.
equilibrium-lead = Left alone, { $output } would come to rest at { $value }.
    .no-trend = If the trend stopped now, { $output } would come to rest at { $value }.
    .timeless = If the rates stayed as they are at the start, { $output } would come to rest at { $value }.
equilibrium-unstable = The equilibrium found, with { $output } at { $value }, is not stable.
equilibrium-settles = Every state is within 1% of its resting value after about { $time }.
equilibrium-unsettled = The run does not settle on it.
equilibrium-all = Equilibria
equilibrium-reached = Reached
equilibrium-nearest = Nearest
equilibrium-other = Other { $number }
equilibrium-largest = Largest eigenvalue (real part)
equilibrium-stable = Stable
equilibrium-eigenvalues = Eigenvalues
    .about = It is stable when every real part is below zero. A zero that comes from a total that never changes does not count.
    .steps = This model moves in whole steps, so it is unstable too where a step overshoots: where 1 + step × eigenvalue is over 1 in size.
