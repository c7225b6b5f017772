//! Taking in a place's surveys, in the way of each method.

use super::inputs::Setup;
use crate::data::names::gazetteer;
use crate::data::{Indicator, POORLY_MEASURED, Survey, bundled};
use crate::fitting::forecast::USUAL_SAMPLE;
use crate::fitting::status::Status;
use crate::message;
use crate::message::{Message, Result, excerpt, ids};
use crate::models::surveys::{Derived, Reading, SurveyRules};
use crate::study::{Method, Study};

impl Setup {
    pub(super) fn take_surveys(
        &mut self,
        study: &Study,
        rules: &'static dyn SurveyRules,
        notices: &mut Vec<Message>,
    ) -> Result<()> {
        let surveys = comparable_surveys(study, notices)?;
        let from = study.first_year().unwrap_or(i32::MIN);
        let mut window = surveys.iter().filter(|survey| survey.year >= from && survey.measures_undernutrition());
        let first = window.next().ok_or_else(|| message!(ids::NO_SURVEYS, place = study.place.as_str()))?;
        (self.first, self.start) = (first.year.into(), window.next_back().unwrap_or(first).year.into());
        self.last = self.start;
        if surveys.iter().any(|survey| survey.modelled && survey.year >= from) {
            notices.push(message!(ids::SURVEYS_MODELLED));
        }
        notices.extend(sample_notices(&surveys, from, study.method()));
        self.measured = surveys.iter().filter_map(|survey| Some((survey.year, survey.measured?))).collect();
        self.readings = surveys.iter().flat_map(|survey| rules.readings(survey)).collect();
        // Routine weighing is no part of a survey round, so it shares none of the round's errors.
        if surveys.iter().all(|survey| !survey.routine || survey.year < from) {
            let parent = |(output, name): (usize, &&str)| Some((output, study.parent(Indicator::named(name)?)?));
            self.parents = self.spec().outputs.iter().enumerate().filter_map(parent).collect();
        }

        match study.method() {
            Method::Constant => self.take_constant_rates(study, rules, &surveys, notices),
            Method::Trend => {
                self.take_derived(rules.latest_inputs(&surveys), notices);
                self.choose_onsets(&study.fit);
                self.add_forecast(rules, Method::Trend, study.usual_trend, notices);
            }
            Method::Level => {
                self.take_derived(rules.latest_inputs(&surveys), notices);
                self.choose_onsets(&[]);
                self.add_forecast(rules, Method::Level, study.usual_trend, notices);
            }
        }
        Ok(())
    }

    fn take_constant_rates(
        &mut self,
        study: &Study,
        rules: &dyn SurveyRules,
        surveys: &[Survey],
        notices: &mut Vec<Message>,
    ) {
        let spec = self.spec();
        let held: Vec<_> = self.status.iter().map(|status| *status == Status::Held).collect();
        self.take_derived(rules.derive(surveys, (self.first, self.start), &self.values, &held), notices);
        self.choose_free(&study.fit);
        let borrowed = spec.parameters.iter().zip(&self.status).filter(|(_, status)| **status == Status::Borrowed);
        notices
            .extend(borrowed.map(|(parameter, _)| message!(ids::PARAMETER_BORROWED, name = spec.term(parameter.name))));
        rules.state(&self.readings, self.first, Some(notices));
        let mut readings = self.readings.clone();
        for last in self.missed_at_start() {
            let output = spec.term(spec.outputs[last.output]);
            notices.push(message!(ids::START_CARRIED, output = output, year = self.start, from = last.time));
            readings.push(Reading { time: self.start, ..last });
        }
        rules.state(&readings, self.start, Some(notices));
    }

    fn take_derived(&mut self, all: Vec<Derived>, notices: &mut Vec<Message>) {
        for derived in all {
            if self.status[derived.parameter] != Status::Held {
                self.set(derived.parameter, derived.value, Status::Derived);
                self.curves.extend(derived.curve);
                notices.push(derived.notice);
            }
        }
    }

    /// A forecast borrows no onset, since it can fit one even to a single survey.
    fn choose_onsets(&mut self, named: &[String]) {
        self.choose_free(named);
        for status in self.status.iter_mut().filter(|status| **status == Status::Borrowed) {
            *status = Status::Fitted;
        }
    }
}

fn sample_notices(surveys: &[Survey], from: i32, method: Method) -> Vec<Message> {
    let used = || surveys.iter().filter(|survey| survey.year >= from);
    let routine = used().any(|survey| survey.routine).then(|| message!(ids::SURVEYS_ROUTINE));
    let smallest = used().filter_map(|survey| survey.measured).min().filter(|measured| *measured < USUAL_SAMPLE);
    let id = if method == Method::Constant { ids::SURVEYS_SMALL_UNWEIGHTED } else { ids::SURVEYS_SMALL };
    let poor = used().next_back().filter(|latest| latest.name == POORLY_MEASURED).map(|_| message!(ids::SURVEYS_POOR));
    poor.into_iter().chain(routine).chain(smallest.map(|measured| message!(id, smallest = measured as usize))).collect()
}

/// Says why a name has no surveys.
fn without_surveys(name: &str) -> Message {
    match &gazetteer::find(name)[..] {
        [] => {
            let distance = |other: &str| strsim::levenshtein(&other.to_lowercase(), &name.to_lowercase());
            let closest = bundled::all().min_by_key(|place| distance(&place.name));
            message!(ids::UNKNOWN_PLACE, place = excerpt(name), closest = closest.map_or("", |place| &place.name))
        }
        [only] => message!(ids::PLACE_WITHOUT_FIGURES, place = only.name.as_str()),
        several => {
            let names: Vec<_> = several.iter().map(|entry| entry.name.as_str()).collect();
            message!(ids::PLACE_AMBIGUOUS, place = excerpt(name), names = names.join("; "))
        }
    }
}

/// Gives the surveys that the fit may use or borrow from.
fn comparable_surveys(study: &Study, notices: &mut Vec<Message>) -> Result<Vec<Survey>> {
    let all = study.all_surveys();
    if all.is_empty() {
        return Err(without_surveys(&study.place));
    }
    if let Some((from, to)) = study.from.zip(study.to).filter(|(from, to)| from > to) {
        return Err(message!(ids::RANGE_BACKWARDS, name = "from, to", low = from, high = to));
    }
    let same_area = study.same_area_surveys();
    if let Some(first) = same_area.first().filter(|first| first.year > all[0].year) {
        notices.push(message!(ids::BOUNDARY_CHANGED, place = study.place.as_str(), year = first.year));
    }
    Ok(same_area.iter().filter(|survey| !study.skip.contains(&survey.year)).cloned().collect())
}
