//! The catalogue of nutrition programmes: who gets each, what it does, and its price.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::bundled;
pub use super::effects::{DeathRatio, Effect, Measure};
pub(crate) use super::effects::{EffectSize, INTERVAL_DEVIATE, MOST_FALL};
use super::survey::Indicator;
use crate::message;
use crate::message::{Message, ids};

/// The bundled programmes. `docs/programmes.md` credits the sources of their effects and prices.
pub static CATALOGUE: LazyLock<Vec<Programme>> = LazyLock::new(|| {
    let rows = bundled::rows::<Row>(include_str!("../../public/data/programmes.csv"));
    rows.chunk_by(|a, b| a.programme == b.programme).map(programme).collect()
});

/// The package is every bundled programme but these. The first stands in for another, the second costs more than all
/// the rest together, and the third does nothing for growth.
pub(crate) const OUTSIDE_THE_PACKAGE: [&str; 3] = ["food", "cash", VITAMIN_A];

/// A released link may have a programme of the user's own with this id, which then takes the bundled one's place.
pub(crate) const VITAMIN_A: &str = "vitamin_a";

pub(crate) const TREAT_SEVERE: &str = "treat_severe";

/// The name of a programme's effect on deaths, where its other effects have an indicator's.
pub(crate) const DEATHS: &str = "deaths";

/// A large trial that included this programme found no effect, which is said wherever it is offered.
pub(crate) const CONTESTED: &str = "counselling";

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
    /// The programme's own effect on deaths, apart from any that it has through growth.
    pub death_ratio: Option<DeathRatio>,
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

impl Programme {
    /// Returns whether the programme treats cases, as opposed to preventing them.
    pub fn is_treatment(&self) -> bool {
        self.ages == Ages::Cases
    }

    /// Returns whether the programme has an effect listed for `indicator`.
    pub fn acts_on(&self, indicator: Indicator) -> bool {
        self.effects.iter().any(|effect| effect.indicator == indicator)
    }

    /// Returns whether the programme saves lives without changing growth.
    pub fn is_only_for_survival(&self) -> bool {
        self.effects.is_empty()
    }

    /// Gives the size of each effect, with the one on deaths last.
    pub(crate) fn sizes(&self) -> impl Iterator<Item = EffectSize> {
        self.effects.iter().map(Effect::size).chain(self.death_ratio.as_ref().map(DeathRatio::size))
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
    /// An indicator's name, or [`DEATHS`].
    indicator: String,
    measure: Measure,
    value: f64,
    low: f64,
    high: f64,
    effect_source: String,
    second_hand: String,
}

/// A programme has a row for each of its effects.
fn programme(rows: &[Row]) -> Programme {
    let effect = |&Row { ref indicator, measure, value, low, high, .. }: &Row| {
        Some(Effect { indicator: Indicator::named(indicator)?, measure, value, low, high })
    };
    let death_ratio = |&Row { value, low, high, ref effect_source, .. }: &Row| DeathRatio {
        value,
        low,
        high,
        source: effect_source.clone(),
    };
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
        effects: rows.iter().filter_map(effect).collect(),
        death_ratio: rows.iter().find(|row| row.indicator == DEATHS).map(death_ratio),
        effect_source: first.effect_source.clone(),
        price_source: first.price_source.clone(),
        second_hand: first.second_hand.clone(),
    }
}
