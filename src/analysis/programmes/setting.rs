//! All that a plan and a budget need to know of a study.

use super::burden::Burden;
use super::costs;
use super::evidence::Evidence;
use super::impact::{Block, Combination};
use super::lives::Mortality;
use crate::analysis::outlook::futures::calibrations;
use crate::analysis::outlook::goal::goal;
use crate::data::Indicator;
use crate::fitting::Calibration;
use crate::message;
use crate::message::{Result, ids};
use crate::models::response::{Impact, SharedResting};
use crate::study::goals::Goal;
use crate::study::{Aim, Method, Planning, Study};

/// A plan is about one of these.
pub const AIMS: [Indicator; 2] = [Indicator::Stunting, Indicator::Wasting];

pub struct Setting<'a> {
    pub study: &'a Study,
    /// The first has no other progress. The second is the forecast, which only a place has.
    pub futures: Vec<Calibration>,
    /// This is the index of the one that the study builds on.
    pub own_future: usize,
    /// This is the first future in the long run.
    pub resting: SharedResting,
    pub burden: Burden,
    pub combination: Combination,
    pub central: Evidence,
    pub mortality: Option<Mortality>,
    pub aim: Indicator,
    pub goal: Goal,
}

impl<'a> Setting<'a> {
    pub fn of(study: &'a Study) -> Result<Self> {
        let (spec, planning) = (study.spec()?, &study.planning);
        let rules = spec.surveys.and_then(|rules| Some((rules, rules.response()?)));
        let rules = rules.ok_or_else(|| message!(ids::NEEDS_SURVEYS, model = spec.id))?;
        let (own, other) = calibrations(study)?;
        let mut futures: Vec<_> = std::iter::once(own).chain(other.transpose()?).collect();
        futures.sort_by_key(|future| future.setup.method() == Some(Method::Trend));
        Planning::check_together(|id| planning.today(id))
            .map_err(|cause| message!(ids::COVERAGE_TODAY, cause = cause))?;

        let run = futures[0].outlook();
        let burden = Burden::of(study, rules, &futures[0].setup, futures.get(1));
        let programmes = planning.programmes();
        let today = programmes.iter().map(|programme| planning.today(&programme.id)).collect();
        let aim = aim(study, &burden);

        let own_future = usize::from(futures.len() > 1 && study.method() == Method::Trend);
        Ok(Self {
            study,
            resting: rules.1.shared_at_rest(&run.parameters_at(run.start))?,
            central: Evidence::central(&programmes, &burden),
            mortality: study.deaths().map(|deaths| Mortality::of(deaths, &burden)),
            combination: Combination::new(programmes, today, planning.lasting),
            goal: goal(&study.about(aim), &futures[own_future], spec.output(aim.name())?)?,
            own_future,
            futures,
            burden,
            aim,
        })
    }

    pub fn draws(&self) -> Vec<Evidence> {
        Evidence::draws(&self.combination.programmes, &self.burden, self.study.seed)
    }

    /// Gives the lives that are saved each year, where the place's deaths are known.
    pub fn lives(&self, evidence: &Evidence, coverage: &[f64]) -> Option<f64> {
        Some(self.mortality.as_ref()?.lives_saved(&self.combination.factors(evidence, coverage)))
    }

    pub fn position(&self, id: &str) -> usize {
        self.combination.programmes.iter().position(|programme| programme.id == id).expect("it is a bundled programme")
    }

    pub fn start(&self) -> f64 {
        self.futures[0].setup.start
    }

    /// Gives the index of the aim among the model's outputs.
    pub fn output(&self) -> usize {
        self.futures[0].setup.spec().output(self.aim.name()).expect("a model for plans has both aims")
    }

    /// Gives the place of the aim in [`AIMS`].
    pub fn aim_index(&self) -> usize {
        usize::from(self.aim != AIMS[0])
    }

    /// Gives each programme's coverage in a plan.
    pub fn coverage(&self, planning: &Planning) -> Vec<f64> {
        self.combination.programmes.iter().map(|programme| planning.coverage(&programme.id)).collect()
    }

    pub fn impact(&self, coverage: &[f64]) -> Impact {
        self.combination.impact(&self.central, coverage)
    }

    /// Gives the points by which each of [`AIMS`] is lower in the long run.
    pub fn points(&self, impact: &Impact) -> [f64; 2] {
        let (before, after) = (self.resting.shares(), self.resting.shares_after(impact));
        // The shares at rest are found to a rounding error, which is no gain.
        [before.stunting - after.stunting, before.wasting() - after.wasting()]
            .map(|fall| if fall.abs() < 1e-12 { 0.0 } else { 100.0 * fall })
    }

    /// Gives how many times a programme's price is paid in a year, beyond today.
    pub fn reached(&self, at: usize, coverage: &[f64], impact: &Impact) -> f64 {
        let added = (coverage[at] - self.combination.today[at]) / 100.0;
        added * costs::units(&self.combination.programmes[at], &self.burden, impact)
    }

    pub fn cost_of(&self, at: usize, coverage: &[f64], impact: &Impact) -> f64 {
        self.reached(at, coverage, impact) * self.combination.programmes[at].price
    }

    pub fn cost(&self, coverage: &[f64], impact: &Impact) -> f64 {
        (0..coverage.len()).map(|at| self.cost_of(at, coverage, impact)).sum()
    }

    /// Gives the coverages without one programme of a plan and with it, where the rest stay as they are today. A
    /// programme that is part of another has that one in both.
    pub fn alone(&self, at: usize, coverage: &[f64]) -> [Vec<f64>; 2] {
        let mut without = self.combination.today.clone();
        for block in &self.combination.blocks {
            if let &Block::Nested(whole, part) = block
                && part == at
            {
                without[whole] = coverage[whole].max(coverage[part]);
            }
        }
        let mut with = without.clone();
        with[at] = coverage[at];
        [without, with]
    }
}

/// Gives the indicator that a study asks for: as its aim, in its target, as the one that it shows, or by its weight.
pub fn asked_aim(study: &Study) -> Option<Indicator> {
    let named = study.target.iter().map(|(output, _)| output).chain(&study.output);
    let named = named.filter_map(|name| Indicator::named(name)).find(|indicator| AIMS.contains(indicator));
    let weighted = (study.planning.weight == Some(100.0)).then_some(Indicator::Wasting);
    study.options().aim().and_then(Aim::indicator).or(named).or(weighted)
}

fn aim(study: &Study, burden: &Burden) -> Indicator {
    let is_surveyed = |aim: &Indicator| !burden.unsurveyed.contains(aim);
    asked_aim(study).into_iter().chain(AIMS).find(is_surveyed).unwrap_or(AIMS[0])
}
