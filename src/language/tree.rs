//! A model's text as a tree.

use super::position::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Number(f64),
    Name(Name),
    Call(Name, Vec<Expression>),
    Negative(Box<Expression>),
    Power(Box<Expression>, Span, Box<Expression>),
    /// A sum or a product is kept flat, so that a tree is no deeper than its brackets.
    Chain(Box<Expression>, Vec<(Operator, Span, Expression)>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// This says how tightly an expression holds together, the loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
    Sum,
    Product,
    Sign,
    Power,
    Atom,
}

/// A line is one statement. Its span is that of its first word.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub span: Span,
    pub statement: Statement,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    Title(String),
    Time(Time),
    Shares,
    Declaration(Declaration),
    Flow(Ends, Expression),
    Equation(Name, Expression),
    Names(Role, Vec<Name>),
    /// These flows make new infections, beside those that enter the infected compartments.
    New(Vec<Ends>),
    /// An optimal control counts these flows as cases.
    Cases(Vec<Ends>),
    /// This is a time before the start, and the compartments' values then.
    Earlier(Expression, Vec<(Name, Expression)>),
    Scenario(Scenario),
    Control(Control),
    /// This is an output that an optimal control lowers, and its weight.
    Harm(Name, Option<Expression>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Time {
    pub unit: Name,
    pub from: Option<Expression>,
    pub until: Option<Expression>,
    pub step: Option<Expression>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Declaration {
    pub kind: Kind,
    pub name: Name,
    pub value: Expression,
    pub bounds: Option<(Expression, Expression)>,
    pub label: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Compartment,
    Parameter,
    Let,
    Output,
    Threshold,
}

/// An end that is left out is the outside.
#[derive(Clone, Debug, PartialEq)]
pub struct Ends {
    pub from: Option<Name>,
    pub to: Option<Name>,
}

/// This is the part that a list of names plays.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Infected,
    Vary,
    VaryForThreshold,
    Chart,
    Hide,
    Raise,
    Lower,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub name: Name,
    pub label: Option<String>,
    /// Each change is in percent.
    pub changes: Vec<(Name, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    pub name: Name,
    pub label: Option<String>,
    pub cost: Expression,
    /// Each is a parameter's change at full effort, in percent. One without a change is the effort itself.
    pub effects: Vec<(Name, Option<f64>)>,
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self { text: text.into(), span: Span::default() }
    }
}

impl Operator {
    pub fn binding(self) -> Binding {
        if matches!(self, Self::Add | Self::Subtract) { Binding::Sum } else { Binding::Product }
    }
}

impl Expression {
    /// A number in a tree has no sign of its own.
    pub fn number(value: f64) -> Self {
        if value < 0.0 { Self::Negative(Box::new(Self::Number(-value))) } else { Self::Number(value.abs()) }
    }

    /// Makes a chain one longer, or starts one.
    pub fn then(self, operator: Operator, operand: Self) -> Self {
        let link = (operator, Span::default(), operand);
        match self {
            Self::Chain(first, mut rest) if rest[0].0.binding() == operator.binding() => {
                rest.push(link);
                Self::Chain(first, rest)
            }
            _ => Self::Chain(Box::new(self), vec![link]),
        }
    }

    pub fn binding(&self) -> Binding {
        match self {
            Self::Number(_) | Self::Name(_) | Self::Call(..) => Binding::Atom,
            Self::Negative(_) => Binding::Sign,
            Self::Power(..) => Binding::Power,
            Self::Chain(_, rest) => rest[0].0.binding(),
        }
    }

    /// Adds every name in it that stands for a value.
    pub fn collect_names<'a>(&'a self, names: &mut Vec<&'a Name>) {
        match self {
            Self::Number(_) => {}
            Self::Name(name) => names.push(name),
            Self::Call(_, arguments) => arguments.iter().for_each(|argument| argument.collect_names(names)),
            Self::Negative(inner) => inner.collect_names(names),
            Self::Power(base, _, exponent) => {
                base.collect_names(names);
                exponent.collect_names(names);
            }
            Self::Chain(first, rest) => {
                first.collect_names(names);
                rest.iter().for_each(|(.., operand)| operand.collect_names(names));
            }
        }
    }
}

impl Kind {
    pub const ALL: [Self; 5] = [Self::Compartment, Self::Parameter, Self::Let, Self::Output, Self::Threshold];

    pub fn keyword(self) -> &'static str {
        ["compartment", "parameter", "let", "output", "threshold"][self as usize]
    }
}

impl Role {
    pub const ALL: [Self; 7] =
        [Self::Infected, Self::Vary, Self::VaryForThreshold, Self::Chart, Self::Hide, Self::Raise, Self::Lower];

    pub fn keyword(self) -> &'static str {
        ["infected", "vary", "vary threshold:", "chart", "hide", "raise", "lower"][self as usize]
    }
}
