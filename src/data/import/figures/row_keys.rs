//! What one row is about. A merged or blank cell means "as above".

use std::collections::{HashMap, HashSet};

use super::defaults::Defaults;
use super::registry::{Mention, Registry};
use crate::data::import::layout::columns::{Layout, section_year};
use crate::data::import::meaning::role::{Role, place_rank};
use crate::data::import::meaning::scope::{Scope, is_subgroup_name};
use crate::data::import::meaning::years;
use crate::data::import::sheet::Row;
use crate::message::Result;

pub struct RowKeys<'a> {
    mention: Mention<'a>,
    pub series: Vec<&'a str>,
    groups: Vec<&'a str>,
    /// This is set where the place's column names a part of the place above, such as "Rural".
    is_part_of_place: bool,
    pub year_cell: &'a str,
    is_year_carried: bool,
    columns: Columns,
    default_year: Option<i32>,
    /// This is what the rows have been about since a year was last written.
    seen: HashSet<(usize, Vec<&'a str>)>,
    places: HashMap<Mention<'a>, usize>,
    scopes: HashMap<&'a str, Scope>,
}

struct Columns {
    place: Option<usize>,
    code: Option<usize>,
    year: Option<usize>,
    has_year_sections: bool,
    /// These are the cells among the places that only name a part of the place above.
    parts_of_places: Vec<String>,
    parents: Vec<usize>,
    series: Vec<usize>,
    /// Each breakdown has its column, and whether a blank in it means "as above" and not "all".
    groups: Vec<(usize, bool)>,
}

/// Parts come in pairs, under places of their own. "Male" alone is the capital of the Maldives.
fn parts_of_places(layout: &Layout, column: usize) -> Vec<String> {
    let (parts, others): (Vec<_>, Vec<_>) =
        layout.distinct(column).into_iter().partition(|cell| is_subgroup_name(cell));
    let are_under_places = parts.len() > 1 && others.iter().any(|cell| Scope::of_cell(cell) != Scope::Everyone);
    parts.into_iter().filter(|_| are_under_places).map(String::from).collect()
}

impl<'a> RowKeys<'a> {
    pub fn new(layout: &Layout, defaults: &Defaults<'a>) -> Self {
        let mut parents: Vec<_> = layout
            .columns(Role::Parent)
            .into_iter()
            .map(|column| (place_rank(&layout.headings[column].words()).unwrap_or(0), column))
            .collect();
        parents.sort_unstable();
        let (place, year) = (layout.column(Role::Place), layout.column(Role::Year).or(layout.column(Role::Survey)));
        let is_merged = |column: usize| {
            let starts_filled = layout.sample_rows().next().is_some_and(|row| !row.cell(column).is_empty());
            let has_totals = layout.distinct(column).into_iter().any(|cell| Scope::of_cell(cell) == Scope::Everyone);
            Some(column) < place.max(year) && starts_filled && has_totals
        };
        let columns = Columns {
            place,
            code: layout.column(Role::Code),
            year,
            has_year_sections: layout.has_year_sections(),
            parts_of_places: place.map(|column| parts_of_places(layout, column)).unwrap_or_default(),
            parents: parents.iter().map(|(_, column)| *column).collect(),
            series: layout.columns(Role::Series),
            groups: layout.columns(Role::Group).into_iter().map(|column| (column, is_merged(column))).collect(),
        };
        Self {
            mention: Mention {
                name: defaults.place,
                code: "",
                parents: parents.iter().map(|(kind, _)| (*kind, "")).collect(),
            },
            series: vec![""; columns.series.len()],
            groups: vec![""; columns.groups.len()],
            is_part_of_place: false,
            year_cell: "",
            is_year_carried: false,
            columns,
            default_year: defaults.year,
            seen: HashSet::new(),
            places: HashMap::new(),
            scopes: HashMap::new(),
        }
    }

    pub fn move_to(&mut self, row: Row<'a>) {
        if let Some(year) = section_year(row).filter(|_| self.columns.has_year_sections) {
            self.year_cell = year;
            return;
        }
        let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
        let (name, code) = (cell(self.columns.place), cell(self.columns.code));
        if !name.is_empty() {
            self.is_part_of_place = self.columns.parts_of_places.iter().any(|part| part == name);
        }
        if (!name.is_empty() || !code.is_empty()) && !self.is_part_of_place {
            (self.mention.name, self.mention.code) = (name, code);
        }
        for ((_, parent), &column) in self.mention.parents.iter_mut().zip(&self.columns.parents) {
            *parent = Some(row.cell(column)).filter(|cell| !cell.is_empty()).unwrap_or(parent);
        }
        if self.columns.series.iter().any(|&column| !row.cell(column).is_empty()) {
            self.series = self.columns.series.iter().map(|&column| row.cell(column)).collect();
        }
        for (group, &(column, is_merged)) in self.groups.iter_mut().zip(&self.columns.groups) {
            *group = Some(row.cell(column)).filter(|cell| !cell.is_empty() || !is_merged).unwrap_or(group);
        }
        let has_own_year = !cell(self.columns.year).is_empty();
        self.is_year_carried = !has_own_year && !self.columns.has_year_sections;
        if has_own_year {
            self.year_cell = cell(self.columns.year);
            self.seen = HashSet::new();
        }
    }

    pub fn has_own_year(&self) -> bool {
        self.has_year_column() && !self.is_year_carried && years::in_year_column(self.year_cell).is_some()
    }

    pub fn has_year_column(&self) -> bool {
        self.columns.year.is_some()
    }

    pub fn is_year_carried(&self) -> bool {
        self.is_year_carried && !self.year_cell.is_empty()
    }

    /// Gives the row's year, whether it is written, carried from above, or the whole sheet's.
    pub fn year(&self) -> Option<i32> {
        self.default_year.or_else(|| years::in_year_column(self.year_cell))
    }

    /// Tells whether a row about the same thing has been seen since the year was written. This one is then of another.
    pub fn repeats(&mut self, place: usize) -> bool {
        !self.seen.insert((place, [&self.series[..], &self.groups].concat())) && self.is_year_carried()
    }

    pub fn scope(&mut self) -> Scope {
        let scopes = self.groups.iter().map(|&cell| *self.scopes.entry(cell).or_insert_with(|| Scope::of_cell(cell)));
        let mut narrower = scopes.filter(|scope| *scope != Scope::Everyone);
        match (narrower.next(), narrower.next()) {
            _ if self.is_part_of_place => Scope::Subgroup,
            (first, None) => first.unwrap_or(Scope::Everyone),
            (Some(Scope::FromSixMonths), Some(Scope::FromSixMonths)) => Scope::FromSixMonths,
            _ => Scope::Subgroup,
        }
    }

    /// `across` is the place that heads a column, in a table that has no column of places.
    pub fn place(&mut self, across: Option<&'a str>, registry: &mut Registry) -> Result<usize> {
        let heading = across.map(|name| Mention { name, ..Mention::default() });
        let mention = heading.as_ref().unwrap_or(&self.mention);
        if let Some(&index) = self.places.get(mention) {
            return Ok(index);
        }
        let index = registry.index(mention)?;
        self.places.insert(mention.clone(), index);
        Ok(index)
    }
}
