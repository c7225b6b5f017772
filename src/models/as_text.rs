//! A built-in model written in the language of typed ones.

use super::erased::Model;
use super::node::Node;
use super::parameter::{Parameter, Push, Unit};
use super::spec::{Clock, ControlProblem, Effect, Scale, Spec};
use super::traced::Trace;
use crate::language::tree::{
    Control, Declaration, Ends, Expression, Kind, Name, Operator, Role, Scenario, Statement, Time,
};
use crate::message;
use crate::message::Message;
use crate::table::round_significant;

/// A value such as 1/720 is written as that, and not in seventeen digits.
const MOST_DIGITS: usize = 6;

/// These are the numbers that a text is to have.
pub struct Values<'a> {
    pub parameters: &'a [f64],
    pub start: (f64, &'a [f64]),
    pub earlier: Option<(f64, &'a [f64])>,
    pub until: f64,
}

/// `say` puts labels and comments into the reader's language. It gives none for a model that is a text already.
pub fn write(model: &dyn Model, values: &Values, say: &dyn Fn(&Message) -> String) -> Option<String> {
    let writer = Writer { spec: model.spec(), trace: model.trace(values.parameters)?, values, say };
    let sections = [
        (None, writer.heading(model.difference_step(values.parameters))),
        (Some("compartments"), writer.compartments()),
        (Some("parameters"), writer.parameters()),
        (Some("flows"), writer.flows()),
        (Some("outputs"), writer.outputs()),
        (Some("threshold"), writer.threshold()),
        (Some("scenarios"), writer.scenarios()),
        (Some("sensitivity"), writer.sensitivity()),
        (Some("control"), writer.spec.control_problem().map(|problem| writer.control(problem)).unwrap_or_default()),
    ];
    let section = |(comment, statements): (Option<&str>, Vec<Statement>)| {
        let comment = comment.map(|name| format!("# {}\n", say(&message!(format!("text-comment.{name}")))));
        comment.into_iter().chain(statements.iter().map(|statement| format!("{statement}\n"))).collect::<String>()
    };
    Some(
        sections
            .into_iter()
            .filter(|(_, statements)| !statements.is_empty())
            .map(section)
            .collect::<Vec<_>>()
            .join("\n"),
    )
}

struct Writer<'a> {
    spec: &'static Spec,
    trace: Trace,
    values: &'a Values<'a>,
    say: &'a dyn Fn(&Message) -> String,
}

/// It keeps the value exactly.
fn number(value: f64) -> Expression {
    let is_short = |value: f64| round_significant(value, MOST_DIGITS) == value;
    let whole = round_significant(1.0 / value, MOST_DIGITS);
    if !is_short(value) && value > 0.0 && 1.0 / whole == value {
        return Expression::Number(1.0).then(Operator::Divide, Expression::Number(whole));
    }
    Expression::number(value)
}

fn names<'a>(role: Role, names: impl Iterator<Item = &'a str>) -> Option<Statement> {
    let names: Vec<_> = names.map(Name::from).collect();
    (!names.is_empty()).then_some(Statement::Names(role, names))
}

impl Writer<'_> {
    fn declare(&self, kind: Kind, name: &str, value: Expression, bounds: Option<(f64, f64)>) -> Statement {
        let label = match kind {
            Kind::Let => None,
            Kind::Threshold => Some((self.say)(&self.spec.threshold_term())),
            _ => Some((self.say)(&self.spec.term(name))),
        };
        let bounds = bounds.map(|(low, high)| (number(low), number(high)));
        Statement::Declaration(Declaration { kind, name: name.into(), value, bounds, label })
    }

    fn ends(&self, &(from, to): &(Node, Node)) -> Ends {
        let name = |node: Node| node.compartment().map(|index| self.spec.compartments[index].name.into());
        Ends { from: name(from), to: name(to) }
    }

    fn compartment_names(&self) -> impl Iterator<Item = &'static str> {
        self.spec.compartments.iter().map(|compartment| compartment.name)
    }

    fn parameter_names(&self, is_wanted: impl Fn(&Parameter) -> bool) -> impl Iterator<Item = &'static str> {
        self.spec.parameters.iter().filter(move |parameter| is_wanted(parameter)).map(|parameter| parameter.name)
    }

    fn heading(&self, step: Option<f64>) -> Vec<Statement> {
        let unit = match self.spec.clock {
            Clock::CalendarYears | Clock::Years => "years",
            Clock::Months => "months",
            Clock::Days => "days",
        };
        let from = Some(self.values.start.0).filter(|start| *start != 0.0).map(number);
        let time = Time { unit: unit.into(), from, until: Some(number(self.values.until)), step: step.map(number) };
        let shares = (self.spec.scale == Scale::Share).then_some(Statement::Shares);
        [Statement::Title((self.say)(&self.spec.title())), Statement::Time(time)].into_iter().chain(shares).collect()
    }

    fn compartments(&self) -> Vec<Statement> {
        let starts = self.compartment_names().zip(self.values.start.1);
        starts.map(|(name, &value)| self.declare(Kind::Compartment, name, number(value), None)).collect()
    }

    /// A switch has had its effect on the flows, and is left out.
    fn parameters(&self) -> Vec<Statement> {
        let all = self.spec.parameters.iter().zip(self.values.parameters);
        let declare = |(parameter, &value): (&Parameter, &f64)| {
            let bounds = (parameter.unit != Unit::Cost).then_some(parameter.limits);
            self.declare(Kind::Parameter, parameter.name, number(value), bounds)
        };
        all.filter(|(parameter, _)| parameter.options().is_none()).map(declare).collect()
    }

    fn flows(&self) -> Vec<Statement> {
        let lets = self.trace.lets.iter().map(|(name, value)| self.declare(Kind::Let, name, value.clone(), None));
        let flows =
            self.trace.flows.iter().map(|(from, to, rate)| Statement::Flow(self.ends(&(*from, *to)), rate.clone()));
        lets.chain(flows).collect()
    }

    fn outputs(&self) -> Vec<Statement> {
        let spec = self.spec;
        let own = spec.outputs.iter().zip(&self.trace.outputs).filter(|(name, _)| spec.compartment(name).is_none());
        let own = own.map(|(name, value)| self.declare(Kind::Output, name, value.clone(), None));
        let hidden = names(Role::Hide, self.compartment_names().filter(|name| !spec.outputs.contains(name)));
        own.chain(hidden).chain(names(Role::Chart, spec.charted.iter().copied())).collect()
    }

    fn threshold(&self) -> Vec<Statement> {
        let threshold = &self.spec.threshold;
        let Some(contagion) = &threshold.contagion else {
            let own = self.trace.threshold.iter().filter(|_| self.spec.has_threshold());
            return own.map(|value| self.declare(Kind::Threshold, threshold.symbol, value.clone(), None)).collect();
        };
        let infected = contagion.infected.iter().filter_map(|node| node.compartment());
        let among_them = contagion.new_cases.iter().filter(|(from, _)| contagion.infected.contains(from));
        let new = among_them.map(|ends| Statement::New(vec![self.ends(ends)]));
        names(Role::Infected, infected.map(|index| self.spec.compartments[index].name)).into_iter().chain(new).collect()
    }

    fn scenarios(&self) -> Vec<Statement> {
        let scenario = |&(name, changes): &(&str, &[(&str, f64)])| {
            let label = Some((self.say)(&self.spec.term(&format!("scenario-{name}"))));
            let changes = changes.iter().map(|&(name, change)| (name.into(), 100.0 * change)).collect();
            Statement::Scenario(Scenario { name: name.into(), label, changes })
        };
        let levers = [(Role::Lower, Push::Down), (Role::Raise, Push::Up)];
        let levers =
            levers.map(|(role, push)| names(role, self.parameter_names(|parameter| parameter.lever == Some(push))));
        self.spec.scenarios.iter().map(scenario).chain(levers.into_iter().flatten()).collect()
    }

    fn sensitivity(&self) -> Vec<Statement> {
        let earlier = self.values.earlier.map(|(time, state)| {
            let values = self.compartment_names().zip(state).map(|(name, &value)| (name.into(), number(value)));
            Statement::Earlier(number(time), values.collect())
        });
        let varied = names(Role::Vary, self.parameter_names(|parameter| parameter.varied));
        [varied, names(Role::VaryForThreshold, self.spec.threshold.factors.iter().copied()), earlier]
            .into_iter()
            .flatten()
            .collect()
    }

    fn control(&self, problem: &ControlProblem) -> Vec<Statement> {
        let percent = |effect| if let Effect::Changes(change) = effect { Some(100.0 * change) } else { None };
        let controls = problem.controls.iter().map(|control| {
            Statement::Control(Control {
                name: control.name.into(),
                label: Some((self.say)(&self.spec.effort_term(control.name))),
                cost: Expression::Name(control.cost.into()),
                effects: control.effects.iter().map(|&(name, effect)| (name.into(), percent(effect))).collect(),
            })
        });
        let harms = problem
            .burdens
            .iter()
            .map(|&(output, weight)| Statement::Harm(output.into(), Some(Expression::Name(weight.into()))));
        controls
            .chain(harms)
            .chain([Statement::Cases(problem.cases.iter().map(|ends| self.ends(ends)).collect())])
            .collect()
    }
}
