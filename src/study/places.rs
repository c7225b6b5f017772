//! A study's place or set of places, and which of their surveys it uses.

use std::collections::BTreeMap;

use super::fields::Study;
use super::method::Method;
use super::planning::Planning;
use crate::data::names::{district, gazetteer, provinces_of};
use crate::data::{Indicator, Place, Survey, bundled, since_boundary_change};
use crate::message;
use crate::message::{Message, Result, excerpt, ids};
use crate::numerics::curve::interpolate;

/// The age in years beyond which a survey says little about today.
pub const OLD_SURVEY_YEARS: i32 = 10;

impl Study {
    /// Returns every survey of the place, whether or not it is fitted.
    pub fn all_surveys(&self) -> &[Survey] {
        self.bundled_place().map_or(&self.surveys, |place| &place.surveys)
    }

    fn bundled_place(&self) -> Option<&'static Place> {
        if self.surveys.is_empty() { bundled::find_in(self.edition, &self.place) } else { None }
    }

    /// Returns the first year that may be fitted, or `None` if there is no limit.
    ///
    /// The year is `from`, if that is set. Otherwise the paper's method fits Indonesia from the start of the paper's
    /// window.
    pub fn first_year(&self) -> Option<i32> {
        let is_default = self.surveys.is_empty() && self.place.eq_ignore_ascii_case(bundled::DEFAULT_PLACE);
        let is_default = is_default && !self.trend && self.method != Some(Method::Level);
        self.from
            .or((is_default && self.to.is_none_or(|to| to > bundled::DEFAULT_FROM)).then_some(bundled::DEFAULT_FROM))
    }

    /// Returns whether a survey in `year` is inside the fitting window and not skipped.
    ///
    /// A boundary change may still exclude the survey.
    pub fn fits(&self, year: i32) -> bool {
        self.first_year().is_none_or(|from| year >= from)
            && self.to.is_none_or(|to| year <= to)
            && !self.skip.contains(&year)
    }

    /// Returns the surveys up to the end of the window that describe the same area as the last of them.
    ///
    /// Skipped surveys are included, unless they come after the last survey that is used.
    pub fn same_area_surveys(&self) -> &[Survey] {
        let is_wanted =
            |survey: &Survey| self.to.is_none_or(|to| survey.year <= to) && !self.skip.contains(&survey.year);
        let all = self.all_surveys();
        since_boundary_change(&all[..all.iter().rposition(is_wanted).map_or(0, |last| last + 1)])
    }

    /// Returns the years of the surveys that are fitted.
    pub fn fitted_years(&self) -> Vec<i32> {
        self.same_area_surveys().iter().map(|survey| survey.year).filter(|year| self.fits(*year)).collect()
    }

    /// Returns the study's place, with its code, its population and all its surveys.
    pub fn own_place(&self) -> Place {
        Place {
            name: self.place.clone(),
            code: self.options().code().into(),
            surveys: self.all_surveys().to_vec(),
            population: self.population.or_else(|| self.bundled_place()?.population),
            populations: self.populations.clone(),
        }
    }

    /// Returns the name of the output that the study's goal is about.
    ///
    /// That output is the target's output, or else the first charted output that was surveyed, or else the first
    /// charted output.
    pub fn goal_output(&self) -> Result<&str> {
        if let Some((output, _)) = &self.target {
            return Ok(output);
        }
        let charted = self.spec()?.charted;
        Ok(charted.iter().find(|output| self.latest_survey(output).is_some()).unwrap_or(&charted[0]))
    }

    /// Gives the study without any target that is for another indicator.
    pub(crate) fn about(&self, indicator: Indicator) -> Self {
        Self { target: self.target.clone().filter(|(output, _)| output == indicator.name()), ..self.clone() }
    }

    /// Returns the year and prevalence (percent) of the latest survey of `output` that a projection may use.
    ///
    /// Returns `None` if there is no such survey, or if the study does not use surveys.
    pub fn latest_survey(&self, output: &str) -> Option<(i32, f64)> {
        let indicator = Indicator::named(output).filter(|_| self.uses_surveys())?;
        let mut usable = self.same_area_surveys().iter().rev().filter(|survey| !self.skip.contains(&survey.year));
        usable.find_map(|survey| Some((survey.year, survey.get(indicator)?)))
    }

    /// Returns a notice if the latest survey of `output` is more than [`OLD_SURVEY_YEARS`] old, and `None` otherwise.
    ///
    /// The caller passes the current year, so that no result depends on a clock.
    pub fn old_survey_notice(&self, output: &str, this_year: i32) -> Option<Message> {
        let (year, _) = self.latest_survey(output).filter(|(year, _)| this_year - year > OLD_SURVEY_YEARS)?;
        Some(message!(ids::SURVEY_OLD, output = self.spec().ok()?.term(output), year = year, age = this_year - year))
    }

    /// Returns the number of children under five in `year`, or `None` if it is unknown.
    pub fn children_in(&self, year: f64) -> Option<f64> {
        let knots: Vec<_> = self.populations.iter().map(|&(year, children)| (f64::from(year), children)).collect();
        self.population
            .or_else(|| (!knots.is_empty()).then(|| interpolate(&knots, year)))
            .or_else(|| bundled::children_in(&self.place, year))
            .or_else(|| self.bundled_place()?.population)
    }

    /// Returns whether the study's place is Indonesia, or a part of it.
    pub fn is_in_indonesia(&self) -> bool {
        bundled::find(&self.place).is_some() || district::is_indonesian(&self.place, self.options().code())
    }

    /// Returns the place's deaths at 1 to 59 months per 1,000 births, or `None` if they are unknown.
    pub fn deaths(&self) -> Option<f64> {
        self.planning.deaths.or_else(|| self.is_in_indonesia().then_some(Planning::INDONESIAN_DEATHS))
    }

    /// Returns the study's set of places, or only the study's place if there is no set.
    pub fn place_set(&self) -> Result<Vec<Place>> {
        if !self.places.is_empty() {
            return Ok(self.places.clone());
        }
        match self.among.as_deref() {
            Some(bundled::PROVINCE_SET) => Ok(bundled::provinces_in(self.edition).to_vec()),
            Some(name) => Err(message!(ids::UNKNOWN_SET, name = excerpt(name))),
            None => Ok(vec![self.own_place()]),
        }
    }

    /// Returns the study's set of places, or Indonesia's provinces if there is no set.
    ///
    /// If the study names [a province](super::Options::within), only the places in that province are returned.
    pub fn compared_places(&self) -> Result<Vec<Place>> {
        let has_no_set = self.among.is_none() && self.places.is_empty();
        let places = if has_no_set { bundled::provinces_in(self.edition).to_vec() } else { self.place_set()? };
        let within = self.options().within();
        if within.is_empty() {
            return Ok(places);
        }
        let (wanted, provinces) = (gazetteer::identify(within), provinces_of(&places));
        let inside =
            places.into_iter().zip(provinces).filter(|(_, province)| province.is_some() && *province == wanted);
        let inside: Vec<_> = inside.map(|(place, _)| place).collect();
        if inside.is_empty() { Err(message!(ids::NONE_WITHIN, name = excerpt(within))) } else { Ok(inside) }
    }

    /// Returns a study with the same settings for `place`, fitted to all of that place's surveys.
    pub fn at_place(&self, place: &Place) -> Self {
        let edition = bundled::edition_of(place);
        let bundled_population = edition.and_then(|edition| bundled::find_in(edition, &place.name)?.population);
        // One figure for all years would hide how the number of children changes.
        let is_from_series = place.populations.iter().any(|&(_, children)| Some(children) == place.population);
        let mut planning = self.planning.clone();
        if place.name != self.place {
            planning.edit_all(|edits| edits.today = None);
            planning.deaths = None;
        }
        // A code tells a district from a village of the same name. A bundled place or a country has no need of one.
        let has_digits = place.code.contains(|letter: char| letter.is_ascii_digit());
        planning.options.set_code(if edition.is_none() && has_digits { &place.code } else { "" });
        Self {
            planning,
            place: place.name.clone(),
            surveys: if edition.is_some() { Vec::new() } else { place.surveys.clone() },
            edition: edition.unwrap_or(bundled::LATEST_EDITION),
            population: place.population.filter(|_| place.population != bundled_population && !is_from_series),
            populations: place.populations.clone(),
            preset: None,
            from: None,
            to: None,
            skip: Vec::new(),
            future: BTreeMap::new(),
            guess: BTreeMap::new(),
            at: None,
            ..self.clone()
        }
    }
}
