//! Where a study's two runs start: the one across its surveys, and the one onwards.

use super::inputs::Setup;
use crate::models::surveys::{Reading, SurveyRules};
use crate::solve::Run;
use crate::solve::fixed_step::{self, FINE};

impl Setup {
    /// Gives the run across the surveys, from the first.
    pub fn past(&self) -> Run {
        let state = match (&self.forecast, self.rules) {
            (Some(forecast), _) => forecast.state_at(self.first),
            (None, Some(rules)) => rules.state(&self.readings, self.first, None),
            (None, None) => self.preset.past.map_or(&self.initial[..], |(_, state)| state).to_vec(),
        };
        let mut run = self.run_from(self.first, state);
        if let Some(forecast) = &self.forecast {
            run.curves.extend(forecast.past_curves(&self.onward(), self.first));
        }
        run
    }

    /// Gives the run from the projection's start, before any what-if.
    pub fn onward(&self) -> Run {
        let state = match (&self.forecast, self.rules) {
            (Some(forecast), _) => forecast.start.clone(),
            (None, Some(rules)) => {
                let carried = self.missed_at_start().filter_map(|last| self.carried_to_start(rules, last));
                rules.state(&self.readings.iter().copied().chain(carried).collect::<Vec<_>>(), self.start, None)
            }
            (None, None) => self.initial.clone(),
        };
        self.run_from(self.start, state)
    }

    /// Gives the last reading of each charted output that the last survey did not measure.
    pub(super) fn missed_at_start(&self) -> impl Iterator<Item = Reading> {
        let spec = self.spec();
        let last = |name: &&str| self.readings.iter().rfind(|reading| spec.outputs[reading.output] == *name).copied();
        spec.charted.iter().filter_map(last).filter(|last| last.time.max(self.first) < self.start)
    }

    /// Gives where the model takes an output between its last survey and the projection's start.
    fn carried_to_start(&self, rules: &dyn SurveyRules, last: Reading) -> Option<Reading> {
        let from = last.time.max(self.first);
        let run = self.run_from(from, rules.state(&self.readings, from, None));
        let shown = fixed_step::trajectory(&run, &[self.start], FINE).ok()?[0][last.output];
        Some(Reading { time: self.start, value: shown / self.spec().scale.shown_factor(), ..last })
    }

    /// Tells whether the model works out a compartment's start from its parameters.
    pub(crate) fn derives_start_of(&self, compartment: usize) -> bool {
        let mut state = self.initial.clone();
        state[compartment] = f64::NAN;
        self.model.start(&self.values, &mut state);
        !state[compartment].is_nan()
    }

    fn run_from(&self, start: f64, mut state: Vec<f64>) -> Run {
        self.model.start(&self.values, &mut state);
        let (parameters, curves) = (self.values.clone(), self.curves.clone());
        Run { model: self.model, start, origin: self.start, state, parameters, curves }
    }
}
