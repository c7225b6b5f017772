//! What the name of an area or a place says, and how well two names fit.

use std::collections::BTreeSet;

use crate::data::names::gazetteer::{self, Entry, Level};
use crate::data::names::{Kind, Name, district, identity, words};
use crate::data::survey::Place;

/// A name, and the known places that it may mean.
#[derive(Clone)]
pub struct Label {
    pub name: Name,
    /// The text in brackets that tells a place from its namesakes, as in "Ambalor (Karuvia)".
    pub mark: Option<Name>,
    /// The known places that are left once the code, the province and the rest of the list have had their say.
    pub known: Vec<&'static Entry>,
    /// Whether a district's code bears the name out.
    pub is_coded: bool,
}

/// How well an area's name fits a place's, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    SameKnownPlace,
    SameSpelling,
    /// One of the two names has no title.
    SameButForTitle,
    /// The names are alike, but one of them may mean another place.
    Doubtful,
}

/// Gives the level of most of the known places that some names may mean, or `None` if most names are unknown.
pub fn usual_level(found: &[Vec<&'static Entry>]) -> Option<Level> {
    let count = |level: &Level| found.iter().filter(|all| all.iter().any(|entry| entry.level == *level)).count();
    let levels = [Level::Country, Level::District, Level::Province];
    levels.into_iter().max_by_key(count).filter(|level| 2 * count(level) > found.len())
}

/// Labels the places of a set, and gives their usual level.
pub fn of_places(places: &[Place]) -> (Vec<Label>, Option<Level>) {
    let label = |place: &Place| {
        let (own, mark) = place.name.split_once(" (").map_or((&place.name[..], None), |(own, mark)| (own, Some(mark)));
        let district = (!place.code.is_empty()).then(|| district::identify(own, &place.code)).flatten();
        let country = identity(place).filter(|entry| entry.level == Level::Country && entry.code == place.code);
        let known = district.or(country).map_or_else(|| gazetteer::find(&place.name), |entry| vec![entry]);
        Label { name: Name::of(own), mark: mark.map(Name::of), known, is_coded: district.is_some() }
    };
    let mut labels: Vec<_> = places.iter().map(label).collect();
    let level = usual_level(&labels.iter().map(|label| label.known.clone()).collect::<Vec<_>>());
    labels.iter_mut().for_each(|label| label.prefer(|entry| Some(entry.level) == level));
    read_untitled_as_regencies(&mut labels);
    (labels, level)
}

/// Labels areas, each from its name and all its properties. The levels are the usual ones of the names and of the set.
pub fn of_areas<'a>(
    areas: impl Iterator<Item = (&'a str, &'a [String])>,
    level: Option<Level>,
    level_of_set: Option<Level>,
) -> Vec<Label> {
    let label = |(text, properties): (&str, &[String])| {
        let known = if has_letters(text) { gazetteer::find(text) } else { Vec::new() };
        let mut plain = Label { name: Name::of(text), mark: None, known, is_coded: false };
        let mut informed = plain.clone();
        informed.prefer(|entry| entry.level == Level::District || level.is_none());
        informed.take_clues(text, properties);
        plain.prefer(|entry| Some(entry.level) == level);
        // A district's title and code say nothing of the province or the country that it helps to draw.
        let is_a_district = informed.is_coded && level_of_set == Some(Level::District);
        if matches!(level, Some(Level::Province | Level::Country)) && !is_a_district { plain } else { informed }
    };
    let mut labels: Vec<_> = areas.map(label).collect();
    read_untitled_as_regencies(&mut labels);
    labels
}

pub fn has_letters(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

/// In a list that has "Kota Bogor", a plain "Bogor" is the regency.
fn read_untitled_as_regencies(labels: &mut [Label]) {
    let titled = labels.iter().filter(|label| label.name.kind == Some(Kind::City));
    let cities: BTreeSet<_> = titled.filter_map(Label::only_known).map(|entry| &entry.code).collect();
    for label in labels.iter_mut().filter(|label| label.known.len() > 1) {
        label.prefer(|entry| !cities.contains(&entry.code));
    }
}

impl Label {
    pub fn only_known(&self) -> Option<&'static Entry> {
        self.known.first().copied().filter(|_| self.known.len() == 1)
    }

    /// Keeps the known places that pass a test, unless none does.
    fn prefer(&mut self, test: impl Fn(&'static Entry) -> bool) {
        if self.known.iter().any(|entry| test(entry)) {
            self.known.retain(|entry| test(entry));
        }
    }

    /// Some files give a district's code, its title or its province as a property of its own.
    fn take_clues(&mut self, text: &str, properties: &[String]) {
        let title = |text: &String| if let [word] = &words(text)[..] { Kind::of_word(word) } else { None };
        self.name.kind = self.name.kind.or_else(|| properties.iter().filter(|text| text.len() < 10).find_map(title));
        if self.known.iter().all(|entry| entry.level != Level::District) {
            return;
        }
        if let Some(kind) = self.name.kind {
            self.prefer(|entry| entry.level == Level::District && entry.is_city() == (kind == Kind::City));
        }
        let codes = properties.iter().filter(|code| code.len() >= 4 && !has_letters(code.trim_start_matches("ID")));
        let coded: Vec<_> = codes.filter_map(|code| district::identify(text, code)).collect();
        self.prefer(|entry| coded.contains(&entry));
        self.is_coded = self.only_known().is_some_and(|entry| coded.contains(&entry));
        if self.known.len() > 1 {
            let around: Vec<_> = properties.iter().filter_map(|text| gazetteer::identify(text)).collect();
            self.prefer(|entry| entry.province().is_some_and(|province| around.contains(&province)));
        }
    }

    /// Tells how well this area fits a place, leaving aside any namesakes. `None` means that it is another place.
    pub fn fit(&self, place: &Self) -> Option<Fit> {
        let is_spelled_alike = self.name == place.name && !self.name.core.is_empty();
        if self.known.is_empty() || place.known.is_empty() {
            let loose = self.name.may_be(&place.name).then_some(Fit::SameButForTitle);
            return if is_spelled_alike { Some(Fit::SameSpelling) } else { loose };
        }
        self.known.iter().any(|entry| place.known.contains(entry)).then_some(
            match (&self.known[..], &place.known[..]) {
                ([_], [_]) => Fit::SameKnownPlace,
                _ if is_spelled_alike => Fit::SameSpelling,
                _ => Fit::Doubtful,
            },
        )
    }
}
