//! What a future survey would find: a logistic distribution about the model's line, on the logit scale.
//!
//! The smoother gives its spread in closed form, so the bands need no refits and can follow a slider.

use std::f64::consts::PI;

use super::curves::Forecast;
use super::series::level;
use crate::models::Model;
use crate::numerics::number::{inside_logit, logistic, logit};
use crate::numerics::statistics::Interval;

/// A share that was never surveyed is as unknown as the world's countries are unlike.
const UNSURVEYED_DEVIATION: f64 = 1.0;

/// Gives how many of a logistic distribution's scales hold 95% of it, each way.
fn half_width() -> f64 {
    logit(0.975)
}

impl Forecast {
    /// Gives the 95% range of each output about `shown`, which are the outputs at `time` in percent.
    pub fn band(&self, model: &'static dyn Model, time: f64, shown: &[f64]) -> Vec<Interval> {
        let shares: Vec<_> = shown.iter().map(|percent| (percent / 100.0).min(1.0)).collect();
        let levels: Vec<_> = self.series.iter().map(|series| level(series.track, &shares)).collect();
        // The tracks err independently, and each output takes its part of every track's error.
        let mut variances = vec![0.0; shares.len()];
        for (at, series) in self.series.iter().enumerate() {
            let deviation =
                if series.is_surveyed { series.smoothed.survey_deviation(time) } else { UNSURVEYED_DEVIATION };
            let [low, high] = [-deviation, deviation].map(|shift| {
                let mut levels = levels.clone();
                levels[at] += shift;
                model.outputs_of(&self.state_of(&levels))
            });
            for (output, variance) in variances.iter_mut().enumerate() {
                let apart = (finite_logit(high[output]) - finite_logit(low[output])) / 2.0;
                *variance += apart * apart;
            }
        }
        let interval = |(&share, variance): (&f64, f64)| {
            let margin = half_width() * (3.0 * variance).sqrt() / PI;
            let [low, high] = [-margin, margin].map(|shift| 100.0 * logistic(logit(share) + shift));
            Interval { low, high }
        };
        shares.iter().zip(variances).map(interval).collect()
    }
}

fn finite_logit(share: f64) -> f64 {
    logit(share.clamp(1e-9, 1.0 - 1e-9))
}

/// Gives the chance that a survey finds `target` or less, where the forecast has this band. All are in percent.
pub fn chance(band: Interval, target: f64) -> f64 {
    let [low, high] = [band.low, band.high].map(|percent| finite_logit(percent / 100.0));
    let scale = ((high - low) / (2.0 * half_width())).max(1e-9);
    logistic((inside_logit(target / 100.0) - f64::midpoint(low, high)) / scale)
}
