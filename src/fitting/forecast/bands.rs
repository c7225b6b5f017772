//! What a future survey would find: a logistic distribution about the model's line, on the logit scale.
//!
//! The smoother gives its spread in closed form, so the bands need no refits and can follow a slider.

use std::f64::consts::PI;

use super::curves::Forecast;
use super::series::{Series, level};
use crate::models::Model;
use crate::numerics::number::{inside_logit, logistic, logit};
use crate::numerics::statistics::Interval;

/// A share that was never surveyed is as unknown as the world's countries are unlike.
const UNSURVEYED_DEVIATION: f64 = 1.0;
/// Beyond its edges, every band tails off as one that reaches this far each way on the logit scale. If a tail widened
/// with its band, a higher survey could raise the chance of a distant target.
const TAIL_WIDTH: f64 = 0.7;

/// Gives how many of a logistic distribution's scales hold 95% of it, each way.
fn half_width() -> f64 {
    logit(0.975)
}

impl Series {
    /// Gives the shifts from its level to the low and the high edge of its band.
    fn edges(&self, time: f64) -> [f64; 2] {
        let deviation = if self.is_surveyed { self.smoothed.survey_deviation(time) } else { UNSURVEYED_DEVIATION };
        let (margin, doubt) = (half_width() * 3_f64.sqrt() / PI * deviation, self.smoothed.doubt(time));
        [doubt.min(0.0) - margin, doubt.max(0.0) + margin]
    }
}

impl Forecast {
    /// Gives the 95% range of each output about `shown`, which are the outputs at `time` in percent.
    pub fn band(&self, model: &'static dyn Model, time: f64, shown: &[f64]) -> Vec<Interval> {
        let shares: Vec<_> = shown.iter().map(|percent| (percent / 100.0).min(1.0)).collect();
        let levels: Vec<_> = self.series.iter().map(|series| level(series.track, &shares)).collect();
        let centre = model.outputs_of(&self.state_of(&levels));
        // The tracks err independently, and each output takes its part of every track's error, below and above.
        let mut squares = vec![[0.0; 2]; shares.len()];
        for (at, series) in self.series.iter().enumerate() {
            for shift in series.edges(time) {
                let mut levels = levels.clone();
                levels[at] += shift;
                for (output, moved) in model.outputs_of(&self.state_of(&levels)).into_iter().enumerate() {
                    let apart = finite_logit(moved) - finite_logit(centre[output]);
                    squares[output][usize::from(apart > 0.0)] += apart * apart;
                }
            }
        }
        let interval = |(&share, [below, above]): (&f64, [f64; 2])| {
            let [low, high] = [-below.sqrt(), above.sqrt()].map(|shift| 100.0 * logistic(logit(share) + shift));
            Interval { low, high }
        };
        shares.iter().zip(squares).map(interval).collect()
    }
}

fn finite_logit(share: f64) -> f64 {
    logit(share.clamp(1e-9, 1.0 - 1e-9))
}

/// Gives the chance that a survey finds `target` or less, where the forecast is `value` in this band. All are in
/// percent.
///
/// It is 2.5% at the band's low edge, a half at `value`, and 97.5% at the high edge.
pub fn chance(value: f64, band: Interval, target: f64) -> f64 {
    let [low, middle, high] = [band.low, value, band.high].map(|percent| finite_logit(percent / 100.0));
    let (below, above) = ((middle - low).max(1e-9), (high - middle).max(1e-9));
    let distance = inside_logit(target / 100.0) - middle;
    let inside = distance.clamp(-below, above);
    let widths = inside / if inside < 0.0 { below } else { above } + (distance - inside) / TAIL_WIDTH;
    logistic(half_width() * widths)
}
