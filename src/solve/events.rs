//! Where, inside one step of a solver, the state meets a switch.

use super::regime::{Regime, SPARE_SHARE, Side};
use crate::models::piecewise::{Piecewise, Trigger};
use crate::numerics::root::{Bracket, Precision};
use crate::numerics::statistics::evenly;

/// Each step is looked at this many times, and again where a gauge turns back between two looks.
const LOOKS: usize = 6;
const HALVINGS: usize = 50;

pub struct Event {
    /// This is the first moment past the switch.
    pub time: f64,
    pub switch: usize,
    pub is_a_jump: bool,
}

/// A watch knows on which side of each switch the state was.
pub struct Watch {
    /// Each has its gauge's sign, or zero while it is not watched, and how far past zero the gauge already was.
    sides: Vec<(f64, f64)>,
}

impl Watch {
    /// It ignores the `passed` kinks, at which the state stands.
    pub fn new(piecewise: &dyn Piecewise, regime: &Regime, (time, state): (f64, &[f64]), passed: &[usize]) -> Self {
        let side = |(switch, gauge): (usize, f64)| {
            let sign = match regime.sides.get(switch) {
                _ if piecewise.switches()[switch].trigger != Trigger::State || passed.contains(&switch) => 0.0,
                Some(Side::Along | Side::Blurred(_)) => 0.0,
                Some(Side::Above) => 1.0,
                Some(Side::Below) => -1.0,
                None => gauge.signum(),
            };
            (sign, (-sign * gauge).max(0.0))
        };
        Self { sides: regime.gauges(time, state).into_iter().enumerate().map(side).collect() }
    }

    /// Gives a number for each switch that is below zero once the state has passed it, or has stopped sliding on it.
    fn margins(&self, regime: &Regime, time: f64, state: &[f64]) -> Vec<f64> {
        let mut margins = regime.gauges(time, state);
        for (margin, (sign, past)) in margins.iter_mut().zip(&self.sides) {
            *margin = sign * *margin + past;
        }
        if regime.is_sliding() {
            for (jump, share) in regime.slide(time, state).shares {
                margins[jump] = share * (1.0 - share) + SPARE_SHARE;
            }
        }
        margins
    }

    /// `path` gives the state at any time of the step.
    pub fn first_event(&self, regime: &Regime, from: f64, to: f64, path: &dyn Fn(f64) -> Vec<f64>) -> Option<Event> {
        let margins = |time: f64| self.margins(regime, time, &path(time));
        let passed = |margins: &[f64]| margins.iter().position(|margin| *margin < 0.0);
        let times = evenly(from, to, LOOKS);
        let looks: Vec<_> = times.iter().map(|&time| margins(time)).collect();
        let seen = (1..=LOOKS).find(|&look| passed(&looks[look]).is_some()).map(|look| times[look]);
        let grazed = (1..LOOKS).flat_map(|look| (0..self.sides.len()).map(move |switch| (look, switch))).filter_map(
            |(look, switch)| {
                let offset = lowest_point([look - 1, look, look + 1].map(|look| looks[look][switch]))?;
                Some(times[look] + offset * (times[1] - times[0])).filter(|&time| passed(&margins(time)).is_some())
            },
        );
        let past = grazed.chain(seen).reduce(f64::min)?;
        let bracket = Bracket { before: times[times.partition_point(|time| *time < past).max(1) - 1], past };
        let time = bracket.bisect(Precision::Halvings(HALVINGS), |time| passed(&margins(time)).is_some()).past;
        let switch = passed(&margins(time))?;
        Some(Event { time, switch, is_a_jump: switch < regime.sides.len() })
    }
}

/// Gives where the parabola through three even values is lowest, from −1 to 1, if it may dip under zero there.
fn lowest_point([before, middle, after]: [f64; 3]) -> Option<f64> {
    let bend = before - 2.0 * middle + after;
    let offset = (before - after) / (2.0 * bend);
    (bend > 0.0 && offset.abs() < 1.0 && middle < bend).then_some(offset)
}
