//! The catalogue of nutrition programmes: who gets each, what it does, and its price.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::bundled;
use super::survey::Indicator;
use crate::message;
use crate::message::{Message, ids};

/// These are the bundled programmes. `docs/programmes.md` credits their figures.
pub static CATALOGUE: LazyLock<Vec<Programme>> = LazyLock::new(|| {
    let rows = bundled::rows::<Row>(include_str!("../../public/data/programmes.csv"));
    rows.chunk_by(|a, b| a.programme == b.programme).map(programme).collect()
});

/// The package is every bundled programme but these. The first stands in for another, and the second costs more than
/// all the rest together.
pub(crate) const OUTSIDE_THE_PACKAGE: [&str; 2] = ["food", "cash"];

/// A large trial that included this programme found no effect, which is said wherever it is offered.
pub(crate) const CONTESTED: &str = "counselling";

/// No programme is taken to remove more than this part of the cases.
pub(crate) const MOST_FALL: f64 = 0.95;

/// A programme is something that a health office can buy for some of its children.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Programme {
    pub id: String,
    /// Only a user's own programme has one. The others are named in the catalogue of messages.
    pub name: Option<String>,
    pub group: Group,
    pub ages: Ages,
    /// Programmes that rest on the same trials are wrong together.
    pub trials: String,
    /// It reaches only those whom this other programme reaches, and its effect and price come on top.
    pub part_of: Option<String>,
    /// A child gets either it or this other programme.
    pub instead_of: Option<String>,
    /// The price is in US dollars.
    pub price: f64,
    pub per: Per,
    pub effects: Vec<Effect>,
    pub effect_source: String,
    pub price_source: String,
    /// This says which figures were read only in an abstract or in others' work: `effect`, `price`, `both` or none.
    pub second_hand: String,
}

/// A group is the poorer 40% of households, the rest, or all.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Group {
    All,
    Poor,
    Rest,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Ages {
    #[serde(rename = "6-23")]
    SixTo23Months,
    #[serde(rename = "0-59")]
    UnderFive,
    Pregnancy,
    /// These are the wasted children of 6 to 59 months.
    Cases,
}

/// This is what one price buys.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Per {
    Child,
    ChildYear,
    Pregnancy,
    Case,
}

/// An effect is a programme's estimate for one indicator, with its 95% interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effect {
    pub indicator: Indicator,
    pub measure: Measure,
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    /// The prevalence with the programme is this part of that without.
    Ratio,
    /// Children grow taller by this many standard deviations.
    Height,
    /// The prevalence falls by this many percentage points.
    Points,
    /// A treated episode lasts this part of an untreated one.
    Duration,
}

impl Programme {
    pub fn is_treatment(&self) -> bool {
        self.ages == Ages::Cases
    }

    pub fn acts_on(&self, indicator: Indicator) -> bool {
        self.effects.iter().any(|effect| effect.indicator == indicator)
    }

    pub fn term(&self) -> Message {
        match &self.name {
            Some(name) => message!(ids::PROGRAMME_OWN, name = name.as_str()),
            None => message!(format!("programme-{}", self.id)),
        }
    }
}

impl Group {
    pub const ALL: [Self; 3] = [Self::All, Self::Poor, Self::Rest];

    pub fn name(self) -> &'static str {
        ["all", "poor", "rest"][self as usize]
    }
}

impl Ages {
    /// A user's own programme may serve any of these.
    pub const OF_PREVENTION: [Self; 3] = [Self::SixTo23Months, Self::UnderFive, Self::Pregnancy];

    pub fn name(self) -> &'static str {
        ["6-23", "0-59", "pregnancy", "cases"][self as usize]
    }
}

impl Measure {
    /// Tells whether a smaller number is a stronger effect.
    pub fn is_a_ratio(self) -> bool {
        matches!(self, Self::Ratio | Self::Duration)
    }

    /// Gives the limits of an estimate, which may not be a harm.
    pub fn limits(self) -> (f64, f64) {
        match self {
            Self::Ratio | Self::Duration => (0.05, 1.0),
            Self::Height => (0.0, 1.0),
            Self::Points => (0.0, 20.0),
        }
    }

    /// Gives the limits of an interval's ends, which may be.
    pub fn interval_limits(self) -> (f64, f64) {
        match self {
            Self::Ratio => (0.01, 2.0),
            Self::Duration => (0.01, 1.0),
            Self::Height => (-1.0, 2.0),
            Self::Points => (-20.0, 40.0),
        }
    }
}

impl Effect {
    /// Gives the effect this many standard errors stronger than its estimate. Each side has its own error, so that
    /// both ends of the interval are kept.
    pub(crate) fn drawn(&self, deviate: f64) -> f64 {
        let upwards = if self.measure.is_a_ratio() { -deviate } else { deviate };
        let reach = if upwards > 0.0 { self.high - self.value } else { self.value - self.low };
        let (lowest, highest) = self.measure.interval_limits();
        (self.value + reach * upwards / INTERVAL_DEVIATE).clamp(lowest, highest)
    }
}

/// A 95% interval reaches this many standard errors each way.
pub(crate) const INTERVAL_DEVIATE: f64 = 1.959_963_984_540_054;

#[derive(Deserialize)]
struct Row {
    programme: String,
    group: Group,
    ages: Ages,
    trials: String,
    part_of: Option<String>,
    instead_of: Option<String>,
    price: f64,
    per: Per,
    price_source: String,
    indicator: Indicator,
    measure: Measure,
    value: f64,
    low: f64,
    high: f64,
    effect_source: String,
    second_hand: String,
}

/// A programme has a row for each of its effects.
fn programme(rows: &[Row]) -> Programme {
    let effect =
        |&Row { indicator, measure, value, low, high, .. }: &Row| Effect { indicator, measure, value, low, high };
    let first = &rows[0];
    Programme {
        id: first.programme.clone(),
        name: None,
        group: first.group,
        ages: first.ages,
        trials: first.trials.clone(),
        part_of: first.part_of.clone(),
        instead_of: first.instead_of.clone(),
        price: first.price,
        per: first.per,
        effects: rows.iter().map(effect).collect(),
        effect_source: first.effect_source.clone(),
        price_source: first.price_source.clone(),
        second_hand: first.second_hand.clone(),
    }
}
