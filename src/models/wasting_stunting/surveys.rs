//! From nutrition surveys, gaps and all, to the model's states and inputs.

use super::parameters::{
    FASTEST, ID, MODERATE, OUTPUTS, OVERWEIGHT, PUBLISHED_STATE, SEVERE, STUNTED, STUNTING, WASTING, index,
};
use super::response::Inversion;
use super::tracks::{self, TRACKS};
use crate::data::{Indicator, Place, Survey, bundled};
use crate::message;
use crate::message::{Message, ids};
use crate::models::response::Response;
use crate::models::spec::term;
use crate::models::surveys::{Derived, Reading, SurveyRules, Track, Trend};
use crate::numerics::curve::Curve;
use crate::numerics::smoothing::GapPrior;

/// This is the part of the lowest surveyed wasting left to low birth weight, when all of it would be too much.
const BIRTHS_PART_OF_WASTING: f64 = 0.5;

pub struct Rules;

impl SurveyRules for Rules {
    fn readings(&self, survey: &Survey) -> Vec<Reading> {
        let reading = |indicator: Indicator| {
            let output = OUTPUTS.iter().position(|name| *name == indicator.name())?;
            Some(Reading { time: survey.year.into(), output, value: survey.get(indicator)? / 100.0 })
        };
        Indicator::ALL.into_iter().filter_map(reading).collect()
    }

    fn state(&self, readings: &[Reading], time: f64, mut notices: Option<&mut Vec<Message>>) -> Vec<f64> {
        let [stunting, wasting, severe, overweight] = [STUNTING, WASTING, SEVERE, OVERWEIGHT].map(|output| {
            let found = nearest(readings, output, time);
            if let Some(notices) = &mut notices {
                let name = term(ID, OUTPUTS[output]);
                notices.extend(match found {
                    None => Some(message!(ids::START_BORROWED_FROM_PAPER, output = name)),
                    Some(from) if from.time == time => None,
                    Some(from) => Some(message!(ids::START_BORROWED, output = name, year = time, from = from.time)),
                });
            }
            found
        });
        let [paper_o, _, paper_w, paper_v, paper_s] = PUBLISHED_STATE;
        let value = |reading: Option<Reading>| reading.map(|reading| reading.value);

        let total = value(wasting).unwrap_or_else(|| (paper_w + value(severe).unwrap_or(paper_v)).min(1.0));
        let v = match severe {
            Some(severe) if severe.time == time => severe.value.min(total),
            // Another year's figure may not fit inside this year's total.
            Some(severe) => severe.value.min(total / 2.0),
            None => total * paper_v / (paper_w + paper_v),
        };
        let o = value(overweight).unwrap_or(paper_o).min(1.0 - total);
        vec![o, 1.0 - total - o, total - v, v, value(stunting).unwrap_or(paper_s)]
    }

    fn compared(&self, readings: &[Reading]) -> Vec<Reading> {
        let compared = |reading: &Reading| match reading.output {
            STUNTING | SEVERE => Some(*reading),
            WASTING => Some(match nearest(readings, SEVERE, reading.time).filter(|found| found.time == reading.time) {
                Some(severe) => Reading { output: MODERATE, value: reading.value - severe.value, ..*reading },
                None => *reading,
            }),
            _ => None,
        };
        readings.iter().filter_map(compared).collect()
    }

    fn derive(&self, surveys: &[Survey], (first, last): (f64, f64), values: &[f64], held: &[bool]) -> Vec<Derived> {
        let value = |name| values[index(name)];
        let readings: Vec<_> = surveys.iter().flat_map(|survey| self.readings(survey)).collect();
        let turnover = value("mu") + value("delta");

        let births = low_birth_weight(surveys, index("q_w")).filter(|births| !held[births.parameter]);
        let highest_q_w = births.as_ref().map_or(value("q_w"), |births| {
            births.value * births.curve.as_ref().map_or(1.0, |curve| curve.after(first).max(curve.after(last)))
        });
        // This is moderate wasting at equilibrium when no child falls into it after birth.
        let floor = highest_q_w * turnover / (value("phi_w") + turnover);
        let wasting = readings.iter().filter(|reading| reading.output == WASTING && reading.time >= first);
        let lowest = wasting.map(|reading| reading.value).fold(f64::INFINITY, f64::min);
        let lbw_share = (lowest < floor).then(|| {
            let share = BIRTHS_PART_OF_WASTING * lowest / floor;
            let notice =
                message!(ids::LBW_SHARE_LOWERED, floor = 100.0 * floor, lowest = 100.0 * lowest, share = share);
            Derived { parameter: index("lbw_share"), value: share, curve: None, notice }
        });

        let &[o, n, ..] = &self.state(&readings, last, None)[..] else { unreachable!() };
        let overweight = (n > 0.0).then(|| Derived {
            parameter: index("gamma_no"),
            value: ((value("gamma_on") + turnover) * o / n).min(FASTEST),
            curve: None,
            notice: message!(ids::OVERWEIGHT_HELD, value = 100.0 * o),
        });
        [births, lbw_share, overweight].into_iter().flatten().filter(|derived| !held[derived.parameter]).collect()
    }

    fn tracks(&self) -> &'static [Track] {
        TRACKS
    }

    fn least_share(&self, output: usize) -> f64 {
        tracks::least_share(output)
    }

    fn gap_prior(&self, output: usize, from_province: bool, is_city: bool) -> Option<GapPrior> {
        tracks::gap_prior(output, from_province, is_city)
    }

    fn latest_inputs(&self, surveys: &[Survey]) -> Vec<Derived> {
        let births = low_birth_weight(surveys, index("q_w"));
        births.into_iter().map(|births| Derived { curve: None, ..births }).collect()
    }

    fn preset_place(&self) -> Option<&'static Place> {
        bundled::find("Indonesia")
    }

    fn response(&self) -> Option<&'static dyn Response> {
        Some(&Inversion)
    }

    fn trend(&self) -> Trend {
        Trend { output: STUNTING, compartment: STUNTED, level: index("lambda_0"), slope: index("lambda_trend") }
    }

    fn usual_error(&self, output: usize) -> f64 {
        match output {
            STUNTING => 0.12,
            WASTING => 0.2,
            _ => 0.3,
        }
    }
}

/// Of two that are equally near, the later wins.
fn nearest(readings: &[Reading], output: usize, time: f64) -> Option<Reading> {
    let of_output = readings.iter().rev().filter(|reading| reading.output == output);
    of_output.min_by(|a, b| (a.time - time).abs().total_cmp(&(b.time - time).abs())).copied()
}

/// Gives the latest surveyed share, with the earlier ones as multiples of it.
fn low_birth_weight(surveys: &[Survey], parameter: usize) -> Option<Derived> {
    let share = |survey: &Survey| Some((f64::from(survey.year), survey.low_birth_weight? / 100.0));
    let shares: Vec<_> = surveys.iter().filter_map(share).collect();
    let &(year, latest) = shares.last()?;
    let knots = shares.iter().map(|&(year, share)| (year, share / latest)).collect();
    let notice = message!(ids::LBW_FROM_SURVEYS, value = 100.0 * latest, year = year);
    Some(Derived { parameter, value: latest, curve: (latest > 0.0).then_some(Curve { parameter, knots }), notice })
}
