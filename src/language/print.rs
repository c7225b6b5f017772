//! A tree as text, which parses to the same tree.

use std::fmt::{Display, Formatter, Result};

use super::tokens::CLOSING_QUOTES;
use super::tree::{Binding, Control, Declaration, Ends, Expression, Name, Operator, Scenario, Statement, Time};

impl Display for Name {
    fn fmt(&self, out: &mut Formatter) -> Result {
        out.write_str(&self.text)
    }
}

impl Display for Expression {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let over =
            |inner: &Self, binding| if inner.binding() > binding { inner.to_string() } else { format!("({inner})") };
        match self {
            Self::Number(value) => out.write_str(&number(*value)),
            Self::Name(name) => name.fmt(out),
            Self::Call(name, arguments) => write!(out, "{name}({})", list(arguments, Self::to_string)),
            Self::Negative(inner) => write!(out, "-{}", over(inner, Binding::Product)),
            Self::Power(base, _, exponent) => {
                write!(out, "{}^{}", over(base, Binding::Power), over(exponent, Binding::Product))
            }
            Self::Chain(first, rest) => {
                out.write_str(&over(first, self.binding()))?;
                rest.iter()
                    .try_for_each(|(operator, _, operand)| write!(out, " {operator} {}", over(operand, self.binding())))
            }
        }
    }
}

impl Display for Operator {
    fn fmt(&self, out: &mut Formatter) -> Result {
        out.write_str(["+", "-", "*", "/"][*self as usize])
    }
}

impl Display for Ends {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let from = self.from.as_ref().map(|from| format!("{from} ")).unwrap_or_default();
        write!(out, "{from}->{}", after("", &self.to))
    }
}

impl Display for Statement {
    fn fmt(&self, out: &mut Formatter) -> Result {
        match self {
            Self::Title(title) => write!(out, "model{}", quoted(Some(title))),
            Self::Time(Time { unit, from, until, step }) => {
                write!(out, "time {unit}{}{}{}", after(" from", from), after(" until", until), after(" step", step))
            }
            Self::Shares => out.write_str("shares"),
            Self::Declaration(Declaration { kind, name, value, bounds, label }) => {
                let bounds = bounds.as_ref().map(|(low, high)| format!("{low}..{high}"));
                write!(out, "{} {name} = {value}{}{}", kind.keyword(), after(" in", &bounds), quoted(label.as_ref()))
            }
            Self::Flow(ends, rate) => write!(out, "flow {ends} : {rate}"),
            Self::Equation(name, rate) => write!(out, "{name}' = {rate}"),
            Self::Names(role, names) => write!(out, "{} {}", role.keyword(), list(names, Name::to_string)),
            Self::New(flows) => write!(out, "new {}", list(flows, Ends::to_string)),
            Self::Cases(flows) => write!(out, "cases {}", list(flows, Ends::to_string)),
            Self::Earlier(time, values) => {
                write!(out, "earlier {time}: {}", list(values, |(name, value)| format!("{name} = {value}")))
            }
            Self::Scenario(Scenario { name, label, changes }) => {
                let changes = list(changes, |(name, percent)| change(name, Some(*percent)));
                write!(out, "scenario {name}{}: {changes}", quoted(label.as_ref()))
            }
            Self::Control(Control { name, label, cost, effects }) => {
                let effects = (!effects.is_empty()).then(|| list(effects, |(name, percent)| change(name, *percent)));
                write!(out, "control {name}{} cost {cost}{}", quoted(label.as_ref()), after(":", &effects))
            }
            Self::Harm(output, weight) => write!(out, "harm {output}{}", after(" weight", weight)),
        }
    }
}

/// It keeps every digit.
pub fn number(value: f64) -> String {
    if value == 0.0 || (1e-5..1e9).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}

fn change(name: &Name, percent: Option<f64>) -> String {
    let signed = |percent: f64| format!("{}{}%", if percent < 0.0 { '-' } else { '+' }, number(percent.abs()));
    format!("{name}{}", after("", &percent.map(signed)))
}

fn list<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    items.iter().map(write).collect::<Vec<_>>().join(", ")
}

fn after(word: &str, part: &Option<impl Display>) -> String {
    part.as_ref().map(|part| format!("{word} {part}")).unwrap_or_default()
}

fn quoted(label: Option<&String>) -> String {
    let Some(label) = label else { return String::new() };
    let mut quoted = String::from(" \"");
    for letter in label.chars() {
        if letter == '\\' || CLOSING_QUOTES.contains(&letter) {
            quoted.push('\\');
        }
        quoted.push(letter);
    }
    quoted + "\""
}
