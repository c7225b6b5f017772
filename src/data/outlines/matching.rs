//! Which place of a set each area is. A file does not say which property is the name or the code, so each is tried.
//!
//! Codes come first, and names settle the rest. Three rules always hold:
//!
//! - The order of the areas, and of the places, changes nothing.
//! - A code never gives an area a place that its name contradicts.
//! - A name that fits two places or two areas equally well is not matched. Only an area that is known to be a part,
//!   such as a district that names its province, shares a place with others.

use std::collections::{BTreeMap, BTreeSet};

use super::areas::{Area, Outlines};
use super::codes::{Codes, Evidence, Witness};
use super::index::{Index, is_number};
use super::labels::{self, Fit, has_letters, usual_level};
use crate::data::names::Name;
use crate::data::names::gazetteer::{self, Level};
use crate::data::survey::Place;

/// A property is judged by about this many of its values.
const VALUES_TRIED: usize = 150;

/// What an area was found to be. A place is given by its index in the set.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Match {
    /// The place, going by the area's name or by a code that names bear out.
    Place(usize),
    /// The place, going by a number alone. The file may number its areas in another system.
    Unconfirmed(usize),
    /// The places that the area may be. Its name is ambiguous, or disagrees with its code.
    Doubtful(Vec<usize>),
    /// No place of the set.
    Nothing,
}

impl Match {
    /// Returns the place whose figure the area shows, if any.
    pub fn place(&self) -> Option<usize> {
        match self {
            Self::Place(place) | Self::Unconfirmed(place) => Some(*place),
            Self::Doubtful(_) | Self::Nothing => None,
        }
    }
}

/// Returns the index in `places` of each area's place, or `None` for an area that matches no place.
pub fn places_of_areas(outlines: &Outlines, places: &[Place]) -> Vec<Option<usize>> {
    match_areas(outlines, places).iter().map(Match::place).collect()
}

/// Returns what each area was found to be.
pub fn match_areas(outlines: &Outlines, places: &[Place]) -> Vec<Match> {
    let (index, areas) = (Index::of(places), &outlines.areas[..]);
    let properties = areas.iter().map(|area| area.properties.len()).min().unwrap_or(0);
    let (property, level) = name_property(&index, areas, properties).unzip();
    let named = areas.iter().map(|area| (property.map_or("", |at| &area.properties[at]), &area.properties[..]));
    let labels = labels::of_areas(named, level.flatten(), index.level);
    let fits: Vec<_> = labels.iter().zip(areas).map(|(label, area)| index.fits(label, &area.properties)).collect();
    let evidence = Evidence { index: &index, areas, labels: &labels, fits: &fits };
    let codes = Codes::best(&evidence, properties);

    let coded: Vec<_> = (0..areas.len()).map(|area| codes.as_ref()?.place_of(area, &evidence)).collect();
    let taken: BTreeSet<_> = coded.iter().flatten().collect();
    let mut rivals: BTreeMap<usize, Vec<(Fit, usize)>> = BTreeMap::new();
    for area in (0..areas.len()).filter(|&area| coded[area].is_none()) {
        fits[area].iter().for_each(|&(fit, place)| rivals.entry(place).or_default().push((fit, area)));
    }
    rivals.values_mut().for_each(|rivals| rivals.sort_unstable());

    let by_name = |area: usize| {
        let (fit, place) = sole_best(&fits[area]).filter(|(_, place)| !taken.contains(place))?;
        let is_of_wholes = matches!(level.flatten(), Some(Level::Province | Level::Country));
        let is_a_part = fit == Fit::SameKnownPlace && (is_of_wholes || labels[area].is_coded);
        let is_ruled_out = codes.as_ref().is_some_and(|codes| rules_out(codes, &index, area, (fit, place)));
        (!is_ruled_out && (is_a_part || sole_best(&rivals[&place]) == Some((fit, area)))).then_some(place)
    };
    let verdict = |area: usize| match (coded[area], &codes) {
        (Some(place), Some(codes)) if is_number(&codes.plain[area]) && codes.agreed == 0 => Match::Unconfirmed(place),
        (Some(place), _) => Match::Place(place),
        (None, _) => by_name(area).map_or_else(|| doubts(&fits[area]), Match::Place),
    };
    (0..areas.len()).map(verdict).collect()
}

/// Gives the first of some sorted fits, unless it is doubtful or the next is as good.
fn sole_best(fits: &[(Fit, usize)]) -> Option<(Fit, usize)> {
    fits.first().copied().filter(|(best, _)| *best != Fit::Doubtful && fits.get(1).is_none_or(|next| next.0 != *best))
}

/// Tells whether an area's code shows that it is not the place whose name it has.
fn rules_out(codes: &Codes, index: &Index, area: usize, (fit, place): (Fit, usize)) -> bool {
    let (own, other) = (&codes.plain[area], &index.codes[place]);
    // A number may be of another system, and then the name decides. Letters leave no such way out.
    let is_in_conflict = !is_number(own) && matches!(codes.hits[area], Some((_, Witness::Contradicts)));
    let differs = !own.is_empty() && !other.is_empty() && own != other;
    is_in_conflict || (differs && codes.are_confirmed() && fit != Fit::SameKnownPlace)
}

fn doubts(fits: &[(Fit, usize)]) -> Match {
    if fits.is_empty() { Match::Nothing } else { Match::Doubtful(fits.iter().map(|(_, place)| *place).collect()) }
}

/// Gives the property that names most places, and the usual level of its names.
///
/// A property that names no place of the set, but names other known places, can still contradict a code.
fn name_property(index: &Index, areas: &[Area], properties: usize) -> Option<(usize, Option<Level>)> {
    // A few places may all lie between the values that a sample would take.
    let stride = (areas.len().min(index.labels.len()) / VALUES_TRIED).max(1);
    let judge = |property: usize| {
        let texts = areas.iter().map(|area| area.properties[property].as_str()).filter(|text| has_letters(text));
        let texts: Vec<_> = texts.collect::<BTreeSet<_>>().into_iter().step_by(stride).collect();
        let found: Vec<_> = texts.iter().map(|text| gazetteer::find(text)).collect();
        let alike = texts.iter().zip(&found).flat_map(|(text, known)| index.alike(&Name::of(text), known));
        let (places, level) = (alike.collect::<BTreeSet<_>>().len(), usual_level(&found));
        let known = found.iter().filter(|known| !known.is_empty()).count();
        // A province may have its city's name, but a property of provinces is not the one that names districts.
        let may_be_alike = level.zip(index.level).is_none_or(|(own, other)| own == other);
        let merit = (may_be_alike, places, level == index.level, known, texts.len());
        (places > 0 || level.is_some()).then_some((merit, property, level))
    };
    let best = (0..properties).rev().filter_map(judge).max_by_key(|(merit, ..)| *merit);
    best.map(|(_, property, level)| (property, level))
}
