//! A model's threshold number: the basic reproduction number, where it has one.

use nalgebra::DMatrix;

use super::adaptive;
use super::equilibria::{eigenvalues, newton};
use super::jacobian::jacobian;
use super::run::Run;
use crate::message;
use crate::message::Result;
use crate::models::{Contagion, Node};
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, Number, constants};

/// Gives the model's threshold number: by the next-generation matrix where it has one.
pub fn threshold(run: &Run) -> Result<f64> {
    let value = match &run.model.spec().threshold.contagion {
        Some(contagion) => next_generation(run, contagion),
        None => Some(run.model.threshold(&run.state, &run.parameters)),
    };
    value.filter(|value| value.is_finite()).ok_or(message!("no-threshold"))
}

/// Gives the spectral radius of F·V⁻¹ (van den Driessche and Watmough 2002, doi:10.1016/S0025-5564(02)00108-6).
fn next_generation(run: &Run, contagion: &Contagion) -> Option<f64> {
    let infected: Vec<_> = contagion.infected.iter().filter_map(|node| node.compartment()).collect();
    let mut free = run.state.clone();
    for &index in infected.iter() {
        free[index] = 0.0;
    }
    // Newton's method alone may head for a root with a negative compartment. Running on first avoids that.
    let run_on = || {
        adaptive::states(
            &Run { state: free.clone(), ..run.clone() },
            &[run.start + 1_000.0 * run.model.spec().clock.year()],
        )
        .ok()
    };
    let free = newton(run, &free).or_else(|| newton(run, &run_on()?[0]))?;

    let parameters = constants::<Dual>(&run.parameters);
    let new_cases = |state: &[Dual]| {
        let mut arrivals = vec![Dual::of(0.0); state.len()];
        run.model.flows(Dual::of(0.0), state, &parameters, &mut |from, to, rate| match to {
            Node::In(index) if contagion.new_cases.contains(&(from, to)) => arrivals[index] += rate,
            _ => {}
        });
        Some(arrivals)
    };
    let among_infected = |matrix: DMatrix<f64>| matrix.select_rows(&infected).select_columns(&infected);
    let arrivals = among_infected(linearise(&free, new_cases)?.1);
    let transfers = &arrivals - among_infected(jacobian(run.model, 0.0, &free, &run.parameters).1);
    eigenvalues(arrivals * transfers.try_inverse()?)?
        .into_iter()
        .map(|(real, imaginary)| real.hypot(imaginary))
        .reduce(f64::max)
}
