//! A step holds a copy of its places' surveys. This offers to follow a correction of the stored ones.

use std::collections::BTreeMap;

use leptos::prelude::*;

use crate::data::Survey;
use crate::fitting::{Calibration, Estimate};
use crate::message::ids;
use crate::models::Unit;
use crate::study::Study;
use crate::study::own_lesson::Step;
use crate::table::round_significant;
use crate::ui::linked_set::{needs_its_places, stored_places};
use crate::ui::state::app;
use crate::ui::store::PlaceSet;
use crate::ui::store::homes::Home;
use crate::ui::widgets::{button, group, live, nothing, paragraph};

const RATE_DIGITS: usize = 6;

pub fn offer() -> AnyView {
    live(|| {
        let (steps, sets) = (app().shelf.current().steps, app().sets.get());
        let updated: Vec<_> = steps.iter().map(|step| updated(step, &sets).unwrap_or_else(|| step.clone())).collect();
        let changed = (0..steps.len()).filter(|at| steps[*at] != updated[*at]);
        let numbers: Vec<_> = changed.map(|at| (at + 1).to_string()).collect();
        if numbers.is_empty() {
            return nothing();
        }
        let text = t!(ids::OWN_LESSON_OUT_OF_DATE, count = numbers.len(), steps = numbers.join(", "));
        let update = move || {
            let updated = steps.iter().zip(&updated).map(|(old, new)| with_the_same_what_if(old, new));
            let outcome = app().shelf.edit(|lesson| lesson.steps = updated.collect());
            app().report(outcome.map(|()| app().tell(t!(ids::OWN_LESSON_UPDATED))));
        };
        group("callout", [paragraph("", text), button(t!(ids::OWN_LESSON_UPDATE), "", update)])
    })
}

/// Returns the step with the surveys that are stored now, if those are different.
fn updated(step: &Step, sets: &[PlaceSet]) -> Option<Step> {
    let made = step.link().ok()?;
    let mut link = made.clone();
    if let Some(surveys) = stored_surveys(&made.study, sets) {
        link.study.surveys = surveys;
    }
    if let Some(surveys) = made.study.beside_study().and_then(|second| stored_surveys(&second, sets)) {
        link.study.options_mut().set_beside_surveys(surveys);
    }
    let naming_its_set = Study { places: Vec::new(), ..made.study.as_run_in(made.route()) };
    if let Some(places) = stored_places(&naming_its_set, sets).filter(|_| needs_its_places(&made)) {
        link.study.places = places;
    }
    (link != made).then(|| step.clone().showing(&link))
}

fn with_the_same_what_if(old: &Step, new: &Step) -> Step {
    let rescaled = || {
        let (before, mut link) = (old.link().ok()?.study, new.link().ok()?);
        link.study.future = rescaled_rates(&before, &link.study)?;
        link.study.check().ok()?;
        Some(new.clone().showing(&link))
    };
    rescaled().unwrap_or_else(|| new.clone())
}

/// Gives the what-if's rates that change the new surveys' fit by the same percentages as they changed the old.
///
/// A link stores the rates themselves, so "30% fewer" could otherwise become "11% more" under the same note.
fn rescaled_rates(before: &Study, after: &Study) -> Option<BTreeMap<String, f64>> {
    if before.future.is_empty() || before.surveys == after.surveys {
        return None;
    }
    let fitted = |study: &Study| Some(Estimate::all(&Calibration::of(&study.before_what_if()?).ok()?.setup));
    let (spec, old, new) = (after.spec().ok()?, fitted(before)?, fitted(after)?);
    let mut rates = after.future.clone();
    for (name, rate) in &mut rates {
        let at = spec.parameter(name).ok()?;
        // A share's slider shows the share itself, and not a change.
        if spec.parameters[at].unit != Unit::Share && old[at].value > 0.0 {
            *rate = round_significant(*rate * new[at].value / old[at].value, RATE_DIGITS);
        }
    }
    Some(rates)
}

fn stored_surveys(study: &Study, sets: &[PlaceSet]) -> Option<Vec<Survey>> {
    let home = Home::of(study, sets)?;
    Some(home.set_in(sets)?.place(&home.place)?.surveys.clone())
}
