//! Finding and naming the keys of a study that have no part in a result.

use super::fields::Study;
use super::planning::Planning;
use crate::message;
use crate::message::{Message, ids};

const MOST_OF_A_KIND: usize = 2;

pub fn naming(keys: Vec<String>) -> Option<Message> {
    (!keys.is_empty()).then(|| message!(ids::NOT_USED, keys = keys.join(", ")))
}

pub fn keys_where(study: &Study, is_unused: impl Fn(&str, &str) -> bool) -> Vec<String> {
    let mut keys: Vec<_> = study.pairs().into_iter().map(|(key, _)| key).collect();
    keys.dedup();
    keys.retain(|key| {
        let key = key.strip_prefix("study.").unwrap_or(key);
        let (head, name) = key.split_once('.').unwrap_or((key, ""));
        is_unused(head, name)
    });
    // A whole plan has too many keys to list.
    for head in Planning::KEYS.map(|head| format!("{head}.")) {
        if keys.iter().filter(|key| key.starts_with(&head)).count() > MOST_OF_A_KIND {
            keys.retain(|key| !key.starts_with(&head));
            keys.push(head + "*");
        }
    }
    keys
}
