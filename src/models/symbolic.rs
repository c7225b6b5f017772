//! A number type that remembers its formula, so that the typeset equations are the ones that run.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

use super::definition::Definition;
use super::node::Node;
pub use crate::language::typeset::typeset;
use crate::numerics::number::Number;

/// A model's formulas as MathML. Any text that a user wrote is escaped.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Formulas {
    /// The model's flows.
    pub flows: Vec<Flow>,
    /// A symbol and its formula, for each subexpression that the model names.
    pub definitions: Vec<(String, String)>,
    /// The formula of the threshold number.
    pub threshold: String,
}

/// One flow's formula, and its value at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Flow {
    /// The source of the flow.
    pub from: Node,
    /// The destination of the flow.
    pub to: Node,
    /// The formula, as MathML.
    pub formula: String,
    /// The size of the flow, per unit of the model's clock.
    pub value: f64,
}

impl Formulas {
    /// Typesets the model `D`, and evaluates its flows at the given time, state and parameters.
    pub fn of<D: Definition>(time: f64, state: &[f64], parameters: &[f64]) -> Self {
        let symbol = |name: &str, value: f64| Symbolic::new(typeset(name), Binding::Atom, value);
        let state: Vec<_> = D::SPEC.compartments.iter().zip(state).map(|(of, &x)| symbol(of.name, x)).collect();
        let parameters: Vec<_> =
            D::SPEC.parameters.iter().zip(parameters).map(|(of, &p)| symbol(of.symbol, p)).collect();
        let mut flows = Vec::new();
        D::flows(symbol("t", time), &state, &parameters, |from, to, rate| {
            flows.push(Flow { from, to, formula: rate.markup(Binding::Product), value: rate.value });
        });
        let threshold = D::threshold(&state, &parameters).markup(Binding::Sum);
        Self { flows, definitions: SHEET.take().definitions, threshold }
    }
}

/// A [`Number`] is `Copy`, so the text lives here and a number holds its place.
#[derive(Default)]
struct Sheet {
    markup: Vec<String>,
    definitions: Vec<(String, String)>,
}

thread_local!(static SHEET: RefCell<Sheet> = RefCell::default());

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Atom,
}

#[derive(Clone, Copy)]
struct Symbolic {
    place: usize,
    binding: Binding,
    value: f64,
}

impl Symbolic {
    fn new(markup: String, binding: Binding, value: f64) -> Self {
        SHEET.with_borrow_mut(|sheet| {
            sheet.markup.push(markup);
            Self { place: sheet.markup.len() - 1, binding, value }
        })
    }

    /// Adds brackets where it binds less tightly than its surroundings need.
    fn markup(self, needed: Binding) -> String {
        let markup = SHEET.with_borrow(|sheet| sheet.markup[self.place].clone());
        if self.binding >= needed {
            return markup;
        }
        format!(r#"<mo stretchy="false">(</mo>{markup}<mo stretchy="false">)</mo>"#)
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $template:literal, $left:ident, $right:ident, $result:ident) => {
        impl $trait for Symbolic {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let markup = format!($template, self.markup(Binding::$left), other.markup(Binding::$right));
                Self::new(markup, Binding::$result, self.value.$method(other.value))
            }
        }
    };
}

operator!(Add, add, "{}<mo>+</mo>{}", Sum, Sum, Sum);
operator!(Sub, sub, "{}<mo>−</mo>{}", Sum, Product, Sum);
operator!(Mul, mul, r#"{}<mspace width="0.17em"></mspace>{}"#, Product, Product, Product);
operator!(Div, div, "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>", Sum, Sum, Product);

impl Neg for Symbolic {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(format!("<mo>−</mo>{}", self.markup(Binding::Product)), Binding::Sum, -self.value)
    }
}

impl Number for Symbolic {
    fn of(value: f64) -> Self {
        Self::new(format!("<mn>{value}</mn>"), Binding::Atom, value)
    }

    fn exp(self) -> Self {
        let markup = format!("<msup><mi>e</mi><mrow>{}</mrow></msup>", self.markup(Binding::Sum));
        Self::new(markup, Binding::Atom, libm::exp(self.value))
    }

    fn cbrt(self) -> Self {
        let markup = format!(
            r#"<msup><mrow><mo stretchy="false">(</mo>{}<mo stretchy="false">)</mo></mrow><mn>1/3</mn></msup>"#,
            self.markup(Binding::Sum)
        );
        Self::new(markup, Binding::Atom, libm::cbrt(self.value))
    }

    fn plain(self) -> f64 {
        self.value
    }

    fn named(self, symbol: &'static str) -> Self {
        let definition = (typeset(symbol), self.markup(Binding::Sum));
        SHEET.with_borrow_mut(|sheet| {
            if !sheet.definitions.contains(&definition) {
                sheet.definitions.push(definition);
            }
        });
        Self::new(typeset(symbol), Binding::Atom, self.value)
    }
}
