//! A model's threshold number: the basic reproduction number, where it has one.

use std::collections::VecDeque;

use nalgebra::DMatrix;

use super::adaptive;
use super::equilibria::{eigenvalues, newton};
use super::jacobian::jacobian;
use super::run::Run;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::{Contagion, Node};
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, Number, constants};

/// A population that has come down to this part of its start has died out.
const EXTINCT: f64 = 1e-9;

/// Gives the model's threshold number: by the next-generation matrix where it has one.
pub fn threshold(run: &Run) -> Result<f64> {
    if !run.model.spec().has_threshold() {
        return Err(message!(ids::THRESHOLD_UNDECLARED));
    }
    let value = match NextGeneration::of(run) {
        Some(matrix) => matrix.radius(run),
        None => Some(run.model.threshold(&run.state, &run.parameters)),
    };
    value.filter(|value| value.is_finite()).ok_or(message!(ids::NO_THRESHOLD))
}

/// Says where R₀ is not that of a population at rest.
pub fn notices(run: &Run) -> Vec<Message> {
    let is_restless = NextGeneration::of(run).is_some_and(|matrix| matrix.equilibrium(run).is_none());
    let is_timed = run.varies_with_time(run.start + 20.0 * run.model.spec().clock.year());
    let cautions = [is_restless.then_some(ids::THRESHOLD_AT_THE_START), is_timed.then_some(ids::THRESHOLD_FROZEN)];
    cautions.into_iter().flatten().map(|id| message!(id)).collect()
}

/// This is the matrix F·V⁻¹ of van den Driessche and Watmough 2002, doi:10.1016/S0025-5564(02)00108-6.
pub struct NextGeneration {
    contagion: &'static Contagion,
    infected: Vec<usize>,
    /// These compartments fill only through infection. Each has the one that its people came from, if any.
    emptied: Vec<(usize, Option<usize>)>,
}

impl NextGeneration {
    pub fn of(run: &Run) -> Option<Self> {
        let contagion = run.model.spec().threshold.contagion.as_ref()?;
        let mut links = Vec::new();
        run.model.flows(0.0, &run.state, &run.parameters, &mut |from, to, _| links.push((from, to)));
        let is_infected = |node: &Node| contagion.infected.contains(node);
        let onward = |from: Node| links.iter().filter(move |link| link.0 == from).map(|link| link.1);
        let sources = contagion.new_cases.iter().map(|link| link.0).chain([Node::Outside]);
        let well =
            reached(sources.filter(|node| !is_infected(node)), |node| onward(node).filter(|to| !is_infected(to)));
        let after_infection =
            reached(contagion.infected.iter().copied(), |node| onward(node).filter(|to| !well.contains(to)));
        let origin = |start: Node| {
            let backward = |to: Node| {
                let own = links.iter().filter(move |link| link.1 == to).map(|link| link.0);
                own.filter(|from| *from != Node::Outside)
            };
            reached([start].into_iter(), backward)
                .into_iter()
                .find(|node| !after_infection.contains(node))?
                .compartment()
        };
        let emptied = after_infection.iter().filter_map(|&node| Some((node.compartment()?, origin(node)))).collect();
        Some(Self {
            contagion,
            infected: contagion.infected.iter().filter_map(|node| node.compartment()).collect(),
            emptied,
        })
    }

    /// Gives the start as it would be had nobody ever been infected.
    fn uninfected(&self, run: &Run) -> Vec<f64> {
        let mut state = run.state.clone();
        for &(compartment, origin) in &self.emptied {
            let people = std::mem::take(&mut state[compartment]);
            if let Some(origin) = origin {
                state[origin] += people;
            }
        }
        state
    }

    /// Gives the disease-free equilibrium. A population that grows or dies out by itself has none.
    fn equilibrium(&self, run: &Run) -> Option<Vec<f64>> {
        let run = Run { state: self.uninfected(run), ..run.frozen() };
        let least = EXTINCT * run.state.iter().sum::<f64>();
        let is_free = |state: &Vec<f64>| {
            let is_alive = state.iter().sum::<f64>() > least || least == 0.0;
            run.model.is_vetted() || (is_alive && self.infected.iter().all(|&index| state[index].abs() <= least))
        };
        // Newton's method alone may head for a root with a negative compartment. Running on first avoids that.
        let run_on = || adaptive::states(&run, &[run.start + 1_000.0 * run.model.spec().clock.year()]).ok();
        newton(&run, &run.state).filter(is_free).or_else(|| newton(&run, &run_on()?[0]).filter(is_free))
    }

    /// Gives the spectral radius, which is R₀.
    pub fn radius(&self, run: &Run) -> Option<f64> {
        let free = self.equilibrium(run).or_else(|| (!run.model.is_vetted()).then(|| self.uninfected(run)))?;
        let parameters = constants::<Dual>(&run.parameters);
        let new_cases = |state: &[Dual]| {
            let mut arrivals = vec![Dual::of(0.0); state.len()];
            run.model.flows(Dual::of(0.0), state, &parameters, &mut |from, to, rate| match to {
                Node::In(index) if self.contagion.new_cases.contains(&(from, to)) => arrivals[index] += rate,
                _ => {}
            });
            Some(arrivals)
        };
        let among_infected = |matrix: DMatrix<f64>| matrix.select_rows(&self.infected).select_columns(&self.infected);
        let arrivals = among_infected(linearise(&free, new_cases)?.1);
        let transfers = &arrivals - among_infected(jacobian(run.model, 0.0, &free, &run.parameters).1);
        let sizes = eigenvalues(arrivals * transfers.try_inverse()?)?
            .into_iter()
            .map(|(real, imaginary)| real.hypot(imaginary));
        sizes.reduce(f64::max)
    }
}

/// Gives the nodes that can be reached from some, the nearest first.
fn reached<I: Iterator<Item = Node>>(starts: impl Iterator<Item = Node>, next: impl Fn(Node) -> I) -> Vec<Node> {
    let (mut found, mut waiting) = (Vec::new(), starts.collect::<VecDeque<_>>());
    while let Some(node) = waiting.pop_front() {
        if !found.contains(&node) {
            found.push(node);
            waiting.extend(next(node));
        }
    }
    found
}
