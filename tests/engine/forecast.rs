//! The trend, the backtest, scenarios and goals.

use tumbuh::analysis::{Analysis, Backtest, Fit, Seek, Sketch};
use tumbuh::data::targets;

use crate::support::*;

const SURVEYS: &str = "place=X&samples=40&survey=2000:40:9&survey=2005:36:8&survey=2010:30:8&survey=2014:27:7";

#[test]
fn the_trend_follows_many_surveys_and_is_borrowed_for_one() {
    let trend = |surveys: &str| {
        run::<Fit>(&format!("trend=1&{surveys}")).table().number(&["lambda_trend"], "estimate").unwrap()
    };
    let falling = |pace: f64| {
        (0..26)
            .map(|year| format!("survey={}:{}", 1998 + year, 100.0 / (1.0 + (pace * f64::from(year)).exp())))
            .collect::<Vec<_>>()
            .join("&")
    };
    assert_near(trend(&falling(0.07)), 0.07, 0.005);
    assert_near(trend(&falling(0.0)), 0.0, 0.005);
    assert_near(trend("survey=2020:30"), tumbuh::analysis::trend::USUAL, 1e-6);
}

#[test]
fn the_published_preset_has_no_trend() {
    let (plain, asked) = (lines(&study("preset=published")), lines(&study("preset=published&trend=1")));
    assert!(plain.paths == asked.paths && says(&asked, "trend-needs-surveys"));
}

#[test]
fn each_future_is_the_others_other() {
    let (constant, trend) = (run::<Sketch>("").0, run::<Sketch>("trend=1").0);
    assert_eq!(constant.other.unwrap().paths[0], trend.own.paths[0]);
    assert_eq!(trend.other.unwrap().paths[0], constant.own.paths[0]);
}

#[test]
fn a_forecast_sees_no_hidden_survey_and_is_the_projection() {
    let trial = |hidden: &str| run::<Backtest>(&format!("{SURVEYS}&{hidden}")).trials.remove(0);
    let one = trial("survey=2016:25:7&survey=2019:22:6");
    assert_eq!(one.forecasts, trial("survey=2016:45:17:9:20:30&survey=2019:60:20").forecasts);
    assert_eq!((one.forecasts[0].0, one.observed, one.seen.len()), (27.0, 22.0, 4));
    // NumPy's polyfit of ln(prevalence) on year has a slope of -0.028958.
    assert_near(one.forecasts[1].0, 27.0 * (-0.028958_f64 * 5.0).exp(), 0.001);
    for (method, trend) in [(2, 0), (3, 1)] {
        assert_near(
            one.forecasts[method].0,
            lines(&study(&format!("{SURVEYS}&trend={trend}"))).value_at(0, 0, 2019.0),
            1e-6,
        );
    }
    assert!(refusal::<Backtest>(&format!("{SURVEYS}&gap=8")).contains("cannot be tested"));
}

#[test]
fn a_programme_that_starts_and_stops_matches_the_exact_solution() {
    // With alpha at zero, stunting relaxes exponentially towards onset / (onset + exits).
    let relax = |share: f64, onset: f64, years: f64| {
        let rate = onset + 0.0025 + 0.20097;
        onset / rate + (share - onset / rate) * (-rate * years).exp()
    };
    let at_stop = relax(relax(0.198, 0.0442, 2.3), 0.0442 * 0.4, 4.4);
    let projection =
        lines(&study("preset=published&alpha=0&scenario=lambda_0:-0.6:2026.3::2030.7;Stops&times=2030.7,2035"));
    assert_near(projection.paths[1].values[0][0], 100.0 * at_stop, 1e-6);
    assert_near(projection.paths[1].values[1][0], 100.0 * relax(at_stop, 0.0442, 4.3), 1e-6);
}

#[test]
fn a_ramp_matches_the_exact_solution() {
    // With no exits either, the share not stunted falls by the integral of the onset.
    let projection = lines(&study(
        "preset=published&alpha=0&phi_s=0&mu=0&delta=0&scenario=lambda_0:-0.5:2025:4;Ramp&times=2027,2030",
    ));
    for (values, years) in projection.paths[1].values.iter().zip([1.0 + 2.0 * 0.875, 1.0 + 4.0 * 0.75 + 0.5]) {
        assert_near(values[0], 100.0 - 80.2 * f64::exp(-0.0442 * years), 1e-6);
    }
}

#[test]
fn a_found_lever_reaches_its_target_about_half_the_time() {
    let seek = run::<Seek>("");
    assert_eq!((seek.goal.value, seek.goal.by), (14.2, 2029.0));
    assert_near(seek.required_aarr, 1.0 - (14.2_f64 / 19.8).powf(0.2), 1e-9);
    let change = seek.needs.iter().find(|need| need.lever == "lambda_0").unwrap().change;
    let prospects = run::<Seek>(&format!("scenario=lambda_0:{change};Found")).prospects;
    assert!(prospects[0].arrives.is_none() && prospects[0].chance.unwrap() < 0.05);
    assert_near(prospects[1].arrives, 2029.0, 0.03);
    assert_near(prospects[1].chance, 0.5, 0.1);
}

#[test]
fn a_target_that_is_met_already_needs_no_change() {
    let seek = run::<Seek>("preset=published&target=stunting:30&by=2030&lever=lambda_0");
    assert_eq!(seek.table().to_csv(), "lever,change,reachable\nlambda_0,0,true\n");
}

#[test]
fn the_global_target_counts_children() {
    let goal = |query: &str| {
        targets::official(&study(query))
            .into_iter()
            .find(|goal| goal.output == "stunting" && goal.by == 2030.0)
            .map(|goal| goal.value)
    };
    // Indonesia: 36.7% of 24.3 million in 2012, less 40%, among 21.6 million.
    assert_near(goal(""), 36.667 * 0.6 * 24.3 / 21.6, 0.06);
    assert_eq!((goal("place=X&survey=2010:32&survey=2014:28"), goal("place=X&survey=2020:30")), (Some(18.0), None));
}
