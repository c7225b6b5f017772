//! Fits to surveys, however few, and to a user's series.

use proptest::prelude::*;
use tumbuh::analysis::calibration::Status;
use tumbuh::analysis::{Analysis, Comparison, Fit, Projection};
use tumbuh::data::bundled;
use tumbuh::study::{Method, Observation, Study};

use crate::support::*;

fn statuses(fit: &Fit) -> Vec<Status> {
    fit.estimates[..3].iter().map(|estimate| estimate.status).collect()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn recovers_known_rates_despite_gaps(rates in [0.005..0.2, 0.005..0.3, 0.005..0.3], gap in 1_usize..4) {
        let mut study = synthetic(rates, &[2010, 2012, 2015, 2016, 2020]);
        (study.surveys[gap].severe_wasting, study.surveys[gap % 3 + 1].stunting) = (None, None);
        let fit = Fit::of(&study).unwrap();
        for (estimate, truth) in fit.estimates.iter().zip(rates) {
            prop_assert!((estimate.value / truth - 1.0).abs() < 1e-4, "{estimate:?} for {truth}");
        }
    }
}

#[test]
fn a_rate_on_its_bound_is_reported() {
    // Faster than turning five can explain.
    let fit = run::<Fit>("place=X&survey=2020:40&survey=2021:20&survey=2022:10");
    assert_eq!((fit.estimates[2].value, fit.estimates[2].status), (0.0, Status::AtBound));
    assert!(says(&fit, "fit-at-bound"));
}

#[test]
fn what_no_survey_informs_is_borrowed() {
    let stunting_alone = run::<Fit>("place=X&survey=2018:30&survey=2022:25");
    assert_eq!(statuses(&stunting_alone), [Status::Borrowed, Status::Borrowed, Status::Fitted]);
    assert_eq!(stunting_alone.estimates[0].value, 0.0219);
    assert!(says(&stunting_alone, "fit-too-few") && says(&stunting_alone, "start-borrowed-from-paper"));

    let single = run::<Projection>("place=X&survey=2022:25&method=constant");
    assert_eq!((single.start, single.paths[0].values[0][0], single.end()), (2022.0, 25.0, 2045.0));
    assert!(says(&single, "parameter-borrowed"));
}

#[test]
fn wasting_under_the_floor_lowers_lbw_share() {
    let fit = run::<Fit>("place=X&survey=2010:12:1.0:::15&survey=2015:10:0.9:::15&survey=2020:9:1.0:::15");
    assert!(says(&fit, "lbw-share-lowered"));
    assert!(fit.history.mean_error("wasting").unwrap() < 0.1);
}

#[test]
fn a_held_parameter_is_not_fitted_and_a_what_if_is_not_seen() {
    let (plain, held, what_if) = (run::<Fit>(""), run::<Fit>("lambda_0=0.03"), run::<Fit>("future.phi_w=1"));
    assert_eq!((held.estimates[2].value, held.estimates[2].status), (0.03, Status::Held));
    assert_eq!(plain.estimates, what_if.estimates);
    assert!(lines(&study("future.phi_w=1")).value_at(0, 1, 2030.0) < lines(&study("")).value_at(0, 1, 2030.0) / 2.0);
}

#[test]
fn the_window_and_left_out_surveys_bound_the_fit() {
    let years = |query| {
        run::<Fit>(query)
            .history
            .points
            .iter()
            .filter(|point| point.output == "stunting")
            .map(|point| point.time)
            .collect::<Vec<_>>()
    };
    assert_eq!(years(""), [2017.0, 2018.0, 2019.0, 2021.0, 2022.0, 2023.0, 2024.0]);
    assert_eq!(years("from=2018&to=2023&skip=2019,2022"), [2018.0, 2021.0, 2023.0]);
    assert!(refusal::<Fit>("from=2030").contains("no survey"));
}

#[test]
fn papuas_new_boundary_is_not_fitted_as_a_change() {
    for place in ["Papua", "Papua Barat"] {
        let fit = run::<Fit>(&format!("place={place}&from=2016"));
        assert!(says(&fit, "boundary-changed") && fit.history.points.iter().all(|point| point.time == 2023.0));
        assert_eq!(run::<Fit>(&format!("place={place}&to=2022")).estimates[2].status, Status::Fitted);
    }
}

#[test]
fn every_bundled_place_is_projected_as_it_is_alone() {
    assert_eq!((bundled::NATIONAL.len(), bundled::PROVINCES.len()), (2, 38));
    for method in Method::ALL {
        let settings = Study::default().with_method(method);
        let comparison = Comparison::of(&settings).unwrap();
        for (standing, place) in comparison.standings.iter().zip(bundled::PROVINCES.iter()) {
            assert_near(standing.value(), lines(&settings.at_place(place)).value_at(0, 0, 2029.0), 1e-6);
            assert_eq!(standing.target, Some(14.2));
        }
    }
}

#[test]
fn any_model_can_be_fitted_to_a_series() {
    for (model, parameter, truth, output, times) in [
        ("tb-stunting", "beta", 0.00004, "i_a", "1,3,6,10"),
        ("bsir", "beta", 1.7, "s", "1,2,4"),
        ("mother-toddler", "beta", 0.0014, "in_t", "20,60,120"),
    ] {
        let made = run::<Projection>(&format!("model={model}&{parameter}={truth}&times={times}"));
        let mut study = study(&format!("model={model}&fit={parameter}"));
        let at = study.spec().unwrap().output(output).unwrap();
        study.series = made
            .times
            .iter()
            .zip(&made.paths[0].values)
            .map(|(&time, values)| Observation { time, output: output.into(), value: values[at] })
            .collect();
        assert_near(Fit::of(&study).unwrap().table().number(&[parameter], "estimate"), truth, 1e-4 * truth);
    }
}
