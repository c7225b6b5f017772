//! The lessons that the reader has made, and what one tab remembers of lessons.

use serde::{Deserialize, Serialize};

use super::browser::{FORMAT, item, set_item, set_tab_item, tab_item};
use crate::study::own_lesson::OwnLesson;
use crate::wire;

const KEY: &str = "tumbuh.lessons";
/// These are kept for the tab alone.
const PLAYING_KEY: &str = "tumbuh.playing-lesson";
const BUILDING_KEY: &str = "tumbuh.building-lesson";
const DRAFT_KEY: &str = "tumbuh.step-draft.";

#[derive(Serialize, Deserialize)]
struct Stored<Lessons> {
    format: u32,
    lessons: Lessons,
}

/// Returns the lessons, with the one that is being made first. It is `None` if what is stored cannot be read.
pub fn lessons() -> Option<Vec<OwnLesson>> {
    let Some(json) = item(KEY) else { return Some(Vec::new()) };
    wire::decode::<Stored<_>>(&json).ok().filter(|stored| stored.format == FORMAT).map(|stored| stored.lessons)
}

/// Returns whether the browser took the lessons. Those that a later version stored are never written over.
pub fn keep_lessons(all: &[OwnLesson]) -> bool {
    lessons().is_some() && set_item(KEY, &wire::encode(&Stored { format: FORMAT, lessons: all }))
}

/// Returns the packed lesson that this tab opened last.
pub fn playing() -> Option<String> {
    tab_item(PLAYING_KEY)
}

pub fn keep_playing(packed: &str) {
    set_tab_item(PLAYING_KEY, packed);
}

/// Returns whether this tab is collecting views for a lesson.
pub fn is_building() -> bool {
    tab_item(BUILDING_KEY).is_some_and(|mark| !mark.is_empty())
}

pub fn keep_building(is_building: bool) {
    set_tab_item(BUILDING_KEY, if is_building { "yes" } else { "" });
}

/// Returns what was typed for the step with this fingerprint, and not saved.
pub fn step_draft(step: u64) -> Option<String> {
    tab_item(&format!("{DRAFT_KEY}{step:x}"))
}

pub fn keep_step_draft(step: u64, draft: &str) {
    set_tab_item(&format!("{DRAFT_KEY}{step:x}"), draft);
}
