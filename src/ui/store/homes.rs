//! Which stored place a study's place is.
//!
//! A link cannot say so: in someone else's browser, the same names would mean their place. So this browser notes each
//! version of a place that it opens or saves.

use serde::{Deserialize, Serialize};

use super::browser::{change_list, list};
use super::sets::PlaceSet;
use crate::data::Survey;
use crate::study::Study;
use crate::wire;

const KEY: &str = "tumbuh.versions";
const MOST_VERSIONS: usize = 200;

/// A place in a set.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Home {
    pub set: String,
    pub place: String,
}

#[derive(Serialize, Deserialize)]
struct Version {
    fingerprint: u64,
    home: Home,
}

fn fingerprint(name: &str, surveys: &[Survey]) -> u64 {
    crate::numerics::fingerprint::fingerprint(&wire::encode(&(name, surveys)))
}

impl Home {
    /// Returns where a study's place is stored. It is `None` for a bundled place, and for one that is only in the link.
    pub fn of(study: &Study, sets: &[PlaceSet]) -> Option<Self> {
        if study.surveys.is_empty() {
            return None;
        }
        let wanted = fingerprint(&study.place, &study.surveys);
        let noted = list::<Version>(KEY).into_iter().filter(|version| version.fingerprint == wanted);
        let noted = noted.map(|version| version.home).find(|home| home.set_in(sets).is_some());
        noted.or_else(|| {
            let holds_it =
                |set: &&PlaceSet| set.place(&study.place).is_some_and(|place| place.surveys == study.surveys);
            let set = sets.iter().filter(holds_it).min_by_key(|set| Some(&set.name) != study.among.as_ref())?;
            Some(Self { set: set.name.clone(), place: study.place.clone() })
        })
    }

    /// Returns its set, if that still holds the place.
    pub fn set_in<'a>(&self, sets: &'a [PlaceSet]) -> Option<&'a PlaceSet> {
        sets.iter().find(|set| set.name == self.set && set.place(&self.place).is_some())
    }

    /// Notes that a study's place is this one.
    pub fn note(&self, study: &Study) {
        let fingerprint = fingerprint(&study.place, &study.surveys);
        change_list(KEY, |versions: &mut Vec<Version>| {
            versions.retain(|version| version.fingerprint != fingerprint);
            versions.insert(0, Version { fingerprint, home: self.clone() });
            versions.truncate(MOST_VERSIONS);
        });
    }

    /// Makes the noted versions of this place lead to another, or with `None`, forgets them.
    pub fn forward(&self, to: Option<&Self>) {
        change_list(KEY, |versions: &mut Vec<Version>| {
            versions.retain_mut(|version| version.home != *self || to.map(|to| version.home = to.clone()).is_some());
        });
    }
}
