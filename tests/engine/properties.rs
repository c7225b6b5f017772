//! What holds for any values.

use proptest::collection::vec;
use proptest::prelude::*;
use tumbuh::analysis::calibration::Calibration;
use tumbuh::analysis::experiment::Experiment;
use tumbuh::analysis::*;
use tumbuh::models::{self, COMPARTMENTAL, Parameter, Spec};
use tumbuh::solve::adaptive;
use tumbuh::study::{Method, Study};
use tumbuh::table::Cell;
use tumbuh::wire;

use crate::support::*;

/// A place in each parameter's range, often at its very ends.
fn positions() -> impl Strategy<Value = Vec<f64>> {
    vec(prop_oneof![1 => Just(0.0), 1 => Just(1.0), 8 => 0.0..1.0], 64)
}

fn figure(most: f64) -> impl Strategy<Value = Option<f64>> {
    prop_oneof![2 => Just(None), 1 => Just(Some(0.0)), 1 => Just(Some(most)), 6 => (0.0..most).prop_map(Some)]
}

fn study_at(spec: &Spec, positions: &[f64], range: fn(&Parameter) -> (f64, f64)) -> Study {
    let value = |(parameter, position): (&Parameter, &f64)| {
        let (low, high) = range(parameter);
        let value = (low + position * (high - low)).min(high);
        (parameter.name.to_owned(), if parameter.options().is_some() { value.round() } else { value })
    };
    Study {
        model: spec.id.into(),
        preset: Some(spec.presets[0].name.into()),
        held: spec.parameters.iter().zip(positions).map(value).collect(),
        ..Study::default()
    }
}

/// The switches, whose other settings leave the usual theory, at their defaults.
fn plain(mut study: Study) -> Study {
    study.held.retain(|name, _| !["equations", "exits", "steps"].contains(&name.as_str()));
    study
}

/// It gives a sound answer, or refuses for one of the `allowed` causes.
fn assert_sound<A: Analysis>(study: &Study, allowed: &[&str]) {
    let name = std::any::type_name::<A>();
    match A::of(study) {
        Ok(answer) => {
            let is_sound = |cell: &Cell| !matches!(cell, Cell::Number(number) if !number.is_finite());
            assert!(answer.table().rows.iter().flatten().all(is_sound), "{name}");
            // JSON has no NaN, so one would not get from the worker to the page.
            assert!(wire::decode::<A>(&wire::encode(&answer)).is_ok(), "{name}");
            answer.notices().iter().for_each(|notice| assert!(!notice.to_string().contains('⟦'), "{notice:?}"));
        }
        Err(cause) => {
            assert!(allowed.contains(&cause.id.as_str()) && !cause.to_string().contains('⟦'), "{name}: {cause:?}")
        }
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn shares_stay_shares(positions in positions()) {
        let study = plain(study_at(COMPARTMENTAL[0].spec(), &positions, |parameter| parameter.limits));
        for state in
            adaptive::states(&Calibration::of(&study).unwrap().outlook(), &[2024.1, 2025.0, 2030.0, 2045.0]).unwrap()
        {
            prop_assert!(state.iter().all(|share| (-1e-9..=1.0 + 1e-9).contains(share)), "{state:?}");
            prop_assert!((state[..4].iter().sum::<f64>() - 1.0).abs() < 1e-8, "{state:?}");
        }
    }

    #[test]
    fn lanes_agree_with_the_adaptive_solver(
        model in 0..COMPARTMENTAL.len(),
        positions in positions(),
        point in vec(0.0..1.0, 12),
    ) {
        let spec = COMPARTMENTAL[model].spec();
        // A hundred days of a stiff model are as many steps as the others' whole runs.
        let at = spec.presets[0].until.min(spec.presets[0].start.0 + 100.0);
        let experiment =
            Experiment::new(&Study { at: Some(at), ..plain(study_at(spec, &positions, |parameter| parameter.slider)) })
                .unwrap();
        let ensemble = experiment.ensemble().unwrap();
        let run = ensemble.run_at(&point);
        let accurate = run.model.outputs_of(&adaptive::states(&run, &[at]).unwrap()[0]);
        let size = accurate.iter().copied().fold(0.0, f64::max);
        for (lane, accurate) in ensemble.responses_at(&[point])[0].iter().zip(accurate) {
            prop_assert!((lane - accurate).abs() <= 1e-3 * accurate.abs() + 1e-6 * size, "{lane} against {accurate}");
        }
    }

    #[test]
    fn the_next_generation_matrix_gives_the_closed_form(
        model in 1..COMPARTMENTAL.len(),
        positions in vec(0.02..0.98, 64),
    ) {
        let run =
            Calibration::of(&plain(study_at(COMPARTMENTAL[model].spec(), &positions, |parameter| parameter.slider)))
                .unwrap()
                .outlook();
        let (numeric, closed) = (rest::threshold(&run).unwrap(), run.model.threshold(&run.state, &run.parameters));
        prop_assert!((numeric / closed - 1.0).abs() < 1e-8, "{numeric} against {closed}");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_model_answers_or_says_why_not(
        model in 0..models::specs().count(),
        positions in positions(),
        is_extreme: bool,
    ) {
        let spec = models::specs().nth(model).unwrap();
        let study = study_at(
            spec,
            &positions,
            if is_extreme { |parameter| parameter.limits } else { |parameter| parameter.slider },
        );
        // Short and small, so that stiff values take little time.
        let soon = Some(spec.presets[0].start.0 + 2.0);
        let study = Study { samples: Some(64), children: Some(600), until: soon, at: soon, by: soon, ..study };
        // Only monthly steps can overshoot zero, only the printed equations gain children without end, and only
        // values far past the sliders can be too fast to follow.
        let mut runs = if study.held.get("steps") == Some(&1.0) { vec!["solver-negative", "solver-explodes"] } else { vec![] };
        runs.extend((is_extreme && study.held.get("equations") == Some(&1.0)).then_some("solver-explodes"));
        runs.extend(is_extreme.then_some("solver-too-fast"));
        let or = |more: &[&'static str]| [&runs[..], more].concat();
        // A threshold divides by rates, and a control by its cost, so a zero among them leaves no answer.
        let has_zero = spec.parameters.iter().any(|of| of.options().is_none() && study.held[of.name] == 0.0)
            || study.held.get("exits") == Some(&0.0);
        let if_zero = |causes: &[&'static str]| or(if has_zero { causes } else { &[] });
        if spec.has_compartments() {
            assert_sound::<Futures>(&study, &runs);
            assert_sound::<Explanation>(&study, &runs);
            assert_sound::<Local>(&study, &runs);
            assert_sound::<Sobol>(&study, &runs);
            assert_sound::<Prcc>(&study, &runs);
            assert_sound::<Seek>(&study, &runs);
            assert_sound::<Equilibrium>(&study, &if_zero(&["no-equilibrium", "no-equilibrium-because", "no-threshold"]));
            assert_sound::<Thresholds>(&study, &if_zero(&["no-threshold", "no-elasticity"]));
            let controls = if spec.steering.is_some() { if_zero(&["out-of-range"]) } else { vec!["no-controls"] };
            assert_sound::<OptimalControl>(&study, &controls);
        } else {
            assert_sound::<Cohort>(&study, &[]);
        }
    }

    #[test]
    fn any_surveys_are_fitted_or_explained(
        figures in vec([figure(60.0), figure(30.0), figure(1.0), figure(100.0)], 1..6),
        method in prop::sample::select(&Method::ALL[..]),
    ) {
        let survey =
            |(at, &[stunting, wasting, part, low_birth_weight]): (usize, &[Option<f64>; 4])| tumbuh::data::Survey {
                year: 2005 + 3 * at as i32,
                stunting,
                wasting,
                severe_wasting: part.map(|part| part * wasting.unwrap_or(3.0)),
                low_birth_weight,
                ..Default::default()
            };
        let study = Study {
            surveys: figures.iter().enumerate().map(survey).collect(),
            place: "X".into(),
            samples: Some(20),
            ..Study::default().with_method(method)
        };
        let usable = study.surveys.iter().filter(|survey| survey.measures_undernutrition()).count();
        let allowed: &[_] = if usable == 0 { &["no-surveys"] } else { &[] };
        assert_sound::<Sketch>(&study, allowed);
        assert_sound::<Fit>(&study, allowed);
        let is_too_short = usable == 1 && method != Method::Trend;
        assert_sound::<Bootstrap>(&study, if is_too_short { &["nothing-fitted-one-survey"] } else { allowed });
    }
}
