//! The goal that an analysis works towards.

use crate::fitting::Calibration;
use crate::message::{Result, ids};
use crate::solve::adaptive;
use crate::study::goals::{self, Goal, Kind};
use crate::study::{Method, Study};
use crate::{limits, message};

/// Gives a study's goal for one output, which must fall within the time that can be projected.
pub fn goal(study: &Study, calibration: &Calibration, output: usize) -> Result<Goal> {
    let (setup, run) = (&calibration.setup, calibration.outlook());
    let name = setup.spec().outputs[output];
    let from = |level| goals::of_study(study, name, (setup.start, setup.until), level);
    let goal = from(run.shown(run.start, &run.state)?[output]);
    limits::within("by", goal.by, (setup.start, setup.start + setup.spec().clock.horizon()))?;
    let is_typed = setup.spec().is_typed();
    if goal.kind != Kind::Example || (setup.method() != Some(Method::Trend) && !is_typed) {
        return Ok(goal);
    }
    // A forecast would meet an example that counted from its start, and leave nothing to seek. A typed model may
    // start from nothing.
    let heading = adaptive::trajectory(&setup.onward(), &[goal.by])?[0][output];
    let source = message!(if is_typed { ids::GOAL_SOURCE_EXAMPLE_TYPED } else { ids::GOAL_SOURCE_EXAMPLE_AHEAD });
    Ok(Goal { source, ..from(heading) })
}
