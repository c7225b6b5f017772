//! A run with its rates held still, which is what can come to rest.

use crate::message;
use crate::message::{Message, Result, ids};
use crate::solve::threshold::threshold;
use crate::solve::{Run, adaptive};
use crate::table::round_significant;

pub struct Resting {
    /// The approach to an equilibrium starts from this run.
    pub run: Run,
    /// This is what rests: the run from where its rates no longer change.
    pub lasting: Run,
    pub has_switched: bool,
}

/// Holds a run's parameters as they are at its start, with no trend.
pub fn held_still(mut run: Run, notices: &mut Vec<Message>) -> Run {
    (run.parameters, run.curves) = (run.parameters_at(run.start), Vec::new());
    let mut had_a_trend = false;
    for (value, parameter) in run.parameters.iter_mut().zip(run.model.spec().parameters) {
        if parameter.is_trend {
            had_a_trend |= std::mem::take(value) != 0.0;
        }
    }
    notices.extend(had_a_trend.then(|| message!(ids::EQUILIBRIUM_FROZEN)));
    run
}

/// Gives the starting population under the rates that last. Its R₀ is the one that speaks of the equilibria.
pub fn with_lasting_rates(run: &Run) -> Run {
    Run { start: run.end_of_switching().unwrap_or(run.start), ..run.clone() }
}

/// Gives both values where a switch in time changes the threshold number for good.
pub fn about_a_switched_threshold(run: &Run) -> Option<Message> {
    let rounded = |run: &Run| threshold(run).ok().map(|value| round_significant(value, 4));
    let (first, last) = (rounded(run)?, rounded(&with_lasting_rates(run))?);
    (first != last).then(|| message!(ids::THRESHOLD_SWITCHED, first = first, last = last))
}

impl Resting {
    /// `run` has been [`held_still`], and is projected as far as `until`.
    pub fn of(run: Run, until: f64, notices: &mut Vec<Message>) -> Result<Self> {
        let Some(start) = run.end_of_switching() else {
            notices.extend(run.varies_with_time(until).then(|| message!(ids::EQUILIBRIUM_TIMELESS)));
            return Ok(Self { run: run.frozen(), lasting: run.frozen(), has_switched: false });
        };
        notices.push(message!(ids::EQUILIBRIUM_AFTER_SWITCHES));
        let lasting = Run { start, state: adaptive::states(&run, &[start])?.remove(0), ..run.clone() };
        Ok(Self { run, lasting, has_switched: true })
    }
}
