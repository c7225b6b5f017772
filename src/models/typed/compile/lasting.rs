//! A `Spec` lasts as long as the program, so its names must too. Each is kept once.

use std::sync::{Mutex, PoisonError};

pub fn lasting(name: &str) -> &'static str {
    static KEPT: Mutex<Vec<&'static str>> = Mutex::new(Vec::new());
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    let at = kept.partition_point(|known| *known < name);
    if kept.get(at) != Some(&name) {
        kept.insert(at, name.to_owned().leak());
    }
    kept[at]
}
