//! One row's figures: each with its year and meaning, and none from a subgroup.

use std::collections::HashMap;

use super::choices::Choices;
use super::columns::Role;
use super::figure::Figure;
use super::labels::{Measure, Scope, Words, scope};
use super::layout::Layout;
use super::sheet::{Row, Sheet};
use super::values::{self, Value};
use crate::message::{Message, Result, excerpt};
use crate::{limits, message};

/// A tally counts the rows or cells that were passed over, and keeps the first.
#[derive(Default)]
pub struct Tally(pub usize, pub Option<Message>);

impl Tally {
    pub fn add(&mut self, example: impl FnOnce() -> Message) {
        self.0 += 1;
        self.1.get_or_insert_with(example);
    }
}

#[derive(Default)]
pub struct Skipped {
    pub other_series: Vec<String>,
    pub subgroups: usize,
    pub counts: usize,
    pub yearless: Tally,
    pub invalid: Tally,
}

/// A reader takes the rows of one sheet. The same few labels fill a million rows, so their meanings are kept.
pub struct Reader<'a> {
    sheet: &'a Sheet,
    layout: &'a Layout,
    series: Vec<usize>,
    groups: Vec<usize>,
    /// These serve figures whose row and column do not say.
    measure: Option<Measure>,
    year: Option<i32>,
    /// This is true where the sheet's name says that its figures are modelled.
    is_modelled: bool,
    measures: HashMap<Vec<&'a str>, Option<Measure>>,
    scopes: HashMap<&'a str, Scope>,
    pub skipped: Skipped,
}

impl<'a> Reader<'a> {
    pub fn new(sheet: &'a Sheet, layout: &'a Layout, choices: &Choices, notices: &mut Vec<Message>) -> Result<Self> {
        let series: Vec<_> = layout.columns(Role::Series).collect();
        let needs_measure = series.is_empty() && layout.figures.iter().all(|column| column.measure.is_none());
        let has_year_column = layout.column(Role::Year).or(layout.column(Role::Survey)).is_some();
        let needs_year = !has_year_column && layout.figures.iter().all(|column| column.year.is_none());

        // The sheet's name speaks only where there is no title to say otherwise.
        let titled = Measure::named(if layout.title.is_empty() { &sheet.name } else { &layout.title });
        let measure =
            choices.indicator.map(Measure::of).or(titled).filter(|_| needs_measure && !layout.figures.is_empty());
        let year = choices.year.or_else(|| values::year(&layout.title)).filter(|_| needs_year);
        notices.extend(
            measure
                .filter(|_| choices.indicator.is_none())
                .map(|of| message!("import-indicator-from-title", indicator = of.condition.term())),
        );
        notices.extend(
            year.filter(|_| choices.year.is_none()).map(|year| message!("import-year-from-title", year = year)),
        );

        let (name, columns) = (sheet.name.as_str(), excerpt(&layout.headings.join(", ")));
        let lacks_measure = layout.figures.is_empty() || (needs_measure && measure.is_none());
        match (lacks_measure, needs_year && year.is_none()) {
            (true, true) => return Err(message!("import-no-year-or-indicator", sheet = name, columns = columns)),
            (true, false) => return Err(message!("import-no-indicator", sheet = name, columns = columns)),
            (false, true) => return Err(message!("import-no-year", sheet = name, columns = columns)),
            (false, false) => {}
        }
        if let Some(year) = choices.year {
            limits::year("year", year)?;
        }
        let groups = layout.columns(Role::Group).collect();
        let is_modelled = Words::of(name).says_modelled() && !Words::of(name).has("survey|surveys");
        Ok(Self {
            sheet,
            layout,
            series,
            groups,
            measure,
            year,
            is_modelled,
            measures: HashMap::new(),
            scopes: HashMap::new(),
            skipped: Skipped::default(),
        })
    }

    /// Their place is still to be set.
    pub fn figures(&mut self, row: Row<'a>) -> Vec<Figure> {
        let (layout, sheet, mut figures) = (self.layout, self.sheet.name.as_str(), Vec::new());
        let cell = |role| layout.column(role).map(|column| row.cell(column));
        let values: Vec<_> =
            layout.figures.iter().map(|column| (column, values::value(row.cell(column.column)))).collect();
        let year_cell = cell(Role::Year).or(cell(Role::Survey));
        let row_year = year_cell.and_then(values::year);
        let has_number = values.iter().any(|(_, value)| matches!(value, Value::Number { .. }));
        let is_note =
            || row.filled() < layout.headings.len() || Words::of(row.cell(0)).has("source|sumber|note|notes|catatan");
        if !has_number
            && (values.iter().all(|(_, value)| *value == Value::Missing)
                || (row_year.is_none() && (year_cell.is_some() || is_note())))
        {
            return figures;
        }
        let needs_series = layout.figures.iter().any(|column| column.measure.is_none()) && !self.series.is_empty();
        let row_measure = if needs_series { self.series_of(row) } else { self.measure };
        if needs_series && row_measure.is_none() {
            return figures;
        }
        let scopes = self
            .groups
            .iter()
            .map(|&column| *self.scopes.entry(row.cell(column)).or_insert_with(|| scope(row.cell(column))));
        let scope = scopes.max().unwrap_or(Scope::Everyone);
        let unit = cell(Role::Unit).map(Words::of);
        if scope == Scope::Subgroup {
            self.skipped.subgroups += 1;
            return figures;
        } else if unit
            .as_ref()
            .is_some_and(|unit| !unit.says_percent() && (unit.says_count() || unit.has("balita|anak|children|persons")))
        {
            self.skipped.counts += 1;
            return figures;
        } else if row.width > layout.headings.len()
            && matches!(values::value(row.cell(row.width - 1)), Value::Number { .. })
        {
            self.skipped.invalid.add(|| message!("import-row-too-long", sheet = sheet, line = row.line));
            return figures;
        }
        let is_modelled =
            self.is_modelled || layout.columns(Role::Status).any(|column| Words::of(row.cell(column)).says_modelled());

        for (column, value) in values {
            let (Some(mut measure), false) = (column.measure.or(row_measure), value == Value::Missing) else {
                continue;
            };
            let Some(year) = column.year.or(row_year).or(self.year) else {
                let text = || excerpt(year_cell.unwrap_or(""));
                self.skipped
                    .yearless
                    .add(|| message!("import-not-a-year", sheet = sheet, line = row.line, text = text()));
                break;
            };
            let Value::Number { value, has_percent_sign } = value else {
                let text = || excerpt(row.cell(column.column));
                self.skipped
                    .invalid
                    .add(|| message!("import-not-a-number", sheet = sheet, line = row.line, text = text()));
                continue;
            };
            measure.modelled |= is_modelled;
            measure.says_percent |= unit.as_ref().is_some_and(Words::says_percent);
            let is_span = column.year.is_none() && year_cell.is_some_and(|cell| cell.contains(['-', '–', '/']));
            figures.push(Figure { place: 0, year, measure, scope, is_span, value, line: row.line, has_percent_sign });
        }
        figures
    }

    /// A series may be named twice, by a code and in words.
    fn series_of(&mut self, row: Row<'a>) -> Option<Measure> {
        let labels: Vec<_> = self.series.iter().map(|&column| row.cell(column)).collect();
        *self.measures.entry(labels).or_insert_with_key(|labels| {
            let measure = Measure::named(&labels.join(" "));
            if measure.is_none() {
                self.skipped
                    .other_series
                    .extend(labels.iter().max_by_key(|label| label.len()).map(|&label| label.into()));
            }
            measure
        })
    }
}
