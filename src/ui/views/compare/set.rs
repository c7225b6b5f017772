//! Which places are compared: one province of a set, or those that came in a link.

use std::collections::BTreeSet;

use leptos::prelude::*;

use crate::data::names::{gazetteer, provinces_of};
use crate::message::ids;
use crate::study::Study;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, button, group, keyed, nothing, paragraph, select};
use crate::ui::{place_sets, store};

/// Builds the choice of a province, for a set that has places in several.
pub fn province_field() -> AnyView {
    let set = Memo::new(|_| {
        app().study.with(|study| Study { among: study.among.clone(), places: study.places.clone(), ..Study::default() })
    });
    let provinces = Memo::new(move |_| {
        let (set, sets) = (set.read(), app().sets.read());
        let places = store::compared(&sets, &set).map_or(&set.places[..], |stored| stored.places());
        provinces_of(places).into_iter().flatten().map(|province| province.name.clone()).collect::<BTreeSet<_>>()
    });
    // A link may spell the province otherwise, or name one that the set lacks.
    let chosen = |study: &Study| {
        let typed = study.options().within();
        if typed.is_empty() { "" } else { gazetteer::identify(typed).map_or(typed, |entry| &entry.name) }.to_owned()
    };
    let names = move || {
        let (mut names, chosen) = (provinces.get(), chosen(&app().study.read()));
        let is_needed = names.len() > 1 || !chosen.is_empty();
        names.insert(chosen);
        names.insert(String::new());
        is_needed.then_some(names)
    };
    keyed(names, move |names| {
        let Some(names) = names else { return nothing() };
        let option = |name: String| (name.clone(), if name.is_empty() { t!(ids::FIELD_WITHIN_ALL) } else { name });
        let bound = Bound::study(chosen, |study, name| study.options_mut().set_within(&name));
        select(t!(ids::FIELD_WITHIN), "", names.into_iter().map(option).collect(), bound)
    })
}

/// Says that the places came in the link, and offers to keep them or to show the stored set of their name.
pub fn link_notice() -> AnyView {
    let state = || {
        let study = app().study.read();
        let namesake =
            app().sets.read().iter().find(|set| Some(&set.name) == study.among.as_ref()).map(|set| set.label());
        (!study.places.is_empty()).then_some(namesake)
    };
    let keep = || {
        let Study { among, places, .. } = app().study.get_untracked();
        let name = place_sets::add(&among.unwrap_or_else(|| t!(ids::SET_UNNAMED)), places);
        app().apply(|study| (study.among, study.places) = (Some(name), Vec::new()));
    };
    keyed(state, move |state| {
        let Some(namesake) = state else { return nothing() };
        let use_stored = || {
            app().apply(|study| {
                study.places.clear();
                study.options_mut().set_within("");
            })
        };
        let (text, other) = match namesake {
            Some(name) => {
                (t!(ids::SET_LINKED_DIFFERS, name = name), button(t!(ids::SET_LINKED_USE_STORED), "small", use_stored))
            }
            None => (t!(ids::SET_LINKED_ABOUT), nothing()),
        };
        group(
            "callout",
            [paragraph("", text), group("row tight", [other, button(t!(ids::SURVEYS_KEEP), "small", keep)])],
        )
    })
}
