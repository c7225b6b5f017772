//! Small samples, routine weighing, and populations that change.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, Comparison};
use tumbuh::data::bundled;
use tumbuh::study::{Study, goals};

use crate::support::*;

fn level_after(last: &str) -> f64 {
    lines(&study(&format!("place=X&survey=2020:30&survey=2022:28&survey=2024:{last}"))).value_at(0, 0, 2024.0)
}

#[test]
fn a_small_sample_moves_the_forecast_less_and_a_large_one_as_much_as_ever() {
    let [unknown, large, small, tiny] = ["18", "18::::::5000", "18::::::100", "18::::::15"].map(level_after);
    assert_eq!(unknown, large);
    assert!(large + 0.5 < small && small + 0.5 < tiny && tiny < 28.0, "{large} {small} {tiny}");
}

#[test]
fn the_weights_match_a_gaussian_process() {
    // These are from tests/reference/smoothing.py.
    let surveys = "survey=2000:44&survey=2005:43::::::60&survey=2010:27&survey=2012:25&survey=2016:23::::::400&survey=2020:22::::::50";
    assert_near(lines(&study(&format!("place=X&{surveys}"))).value_at(0, 0, 2020.0), 20.5543, 0.001);
}

#[test]
fn no_case_among_a_few_children_is_not_taken_for_none_at_all() {
    let forecast = lines(&study("place=X&survey=2024:0:0:0:::r:12"));
    let band = forecast.band_at(0, 0, 2024.0).unwrap();
    // Clopper and Pearson's upper limit for 0 of 12 is 26.5%.
    assert!(band.low < 1.0 && (20.0..50.0).contains(&band.high), "{band:?}");
    let places = vec![study("place=X&survey=2024:9:::::r").own_place()];
    assert!(says(&Comparison::of(&Study { places, ..Study::default() }).unwrap(), "compare-routine"));
    assert!(says(&forecast, "surveys-routine") && says(&forecast, "surveys-small"));
}

#[test]
fn the_global_target_allows_for_a_changing_number_of_children() {
    let target = |query: &str| {
        goals::next(&study(&format!("place=X&survey=2012:30&{query}")), "stunting", 2024.0).unwrap().value
    };
    // 40% fewer than 300 are 180, which is 15% of 1,200.
    assert_eq!(
        ["", "populations=2012:1000,2030:1200", "populations=2012:1000,2030:1200&population=9"].map(target),
        [18.0, 15.0, 18.0]
    );
}

#[test]
fn a_comparison_gives_each_place_the_chance_in_its_own_projection() {
    let comparison = Comparison::of(&study("map=chance")).unwrap();
    for (standing, place) in comparison.standings.iter().zip(bundled::PROVINCES.iter()) {
        let own = lines(&Study::default().at_place(place)).chance(0, 0, 2029.0, 14.2);
        assert_near(comparison.table().number(&[&place.name], "chance"), own.unwrap(), 1e-6);
        assert_eq!(standing.chance > Some(0.5), standing.gap() < Some(0.0));
    }
    assert!(run::<Comparison>("method=constant").standings.iter().all(|standing| standing.chance.is_none()));
}

#[test]
fn links_with_samples_populations_and_maps_open_as_they_were_written() {
    assert_links_open_as_written(include_str!("../samples/measured/links.txt"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn fewer_children_never_give_a_narrower_band(share in 0.1..0.5, children in 20_u32..1000) {
        let width = |measured: u32| {
            let band = lines(&study(&format!("place=X&survey=2024:{}::::::{measured}", 100.0 * share))).band_at(0, 0, 2029.0).unwrap();
            band.high - band.low
        };
        prop_assert!(width(children) > width(2 * children));
    }
}
