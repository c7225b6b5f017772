//! What holds for any values.

use proptest::collection::vec;
use proptest::prelude::*;
use tumbuh::analysis::calibration::Calibration;
use tumbuh::analysis::experiment::Experiment;
use tumbuh::analysis::*;
use tumbuh::models::{self, COMPARTMENTAL, Parameter, Spec};
use tumbuh::solve::adaptive;
use tumbuh::study::Study;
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

fn assert_sound<A: Analysis>(study: &Study) {
    let name = std::any::type_name::<A>();
    match A::of(study) {
        Ok(answer) => {
            let is_sound = |cell: &Cell| !matches!(cell, Cell::Number(number) if !number.is_finite());
            assert!(answer.table().rows.iter().flatten().all(is_sound), "{name}");
            // JSON has no NaN, so one would not get from the worker to the page.
            assert!(wire::decode::<A>(&wire::encode(&answer)).is_ok(), "{name}");
            answer.notices().iter().for_each(|notice| assert!(!notice.to_string().contains('⟦'), "{notice:?}"));
        }
        Err(cause) => assert!(!cause.to_string().contains('⟦'), "{cause:?}"),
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
        if spec.has_compartments() {
            assert_sound::<Futures>(&study);
            assert_sound::<Explanation>(&study);
            assert_sound::<Local>(&study);
            assert_sound::<Sobol>(&study);
            assert_sound::<Prcc>(&study);
            assert_sound::<Equilibrium>(&study);
            assert_sound::<Thresholds>(&study);
            assert_sound::<Seek>(&study);
            assert_sound::<OptimalControl>(&study);
        } else {
            assert_sound::<Cohort>(&study);
        }
    }

    #[test]
    fn any_surveys_are_fitted_or_explained(
        figures in vec([figure(60.0), figure(30.0), figure(1.0), figure(100.0)], 1..6),
        trend: bool,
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
            trend,
            samples: Some(20),
            ..Study::default()
        };
        assert_sound::<Sketch>(&study);
        assert_sound::<Fit>(&study);
        assert_sound::<Bootstrap>(&study);
    }
}
