//! The World Bank's Indicators API, version 2: what to ask it, and how to read its answers.
//! The page and the command line make the requests.

use std::collections::BTreeMap;
use std::time::Duration;

use serde_json::Value;

use super::official_targets::{BASE_YEAR, GLOBAL_YEAR};
use super::survey::{Indicator, Place, Survey};
use crate::message::{Message, Result, excerpt, ids};
use crate::table::round_significant;
use crate::{limits, message};

/// This is far more than the service has, and stops one that never says it is done.
const MOST_PAGES: u64 = 100;
/// The base URL of the service.
pub const ADDRESS: &str = "https://api.worldbank.org/v2";
/// The time to allow for one request. The service can take 45 seconds to answer.
pub const TIMEOUT: Duration = Duration::from_secs(120);
/// Its errors often pass, so a request is tried again after each of these waits.
const RETRY_SECONDS: [u64; 4] = [1, 2, 4, 8];
/// A country's one figure for its children is this year's, or else the nearest before. Its series may run to 2050.
const PRESENT_YEAR: i32 = 2025;
/// These are the years whose populations are kept, where the service has them. Each one lengthens a link.
const POPULATION_YEARS: [i32; 4] = [BASE_YEAR as i32, PRESENT_YEAR, GLOBAL_YEAR as i32, 2045];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Query {
    /// It comes first, since it tells countries from regions.
    Countries,
    Surveys(&'static str, Indicator),
    /// This asks for one sex's children under five. The service has no total.
    Children(&'static str),
    /// This asks for deaths per 1,000 births, before some age.
    Mortality(&'static str),
}

const UNDER_FIVE_MORTALITY: &str = "SH.DYN.MORT";
const NEONATAL_MORTALITY: &str = "SH.DYN.NMRT";

const QUERIES: [Query; 10] = [
    Query::Countries,
    Query::Surveys("SH.STA.STNT.ZS", Indicator::Stunting),
    Query::Surveys("SH.STA.WAST.ZS", Indicator::Wasting),
    Query::Surveys("SH.SVR.WAST.ZS", Indicator::SevereWasting),
    Query::Surveys("SH.STA.OWGH.ZS", Indicator::Overweight),
    Query::Surveys("SH.STA.BRTW.ZS", Indicator::LowBirthWeight),
    Query::Children("SP.POP.0004.FE"),
    Query::Children("SP.POP.0004.MA"),
    Query::Mortality(UNDER_FIVE_MORTALITY),
    Query::Mortality(NEONATAL_MORTALITY),
];
/// The queries from this one on are made only if they are asked for.
const FIRST_OF_MORTALITY: usize = 8;

/// The state of a download of every country's surveys and population.
///
/// The caller fetches each [`next_path`](Self::next_path), and passes the response to [`take`](Self::take) or the
/// failure to [`recover`](Self::recover). [`places`](Self::places) then returns the result.
#[derive(Default)]
pub struct Download {
    wants_mortality: bool,
    query: usize,
    pages_read: u64,
    failures: usize,
    /// These are the present query's rows so far. They are taken together, so that no series is half there.
    rows: Vec<Value>,
    notices: Vec<Message>,
    /// They go by three-letter code.
    countries: BTreeMap<String, Country>,
}

#[derive(Default)]
struct Country {
    name: String,
    two_letter_code: String,
    surveys: BTreeMap<i32, Survey>,
    /// For each year, this holds the count of each sex.
    children: BTreeMap<i32, BTreeMap<&'static str, f64>>,
    /// For each year, this holds each rate of mortality.
    mortality: BTreeMap<i32, BTreeMap<&'static str, f64>>,
}

/// The service writes some numbers as text.
fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.parse().ok())
}

impl Download {
    /// Starts a download that also fetches what [`Self::deaths`] needs.
    pub fn with_mortality() -> Self {
        Self { wants_mortality: true, ..Self::default() }
    }

    fn queries(&self) -> &'static [Query] {
        if self.wants_mortality { &QUERIES } else { &QUERIES[..FIRST_OF_MORTALITY] }
    }

    /// Returns the next path to fetch, relative to [`ADDRESS`], or `None` if the download is complete.
    pub fn next_path(&self) -> Option<String> {
        let path = match self.queries().get(self.query)? {
            Query::Countries => "country?".into(),
            Query::Surveys(code, _) => format!("country/all/indicator/{code}?"),
            Query::Children(code) | Query::Mortality(code) => {
                let [first, .., last] = POPULATION_YEARS;
                format!("country/all/indicator/{code}?date={first}:{last}&")
            }
        };
        Some(format!("{path}format=json&per_page=5000&page={}", self.pages_read + 1))
    }

    /// Returns the fraction of queries that are complete, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.query as f64 / self.queries().len() as f64
    }

    /// Reads the response to [`Self::next_path`].
    ///
    /// The body is a JSON array: a header, and then the rows, or null if there are no rows.
    pub fn take(&mut self, body: &str) -> Result<()> {
        let unreadable = || message!(ids::WORLD_BANK_UNREADABLE, start = excerpt(body.trim()));
        let answer: Value = serde_json::from_str(body.trim_start_matches('\u{feff}')).map_err(|_| unreadable())?;
        // It reports errors with status 200.
        if let Some(error) = answer[0]["message"].get(0) {
            let parts = ["id", "key", "value"].map(|part| error[part].as_str().unwrap_or(""));
            return Err(message!(ids::WORLD_BANK_REFUSED, cause = excerpt(&parts.join(" "))));
        }
        let pages = number(&answer[0]["pages"]).ok_or_else(unreadable)? as u64;
        limits::at_most("pages", pages as usize, MOST_PAGES as usize)?;
        self.rows.extend(answer[1].as_array().into_iter().flatten().cloned());
        (self.pages_read, self.failures) = (self.pages_read + 1, 0);
        if self.pages_read >= pages {
            for row in std::mem::take(&mut self.rows) {
                self.take_row(&row);
            }
            (self.query, self.pages_read) = (self.query + 1, 0);
        }
        Ok(())
    }

    /// Records a failure to fetch or read [`Self::next_path`], and returns how long to wait before the next request.
    ///
    /// When the retries run out, the download continues without that series. If the series is the list of countries or
    /// stunting, `cause` is returned as the error instead.
    pub fn recover(&mut self, cause: Message) -> Result<Duration> {
        if let Some(&seconds) = RETRY_SECONDS.get(self.failures) {
            self.failures += 1;
            return Ok(Duration::from_secs(seconds));
        }
        let (series, next) = match QUERIES.get(self.query) {
            Some(Query::Surveys(_, indicator)) if *indicator != Indicator::Stunting => {
                (indicator.term(), self.query + 1)
            }
            // One sex is of no use without the other.
            Some(Query::Children(_)) => (message!(ids::WORLD_BANK_POPULATION), FIRST_OF_MORTALITY),
            Some(Query::Mortality(_)) => (message!(ids::WORLD_BANK_MORTALITY), QUERIES.len()),
            _ => return Err(cause),
        };
        self.notices.push(message!(ids::WORLD_BANK_WITHOUT, series = series, cause = cause));
        (self.query, self.pages_read, self.failures, self.rows) = (next, 0, 0, Vec::new());
        Ok(Duration::ZERO)
    }

    /// Returns a notice for each series that had to be left out.
    pub fn notices(&self) -> &[Message] {
        &self.notices
    }

    /// Gives none for a row that is of no use: a null, or a region.
    fn take_row(&mut self, row: &Value) -> Option<()> {
        let query = QUERIES[self.query];
        if query == Query::Countries {
            let is_aggregate = row["region"]["id"] == "NA" || row["region"]["value"] == "Aggregates";
            let name = excerpt(row["name"].as_str().filter(|_| !is_aggregate)?.trim());
            let two_letter_code = row["iso2Code"].as_str().unwrap_or_default().into();
            let country = Country { name, two_letter_code, ..Country::default() };
            self.countries.insert(row["id"].as_str()?.into(), country);
            return Some(());
        }
        let country = self.country_of(row)?;
        let (year, value) = (number(&row["date"])? as i32, number(&row["value"])?);
        match query {
            Query::Surveys(_, indicator) => {
                *country.surveys.entry(year).or_insert_with(|| Survey { year, ..Survey::default() }).slot(indicator) =
                    Some(round_significant(value, 6));
            }
            Query::Children(code) => {
                country.children.entry(year).or_default().insert(code, value);
            }
            Query::Mortality(code) => {
                country.mortality.entry(year).or_default().insert(code, value);
            }
            Query::Countries => {}
        }
        Some(())
    }

    /// Some rows leave `countryiso3code` blank. Their `country.id` has two letters or three.
    fn country_of(&mut self, row: &Value) -> Option<&mut Country> {
        let codes = [&row["countryiso3code"], &row["country"]["id"]];
        let code = codes.into_iter().filter_map(Value::as_str).map(str::trim).find(|code| !code.is_empty())?;
        let mut countries = self.countries.iter_mut();
        countries.find(|(own, country)| *own == code || country.two_letter_code == code).map(|(_, country)| country)
    }

    /// Returns the deaths at 1 to 59 months per 1,000 births, by the country's name.
    ///
    /// Each is under-five less neonatal mortality, in the latest year that has both.
    pub fn deaths(&self) -> BTreeMap<String, f64> {
        let after_the_first_month = |rates: &BTreeMap<&str, f64>| {
            Some(round_significant(rates.get(UNDER_FIVE_MORTALITY)? - rates.get(NEONATAL_MORTALITY)?, 6))
        };
        let of = |Country { name, mortality, .. }: &Country| {
            let latest = mortality.values().rev().find_map(after_the_first_month)?;
            limits::within("deaths", latest, limits::DEATHS).is_ok().then(|| (name.clone(), latest))
        };
        self.countries.values().filter_map(of).collect()
    }

    /// Returns the countries that have a survey, and the number of surveys that were left out as impossible.
    ///
    /// Fails if no country has a survey.
    pub fn places(self) -> Result<(Vec<Place>, usize)> {
        let (mut places, mut impossible) = (Vec::new(), 0);
        for (code, Country { name, surveys, children, .. }) in self.countries {
            // Low birth weight is modelled for every year, and is kept only beside a survey.
            let (surveys, invalid): (Vec<_>, Vec<_>) = surveys
                .into_values()
                .filter(Survey::measures_undernutrition)
                .partition(|survey| survey.check().is_ok());
            impossible += invalid.len();
            let populations = populations(&children);
            let present = populations.iter().rfind(|(year, _)| *year <= PRESENT_YEAR).or(populations.first());
            let population = present.map(|(_, children)| *children);
            if !surveys.is_empty() {
                places.push(Place { name, code, surveys, population, populations });
            }
        }
        places.sort_by(|a, b| a.name.cmp(&b.name));
        if places.is_empty() { Err(message!(ids::WORLD_BANK_EMPTY)) } else { Ok((places, impossible)) }
    }
}

/// Gives each wanted year's children, or those of the nearest year before it that has both sexes.
fn populations(children: &BTreeMap<i32, BTreeMap<&str, f64>>) -> Vec<(i32, f64)> {
    let totals = children
        .iter()
        .filter(|(_, sexes)| sexes.len() == 2)
        .map(|(year, sexes)| (*year, sexes.values().sum::<f64>().round()));
    let totals: Vec<_> =
        totals.filter(|(year, total)| limits::YEARS.contains(year) && (1.0..1e10).contains(total)).collect();
    let nearest = |wanted: i32| totals.iter().rfind(|(year, _)| *year <= wanted).copied();
    let mut kept: Vec<_> = POPULATION_YEARS.into_iter().filter_map(nearest).collect();
    kept.dedup();
    kept
}
