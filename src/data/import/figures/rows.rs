//! A table's numbers, each with its place, year and meaning.

use std::collections::BTreeSet;

use super::cells;
use super::defaults::Defaults;
use super::figure::{Entry, Population};
use super::records::Records;
use super::row_filter::RowFilter;
use super::row_keys::RowKeys;
use super::row_labels::{RowLabel, RowLabels};
use super::row_places::Whose;
use crate::data::import::fate::Fate;
use crate::data::import::layout::columns::{FigureColumn, Layout};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Label, Meaning, Wording};
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::{self, Shape, UNSAVED_FORMULA, Value};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;
use crate::data::import::notes::{COUNTS, INVALID, SUBGROUPS, YEARLESS};
use crate::data::import::sheet::Row;
use crate::message;
use crate::message::{Result, excerpt, ids};

/// What the rows of one sheet hold.
#[derive(Default)]
pub struct Numbers {
    pub entries: Vec<Entry>,
    /// The cells that should have held a number, and hold an error or text.
    pub spoiled: Vec<Entry>,
    /// Each with its column. One that serves as a tally's denominator is no population.
    pub populations: Vec<(u16, Population)>,
}

pub struct Reader<'a> {
    layout: &'a Layout<'a>,
    keys: RowKeys<'a>,
    filter: RowFilter<'a>,
    labels: RowLabels<'a>,
    /// A number of children that has no year of its own serves each of these.
    heading_years: BTreeSet<i32>,
    /// A text file's row that is wider than this has been split at a decimal comma.
    widest: usize,
    can_add_up_sexes: bool,
    pub numbers: Numbers,
}

/// What all the numbers of a row have in common.
struct Shared<'a> {
    row: Row<'a>,
    label: RowLabel,
    place: usize,
    year: Option<i32>,
}

impl<'a> Reader<'a> {
    pub fn new(layout: &'a Layout<'a>, defaults: &Defaults<'a>) -> Self {
        let last_told = layout.all().rfind(|&column| layout.told_content(column).is_some());
        Self {
            layout,
            keys: RowKeys::new(layout, defaults),
            filter: RowFilter::new(layout),
            labels: RowLabels::new(layout, defaults.label),
            heading_years: layout.figures.iter().filter_map(|column| column.year).collect(),
            widest: if layout.sheet.tab.is_empty() {
                layout.header.width.max(last_told.map_or(0, |at| at + 1))
            } else {
                usize::MAX
            },
            can_add_up_sexes: layout
                .all()
                .any(|at| layout.content(at).is_denominator() || layout.content(at) == Content::Class),
            numbers: Numbers::default(),
        }
    }

    pub fn read(&mut self, row: Row<'a>, records: &mut Records) -> Result<()> {
        if self.filter.is_heading(row, &mut records.notes) {
            records.ledger.mark_row(row, Fate::Heading);
            return Ok(());
        }
        self.keys.move_to(row);
        let is_filled = |(column, value): &(&FigureColumn, Value)| {
            *value != Value::Missing || values::is_error(row.cell(column.column))
        };
        let values: Vec<_> =
            self.layout.figures.iter().map(|column| (column, cells::value(row, column))).filter(is_filled).collect();
        let has_only = |kind: Value| values.iter().all(|(_, value)| *value == kind || *value == Value::Missing);
        if values.is_empty() || (has_only(Value::Unreadable) && self.is_a_remark(row)) {
            values.iter().for_each(|(column, _)| records.ledger.mark_at(row, column.column, Fate::Note));
            return Ok(());
        }
        if let Some(fate) = self.filter.skips(row, |column| self.keys.text(column), &mut records.notes) {
            records.ledger.mark_row(row, fate);
            return Ok(());
        }
        match self.shared(row, cells::own_place(row, values[0].0).filter(|name| !name.is_empty()), records)? {
            Ok(shared) => values.into_iter().try_for_each(|(column, value)| self.take(&shared, column, value, records)),
            Err(fate) => {
                values.iter().for_each(|(column, _)| records.ledger.mark_at(row, column.column, fate));
                Ok(())
            }
        }
    }

    /// Returns whether a row without numbers is a footnote or a heading, and not a row of spoilt figures.
    fn is_a_remark(&self, row: Row) -> bool {
        let is_short = row.filled() < self.layout.header.width && !row.cells().any(|cell| cell == UNSAVED_FORMULA);
        let is_a_note = is_short || Words::of(row.cell(0)).position(Term::Note) == Some(0);
        !self.keys.has_own_year() && (self.keys.has_year_column() || is_a_note)
    }

    /// Returns what a row's numbers share, or why they are all left out. It fails only past a limit.
    fn shared(
        &mut self,
        row: Row<'a>,
        across: Option<&'a str>,
        records: &mut Records,
    ) -> Result<Result<Shared<'a>, Fate>> {
        let (layout, notes) = (self.layout, &mut records.notes);
        let (sheet, is_told) = (layout.sheet.name.as_str(), layout.told.lines.contains_key(&row.line));
        let mut label = self.labels.of(row, &self.keys, notes);
        if let Some(fate) = label.label.err().filter(|_| layout.figures.iter().all(|column| column.label.is_none())) {
            return Ok(Err(fate));
        }
        let named = match self.keys.whose {
            _ if across.is_some() => across,
            Whose::Total(name) if is_told => Some(name),
            Whose::Nobody if layout.told.place.is_some() => layout.told.place.as_deref(),
            Whose::Part if is_told => {
                layout.column(Content::Place).map(|column| row.cell(column)).filter(|name| !name.is_empty())
            }
            Whose::Total(name) => {
                notes.list(ids::IMPORT_TOTALS_SKIPPED, &format!("{name}, {}", row.address(0)));
                return Ok(Err(Fate::Total));
            }
            Whose::Nobody => {
                let column = layout.column(Content::Place).or(layout.column(Content::Code)).unwrap_or(0);
                notes.list(ids::IMPORT_NO_PLACE_SKIPPED, &format!("{sheet}, {}", row.address(column)));
                return Ok(Err(Fate::NoPlace));
            }
            Whose::Place | Whose::Part => None,
        };
        let place = self.keys.place(named, &mut records.registry)?;
        if is_told {
            label.scope = Scope::Everyone;
        } else if self.keys.whose == Whose::Part
            || (label.scope > Scope::FromSixMonths && !(label.scope.is_one_sex() && self.can_add_up_sexes))
        {
            notes.count(SUBGROUPS, place, 1);
            return Ok(Err(Fate::Subgroup));
        }
        if label.unit.is_none() {
            notes.count(COUNTS, place, 1);
            return Ok(Err(Fate::BareCount));
        }
        if row.width > self.widest && values::number(row.cell(row.width - 1)).is_some() && !is_told {
            notes.count_with(INVALID, place, || message!(ids::IMPORT_ROW_TOO_LONG, sheet = sheet, line = row.line));
            return Ok(Err(Fate::Invalid));
        }
        let is_another_year = self.keys.repeats(place);
        let year = self.keys.year().filter(|_| !is_another_year);
        notes.count(ids::IMPORT_YEAR_CARRIED, place, usize::from(year.is_some() && self.keys.is_year_carried()));
        Ok(Ok(Shared { row, label, place, year }))
    }

    fn take(
        &mut self,
        shared: &Shared<'a>,
        column: &'a FigureColumn,
        value: Value,
        records: &mut Records,
    ) -> Result<()> {
        let (row, cell) = (shared.row, records.ledger.cell(shared.row, column.column));
        let place = match cells::own_place(row, column) {
            Some(name) if name.is_empty() || values::is_error(name) => {
                records.notes.list(
                    ids::IMPORT_NO_PLACE_SKIPPED,
                    &format!("{}, {}", self.layout.sheet.name, row.address(column.column)),
                );
                records.ledger.mark(cell, Fate::NoPlace);
                return Ok(());
            }
            Some(name) => self.keys.place(Some(name), &mut records.registry)?,
            None => shared.place,
        };
        let (number, shape) =
            if let Value::Number { value, shape } = value { (value, shape) } else { (f64::NAN, Shape::Whole) };
        let label = match shared.label.in_column(column, shape) {
            Ok(label) => label,
            Err(fate) => {
                records.ledger.mark(cell, fate);
                return Ok(());
            }
        };
        let year = self.year_of(shared, column, place, records);
        let is_span = column.year.is_none() && self.keys.year_cell.contains(['-', '–', '/']);
        let (line, at) = (row.line as u32, column.column as u16);
        let entry =
            |year| Entry { cell, place, year, label, is_span, value: number, shape, line, column: at, out_of: None };
        let years = year
            .into_iter()
            .chain(self.heading_years.iter().copied().filter(|_| year.is_none() && label.measure().is_none()));
        if number.is_nan() {
            self.numbers.spoiled.extend(years.map(entry));
            if value == Value::Unreadable {
                self.report_unreadable(row, column.column, label, place, records);
            }
            return Ok(());
        }
        self.numbers.entries.extend(years.map(entry));
        if label.measure().is_none() {
            records.ledger.mark(cell, Fate::NotNeeded);
        } else if year.is_none() {
            self.report_yearless(row, column, label, place, records);
        }
        if counts_everyone(label) {
            self.numbers
                .populations
                .push((at, Population { cell, place, year, children: values::as_count(number, shape) }));
        }
        Ok(())
    }

    fn year_of(&self, shared: &Shared, column: &FigureColumn, place: usize, records: &mut Records) -> Option<i32> {
        let in_row = column.block.year.map_or(shared.year, |at| years::in_year_column(shared.row.cell(at)));
        let (own, otherwise) = (cells::own_year(shared.row, column), column.year.or(in_row));
        records.notes.count(
            ids::IMPORT_OWN_YEARS,
            place,
            usize::from(own.is_some() && otherwise.is_some() && own != otherwise),
        );
        own.or(otherwise)
    }

    fn report_unreadable(&self, row: Row, column: usize, label: Label, place: usize, records: &mut Records) {
        let (sheet, cell, text) = (self.layout.sheet.name.as_str(), records.ledger.cell(row, column), row.cell(column));
        if text == UNSAVED_FORMULA {
            records.invalid(cell, place, || {
                message!(ids::IMPORT_UNSAVED_FORMULA, sheet = sheet, cell = row.address(column))
            });
        } else if label.measure().is_some() {
            records.invalid(cell, place, || {
                message!(ids::IMPORT_NOT_A_NUMBER, sheet = sheet, line = row.line, text = excerpt(text))
            });
        } else {
            records.ledger.mark(cell, Fate::Invalid);
            records.notes.list(ids::IMPORT_CELLS_SKIPPED, &format!("{sheet}, {}", row.address(column)));
        }
    }

    fn report_yearless(&self, row: Row, column: &FigureColumn, label: Label, place: usize, records: &mut Records) {
        let cell = records.ledger.cell(row, column.column);
        if label.unit.is_count() && !self.heading_years.is_empty() {
            return records.skip(cell, place, Fate::NoYear, COUNTS);
        }
        let is_first_in_row =
            (0..column.column).all(|at| records.ledger.fate(records.ledger.cell(row, at)) != Some(Fate::NoYear));
        records.ledger.mark(cell, Fate::NoYear);
        if is_first_in_row {
            let (sheet, text) =
                (self.layout.sheet.name.as_str(), if self.keys.is_year_carried() { "" } else { self.keys.year_cell });
            let cause = || message!(ids::IMPORT_NOT_A_YEAR, sheet = sheet, line = row.line, text = excerpt(text));
            records.notes.count_with(YEARLESS, place, cause);
        }
    }
}

fn counts_everyone(label: Label) -> bool {
    matches!(label.meaning, Meaning::Denominator(..))
        && label.wording == Wording::UnderFive
        && label.scope == Scope::Everyone
        && !label.unit.is_share()
}
