//! The card that offers every country's surveys.

use leptos::prelude::*;

use crate::message::ids;
use crate::ui::widgets::{card, paragraph};
use crate::ui::world_bank::download_button;

pub fn view() -> AnyView {
    let controls = download_button("", t!(ids::WORLD_BANK_FAILED), Callback::new(drop));
    card(t!(ids::WORLD_BANK), vec![paragraph("hint", t!(ids::WORLD_BANK_ABOUT)), controls])
}
