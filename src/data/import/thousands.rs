//! Whether `2,345` in a series is over two thousand, or a little over two.

use serde::{Deserialize, Serialize};

use crate::data::numbers::Written;
use crate::message;
use crate::message::{Message, ids};

pub struct Cell<'a> {
    /// The output that it is a value of. It is `None` for a time.
    pub series: Option<&'a str>,
    pub text: &'a str,
    pub written: Written,
}

/// A cell's value, and what it would be if the guess about it were wrong.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Readings {
    pub read: f64,
    pub other: f64,
}

/// A number whose reading had to be guessed.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    pub text: String,
    pub readings: Readings,
}

impl Guess {
    pub fn notice(&self) -> Message {
        let Readings { read, other } = self.readings;
        message!(ids::SERIES_READ_AS, text = self.text.as_str(), read = read, other = other)
    }
}

/// Returns each cell's value, and the first guess if any had to be made.
///
/// The table's other numbers decide, if any of them shows its decimal mark. `thousands` is the reader's own mark.
pub fn settle(cells: &[Cell], thousands: char, decimal_mark: Option<char>) -> (Vec<Readings>, Option<Guess>) {
    let shown = || cells.iter().filter_map(|cell| cell.written.decimal_mark).chain(decimal_mark);
    let decimal_mark = shown().next().filter(|first| shown().all(|mark| mark == *first));
    let readings = |cell: &Cell| {
        let Written { value, doubt, words_mark, .. } = cell.written;
        let Some(doubt) = doubt else { return Readings { read: value, other: value } };
        let known = decimal_mark.map(|mark| mark != doubt.mark).or(words_mark.map(|mark| mark == doubt.mark));
        let is_grouped = known.unwrap_or_else(|| seems_grouped(cells, cell.series, doubt.mark, thousands));
        let (read, other) = if is_grouped { (doubt.grouped, value) } else { (value, doubt.grouped) };
        Readings { read, other: if known.is_some() { read } else { other } }
    };
    let all: Vec<_> = cells.iter().map(readings).collect();
    let guess = cells.iter().zip(&all).find(|(_, readings)| readings.read != readings.other);
    let guess = guess.map(|(cell, &readings)| Guess { text: cell.text.into(), readings });
    (all, guess)
}

/// Goes by the reading with the smaller jumps between a series' neighbours, or else by the reader's own habit.
fn seems_grouped(cells: &[Cell], series: Option<&str>, mark: char, thousands: char) -> bool {
    let column: Vec<_> = cells.iter().filter(|cell| cell.series == series).map(|cell| cell.written).collect();
    let has_ungrouped_thousands = column.iter().any(|of| of.decimal_mark.is_none() && of.value.abs() >= 1000.0);
    // Programs write a decimal point, so only a reader who groups with points can have meant that.
    if has_ungrouped_thousands || (mark == '.' && thousands != '.') {
        return false;
    }
    let mut borders = column.windows(2).filter(|pair| pair[0].doubt.is_some() != pair[1].doubt.is_some()).peekable();
    if borders.peek().is_none() {
        return mark == thousands;
    }
    let jump = |pair: &[Written], value: fn(&Written) -> f64| {
        (value(&pair[0]).abs().ln_1p() - value(&pair[1]).abs().ln_1p()).abs()
    };
    let gain = |pair| jump(pair, |of| of.value) - jump(pair, |of| of.doubt.map_or(of.value, |doubt| doubt.grouped));
    borders.map(gain).sum::<f64>() > 0.0
}
