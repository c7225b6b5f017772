//! The places that are known by name, whether or not there are surveys of them. `public/data/README.md` credits them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::spelling::{Kind, Name};
use crate::numerics::statistics::shared;

/// The administrative level of a known place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// A province of Indonesia.
    Province,
    /// A regency or city of Indonesia.
    District,
    Country,
}

/// A place that is known by name.
#[derive(Debug, PartialEq)]
pub struct Entry {
    pub level: Level,
    /// The code from Indonesia's Ministry of Home Affairs (Kemendagri), or a country's three-letter code.
    pub code: String,
    /// The usual name.
    pub name: String,
    /// The name in Indonesian. It differs from `name` only for a country.
    pub indonesian: String,
    /// Other names and spellings.
    pub aliases: Vec<String>,
}

/// Every known place: the provinces, then the districts, and then the countries.
pub static ALL: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let files = [
        (Level::Province, include_str!("../../../public/data/province-names.csv")),
        (Level::District, include_str!("../../../public/data/districts.csv")),
        (Level::Country, include_str!("../../../public/data/countries.csv")),
    ];
    files.into_iter().flat_map(|(level, csv)| entries(level, csv)).collect()
});

type Spellings = BTreeMap<String, Vec<(Option<Kind>, &'static Entry)>>;

static BY_CORE: LazyLock<Spellings> = LazyLock::new(|| {
    let mut index = Spellings::new();
    for entry in ALL.iter() {
        for spelling in entry.spellings() {
            let Name { kind, core } = Name::of(spelling);
            let kind = if entry.level == Level::Province { Some(Kind::Province) } else { kind };
            index.entry(core).or_default().push((kind, entry));
        }
    }
    index
});

fn entries(level: Level, csv: &'static str) -> impl Iterator<Item = Entry> {
    csv::Reader::from_reader(csv.as_bytes()).into_records().map(move |record| {
        let record = record.expect("bundled files are tested");
        Entry {
            level,
            code: record[0].into(),
            name: record[1].into(),
            indonesian: record[if level == Level::Country { 2 } else { 1 }].into(),
            aliases: record[record.len() - 1].split_terminator('|').map(String::from).collect(),
        }
    })
}

impl Entry {
    pub(super) fn spellings(&self) -> impl Iterator<Item = &String> {
        let indonesian = Some(&self.indonesian).filter(|indonesian| **indonesian != self.name);
        let code = Some(&self.code).filter(|_| self.level == Level::Country);
        [&self.name].into_iter().chain(indonesian).chain(&self.aliases).chain(code)
    }

    /// Tells whether a district is a city, and not a regency.
    pub(crate) fn is_city(&self) -> bool {
        self.code.split_once('.').is_some_and(|(_, own)| own >= "71")
    }

    /// Returns the province that contains this district, or `None` if this place is not a district.
    pub fn province(&self) -> Option<&'static Self> {
        let (code, _) = self.code.split_once('.')?;
        ALL.iter().find(|entry| entry.code == code)
    }
}

/// Returns every place that `name` may mean, such as the regency and the city for "Bogor".
///
/// A province comes before its namesakes.
pub fn find(name: &str) -> Vec<&'static Entry> {
    // Namesakes in a file are told apart as "Banjar (Jawa Barat)".
    if let Some((own, province)) = name.strip_suffix(')').and_then(|name| name.split_once(" (")) {
        let provinces = find_spelling(province);
        let mut found = find_spelling(own);
        found.retain(|entry| entry.province().is_some_and(|province| provinces.contains(&province)));
        if !found.is_empty() {
            return found;
        }
    }
    find_spelling(name)
}

fn find_spelling(name: &str) -> Vec<&'static Entry> {
    let Name { kind, core } = Name::of(name);
    let with_core = |core: &str| BY_CORE.get(core).into_iter().flatten();
    let mut found: Vec<_> =
        with_core(&core).filter(|(own, _)| kind.is_none() || *own == kind).map(|(_, entry)| *entry).collect();
    // The regency of Kotabaru is often written as two words.
    if found.is_empty() && kind == Some(Kind::City) {
        found.extend(with_core(&format!("kota{core}")).map(|(_, entry)| *entry));
    }
    found.dedup();
    found
}

/// Gives the places whose names are nearest to this one, if they differ by at most `slips` letters.
pub(super) fn nearest(name: &Name, slips: usize) -> Vec<&'static Entry> {
    let mut near = Vec::new();
    for (core, entries) in BY_CORE.iter().filter(|(core, _)| core.len().abs_diff(name.core.len()) <= slips) {
        let distance = strsim::osa_distance(core, &name.core);
        let fitting =
            entries.iter().filter(|(kind, _)| distance <= slips && (name.kind.is_none() || *kind == name.kind));
        near.extend(fitting.map(|(_, entry)| (distance, *entry)));
    }
    let least = near.iter().map(|(distance, _)| *distance).min();
    let mut nearest: Vec<_> = near.into_iter().filter(|near| Some(near.0) == least).map(|near| near.1).collect();
    nearest.dedup();
    nearest
}

/// Returns the single place that `name` means, or `None` if the name is unknown or ambiguous.
///
/// A province wins over its namesakes: without a title, "Jambi" is the province and not the city.
pub fn identify(name: &str) -> Option<&'static Entry> {
    match find(name)[..] {
        [only] => Some(only),
        [first, ..] if first.level == Level::Province => Some(first),
        _ => None,
    }
}

/// Returns whether `name` is the name of a province or district of Indonesia.
pub fn is_in_indonesia(name: &str) -> bool {
    find(name).iter().any(|entry| entry.level != Level::Country)
}

/// Returns the province of the district called `name`.
///
/// Returns `None` unless every place of that name is a district in the same province.
pub fn province_of(name: &str) -> Option<&'static Entry> {
    shared(find(name).into_iter().map(Entry::province))?
}
