//! A place and its nutrition surveys.

use serde::{Deserialize, Serialize};

use crate::message::{Message, Result, ids};
use crate::table::{Cell, Table};
use crate::{limits, message, row};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Indicator {
    Stunting,
    Wasting,
    SevereWasting,
    Overweight,
    LowBirthWeight,
}

/// A survey's figures are percentages of children under five. Wasting includes severe wasting, as in every published
/// table. It gains fields, so build one with `..Survey::default()`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Survey {
    pub year: i32,
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stunting: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wasting: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub severe_wasting: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overweight: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub low_birth_weight: Option<f64>,
    /// This is a statistical model's estimate, not a survey's own figure.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub modelled: bool,
    /// The place's area changed since the survey before, so the two cannot be compared.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub new_boundary: bool,
    /// This counts the children who were measured. A small sample has less weight in the forecast.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub measured: Option<u32>,
    /// The figures come from the children who came to be weighed, and not from a sample of all.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub routine: bool,
}

/// A place has a name, and its surveys. It gains fields, so build one with `..Place::default()`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Place {
    pub name: String,
    pub code: String,
    /// There is one a year at most, and the oldest comes first.
    pub surveys: Vec<Survey>,
    /// This counts the children under five.
    pub population: Option<f64>,
    /// This counts them in some years, the earliest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub populations: Vec<(i32, f64)>,
}

impl Indicator {
    pub const ALL: [Self; 5] =
        [Self::Stunting, Self::Wasting, Self::SevereWasting, Self::Overweight, Self::LowBirthWeight];

    pub fn name(self) -> &'static str {
        match self {
            Self::Stunting => "stunting",
            Self::Wasting => "wasting",
            Self::SevereWasting => "severe_wasting",
            Self::Overweight => "overweight",
            Self::LowBirthWeight => "low_birth_weight",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|indicator| indicator.name() == name)
    }

    pub fn term(self) -> Message {
        message!(format!("indicator-{}", self.name()))
    }

    /// Gives the class from 0, very low, to 4, very high (de Onis et al. 2019, doi:10.1017/S1368980018002434).
    pub fn severity(self, percent: f64) -> Option<usize> {
        Some(self.severity_starts()?.partition_point(|start| *start <= percent))
    }

    /// Gives the percentages at which the classes after "very low" start.
    pub(crate) fn severity_starts(self) -> Option<[f64; 4]> {
        match self {
            Self::Stunting => Some([2.5, 10.0, 20.0, 30.0]),
            Self::Wasting | Self::Overweight => Some([2.5, 5.0, 10.0, 15.0]),
            _ => None,
        }
    }
}

impl Survey {
    pub fn get(&self, indicator: Indicator) -> Option<f64> {
        [self.stunting, self.wasting, self.severe_wasting, self.overweight, self.low_birth_weight][indicator as usize]
    }

    pub fn slot(&mut self, indicator: Indicator) -> &mut Option<f64> {
        match indicator {
            Indicator::Stunting => &mut self.stunting,
            Indicator::Wasting => &mut self.wasting,
            Indicator::SevereWasting => &mut self.severe_wasting,
            Indicator::Overweight => &mut self.overweight,
            Indicator::LowBirthWeight => &mut self.low_birth_weight,
        }
    }

    /// Tells whether it says anything that the model is fitted to.
    pub fn measures_undernutrition(&self) -> bool {
        self.stunting.or(self.wasting).or(self.severe_wasting).is_some()
    }

    pub fn check(&self) -> Result<()> {
        limits::year("year", self.year)?;
        limits::at_most("survey", self.name.chars().count(), limits::NAME_CHARACTERS)?;
        for indicator in Indicator::ALL {
            if let Some(percent) = self.get(indicator) {
                limits::within(&format!("{} {}", indicator.name(), self.year), percent, (0.0, 100.0))?;
            }
        }
        if let Some(children) = self.measured {
            limits::within(&format!("measured {}", self.year), children.into(), (1.0, u32::MAX.into()))?;
        }
        match (self.severe_wasting, self.wasting) {
            (Some(severe), Some(wasting)) if severe > wasting => {
                Err(message!(ids::SEVERE_OVER_TOTAL, year = self.year, severe = severe, wasting = wasting))
            }
            _ => Ok(()),
        }
    }
}

impl Place {
    pub fn latest(&self, indicator: Indicator) -> Option<(i32, f64)> {
        self.surveys.iter().rev().find_map(|survey| Some((survey.year, survey.get(indicator)?)))
    }
}

/// Gives those that describe the same area as the last.
pub fn since_boundary_change(surveys: &[Survey]) -> &[Survey] {
    &surveys[surveys.iter().rposition(|survey| survey.new_boundary).unwrap_or(0)..]
}

/// It ends in the column `measured` only where some survey has that number.
pub fn places_table(places: &[Place]) -> Table {
    const COLUMNS: &[&str] = &[
        "place",
        "code",
        "year",
        "stunting",
        "wasting",
        "severe_wasting",
        "overweight",
        "low_birth_weight",
        "measured",
    ];
    let has_measured = places.iter().flat_map(|place| &place.surveys).any(|survey| survey.measured.is_some());
    let row = |place: &Place, survey: &Survey| {
        let mut row = row![&place.name, &place.code, f64::from(survey.year)];
        row.extend(Indicator::ALL.map(|indicator| Cell::from(survey.get(indicator))));
        row.extend(has_measured.then(|| Cell::from(survey.measured.map(f64::from))));
        row
    };
    Table {
        columns: if has_measured { COLUMNS } else { &COLUMNS[..COLUMNS.len() - 1] },
        rows: places.iter().flat_map(|place| place.surveys.iter().map(|survey| row(place, survey))).collect(),
    }
}
