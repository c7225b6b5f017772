//! The people whom a programme reaches in a year, and what that costs.

use super::burden::Burden;
use super::evidence::CHILDREN_BY_GROUP;
use super::impact::{CHILDREN_BY_AGE, TREATABLE, groups};
use crate::data::Indicator;
use crate::data::programmes::{Ages, Per, Programme};
use crate::models::response::{Conditions, Impact};

/// A year has this many episodes for each case that a survey finds. The model's own flows are not caseloads.
const MODERATE_EPISODES: f64 = 365.0 / 147.0;
/// This is after Isanaka and others, 2021.
const SEVERE_EPISODES: f64 = 3.6;

/// Gives the moderate and the severe episodes of wasting in a year, at 6 to 59 months, after some prevention.
pub fn episodes(burden: &Burden, prevention: &Conditions) -> [f64; 2] {
    let (shares, children) = (burden.latest.times(prevention), TREATABLE * burden.children());
    [children * shares.moderate_wasting * MODERATE_EPISODES, children * shares.severe_wasting * SEVERE_EPISODES]
}

/// Gives how many times a programme's price would be paid in a year, if it reached everyone.
pub fn units(programme: &Programme, burden: &Burden, impact: &Impact) -> f64 {
    let share: f64 = groups(programme.group).iter().map(|&at| CHILDREN_BY_GROUP[at]).sum();
    share
        * match programme.per {
            Per::Child | Per::Pregnancy => burden.births(),
            Per::ChildYear if programme.ages == Ages::SixTo23Months => CHILDREN_BY_AGE[1] * burden.children(),
            // An effect on deaths starts at six months, and so does the programme.
            Per::ChildYear if programme.is_only_for_survival() => TREATABLE * burden.children(),
            Per::ChildYear => burden.children(),
            Per::Case => {
                let [moderate, severe] = episodes(burden, &impact.prevention);
                let is_for_severe = programme.acts_on(Indicator::SevereWasting);
                // A moderate case that is treated has less time in which to turn severe.
                if is_for_severe { severe * impact.moderate_treatment } else { moderate }
            }
        }
}
