//! The children of a place, and how many of them have each condition.

use crate::data::Indicator;
use crate::fitting::setup::Setup;
use crate::fitting::{Calibration, Status};
use crate::models::response::{Conditions, Response};
use crate::models::surveys::SurveyRules;
use crate::numerics::number::inside;
use crate::study::Study;

/// A place whose children have not been counted is answered for this many.
const NOMINAL_CHILDREN: f64 = 1_000.0;
/// Children are counted in this year, or in that of a later survey, however old the surveys are.
pub const COUNTING_YEAR: f64 = 2024.0;
/// A survey counts for at least this part of the smoothed share, or one that found no case would make treatment free.
const LEAST_OF_SMOOTHED: f64 = 0.5;
const YEARS_UNDER_FIVE: f64 = 5.0;

pub struct Burden {
    /// This counts the children under five, where that is known.
    pub counted: Option<f64>,
    /// These are the shares in the latest surveys.
    pub latest: Conditions,
    pub low_birth_weight: f64,
    /// The figures for these are borrowed.
    pub unsurveyed: Vec<Indicator>,
}

impl Burden {
    /// `forecast` is the study's calibration as a forecast, where it has one.
    pub fn of(
        study: &Study,
        (rules, response): (&dyn SurveyRules, &dyn Response),
        setup: &Setup,
        forecast: Option<&Calibration>,
    ) -> Self {
        let state = match setup.method() {
            Some(_) => rules.state(&setup.readings, setup.start, None),
            None => setup.onward().state,
        };
        let surveyed = response.shares(&state);
        let smoothed = forecast.map_or(surveyed, |forecast| response.shares(&forecast.setup.onward().state));
        let latest = |share: fn(&Conditions) -> f64| inside(share(&surveyed).max(LEAST_OF_SMOOTHED * share(&smoothed)));

        let is_unsurveyed = |indicator: &Indicator| {
            setup.spec().output(indicator.name()).is_ok_and(|output| setup.was_never_surveyed(output))
        };
        let mut unsurveyed: Vec<_> = Indicator::ALL.into_iter().filter(is_unsurveyed).collect();
        let parameter = response.low_birth_weight();
        let mut low_birth_weight = setup.values[parameter];
        if setup.method().is_some() && setup.status[parameter] == Status::Preset {
            unsurveyed.push(Indicator::LowBirthWeight);
            // The preset's value was worked back from a paper's results, and a real survey is the better loan.
            let loan = rules.preset_place().and_then(|place| place.latest(Indicator::LowBirthWeight));
            low_birth_weight = loan.map_or(low_birth_weight, |(_, percent)| percent / 100.0);
        }
        Self {
            counted: study.children_in(setup.start.max(COUNTING_YEAR)),
            latest: Conditions {
                stunting: latest(|shares| shares.stunting),
                moderate_wasting: latest(|shares| shares.moderate_wasting),
                severe_wasting: latest(|shares| shares.severe_wasting),
            },
            low_birth_weight: inside(low_birth_weight),
            unsurveyed,
        }
    }

    pub fn children(&self) -> f64 {
        self.counted.unwrap_or(NOMINAL_CHILDREN)
    }

    /// Gives the births in a year.
    pub fn births(&self) -> f64 {
        self.children() / YEARS_UNDER_FIVE
    }
}
