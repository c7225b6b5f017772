//! A study's newer settings.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::aim::Aim;
use super::errors::Errors;
use super::overlay::Overlay;
use super::route::Route;
use crate::data::Place;
use crate::message::{Result, excerpt, ids};
use crate::models::choice;
use crate::{limits, message};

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
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) initial: BTreeMap<String, f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) outputs: Vec<String>,
    #[serde(skip_serializing_if = "Overlay::is_default")]
    pub(super) overlay: Overlay,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) vary: Option<Vary>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) points: Option<usize>,
    /// It holds `x`, `y` or both.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) log: Vec<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub(super) item: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub(super) within: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) aim: Option<Aim>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) lives: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) beside: Option<Place>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) beside_from: Option<i32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) beside_to: Option<i32>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) beside_skip: Vec<i32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) differences: Option<bool>,
    /// The link's view, if `View` has no name for it. `Link` is frozen, and cannot hold it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) route: Option<Route>,
}

/// A parameter's name, and the `(low, high)` range over which it is swept, if that is given.
pub(super) type Vary = (String, Option<(f64, f64)>);

const AXES: [&str; 2] = ["x", "y"];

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

    /// Returns whether `from`, `to`, `fit` and `deaths` are for the study's own place alone, and not for its set.
    pub fn own_fit(&self) -> bool {
        self.own_fit
    }

    /// Sets whether `from`, `to`, `fit` and `deaths` are for the study's own place alone.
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

    /// Returns the starting values that replace the preset's, by compartment. A share is a fraction.
    pub fn initial(&self) -> &BTreeMap<String, f64> {
        &self.initial
    }

    /// Sets a compartment's starting value. `None` goes back to the preset's.
    pub fn set_initial(&mut self, compartment: &str, value: Option<f64>) {
        match value {
            Some(value) => self.initial.insert(compartment.into(), value),
            None => self.initial.remove(compartment),
        };
    }

    /// Returns the outputs whose trajectories are wanted. If it is empty, those that the model charts are used.
    pub fn outputs(&self) -> &[String] {
        &self.outputs
    }

    /// Sets the outputs whose trajectories are wanted.
    pub fn set_outputs(&mut self, outputs: Vec<String>) {
        self.outputs = outputs;
    }

    /// Returns which trajectories are laid over each other.
    pub fn overlay(&self) -> Overlay {
        self.overlay
    }

    /// Sets which trajectories are laid over each other.
    pub fn set_overlay(&mut self, overlay: Overlay) {
        self.overlay = overlay;
    }

    /// Returns the parameter to sweep, and its `(low, high)` range. The sweep chooses whichever is `None`.
    pub fn vary(&self) -> Option<(&str, Option<(f64, f64)>)> {
        self.vary.as_ref().map(|(name, range)| (name.as_str(), *range))
    }

    /// Sets the parameter to sweep, and its `(low, high)` range.
    pub fn set_vary(&mut self, parameter: &str, range: Option<(f64, f64)>) {
        self.vary = Some((parameter.into(), range));
    }

    /// Returns the number of values in a sweep. `None` uses 201.
    pub fn points(&self) -> Option<usize> {
        self.points
    }

    /// Sets the number of values in a sweep.
    pub fn set_points(&mut self, points: Option<usize>) {
        self.points = points;
    }

    /// Returns whether the horizontal axis, and then the vertical axis, is logarithmic.
    pub fn log_axes(&self) -> [bool; 2] {
        AXES.map(|axis| self.log.iter().any(|named| named == axis))
    }

    /// Sets whether the horizontal axis, and then the vertical axis, is logarithmic.
    pub fn set_log_axes(&mut self, are_logarithmic: [bool; 2]) {
        let chosen = AXES.into_iter().zip(are_logarithmic).filter(|(_, is_logarithmic)| *is_logarithmic);
        self.log = chosen.map(|(axis, _)| axis.into()).collect();
    }

    /// Returns the id of the [item of a paper](super::papers::Item) from which the study was opened. It may be empty.
    pub fn item(&self) -> &str {
        &self.item
    }

    /// Sets the id of the item of a paper from which the study was opened.
    pub fn set_item(&mut self, id: &str) {
        self.item = id.into();
    }

    /// Returns the province of Indonesia to which a comparison is limited. It is empty if there is no limit.
    pub fn within(&self) -> &str {
        &self.within
    }

    /// Limits a comparison to the places in one province of Indonesia, given by its name.
    pub fn set_within(&mut self, province: &str) {
        self.within = province.into();
    }

    /// Returns what a budget is spent for. If `None`, that is the indicator of the study's target or its `output`.
    pub fn aim(&self) -> Option<Aim> {
        self.aim
    }

    /// Sets what a budget is spent for.
    pub fn set_aim(&mut self, aim: Option<Aim>) {
        self.aim = aim;
    }

    /// Returns whether a plan's table has the column `lives`, as it always does with [`Aim::Lives`].
    pub fn lists_lives(&self) -> bool {
        self.lives || self.aim == Some(Aim::Lives)
    }

    /// Sets whether a plan's table has the column `lives` under any aim.
    pub fn set_lists_lives(&mut self, lists_lives: bool) {
        self.lives = lists_lives;
    }

    /// Returns the second place that a projection is drawn beside, if there is one.
    pub fn beside(&self) -> Option<&Place> {
        self.beside.as_ref()
    }

    /// Sets the second place, with all its surveys in use. Its numbers of children are not kept.
    pub fn set_beside(&mut self, place: Option<&Place>) {
        self.beside = place.map(|place| Place { population: None, populations: Vec::new(), ..place.clone() });
        (self.beside_from, self.beside_to, self.beside_skip) = Default::default();
    }

    /// Corrects the second place's surveys, and keeps the years that were chosen for it.
    #[cfg(feature = "page")]
    pub(crate) fn set_beside_surveys(&mut self, surveys: Vec<crate::data::Survey>) {
        if let Some(place) = &mut self.beside {
            place.surveys = surveys;
        }
    }

    /// Returns whether scenarios are drawn as differences from the baseline. `None` leaves the choice to the page.
    pub fn shows_differences(&self) -> Option<bool> {
        self.differences
    }

    /// Sets whether scenarios are drawn as differences from the baseline.
    pub fn set_shows_differences(&mut self, shows_differences: Option<bool>) {
        self.differences = shows_differences;
    }

    pub(super) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn check(&self) -> Result<()> {
        limits::at_most("code", self.code.chars().count(), limits::NAME_CHARACTERS)?;
        limits::at_most("item", self.item.chars().count(), limits::NAME_CHARACTERS)?;
        limits::at_most("within", self.within.chars().count(), limits::NAME_CHARACTERS)?;
        self.log.iter().try_for_each(|axis| choice("log", axis, &AXES).map(drop))?;
        self.points.map_or(Ok(()), |points| limits::count("points", points, limits::SWEEP_POINTS))?;
        if let Some(place) = self.beside.as_ref().filter(|place| place.surveys.is_empty()) {
            return Err(message!(ids::BESIDE_UNKNOWN, place = excerpt(&place.name)));
        }
        self.beside_from.map_or(Ok(()), |year| limits::year("beside_from", year))?;
        self.beside_to.map_or(Ok(()), |year| limits::year("beside_to", year))?;
        limits::at_most("beside_skip", self.beside_skip.len(), limits::SURVEYS)?;
        self.compare_in.map_or(Ok(()), |time| limits::within("compare_in", time, limits::ANY_TIME))
    }
}
