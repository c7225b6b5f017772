//! How each kind of value is spelled in a link.

use super::errors::Errors;
use super::fields::Subject;
use super::method::Method;
use super::overlay::Overlay;
use super::scenario::{Lever, Scenario};
use super::shading::Shading;
use crate::data::{Indicator, Observation, Survey};
use crate::message;
use crate::message::{Message, Result, excerpt, ids};
use crate::models::choice;

pub trait LinkValue: Sized {
    /// `key` is for the error.
    fn read(key: &str, text: &str) -> Result<Self>;
    fn write(&self) -> String;
}

macro_rules! numbers {
    ($($number:ty => $error:expr),*) => {$(
        impl LinkValue for $number {
            fn read(key: &str, text: &str) -> Result<Self> {
                let overflows = || !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
                let cause = || if overflows() { ids::FAR_TOO_LARGE } else { $error };
                text.trim().parse().map_err(|_| message!(cause(), name = key, value = excerpt(text)))
            }

            fn write(&self) -> String {
                self.to_string()
            }
        }
    )*};
}

numbers!(f64 => ids::NOT_A_NUMBER, i32 => ids::NOT_WHOLE, u32 => ids::NOT_WHOLE, usize => ids::NOT_WHOLE);

impl LinkValue for String {
    fn read(_: &str, text: &str) -> Result<Self> {
        Ok(text.into())
    }

    fn write(&self) -> String {
        self.clone()
    }
}

impl LinkValue for bool {
    fn read(key: &str, text: &str) -> Result<Self> {
        if text.is_empty() {
            return Ok(true);
        }
        choice(key, text, &["0", "1", "false", "true"])?;
        Ok(text == "1" || text == "true")
    }

    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
}

impl LinkValue for Subject {
    fn read(key: &str, text: &str) -> Result<Self> {
        Ok([Self::Outputs, Self::Threshold][choice(key, text, &["outputs", "threshold"])?])
    }

    fn write(&self) -> String {
        ["outputs", "threshold"][*self as usize].into()
    }
}

impl LinkValue for Errors {
    fn read(key: &str, text: &str) -> Result<Self> {
        Ok(Self::ALL[choice(key, text, &Self::ALL.map(Self::name))?])
    }

    fn write(&self) -> String {
        self.name().into()
    }
}

impl LinkValue for Overlay {
    fn read(key: &str, text: &str) -> Result<Self> {
        Ok(Self::ALL[choice(key, text, &Self::ALL.map(Self::name))?])
    }

    fn write(&self) -> String {
        self.name().into()
    }
}

impl LinkValue for Method {
    fn read(key: &str, text: &str) -> Result<Self> {
        Ok(Self::ALL[choice(key, text, &Self::ALL.map(Self::name))?])
    }

    fn write(&self) -> String {
        self.name().into()
    }
}

impl LinkValue for Shading {
    fn read(key: &str, text: &str) -> Result<Self> {
        Ok(Self::ALL[choice(key, text, &Self::ALL.map(Self::name))?])
    }

    fn write(&self) -> String {
        self.name().into()
    }
}

impl<T: LinkValue> LinkValue for Option<T> {
    fn read(key: &str, text: &str) -> Result<Self> {
        T::read(key, text).map(Some)
    }

    fn write(&self) -> String {
        self.as_ref().map(T::write).unwrap_or_default()
    }
}

/// A list is written as `2018,2021`.
impl<T: LinkValue> LinkValue for Vec<T> {
    fn read(key: &str, text: &str) -> Result<Self> {
        text.split_terminator(',').map(|item| T::read(key, item)).collect()
    }

    fn write(&self) -> String {
        self.iter().map(T::write).collect::<Vec<_>>().join(",")
    }
}

/// A pair is written as `0.1:0.3`.
impl<A: LinkValue, B: LinkValue> LinkValue for (A, B) {
    fn read(key: &str, text: &str) -> Result<Self> {
        let (first, second) = text.split_once([':', '=']).ok_or_else(|| damaged(key, text))?;
        Ok((A::read(key, first)?, B::read(key, second)?))
    }

    fn write(&self) -> String {
        format!("{}:{}", self.0.write(), self.1.write())
    }
}

/// A lever is written as `parameter:change:start:ramp:end`.
impl LinkValue for Lever {
    fn read(key: &str, text: &str) -> Result<Self> {
        let [parameter, change, start, ramp, end] = parts(key, text)?;
        Ok(Self {
            parameter: parameter.into(),
            change: f64::read(parameter, change)?,
            start: optional(parameter, start)?,
            ramp: optional(parameter, ramp)?.unwrap_or(0.0),
            end: optional(parameter, end)?,
        })
    }

    fn write(&self) -> String {
        let ramp = Some(self.ramp).filter(|ramp| *ramp != 0.0);
        joined(&[self.parameter.clone(), self.change.write(), self.start.write(), ramp.write(), self.end.write()])
    }
}

/// A scenario is written as `lever,lever;name`.
impl LinkValue for Scenario {
    fn read(key: &str, text: &str) -> Result<Self> {
        let (levers, name) = text.split_once(';').ok_or_else(|| damaged(key, text))?;
        Ok(Self { name: name.into(), levers: Vec::read(key, levers)? })
    }

    fn write(&self) -> String {
        format!("{};{}", self.levers.write(), self.name)
    }
}

/// An observation is written as `time:output:value`.
impl LinkValue for Observation {
    fn read(key: &str, text: &str) -> Result<Self> {
        let [time, output, value] = parts(key, text)?;
        Ok(Self { time: f64::read(key, time)?, output: output.into(), value: f64::read(output, value)? })
    }

    fn write(&self) -> String {
        format!("{}:{}:{}", self.time, self.output, self.value)
    }
}

/// A survey is written as `year:stunting:wasting:severe_wasting:overweight:low_birth_weight:flags:measured;name`.
impl LinkValue for Survey {
    fn read(key: &str, text: &str) -> Result<Self> {
        let (figures, name) = text.split_once(';').unwrap_or((text, ""));
        let [year, values @ .., flags, measured] = parts::<8>(key, figures)?;
        if !flags.chars().all(|flag| "mbr".contains(flag)) {
            return Err(damaged(key, text));
        }
        let mut survey = Self {
            year: i32::read(key, year)?,
            name: name.into(),
            modelled: flags.contains('m'),
            new_boundary: flags.contains('b'),
            routine: flags.contains('r'),
            measured: optional("measured", measured)?,
            ..Self::default()
        };
        for (indicator, value) in Indicator::ALL.into_iter().zip(values) {
            *survey.slot(indicator) = optional(indicator.name(), value)?;
        }
        Ok(survey)
    }

    fn write(&self) -> String {
        let flags = [(self.modelled, 'm'), (self.new_boundary, 'b'), (self.routine, 'r')];
        let flags = flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect();
        let values = Indicator::ALL.map(|indicator| self.get(indicator).write());
        let figures = joined(&[&[self.year.write()], &values[..], &[flags, self.measured.write()]].concat());
        if self.name.is_empty() { figures } else { format!("{figures};{}", self.name) }
    }
}

pub fn damaged(key: &str, text: &str) -> Message {
    message!(ids::LINK_DAMAGED, part = excerpt(&format!("{key}={text}")))
}

/// Parts that are left off the end are empty.
pub fn parts<'a, const N: usize>(key: &str, text: &'a str) -> Result<[&'a str; N]> {
    let mut found = text.split(':');
    let parts = std::array::from_fn(|_| found.next().unwrap_or(""));
    if found.next().is_some() { Err(damaged(key, text)) } else { Ok(parts) }
}

pub fn joined(parts: &[String]) -> String {
    parts.join(":").trim_end_matches(':').into()
}

pub fn optional<T: LinkValue>(key: &str, text: &str) -> Result<Option<T>> {
    if text.is_empty() { Ok(None) } else { LinkValue::read(key, text) }
}
