//! One child, and one month of its life.
//!
//! Chance comes in from outside, in fixed amounts, so that the same child can live through several
//! scenarios on the same random draws.

use serde::{Deserialize, Serialize};

use super::rules::Rules;
use super::spec::band;

/// Natural change is looked at after this many months in a state.
const REVIEW: u8 = 3;

/// A child's height-for-age category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Height {
    /// Not stunted.
    Normal,
    /// Moderately stunted.
    Moderate,
    /// Severely stunted.
    Severe,
}

/// The course that a service gives a stunted child.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Treatment {
    /// Education on complementary feeding.
    Education,
    /// That education, with food.
    Food,
    /// Zinc alone.
    Zinc,
}

/// The characteristics of a child that are fixed at birth.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Origins {
    pub is_boy: bool,
    /// The household's wealth quintile, from 0 (richest) to 4 (poorest).
    pub wealth: usize,
    /// The birth outcome, from 0 to 3: 1 for preterm, plus 2 for small for gestational age.
    pub birth: usize,
    pub has_untreated_hiv: bool,
    pub is_exclusively_breastfed: bool,
    /// Whether breastfeeding continues to two years.
    pub is_still_breastfed: bool,
}

/// These are one month's draws, each uniform between 0 and 1.
#[derive(Clone, Copy)]
pub struct RandomDraws {
    pub diarrhoea: f64,
    pub wasting: f64,
    pub growth: f64,
    pub service: f64,
}

#[derive(Clone, Copy)]
pub struct Child {
    pub origins: Origins,
    pub height: Height,
    pub ever_stunted: bool,
    /// These are ages in months, for the latest episode.
    pub onset_age: Option<u8>,
    pub recovery_age: Option<u8>,
    /// This says whether a service, and not nature, made the latest improvement.
    pub was_helped: bool,
    /// This is the one course that it has had, if any.
    pub(super) treatment: Option<Treatment>,
    months_in_state: u8,
    was_wasted: bool,
    is_wasted_since_onset: bool,
    /// These are the relative risks that episodes of diarrhoea have built up, since birth and since onset.
    diarrhoea_risk: f64,
    diarrhoea_risk_since_onset: f64,
}

fn if_so(condition: bool, ratio: f64) -> f64 {
    if condition { ratio } else { 1.0 }
}

impl Child {
    /// Makes a newborn who is not stunted.
    pub fn born([sex, wealth, preterm, small, hiv, exclusive, continued]: [f64; 7], rules: &Rules) -> Self {
        Self {
            origins: Origins {
                is_boy: sex < 0.5,
                wealth: (wealth * 5.0) as usize,
                birth: usize::from(preterm < rules.preterm) + 2 * usize::from(small < rules.small),
                has_untreated_hiv: hiv < rules.untreated_hiv,
                is_exclusively_breastfed: exclusive < rules.exclusive,
                is_still_breastfed: continued < rules.continued,
            },
            height: Height::Normal,
            ever_stunted: false,
            onset_age: None,
            recovery_age: None,
            was_helped: false,
            treatment: None,
            months_in_state: 0,
            was_wasted: false,
            is_wasted_since_onset: false,
            diarrhoea_risk: 1.0,
            diarrhoea_risk_since_onset: 1.0,
        }
    }

    /// Sets the height of a child who is alive at the start, anywhere in its three months.
    pub fn start_as(&mut self, height: Height, draw: f64) {
        (self.height, self.ever_stunted) = (height, height != Height::Normal);
        (self.is_wasted_since_onset, self.diarrhoea_risk_since_onset) = (false, 1.0);
        self.months_in_state = (draw * f64::from(REVIEW)) as u8;
    }

    #[inline]
    pub fn fall_ill(&mut self, age: usize, draws: &RandomDraws, rules: &Rules) {
        if draws.diarrhoea < rules.diarrhoea[band(age)] {
            self.diarrhoea_risk *= rules.rr_diarrhoea;
            self.diarrhoea_risk_since_onset *= rules.rr_severe_diarrhoea;
        }
        if draws.wasting < rules.wasting {
            (self.was_wasted, self.is_wasted_since_onset) = (true, true);
        }
    }

    /// A child moves by one category at most in a month.
    #[inline]
    pub fn live_a_month(&mut self, age: usize, draws: &RandomDraws, rules: &Rules) {
        self.fall_ill(age, draws, rules);
        if self.height == Height::Normal {
            let hazard = self.onset_hazard(age, rules);
            // The chance is under the hazard, so most months need no exponential.
            if draws.growth < hazard && draws.growth < -libm::expm1(-hazard) {
                self.start_as(Height::Moderate, 0.0);
                self.onset_age = Some(age as u8);
            }
            return;
        }
        self.months_in_state = (self.months_in_state + 1) % REVIEW;
        let is_reviewed = self.months_in_state == 0;
        if is_reviewed && draws.growth >= rules.remain {
            self.improve(age, false);
        } else if is_reviewed && self.height == Height::Moderate && draws.growth < self.progression_chance(age, rules) {
            self.height = Height::Severe;
        } else if draws.service < rules.service {
            self.improve(age, true);
        }
    }

    pub(super) fn improve(&mut self, age: usize, was_helped: bool) {
        (self.months_in_state, self.was_helped) = (0, was_helped);
        self.height = if self.height == Height::Severe { Height::Moderate } else { Height::Normal };
        if self.height == Height::Normal {
            self.recovery_age = Some(age as u8);
        }
    }

    #[inline]
    fn onset_hazard(&self, age: usize, rules: &Rules) -> f64 {
        let origins = &self.origins;
        rules.onset[band(age)]
            * rules.rr_birth[origins.birth]
            * (1.0 + rules.rr_wealth_step * origins.wealth as f64)
            * if_so(origins.has_untreated_hiv, rules.rr_hiv)
            * if_so(age < 24 && !origins.is_exclusively_breastfed, rules.rr_no_exclusive)
            * if_so((6..24).contains(&age) && !origins.is_still_breastfed, rules.rr_no_continued)
            * if_so(self.was_wasted, rules.rr_wasting)
            * self.diarrhoea_risk
    }

    fn progression_chance(&self, age: usize, rules: &Rules) -> f64 {
        rules.progression[band(age)]
            * if_so(self.is_wasted_since_onset, rules.rr_severe_wasting)
            * if_so(self.origins.has_untreated_hiv, rules.rr_severe_hiv)
            * self.diarrhoea_risk_since_onset
    }
}
