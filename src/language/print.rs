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

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::option;
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::language::position::Span;
    use crate::language::tree::{Kind, Role};
    use crate::language::{KEYWORDS, parse};

    fn name() -> impl Strategy<Value = Name> + Clone {
        let words =
            ["x", "β_1", "_", "e", "E2", "d", "dt", "dx", "in", "from", "until", "step", "cost", "weight", "exp"];
        select([&words[..], &KEYWORDS].concat()).prop_map(Name::from)
    }

    fn label() -> impl Strategy<Value = String> {
        vec(select(&['a', ' ', '"', '“', '”', '„', '\\', '#', ':', '🌱'][..]), 0..6).prop_map(String::from_iter)
    }

    fn expression() -> BoxedStrategy<Expression> {
        let number =
            prop_oneof![0.0..10.0, prop::num::f64::POSITIVE | prop::num::f64::NORMAL, (0..9_u8).prop_map(f64::from)];
        let leaf = prop_oneof![number.prop_map(Expression::Number), name().prop_map(Expression::Name)];
        let levels = [[Operator::Add, Operator::Subtract], [Operator::Multiply, Operator::Divide]];
        let tree = leaf.prop_recursive(4, 24, 3, move |inner| {
            let chain = |(first, level, rest): (_, [Operator; 2], Vec<(usize, _)>)| {
                Expression::Chain(
                    Box::new(first),
                    rest.into_iter().map(|(at, operand)| (level[at], Span::default(), operand)).collect(),
                )
            };
            prop_oneof![
                inner.clone().prop_map(|inner| Expression::Negative(Box::new(inner))),
                (inner.clone(), inner.clone()).prop_map(|(a, b)| Expression::Power(
                    Box::new(a),
                    Span::default(),
                    Box::new(b)
                )),
                (name(), vec(inner.clone(), 1..3)).prop_map(|(name, arguments)| Expression::Call(name, arguments)),
                (inner.clone(), select(levels.to_vec()), vec((0..2_usize, inner), 1..4)).prop_map(chain),
            ]
        });
        tree.boxed()
    }

    fn statement() -> impl Strategy<Value = Statement> {
        let ends = || (option::of(name()), option::of(name())).prop_map(|(from, to)| Ends { from, to });
        let (maybe, percent) = (|| option::of(expression()), || -100.0..300.0);
        let declaration = |(kind, name, value, bounds, label): (Kind, _, _, Option<_>, _)| {
            Statement::Declaration(Declaration {
                kind,
                name,
                value,
                bounds: bounds.filter(|_| kind == Kind::Parameter),
                label,
            })
        };
        prop_oneof![
            label().prop_map(Statement::Title),
            (name(), maybe(), maybe(), maybe()).prop_map(|(unit, from, until, step)| Statement::Time(Time {
                unit,
                from,
                until,
                step
            })),
            (
                select(&Kind::ALL[..]),
                name(),
                expression(),
                option::of((expression(), expression())),
                option::of(label())
            )
                .prop_map(declaration),
            (ends(), expression()).prop_map(|(ends, rate)| Statement::Flow(ends, rate)),
            (name(), expression()).prop_map(|(name, rate)| Statement::Equation(name, rate)),
            (select(&Role::ALL[..]), vec(name(), 1..4)).prop_map(|(role, names)| Statement::Names(role, names)),
            vec(ends(), 1..4).prop_map(Statement::Cases),
            (expression(), vec((name(), expression()), 1..3))
                .prop_map(|(time, values)| Statement::Earlier(time, values)),
            (name(), option::of(label()), vec((name(), percent()), 1..3))
                .prop_map(|(name, label, changes)| Statement::Scenario(Scenario { name, label, changes })),
            (name(), option::of(label()), expression(), vec((name(), option::of(percent())), 0..3))
                .prop_map(|(name, label, cost, effects)| Statement::Control(Control { name, label, cost, effects })),
            (name(), maybe()).prop_map(|(output, weight)| Statement::Harm(output, weight)),
        ]
    }

    proptest! {
        #![proptest_config(Config { cases: 3_000, rng_seed: RngSeed::Fixed(2045), failure_persistence: None, ..Config::default() })]

        #[test]
        fn what_is_printed_parses_to_the_same_tree(statements in vec(statement(), 1..4)) {
            let text: String = statements.iter().map(|statement| format!("{statement}\n")).collect();
            let parsed = parse(&text).map(|lines| lines.into_iter().map(|line| line.statement).collect::<Vec<_>>());
            prop_assert_eq!(parsed.ok(), Some(statements), "{}", text);
        }
    }
}
