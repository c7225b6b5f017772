//! Districts that a set lists without their titles, such as "Garut" for "Kabupaten Garut".
//!
//! Only a known district is forecast with its province's help. Every view of a set must therefore recognise the same
//! districts, or a title would decide who meets a target and who gets the money.

use super::district;
use super::gazetteer::{self, Entry};
use super::provinces::provinces_of;
use crate::data::survey::Place;

/// Gives each untitled district its code, if the places are mostly districts.
pub(crate) fn with_district_codes(mut places: Vec<Place>) -> Vec<Place> {
    // One name is no evidence: many villages have a district's name.
    if places.len() < 2 || !places.iter().any(may_be_untitled) {
        return places;
    }
    let provinces = provinces_of(&places);
    let named: Vec<&Entry> = places.iter().filter_map(|place| district::identify(&place.name, &place.code)).collect();
    for (place, province) in places.iter_mut().zip(provinces) {
        if province.is_some() && may_be_untitled(place) {
            // Beside "Kota Bandung", "Bandung" is the regency.
            let mut namesakes = gazetteer::find(&place.name);
            namesakes.retain(|entry| !named.contains(entry));
            if let [district] = namesakes[..] {
                place.code.clone_from(&district.code);
            }
        }
    }
    places
}

/// Returns `place` as every view of `set` reads it: with its code, if the set shows that it is a district.
///
/// # Examples
///
/// ```
/// use tumbuh::data::{Place, names};
///
/// let set = ["Garut", "Cianjur"].map(|name| Place { name: name.into(), ..Place::default() });
/// assert_eq!(names::as_member_of(&set[0], &set).code, "32.05");
/// assert_eq!(names::as_member_of(&set[0], &set[..1]).code, "");
/// ```
pub fn as_member_of(place: &Place, set: &[Place]) -> Place {
    if !may_be_untitled(place) {
        return place.clone();
    }
    let member = with_district_codes(set.to_vec()).into_iter().find(|member| member.name == place.name);
    Place { code: member.map(|member| member.code).unwrap_or_default(), ..place.clone() }
}

fn may_be_untitled(place: &Place) -> bool {
    place.code.is_empty()
        && gazetteer::province_of(&place.name).is_some()
        && district::identify(&place.name, "").is_none()
}
