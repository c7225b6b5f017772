//! A typed model's `Spec`: what its text says, and what a user would expect where it is silent.

use super::contagion::new_infections;
use super::graph::Level;
use super::lasting::lasting;
use super::questions::{control_problem, named_flows, scenarios};
use super::scope::Scope;
use super::settings::{self, Timing, listed, only};
use super::switches::is_a_switch;
use super::system::System;
use crate::language::greek::symbol;
use crate::language::position::Remark;
use crate::language::tree::{Kind, Line, Role, Statement};
use crate::message::ids;
use crate::models::node::Node;
use crate::models::parameter::{Parameter, Push, Unit};
use crate::models::spec::{Compartment, Contagion, ControlProblem, Effect, Preset, Spec, TYPED, Threshold};
use crate::{limits, message};

/// A text that names no charts gets this many.
const USUAL_CHARTS: usize = 4;
/// This many sliders stand beside the first chart. The others are one step further in.
const FIRST_SLIDERS: usize = 8;

pub struct Specifier<'a, 'b> {
    pub scope: &'a mut Scope<'b>,
    pub lines: &'a [Line],
    pub system: &'a System,
}

impl Specifier<'_, '_> {
    pub fn spec(&mut self, mut parameters: Vec<Parameter>, timing: &Timing) -> Result<Spec, Remark> {
        let names = self.scope.names.of_kind(Kind::Compartment).map(|of| lasting(&of.name.text));
        // The page lays the diagram out from the flows, so a compartment needs no cell of its own.
        let compartments: Vec<_> =
            names.enumerate().map(|(row, name)| Compartment::at(name, 0.0, row as f64)).collect();
        let contagion = self.contagion(&compartments)?;
        let infections = contagion.as_ref().map_or(&[][..], |contagion| contagion.new_cases);
        let steering = control_problem(self.scope, self.lines, &self.system.dynamics.flows, infections)?;
        let outputs: Vec<_> = self.system.outputs.iter().map(|(name, _)| lasting(name)).collect();
        let charted = self.charted(&outputs)?;
        self.give_parts(&mut parameters, steering.as_ref(), charted[0])?;
        Ok(Spec {
            id: TYPED,
            clock: timing.clock,
            scale: settings::scale(self.lines),
            presets: vec![self.preset(&parameters, timing)?].leak(),
            scenarios: scenarios(self.scope, self.lines)?.leak(),
            threshold: self.threshold(&parameters, contagion)?,
            compartments: compartments.leak(),
            parameters: parameters.leak(),
            outputs: outputs.leak(),
            charted: charted.leak(),
            steering,
            surveys: None,
        })
    }

    fn listed(&self, role: Role) -> Result<Option<Vec<&'static str>>, Remark> {
        listed(self.scope, self.lines, role)
    }

    /// The named outputs come first, and then the infected.
    fn charted(&self, outputs: &[&'static str]) -> Result<Vec<&'static str>, Remark> {
        if let Some(named) = self.listed(Role::Chart)? {
            return Ok(named);
        }
        let infected = self.listed(Role::Infected)?.unwrap_or_default();
        let is_named = |name: &str| self.scope.names.get(name).is_some_and(|of| of.kind == Kind::Output);
        let mut charted = outputs.to_vec();
        charted.sort_by_key(|name| (!is_named(name), !infected.contains(name)));
        charted.truncate(USUAL_CHARTS);
        Ok(charted)
    }

    fn give_parts(
        &self,
        parameters: &mut [Parameter],
        problem: Option<&ControlProblem>,
        chart: &'static str,
    ) -> Result<(), Remark> {
        let (graph, system) = (&self.scope.graph, self.system);
        let (used, in_rates) = (graph.parameters_of(&system.roots()), graph.parameters_of(&system.dynamics.rates));
        let (varied, raised, lowered) =
            (self.listed(Role::Vary)?, self.listed(Role::Raise)?, self.listed(Role::Lower)?);
        let is_in = |list: &Option<Vec<&str>>, name: &str| list.iter().flatten().any(|own| *own == name);
        let controls = problem.map_or(&[][..], |problem| problem.controls);
        let weights = problem.iter().flat_map(|problem| problem.burdens).map(|(_, weight)| *weight);
        let prices: Vec<_> = controls.iter().map(|control| control.cost).chain(weights).collect();
        let dates = self.dates(parameters);
        for (index, parameter) in parameters.iter_mut().enumerate() {
            let name = parameter.name;
            if prices.contains(&name) && !used.contains(&index) {
                parameter.unit = Unit::Cost;
                continue;
            }
            // A part of zero is no range to vary, and neither is a part of a date.
            let has_a_size = parameter.value != 0.0 && !dates.contains(&index);
            parameter.varied = if varied.is_some() { is_in(&varied, name) } else { has_a_size };
            parameter.lever = [(&raised, Push::Up), (&lowered, Push::Down)]
                .into_iter()
                .find(|(list, _)| is_in(list, name))
                .map(|(_, push)| push);
            let mut effects = controls.iter().flat_map(|control| control.effects);
            if effects.any(|(own, effect)| *own == name && matches!(effect, Effect::Is)) {
                parameter.slider = (parameter.limits.0.max(0.0), parameter.limits.1.min(1.0).max(parameter.value));
            }
        }
        let mut movable: Vec<_> = parameters.iter_mut().enumerate().filter(|(index, _)| used.contains(index)).collect();
        movable.sort_by_key(|(index, parameter)| {
            (parameter.lever.is_none(), !parameter.varied, !in_rates.contains(index))
        });
        for (_, parameter) in movable.into_iter().take(FIRST_SLIDERS) {
            parameter.shown_with = Some(chart);
        }
        Ok(())
    }

    /// Gives the parameters that are the calendar year of a switch.
    fn dates(&self, parameters: &[Parameter]) -> Vec<usize> {
        let graph = &self.scope.graph;
        let in_time = graph.nodes.iter().filter(|node| node.level == Level::Time && self.scope.year_used.is_some());
        let mut dates = graph.parameters_of(
            &in_time
                .filter(|node| is_a_switch(node.operation))
                .flat_map(|node| node.operation.operands())
                .collect::<Vec<_>>(),
        );
        dates.retain(|&index| limits::YEARS.contains(&(parameters[index].value as i32)));
        dates
    }

    fn preset(&mut self, parameters: &[Parameter], timing: &Timing) -> Result<Preset, Remark> {
        let (graph, starts) = (&self.scope.graph, &self.system.starts);
        let given: Vec<_> = parameters.iter().map(|parameter| parameter.value).collect();
        let values = graph.values(0.0, &vec![0.0; starts.len()], &given);
        if let Some(failure) = graph.first_failure(starts, &values) {
            return Err(failure);
        }
        let state: Vec<_> = starts.iter().map(|&start| values[start]).collect();
        for (declaration, &value) in self.scope.names.of_kind(Kind::Compartment).zip(&state) {
            limits::within(&declaration.name.text, value, (-limits::POPULATION / 100.0, limits::POPULATION / 100.0))
                .map_err(|cause| declaration.name.span.remark(cause))?;
        }
        let past = self.earlier(&state, timing)?;
        Ok(Preset { name: TYPED, values: &[], start: (timing.start, state.leak()), past, until: timing.until })
    }

    /// A compartment that it leaves out has its starting value.
    fn earlier(&mut self, start: &[f64], timing: &Timing) -> Result<Option<(f64, &'static [f64])>, Remark> {
        let found = only(self.lines, "earlier", |statement| match statement {
            Statement::Earlier(time, values) => Some((time, values)),
            _ => None,
        });
        let Some((span, (time, values))) = found? else { return Ok(None) };
        let (time, mut state) = (self.scope.number(time)?, start.to_vec());
        if !((timing.start - timing.clock.horizon()).max(0.0)..timing.start).contains(&time) {
            return Err(span.remark(message!(ids::TEXT_NOT_EARLIER, start = timing.start)));
        }
        for (name, value) in values {
            state[self.scope.names.index(name, Kind::Compartment)?] = self.scope.number(value)?;
        }
        Ok(Some((time, state.leak())))
    }

    fn contagion(&self, compartments: &[Compartment]) -> Result<Option<Contagion>, Remark> {
        let names = self.listed(Role::Infected)?.unwrap_or_default();
        let infected: Vec<_> =
            (0..compartments.len()).filter(|&at| names.contains(&compartments[at].name)).map(Node::In).collect();
        let flows = &self.system.dynamics.flows;
        let mut new_cases = new_infections(&self.scope.graph, flows, &infected);
        for line in self.lines {
            if let Statement::New(named) = &line.statement {
                new_cases.extend(named_flows(self.scope, flows, named, line)?);
            }
        }
        let is_contagious = !infected.is_empty() && !new_cases.is_empty();
        Ok(is_contagious.then(|| Contagion { infected: infected.leak(), new_cases: new_cases.leak() }))
    }

    /// A formula of the user's own takes the place of R₀.
    fn threshold(&self, parameters: &[Parameter], contagion: Option<Contagion>) -> Result<Threshold, Remark> {
        let (named, own) = (self.listed(Role::VaryForThreshold)?, self.scope.names.of_kind(Kind::Threshold).next());
        let (symbol, roots, contagion) = match (own.zip(self.system.threshold.as_ref()), contagion) {
            (Some((own, (id, _))), _) => (lasting(&symbol(&own.name.text)), vec![*id], None),
            (None, Some(contagion)) => {
                ("R_0", [&self.system.dynamics.rates[..], &self.system.starts].concat(), Some(contagion))
            }
            (None, None) => return Ok(Threshold::NONE),
        };
        let used = self.scope.graph.parameters_of(&roots).into_iter().map(|index| &parameters[index]);
        let factors = named.unwrap_or_else(|| used.filter(|of| of.value != 0.0).map(|of| of.name).collect());
        let others = parameters.iter().map(|of| of.name).filter(|name| !factors.contains(name));
        let mut axes =
            factors.iter().copied().filter(|name| parameters.iter().any(|of| of.name == *name)).chain(others);
        let maps = Vec::from_iter(axes.next().zip(axes.next()));
        Ok(Threshold { symbol, factors: factors.leak(), maps: maps.leak(), contagion, prcc_range: None })
    }
}
