//! What a text asks of its model: its scenarios, and its optimal control.

use super::flows::{self, Flow};
use super::lasting::lasting;
use super::scope::Scope;
use super::settings::of_kind;
use crate::language::position::Remark;
use crate::language::tree::{self, Ends, Expression, Kind, Line, Name, Statement};
use crate::message::ids;
use crate::models::node::Node;
use crate::models::spec::{Control, ControlProblem, Effect};
use crate::{limits, message};

/// A study calls its unchanged scenario this, and an optimal control has the other two as strategies.
const TAKEN: [&str; 3] = ["baseline", "none", "both"];
const CHANGE_PERCENT: (f64, f64) = (-100.0, 100_000.0);

pub type Scenario = (&'static str, &'static [(&'static str, f64)]);

/// Gives the name of one more scenario or control, where there is room for it beside the `others`.
fn new_name(
    name: &Name,
    others: &[&str],
    (keyword, limit): (&str, usize),
    taken: &[&str],
) -> Result<&'static str, Remark> {
    if others.contains(&name.text.as_str()) || taken.contains(&name.text.as_str()) {
        return Err(name.span.remark(message!(ids::TEXT_NAME_TAKEN, name = name.text.as_str(), keyword = keyword)));
    }
    if others.len() == limit {
        return Err(name.span.remark(message!(ids::TEXT_TOO_MANY, keyword = keyword, limit = limit)));
    }
    Ok(lasting(&name.text))
}

fn change(name: &Name, percent: f64) -> Result<f64, Remark> {
    limits::within(&format!("{name} (%)"), percent, CHANGE_PERCENT).map_err(|cause| name.span.remark(cause))?;
    Ok(percent / 100.0)
}

pub fn scenarios(scope: &Scope, lines: &[Line]) -> Result<Vec<Scenario>, Remark> {
    let mut all: Vec<Scenario> = Vec::new();
    for line in lines {
        let Statement::Scenario(tree::Scenario { name, changes, .. }) = &line.statement else { continue };
        let others: Vec<_> = all.iter().map(|(name, _)| *name).collect();
        let own = new_name(name, &others, ("scenario", limits::SCENARIOS), &TAKEN[..1])?;
        limits::at_most("scenario", changes.len(), limits::SCENARIO_LEVERS).map_err(|cause| name.span.remark(cause))?;
        let lever =
            |(name, percent): &(Name, f64)| Ok((of_kind(scope, name, &[Kind::Parameter])?, change(name, *percent)?));
        all.push((own, changes.iter().map(lever).collect::<Result<Vec<_>, _>>()?.leak()));
    }
    Ok(all)
}

/// Gives the ends of flows that a list names, each of which the model must have.
pub fn named_flows(scope: &Scope, all: &[Flow], named: &[Ends], line: &Line) -> Result<Vec<(Node, Node)>, Remark> {
    let find = |written: &Ends| {
        let ends = flows::ends(scope, written)?;
        let span = written.from.as_ref().or(written.to.as_ref()).map_or(line.span, |name| name.span);
        let found = all.iter().map(|flow| (flow.from, flow.to)).find(|own| *own == ends);
        found.ok_or_else(|| span.remark(message!(ids::TEXT_NO_SUCH_FLOW, flow = written.to_string())))
    };
    named.iter().map(find).collect()
}

/// Unless the text names its cases, they are the new infections, or else whoever enters a harmful compartment.
pub fn control_problem(
    scope: &Scope,
    lines: &[Line],
    flows: &[Flow],
    infections: &[(Node, Node)],
) -> Result<Option<ControlProblem>, Remark> {
    let (mut controls, mut burdens, mut cases, mut harmful) =
        (Vec::<Control>::new(), Vec::new(), Vec::new(), Vec::new());
    for line in lines {
        match &line.statement {
            Statement::Control(written) => controls.push(control(scope, written, &controls)?),
            Statement::Harm(output, Some(weight)) => {
                burdens.push((of_kind(scope, output, &[Kind::Output, Kind::Compartment])?, price(weight)));
                harmful.extend(scope.names.index(output, Kind::Compartment).map(Node::In));
            }
            Statement::Cases(named) => cases.extend(named_flows(scope, flows, named, line)?),
            _ => {}
        }
    }
    if controls.is_empty() || burdens.is_empty() {
        return Ok(None);
    }
    if cases.is_empty() {
        cases = infections.to_vec();
    }
    if cases.is_empty() {
        let entering = flows.iter().filter(|flow| harmful.contains(&flow.to) && !harmful.contains(&flow.from));
        cases = entering.map(|flow| (flow.from, flow.to)).collect();
    }
    Ok(Some(ControlProblem { burdens: burdens.leak(), controls: controls.leak(), cases: cases.leak() }))
}

fn control(scope: &Scope, written: &tree::Control, others: &[Control]) -> Result<Control, Remark> {
    let others: Vec<_> = others.iter().map(|control| control.name).collect();
    let effect = |(name, percent): &(Name, Option<f64>)| {
        let effect = percent.map_or(Ok(Effect::Is), |percent| change(name, percent).map(Effect::Changes))?;
        Ok((of_kind(scope, name, &[Kind::Parameter])?, effect))
    };
    Ok(Control {
        name: new_name(&written.name, &others, ("control", limits::CONTROLS), &TAKEN[1..])?,
        cost: price(&written.cost),
        effects: written.effects.iter().map(effect).collect::<Result<Vec<_>, _>>()?.leak(),
    })
}

/// Every price is a parameter's name by now.
fn price(price: &Expression) -> &'static str {
    lasting(&price.to_string())
}
