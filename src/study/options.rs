//! A study's newer settings.

use serde::{Deserialize, Serialize};

use crate::limits;
use crate::message::Result;

/// The settings of a study that have no field of their own. Its fields are private, so it can gain more.
///
/// # Examples
///
/// ```
/// let mut study = tumbuh::study::Study::from_query("place=Garut&survey=2024:24.2")?;
/// study.options_mut().set_code("32.05");
/// assert_eq!(study, tumbuh::study::Study::from_query("place=Garut&code=32.05&survey=2024:24.2")?);
/// # Ok::<(), tumbuh::message::Message>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    #[serde(skip_serializing_if = "String::is_empty")]
    code: String,
}

impl Options {
    pub(super) const KEYS: [&str; 1] = ["code"];

    /// Returns the place's official code, such as `32.05`. It is empty if none was given.
    pub fn code(&self) -> &str {
        &self.code
    }

    /// Sets the place's official code.
    pub fn set_code(&mut self, code: &str) {
        self.code = code.trim().into();
    }

    pub(super) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn check(&self) -> Result<()> {
        limits::at_most("code", self.code.chars().count(), limits::NAME_CHARACTERS)
    }

    /// Reads one key of a link, and returns whether it is one of these.
    pub(super) fn read(&mut self, key: &str, text: &str) -> bool {
        match key {
            "code" => self.set_code(text),
            _ => return false,
        }
        true
    }

    pub(super) fn write(&self, pairs: &mut Vec<(String, String)>) {
        if !self.code.is_empty() {
            pairs.push(("code".into(), self.code.clone()));
        }
    }
}
