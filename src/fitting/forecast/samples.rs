//! What a small sample adds to a survey's error.

use crate::numerics::number::logistic;
use crate::numerics::smoothing::{Point, Sampling};

/// The usual error already holds the sampling error of a survey of this many children.
pub const USUAL_SAMPLE: u32 = 1_000;
/// With fewer than half a case to expect, the normal approximation would give a range from nothing to everything.
const LEAST_INFORMATION: f64 = 0.5;
/// With no earlier survey, a sample's error is that of this share.
const USUAL_SHARE: f64 = 0.1;

/// A sample is the children behind one point.
#[derive(Clone, Copy)]
pub struct Sample {
    pub measured: u32,
    /// This is the share of them that the point is about: all, or for severe wasting, the wasted.
    pub part: f64,
}

impl Sample {
    fn size(self) -> f64 {
        f64::from(self.measured) * self.part
    }
}

/// Gives each small sample's binomial variance on the logit scale, beyond a usual survey's. A point at which none of
/// the children were cases, or all, is moved to half a child from that end.
pub fn weigh(points: &mut [Point], samples: &[Option<Sample>]) -> Sampling {
    let mut small = Vec::new();
    for (point, sample) in points.iter_mut().zip(samples) {
        if let Some(sample) = sample.filter(|sample| sample.measured < USUAL_SAMPLE) {
            let furthest = libm::log(2.0 * sample.size().max(1.0) + 1.0);
            point.1 = point.1.clamp(-furthest, furthest);
            small.push((point.0, sample));
        }
    }
    // At its own share, a sample that was low by chance would be trusted less than one that was high. So the share is
    // pooled, and without the latest survey, on which no weight may depend.
    let earlier = &samples[..samples.len() - 1];
    let sizes = earlier.iter().map(|sample| f64::from(sample.map_or(USUAL_SAMPLE, |sample| sample.measured)));
    let cases: f64 = points.iter().zip(sizes.clone()).map(|(point, size)| size * logistic(point.1)).sum();
    let share = if earlier.is_empty() { USUAL_SHARE } else { cases / sizes.sum::<f64>() };
    let variance = |sample: Sample| {
        let beyond_usual = 1.0 - f64::from(sample.measured) / f64::from(USUAL_SAMPLE);
        beyond_usual / (sample.size() * share * (1.0 - share)).max(LEAST_INFORMATION)
    };
    small.into_iter().map(|(year, sample)| (year, variance(sample))).collect()
}
