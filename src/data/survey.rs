//! A place and its nutrition surveys.

use serde::{Deserialize, Serialize};

use crate::message::{Message, Result, ids};
use crate::table::{Cell, Table};
use crate::{limits, message, row};

/// The name of a survey that was made from poorly measured children. The page warns of it wherever it is the latest.
pub(crate) const POORLY_MEASURED: &str = "poorly measured";

/// A measure of child nutrition that surveys report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Indicator {
    /// Low height for age.
    Stunting,
    /// Low weight for height, including severe wasting.
    Wasting,
    /// Very low weight for height.
    SevereWasting,
    /// High weight for height.
    Overweight,
    LowBirthWeight,
}

/// The results of one nutrition survey. Build a survey with `..Survey::default()`.
///
/// Prevalences are percentages of children under five, and `None` means that the indicator was not reported.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Survey {
    /// The calendar year of the survey.
    pub year: i32,
    /// The name of the survey, such as `SSGI`. It may be empty.
    pub name: String,
    /// The prevalence of stunting, in percent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stunting: Option<f64>,
    /// The prevalence of wasting, in percent. It includes severe wasting, as in every published table.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wasting: Option<f64>,
    /// The prevalence of severe wasting, in percent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub severe_wasting: Option<f64>,
    /// The prevalence of overweight, in percent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overweight: Option<f64>,
    /// The prevalence of low birth weight, in percent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub low_birth_weight: Option<f64>,
    /// Whether the values are a statistical model's estimates, and not direct survey results.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub modelled: bool,
    /// Whether the place's area changed since the previous survey, so that the two surveys cannot be compared.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub new_boundary: bool,
    /// The number of children who were measured, or `None` if unknown. A small sample has less weight in the forecast.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub measured: Option<u32>,
    /// Whether the values come from the children who attended routine weighing, and not from a sample of all children.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub routine: bool,
}

/// A named place and its surveys. Build a place with `..Place::default()`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Place {
    pub name: String,
    /// The place's official code, such as `32.05` or `IDN`. Empty if unknown.
    pub code: String,
    /// The surveys, oldest first, with at most one survey a year.
    pub surveys: Vec<Survey>,
    /// The number of children under five, or `None` if unknown.
    pub population: Option<f64>,
    /// The number of children under five in particular years, as `(year, children)` pairs, earliest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub populations: Vec<(i32, f64)>,
}

impl Indicator {
    /// Every indicator.
    pub const ALL: [Self; 5] =
        [Self::Stunting, Self::Wasting, Self::SevereWasting, Self::Overweight, Self::LowBirthWeight];

    /// Returns the name that links and tables use, such as `severe_wasting`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Stunting => "stunting",
            Self::Wasting => "wasting",
            Self::SevereWasting => "severe_wasting",
            Self::Overweight => "overweight",
            Self::LowBirthWeight => "low_birth_weight",
        }
    }

    /// Returns the indicator whose [`name`](Self::name) is `name`, or `None` if there is no such indicator.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|indicator| indicator.name() == name)
    }

    /// Returns the indicator's label as a translatable message.
    pub fn term(self) -> Message {
        message!(format!("indicator-{}", self.name()))
    }

    /// Returns the severity class of a prevalence, from 0 (very low) to 4 (very high).
    ///
    /// The classes are from de Onis et al. 2019, doi:10.1017/S1368980018002434. Returns `None` for severe wasting and
    /// low birth weight, which have no classes.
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
    /// Returns the prevalence of `indicator` in percent, or `None` if the survey did not report it.
    pub fn get(&self, indicator: Indicator) -> Option<f64> {
        [self.stunting, self.wasting, self.severe_wasting, self.overweight, self.low_birth_weight][indicator as usize]
    }

    /// Returns a mutable reference to the field for `indicator`.
    pub fn slot(&mut self, indicator: Indicator) -> &mut Option<f64> {
        match indicator {
            Indicator::Stunting => &mut self.stunting,
            Indicator::Wasting => &mut self.wasting,
            Indicator::SevereWasting => &mut self.severe_wasting,
            Indicator::Overweight => &mut self.overweight,
            Indicator::LowBirthWeight => &mut self.low_birth_weight,
        }
    }

    /// Returns whether the survey reports stunting, wasting or severe wasting, to which the model is fitted.
    pub fn measures_undernutrition(&self) -> bool {
        self.stunting.or(self.wasting).or(self.severe_wasting).is_some()
    }

    /// Checks that every field is within its limits, and that severe wasting does not exceed wasting.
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
    /// Returns the year and prevalence (percent) of the latest survey of `indicator`, or `None` if no survey reports
    /// it.
    pub fn latest(&self, indicator: Indicator) -> Option<(i32, f64)> {
        self.surveys.iter().rev().find_map(|survey| Some((survey.year, survey.get(indicator)?)))
    }
}

/// Returns the surveys since the latest boundary change, which all describe the same area as the last survey.
pub fn since_boundary_change(surveys: &[Survey]) -> &[Survey] {
    &surveys[surveys.iter().rposition(|survey| survey.new_boundary).unwrap_or(0)..]
}

/// Returns a table with a row for each survey of each place.
///
/// The last column, `measured`, is present only if some survey has that number.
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
