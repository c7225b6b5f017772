//! The limit on every size that a link, a file or an option controls. `docs/data.md` lists them for users.

use std::ops::RangeInclusive;

use crate::message;
use crate::message::{Arg, Result, ids};

/// The allowed base sample sizes of a Sobol analysis.
pub const SOBOL_SAMPLES: RangeInclusive<usize> = 64..=2_097_152;
/// The allowed numbers of bootstrap refits.
pub const REFITS: RangeInclusive<usize> = 20..=100_000;
/// The allowed sample sizes for partial rank correlations.
pub const PRCC_SAMPLES: RangeInclusive<usize> = 50..=500_000;
/// The allowed numbers of children in a simulated cohort.
pub const CHILDREN: RangeInclusive<usize> = 600..=5_000_000;
/// The allowed numbers of values in a sweep of one parameter.
pub const SWEEP_POINTS: RangeInclusive<usize> = 2..=5_000;
/// The allowed calendar years.
pub const YEARS: RangeInclusive<i32> = 1900..=2100;
/// The maximum number of surveys in a study, and also of skipped years and of yearly populations.
pub const SURVEYS: usize = 200;
/// The maximum number of observations in a study's series.
pub const OBSERVATIONS: usize = 1_500;
/// The maximum number of parameters that a study may name to be fitted.
pub const FITTED: usize = 8;
/// The maximum number of times that a study may ask to have reported.
pub const TIMES: usize = 1_000;
/// The maximum number of scenarios besides the baseline.
pub const SCENARIOS: usize = 6;
/// The maximum number of levers that a study may name for goal seeking.
pub const LEVERS: usize = 12;
/// The maximum number of programmes that a user may define. Each programme doubles the mixes that a budget tries.
pub const OWN_PROGRAMMES: usize = 4;
/// The maximum number of levers in one scenario.
///
/// A plan that becomes a scenario may move six rates at the start of each of its programmes.
pub const SCENARIO_LEVERS: usize = 84;
/// The maximum length of a name, title, label or code, in characters.
pub const NAME_CHARACTERS: usize = 120;
/// The maximum length of a study's note, in characters.
pub const NOTE_CHARACTERS: usize = 2_000;
/// The maximum size of a link or a study file, in bytes.
pub const STUDY_BYTES: usize = 500_000;
/// The maximum number of keys in a link.
pub const LINK_KEYS: usize = 2_000;
/// The maximum number of steps in an educator's own lesson.
pub const LESSON_STEPS: usize = 30;
/// The maximum length of a step's note, in characters. A slide has room for this many.
pub const STEP_NOTE_CHARACTERS: usize = 800;
/// The maximum length of a step's question, in characters.
pub const QUESTION_CHARACTERS: usize = 600;
/// The maximum number of answers to a step's question.
pub const ANSWERS: usize = 4;
/// The maximum length of one such answer, in characters.
pub const ANSWER_CHARACTERS: usize = 160;
/// The maximum size of a lesson with its places, in bytes.
pub const LESSON_BYTES: usize = 2 * MEGABYTE;
/// The maximum size of a packed lesson, in bytes. An offline copy opens on a link that holds it.
pub const PACKED_LESSON_BYTES: usize = STUDY_BYTES - 1_000;
/// The maximum size of a packed lesson that is offered as a link, in bytes.
pub const LINKED_LESSON_BYTES: usize = 30_000;
/// The number of bytes in the megabyte that these limits use.
pub const MEGABYTE: usize = 1 << 20;
/// The maximum size of one imported file, in megabytes.
pub const FILE_MEGABYTES: usize = 100;
/// The maximum number of files in one import.
pub const FILES: usize = 200;
/// The maximum unpacked size of all the files in one import, in megabytes.
pub const UNPACKED_MEGABYTES: usize = 400;
/// The maximum number of values read from all the files in one import.
pub const FIGURES: usize = 5_000_000;
/// The maximum number of values that the page reads in one import. It keeps a phone's memory from running out.
pub const PAGE_FIGURES: usize = 500_000;
/// The maximum number of surveys that the page takes from one import.
pub const PAGE_SURVEYS: usize = 100_000;
/// The maximum number of rows in one sheet.
pub const ROWS: usize = 1_000_000;
/// The maximum number of columns in one sheet.
pub const COLUMNS: usize = 2_000;
/// The maximum number of sheets in one workbook.
pub const SHEETS: usize = 200;
/// The maximum number of entries in one ZIP archive.
pub const ZIP_ENTRIES: usize = 2_000;
/// The maximum number of places in an import or a set.
pub const PLACES: usize = 100_000;
/// The maximum number of places that one budget is divided among.
pub const ALLOCATED_PLACES: usize = 2_000;
/// The maximum number of places that a link carries.
pub const LINKED_PLACES: usize = 40;
/// The maximum size of the places that a link carries, in bytes, before they are escaped.
pub const LINKED_PLACES_BYTES: usize = 50_000;
/// The maximum number of areas in one map.
pub const AREAS: usize = 10_000;
/// The maximum size of one map's outlines after they are simplified, in megabytes.
pub const OUTLINE_MEGABYTES: usize = 8;
/// The maximum size of a typed model's text, in bytes.
pub const MODEL_TEXT_BYTES: usize = 60_000;
/// The maximum number of compartments in a typed model. A set of compartments must fit in the bits of one word.
pub const COMPARTMENTS: usize = 64;
/// The maximum number of parameters in a typed model.
pub const PARAMETERS: usize = 200;
/// The maximum number of outputs in a typed model.
pub const OUTPUTS: usize = 64;
/// The maximum number of controls in a typed model.
pub const CONTROLS: usize = 6;
/// The maximum length of a name in a typed model, in characters.
pub const MODEL_NAME_CHARACTERS: usize = 60;
/// The maximum depth to which brackets, signs and powers may be nested in a typed model.
pub const NESTING: usize = 50;
/// The maximum number of terms in all of a typed model's equations, after they are multiplied out.
pub const TERMS: usize = 5_000;
/// The maximum number of mistakes that are listed for a typed model's text.
pub const MISTAKES: usize = 20;

/// The maximum number of solver steps in one trajectory.
pub const SOLVER_STEPS: usize = 200_000;
/// The size beyond which a compartment is taken to have diverged.
pub const POPULATION: f64 = 1e13;

/// The fewest and the most deaths at 1 to 59 months, per 1,000 births.
pub(crate) const DEATHS: (f64, f64) = (0.1, 400.0);
/// The earliest and latest time that a study may name, on any model's clock.
pub(crate) const ANY_TIME: (f64, f64) = (0.0, 1e6);

/// Checks that `size` is at most `limit`. The error calls the value `name`.
pub fn at_most(name: &str, size: usize, limit: usize) -> Result<()> {
    if size > limit {
        return Err(message!(ids::TOO_MANY, name = name, size = size, limit = limit));
    }
    Ok(())
}

/// Checks that `value` is finite and within `range`, ends included. The error calls the value `name`.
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

/// Returns the sample size `asked`, or `default` if that is `None`. Fails if the size is outside `allowed`.
pub fn samples(asked: Option<usize>, default: usize, allowed: RangeInclusive<usize>) -> Result<usize> {
    let samples = asked.unwrap_or(default);
    count("samples", samples, allowed).map(|()| samples)
}

/// Checks that `count` is within `allowed`. The error calls the value `name`.
pub fn count(name: &str, count: usize, allowed: RangeInclusive<usize>) -> Result<()> {
    within(name, count as f64, (*allowed.start() as f64, *allowed.end() as f64))
}

/// Checks that `year` is within [`YEARS`]. The error calls the value `name`.
pub fn year(name: &str, year: i32) -> Result<()> {
    within(name, year.into(), ((*YEARS.start()).into(), (*YEARS.end()).into()))
}
