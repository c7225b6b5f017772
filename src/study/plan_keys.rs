//! A plan's inputs as the keys of a link.

use super::planning::{Currency, Edits, Estimate, OwnProgramme, Planning};
use super::values::{LinkValue, damaged, joined, optional, parts};
use crate::data::Indicator;
use crate::data::programmes::{Ages, Group};
use crate::message::Result;
use crate::models::choice;

macro_rules! keys {
    (of the plan: $($field:ident),*; of a programme: $($figure:ident),*) => {
        impl Planning {
            /// Tells whether the key is one of a plan's.
            pub(super) fn read(&mut self, key: &str, text: &str) -> Result<bool> {
                match key.split_once('.').unwrap_or((key, "")) {
                    $((stringify!($field), "") => self.$field = LinkValue::read(key, text)?,)*
                    $((stringify!($figure), id) => {
                        let figure = optional(key, text)?;
                        self.edit(id, |edits| edits.$figure = figure);
                    })*
                    ("programme", id) => _ = self.own.insert(id.into(), LinkValue::read(key, text)?),
                    ("effect", rest) => self.read_effect(key, rest, text)?,
                    _ => return Ok(false),
                }
                Ok(true)
            }

            pub(super) fn write(&self, pairs: &mut Vec<(String, String)>) {
                let default = Self::default();
                pairs.extend(self.own.iter().map(|(id, own)| (format!("programme.{id}"), own.write())));
                $(if self.$field != default.$field {
                    pairs.push((stringify!($field).into(), self.$field.write()));
                })*
                for (id, edits) in &self.edits {
                    $(pairs.extend(edits.$figure.map(|figure| (format!("{}.{id}", stringify!($figure)), figure.write())));)*
                    write_effects(id, edits, pairs);
                }
            }
        }
    };
}

keys! {
    of the plan: start, ramp, lasting, currency, budget, most, exclude, weight, cautious, best_mix;
    of a programme: cover, today, price, start, ramp, most, lock
}

impl Planning {
    /// These are the keys, up to any dot, that both a plan and a budget read.
    pub(crate) const KEYS: [&str; 11] =
        ["programme", "cover", "today", "price", "effect", "start", "ramp", "lasting", "currency", "budget", "most"];
    /// Only a budget reads these.
    pub(crate) const BUDGET_KEYS: [&str; 4] = ["lock", "exclude", "weight", "cautious"];

    /// `rest` is a programme's id and an indicator, with a dot between.
    fn read_effect(&mut self, key: &str, rest: &str, text: &str) -> Result<()> {
        let (id, indicator) = rest.split_once('.').ok_or_else(|| damaged(key, text))?;
        let indicator = Indicator::ALL[choice("indicator", indicator, &Indicator::ALL.map(Indicator::name))?];
        let estimate = Estimate::read(key, text)?;
        self.edit(id, |edits| _ = edits.effects.insert(indicator, estimate));
        Ok(())
    }
}

fn write_effects(id: &str, edits: &Edits, pairs: &mut Vec<(String, String)>) {
    for (indicator, estimate) in &edits.effects {
        pairs.push((format!("effect.{id}.{}", indicator.name()), estimate.write()));
    }
}

/// An estimate is written as `value:low:high`.
impl LinkValue for Estimate {
    fn read(key: &str, text: &str) -> Result<Self> {
        let [value, low, high] = parts(key, text)?;
        Ok(Self { value: f64::read(key, value)?, low: optional(key, low)?, high: optional(key, high)? })
    }

    fn write(&self) -> String {
        joined(&[self.value.write(), self.low.write(), self.high.write()])
    }
}

/// A user's own programme is written as `group:ages;name`.
impl LinkValue for OwnProgramme {
    fn read(key: &str, text: &str) -> Result<Self> {
        let (who, name) = text.split_once(';').ok_or_else(|| damaged(key, text))?;
        let [group, ages] = parts(key, who)?;
        Ok(Self {
            name: name.into(),
            group: Group::ALL[choice("group", group, &Group::ALL.map(Group::name))?],
            ages: Ages::OF_PREVENTION[choice("ages", ages, &Ages::OF_PREVENTION.map(Ages::name))?],
        })
    }

    fn write(&self) -> String {
        format!("{}:{};{}", self.group.name(), self.ages.name(), self.name)
    }
}

/// A currency is written as `symbol:rate`.
impl LinkValue for Currency {
    fn read(key: &str, text: &str) -> Result<Self> {
        let (symbol, rate) = text.rsplit_once(':').ok_or_else(|| damaged(key, text))?;
        Ok(Self { symbol: symbol.into(), rate: f64::read(key, rate)? })
    }

    fn write(&self) -> String {
        format!("{}:{}", self.symbol, self.rate)
    }
}
