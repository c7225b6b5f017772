//! The parameter that a sweep varies, and its range.

use super::resting::{held_still, with_lasting_rates};
use crate::fitting::Calibration;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::{Parameter, Unit};
use crate::numerics::statistics::{evenly, geometrically};
use crate::solve::Run;
use crate::solve::ensembles::Slot;
use crate::solve::threshold::threshold;
use crate::study::Study;
use crate::table::round_significant;

/// A logarithmic range is widened by at most this many powers of ten, to reach a threshold number of 1.
const MOST_WIDENING: i32 = 4;

pub struct Swept {
    pub index: usize,
    pub parameter: &'static Parameter,
    pub low: f64,
    pub high: f64,
    pub is_logarithmic: bool,
}

impl Parameter {
    /// Tells whether it can move an equilibrium. A trend cannot, since an equilibrium holds every rate still.
    pub(crate) fn can_be_swept(&self) -> bool {
        !self.is_trend && !matches!(self.unit, Unit::Choice(_) | Unit::Cost)
    }
}

impl Swept {
    pub fn of(study: &Study, calibration: &Calibration) -> Result<Self> {
        let run = held_still(calibration.outlook(), &mut Vec::new());
        let (spec, [is_logarithmic, _]) = (run.model.spec(), study.options().log_axes());
        let usual = || {
            let likeliest = spec.levers().map(|lever| lever.name).filter(|name| spec.threshold.factors.contains(name));
            let mut names = likeliest.chain(spec.parameters.iter().map(|parameter| parameter.name));
            names.find(|name| spec.parameter(name).is_ok_and(|index| spec.parameters[index].can_be_swept()))
        };
        let (name, range) =
            study.options().vary().or_else(|| Some((usual()?, None))).ok_or(message!(ids::NOTHING_TO_VARY))?;
        let index = spec.parameter(name)?;
        let parameter = &spec.parameters[index];
        if !parameter.can_be_swept() {
            return Err(message!(ids::SWEEP_CANNOT_VARY, name = spec.term(name)));
        }
        let (low, high) = range.unwrap_or_else(|| parameter.axis_range(run.parameters[index], is_logarithmic));
        if is_logarithmic && low <= 0.0 {
            return Err(message!(ids::LOG_NEEDS_POSITIVE, name = spec.term(name), low = low));
        }
        if low >= high {
            return Err(message!(ids::SWEEP_NO_WIDTH, value = low));
        }
        let swept = Self { index, parameter, low, high, is_logarithmic };
        Ok(if is_logarithmic && range.is_none() { swept.widened(&run) } else { swept })
    }

    /// Widens the range to a power of ten past a threshold number of 1, if that is not far.
    fn widened(self, run: &Run) -> Self {
        let is_above = |value: f64| self.threshold_at(run, value).map(|threshold| threshold > 1.0);
        let (limits, inside) = (self.parameter.limits, is_above(self.low));
        if inside != is_above(self.high) {
            return self;
        }
        let beyond = |end: f64, factor: f64| {
            let at = |power: i32| round_significant(end * factor.powi(power), 6).clamp(limits.0, limits.1);
            (1..=MOST_WIDENING).find(|&power| is_above(at(power)) != inside).map_or(end, |power| at(power + 1))
        };
        Self { low: beyond(self.low, 0.1), high: beyond(self.high, 10.0), ..self }
    }

    /// Gives `steps + 1` values from the low end to the high end.
    pub fn values(&self, steps: usize) -> Vec<f64> {
        let spaced = if self.is_logarithmic { geometrically } else { evenly };
        spaced(self.low, self.high, steps).into_iter().map(|value| round_significant(value, 14)).collect()
    }

    /// Gives a value as a reader knows it: a share is in percent.
    pub fn written(&self, value: f64) -> Message {
        match self.parameter.unit {
            Unit::Share => message!(ids::SWEEP_VALUE_SHARE, value = 100.0 * value),
            _ => message!(ids::SWEEP_VALUE, value = value),
        }
    }

    pub fn run_at(&self, run: &Run, value: f64) -> Run {
        run.with([(Slot::Parameter(self.index), value)].into_iter())
    }

    pub fn threshold_at(&self, run: &Run, value: f64) -> Option<f64> {
        let run = self.run_at(run, value);
        let by_formula = run.model.has_threshold_formula().then(|| run.model.threshold(&run.state, &run.parameters));
        by_formula.or_else(|| threshold(&with_lasting_rates(&run)).ok()).filter(|value| !value.is_nan())
    }
}
