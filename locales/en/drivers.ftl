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
sampling = Sample size and seed
    .about = The inputs are drawn at random. More samples give a more precise result, and the same seed repeats the same draws.
slivers = Largest of the other { $count }
    .about = The other { $count } bars are very short, and are listed in the table. The largest is “{ $largest }”.
difference =
    .show = The chart shows
    .values = Values
    .differences = Differences
    .title = { $output }: difference from “{ $baseline }”
    .in-points = Percentage points
    .about = A line below zero means that the scenario is lower
    .scale = The axis is zoomed in on the differences. For scale, “{ $baseline }” is { $value } { $when }.

view-sobol = Sobol
    .title = What matters most?
    .method = All the inputs vary at once, each evenly over its range, so the outcome varies too. A [Sobol index](sobol) is the share of that
        variation that comes from one input. The answer depends on the ranges: an input with a narrow range cannot matter much. The thin lines
        are 95% [intervals](interval) for sampling error.
sobol-lead = The input “{ $rate }” accounts for { $share } of the variation in { $subject }.
sobol-next = Next comes “{ $rate }”, with { $share }.
    .overlap = The shares overlap, because the inputs also act together.
sobol-like-zero = Almost none of the variation comes from { $names }.
sobol-chart = What drives { $subject }
    .about = Each input’s share of the variation
sobol-total = Alone and with other inputs (total)
sobol-first = Alone (first order)
sobol-runs = The model was run { $runs } times.
sobol-rough = Some intervals are too wide to rank the inputs.
sobol-more = Use { $samples } samples

view-local = Local
    .title = What does a small change do?
    .method = Each input in turn goes up by 10%, while the other inputs stay as they are. The result is an [elasticity](elasticity): the percentage
        change in the outcome for each 1% rise in the input. For the threshold number, it is calculated exactly from derivatives.
local-lead = A 10% rise in “{ $rate }” changes { $subject } by { $change } of its value.
local-next = Next comes “{ $rate }”, which changes { $subject } by { $change }.
local-paths = { $output }: effects over time
    .about = Percentage change for each 1% rise in the input
local-ranking = The ranking
    .about = The average size of each effect over time. The table also gives its largest and its final size.

view-prcc = Direction
    .title = Which way does each input push?
    .method = All the inputs vary at once, in a sample that is spread evenly over their ranges (a Latin hypercube).
        Each [partial rank correlation](prcc) says how steadily the outcome rises or falls with one input, after allowing for the other inputs. It
        does not say by how much.
prcc-up = A rise in “{ $rate }” most reliably raises { $subject }.
prcc-down = A rise in “{ $rate }” most reliably lowers { $subject }.
prcc-none = No input clearly raises or lowers { $subject }.
prcc-like-zero = The direction is unclear for { $names }.
prcc-chart = What pushes { $subject }
    .about = Partial rank correlation (PRCC), from −1 (down) to +1 (up)
prcc-value = PRCC

view-threshold = Threshold
    .title = What is the threshold number, and what moves it?
    .method = A [threshold number](threshold) sums up a model in one number. R₀ comes from the next-generation matrix. Any other threshold number
        comes from the model’s own formula. An [elasticity](elasticity) is the percentage change in the number for each 1% rise in an input.
threshold-is = The { $name } is { $value }.
threshold-above = The { $name } is { $value }: above 1, so a few cases can spread.
threshold-below = The { $name } is { $value }: not above 1, so a few cases die out.
threshold-elasticities = Elasticities
threshold-swings = With each input 20% lower or higher
threshold-map = { $name } over two inputs
    .about = A thick line marks where the number is 1.
    .never = The number does not cross 1 on this map. Try logarithmic axes, which cover a wider range.
threshold-side = Below 1
threshold-sobol = Its Sobol indices
threshold-prcc = Its rank correlations

view-equilibrium = Equilibrium
    .title = Where does it come to rest?
    .method = To find an [equilibrium](equilibrium), Tumbuh runs the model far ahead, and then solves for the point where nothing changes. The
        eigenvalues at that point tell whether it is stable. To look for other equilibria, it starts again with some groups empty.
equilibrium-lead = Left alone, { $output } would come to rest at { $value }.
    .no-trend = If the trend stopped now, { $output } would come to rest at { $value }.
    .timeless = If the rates stayed as they are at the start, { $output } would come to rest at { $value }.
equilibrium-unstable = The equilibrium found, with { $output } at { $value }, is not stable.
equilibrium-settles = After about { $time }, every group is within 1% of its equilibrium.
equilibrium-unsettled = The model does not settle at this equilibrium.
equilibrium-all = Equilibria
equilibrium-reached = Reached
equilibrium-nearest = Nearest
equilibrium-other = Other { $number }
equilibrium-largest = Largest eigenvalue (real part)
equilibrium-stable = Stable
equilibrium-eigenvalues = Eigenvalues
    .about = The equilibrium is stable when every eigenvalue’s real part is below zero. If a total never changes, it adds an eigenvalue of zero,
        which is ignored.
    .steps = This model moves in whole steps, and a step can overshoot. So the equilibrium is also unstable if the size of 1 + step × eigenvalue is
        over 1.
