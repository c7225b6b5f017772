//! A text's flows and equations, and from them each compartment's rate of change.

use super::graph::Id;
use super::inferred;
use super::monomials::{Monomial, expand};
use super::scope::Scope;
use crate::language::position::{Remark, Span};
use crate::language::tree::{Ends, Expression, Kind, Line, Statement};
use crate::language::typeset;
use crate::message::ids;
use crate::models::node::Node;
use crate::{limits, message};

pub struct Flow {
    pub from: Node,
    pub to: Node,
    pub rate: Id,
    /// This is its MathML. A flow that was inferred from equations has none.
    pub formula: String,
    pub(super) monomials: Vec<Monomial>,
}

pub struct Dynamics {
    pub flows: Vec<Flow>,
    pub rates: Vec<Id>,
    /// These are the terms of each compartment's own equation, as MathML. One that has only flows has none.
    pub equations: Vec<Vec<String>>,
}

struct Equation<'a> {
    span: Span,
    rate: &'a Expression,
    /// These are the terms that no written flow accounts for.
    unexplained: Vec<Monomial>,
}

pub fn ends(scope: &Scope, Ends { from, to }: &Ends) -> Result<(Node, Node), Remark> {
    let node = |name: &Option<_>| {
        name.as_ref().map_or(Ok(Node::Outside), |name| scope.names.index(name, Kind::Compartment).map(Node::In))
    };
    Ok((node(from)?, node(to)?))
}

impl Dynamics {
    pub fn of(scope: &mut Scope, lines: &[Line]) -> Result<Self, Vec<Remark>> {
        let compartments = scope.names.of_kind(Kind::Compartment).count();
        let mut equations: Vec<_> = (0..compartments).map(|_| None).collect();
        let (mut flows, mut mistakes) = (Vec::new(), Vec::new());
        for line in lines {
            mistakes.extend(add_equation(scope, line, &mut equations).err());
        }
        for line in lines {
            mistakes.extend(add_flow(scope, line, &mut equations, &mut flows).err());
        }
        if !mistakes.is_empty() {
            return Err(mistakes);
        }

        let mut rates = Vec::new();
        for (compartment, equation) in equations.iter().enumerate() {
            let own = flows.iter().filter(|flow| [flow.from, flow.to].contains(&Node::In(compartment)));
            let terms: Vec<_> = own.map(|flow| (flow.from == Node::In(compartment), flow.rate)).collect();
            rates.push(match equation {
                Some(equation) => scope.lower(equation.rate).map_err(|mistake| vec![mistake])?,
                None => scope.graph.sum(&terms),
            });
        }
        let typeset =
            equations.iter().map(|of| of.as_ref().map(|of| typeset::terms(of.rate)).unwrap_or_default()).collect();
        let unexplained = equations.into_iter().enumerate().filter_map(|(at, of)| Some((at, of?.unexplained)));
        for (from, to, monomials) in inferred::flows(unexplained.collect()) {
            let rate = Monomial::total(&monomials, &mut scope.graph);
            flows.push(Flow { from, to, rate, formula: String::new(), monomials });
        }
        Ok(Self { flows, rates, equations: typeset })
    }
}

fn add_equation<'a>(scope: &mut Scope, line: &'a Line, equations: &mut [Option<Equation<'a>>]) -> Result<(), Remark> {
    let Statement::Equation(name, rate) = &line.statement else { return Ok(()) };
    let compartment = scope.names.index(name, Kind::Compartment)?;
    if equations[compartment].is_some() {
        return Err(name.span.remark(message!(ids::TEXT_TWO_EQUATIONS, name = name.text.as_str())));
    }
    scope.lower(rate)?;
    equations[compartment] = Some(Equation { span: name.span, rate, unexplained: expand(scope, rate)? });
    if equations.iter().flatten().map(|equation| equation.unexplained.len()).sum::<usize>() > limits::TERMS {
        return Err(name.span.remark(message!(ids::TEXT_TOO_MANY_TERMS, limit = limits::TERMS)));
    }
    Ok(())
}

fn add_flow(
    scope: &mut Scope,
    line: &Line,
    equations: &mut [Option<Equation>],
    flows: &mut Vec<Flow>,
) -> Result<(), Remark> {
    let Statement::Flow(written, rate) = &line.statement else { return Ok(()) };
    let (from, to) = ends(scope, written)?;
    if from == to {
        return Err(line.span.remark(message!(ids::TEXT_FLOW_TO_ITSELF)));
    }
    let flow = Flow {
        from,
        to,
        rate: scope.lower(rate)?,
        formula: typeset::term_of_a_sum(rate),
        monomials: expand(scope, rate)?,
    };
    // An equation stands in for its compartment's flows, so a flow that it lacks would be lost without a word.
    for (end, name) in [(from, &written.from), (to, &written.to)] {
        let Some((equation, name)) = end.compartment().and_then(|at| equations[at].as_mut()).zip(name.as_ref()) else {
            continue;
        };
        let mut signed =
            flow.monomials.iter().map(|monomial| if end == from { monomial.negated() } else { monomial.clone() });
        if !signed.all(|monomial| inferred::remove(&mut equation.unexplained, &monomial)) {
            let cause = message!(ids::TEXT_EQUATION_LACKS_FLOW, name = name.text.as_str(), flow = written.to_string());
            return Err(equation.span.remark(cause));
        }
    }
    flows.push(flow);
    Ok(())
}
