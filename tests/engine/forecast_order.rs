//! A higher latest survey never lowers the forecast, or raises the chance of meeting a target.

use proptest::collection::vec;
use proptest::prelude::*;
use tumbuh::analysis::Projection;
use tumbuh::data::{Indicator, Survey};
use tumbuh::study::Study;

use crate::support::*;

/// The solver's own error, in points.
const NOISE: f64 = 1e-4;
/// A place alone, and districts of provinces whose stunting is low, is high, and has only been surveyed twice.
const PLACES: [&str; 5] = ["X", "X", "Kota Denpasar", "Kabupaten Sumba Timur", "Kabupaten Mimika"];
/// Each indicator's name, and the most that is generated for it. Severe wasting is a percentage of all wasting.
const INDICATORS: [(&str, f64); 4] =
    [("stunting", 70.0), ("wasting", 30.0), ("severe_wasting", 70.0), ("overweight", 25.0)];

fn percent() -> impl Strategy<Value = f64> {
    prop_oneof![1 => Just(0.0), 2 => 0.0..0.1, 12 => 0.0..1.0]
}

/// Years since the survey before, each indicator's part of its most, and the children measured.
type Draw = (i32, [f64; 4], Option<u32>);

fn draws() -> impl Strategy<Value = Vec<Draw>> {
    let parts = || [percent(), percent(), percent(), percent()];
    let wild = || vec((1..7, parts(), prop::option::weighted(0.2, 10_u32..2000)), 1..8);
    // Real series stay near one level, and only there is the latest survey no surprise.
    let calm = (wild(), parts()).prop_map(|(draws, usual)| {
        let near = |(gap, parts, measured): Draw| {
            (gap, std::array::from_fn(|at| usual[at] * (0.7 + 0.3 * parts[at])), measured)
        };
        draws.into_iter().map(near).collect()
    });
    prop_oneof![wild(), calm]
}

fn surveys(draws: &[Draw], last_year: i32) -> Vec<Survey> {
    let mut year = last_year - draws.iter().map(|draw| draw.0).sum::<i32>();
    let survey = |&(gap, parts, measured): &Draw| {
        year += gap;
        let [stunting, wasting, severe, overweight] = std::array::from_fn(|at| parts[at] * INDICATORS[at].1);
        let (severe_wasting, overweight) = (Some(severe / 100.0 * wasting), Some(overweight));
        Survey {
            year,
            stunting: Some(stunting),
            wasting: Some(wasting),
            severe_wasting,
            overweight,
            measured,
            ..Survey::default()
        }
    };
    draws.iter().map(survey).collect()
}

fn forecast(place: &str, method: &str, surveys: Vec<Survey>) -> Projection {
    lines(&Study { place: place.into(), surveys, ..study(&format!("method={method}")) })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_higher_latest_survey_never_gives_a_better_outlook(
        mut draws in draws(),
        (place, indicator) in (prop::sample::select(&PLACES[..]), 0..INDICATORS.len()),
        rise in prop_oneof![0.0..0.03, 0.0..1.0],
        (last_year, method) in (2015..=2026, prop::sample::select(&["trend", "trend", "level"][..])),
    ) {
        let lower = surveys(&draws, last_year);
        let latest = &mut draws.last_mut().unwrap().1[indicator];
        *latest += rise * (1.0 - *latest);
        let mut higher = surveys(&draws, last_year);
        let name = INDICATORS[indicator].0;
        if Indicator::named(name) == Some(Indicator::Wasting) {
            higher.last_mut().unwrap().severe_wasting = lower.last().unwrap().severe_wasting;
        }
        let [lower, higher] = [lower, higher].map(|surveys| forecast(place, method, surveys));
        let output = lower.outputs.iter().position(|output| output == name).unwrap();
        for year in [f64::from(last_year), 2027.0, 2030.0, 2037.0, 2045.0] {
            let [low, high] = [&lower, &higher].map(|of| of.value_at(0, output, year));
            prop_assert!(high >= low - NOISE, "{name} in {year} fell from {low} to {high}");
            for target in [0.5, 2.0, 5.0, 14.2, 30.0, 50.0] {
                let [before, after] = [&lower, &higher].map(|of| of.chance(0, output, year, target).unwrap());
                prop_assert!(after <= before + NOISE, "{name} of {target} in {year}: from {before} to {after}");
            }
        }
    }

    #[test]
    fn a_start_that_is_far_from_the_latest_survey_is_always_explained(
        draws in draws(),
        place in prop::sample::select(&PLACES[..]),
    ) {
        let surveys = surveys(&draws, 2024);
        let (surveyed, forecast) = (surveys.last().unwrap().stunting.unwrap(), forecast(place, "trend", surveys));
        let is_explained = forecast.cautions.iter().any(|caution| {
            caution.bears_on("stunting") && caution.message.id == "forecast-starts-apart"
        });
        let apart = (forecast.value_at(0, 0, 2024.0) - surveyed).abs();
        prop_assert!(if is_explained { apart > 1.95 } else { apart <= 2.0 + NOISE }, "{apart}");
    }
}

fn of_surveys(surveys: &str) -> Projection {
    lines(&study(&format!("place=X{}", surveys.split(' ').map(|one| format!("&survey={one}")).collect::<String>())))
}

#[test]
fn a_latest_survey_far_from_the_others_is_followed_and_asked_about() {
    for (surveys, least) in [("2010:25 2013:25 2016:25 2023:45", 30.0), ("2019:5 2024:40", 20.0)] {
        let forecast = of_surveys(surveys);
        assert!(forecast.value_at(0, 0, 2030.0) > least, "{surveys}");
    }
    let [usual, mistyped] = ["28", "2.8"].map(|latest| of_surveys(&format!("2015:33 2018:31 2021:30 2024:{latest}")));
    assert!(mistyped.value_at(0, 0, 2024.0) < 5.0 && says(&mistyped, "survey-mistyped") && usual.cautions.is_empty());
    // The band reaches back towards the earlier surveys.
    assert!(mistyped.band_at(0, 0, 2025.0).unwrap().high > 15.0);
}

#[test]
fn a_rising_place_has_a_worse_outlook_than_a_falling_one_and_a_straight_line_is_not_odd() {
    let [rising, falling] = ["2012:10 2016:15 2020:20 2024:25", "2012:30 2016:25 2020:20 2024:14"].map(of_surveys);
    assert!(rising.value_at(0, 0, 2030.0) > falling.value_at(0, 0, 2030.0) + 5.0);
    assert!([&rising, &falling].iter().all(|of| of.history.points.iter().all(|point| !point.is_odd)));
    assert!(says(&rising, "forecast-against-rise"));
    let [rising, falling] = ["2021:10 2022:15 2023:20 2024:25", "2021:30 2022:25 2023:20 2024:14"].map(of_surveys);
    assert!(rising.value_at(0, 0, 2030.0) > falling.value_at(0, 0, 2030.0) + 1.0);
}

#[test]
fn a_survey_that_found_no_case_does_not_pull_the_forecast_to_nothing() {
    // Australia's, in the Joint Child Malnutrition Estimates.
    let forecast = of_surveys("1996:0:0 2007:2:0");
    assert!(forecast.value_at(0, 0, 2030.0) > 1.0 && forecast.value_at(0, 1, 2030.0) > 0.3);
}
