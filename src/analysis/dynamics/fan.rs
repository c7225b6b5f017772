//! How does a run change along one parameter?

use super::resting::held_still;
use super::swept::Swept;
use crate::analysis::outlook::Trajectories;
use crate::analysis::outlook::trajectories::Line;
use crate::fitting::Calibration;
use crate::message;
use crate::message::{Result, ids};
use crate::solve::adaptive;
use crate::study::Study;
use crate::table::round_significant;

const STEPS: usize = 5;

impl Trajectories {
    /// Returns the trajectories of every output at six values across the range of the study's [`Sweep`](super::Sweep).
    ///
    /// The runs have no trend, like the sweep's equilibria. A value at which the run fails is left out, and a notice names it.
    pub fn fan(study: &Study) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (swept, spec) = (Swept::of(study, &calibration)?, calibration.setup.spec());
        let (mut lines, mut failures, mut notices) = (Vec::new(), Vec::new(), Vec::new());
        let still = held_still(calibration.outlook(), &mut notices);
        for value in swept.values(STEPS) {
            let run = swept.run_at(&still, value);
            let label = swept.written(round_significant(value, if swept.is_logarithmic { 3 } else { 6 }));
            match adaptive::trajectory(&run, &[calibration.setup.until]) {
                Ok(_) => lines.push(Line { name: value.to_string(), label, run }),
                Err(cause) => failures.push(message!(ids::SWEEP_RUN_FAILED, value = label, cause = cause)),
            }
        }
        if lines.is_empty() {
            return Err(failures.remove(0));
        }
        let mut study = Study { scenarios: Some(Vec::new()), times: Vec::new(), ..study.clone() };
        study.options_mut().set_outputs(spec.outputs.iter().map(|&name| name.into()).collect());
        let mut fan = Self::of_lines(&study, &calibration, lines)?;
        fan.projection.notices.extend(notices.into_iter().chain(failures));
        Ok(fan)
    }
}
