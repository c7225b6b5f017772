//! The rates at which the model's shares fall at a given pace.

use super::Forecast;
use super::series::{Series, level};
use crate::analysis::objective::COARSE;
use crate::analysis::setup::Setup;
use crate::models::Model;
use crate::models::number::Number;
use crate::models::surveys::Track;
use crate::solve::{Curve, Run, fixed};

/// Where births account for nearly all cases, the onset is not asked to carry their fall as well.
const LEAST_ONSETS_SHARE: f64 = 0.2;

/// A track's share, and the yearly fall of its logit. `changes` are the outputs' rates of change.
pub fn share_and_fall<T: Number>(track: &Track, outputs: &[T], changes: &[T]) -> (T, T) {
    let (mut share, mut growth) = (outputs[track.output], changes[track.output] / outputs[track.output]);
    if let Some(whole) = track.part_of {
        (share, growth) = (share / outputs[whole], growth - changes[whole] / outputs[whole]);
    }
    (share, -growth / (T::of(1.0) - share))
}

impl Series {
    /// Its fall in the model, with the parameters `scaled` multiplied by `factor`.
    fn model_fall(&self, at: &Moment, values: &[f64], scaled: &[usize], factor: f64) -> f64 {
        let mut values = values.to_vec();
        for &index in scaled {
            values[index] *= factor;
        }
        // An output is a sum of compartments, so the same sum of their rates is its own rate.
        let changes = at.model.outputs_of(&at.model.rates_of(at.time, at.state, &values));
        share_and_fall(self.track, &at.model.outputs_of(at.state), &changes).1
    }

    /// Multiplies the parameters `scaled` by the one factor that gives this fall. The flows are linear in them.
    fn solve(&self, at: &Moment, fall: f64, scaled: &[usize], values: &mut [f64]) {
        let [without, with] = [0.0, 1.0].map(|factor| self.model_fall(at, values, scaled, factor));
        let factor = (fall - without) / (with - without);
        for &index in scaled.iter().filter(|_| factor.is_finite()) {
            values[index] = (values[index] * factor).within(at.model.spec().parameters[index].limits);
        }
    }

    fn inflows(&self) -> Vec<usize> {
        [self.onset].into_iter().chain(self.at_birth).collect()
    }

    /// The part of the new cases that come through the onset, and not by birth.
    pub(super) fn onsets_share(&self, model: &'static dyn Model, state: &[f64], values: &[f64]) -> f64 {
        let at = Moment { model, time: 0.0, state };
        let effect = |off: &[usize]| self.model_fall(&at, values, off, 0.0) - self.model_fall(&at, values, off, 1.0);
        let share = effect(&[self.onset]) / effect(&self.inflows());
        if share.is_finite() { share.max(LEAST_ONSETS_SHARE) } else { 1.0 }
    }
}

/// A model's state at one time, which counts from the projection's start.
struct Moment<'a> {
    model: &'static dyn Model,
    time: f64,
    state: &'a [f64],
}

impl Forecast {
    /// Sets each onset in `values` so that its track has its fall in this state.
    pub(super) fn balance(
        &self,
        model: &'static dyn Model,
        time: f64,
        state: &[f64],
        falls: &[f64],
        values: &mut [f64],
    ) {
        let at = Moment { model, time, state };
        for (series, &fall) in self.series.iter().zip(falls).filter(|(series, _)| series.is_solved) {
            series.solve(&at, fall, &series.inflows(), values);
            // Births may have met their limit, and then the onset makes up the rest.
            series.solve(&at, fall, &[series.onset], values);
        }
    }

    /// The factors on each rate, year by year, that take the model along the smoothed curves up to the start.
    pub fn past_curves(&self, setup: &Setup) -> Vec<Curve> {
        let moved = self.series.iter().flat_map(Series::inflows).filter(|&index| setup.values[index] > 0.0);
        let mut curves: Vec<_> = moved.map(|parameter| Curve { parameter, knots: Vec::new() }).collect();
        let mut state = self.state_at(setup.first);
        for year in (setup.first as i32..setup.start as i32).map(f64::from) {
            // Each year aims from where the model is, so it makes up for a fall that was too steep to follow.
            let outputs = setup.model.outputs_of(&state);
            let before = self.series.iter().map(|series| level(series.track, &outputs));
            let (middle, falls): (Vec<_>, Vec<_>) =
                before.zip(self.levels_at(year + 1.0)).map(|(from, to)| (f64::midpoint(from, to), from - to)).unzip();
            let mut values = setup.values.clone();
            self.balance(setup.model, year + 0.5 - setup.start, &self.state_of(&middle), &falls, &mut values);
            let run = Run { start: year, state, parameters: values.clone(), ..setup.onward() };
            let reached =
                fixed::step_for(&run, year + 1.0, COARSE).and_then(|step| fixed::states(&run, &[year + 1.0], step));
            state = reached.map_or_else(|_| self.state_at(year + 1.0), |mut states| states.remove(0));
            for Curve { parameter, knots } in &mut curves {
                let factor = values[*parameter] / setup.values[*parameter];
                knots.extend([(year, factor), (year + 1.0, factor)]);
            }
        }
        for curve in &mut curves {
            curve.knots.push((setup.start, 1.0));
        }
        curves
    }
}
