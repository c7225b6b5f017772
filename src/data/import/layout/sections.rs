//! The lines that divide a table into sections, such as "Tahun 2021", "Wasting" and "Wealth quintile".

use super::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::measure::{is_about_something_else, mentions_condition};
use crate::data::import::meaning::scope::names_a_breakdown;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years::{self, is_year_heading};
use crate::data::import::sheet::Row;

/// A table with more lines than this has rows without figures, and not sections.
const MOST_SECTIONS: usize = 2_000;

/// What a sheet's sections stand for.
#[derive(Clone, Copy, Default)]
pub struct Sections {
    pub are_years: bool,
    pub are_indicators: bool,
}

/// Returns the column and the text of each cell that is alone in its row, and has a table's row below it.
pub fn lines<'a>(layout: &Layout<'a>) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
    let pairs = layout.body().zip(layout.body().skip(1));
    pairs.filter_map(|(row, next)| line(row).filter(|_| next.has_several())).take(MOST_SECTIONS)
}

/// Returns the column and the text of a row that may start a section.
pub fn line(row: Row<'_>) -> Option<(usize, &str)> {
    row.only_cell().filter(|(_, text)| Words::of(text).position(Term::Note) != Some(0))
}

/// Returns whether some of the sections in a column are subgroups.
pub fn are_subgroups(layout: &Layout, column: usize) -> bool {
    lines(layout).any(|(own, line)| own <= column && names_a_breakdown(line))
}

pub fn names_an_indicator(line: &str) -> bool {
    let words = Words::of(line);
    (mentions_condition(&words) || is_about_something_else(&words)) && !names_a_breakdown(line)
}

/// Returns the year of the section that a line starts.
pub fn year_of(line: &str) -> Option<i32> {
    years::year(line).filter(|_| is_year_heading(line) || names_an_indicator(line))
}

impl Sections {
    pub fn of(layout: &Layout) -> Self {
        let lacks_indicator = layout.figures.iter().any(|column| column.label.is_none());
        Self {
            are_years: layout.column(Content::Year).is_none() && lines(layout).any(|(_, line)| year_of(line).is_some()),
            are_indicators: lacks_indicator
                && layout.column(Content::Series).is_none()
                && lines(layout).any(|(_, line)| names_an_indicator(line)),
        }
    }
}
