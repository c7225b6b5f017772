//! What are the model's Jacobian, next-generation matrices, totals and adjoint equations?

mod adjoints;
mod next_generation;
mod notation;
mod totals;

use serde::{Deserialize, Serialize};

pub use self::next_generation::NextGeneration;
pub use self::notation::{Equation, Matrix};
use self::notation::{Notation, too_long};
pub use self::totals::Total;
use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::Progress;
use crate::solve::jacobian::jacobian;
use crate::solve::threshold;
use crate::study::Study;
use crate::table::Table;
use crate::{message, row};

/// The mathematics of a model, derived from the formulas that run. Formulas are MathML, with any user's text escaped.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Mathematics {
    /// The derivative of each compartment's rate of change (a row) by each compartment (a column).
    pub jacobian: Matrix,
    /// The names of the compartments.
    pub compartments: Vec<String>,
    /// The Jacobian's values at the start, indexed by row and then by column. `None` marks a value that is not finite.
    pub slopes: Vec<Vec<Option<f64>>>,
    /// The matrices behind R₀, or `None` if the model has no infection or no disease-free equilibrium.
    pub next_generation: Option<NextGeneration>,
    /// The totals that are conserved, and the rates of change of the other populations.
    pub totals: Vec<Total>,
    /// The conditions for an optimal control: the Hamiltonian, the adjoint equations and the controls.
    ///
    /// Empty if the model has no controls.
    pub adjoints: Vec<Equation>,
    /// The named parts that these formulas use.
    pub definitions: Vec<Equation>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

impl Analysis for Mathematics {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (run, mut notices) = (calibration.outlook(), calibration.notices);
        let model = run.model.algebraic(&run.parameters).ok_or_else(too_long)?;
        let mut notation = Notation::new(&model);
        let symbolic = notation.matrix(&model.compartments, &notation.jacobian(&model.rates, &model.compartments)?);
        let slopes = jacobian(run.model, run.now(), &run.state, &run.parameters_at(run.start)).1;
        let next_generation = NextGeneration::of(&run, &mut notation)?;
        let (totals, adjoints) = (Total::all(&run, &mut notation), adjoints::conditions(&run, &mut notation)?);
        if !run.model.is_vetted() {
            notices.extend(threshold::notices(&run));
        }
        if next_generation.is_none() && run.model.spec().threshold.contagion.is_some() {
            notices.push(message!(ids::NO_THRESHOLD));
        }
        if run.model.piecewise().is_some_and(|piecewise| piecewise.switches_on_the_state()) {
            notices.push(message!(ids::MATHS_SWITCHES));
        }
        notices.extend(run.model.difference_step(&run.parameters).map(|_| message!(ids::MATHS_STEPS)));
        let finite = |slope: &f64| Some(*slope).filter(|slope| slope.is_finite());
        Ok(Self {
            jacobian: symbolic,
            compartments: model.compartments.iter().map(|symbol| symbol.name.clone()).collect(),
            slopes: slopes.row_iter().map(|row| row.iter().map(finite).collect()).collect(),
            next_generation,
            totals,
            adjoints,
            definitions: notation.definitions(),
            notices,
        })
    }

    fn table(&self) -> Table {
        let of_row = |(row, slopes): (&String, &Vec<Option<f64>>)| -> Vec<_> {
            self.compartments.iter().zip(slopes).map(|(column, &slope)| row![row, column, slope]).collect()
        };
        Table {
            columns: &["row", "column", "value"],
            rows: self.compartments.iter().zip(&self.slopes).flat_map(of_row).collect(),
        }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

#[cfg(test)]
mod tests {
    use nalgebra::DMatrix;

    use super::adjoints::Conditions;
    use super::*;
    use crate::language::algebra::Sum;
    use crate::language::tree::{Expression, Operator};
    use crate::models::Effect;
    use crate::models::algebraic::Algebraic;
    use crate::solve::Run;

    type Values = std::collections::BTreeMap<String, f64>;

    /// Evaluates the tree that is typeset, so that the test covers what the reader sees.
    fn value(expression: &Expression, values: &Values) -> f64 {
        let of = |inner: &Expression| value(inner, values);
        match expression {
            Expression::Number(number) => *number,
            Expression::Name(name) => values[&name.text],
            Expression::Negative(inner) => -of(inner),
            Expression::Power(base, _, exponent) => of(base).powf(of(exponent)),
            Expression::Chain(first, rest) => {
                rest.iter().fold(of(first), |left, (operator, _, right)| match operator {
                    Operator::Add => left + of(right),
                    Operator::Subtract => left - of(right),
                    Operator::Multiply => left * of(right),
                    Operator::Divide => left / of(right),
                })
            }
            Expression::Call(function, arguments) => match (function.text.as_str(), of(&arguments[0])) {
                ("exp", x) => x.exp(),
                ("ln", x) => x.ln(),
                ("sqrt", x) => x.sqrt(),
                ("sin", x) => x.sin(),
                ("cos", x) => x.cos(),
                ("abs", x) => x.abs(),
                ("step", x) => f64::from(x >= 0.0),
                ("min", x) => x.min(of(&arguments[1])),
                (_, x) => x.max(of(&arguments[1])),
            },
        }
    }

    fn values(model: &Algebraic, time: f64, state: &[f64], parameters: &[f64]) -> Values {
        let given = model.compartments.iter().zip(state).chain(model.parameters.iter().zip(parameters));
        let mut values: Values = given.map(|(symbol, value)| (symbol.name.clone(), *value)).collect();
        values.entry("t".into()).or_insert(time);
        for (symbol, formula) in &model.definitions.0 {
            values.insert(symbol.name.clone(), value(&formula.expression(), &values));
        }
        values
    }

    fn matrix(rows: &[Vec<Sum>], values: &Values) -> DMatrix<f64> {
        DMatrix::from_fn(rows.len(), rows.len(), |row, column| value(&rows[row][column].expression(), values))
    }

    fn runs() -> Vec<(String, Run)> {
        let generated: serde_json::Value =
            serde_json::from_str(include_str!("../../../../tests/texts/generated.json")).unwrap();
        let texts = generated.as_array().unwrap().iter().map(|case| case["text"].as_str().unwrap());
        let every_function = "compartment x = 2\ncompartment y = 3\nparameter a = 1.5\nlet q = x*y/(1 + x)^2
            x' = -a*q^a + sqrt(x*y) - ln(y)/3 + abs(x - y) - (x*y)^0.5 - x/(2*y)
            y' = exp(-q*t)*sin(x) - cos(y)*max(x, q) + min(x, y)*step(t - 1) - 2^x - (y - x)^3";
        let typed = texts.chain([every_function]).map(|text| Study::of_text(text).unwrap());
        let built_in = [
            "lambda_trend=0.1",
            "equations=printed",
            "model=mother-toddler",
            "model=bsir",
            "model=tb-stunting&preset=outbreak",
        ];
        let studies = built_in.into_iter().map(|query| Study::from_query(query).unwrap()).chain(typed);
        studies.map(|study| (study.model.clone() + &study.text, Calibration::of(&study).unwrap().outlook())).collect()
    }

    #[test]
    fn the_typeset_jacobian_is_the_one_that_dual_numbers_give() {
        for (name, run) in runs() {
            let (model, state) = (run.model.algebraic(&run.parameters).unwrap(), run.populated());
            let rows = Notation::new(&model).jacobian(&model.rates, &model.compartments).unwrap();
            let typeset = matrix(&rows, &values(&model, 1.7, &state, &run.parameters));
            let exact = jacobian(run.model, 1.7, &state, &run.parameters).1;
            assert!((&typeset - &exact).amax() <= 1e-9 * exact.amax(), "{name}\n{typeset}{exact}");
        }
    }

    #[test]
    fn the_typeset_matrices_give_the_reproduction_number() {
        let mut count = 0;
        for (name, run) in runs() {
            let Some((free, product)) = threshold::next_generation(&run) else { continue };
            let model = run.model.algebraic(&run.parameters).unwrap();
            let (_, rows) = next_generation::formulas(&run, &free, &Notation::new(&model)).unwrap();
            let [new_cases, transfers] = rows.map(|rows| matrix(&rows, &values(&model, 0.0, &free, &run.parameters)));
            let typeset = new_cases * transfers.try_inverse().unwrap();
            assert!((&typeset - &product).amax() <= 1e-6 * product.amax(), "{name}\n{typeset}{product}");
            count += 1;
        }
        assert!(count > 20, "{count}");
    }

    #[test]
    fn the_adjoint_equations_are_the_slopes_of_the_hamiltonian_that_the_model_runs() {
        let mut count = 0;
        for (name, run) in runs() {
            let spec = run.model.spec();
            let Some(problem) = spec.control_problem() else { continue };
            let model = run.model.algebraic(&run.parameters).unwrap();
            let conditions = Conditions::of(&run, problem, &Notation::new(&model)).unwrap();
            let (size, given) = (run.state.len(), |name| run.parameters[spec.parameter(name).unwrap()]);
            let adjoints: Vec<_> = (0..size).map(|at| 1.0 + (at as f64).sin()).collect();
            let controlled = |efforts: &[f64]| {
                let mut parameters = run.parameters.clone();
                for (control, effort) in problem.controls.iter().zip(efforts) {
                    for &(name, effect) in control.effects {
                        let value = &mut parameters[spec.parameter(name).unwrap()];
                        *value = if let Effect::Changes(change) = effect {
                            *value * (1.0 + change * effort)
                        } else {
                            *effort
                        };
                    }
                }
                parameters
            };
            let hamiltonian = |point: &[f64]| {
                let (state, efforts) = point.split_at(size);
                let (rates, shown) = (run.model.rates_of(2.0, state, &controlled(efforts)), run.model.shown(state));
                let harms =
                    problem.burdens.iter().map(|&(output, weight)| given(weight) * shown[spec.output(output).unwrap()]);
                let costs = problem
                    .controls
                    .iter()
                    .zip(efforts)
                    .map(|(control, effort)| given(control.cost) * effort * effort / 2.0);
                harms.chain(costs).chain(rates.iter().zip(&adjoints).map(|(rate, adjoint)| rate * adjoint)).sum::<f64>()
            };
            let (efforts, point) = ([0.3, 0.6], [run.populated(), vec![0.3, 0.6]].concat());
            let slope = |at: usize| {
                let [lower, higher] = [0.999, 1.001].map(|factor| {
                    let mut point = point.clone();
                    point[at] *= factor;
                    hamiltonian(&point)
                });
                (higher - lower) / (0.002 * point[at])
            };
            let mut parameters = run.parameters.clone();
            for (symbol, effort) in
                conditions.controls.iter().zip(efforts).filter(|(symbol, _)| model.parameters.contains(symbol))
            {
                parameters[symbol.index] = effort;
            }
            let mut values = values(&model, 2.0, &point[..size], &parameters);
            let new =
                conditions.adjoints.iter().zip(adjoints.iter().copied()).chain(conditions.controls.iter().zip(efforts));
            values.extend(new.map(|(symbol, value)| (symbol.name.clone(), value)));
            let assert_gives = |formula: &Sum, wanted: f64| {
                let found = value(&formula.expression(), &values);
                assert!((found - wanted).abs() < 1e-6 * wanted.abs().max(1.0), "{name}: {found} against {wanted}");
            };
            assert_gives(&conditions.hamiltonian, hamiltonian(&point));
            (0..size).for_each(|at| assert_gives(&conditions.adjoint_rates[at], -slope(at)));
            for (at, control) in problem.controls.iter().enumerate() {
                assert_gives(&conditions.efforts[at], efforts[at] - slope(size + at) / given(control.cost));
            }
            count += 1;
        }
        assert_eq!(count, 3);
    }
}
