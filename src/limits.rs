//! Every size that a link, a file or an option controls. `docs/data.md` lists them for users.

use std::ops::RangeInclusive;

use crate::message;
use crate::message::{Arg, Result, ids};

pub const SOBOL_SAMPLES: RangeInclusive<usize> = 64..=2_097_152;
pub const REFITS: RangeInclusive<usize> = 20..=100_000;
pub const PRCC_SAMPLES: RangeInclusive<usize> = 50..=500_000;
pub const CHILDREN: RangeInclusive<usize> = 600..=5_000_000;
pub const YEARS: RangeInclusive<i32> = 1900..=2100;
pub const SURVEYS: usize = 200;
pub const OBSERVATIONS: usize = 1_500;
pub const FITTED: usize = 8;
pub const TIMES: usize = 1_000;
pub const SCENARIOS: usize = 6;
pub const LEVERS: usize = 12;
/// Each further one doubles the mixes that a budget tries.
pub const OWN_PROGRAMMES: usize = 4;
/// A plan that becomes a scenario may move six rates at the start of each of its programmes.
pub const SCENARIO_LEVERS: usize = 84;
pub const NAME_CHARACTERS: usize = 120;
pub const NOTE_CHARACTERS: usize = 2_000;
/// This limits a link or a study file.
pub const STUDY_BYTES: usize = 500_000;
pub const LINK_KEYS: usize = 2_000;
pub const MEGABYTE: usize = 1 << 20;
pub const FILE_MEGABYTES: usize = 100;
/// These three are of all the files in one import.
pub const FILES: usize = 200;
pub const UNPACKED_MEGABYTES: usize = 400;
pub const FIGURES: usize = 5_000_000;
/// These two limit one sheet.
pub const ROWS: usize = 1_000_000;
pub const COLUMNS: usize = 2_000;
/// This limits one workbook.
pub const SHEETS: usize = 200;
pub const ZIP_ENTRIES: usize = 2_000;
pub const PLACES: usize = 100_000;
/// These two limit one map: its areas, and their outlines once they are simplified.
pub const AREAS: usize = 10_000;
pub const OUTLINE_MEGABYTES: usize = 8;
/// These limit a typed model. A set of compartments fits in the bits of one word.
pub const MODEL_TEXT_BYTES: usize = 60_000;
pub const COMPARTMENTS: usize = 64;
pub const PARAMETERS: usize = 200;
pub const OUTPUTS: usize = 64;
pub const CONTROLS: usize = 6;
pub const MODEL_NAME_CHARACTERS: usize = 60;
/// Brackets, signs and powers may be nested this deep.
pub const NESTING: usize = 50;
/// This limits all of a model's equations, once they are multiplied out.
pub const TERMS: usize = 5_000;
/// No more of a text's mistakes are listed.
pub const MISTAKES: usize = 20;

/// This limits one trajectory.
pub const SOLVER_STEPS: usize = 200_000;
/// A compartment past this has exploded.
pub const POPULATION: f64 = 1e13;

/// The earliest and latest time that a study may name, on any model's clock.
pub(crate) const ANY_TIME: (f64, f64) = (0.0, 1e6);

pub fn at_most(name: &str, size: usize, limit: usize) -> Result<()> {
    if size > limit {
        return Err(message!(ids::TOO_MANY, name = name, size = size, limit = limit));
    }
    Ok(())
}

pub fn within(name: &str, value: f64, range: (f64, f64)) -> Result<()> {
    within_named(&|| name.into(), value, range)
}

/// Does as [`within`] does, for a name that may need translating.
pub(crate) fn within_named(name: &dyn Fn() -> Arg, value: f64, (low, high): (f64, f64)) -> Result<()> {
    if !value.is_finite() {
        return Err(message!(ids::NOT_A_NUMBER, name = name(), value = value));
    }
    if value < low && high == f64::INFINITY {
        return Err(message!(ids::TOO_LOW, name = name(), value = value, low = low));
    }
    if value < low || value > high {
        return Err(message!(ids::OUT_OF_RANGE, name = name(), value = value, low = low, high = high));
    }
    Ok(())
}

/// Gives the sample size that a study asks for, or else the analysis's default.
pub fn samples(asked: Option<usize>, default: usize, allowed: RangeInclusive<usize>) -> Result<usize> {
    let samples = asked.unwrap_or(default);
    count("samples", samples, allowed).map(|()| samples)
}

pub fn count(name: &str, count: usize, allowed: RangeInclusive<usize>) -> Result<()> {
    within(name, count as f64, (*allowed.start() as f64, *allowed.end() as f64))
}

pub fn year(name: &str, year: i32) -> Result<()> {
    within(name, year.into(), ((*YEARS.start()).into(), (*YEARS.end()).into()))
}
