//! Solves the onsets of the cohort's preset `calibrated`, and prints them: `cargo run --example calibrate_cohort`.
//!
//! Each age band's onset is moved until children who are born into the simulation are stunted as often as those who
//! start in it.

use tumbuh::analysis::setup::given_values;
use tumbuh::analysis::{Analysis, Cohort};
use tumbuh::message::Result;
use tumbuh::models::child_cohort::{SPEC, StartOdds};
use tumbuh::study::Study;

const BANDS: [&str; 6] = ["0_5", "6_11", "12_23", "24_35", "36_47", "48_59"];
const ROUNDS: usize = 60;
/// An onset moves by this much for a whole share of error. The bands feed one another, so more would overshoot.
const GAIN: f64 = 1.0;

fn main() -> Result<()> {
    let mut study = Study::from_query("model=child-cohort&scenario=none&children=600000&times=60")?;
    let (_, values, _) = given_values(&study)?;
    for _ in 0..ROUNDS {
        let found = Cohort::of(&study)?.projection.paths.remove(0).values.remove(0);
        for (ages, (wanted, _)) in BANDS.iter().zip(StartOdds::new(&values).prevalence) {
            let (name, stunted) = (format!("onset_{ages}"), found[SPEC.output(&format!("stunting_{ages}"))?] / 100.0);
            let preset = values[SPEC.parameter(&name)?];
            let onset = study.held.entry(name).or_insert(preset);
            *onset = (*onset + GAIN * (wanted - stunted)).max(0.0);
        }
    }
    for ages in BANDS {
        println!("(\"onset_{ages}\", {:.3}),", study.held[&format!("onset_{ages}")]);
    }
    Ok(())
}
