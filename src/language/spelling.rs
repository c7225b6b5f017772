//! The name that a misspelt one was likely meant to be.

use super::greek::symbol;

pub fn closest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // The micro sign looks just like the letter mu.
    let plain = |name: &str| symbol(&name.replace('µ', "μ").to_lowercase());
    let distance = |known: &&str| match plain(typed) == plain(known) {
        true => 0,
        false => strsim::osa_distance(&typed.to_lowercase(), &known.to_lowercase()),
    };
    // Every single letter is one step from every other.
    let allowed = match typed.chars().count() {
        ..=1 => 0,
        2..=4 => 1,
        _ => 2,
    };
    known.into_iter().min_by_key(distance).filter(|closest| distance(closest) <= allowed)
}
