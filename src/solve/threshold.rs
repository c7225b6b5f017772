//! A model's threshold number: the basic reproduction number, where it has one.

use std::collections::VecDeque;

use nalgebra::DMatrix;

use super::adaptive;
use super::carriers::Carriers;
use super::equilibria::{EquilibriumPoint, eigenvalues};
use super::newton::Rest;
use super::run::Run;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::Node;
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

/// Gives the disease-free state and the next-generation matrix there. Its rows are those of [`Carriers::infected`].
pub fn next_generation(run: &Run) -> Option<(Vec<f64>, DMatrix<f64>)> {
    NextGeneration::of(run)?.at_rest(run)
}

/// Says where R₀ is not that of a population at rest, or does not tell whether that rest lasts.
pub fn notices(run: &Run) -> Vec<Message> {
    let Some(matrix) = NextGeneration::of(run) else { return Vec::new() };
    let (spec, Carriers { infected, named, .. }) = (run.model.spec(), &matrix.carriers);
    let names = |own: &[usize]| own.iter().map(|&at| spec.compartments[at].name).collect::<Vec<_>>().join(", ");
    let unnamed = &infected[*named..];
    let counted =
        (!unnamed.is_empty()).then(|| message!(ids::THRESHOLD_CARRIERS, names = names(unnamed), all = names(infected)));
    let Some((free, is_of_the_start)) = matrix.disease_free(run) else {
        return counted.into_iter().chain([message!(ids::THRESHOLD_AT_THE_START)]).collect();
    };
    let disagreement = || {
        let free_run = is_of_the_start.then(|| matrix.uninfected(run).steadied())?;
        let rest = Rest::of(&free_run);
        let (value, point) = (matrix.radius(run)?, EquilibriumPoint::at(&rest, &free, &run.state)?);
        let id = match (point.is_stable, run.model.difference_step(&run.parameters)) {
            (true, _) => ids::THRESHOLD_YET_STABLE,
            (false, Some(_)) => ids::THRESHOLD_YET_OVERSHOOTS,
            (false, None) => ids::THRESHOLD_YET_UNSTABLE,
        };
        ((value - 1.0).abs() > 1e-6 && point.is_stable == (value > 1.0)).then(|| message!(id))
    };
    counted.into_iter().chain(disagreement()).collect()
}

/// Tells whether some notices say that R₀ does not decide what a few cases do.
pub fn is_contradicted(notices: &[Message]) -> bool {
    let contradictions = [ids::THRESHOLD_YET_STABLE, ids::THRESHOLD_YET_OVERSHOOTS, ids::THRESHOLD_YET_UNSTABLE];
    notices.iter().any(|notice| contradictions.contains(&notice.id.as_str()))
}

/// Says why a run may end without infection though R₀ is over 1, or keep it though R₀ is under 1.
pub fn against_the_end(run: &Run, value: f64, end: &[f64]) -> Option<Message> {
    let infected = NextGeneration::of(run)?.carriers.infected;
    let has_cases = |state: &[f64]| infected.iter().any(|&at| state[at] > 0.0);
    let id = match (value > 1.0, has_cases(end)) {
        (true, false) if has_cases(&run.state) => ids::THRESHOLD_BURNS_OUT,
        (true, false) => ids::THRESHOLD_NEVER_STARTS,
        (false, true) => ids::THRESHOLD_YET_STAYS,
        _ => return None,
    };
    value.is_finite().then(|| message!(id))
}

/// This is the matrix F·V⁻¹ of van den Driessche and Watmough 2002, doi:10.1016/S0025-5564(02)00108-6.
struct NextGeneration {
    carriers: Carriers,
    /// These compartments fill only through infection. Each has the one that its people came from, if any.
    emptied: Vec<(usize, Option<usize>)>,
}

impl NextGeneration {
    fn of(run: &Run) -> Option<Self> {
        let (contagion, run) = (run.model.spec().threshold.contagion.as_ref()?, &run.steadied());
        let carriers = Carriers::of(run, contagion);
        let infected: Vec<_> = carriers.infected.iter().copied().map(Node::In).collect();
        let mut links = Vec::new();
        run.model.flows(run.now(), &run.state, &run.parameters, &mut |from, to, _| links.push((from, to)));
        let is_infected = |node: &Node| infected.contains(node);
        let onward = |from: Node| links.iter().filter(move |link| link.0 == from).map(|link| link.1);
        let sources = carriers.new_cases.iter().map(|link| link.0).chain([Node::Outside]);
        let well =
            reached(sources.filter(|node| !is_infected(node)), |node| onward(node).filter(|to| !is_infected(to)));
        let after_infection = reached(infected.iter().copied(), |node| onward(node).filter(|to| !well.contains(to)));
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
        Some(Self { carriers, emptied })
    }

    /// Gives the run as it would start had nobody ever been infected.
    fn uninfected(&self, run: &Run) -> Run {
        let mut state = run.state.clone();
        for &(compartment, origin) in &self.emptied {
            let people = std::mem::take(&mut state[compartment]);
            if let Some(origin) = origin {
                state[origin] += people;
            }
        }
        Run { state, curves: Vec::new(), ..run.clone() }
    }

    /// Gives the disease-free equilibrium, and whether it is that of the rates at the start.
    ///
    /// A short campaign that is under way at the start would, if it never ended, leave nobody to infect. So the rates
    /// that last are tried too, and the equilibrium that is nearer to the start is taken.
    fn disease_free(&self, run: &Run) -> Option<(Vec<f64>, bool)> {
        let free_run = self.uninfected(run);
        let lasting =
            free_run.end_of_switching().and_then(|start| self.equilibrium(&Run { start, ..free_run.clone() }));
        let distance = |state: &[f64]| state.iter().zip(&free_run.state).map(|(a, b)| (a - b).abs()).sum::<f64>();
        match (self.equilibrium(&free_run.steadied()), lasting) {
            (Some(own), Some(lasting)) if distance(&lasting) < (1.0 - 1e-6) * distance(&own) => Some((lasting, false)),
            (own, _) => Some((own?, true)),
        }
    }

    /// A population that grows or dies out by itself has none.
    fn equilibrium(&self, run: &Run) -> Option<Vec<f64>> {
        let rest = Rest::of(run);
        let least = EXTINCT * run.state.iter().sum::<f64>();
        let is_free = |state: &Vec<f64>| {
            let is_alive = state.iter().sum::<f64>() > least || least == 0.0;
            let is_clear = self.carriers.infected.iter().all(|&index| state[index].abs() <= least);
            run.model.is_vetted() || (is_alive && is_clear)
        };
        // Newton's method alone may head for a root with a negative compartment. Running on first avoids that.
        let run_on = || adaptive::states(run, &[run.start + 1_000.0 * run.model.spec().clock.year()]).ok();
        rest.only_one_near(&run.state).filter(is_free).or_else(|| rest.near(&run_on()?[0]).filter(is_free))
    }

    /// Gives the spectral radius, which is R₀.
    fn radius(&self, run: &Run) -> Option<f64> {
        let sizes = eigenvalues(self.at_rest(run)?.1)?.into_iter().map(|(real, imaginary)| real.hypot(imaginary));
        sizes.reduce(f64::max)
    }

    /// Gives the disease-free state, and the matrix there.
    fn at_rest(&self, run: &Run) -> Option<(Vec<f64>, DMatrix<f64>)> {
        let (free_run, Carriers { infected, new_cases, .. }) = (self.uninfected(run).steadied(), &self.carriers);
        let rest = Rest::of(&free_run);
        let free = self
            .disease_free(run)
            .map(|(free, _)| free)
            .or_else(|| (!run.model.is_vetted()).then(|| free_run.state.clone()))?;
        let parameters = constants::<Dual>(&run.parameters);
        let arrivals = |state: &[Dual]| {
            let mut arrivals = vec![Dual::of(0.0); state.len()];
            free_run.model.flows(Dual::of(run.now()), state, &parameters, &mut |from, to, rate| match to {
                Node::In(index) if new_cases.contains(&(from, to)) => arrivals[index] += rate,
                _ => {}
            });
            Some(arrivals)
        };
        // A few cases take the state a little way towards the start, which decides its side of any kink.
        let arrivals = rest.limit_from(&free, &run.state, &|state| linearise(state, arrivals).expect("flows exist").1);
        let among_infected = |matrix: DMatrix<f64>| matrix.select_rows(infected).select_columns(infected);
        let arrivals = among_infected(arrivals);
        let transfers = &arrivals - among_infected(rest.slopes_beside(&free, &run.state));
        Some((free, arrivals * transfers.try_inverse()?))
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
