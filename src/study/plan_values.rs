//! How a plan's values are spelled in a link.

use super::aim::Aim;
use super::planning::{Currency, Estimate, OwnProgramme, Sum};
use super::values::{LinkValue, damaged, joined, optional, parts};
use crate::data::programmes::{Ages, Group};
use crate::message::Result;
use crate::models::choice;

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

/// A sum is a number of US dollars, or is written as `amount;symbol:rate`.
impl LinkValue for Sum {
    fn read(key: &str, text: &str) -> Result<Self> {
        let (amount, currency) =
            text.split_once(';').map_or((text, None), |(amount, currency)| (amount, Some(currency)));
        Ok(Self::new(f64::read(key, amount)?, currency.map(|currency| Currency::read(key, currency)).transpose()?))
    }

    fn write(&self) -> String {
        match &self.currency {
            Some(currency) => format!("{};{}", self.amount, currency.write()),
            None => self.amount.write(),
        }
    }
}

impl LinkValue for Aim {
    fn read(key: &str, text: &str) -> Result<Self> {
        Ok(Self::ALL[choice(key, text, &Self::ALL.iter().map(|aim| aim.name()).collect::<Vec<_>>())?])
    }

    fn write(&self) -> String {
        self.name().into()
    }
}
