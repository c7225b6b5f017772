//! The places and the surveys that the files give.

use std::sync::Arc;

use leptos::prelude::*;

use super::attempt::Attempt;
use crate::data::import::Content;
use crate::data::import::preview::Preview;
use crate::data::{Indicator, Place, Survey};
use crate::message::ids;
use crate::ui::widgets::{Sheet, bullets, button, group, nothing, paragraph};
use crate::ui::words::{count, digits, or_dash, say};

const SHOWN_SURVEYS: usize = 300;

fn survey_count(preview: &Preview) -> usize {
    preview.import.places.iter().map(|place| place.surveys.len()).sum()
}

pub fn summary(attempt: Attempt, preview: &Arc<Preview>) -> AnyView {
    if !preview.import.doubts.is_empty() || preview.import.places.is_empty() {
        return nothing();
    }
    let (found, preview) =
        (t!(ids::IMPORT_FOUND, places = preview.import.places.len(), surveys = survey_count(preview)), preview.clone());
    let found = view! { <p role="status"><b>{found}</b></p> }.into_any();
    group("spread found", [found, button(t!(ids::IMPORT_USE), "primary", move || attempt.accept(&preview))])
}

pub fn view(_: Attempt, preview: &Arc<Preview>) -> AnyView {
    if !preview.import.doubts.is_empty() || preview.import.places.is_empty() {
        return nothing();
    }
    let title = view! { <h3>{t!(ids::IMPORT_RESULT)}</h3> }.into_any();
    let rest = (survey_count(preview) > SHOWN_SURVEYS)
        .then(|| paragraph("hint", t!(ids::IMPORT_RESULT_FIRST, count = SHOWN_SURVEYS)));
    group(
        "stack tight gives",
        [title, surveys_sheet(&preview.import.places).view(t!(ids::IMPORT_RESULT))].into_iter().chain(rest),
    )
}

pub fn notices(_: Attempt, preview: &Arc<Preview>) -> AnyView {
    let notices = &preview.import.notices;
    if notices.is_empty() { nothing() } else { bullets(notices.iter().map(say).collect()) }
}

fn surveys_sheet(places: &[Place]) -> Sheet {
    let surveys = || places.iter().flat_map(|place| place.surveys.iter().map(move |survey| (place, survey)));
    let is_found = |indicator: &Indicator| surveys().any(|(_, survey)| survey.get(*indicator).is_some());
    let found: Vec<_> = Indicator::ALL.into_iter().filter(is_found).collect();
    let has_measured = surveys().any(|(_, survey)| survey.measured.is_some());
    let has_population = places.iter().any(|place| place.population.is_some());
    let head = [t!(ids::COLUMN_PLACE), t!(ids::ROLE_YEAR)]
        .into_iter()
        .chain(found.iter().map(|indicator| format!("{} (%)", t!(indicator.term().id))))
        .chain(has_measured.then(|| t!(ids::ROLE_MEASURED)))
        .chain(has_population.then(|| say(&Content::UnderFive.term())));
    let row = |(place, survey): (&Place, &Survey)| {
        let mark = if survey.modelled { format!(" ({})", t!(ids::SURVEYS_MODELLED_MARK)) } else { String::new() };
        let population = place.population.filter(|_| place.surveys.last().is_some_and(|last| last.year == survey.year));
        [place.name.clone(), format!("{}{mark}", survey.year)]
            .into_iter()
            .chain(found.iter().map(|&indicator| or_dash(survey.get(indicator).map(|value| digits(value, 4)))))
            .chain(has_measured.then(|| or_dash(survey.measured.map(|children| count(children as usize)))))
            .chain(has_population.then(|| or_dash(population.map(|children| count(children as usize)))))
            .collect()
    };
    Sheet { head: head.collect(), rows: surveys().take(SHOWN_SURVEYS).map(row).collect() }
}
