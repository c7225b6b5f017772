# The views that ask how sure a result is.

view-fit = Fit
    .title = How well does the model follow the data?
    .method = Constant rates are [fitted](fit) by least squares, with the model starting from the first observation. The forecast instead sets its
        rates to follow a smoothed curve. If there are no data for a rate, its value is borrowed, and marked as borrowed. The paper does not print its
        surveys, so our estimates may differ from the paper’s.
    .method-unsurveyed = The ticked rates are [fitted](fit) by least squares, with the model running from its starting values. If the outputs are
        counts, each output’s errors are measured relative to the size of that output.
fit-lead = The model stays within { $error } points of the data for { $output }, on average.
fit-lead-count = The model stays within { $error } of the data for { $output }, on average.
fit-one-survey = One survey is too few to test the model against.
fit-no-series = Give some observations, and the model can be fitted to them.
fit-first-series = First add some observations.
    .about = This view examines a fit, and this model has no data yet. Paste or drop a table below, and tick what to fit.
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
    .relative = Misfit (the sum of squared errors, each relative to its output’s mean): { $value }
    .counts = Misfit (the Poisson deviance): { $value }
    .forecast = Misfit (of the surveys and the pace, in squared standard errors): { $value }
fit-choose = Choose which rates to fit
fit-choose-surveys = Choose the surveys
field-errors = The observations are
    .measured = Measurements
    .counts = Counted cases
    .about = Choose “Counted cases” if each number counts new people, such as daily cases. For running totals, choose “Measurements”.
fit-series = Your observations
    .about = A table with a column “time”, and a column for any of: { $columns }. Shares are in percent. Then tick the rates to fit.
fit-series-remove = Remove { $count ->
        [1] this observation
       *[other] these { $count } observations
    }

view-bootstrap = Intervals
    .title = How far could the rates be off?
    .method = This is a [bootstrap](bootstrap). A random error of a plausible size is added to every survey, including the first and the last, and the
        model is fitted again. This is repeated many times, and the middle 95% of the results give each [interval](interval). For the forecast, the
        rates are drawn at random from its smoothed curve instead.
    .method-unsurveyed = This is a [bootstrap](bootstrap). A random error of a plausible size is added to every observation, and the model is fitted
        again. For counted cases, new counts are drawn at random around the fitted model instead. This is repeated many times, and the middle 95% of
        the results give each [interval](interval).
bootstrap-lead = The best-known rate is “{ $rate }”: between { $low } and { $high }.
bootstrap-none-known = None of the rates is well known: each could be zero.
bootstrap-only = The rate “{ $rate }” lies between { $low } and { $high }.
bootstrap-loosest = The least certain is “{ $rate }”: between { $low } and { $high }.
bootstrap-basis = These are 95% confidence intervals.
    .failed = They leave out { $failed } of the { $refits } refits, which failed.
bootstrap-intervals = Estimates and intervals

view-profile = Profiles
    .title = Do the data pin each rate down?
    .method = This is a [profile likelihood](profile). One rate is fixed at a series of values, and each time the other rates are fitted again. If the
        misfit at a value is under the dashed line, the data cannot rule that value out. Each rate’s line allows for the error of every survey,
        including the first.
profile-lead = { $count ->
        [1] The data pin down { $pinned } of 1 fitted rate.
       *[other] The data pin down { $pinned } of the { $count } fitted rates.
    }
profile-all-pinned = Each has both a lower and an upper limit.
profile-loose = They do not pin down: { $names }.
profile-is = It is { $verdict }
profile-misfit = Misfit
profile-cutoff = 95% limit
profile-better = The profiles found a better fit than the current estimates.
profile-refit = Refit from there

view-backtest = Track record
    .title = Would the forecast have been right?
    .method = This is a [backtest](backtest). We hide a place’s last survey, and any survey less than the chosen number of years before it. Then we
        forecast the last survey from at least three earlier surveys, with the same code as the projection. The forecast is compared with three simple
        rules: no change from the latest value, a fall at the world’s usual pace, and UNICEF’s [average annual rate of reduction](aarr). The second
        rule is the hardest to beat. The forecast was tuned on the world’s and Indonesia’s surveys, so on those surveys it looks a little better than
        it is.
backtest-one = With surveys up to { $until }, the forecast of { $output } in { $year } would have been { $forecast }. The survey found { $observed }.
backtest-one-caution = One place gives only one test. Choose a set of places for a fairer result.
backtest-lead = { $places ->
        [1] Here
       *[other] Across { $places } places
    }, the forecast missed { $output } by { $trend } points on average. A simple rule, falling at the world’s usual pace, missed by { $usual }.
backtest-coverage = UNICEF’s rule (AARR) missed by { $aarr }. The forecast’s 95% range contained { $coverage } of the { $trials } hidden surveys.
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
