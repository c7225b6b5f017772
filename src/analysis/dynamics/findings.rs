//! What the branches of a sweep show, in words.

use super::swept::Swept;
use crate::message;
use crate::message::{Message, ids};
use crate::solve::Run;
use crate::solve::continuation::Branch;
use crate::table::round_significant;

pub struct Findings<'a> {
    pub swept: &'a Swept,
    pub run: &'a Run,
    pub values: &'a [f64],
    pub branches: &'a [Branch],
}

impl Findings<'_> {
    pub fn about_the_threshold(&self, crossings: &[f64], has_a_line: bool) -> Vec<Message> {
        let threshold = || self.run.model.spec().threshold_term();
        let stability = |at: usize| -> Vec<_> {
            self.branches.iter().map(|branch| branch[at].as_ref().map(|point| point.is_stable)).collect()
        };
        let crossing = |&value: &f64| {
            // A value that falls exactly on the crossing belongs to neither side.
            let (after, last) = (self.values.partition_point(|own| *own < value), self.values.len() - 1);
            let id = match stability(after.saturating_sub(2)) == stability(last.min(after + 1)) {
                _ if has_a_line || after < 2 || after >= last => ids::SWEEP_CROSSING,
                true => ids::SWEEP_CROSSING_QUIET,
                false => ids::SWEEP_CROSSING_EXCHANGE,
            };
            let name = self.run.model.spec().term(self.swept.parameter.name);
            message!(id, threshold = threshold(), name = name, value = self.swept.written(value))
        };
        let middle = self.values[self.values.len() / 2];
        // An index that decides nothing is worth a word only where a reader might think that it does.
        let decides = self.run.model.spec().threshold.contagion.is_some();
        match self.swept.threshold_at(self.run, middle).filter(|_| decides) {
            Some(value) if crossings.is_empty() => {
                vec![message!(
                    if value > 1.0 { ids::SWEEP_CROSSING_ABOVE } else { ids::SWEEP_CROSSING_BELOW },
                    threshold = threshold()
                )]
            }
            _ => crossings.iter().map(crossing).collect(),
        }
    }

    /// Names each stretch in which the start decides the end, or in which a run has nowhere to rest.
    pub fn about_stability(&self) -> Vec<Message> {
        let stable =
            |at: usize| self.branches.iter().filter(|of| of[at].as_ref().is_some_and(|of| of.is_stable)).count();
        let counts: Vec<_> = (0..self.values.len()).map(|at| (self.values[at], stable(at).min(2))).collect();
        let stretches = counts.chunk_by(|a, b| a.1 == b.1).filter(|stretch| stretch.len() > 1 && stretch[0].1 != 1);
        let notice = |stretch: &[(f64, usize)]| {
            let [low, high] =
                [stretch[0].0, stretch[stretch.len() - 1].0].map(|end| self.swept.written(round_significant(end, 3)));
            message!(
                if stretch[0].1 == 0 { ids::SWEEP_NONE_STABLE } else { ids::SWEEP_SEVERAL_STABLE },
                low = low,
                high = high
            )
        };
        stretches.map(notice).collect()
    }
}
