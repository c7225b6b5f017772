//! The rates at which the model's shares fall at a given pace.

use super::curves::Forecast;
use super::series::{Series, level};
use crate::models::Model;
use crate::models::surveys::Track;
use crate::numerics::curve::Curve;
use crate::numerics::number::Number;
use crate::solve::Run;
use crate::solve::fixed_step::{self, COARSE};

/// Where births account for nearly all cases, the onset is not asked to carry their fall as well.
const LEAST_ONSETS_SHARE: f64 = 0.2;

/// Gives a track's share, and the yearly fall of its logit. `changes` are the outputs' rates of change.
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

    /// Gives the part of the new cases that come through the onset, and not by birth.
    pub fn onsets_share(&self, model: &'static dyn Model, state: &[f64], values: &[f64]) -> f64 {
        let at = Moment { model, time: 0.0, state };
        let effect = |off: &[usize]| self.model_fall(&at, values, off, 0.0) - self.model_fall(&at, values, off, 1.0);
        let share = effect(&[self.onset]) / effect(&self.inflows());
        if share.is_finite() { share.max(LEAST_ONSETS_SHARE) } else { 1.0 }
    }
}

/// A moment is a model's state at one time, which counts from the projection's start.
struct Moment<'a> {
    model: &'static dyn Model,
    time: f64,
    state: &'a [f64],
}

impl Forecast {
    /// Sets each onset in `values` so that its track has its fall in this state.
    pub fn balance(&self, model: &'static dyn Model, time: f64, state: &[f64], falls: &[f64], values: &mut [f64]) {
        let at = Moment { model, time, state };
        for (series, &fall) in self.series.iter().zip(falls).filter(|(series, _)| series.is_solved) {
            series.solve(&at, fall, &series.inflows(), values);
            // Births may have met their limit, and then the onset makes up the rest.
            series.solve(&at, fall, &[series.onset], values);
        }
    }

    /// Gives the factors on each rate, year by year, that take the model along the smoothed curves up to the start.
    pub fn past_curves(&self, onward: &Run, first: f64) -> Vec<Curve> {
        let moved = self.series.iter().flat_map(Series::inflows).filter(|&index| onward.parameters[index] > 0.0);
        let mut curves: Vec<_> = moved.map(|parameter| Curve { parameter, knots: Vec::new() }).collect();
        let mut state = self.state_at(first);
        for year in (first as i32..onward.start as i32).map(f64::from) {
            // Each year aims from where the model is, so it makes up for a fall that was too steep to follow.
            let outputs = onward.model.outputs_of(&state);
            let before = self.series.iter().map(|series| level(series.track, &outputs));
            let (middle, falls): (Vec<_>, Vec<_>) =
                before.zip(self.levels_at(year + 1.0)).map(|(from, to)| (f64::midpoint(from, to), from - to)).unzip();
            let mut values = onward.parameters.clone();
            self.balance(onward.model, year + 0.5 - onward.start, &self.state_of(&middle), &falls, &mut values);
            let run = Run { start: year, state, parameters: values.clone(), ..onward.clone() };
            let reached = fixed_step::step_for(&run, year + 1.0, COARSE)
                .and_then(|step| fixed_step::states(&run, &[year + 1.0], step));
            state = reached.map_or_else(|_| self.state_at(year + 1.0), |mut states| states.remove(0));
            for Curve { parameter, knots } in &mut curves {
                let factor = values[*parameter] / onward.parameters[*parameter];
                knots.extend([(year, factor), (year + 1.0, factor)]);
            }
        }
        for curve in &mut curves {
            curve.knots.push((onward.start, 1.0));
        }
        curves
    }
}
