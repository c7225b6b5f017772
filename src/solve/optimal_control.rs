//! Pontryagin's principle by forward–backward sweeps. The adjoint equations are never written
//! down: they are the exact derivatives of the model's own flows.

use nalgebra::{DMatrix, DVector};

use super::adaptive::{self, Tolerance};
use super::control_grid::ControlGrid;
use super::regime::{Regime, Side};
use super::run::Run;
use super::time_grid;
use crate::message::{Result, ids};
use crate::models::{ControlProblem, Effect};
use crate::numerics::curve::Curve;
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, Number, constants};
use crate::numerics::piece::Piece;
use crate::{limits, message};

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
    grid: ControlGrid,
}

pub struct Outcome {
    pub cost: f64,
    /// They go by burden, then by time, and are as shown.
    pub burdens: Vec<Vec<f64>>,
    pub(crate) run: Run,
    states: Vec<Vec<f64>>,
}

fn factor<T: Number>(effect: Effect, effort: T) -> T {
    match effect {
        Effect::Is => effort,
        Effect::Changes(change) => T::of(1.0) + T::of(change) * effort,
    }
}

fn controlled(run: &Run, effects: &[(usize, usize, Effect)], times: &[f64], efforts: &Efforts) -> Run {
    let mut run = run.clone();
    for &(control, parameter, effect) in effects {
        let knots = times.iter().zip(&efforts[control]).map(|(&time, &effort)| (time, factor(effect, effort)));
        run.curves.push(Curve { parameter, knots: knots.collect() });
    }
    run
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
        let extremes =
            [0.0, 1.0].map(|effort| controlled(&run, &effects, &[run.start], &vec![vec![effort]; costs.len()]));
        let grid = ControlGrid::new(&extremes, until)?;
        Ok(Self { steering: definition, times: grid.times.clone(), run, effects, burdens, costs, grid })
    }

    pub(crate) fn definition(&self) -> &'static ControlProblem {
        self.steering
    }

    /// Gives the places in `times` at which an effort may jump, with the first and the last.
    pub(crate) fn ends(&self) -> &[usize] {
        &self.grid.ends
    }

    fn integral(&self, value: impl Fn(usize) -> f64) -> f64 {
        self.grid.weights.iter().enumerate().map(|(at, weight)| weight * value(at)).sum()
    }

    pub fn outcome(&self, efforts: &Efforts) -> Result<Outcome> {
        let run = controlled(&self.run, &self.effects, &self.times, efforts);
        // The grid itself stops at the switches in time.
        let switches_on_the_state = run.model.piecewise().is_some_and(|piecewise| piecewise.switches_on_the_state());
        let states = if self.grid.is_stiff {
            adaptive::states_within(&run, &self.times, Tolerance::COARSE)?
        } else if switches_on_the_state {
            adaptive::states(&run, &self.times)?
        } else {
            time_grid::states(&run, &self.times, f64::INFINITY)?
        };
        let shown = run.shown_along(&self.times, &states)?;
        let harm = self.integral(|at| self.burdens.iter().map(|&(output, weight)| weight * shown[at][output]).sum());
        // Exact for an effort that is straight between the times.
        let squares = |path: &[f64]| {
            let step = |(u, t): (&[f64], &[f64])| (u[0] * u[0] + u[0] * u[1] + u[1] * u[1]) * (t[1] - t[0]) / 3.0;
            path.windows(2).zip(self.times.windows(2)).map(step).sum::<f64>()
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
        let (efforts, converged) = self.sweep(allowed)?;
        // The principle does not hold where a switch holds the run, so such efforts are only the best that were found.
        let is_held = self.sides(&self.outcome(&efforts)?).iter().flatten().any(|side| *side == Side::Along);
        Ok((efforts, converged && !(is_held && allowed.contains(&true))))
    }

    fn sweep(&self, allowed: &[bool]) -> Result<(Efforts, bool)> {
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
        let (size, sides) = (self.run.state.len(), self.sides(outcome));
        let mut wanted = efforts.clone();
        // The adjoints have a 1 after them, for the running harm.
        let mut adjoint = DVector::from_fn(size + 1, |row, _| f64::from(u8::from(row == size)));
        let mut later: Option<DMatrix<f64>> = None;
        for at in (0..self.times.len()).rev() {
            let slopes = self.slopes(at, &outcome.states[at], efforts);
            let h = self.times.get(at + 1).map_or(0.0, |next| next - self.times[at]);
            let jumps = sides.get(at..at + 2).is_some_and(|pair| pair[0] != pair[1] || pair[0].contains(&Side::Along));
            if let Some(across) = jumps.then(|| self.across_a_jump(at, outcome, &adjoint)).flatten() {
                adjoint = across;
            } else if later.is_some() && self.grid.is_stiff {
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

    /// Gives the side of every jump at each time, for a model that has some on its state.
    fn sides(&self, Outcome { run, states, .. }: &Outcome) -> Vec<Vec<Side>> {
        if !run.model.piecewise().is_some_and(|piecewise| piecewise.jumps_on_the_state()) {
            return Vec::new();
        }
        let sides = |(&time, state): (&f64, &Vec<f64>)| {
            let (now, time) = (Run { parameters: run.parameters_at(time), ..self.run.clone() }, time - run.origin);
            Regime::at(&now, &Piece::still(time, time), time, state).sides
        };
        self.times.iter().zip(states).map(sides).collect()
    }

    /// Takes the adjoints one step back across a jump. A change in the state moves the jump's time, which no
    /// derivative of the rates shows, so the step is run again from nudged states.
    fn across_a_jump(
        &self,
        at: usize,
        Outcome { run, states, .. }: &Outcome,
        later: &DVector<f64>,
    ) -> Option<DVector<f64>> {
        let times = [self.times[at], self.times[at + 1]];
        let worth = |state: Vec<f64>| {
            let run = Run { start: times[0], state, ..run.clone() };
            let states = adaptive::states(&run, &times).ok()?;
            let shown = run.shown_along(&times, &states).ok()?;
            let harm: f64 = self.burdens.iter().map(|&(at, weight)| weight * (shown[0][at] + shown[1][at])).sum();
            Some(
                states[1].iter().zip(later).map(|(x, adjoint)| x * adjoint).sum::<f64>()
                    + harm * (times[1] - times[0]) / 2.0,
            )
        };
        let (now, population) = (worth(states[at].clone())?, states[at].iter().map(|value| value.abs()).sum::<f64>());
        let mut adjoint = later.clone();
        for compartment in 0..states[at].len() {
            let mut nudged = states[at].clone();
            let nudge = 1e-6 * nudged[compartment].abs().max(1e-3 * population).max(1e-9);
            nudged[compartment] += nudge;
            adjoint[compartment] = (worth(nudged)? - now) / nudge;
        }
        Some(adjoint)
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
