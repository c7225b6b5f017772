//! The places that ship with Tumbuh. `public/data/README.md` credits their sources.

use std::sync::LazyLock;

use serde::de::DeserializeOwned;

use super::names::gazetteer::{self, Level};
use super::survey::{Place, Survey};
use crate::numerics::curve::interpolate;

/// The name of the place that a study uses by default.
pub const DEFAULT_PLACE: &str = "Indonesia";
/// The name of the bundled set of Indonesia's provinces.
pub const PROVINCE_SET: &str = "provinces";
/// The first year of the paper's fitting window, which is also the default window for [`DEFAULT_PLACE`].
pub const DEFAULT_FROM: i32 = 2017;

/// These are Indonesia's children under five, in millions: Gapminder, January 2024; projected after that.
const CHILDREN: [(f64, f64); 8] = [
    (2012.0, 24.3),
    (2017.0, 23.9),
    (2020.0, 22.9),
    (2024.0, 22.2),
    (2030.0, 21.6),
    (2035.0, 21.3),
    (2040.0, 21.2),
    (2045.0, 20.7),
];

/// The first edition of the bundled surveys, whose provinces end in 2023.
///
/// A link that names no edition was made with this edition.
pub const FIRST_EDITION: u32 = 1;
/// The latest edition of the bundled surveys, which adds the provinces' surveys of 2024.
pub const LATEST_EDITION: u32 = 2;

const PROVINCES_TO_2023: &str = include_str!("../../public/data/indonesia-provinces.csv");
const PROVINCES_IN_2024: &str = include_str!("../../public/data/indonesia-provinces-2024.csv");

/// Indonesia's national survey series, each as a place.
pub static NATIONAL: LazyLock<Vec<Place>> = LazyLock::new(|| places(include_str!("../../public/data/indonesia.csv")));
/// Indonesia's provinces, in the latest edition.
pub static PROVINCES: LazyLock<Vec<Place>> =
    LazyLock::new(|| extended(provinces_in(FIRST_EDITION), &places(PROVINCES_IN_2024)));

/// Returns Indonesia's provinces, with the surveys of `edition`.
pub fn provinces_in(edition: u32) -> &'static [Place] {
    static FIRST: LazyLock<Vec<Place>> = LazyLock::new(|| places(PROVINCES_TO_2023));
    if edition == FIRST_EDITION { &FIRST } else { &PROVINCES }
}

/// Returns every bundled place in the latest edition: the national series, and then the provinces.
pub fn all() -> impl Iterator<Item = &'static Place> {
    NATIONAL.iter().chain(PROVINCES.iter())
}

/// Returns the bundled place called `name` in the latest edition. See [`find_in`].
pub fn find(name: &str) -> Option<&'static Place> {
    find_in(LATEST_EDITION, name)
}

/// Returns the bundled place called `name` in `edition`, or `None` if there is no such place.
///
/// Case is ignored, and a province is also found by its other names, such as NTT.
pub fn find_in(edition: u32, name: &str) -> Option<&'static Place> {
    let named = |name: &str| {
        NATIONAL.iter().chain(provinces_in(edition)).find(|place| place.name.eq_ignore_ascii_case(name.trim()))
    };
    named(name).or_else(|| named(&gazetteer::identify(name).filter(|entry| entry.level == Level::Province)?.name))
}

/// Returns the bundled province that contains `district`, or `None` if the name does not identify one province.
pub fn province_of(district: &str) -> Option<&'static Place> {
    // The opening page then has no need to index the names.
    if is_national(district) { None } else { find(&gazetteer::province_of(district)?.name) }
}

/// Returns the latest edition that has `place` with exactly the same surveys, or `None` if no edition does.
pub fn edition_of(place: &Place) -> Option<u32> {
    let has_it = |edition: &u32| find_in(*edition, &place.name).is_some_and(|found| found.surveys == place.surveys);
    (FIRST_EDITION..=LATEST_EDITION).rev().find(has_it)
}

/// Returns whether `name` is the name of a national series, ignoring case.
pub fn is_national(name: &str) -> bool {
    NATIONAL.iter().any(|place| place.name.eq_ignore_ascii_case(name))
}

/// Gives the children under five in a year, for a place that has a series of them.
pub(crate) fn children_in(name: &str, year: f64) -> Option<f64> {
    is_national(name).then(|| indonesia_children(year))
}

/// Names who published a bundled place's surveys, as the end of an entry `source-` in the catalogue.
#[cfg(feature = "page")]
pub(crate) fn source(name: &str) -> &'static str {
    if name.eq_ignore_ascii_case(DEFAULT_PLACE) {
        "ministry"
    } else if is_national(name) {
        "jme"
    } else {
        "provinces"
    }
}

/// Returns the number of children under five in Indonesia in `year`, interpolated between bundled estimates.
pub fn indonesia_children(year: f64) -> f64 {
    1e6 * interpolate(&CHILDREN, year)
}

pub(crate) fn rows<Row: DeserializeOwned>(csv: &'static str) -> Vec<Row> {
    csv::Reader::from_reader(csv.as_bytes()).deserialize().collect::<Result<_, _>>().expect("bundled files are tested")
}

#[derive(Default, serde::Deserialize)]
#[serde(default)]
struct Row {
    place: String,
    code: String,
    year: i32,
    survey: String,
    stunting: Option<f64>,
    wasting: Option<f64>,
    severe_wasting: Option<f64>,
    overweight: Option<f64>,
    low_birth_weight: Option<f64>,
    under_five: Option<f64>,
    boundary: String,
}

fn places(csv: &'static str) -> Vec<Place> {
    let place = |rows: &[Row]| {
        let survey = |(index, row): (usize, &Row)| Survey {
            year: row.year,
            name: row.survey.clone(),
            stunting: row.stunting,
            wasting: row.wasting,
            severe_wasting: row.severe_wasting,
            overweight: row.overweight,
            low_birth_weight: row.low_birth_weight,
            new_boundary: index > 0 && rows[index - 1].boundary != row.boundary,
            ..Survey::default()
        };
        Place {
            name: rows[0].place.clone(),
            code: rows[0].code.clone(),
            surveys: rows.iter().enumerate().map(survey).collect(),
            population: rows[0].under_five,
            ..Place::default()
        }
    };
    rows::<Row>(csv).chunk_by(|a, b| a.place == b.place).map(place).collect()
}

/// Adds a later round of surveys, which also brings each place's code and population.
fn extended(earlier: &[Place], round: &[Place]) -> Vec<Place> {
    let extend = |place: &Place| {
        let later = round.iter().find(|later| later.name == place.name).expect("bundled files are tested");
        Place { surveys: [&place.surveys[..], &later.surveys].concat(), ..later.clone() }
    };
    earlier.iter().map(extend).collect()
}
