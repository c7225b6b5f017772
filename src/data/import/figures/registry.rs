//! The places that the sheets name, and which of their names are one place.

use std::collections::{HashMap, HashSet};

use unicode_normalization::UnicodeNormalization;

use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::words::without_footnote;
use crate::data::names::{Name, gazetteer};
use crate::data::survey::Place;
use crate::limits;
use crate::message::{Result, excerpt};

/// No real name is shared by more places, and looking through more would be slow.
const MOST_NAMESAKES: usize = 500;

/// A mention is how one row names its place.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Mention<'a> {
    pub name: &'a str,
    pub code: &'a str,
    /// Each larger area has its kind, as a rank, and its name. The smallest comes first.
    pub parents: Vec<(usize, &'a str)>,
    /// Whether the row lists the place as a subgroup of another.
    pub is_region: bool,
}

/// A larger area. Its name is looked up once, since each of a thousand namesakes is compared with it.
struct Area {
    text: String,
    name: Name,
    known: Option<&'static gazetteer::Entry>,
}

#[derive(Default)]
pub struct Registry {
    /// Their surveys are still to be filled in.
    places: Vec<Place>,
    /// For each place, the kind and the index of each of its larger areas.
    parents: Vec<Vec<(usize, usize)>>,
    pub are_regions: Vec<bool>,
    areas: Vec<Area>,
    area_indices: HashMap<String, usize>,
    by_name: HashMap<String, Vec<usize>>,
    by_code: HashMap<String, usize>,
    /// This holds the places of earlier sheets, which may be spelled otherwise in later ones.
    by_spelling: HashMap<Name, Vec<usize>>,
    spelled: usize,
}

/// One letter may be written as one character or as two, which look the same.
fn tidy(text: &str) -> String {
    excerpt(&without_footnote(text).split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect::<String>())
}

/// Names that differ only in case, in the width of their letters, or in a mark at their end, are one name.
fn key(name: &str) -> String {
    name.nfkc().collect::<String>().trim_end_matches(['.', ',', ';', '*', ' ']).to_lowercase()
}

fn name_and_code<'a>(name: &'a str, code: &'a str) -> (&'a str, &'a str) {
    let looks_like_code =
        |text: &str| (2..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_uppercase());
    // NA is Namibia's code, and R's mark for no code.
    let is_namibia = || code == "NA" && (name.is_empty() || gazetteer::identify(name) == gazetteer::identify(code));
    let code = if values::value(code) == Value::Missing && !is_namibia() { "" } else { code };
    match name.split_once(": ") {
        Some((code, name)) if looks_like_code(code) => (name, code),
        _ if name.is_empty() => (code, code),
        _ if code.is_empty() && looks_like_code(name) => (name, name),
        _ => (name, code),
    }
}

impl Registry {
    pub fn start_sheet(&mut self) {
        for (index, place) in self.places.iter().enumerate().skip(self.spelled) {
            self.by_spelling.entry(Name::of(&place.name)).or_default().push(index);
        }
        self.spelled = self.places.len();
    }

    /// Files that spell a place differently still agree on its code.
    pub fn index(&mut self, mention: &Mention) -> Result<usize> {
        let (name, code) = name_and_code(mention.name, mention.code);
        let (name, code) = (tidy(name), excerpt(code));
        let parents: Vec<_> = mention.parents.iter().map(|&(kind, parent)| (kind, self.area(parent))).collect();
        let coded = self.by_code.get(&code.to_lowercase()).copied();
        let coded = coded.filter(|&index| !are_known_to_differ(&self.places[index].name, &name));
        let known = coded.or_else(|| self.namesake(&name, &code, &parents));
        let index = known.unwrap_or(self.places.len());
        if known.is_none() {
            limits::at_most("places", index + 1, limits::PLACES)?;
            self.places.push(Place { name: name.clone(), ..Place::default() });
            self.parents.push(Vec::new());
            self.are_regions.push(true);
        }
        self.are_regions[index] &= mention.is_region;
        let place = &mut self.places[index];
        if place.name == place.code {
            place.name.clone_from(&name);
        }
        let namesakes = self.by_name.entry(key(&name)).or_default();
        if known.is_none() || !namesakes.iter().take(MOST_NAMESAKES).any(|known| *known == index) {
            namesakes.push(index);
        }
        if place.code.is_empty() && !code.is_empty() {
            self.by_code.entry(code.to_lowercase()).or_insert(index);
            place.code = code;
        }
        if self.parents[index].len() < parents.len() {
            self.parents[index] = parents;
        }
        Ok(index)
    }

    fn area(&mut self, text: &str) -> usize {
        let text = tidy(text);
        *self.area_indices.entry(key(&text)).or_insert_with(|| {
            self.areas.push(Area { name: Name::of(&text), known: gazetteer::identify(&text), text });
            self.areas.len() - 1
        })
    }

    fn namesake(&self, name: &str, code: &str, parents: &[(usize, usize)]) -> Option<usize> {
        let spelled_alike = || self.by_spelling.get(&Name::of(name)).filter(|_| name.contains(char::is_alphanumeric));
        let namesakes = self.by_name.get(&key(name)).or_else(spelled_alike)?;
        let may_have_moved = is_papuan(gazetteer::province_of(name))
            && parents.iter().all(|(_, parent)| is_papuan(self.areas[*parent].known));
        let is_elsewhere = |known: usize| {
            let differs = |&(kind, parent): &(usize, usize)| {
                let mut own = self.parents[known].iter();
                own.any(|&(own_kind, own)| {
                    own_kind == kind && own != parent && !self.areas[own].is(&self.areas[parent])
                })
            };
            !may_have_moved && parents.iter().any(differs)
        };
        let may_be = |&known: &usize| may_be_one_code(code, &self.places[known].code) && !is_elsewhere(known);
        let possible: Vec<_> = namesakes.iter().rev().take(MOST_NAMESAKES).copied().filter(may_be).collect();
        // A row that could be either of two places is given to neither.
        let is_as_vague = |&known: &usize| self.places[known].code.is_empty() && self.parents[known] == parents;
        if let [only] = possible[..] { Some(only) } else { possible.into_iter().find(is_as_vague) }
    }

    /// Gives the places, with namesakes told apart by the area that they are in, or else by their codes.
    pub fn into_places(mut self) -> Vec<Place> {
        let mut groups: HashMap<String, Vec<usize>> = HashMap::new();
        for (index, place) in self.places.iter().enumerate() {
            groups.entry(key(&place.name)).or_default().push(index);
        }
        for group in groups.into_values().filter(|group| group.len() > 1) {
            let areas = |index: usize, depth: usize| {
                let parents = self.parents[index].iter().take(depth);
                parents.map(|(_, parent)| self.areas[*parent].text.as_str()).collect::<Vec<_>>().join(", ")
            };
            let tells_apart = |depth: &usize| {
                group.iter().map(|&index| areas(index, *depth)).collect::<HashSet<_>>().len() == group.len()
            };
            let deepest = group.iter().map(|&index| self.parents[index].len()).max().unwrap_or(0);
            let depth = (1..=deepest).find(tells_apart);
            let mark = |&index: &usize| match depth {
                Some(depth) => areas(index, depth),
                None if self.places[index].code.is_empty() => areas(index, deepest),
                None => self.places[index].code.clone(),
            };
            let marks: Vec<_> = group.iter().map(mark).collect();
            for (index, mark) in group.into_iter().zip(marks).filter(|(_, mark)| !mark.is_empty()) {
                self.places[index].name = excerpt(&format!("{} ({mark})", self.places[index].name));
            }
        }
        self.places
    }
}

impl Area {
    fn is(&self, other: &Self) -> bool {
        self.name.may_be(&other.name)
            || self.known.zip(other.known).is_some_and(|(own, other)| std::ptr::eq(own, other))
    }
}

/// A code may be written with or without its dots and its leading zeros.
fn may_be_one_code(first: &str, second: &str) -> bool {
    fn plain(code: &str) -> impl Iterator<Item = u8> {
        code.bytes().filter(|byte| *byte != b'.').skip_while(|byte| *byte == b'0')
    }
    first.is_empty() || second.is_empty() || plain(first).eq(plain(second))
}

/// Indonesia has two systems of codes, which give some numbers to different districts.
fn are_known_to_differ(first: &str, second: &str) -> bool {
    first != second && gazetteer::identify(first).zip(gazetteer::identify(second)).is_some_and(|(a, b)| a != b)
}

/// Papua's districts went to new provinces in 2022, and are still the same places.
fn is_papuan(province: Option<&gazetteer::Entry>) -> bool {
    province.is_some_and(|province| province.name.starts_with("Papua"))
}
