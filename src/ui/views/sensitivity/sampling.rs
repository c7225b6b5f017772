//! The size and the seed of a random sample, which few readers need.

use leptos::prelude::*;

use crate::message::ids;
use crate::ui::views::settings::{seed_field, setting_field};
use crate::ui::widgets::{group, paragraph};

/// `samples` is the size that the answer used.
pub fn fields(samples: Signal<Option<f64>>) -> AnyView {
    let fields = group("row", [setting_field("samples", None, samples), seed_field()]);
    group("stack", [paragraph("hint", t!(ids::SAMPLING_ABOUT)), fields])
}
