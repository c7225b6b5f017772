//! A run's outputs at a state.

use super::regime::Regime;
use super::run::Run;
use crate::message;
use crate::message::{Result, ids};
use crate::numerics::piece::Piece;

impl Run {
    /// Gives the outputs at a time, in the model's own units.
    pub(crate) fn outputs(&self, time: f64, state: &[f64]) -> Vec<f64> {
        let mut outputs = vec![0.0; self.model.spec().outputs.len()];
        let (parameters, time) = (self.parameters_at(time), time - self.origin);
        self.model.outputs_at(time, state, &parameters, &mut outputs);
        // Where a run is held at a switch, only a part of the flow that it turns on is flowing.
        if self.model.piecewise().is_some_and(|piecewise| piecewise.jumps_on_the_state())
            && self.model.difference_step(&parameters).is_none()
        {
            let (run, piece) = (Self { parameters, curves: Vec::new(), ..self.clone() }, Piece::still(time, time));
            Regime::at(&run, &piece, time, state).mend_outputs(time, state, &mut outputs);
        }
        outputs
    }

    /// Gives the outputs at a time as they are shown, or says which has no value.
    pub(crate) fn shown(&self, time: f64, state: &[f64]) -> Result<Vec<f64>> {
        let outputs = self.outputs(time, state);
        if outputs.iter().all(|value| value.is_finite()) {
            return Ok(self.model.as_shown(outputs, &self.state));
        }
        let fault = self.model.fault((time - self.origin, time), state, &self.parameters_at(time));
        Err(fault.unwrap_or_else(|| message!(ids::SOLVER_FAILED, cause = "NaN")))
    }

    pub(crate) fn shown_along(&self, times: &[f64], states: &[Vec<f64>]) -> Result<Vec<Vec<f64>>> {
        times.iter().zip(states).map(|(&time, state)| self.shown(time, state)).collect()
    }
}
