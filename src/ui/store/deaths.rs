//! Each country's deaths at 1 to 59 months, from the last download. A stored place has no room for them.

use std::collections::BTreeMap;

use super::browser::{change_list, list};

const KEY: &str = "tumbuh.deaths";

/// Returns the deaths per 1,000 births, by the country's name.
pub fn all() -> BTreeMap<String, f64> {
    list(KEY).into_iter().collect()
}

pub fn write(deaths: BTreeMap<String, f64>) {
    // A download that lacks them leaves the earlier ones.
    let merged = all().into_iter().chain(deaths).collect::<BTreeMap<_, _>>();
    change_list(KEY, |stored: &mut Vec<(String, f64)>| *stored = merged.into_iter().collect());
}
