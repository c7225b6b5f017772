//! Taking the study to another place. What was set for a place stays with it, and returns with it.

use std::cell::Cell;

use leptos::prelude::*;

use super::linked_set::stored_places;
use super::place_sets;
use super::state::{Dialog, app};
use super::store::homes::Home;
use super::store::{self, PlaceSet, deaths, place_settings};
use crate::data::{Place, names};
use crate::message::{Result, ids};
use crate::study::settings::Owner;
use crate::study::{Route, Study, View};

thread_local!(static VIEW_BEFORE_IMPORT: Cell<Option<Route>> = const { Cell::new(None) });

/// Remembers the view on screen, so that an import can lead back to it.
pub fn note_view(route: Route) {
    if route != View::Import.into() {
        VIEW_BEFORE_IMPORT.set(Some(route));
    }
}

/// Goes on from the import of a set: back to the budget that is being divided, or else to a choice of one place.
pub fn open_imported_set(set: String) {
    if VIEW_BEFORE_IMPORT.get() == Some(Route::Allocate) {
        app().open(Route::Allocate, |study| {
            (study.among, study.places) = (Some(set), Vec::new());
            study.options_mut().set_within("");
        });
    } else {
        app().apply(|study| study.among = Some(set));
        app().dialog.set(Some(Dialog::Place));
    }
}

/// Opens a view on a place. `set` names the stored set that it is from.
pub fn open_place(route: impl Into<Route>, place: &Place, set: Option<&str>) {
    let sets = app().sets.get_untracked();
    let is_from_a_comparison = app().view.get_untracked() == View::Compare;
    let is_in_a_lesson = app().is_at_a_lessons_place();
    let (link, left) = (app().link.get_untracked(), app().study.get_untracked());
    // What the reader typed is kept already. This keeps what came in a link.
    if let Some(owner) = place_settings::owner(&left, &sets).filter(|_| !is_from_a_comparison && !is_in_a_lesson) {
        let settings = place_settings::in_study(&left, &owner, &sets);
        place_settings::change(&owner, |kept| *kept = settings.into_iter().chain(kept.clone()).collect());
    }
    let stored = sets.iter().find(|stored| Some(stored.name.as_str()) == set);
    let linked = if is_from_a_comparison { &left.places[..] } else { &[] };
    let place = &names::as_member_of(place, stored.map_or(linked, PlaceSet::places));
    app().open(route, |study| {
        *study = study.without_those_of(Owner::Place).at_place(place);
        // It would be hidden at first, and then return as an old copy of the first place once that is corrected.
        if study
            .options()
            .beside()
            .is_some_and(|second| (&second.name, &second.surveys) == (&place.name, &place.surveys))
        {
            study.options_mut().set_beside(None);
        }
        if let Some(set) = set {
            Home { set: set.into(), place: place.name.clone() }.note(study);
        }
        if stored.is_some_and(PlaceSet::is_from_world_bank) {
            study.planning.deaths = deaths::all().remove(&place.name);
        }
        for (key, text) in place_settings::owner(study, &sets).iter().flat_map(place_settings::of) {
            // The page must give the forecast that was tapped, and a comparison knows only a stored place's `skip`.
            if is_from_a_comparison && (["from", "to"].contains(&key.as_str()) || (key == "skip" && set.is_none())) {
                continue;
            }
            // A setting may no longer apply, such as the coverage of a programme that has been removed.
            _ = study.set(&key, &text);
        }
        // A target that was typed for a comparison is every place's.
        if is_from_a_comparison && left.target.is_some() {
            (study.target, study.by) = (left.target.clone(), left.by);
        }
    });
    let is_unsaved = !left.surveys.is_empty() && Home::of(&left, &sets).is_none();
    if is_unsaved || !left.future.is_empty() {
        let text = t!(if is_unsaved { ids::LEFT_BEHIND_SURVEYS } else { ids::LEFT_BEHIND }, place = left.place);
        app().offer_undo(text, move || app().go(link.clone()));
    }
}

/// Stores a place's new figures and opens its forecast, with an offer to bring back the `old`.
pub fn replace_and_open(home: &Home, new: &Place, old: Place) -> Result<()> {
    let text = t!(ids::STORED_CORRECTED, name = new.name.as_str(), set = place_sets::label(&home.set));
    let home = home.clone();
    let replace = move |place: &Place| {
        place_sets::change_place(&home, |stored| *stored = place.clone())?;
        open_place(View::Project, place, Some(&home.set));
        Ok(())
    };
    replace(new)?;
    app().offer_undo(text, move || app().report(replace(&old)));
    Ok(())
}

/// Opens the forecast of one of the places that are being compared.
pub fn open_compared(place: &Place) {
    let sets = app().sets.get_untracked();
    let set = store::compared(&sets, &app().study.read_untracked());
    let stored = set.and_then(|set| set.places().iter().find(|of| (&of.name, &of.code) == (&place.name, &place.code)));
    open_place(View::Project, stored.unwrap_or(place), set.map(|set| set.name.as_str()));
}

/// Gives a study the places of the stored set that it names, unless its link brought its own.
pub fn add_places(study: &mut Study) {
    if let Some(places) = stored_places(study, &app().sets.read()) {
        study.places = places;
    }
}

/// Does as [`add_places`] does, and adds the deaths of the World Bank's countries.
pub fn add_places_and_deaths(study: &mut Study) {
    if store::compared(&app().sets.read(), study).is_some_and(|set| set.is_from_world_bank()) {
        let typed = std::mem::replace(&mut study.planning.deaths_by_place, deaths::all());
        add_places(study);
        study.planning.deaths_by_place.retain(|name, _| study.places.iter().any(|place| place.name == *name));
        study.planning.deaths_by_place.extend(typed);
    } else {
        add_places(study);
    }
}
