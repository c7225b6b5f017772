//! What a paper's item is, above the view that draws it, with the way back to the paper.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::papers::Item;
use crate::study::{Link, Study};
use crate::ui::papers::{LAST_OPENED, address, address_of_paper, opened_item};
use crate::ui::state::app;
use crate::ui::widgets::{anchor, group, keyed, nothing, paragraph};
use crate::ui::words::say;

pub fn panel() -> AnyView {
    let state = || {
        let (item, study) = (opened_item(&app().study.read())?, app().study.get());
        let Link { view, study: own, .. } = item.link();
        let is_changed = Study { title: String::new(), note: String::new(), ..study } != own;
        (view == app().view.get()).then_some((item, is_changed))
    };
    keyed(state, |state| state.map_or_else(nothing, |(item, is_changed)| about(item, is_changed)))
}

fn about(item: &'static Item, is_changed: bool) -> AnyView {
    LAST_OPENED.set(Some(item));
    let status = t!(format!("paper-status.{}", item.status));
    let back = anchor(format!("← {}", t!(ids::PAPER_BACK)), "", address_of_paper(&item.model));
    let restore = is_changed.then(|| anchor(t!(ids::PAPER_RESTORE), "", address(item.link())));
    let text = if is_changed { t!(ids::PAPER_CHANGED) } else { format!("{status}. {}", say(&item.about())) };
    let heading = paragraph("ask", format!("{}: {}", say(&item.label()), say(&item.title())));
    group("paper-item stack tight", [group("row", [back].into_iter().chain(restore)), heading, paragraph("", text)])
}
