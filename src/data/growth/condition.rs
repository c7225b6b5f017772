//! The conditions whose prevalence a list of children gives.

use super::scores::{Index, Score};
use crate::data::named::named_enum;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::Message;

named_enum! {
    /// Each condition includes its severe form.
    Condition {
        Stunting "stunting",
        SevereStunting "severe_stunting",
        Wasting "wasting",
        SevereWasting "severe_wasting",
        Underweight "underweight",
        SevereUnderweight "severe_underweight",
        Overweight "overweight",
        SevereOverweight "severe_overweight",
        MuacWasting "muac_wasting",
        SevereMuacWasting "severe_muac_wasting",
        LowBirthWeight "low_birth_weight",
    }
}

impl Condition {
    pub fn of(indicator: Indicator) -> Self {
        match indicator {
            Indicator::Stunting => Self::Stunting,
            Indicator::Wasting => Self::Wasting,
            Indicator::SevereWasting => Self::SevereWasting,
            Indicator::Overweight => Self::Overweight,
            Indicator::LowBirthWeight => Self::LowBirthWeight,
        }
    }

    /// Returns the index whose measurements it rests on.
    pub fn index(self) -> Option<Index> {
        match self {
            Self::Stunting | Self::SevereStunting => Some(Index::HeightForAge),
            Self::Underweight | Self::SevereUnderweight => Some(Index::WeightForAge),
            Self::Wasting | Self::SevereWasting | Self::Overweight | Self::SevereOverweight => {
                Some(Index::WeightForHeight)
            }
            Self::MuacWasting | Self::SevereMuacWasting => Some(Index::MuacForAge),
            Self::LowBirthWeight => None,
        }
    }

    /// Returns whether a child with this score has it, or `None` if a score does not decide that.
    pub fn holds_at(self, score: Score) -> Option<bool> {
        let z = score.value();
        match self {
            Self::Stunting | Self::Wasting | Self::Underweight => Some(z < -2.0),
            Self::SevereStunting | Self::SevereWasting | Self::SevereUnderweight => Some(z < -3.0),
            Self::Overweight => Some(z > 2.0),
            Self::SevereOverweight => Some(z > 3.0),
            Self::MuacWasting | Self::SevereMuacWasting | Self::LowBirthWeight => None,
        }
    }

    pub fn term(self) -> Message {
        message!(format!("indicator-{}", self.name()))
    }
}

/// Which conditions a child is known to have, and which it is known not to have.
#[derive(Clone, Copy, Default)]
pub struct Findings {
    known: u16,
    cases: u16,
}

impl Findings {
    pub fn get(self, condition: Condition) -> Option<bool> {
        let bit = 1 << condition as u16;
        (self.known & bit != 0).then_some(self.cases & bit != 0)
    }

    pub fn set(&mut self, condition: Condition, is_a_case: bool) {
        let bit = 1 << condition as u16;
        self.known |= bit;
        self.cases = if is_a_case { self.cases | bit } else { self.cases & !bit };
    }

    pub fn is_empty(self) -> bool {
        self.known == 0
    }
}
