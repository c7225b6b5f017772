//! The item of a paper from which the present view was opened.

use std::cell::Cell;

use leptos::prelude::*;

use super::state::app;
use crate::study::papers::{self, Item};
use crate::study::{Link, Page, Study, View};

// The paper's page goes back to this item, however the reader returns to it.
thread_local!(pub static LAST_OPENED: Cell<Option<&'static Item>> = const { Cell::new(None) });

pub fn opened_item(study: &Study) -> Option<&'static Item> {
    Some(study.options().item()).filter(|id| !id.is_empty()).and_then(papers::find)
}

/// Gives the part of the view that its item is about. It follows no signal, so a view's parts stay where they are.
pub fn opened_part() -> &'static str {
    opened_item(&app().study.read_untracked()).map_or("", |item| &item.part)
}

/// Puts the part that the view's item is about before the others.
pub fn item_first(mut parts: Vec<(&str, AnyView)>) -> Vec<AnyView> {
    if let Some(at) = parts.iter().position(|(name, _)| !name.is_empty() && *name == opened_part()) {
        parts[..=at].rotate_right(1);
    }
    parts.into_iter().map(|(_, part)| part).collect()
}

/// Gives a link in the reader's language, and in any frame.
pub fn address(link: Link) -> String {
    Link { page: Page { lesson: None, ..app().page.get_untracked() }, ..link }.to_string()
}

pub fn address_of_paper(model: &str) -> String {
    let preset = crate::models::spec(model).ok().and_then(|spec| spec.opening_preset()).map(Into::into);
    let study = Study { model: model.into(), preset, ..Study::default() };
    address(Link { view: View::Check, study, ..Link::default() })
}
