//! Texts to start a model from: the short starters, and whatever was last typed.

use leptos::prelude::*;

use super::state::app;
use super::store;
use super::widgets::button;
use super::words::LANGUAGE;
use crate::message::ids;
use crate::study::{Study, View, starters};

/// Opens a text as a new study, so that Back returns to the present one.
pub fn start_from(text: &str) {
    let fresh = Study::of_text(text).unwrap_or_else(|_| Study { draft: Some(text.into()), ..Study::default() });
    app().open(View::Edit, |study| *study = fresh);
}

pub fn starter_buttons() -> impl Iterator<Item = AnyView> {
    let starter = |starter: &starters::Starter| {
        let text = starter.text(LANGUAGE.get().code());
        button(t!(format!("starter-{}", starter.name)), "small", move || start_from(text))
    };
    let is_another = |text: &String| text != app().study.read_untracked().written();
    let last = store::last_text()
        .filter(is_another)
        .map(|text| button(t!(ids::EDIT_LAST), "small", move || start_from(&text)));
    last.into_iter().chain(starters::ALL.iter().map(starter).collect::<Vec<_>>())
}
