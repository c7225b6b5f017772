//! Solves the cohort's preset `calibrated`, and prints its values: `cargo run --example calibrate_cohort`.
//!
//! Each age band's onset and worsening are scaled until children who are born into the simulation are stunted,
//! and severely stunted, as often as those who start in it.

use tumbuh::analysis::setup::given_values;
use tumbuh::analysis::{Analysis, Cohort};
use tumbuh::message::Result;
use tumbuh::models::child_cohort::{EXIT_AGE, SPEC, StartOdds, band};
use tumbuh::study::Study;
use tumbuh::table::round_significant;

const BANDS: [&str; 6] = ["0_5", "6_11", "12_23", "24_35", "36_47", "48_59"];
const ROUNDS: usize = 60;

fn main() -> Result<()> {
    let mut study = Study::from_query("model=child-cohort&preset=published&scenario=none&children=300000&times=60")?;
    let (_, values, _) = given_values(&study)?;
    let wanted = StartOdds::new(&values).prevalence;
    let wanted_severe = (0..EXIT_AGE).map(|age| wanted[band(age)].1).sum::<f64>() / EXIT_AGE as f64;
    for name in BANDS.iter().flat_map(|ages| [format!("onset_{ages}"), format!("progression_{ages}")]) {
        let value = values[SPEC.parameter(&name)?];
        study.held.insert(name, value);
    }
    for _ in 0..ROUNDS {
        let found = Cohort::of(&study)?.projection.paths.remove(0).values.remove(0);
        // The source's pattern of worsening over the ages is kept, so one factor serves them all.
        let worsening = damped(wanted_severe / (found[SPEC.output("severe_stunting")?] / 100.0));
        for (ages, (stunted, _)) in BANDS.iter().zip(wanted) {
            let onset = damped(stunted / (found[SPEC.output(&format!("stunting_{ages}"))?] / 100.0));
            scale(&mut study, &format!("onset_{ages}"), onset)?;
            scale(&mut study, &format!("progression_{ages}"), worsening)?;
        }
    }
    for (name, value) in &study.held {
        println!("(\"{name}\", {}),", round_significant(*value, 3));
    }
    Ok(())
}

/// The bands feed one another, so a long stride in one would overshoot in the next.
fn damped(factor: f64) -> f64 {
    factor.clamp(0.8, 1.25)
}

fn scale(study: &mut Study, name: &str, factor: f64) -> Result<()> {
    let limit = SPEC.parameters[SPEC.parameter(name)?].limits.1;
    study.held.entry(name.into()).and_modify(|value| *value = (*value * factor).min(limit));
    Ok(())
}
