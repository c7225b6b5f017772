//! The printed text of a built-in model is that model.

use tumbuh::analysis::calibration::Calibration;
use tumbuh::analysis::{Analysis, Equilibrium, Explanation, OptimalControl, Projection, Sobol};
use tumbuh::models::number::Lanes;
use tumbuh::models::{COMPARTMENTAL, typed};
use tumbuh::study::Study;
use tumbuh::table::{Cell, Table};
use tumbuh::text::Language;

use super::support::*;
use crate::support::*;

fn presets() -> impl Iterator<Item = String> {
    let specs = COMPARTMENTAL.iter().map(|model| model.spec());
    specs.flat_map(|spec| spec.presets.iter().map(|preset| format!("model={}&preset={}", spec.id, preset.name)))
}

#[track_caller]
fn assert_same<A: Analysis>(query: &str, keys: &str, tolerance: f64) {
    let compiled = A::of(&study(&format!("{query}&{keys}"))).unwrap().table();
    let Table { columns, rows } = ask::<A>(&printed(&study(query)), keys).table();
    assert_eq!((columns, rows.len()), (compiled.columns, compiled.rows.len()), "{query}");
    for pair in rows.iter().flatten().zip(compiled.rows.iter().flatten()) {
        match pair {
            (Cell::Number(typed), Cell::Number(compiled)) => {
                assert_near(*typed, *compiled, tolerance * compiled.abs().max(1.0))
            }
            (typed, compiled) => assert_eq!(typed, compiled, "{query}"),
        }
    }
}

#[test]
fn it_has_the_compiled_trajectory_equilibrium_and_sobol_indices() {
    for query in presets() {
        assert_same::<Projection>(&query, "", 1e-6);
        assert_same::<Equilibrium>(&query, "", 1e-6);
        assert_same::<Sobol>(&query, "samples=64", 1e-6);
        // The compiled models have R₀ in closed form, and the texts only by the next-generation matrix.
        assert_same::<Sobol>(&query, "samples=64&of=threshold", 1e-6);
    }
}

#[test]
fn a_batch_has_the_digits_of_single_runs() {
    let compiled = presets().chain(["trend=1".into()]).map(|query| study(&query));
    let both = compiled.flat_map(|study| [typed(&printed(&study), ""), study]);
    let forced =
        ["t", "k * t + sin(t)"].map(|rate| typed(&format!("parameter k = 0; compartment x = 1; x' = {rate} + k"), ""));
    for study in both.chain(forced) {
        let run = Calibration::of(&study).unwrap().outlook();
        let lanes = |values: &[f64]| values.iter().map(|&value| Lanes::splat(value)).collect::<Vec<_>>();
        let (mut single, parameters) = (lanes(&run.state), lanes(&run.parameters));
        let (mut batch, piece) = (single.repeat(3), &run.pieces(run.start, run.start + 1.0)[0]);
        run.model.advance(piece, 50, &mut single, &parameters);
        run.model.advance_batch(piece, 50, &mut batch, &parameters.repeat(3));
        assert_eq!(batch, single.repeat(3), "{}", study.model);
    }
}

#[test]
fn a_batch_leaves_out_the_time_only_where_no_run_needs_it() {
    // Each rate comes with its integral over two years, where k is 0 and where it is 1.
    for (rate, gains) in
        [("k * t", [0.0, 2.0]), ("k * t + t * t", [8.0 / 3.0, 14.0 / 3.0]), ("(k + 1) * t", [2.0, 4.0])]
    {
        let study = typed(&format!("parameter k = 0; compartment x = 0; x' = {rate}"), "");
        let run = Calibration::of(&study).unwrap().outlook();
        for last in [0, 1] {
            let (mut batch, values) = ([Lanes::ZERO; 2], [Lanes::ZERO, Lanes::from([0.0, 0.0, 0.0, last as f64])]);
            run.model.advance_batch(&run.pieces(0.0, 2.0)[0], 8, &mut batch, &values);
            assert_near(batch[0].to_array()[0], gains[0], 1e-12);
            assert_near(batch[1].to_array()[3], gains[last], 1e-12);
        }
    }
}

#[test]
fn it_has_the_compiled_optimal_control() {
    for query in ["preset=published", "model=tb-stunting"] {
        assert_same::<OptimalControl>(query, "", 1e-6);
    }
}

#[test]
fn it_keeps_switches_and_sliders() {
    for query in
        ["preset=published&equations=printed&phi_w=0.4", "model=bsir&steps=monthly", "model=bsir&exits=0&until=3"]
    {
        assert_same::<Projection>(query, "", 1e-6);
    }
}

#[test]
fn a_places_text_carries_its_forecast_on() {
    for query in ["trend=1", "place=Aceh&future.phi_s=0.05", "place=X&survey=2009:61:19", "place=Bali&method=level"] {
        let (forecast, text) = (lines(&study(query)), printed(&study(query)));
        assert_close(
            &outputs_at(&text, 2040.0),
            &(0..6).map(|output| forecast.value_at(0, output, 2040.0)).collect::<Vec<_>>(),
            2e-5,
        );
    }
}

#[test]
fn it_is_written_in_the_readers_language_and_has_no_warnings() {
    for (query, language) in presets().flat_map(|query| Language::ALL.map(|language| (query.clone(), language))) {
        let compiled = study(&query);
        let text = Explanation::of(&compiled).unwrap().model_text(&compiled, &|message| language.say(message)).unwrap();
        assert_eq!(typed::outline(&text).unwrap().warnings, []);
        let label = |study: &Study| study.spec().map(|spec| language.say(&spec.term(spec.charted[0])));
        assert_eq!(label(&Study::of_text(&text).unwrap()), label(&compiled));
    }
}
