//! Lists of children, read for their z-scores, rates and quality.

use std::collections::{HashMap, HashSet};

use super::parts::{self, Year};
use super::{method, recheck, wording};
use crate::data::growth::Index;
use crate::data::growth::assessment::Assessment;
use crate::data::growth::condition::Condition;
use crate::data::growth::prevalence::Group;
use crate::data::import::answers::Answers;
use crate::data::import::budget::File;
use crate::data::import::figures::children::roster::{Purpose, Roster, Visit};
use crate::data::import::outcome::Doubt;
use crate::data::import::read::{Read, read};
use crate::data::import::sheet::{Row, Sheet};
use crate::message::{Message, Result, ids};
use crate::table::{Cell, Table};
use crate::{message, row};

/// The name of all the places together.
const TOTAL: &str = "total";

/// The z-scores, the prevalences and the quality of the measuring, for files that have a row for each child.
///
/// No table or message holds a child's name, address or number. Only [`Self::scored_file`] does.
///
/// # Examples
///
/// ```
/// use tumbuh::data::import::{Answers, File, Measurements};
///
/// let list = "sex,age_days,weight,height\nM,730,11,82.7\nF,500,9,70\n";
/// let measured = Measurements::read(&[File { name: "made-up.csv".into(), bytes: list.into() }], &Answers::default())?;
///
/// assert_eq!(measured.scores().number(&["1"], "haz"), Some(-1.67));
/// assert_eq!(measured.rates()?.number(&["total", "", "all", "stunting"], "estimate"), Some(50.0));
/// # Ok::<(), tumbuh::message::Message>(())
/// ```
pub struct Measurements(pub(super) Read);

impl Measurements {
    /// Reads the lists of children in `files`, and pools them. They need no place and no year.
    ///
    /// # Errors
    ///
    /// Fails as [`Audit::of`](crate::data::import::Audit::of) does, if no file lists children, or if a list could be read
    /// in two ways. The message then names the options that settle it.
    pub fn read(files: &[File], answers: &Answers) -> Result<Self> {
        let read = read(files, answers, Purpose::Report)?;
        match blocking_doubt(&read) {
            Some((doubt, cause)) => Err(doubt.with_hint(cause)),
            None if read.merged.roster.visits.is_empty() => Err(message!(ids::MEASURE_NO_CHILDREN)),
            None => Ok(Self(read)),
        }
    }

    fn roster(&self) -> &Roster {
        &self.0.merged.roster
    }

    /// Returns the verdict on each year's measuring, the rules that were used, and what was left out.
    pub fn notices(&self) -> Vec<Message> {
        let roster = self.roster();
        let of_a_year = |year: &Year| {
            let wording::Headline { answer, support, caveats } = wording::headline(&year.part(None));
            let dated = year.year.map(|own| message!(ids::MEASURE_IN_YEAR, year = own, answer = answer.clone()));
            [vec![dated.unwrap_or(answer)], support, caveats].concat()
        };
        let verdicts = parts::years(roster).iter().flat_map(of_a_year).collect();
        let lack = method::lack(roster).map(|lack| Doubt::Layout.with_hint(&lack));
        let limits = lack.into_iter().chain(method::told_date(roster)).chain(method::caution(roster)).collect();
        let skipped = self.0.import.notices.clone();
        [verdicts, limits, method::rules(roster), method::accounts(roster.visits.iter()), skipped].concat()
    }

    /// Returns each prevalence in percent, with its 95% interval, for the whole file and then for each place.
    ///
    /// # Errors
    ///
    /// Fails if no child has a score or a class.
    pub fn rates(&self) -> Result<Table> {
        rates(&self.0)
    }

    /// Returns each row's z-scores and the names of those that are flagged. The first row under the headings is 1.
    ///
    /// A row that holds several visits gives those of the visit that counts.
    pub fn scores(&self) -> Table {
        let (mut rows, mut rows_before) = (Vec::new(), 0);
        for own in self.roster().visits.chunk_by(|a, b| a.list == b.list) {
            let first = rows_before;
            for visits in own.chunk_by(|a, b| a.row == b.row) {
                let visit = visits.iter().rfind(|visit| visit.left_out.is_none()).unwrap_or(&visits[visits.len() - 1]);
                rows_before = first + row_of(&self.0, visit).1.line - self.roster().list_of(visit).line_above;
                let scores = Index::ALL.iter().map(|index| visit.child.score(*index).map(|score| score.value()).into());
                rows.push([row![rows_before as f64], scores.collect(), row![&flags(visit)]].concat());
            }
        }
        Table { columns: &["row", "haz", "waz", "whz", "muacz", "flags"], rows }
    }

    /// Returns each check for the whole file, then for each place, and then for each team or post.
    pub fn quality(&self) -> Table {
        quality(&self.0)
    }

    /// Returns the rows to measure again or to check, by their numbers in a spreadsheet.
    pub fn recheck(&self) -> Table {
        let rows = self.roster().visits.iter().flat_map(|visit| {
            let (sheet, row) = row_of(&self.0, visit);
            recheck::reasons(visit).into_iter().map(move |reason| row![&sheet.name, row.line as f64, reason])
        });
        Table { columns: &["sheet", "line", "reason"], rows: rows.collect() }
    }
}

/// Returns a doubt that keeps the lists from being read. Those about other tables in the same files do not.
pub(super) fn blocking_doubt(read: &Read) -> Option<&(Doubt, Message)> {
    let is_of_a_list = |cause: &Message| {
        read.sheets.iter().any(|(_, audit)| audit.lists_children && audit.cause.as_ref() == Some(cause))
            || [ids::MEASURE_NEGATIVE_WEIGHT, ids::MEASURE_SOME_WEIGHTED].contains(&cause.id.as_str())
    };
    read.import.doubts.iter().find(|(_, cause)| is_of_a_list(cause))
}

pub(super) fn row_of<'a>(read: &'a Read, visit: &Visit) -> (&'a Sheet, Row<'a>) {
    let sheet = &read.sheets[read.merged.roster.list_of(visit).sheet].0;
    (sheet, sheet.row(visit.row as usize))
}

pub(super) fn flags(visit: &Visit) -> String {
    let flagged = Index::ALL.iter().filter(|index| visit.child.is_flagged(**index));
    flagged.map(|index| index.name()).collect::<Vec<_>>().join(" ")
}

/// Returns each team's name. Posts of one name are told apart by their places.
pub(super) fn team_names(read: &Read) -> Vec<String> {
    let (teams, mut counts) = (&read.merged.roster.labels.teams.all, HashMap::new());
    teams.iter().for_each(|(name, _)| *counts.entry(name.to_lowercase()).or_insert(0) += 1);
    let places: HashSet<_> = read.merged.roster.visits.iter().filter_map(|visit| visit.child.place).collect();
    let name = |(name, place): &(String, Option<u32>)| match place
        .filter(|own| counts[&name.to_lowercase()] > 1 && places.contains(own))
    {
        Some(place) => format!("{name} ({})", read.merged.place_names[place as usize]),
        None => name.clone(),
    };
    teams.iter().map(name).map(|name| crate::message::excerpt(&name)).collect()
}

pub(super) fn rates(read: &Read) -> Result<Table> {
    let (roster, mut rows) = (&read.merged.roster, Vec::new());
    let is_found = |condition: &&Condition| roster.counted().any(|of| of.child.findings.get(**condition).is_some());
    let conditions: Vec<_> = Condition::ALL.iter().filter(is_found).collect();
    let years = parts::years(roster);
    let totals = years.iter().map(|year| (None, year));
    let mut places: Vec<_> =
        years.iter().flat_map(|year| year.places.keys().map(move |of| (Some(*of), year))).collect();
    places.sort_by_key(|(place, _)| *place);
    for (place, year) in totals.chain(places) {
        let name = place.map_or(TOTAL, |place| &read.merged.place_names[place as usize]);
        for group in Group::all() {
            let (units, group) = (year.sample.part(place, group), group.name());
            for &&condition in conditions.iter().filter(|_| !units.is_empty()) {
                let start = row![name, year.year.map(f64::from), &group, condition.name()];
                let own = year.sample.prevalence(&units, condition);
                let (children, interval) = (own.map_or(0, |own| own.children), own.and_then(|own| own.interval));
                let ends = [own.map(|own| own.percent), interval.map(|of| of.low), interval.map(|of| of.high)];
                rows.push([start, row![f64::from(children)], ends.map(Cell::from).into()].concat());
            }
        }
    }
    if rows.iter().all(|row| row[5] == Cell::Empty) {
        let reason = method::accounts(roster.visits.iter()).into_iter().next();
        return Err(
            reason.map_or(message!(ids::MEASURE_ANSWER_NONE), |reason| message!(ids::MEASURE_NO_RATE, reason = reason))
        );
    }
    Ok(Table { columns: &["place", "year", "group", "indicator", "children", "estimate", "low", "high"], rows })
}

pub(super) fn quality(read: &Read) -> Table {
    let children = || read.merged.roster.counted().map(|visit| &visit.child);
    let rows_of = |name: &str, assessment: &Assessment| {
        let checks = assessment.checks.iter().map(|check| row![name, &check.name(), check.value, check.verdict.name()]);
        checks.collect::<Vec<_>>()
    };
    let (whole, teams) = (Assessment::of(children()), team_names(read));
    let mut rows = rows_of(TOTAL, &whole);
    for (place, own) in parts::by_place(children()) {
        rows.extend(rows_of(&read.merged.place_names[place as usize], &Assessment::of(own.into_iter())));
    }
    rows.extend(whole.teams.iter().flat_map(|(team, own)| rows_of(&teams[*team as usize], own)));
    Table { columns: &["place", "check", "value", "verdict"], rows }
}
