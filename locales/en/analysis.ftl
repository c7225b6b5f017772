# What an analysis says about its own result.

solver-explodes = With these values the population grows without bound, by time { $time }: “{ $name }” most of all. Try other values.
solver-collapses = With these values “{ $name }” goes below zero, and by time { $time } falls without bound. If it should stop at zero, multiply what
    leaves it by a step() of itself.
solver-chatters = This “step” turns on and off too often to follow, by time { $time }. Try a gradual change in its place, such as x / (x + 1).
solver-stuck = The solver cannot get past time { $time }, where a rate keeps jumping or grows without bound.
solver-too-fast = These rates are too fast for so long a run: it would take over { $limit } steps. Lower the largest rate or shorten the run.
solver-failed = The solver could not follow the model with these values ({ $cause }). Try other values.
worker-failed = The calculation stopped unexpectedly ({ $cause }). Your study is unchanged.

no-surveys = { $place } has no survey of stunting or wasting in the chosen years.
# @decisive
surveys-modelled = Some of these figures are modelled estimates, not surveys. They are smoother than real ones, so the fit looks surer than it is.
# @decisive
surveys-routine = Some of these figures come from routine weighing, which is not a survey: it misses the children who do not come, and often
    finds less stunting than a survey would. Targets are set for surveys.
# @decisive
compare-routine = { $count ->
        [1] One place has
       *[other] { $count } places have
    } figures from routine weighing, which is not a survey, and often finds less stunting.
surveys-small = A figure from few children counts for less in the forecast. The fewest here are { $smallest }.
surveys-small-unweighted = One figure rests on only { $smallest } children. Constant rates give it as much weight as any other; the forecast does not.
survey-old = { $output }: Tumbuh’s latest figure is from { $year }, { $age } years ago, so even today’s level is a guess.
survey-odd = { $output } of { $value }% in { $year } is out of line with the other surveys, so it counts for less.
    .in-full = { $output } of { $value }% in { $year } is out of line with the other surveys. Check that it is right.
survey-mistyped = { $output } of { $value }% in { $year } is far from the earlier surveys. Was it mistyped?
    .alone = { $output } of { $value }% in { $year } is far from that of { $parent }. Was it mistyped?
    .zero = { $output } of 0% in { $year } is very rare in a survey. Was it mistyped, or not measured?
forecast-starts-apart = { $output } was { $surveyed }% in the { $year } survey, but the forecast starts { $side ->
        [higher] higher
       *[lower] lower
    }, at { $start }%. { $reason }
forecast-against-rise = { $output } rose over the last three surveys, but the forecast falls. { $reason }
forecast-against-fall = { $output } fell over the last three surveys, but the forecast rises. { $reason }
    .above = { $output } fell over the last three surveys, but the forecast stays above the last of them for some years. { $reason }
because-of-earlier = One survey can be some points off, so the earlier surveys count too.
because-of-parent = A district’s survey can be several points off, so the surveys of { $parent } count too.
because-of-earlier-and-parent = A district’s survey can be several points off, so its earlier surveys and those of { $parent } count too.
because-survey-is-older = That survey is older than the others, so its trend is carried on to { $start }.
because-sample-is-small = A survey cannot show that no child is affected, or that every child is.
because-runs-turn = A short run often turns, so the forecast leans on the usual pace in the world.
because-districts-swing = In a district such a short run says little, so the forecast takes the pace of { $parent }.
# @decisive
boundary-changed = The area of { $place } changed in { $year }. Earlier surveys describe a different population, and are not fitted.
edition-older = This link keeps the provinces’ surveys that it was made with, up to 2023. The surveys of 2024 are now here too. { $action }
    .command = Add --set edition=2 to use them.
    .button = Use the 2024 surveys
# @decisive
preset-ignores-place = The preset “{ $preset }” is the paper’s own study of Indonesia. It does not use the chosen place’s surveys.
series-at-start = The run starts from the preset’s own state, so the observations at time { $time } are not fitted.
not-used = Given, but not used in this result: { $keys }.
# @decisive
what-if-comes-later = The what-ifs (future) act after the last survey, so they are not used in a result for { $time }.
start-borrowed = { $output } has no figure for { $year }, so its value there is borrowed from { $from }.
start-carried = { $output } has no figure for { $year }, so the model carries it there from { $from }.
never-surveyed = { $output }: Tumbuh has no figure for this place, so nothing can be said of it. The model runs on a stand-in from the paper’s figures for Indonesia.
start-borrowed-from-paper = { $output }: Tumbuh has no figure for this place, so its starting value is borrowed from the paper’s figures for Indonesia.
parameter-borrowed = { $name }: no survey informs this rate, so it is borrowed from the paper’s estimate for Indonesia.
lbw-from-surveys = Low birth weight comes from the surveys, and stays at its { $year } value of { $value }% after them.
lbw-share-lowered = If every low-weight baby were born wasted, wasting could not fall below { $floor }%, yet a survey found { $lowest }%.
    The share of them who are born wasted (lbw_share) is lowered to { $share }.
overweight-held = Overweight is not fitted: its onset is set so that it stays at { $value }%.

fit-failed = The model could not be fitted: it cannot be run from any starting point.
# @decisive
fit-at-bound = The rate “{ $name }” ended on its bound, { $value }: the surveys ask for something that the model cannot do with that rate.
constant-reverses-fall = { $output } has been falling in the surveys, yet constant rates turn it upwards, back to its past average. Do not rely on this.
constant-reverses-rise = { $output } has been rising in the surveys, yet constant rates turn it downwards, back to its past average. Do not rely on this.
# @decisive
fit-series-at-bound = “{ $name }” ended on its bound, { $value }. The best fit may lie beyond it.
# @decisive
fit-too-few-observations = There are too few observations to test the fit: { $figures }, with { $parameters } to fit. A perfect match here proves nothing.
# @decisive
fit-tied = The data fix { $names } only together. Other values of them fit as well, so hold one at a value that you know.
# @decisive
fit-tied-product = The data determine only the product { $formula }, which is { $value }. They cannot tell { $names } apart.
# @decisive
fit-tied-formula = The data determine only { $formula }, which is { $value }. They cannot tell { $names } apart.
# @decisive
fit-says-nothing-of = The data say nothing of “{ $name }”: a change in it leaves the fit as it is.
# @decisive
fit-has-a-rival = Quite other values fit about as well: { $values }. The data cannot choose between them, and the intervals cover only the first.
counts-offered = The observations are whole numbers. If they are counted cases, fit them as counts (errors=counts), which gives truer intervals.
counts-not-whole = Counted cases must be whole numbers, but “{ $output }” is { $value } at time { $time }. Correct it, or fit the observations
    as measurements.
# @decisive
counts-dispersed = The counts scatter { $times } times as widely as chance alone would make them, so the intervals are widened to match. The model may be
    missing something.
# @decisive
interval-at-bound = The interval of “{ $name }” ends at { $value } only because that is its bound. The data set no upper end.
names-and = { $others } and “{ $name }”
    .first = “{ $name }”
fitted-to-surveys = The fit uses the surveys of { $first } to { $last }.
fitted-to-series = The fit uses observations at { $count } times, from { $first } to { $last }.
# @decisive
disagree-open = Intervals puts “{ $name }” between { $low } and { $high }, but Profiles finds no upper limit. Refits stay near the estimate, and
    miss far values that fit almost as well. Trust Profiles here.
# @decisive
disagree-profile-wider = Intervals puts “{ $name }” between { $low } and { $high }, and Profiles between { $from } and { $to }. Refits stay near the
    estimate, and miss far values that fit almost as well. Trust the wider range.
# @decisive
disagree-refits-wider = Intervals puts “{ $name }” between { $low } and { $high }, and Profiles between { $from } and { $to }. The errors are large
    enough to send some refits far off, while Profiles assumes small ones. Trust the wider range.
# @decisive
fit-not-converged = The fit stopped before it converged. Treat these estimates as rough.
# @decisive
fit-too-few = There are too few surveys to test the fit: { $figures ->
        [1] one figure
       *[other] { $figures } figures
    } for { $parameters ->
        [1] one rate
       *[other] { $parameters } rates
    }. A perfect match here proves nothing.
nothing-fitted-preset = A preset fits nothing, so there are no estimates to examine. Choose a study that is fitted to data.
nothing-fitted-no-series = Nothing is fitted yet, so there are no estimates to examine. Add observations (--data), and choose what to fit (--fit).
nothing-fitted-none-chosen = No parameter is fitted to the observations yet. Choose what to fit (--fit).
nothing-fitted-one-survey = One survey is too few to fit any rate, so there are no estimates to examine. At least two are needed.
nothing-fitted-all-held = Every rate is held or borrowed, so there are no estimates to examine.

refits-failed = { $failed } of { $count } refits did not converge, and are left out. The intervals may be a little too narrow.
samples-not-needed = This result draws no random samples, so the key “samples” is not used.
samples-adjusted = The key “samples” asks for { $asked } refits, which is out of range here, so { $count } are used.
# @decisive
refits-mostly-failed = { $failed } of { $count } refits did not converge, too many to give an interval.
no-other-future = The other future could not be drawn. { $cause }
# @decisive
no-bands = No uncertainty bands could be drawn. { $cause }
series-bands-leave-out = The 95% ranges cover error in the observations. They leave out error in the values that are not fitted, in the
    starting state, and in the form of the model.
bands-leave-out = The 95% ranges cover survey error, in the fitted rates and in the starting point. They leave out error in the rates taken
    from the paper, in the form of the model, and anything new that the future brings.

profile-verdict = { $name }: { $verdict }
profile-pinned = pinned down, between { $low } and { $high }.
profile-at-least = bounded on one side: at least { $low }, with no upper limit.
profile-at-most = bounded on one side: at most { $high }, and it could be as low as its limit.
profile-undetermined = not determined by these data.
profile-points-failed = The model could not be run at { $failed ->
        [1] one point of the profiles, which is
       *[other] { $failed } points of the profiles, which are
    } left out.
profile-found-better = The profiles met a better fit than the estimates. To refit from there, set: { $keys }

# @decisive
samples-failed = { $failed } of { $count } samples had a run that failed or exploded, and are left out. The result describes the rest.
samples-mostly-failed = { $failed } of { $count } samples had a run that failed or exploded. Narrow the ranges.
output-constant = “{ $output }” is constant over these ranges, so there is no variation to explain.
sobol-more-samples = Some intervals are wider than { $width }. More samples are needed before ranking the inputs.
no-elasticity = The threshold is { $value } with these values, so it has no relative change.
no-threshold = The threshold has no finite value here: a rate that it divides by is zero, as when the infected never leave.

equilibrium-frozen = A rate that keeps changing never comes to rest, so the trend is switched off here.
# @decisive
equilibrium-timeless = Some rates never stop changing with time, so all are held here as they are at the start.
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
equilibrium-negative = “{ $name }” rests below zero, which no number of people can. Check that each flow out of it shrinks with it.
equilibrium-chatters = The run levels off at a “step” that keeps turning on and off. The projection shows that level.
no-equilibrium = With these values the model does not come to rest: no equilibrium was found where the run leads.
no-equilibrium-because = No equilibrium was found. { $cause }

solver-negative = With these values a compartment goes below zero, by time { $time }. The rates are too fast for whole monthly steps.
trend-needs-surveys = No forecast was made: that needs a place’s own surveys.
method-by-default =
    .trend = This builds on the forecast. Use --method level for no further progress, or --method constant for the paper’s method.
    .constant = This uses the paper’s constant rates. Use --trend for the forecast, which has the better record.
trend-shrunk = The trend is drawn towards the usual one, a fall in stunting onset of { $usual }% a year. The fewer the surveys, the stronger the pull.
trend-of-parent = { $output } is forecast as that of { $parent }, plus this district’s own gap from it. So it falls at the same pace.
trend-borrowed = One survey shows no trend, so the usual one is borrowed: a fall in stunting onset of { $usual }% a year.
trend-bands-leave-out = The 95% ranges are for what a future survey would find. They cover survey error, doubt about the pace, and drift away
    from it. They leave out doubt about what a lever does, and shocks such as famine or war.
# @decisive
prcc-papers-range = As in the paper, every input is drawn between { $low } and { $high }, whatever its usual size. Set a spread to vary them around their values.
seek-out-of-reach = { $lever } cannot reach { $target } alone; the closest it gets is { $value }.
seek-never-surveyed = { $output }: Tumbuh has no figure for this place, so there is no level to bring down. Add a figure to the place’s surveys first.
seek-worse-on-the-way = “{ $name }” helps only at about the full { $change }%. In this model a smaller change ends worse than none.
no-map = No map could be drawn. { $cause }
levers-are-rates = A lever is a change in one of the model’s rates, not the measured effect of a named programme.
# @decisive
lever-at-limit = A lever would take “{ $name }” to { $wanted }, so it stops at its limit of { $limit }.
# @decisive
lever-from-zero = “{ $name }” stands at zero, so a change of { $change }% is taken to set it to { $value }.
# @decisive
scenario-backfires = “{ $output }” ends higher under “{ $name }” than with no change. In this model a small push can crowd out a flow that works
    better, or only put cases off. Reach a target shows how large a push would help.
place-failed = { $place }: { $cause }
not-surveyed = { $output }: Tumbuh has no figure for this place.
compare-borrowed = For { $count ->
        [1] one place
       *[other] { $count } places
    } no survey informs the rate, so it is borrowed from the paper’s estimate for Indonesia.
# @decisive
compare-doubtful = For { $count ->
        [1] one place
       *[other] { $count } places
    } constant rates reverse the surveys’ direction, or a rate ends at its bound. Do not rely on the result there.
# @decisive
compare-odd = In { $places }, a survey is out of line with the place’s other surveys, or with its province’s. Check that it was not mistyped.
# @decisive
compare-apart = In { $places }, the forecast starts more than two points from the latest survey. One survey can be that far off, so other surveys count too.
# @decisive
compare-against = In { $places }, the forecast goes against the last three surveys, since such a short run often turns.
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
    } before the last one.
backtest-every-cutoff = Every survey was hidden in turn: { $count } forecasts of stunting and wasting in all. Places with long series count for more.
# @decisive
control-not-converged = The search for “{ $strategy }” did not converge. Its controls are the best found, and may not be the best there are.
control-relapses = “{ $strategy }” shortens cases but averts no new ones: those who are cured can fall ill again, which adds { $cases }.
cohort-bands = The 95% ranges are the simulation’s own error, which shrinks with more children. They leave out all doubt about the parameters.

strategy-none = No control
strategy-both = Both
strategy-all = All together
strategy-only = { $control } only
control-needs-continuous = Optimal control needs differential equations, and this model moves in whole steps.
strategy-treatment = Treatment only
strategy-nutrition = Nutrition only
strategy-prevention = Prevention only

goal-source = Set in { $instrument }.
goal-source-cut = Set in { $instrument } as { $cut }% fewer stunted children than in 2012, and turned into a prevalence here.
goal-source-cut-assumed = Set in { $instrument } as { $cut }% fewer stunted children than in 2012, and turned into a prevalence here
    as if the number of children had not changed.
goal-source-floor = Set in { $instrument } as { $cut }% fewer stunted children than in 2012. Here that would be fewer than in a
    healthy population, so the target is the top of the class “very low” instead.
goal-source-typed = A target of your own.
goal-source-example = No official target applies, so the target is an example: a quarter below the start.
goal-source-example-ahead = No official target applies, so the target is an example: a quarter below the forecast.
constant-bands-leave-out = { $scope } They also take the rates as constant, which has seldom been so: such ranges have missed most
    hidden surveys. The forecast’s are the better guide.
