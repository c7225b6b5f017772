//! Which property of a file holds the places' codes, and whether the names bear the codes out.
//!
//! Indonesia has two systems, Kemendagri's and Statistics Indonesia's, which give one number to different districts.
//! A file's row numbers can look like codes too.

use std::collections::BTreeSet;

use super::areas::Area;
use super::index::{Index, is_number, plain_code};
use super::labels::{Fit, Label, has_letters};
use crate::data::names::gazetteer::{self, Entry};

/// A number with fewer digits is as likely to be a row's number as a code.
const FEWEST_TELLING_DIGITS: usize = 3;
/// With the same code, a name may have one wrong letter for every this many, and two at most.
const LETTERS_PER_SLIP: usize = 4;

/// What an area's name says of the place that has its code.
#[derive(Clone, Copy, PartialEq)]
pub enum Witness {
    Agrees,
    Silent,
    Contradicts,
}

/// A file's areas with their names, beside a set's places.
pub struct Evidence<'a> {
    pub index: &'a Index,
    pub areas: &'a [Area],
    pub labels: &'a [Label],
    /// The places that each area's name may mean.
    pub fits: &'a [Vec<(Fit, usize)>],
}

/// One property of every area, read as a code.
pub struct Codes {
    pub plain: Vec<String>,
    /// For each area, the place that has its code.
    pub hits: Vec<Option<(usize, Witness)>>,
    /// The numbers of places whose code some area's name agrees with, is silent on, and contradicts.
    pub agreed: usize,
    silent: usize,
    contradicted: usize,
}

impl Codes {
    /// Returns the property that works best as a code, or `None` if no property does.
    pub fn best(evidence: &Evidence, properties: usize) -> Option<Self> {
        let named: BTreeSet<_> = evidence.fits.iter().flatten().map(|(_, place)| *place).collect();
        let all = (0..properties).rev().map(|property| Self::of(evidence, property, &named));
        all.filter(|codes| codes.agreed + codes.silent > codes.contradicted)
            .max_by_key(|codes| (2 * codes.agreed + codes.silent - codes.contradicted, codes.agreed))
    }

    fn of(evidence: &Evidence, property: usize, named: &BTreeSet<usize>) -> Self {
        let plain: Vec<_> = evidence.areas.iter().map(|area| plain_code(&area.properties[property])).collect();
        let hit = |(area, code): (usize, &String)| {
            let coded = evidence.index.with_code(code).iter();
            let mut all: Vec<_> = coded.map(|&place| (place, evidence.witness(area, place, named))).collect();
            // Places that share a code are told apart by name, or not at all.
            if all.len() > 1 {
                all.retain(|(_, witness)| *witness == Witness::Agrees);
            }
            all.first().copied().filter(|_| all.len() == 1)
        };
        let hits: Vec<_> = plain.iter().enumerate().map(hit).collect();
        let count = |wanted: Witness| {
            let places = hits.iter().flatten().filter(|(_, witness)| *witness == wanted).map(|(place, _)| place);
            places.collect::<BTreeSet<_>>().len()
        };
        let [agreed, silent, contradicted] = [Witness::Agrees, Witness::Silent, Witness::Contradicts].map(count);
        Self { plain, hits, agreed, silent, contradicted }
    }

    /// Tells whether the names show that the file and the set use one system of codes.
    pub fn are_confirmed(&self) -> bool {
        self.agreed > 0 && self.contradicted == 0
    }

    /// Gives the place that an area's code settles it to be.
    pub fn place_of(&self, area: usize, evidence: &Evidence) -> Option<usize> {
        let ((place, witness), code) = (self.hits[area]?, &self.plain[area]);
        let is_believed = match witness {
            Witness::Agrees => true,
            Witness::Contradicts => false,
            Witness::Silent if !is_number(code) => true,
            Witness::Silent => {
                let has_a_name = evidence.areas[area].properties.iter().any(|text| has_letters(text));
                let may_be_a_row = code.len() < FEWEST_TELLING_DIGITS && has_a_name && self.agreed <= self.silent;
                self.contradicted == 0 && !may_be_a_row
            }
        };
        is_believed.then_some(place)
    }
}

impl Evidence<'_> {
    /// `named` holds the places that some area's name may mean.
    fn witness(&self, area: usize, place: usize, named: &BTreeSet<usize>) -> Witness {
        let (own, other, fits) = (&self.labels[area], &self.index.labels[place], &self.fits[area]);
        let is_as_large = |entry: &Entry| other.known.iter().any(|known| known.level == entry.level);
        // A province's name may be a district's too.
        let are_both_known = || own.known.iter().flat_map(|entry| gazetteer::find(&entry.name)).any(is_as_large);
        let (own_core, other_core) = (&own.name.core, &other.name.core);
        if own.fit(other).is_some() {
            Witness::Agrees
        } else if own_core.is_empty() {
            Witness::Silent
        } else if !fits.is_empty() || own_core == other_core || named.contains(&place) || are_both_known() {
            Witness::Contradicts
        } else if strsim::osa_distance(own_core, other_core) <= (other_core.len() / LETTERS_PER_SLIP).min(2) {
            Witness::Agrees
        } else {
            Witness::Silent
        }
    }
}
