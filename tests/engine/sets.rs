//! Sets of places: in a link, by province, and in detail. The figures are made up.

use proptest::prelude::*;
use tumbuh::analysis::outlook::Direction;
use tumbuh::analysis::{Analysis, Comparison, DetailedComparison};
use tumbuh::data::names::provinces_of;
use tumbuh::data::{Place, Survey, bundled};
use tumbuh::limits::LINKED_PLACES;
use tumbuh::study::{Link, Study, View};

use crate::outlines::set;
use crate::support::*;

const LINKS: &str = include_str!("../samples/sets/links.txt");

fn link_of(places: Vec<Place>) -> Link {
    Link {
        view: View::Compare,
        study: Study { places, among: Some("A".into()), ..Study::default() },
        ..Link::default()
    }
}

pub fn places() -> impl Strategy<Value = Vec<Place>> {
    let text = || "([a-c ,;:%&=+#é\u{1}]|%2C|%25){0,8}";
    let survey = (text(), 0.0..100.0, prop::option::of(1_u32..5000), any::<bool>());
    let surveys = prop::collection::btree_map(1990..2025, survey, 1..4).prop_map(|all| {
        let survey = |(year, (name, stunting, measured, routine))| Survey {
            year,
            name,
            stunting: Some(stunting),
            measured,
            routine,
            ..Survey::default()
        };
        all.into_iter().map(survey).collect()
    });
    let populations = prop::collection::btree_map(2000..2050, 1.0..1e6, 0..3).prop_map(Vec::from_iter);
    let place = (text(), text(), surveys, prop::option::of(1.0..1e6), populations).prop_map(
        |(name, code, surveys, population, populations)| Place { name, code, surveys, population, populations },
    );
    prop::collection::vec(place, 1..=LINKED_PLACES)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_small_set_survives_its_link(places in places()) {
        let link = link_of(places);
        prop_assert_eq!(Link::parse(&link.to_string()).unwrap(), link);
    }
}

#[test]
fn links_with_sets_open_as_they_were_written() {
    assert_links_open_as_written(LINKS);
    let names =
        |link| Comparison::of(&Link::parse(link).unwrap().study).unwrap().standings.into_iter().map(|of| of.place);
    assert_eq!(LINKS.lines().flat_map(names).collect::<Vec<_>>(), ["Desa Uji", "Desa Lain, Atas", "Kabupaten Garut"]);
}

#[test]
fn a_link_that_is_cut_among_its_places_says_so_and_has_no_half_place() {
    let text = LINKS.lines().next().unwrap();
    let whole = Link::parse(text).unwrap().study.places;
    for end in "#/compare?m".len()..=text.find("2&among").unwrap() {
        let (link, problems) = Link::salvage(&text[..end]);
        assert!(!problems.is_empty() && whole.starts_with(&link.study.places), "{}", &text[..end]);
    }
}

#[test]
fn a_link_carries_all_of_a_set_or_none() {
    let place = study("place=X&survey=2024:20").own_place();
    assert_eq!(link_of(vec![place.clone(); LINKED_PLACES + 1]).to_string(), "#/compare?among=A");
    let surveys = (1900..2100).map(|year| Survey { year, stunting: Some(100.0 / 3.0), ..Survey::default() }).collect();
    assert_eq!(link_of(vec![Place { surveys, ..place }; LINKED_PLACES]).to_string(), "#/compare?among=A");
    for member in ["X", "Bali,,,", "X,,,,2024:120", "X,,,,2024:20,2020:30", "X,,-5,,2024:20"] {
        assert!(Study::from_query(&format!("member={member}&member.count=1")).is_err(), "{member}");
    }
}

#[test]
fn another_set_leaves_the_links_places_and_province_behind() {
    let link = Link::parse(LINKS.lines().nth(1).unwrap()).unwrap();
    let other = link.changed(View::Compare, |study| study.among = Some("provinces".into())).study;
    assert_eq!((other.places.len(), other.options().within()), (0, ""));
    assert_eq!(link.moved(View::Project.into(), |_| {}).study.places, link.study.places);
}

#[test]
fn a_place_is_put_in_a_province_only_where_its_code_or_its_set_tells() {
    let provinces = |places: &[&str]| -> Vec<_> {
        provinces_of(&set(places)).into_iter().map(|province| province.map_or("", |of| of.code.as_str())).collect()
    };
    assert_eq!(
        provinces(&["Garut", "Bogor", "BANJAR (6303)#6303", "Banjar", "Sukamaju#33.13.09.2001"]),
        ["32", "32", "63", "", "33"]
    );
    assert_eq!(provinces(&["Padang", "Sukamaju", "Mekarsari", "Kota Padang"]), ["", "", "", "13"]);
    assert!(refusal::<Comparison>("within=Bali").contains("No place of this set"));
}

fn direction(surveys: &[&str]) -> Option<Direction> {
    run::<DetailedComparison>(&format!("member=X,,,,{}&member.count=1&output=stunting", surveys.join(","))).details[0]
        .direction
}

#[test]
fn a_direction_is_given_only_where_survey_error_cannot_explain_it() {
    for (surveys, wanted) in [
        (&["2024:20"][..], Direction::OneSurvey),
        (&["2018:45", "2024:20:::::b"], Direction::OneSurvey),
        (&["2023:24", "2024:20"], Direction::Unclear),
        (&["2018:40", "2021:30", "2024:20"], Direction::Falling),
        (&["2018:20", "2021:30", "2024:40"], Direction::Rising),
        (&["2000:45", "2024:20"], Direction::Falling),
        // Small samples, a series that jumps about, and a fall that ended long ago.
        (&["2018:40::::::20", "2021:30::::::20", "2024:20::::::20"], Direction::Unclear),
        (&["2018:45", "2020:10", "2022:45", "2024:12"], Direction::Unclear),
        (&["1995:60", "2000:50", "2016:20", "2020:20", "2024:20"], Direction::Unclear),
    ] {
        assert_eq!(direction(surveys), Some(wanted), "{surveys:?}");
    }
    assert_eq!(direction(&["2024::7"]), None);
}

#[test]
fn a_level_that_stands_still_is_seldom_given_a_direction() {
    use rand::SeedableRng;
    use rand_distr::{Distribution, Normal};
    // A district's survey errs by about 0.26 on the logit scale.
    let (mut random, noise) = (rand_chacha::ChaCha8Rng::seed_from_u64(2045), Normal::new(-1.2, 0.26).unwrap());
    let mut survey = |year| Survey {
        year,
        stunting: Some(100.0 / (1.0 + f64::exp(-noise.sample(&mut random)))),
        ..Survey::default()
    };
    let places = (0..400).map(|_| Place {
        name: "X".into(),
        surveys: [2018, 2022, 2023, 2024].map(&mut survey).into(),
        ..Place::default()
    });
    let details = DetailedComparison::of(&link_of(places.collect()).study).unwrap().details;
    let called = details.iter().filter(|of| of.direction != Some(Direction::Unclear)).count();
    assert!((1..=20).contains(&called), "{called} of 400");
}

#[test]
fn each_range_is_the_band_of_the_places_own_projection() {
    let detailed = run::<DetailedComparison>("");
    assert_eq!(detailed.comparison, run::<Comparison>(""));
    for (detail, place) in detailed.details.iter().zip(bundled::PROVINCES.iter()) {
        let own = lines(&Study::default().at_place(place)).band_at(0, 0, 2029.0).unwrap();
        assert_near(detail.range.map(|range| range.low), own.low, 1e-4);
        assert_near(detail.range.map(|range| range.high), own.high, 1e-4);
    }
    assert!(
        run::<DetailedComparison>("method=constant")
            .details
            .iter()
            .all(|of| of.range.is_none() && of.direction.is_some())
    );
}
