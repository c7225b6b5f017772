//! Finding places by a whole name, or by the start of one.

use super::gazetteer::{self, Entry, Level};
use super::spelling::{Kind, Name, words};
use crate::data::survey::Place;
use crate::message;
use crate::message::{Result, excerpt, ids};

/// Gives the known place that a set's place is, going by a country's code or else by its name.
pub(crate) fn identity(place: &Place) -> Option<&'static Entry> {
    let is_its_code = |entry: &&Entry| entry.level == Level::Country && entry.code == place.code;
    gazetteer::identify(&place.code).filter(is_its_code).or_else(|| gazetteer::identify(&place.name))
}

/// Returns the indices of the places that best match a whole name or code. An ambiguous name has several matches.
pub fn named(places: &[Place], wanted: &str) -> Vec<usize> {
    let (text, name, known) = (wanted.trim().to_lowercase(), Name::of(wanted), gazetteer::find(wanted));
    let without_brackets = |place: &Place| Name::of(place.name.split(" (").next().unwrap_or(""));
    let tests: [&dyn Fn(&Place) -> bool; 6] = [
        &|place| place.name.to_lowercase() == text,
        &|place| place.code.to_lowercase() == text,
        &|place| Name::of(&place.name) == name && !name.core.is_empty(),
        &|place| Name::of(&place.name).may_be(&name),
        &|place| !known.is_empty() && identity(place).is_some_and(|entry| known.contains(&entry)),
        &|place| without_brackets(place).may_be(&name),
    ];
    let passing = |test: &dyn Fn(&Place) -> bool| (0..places.len()).filter(|&at| test(&places[at])).collect::<Vec<_>>();
    tests.into_iter().map(passing).find(|found| !found.is_empty()).unwrap_or_default()
}

/// Returns the place that matches a whole name or code, or `None` if no place does.
///
/// If several places match, the error lists them.
pub fn the_one<'a>(places: &'a [Place], wanted: &str) -> Result<Option<&'a Place>> {
    match named(places, wanted)[..] {
        [] => Ok(None),
        [only] => Ok(Some(&places[only])),
        ref several => {
            let names: Vec<_> = several.iter().take(10).map(|&at| places[at].name.as_str()).collect();
            Err(message!(ids::PLACE_AMBIGUOUS, place = excerpt(wanted), names = names.join("; ")))
        }
    }
}

/// The text typed into a place search so far, prepared for matching.
pub struct Query {
    name: Name,
    words: Vec<String>,
}

/// Inside a word, fewer letters than this match too much.
const FEWEST_INNER_LETTERS: usize = 4;

impl Query {
    /// Creates a query from the typed text.
    pub fn new(text: &str) -> Self {
        Self { name: Name::of(text), words: words(text) }
    }

    /// Returns how well `place` matches, or `None` if it does not match.
    ///
    /// Lower is better, and 0 is a match of the whole name or code.
    pub fn rank(&self, place: &Place) -> Option<usize> {
        if self.words.is_empty() || words(&place.code) == self.words {
            return Some(0);
        }
        let known = identity(place).and_then(|entry| self.rank_entry(entry));
        self.rank_spelling(&place.name, &[]).into_iter().chain(known).min()
    }

    /// Returns how well a known place matches, on the scale of [`Self::rank`], or `None` if it does not match.
    ///
    /// The place is also matched by its other names and by its province.
    pub fn rank_entry(&self, entry: &Entry) -> Option<usize> {
        let province = entry.province();
        let around: Vec<_> = province.into_iter().flat_map(Entry::spellings).flat_map(|name| words(name)).collect();
        let ranks = entry.spellings().filter_map(|spelling| self.rank_spelling(spelling, &around));
        ranks
            .min()
            .filter(|_| entry.level == Level::District || self.name.kind.is_none_or(|kind| kind == Kind::Province))
    }

    fn rank_spelling(&self, spelling: &str, around: &[String]) -> Option<usize> {
        let (name, own) = (Name::of(spelling), words(spelling));
        let starts_one_of = |all: &[String], typed: &String| all.iter().any(|word| word.starts_with(typed));
        let is_same_kind = name.kind.zip(self.name.kind).is_none_or(|(own, typed)| own == typed);
        let typed = self.words.concat();
        if name.may_be(&self.name) || name.core == typed {
            Some(0)
        } else if (is_same_kind && name.core.starts_with(&self.name.core)) || name.core.starts_with(&typed) {
            Some(1)
        } else if self.words.iter().all(|typed| starts_one_of(&own, typed))
            || (typed.len() >= FEWEST_INNER_LETTERS && name.core.contains(&typed))
        {
            Some(2)
        } else {
            self.words.iter().all(|typed| starts_one_of(&own, typed) || starts_one_of(around, typed)).then_some(3)
        }
    }
}
