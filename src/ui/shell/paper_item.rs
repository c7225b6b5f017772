//! What a paper's item is, above the view that draws it, with the way back to the paper.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::papers::Item;
use crate::ui::papers::{LAST_OPENED, address, address_back_from, shown_item};
use crate::ui::widgets::{anchor, group, keyed, nothing, paragraph};
use crate::ui::words::say;

pub fn panel() -> AnyView {
    keyed(shown_item, |state| state.map_or_else(nothing, |(item, is_changed)| about(item, is_changed)))
}

fn about(item: &'static Item, is_changed: bool) -> AnyView {
    LAST_OPENED.set(Some(item));
    let status = t!(format!("paper-status.{}", item.status));
    let back = anchor(format!("← {}", t!(ids::PAPER_BACK)), "", address_back_from(item));
    let restore = is_changed.then(|| anchor(t!(ids::PAPER_RESTORE), "", address(item.link())));
    let text = if is_changed { t!(ids::PAPER_CHANGED) } else { format!("{status}. {}", say(&item.about())) };
    let heading = paragraph("ask", format!("{}: {}", say(&item.label()), say(&item.title())));
    group("paper-item stack tight", [group("row", [back].into_iter().chain(restore)), heading, paragraph("", text)])
}
