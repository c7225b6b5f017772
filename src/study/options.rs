//! A study's newer settings.

use serde::{Deserialize, Serialize};

use super::errors::Errors;
use super::route::Route;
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
    pub(super) code: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) compare_in: Option<f64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) own_fit: bool,
    #[serde(skip_serializing_if = "Errors::is_default")]
    pub(super) errors: Errors,
    /// The link's view, if `View` has no name for it. `Link` is frozen, and cannot hold it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) route: Option<Route>,
}

impl Options {
    /// Returns the place's official code, such as `32.05`. It is empty if none was given.
    pub fn code(&self) -> &str {
        &self.code
    }

    /// Sets the place's official code.
    pub fn set_code(&mut self, code: &str) {
        self.code = code.trim().into();
    }

    /// Returns the time at which scenarios are compared. If `None`, that is `by`, or else the projection's end.
    pub fn compare_in(&self) -> Option<f64> {
        self.compare_in
    }

    /// Sets the time at which scenarios are compared.
    pub fn set_compare_in(&mut self, time: Option<f64>) {
        self.compare_in = time;
    }

    /// Returns whether `from`, `to` and `fit` are for the study's own place alone. A comparison then leaves them out.
    pub fn own_fit(&self) -> bool {
        self.own_fit
    }

    /// Sets whether `from`, `to` and `fit` are for the study's own place alone.
    pub fn set_own_fit(&mut self, own_fit: bool) {
        self.own_fit = own_fit;
    }

    /// Returns how the study's series is taken to err.
    pub fn errors(&self) -> Errors {
        self.errors
    }

    /// Sets how the study's series is taken to err.
    pub fn set_errors(&mut self, errors: Errors) {
        self.errors = errors;
    }

    pub(super) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn check(&self) -> Result<()> {
        limits::at_most("code", self.code.chars().count(), limits::NAME_CHARACTERS)?;
        self.compare_in.map_or(Ok(()), |time| limits::within("compare_in", time, limits::ANY_TIME))
    }
}
