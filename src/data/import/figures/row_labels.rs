//! What a row's own words say of its numbers: their indicator, their unit, and which children they are about.

use std::collections::HashMap;

use super::row_keys::RowKeys;
use crate::data::import::answers::Rows;
use crate::data::import::fate::Fate;
use crate::data::import::layout::columns::{FigureColumn, Layout};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Label, Meaning, Unit};
use crate::data::import::meaning::measure::{Grade, Measure, condition};
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::Shape;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::{Words, same_text};
use crate::data::import::notes::{Notes, OTHER_SERIES};
use crate::data::import::sheet::Row;
use crate::data::survey::Indicator;

/// The same few texts fill a million rows, so their meanings are kept.
pub struct RowLabels<'a> {
    layout: &'a Layout<'a>,
    default: Option<Label>,
    statuses: Vec<usize>,
    unit: Option<usize>,
    /// Whether the sheet's name says that its figures are modelled.
    is_modelled: bool,
    series: HashMap<Vec<&'a str>, Result<Label, Fate>>,
    groups: HashMap<(usize, &'a str), Group>,
    units: HashMap<&'a str, Option<Unit>>,
    modelled: HashMap<&'a str, bool>,
}

/// What the cell of a subgroup says. "Urban, severely stunted" says all three.
#[derive(Clone, Copy)]
struct Group {
    scope: Scope,
    condition: Option<Indicator>,
    grade: Grade,
}

/// What a row says of all its numbers.
pub struct RowLabel {
    /// The label of those whose column has none, or why they are left out.
    pub label: Result<Label, Fate>,
    /// Whether that label is only the sheet's.
    is_default: bool,
    /// `None` for a row that counts in thousands or the like.
    pub unit: Option<Unit>,
    pub scope: Scope,
    condition: Option<Indicator>,
    grade: Grade,
    is_modelled: bool,
}

impl<'a> RowLabels<'a> {
    pub fn new(layout: &'a Layout<'a>, default: Option<Label>) -> Self {
        let name = Words::of(&layout.sheet.name);
        Self {
            layout,
            default,
            statuses: layout.columns(Content::Status),
            unit: layout.column(Content::Unit),
            is_modelled: name.has(Term::Modelled) && !name.has(Term::Survey),
            series: HashMap::new(),
            groups: HashMap::new(),
            units: HashMap::new(),
            modelled: HashMap::new(),
        }
    }

    pub fn of(&mut self, row: Row<'a>, keys: &RowKeys<'a>, notes: &mut Notes) -> RowLabel {
        let told = self.told_label(keys);
        let is_default = told.is_none() && keys.series.is_empty();
        let needs_label = self.layout.figures.iter().any(|column| column.label.is_none());
        let label = match told {
            Some(label) => Ok(label),
            None if is_default || !needs_label => self.default.ok_or(Fate::OtherIndicator),
            None => *self.series.entry(keys.series.clone()).or_insert_with_key(|names| series_label(names, notes)),
        };
        let is_modelled = self.is_modelled
            || self.statuses.iter().any(|&column| {
                *self.modelled.entry(row.cell(column)).or_insert_with_key(|cell| {
                    let words = Words::of(cell);
                    words.has(Term::Modelled) || words.is(Term::ModelledMark)
                })
            });
        let unit = self.unit.map_or(Some(Unit::Unstated), |column| {
            *self.units.entry(row.cell(column)).or_insert_with_key(|cell| unit_in(cell))
        });
        let mut whole = RowLabel {
            label,
            is_default,
            unit,
            scope: Scope::Everyone,
            condition: None,
            grade: Grade::Whole,
            is_modelled,
        };
        for &key in &keys.groups {
            whole.narrow(*self.groups.entry(key).or_insert_with(|| Group::of(self.layout, key)));
        }
        whole
    }

    fn told_label(&self, keys: &RowKeys) -> Option<Label> {
        self.layout.labels.iter().find_map(|(column, told)| match told.rows {
            Rows::Of(content) if same_text(keys.text(*column), &told.text) => content.as_label(),
            _ => None,
        })
    }
}

/// A series may be named twice, by a code and in words, or under a topic such as "Stunting and wasting".
fn series_label(names: &[&str], notes: &mut Notes) -> Result<Label, Fate> {
    let names_several = |name: &&str| Words::of(name).has(Term::Stunting) && Words::of(name).has(Term::Wasting);
    let own: Vec<_> = names.iter().copied().filter(|name| names.len() == 1 || !names_several(name)).collect();
    let text = own.join(" ");
    Label::of_all(&text).ok_or_else(|| {
        if let Some(name) = names.iter().max_by_key(|name| name.len()).filter(|name| !name.is_empty()) {
            notes.list(OTHER_SERIES, name);
        }
        let words = Words::of(&text);
        if Measure::named(&words).is_some() { Fate::Subgroup } else { Fate::OtherIndicator }
    })
}

fn unit_in(cell: &str) -> Option<Unit> {
    let (unit, words) = (Unit::of(cell), Words::of(cell));
    let implied = if words.has(Term::Persons) { Unit::Count } else { Unit::Unstated };
    (!words.has(Term::Scaled) || unit == Unit::Percent).then(|| unit.or(implied))
}

impl Group {
    fn of(layout: &Layout, (column, text): (usize, &str)) -> Self {
        // The user has said that such rows are to be read.
        if layout.labels.iter().any(|(own, told)| *own == column && same_text(&told.text, text)) {
            return Self { scope: Scope::Everyone, condition: None, grade: Grade::Whole };
        }
        let words = Words::of(text);
        Self { scope: Scope::of_cell(text), condition: condition(&words), grade: Grade::named(&words) }
    }
}

impl RowLabel {
    fn narrow(&mut self, group: Group) {
        self.scope = match (self.scope, group.scope) {
            (Scope::Everyone, scope) | (scope, Scope::Everyone) => scope,
            (Scope::FromSixMonths, Scope::FromSixMonths) => Scope::FromSixMonths,
            _ => Scope::Subgroup,
        };
        self.condition = self.condition.or(group.condition);
        self.grade = self.grade.max(group.grade);
    }

    /// Returns the label of the row's number in one column, or why that number is left out.
    pub fn in_column(&self, column: &FigureColumn, shape: Shape) -> Result<Label, Fate> {
        let mut label = column.label.map_or(self.label, Ok)?;
        if let Meaning::Condition(measure) = &mut label.meaning {
            match self.condition.filter(|own| *own != measure.condition) {
                Some(own) if self.is_default && column.label.is_none() => measure.condition = own,
                // Wasting among the stunted is a subgroup's.
                Some(_) => return Err(Fate::Subgroup),
                None => {}
            }
            measure.grade = measure.grade.max(self.grade);
            measure.modelled |= self.is_modelled;
        }
        label.scope = label.scope.max(self.scope);
        label.unit = self.unit_in_column(column, label, shape);
        Ok(label)
    }

    /// A row's unit is that of its value. Where it has columns of counts too, their headings say so.
    fn unit_in_column(&self, column: &FigureColumn, label: Label, shape: Shape) -> Unit {
        let own = self.unit.unwrap_or(Unit::Unstated);
        let is_only_called_a_count = column.label.is_none() && column.unit.is_count() && label.unit.is_share();
        match () {
            () if column.told_unit.is_some() => column.unit,
            () if shape == Shape::WithPercentSign => Unit::Percent,
            () if column.is_beside_a_share || column.label.is_some_and(|own| own.measure().is_none()) => column.unit,
            () if own != Unit::Unstated && (!column.unit.is_share() || own.is_share()) => own,
            () if is_only_called_a_count => label.unit,
            () => column.unit.or(label.unit),
        }
    }
}
