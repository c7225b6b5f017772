//! Finding the number of children that each case count is out of.

use super::figure::Entry;
use crate::data::import::meaning::label::{Basis, Meaning, Unit};
use crate::data::import::meaning::measure::{Grade, family};
use crate::data::survey::Indicator;

/// One place and year has no more numbers than this, unless its rows are repeated beyond all reason.
const LARGEST_GROUP: usize = 400;

/// Gives the entries that belong together: those of one row, or in a long table, of one place and year.
pub fn groups(entries: &mut [Entry], is_long: bool) -> impl Iterator<Item = &mut [Entry]> {
    let key = move |entry: &Entry| (entry.place, entry.year, if is_long { 0 } else { entry.line }, entry.label.scope);
    entries.sort_by_key(key);
    entries.chunk_by_mut(move |first, second| key(first) == key(second))
}

pub fn attach(group: &mut [Entry]) {
    if group.len() > LARGEST_GROUP {
        return;
    }
    for at in 0..group.len() {
        let Some(measure) = group[at].label.measure() else { continue };
        let own = family(measure.condition);
        let given = given(group, &group[at], own).map(|(entry, basis)| (entry.count(), basis));
        let sum = other_classes(group, own)
            .map(|others| others.into_iter().map(Entry::count).sum::<f64>() + cases(group, own));
        let best = given.into_iter().chain(sum.map(|sum| (sum, Basis::Classes))).min_by_key(|(_, basis)| *basis);
        group[at].out_of = best.map(|(children, basis)| (children.round() as u32, basis));
    }
}

/// Returns the entries, other than cases, that make up the number of children that `case` is out of.
pub fn parts<'a>(group: &'a [Entry], case: &Entry) -> Vec<&'a Entry> {
    let (Some(measure), Some((_, basis))) = (case.label.measure(), case.out_of) else { return Vec::new() };
    match basis {
        Basis::Classes => other_classes(group, family(measure.condition)).unwrap_or_default(),
        _ => given(group, case, family(measure.condition)).map(|(entry, _)| entry).into_iter().collect(),
    }
}

fn given<'a>(group: &'a [Entry], case: &Entry, own: Indicator) -> Option<(&'a Entry, Basis)> {
    // Tables give the number measured before their cases, or after them, and keep to that.
    let comes_first = matches!(group[0].label.meaning, Meaning::Denominator(..));
    let candidate = |entry: &'a Entry| {
        let Meaning::Denominator(basis, of) = entry.label.meaning else { return None };
        let serves = of.map_or(own != Indicator::LowBirthWeight, |of| of == own) && !entry.label.unit.is_share();
        let ahead = entry.position() - case.position();
        // In "Measured, Stunted, Weighed, Wasted", each condition follows its own number of children.
        let follows_a_case =
            group.iter().any(|other| other.label.measure().is_some() && other.position() < entry.position());
        let is_its_own =
            own == Indicator::Wasting && basis <= Basis::Weighed && comes_first && ahead < 0 && follows_a_case;
        let is_only_the_cases = basis == Basis::Bare && entry.count() <= cases(group, own) + 0.5;
        (serves && !is_only_the_cases && entry.value >= 0.0)
            .then_some(((!is_its_own, basis, of.is_none(), (ahead < 0) != comes_first, ahead.abs()), entry))
    };
    group.iter().filter_map(candidate).min_by_key(|(rank, _)| *rank).map(|((_, basis, ..), entry)| (entry, basis))
}

/// Adds up the cases of one growth index. A condition's own total is left out where its parts are there.
fn cases(group: &[Entry], own: Indicator) -> f64 {
    let counted = || {
        let counts = group.iter().filter(|entry| !entry.label.unit.is_share());
        counts.filter_map(|entry| Some((entry.label.measure()?, entry.count())))
    };
    let has =
        |condition, grades: &[Grade]| counted().any(|(of, _)| of.condition == condition && grades.contains(&of.grade));
    let is_counted_once = |condition, grade| match (grade, has(condition, &[Grade::Moderate, Grade::WholeOrModerate])) {
        (Grade::Whole, has_parts) => !has_parts,
        (Grade::Severe, has_parts) => has_parts || !has(condition, &[Grade::Whole]),
        _ => true,
    };
    counted()
        .filter(|(of, _)| family(of.condition) == own && is_counted_once(of.condition, of.grade))
        .map(|(_, count)| count)
        .sum()
}

/// Returns a tally's classes that are not cases. One that has the normal class too has counted every child.
fn other_classes(group: &[Entry], own: Indicator) -> Option<Vec<&Entry>> {
    let counts = || group.iter().filter(|entry| !entry.label.unit.is_share());
    let is_own_class = |entry: &&Entry| entry.label.meaning.is_class_of(own);
    // Each index has a class called only "Normal", which stands beside its others.
    let nearness = |normal: &Entry| match normal.label.meaning {
        Meaning::Normal(Some(of)) => (of == own).then_some(0),
        Meaning::Normal(None) => {
            let steps = counts().filter(is_own_class).map(|class| normal.position() - class.position());
            steps.filter_map(|step| [1, -1].iter().position(|near| *near == step)).min().map(|side| side + 1)
        }
        _ => None,
    };
    let (_, normal) = counts().filter_map(|entry| Some((nearness(entry)?, entry))).min_by_key(|(near, _)| *near)?;
    Some(counts().filter(is_own_class).filter(|entry| entry.label.measure().is_none()).chain([normal]).collect())
}

/// Whole numbers beside a stated percentage of the same thing are its counts.
pub fn mark_counts_beside_percentages(group: &mut [Entry]) {
    let shares: Vec<_> = group
        .iter()
        .take(LARGEST_GROUP)
        .filter(|entry| entry.label.unit.is_share())
        .map(|entry| (entry.label.meaning, entry.column))
        .collect();
    for entry in group.iter_mut().filter(|entry| entry.label.unit == Unit::Unstated && entry.count().fract() == 0.0) {
        if shares.iter().any(|&(meaning, column)| meaning == entry.label.meaning && column != entry.column) {
            entry.label.unit = Unit::Count;
        }
    }
}
