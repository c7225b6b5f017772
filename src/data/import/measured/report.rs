//! All that the page shows of some lists of children, for one place and year.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::measurements::{blocking_doubt, row_of, team_names};
use super::parts::{self, Part, Year};
use super::recheck::{self, Reason};
use super::report_tables::{Grid, Picture};
use super::wording::{self, Headline};
use super::{method, report_tables};
use crate::data::growth::checks::{FEWEST_TO_PASS, Verdict};
use crate::data::growth::condition::Condition;
use crate::data::import::figures::children::roster::Visit;
use crate::data::import::read::Read;
use crate::data::survey::Place;
use crate::message;
use crate::message::{Message, excerpt, ids};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// The years and the places that can be chosen, and those that are. No place stands for all of them.
    pub years: Vec<i32>,
    pub year: Option<i32>,
    pub place_names: Vec<String>,
    pub place: Option<String>,
    pub headline: Headline,
    /// What limits every rate.
    pub caution: Option<Message>,
    pub rates: Grid,
    /// All that is wrong with the measuring, the worst first.
    pub faults: Vec<(Verdict, Message)>,
    /// Whether the checks had enough measurements or scores to pass them.
    pub is_checked: bool,
    pub teams: Grid,
    pub places: Grid,
    pub groups: Grid,
    pub checks: Grid,
    pub pictures: Vec<Picture>,
    pub recheck: Vec<Recheck>,
    pub rules: Vec<Message>,
    pub accounts: Vec<Message>,
    /// The chosen place with its surveys. All the places together take the name of the smallest area that holds them.
    pub as_place: Place,
    /// Each place with its surveys, where there are several.
    pub as_places: Vec<Place>,
    /// The sheets that list children, and the messages that their remarks may hold.
    pub sheets: Vec<String>,
    pub remarks: Vec<Message>,
    /// A sheet that holds children of the chosen place and year.
    pub main_sheet: String,
    /// Whether the file's own scores are used, if it has both those and the measurements.
    pub uses_own_scores: Option<bool>,
    pub lacks_only_the_date: bool,
}

/// The rows of one sheet that need a second look for one reason.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Recheck {
    pub reason: Message,
    pub sheet: String,
    pub lines: Vec<usize>,
}

impl Report {
    /// Returns `None` if no child counts, or while a list has a question open.
    pub fn of(read: &Read, place: Option<&str>, year: Option<i32>) -> Option<Self> {
        let (roster, names) = (&read.merged.roster, &read.merged.place_names);
        if roster.visits.is_empty() || blocking_doubt(read).is_some() {
            return None;
        }
        let mut years = parts::years(roster);
        if years.is_empty() {
            years.push(Year::without_children());
        }
        let all_places: BTreeSet<_> = years.iter().flat_map(|year| year.places.keys().copied()).collect();
        let name_of = |place: u32| names[place as usize].as_str();
        let place = all_places.iter().copied().find(|own| Some(name_of(*own)) == place);
        let chosen = choose(&years, place, year);
        let part = chosen.part(place);
        let is_here = |visit: &Visit| place.is_none() || visit.child.place == place;
        let is_shown = |visit: &&Visit| {
            let is_of_a_year = years.iter().any(|year| year.year == visit.year);
            is_here(visit) && (visit.year == chosen.year || !is_of_a_year)
        };
        let shown = || roster.visits.iter().filter(is_shown);
        let conditions = wording::judged(&part);
        let own_places = chosen.places.keys().filter(|_| place.is_none() && chosen.places.len() > 1);
        let mut own_places: Vec<_> = own_places.map(|own| (name_of(*own), chosen.part(Some(*own)))).collect();
        own_places.sort_by_key(|(name, _)| *name);
        let mut place_names: Vec<String> = all_places.iter().map(|place| name_of(*place).into()).collect();
        place_names.sort();
        let (mut headline, accounts) = (wording::headline(&part), method::accounts(shown()));
        if wording::found(&part).is_empty() {
            headline.support.extend(accounts.first().cloned());
        }
        // A good rate of wasting must not pass for the rate of stunting that the reader came for.
        if method::lack(roster).is_some() && conditions.first() == Some(&Condition::Wasting) {
            let answer = std::mem::replace(&mut headline.answer, message!(ids::MEASURE_ANSWER_NO_STUNTING));
            headline.support.insert(0, answer);
        }
        headline.caveats.splice(..0, method::lack(roster));
        headline.caveats.extend(method::told_date(roster));
        let name = place.map(name_of).or(roster.labels.shared_area()).unwrap_or_default();
        Some(Self {
            years: years
                .iter()
                .filter(|year| !year.children_in(place).is_empty())
                .filter_map(|year| year.year)
                .collect(),
            year: chosen.year,
            place_names,
            place: place.map(|place| name_of(place).into()),
            headline,
            caution: method::caution(roster),
            rates: report_tables::rates(&part),
            faults: faults(&part, &conditions),
            is_checked: conditions.iter().any(|condition| part.assessment.verdict_on(*condition) != Verdict::Unknown),
            teams: report_tables::teams(&part, &team_names(read)),
            places: report_tables::places(&part, own_places.iter().map(|(name, part)| (*name, part))),
            groups: report_tables::groups(&part),
            checks: report_tables::checks(&part),
            pictures: report_tables::pictures(&part),
            recheck: rows_to_check(
                read,
                roster.visits.iter().filter(|visit| is_shown(visit) || (is_here(visit) && visit.is_of_a_stray_year)),
            ),
            rules: method::rules(roster),
            accounts,
            as_place: as_place(name, &part, &years),
            as_places: own_places
                .iter()
                .map(|(name, part)| as_place(name, part, &years))
                .filter(|of| !of.surveys.is_empty())
                .collect(),
            sheets: roster.lists.iter().map(|list| read.sheets[list.sheet].0.name.clone()).collect(),
            main_sheet: row_of(read, shown().next().unwrap_or(&roster.visits[0])).0.name.clone(),
            remarks: remarks(&roster.visits),
            uses_own_scores: roster.lists.iter().find(|list| list.has_both).map(|list| list.uses_own_scores),
            lacks_only_the_date: roster.lists.iter().any(|list| list.lacks_only_the_date),
        })
    }
}

/// By default it is the latest year with a good part of the children, since a mistyped date makes a year of one child.
fn choose<'a>(years: &'a [Year<'a>], place: Option<u32>, wanted: Option<i32>) -> &'a Year<'a> {
    let size = |year: &Year| year.children_in(place).len();
    let most = years.iter().map(size).max().unwrap_or(0);
    let wanted = years.iter().find(|year| wanted.is_some() && year.year == wanted && size(year) > 0);
    wanted.or_else(|| years.iter().rfind(|year| 4 * size(year) >= most)).unwrap_or(&years[0])
}

/// Beside the chosen year's survey, a place gets those of the other years that have enough children.
fn as_place(name: &str, part: &Part, years: &[Year]) -> Place {
    let survey = |year: &Year| match year.children_in(part.place).len() {
        _ if year.year == part.year.year => part.survey(),
        children if children >= FEWEST_TO_PASS as usize => year.part(part.place).survey(),
        _ => None,
    };
    Place { name: excerpt(name), surveys: years.iter().filter_map(survey).collect(), ..Place::default() }
}

/// A fault that several indices share is said once.
fn faults(part: &Part, conditions: &[Condition]) -> Vec<(Verdict, Message)> {
    let mut kinds = BTreeSet::new();
    let faults = part.assessment.faults_of(conditions).into_iter().filter(|check| kinds.insert(check.cause()));
    faults.filter_map(|check| Some((check.verdict, check.fault()?))).collect()
}

fn rows_to_check<'a>(read: &Read, visits: impl Iterator<Item = &'a Visit>) -> Vec<Recheck> {
    let mut all = BTreeMap::<(Reason, &str), Vec<usize>>::new();
    for visit in visits {
        for reason in recheck::reasons(visit) {
            let (sheet, row) = row_of(read, visit);
            all.entry((reason, &sheet.name)).or_default().push(row.line);
        }
    }
    let rows = |((reason, sheet), mut lines): ((Reason, &str), Vec<usize>)| {
        lines.dedup();
        Recheck { reason: recheck::sentence(reason), sheet: sheet.into(), lines }
    };
    let mut all: Vec<_> = all.into_iter().map(rows).collect();
    all.sort_by_key(|rows| ["has-oedema", "implausible", "shrunk"].map(|first| !rows.reason.id.contains(first)));
    all
}

fn remarks(visits: &[Visit]) -> Vec<Message> {
    let reasons: BTreeSet<_> = visits.iter().flat_map(recheck::reasons).collect();
    let fates: BTreeSet<_> = visits.iter().filter_map(|visit| visit.left_out).collect();
    reasons.into_iter().map(recheck::sentence).chain(fates.into_iter().map(|fate| fate.reason())).collect()
}
