//! One child of a list, with its scores and its place in the sample. It holds no name and no number of a person.

use std::ops::RangeInclusive;

use super::condition::{Condition, Findings};
use super::measurement::Measurement;
use super::scores::{Index, Score, Unscored};

/// WHO counts a child with oedema as if it had this score for its weight.
const SCORE_WITH_OEDEMA: f64 = -3.1;
/// The arm's cut-offs hold from this age, in months.
const FIRST_MONTH_OF_MUAC: f64 = 6.0;
/// A thinner arm is wasted, and severely wasted, in centimetres.
const WASTED_MUAC: f64 = 12.5;
const SEVERELY_WASTED_MUAC: f64 = 11.5;
/// Where an arm has no z-score to flag, these are its plausible sizes in centimetres.
const PLAUSIBLE_MUAC: RangeInclusive<f64> = 7.0..=25.0;

#[derive(Clone, Default)]
pub struct Child {
    pub measurement: Measurement,
    /// For each [`Index`]. It is `None` where the file has no columns for that index.
    pub scores: [Option<Result<Score, Unscored>>; 4],
    pub findings: Findings,
    pub sampling_weight: f64,
    /// These four number the different texts of their columns. A cluster's number holds across strata.
    pub stratum: u32,
    pub cluster: Option<u32>,
    pub place: Option<u32>,
    pub team: Option<u32>,
    /// The age in months to the nearest month, before half a month is added to a whole one.
    pub stated_months: Option<u16>,
    /// The month and the day of birth, if both were given.
    pub birthday: Option<(u8, u8)>,
    /// Whether its dates and its stated age disagree, if it has both.
    pub has_two_ages: Option<bool>,
    /// The largest gap between a score that was worked out and the file's own.
    pub gap_to_own_score: Option<f32>,
    /// Whether the child was entered again for the same visit, or another row has the very same measurements.
    pub is_duplicated: bool,
    /// Whether the child was also measured earlier in the year.
    pub has_earlier_visit: bool,
}

impl Child {
    pub fn score(&self, index: Index) -> Option<Score> {
        self.scores[index as usize]?.ok()
    }

    pub fn is_flagged(&self, index: Index) -> bool {
        self.score(index).is_some_and(|score| index.flags(score))
    }

    pub fn plausible_score(&self, index: Index) -> Option<Score> {
        self.score(index).filter(|score| !index.flags(*score))
    }

    /// Adds the findings that follow from its scores, its arm and its oedema.
    pub fn find_conditions(&mut self) {
        for &condition in Condition::ALL {
            let Some(index) = condition.index().filter(|index| self.scores[*index as usize].is_some()) else {
                continue;
            };
            let is_swollen = self.measurement.has_oedema && index != Index::HeightForAge;
            let score = if is_swollen { Some(Score::rounded(SCORE_WITH_OEDEMA)) } else { self.plausible_score(index) };
            if let Some(is_a_case) = score.and_then(|score| condition.holds_at(score)) {
                self.findings.set(condition, is_a_case);
            }
        }
        if let Some(muac) = self.muac_for_cut_offs() {
            self.findings.set(Condition::MuacWasting, muac < WASTED_MUAC);
            self.findings.set(Condition::SevereMuacWasting, muac < SEVERELY_WASTED_MUAC);
        }
    }

    /// A child with oedema counts as having the thinnest arm.
    fn muac_for_cut_offs(&self) -> Option<f64> {
        let Measurement { age, has_oedema, muac, .. } = self.measurement;
        let score = self.scores[Index::MuacForAge as usize]?;
        if score == Err(Unscored::TooOld) || age.is_some_and(|age| age.months() < FIRST_MONTH_OF_MUAC) {
            return None;
        }
        let is_plausible =
            |muac: &f64| score.map_or(PLAUSIBLE_MUAC.contains(muac), |score| !Index::MuacForAge.flags(score));
        if has_oedema { Some(0.0) } else { muac.filter(is_plausible) }
    }
}
