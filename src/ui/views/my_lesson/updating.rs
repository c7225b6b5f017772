//! A step holds a copy of its places' surveys. This offers to follow a correction of the stored ones.

use leptos::prelude::*;

use crate::data::Survey;
use crate::message::ids;
use crate::study::Study;
use crate::study::own_lesson::Step;
use crate::ui::linked_set::{needs_its_places, stored_places};
use crate::ui::state::app;
use crate::ui::store::PlaceSet;
use crate::ui::store::homes::Home;
use crate::ui::widgets::{button, group, live, nothing, paragraph};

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
        let update = move || app().report(app().shelf.edit(|lesson| lesson.steps.clone_from(&updated)));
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

fn stored_surveys(study: &Study, sets: &[PlaceSet]) -> Option<Vec<Survey>> {
    let home = Home::of(study, sets)?;
    Some(home.set_in(sets)?.place(&home.place)?.surveys.clone())
}
