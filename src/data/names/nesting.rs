//! Which places of a set hold others of it, as a province's own row does in a table of its districts.

use super::district;
use super::gazetteer::{self, Entry, Level};
use crate::data::survey::Place;

/// Returns, for each place, whether it holds another of the set. `provinces` are those that contain the places.
pub(crate) fn holders(places: &[Place], provinces: &[Option<&'static Entry>]) -> Vec<bool> {
    let entries: Vec<_> = places.iter().map(larger_area).collect();
    let holds = |outer: usize, inner: usize| {
        let by_name = entries[outer].is_some_and(|entry| match entry.level {
            Level::Country if entry.code == "IDN" => {
                provinces[inner].is_some() || entries[inner].is_some_and(|inner| inner.level == Level::Province)
            }
            _ => entries[inner].is_none() && provinces[inner] == Some(entry),
        });
        let (outer, inner) = (&places[outer].code, &places[inner].code);
        by_name || (!outer.is_empty() && inner.strip_prefix(outer).is_some_and(|rest| rest.starts_with('.')))
    };
    (0..places.len()).map(|outer| (0..places.len()).any(|inner| inner != outer && holds(outer, inner))).collect()
}

/// Gives the province or the country that a place is. A name that a district has too, such as Jambi, needs its code.
fn larger_area(Place { name, code, .. }: &Place) -> Option<&'static Entry> {
    let entry = gazetteer::identify(name).filter(|entry| entry.level != Level::District)?;
    let is_certain = gazetteer::find(name).len() == 1 || *code == entry.code;
    (is_certain && district::identify(name, code).is_none()).then_some(entry)
}
