//! A table's numbers, each with its place, year and meaning.

use std::collections::{BTreeSet, HashMap};

use super::defaults::Defaults;
use super::figure::Entry;
use super::registry::Registry;
use super::row_keys::RowKeys;
use crate::data::import::layout::columns::{FigureColumn, Layout};
use crate::data::import::meaning::label::{Label, Meaning, Unit};
use crate::data::import::meaning::role::Role;
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::{self, Shape, Value};
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;
use crate::data::import::notes::{COUNTS, INVALID, Notes, OTHER_SERIES, SUBGROUPS, YEARLESS};
use crate::data::import::sheet::Row;
use crate::message;
use crate::message::{Result, excerpt, ids};

/// A reader takes the rows of one sheet. The same few labels fill a million rows, so their meanings are kept.
pub struct Reader<'a> {
    layout: &'a Layout<'a>,
    keys: RowKeys<'a>,
    default_label: Option<Label>,
    /// A number of children that has no year of its own serves each of these.
    heading_years: BTreeSet<i32>,
    statuses: Vec<usize>,
    unit: Option<usize>,
    /// This is true where the sheet's name says that its figures are modelled.
    is_modelled: bool,
    labels: HashMap<Vec<&'a str>, Option<Label>>,
    units: HashMap<&'a str, Option<Unit>>,
}

/// This is what a row says of all its numbers.
struct Shared {
    label: Option<Label>,
    unit: Unit,
    scope: Scope,
    year: Option<i32>,
    is_modelled: bool,
}

impl<'a> Reader<'a> {
    pub fn new(layout: &'a Layout<'a>, defaults: &Defaults<'a>) -> Self {
        let name = Words::of(&layout.sheet.name);
        Self {
            layout,
            keys: RowKeys::new(layout, defaults),
            default_label: defaults.label,
            heading_years: layout.figures.iter().filter_map(|column| column.year).collect(),
            statuses: layout.columns(Role::Status),
            unit: layout.column(Role::Unit),
            is_modelled: name.says_modelled() && !name.has("survey|surveys"),
            labels: HashMap::new(),
            units: HashMap::new(),
        }
    }

    pub fn entries(&mut self, row: Row<'a>, registry: &mut Registry, notes: &mut Notes) -> Result<Vec<Entry>> {
        let (layout, sheet, mut entries) = (self.layout, self.layout.sheet.name.as_str(), Vec::new());
        self.keys.move_to(row);
        let values = layout.figures.iter().map(|column| (column, values::value(row.cell(column.column))));
        let values: Vec<_> = values.filter(|(_, value)| *value != Value::Missing).collect();
        if values.is_empty() || (values.iter().all(|(_, value)| *value == Value::Unreadable) && self.is_a_remark(row)) {
            return Ok(entries);
        }
        let needs_series = !self.keys.series.is_empty() && layout.figures.iter().any(|column| column.label.is_none());
        let label = if needs_series { self.series_label(notes) } else { self.default_label };
        if needs_series && label.is_none() {
            return Ok(entries);
        }
        let place = self.keys.place(values[0].0.place.as_deref(), registry)?;
        let Some(shared) = self.shared(row, label, place, notes) else { return Ok(entries) };
        for (column, value) in values {
            let place = column.place.as_deref().map_or(Ok(place), |name| self.keys.place(Some(name), registry))?;
            let Some(label) = label_of(column, &shared, value) else { continue };
            let Value::Number { value, shape } = value else {
                let text = || excerpt(row.cell(column.column));
                if label.measure().is_some() {
                    notes.count_with(INVALID, place, || {
                        message!(ids::IMPORT_NOT_A_NUMBER, sheet = sheet, line = row.line, text = text())
                    });
                }
                continue;
            };
            let original = column.years_in.and_then(|column| years::year(row.cell(column)));
            let year = original.or(column.year).or(shared.year);
            let is_span = column.year.is_none() && self.keys.year_cell.contains(['-', '–', '/']);
            let (line, column) = (row.line as u32, column.column as u16);
            let entry = |year| Entry { place, year, label, is_span, value, shape, line, column, out_of: None };
            match year {
                Some(year) => entries.push(entry(year)),
                None if label.measure().is_none() => entries.extend(self.heading_years.iter().copied().map(entry)),
                None => {
                    let text = || excerpt(if self.keys.is_year_carried() { "" } else { self.keys.year_cell });
                    notes.count_with(YEARLESS, place, || {
                        message!(ids::IMPORT_NOT_A_YEAR, sheet = sheet, line = row.line, text = text())
                    });
                    break;
                }
            }
        }
        Ok(entries)
    }

    /// Tells whether a row without numbers is a footnote or a heading, and not a row of spoilt figures.
    fn is_a_remark(&self, row: Row) -> bool {
        let is_short = row.filled() < self.layout.headings.len();
        let is_a_note = is_short || Words::of(row.cell(0)).starts_a_note();
        !self.keys.has_own_year() && (self.keys.has_year_column() || is_a_note)
    }

    /// Gives none for a row that is to be skipped, and notes why.
    fn shared(&mut self, row: Row<'a>, label: Option<Label>, place: usize, notes: &mut Notes) -> Option<Shared> {
        let (layout, scope) = (self.layout, self.keys.scope());
        let can_add_up =
            scope.is_one_sex() && layout.roles.iter().any(|role| matches!(role, Role::Measured | Role::Class));
        if scope > Scope::FromSixMonths && !can_add_up {
            notes.count(SUBGROUPS, place, 1);
            return None;
        }
        let Some(unit) = self.unit_of(row) else {
            notes.count(COUNTS, place, 1);
            return None;
        };
        if row.width > layout.headings.len() && values::number(row.cell(row.width - 1)).is_some() {
            let sheet = layout.sheet.name.as_str();
            notes.count_with(INVALID, place, || message!(ids::IMPORT_ROW_TOO_LONG, sheet = sheet, line = row.line));
            return None;
        }
        let is_another_year = self.keys.repeats(place);
        let year = self.keys.year().filter(|_| !is_another_year);
        notes.count(ids::IMPORT_YEAR_CARRIED, place, usize::from(year.is_some() && self.keys.is_year_carried()));
        let is_modelled =
            self.is_modelled || self.statuses.iter().any(|&column| Words::of(row.cell(column)).says_modelled());
        Some(Shared { label, unit, scope, year, is_modelled })
    }

    /// Gives none for a row that counts in thousands or the like.
    fn unit_of(&mut self, row: Row<'a>) -> Option<Unit> {
        let Some(column) = self.unit else { return Some(Unit::Unstated) };
        *self.units.entry(row.cell(column)).or_insert_with_key(|cell| {
            let (unit, words) = (Unit::of(cell), Words::of(cell));
            let implied = if words.has("balita|anak|children|persons") { Unit::Count } else { Unit::Unstated };
            (!words.says_scaled() || unit == Unit::Percent).then(|| unit.or(implied))
        })
    }

    /// A series may be named twice, by a code and in words.
    fn series_label(&mut self, notes: &mut Notes) -> Option<Label> {
        *self.labels.entry(self.keys.series.clone()).or_insert_with_key(|names| {
            let label = Label::of_all(&names.join(" "));
            if let Some(name) =
                names.iter().max_by_key(|name| name.len()).filter(|name| label.is_none() && !name.is_empty())
            {
                notes.list(OTHER_SERIES, name);
            }
            label
        })
    }
}

fn label_of(column: &FigureColumn, shared: &Shared, value: Value) -> Option<Label> {
    let mut label = column.label.or(shared.label)?;
    if let Meaning::Condition(measure) = &mut label.meaning {
        measure.modelled |= shared.is_modelled;
    }
    label.scope = label.scope.max(shared.scope);
    // A row's unit is that of its value. Where it has columns of counts too, their headings say so.
    label.unit = match value {
        Value::Number { shape: Shape::WithPercentSign, .. } => Unit::Percent,
        _ if column.label.is_some_and(|own| own.measure().is_none()) => column.unit,
        _ if shared.unit != Unit::Unstated
            && (!column.unit.is_share() || shared.unit.is_share())
            && !column.is_beside_a_share =>
        {
            shared.unit
        }
        _ if column.label.is_none()
            && column.unit == Unit::Count
            && label.unit.is_share()
            && !column.is_beside_a_share =>
        {
            label.unit
        }
        _ => column.unit.or(label.unit),
    };
    Some(label)
}
