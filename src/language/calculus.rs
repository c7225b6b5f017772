//! Derivatives of formulas, and substitution in them.

use super::algebra::{Factor, POWER, Role, Sum, Symbol, Term};

/// A formula that has grown past this many symbols is of no use to a reader, and is given up.
const MOST_SYMBOLS: usize = 2_000;

/// Gives what takes the place of a function with its arguments.
type Call<'a> = dyn Fn(&'static str, Vec<Sum>) -> Sum + 'a;

/// The named parts of a model's formulas. Each uses only those before it, and has its place as its symbol's index.
#[derive(Clone, Default)]
pub struct Definitions(pub Vec<(Symbol, Sum)>);

impl Definitions {
    /// Gives the derivative of each formula by `variable`, or none if they grow too long.
    pub fn derivatives(&self, formulas: &[Sum], variable: &Symbol) -> Option<Vec<Sum>> {
        self.through(formulas, |formula, known| {
            derivative(formula, &|symbol| match symbol.role {
                Role::Definition => known[symbol.index].clone(),
                _ => f64::from(symbol == variable).into(),
            })
        })
    }

    /// Gives each formula with `replace`'s values in the place of symbols, or none if they grow too long.
    ///
    /// A definition that this changes is written out, and any other keeps its name.
    pub fn substituted(&self, formulas: &[Sum], replace: &dyn Fn(&Symbol) -> Option<Sum>) -> Option<Vec<Sum>> {
        self.rewritten(formulas, replace, &Sum::call)
    }

    /// Gives each formula with every switch set as it stands where the symbols have the values that `given` gives.
    pub fn without_switches(&self, formulas: &[Sum], given: &dyn Fn(&Symbol) -> f64) -> Option<Vec<Sum>> {
        let value_with = |formula: &Sum, defined: &[f64]| {
            value(formula, &|symbol| {
                if symbol.role == Role::Definition { defined[symbol.index] } else { given(symbol) }
            })
        };
        let mut defined = Vec::new();
        for (_, formula) in &self.0 {
            defined.push(value_with(formula, &defined));
        }
        self.rewritten(formulas, &|_| None, &|function, arguments| {
            let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
            let of = |argument| value_with(argument, &defined);
            match function {
                "step" => f64::from(of(first) >= 0.0).into(),
                "abs" => first.scaled(of(first).signum()),
                "min" => if of(first) <= of(last) { first } else { last }.clone(),
                "max" => if of(first) >= of(last) { first } else { last }.clone(),
                _ => Sum::call(function, arguments),
            }
        })
    }

    fn rewritten(&self, formulas: &[Sum], replace: &dyn Fn(&Symbol) -> Option<Sum>, call: &Call) -> Option<Vec<Sum>> {
        self.through(formulas, |formula, known| {
            let replace = |symbol: &Symbol| match symbol.role {
                Role::Definition => Some(known[symbol.index].clone()).filter(|new| *new != self.0[symbol.index].1),
                _ => replace(symbol),
            };
            rewritten(formula, &replace, call)
        })
    }

    /// Applies `work` to the definitions in their order and then to `formulas`, with its results for the definitions.
    fn through(&self, formulas: &[Sum], work: impl Fn(&Sum, &[Sum]) -> Sum) -> Option<Vec<Sum>> {
        let mut results = Vec::new();
        for formula in self.0.iter().map(|(_, formula)| formula).chain(formulas) {
            let (result, mut symbols) = (work(formula, &results), 0);
            result.each_symbol(&mut |_| symbols += 1);
            results.push((symbols <= MOST_SYMBOLS).then_some(result)?);
        }
        Some(results.split_off(self.0.len()))
    }

    /// Gives the definitions that a reader of `formulas` needs.
    pub fn used_by<'a>(&self, formulas: impl Iterator<Item = &'a Sum>) -> Vec<&(Symbol, Sum)> {
        let mut is_used = vec![false; self.0.len()];
        let mark = |formula: &Sum, is_used: &mut [bool]| {
            formula.each_symbol(&mut |symbol| {
                if symbol.role == Role::Definition {
                    is_used[symbol.index] = true;
                }
            });
        };
        formulas.for_each(|formula| mark(formula, &mut is_used));
        for (symbol, formula) in self.0.iter().rev() {
            if is_used[symbol.index] {
                mark(formula, &mut is_used);
            }
        }
        self.0.iter().filter(|(symbol, _)| is_used[symbol.index]).collect()
    }
}

fn derivative(formula: &Sum, of_symbol: &dyn Fn(&Symbol) -> Sum) -> Sum {
    let by_factor = |term: &Term, at: usize| {
        let (factor, exponent) = &term.factors[at];
        let inner = match factor {
            Factor::Symbol(symbol) => of_symbol(symbol),
            Factor::Bracket(inner) => derivative(inner, of_symbol),
            Factor::Call(function, arguments) => {
                let slopes = slopes(function, arguments).into_iter().zip(arguments);
                slopes.map(|(slope, argument)| slope.times(&derivative(argument, of_symbol))).sum()
            }
        };
        let mut outer = Term { coefficient: exponent * term.coefficient, ..term.clone() };
        outer.factors[at].1 -= 1.0;
        outer.factors.retain(|(_, exponent)| *exponent != 0.0);
        Sum::from(outer).times(&inner)
    };
    formula.0.iter().flat_map(|term| (0..term.factors.len()).map(|at| by_factor(term, at))).sum()
}

/// Gives a function's derivative by each of its arguments. That of a `step` is zero, away from the step itself.
fn slopes(function: &'static str, arguments: &[Sum]) -> Vec<Sum> {
    let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
    let of = |function, argument: &Sum| Sum::call(function, vec![argument.clone()]);
    let either = |first_counts: Sum| vec![first_counts.clone(), Sum::from(1.0).minus(&first_counts)];
    match function {
        "exp" => vec![of("exp", first)],
        "ln" => vec![first.to_the(-1.0)],
        "sqrt" => vec![of("sqrt", first).to_the(-1.0).scaled(0.5)],
        "sin" => vec![of("cos", first)],
        "cos" => vec![of("sin", first).scaled(-1.0)],
        "abs" => vec![of("step", first).scaled(2.0).minus(&1.0.into())],
        "min" => either(of("step", &last.clone().minus(first))),
        "max" => either(of("step", &first.clone().minus(last))),
        POWER => vec![
            last.times(&Sum::call(POWER, vec![first.clone(), last.clone().minus(&1.0.into())])),
            Sum::call(POWER, arguments.into()).times(&of("ln", first)),
        ],
        _ => vec![Sum::default()],
    }
}

fn rewritten(formula: &Sum, replace: &dyn Fn(&Symbol) -> Option<Sum>, call: &Call) -> Sum {
    let term = |term: &Term| {
        term.factors.iter().fold(Sum::from(term.coefficient), |product, (factor, exponent)| {
            let base = match factor {
                Factor::Symbol(symbol) => replace(symbol).unwrap_or_else(|| symbol.into()),
                Factor::Bracket(inner) => rewritten(inner, replace, call),
                Factor::Call(function, arguments) => {
                    call(function, arguments.iter().map(|argument| rewritten(argument, replace, call)).collect())
                }
            };
            product.times(&base.to_the(*exponent))
        })
    };
    formula.0.iter().map(term).sum()
}

fn value(formula: &Sum, of_symbol: &dyn Fn(&Symbol) -> f64) -> f64 {
    let of_factor = |factor: &Factor| match factor {
        Factor::Symbol(symbol) => of_symbol(symbol),
        Factor::Bracket(inner) => value(inner, of_symbol),
        Factor::Call(function, arguments) => {
            let [first, last] = [0, arguments.len() - 1].map(|at| value(&arguments[at], of_symbol));
            match *function {
                "exp" => first.exp(),
                "ln" => first.ln(),
                "sqrt" => first.sqrt(),
                "sin" => first.sin(),
                "cos" => first.cos(),
                "abs" => first.abs(),
                "min" => first.min(last),
                "max" => first.max(last),
                POWER => first.powf(last),
                _ => f64::from(first >= 0.0),
            }
        }
    };
    let of_term = |term: &Term| {
        term.factors
            .iter()
            .fold(term.coefficient, |product, (factor, exponent)| product * of_factor(factor).powf(*exponent))
    };
    formula.0.iter().map(of_term).sum()
}
