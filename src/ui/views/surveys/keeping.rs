//! Where changes to a place's surveys go: into its stored set, or only into the link.

use leptos::prelude::*;

use crate::data::bundled;
use crate::message::{Result, ids};
use crate::study::View;
use crate::ui::moving::open_place;
use crate::ui::state::app;
use crate::ui::store::homes::Home;
use crate::ui::store::place_settings;
use crate::ui::widgets::{button, group, keyed, nothing, paragraph};
use crate::ui::{place_sets, store};

#[derive(Clone, PartialEq)]
enum Keeping {
    /// The figures are the bundled ones, or a set's that is not the user's.
    Unchanged,
    InTheLink {
        is_bundled: bool,
    },
    /// A lesson has brought the place, so changes to it are not stored.
    InALesson,
    Saved(Home),
    /// The link is an older or a newer version of a stored place.
    Differs(Home),
}

fn keeping() -> Keeping {
    let (study, sets) = (app().study.read(), app().sets.read());
    app().page.track();
    match Home::of(&study, &sets).and_then(|home| Some((home.set_in(&sets)?, home))) {
        _ if study.surveys.is_empty() => Keeping::Unchanged,
        _ if app().is_at_a_lessons_place() => Keeping::InALesson,
        Some((set, _)) if !set.is_the_users() => Keeping::Unchanged,
        Some((set, home)) if set.place(&study.place).is_some_and(|place| place.surveys == study.surveys) => {
            Keeping::Saved(home)
        }
        Some((_, home)) => Keeping::Differs(home),
        None => Keeping::InTheLink { is_bundled: bundled::find(&study.place).is_some() },
    }
}

pub fn view() -> AnyView {
    let callout = |text, buttons: [AnyView; 2]| group("callout", [paragraph("", text), group("row tight", buttons)]);
    keyed(keeping, move |keeping| match keeping {
        Keeping::Unchanged => nothing(),
        Keeping::InALesson => paragraph("hint", t!(ids::PLAYER_NOT_SAVED)),
        Keeping::Saved(home) => paragraph("hint", t!(ids::SURVEYS_KEEP_SAVED, set = place_sets::label(&home.set))),
        Keeping::InTheLink { is_bundled } => {
            let restore = || app().remove(&t!(ids::SETTING_SURVEY), |study| study.surveys.clear());
            let restore = if is_bundled { button(t!(ids::SURVEYS_RESTORE), "quiet", restore) } else { nothing() };
            callout(
                t!(ids::SURVEYS_KEEP_UNSAVED),
                [button(t!(ids::SURVEYS_KEEP), "", || app().report(keep())), restore],
            )
        }
        Keeping::Differs(home) => {
            let text = t!(ids::SURVEYS_KEEP_DIFFERS, set = place_sets::label(&home.set));
            let home = StoredValue::new(home);
            let buttons = [
                button(t!(ids::SURVEYS_KEEP_THESE), "", move || app().report(keep_instead(home.get_value()))),
                button(t!(ids::SURVEYS_KEEP_OPEN), "quiet", move || open_stored(&home.get_value())),
            ];
            callout(text, buttons)
        }
    })
}

fn keep() -> Result<()> {
    let set = store::set_for_typed_places();
    let (place, is_stored) = place_sets::add_place(&set, app().study.read_untracked().own_place(), None)?;
    let (mut link, home) = (app().link.get_untracked(), Home { set, place: place.name });
    // The set may have had a place of this name.
    link.study.place.clone_from(&home.place);
    home.note(&link.study);
    place_settings::change(&home, |kept| *kept = place_settings::in_study(&link.study, &home, &store::sets()));
    app().go(link);
    if is_stored {
        place_sets::tell_stored(&home.set);
    }
    Ok(())
}

fn keep_instead(home: Home) -> Result<()> {
    let (mut link, mut replaced) = (app().link.get_untracked(), Vec::new());
    link.study.place.clone_from(&home.place);
    home.note(&link.study);
    place_sets::change_place(&home, |place| {
        replaced = std::mem::replace(&mut place.surveys, link.study.surveys.clone())
    })?;
    app().go(link);
    let text = t!(ids::STORED_CORRECTED, name = home.place.as_str(), set = place_sets::label(&home.set));
    app().offer_undo(text, move || {
        app().report(place_sets::change_place(&home, |place| place.surveys = replaced.clone()))
    });
    Ok(())
}

fn open_stored(home: &Home) {
    let sets = app().sets.get_untracked();
    if let Some(place) = home.set_in(&sets).and_then(|set| set.place(&home.place)) {
        open_place(View::Surveys, place, Some(&home.set));
    }
}
