//! A `Spec` lasts as long as the program, so its names must too. Each is kept once.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

pub fn lasting(name: &str) -> &'static str {
    static KEPT: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    let name = kept.get(name).copied().unwrap_or_else(|| name.to_owned().leak());
    kept.insert(name);
    name
}
