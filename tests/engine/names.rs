//! Places' names, as people type them.

use tumbuh::analysis::{Analysis, Comparison, Projection};
use tumbuh::data::names::gazetteer::{self, Level};
use tumbuh::data::names::{Query, the_one};
use tumbuh::data::{Place, bundled, typed};
use tumbuh::study::Study;
use tumbuh::study::goals::{self, Kind};

use crate::support::*;

fn known(name: &str) -> Vec<&'static str> {
    gazetteer::find(name).into_iter().map(|entry| entry.name.as_str()).collect()
}

#[test]
fn every_district_has_its_province_and_every_known_place_is_found_by_its_name() {
    let of_level = |level| gazetteer::ALL.iter().filter(move |entry| entry.level == level);
    assert_eq!([Level::Province, Level::District, Level::Country].map(|level| of_level(level).count()), [38, 514, 250]);
    for district in of_level(Level::District) {
        assert_eq!(bundled::province_of(&district.name).unwrap().code, district.code[..2], "{}", district.name);
    }
    for entry in gazetteer::ALL.iter() {
        assert_eq!(gazetteer::identify(&entry.name), Some(entry));
        assert!(gazetteer::find(&entry.indonesian).contains(&entry), "{entry:?}");
    }
}

#[test]
fn names_match_without_accents_or_titles_and_by_their_short_forms() {
    for (typed, wanted) in [
        ("garut", "Kabupaten Garut"),
        ("KAB.GARUT", "Kabupaten Garut"),
        ("Kab. Bogor", "Kabupaten Bogor"),
        ("Bogor City", "Kota Bogor"),
        ("Tolitoli", "Kabupaten Toli-Toli"),
        ("Kota Baru", "Kabupaten Kotabaru"),
        ("Jakarta Timur", "Kota Administrasi Jakarta Timur"),
        ("Banjar (Jabar)", "Kota Banjar"),
        ("ntt", "Nusa Tenggara Timur"),
        ("Prov. Jabar", "Jawa Barat"),
        ("D.I. Yogyakarta", "DI Yogyakarta"),
        ("Kep. Riau", "Kepulauan Riau"),
        ("cote d’ivoire", "Côte d'Ivoire"),
        ("Yordania", "Jordan"),
        ("St. Lucia", "Saint Lucia"),
    ] {
        assert_eq!(known(typed), [wanted], "{typed}");
    }
    assert_eq!(known("Bogor"), ["Kabupaten Bogor", "Kota Bogor"]);
    assert_eq!(bundled::find("NTT").unwrap().name, "Nusa Tenggara Timur");
    assert_eq!(bundled::find("Kota Jambi"), None);
}

#[test]
fn a_name_picks_one_of_a_set_or_asks_which() {
    let place = |(name, code): (&str, &str)| Place { name: name.into(), code: code.into(), ..Place::default() };
    let places =
        [("KABUPATEN BOGOR", ""), ("KOTA BOGOR", ""), ("Río Claro", ""), ("JOR", "JOR"), ("A (K)", ""), ("A (L)", "")]
            .map(place);
    let picked = |name| {
        the_one(&places, name).map(|found| found.map(|place| place.name.as_str())).map_err(|cause| cause.to_string())
    };
    for (typed, wanted) in
        [("kab bogor", "KABUPATEN BOGOR"), ("rio claro", "Río Claro"), ("Yordania", "JOR"), ("a (l)", "A (L)")]
    {
        assert_eq!(picked(typed), Ok(Some(wanted)));
    }
    assert!(picked("Bogor").unwrap_err().contains("KABUPATEN BOGOR; KOTA BOGOR"));
    assert!(picked("A").unwrap_err().contains("A (K); A (L)"));
    assert_eq!(picked("Garut"), Ok(None));
    assert!(refusal::<Projection>("place=Bogor").contains("Kabupaten Bogor; Kota Bogor"));
    assert!(refusal::<Projection>("place=Garut").contains("knows Kabupaten Garut"));
}

#[test]
fn a_search_finds_a_district_by_the_start_of_its_name_or_by_its_province() {
    let found = |text: &str| {
        let query = Query::new(text);
        gazetteer::ALL
            .iter()
            .filter(|entry| query.rank_entry(entry).is_some())
            .map(|entry| entry.name.as_str())
            .collect::<Vec<_>>()
    };
    assert_eq!(found("garu"), ["Kabupaten Garut"]);
    assert_eq!(found("banjar jawa barat"), ["Kota Banjar"]);
    assert_eq!(found("jabar").len(), 1 + 27);
    assert_eq!(found("kambo"), ["Cambodia"]);
}

#[test]
fn a_district_is_held_to_the_national_target() {
    let kind =
        |place: &str| goals::next(&study(&format!("place={place}&survey=2012:30")), "stunting", 2024.0).unwrap().kind;
    assert_eq!(["Kabupaten+Garut", "GARUT", "Bogor", "JAWA+BARAT"].map(kind), [Kind::National; 4]);
    assert_eq!(["Jordan", "Northmere"].map(kind), [Kind::Global; 2]);
}

#[test]
fn typed_lines_are_read_unless_they_could_mean_something_else() {
    let lines = |text| Some(typed::read(text)?.lines.iter().map(|line| (line.year, line.figures)).collect::<Vec<_>>());
    let wanted = Some(vec![(2021, [Some(35.2), None]), (2023, [Some(31.0), Some(7.5)])]);
    for text in [
        "2021: 35,2\n2023: 31 7,5",
        "2021 35,2 2023 31 7,5",
        "2021,35.2\n2023,31,7.5",
        "2020/21 - 35.2%; 2023: wasting 7,5, stunting 31.",
    ] {
        assert_eq!(lines(text), wanted, "{text}");
    }
    assert_eq!(["2021,35,2", "A 2021 30\nB 2021 20", "2021 1 2 3", "35,2", "Garut"].map(lines), [const { None }; 5]);
}

#[test]
fn one_misspelt_district_does_not_cost_a_set_its_national_target() {
    let targets = |names: [&str; 3]| {
        let places = names.map(|name| Place { name: name.into(), ..study("survey=2024:20").own_place() }).into();
        let comparison = Comparison::of(&Study { places, ..Study::default() }).unwrap();
        (comparison.by, comparison.standings.iter().map(|standing| standing.target).collect::<Vec<_>>())
    };
    assert_eq!(targets(["Garut", "Kota Bogor", "Tasikmalya"]), (2029.0, vec![Some(14.2); 3]));
    assert_eq!(targets(["Garut", "Northmere", "Eastfold"]), (2030.0, vec![None; 3]));
}
