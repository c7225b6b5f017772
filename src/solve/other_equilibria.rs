//! The search for a model's other equilibria. They differ in which compartments are empty, but there are too many
//! such patterns to try them all, so it tries a fixed number of the likeliest.

use nalgebra::{DMatrix, DVector};
use rand::RngExt;

use super::equilibria::EquilibriumPoint;
use super::newton::Rest;
use super::run::Run;
use crate::numerics::parallel;

/// No more equilibria are listed, and no more lend their neighbours as starts.
const MOST_FOUND: usize = 12;
const RANDOM_PATTERNS: usize = 40;
const MOST_PATTERNS: usize = 400;
/// The search is no random result to be varied, so the study's seed has no part in it.
const SEED: u32 = 1;

/// It has a bit for each compartment that is not empty.
type Pattern = u64;

impl EquilibriumPoint {
    /// Gives the other equilibria with the same conserved totals.
    pub fn others(&self, run: &Run) -> Vec<Self> {
        Self::by_patterns(&Rest::of(run), vec![self.clone()]).0.split_off(1)
    }

    /// Does as [`Self::others`] does, and adds those of `more` that are new.
    pub(crate) fn others_with(&self, run: &Run, more: Vec<Self>) -> Vec<Self> {
        let mut others = self.others(run);
        for point in more {
            let is_new = others.iter().chain([self]).all(|known| !is_same(&known.values, &point.values));
            others.extend((is_new && others.len() < MOST_FOUND).then_some(point));
        }
        others
    }

    /// Adds to the equilibria that have been `found`. It also gives every state at which a search came to rest.
    pub(super) fn by_patterns(rest: &Rest, mut found: Vec<Self>) -> (Vec<Self>, Vec<Vec<f64>>) {
        let run = rest.run;
        let (size, total) = (run.state.len(), run.state.iter().sum::<f64>());
        let totals = rest.totals.weights.transpose();
        let (mut waiting, mut tried) = (first_patterns(run), Vec::new());
        let mut states: Vec<Vec<f64>> = Vec::new();
        while let Some(filled) = waiting.pop().filter(|_| tried.len() < MOST_PATTERNS && found.len() <= MOST_FOUND) {
            if filled == 0 || tried.contains(&filled) {
                continue;
            }
            tried.push(filled);
            for guess in [&vec![total / f64::from(filled.count_ones()); size], &run.state] {
                let guess = DVector::from_fn(size, |i, _| if filled >> i & 1 == 1 { guess[i] } else { 0.0 });
                let state = with_totals(guess, &totals, &run.state).and_then(|guess| rest.near(guess.as_slice()));
                let Some(state) = state.filter(|state| !states.iter().any(|known| is_same(known, state))) else {
                    continue;
                };
                // Where equilibria form a line, every start finds another, and a list of them says nothing.
                let point = Self::at(rest, &state, &run.state).filter(|point| point.neutral_modes() <= totals.ncols());
                if let Some(point) = point {
                    let own = (0..size).filter(|&i| state[i] != 0.0).fold(0, |pattern, i| pattern | 1 << i);
                    waiting.splice(..0, (0..size).map(|i| own ^ (1 << i)));
                    if !found.iter().any(|known| is_same(&known.values, &point.values)) {
                        found.push(point);
                    }
                }
                states.push(state);
            }
        }
        (found, states)
    }
}

/// The last is tried first: everyone, nobody infected, and then each compartment alone and left out.
fn first_patterns(run: &Run) -> Vec<Pattern> {
    let size = run.state.len();
    let all = Pattern::MAX >> (Pattern::BITS as usize - size);
    let infected = run.model.spec().threshold.contagion.iter().flat_map(|contagion| contagion.infected);
    let uninfected = infected.filter_map(|node| node.compartment()).fold(all, |pattern, i| pattern & !(1 << i));
    let mut random = parallel::random(SEED, 0);
    let drawn = (0..RANDOM_PATTERNS).map(|_| random.random::<Pattern>() & all);
    drawn.chain((0..size).rev().flat_map(|i| [all ^ (1 << i), 1 << i])).chain([uninfected, all]).collect()
}

/// Scales a guess's filled compartments so that it has the totals that the start has. Each column weighs one total.
fn with_totals(guess: DVector<f64>, totals: &DMatrix<f64>, start: &[f64]) -> Option<DVector<f64>> {
    if totals.ncols() == 0 {
        return Some(guess);
    }
    let weighted = DMatrix::from_diagonal(&guess) * totals;
    let lacking = totals.tr_mul(&(DVector::from_column_slice(start) - &guess));
    let scaled = &guess + &weighted * totals.tr_mul(&weighted).lu().solve(&lacking)?;
    let error = totals.tr_mul(&(DVector::from_column_slice(start) - &scaled)).amax();
    (scaled.min() >= 0.0 && error <= 1e-9 * scaled.amax()).then_some(scaled)
}

fn is_same(first: &[f64], second: &[f64]) -> bool {
    let size = first.iter().fold(0.0_f64, |size, value| size.max(value.abs()));
    first.iter().zip(second).all(|(a, b)| (a - b).abs() <= 1e-6 * size)
}
