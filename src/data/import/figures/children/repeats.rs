//! A child who is listed several times in one year counts once, by its last visit.

use std::collections::HashSet;

use super::identity::hash;
use super::roster::Visit;
use crate::data::growth::Index;
use crate::data::import::fate::Fate;

/// A number that comes with more names or more dates of birth than this stands in for a missing one.
const MOST_SPELLINGS: usize = 3;
/// No child has more rows than this in a year.
const MOST_VISITS: usize = 400;
/// Days of birth that follow from ages in months may differ by this much.
const SLACK_IN_DAYS: i32 = 45;
/// A change of position and ordinary error take no more off a height than this, in centimetres.
const LARGEST_LOSS: f64 = 2.5;

/// `batch` tells apart the visits that are never compared.
pub fn settle(visits: &mut [Visit], batch: impl Fn(&Visit) -> usize) {
    let keys = |visits: &[Visit], key: &dyn Fn(&Visit) -> Option<u64>| {
        let counted = visits.iter().enumerate().filter(|(_, visit)| visit.left_out.is_none());
        let keyed = counted.filter_map(|(at, visit)| Some((hash((key(visit)?, visit.year, batch(visit))), at)));
        let mut keyed: Vec<_> = keyed.collect();
        keyed.sort_unstable();
        let alike = keyed.chunk_by(|a, b| a.0 == b.0).filter(|alike| alike.len() > 1);
        alike.map(|alike| alike.iter().map(|(_, at)| *at).collect()).collect::<Vec<Vec<_>>>()
    };
    // The visits of one row are of one child, whatever it is called.
    for row in visits.chunk_by_mut(|a, b| (a.list, a.row) == (b.list, b.row)).filter(|row| row.len() > 1) {
        let counted = (0..row.len()).filter(|&at| row[at].left_out.is_none()).collect();
        keep_the_last(row, counted, |a, b| a.year == b.year);
    }
    for alike in keys(visits, &|visit| visit.identity.number) {
        if is_a_placeholder(visits, &alike) {
            alike.into_iter().for_each(|at| visits[at].identity.number = None);
        } else {
            keep_the_last(visits, alike, |a, b| are_born_alike(a, b) != Some(false));
        }
    }
    for alike in keys(visits, &label_key).into_iter().filter(|alike| alike.len() <= MOST_VISITS) {
        keep_the_last(visits, alike, is_one_child_by_label);
    }
    for alike in keys(visits, &measurement_key) {
        alike.into_iter().skip(1).for_each(|at| (visits[at].is_a_copy, visits[at].child.is_duplicated) = (true, true));
    }
}

fn is_a_placeholder(visits: &[Visit], alike: &[usize]) -> bool {
    let names: HashSet<_> = alike.iter().map(|&at| visits[at].identity.label).collect();
    let births: HashSet<_> = alike.iter().map(|&at| visits[at].birth.filter(|(_, is_given)| *is_given)).collect();
    alike.len() > MOST_VISITS || names.len().max(births.len()) > MOST_SPELLINGS
}

fn label_key(visit: &Visit) -> Option<u64> {
    let Visit { child, identity, .. } = visit;
    Some(hash((identity.label?, child.measurement.sex, child.place, child.cluster)))
}

/// Children who cannot be told apart are all kept, and their rows are only reported.
fn measurement_key(visit: &Visit) -> Option<u64> {
    let (child, of) = (&visit.child, visit.child.measurement);
    let is_nameless = visit.identity.number.or(visit.identity.label).is_none();
    let measures = [of.age?.months(), of.weight?, of.height?, of.muac.unwrap_or(0.0)].map(f64::to_bits);
    (is_nameless && visit.has_exact_age).then(|| hash((measures, of.sex, child.place, child.cluster, visit.day)))
}

fn are_born_alike(first: &Visit, second: &Visit) -> Option<bool> {
    let ((first, is_given), (second, is_also_given)) = first.birth.zip(second.birth)?;
    Some((first - second).abs() <= if is_given && is_also_given { 0 } else { SLACK_IN_DAYS })
}

fn is_same_visit(first: &Visit, second: &Visit) -> bool {
    let (age, other_age) = (first.child.measurement.age, second.child.measurement.age);
    match (first.day.zip(second.day), age.zip(other_age)) {
        (Some((day, other)), _) => day == other,
        (None, Some((age, other))) => age == other,
        (None, None) => is_a_copy(first, second),
    }
}

fn is_a_copy(first: &Visit, second: &Visit) -> bool {
    let (own, other) = (&first.child, &second.child);
    first.day == second.day && own.measurement == other.measurement && own.scores == other.scores
}

/// A child may get its number only at a later visit. Twins may be entered under one name, but are not measured alike.
fn is_one_child_by_label(first: &Visit, second: &Visit) -> bool {
    if first.identity.number.is_some() && second.identity.number.is_some() {
        return false;
    }
    let has_scores = first.child.scores.iter().flatten().any(Result::is_ok);
    let is_another_visit = are_born_alike(first, second) == Some(true) && !is_same_visit(first, second);
    is_another_visit || (has_scores && is_a_copy(first, second))
}

fn has_shrunk(earlier: &Visit, later: &Visit) -> bool {
    let heights = earlier.child.measurement.height.zip(later.child.measurement.height);
    !earlier.child.is_flagged(Index::HeightForAge)
        && heights.is_some_and(|(before, after)| before - after > LARGEST_LOSS)
}

/// A visit at which the child was only weighed does not displace one at which it was measured too.
fn keep_the_last(visits: &mut [Visit], mut alike: Vec<usize>, is_one_child: impl Fn(&Visit, &Visit) -> bool) {
    let merit = |visit: &Visit| {
        let (child, of) = (&visit.child, visit.child.measurement);
        let days_old = of.age.map(|age| age.days());
        (!child.findings.is_empty(), of.height.is_some() && of.weight.is_some(), visit.day, days_old)
    };
    alike.sort_by_key(|&at| std::cmp::Reverse((merit(&visits[at]), at)));
    let mut kept: Vec<usize> = Vec::new();
    for at in alike {
        let Some(&last) = kept.iter().find(|&&last| is_one_child(&visits[last], &visits[at])) else {
            kept.push(at);
            continue;
        };
        let is_one_row = (visits[last].list, visits[last].row) == (visits[at].list, visits[at].row);
        if !is_one_row && is_same_visit(&visits[last], &visits[at]) {
            (visits[at].left_out, visits[last].child.is_duplicated) = (Some(Fate::EnteredTwice), true);
        } else {
            (visits[at].left_out, visits[last].child.has_earlier_visit) = (Some(Fate::EarlierVisit), true);
            visits[last].has_shrunk |= has_shrunk(&visits[at], &visits[last]);
        }
    }
}
