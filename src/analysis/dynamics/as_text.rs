//! A study's model as a text that can be edited.

use super::explain::Explanation;
use crate::fitting::{Estimate, given_values};
use crate::message::{Message, Result};
use crate::models::as_text::{self, Values};
use crate::study::Study;
use crate::table::round_significant;

/// A fitted value keeps this many digits.
const FITTED_DIGITS: usize = 6;
/// A start after the preset's end runs this long.
const USUAL_SPAN: f64 = 20.0;

impl Explanation {
    /// Returns the model as editable text, with the values that `study` projects from.
    ///
    /// `self` must be the explanation at the start of that projection. `say` translates labels into the reader's
    /// language, as `Message::to_string` does for English.
    pub fn model_text(&self, study: &Study, say: &dyn Fn(&Message) -> String) -> Result<String> {
        let (model, (preset, given, _)) = (study.find_model()?, given_values(study)?);
        let short =
            |value: f64, given: f64| if value == given { value } else { round_significant(value, FITTED_DIGITS) };
        let value = |(estimate, &given): (&Estimate, &f64)| {
            study.future.get(&estimate.parameter).copied().unwrap_or_else(|| short(estimate.value, given))
        };
        let parameters: Vec<_> = self.estimates.iter().zip(&given).map(value).collect();
        let state: Vec<_> = self.state.iter().zip(preset.start.1).map(|(&value, &given)| short(value, given)).collect();
        let values = Values {
            parameters: &parameters,
            start: (self.time, &state),
            earlier: preset.past.filter(|_| !study.uses_surveys()),
            until: study.until.unwrap_or(if self.time < preset.until { preset.until } else { self.time + USUAL_SPAN }),
        };
        Ok(as_text::write(model, &values, say).unwrap_or_else(|| study.text.clone()))
    }
}
