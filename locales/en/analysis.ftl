# What an analysis says about its own result.

solver-explodes = With these values the population grows without bound, by time { $time }. Try values nearer the preset.
solver-too-fast = These rates are too fast for so long a run: it would take over { $limit } steps. Lower the largest rate or shorten the run.
solver-failed = The solver could not follow the model with these values ({ $cause }). Try values nearer the preset.
worker-failed = The calculation stopped unexpectedly ({ $cause }). Your study is unchanged.

no-surveys = { $place } has no survey of stunting or wasting in the chosen years.
surveys-modelled = Some of these figures are modelled estimates, not surveys. They are smoother than real ones, so the fit looks surer than it is.
boundary-changed = The area of { $place } changed in { $year }. Earlier surveys describe a different population, and are not fitted.
preset-ignores-place = The preset “{ $preset }” is the paper’s own study of Indonesia. It does not use the chosen place’s surveys.
start-borrowed = { $output } was not surveyed in { $year }, so its value there is borrowed from { $from }.
start-borrowed-from-paper = { $output } was never surveyed here, so its starting value is borrowed from the paper’s figures for Indonesia.
parameter-borrowed = { $name }: no survey informs this rate, so it is borrowed from the paper’s estimate for Indonesia.
lbw-from-surveys = Low birth weight follows the surveys, and stays at its { $year } value of { $value }% after them.
lbw-share-lowered = If every low-weight baby were born wasted, wasting could not fall below { $floor }%, yet a survey found { $lowest }%.
    The share of them who are born wasted (lbw_share) is lowered to { $share }.
overweight-held = Overweight is not fitted: its onset is set so that it stays at { $value }%.

fit-failed = The model could not be fitted: it cannot be run from any starting point.
fit-at-bound = { $name } ended on its bound, { $value }. The surveys ask for something that the model cannot do with this rate alone.
fit-not-converged = The fit stopped before it converged. Treat these estimates as rough.
fit-too-few = There are too few surveys to test the fit: { $figures } figures for { $parameters } rates. A perfect match here proves nothing.
nothing-fitted-preset = A preset fits nothing, so there are no estimates to examine. Choose a study that is fitted to data.
nothing-fitted-one-survey = One survey is too few to fit any rate, so there are no estimates to examine. At least two are needed.
nothing-fitted-all-held = Every rate is held or borrowed, so there are no estimates to examine.

refits-failed = { $failed } of { $count } refits did not converge, and are left out. The intervals may be a little too narrow.
refits-mostly-failed = { $failed } of { $count } refits did not converge, too many to give an interval.
no-other-future = The other future could not be drawn. { $cause }
no-bands = No uncertainty bands could be drawn. { $cause }
bands-leave-out = The 95% ranges cover survey error, in the fitted rates and in the starting point. They leave out error in the rates taken
    from the paper, in the form of the model, and anything new that the future brings.

profile-verdict = { $name }: { $verdict }
profile-pinned = pinned down, between { $low } and { $high }.
profile-at-least = bounded on one side: at least { $low }, with no upper limit.
profile-at-most = bounded on one side: at most { $high }, and it could be as low as its limit.
profile-undetermined = not determined by these surveys.
profile-points-failed = The model could not be run at { $failed } points of the profiles. They are left out.
profile-found-better = The profiles met a better fit than the estimates. To refit from there, set: { $keys }

samples-failed = { $failed } of { $count } samples had a run that failed or exploded, and are left out. The result describes the rest.
samples-mostly-failed = { $failed } of { $count } samples had a run that failed or exploded. Narrow the ranges.
output-constant = { $output } is constant over these ranges, so there is no variation to explain.
sobol-more-samples = Some intervals are wider than { $width }. More samples are needed before ranking the inputs.
no-elasticity = The threshold is { $value } with these values, so it has no relative change.
no-threshold = The threshold has no finite value here: a rate that it divides by is zero.

equilibrium-frozen = A rate that keeps changing never comes to rest, so the trend is switched off here.
no-equilibrium = With these values the model does not come to rest: no equilibrium was found where the run leads.
no-equilibrium-because = No equilibrium was found. { $cause }

solver-negative = With these values a compartment goes below zero, by time { $time }. The rates are too fast for whole monthly steps.
trend-needs-surveys = No trend was fitted: that needs a place’s own surveys of stunting.
trend-shrunk = The trend is drawn towards the usual one, a fall in stunting onset of { $usual }% a year. The fewer the surveys, the stronger the pull.
trend-borrowed = One survey shows no trend, so the usual one is borrowed: a fall in stunting onset of { $usual }% a year.
trend-bands-leave-out = The trend’s 95% ranges are for what a future survey would find. They cover survey error, doubt about the trend, and drift away
    from it. They leave out error in the rates taken from the paper, and shocks such as famine or war.
prcc-papers-range = As in the paper, every input is drawn between { $low } and { $high }, whatever its usual size. Set a spread to vary them around their values.
seek-out-of-reach = { $lever } cannot reach { $target } alone; the closest it gets is { $value }.
no-map = No map could be drawn. { $cause }
levers-are-rates = A lever is a change in one of the model’s rates, not the measured effect of a named programme.
place-failed = { $place }: { $cause }
not-surveyed = { $output } has not been surveyed here.
compare-borrowed = For { $count } places no survey informs the rate, so it is borrowed from the paper’s estimate for Indonesia.
backtest-too-short = { $count } of { $of } places cannot be tested: that needs three surveys at least { $gap } years before the last one.
control-not-converged = The search for “{ $strategy }” did not converge. Its controls are the best found, and may not be the best there are.
cohort-not-a-forecast = The source’s onset rates are placeholders, and its services act every month, so the run falls far below the surveyed
    prevalence that it starts from. That fall is no forecast: compare scenarios and groups, not levels.
cohort-bands = The 95% ranges are the simulation’s own error, which shrinks with more children. They leave out all doubt about the parameters.

strategy-none = No control
strategy-both = Both
strategy-treatment = Treatment only
strategy-nutrition = Nutrition only
strategy-prevention = Prevention only

goal-source = Set in { $instrument }.
goal-source-cut = Set in { $instrument } as { $cut }% fewer stunted children than in 2012, and turned into a prevalence here.
goal-source-cut-assumed = Set in { $instrument } as { $cut }% fewer stunted children than in 2012, and turned into a prevalence here
    as if the number of children had not changed.
goal-source-typed = A target of your own.
goal-source-example = No official target applies, so this is an example: a quarter below the start.
constant-bands-leave-out = { $scope } They also take the rates as constant, which has seldom been so: such ranges have missed most
    hidden surveys. The trend’s are the better guide.
