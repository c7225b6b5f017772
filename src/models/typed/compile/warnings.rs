//! What runs, but is probably not what its author meant.

use super::graph::{Graph, Level};
use super::scope::Scope;
use super::switches::{self, Probe};
use super::system::System;
use super::timeline::Timeline;
use crate::language::position::Remark;
use crate::language::tree::{Kind, Line, Role, Statement};
use crate::message::ids;
use crate::models::node::Node;
use crate::models::spec::{Clock, Spec};
use crate::table::round_significant;
use crate::{limits, message};

pub fn of(scope: &Scope, lines: &[Line], system: &System, spec: &Spec) -> Vec<Remark> {
    let mut warnings = Vec::new();
    let roots: Vec<_> = system.roots().into_iter().chain(system.threshold.as_ref().map(|(id, _)| *id)).collect();
    let used = scope.graph.parameters_of(&roots);
    let is_a_price = |name: &str| {
        lines.iter().any(|line| match &line.statement {
            Statement::Control(control) => control.cost.to_string() == name,
            Statement::Harm(_, weight) => weight.as_ref().is_some_and(|weight| weight.to_string() == name),
            _ => false,
        })
    };
    for (index, name) in scope.names.of_kind(Kind::Parameter).map(|of| &of.name).enumerate() {
        if !used.contains(&index) && !is_a_price(&name.text) {
            warnings.push(name.span.remark(message!(ids::TEXT_UNUSED_PARAMETER, name = name.text.as_str())));
        }
    }
    for (index, name) in scope.names.of_kind(Kind::Compartment).map(|of| &of.name).enumerate() {
        let has_flows = system.dynamics.flows.iter().any(|flow| [flow.from, flow.to].contains(&Node::In(index)));
        if !has_flows && system.dynamics.equations[index].is_empty() {
            warnings.push(name.span.remark(message!(ids::TEXT_NO_FLOWS, name = name.text.as_str())));
        }
    }
    for line in lines {
        let id = match line.statement {
            Statement::Names(Role::Infected, _) if !spec.has_threshold() => ids::TEXT_NO_INFECTIONS,
            Statement::Control(_) if spec.control_problem().is_none() => ids::TEXT_CONTROL_NEEDS_HARM,
            Statement::Harm(..) if spec.control_problem().is_none() => ids::TEXT_HARM_NEEDS_CONTROL,
            _ => continue,
        };
        warnings.push(line.span.remark(message!(id)));
    }
    warnings
}

/// Finds the switches that never turn, but would if `t` were the time on the chart.
pub fn of_switches(graph: &Graph, system: &System, spec: &Spec) -> Vec<Remark> {
    let ((start, state), until) = (spec.presets[0].start, spec.presets[0].until);
    if start == 0.0 {
        return Vec::new();
    }
    let (mut graph, parameters) = (graph.clone(), spec.parameters.iter().map(|of| of.value).collect::<Vec<_>>());
    let probe = Probe { state, parameters: &parameters };
    let (id, on_the_chart) = match spec.clock {
        Clock::CalendarYears => {
            (ids::TEXT_YEAR_FOR_TIME, (f64::from(*limits::YEARS.start()), start + spec.clock.horizon()))
        }
        _ => (ids::TEXT_CLOCK_FOR_TIME, (start, until)),
    };
    let mut warnings: Vec<Remark> = Vec::new();
    for switch in switches::of(&mut graph, &system.dynamics.rates, &system.output_ids(), &probe) {
        if switch.level != Level::Time {
            continue;
        }
        let timeline = Timeline::of(&graph, switch.gauge);
        let first_change = |(from, to)| timeline.changes(from, to, &|index, _| parameters[index], 1).pop();
        let is_named = warnings.iter().any(|warning| warning.span.start == switch.span.start);
        if let (None, Some(time), false) = (first_change((0.0, until - start)), first_change(on_the_chart), is_named) {
            let (time, elapsed) = (round_significant(time, 9), round_significant(time - start, 6));
            warnings.push(switch.span.remark(message!(id, start = start, time = time, elapsed = elapsed)));
        }
    }
    warnings
}
