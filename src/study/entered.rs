//! Refusing a setting as it is typed, where only the analysis would otherwise find it wrong.

use super::fields::Study;
use super::view::View;
use crate::message::{Result, ids};
use crate::{limits, message};

impl Study {
    /// Checks one setting against the study's surveys and a view's limits. [`Study::check`] knows neither.
    #[doc(hidden)]
    pub fn check_entered(&self, key: &str, view: View) -> Result<()> {
        let (spec, years) = (self.spec()?, self.fitted_years());
        let preset = self.preset.as_ref().map_or(Ok(&spec.presets[0]), |name| spec.preset(name))?;
        let (first, start) = match years.first().zip(years.last()).filter(|_| self.uses_surveys()) {
            Some((&first, &last)) => (first.into(), last.into()),
            None => (preset.past.unwrap_or(preset.start).0, preset.start.0),
        };
        let from = |earliest: f64, time: Option<f64>| {
            time.map_or(Ok(()), |time| limits::within(key, time, (earliest, start + spec.clock.horizon())))
        };
        let samples = |allowed| self.samples.map_or(Ok(()), |count| limits::count(key, count, allowed));
        match (key, view) {
            ("from" | "to", _) if years.is_empty() => Err(message!(ids::ERROR_EMPTY_WINDOW)),
            // Each place of a set starts in a year of its own.
            ("by", View::Compare) => self.by.map_or(Ok(()), |year| limits::year(key, year as i32)),
            ("by", _) => from(start, self.by),
            ("until", _) => from(start, self.until),
            ("at", _) => from(first, self.at),
            ("samples", View::Sobol) => samples(limits::SOBOL_SAMPLES),
            ("samples", View::Prcc) => samples(limits::PRCC_SAMPLES),
            ("samples", View::Bootstrap) => samples(limits::REFITS),
            _ => Ok(()),
        }
    }
}
