//! The text that has been typed into the grid, and the surveys that it makes.

use leptos::prelude::*;

use crate::data::typed::Line;
use crate::data::{Indicator, Survey};
use crate::message::{Message, excerpt, ids};
use crate::text::reading::Quantity;
use crate::ui::words::LANGUAGE;
use crate::ui::{host, store};
use crate::{limits, message};

/// These follow the year.
pub const INDICATORS: [Indicator; 2] = [Indicator::Stunting, Indicator::Wasting];
const FEWEST_ROWS: usize = 4;

type Row = [String; 1 + INDICATORS.len()];

#[derive(Clone, Copy)]
pub struct Rows(RwSignal<Vec<Row>>);

/// A mistake has the row and the column of its cell.
#[derive(Clone, PartialEq)]
pub struct Mistake(pub (usize, usize), pub Message);

impl Rows {
    pub fn new() -> Self {
        Self(RwSignal::default())
    }

    /// There is always a blank row after the last that is begun.
    pub fn shown(self) -> usize {
        let begun = self.0.read().iter().rposition(|row| *row != Row::default());
        begun.map_or(0, |last| last + 2).clamp(FEWEST_ROWS, limits::SURVEYS)
    }

    pub fn text(self, row: usize, column: usize) -> String {
        self.0.read().get(row).map(|row| row[column].clone()).unwrap_or_default()
    }

    pub fn set(self, row: usize, column: usize, text: String) {
        let mut rows = self.0.write();
        let count = rows.len().max(row + 1);
        rows.resize(count, Row::default());
        rows[row][column] = text;
    }

    /// Lines that are pasted into the wasting column are of wasting.
    pub fn paste(self, lines: &[Line], mut row: usize, column: usize) {
        for Line { year, figures } in lines.iter().take(limits::SURVEYS) {
            let year = year.to_string();
            let rows = self.0.get_untracked();
            while rows.get(row).is_some_and(|taken| !taken[0].is_empty() && taken[0] != year) {
                row += 1;
            }
            let own = rows.iter().position(|row| row[0] == year).unwrap_or(row);
            self.set(own, 0, year);
            let first_column = if figures[1].is_none() { column.max(1) } else { 1 };
            for (column, figure) in
                (first_column..).zip(figures).filter_map(|(column, figure)| Some((column, (*figure)?)))
            {
                self.set(own, column, LANGUAGE.get().significant(figure, 6));
            }
        }
    }

    /// Keeps the rows as this place's draft, or takes up its draft where nothing has been typed.
    pub fn follow_draft(self, name: String) {
        let rows = self.0.get();
        if !rows.is_empty() {
            store::keep_typed_rows(&name, &rows.concat());
        } else if let Some(cells) = store::typed_rows(&name) {
            self.0.set(cells.as_chunks().0.to_vec());
        }
    }

    /// Gives the surveys of the sound rows, and the first mistake in the others.
    pub fn surveys(self) -> (Vec<Survey>, Option<Mistake>) {
        let (mut surveys, mut mistakes) = (Vec::<Survey>::new(), Vec::new());
        let has_figure = |(_, row): &(usize, &Row)| row[1..].iter().any(|text| !text.trim().is_empty());
        for (at, row) in self.0.read().iter().enumerate().filter(has_figure) {
            match survey(row) {
                Ok(new) if surveys.iter().any(|known| known.year == new.year) => {
                    mistakes.push(Mistake((at, 0), message!(ids::TYPED_YEAR_TWICE, year = new.year)));
                }
                Ok(new) => surveys.insert(surveys.partition_point(|known| known.year < new.year), new),
                Err((column, cause)) => mistakes.push(Mistake((at, column), cause)),
            }
        }
        (surveys, mistakes.into_iter().next())
    }
}

fn survey(row: &Row) -> Result<Survey, (usize, Message)> {
    let year = row[0].trim().parse().ok().filter(|year| limits::YEARS.contains(year));
    let id = if row[0].trim().is_empty() { ids::TYPED_NO_YEAR } else { ids::TYPED_NOT_A_YEAR };
    let mut survey = Survey { year: year.ok_or((0, message!(id, text = excerpt(&row[0]))))?, ..Survey::default() };
    survey.check_is_past(host::this_year()).map_err(|cause| (0, cause))?;
    for (column, indicator) in (1..).zip(INDICATORS).filter(|(column, _)| !row[*column].trim().is_empty()) {
        // Of the two readings of "35,125", only one is a percentage.
        let readings = LANGUAGE.get().read(&row[column], Quantity::Measure).map(|of| [Some(of.value), of.other]);
        let percent = readings.into_iter().flatten().flatten().find(|percent| (0.0..=100.0).contains(percent));
        let cause =
            || (column, message!(ids::TYPED_NOT_A_PERCENTAGE, text = excerpt(&row[column]), year = survey.year));
        *survey.slot(indicator) = Some(percent.ok_or_else(cause)?);
    }
    Ok(survey)
}
