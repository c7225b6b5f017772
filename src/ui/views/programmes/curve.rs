//! What each further sum buys, from nothing to everything.

use super::answer::{headcount, indicator, with_its_base};
use super::verdicts::{changes, with_its_limits};
use crate::analysis::programmes::{Alternative, Budget, weighed_aims};
use crate::data::Indicator;
use crate::message::ids;
use crate::row;
use crate::study::Study;
use crate::table::Table;
use crate::text::amounts::POWERS;
use crate::ui::chart::{ACCENT, Axis, Chart, Dash, INK, MUTED, Mark, Shape, Symbol};
use crate::ui::widgets::Sheet;
use crate::ui::words::points;

fn gain_label(budget: &Budget, study: &Study) -> String {
    let mix = with_its_limits(t!(ids::BUDGET_NAME), &study.planning);
    match budget.weight {
        _ if budget.aims_at_lives => t!(ids::BUDGET_CURVE_LIVES, mix = mix),
        0.0 => t!(ids::BUDGET_CURVE_ABOUT, output = indicator(Indicator::Stunting), mix = mix),
        1.0 => t!(ids::BUDGET_CURVE_ABOUT, output = indicator(Indicator::Wasting), mix = mix),
        _ => t!(ids::BUDGET_CURVE_WEIGHTED, mix = mix),
    }
}

pub fn chart(budget: &Budget, study: &Study) -> Option<Chart> {
    let (currency, &(most, highest)) =
        (study.planning.shown_currency(), budget.curve.last().filter(|_| budget.steps.len() > 1)?);
    // The axis counts in the largest number word that the whole range has ten of.
    let power = POWERS.into_iter().find(|power| most * currency.rate >= 10_f64.powi(power + 1));
    let unit = power.map_or(String::new(), |power| t!(format!("amount-{power}"), number = ""));
    let place = |&(dollars, gain): &(f64, f64)| (dollars * currency.rate / 10_f64.powi(power.unwrap_or(0)), gain);
    let own = (budget.plan.total.cost, if study.planning.cautious { budget.cautious_gain } else { budget.gain });
    let marks = vec![
        Mark::line(t!(ids::BUDGET_CURVE_CENTRAL), ACCENT, budget.curve.iter().map(place)),
        Mark::new(
            Shape::Line(Dash::Dashed, 2.0),
            t!(ids::BUDGET_CURVE_CAUTIOUS),
            MUTED,
            budget.cautious_curve.iter().map(place),
        ),
        Mark::dots(t!(ids::BUDGET_CURVE_OWN), INK, Symbol::Circle, [place(&own)]),
    ];
    let x = Axis {
        range: Some((0.0, 1.03 * place(&(most.max(own.0), 0.0)).0)),
        ..Axis::titled(t!(ids::BUDGET_CURVE_AXIS, unit = format!("{}{unit}", currency.symbol)))
    };
    let y = Axis { range: Some((0.0, 1.1 * highest)), ..Axis::default() };
    let chart = Chart::new("budget-curve", t!(ids::BUDGET_CURVE));
    Some(Chart { subtitle: with_its_base(budget.plan.is_counted, gain_label(budget, study)), x, y, marks, ..chart })
}

pub fn table(budget: &Budget) -> Table {
    let curves = [("central", &budget.curve), ("cautious", &budget.cautious_curve)];
    let rows =
        curves.into_iter().flat_map(|(name, curve)| curve.iter().map(move |&(cost, gain)| row![name, cost, gain]));
    let columns = if budget.aims_at_lives { &["evidence", "cost", "lives"] } else { &["evidence", "cost", "points"] };
    Table { columns, rows: rows.collect() }
}

/// Lists the purchases in order, the best buy first.
pub fn steps(budget: &Budget, study: &Study) -> Sheet {
    let row = |pair: &[Alternative]| {
        let (from, to) = (&pair[0], &pair[1]);
        let gained = if study.planning.cautious { to.cautious_gain - from.cautious_gain } else { to.gain - from.gain };
        let lives = to.lives.zip(from.lives).map(|(to, from)| headcount(to - from));
        let gained = if budget.aims_at_lives { to.points - from.points } else { gained };
        let row =
            [changes(&from.coverage, &to.coverage, study), study.planning.money(to.cost - from.cost), points(gained)];
        row.into_iter().chain(lives).collect()
    };
    let of_a_count = |id: &str| with_its_base(budget.plan.is_counted, t!(id));
    let gain =
        if weighed_aims(budget.weight).len() > 1 { ids::BUDGET_STEPS_WEIGHTED } else { ids::COLUMN_FURTHER_POINTS };
    let head = [t!(ids::COLUMN_PURCHASE), of_a_count(ids::COLUMN_FURTHER_COST), t!(gain)];
    let lives = budget.plan.deaths.map(|_| of_a_count(ids::COLUMN_FURTHER_LIVES));
    Sheet { head: head.into_iter().chain(lives).collect(), rows: budget.steps.windows(2).map(row).collect() }
}
