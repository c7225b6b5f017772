//! Making a report's result a survey of the user's place.

use leptos::prelude::*;

use crate::data::import::measured::report::Report;
use crate::data::import::same_text;
use crate::data::{POORLY_MEASURED, Place};
use crate::message::{Result, excerpt, ids};
use crate::study::View;
use crate::ui::moving::{open_place, replace_and_open};
use crate::ui::state::app;
use crate::ui::store::homes::Home;
use crate::ui::views::import::attempt::Attempt;
use crate::ui::views::import::telling;
use crate::ui::widgets::{Bound, button, group, live, nothing, paragraph, text_field};
use crate::ui::{place_sets, store};

pub fn view(attempt: Attempt, report: &Report) -> AnyView {
    let is_year_told = attempt.answers.read().every_sheet.year.is_some();
    let year = (report.year.is_none() || is_year_told).then(|| telling::year_of_measuring(attempt));
    let Some(latest) = report.as_place.surveys.last() else {
        let hint = year.is_some().then(|| paragraph("hint", t!(ids::MEASURE_NEXT_NEEDS_YEAR)));
        return group("stack tight", hint.into_iter().chain(year));
    };
    let place = RwSignal::new(report.as_place.clone());
    let rename = move |name: String| {
        place.write().name = excerpt(name.trim());
        Ok(())
    };
    let name = text_field(t!(ids::MEASURE_NEXT_NAME), "", Bound::new(move || place.read().name.clone(), rename));
    let years: Vec<_> = report.as_place.surveys.iter().map(|survey| survey.year.to_string()).collect();
    let about = latest.measured.map(|size| t!(ids::MEASURE_NEXT_ABOUT, years = years.join(", "), size = size as usize));
    let joins = move || {
        let stored = stored(&named(place.get()).name);
        stored.map_or_else(nothing, |(home, _)| paragraph("hint", t!(ids::MEASURE_NEXT_JOINS, name = home.place)))
    };
    let is_poor = latest.name == POORLY_MEASURED;
    let (label, class) = if is_poor { (ids::MEASURE_NEXT_USE_ANYWAY, "") } else { (ids::MEASURE_NEXT_USE, "primary") };
    let keep = button(t!(label), class, move || app().report(keep(named(place.get_untracked()))));
    let places = report.as_places.clone();
    let keep_all = (places.len() > 1).then(|| {
        let label = t!(ids::MEASURE_NEXT_USE_ALL, count = places.len());
        button(label, "", move || keep_each(&named(place.get_untracked()).name, places.clone()))
    });
    let parts = [
        is_poor.then(|| paragraph("caveat", t!(ids::MEASURE_NEXT_POOR))),
        Some(group("row", [name].into_iter().chain(year))),
        Some(group("row tight", [keep].into_iter().chain(keep_all))),
        about.map(|about| paragraph("hint", about)),
        Some(live(joins)),
    ];
    group("stack tight", parts.into_iter().flatten())
}

fn named(place: Place) -> Place {
    if place.name.is_empty() { Place { name: t!(ids::PLACE_UNNAMED), ..place } } else { place }
}

/// Returns the user's stored place of this name.
fn stored(name: &str) -> Option<(Home, Place)> {
    app().sets.read().iter().filter(|set| set.is_the_users()).find_map(|set| {
        let place = set.places().iter().find(|place| same_text(&place.name, name))?;
        Some((Home { set: set.name.clone(), place: place.name.clone() }, place.clone()))
    })
}

fn keep(place: Place) -> Result<()> {
    let Some((home, old)) = untrack(|| stored(&place.name)) else {
        let set = store::set_for_typed_places();
        let (place, _) = place_sets::add_place(&set, place, None)?;
        open_place(View::Project, &place, Some(&set));
        return Ok(());
    };
    let mut new = old.clone();
    for survey in place.surveys {
        new.surveys.retain(|own| own.year != survey.year);
        new.surveys.insert(new.surveys.partition_point(|own| own.year < survey.year), survey);
    }
    replace_and_open(&home, &new, old)
}

fn keep_each(name: &str, places: Vec<Place>) {
    let set = place_sets::add(name, places);
    app().open(View::Compare, |study| study.among = Some(set));
}
