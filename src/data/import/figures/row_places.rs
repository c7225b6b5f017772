//! Which place one row is about.

use std::collections::{HashMap, HashSet};

use super::registry::{Mention, Registry};
use crate::data::import::layout::codes::shared_codes;
use crate::data::import::layout::columns::Layout;
use crate::data::import::layout::sections;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::place_rank;
use crate::data::import::meaning::scope::{Scope, is_a_sum, is_subgroup_name, may_be_subgroup_name, names_areas};
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::sheet::Row;
use crate::data::names::gazetteer;
use crate::message::Result;

/// No word for "as above" is longer than this.
const LONGEST_DITTO: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub enum Whose<'a> {
    Place,
    /// Some of the children of the place above, such as "Rural".
    Part,
    /// Other rows added up, under this label.
    Total(&'a str),
    Nobody,
}

pub struct RowPlaces<'a> {
    layout: &'a Layout<'a>,
    place: Option<usize>,
    code: Option<usize>,
    /// The columns of larger areas, each with the rank of its kind. The smallest comes first.
    parents: Vec<(usize, usize)>,
    /// Whether a blank place means "as above". It cannot if the first is blank.
    fills_down: bool,
    /// Whether the column of places has sections of subgroups.
    is_stacked: bool,
    /// The cells among the places that only name a part of the place above.
    parts: HashSet<&'a str>,
    shared_codes: HashSet<&'a str>,
    mention: Mention<'a>,
    whose: Whose<'a>,
    is_among_subgroups: bool,
    above: Option<Row<'a>>,
    known: HashMap<Mention<'a>, usize>,
}

/// Parts come in pairs, under places of their own. "Male" alone is the capital of the Maldives.
fn parts_of_places<'a>(layout: &Layout<'a>, column: usize) -> HashSet<&'a str> {
    let (parts, others): (HashSet<_>, HashSet<_>) =
        layout.distinct(column).into_iter().partition(|cell| is_subgroup_name(cell));
    let are_under_places = parts.len() > 1 && others.iter().any(|cell| Scope::of_cell(cell) != Scope::Everyone);
    let ranked = others.into_iter().filter(|cell| may_be_subgroup_name(cell));
    parts.into_iter().chain(ranked).filter(|_| are_under_places).collect()
}

pub fn is_ditto(cell: &str) -> bool {
    ["\"", "”", "〃", "''"].contains(&cell)
        || (cell.len() <= LONGEST_DITTO && cell.len() > 2 && Words::of(cell).is(Term::Ditto))
}

/// "NA", "ND" and "X" may be places.
pub fn names_nothing(cell: &str) -> bool {
    !cell.contains(char::is_alphanumeric)
        || values::is_error(cell)
        || (cell.len() > 2 && values::value(cell) == Value::Missing)
}

/// Such as "Std. dev." and "WHO threshold".
fn is_a_statistic(cell: &str) -> bool {
    let words = Words::of(cell);
    words.has(Term::Statistic) && words.are_among(&[&[Term::Statistic, Term::Plain, Term::Value]])
}

impl<'a> RowPlaces<'a> {
    pub fn new(layout: &'a Layout<'a>, default: &'a str) -> Self {
        let rank = |column: usize| (place_rank(&layout.heading(column).words).unwrap_or(0), column);
        let mut parents: Vec<_> = layout.columns(Content::Parent).into_iter().map(rank).collect();
        parents.sort_unstable();
        let (place, code) = (layout.column(Content::Place), layout.column(Content::Code));
        let is_named = |row: &Row| place.into_iter().chain(code).any(|column| !row.cell(column).is_empty());
        Self {
            layout,
            place,
            code,
            fills_down: layout.body().find(|row| is_named(row) || row.has_several()).is_some_and(|row| is_named(&row)),
            is_stacked: place.is_some_and(|column| sections::are_subgroups(layout, column)),
            parts: place.map(|column| parts_of_places(layout, column)).unwrap_or_default(),
            shared_codes: shared_codes(layout),
            mention: Mention {
                name: default,
                parents: parents.iter().map(|(kind, _)| (*kind, "")).collect(),
                ..Mention::default()
            },
            parents,
            whose: Whose::Place,
            is_among_subgroups: false,
            above: None,
            known: HashMap::new(),
        }
    }

    pub fn move_to(&mut self, row: Row<'a>) -> Whose<'a> {
        let above = std::mem::replace(&mut self.above, Some(row).filter(|row| row.has_several()));
        if let Some((_, line)) = row.only_cell().filter(|(column, _)| self.is_stacked && Some(*column) <= self.place) {
            // A known name is a place that has no figures.
            self.is_among_subgroups =
                !names_areas(line) && (self.is_among_subgroups || gazetteer::find(line).is_empty());
            return Whose::Nobody;
        }
        let cell =
            |column: Option<usize>| column.map(|column| row.cell(column)).filter(|cell| !is_ditto(cell)).unwrap_or("");
        let (name, code, new_parent) = (cell(self.place), cell(self.code), self.take_parents(row));
        if self.place.or(self.code).is_none() {
            return Whose::Place;
        }
        if !name.is_empty() || (!code.is_empty() && !is_a_sum(code)) {
            self.whose = self.take_name(name, code);
        } else if let Some(label) = self.total_label(row) {
            self.whose = Whose::Total(label);
        } else if new_parent.is_some() || !self.fills_down {
            self.whose = self.take_larger_area(new_parent.or_else(|| self.first_parent_in(row)));
        } else if above.is_some_and(|above| self.only_repeats(row, above)) {
            return Whose::Nobody;
        }
        self.whose
    }

    /// Returns the index of the smallest of the larger areas that the row changes.
    fn take_parents(&mut self, row: Row<'a>) -> Option<usize> {
        let mut changed = None;
        self.mention.parents.resize(self.parents.len(), (0, ""));
        for (at, &(kind, column)) in self.parents.iter().enumerate().rev() {
            let cell = row.cell(column);
            if !cell.is_empty() && !is_ditto(cell) && self.mention.parents[at].1 != cell {
                (self.mention.parents[at], changed) = ((kind, cell), Some(at));
            }
        }
        changed
    }

    fn first_parent_in(&self, row: Row) -> Option<usize> {
        self.parents.iter().position(|(_, column)| !row.cell(*column).is_empty())
    }

    fn take_name(&mut self, name: &'a str, code: &'a str) -> Whose<'a> {
        if self.parts.contains(name) || (self.is_among_subgroups && !Words::of(name).is(Term::Total)) {
            return Whose::Part;
        }
        if name != self.mention.name && is_a_statistic(name) {
            return Whose::Total(name);
        }
        let name = if names_nothing(name) { "" } else { name };
        let code =
            if names_nothing(code) || (self.shared_codes.contains(code) && !name.is_empty()) { "" } else { code };
        (self.mention.name, self.mention.code) = (name, code);
        if name.is_empty() && code.is_empty() { Whose::Nobody } else { Whose::Place }
    }

    /// A row that names only a province is the province's own.
    fn take_larger_area(&mut self, parent: Option<usize>) -> Whose<'a> {
        let name = parent.map(|at| self.mention.parents[at].1).or(self.layout.told.place.as_deref());
        name.map_or(Whose::Nobody, |name| self.take_name(name, ""))
    }

    fn total_label(&self, row: Row<'a>) -> Option<&'a str> {
        let may_hold_it =
            |column: &usize| matches!(self.layout.content(*column), Content::Ignored | Content::Parent | Content::Code);
        let columns = (0..row.width).filter(may_hold_it);
        // To the right of the numbers stand remarks, such as "average of two rounds".
        let first_number = self.layout.figures.first().map_or(0, |figures| figures.column);
        let is_a_label = |&(column, cell): &(usize, &str)| {
            if column < first_number { is_a_sum(cell) } else { Words::of(cell).is(Term::Sum) }
        };
        columns.map(|column| (column, row.cell(column))).find(is_a_label).map(|(_, cell)| cell)
    }

    /// Returns whether nothing but its numbers tells a row from the one above, as with a total that has no label.
    fn only_repeats(&self, row: Row, above: Row) -> bool {
        let is_in_both = |column: usize| !row.cell(column).is_empty() && !above.cell(column).is_empty();
        let says_no_more = |column: usize| {
            let (cell, content) = (row.cell(column), self.layout.content(column));
            let is_another_number =
                content == Content::Ignored && Some(column) > self.place && values::number(cell).is_some();
            let is_blank_group = content == Content::Group && cell != above.cell(column);
            !is_blank_group
                && (cell.is_empty() || cell == above.cell(column) || content.is_numbers() || is_another_number)
        };
        self.layout.figures.iter().any(|figures| is_in_both(figures.column)) && self.layout.all().all(says_no_more)
    }

    /// Returns the index of the row's place. `other` is a place that a heading or a subgroup's cell names instead.
    pub fn index(&mut self, other: Option<Mention<'a>>, registry: &mut Registry) -> Result<usize> {
        let mention = other.as_ref().unwrap_or(&self.mention);
        if let Some(&index) = self.known.get(mention) {
            return Ok(index);
        }
        let index = registry.index(mention)?;
        self.known.insert(mention.clone(), index);
        Ok(index)
    }

    /// Returns the mention of a region of the row's place, unless it is that place.
    pub fn region(&self, name: &'a str) -> Option<Mention<'a>> {
        let parents = self.place.map(|_| (0, self.mention.name)).into_iter().collect();
        (name != self.mention.name).then_some(Mention { name, code: "", parents, is_region: true })
    }
}
