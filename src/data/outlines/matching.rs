//! Which place of a set each area is. A file does not say which of its properties is the name, so each is tried.

use std::collections::{BTreeMap, BTreeSet};

use super::areas::{Area, Outlines};
use crate::data::names::{Kind, Name, gazetteer, identity, words};
use crate::data::survey::Place;

/// A claim is how loosely an area fits a place, from 0, and that place.
type Claim = (u8, usize);

/// A namesake is a place, its kind, and any larger area that tells it from the others.
type Namesake = (usize, Option<Kind>, Option<Name>);

struct Index {
    by_core: BTreeMap<String, Vec<Namesake>>,
    by_identity: BTreeMap<&'static str, usize>,
    by_code: BTreeMap<String, usize>,
}

/// A property is judged by this many areas before all are tried with it.
const AREAS_TRIED: usize = 150;

/// Returns the index in `places` of each area's place, or `None` for an area that matches no place.
pub fn places_of_areas(outlines: &Outlines, places: &[Place]) -> Vec<Option<usize>> {
    let (index, areas) = (Index::of(places), &outlines.areas);
    // A name is surer than a code, since Indonesia has two systems whose numbers overlap.
    let ways = [Index::by_name, Index::by_own_code];
    let properties = areas.iter().map(|area| area.properties.len()).min().unwrap_or(0);
    let claims = |(way, property): (usize, usize), stride: usize| {
        areas.iter().step_by(stride).map(|area| ways[way](&index, area, &area.properties[property])).collect::<Vec<_>>()
    };
    let found = |key: &(usize, usize)| {
        // A few places may all lie between the areas that a sample would take.
        let stride = (areas.len().min(places.len()) / AREAS_TRIED).max(1);
        let count = claims(*key, stride).into_iter().flatten().map(|(_, place)| place).collect::<BTreeSet<_>>().len();
        if key.0 == 0 { 5 * count } else { 4 * count }
    };
    let keys = (0..ways.len()).flat_map(|way| (0..properties).map(move |property| (way, property)));
    keys.rev().max_by_key(found).map_or_else(|| vec![None; areas.len()], |best| settle(areas, &claims(best, 1)))
}

/// Of the areas that claim one place, the closest fits get it.
fn settle(areas: &[Area], claims: &[Option<Claim>]) -> Vec<Option<usize>> {
    let mut claimants: BTreeMap<usize, Vec<(u8, usize)>> = BTreeMap::new();
    for (area, &(looseness, place)) in
        claims.iter().enumerate().filter_map(|(area, claim)| Some((area, claim.as_ref()?)))
    {
        claimants.entry(place).or_default().push((looseness, area));
    }
    for rivals in claimants.values_mut() {
        let closest = rivals.iter().map(|(looseness, _)| *looseness).min();
        rivals.retain(|(looseness, _)| Some(*looseness) == closest);
    }
    // Districts may together draw a province. But where most places have one area, two unlike ones are namesakes.
    let are_mostly_single = 2 * claimants.values().filter(|rivals| rivals.len() == 1).count() >= claimants.len();
    let names = |area: usize| areas[area].properties.iter().filter(|text| text.contains(char::is_alphabetic));
    let mut places = vec![None; areas.len()];
    for (place, rivals) in claimants {
        if !are_mostly_single || rivals.iter().all(|(_, area)| names(*area).eq(names(rivals[0].1))) {
            rivals.into_iter().for_each(|(_, area)| places[area] = Some(place));
        }
    }
    places
}

/// 32.05 and 3205 are one code.
fn plain_code(code: &str) -> String {
    code.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

impl Index {
    fn of(places: &[Place]) -> Self {
        let mut index = Self { by_core: BTreeMap::new(), by_identity: BTreeMap::new(), by_code: BTreeMap::new() };
        for (at, place) in places.iter().enumerate() {
            let (own, parent) =
                place.name.split_once(" (").map_or((&place.name[..], None), |(own, parent)| (own, Some(parent)));
            let Name { kind, core } = Name::of(own);
            index.by_core.entry(core).or_default().push((at, kind, parent.map(Name::of)));
            if let Some(known) = identity(place) {
                index.by_identity.entry(&known.code).or_insert(at);
            }
            index.by_code.entry(plain_code(&place.code)).or_insert(at);
        }
        index.by_core.remove("");
        index.by_code.remove("");
        index
    }

    fn by_name(&self, area: &Area, text: &str) -> Option<Claim> {
        if !text.contains(char::is_alphabetic) {
            return None;
        }
        let name = Name::of(text);
        let by_identity = || Some((3, *self.by_identity.get(gazetteer::identify(text)?.code.as_str())?));
        let Some(namesakes) = self.by_core.get(&name.core) else { return by_identity() };
        // Some files give "Kota" as a property of its own.
        let own_kind = |text: &String| if let [word] = &words(text)[..] { Kind::of_word(word) } else { None };
        let kind = name.kind.or_else(|| area.properties.iter().filter(|text| text.len() < 10).find_map(own_kind));
        let is_within = |parent: &Name| area.properties.iter().any(|text| Name::of(text).may_be(parent));
        let claim = |(place, own, parent): &Namesake| {
            let looseness = match (kind, *own) {
                _ if kind == *own => 0,
                // Indonesia's tables often leave a regency's title off, but seldom a city's.
                (None, Some(Kind::City)) | (Some(Kind::City), None) => 2,
                (None, _) | (_, None) => 1,
                _ => return None,
            };
            parent.as_ref().is_none_or(is_within).then_some((looseness, *place))
        };
        namesakes.iter().filter_map(claim).min().or_else(|| by_identity().filter(|_| kind.is_none()))
    }

    fn by_own_code(&self, _: &Area, text: &str) -> Option<Claim> {
        Some((0, *self.by_code.get(&plain_code(text))?))
    }
}
