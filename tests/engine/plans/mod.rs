//! Plans of real programmes, and budgets.

mod allocation;
mod budgets;
mod courses;
mod inputs;
mod lives;
mod money;
mod places;
mod reference;

pub use self::inputs::plannings;

/// These are the coverages that a new plan in Indonesia starts from.
const KNOWN: &str = "today.iron=77.9&today.vitamin_a=75.5";

/// This is the made-up place of `tests/reference/programmes.py`.
const ON_TOP_OF_TODAY: &str = "place=X&survey=2024:35:12:3:4:15&population=100000\
    &today.lns_poor=10&cover.lns_poor=40&today.lns_rest=0&cover.lns_rest=30&today.counselling=50&cover.counselling=80\
    &today.food=20&cover.food=50&today.cash=25&cover.cash=35&today.iron=60&cover.iron=90&today.mms=10&cover.mms=70\
    &today.energy_protein=0&cover.energy_protein=60&today.treat_moderate=20&cover.treat_moderate=70\
    &today.treat_severe=40&cover.treat_severe=80";

/// This is every programme but food, cash and vitamin A.
const PACKAGE: &str = "lns_poor lns_rest counselling iron mms energy_protein treat_moderate treat_severe";

/// Gives the query that brings some programmes to 90%.
fn at_90(programmes: &str) -> String {
    programmes.split(' ').map(|id| format!("cover.{id}=90")).collect::<Vec<_>>().join("&")
}
