//! Turning the text's expressions into nodes of the graph.

use super::graph::{Graph, Id, Level, Operation};
use super::names::{Names, TIME, YEAR};
use crate::language::position::{Remark, Span};
use crate::language::spelling::closest;
use crate::language::tree::{Expression, Kind, Name, Operator};
use crate::message;
use crate::message::ids;
use crate::models::typed::run::{Binary, Function};

const FUNCTIONS: [(&str, Function); 7] = [
    ("exp", Function::Exp),
    ("ln", Function::Ln),
    ("sqrt", Function::Sqrt),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("abs", Function::Abs),
    ("step", Function::Step),
];
/// These take two values or more.
const EXTREMES: [(&str, Binary); 2] = [("min", Binary::Min), ("max", Binary::Max)];
const PULSE: &str = "pulse";

/// Returns the names of the functions that a typed model may call.
pub fn function_names() -> impl Iterator<Item = &'static str> {
    FUNCTIONS.iter().map(|(name, _)| *name).chain(EXTREMES.iter().map(|(name, _)| *name)).chain([PULSE, YEAR])
}

/// This is what a formula needs to know of the text's clock.
#[derive(Clone, Copy, Default)]
pub struct Calendar {
    /// This is the year in which `t` is zero.
    pub first_year: f64,
    /// A switch in time counts as reached this much early. Three steps of 0.3 fall short of 0.9 by their rounding.
    pub slack: f64,
}

pub struct Scope<'a> {
    pub names: Names<'a>,
    pub graph: Graph,
    /// This holds each declaration's node.
    values: Vec<Option<Id>>,
    calendar: Calendar,
    /// This is where the calendar year is first used.
    pub year_used: Option<Span>,
}

impl<'a> Scope<'a> {
    pub fn new(names: Names<'a>, calendar: Calendar) -> Result<Self, Remark> {
        let values = vec![None; names.declarations.len()];
        let mut scope = Self { values, names, graph: Graph::default(), calendar, year_used: None };
        for (kind, input) in
            [(Kind::Compartment, Operation::State as fn(_) -> _), (Kind::Parameter, Operation::Parameter)]
        {
            let places = (0..scope.values.len()).filter(|&place| scope.names.declarations[place].kind == kind);
            for (index, place) in places.enumerate() {
                scope.values[place] = Some(scope.graph.add(input(index), scope.names.declarations[place].name.span));
            }
        }
        for place in 0..scope.values.len() {
            scope.define(place)?;
        }
        Ok(scope)
    }

    /// Defines a `let` after all that it needs. It keeps its own stack, since a chain of them may be very long.
    fn define(&mut self, place: usize) -> Result<(), Remark> {
        if self.values[place].is_some() {
            return Ok(());
        }
        let mut waiting = vec![(place, self.needs(place))];
        while let Some((place, needs)) = waiting.last_mut() {
            let place = *place;
            match needs.pop() {
                None => {
                    self.values[place] = Some(self.lower(&self.names.declarations[place].value)?);
                    waiting.pop();
                }
                Some(needed) if self.values[needed].is_some() => {}
                Some(needed) => match waiting.iter().position(|(place, _)| *place == needed) {
                    Some(first) => {
                        let circle = waiting[first..].iter().map(|(place, _)| &self.names.declarations[*place].name);
                        return Err(circular(&circle.collect::<Vec<_>>()));
                    }
                    None => waiting.push((needed, self.needs(needed))),
                },
            }
        }
        Ok(())
    }

    fn needs(&self, place: usize) -> Vec<usize> {
        let mut used = Vec::new();
        self.names.declarations[place].value.collect_names(&mut used);
        used.iter().filter_map(|name| self.names.place(&name.text)).collect()
    }

    pub fn value_of(&mut self, name: &Name) -> Id {
        match self.names.place(&name.text).and_then(|place| self.values[place]) {
            Some(id) => id,
            None if name.text == TIME => self.graph.add(Operation::Time, name.span),
            None if name.text == YEAR => {
                let (time, first) = (self.graph.add(Operation::Time, name.span), self.first_year(name.span));
                self.graph.combine(Binary::Add, time, first)
            }
            // Every other unknown name has been refused.
            None => self.graph.constant(std::f64::consts::PI),
        }
    }

    fn first_year(&mut self, span: Span) -> Id {
        self.year_used.get_or_insert(span);
        self.graph.constant(self.calendar.first_year)
    }

    fn step(&mut self, mut gauge: Id, span: Span) -> Id {
        if self.calendar.slack > 0.0 && self.graph.nodes[gauge].level == Level::Time {
            let slack = self.graph.constant(self.calendar.slack);
            gauge = self.graph.combine(Binary::Add, gauge, slack);
        }
        self.graph.add(Operation::Apply(Function::Step, gauge), span)
    }

    /// It is 1 from `start`, and 0 again from `length` later.
    fn pulse(&mut self, start: Id, length: Id, span: Span) -> Id {
        let (time, one) = (self.graph.add(Operation::Time, span), self.graph.constant(1.0));
        let since = self.graph.combine(Binary::Subtract, time, start);
        let past_the_end = self.graph.combine(Binary::Subtract, since, length);
        let (has_begun, has_ended) = (self.step(since, span), self.step(past_the_end, span));
        let goes_on = self.graph.combine(Binary::Subtract, one, has_ended);
        self.graph.combine(Binary::Multiply, has_begun, goes_on)
    }

    pub fn lower(&mut self, expression: &Expression) -> Result<Id, Remark> {
        match expression {
            Expression::Number(value) => Ok(self.graph.constant(*value)),
            Expression::Name(name) => Ok(self.value_of(name)),
            Expression::Call(function, arguments) => self.call(function, arguments),
            Expression::Negative(inner) => {
                let inner = self.lower(inner)?;
                Ok(self.graph.add(Operation::Apply(Function::Negate, inner), Span::default()))
            }
            Expression::Power(base, span, exponent) => {
                let (base, exponent) = (self.lower(base)?, self.lower(exponent)?);
                let is_square = self.graph.constant_at(exponent) == Some(2.0);
                let (binary, right) = if is_square { (Binary::Multiply, base) } else { (Binary::Power, exponent) };
                self.graph.try_add(Operation::Combine(binary, base, right), *span)
            }
            Expression::Chain(first, rest) => {
                let first = self.lower(first)?;
                rest.iter().try_fold(first, |left, (operator, span, operand)| {
                    let binary = match operator {
                        Operator::Add => Binary::Add,
                        Operator::Subtract => Binary::Subtract,
                        Operator::Multiply => Binary::Multiply,
                        Operator::Divide => Binary::Divide,
                    };
                    let right = self.lower(operand)?;
                    self.graph.try_add(Operation::Combine(binary, left, right), *span)
                })
            }
        }
    }

    fn call(&mut self, Name { text, span }: &Name, arguments: &[Expression]) -> Result<Id, Remark> {
        let arguments = arguments.iter().map(|argument| self.lower(argument)).collect::<Result<Vec<_>, _>>()?;
        let (name, function) = (text.as_str(), FUNCTIONS.iter().find(|(name, _)| name == text));
        let cause = match (function, EXTREMES.iter().find(|(name, _)| name == text), &arguments[..]) {
            (Some((_, Function::Step)), _, &[only]) => return Ok(self.step(only, *span)),
            (Some(&(_, function)), _, &[only]) => return self.graph.try_add(Operation::Apply(function, only), *span),
            (_, Some(&(_, binary)), &[first, ref rest @ ..]) if !rest.is_empty() => {
                let extreme = |left, &right| self.graph.add(Operation::Combine(binary, left, right), *span);
                return Ok(rest.iter().fold(first, extreme));
            }
            (.., &[start, length]) if name == PULSE => return Ok(self.pulse(start, length, *span)),
            (.., &[year]) if name == YEAR => {
                let first = self.first_year(*span);
                return Ok(self.graph.combine(Binary::Subtract, year, first));
            }
            _ if name == PULSE => message!(ids::TEXT_PULSE_TAKES_TWO),
            _ if name == YEAR => message!(ids::TEXT_TAKES_ONE, name = name),
            (Some(_), ..) => message!(ids::TEXT_TAKES_ONE, name = name),
            (_, Some(_), _) => message!(ids::TEXT_TAKES_TWO, name = name),
            _ if name == TIME || self.names.get(name).is_some() => message!(ids::TEXT_NOT_A_FUNCTION, name = name),
            _ => match closest(if name == "log" { "ln" } else { name }, function_names()) {
                Some(closest) => message!(ids::TEXT_UNKNOWN_NAME_CLOSE, name = name, closest = closest),
                None => message!(
                    ids::TEXT_UNKNOWN_FUNCTION,
                    name = name,
                    known = function_names().collect::<Vec<_>>().join(", ")
                ),
            },
        };
        Err(span.remark(cause))
    }

    /// Gives the value of an expression that may use nothing that changes.
    pub fn number(&mut self, expression: &Expression) -> Result<f64, Remark> {
        let id = self.lower(expression)?;
        self.graph.constant_at(id).ok_or_else(|| {
            let mut used = Vec::new();
            expression.collect_names(&mut used);
            let changing = used.into_iter().find(|name| {
                let id = self.value_of(name);
                self.graph.constant_at(id).is_none()
            });
            let Name { text, span } = changing.expect("what is not constant has a name that is not");
            span.remark(message!(ids::TEXT_NEEDS_NUMBER, name = text.as_str()))
        })
    }

    /// Gives each compartment's start, from the parameters alone. One start may use another.
    pub fn starts(&mut self) -> Result<Vec<Id>, Remark> {
        let declarations: Vec<_> = self.names.of_kind(Kind::Compartment).collect();
        let written = declarations.iter().map(|of| self.lower(&of.value)).collect::<Result<Vec<_>, _>>()?;
        let mut starts = vec![None; written.len()];
        while let Some(mut next) = starts.iter().position(Option::is_none) {
            let mut path = Vec::new();
            let needs = |index: usize, other: usize| self.graph.nodes[written[index]].compartments >> other & 1 == 1;
            while let Some(needed) = (0..starts.len()).find(|&other| needs(next, other) && starts[other].is_none()) {
                path.push(next);
                if let Some(first) = path.iter().position(|index| *index == needed) {
                    return Err(circular(
                        &path[first..].iter().map(|&index| &declarations[index].name).collect::<Vec<_>>(),
                    ));
                }
                next = needed;
            }
            starts[next] = Some(self.graph.at_the_start(written[next], &starts));
        }
        Ok(starts.into_iter().flatten().collect())
    }
}

fn circular(circle: &[&Name]) -> Remark {
    let names: Vec<_> = circle.iter().chain(&circle[..1]).map(|name| name.text.as_str()).collect();
    circle[0].span.remark(message!(ids::TEXT_CIRCULAR, circle = crate::message::excerpt(&names.join(" → "))))
}
