//! Each programme's effect in one place, as the part of the cases that it removes among those whom it reaches.

use statrs::distribution::{ContinuousCDF, Normal};

use super::burden::Burden;
use crate::data::Indicator;
use crate::data::programmes::{Effect, Group, INTERVAL_DEVIATE, MOST_FALL, Measure, Programme};
use crate::numerics::number::inside;

/// These are the shares of all children in the poorer households and in the rest.
pub const CHILDREN_BY_GROUP: [f64; 2] = [0.4, 0.6];
/// These are their shares of Indonesia's stunted children.
pub const STUNTED_BY_GROUP: [f64; 2] = [0.48, 0.52];
/// A fall in points, from trials where a condition was common, removes at most this part where it is rare.
pub const MOST_BY_POINTS: f64 = 0.5;
/// This is the odds ratio of stunting, and of wasting, after a low birth weight (Christian and others, 2013).
const BIRTH_ODDS_RATIO: f64 = 3.0;
/// Its interval reaches this far each way.
const BIRTH_ODDS_MARGIN: f64 = 0.5;
/// A Sobol sequence of this length has one point in each of as many equal parts of every axis.
const DRAWS: u32 = 512;

/// These are the parts of each condition that a programme removes.
#[derive(Clone, Copy, Default)]
pub struct Falls {
    pub stunting: f64,
    pub moderate_wasting: f64,
    pub severe_wasting: f64,
    pub low_birth_weight: f64,
    pub deaths: f64,
}

/// This is one reading of all the trials.
pub struct Evidence {
    /// There is one for each programme.
    pub falls: Vec<Falls>,
    /// These are the parts of stunting and of wasting that would go if no birth had a low weight.
    pub stunting_from_birth: f64,
    pub wasting_from_birth: f64,
}

impl Evidence {
    pub fn central(programmes: &[Programme], burden: &Burden) -> Self {
        Self::at(programmes, burden, |_| [0.0; 2], 0.0)
    }

    /// Takes every effect at the weak end of its interval.
    pub fn cautious(programmes: &[Programme], burden: &Burden) -> Self {
        Self::at(programmes, burden, |_| [-INTERVAL_DEVIATE; 2], -INTERVAL_DEVIATE)
    }

    /// Draws the effects evenly, so that a programme alone has its trials' own interval.
    pub fn draws(programmes: &[Programme], burden: &Burden, seed: u32) -> Vec<Self> {
        let middle = |part: u32| (f64::from(part) + 0.5) / f64::from(DRAWS);
        let deviates: Vec<_> = (0..DRAWS).map(|part| Normal::standard().inverse_cdf(middle(part))).collect();
        let deviate =
            |draw, axis: usize| deviates[(sobol_burley::sample(draw, axis as u32, seed) * DRAWS as f32) as usize];
        // Effects on growth that rest on the same trials share an axis. Then come those of births, and of deaths.
        let of_growth: Vec<_> = programmes.iter().filter(|programme| !programme.is_only_for_survival()).collect();
        let axis = |own: &Programme| of_growth.iter().take_while(|programme| programme.trials != own.trials).count();
        let (axes, births): (Vec<_>, _) = (programmes.iter().map(axis).collect(), of_growth.len());
        let of_deaths =
            |draw, at: usize| programmes[at].death_ratio.as_ref().map_or(0.0, |_| deviate(draw, births + 1 + at));
        let draw = |draw| {
            Self::at(programmes, burden, |at| [deviate(draw, axes[at]), of_deaths(draw, at)], deviate(draw, births))
        };
        (0..DRAWS).map(draw).collect()
    }

    /// `deviate` gives how many standard errors stronger than its estimate a programme is, on growth and on deaths.
    fn at(programmes: &[Programme], burden: &Burden, deviate: impl Fn(usize) -> [f64; 2], births: f64) -> Self {
        let odds_ratio = BIRTH_ODDS_RATIO + BIRTH_ODDS_MARGIN * births / INTERVAL_DEVIATE;
        let attributable = |share| attributable(inside(share), burden.low_birth_weight, odds_ratio);
        Self {
            falls: programmes.iter().enumerate().map(|(at, programme)| falls(programme, burden, deviate(at))).collect(),
            stunting_from_birth: attributable(burden.latest.stunting),
            wasting_from_birth: attributable(burden.latest.wasting()),
        }
    }
}

/// Gives the prevalence that an effect is read against.
fn prevalence(effect: &Effect, group: Group, burden: &Burden) -> f64 {
    let concentration = |at: usize| STUNTED_BY_GROUP[at] / CHILDREN_BY_GROUP[at];
    inside(match (effect.indicator, group) {
        (Indicator::Stunting, Group::Poor) => burden.latest.stunting * concentration(0),
        (Indicator::Stunting, Group::Rest) => burden.latest.stunting * concentration(1),
        (Indicator::Stunting, Group::All) => burden.latest.stunting,
        _ => burden.latest.wasting(),
    })
}

/// Tells whether an effect is a fall in points that the place has too few cases for.
pub fn is_limited(effect: &Effect, group: Group, burden: &Burden) -> bool {
    effect.measure == Measure::Points && effect.value / 100.0 > MOST_BY_POINTS * prevalence(effect, group, burden)
}

fn falls(programme: &Programme, burden: &Burden, [deviate, of_deaths]: [f64; 2]) -> Falls {
    let fall = |indicator| {
        let effect = programme.effects.iter().find(|effect| effect.indicator == indicator)?;
        let (size, share, normal) =
            (effect.size().drawn(deviate), prevalence(effect, programme.group, burden), Normal::standard());
        Some(match effect.measure {
            Measure::Ratio | Measure::Duration => 1.0 - size,
            Measure::Height if size == 0.0 => 0.0,
            Measure::Height => 1.0 - normal.cdf(normal.inverse_cdf(share) - size) / share,
            Measure::Points => (size / 100.0 / share).clamp(-MOST_BY_POINTS, MOST_BY_POINTS),
        })
    };
    let (moderate_wasting, severe_wasting) = match (fall(Indicator::Wasting), fall(Indicator::SevereWasting)) {
        (Some(total), Some(severe)) => split(total, severe, burden),
        (Some(total), None) if programme.is_treatment() => (total, 0.0),
        (Some(total), None) => (total, total),
        (None, severe) => (0.0, severe.unwrap_or(0.0)),
    };
    Falls {
        stunting: fall(Indicator::Stunting).unwrap_or(0.0),
        moderate_wasting,
        severe_wasting,
        low_birth_weight: fall(Indicator::LowBirthWeight).unwrap_or(0.0),
        deaths: programme.death_ratio.as_ref().map_or(0.0, |ratio| 1.0 - ratio.size().drawn(of_deaths)),
    }
}

/// Gives moderate wasting what the falls in all wasting and in severe wasting leave. Where severe cases are so many
/// that they would use up more than the whole fall, or leave more than there is to remove, the whole fall is kept.
fn split(total: f64, severe: f64, burden: &Burden) -> (f64, f64) {
    let severe_part = burden.latest.severe_wasting / burden.latest.wasting();
    let moderate = (total - severe * severe_part) / (1.0 - severe_part);
    let moderate = moderate.clamp(total.min(0.0), total.max(MOST_FALL));
    (moderate, (total - moderate * (1.0 - severe_part)) / severe_part)
}

/// Gives the population attributable fraction: one less the prevalence among the unexposed, as a part of that among all.
fn attributable(prevalence: f64, exposed: f64, odds_ratio: f64) -> f64 {
    // The prevalence among the unexposed is the root of a quadratic.
    let a = (1.0 - exposed) * (odds_ratio - 1.0);
    let b = 1.0 + (exposed - prevalence) * (odds_ratio - 1.0);
    1.0 - 2.0 / (b + (b * b + 4.0 * a * prevalence).sqrt())
}
