//! A condition's prevalence, from its whole or from its moderate and severe parts.

use crate::data::import::meaning::measure::Grade::{self, Moderate, Severe, Whole, WholeOrModerate};

/// A value for each [`Grade`], in its order.
pub type Values = [Option<f64>; 4];

/// Returns the grades that add up to the whole. It is empty where only a part is known.
pub fn of_the_whole(values: Values, includes_severe: bool) -> &'static [Grade] {
    match values {
        [Some(_), None, None, Some(_)] if !includes_severe => &[Whole, Severe],
        [None, Some(_), None, Some(_)] if !includes_severe => &[WholeOrModerate, Severe],
        [Some(_), ..] => &[Whole],
        [None, Some(_), ..] => &[WholeOrModerate],
        [None, None, Some(_), Some(_)] => &[Moderate, Severe],
        _ => &[],
    }
}

/// Returns a value and its severe part, where it is not clear whether the one includes the other.
pub fn unclear(values: Values) -> Option<(f64, f64)> {
    match values {
        [None, Some(value), _, Some(severe)] => Some((value, severe)),
        [Some(value), None, None, Some(severe)] if severe > value => Some((value, severe)),
        _ => None,
    }
}
