//! The totals that a model conserves, and how the size of each open population changes.

use serde::{Deserialize, Serialize};

use super::notation::{Equation, Notation, equation, primed};
use crate::language::algebra::{Role, Sum};
use crate::language::typeset::{term_of_a_sum, terms, whole};
use crate::message;
use crate::message::{Message, ids};
use crate::models::Scale;
use crate::solve::Run;
use crate::solve::conserved::Totals;
use crate::solve::jacobian::jacobian;
use crate::table::round_significant;

/// A sum of compartments, and what becomes of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Total {
    /// The sum's value if it is conserved, and otherwise its rate of change.
    pub equation: Equation,
    /// A sentence that says whether the sum is conserved, or tends to a limit.
    pub about: Message,
}

impl Total {
    pub(super) fn all(run: &Run, notation: &mut Notation) -> Vec<Self> {
        let (model, totals, mut all) = (notation.model, Totals::of(run), Vec::new());
        for (weights, sum) in totals.weights.row_iter().zip(&totals.sums) {
            let parts = model.compartments.iter().zip(&weights).filter(|(_, weight)| **weight != 0.0);
            let total: Sum =
                parts.map(|(symbol, &weight)| Sum::from(symbol).scaled(round_significant(weight, 6))).sum();
            let value = terms(&Sum::from(round_significant(*sum, 6)).expression());
            all.push(Self {
                equation: equation(&whole(&total.expression()), value),
                about: message!(ids::MATHS_TOTAL_CONSERVED),
            });
        }
        for group in populations(notation) {
            let is_conserved = group.iter().any(|own| totals.remainders.contains(own));
            if !is_conserved && (group.len() > 1 || model.compartments.len() == 1) {
                let total: Sum = group.iter().map(|&own| Sum::from(&model.compartments[own])).sum();
                let rate: Sum = group.iter().map(|&own| model.rates[own].clone()).sum();
                let equation =
                    equation(&primed(&term_of_a_sum(&total.expression())), notation.terms(&rate.shortened()));
                all.push(Self { equation, about: course(run, notation, &group, &rate) });
            }
        }
        all
    }
}

/// Gives the groups of compartments that flows join.
fn populations(notation: &Notation) -> Vec<Vec<usize>> {
    let mut groups: Vec<_> = (0..notation.model.compartments.len()).map(|own| vec![own]).collect();
    for (from, to, _) in &notation.model.flows {
        let group_of = |own: Option<usize>| groups.iter().position(|group| own.is_some_and(|own| group.contains(&own)));
        if let Some((a, b)) = group_of(from.compartment()).zip(group_of(to.compartment())).filter(|(a, b)| a != b) {
            let joined = groups.remove(a.max(b));
            groups[a.min(b)].extend(joined);
            groups[a.min(b)].sort_unstable();
        }
    }
    groups
}

/// A population with fixed births and one death rate for all, N′ = Λ − μN, tends to Λ/μ and never passes it.
fn course(run: &Run, notation: &Notation, group: &[usize], rate: &Sum) -> Message {
    let model = notation.model;
    let is_fixed = |formula: &Sum, roles: &[Role]| {
        let (used, mut is_fixed) = (model.definitions.used_by(std::iter::once(formula)), true);
        for formula in used.iter().map(|(_, formula)| formula).chain([formula]) {
            formula.each_symbol(&mut |symbol| {
                let is_outside = symbol.role == Role::Compartment && !group.contains(&symbol.index);
                is_fixed &= !(is_outside || roles.contains(&symbol.role));
            });
        }
        is_fixed
    };
    let slopes = notation.jacobian(std::slice::from_ref(rate), &model.compartments).unwrap_or_default().concat();
    let is_linear = !slopes.is_empty()
        && is_fixed(rate, &[Role::Time])
        && !run.model.piecewise().is_some_and(|piecewise| piecewise.jumps_on_the_state())
        && group.iter().all(|&own| slopes[own] == slopes[group[0]] && is_fixed(&slopes[own], &[Role::Compartment]));
    let (rates, numbers) = jacobian(run.model, run.now(), &run.state, &run.parameters_at(run.start));
    let sum = |part: &dyn Fn(usize) -> f64| group.iter().map(|&own| part(own)).sum::<f64>();
    let (deaths, start) = (-sum(&|own| numbers[(own, group[0])]), sum(&|own| run.state[own]));
    // A difference equation with long steps may overshoot.
    let overshoots = run.model.difference_step(&run.parameters).is_some_and(|step| step * deaths > 1.0);
    if !is_linear || deaths <= 1e-12 * numbers.amax() || overshoots {
        return message!(ids::MATHS_TOTAL_OPEN);
    }
    let (scale, limit) = (run.model.spec().scale, start + sum(&|own| rates[own]) / deaths);
    let [start, limit] = [start, limit].map(|value| round_significant(scale.shown_factor() * value, 7));
    let unit = if scale == Scale::Share { "%" } else { "" };
    match start == limit {
        true => message!(ids::MATHS_TOTAL_BALANCED, limit = limit, unit = unit),
        false => message!(ids::MATHS_TOTAL_BOUNDED, start = start, limit = limit, unit = unit),
    }
}
