//! What the user has said of tables, kept for the next file with the same headings.

use std::collections::BTreeMap;

use super::browser::{change_list, list};
use crate::data::import::SheetAnswers;

const KEY: &str = "tumbuh.import-answers";
const MOST_KEPT: usize = 50;

/// Returns the answers, by the fingerprint of the headings.
pub fn all() -> BTreeMap<String, SheetAnswers> {
    list(KEY).into_iter().collect()
}

pub fn set(fingerprint: &str, answers: Option<SheetAnswers>) {
    change_list(KEY, |kept: &mut Vec<(String, SheetAnswers)>| {
        kept.retain(|(own, _)| own != fingerprint);
        kept.splice(..0, answers.map(|answers| (fingerprint.into(), answers)));
        kept.truncate(MOST_KEPT);
    });
}
