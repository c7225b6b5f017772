//! What a programme does, by its trials.

use serde::Deserialize;

use super::survey::Indicator;

/// No programme is taken to remove more than this part of the cases.
pub(crate) const MOST_FALL: f64 = 0.95;

/// A programme's estimated effect on one indicator, with its 95% confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effect {
    /// The indicator that is affected.
    pub indicator: Indicator,
    /// The scale of `value`, `low` and `high`.
    pub measure: Measure,
    /// The central estimate.
    pub value: f64,
    /// The lower end of the confidence interval.
    pub low: f64,
    /// The upper end of the confidence interval.
    pub high: f64,
}

/// Deaths at 6 to 59 months among those whom a programme reaches, divided by their deaths without it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DeathRatio {
    /// The central estimate.
    pub value: f64,
    /// The lower end of the 95% interval.
    pub low: f64,
    /// The upper end of the 95% interval.
    pub high: f64,
    /// The source of the estimate.
    pub source: String,
}

/// The numbers of an [`Effect`] or of a [`DeathRatio`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct EffectSize {
    pub measure: Measure,
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

/// The scale on which an [`Effect`] is measured.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    /// The prevalence ratio: the prevalence with the programme, divided by the prevalence without it.
    Ratio,
    /// The gain in height-for-age, in standard deviations.
    Height,
    /// The fall in prevalence, in percentage points.
    Points,
    /// The duration of a treated episode, divided by the duration of an untreated episode.
    Duration,
}

impl Measure {
    /// Returns whether the measure is a ratio, so that a smaller number is a stronger effect.
    pub fn is_a_ratio(self) -> bool {
        matches!(self, Self::Ratio | Self::Duration)
    }

    /// Returns the lowest and highest allowed central estimate. The range excludes harmful effects.
    pub fn limits(self) -> (f64, f64) {
        match self {
            Self::Ratio | Self::Duration => (0.05, 1.0),
            Self::Height => (0.0, 1.0),
            Self::Points => (0.0, 20.0),
        }
    }

    /// Returns the lowest and highest allowed ends of a confidence interval.
    ///
    /// Except for [`Self::Duration`], the range includes harmful effects.
    pub fn interval_limits(self) -> (f64, f64) {
        match self {
            Self::Ratio => (0.01, 2.0),
            Self::Duration => (0.01, 1.0),
            Self::Height => (-1.0, 2.0),
            Self::Points => (-20.0, 40.0),
        }
    }
}

impl Effect {
    pub(crate) fn size(&self) -> EffectSize {
        EffectSize { measure: self.measure, value: self.value, low: self.low, high: self.high }
    }
}

impl DeathRatio {
    pub(crate) fn size(&self) -> EffectSize {
        EffectSize { measure: Measure::Ratio, value: self.value, low: self.low, high: self.high }
    }
}

impl EffectSize {
    /// Gives the effect this many standard errors stronger than its estimate. Each side has its own error, so that
    /// both ends of the interval are kept.
    pub(crate) fn drawn(&self, deviate: f64) -> f64 {
        let upwards = if self.measure.is_a_ratio() { -deviate } else { deviate };
        let reach = if upwards > 0.0 { self.high - self.value } else { self.value - self.low };
        let (lowest, highest) = self.measure.interval_limits();
        (self.value + reach * upwards / INTERVAL_DEVIATE).clamp(lowest, highest)
    }
}

/// A 95% interval reaches this many standard errors each way.
pub(crate) const INTERVAL_DEVIATE: f64 = 1.959_963_984_540_054;
