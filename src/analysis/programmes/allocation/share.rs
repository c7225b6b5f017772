//! What one place's mix comes to.

use super::result::{Purchase, Totals};
use crate::analysis::programmes::worth::Worth;

impl Worth<'_> {
    pub(super) fn totals(&self, coverage: &[f64]) -> Totals {
        let setting = self.setting;
        let [spared_stunting, spared_wasting] = self.spared_each(coverage, &setting.central);
        Totals {
            spared_stunting,
            spared_wasting,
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
        let alone: Vec<_> =
            raised.iter().map(|&at| setting.alone(at, coverage).map(|coverage| self.totals(&coverage))).collect();
        let part = |nth: usize, figure: fn(&Totals) -> f64| {
            let added = |[without, with]: &[Totals; 2]| figure(with) - figure(without);
            match alone.iter().map(added).sum::<f64>() {
                0.0 => 0.0,
                all => added(&alone[nth]) / all * figure(&total),
            }
        };
        let purchase = |(nth, &at): (usize, &usize)| Purchase {
            programme: setting.combination.programmes[at].id.clone(),
            today: today[at],
            coverage: coverage[at],
            reached: setting.reached(at, coverage, &impact),
            part: Totals {
                cost: setting.cost_of(at, coverage, &impact),
                children_spared: part(nth, |totals| totals.children_spared),
                spared_stunting: part(nth, |totals| totals.spared_stunting),
                spared_wasting: part(nth, |totals| totals.spared_wasting),
                lives: total.lives.map(|_| part(nth, |totals| totals.lives.unwrap_or(0.0))),
            },
        };
        raised.iter().enumerate().map(purchase).collect()
    }

    /// Gives the gains, without their cost, in each draw of the trials. Every place has the same draws.
    pub(super) fn drawn(&self, coverage: &[f64]) -> Vec<Totals> {
        let gains = |evidence| {
            let each @ [spared_stunting, spared_wasting] = self.spared_each(coverage, evidence);
            let lives = self.setting.lives(evidence, coverage);
            Totals { cost: 0.0, children_spared: self.weighted(each), spared_stunting, spared_wasting, lives }
        };
        self.setting.draws().iter().map(gains).collect()
    }
}
