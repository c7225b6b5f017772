//! The reader's language, what they have typed and may want back, and the study that they left for a lesson.

use serde::{Deserialize, Serialize};

use super::browser::{change_list, item, list, set_item, set_tab_item, tab_item};
use crate::study::{Link, Study};
use crate::wire;

const LANGUAGE_KEY: &str = "tumbuh.language";
const TEXT_KEY: &str = "tumbuh.model-text";
const EARLIER_TEXTS_KEY: &str = "tumbuh.earlier-model-texts";
const MOST_EARLIER_TEXTS: usize = 5;
/// This key and those after it are kept for the tab alone.
const TARGET_KEY: &str = "tumbuh.target-set-aside";
const TYPED_ROWS_KEY: &str = "tumbuh.typed-rows";
const BEFORE_LESSON_KEY: &str = "tumbuh.before-lesson";

pub fn language() -> Option<String> {
    item(LANGUAGE_KEY)
}

pub fn keep_language(code: &str) {
    set_item(LANGUAGE_KEY, code);
}

pub fn last_text() -> Option<String> {
    item(TEXT_KEY).filter(|text| !text.trim().is_empty())
}

/// Returns the texts before the last, the latest first.
pub fn earlier_texts() -> Vec<String> {
    list(EARLIER_TEXTS_KEY)
}

/// Keeps a text that was typed over `before`. If the last text was another one, it joins the earlier texts.
pub fn keep_text(before: &str, text: &str) {
    if let Some(last) = last_text().filter(|last| last != before && last != text) {
        change_list(EARLIER_TEXTS_KEY, |texts: &mut Vec<String>| {
            texts.retain(|known| *known != last && known != before);
            texts.insert(0, last);
            texts.truncate(MOST_EARLIER_TEXTS);
        });
    }
    set_item(TEXT_KEY, text);
}

/// Keeps the cells of one place's unfinished surveys, since a dialog is easily closed by mistake.
pub fn keep_typed_rows(place: &str, cells: &[String]) {
    set_tab_item(TYPED_ROWS_KEY, &wire::encode(&(place, cells)));
}

pub fn drop_typed_rows() {
    set_tab_item(TYPED_ROWS_KEY, "");
}

/// Returns the cells that were kept, if they are this place's.
pub fn typed_rows(place: &str) -> Option<Vec<String>> {
    let (kept_for, cells): (String, Vec<String>) = wire::decode(&tab_item(TYPED_ROWS_KEY)?).ok()?;
    (kept_for == place && !cells.is_empty()).then_some(cells)
}

/// A typed target, while a plan aims at the other indicator.
#[derive(Serialize, Deserialize)]
pub struct KeptTarget {
    pub place: String,
    pub target: (String, f64),
    pub by: Option<f64>,
}

pub fn set_target_aside(target: Option<&KeptTarget>) {
    set_tab_item(TARGET_KEY, &wire::encode(&target));
}

pub fn target_set_aside() -> Option<KeptTarget> {
    wire::decode(&tab_item(TARGET_KEY)?).ok()?
}

pub fn keep_for_after_lesson(link: &Link) {
    set_tab_item(BEFORE_LESSON_KEY, &link.to_string());
}

pub fn study_before_lesson() -> Option<Study> {
    Some(Link::salvage(&tab_item(BEFORE_LESSON_KEY)?).0.study)
}
