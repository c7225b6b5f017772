//! The equilibrium that a run ends at, or else one that it circles or rests beside.

use super::adaptive;
use super::bounds::is_too_fast;
use super::equilibria::EquilibriumPoint;
use super::newton::Rest;
use super::run::Run;
use crate::message;
use crate::message::{Result, ids};
use crate::numerics::statistics::{evenly, mean};

/// A run has settled once every output stays within this part of its value at the equilibrium.
pub const SETTLED: f64 = 0.01;
/// This near, it has arrived. On a line of equilibria no less will do, since the one beside it is another.
const ARRIVED: f64 = 1e-8;
/// A run that moves by less than this in the later half of a long time has stopped.
const STOPPED: f64 = 1e-4;
/// Newton's method starts from where the run has got to after each of these, in years.
pub const LONG_RUNS: [f64; 3] = [100.0, 2_000.0, 20_000.0];
/// The centre of a cycle is the mean over this many times.
const LOOKS: usize = 97;

pub struct LongRun {
    pub point: EquilibriumPoint,
    pub state: Vec<f64>,
    /// A switch holds it there.
    pub is_held: bool,
    /// The run has been followed all the way to it.
    is_reached: bool,
    has_arrived: bool,
}

impl LongRun {
    pub fn of(run: &Run) -> Result<Self> {
        let (mut likeliest, rest, spec) = (None, Rest::of(run), run.model.spec());
        let within_its_span = || near_the_end(&rest, spec.presets[0].until - spec.presets[0].start.0).ok()?;
        for years in LONG_RUNS {
            match near_the_end(&rest, years * spec.clock.year()) {
                Ok(Some(found)) if found.is_reached => return Ok(found),
                Ok(found) => likeliest = found.or(likeliest),
                // A quick cycle may be too much to follow for years, so the model's own span is the last resort.
                Err(cause) if is_too_fast(&cause) => {
                    likeliest = likeliest.or_else(within_its_span);
                    break;
                }
                // Rounding can take a run that is at rest past a kink, to where the model makes no sense.
                Err(cause) => {
                    let found = likeliest.or_else(|| within_its_span().filter(|found| found.has_arrived));
                    return found.ok_or(message!(ids::NO_EQUILIBRIUM_BECAUSE, cause = cause));
                }
            }
        }
        likeliest.ok_or(message!(ids::NO_EQUILIBRIUM))
    }
}

/// Gives the equilibrium near where a run ends, or else the one that its later half goes round.
fn near_the_end(rest: &Rest, span: f64) -> Result<Option<LongRun>> {
    let run = rest.run;
    let times = evenly(run.start + span / 2.0, run.start + span, LOOKS);
    let states = adaptive::states(run, &times)?;
    let (end, size) = (&states[LOOKS], largest(&states[LOOKS]).max(1e-3 * largest(&run.state)));
    let distance = |from: &[f64], to: &[f64]| from.iter().zip(to).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
    let near = |guess: &[f64]| {
        let state = rest.near(guess)?;
        // A run that has not quite arrived shows the side of a kink from which it comes.
        let reached = if distance(&state, end) > 1e-6 * size { end } else { &run.state };
        let point = EquilibriumPoint::at(rest, &state, reached)?;
        let (left, is_isolated) = (distance(&state, end), point.neutral_modes() <= rest.totals.count());
        let has_arrived = point.is_stable && left <= ARRIVED * size;
        let is_closing_in = point.is_stable && left <= SETTLED * size && left < distance(&state, &states[0]);
        let is_reached = has_arrived || (is_isolated && is_closing_in);
        let is_held = rest.holding(&state).is_some();
        (is_isolated || left <= SETTLED * size.max(largest(&run.state))).then_some(LongRun {
            point,
            state,
            is_held,
            is_reached,
            has_arrived,
        })
    };
    // From a run that never rests, Newton's method may wander to an equilibrium that has nothing to do with it.
    let is_beside_the_run = |found: &LongRun| {
        found.state.iter().enumerate().all(|(at, value)| {
            states.iter().any(|state| state[at] <= value + SETTLED * size)
                && states.iter().any(|state| state[at] >= value - SETTLED * size)
        })
    };
    let is_approached =
        |found: &LongRun| found.point.is_stable && distance(&found.state, end) < distance(&found.state, &states[0]);
    let centre: Vec<_> =
        (0..end.len()).map(|i| mean(&states.iter().map(|state| state[i]).collect::<Vec<_>>())).collect();
    let at_the_end = near(end).filter(|found| is_beside_the_run(found) || is_approached(found));
    // A switch that acts with a delay holds a run too, though no equation at one moment shows it.
    let has_stopped = states.iter().all(|state| distance(state, end) <= STOPPED * size);
    if at_the_end.is_none() && has_stopped && run.model.piecewise().is_some_and(|of| of.jumps_on_the_state()) {
        return Err(message!(ids::EQUILIBRIUM_CHATTERS));
    }
    Ok(at_the_end.or_else(|| near(&centre).filter(is_beside_the_run)))
}

pub fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, value| largest.max(value.abs()))
}
