//! Made-up surveys, written out in the layouts and with the clutter of real tables.

use proptest::prelude::*;
use tumbuh::data::Indicator;
use tumbuh::data::import::{Answers, Content, LabelAnswer, Rows};

const PLACES: [&str; 4] = ["Northmere", "Eastfold", "Lodera", "Menuvi"];
const YEARS: [i32; 3] = [2013, 2018, 2023];
const INDICATORS: [Indicator; 2] = [Indicator::Stunting, Indicator::Wasting];
const MEASURED: u32 = 1_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    ColumnForEachIndicator,
    RowForEachIndicator,
    ColumnForEachYear,
    Tally,
}

#[derive(Clone, Debug)]
pub struct Table {
    /// In tenths of a percent, by place, year and indicator.
    tenths: Vec<[[u32; 2]; 3]>,
    shape: Shape,
    has_title: bool,
    has_subgroups: bool,
    has_total_row: bool,
    merges_places: bool,
    /// Decides the order of the columns.
    turn: usize,
}

pub fn tables() -> impl Strategy<Value = Table> {
    let place = [(); 3].map(|()| [105..590_u32, 35..200_u32]);
    let shapes = [Shape::ColumnForEachIndicator, Shape::RowForEachIndicator, Shape::ColumnForEachYear, Shape::Tally];
    (
        prop::collection::vec(place, 1..=PLACES.len()),
        prop::sample::select(shapes.to_vec()),
        any::<[bool; 4]>(),
        0..4_usize,
    )
        .prop_map(|(tenths, shape, [has_title, has_subgroups, has_total_row, merges_places], turn)| Table {
            tenths,
            shape,
            has_title,
            has_subgroups,
            has_total_row,
            merges_places,
            turn,
        })
}

/// A column's heading, what it holds, and its year.
type Column = (String, Content, Option<i32>);

fn percent(tenths: u32) -> String {
    format!("{}.{}", tenths / 10, tenths % 10)
}

impl Table {
    /// The surveys, as [`summary`](super::summary) writes them.
    pub fn truth(&self) -> String {
        let surveys = PLACES.iter().zip(&self.tenths).flat_map(|(place, years)| {
            let survey = move |(year, tenths): (&i32, &[u32; 2])| {
                format!("{place} {year} {} {}", f64::from(tenths[0]) / 10.0, f64::from(tenths[1]) / 10.0)
            };
            YEARS.iter().zip(years).map(survey)
        });
        surveys.collect::<Vec<_>>().join("|")
    }

    fn columns(&self) -> Vec<Column> {
        let column = |heading: &str, content| (heading.to_owned(), content, None);
        let (year, series) = (column("Year", Content::Year), column("Indicator", Content::Series));
        let figures = |unit: &str| INDICATORS.map(|of| column(&format!("{}{unit}", of.name()), Content::Figures(of)));
        let own = match self.shape {
            Shape::ColumnForEachIndicator => [&[year][..], &figures(" (%)")].concat(),
            Shape::RowForEachIndicator => vec![year, series, column("Value", Content::Value)],
            Shape::ColumnForEachYear => {
                [series].into_iter().chain(YEARS.map(|year| (year.to_string(), Content::Value, Some(year)))).collect()
            }
            Shape::Tally => [&[year, column("Children measured", Content::Measured)][..], &figures(" cases")].concat(),
        };
        let around =
            [column("No", Content::Ignored), column("District", Content::Place), column("Sex", Content::Group)];
        around.into_iter().chain(own).chain([column("Poverty", Content::Ignored)]).collect()
    }

    /// Gives the cells that differ by shape, for each row of one place.
    fn rows_of(&self, years: [[u32; 2]; 3]) -> Vec<Vec<String>> {
        let by_year = YEARS.map(|year| year.to_string()).into_iter().zip(years);
        match self.shape {
            Shape::ColumnForEachIndicator => by_year.map(|(year, [a, b])| vec![year, percent(a), percent(b)]).collect(),
            Shape::Tally => {
                by_year.map(|(year, [a, b])| vec![year, MEASURED.to_string(), a.to_string(), b.to_string()]).collect()
            }
            Shape::RowForEachIndicator => by_year
                .flat_map(|(year, [a, b])| {
                    [("stunting", a), ("wasting", b), ("anaemia", a + b)]
                        .map(|(name, of)| vec![year.clone(), name.into(), percent(of)])
                })
                .collect(),
            Shape::ColumnForEachYear => (0..2)
                .map(|at| {
                    [INDICATORS[at].name().into()].into_iter().chain(years.map(|tenths| percent(tenths[at]))).collect()
                })
                .collect(),
        }
    }

    /// Gives the table as text. With `is_cryptic`, no heading says anything.
    pub fn text(&self, is_cryptic: bool) -> String {
        let heading = |(at, (heading, ..)): (usize, Column)| {
            if is_cryptic { format!("Q{}", char::from(b'a' + at as u8)) } else { heading }
        };
        let mut rows = vec![self.columns().into_iter().enumerate().map(heading).collect::<Vec<_>>()];
        let mut add = |start: [String; 3], own: Vec<String>| rows.push([&start[..], &own, &["12.5".into()]].concat());
        for (at, (place, &years)) in PLACES.iter().zip(&self.tenths).enumerate() {
            let girls = self.rows_of(years.map(|tenths| tenths.map(|of| of - 7)));
            for (nth, (all, girls)) in self.rows_of(years).into_iter().zip(girls).enumerate() {
                let name =
                    |is_first: bool| if is_first || !self.merges_places { place.to_string() } else { String::new() };
                add([(at + 1).to_string(), name(nth == 0), "Total".into()], all);
                if self.has_subgroups {
                    add([(at + 1).to_string(), name(false), "Girls".into()], girls);
                }
            }
        }
        if self.has_total_row {
            add(["Total".into(), String::new(), "Total".into()], self.rows_of([[333, 77]; 3]).remove(0));
        }
        rows.iter_mut().for_each(|row| row[1..].rotate_left(self.turn % 3));
        let title = if self.has_title { "Report 7 of the health office\n\n" } else { "" };
        title.to_owned() + &rows.iter().map(|row| row.join(",") + "\n").collect::<String>()
    }

    /// Gives what a user would say of each column of the cryptic table.
    pub fn answers(&self) -> Answers {
        let mut answers = Answers::default();
        for (at, (_, content, year)) in self.columns().into_iter().enumerate() {
            let column = answers.every_sheet.columns.entry(format!("Q{}", char::from(b'a' + at as u8))).or_default();
            (column.content, column.year) = (Some(content), year);
        }
        answers.every_sheet.labels.push(LabelAnswer::new(Some("Qa".into()), "Total", Rows::Of(Content::Ignored)));
        answers
    }
}
