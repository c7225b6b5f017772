//! The forecast, and the future with no further progress.

use tumbuh::analysis::{Analysis, Bootstrap, Equilibrium, Fit, Profiles, Projection, Seek, Sketch};
use tumbuh::models::number::logit;
use tumbuh::solve::smoothing::student_deviance;

use crate::support::*;

const LONG_FALL: &str =
    "place=X&survey=1996:55:12&survey=2001:50.2:11.5&survey=2006:44.1:11.8&survey=2011:38.6:10.2&survey=2016:32:9.6";

#[test]
fn the_trend_lies_between_the_surveys_and_the_usual_one_and_is_borrowed_for_one() {
    let trend = |surveys: &str| {
        run::<Fit>(&format!("trend=1&{surveys}")).table().number(&["lambda_trend"], "estimate").unwrap()
    };
    let falling = |pace: f64| {
        (0..26)
            .map(|year| format!("survey={}:{}", 1998 + year, 100.0 / (1.0 + (pace * f64::from(year)).exp())))
            .collect::<Vec<_>>()
            .join("&")
    };
    // Over 25 years, a wander of 0.1 leaves the place's own pace as much in doubt as the usual one: 0.1 / √25 = 0.02.
    for pace in [0.0, 0.07] {
        assert_near(trend(&falling(pace)), f64::midpoint(pace, tumbuh::analysis::trend::USUAL), 0.002);
    }
    assert_near(trend("survey=2020:30"), tumbuh::analysis::trend::USUAL, 1e-6);
}

#[test]
fn the_published_preset_has_no_trend() {
    let (plain, asked) = (lines(&study("preset=published")), lines(&study("preset=published&trend=1")));
    assert!(plain.paths == asked.paths && says(&asked, "trend-needs-surveys"));
}

#[test]
fn the_smoother_matches_a_gaussian_process() {
    // These are from tests/reference/smoothing.py.
    let forecast = lines(&study(
        "place=X&survey=2000:44&survey=2005:43&survey=2010:27&survey=2012:25&survey=2016:23&survey=2020:22&times=2010,2020,2030",
    ));
    assert_near(forecast.value_at(0, 0, 2010.0), 28.8351, 0.02);
    assert_near(forecast.value_at(0, 0, 2020.0), 21.3066, 0.001);
    assert_near(forecast.estimates.iter().find(|of| of.parameter == "lambda_trend").unwrap().value, 0.044452, 1e-5);
    let band = forecast.band_at(0, 0, 2030.0).unwrap();
    let deviations = 39_f64.ln() * 3_f64.sqrt() / std::f64::consts::PI;
    assert_near((logit(band.high / 100.0) - logit(band.low / 100.0)) / 2.0 / deviations, 0.31593, 1e-4);
    let odd = study("place=X&survey=2000:44&survey=2005:43&survey=2010:27&survey=2012:9&survey=2016:23&survey=2020:22");
    assert_near(lines(&odd).value_at(0, 0, 2020.0), 20.7635, 0.001);
}

#[test]
fn a_surveys_error_is_students_t_with_three_degrees() {
    // Its density is proportional to 1/(1 + x²/3)², so it is a quarter of its peak at √3, and 1/16 at 3.
    assert_near(student_deviance(3_f64.sqrt()), 2.0 * 4_f64.ln(), 1e-12);
    assert_near(student_deviance(-3.0), 2.0 * 16_f64.ln(), 1e-12);
}

#[test]
fn the_two_futures_start_together_and_each_is_the_others_other() {
    let (trend, level) = (run::<Sketch>(LONG_FALL).0, run::<Sketch>(&format!("{LONG_FALL}&method=level")).0);
    assert_eq!(trend.own.paths[0].values[0], level.own.paths[0].values[0]);
    assert_eq!(level.other.unwrap().paths[0], trend.own.paths[0]);
    assert_eq!(trend.other.unwrap().paths[0], level.own.paths[0]);
}

#[test]
fn no_further_progress_has_the_rates_of_the_closed_form() {
    let level = lines(&study("place=X&method=level&survey=2020:30:10:2.5:5:14"));
    let value = |name| level.estimates.iter().find(|of| of.parameter == name).unwrap().value;
    let (s, w, v, o, m) = (0.3, 0.075, 0.025, 0.05, 0.20097);
    let (n, gamma_ws) = (1.0 - w - v - o, v * (0.095 + m) / w);
    let k = (gamma_ws + 0.19 + m) * w / (0.14 * m + 0.0219 * (1.0 + 0.5 * s) * n);
    assert_near(value("gamma_ws"), gamma_ws, 1e-9);
    assert_near(value("gamma_nw"), k * 0.0219, 1e-9);
    assert_near(value("lbw_share"), k, 1e-9);
    assert_near(value("lambda_0"), (0.0025 + m) * s / ((1.0 - s) * (1.0 + 0.8 * (w + v))), 1e-9);
    for (output, percent) in [30.0, 10.0, 7.5, 2.5, 5.0].into_iter().enumerate() {
        assert_near(level.value_at(0, output, 2045.0), percent, 1e-6);
    }
}

#[test]
fn one_odd_earlier_survey_is_pointed_out_and_does_not_throw_the_forecast() {
    let surveys = [(2001, 46.0), (2005, 42.0), (2009, 39.0), (2013, 34.0), (2017, 31.0), (2021, 28.0)];
    let forecast = |odd: usize, factor: f64| {
        let survey = |(at, (year, value)): (usize, &(i32, f64))| {
            format!("&survey={year}:{}", if at == odd { value * factor } else { *value })
        };
        lines(&study(&format!("place=X{}", surveys.iter().enumerate().map(survey).collect::<String>())))
    };
    let plain = forecast(0, 1.0);
    assert!(plain.cautions.is_empty());
    for (odd, factor) in (0..surveys.len() - 1).flat_map(|odd| [0.1, 0.5, 1.6, 2.0].map(|factor| (odd, factor))) {
        let thrown = forecast(odd, factor);
        let shift = thrown.value_at(0, 0, 2030.0) - plain.value_at(0, 0, 2030.0);
        let marked: Vec<_> =
            thrown.history.points.iter().filter(|point| point.is_odd).map(|point| point.time).collect();
        // Only the latest survey contradicts the one before it.
        let most = if odd == surveys.len() - 2 { 3.0 } else { 2.5 };
        assert!(shift.abs() < most && marked == [f64::from(surveys[odd].0)], "{odd} × {factor}: {shift}, {marked:?}");
        // Only a recent one is worth a place in the headline.
        assert_eq!(thrown.cautions[0].bears_on("stunting"), surveys[odd].0 >= 2011);
    }
    // A latest survey within the usual error moves the forecast only part of the way.
    for factor in [0.8, 0.9, 1.15, 1.3] {
        let shift = forecast(5, factor).value_at(0, 0, 2021.0) - plain.value_at(0, 0, 2021.0);
        assert!((0.0..0.75).contains(&(shift / (28.0 * (factor - 1.0)))), "{factor}: {shift}");
    }
}

#[test]
fn a_steep_short_fall_is_not_carried_to_zero() {
    let forecast = lines(&study("place=X&survey=2021:36&survey=2022:24&survey=2023:25&survey=2024:14"));
    assert!((12.0..20.0).contains(&forecast.value_at(0, 0, 2030.0)) && forecast.value_at(0, 0, 2045.0) > 5.0);
}

#[test]
fn a_fall_that_several_surveys_confirm_is_followed() {
    // Bali found about 20% three times, and then 10.9%, 8.0% and 7.2%.
    let forecast = lines(&study("place=Bali"));
    assert!(forecast.value_at(0, 0, 2023.0) < 8.5 && forecast.value_at(0, 0, 2029.0) < 6.5);
}

#[test]
fn two_latest_surveys_that_agree_are_a_shift_and_not_odd() {
    for (surveys, agreed) in
        [("2022:27&survey=2023:6&survey=2024:5.5", 6.0), ("2022:33&survey=2023:66&survey=2024:64", 64.0)]
    {
        let forecast = lines(&study(&format!("place=X&survey=2018:36&survey={surveys}")));
        // It is within half the largest error of them.
        assert_near(logit(forecast.value_at(0, 0, 2024.0) / 100.0), logit(agreed / 100.0), 0.2);
        assert!(forecast.history.points.iter().all(|point| !point.is_odd));
    }
}

#[test]
fn the_models_own_run_follows_the_fitted_curve() {
    let projection = lines(&study("trend=1&from=2007&times=2007,2010,2013,2016,2019,2022"));
    for (time, run) in projection.times.iter().zip(&projection.paths[0].values) {
        let curve = &projection.history.values[(time - 2007.0) as usize];
        run.iter().zip(curve).for_each(|(&run, &curve)| assert_near(run, curve, 0.01 * curve));
    }
}

#[test]
fn a_steep_long_fall_slows_near_the_level_of_a_healthy_population() {
    let forecast = lines(&study("place=X&survey=1994:38&survey=2002:22&survey=2010:12&survey=2018:6&survey=2024:3.8"));
    assert_near(forecast.value_at(0, 0, 2044.0), 2.0, 0.1);
}

#[test]
fn a_first_survey_from_long_before_the_rest_is_not_called_wrong() {
    let forecast =
        lines(&study("place=X&survey=2000:12&survey=2019:3.1&survey=2020:3.2&survey=2021:3.2&survey=2022:3.1"));
    assert!(forecast.cautions.iter().all(|caution| !caution.bears_on("stunting")));
}

#[test]
fn one_survey_starts_there_falls_at_the_usual_pace_and_has_a_wide_band() {
    let (one, many) = (lines(&study("place=X&survey=2016:32")), lines(&study(LONG_FALL)));
    assert_near(one.value_at(0, 0, 2016.0), 32.0, 1e-6);
    assert_near(logit(one.value_at(0, 0, 2022.0) / 100.0), logit(0.32) - 6.0 * 0.037, 0.01);
    let width = |of: &Projection| of.band_at(0, 0, 2022.0).map(|band| band.high - band.low).unwrap();
    assert!(width(&one) > 25.0 && width(&one) > width(&many) + 3.0);
}

#[test]
fn an_indicator_that_was_never_surveyed_is_named_and_has_no_tight_band() {
    let query = "place=X&survey=2018::9&survey=2022::8";
    let forecast = lines(&study(query));
    assert_eq!(forecast.unsurveyed, ["stunting", "severe_wasting", "overweight"]);
    let band = forecast.band_at(0, 0, 2022.0).unwrap();
    assert!(says(&forecast, "never-surveyed") && band.low < 5.0 && band.high > 50.0);
    assert_eq!(run::<Seek>(query).goal.output, "wasting");
    assert!(refusal::<Seek>(&format!("{query}&target=stunting:10")).contains("Tumbuh has no data"));
}

#[test]
fn the_equilibrium_names_the_same_unsurveyed_indicators_as_the_projection() {
    for surveys in ["survey=2018::9&survey=2022::8", "survey=2022:30", "survey=2022:30:8:2:4"] {
        for method in ["trend=1", "trend=0"] {
            let query = format!("place=X&{surveys}&{method}");
            let (spec, equilibrium) = (study(&query).spec().unwrap(), run::<Equilibrium>(&query));
            let named = spec.outputs.iter().copied().filter(|name| equilibrium.is_unsurveyed(spec, name));
            assert_eq!(named.collect::<Vec<_>>(), lines(&study(&query)).unsurveyed, "{query}");
        }
    }
}

#[test]
fn an_indicator_missing_from_the_last_survey_does_not_jump_back() {
    let earlier = "place=X&survey=2013:45:20:8&survey=2015:39:17:6.5&survey=2017:35:15:5.4";
    for method in ["trend", "constant"] {
        for (output, last) in [(0, "2020::12:4"), (1, "2020:30::4"), (3, "2020:30:12")] {
            let projection = lines(&study(&format!("{earlier}&survey={last}&method={method}")));
            let history = &projection.history;
            let surveyed = history.points.iter().rfind(|point| point.output == projection.outputs[output]).unwrap();
            let (start, curve) = (projection.value_at(0, output, 2020.0), history.values.last().unwrap()[output]);
            assert!(start < 0.97 * surveyed.modelled, "{method}, {last}: {start}");
            assert_near(start, curve, 0.1 * curve);
        }
    }
}

#[test]
fn a_survey_over_ten_years_old_is_named() {
    let place = study("place=X&survey=2012:30:8&survey=2020::7");
    assert!(place.old_survey_notice("stunting", 2023).unwrap().to_string().contains("2012, 11 years ago"));
    assert_eq!((place.old_survey_notice("stunting", 2022), place.old_survey_notice("wasting", 2023)), (None, None));
}

#[test]
fn levers_act_on_the_wasting_forecast() {
    let forecast = lines(&study(&format!("{LONG_FALL}&scenario=gamma_nw:-0.5;Prevent&scenario=phi_w:1;Treat")));
    let wasting = |scenario| forecast.value_at(scenario, 1, 2026.0);
    assert_near(logit(wasting(0) / 100.0), logit(forecast.value_at(0, 1, 2016.0) / 100.0) - 0.2, 0.05);
    assert!(wasting(1) < 0.75 * wasting(0) && wasting(2) < 0.75 * wasting(0));
}

#[test]
fn the_chance_is_the_part_of_the_band_under_the_target() {
    let forecast = lines(&study(LONG_FALL));
    let (value, band) = (forecast.value_at(0, 0, 2030.0), forecast.band_at(0, 0, 2030.0).unwrap());
    for (target, chance) in [(band.low, 0.025), (value, 0.5), (band.high, 0.975)] {
        assert_near(forecast.chance(0, 0, 2030.0, target), chance, 1e-9);
    }
}

#[test]
fn a_forecasts_rates_have_intervals_that_both_methods_agree_on() {
    let (bootstrap, profiles) = (run::<Bootstrap>("trend=1"), run::<Profiles>("trend=1"));
    assert_eq!((bootstrap.failed, bootstrap.spreads.len(), &profiles.better), (0, 4, &None));
    for (spread, profile) in bootstrap.spreads.iter().zip(&profiles.profiles) {
        let width = spread.interval.high - spread.interval.low;
        assert_near(profile.low, spread.interval.low, 0.1 * width);
        assert_near(profile.high, spread.interval.high, 0.1 * width);
    }
}

#[test]
fn a_forecast_keeps_what_is_held_and_fits_what_is_named() {
    let (plain, held) = (lines(&study("trend=1")), lines(&study("trend=1&lambda_trend=0.01")));
    let logit_in = |of: &Projection, year| logit(of.value_at(0, 0, year) / 100.0);
    assert_near(logit_in(&held, 2024.0) - logit_in(&held, 2034.0), 0.1, 0.015);
    assert!(lines(&study("trend=1&lambda_0=0.01")).value_at(0, 0, 2029.0) < plain.value_at(0, 0, 2029.0) - 4.0);
    // The paper's onset is too high for this pace, so recovery has to make up for it.
    let recovery = lines(&study("trend=1&fit=phi_s"));
    assert!(recovery.estimates[5].value > 7.0 * 0.0025 && recovery.estimates[2].value == 0.0442);
    let fall = |of: &Projection| of.value_at(0, 0, 2024.0) - of.value_at(0, 0, 2026.0);
    assert_near(fall(&recovery), fall(&plain), 0.05);
}
