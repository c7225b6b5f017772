//! Whether a 0 is a result, or stands for "not surveyed".

use std::collections::HashMap;

use crate::data::import::fate::Fate;
use crate::data::import::figures::figure::Figure;
use crate::data::import::figures::records::Records;
use crate::data::import::meaning::measure::Grade;
use crate::data::survey::Indicator;
use crate::message::ids;

/// A 0 is a result only where the nearest other figure is at most this, in percent: for stunting, and for the rest.
const NEAR_ZERO: (f64, f64) = (5.0, 3.0);

/// `told` gives the user's answer for a figure's sheet: whether its zeros are real.
pub fn drop_placeholders(figures: &mut Vec<Figure>, told: impl Fn(&Figure) -> Option<bool>, records: &mut Records) {
    // A count of none, or a percentage of some children who were measured, comes from a survey.
    let is_doubtful =
        |figure: &Figure| figure.value == 0.0 && figure.used_as == Fate::Prevalence && figure.measured.is_none();
    if !figures.iter().any(is_doubtful) {
        return;
    }
    let (mut in_place, mut anywhere) = (HashMap::new(), HashMap::new());
    for figure in figures.iter().filter(|figure| figure.value > 0.0 && figure.measure.grade != Grade::Severe) {
        let condition = figure.measure.condition;
        for least in
            [in_place.entry((figure.place, condition)).or_insert(100.0), anywhere.entry(condition).or_insert(100.0)]
        {
            *least = figure.value.min(*least);
        }
    }
    let is_far_from_the_rest = |figure: &Figure| {
        let condition = figure.measure.condition;
        let nearest = in_place.get(&(figure.place, condition)).or(anywhere.get(&condition));
        match condition {
            _ if figure.measure.grade == Grade::Severe => false,
            Indicator::Stunting => nearest.is_none_or(|nearest| *nearest > NEAR_ZERO.0),
            _ => nearest.is_some_and(|nearest| *nearest > NEAR_ZERO.1),
        }
    };
    // A survey that has only zeros, and one that cannot be, was not made.
    let mut surveys: HashMap<_, (bool, bool)> = HashMap::new();
    for figure in figures.iter() {
        let (has_only_zeros, has_a_far_one) = surveys.entry((figure.place, figure.year)).or_insert((true, false));
        *has_only_zeros &= is_doubtful(figure);
        *has_a_far_one |= is_doubtful(figure) && is_far_from_the_rest(figure);
    }
    let stands_for_nothing =
        |figure: &Figure| is_far_from_the_rest(figure) || surveys[&(figure.place, figure.year)] == (true, true);
    figures.retain(|figure| match told(figure) {
        _ if !is_doubtful(figure) => true,
        Some(true) => true,
        None if !stands_for_nothing(figure) => {
            records.notes.count(
                ids::IMPORT_ZEROS_KEPT,
                figure.place,
                usize::from(figure.measure.grade != Grade::Severe),
            );
            true
        }
        _ => {
            records.skip(figure.cell, figure.place, Fate::Zero, ids::IMPORT_ZEROS_SKIPPED);
            false
        }
    });
}
