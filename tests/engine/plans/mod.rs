//! Plans of real programmes, and budgets.

mod budgets;
mod courses;
mod inputs;
mod places;
mod reference;

pub use self::inputs::plannings;

/// This is every programme but food and cash.
const PACKAGE: &str = "lns_poor lns_rest counselling iron mms energy_protein treat_moderate treat_severe";

/// Gives the query that brings some programmes to 90%.
fn at_90(programmes: &str) -> String {
    programmes.split(' ').map(|id| format!("cover.{id}=90")).collect::<Vec<_>>().join("&")
}
