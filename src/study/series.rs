//! A user's own observations of a model's outputs.

use super::errors::Errors;
use super::fields::Study;
use super::scenario::BASELINE;
use crate::data::Observation;
use crate::data::import::{File, Headings, read_observations};
use crate::message::{Arg, Message, Result, ids};
use crate::models::{Scale, Spec};

/// Reads tables that have a `time` column, and either a column for each output or the columns `output` and `value`.
///
/// An output goes by its name, or by the label that a typed model gives it.
pub fn read_series(files: &[File], spec: &Spec) -> Result<Vec<Observation>> {
    read_series_with_notice(files, spec).map(|(observations, _)| observations)
}

/// Reads tables as [`read_series`] does, with a notice if a number such as `2,345` could be read in two ways.
pub fn read_series_with_notice(files: &[File], spec: &Spec) -> Result<(Vec<Observation>, Option<Message>)> {
    let own_words = |label: &Message| match &label.args[..] {
        [(_, Arg::Text(text))] if label.id == ids::TYPED_LABEL => vec![text.clone()],
        _ => Vec::new(),
    };
    read_labelled_series(files, spec, &own_words)
}

/// Reads tables as [`read_series_with_notice`] does. An output also goes by each text that `say` gives for its label.
pub fn read_labelled_series(
    files: &[File],
    spec: &Spec,
    say: &dyn Fn(&Message) -> Vec<String>,
) -> Result<(Vec<Observation>, Option<Message>)> {
    let headings = Headings::of(spec.outputs.iter().map(|&name| (name.into(), say(&spec.term(name)))));
    let series = read_observations(files, &headings, BASELINE, ',')?;
    Ok((series.observations, series.other_reading.map(|(guess, _)| guess.notice())))
}

impl Study {
    /// Gives the first observation that cannot be a count of cases.
    pub(crate) fn first_uncountable(&self) -> Option<&Observation> {
        let is_a_count = self.spec().is_ok_and(|spec| spec.scale == Scale::Count);
        self.series.iter().find(|of| !is_a_count || of.value < 0.0 || of.value.fract() != 0.0)
    }

    /// Takes the series away, with what it was to fit and how.
    pub(crate) fn remove_series(&mut self) {
        (self.series, self.fit) = Default::default();
        self.options_mut().set_errors(Errors::default());
    }
}
