//! What a budget pays for first.

use super::frontier::PARTS_OF_A_POINT;
use super::ranges::Ranges;
use super::setting::Setting;
use crate::data::programmes::TREAT_SEVERE;
use crate::message;
use crate::message::{Arg, Result, ids};
use crate::study::Planning;
use crate::table::{round_significant, round_up};

const SHOWN_DIGITS: usize = 3;

/// Gives each place's ranges under a plan's limits.
///
/// Severe wasting that is treated first gets the same coverage in every place.
pub fn ranges_under(settings: &[&Setting], planning: &Planning) -> Result<Vec<Ranges>> {
    let ranges = |planning: &Planning| settings.iter().map(|setting| Ranges::of(setting, planning)).collect();
    let cost = |ranges: &Vec<Ranges>| -> f64 { ranges.iter().zip(settings).map(|(own, of)| own.least_cost(of)).sum() };
    let with_severe_at = |coverage: f64| -> Result<Vec<Ranges>> {
        let mut locked = planning.clone();
        locked.edit(TREAT_SEVERE, |edits| edits.lock = Some(coverage));
        ranges(&locked)
    };
    let budget = planning.budget.unwrap_or(f64::INFINITY);
    if planning.severe_first {
        let (today, edits) = (planning.today(TREAT_SEVERE), planning.of(TREAT_SEVERE));
        let wanted = edits.lock.or(edits.most).unwrap_or(planning.most);
        let (without, with) = (cost(&with_severe_at(today)?), cost(&with_severe_at(wanted)?));
        let rise = (wanted - today) * (budget - without) / (with - without);
        let covered = ((today + rise) * PARTS_OF_A_POINT).floor() / PARTS_OF_A_POINT;
        with_severe_at(if with <= budget { wanted } else { covered.max(today).min(wanted) })
    } else {
        ranges(planning)
    }
}

/// Checks that a plan's budget, if it has one, covers the least that its locks can cost.
pub fn check_covered(planning: &Planning, locked: f64) -> Result<()> {
    let Some(budget) = planning.budget.filter(|budget| *budget < locked) else { return Ok(()) };
    // The sums are in the user's own currency, as the budget was typed.
    let (symbol, rate) = planning.currency.as_ref().map_or(("US$", 1.0), |own| (own.symbol.as_str(), own.rate));
    let (budget, cost) = (in_words(budget * rate, 9), in_words(round_up(locked * rate, SHOWN_DIGITS), SHOWN_DIGITS));
    Err(message!(ids::BUDGET_UNDER_LOCKS, symbol = symbol, budget = budget, cost = cost))
}

fn in_words(sum: f64, digits: usize) -> Arg {
    let power = [12, 9, 6].into_iter().find(|power| sum >= 10_f64.powi(*power));
    let number = round_significant(sum / 10_f64.powi(power.unwrap_or(0)), digits);
    power.map_or(number.into(), |power| message!(format!("amount-{power}"), number = number).into())
}

/// Gives the plan with the other choice about treating severe wasting first.
pub fn with_the_other_choice(planning: &Planning) -> Planning {
    let mut other = planning.clone();
    other.set_severe_first(!planning.severe_first);
    other
}
