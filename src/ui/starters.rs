//! Texts to start a model from: the short starters, and whatever was last typed.

use leptos::prelude::*;

use super::state::app;
use super::store;
use super::widgets::button;
use super::words::LANGUAGE;
use crate::message::ids;
use crate::study::{Study, View, starters};

const TITLE_CHARACTERS: usize = 30;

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
    let earlier = store::earlier_texts()
        .into_iter()
        .filter(is_another)
        .map(|text| button(t!(ids::EDIT_LAST_EARLIER, title = title(&text)), "small", move || start_from(&text)));
    last.into_iter().chain(earlier.collect::<Vec<_>>()).chain(starters::ALL.iter().map(starter).collect::<Vec<_>>())
}

/// Returns a text's title, or else the start of its first line. The text may not run.
fn title(text: &str) -> String {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let declared = lines.clone().find_map(|line| line.strip_prefix("model ")?.split('"').nth(1));
    declared.or(lines.next()).unwrap_or_default().chars().take(TITLE_CHARACTERS).collect()
}
