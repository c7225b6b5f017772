//! What a mix is worth, by the budget's aim.

use super::evidence::Evidence;
use super::setting::{AIMS, Setting};
use crate::data::Indicator;
use crate::message;
use crate::message::{Result, ids};
use crate::study::{Aim, Study};

/// With no budget, the mix is the one for the target, which is a prevalence.
pub fn aims_at_lives(study: &Study) -> bool {
    study.options().aim() == Some(Aim::Lives) && study.planning.budget.is_some()
}

/// Returns the indicators that count in a gain, where wasting has this `weight` from 0 to 1.
pub fn weighed_aims(weight: f64) -> &'static [Indicator] {
    match weight {
        0.0 => &[Indicator::Stunting],
        1.0 => &[Indicator::Wasting],
        _ => &AIMS,
    }
}

pub struct Worth<'a> {
    pub setting: &'a Setting<'a>,
    /// This is wasting's weight in the points, from 0 to 1.
    pub weight: f64,
    weak: Evidence,
}

impl<'a> Worth<'a> {
    pub fn of(setting: &'a Setting<'a>) -> Result<Self> {
        let (study, burden) = (setting.study, &setting.burden);
        let asked = study.planning.weight.filter(|_| study.planning.budget.is_some() && !aims_at_lives(study));
        let weight = asked.map_or(setting.aim_index() as f64, |percent| percent / 100.0);
        if let Some(aim) = weighed_aims(weight).iter().find(|aim| burden.unsurveyed.contains(aim)) {
            return Err(message!(ids::SEEK_NEVER_SURVEYED, output = aim.term()));
        }
        if aims_at_lives(study) && setting.mortality.is_none() {
            return Err(message!(ids::LIVES_NEED_DEATHS, place = study.place.as_str()));
        }
        Ok(Self { setting, weight, weak: Evidence::cautious(&setting.combination.programmes, burden) })
    }

    pub fn evidence(&self, is_cautious: bool) -> &Evidence {
        if is_cautious { &self.weak } else { &self.setting.central }
    }

    /// Gives the weighted fall in prevalence.
    pub fn points(&self, coverage: &[f64], evidence: &Evidence) -> f64 {
        self.weighted(self.setting.points(&self.setting.combination.impact(evidence, coverage)))
    }

    pub fn weighted(&self, [stunting, wasting]: [f64; 2]) -> f64 {
        (1.0 - self.weight) * stunting + self.weight * wasting
    }

    pub fn children_spared(&self, coverage: &[f64], evidence: &Evidence) -> f64 {
        self.points(coverage, evidence) / 100.0 * self.setting.burden.children()
    }

    /// Gives the children who are spared each of [`AIMS`], with no weights.
    pub fn spared_each(&self, coverage: &[f64], evidence: &Evidence) -> [f64; 2] {
        let points = self.setting.points(&self.setting.combination.impact(evidence, coverage));
        points.map(|points| points / 100.0 * self.setting.burden.children())
    }

    fn lives_aimed_at(&self, coverage: &[f64], evidence: &Evidence) -> Option<f64> {
        aims_at_lives(self.setting.study).then(|| self.setting.lives(evidence, coverage))?
    }

    /// Gives the lives or the points.
    pub fn gain(&self, coverage: &[f64], is_cautious: bool) -> f64 {
        let evidence = self.evidence(is_cautious);
        self.lives_aimed_at(coverage, evidence).unwrap_or_else(|| self.points(coverage, evidence))
    }

    /// Gives the lives or the children spared, which add up over places.
    pub fn headcount(&self, coverage: &[f64]) -> f64 {
        let evidence = self.evidence(self.setting.study.planning.cautious);
        self.lives_aimed_at(coverage, evidence).unwrap_or_else(|| self.children_spared(coverage, evidence))
    }
}
