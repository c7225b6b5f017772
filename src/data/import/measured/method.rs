//! The notes on how a report was made, and on what it leaves out.

use std::collections::BTreeMap;

use crate::data::growth::Index;
use crate::data::growth::tally::GAPS;
use crate::data::import::figures::children::roster::{List, Roster, Visit};
use crate::message;
use crate::message::{Message, ids};

/// Returns the rules that were used.
pub fn rules(roster: &Roster) -> Vec<Message> {
    let any = |test: fn(&List) -> bool| roster.lists.iter().any(test);
    let design = [
        (any(|list| list.has_weights), ids::MEASURE_RULE_WEIGHTS),
        (any(|list| list.has_clusters), ids::MEASURE_RULE_CLUSTERS),
        (any(|list| list.has_strata), ids::MEASURE_RULE_STRATA),
    ];
    let others = [
        (any(|list| list.uses_computed_scores), ids::MEASURE_RULE_COMPUTED),
        (any(|list| list.uses_own_scores), ids::MEASURE_RULE_OWN),
        (any(|list| list.adds_half_a_month), ids::MEASURE_RULE_HALF_MONTH),
        (any(|list| list.assumes_mid_month), ids::MEASURE_RULE_MID_MONTH),
        (!any(|list| list.has_weights), ids::MEASURE_RULE_SIMPLE),
    ];
    others.into_iter().chain(design).filter(|(holds, _)| *holds).map(|(_, id)| message!(id)).collect()
}

/// Returns how many of some visits were left out, were flagged or have no score, under each reason.
pub fn accounts<'a>(visits: impl Iterator<Item = &'a Visit>) -> Vec<Message> {
    let (mut left_out, mut unscored, mut flagged) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
    let (mut unweighted, mut compared, mut differing) = (0_usize, 0_usize, 0_usize);
    for visit in visits {
        if let Some(fate) = visit.left_out {
            *left_out.entry(fate).or_insert(0_usize) += 1;
            continue;
        }
        unweighted += usize::from(visit.child.sampling_weight == 0.0);
        compared += usize::from(visit.child.gap_to_own_score.is_some());
        differing += usize::from(visit.child.gap_to_own_score > Some(GAPS.0));
        for &index in Index::ALL {
            match visit.child.scores[index as usize] {
                Some(Ok(score)) if index.flags(score) => *flagged.entry(index).or_insert(0_usize) += 1,
                Some(Err(reason)) => *unscored.entry((index, reason)).or_insert(0_usize) += 1,
                _ => {}
            }
        }
    }
    let subject = |index: Index| message!(format!("measure-subject.{}", index.name()));
    let left_out = left_out
        .into_iter()
        .map(|(fate, count)| message!(ids::MEASURE_LEFT_OUT, count = count, reason = fate.reason()));
    let flagged = flagged
        .into_iter()
        .map(|(index, count)| message!(ids::MEASURE_FLAGGED, count = count, subject = subject(index)));
    let unscored = unscored.into_iter().map(|((index, reason), count)| {
        let reason = message!(format!("measure-again.{}", reason.name()));
        message!(ids::MEASURE_UNSCORED, count = count, subject = subject(index), reason = reason)
    });
    let unweighted = (unweighted > 0).then(|| message!(ids::IMPORT_CHILDREN_UNWEIGHTED, count = unweighted));
    let differing =
        (compared > 0).then(|| message!(ids::MEASURE_SCORES_DIFFER, count = differing, children = compared));
    left_out.chain(unweighted).chain(flagged).chain(unscored).chain(differing).collect()
}

/// Returns why the lists give no stunting, if they do not.
pub fn lack(roster: &Roster) -> Option<Message> {
    if roster.lists.iter().any(|list| list.lacks_only_the_date) {
        return Some(message!(ids::MEASURE_NO_DATE));
    }
    let content = roster.lists.iter().find_map(|list| list.lack_for_stunting)?;
    Some(message!(ids::MEASURE_NO_STUNTING, column = content.term()))
}

/// Returns a reminder if the ages rest on a date that the user gave.
pub fn told_date(roster: &Roster) -> Option<Message> {
    roster.lists.iter().any(|list| list.is_dated_by_the_user).then(|| message!(ids::MEASURE_TOLD_DATE))
}

/// Returns what limits every rate of these lists.
pub fn caution(roster: &Roster) -> Option<Message> {
    (!roster.lists.iter().any(List::has_design)).then(|| message!(ids::MEASURE_ABSENT))
}
