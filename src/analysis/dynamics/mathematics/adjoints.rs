//! Pontryagin's conditions for a model's optimal control, as formulas.

use super::notation::{Equation, Notation, equation, primed, too_long};
use crate::language::algebra::{Role, Sum, Symbol};
use crate::language::typeset::name;
use crate::message::Result;
use crate::models::{ControlProblem, Effect};
use crate::solve::Run;

pub(super) struct Conditions {
    pub adjoints: Vec<Symbol>,
    pub controls: Vec<Symbol>,
    pub hamiltonian: Sum,
    /// Each adjoint's rate of change is −∂H/∂x.
    pub adjoint_rates: Vec<Sum>,
    /// Each control has the effort at which ∂H/∂u is zero. A formula that is not linear in it has it on both sides.
    pub efforts: Vec<Sum>,
}

/// Gives none for a model without controls, or for a difference equation.
pub(super) fn conditions(run: &Run, notation: &mut Notation) -> Result<Vec<Equation>> {
    let is_continuous = run.model.difference_step(&run.parameters).is_none();
    let Some(problem) = run.model.spec().control_problem().filter(|_| is_continuous) else { return Ok(Vec::new()) };
    let Conditions { adjoints, controls, hamiltonian, adjoint_rates, efforts } =
        Conditions::of(run, problem, notation)?;
    let mut equations = vec![equation("<mi>H</mi>", notation.terms(&hamiltonian))];
    for (adjoint, rate) in adjoints.iter().zip(&adjoint_rates) {
        equations.push(equation(&primed(&name(&adjoint.name)), notation.terms(rate)));
    }
    for (control, effort) in controls.iter().zip(&efforts) {
        equations.push(equation(&name(&control.name), notation.terms(effort)));
    }
    Ok(equations)
}

impl Conditions {
    pub(super) fn of(run: &Run, problem: &ControlProblem, notation: &Notation) -> Result<Self> {
        let (spec, model) = (run.model.spec(), notation.model);
        let parameter = |name: &str| spec.parameter(name).map(|index| &model.parameters[index]);
        let (mut controls, mut effects) = (Vec::new(), Vec::new());
        for (at, control) in problem.controls.iter().enumerate() {
            let itself = control.effects.iter().find(|(_, effect)| matches!(effect, Effect::Is));
            let symbol = match itself {
                Some((name, _)) => parameter(name)?.clone(),
                None => notation.new_symbol(Role::Control, at, ['u', 'U', 'υ'], &(at + 1).to_string()),
            };
            for &(name, effect) in control.effects {
                effects.push((parameter(name)?, effect, Sum::from(&symbol)));
            }
            controls.push(symbol);
        }
        let controlled = |symbol: &Symbol| {
            let own = || effects.iter().filter(|(parameter, ..)| *parameter == symbol);
            let is_an_effort = own().any(|(_, effect, _)| matches!(effect, Effect::Is));
            let factor = |(_, effect, effort): &(_, Effect, Sum)| match effect {
                Effect::Is => effort.clone(),
                Effect::Changes(change) => Sum::from(1.0).plus(effort.scaled(*change)),
            };
            let base = if is_an_effort { Sum::from(1.0) } else { symbol.into() };
            own().next().map(|_| own().map(factor).fold(base, |product, factor| product.times(&factor)))
        };
        let mut harm = Sum::default();
        for &(output, weight) in problem.burdens {
            let weight = Sum::from(parameter(weight)?).scaled(spec.scale.shown_factor());
            harm = harm.plus(weight.times(&model.outputs[spec.output(output)?]));
        }
        let formulas =
            model.definitions.substituted(&[&model.rates[..], &[harm]].concat(), &controlled).ok_or_else(too_long)?;

        // The adjoints are numbered, since a subscript cannot hold another.
        let adjoint = |at: usize| notation.new_symbol(Role::Adjoint, at, ['λ', 'ψ', 'χ'], &(at + 1).to_string());
        let adjoints: Vec<_> = (0..model.rates.len()).map(adjoint).collect();
        let weighed = |parts: &[Sum]| -> Sum {
            let by_adjoint = parts.iter().zip(&adjoints).map(|(part, adjoint)| part.times(&adjoint.into()));
            [parts[adjoints.len()].clone()].into_iter().chain(by_adjoint).sum()
        };
        let descent = |variable: &Symbol| {
            model
                .definitions
                .derivatives(&formulas, variable)
                .map(|slopes| weighed(&slopes).scaled(-1.0))
                .ok_or_else(too_long)
        };
        let (mut hamiltonian, mut efforts) = (weighed(&formulas), Vec::new());
        for (control, symbol) in problem.controls.iter().zip(&controls) {
            let cost = Sum::from(parameter(control.cost)?);
            hamiltonian =
                hamiltonian.plus(cost.times(&Sum::from(symbol).to_the(2.0)).times(&Sum::from(2.0).to_the(-1.0)));
            efforts.push(descent(symbol)?.0.into_iter().map(|term| Sum::from(term).times(&cost.to_the(-1.0))).sum());
        }
        let adjoint_rates = model.compartments.iter().map(descent).collect::<Result<_>>()?;
        Ok(Self { adjoints, controls, hamiltonian, adjoint_rates, efforts })
    }
}
