//! Which of Indonesia's provinces each place of a set is in.

use super::district;
use super::gazetteer::{self, Entry};
use crate::data::survey::Place;

/// Returns the province that contains each place, or `None` where the place's code and name do not tell.
///
/// Many villages have a district's name, so a name without a title counts only in a set that is mostly of districts.
pub fn provinces_of(places: &[Place]) -> Vec<Option<&'static Entry>> {
    let certain = |Place { name, code, .. }: &Place| {
        // A namesake has its code or its province in brackets.
        let own = name.split(" (").next().unwrap_or(name);
        district::identify(own, code).or_else(|| district::around(code))?.province()
    };
    let certain: Vec<_> = places.iter().map(certain).collect();
    let by_name = |(certain, place): (&Option<_>, &Place)| certain.or_else(|| gazetteer::province_of(&place.name));
    let likely: Vec<_> = certain.iter().zip(places).map(by_name).collect();
    if 2 * likely.iter().flatten().count() > places.len() { likely } else { certain }
}
