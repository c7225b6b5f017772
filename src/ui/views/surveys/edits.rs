//! The changes that the table of surveys makes to a study.

use crate::data::Survey;
use crate::message::{Result, ids};
use crate::study::Study;
use crate::ui::host;
use crate::{limits, message};

/// The first change makes a bundled place's surveys the study's own.
pub fn own_surveys(study: &mut Study) -> &mut Vec<Survey> {
    if study.surveys.is_empty() {
        (study.from, study.surveys) = (study.first_year(), study.all_surveys().to_vec());
    }
    study.preset = None;
    &mut study.surveys
}

/// Adds a survey under a year that has been typed.
pub fn add(study: &mut Study, year: f64, survey: Survey) -> Result<()> {
    if year.fract() != 0.0 || !limits::YEARS.contains(&(year as i32)) {
        return Err(message!(ids::TYPED_NOT_A_YEAR, text = year));
    }
    let (survey, surveys) = (Survey { year: year as i32, ..survey }, own_surveys(study));
    survey.check_is_past(host::this_year())?;
    match surveys.binary_search_by_key(&survey.year, |known| known.year) {
        Ok(_) => return Err(message!(ids::ERROR_YEAR_TAKEN, year = survey.year)),
        Err(at) => surveys.insert(at, survey),
    }
    Ok(())
}

/// A survey that was left out stays so under its new year.
pub fn redate(study: &mut Study, at: usize, year: Option<f64>) -> Result<()> {
    let year = year.ok_or(message!(ids::TYPED_NO_YEAR))?;
    let survey = own_surveys(study)[at].clone();
    if year == f64::from(survey.year) {
        return Ok(());
    }
    let was_skipped = study.skip.contains(&survey.year);
    add(study, year, survey.clone())?;
    remove(study, survey.year);
    study.skip.extend(was_skipped.then_some(year as i32));
    Ok(())
}

pub fn remove(study: &mut Study, year: i32) {
    own_surveys(study).retain(|survey| survey.year != year);
    study.skip.retain(|skipped| *skipped != year);
}

/// Taking in a year from outside the window widens the window to that year, and no other.
pub fn include(study: &mut Study, year: i32, is_fitted: bool) -> Result<()> {
    let years: Vec<_> = study.all_surveys().iter().map(|survey| survey.year).collect();
    let fitted: Vec<_> =
        years.iter().copied().filter(|&other| if other == year { is_fitted } else { study.fits(other) }).collect();
    if is_fitted {
        study.from = if study.first_year().is_some_and(|from| year < from) { Some(year) } else { study.from };
        study.to = study.to.map(|to| to.max(year));
    }
    (study.skip, study.preset) = (Vec::new(), None);
    study.skip = years.into_iter().filter(|other| study.fits(*other) && !fitted.contains(other)).collect();
    match study.fitted_years() {
        years if years.is_empty() => Err(message!(ids::ERROR_LAST_SURVEY)),
        years if is_fitted && !years.contains(&year) => Err(message!(ids::ERROR_OTHER_AREA)),
        _ => Ok(()),
    }
}
