//! What one place's mix comes to.

use super::result::{Purchase, Totals};
use crate::analysis::programmes::worth::Worth;

impl Worth<'_> {
    pub(super) fn totals(&self, coverage: &[f64]) -> Totals {
        let setting = self.setting;
        Totals {
            cost: setting.cost(coverage, &setting.impact(coverage)),
            children_spared: self.children_spared(coverage, &setting.central),
            lives: setting.lives(&setting.central, coverage),
        }
    }

    /// Gives each programme that is raised. Their parts add up to the totals.
    pub(super) fn purchases(&self, coverage: &[f64]) -> Vec<Purchase> {
        let (setting, today) = (self.setting, &self.setting.combination.today);
        let (total, impact) = (self.totals(coverage), setting.impact(coverage));
        let raised: Vec<_> = (0..coverage.len()).filter(|&at| coverage[at] > today[at]).collect();
        let alone = |&at: &usize| {
            let [without, with] = setting.alone(at, coverage).map(|coverage| self.totals(&coverage));
            [with.children_spared - without.children_spared, with.lives.unwrap_or(0.0) - without.lives.unwrap_or(0.0)]
        };
        let alone: Vec<_> = raised.iter().map(alone).collect();
        let part = |nth: usize, figure: usize| match alone.iter().map(|figures| figures[figure]).sum::<f64>() {
            0.0 => 0.0,
            all => alone[nth][figure] / all,
        };
        let purchase = |(nth, &at): (usize, &usize)| Purchase {
            programme: setting.combination.programmes[at].id.clone(),
            today: today[at],
            coverage: coverage[at],
            reached: setting.reached(at, coverage, &impact),
            part: Totals {
                cost: setting.cost_of(at, coverage, &impact),
                children_spared: part(nth, 0) * total.children_spared,
                lives: total.lives.map(|lives| part(nth, 1) * lives),
            },
        };
        raised.iter().enumerate().map(purchase).collect()
    }

    /// Gives the children spared and the lives saved in each draw of the trials. Every place has the same draws.
    pub(super) fn drawn(&self, coverage: &[f64]) -> Vec<[f64; 2]> {
        let figures = |evidence| {
            [self.children_spared(coverage, evidence), self.setting.lives(evidence, coverage).unwrap_or(0.0)]
        };
        self.setting.draws().iter().map(figures).collect()
    }
}
