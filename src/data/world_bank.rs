//! The World Bank's Indicators API, version 2: what to ask it, and how to read its answers.
//! The page does the asking.

use std::collections::BTreeMap;

use serde_json::Value;

use super::survey::{Indicator, Place, Survey};
use crate::message::{Result, excerpt};
use crate::table::round_significant;
use crate::{limits, message};

/// This is far more than the service has, and stops one that never says it is done.
const MOST_PAGES: u64 = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Query {
    /// It comes first, since it tells countries from regions.
    Countries,
    Surveys(&'static str, Indicator),
    /// This asks for one sex's children under five. The service has no total.
    Children(&'static str),
}

const QUERIES: [Query; 8] = [
    Query::Countries,
    Query::Surveys("SH.STA.STNT.ZS", Indicator::Stunting),
    Query::Surveys("SH.STA.WAST.ZS", Indicator::Wasting),
    Query::Surveys("SH.SVR.WAST.ZS", Indicator::SevereWasting),
    Query::Surveys("SH.STA.OWGH.ZS", Indicator::Overweight),
    Query::Surveys("SH.STA.BRTW.ZS", Indicator::LowBirthWeight),
    Query::Children("SP.POP.0004.FE"),
    Query::Children("SP.POP.0004.MA"),
];

#[derive(Default)]
pub struct Download {
    query: usize,
    pages_read: u64,
    /// They go by three-letter code.
    countries: BTreeMap<String, Country>,
}

#[derive(Default)]
struct Country {
    name: String,
    surveys: BTreeMap<i32, Survey>,
    /// For each series, this holds the latest year and its count.
    children: BTreeMap<&'static str, (i32, f64)>,
}

/// The service writes some numbers as text.
fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.parse().ok())
}

impl Download {
    /// Gives what to fetch next, after the service's address; none when all is read.
    pub fn next_path(&self) -> Option<String> {
        let path = match QUERIES.get(self.query)? {
            Query::Countries => "country?".into(),
            Query::Surveys(code, _) => format!("country/all/indicator/{code}?"),
            Query::Children(code) => format!("country/all/indicator/{code}?mrnev=1&"),
        };
        Some(format!("{path}format=json&per_page=5000&page={}", self.pages_read + 1))
    }

    pub fn progress(&self) -> f64 {
        self.query as f64 / QUERIES.len() as f64
    }

    /// Takes the answer to [`Self::next_path`]: a header, then the rows, or null where there are none.
    pub fn take(&mut self, body: &str) -> Result<()> {
        let unreadable = || message!("world-bank-unreadable", start = excerpt(body.trim()));
        let answer: Value = serde_json::from_str(body.trim_start_matches('\u{feff}')).map_err(|_| unreadable())?;
        // It reports errors with status 200.
        if let Some(error) = answer[0]["message"].get(0) {
            let parts = ["id", "key", "value"].map(|part| error[part].as_str().unwrap_or(""));
            return Err(message!("world-bank-refused", cause = excerpt(&parts.join(" "))));
        }
        let pages = number(&answer[0]["pages"]).ok_or_else(unreadable)? as u64;
        limits::at_most("pages", pages as usize, MOST_PAGES as usize)?;
        for row in answer[1].as_array().into_iter().flatten() {
            self.take_row(row);
        }
        self.pages_read += 1;
        if self.pages_read >= pages {
            (self.query, self.pages_read) = (self.query + 1, 0);
        }
        Ok(())
    }

    /// Gives none for a row that is of no use: a null, or a region.
    fn take_row(&mut self, row: &Value) -> Option<()> {
        let query = QUERIES[self.query];
        if query == Query::Countries {
            let is_aggregate = row["region"]["id"] == "NA" || row["region"]["value"] == "Aggregates";
            let country =
                Country { name: excerpt(row["name"].as_str().filter(|_| !is_aggregate)?.trim()), ..Country::default() };
            self.countries.insert(row["id"].as_str()?.into(), country);
            return Some(());
        }
        let country = self.countries.get_mut(row["countryiso3code"].as_str()?)?;
        let (year, value) = (number(&row["date"])? as i32, number(&row["value"])?);
        match query {
            Query::Surveys(_, indicator) => {
                *country.surveys.entry(year).or_insert_with(|| Survey { year, ..Survey::default() }).slot(indicator) =
                    Some(round_significant(value, 6));
            }
            Query::Children(code) if country.children.get(code).is_none_or(|(known, _)| *known < year) => {
                country.children.insert(code, (year, value));
            }
            _ => {}
        }
        Some(())
    }

    /// Gives the countries that have a survey, and how many surveys were left out as impossible.
    pub fn places(self) -> Result<(Vec<Place>, usize)> {
        let (mut places, mut impossible) = (Vec::new(), 0);
        for (code, Country { name, surveys, children }) in self.countries {
            // Low birth weight is modelled for every year, and is kept only beside a survey.
            let (surveys, invalid): (Vec<_>, Vec<_>) = surveys
                .into_values()
                .filter(Survey::measures_undernutrition)
                .partition(|survey| survey.check().is_ok());
            impossible += invalid.len();
            let population =
                (children.len() == 2).then(|| children.values().map(|(_, count)| count).sum::<f64>().round());
            if !surveys.is_empty() {
                places.push(Place { name, code, surveys, population: population.filter(|count| *count >= 1.0) });
            }
        }
        places.sort_by(|a, b| a.name.cmp(&b.name));
        if places.is_empty() { Err(message!("world-bank-empty")) } else { Ok((places, impossible)) }
    }
}
