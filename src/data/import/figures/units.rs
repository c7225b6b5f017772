//! Whether numbers that do not say are counts of children, or percentages.

use std::collections::BTreeMap;

use super::figure::Entry;
use crate::data::import::meaning::label::{Basis, Unit};
use crate::data::import::meaning::measure::Grade;
use crate::data::import::meaning::values::Shape;
use crate::data::import::rule::Rule;
use crate::data::survey::Indicator;

/// Surveys all but never find more stunting than the first of these, and seldom more than the second.
const HIGHEST_PERCENT: f64 = 75.0;
const HIGH_PERCENT: f64 = 60.0;
/// Figures over 100 are many when they are one in this many.
const MANY: usize = 5;
/// Statistical programs use these for a missing figure.
const MISSING_CODES: [f64; 2] = [999.0, 9999.0];
/// Under these shares, counts of stunting and of other conditions are suspiciously few.
const LEAST_STUNTING: f64 = 0.02;
const LEAST_OTHER: f64 = 0.005;
/// Counts that come to less than this part of those shares cannot be what was meant.
const NEGLIGIBLE: f64 = 0.05;

/// This is what the rest of a sheet suggests.
#[derive(Clone, Copy)]
pub struct Evidence {
    /// Its language groups thousands with points.
    pub points_group: bool,
    /// A column that was not understood could be the number measured.
    pub may_have_denominator: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Percent,
    Count,
    Unclear,
}

/// Gives a unit to the cases that lack one.
///
/// Returns the rule that decided, if there were whole numbers to decide about, and an example where they could be either.
pub fn settle(entries: &mut [Entry], are_counts: Option<bool>, evidence: Evidence) -> (Option<Rule>, Option<Entry>) {
    let kind = |entry: &Entry| {
        let measure = entry.label.measure().filter(|_| entry.label.unit == Unit::Unstated)?;
        Some((measure.condition, measure.grade))
    };
    // Some programs write whole numbers as 48.0. Otherwise that is how a percentage is written.
    let is_no_percentage = |entry: &Entry| entry.label.measure().is_none() || entry.value > 100.0;
    let is_plain = |entry: &Entry| kind(entry).is_some() && entry.shape == Shape::Whole;
    let writes_point_zero =
        entries.iter().any(|entry| is_plain(entry) || (entry.shape == Shape::PointZero && is_no_percentage(entry)));
    let mut are_whole: BTreeMap<(Indicator, Grade), bool> = BTreeMap::new();
    for (kind, entry) in entries.iter().filter_map(|entry| Some((kind(entry)?, entry))) {
        let has_decimals = entry.shape == Shape::Decimal || (entry.shape == Shape::PointZero && !writes_point_zero);
        *are_whole.entry(kind).or_insert(true) &= !has_decimals;
    }
    let is_whole = |entry: &&Entry| kind(entry).is_some_and(|kind| are_whole[&kind]);
    let whole: Vec<_> = entries
        .iter()
        .filter(is_whole)
        .filter(|entry| entry.value >= 0.0 && !MISSING_CODES.contains(&entry.value))
        .collect();
    let (rule, verdict) = match are_counts {
        Some(true) => (Rule::Told, Verdict::Count),
        Some(false) => (Rule::Told, Verdict::Percent),
        None => judge(&Facts::of(&whole, are_whole.values().any(|is_whole| !is_whole), evidence)),
    };
    let example = whole.iter().max_by(|a, b| a.count().total_cmp(&b.count())).map(|entry| **entry);
    for entry in entries.iter_mut() {
        if verdict == Verdict::Count && kind(entry).is_some_and(|kind| are_whole[&kind] || are_counts.is_some()) {
            entry.label.unit = Unit::Count;
        }
    }
    (example.map(|_| rule), example.filter(|_| verdict == Verdict::Unclear))
}

/// What is known of a sheet's whole numbers.
struct Facts {
    all: usize,
    over_100: usize,
    is_beside_decimals: bool,
    /// Whether any is written like 32.000, and whether that mark groups thousands in the sheet's language.
    has_three_decimals: bool,
    may_be_grouped: bool,
    /// One figure that is far above the rest is a slip of the finger, but several are not.
    is_spread_widely: bool,
    may_have_denominator: bool,
    /// How many have a number of children, and how many of those exceed it.
    paired: usize,
    too_many: usize,
    add_up_to_100: bool,
    /// A survey's table gives percentages beside its sample's size, and a clinic's gives counts.
    is_a_tally: bool,
    plausibility: f64,
}

type Test = fn(&Facts) -> bool;

/// The first rule that holds decides. If none does, the numbers are percentages.
const RULES: [(Rule, Verdict, Test); 10] = [
    (Rule::BesideDecimals, Verdict::Percent, |facts| facts.is_beside_decimals && facts.over_100 == 0),
    (Rule::OverHundred, Verdict::Count, |facts| {
        let are_many = facts.over_100 > 1 && MANY * facts.over_100 >= facts.all;
        facts.paired == 0 && (are_many || (facts.over_100 > 0 && facts.has_three_decimals))
    }),
    (Rule::CountOrPercent, Verdict::Unclear, |facts| {
        facts.paired == 0 && (facts.may_be_grouped || facts.may_have_denominator || facts.is_spread_widely)
    }),
    (Rule::PlainPercent, Verdict::Percent, |facts| facts.paired == 0),
    (Rule::SumToHundred, Verdict::Percent, |facts| facts.add_up_to_100),
    (Rule::OverChildren, Verdict::Percent, |facts| 2 * facts.too_many > facts.paired && facts.over_100 == 0),
    (Rule::OverHundred, Verdict::Count, |facts| facts.over_100 > usize::from(facts.plausibility < 1.0)),
    (Rule::CountOrPercent, Verdict::Unclear, |facts| {
        facts.too_many > 0 || (facts.has_three_decimals && !facts.may_be_grouped && !facts.is_a_tally)
    }),
    (Rule::UsualPrevalence, Verdict::Count, |facts| facts.is_a_tally && facts.plausibility >= 1.0),
    (Rule::CountOrPercent, Verdict::Unclear, |facts| {
        facts.plausibility >= if facts.is_a_tally { NEGLIGIBLE } else { 1.0 }
    }),
];

fn judge(facts: &Facts) -> (Rule, Verdict) {
    let first = RULES.into_iter().find(|(.., holds)| holds(facts));
    first.map_or((Rule::PlainPercent, Verdict::Percent), |(rule, verdict, _)| (rule, verdict))
}

impl Facts {
    fn of(whole: &[&Entry], is_beside_decimals: bool, evidence: Evidence) -> Self {
        let over = |limit: f64| whole.iter().filter(|entry| entry.value > limit).count();
        let mark =
            whole.iter().find_map(|entry| if let Shape::ThreeDecimals(mark) = entry.shape { Some(mark) } else { None });
        let paired: Vec<_> = whole.iter().filter_map(|entry| Some((*entry, entry.out_of?))).collect();
        let is_100 = |(children, basis): (u32, Basis)| {
            (99..=101).contains(&children) && matches!(basis, Basis::Classes | Basis::Bare)
        };
        let basis = paired.iter().map(|(_, (_, basis))| *basis).min();
        Self {
            all: whole.len(),
            over_100: over(100.0),
            is_beside_decimals,
            has_three_decimals: mark.is_some(),
            may_be_grouped: mark.is_some_and(|mark| mark == b',' || evidence.points_group),
            is_spread_widely: whole.len() > 2 && over(HIGHEST_PERCENT) > 0 && over(HIGH_PERCENT) > over(100.0),
            may_have_denominator: evidence.may_have_denominator,
            paired: paired.len(),
            too_many: paired.iter().filter(|(entry, (children, _))| entry.count() > f64::from(*children)).count(),
            add_up_to_100: paired.iter().all(|(_, out_of)| is_100(*out_of)),
            is_a_tally: !matches!(basis, Some(Basis::Sample | Basis::Bare | Basis::Population)),
            plausibility: plausibility(&paired),
        }
    }
}

/// Gives 1 or more where, as counts, they would make a prevalence that is often seen.
fn plausibility(paired: &[(&Entry, (u32, Basis))]) -> f64 {
    let mut sums: BTreeMap<(Indicator, Grade), (f64, f64)> = BTreeMap::new();
    for (measure, entry, children) in
        paired.iter().filter_map(|(entry, (children, _))| Some((entry.label.measure()?, entry, children)))
    {
        let (cases, all) = sums.entry((measure.condition, measure.grade)).or_default();
        (*cases, *all) = (*cases + entry.count(), *all + f64::from(*children));
    }
    let has_stunting = sums.keys().any(|(condition, _)| *condition == Indicator::Stunting);
    let telling = sums.into_iter().filter(|((condition, _), _)| !has_stunting || *condition == Indicator::Stunting);
    let share: f64 = telling.map(|(_, (cases, all))| cases / all.max(1.0)).sum();
    share / if has_stunting { LEAST_STUNTING } else { LEAST_OTHER }
}
