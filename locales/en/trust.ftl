# The views that ask how sure a result is.

view-fit = Fit
    .title = How well does the model follow the data?
    .method = Constant rates are [fitted](fit) by least squares, on a run from the first observation. The forecast sets its rates to follow a smoothed curve. A
        rate that nothing informs is borrowed, and marked so. The paper’s own survey table is not printed, so our estimates need not equal its own.
    .method-unsurveyed = The ticked rates are [fitted](fit) by least squares, on a run from the model’s own start. Where the outputs are counts, each
        one’s errors are taken in proportion to its size.
fit-lead = The model stays within { $error } points of the figures for { $output }, on average.
fit-lead-count = The model stays within { $error } of the figures for { $output }, on average.
fit-one-survey = One survey is too few to test the model against.
fit-no-series = Give some observations, and the model can be fitted to them.
fit-first-series = First add some observations.
    .about = This view examines a fit, and this model has no data of its own. Paste or drop a table below, and tick what to fit.
fit-first-choose = Now tick what to fit.
    .about = The model has { $count ->
            [1] one observation
           *[other] { $count } observations
        }. Choose up to { $limit } rates below.
fit-converged = { $count ->
        [1] One rate was
       *[other] { $count } rates were
    } fitted, and the search converged.
fit-not_converged = The search for { $count ->
        [1] one rate
       *[other] { $count } rates
    } did not converge, so the estimates are rough.
fit-not_fitted = No rate was fitted: these are given values.
fit-estimates = The estimates
fit-objective = Misfit (the sum of squared errors): { $value }
    .relative = Misfit (the sum of squared errors, each as a part of its output’s mean): { $value }
    .counts = Misfit (the Poisson deviance): { $value }
    .forecast = Misfit (of the surveys and the pace, in squared standard errors): { $value }
fit-choose = Choose which rates to fit
fit-choose-surveys = Choose the surveys
field-errors = The observations are
    .measured = Measurements
    .counts = Counted cases
    .about = Choose counted cases where each figure counts new people, as daily cases do. Running totals are measurements.
fit-series = Your observations
    .about = A table with a column “time”, and a column for any of: { $columns }. Shares are in percent. Then tick the rates to fit.
fit-series-remove = Remove { $count ->
        [1] this observation
       *[other] these { $count } observations
    }

view-bootstrap = Intervals
    .title = How far could the rates be off?
    .method = This is a [bootstrap](bootstrap). Every survey, the first and last included, is shaken by an error of a plausible size, and
        the model is fitted again. The middle 95% of the refits give each [interval](interval). The forecast draws its rates from its own smoothed curve instead.
    .method-unsurveyed = This is a [bootstrap](bootstrap). Every observation is shaken by an error of a plausible size, and the model is fitted
        again. Counted cases are drawn afresh around the fitted model instead. The middle 95% of the refits give each [interval](interval).
bootstrap-lead = The best-known rate is “{ $rate }”: between { $low } and { $high }.
bootstrap-none-known = None of the rates is well known: each could be zero.
bootstrap-only = The rate “{ $rate }” lies between { $low } and { $high }.
bootstrap-loosest = The least known is “{ $rate }”: between { $low } and { $high }.
bootstrap-count = These are 95% intervals from { $refits } refits{ $failed ->
        [0] .
       *[other] ; { $failed } more failed.
    }
bootstrap-intervals = Estimates and intervals

view-profile = Profiles
    .title = Do the data pin each rate down?
    .method = This is a [profile likelihood](profile). One rate is held at other values while the rest are fitted again. Where the misfit
        stays under the dashed line, the data cannot rule that value out. Each rate’s line allows for the error of every survey, the first included.
profile-lead = { $count ->
        [1] The data pin down { $pinned } of 1 fitted rate.
       *[other] The data pin down { $pinned } of the { $count } fitted rates.
    }
profile-all-pinned = Each has both a lower and an upper limit.
profile-loose = They leave open: { $names }.
profile-is = It is { $verdict }
profile-misfit = Misfit
profile-cutoff = 95% limit
profile-better = The profiles came across a better fit than the present estimates.
profile-refit = Refit from there

view-backtest = Track record
    .title = Would the forecast have been right?
    .method = This is a [backtest](backtest). A place’s last survey is hidden, with every one less than the given years before it, and is
        then forecast from at least three earlier surveys, by the same code that draws the projection. Three simple rules stand beside it: the
        latest value, that value falling at the world’s usual pace, and UNICEF’s [average annual rate of reduction](aarr). The second is the hardest to beat.
        The forecast’s settings were tuned on the world’s and Indonesia’s surveys, so its record on those is a little flattering.
backtest-one = With surveys up to { $until }, the forecast of { $output } in { $year } would have been { $forecast }. The survey found { $observed }.
backtest-one-caution = One place is one trial. Choose a set of places for a fairer record.
backtest-lead = { $places ->
        [1] Here
       *[other] Across { $places } places
    }, the forecast missed { $output } by { $trend } points on average, and the latest survey falling at the usual pace by { $usual }.
backtest-coverage = UNICEF’s rule (AARR) missed by { $aarr }. The forecast’s 95% range held { $coverage } of the { $trials } hidden surveys.
backtest-none = There are too few surveys of { $output } here to test a forecast.
backtest-errors = How far each method missed
    .about = Shorter is better
backtest-scores = Scores for { $output }
backtest-trials-csv = Save every forecast as CSV
backtest-seen = Surveys seen
backtest-hidden = Hidden survey
method-last = Latest value
method-aarr = Past pace (AARR)
method-constant = The paper’s constant rates
method-trend = The forecast
method-usual = Latest, at the usual pace
