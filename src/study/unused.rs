//! Finding and naming the keys of a study that have no part in a result.

use super::fields::Study;
use super::settings::Entry;
use crate::message;
use crate::message::{Message, ids};

/// A whole plan has too many keys to list.
const MOST_OF_A_KIND: usize = 2;

pub fn naming(keys: Vec<String>) -> Option<Message> {
    (!keys.is_empty()).then(|| message!(ids::NOT_USED, keys = keys.join(", ")))
}

pub fn keys_where(study: &Study, is_unused: impl Fn(&Entry) -> bool) -> Vec<String> {
    let unused: Vec<_> = study.entries().into_iter().filter(is_unused).collect();
    let mut keys = Vec::new();
    for kin in unused.chunk_by(|a, b| std::ptr::eq(a.setting, b.setting)) {
        if kin.len() > MOST_OF_A_KIND && kin[0].programme().is_some() {
            keys.push(format!("{}.*", kin[0].setting.key));
        } else {
            keys.extend(kin.iter().map(|entry| study.key_in_link(entry)));
        }
    }
    keys.dedup();
    keys
}
