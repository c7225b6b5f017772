//! The backtest, on made-up surveys. Its record on real ones is in `outside.rs`.

use tumbuh::analysis::Backtest;
use tumbuh::data::Indicator;

use crate::support::*;

const SURVEYS: &str = "place=X&samples=40&survey=2000:40:9&survey=2005:36:8&survey=2010:30:8&survey=2014:27:7";

#[test]
fn a_forecast_sees_no_hidden_survey_and_is_the_projection() {
    let trial = |hidden: &str| run::<Backtest>(&format!("{SURVEYS}&{hidden}")).trials.remove(0);
    let one = trial("survey=2016:25:7&survey=2019:22:6");
    assert_eq!(one.forecasts, trial("survey=2016:45:17:9:20:30&survey=2019:60:20").forecasts);
    assert_eq!((one.forecasts[0].0, one.observed, one.seen.len()), (27.0, 22.0, 4));
    // NumPy's polyfit of ln(prevalence) on year has a slope of -0.028958.
    assert_near(one.forecasts[1].0, 27.0 * (-0.028958_f64 * 5.0).exp(), 0.001);
    for (method, name) in [(2, "constant"), (3, "trend")] {
        assert_near(
            one.forecasts[method].0,
            lines(&study(&format!("{SURVEYS}&method={name}"))).value_at(0, 0, 2019.0),
            1e-6,
        );
    }
    assert!(refusal::<Backtest>(&format!("{SURVEYS}&gap=8")).contains("cannot be tested"));
}

#[test]
fn the_usual_pace_starts_from_the_latest_survey() {
    let trials = run::<Backtest>(&format!("{SURVEYS}&survey=2019:22:6")).trials;
    for (trial, (latest, fall)) in trials.iter().zip([(27.0, 0.037_f64), (7.0, 0.02)]) {
        let odds = latest / (100.0 - latest) * (-5.0 * fall).exp();
        assert_near(trial.forecasts[4].0, 100.0 * odds / (1.0 + odds), 1e-9);
    }
}

#[test]
fn every_cutoff_hides_each_survey_that_has_three_before_it() {
    let query = format!("{SURVEYS}&survey=2016:25&survey=2019:22:6");
    let every = run::<Backtest>(&format!("{query}&every_cutoff=1"));
    let hidden: Vec<_> = every.trials.iter().map(|trial| (trial.output.name(), trial.year, trial.seen.len())).collect();
    let stunting = [("stunting", 2014.0, 3), ("stunting", 2016.0, 3), ("stunting", 2019.0, 4)];
    assert_eq!(hidden, [&stunting[..], &[("wasting", 2014.0, 3), ("wasting", 2019.0, 4)]].concat());
    assert_eq!(every.trials[2], run::<Backtest>(&query).trials[0]);
    let score = every.score(Indicator::Stunting, 0);
    assert_eq!((score.places, score.trials), (1, 3));
    assert_near(score.error, (3.0 + 5.0 + 5.0) / 3.0, 1e-9);
}
