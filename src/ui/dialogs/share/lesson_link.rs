//! The link to a whole lesson.

use leptos::prelude::*;

use super::clipboard::copyable;
use crate::limits;
use crate::message::ids;
use crate::ui::address::address;
use crate::ui::linked_lesson::Playable;
use crate::ui::widgets::{group, paragraph};

/// Some chat apps cut a message at 4,096 characters.
const MESSAGE_LENGTH: usize = 4_000;

pub fn view(lesson: &Playable) -> AnyView {
    let Some(address) = address(&lesson.start()) else { return paragraph("callout", t!(ids::OWN_LESSON_NO_HOME)) };
    let size = address.len();
    if !lesson.fits_a_link() {
        return paragraph("callout", t!(ids::OWN_LESSON_NO_LINK, size = size, limit = limits::LINKED_LESSON_BYTES));
    }
    let warning = (size > MESSAGE_LENGTH).then(|| paragraph("hint", t!(ids::OWN_LESSON_LONG_LINK, size = size)));
    let link = copyable(t!(ids::OWN_LESSON_LINK), t!(ids::OWN_LESSON_COPY_LINK), "", Signal::stored(address));
    group("stack tight", [link].into_iter().chain(warning))
}
