//! A child's z-scores.

use std::ops::RangeInclusive;

use super::measurement::{Measurement, Position};
use super::tables::Table;
use crate::data::named::named_enum;

/// The standards end before this age, in months.
const FIFTH_BIRTHDAY: f64 = 60.0;
/// A child of unknown age and position is taken to have stood from this height, in centimetres.
const LEAST_STANDING_HEIGHT: f64 = 87.0;

named_enum! {
    /// One of the ways in which a child is compared with WHO's standards.
    #[derive(Eq, PartialOrd, Ord)]
    Index {
        HeightForAge "haz",
        WeightForAge "waz",
        WeightForHeight "whz",
        /// Mid-upper arm circumference for age.
        MuacForAge "muacz",
    }
}

named_enum! {
    /// The reason why a child has no z-score.
    #[derive(Eq, PartialOrd, Ord)]
    Unscored {
        NoSex "no-sex",
        NoAge "no-age",
        /// The visit is dated before the birth.
        BeforeBirth "before-birth",
        /// The age is known only in whole years.
        WholeYears "whole-years",
        /// The child is 60 months old or more.
        TooOld "too-old",
        /// The standards for the arm start at three months.
        TooYoung "too-young",
        NoHeight "no-height",
        NoWeight "no-weight",
        NoMuac "no-muac",
        /// The standards have no weight for this height.
        OutsideTable "outside-table",
        /// Fluid adds to the child's weight.
        Oedema "oedema",
        /// A file that brings its own scores has none that can be read.
        NoScore "no-score",
    }
}

/// A z-score, rounded to two decimals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score {
    hundredths: i32,
}

impl Score {
    pub(crate) fn rounded(z: f64) -> Self {
        Self { hundredths: (100.0 * z).round() as i32 }
    }

    /// Returns the score, in standard deviations from the median of healthy children.
    pub fn value(self) -> f64 {
        f64::from(self.hundredths) / 100.0
    }
}

impl Index {
    /// Returns whether WHO flags this score as an error of measurement.
    pub fn flags(self, score: Score) -> bool {
        !self.plausible().contains(&score.value())
    }

    fn plausible(self) -> RangeInclusive<f64> {
        match self {
            Self::HeightForAge => -6.0..=6.0,
            Self::WeightForAge => -6.0..=5.0,
            Self::WeightForHeight | Self::MuacForAge => -5.0..=5.0,
        }
    }
}

impl Measurement {
    /// Returns the z-score by WHO's standards of 2006, even if it is [flagged](Index::flags).
    ///
    /// # Errors
    ///
    /// Gives the reason if the child has no such score.
    pub fn score(&self, index: Index) -> Result<Score, Unscored> {
        if self.age.is_some_and(|age| age.months() >= FIFTH_BIRTHDAY) {
            return Err(Unscored::TooOld);
        }
        let height = || self.corrected_height().ok_or(Unscored::NoHeight);
        let weight = || match self.weight {
            _ if self.has_oedema => Err(Unscored::Oedema),
            weight => weight.filter(|weight| *weight > 0.0).ok_or(Unscored::NoWeight),
        };
        let sex = || self.sex.ok_or(Unscored::NoSex);
        let for_age =
            |table: Table| table.at(sex()?, self.age.ok_or(Unscored::NoAge)?.days().into()).ok_or(Unscored::TooYoung);
        let z = match index {
            Index::HeightForAge => height().and_then(|height| Ok(for_age(Table::HeightByDay)?.z(height)))?,
            Index::WeightForAge => {
                let weight = weight()?;
                for_age(Table::WeightByDay)?.z_with_straight_tails(weight)
            }
            Index::WeightForHeight => {
                let (weight, height) = (weight()?, height()?);
                let millimetres = (height * 1e6).round() / 1e5;
                let standard = self.table_for(height).at(sex()?, millimetres).ok_or(Unscored::OutsideTable)?;
                standard.z_with_straight_tails(weight)
            }
            Index::MuacForAge => {
                let muac = self.muac.filter(|muac| *muac > 0.0).ok_or(Unscored::NoMuac)?;
                for_age(Table::MuacByDay)?.z_with_straight_tails(muac)
            }
        };
        Ok(Score::rounded(z))
    }

    fn table_for(&self, height: f64) -> Table {
        match self.age.map(|age| age.position()).or(self.position) {
            Some(Position::Lying) => Table::WeightByLength,
            None if height < LEAST_STANDING_HEIGHT => Table::WeightByLength,
            _ => Table::WeightByHeight,
        }
    }
}
