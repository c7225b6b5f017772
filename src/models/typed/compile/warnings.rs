//! What runs, but is probably not what its author meant.

use super::scope::Scope;
use super::system::System;
use crate::language::position::Remark;
use crate::language::tree::{Kind, Line, Role, Statement};
use crate::message;
use crate::message::ids;
use crate::models::node::Node;
use crate::models::spec::Spec;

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
