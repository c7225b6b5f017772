//! What tells one child from another. Names and numbers become hashes, which serve only to find repeats.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::rule::Rule;
use crate::data::import::sheet::Row;

/// A shorter number may only count the children of one household or one page.
const SHORTEST_SOUND: usize = 8;
/// A spreadsheet keeps this many digits of a number, and makes the rest zeros.
const KEPT_DIGITS: usize = 15;

#[derive(Clone, Copy, Default)]
pub struct Identity {
    /// A number that should be the child's alone, such as its NIK.
    pub number: Option<u64>,
    /// Its name or a short number, which other children may have too.
    pub label: Option<u64>,
}

pub struct IdentityColumns {
    number: Option<usize>,
    name: Option<usize>,
    is_rounded: bool,
}

pub fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Case, spaces and marks do not matter.
fn hash_of_letters(text: &str) -> Option<u64> {
    let letters: String = text.chars().filter(|of| of.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    (!letters.is_empty()).then(|| hash(letters))
}

impl IdentityColumns {
    pub fn of(layout: &Layout) -> Self {
        let is_the_childs_name = |&column: &usize| {
            let words = &layout.heading(column).words;
            layout.decision(column).rule == Rule::Personal && words.has(Term::Name) && !words.has(Term::OtherPerson)
        };
        let number = layout.column(Content::ChildId);
        let long = number.into_iter().flat_map(|column| layout.sample(column)).filter(|id| id.len() > KEPT_DIGITS);
        // By chance, one number in ten ends in a zero.
        let is_rounded = 2 * long.clone().filter(|id| id.ends_with('0')).count() > long.count();
        Self { number, name: layout.all().find(is_the_childs_name), is_rounded }
    }

    pub fn name(&self) -> Option<usize> {
        self.name
    }

    pub fn exist(&self) -> bool {
        self.number.or(self.name).is_some()
    }

    pub fn read(&self, row: Row) -> Identity {
        let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
        let number = cell(self.number);
        let is_spoiled = number.contains("E+")
            || number.contains("e+")
            || number.contains(['*', '•'])
            || (self.is_rounded && number.len() > KEPT_DIGITS && number.ends_with('0'));
        let is_usable = !is_spoiled && number.contains(|digit| ('1'..='9').contains(&digit));
        let hashed = is_usable.then(|| hash_of_letters(number)).flatten();
        let (sound, short) = if number.len() >= SHORTEST_SOUND { (hashed, None) } else { (None, hashed) };
        Identity { number: sound, label: hash_of_letters(cell(self.name)).or(short) }
    }
}
