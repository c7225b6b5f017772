//! A model as smooth pieces, and the switches between them.

use crate::message::Message;
use crate::numerics::number::Dual;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SwitchKind {
    /// A `step` or a `pulse`.
    Jump,
    /// A `min`, a `max` or an `abs`.
    Kink,
    /// The middle of a smooth bump, such as exp(−(t − 9)²), which a solver at rest would stride over.
    Peak,
}

/// This is the most changeable thing that turns a switch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trigger {
    Parameter,
    Time,
    State,
}

#[derive(Clone, Copy, Debug)]
pub struct Switch {
    pub kind: SwitchKind,
    pub trigger: Trigger,
}

#[derive(Clone, Copy)]
pub enum Part {
    Rates,
    Outputs,
    /// Each switch has a gauge, which changes its sign there.
    Gauges,
}

/// Takes a time, a state and the inputs, and writes one part's values.
pub type Evaluator<'a> = Box<dyn FnMut(f64, &[f64], &[f64], &mut [f64]) + 'a>;

/// Gives a parameter's value at a time. It may only rise or only fall.
pub type Moving<'a> = &'a dyn Fn(usize, f64) -> f64;

/// Its inputs are the parameters, and then each jump's side: 0 below the switch, and 1 above it.
/// So a solver can step a little past a jump without meeting it, and then look back for where it was.
pub trait Piecewise: Sync {
    /// The jumps come first.
    fn switches(&self) -> &[Switch];
    fn evaluator(&self, part: Part) -> Evaluator<'_>;
    fn on_duals(&self, part: Part, time: Dual, state: &[Dual], inputs: &[Dual], values: &mut [Dual]);
    /// Tells whether a gauge is zero or more. It gives none for a switch on the state.
    fn is_on(&self, switch: usize, time: f64, parameter: Moving) -> Option<bool>;
    /// Gives up to `most` times at which a switch that is not on the state turns, however briefly.
    fn turns(&self, from: f64, to: f64, parameter: Moving, most: usize) -> Vec<f64>;
    /// Gives how far round its circle the quickest sine or cosine of time goes, in radians.
    fn widest_phase(&self, from: f64, to: f64, parameter: Moving) -> f64;
    /// Tells whether a parameter moves a switch in time.
    fn times_a_switch(&self, parameter: usize) -> bool;
    /// Gives `message`, pointing to where a switch is written.
    fn about_switch(&self, switch: usize, message: Message) -> Message;

    fn jumps(&self) -> usize {
        self.switches().partition_point(|switch| switch.kind == SwitchKind::Jump)
    }

    fn switches_on_the_state(&self) -> bool {
        self.switches().iter().any(|switch| switch.trigger == Trigger::State)
    }

    fn jumps_on_the_state(&self) -> bool {
        self.switches()[..self.jumps()].iter().any(|switch| switch.trigger == Trigger::State)
    }
}
