//! No area shows another place's figure. The districts' names are real, and the second system of codes is made up.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use serde_json::{Value, json};
use tumbuh::data::Place;
use tumbuh::data::names::gazetteer::{self, Entry, Level};
use tumbuh::data::outlines::{Match, match_areas, places_of_areas};

use crate::outlines::{collection, matched, read, set};
use crate::support::*;

fn coded(areas: &[(&str, &str)]) -> Vec<Value> {
    areas.iter().map(|(name, code)| json!({"name": name, "code": code})).collect()
}

fn named(names: &[&str]) -> Vec<Value> {
    names.iter().map(|name| json!({"name": name})).collect()
}

fn verdicts(areas: &[Value], places: &[&str]) -> Vec<Match> {
    match_areas(&read(collection(areas)).unwrap(), &set(places))
}

#[test]
fn a_city_and_its_regency_are_told_apart_by_their_codes() {
    let bogors = coded(&[("BOGOR", "3271"), ("BOGOR", "3201")]);
    for places in [
        ["Kabupaten Bogor#32.01", "Kota Bogor#32.71"],
        ["BOGOR#3201", "BOGOR (3271)#3271"],
        ["Kab. Bogor", "Kota Bogor"],
        ["Bogor", "Kota Bogor"],
    ] {
        assert_eq!(matched(&bogors, &places), [Some(1), Some(0)], "{places:?}");
        assert_eq!(matched(&bogors[..1], &places), [Some(1)], "{places:?}");
    }
    assert_eq!(matched(&bogors, &["Kabupaten Bogor#32.01"]), [None, Some(0)]);
    assert_eq!(matched(&bogors[..1], &["Kabupaten Bogor#32.01"]), [None]);
    let written = [json!({"code": 32.1}), json!({"code": "ID3201"})];
    assert_eq!(matched(&written, &["A#32.01", "B#3210"]), [Some(1), Some(0)]);
}

#[test]
fn an_ambiguous_name_is_never_matched() {
    let twice = verdicts(&named(&["BOGOR", "BOGOR", "GARUT"]), &["Kabupaten Bogor", "Garut"]);
    assert_eq!(twice, [Match::Doubtful(vec![0]), Match::Doubtful(vec![0]), Match::Place(1)]);
    assert_eq!(matched(&named(&["Ambalor", "Ambalor"]), &["Ambalor"]), [None, None]);
    for places in [["Kabupaten Bogor", "Kota Bogor"], ["Kabupaten Bogor", "Garut"], ["Bogor#1", "Bogor (2)#2"]] {
        assert_eq!(matched(&named(&["Bogor"]), &places), [None], "{places:?}");
    }
    assert_eq!(matched(&named(&["Ambalor"]), &["Ambalor#101", "Ambalor (102)#102"]), [None]);
    assert_eq!(matched(&named(&["Kabupaten Bogor", "Kota Bogor"]), &["Bogor"]), [None, None]);
}

#[test]
fn a_code_that_the_name_contradicts_paints_nothing_wrong() {
    // Kemendagri's 12.01 is Tapanuli Tengah, and its 12.04 is Nias.
    let swapped = coded(&[("NIAS", "1201"), ("TAPANULI TENGAH", "1204")]);
    let places = ["Kabupaten Tapanuli Tengah#12.01", "Kabupaten Nias#12.04"];
    assert_eq!(matched(&swapped, &places), [Some(1), Some(0)]);
    assert_eq!(matched(&swapped[..1], &places[..1]), [None]);
    assert_eq!(matched(&coded(&[("Gamma", "1"), ("Delta", "2")]), &["Alpha#1", "Beta#2"]), [None, None]);
    let namesake = coded(&[("Ambalor", "102"), ("Dhenpur", "103")]);
    assert_eq!(matched(&namesake, &["Ambalor#101", "Dhenpur#103"]), [None, Some(1)]);
    let areas = coded(&[("Alpha", "X-B"), ("Gamma", "X-C"), ("Delta (old)", "X-D")]);
    assert_eq!(matched(&areas, &["Alpha#X-A", "Beta#X-B", "Gamma#X-C", "Delta#X-D"]), [None, Some(2), Some(3)]);
}

#[test]
fn a_code_carries_another_spelling_and_says_when_no_name_confirms_it() {
    let areas = coded(&[("Old name", "101"), ("Dhenpur", "103")]);
    assert_eq!(verdicts(&areas, &["Ambalor#101", "Dhenpur#103"]), [Match::Place(0), Match::Place(1)]);
    assert_eq!(verdicts(&[json!({"code": 1201})], &["Tapanuli Tengah#12.01"]), [Match::Unconfirmed(0)]);
}

#[test]
fn districts_draw_their_province_and_never_take_its_citys_figure() {
    let areas = [("Jambi", "Kerinci"), ("Jambi", "Kota Jambi"), ("Aceh", "Pidie")]
        .map(|(province, name)| json!({"a": province, "b": name}));
    assert_eq!(matched(&areas, &["Aceh", "Jambi"]), [Some(1), Some(1), Some(0)]);
    assert_eq!(matched(&areas, &["Jambi"]), [Some(0), Some(0), None]);
    assert_eq!(matched(&areas, &["Kota Jambi"]), [None, Some(0), None]);
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Codes {
    None,
    Dotted,
    Plain,
    /// Each district has the number of the next of its kind in its province.
    OtherSystem,
}

/// How a file or a table writes its districts.
#[derive(Clone, Copy, Debug)]
struct Style {
    titles_regencies: bool,
    titles_cities: bool,
    codes: Codes,
}

impl Style {
    fn name(self, district: &Entry) -> String {
        let (title, rest) = district.name.split_once(' ').unwrap();
        let is_titled = if title == "Kota" { self.titles_cities } else { self.titles_regencies };
        if is_titled { district.name.clone() } else { rest.to_uppercase() }
    }

    fn code(self, district: &Entry) -> String {
        let is_kin = |other: &&Entry| other.code[..2] == district.code[..2] && other.name[..2] == district.name[..2];
        let next = || districts().chain(districts()).filter(is_kin).skip_while(|other| *other != district).nth(1);
        match self.codes {
            Codes::None => String::new(),
            Codes::Dotted => district.code.clone(),
            Codes::Plain => district.code.replace('.', ""),
            Codes::OtherSystem => next().unwrap().code.replace('.', ""),
        }
    }
}

fn districts() -> impl Iterator<Item = &'static Entry> {
    gazetteer::ALL.iter().filter(|entry| entry.level == Level::District)
}

fn styles() -> impl Strategy<Value = Style> {
    let titles = select(&[(true, true), (false, true), (false, false)][..]);
    (titles, select(&[Codes::None, Codes::Dotted, Codes::Plain, Codes::OtherSystem][..]))
        .prop_map(|((titles_regencies, titles_cities), codes)| Style { titles_regencies, titles_cities, codes })
}

/// Gives the districts of a file and of a set, in any order. These provinces have many namesakes.
fn lists() -> impl Strategy<Value = [Vec<&'static Entry>; 2]> {
    select(&[["32", "63"], ["12", "13"], ["15", "75"], ["33", "35"], ["91", "96"]][..]).prop_flat_map(|provinces| {
        let all: Vec<_> = districts().filter(|entry| provinces.contains(&&entry.code[..2])).collect();
        [(); 2].map(|()| subsequence(all.clone(), 1..=all.len()).prop_shuffle())
    })
}

fn paint(areas: &[&Entry], file: Style, places: &[&'static Entry], table: Style) -> Vec<Option<&'static Entry>> {
    let area = |of: &&Entry| json!({"a": of.province().unwrap().name, "name": file.name(of), "code": file.code(of)});
    let place = |of: &&Entry| Place { name: table.name(of), code: table.code(of), ..Place::default() };
    let outlines = read(collection(&areas.iter().map(area).collect::<Vec<_>>())).unwrap();
    let found = places_of_areas(&outlines, &places.iter().map(place).collect::<Vec<_>>());
    found.into_iter().map(|at| Some(places[at?])).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_area_gets_another_places_figure([areas, places] in lists(), file in styles(), table in styles()) {
        // A table that has only "JAMBI" is one of provinces, and their districts rightly draw them.
        let is_a_province = |of: &&Entry| gazetteer::identify(&table.name(of)).is_some_and(|of| of.level == Level::Province);
        prop_assume!(table.codes != Codes::None || !places.iter().all(is_a_province));
        let is_clear = |style: Style| style.titles_regencies || style.codes != Codes::None;
        for (area, found) in areas.iter().zip(paint(&areas, file, &places, table)) {
            if is_clear(file) && is_clear(table) {
                prop_assert_eq!(found, places.contains(area).then_some(*area));
            } else if let Some(found) = found.filter(|found| found != area) {
                // Nothing can tell a lone "BOGOR" in the file from a lone "BOGOR" in the table.
                let name = file.name(area);
                prop_assert_eq!(&name, &table.name(found));
                prop_assert_eq!(areas.iter().filter(|other| file.name(other) == name).count(), 1);
                prop_assert_eq!(places.iter().filter(|other| table.name(other) == name).count(), 1);
            }
        }
    }

    #[test]
    fn the_order_of_areas_and_places_changes_nothing([areas, places] in lists(), file in styles(), table in styles()) {
        let [sorted_areas, sorted_places] = [&areas, &places].map(|list| districts().filter(|of| list.contains(of)).collect::<Vec<_>>());
        let in_order = paint(&sorted_areas, file, &sorted_places, table);
        for (area, found) in areas.iter().zip(paint(&areas, file, &places, table)) {
            prop_assert_eq!(found, in_order[sorted_areas.iter().position(|of| of == area).unwrap()]);
        }
    }
}

#[test]
fn all_of_indonesia_is_matched_across_two_systems_of_codes() {
    let all: Vec<_> = districts().collect();
    let file = Style { titles_regencies: false, titles_cities: false, codes: Codes::OtherSystem };
    let table = Style { titles_regencies: true, titles_cities: true, codes: Codes::Dotted };
    let unmatched = all.iter().zip(paint(&all, file, &all, table)).filter(|(area, found)| *found != Some(area));
    assert_eq!(unmatched.map(|(area, _)| area.name.as_str()).collect::<Vec<_>>(), [""; 0]);
}
