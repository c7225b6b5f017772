//! A map on the page, with the way to bring one's own outlines and what did not match.

use leptos::prelude::*;

use super::drawing::Placed;
use super::figure;
use super::state::Map;
use crate::data::Place;
use crate::message::ids;
use crate::ui::widgets::{button, card, drop_zone, file_picker, group, keyed, live, nothing, paragraph, problem};

/// This many of the places that did not match are named.
const MOST_NAMED: usize = 30;

impl Map {
    pub fn view(self) -> AnyView {
        let Self { is_whole, places, source, placed, .. } = self;
        let take = UnsyncCallback::new(move |files| source.take(files, places.get_untracked()));
        let state = move || {
            (
                places.read().is_empty(),
                placed.read().as_ref().is_some_and(|placed| placed.has_any()),
                source.is_loading.get(),
            )
        };
        let body = keyed(state, move |state| match state {
            (true, ..) => nothing(),
            (_, true, _) => figure::view(self),
            (.., true) => view! { <div class="card map-loading" data-busy=""></div> }.into_any(),
            _ => card(t!(ids::MAP_NONE), vec![paragraph("hint", t!(ids::MAP_NONE_ABOUT))]),
        });
        let files = keyed(
            move || (places.read().is_empty(), source.is_own.get()),
            move |(is_empty, is_own)| {
                let pick = file_picker(t!(ids::MAP_PICK), take);
                let remove =
                    if is_own { button(t!(ids::MAP_REMOVE), "quiet", move || source.forget()) } else { nothing() };
                if is_empty { nothing() } else { group("row tight map-files", [pick, remove]) }
            },
        );
        let failure = live(move || source.failure.read().as_ref().map_or_else(nothing, problem));
        let unmatched = live(move || {
            // The world has many countries with no survey, and the other provinces' areas were left out on purpose.
            let names_spare_areas = source.is_own.get() && is_whole.get();
            placed.read().as_ref().map_or_else(nothing, |placed| unmatched(placed, &places.read(), names_spare_areas))
        });
        drop_zone("stack tight map-zone", take, (body, failure, unmatched, files).into_any())
    }
}

fn unmatched(placed: &Placed, places: &[Place], names_spare_areas: bool) -> AnyView {
    let sentence = |id: &str, names: Vec<&str>| {
        let more = if names.len() > MOST_NAMED { "; …" } else { "" };
        let listed = names[..names.len().min(MOST_NAMED)].join("; ") + more;
        (!names.is_empty()).then(|| paragraph("hint", t!(id, count = names.len(), names = listed)))
    };
    let names = |which: &[usize]| which.iter().map(|&at| places[at].name.as_str()).collect();
    let without_area = sentence(ids::MAP_UNMATCHED, names(&placed.missing));
    let doubtful = sentence(ids::MAP_UNMATCHED_DOUBTFUL, names(&placed.doubtful));
    let without_place =
        sentence(ids::MAP_UNMATCHED_AREAS, if names_spare_areas { placed.spare_areas() } else { Vec::new() });
    view! { <div role="status">{doubtful} {without_area} {without_place}</div> }.into_any()
}
