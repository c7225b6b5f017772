//! A model's equilibria along one parameter, as branches.
//!
//! A search at a few values finds some equilibria, and Newton's method follows each from value to value. A new branch
//! can begin only where another ends or changes its stability, so those places are searched too. A closed loop of
//! equilibria that touches no other branch, and lies between two searches, is missed.

use std::collections::VecDeque;

use super::adaptive;
use super::equilibria::{EquilibriumPoint, growth};
use super::long_run::{LongRun, largest};
use super::newton::Rest;
use super::run::Run;
use crate::numerics::parallel::{self, Progress};

/// The range is searched at the ends of this many equal parts: for a vetted model, and for any other.
const PARTS: [usize; 2] = [2, 10];
const MOST_SEARCHES: usize = 60;
const MOST_BRANCHES: usize = 24;
/// A step that moves a branch by more than this part of its size may have landed on another branch.
const LONGEST_MOVE: f64 = 0.2;
const MOST_HALVINGS: usize = 6;

/// A branch has an equilibrium at some of the values.
pub type Branch = Vec<Option<EquilibriumPoint>>;

pub struct Branches {
    pub branches: Vec<Branch>,
    /// The equilibria form a line. The first branch is then the one among them that each run reaches.
    pub has_a_line: bool,
}

#[derive(Clone)]
struct Found {
    state: Vec<f64>,
    point: EquilibriumPoint,
}

struct Continuation<'a> {
    values: &'a [f64],
    run_at: &'a (dyn Fn(f64) -> Run + Sync),
    rests: Vec<Rest<'a>>,
    branches: Vec<Vec<Option<Found>>>,
    /// These are the places at which a search found an equilibrium with others right beside it.
    on_a_line: Vec<usize>,
}

impl Branches {
    /// `run_at` gives the run whose rates hold at a value. No equilibrium has a negative compartment.
    pub fn along(values: &[f64], run_at: &(dyn Fn(f64) -> Run + Sync), progress: Progress) -> Self {
        let runs: Vec<_> = values.iter().map(|&value| run_at(value)).collect();
        let rests = runs.iter().map(Rest::of).collect();
        let mut continuation = Continuation { values, run_at, rests, branches: Vec::new(), on_a_line: Vec::new() };
        continuation.search_everywhere(progress);

        // A rate of zero at an end of the range, or R₀ of exactly 1, makes such an equilibrium at one value alone.
        let mut inside = continuation.on_a_line.iter().filter(|at| (1..values.len() - 1).contains(at));
        let has_a_line = inside.next().is_some_and(|first| inside.any(|other| other.abs_diff(*first) > 2));
        if has_a_line {
            // Such an equilibrium, once followed, is just one point on each of the other values' lines.
            let Continuation { branches, rests, .. } = &mut continuation;
            branches.retain(|branch| {
                let own = branch.iter().zip(rests.iter()).filter_map(|(found, rest)| Some((found.as_ref()?, rest)));
                own.filter(|(found, rest)| found.is_on_a_line(rest)).count() <= 2
            });
        }
        let reached = |at: usize| {
            let end = LongRun::of(&runs[at]).ok().filter(|end| end.state.iter().all(|value| *value >= 0.0))?;
            continuation.known_at(at).all(|known| !is_same(known, &end.state)).then_some(end.point)
        };
        let mut branches = Vec::from_iter(has_a_line.then(|| parallel::map(values.len(), progress, reached)));
        let mut followed = continuation.branches;
        followed.sort_by_key(|branch| branch.iter().flatten().map(|found| filled(&found.state)).max());
        branches.extend(followed.into_iter().map(|branch| branch.into_iter().map(|of| Some(of?.point)).collect()));
        Self { branches, has_a_line }
    }
}

/// Gives the equilibria that a sweep's search finds for one run. Unlike a search by patterns, it also looks between
/// those that it has found, and at other sizes.
pub fn all_equilibria(run: &Run) -> Vec<EquilibriumPoint> {
    let (run_at, rests) = (&|_| run.clone(), vec![Rest::of(run)]);
    let mut continuation = Continuation { values: &[0.0], run_at, rests, branches: Vec::new(), on_a_line: Vec::new() };
    // The second search starts from what the first has found.
    continuation.search(0, false);
    continuation.search(0, false);
    continuation.branches.into_iter().flatten().flatten().map(|found| found.point).collect()
}

impl Found {
    fn is_on_a_line(&self, rest: &Rest) -> bool {
        self.point.neutral_modes() > rest.totals.count()
    }
}

impl Continuation<'_> {
    fn known_at(&self, at: usize) -> impl Iterator<Item = &Vec<f64>> {
        self.branches.iter().filter_map(move |branch| Some(&branch[at].as_ref()?.state))
    }

    fn search_everywhere(&mut self, progress: Progress) {
        let (last, is_vetted) = (self.values.len() - 1, self.rests[0].run.model.is_vetted());
        let parts = PARTS[usize::from(!is_vetted)];
        // The ends come last, since a rate is often zero there.
        let mut waiting: VecDeque<_> = (1..=parts).chain([0]).map(|part| part * last / parts).collect();
        let mut searched = Vec::new();
        while let Some(at) = waiting.pop_front().filter(|_| searched.len() < MOST_SEARCHES) {
            if !searched.contains(&at) {
                let known = self.branches.len();
                self.search(at, searched.is_empty() || !is_vetted);
                waiting.extend(self.branches[known..].iter().flat_map(|branch| self.turning_places(branch)));
                searched.push(at);
                progress(searched.len() as f64 / (searched.len() + waiting.len()) as f64);
            }
        }
    }

    /// Gives the places on both sides of where a branch ends or gains a direction in which disturbances grow.
    fn turning_places(&self, branch: &[Option<Found>]) -> Vec<usize> {
        let growing = |at: usize| {
            let eigenvalues = &branch[at].as_ref()?.point.eigenvalues;
            Some(eigenvalues.iter().filter(|value| growth(self.rests[at].run, **value) > 0.0).count())
        };
        (1..branch.len()).filter(|&at| growing(at - 1) != growing(at)).flat_map(|at| [at - 1, at]).collect()
    }

    fn search(&mut self, at: usize, is_thorough: bool) {
        let mut guesses = self.guesses(at, is_thorough);
        while let Some(guess) = guesses.pop().filter(|_| self.branches.len() < MOST_BRANCHES) {
            let rest = &self.rests[at];
            let is_new = |state: &Vec<f64>| self.known_at(at).all(|known| !is_same(known, state));
            let Some(found) = settle(rest, &guess).filter(is_new).and_then(|state| judge(rest, state)) else {
                continue;
            };
            if found.is_on_a_line(rest) {
                self.on_a_line.push(at);
                continue;
            }
            guesses.extend(self.known_at(at).flat_map(|known| in_line_with(known, &found.state)));
            let mut branch = vec![None; self.values.len()];
            branch[at] = Some(found);
            self.follow(&mut branch, &(at..self.values.len()).collect::<Vec<_>>());
            self.follow(&mut branch, &(0..=at).rev().collect::<Vec<_>>());
            self.branches.push(branch);
        }
    }

    /// The last is tried first.
    fn guesses(&self, at: usize, is_thorough: bool) -> Vec<Vec<f64>> {
        let (rest, known): (_, Vec<_>) = (&self.rests[at], self.known_at(at).collect());
        let (run, mut guesses) = (rest.run, Vec::new());
        // An invading compartment starts from an equilibrium in which it is empty.
        for state in &known {
            let seeded = |part: f64, only: Option<usize>| {
                let is_seeded = |own: usize| state[own] == 0.0 && only.is_none_or(|only| only == own);
                (0..state.len()).map(|own| if is_seeded(own) { part * largest(state) } else { state[own] }).collect()
            };
            if filled(state) < state.len() {
                guesses.extend([0.3, 0.003].map(|part| seeded(part, None)));
                guesses.extend((0..state.len()).filter(|&own| state[own] == 0.0).map(|own| seeded(0.1, Some(own))));
            }
        }
        if !run.model.is_vetted() {
            for (place, first) in known.iter().enumerate() {
                guesses.extend(known[place + 1..].iter().flat_map(|second| in_line_with(first, second)));
            }
            for factor in [0.0, 0.01, 0.1, 0.4, 2.5, 10.0, 100.0] {
                guesses.push(run.populated().iter().map(|value| factor * value).collect());
            }
            let preset = &run.model.spec().presets[0];
            guesses.extend(adaptive::states(run, &[run.start + preset.until - preset.start.0]).into_iter().flatten());
        }
        if is_thorough {
            guesses.extend(EquilibriumPoint::by_patterns(rest, Vec::new()).1);
        }
        guesses.extend([run.populated(), run.state.clone()]);
        guesses
    }

    /// Takes a branch from the first of `places` through the others, until it ends or meets another branch.
    fn follow(&self, branch: &mut [Option<Found>], places: &[usize]) {
        let mut earlier: Option<Vec<f64>> = None;
        for pair in places.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            let state = branch[from].as_ref().expect("the branch has come this far").state.clone();
            let ahead = |earlier: Vec<f64>| {
                state.iter().zip(earlier).map(|(now, was)| (2.0 * now - was).max(0.1 * now)).collect::<Vec<_>>()
            };
            let quickly = earlier.and_then(|earlier| settle(&self.rests[to], &ahead(earlier)));
            let next = quickly
                .filter(|next| continues(&state, next))
                .or_else(|| self.step(&state, self.values[from], (self.values[to], &self.rests[to]), MOST_HALVINGS));
            // An emptier equilibrium that was there a step ago too is another branch, which this one has run into.
            let is_another = |next: &Vec<f64>| {
                let was_there = || settle(&self.rests[from], next).is_some_and(|was| filled(&was) <= filled(next));
                self.known_at(to).any(|known| is_same(known, next)) || (filled(next) < filled(&state) && was_there())
            };
            let next = next.filter(|next| !is_another(next));
            branch[to] = next.and_then(|next| judge(&self.rests[to], next));
            if branch[to].is_none() {
                return;
            }
            earlier = Some(state);
        }
    }

    /// Takes an equilibrium from one value to another, in two halves if it does not plainly arrive in one.
    fn step(&self, state: &[f64], from: f64, (to, rest): (f64, &Rest), halvings: usize) -> Option<Vec<f64>> {
        match settle(rest, state) {
            Some(next) if continues(state, &next) => Some(next),
            next if halvings == 0 => next.filter(|next| is_near(state, next, rest.run)),
            _ => {
                let middle = f64::midpoint(from, to);
                let halfway = self.step(state, from, (middle, &Rest::of(&(self.run_at)(middle))), halvings - 1)?;
                self.step(&halfway, middle, (to, rest), halvings - 1)
            }
        }
    }
}

fn settle(rest: &Rest, guess: &[f64]) -> Option<Vec<f64>> {
    rest.near(guess).filter(|state| state.iter().all(|value| *value >= 0.0))
}

fn judge(rest: &Rest, state: Vec<f64>) -> Option<Found> {
    Some(Found { point: EquilibriumPoint::at(rest, &state, &rest.run.populated())?, state })
}

/// Gives guesses between two equilibria and beyond them. An unstable one usually parts two that are stable.
fn in_line_with(first: &[f64], second: &[f64]) -> [Vec<f64>; 7] {
    [-1.0, 0.02, 0.25, 0.5, 0.75, 0.98, 2.0]
        .map(|part| first.iter().zip(second).map(|(from, to)| (from + part * (to - from)).max(0.0)).collect())
}

fn filled(state: &[f64]) -> usize {
    state.iter().filter(|value| **value != 0.0).count()
}

fn distance(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
}

fn continues(state: &[f64], next: &[f64]) -> bool {
    filled(state) == filled(next) && distance(state, next) <= LONGEST_MOVE * largest(state)
}

/// A branch that comes down to nothing has no size of its own to be judged by.
fn is_near(state: &[f64], next: &[f64], run: &Run) -> bool {
    distance(state, next) <= LONGEST_MOVE * largest(state).max(0.1 * largest(&run.state))
}

/// A small compartment counts too, since a rare infection may be all that tells two equilibria apart.
fn is_same(first: &[f64], second: &[f64]) -> bool {
    let size = largest(first).max(largest(second));
    first.iter().zip(second).all(|(a, b)| (a - b).abs() <= (1e-5 * a.max(*b)).max(1e-8 * size))
}
