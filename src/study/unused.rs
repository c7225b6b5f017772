//! Finding and naming the keys of a study that have no part in a result.

use super::fields::Study;
use crate::message;
use crate::message::Message;

pub fn naming(keys: Vec<String>) -> Option<Message> {
    (!keys.is_empty()).then(|| message!("not-used", keys = keys.join(", ")))
}

pub fn keys_where(study: &Study, is_unused: impl Fn(&str, &str) -> bool) -> Vec<String> {
    let mut keys: Vec<_> = study.pairs().into_iter().map(|(key, _)| key).collect();
    keys.dedup();
    keys.retain(|key| {
        let (head, name) = key.split_once('.').unwrap_or((key, ""));
        is_unused(head, name)
    });
    keys
}
