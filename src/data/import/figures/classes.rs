//! Whether "Stunting (%)" is only the moderate class, as in Indonesia's survey reports. It is if the classes add up to 100.

use super::denominators;
use super::figure::Entry;
use crate::data::import::meaning::label::Meaning;
use crate::data::import::meaning::measure::Grade;
use crate::data::survey::Indicator;

/// Rounded percentages may miss 100 by this much.
const ROUNDING: f64 = 0.35;
/// One place and year has no more classes than this.
const MOST_CLASSES: usize = 60;

/// A row with few severe cases adds up either way, so the whole sheet decides.
pub fn mark_moderate_shares(entries: &mut [Entry], is_long: bool) {
    if !entries.iter().any(|entry| matches!(entry.label.meaning, Meaning::Normal(_))) {
        return;
    }
    for condition in [Indicator::Stunting, Indicator::Wasting] {
        let groups = denominators::groups(entries, is_long).filter(|group| group.len() <= MOST_CLASSES);
        if groups.filter_map(|group| vote(group, condition)).sum::<i32>() <= 0 {
            continue;
        }
        for entry in entries.iter_mut().filter(|entry| !entry.label.unit.is_count()) {
            if let Meaning::Condition(measure) = &mut entry.label.meaning
                && measure.condition == condition
                && !measure.grade.is_a_part()
            {
                measure.grade = Grade::Moderate;
            }
        }
    }
}

/// Returns 1 if the shares make 100 only with the severe class, and -1 if only without it.
fn vote(group: &[Entry], condition: Indicator) -> Option<i32> {
    let shares = || group.iter().filter(|entry| !entry.label.unit.is_count());
    let own =
        || shares().filter_map(|entry| Some((entry.label.measure().filter(|of| of.condition == condition)?, entry)));
    let severe = own().find(|(measure, _)| measure.grade == Grade::Severe).filter(|_| own().count() == 2)?.1.value;
    let is_a_class = |entry: &&Entry| entry.label.meaning.is_class_of(condition);
    let classes: f64 = shares().filter(is_a_class).map(|entry| entry.value).sum();
    let normals = || shares().filter(|entry| matches!(entry.label.meaning, Meaning::Normal(_)));
    let makes_100 = |rest: f64| normals().any(|normal| (normal.value + rest - 100.0).abs() <= ROUNDING);
    Some(i32::from(makes_100(classes)) - i32::from(makes_100(classes - severe)))
}
