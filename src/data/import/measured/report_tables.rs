//! A report's tables and pictures.

use serde::{Deserialize, Serialize};

use super::parts::Part;
use super::wording::{SHOWN, found, judged};
use crate::data::growth::assessment::Assessment;
use crate::data::growth::checks::Verdict;
use crate::data::growth::condition::Condition;
use crate::data::growth::prevalence::{Group, Prevalence};
use crate::data::growth::tally::Digits;
use crate::data::growth::{Index, Sex, pictures};
use crate::message;
use crate::message::{Message, ids};

/// A table on a phone has room for this many conditions.
const MOST_CONDITIONS: usize = 2;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    Blank,
    Words(Message),
    /// A label, with a note in small print.
    Labelled(Message, Option<Message>),
    /// A number, and its decimals.
    Number(f64, usize),
    Rate(Prevalence),
    /// A percentage from measuring that is too poor for an interval to mean anything.
    Doubtful(f64),
    Verdict(Verdict),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    pub head: Vec<Message>,
    pub rows: Vec<Vec<Entry>>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub title: Message,
    pub caption: Message,
    pub svg: String,
}

fn head<const N: usize>(ids: [&str; N]) -> Vec<Message> {
    ids.map(|id| message!(id)).into()
}

fn rate(part: &Part, condition: Condition, prevalence: Option<Prevalence>) -> Entry {
    match prevalence {
        Some(own) if part.assessment.verdict_on(condition) == Verdict::Poor => Entry::Doubtful(own.percent),
        own => own.map_or(Entry::Blank, Entry::Rate),
    }
}

fn named(name: &str) -> Message {
    message!(ids::MEASURE_NAME, name = name)
}

fn out_of(children: usize) -> Message {
    message!(ids::MEASURE_OUT_OF, children = children)
}

fn count(children: u32) -> Entry {
    Entry::Number(children.into(), 0)
}

/// Returns the conditions by which places, groups and teams are compared.
pub fn main_conditions(part: &Part) -> Vec<Condition> {
    found(part).into_iter().map(|(condition, _)| condition).take(MOST_CONDITIONS).collect()
}

fn worst(assessment: &Assessment, conditions: &[Condition]) -> Verdict {
    conditions.iter().map(|condition| assessment.verdict_on(*condition)).max().unwrap_or(Verdict::Unknown)
}

pub fn rates(part: &Part) -> Grid {
    let row = |(condition, severe): (Condition, Option<Condition>)| {
        let (own, severe) = (part.prevalence(condition), severe.and_then(|severe| part.prevalence(severe)));
        let label = Entry::Labelled(condition.term(), Some(out_of(own.map_or(0, |own| own.children as usize))));
        vec![
            label,
            rate(part, condition, own),
            rate(part, condition, severe),
            Entry::Verdict(part.assessment.verdict_on(condition)),
        ]
    };
    let head = head([
        ids::MEASURE_COLUMN_CONDITION,
        ids::MEASURE_COLUMN_RATE,
        ids::MEASURE_COLUMN_SEVERE,
        ids::MEASURE_COLUMN_VERDICT,
    ]);
    Grid { head, rows: SHOWN.into_iter().filter(|(condition, _)| judged(part).contains(condition)).map(row).collect() }
}

pub fn groups(part: &Part) -> Grid {
    let (conditions, sample) = (main_conditions(part), &part.year.sample);
    let row = |group: Group| {
        let units = Some(sample.part(part.place, group)).filter(|units| !units.is_empty())?;
        let sex = group.sex.map_or("both", |sex| if sex == Sex::Boy { "boys" } else { "girls" });
        let label = match group.months('–') {
            Some(months) => message!(format!("measure-group.{sex}-aged"), months = months),
            None => message!(format!("measure-group.{sex}")),
        };
        let rates = conditions.iter().map(|condition| rate(part, *condition, sample.prevalence(&units, *condition)));
        Some([Entry::Words(label), count(units.len() as u32)].into_iter().chain(rates).collect())
    };
    let head = head([ids::MEASURE_COLUMN_GROUP, ids::MEASURE_COLUMN_CHILDREN]);
    let head = head.into_iter().chain(conditions.iter().map(|condition| condition.term())).collect();
    Grid { head, rows: Group::all().skip(1).filter_map(row).collect() }
}

pub fn places<'a>(whole: &Part, places: impl Iterator<Item = (&'a str, &'a Part<'a>)>) -> Grid {
    let conditions = main_conditions(whole);
    let row = |(name, part): (&str, &Part)| {
        let rates = conditions.iter().map(|condition| rate(part, *condition, part.prevalence(*condition)));
        [Entry::Labelled(named(name), Some(out_of(part.children.len())))]
            .into_iter()
            .chain(rates)
            .chain([Entry::Verdict(worst(&part.assessment, &conditions))])
            .collect()
    };
    let terms = conditions.iter().map(|condition| condition.term());
    let head = [message!(ids::ROLE_PLACE)].into_iter().chain(terms).chain([message!(ids::MEASURE_COLUMN_VERDICT)]);
    Grid { head: head.collect(), rows: places.map(row).collect() }
}

/// The worst come first.
pub fn teams(part: &Part, names: &[String]) -> Grid {
    let conditions = main_conditions(part);
    let mut teams: Vec<_> =
        part.assessment.teams.iter().map(|(team, own)| (worst(own, &conditions), team, own)).collect();
    teams.sort_by_key(|(verdict, ..)| std::cmp::Reverse(*verdict));
    let row = |(verdict, team, own): (Verdict, &u32, &Assessment)| {
        let name = names[*team as usize].as_str();
        let is_a_number = name.bytes().all(|byte| byte.is_ascii_digit());
        let label = if is_a_number { message!(ids::MEASURE_TEAM, name = name) } else { named(name) };
        let fault = own.faults_of(&conditions).first().and_then(|check| check.fault());
        vec![Entry::Labelled(label, fault), count(own.tally.children), Entry::Verdict(verdict)]
    };
    let head = head([ids::ROLE_TEAM, ids::MEASURE_COLUMN_CHILDREN, ids::MEASURE_COLUMN_VERDICT]);
    Grid { head, rows: teams.into_iter().map(row).collect() }
}

pub fn checks(part: &Part) -> Grid {
    let rows = part.assessment.checks.iter();
    let rows = rows.map(|of| vec![Entry::Words(of.label()), Entry::Number(of.value, 2), Entry::Verdict(of.verdict)]);
    Grid { head: head([ids::MEASURE_COLUMN_CHECK, ids::ROLE_VALUE, ids::MEASURE_COLUMN_RESULT]), rows: rows.collect() }
}

pub fn pictures(part: &Part) -> Vec<Picture> {
    let tally = &part.assessment.tally;
    let subject = |name: &str| message!(format!("measure-subject.{name}"));
    let of_scores = |index: Index| {
        let moments = Some(tally.indices[index as usize].moments).filter(|moments| moments.count() > 1.0)?;
        let [mean, spread] =
            [moments.mean(), moments.standard_deviation()].map(|of| (100.0 * of).round() / 100.0 + 0.0);
        let scores = part.children.iter().filter_map(|child| child.plausible_score(index)).map(|score| score.value());
        Some(Picture {
            title: message!(ids::MEASURE_PICTURE_SCORES, subject = subject(index.name())),
            caption: message!(ids::MEASURE_PICTURE_CURVE, mean = mean, spread = spread),
            svg: pictures::scores(scores),
        })
    };
    let of_digits = |(name, digits): (&str, Digits)| {
        (digits.count() > 0).then(|| Picture {
            title: message!(ids::MEASURE_PICTURE_DIGITS, subject = subject(name)),
            caption: message!(ids::MEASURE_PICTURE_EVEN),
            svg: pictures::digits(digits),
        })
    };
    let scores = [Index::HeightForAge, Index::WeightForHeight].map(of_scores);
    let digits = [("height", tally.height_digits), ("weight", tally.weight_digits)].map(of_digits);
    scores.into_iter().chain([by_age(part)]).chain(digits).flatten().collect()
}

fn by_age(part: &Part) -> Option<Picture> {
    let (condition, sample) = (*main_conditions(part).first()?, &part.year.sample);
    let of_ages =
        |group: Group| Some((group.months('–')?, sample.prevalence(&sample.part(part.place, group), condition)));
    let ages: Vec<_> = Group::all().filter(|group| group.sex.is_none()).filter_map(of_ages).collect();
    ages.iter().any(|(_, prevalence)| prevalence.is_some()).then(|| Picture {
        title: message!(ids::MEASURE_PICTURE_AGES, condition = condition.term()),
        caption: message!(ids::MEASURE_PICTURE_INTERVALS),
        svg: pictures::prevalences(&ages),
    })
}
