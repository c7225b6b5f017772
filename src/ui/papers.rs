//! The item of a paper from which the present view was opened.

use std::cell::{Cell, RefCell};

use leptos::prelude::*;

use super::state::app;
use super::words::lower;
use crate::message::ids;
use crate::study::papers::{self, Item};
use crate::study::{Link, Page, Study, View};

// The paper's page goes back to this item, however the reader returns to it.
thread_local!(pub static LAST_OPENED: Cell<Option<&'static Item>> = const { Cell::new(None) });

// An item is a study of its own, so the way back must bring the reader's place and plan with it.
thread_local!(static LEFT_BEHIND: RefCell<Option<Study>> = const { RefCell::new(None) });

pub fn remember_the_study() {
    LEFT_BEHIND.set(Some(app().study.get_untracked()));
}

/// Gives the item that the view is of, and whether the reader has changed it.
pub fn shown_item() -> Option<(&'static Item, bool)> {
    let study = app().study.get();
    let item = opened_item(&study)?;
    let Link { view, study: own, .. } = item.link();
    let is_changed = Study { title: String::new(), note: String::new(), ..study } != own;
    (view == app().view.get()).then_some((item, is_changed))
}

/// Names an unchanged item and its status, for what is read away from the page.
pub fn caption() -> Option<String> {
    let (item, _) = untrack(shown_item).filter(|(_, is_changed)| !is_changed)?;
    Some(t!(ids::PAPER_CAPTION, item = item.label(), status = lower(&t!(format!("paper-status.{}", item.status)))))
}

fn opened_item(study: &Study) -> Option<&'static Item> {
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
    Link { page: Page { lesson: None, ..app().page.get_untracked() }, ..link }.guarded()
}

pub fn address_of_paper(model: &str) -> String {
    let preset = crate::models::spec(model).ok().and_then(|spec| spec.opening_preset()).map(Into::into);
    let study = Study { model: model.into(), preset, ..Study::default() };
    address(Link { view: View::Check, study, ..Link::default() })
}

pub fn address_back_from(item: &Item) -> String {
    match LEFT_BEHIND.with_borrow(Clone::clone).filter(|study| study.model == item.model) {
        Some(study) => address(Link { view: View::Check, study, ..Link::default() }),
        None => address_of_paper(&item.model),
    }
}
