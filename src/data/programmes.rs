//! The catalogue of nutrition programmes: who gets each, what it does, and its price.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::bundled;
use super::survey::Indicator;
use crate::message;
use crate::message::{Message, ids};

/// The bundled programmes. `docs/programmes.md` credits the sources of their effects and prices.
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

/// An intervention that a health office can buy for some of its children.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Programme {
    /// The id that links and plans use, such as `lns_poor`.
    pub id: String,
    /// The name of a user's programme. `None` for a bundled programme, whose name is in the message catalogue.
    pub name: Option<String>,
    /// The households that the programme serves.
    pub group: Group,
    /// The ages that the programme serves.
    pub ages: Ages,
    /// A label for the trials behind the effects. The errors of programmes with the same label are fully correlated.
    pub trials: String,
    /// The id of a programme that this programme adds to, if any.
    ///
    /// This programme reaches only people whom the other programme reaches, and its effect and price come on top.
    pub part_of: Option<String>,
    /// The id of a programme that this programme replaces, if any. No child gets both programmes.
    pub instead_of: Option<String>,
    /// The price in US dollars, for the unit that `per` names.
    pub price: f64,
    /// The unit that one price buys.
    pub per: Per,
    /// The effect on each indicator that the programme acts on.
    pub effects: Vec<Effect>,
    /// The source of the effects. Empty for a user's programme.
    pub effect_source: String,
    /// The source of the price. Empty for a user's programme.
    pub price_source: String,
    /// Which values were read only in an abstract or in a secondary source: `effect`, `price`, `both`, or empty.
    pub second_hand: String,
}

/// The households that a programme serves.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Group {
    /// All households.
    All,
    /// The poorest 40% of households.
    Poor,
    /// The other 60% of households.
    Rest,
}

/// The people whom a programme serves, by age or condition.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Ages {
    /// Children aged 6 to 23 months.
    #[serde(rename = "6-23")]
    SixTo23Months,
    /// Children aged 0 to 59 months.
    #[serde(rename = "0-59")]
    UnderFive,
    /// Pregnant women.
    Pregnancy,
    /// Wasted children aged 6 to 59 months.
    Cases,
}

/// The unit that a programme's price buys.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Per {
    /// The whole course for one child.
    Child,
    /// One year for one child.
    ChildYear,
    /// One pregnancy.
    Pregnancy,
    /// The treatment of one episode of wasting.
    Case,
}

/// A programme's estimated effect on one indicator, with its 95% confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effect {
    /// The indicator that is affected.
    pub indicator: Indicator,
    /// The scale of `value`, `low` and `high`.
    pub measure: Measure,
    /// The central estimate.
    pub value: f64,
    /// The lower end of the confidence interval.
    pub low: f64,
    /// The upper end of the confidence interval.
    pub high: f64,
}

/// The scale on which an [`Effect`] is measured.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    /// The prevalence ratio: the prevalence with the programme, divided by the prevalence without it.
    Ratio,
    /// The gain in height-for-age, in standard deviations.
    Height,
    /// The fall in prevalence, in percentage points.
    Points,
    /// The duration of a treated episode, divided by the duration of an untreated episode.
    Duration,
}

impl Programme {
    /// Returns whether the programme treats cases, as opposed to preventing them.
    pub fn is_treatment(&self) -> bool {
        self.ages == Ages::Cases
    }

    /// Returns whether the programme has an effect listed for `indicator`.
    pub fn acts_on(&self, indicator: Indicator) -> bool {
        self.effects.iter().any(|effect| effect.indicator == indicator)
    }

    /// Returns the programme's name as a translatable message.
    pub fn term(&self) -> Message {
        match &self.name {
            Some(name) => message!(ids::PROGRAMME_OWN, name = name.as_str()),
            None => message!(format!("programme-{}", self.id)),
        }
    }
}

impl Group {
    /// Every group.
    pub const ALL: [Self; 3] = [Self::All, Self::Poor, Self::Rest];

    /// Returns the name that links use: `all`, `poor` or `rest`.
    pub fn name(self) -> &'static str {
        ["all", "poor", "rest"][self as usize]
    }
}

impl Ages {
    /// The ages that a user's programme may serve.
    pub const OF_PREVENTION: [Self; 3] = [Self::SixTo23Months, Self::UnderFive, Self::Pregnancy];

    /// Returns the name that links use: `6-23`, `0-59`, `pregnancy` or `cases`.
    pub fn name(self) -> &'static str {
        ["6-23", "0-59", "pregnancy", "cases"][self as usize]
    }
}

impl Measure {
    /// Returns whether the measure is a ratio, so that a smaller number is a stronger effect.
    pub fn is_a_ratio(self) -> bool {
        matches!(self, Self::Ratio | Self::Duration)
    }

    /// Returns the lowest and highest allowed central estimate. The range excludes harmful effects.
    pub fn limits(self) -> (f64, f64) {
        match self {
            Self::Ratio | Self::Duration => (0.05, 1.0),
            Self::Height => (0.0, 1.0),
            Self::Points => (0.0, 20.0),
        }
    }

    /// Returns the lowest and highest allowed ends of a confidence interval.
    ///
    /// Except for [`Self::Duration`], the range includes harmful effects.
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
