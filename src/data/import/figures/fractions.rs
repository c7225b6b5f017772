//! Whether figures under 1 are fractions or percentages.

use super::figure::{Figure, Percent};
use crate::data::import::outcome::{Doubt, Import};
use crate::data::survey::Indicator;
use crate::message;
use crate::message::ids;

/// Stunting under 1% is all but unknown, so such figures may be fractions. Other conditions can be that rare.
pub fn settle(figures: &mut [Figure], sheet: &str, are_fractions: Option<bool>, import: &mut Import) {
    let largest = |condition| {
        let own =
            figures.iter().filter(|figure| figure.percent != Percent::Certain && figure.measure.condition == condition);
        own.map(|figure| figure.value).reduce(f64::max)
    };
    let is_small = |condition: &Indicator| largest(*condition).is_some_and(|value| value > 0.0 && value <= 1.0);
    let small: Vec<_> = Indicator::ALL.into_iter().filter(is_small).collect();
    let are_all_small = figures.iter().all(|figure| figure.value <= 1.0 && figure.percent == Percent::Assumed);
    match (are_fractions, small.first()) {
        (Some(true), _) => {
            let is_a_fraction =
                |figure: &&mut Figure| figure.percent != Percent::Certain && small.contains(&figure.measure.condition);
            figures.iter_mut().filter(is_a_fraction).for_each(|figure| figure.value *= 100.0);
        }
        (None, Some(&first)) if first == Indicator::Stunting || are_all_small => {
            let value = largest(first).unwrap_or(0.0);
            import.doubt(
                Doubt::Fractions,
                message!(ids::IMPORT_FRACTIONS, sheet = sheet, indicator = first.term(), value = value),
            );
        }
        _ => {}
    }
}
