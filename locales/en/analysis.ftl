# What an analysis says about its own result.

solver-explodes = With these values the population grows without bound by time { $time }, and “{ $name }” grows most. Try other values.
solver-collapses = With these values “{ $name }” goes below zero, and by time { $time } falls without bound. If it should stop at zero, multiply each
    flow out of it by step() of that compartment.
solver-chatters = This “step” turns on and off too often to follow, by time { $time }. Try a gradual change in its place, such as x / (x + 1).
solver-stuck = The solver cannot get past time { $time }, where a rate keeps jumping or grows without bound.
solver-too-fast = These rates are too fast for so long a run: it would take over { $limit } steps. Lower the largest rate or shorten the run.
solver-failed = The solver could not follow the model with these values ({ $cause }). Try other values.
worker-failed = The calculation stopped unexpectedly ({ $cause }). Your study is unchanged.

no-surveys = { $place } has no survey of stunting or wasting in the chosen years.
# @decisive
surveys-modelled = Some of these values are modelled estimates, not surveys. They are smoother than real surveys, so the fit looks more certain than
    it is.
# @decisive
surveys-routine = Some of these values come from routine weighing, which is not a survey. It misses the children who do not come, and often finds less
    stunting than a survey would. Targets refer to survey results.
# @decisive
compare-routine = { $count ->
        [1] One place has
       *[other] { $count } places have
    } values from routine weighing, which is not a survey, and often finds less stunting.
surveys-small = A value based on few children counts for less in the forecast. The smallest number of children here is { $smallest }.
surveys-small-unweighted = One value is based on only { $smallest } children. With constant rates it counts as much as any other value. In the
    forecast it counts for less.
survey-old = { $output }: Tumbuh’s latest value is from { $year }, { $age } years ago, so even today’s level is a guess.
survey-odd = { $output } of { $value }% in { $year } is out of line with the other surveys, so it counts for less.
    .in-full = { $output } of { $value }% in { $year } is out of line with the other surveys. Check that it is right.
survey-mistyped = { $output } of { $value }% in { $year } is far from the earlier surveys. Was it mistyped?
    .alone = { $output } of { $value }% in { $year } is far from the value for { $parent }. Was it mistyped?
    .zero = { $output } of 0% in { $year } is very rare in a survey. Was it mistyped, or not measured?
forecast-starts-apart = { $output } was { $surveyed }% in the { $year } survey, but the forecast starts { $side ->
        [higher] higher
       *[lower] lower
    }, at { $start }%. { $reason }
forecast-against-rise = { $output } rose over the last three surveys, but the forecast falls. { $reason }
forecast-against-fall = { $output } fell over the last three surveys, but the forecast rises. { $reason }
    .above = { $output } fell over the last three surveys, but the forecast stays above the last of them for some years. { $reason }
because-of-earlier = One survey can be off by a few points, so the earlier surveys count too.
because-of-parent = A district’s survey can be several points off, so the surveys of { $parent } count too.
because-of-earlier-and-parent = A district’s survey can be several points off, so its earlier surveys and the surveys of { $parent } count too.
because-survey-is-older = That survey is older than the others, so the trend is continued from there to { $start }.
because-sample-is-small = A survey cannot show that no child is affected, or that every child is.
because-runs-turn = Short trends often reverse, so the forecast leans towards the world’s usual pace.
because-districts-swing = In a district such a short trend says little, so the forecast uses the pace of { $parent }.
# @decisive
boundary-changed = The area of { $place } changed in { $year }. Earlier surveys describe a different population, so they are left out of the fit.
edition-older = This link was made with the provinces’ surveys up to 2023, and still uses them. The 2024 surveys are now available too. { $action }
    .command = Add --set edition=2 to use them.
    .button = Use the 2024 surveys
# @decisive
preset-ignores-place = The preset “{ $preset }” is the paper’s own study of Indonesia. It does not use the chosen place’s surveys.
series-at-start = The run starts from the preset’s own state, so the observations at time { $time } are not fitted.
not-used = Given, but not used in this result: { $keys }.
# @decisive
what-if-comes-later = The what-ifs (future) act after the last survey, so they are not used in a result for { $time }.
start-borrowed = { $output } has no value for { $year }, so the value is borrowed from { $from }.
start-carried = { $output } has no value for { $year }, so the model works it out from { $from }.
never-surveyed = { $output }: Tumbuh has no data for this place, so it can give no result. To run at all, the model borrows the paper’s values for
    Indonesia.
start-borrowed-from-paper = { $output }: Tumbuh has no data for this place, so the starting value is borrowed from the paper’s values for Indonesia.
parameter-borrowed = { $name }: there are no survey data for this rate, so it is borrowed from the paper’s estimate for Indonesia.
lbw-from-surveys = Low birth weight comes from the surveys. After { $year }, it stays at that year’s value of { $value }%.
lbw-share-lowered = If every low-weight baby were born wasted, wasting could not fall below { $floor }%, yet a survey found { $lowest }%. So the share
    of low-weight babies who are born wasted (lbw_share) is lowered to { $share }.
overweight-held = Overweight is not fitted. The rate of becoming overweight is set to keep overweight at { $value }%.

fit-failed = The model could not be fitted: it cannot be run from any starting point.
# @decisive
fit-at-bound = The rate “{ $name }” hit its limit, { $value }. The model cannot match the surveys by changing that rate.
constant-reverses-fall = { $output } has been falling in the surveys, yet constant rates make it rise again, to its past average. Do not rely on this.
constant-reverses-rise = { $output } has been rising in the surveys, yet constant rates make it fall again, to its past average. Do not rely on this.
# @decisive
fit-series-at-bound = “{ $name }” hit its limit, { $value }. The best fit may lie beyond that limit.
# @decisive
fit-too-few-observations = There are too few observations to test the fit: { $figures } observed, and { $parameters } to fit. A perfect match here
    proves nothing.
# @decisive
fit-tied = The data determine only a combination of { $names }. Other values fit just as well, so fix one of these parameters at a value that you
    know.
# @decisive
fit-tied-product = The data determine only the product { $formula }, which is { $value }. They cannot tell { $names } apart.
# @decisive
fit-tied-formula = The data determine only { $formula }, which is { $value }. They cannot tell { $names } apart.
# @decisive
fit-says-nothing-of = The data say nothing about “{ $name }”: changing it does not change the fit.
# @decisive
fit-has-a-rival = Very different values fit about as well: { $values }. The data cannot choose between the two sets of values, and the intervals cover
    only the first set.
counts-offered = The observations are whole numbers. If they are counted cases, fit them as counts (errors=counts), which gives more accurate
    intervals.
counts-not-whole = Counted cases must be whole numbers, but “{ $output }” is { $value } at time { $time }. Correct it, or fit the observations
    as measurements.
# @decisive
counts-dispersed = The counts scatter { $times } times as widely as chance alone would make them, so the intervals are widened to match. The model may be
    missing something.
# @decisive
interval-at-bound = The interval of “{ $name }” ends at { $value } only because that is the largest value allowed. The data give no upper limit.
names-and = { $others } and “{ $name }”
    .first = “{ $name }”
fitted-to-surveys = The fit uses the surveys of { $first } to { $last }.
fitted-to-series = The fit uses observations at { $count } times, from { $first } to { $last }.
# @decisive
disagree-open = The Intervals view puts “{ $name }” between { $low } and { $high }, but the Profiles view finds no upper limit. Refits stay near the
    estimate, and miss distant values that fit almost as well. Trust Profiles here.
# @decisive
disagree-profile-wider = The Intervals view puts “{ $name }” between { $low } and { $high }, and the Profiles view between { $from } and { $to }.
    Refits stay near the estimate, and miss distant values that fit almost as well. Trust the wider range.
# @decisive
disagree-refits-wider = The Intervals view puts “{ $name }” between { $low } and { $high }, and the Profiles view between { $from } and { $to }. The
    errors are large enough to send some refits far off, while Profiles assumes small errors. Trust the wider range.
# @decisive
fit-not-converged = The fit stopped before it converged. Treat these estimates as rough.
# @decisive
fit-too-few = There are too few surveys to test the fit: { $figures ->
        [1] one value
       *[other] { $figures } values
    } for { $parameters ->
        [1] one rate
       *[other] { $parameters } rates
    }. A perfect match here proves nothing.
nothing-fitted-preset = A preset’s values are not fitted, so there are no estimates to examine. Choose a study that is fitted to data.
nothing-fitted-no-series = Nothing is fitted yet, so there are no estimates to examine. Add observations (--data), and choose what to fit (--fit).
nothing-fitted-none-chosen = No parameter is fitted to the observations yet. Choose what to fit (--fit).
nothing-fitted-one-survey = One survey is too few to fit any rate, so there are no estimates to examine. At least two are needed.
nothing-fitted-all-held = Every rate is fixed or borrowed, so there are no estimates to examine.

refits-failed = { $failed } of { $count } refits did not converge, and are left out. The intervals may be a little too narrow.
samples-not-needed = This result draws no random samples, so the key “samples” is not used.
samples-adjusted = The key “samples” asks for { $asked } refits, which is out of range here, so { $count } are used.
# @decisive
refits-mostly-failed = { $failed } of { $count } refits did not converge, too many to give an interval.
no-other-future = The projection for comparison could not be drawn. { $cause }
# @decisive
no-bands = No uncertainty bands could be drawn. { $cause }
series-bands-leave-out = The 95% ranges cover error in the observations. They leave out error in the values that are not fitted, in the
    starting state, and in the form of the model.
bands-leave-out = The 95% ranges cover survey error, in the fitted rates and in the starting point. They leave out error in the rates taken
    from the paper, in the form of the model, and anything new that the future brings.

profile-verdict = { $name }: { $verdict }
profile-pinned = pinned down, between { $low } and { $high }.
profile-at-least = bounded on one side: at least { $low }, with no upper limit.
profile-at-most = bounded on one side: at most { $high }, and it could be as low as the smallest value allowed.
profile-undetermined = not determined by these data.
profile-points-failed = The model could not be run at { $failed ->
        [1] one point of the profiles, which is
       *[other] { $failed } points of the profiles, which are
    } left out.
profile-found-better = The profiles found a better fit than the estimates. To refit from there, set: { $keys }

# @decisive
samples-failed = { $failed } of { $count } samples had a run that failed or exploded, and are left out. The result describes the rest.
samples-mostly-failed = { $failed } of { $count } samples had a run that failed or exploded. Narrow the ranges.
output-constant = “{ $output }” is constant over these ranges, so there is no variation to explain.
sobol-more-samples = Some intervals are wider than { $width }. More samples are needed before ranking the inputs.
no-elasticity = The threshold is { $value } with these values, so it has no relative change.
no-threshold = The threshold has no finite value here: a rate that it divides by is zero, as when the infected never leave.

equilibrium-frozen = A model has no equilibrium while a rate keeps changing, so the trend is switched off here.
# @decisive
equilibrium-timeless = Some rates never stop changing with time, so here every rate is held at its starting value.
# @decisive
equilibrium-neutral = An eigenvalue is zero: a total never changes, or the equilibria form a line. So where the model rests depends on where it starts.
nothing-to-vary = This model has no parameter to vary. Declare one that is not zero, or give one a range.
equilibrium-after-switches = The rates switch over time. This is where the model rests after the last switch.
# @decisive
equilibrium-held = A “step” holds the model here. It is partly on: just enough to keep the model at its switch.
equilibrium-not-stable = This equilibrium is unstable: a small disturbance does not die away, so the run circles it or leaves it.
# @decisive
equilibrium-overshot = This equilibrium is unstable: each whole step makes a small disturbance { $factor } times as large.
# @decisive
equilibrium-negative = “{ $name }” settles below zero, which is impossible for a number of people. Check that each flow out of it shrinks as it
    empties.
equilibrium-chatters = The run levels off at a “step” that keeps turning on and off. The projection shows that level.
no-equilibrium = With these values the model does not come to rest: no equilibrium was found by following the run.
no-equilibrium-because = No equilibrium was found. { $cause }

solver-negative = With these values a compartment goes below zero, by time { $time }. The rates are too fast for whole monthly steps.
trend-needs-surveys = No forecast was made, because a forecast needs surveys of the place.
method-by-default =
    .trend = This builds on the forecast. Use --method level for no further progress, or --method constant for the paper’s method.
    .constant = This uses the paper’s constant rates. Use --trend for the forecast, which did better in tests.
trend-shrunk = The place’s trend is pulled towards the usual trend, in which the rate of becoming stunted falls by { $usual }% a year. The fewer the
    surveys, the stronger the pull.
trend-of-parent = { $output } follows the forecast for { $parent }, plus this district’s difference from it. So both fall at the same pace.
trend-borrowed = One survey cannot show a trend, so the usual trend is borrowed: the rate of becoming stunted falls by { $usual }% a year.
trend-bands-leave-out = The 95% ranges are for what a future survey would find. They cover survey error, uncertainty about the trend, and drift away
    from the trend. They leave out uncertainty about what a lever does, and shocks such as famine or war.
# @decisive
prcc-papers-range = As in the paper, every input is drawn between { $low } and { $high }, whatever its usual size. Set a spread to vary each input
    around its value instead.
seek-out-of-reach = { $lever } cannot reach { $target } alone; the closest it gets is { $value }.
seek-never-surveyed = { $output }: Tumbuh has no data for this place, so there is no level to bring down. Add a value to the place’s surveys first.
seek-worse-on-the-way = “{ $name }” helps only if the change is close to the full { $change }%. In this model a smaller change is worse than no
    change.
no-map = No map could be drawn. { $cause }
levers-are-rates = A lever is a change in one of the model’s rates, not the measured effect of a named programme.
# @decisive
lever-at-limit = A lever would take “{ $name }” to { $wanted }, so it stops at its limit of { $limit }.
# @decisive
lever-from-zero = “{ $name }” is zero, so a percentage cannot change it. A change of { $change }% sets it to { $value } instead.
# @decisive
scenario-backfires = “{ $output }” ends higher under “{ $name }” than with no change. In this model a small change can crowd out a flow that works
    better, or only delay cases. “Reach a target” shows how large a change would help.
place-failed = { $place }: { $cause }
not-surveyed = { $output }: Tumbuh has no data for this place.
compare-borrowed = For { $count ->
        [1] one place
       *[other] { $count } places
    } there are no survey data for the rate, so it is borrowed from the paper’s estimate for Indonesia.
# @decisive
compare-doubtful = For { $count ->
        [1] one place
       *[other] { $count } places
    } constant rates go against the trend in the surveys, or a fitted rate hit its limit. Do not rely on the result there.
# @decisive
compare-odd = In { $places }, a survey is out of line with the place’s other surveys, or with its province’s surveys. Check that it was not mistyped.
# @decisive
compare-apart = In { $places }, the forecast starts more than two points from the latest survey. One survey can be that far off, so other surveys count too.
# @decisive
compare-against = In { $places }, the forecast goes against the last three surveys, because such short trends often reverse.
compare-caution = { $place }: { $caution }
places-named =
    .two = { $first } and { $second }
    .many = { $first }, { $second } and { $others ->
        [1] one more place
       *[other] { $others } more places
    }
backtest-too-short = { $of ->
        [1] This place
       *[other] { $count } of { $of } places
    } cannot be tested: that needs three surveys at least { $gap ->
        [1] a year
       *[other] { $gap } years
    } before the last survey.
backtest-every-cutoff = Every survey was hidden in turn: { $count } forecasts of stunting and wasting in all. Places with long series count for more.
# @decisive
control-not-converged = The search for “{ $strategy }” did not converge. Its controls are the best found, and may not be the best there are.
control-relapses = “{ $strategy }” shortens cases but averts no new cases: people who are cured can fall ill again, which adds { $cases }.
cohort-bands = The 95% ranges show only the simulation’s random error, which shrinks if you simulate more children. They leave out all uncertainty
    about the parameters.

strategy-none = No control
strategy-both = Both
strategy-all = All together
strategy-only = { $control } only
control-needs-continuous = Optimal control needs differential equations, and this model moves in whole steps.
strategy-treatment = Treatment only
strategy-nutrition = Nutrition only
strategy-prevention = Prevention only

goal-source = Set in { $instrument }.
goal-source-cut = Set in { $instrument } as { $cut }% fewer stunted children than in 2012. Tumbuh converts that to a prevalence.
goal-source-cut-assumed = Set in { $instrument } as { $cut }% fewer stunted children than in 2012. Tumbuh converts that to a prevalence, as if the
    number of children had not changed.
goal-source-floor = Set in { $instrument } as { $cut }% fewer stunted children than in 2012. Here that would be fewer than in a
    healthy population, so the target is the top of the class “very low” instead.
goal-source-typed = A target of your own.
goal-source-example = No official target applies, so the target is an example: a quarter below the starting value.
goal-source-example-ahead = No official target applies, so the target is an example: a quarter below the forecast.
constant-bands-leave-out = { $scope } They also assume that the rates stay constant, which has seldom happened. In tests, such ranges missed most
    hidden surveys. The forecast’s ranges are a better guide.
