//! Pontryagin's principle by forward–backward sweeps. The adjoint equations are never written
//! down: they are the exact derivatives of the model's own flows.

use nalgebra::{DMatrix, DVector};

use super::adaptive::{self, Tolerance};
use super::bounds::is_too_fast;
use super::fixed_step;
use super::run::Run;
use crate::message::{Result, ids};
use crate::models::{ControlProblem, Effect};
use crate::numerics::curve::Curve;
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, Number, constants};
use crate::numerics::statistics::evenly;
use crate::{limits, message};

const FEWEST_STEPS: usize = 600;
const MOST_STEPS: usize = 10_000;
const MOST_SWEEPS: usize = 300;
/// The sweeps end when they would move the controls by less than this, on average.
const TOLERANCE: f64 = 2e-5;

/// Efforts go by control, then by time. Each is between 0 and 1, and goes straight between the times.
pub type Efforts = Vec<Vec<f64>>;

pub struct Problem {
    /// Its name is a released one. `definition()` gives it.
    #[doc(hidden)]
    pub steering: &'static ControlProblem,
    pub times: Vec<f64>,
    /// A parameter that is itself a control has the value 1 here, and the effort as its factor.
    run: Run,
    /// This holds a control, a parameter, and what the one does to the other.
    effects: Vec<(usize, usize, Effect)>,
    /// This holds an output, and its weight.
    burdens: Vec<(usize, f64)>,
    costs: Vec<f64>,
    /// Equal steps would then be too many.
    is_stiff: bool,
}

pub struct Outcome {
    pub cost: f64,
    /// They go by burden, then by time, and are as shown.
    pub burdens: Vec<Vec<f64>>,
    run: Run,
    states: Vec<Vec<f64>>,
}

fn factor<T: Number>(effect: Effect, effort: T) -> T {
    match effect {
        Effect::Is => effort,
        Effect::Changes(change) => T::of(1.0) + T::of(change) * effort,
    }
}

/// Takes the adjoints one step back by the implicit Euler method, which no stiffness upsets.
fn implicit_step(slopes: &DMatrix<f64>, later: &DVector<f64>, step: f64) -> DVector<f64> {
    let size = later.len() - 1;
    let matrix = DMatrix::identity(size, size) - slopes.view((0, 0), (size, size)).transpose() * step;
    let known = later.rows(0, size) + slopes.view((size, 0), (1, size)).transpose() * step;
    matrix
        .lu()
        .solve(&known)
        .map_or_else(|| later.clone(), |adjoint| DVector::from_iterator(size, adjoint.iter().copied()).push(1.0))
}

impl Problem {
    pub fn new(mut run: Run, until: f64) -> Result<Self> {
        let spec = run.model.spec();
        let definition = spec.control_problem().ok_or_else(|| {
            if spec.is_typed() { message!(ids::TEXT_NO_CONTROLS) } else { message!(ids::NO_CONTROLS, model = spec.id) }
        })?;
        if run.model.difference_step(&run.parameters).is_some() {
            return Err(message!(ids::CONTROL_NEEDS_CONTINUOUS));
        }
        limits::within("until", until, (run.start + 0.1, run.start + spec.clock.horizon()))?;
        let (mut effects, mut costs, mut burdens) = (Vec::new(), Vec::new(), Vec::new());
        for (index, control) in definition.controls.iter().enumerate() {
            let cost = run.parameters[spec.parameter(control.cost)?];
            // A free control has no best size: the principle would divide by its cost.
            limits::within(control.cost, cost, (1e-6, 1e9))?;
            costs.push(cost);
            for &(name, effect) in control.effects {
                effects.push((index, spec.parameter(name)?, effect));
                if let Effect::Is = effect {
                    run.parameters[spec.parameter(name)?] = 1.0;
                }
            }
        }
        for &(output, weight) in definition.burdens {
            burdens.push((spec.output(output)?, run.parameters[spec.parameter(weight)?]));
        }
        let mut problem =
            Self { steering: definition, times: vec![run.start, until], run, effects, burdens, costs, is_stiff: false };
        let mut steps = FEWEST_STEPS;
        for effort in [0.0, 1.0] {
            let run = problem.controlled(&vec![vec![effort; 2]; problem.costs.len()]);
            steps = match fixed_step::step_for(&run, until, 0.3) {
                Ok(step) => steps.max(((until - run.start) / step) as usize),
                Err(cause) if is_too_fast(&cause) => usize::MAX,
                Err(cause) => return Err(adaptive::states(&run, &[until]).err().unwrap_or(cause)),
            };
        }
        if steps > MOST_STEPS {
            (problem.is_stiff, steps) = (true, FEWEST_STEPS);
        }
        problem.times = evenly(problem.run.start, until, steps.next_multiple_of(2));
        Ok(problem)
    }

    pub(crate) fn definition(&self) -> &'static ControlProblem {
        self.steering
    }

    fn step(&self) -> f64 {
        self.times[1] - self.times[0]
    }

    fn controlled(&self, efforts: &Efforts) -> Run {
        let mut run = self.run.clone();
        for &(control, parameter, effect) in &self.effects {
            let knots = self
                .times
                .iter()
                .zip(&efforts[control])
                .map(|(&time, &effort)| (time, factor(effect, effort)))
                .collect();
            run.curves.push(Curve { parameter, knots });
        }
        run
    }

    /// Integrates by Simpson's rule.
    fn integral(&self, value: impl Fn(usize) -> f64) -> f64 {
        (0..self.times.len() / 2)
            .map(|pair| value(2 * pair) + 4.0 * value(2 * pair + 1) + value(2 * pair + 2))
            .sum::<f64>()
            * self.step()
            / 3.0
    }

    pub fn outcome(&self, efforts: &Efforts) -> Result<Outcome> {
        let run = self.controlled(efforts);
        let states = if self.is_stiff {
            adaptive::states_within(&run, &self.times, Tolerance::COARSE)?
        } else {
            fixed_step::states(&run, &self.times, f64::INFINITY)?
        };
        let shown = run.shown_along(&self.times, &states)?;
        let harm = self.integral(|at| self.burdens.iter().map(|&(output, weight)| weight * shown[at][output]).sum());
        // Exact for an effort that is straight between the times.
        let squares = |path: &[f64]| {
            path.windows(2).map(|u| u[0] * u[0] + u[0] * u[1] + u[1] * u[1]).sum::<f64>() * self.step() / 3.0
        };
        let spending: f64 = self.costs.iter().zip(efforts).map(|(cost, path)| cost * squares(path) / 2.0).sum();
        let burdens =
            self.burdens.iter().map(|&(output, _)| shown.iter().map(|values| values[output]).collect()).collect();
        Ok(Outcome { cost: harm + spending, burdens, run, states })
    }

    pub fn cases(&self, Outcome { run, states, .. }: &Outcome) -> f64 {
        let new_cases = |at: usize| {
            let (time, mut cases) = (self.times[at], 0.0);
            let mut count = |from, to, rate: f64| {
                if self.definition().cases.contains(&(from, to)) {
                    cases += rate;
                }
            };
            run.model.flows(time - run.origin, &states[at], &run.parameters_at(time), &mut count);
            cases
        };
        self.integral(new_cases) * run.model.spec().scale.shown_factor()
    }

    pub(crate) fn case_years(&self, outcome: &Outcome) -> f64 {
        self.integral(|at| outcome.burdens.iter().map(|path| path[at]).sum()) / self.run.model.spec().clock.year()
    }

    /// Gives the best efforts with only the `allowed` controls, and whether the sweeps converged.
    pub fn optimise(&self, allowed: &[bool]) -> Result<(Efforts, bool)> {
        let mut efforts = vec![vec![0.0; self.times.len()]; allowed.len()];
        let (mut outcome, mut stride) = (self.outcome(&efforts)?, 0.5_f64);
        for _ in 0..MOST_SWEEPS {
            let wanted = self.wanted(&efforts, &outcome, allowed);
            let distance: f64 =
                wanted.iter().flatten().zip(efforts.iter().flatten()).map(|(wanted, now)| (wanted - now).abs()).sum();
            let distance = distance / self.times.len() as f64;
            if distance < TOLERANCE {
                return Ok((efforts, true));
            }
            // A full stride can overshoot, so it is shortened until the cost falls.
            loop {
                let towards = |(now, wanted): (&Vec<f64>, &Vec<f64>)| {
                    now.iter().zip(wanted).map(|(now, wanted)| now + stride * (wanted - now)).collect()
                };
                let tried: Efforts = efforts.iter().zip(&wanted).map(towards).collect();
                match self.outcome(&tried) {
                    Ok(better) if better.cost < outcome.cost => {
                        (efforts, outcome, stride) = (tried, better, (1.3 * stride).min(1.0));
                        break;
                    }
                    // This close, the grid's own error hides any gain.
                    _ if stride < 1e-4 => return Ok((efforts, distance < 100.0 * TOLERANCE)),
                    _ => stride /= 2.0,
                }
            }
        }
        Ok((efforts, false))
    }

    /// Gives the efforts that minimise the Hamiltonian along this run, from one backward sweep.
    fn wanted(&self, efforts: &Efforts, outcome: &Outcome, allowed: &[bool]) -> Efforts {
        let (size, h) = (self.run.state.len(), self.step());
        let mut wanted = efforts.clone();
        // The adjoints have a 1 after them, for the running harm.
        let mut adjoint = DVector::from_fn(size + 1, |row, _| f64::from(u8::from(row == size)));
        let mut later: Option<DMatrix<f64>> = None;
        for at in (0..self.times.len()).rev() {
            let slopes = self.slopes(at, &outcome.states[at], efforts);
            if later.is_some() && self.is_stiff {
                adjoint = implicit_step(&slopes, &adjoint, h);
            } else if let Some(later) = &later {
                let rate =
                    |slopes: &DMatrix<f64>, adjoint: &DVector<f64>| slopes.columns(0, size).tr_mul(adjoint).push(0.0);
                let middle = (later + &slopes) / 2.0;
                let k1 = rate(later, &adjoint);
                let k2 = rate(&middle, &(&adjoint + &k1 * (h / 2.0)));
                let k3 = rate(&middle, &(&adjoint + &k2 * (h / 2.0)));
                let k4 = rate(&slopes, &(&adjoint + &k3 * h));
                adjoint += (k1 + (k2 + k3) * 2.0 + k4) * (h / 6.0);
            }
            for (control, path) in wanted.iter_mut().enumerate().filter(|(control, _)| allowed[*control]) {
                path[at] = (-slopes.column(size + control).dot(&adjoint) / self.costs[control]).clamp(0.0, 1.0);
            }
            later = Some(slopes);
        }
        wanted
    }

    /// Gives the derivatives of the rates and then the harm, by the state and then the efforts.
    fn slopes(&self, at: usize, state: &[f64], efforts: &Efforts) -> DMatrix<f64> {
        let (run, time) = (&self.run, self.times[at]);
        let (base, shown) = (constants::<Dual>(&run.parameters_at(time)), run.model.spec().scale.shown_factor());
        let point: Vec<_> = state.iter().copied().chain(efforts.iter().map(|path| path[at])).collect();
        let rates_and_harm = |point: &[Dual]| {
            let ((state, efforts), mut parameters) = (point.split_at(state.len()), base.clone());
            for &(control, parameter, effect) in self.effects.iter() {
                parameters[parameter] *= factor(effect, efforts[control]);
            }
            let mut rates = run.model.rates_of(time - run.origin, state, &parameters);
            let mut outputs = vec![Dual::of(0.0); run.model.spec().outputs.len()];
            run.model.outputs_at(Dual::of(time - run.origin), state, &parameters, &mut outputs);
            rates.push(self.burdens.iter().map(|&(output, weight)| outputs[output] * (weight * shown)).sum());
            Some(rates)
        };
        linearise(&point, rates_and_harm).expect("rates always exist").1
    }
}
