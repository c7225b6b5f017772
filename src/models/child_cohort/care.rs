//! What is settled once in a child's life: whether it is born stunted, and the one course that a service gives it.

use std::ops::Range;

use super::child::{Child, Height, Treatment};
use super::rules::{Rules, gives_one_course, run_of};
use super::spec::SPEC;
use super::start::StartOdds;

/// Complementary feeding is for these ages, in months.
const FEEDING_AGES: Range<usize> = 6..24;

/// These draws last for a child's life. Each is uniform between 0 and 1.
#[derive(Clone, Copy)]
pub struct LastingDraws {
    pub birth: f64,
    pub feeding_reach: f64,
    pub food: f64,
    pub feeding_effect: f64,
    pub zinc_reach: f64,
    pub zinc_effect: f64,
}

/// These rules hold in one month of one scenario, beside [`Rules`].
pub struct Care {
    /// This is the chance of being born stunted, by birth outcome.
    born_stunted: [f64; 4],
    /// This part of those who are born stunted are severely so, as in the youngest band at the start.
    severe_part: f64,
    gives_one_course: bool,
    coverage: f64,
    food_share: f64,
    zinc_coverage: f64,
    effect_education: f64,
    effect_food: f64,
    effect_zinc: f64,
}

impl Care {
    pub fn new(values: &[f64], rules: &Rules, start: &StartOdds) -> Self {
        let [coverage, food_share, zinc_coverage, effect_education, effect_food, effect_zinc] =
            run_of(values, "coverage");
        // `born_stunted` is the share under the published mix of births, so that healthier births lower it.
        let published: Vec<_> = SPEC.parameters.iter().map(|parameter| parameter.value).collect();
        let mean_risk: f64 =
            Rules::new(&published).births().iter().zip(rules.rr_birth).map(|(part, risk)| part * risk).sum();
        let ([born_stunted], (stunted, severe)) = (run_of(values, "born_stunted"), start.prevalence[0]);
        Self {
            born_stunted: rules.rr_birth.map(|risk| (born_stunted * risk / mean_risk).min(1.0)),
            severe_part: severe / stunted,
            gives_one_course: gives_one_course(values),
            coverage,
            food_share,
            zinc_coverage,
            effect_education,
            effect_food,
            effect_zinc,
        }
    }

    pub fn at_birth(&self, child: &mut Child, draws: &LastingDraws) {
        let chance = self.born_stunted[child.origins.birth];
        if draws.birth < chance {
            child
                .start_as(if draws.birth < chance * self.severe_part { Height::Severe } else { Height::Moderate }, 0.0);
            child.onset_age = Some(0);
        }
    }

    /// Gives a child who is stunted at the start the course that it would have had by now, with no further effect.
    pub fn before_the_start(&self, child: &mut Child, age: usize, draws: &LastingDraws) {
        if age > FEEDING_AGES.start && child.height != Height::Normal {
            child.treatment = self.course(draws).map(|(treatment, _)| treatment);
        }
    }

    /// Treats a stunted child whom a service reaches, if it is of the age and has had no course.
    #[inline]
    pub fn treat(&self, child: &mut Child, age: usize, draws: &LastingDraws) {
        if child.height == Height::Normal || child.treatment.is_some() || !FEEDING_AGES.contains(&age) {
            return;
        }
        if let Some((treatment, works)) = self.course(draws) {
            child.treatment = Some(treatment);
            if works {
                child.improve(age, true);
            }
        }
    }

    /// Gives the course that reaches a child, if any does, and whether it works.
    fn course(&self, draws: &LastingDraws) -> Option<(Treatment, bool)> {
        let (feeding, effect) = match draws.food < self.food_share {
            true => (Treatment::Food, self.effect_food),
            false => (Treatment::Education, self.effect_education),
        };
        let (is_fed, gets_zinc) = (draws.feeding_reach < self.coverage, draws.zinc_reach < self.zinc_coverage);
        let works = (is_fed && draws.feeding_effect < effect) || (gets_zinc && draws.zinc_effect < self.effect_zinc);
        let treatment = if is_fed { feeding } else { Treatment::Zinc };
        (self.gives_one_course && (is_fed || gets_zinc)).then_some((treatment, works))
    }
}
