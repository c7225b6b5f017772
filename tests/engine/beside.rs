//! A second place has the numbers of its own page, and travels with its study.

use tumbuh::analysis::{Inquiry, Projection, TwoPlaces};
use tumbuh::data::{Place, bundled};
use tumbuh::study::{Link, Method, Study, file};

use crate::support::*;

/// A first place with everything that the second must not inherit.
const FIRST: &str = "place=First&survey=2013:37:12&survey=2018:31:10&survey=2021:24:7&survey=2023:22:8&from=2015&to=2022\
    &skip=2018&target=stunting:9&by=2035&population=900&future.lambda_0=0.01&phi_w=0.5&scenario=phi_s:1;More";

/// Each is a second place as a link gives it, and the same place as the subject of a link.
const OTHERS: [(&str, &str); 5] = [
    ("One,,,,2022:18:4", "place=One&survey=2022:18:4"),
    ("Thin,,,,2015::9,2020::7", "place=Thin&survey=2015::9&survey=2020::7"),
    ("Old,OLD,,,1986:40:6,1995:33:5,2004:21:3", "place=Old&survey=1986:40:6&survey=1995:33:5&survey=2004:21:3"),
    ("Garut,32.05,,,2021:35.2,2024:24.2", "place=Garut&code=32.05&survey=2021:35.2&survey=2024:24.2"),
    ("Aceh&beside_skip=2022&beside_from=2016&beside_to=2023", "place=Aceh&edition=2&skip=2022&from=2016&to=2023"),
];

#[track_caller]
fn assert_second_is(both: &Study, alone: &Study) {
    let (second, alone) = (lines(&both.beside_study().unwrap()), lines(alone));
    assert_eq!(
        (&second.times, &second.paths[..], &second.history, &second.cautions, &second.unsurveyed),
        (&alone.times, &alone.paths[..1], &alone.history, &alone.cautions, &alone.unsurveyed)
    );
}

#[test]
fn the_second_place_has_the_numbers_of_its_own_page() {
    let bundled = bundled::all().map(|place| (place.name.clone(), format!("place={}&edition=2", place.name)));
    for (beside, alone) in bundled.chain(OTHERS.map(|(beside, alone)| (beside.into(), alone.into()))) {
        for method in Method::ALL.map(Method::name) {
            let both = study(&format!("{FIRST}&method={method}&beside={beside}"));
            assert_second_is(&both, &study(&format!("{alone}&method={method}")));
        }
    }
}

#[test]
fn the_second_place_has_its_own_edition_and_the_first_places_method() {
    assert_second_is(&study("place=Aceh&beside=Bali"), &study("place=Bali&edition=2"));
    assert_second_is(&study("beside=Bali"), &study("place=Bali&edition=2&method=constant"));
}

#[test]
fn the_first_place_is_left_as_it_was() {
    let both = run::<TwoPlaces>(&format!("{FIRST}&trend=1&beside=Bali"));
    assert_eq!(both.places()[0].1, run::<Projection>(&format!("{FIRST}&trend=1")));
}

#[test]
fn it_travels_in_a_link_and_in_a_file() {
    let awkward = Place { name: "Congo, Dem. Rep. & 50%".into(), ..study(OTHERS[2].1).own_place() };
    let earlier_edition = bundled::find_in(1, "Bali").unwrap();
    for place in bundled::all().cloned().chain([awkward, earlier_edition.clone()]) {
        let mut link = Link::opening();
        link.study.options_mut().set_beside(Some(&place));
        assert_eq!(Link::parse(&link.to_string()).unwrap(), link);
        assert_eq!(file::read(file::write(&link).as_bytes()).unwrap(), link);
        assert_eq!(link.study.options().beside().unwrap().surveys, place.surveys);
    }
    assert_eq!(Link::parse("#/project?beside=NTT").unwrap().to_string(), "#/project?beside=Nusa+Tenggara+Timur");
}

#[test]
fn another_second_place_does_not_inherit_the_years_of_the_last() {
    let mut both = study("trend=1&beside_skip=2022&beside=Aceh");
    assert_eq!(both.beside_study().unwrap().skip, [2022]);
    both.set("beside", "Bali").unwrap();
    assert!(both.beside_study().unwrap().skip.is_empty());
}

#[test]
fn the_same_place_twice_is_shown_once_unless_its_surveys_differ() {
    let names = |query| run::<TwoPlaces>(query).places().iter().map(|(name, _)| name.clone()).collect::<Vec<_>>();
    assert_eq!(names("place=Bali&edition=2&beside=bali"), ["Bali"]);
    assert!(says(&run::<TwoPlaces>("place=Bali&edition=2&beside=bali"), "beside.same"));
    assert_eq!(names("place=Bali&edition=2&to=2021&beside=Bali"), ["Bali", "Bali (2)"]);
}

#[test]
fn only_a_projection_with_a_second_place_gains_a_column() {
    let table = |text: &str| {
        let link = Link::parse(text).unwrap();
        Inquiry::of_link(&link).unwrap().ask(&link.study, &|_| {}).unwrap().to_table_with(link.study.options())
    };
    let (alone, both) = (table("#/project?trend=1"), table("#/project?trend=1&beside=Bali"));
    assert_eq!(both.columns, [alone.columns, &["place"]].concat());
    assert!(both.to_csv().lines().last().unwrap().ends_with(",Bali"));
    for text in ["#/project?preset=published", "#/scenarios?trend=1", "#/fit?trend=1"] {
        assert_eq!(table(&format!("{text}&beside=Bali")).to_csv(), table(text).to_csv());
    }
    assert!(Inquiry::Trajectories.unused(&study("beside=Bali")).is_some());
}

#[test]
fn a_bad_second_place_is_named() {
    assert!(refusal::<TwoPlaces>("beside=Kenya").contains("“Kenya”"));
    assert!(refusal::<TwoPlaces>("beside=X,,,,2020:150").contains("150"));
    assert!(refusal::<TwoPlaces>("trend=1&beside=Bali&beside_to=1990").starts_with("Bali: "));
    let without_surveys = r#"{"format": 1, "study": {}, "options": {"beside": {"name": "X"}}}"#;
    assert_eq!(file::read(without_surveys.as_bytes()).unwrap_err().id, "beside.unknown");
}
