//! The places that ship with Tumbuh. `public/data/README.md` credits their figures.

use std::sync::LazyLock;

use serde::de::DeserializeOwned;

use super::{Place, Survey};

pub const DEFAULT_PLACE: &str = "Indonesia";
pub const PROVINCE_SET: &str = "provinces";
/// The paper's window starts here, and so does the default place's.
pub const DEFAULT_FROM: i32 = 2017;

/// Indonesia's children under five, in millions: Gapminder, January 2024; projected after that.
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

pub static NATIONAL: LazyLock<Vec<Place>> = LazyLock::new(|| places(include_str!("../../public/data/indonesia.csv")));
pub static PROVINCES: LazyLock<Vec<Place>> =
    LazyLock::new(|| places(include_str!("../../public/data/indonesia-provinces.csv")));

pub fn all() -> impl Iterator<Item = &'static Place> {
    NATIONAL.iter().chain(PROVINCES.iter())
}

pub fn find(name: &str) -> Option<&'static Place> {
    all().find(|place| place.name.eq_ignore_ascii_case(name.trim()))
}

pub fn is_national(name: &str) -> bool {
    NATIONAL.iter().any(|place| place.name.eq_ignore_ascii_case(name))
}

pub fn indonesia_children(year: f64) -> f64 {
    1e6 * crate::solve::interpolate(&CHILDREN, year)
}

pub(crate) fn rows<Row: DeserializeOwned>(csv: &'static str) -> Vec<Row> {
    csv::Reader::from_reader(csv.as_bytes()).deserialize().collect::<Result<_, _>>().expect("bundled files are tested")
}

#[derive(Default, serde::Deserialize)]
#[serde(default)]
struct Row {
    place: String,
    year: i32,
    survey: String,
    stunting: Option<f64>,
    wasting: Option<f64>,
    severe_wasting: Option<f64>,
    overweight: Option<f64>,
    low_birth_weight: Option<f64>,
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
            modelled: false,
            new_boundary: index > 0 && rows[index - 1].boundary != row.boundary,
        };
        Place {
            name: rows[0].place.clone(),
            surveys: rows.iter().enumerate().map(survey).collect(),
            ..Place::default()
        }
    };
    rows::<Row>(csv).chunk_by(|a, b| a.place == b.place).map(place).collect()
}
