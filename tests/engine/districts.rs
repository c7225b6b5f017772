//! A district is forecast with its province, and no other place is.

use proptest::prelude::*;
use tumbuh::analysis::{Allocation, Analysis, Backtest, Comparison, Plan};
use tumbuh::data::names::gazetteer::{self, Level};
use tumbuh::data::{Indicator, Place, Survey, names};
use tumbuh::study::{Link, Study, View, file, goals};

use crate::support::*;

const SURVEYS: &str = "survey=2021:35.2&survey=2022:23.6&survey=2023:24.1&survey=2024:14.2";

fn province_of(name: &str, code: &str) -> Option<&'static str> {
    let mut study = Study { place: name.into(), ..study(SURVEYS) };
    study.options_mut().set_code(code);
    Some(&study.district()?.province()?.name)
}

#[test]
fn only_a_title_or_a_code_makes_a_district() {
    for (name, code) in
        [("Kabupaten Garut", ""), ("KAB. GARUT", ""), ("Garut", "32.05"), ("Garut", "3205"), ("Kota Bogor", "")]
    {
        assert_eq!(province_of(name, code), Some("Jawa Barat"), "{name}, {code}");
    }
    let others = [
        ("Padang", ""),
        ("Karanganyar", ""),
        ("Kecamatan Karanganyar", "33.13"),
        ("Desa Padang", ""),
        ("Karanganyar", "33.13.09"),
        ("Padang", "3508152001"),
        ("Kota Baru", ""),
        ("Nakuru", "3205"),
    ];
    for (name, code) in others {
        assert_eq!(province_of(name, code), None, "{name}, {code}");
    }
}

#[test]
fn every_district_is_known_by_its_code() {
    for entry in gazetteer::ALL.iter().filter(|entry| entry.level == Level::District) {
        assert_eq!(
            province_of(&entry.name, &entry.code),
            Some(entry.province().unwrap().name.as_str()),
            "{}",
            entry.name
        );
    }
}

#[test]
fn a_village_is_forecast_as_any_unknown_place_is() {
    let forecast = |place: &str| lines(&study(&format!("place={place}&{SURVEYS}"))).paths;
    assert_eq!(forecast("Karanganyar"), forecast("X"));
    assert_ne!(forecast("Karanganyar&code=33.13"), forecast("X"));
}

#[test]
fn a_code_is_kept_by_a_respelling_and_dropped_by_another_name() {
    let code_after = |name: &str| {
        let mut study = study(&format!("place=Garut&code=32.05&{SURVEYS}"));
        study.rename_place(name);
        study.options().code().to_owned()
    };
    assert_eq!(["Kab. Garut", "Garoet Raya", "Sukamaju"].map(code_after), ["32.05", "", ""]);
}

#[test]
fn a_code_travels_in_a_link_and_in_a_study_file() {
    assert_links_open_as_written(include_str!("../samples/codes/links.txt"));
    let link = Link::parse(include_str!("../samples/codes/links.txt").lines().next().unwrap()).unwrap();
    assert_eq!(file::read(include_bytes!("../samples/codes/study.json")).unwrap(), link);
    assert_eq!(link.study.options().code(), "32.05");
}

#[test]
fn a_district_matches_a_gaussian_process() {
    // These are from tests/reference/smoothing.py.
    let forecast = lines(&study(&format!("place=Kabupaten+Garut&{SURVEYS}&edition=2")));
    assert_near(forecast.value_at(0, 0, 2024.0), 19.32845, 0.001);
}

#[test]
fn a_backtest_hides_the_provinces_later_surveys_too() {
    // The two editions differ only in the provinces' surveys of 2024.
    let surveys = "place=Kabupaten+Garut&survey=2018:34.7&survey=2019:27&gap=1&samples=20";
    let table = |edition| run::<Backtest>(&format!("{surveys}&{SURVEYS}&edition={edition}")).table();
    assert_eq!(table(1), table(2));
    let start = |edition| lines(&study(&format!("place=Kabupaten+Garut&{SURVEYS}&edition={edition}"))).paths;
    assert_ne!(start(1), start(2));
}

#[test]
fn a_start_far_from_the_survey_is_explained_in_a_plan_and_in_a_comparison() {
    let query = "place=Jawa+Barat&edition=2";
    assert!(says(&lines(&study(query)), "forecast-starts-apart"));
    assert!(says(&run::<Plan>(query), "forecast-starts-apart"));
    assert!(says(&run::<Plan>("place=X&survey=2022:8&survey=2023:12&survey=2024:17"), "forecast-against-rise"));
    let notices = run::<Comparison>("edition=2").notices;
    assert!(notices.iter().any(|notice| notice.to_string().starts_with("Jawa Barat: Stunting was 15.9% in the 2024")));
}

fn place() -> impl Strategy<Value = Place> {
    let names = [
        ("Kabupaten Garut", ""),
        ("Kabupaten Garutt", ""),
        ("Kab. Tasikmalya", ""),
        ("Garut", "32.05"),
        ("Garut", ""),
        ("Kota Bandung", "3273"),
        ("Kecamatan Padang", ""),
        ("Karanganyar", "33.13.09"),
    ];
    (prop::sample::select(names.to_vec()), prop::collection::vec(3.0..50.0, 1..5)).prop_map(|((name, code), values)| {
        let surveys: String =
            (2021..).zip(values).map(|(year, value): (i32, f64)| format!("&survey={year}:{value}")).collect();
        Place { name: name.into(), code: code.into(), ..study(&format!("place=X{surveys}")).own_place() }
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_place_has_the_same_target_and_forecast_in_a_comparison_as_at_its_own_link(place in place()) {
        let settings = study("trend=1");
        let comparison = Comparison::of(&Study { places: vec![place.clone()], ..settings.clone() }).unwrap();
        let link = Link { view: View::Project, study: settings.at_place(&place), ..Link::default() };
        let own = Link::parse(&link.to_string()).unwrap().study;
        let (standing, goal) = (&comparison.standings[0], goals::next(&own, Indicator::Stunting.name(), 2024.0).unwrap());
        prop_assert_eq!((comparison.by, standing.target), (goal.by, Some(goal.value)));
        prop_assert_eq!((goal.by, goal.value), (2029.0, 14.2));
        assert_near(standing.value(), lines(&own).value_at(0, 0, goal.by), 1e-4);
    }
}

#[test]
fn a_districts_only_survey_is_questioned_and_does_not_leave_its_province_behind() {
    // Intan Jaya's one figure for wasting is 0%, in a province with about 18%.
    let zero = lines(&study("place=Kabupaten Intan Jaya&survey=2018:49.6:0&survey=2022:35.4&survey=2024:48.4"));
    assert!(zero.value_at(0, 1, 2030.0) > 5.0 && says(&zero, "survey-mistyped.zero"));
    for slip in ["2.4", "85"] {
        assert!(says(&lines(&study(&format!("place=Kabupaten Garut&survey=2024:{slip}"))), "survey-mistyped.alone"));
    }
    assert!(!says(&lines(&study("place=Kabupaten Garut&survey=2024:17")), "survey-mistyped.alone"));
    assert!(says(&lines(&study("place=X&survey=2024:0")), "survey-mistyped.zero"));
    assert!(!says(&lines(&study("place=X&survey=2024:0::::::12")), "survey-mistyped.zero"));
}

#[test]
fn a_forecast_that_falls_from_a_higher_start_says_so_once() {
    let trenggalek = "place=Kabupaten Trenggalek&survey=2018:39.9&survey=2022:19.5&survey=2023:15.8&survey=2024:6.7";
    let forecast = lines(&study(trenggalek));
    let said: Vec<_> = forecast.cautions.iter().map(|caution| caution.message.to_string()).collect();
    let start = format!("the forecast starts higher, at {:.1}%.", forecast.value_at(0, 0, 2024.0));
    assert!(said.iter().any(|text| text.contains(&start)), "{said:?}");
    assert!(said.iter().all(|text| !text.contains("last three surveys")), "{said:?}");
}

/// Makes a place with two made-up surveys.
fn surveyed(name: &str, stunting: [f64; 2]) -> Place {
    let survey = |(year, stunting)| Survey { year, stunting: Some(stunting), ..Survey::default() };
    let surveys = [2023, 2024].into_iter().zip(stunting).map(survey).collect();
    Place { name: name.into(), surveys, population: Some(20_000.0), ..Place::default() }
}

#[test]
fn a_set_tells_which_untitled_names_are_districts() {
    let codes = |names: &[&str]| -> Vec<String> {
        let set: Vec<_> = names.iter().map(|name| surveyed(name, [30.0; 2])).collect();
        set.iter().map(|place| names::as_member_of(place, &set).code).collect()
    };
    assert_eq!(codes(&["Garut", "Cianjur", "Sukamaju"]), ["32.05", "32.03", ""]);
    assert_eq!(codes(&["Bandung", "Kota Bandung"]), ["32.04", ""]);
    assert_eq!(codes(&["Bandung", "Garut"]), ["", "32.05"], "the city or the regency");
    assert_eq!(codes(&["Garut", "Kabupaten Garut"]), ["", ""], "a part of the regency");
    assert_eq!(codes(&["Garut", "Sukamaju", "Mekarsari"]), ["", "", ""], "villages");
    assert_eq!(codes(&["Garut"]), [""]);
}

/// Gives each regency's full name and its untitled one, where no other place has that name.
fn regencies() -> Vec<(&'static str, &'static str)> {
    let names = gazetteer::ALL.iter().filter_map(|entry| Some((&*entry.name, entry.name.strip_prefix("Kabupaten ")?)));
    names.filter(|(_, untitled)| gazetteer::find(untitled).len() == 1 && !untitled.starts_with("Kota")).collect()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn every_view_of_a_set_of_districts_agrees_with_or_without_titles(
        regencies in prop::sample::subsequence(regencies(), 2..5),
        figures in prop::collection::vec((any::<bool>(), [8.0..50.0, 8.0..50.0]), 4),
    ) {
        let set = |may_drop_titles: bool| {
            let place = |((full, untitled), (drops, stunting)): (&(&str, &str), &(bool, [f64; 2]))| {
                surveyed(if may_drop_titles && *drops { untitled } else { full }, *stunting)
            };
            Study { places: regencies.iter().zip(&figures).map(place).collect(), ..study("trend=1&budget=1e5") }
        };
        let forecasts = |study: &Study| -> Vec<f64> {
            Comparison::of(study).unwrap().standings.iter().map(|of| of.value().unwrap()).collect()
        };
        let (mixed, titled) = (set(true), set(false));
        let compared = forecasts(&mixed);
        prop_assert_eq!(&compared, &forecasts(&titled));

        for (place, compared) in mixed.places.iter().zip(&compared) {
            let own_page = study("trend=1").at_place(&names::as_member_of(place, &mixed.places));
            let stunting = own_page.spec().unwrap().output("stunting").unwrap();
            assert_near(lines(&own_page).value_at(0, stunting, 2029.0), *compared, 1e-6);
        }
        let course = Allocation::of(&mixed).unwrap().course;
        let without_the_plan = course.iter().find(|(year, ..)| *year == 2029.0).map(|(_, without, _)| *without);
        assert_near(without_the_plan, compared.iter().sum::<f64>() / compared.len() as f64, 1e-4);
    }
}
