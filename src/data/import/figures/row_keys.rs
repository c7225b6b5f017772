//! What one row is about. A merged or blank cell means "as above".

use std::collections::{HashMap, HashSet};

use super::defaults::Defaults;
use super::registry::{Mention, Registry};
use super::row_places::{RowPlaces, Whose};
use crate::data::import::layout::columns::Layout;
use crate::data::import::layout::sections::{self, Sections};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::scope::{Scope, is_subgroup_name, names_a_breakdown, names_areas};
use crate::data::import::meaning::years;
use crate::data::import::sheet::Row;
use crate::data::names::gazetteer;
use crate::message::Result;

pub struct RowKeys<'a> {
    places: RowPlaces<'a>,
    pub whose: Whose<'a>,
    /// The texts that name the row's indicator. Empty where the sheet names it.
    pub series: Vec<&'a str>,
    /// The row's text in each column of subgroups, but one that names a region.
    pub groups: Vec<(usize, &'a str)>,
    pub year_cell: &'a str,
    region: Option<&'a str>,
    is_year_carried: bool,
    columns: Columns,
    sections: Sections,
    default_year: Option<i32>,
    /// The row's text in each column, with blank cells filled from above where they mean that.
    texts: Vec<&'a str>,
    /// What the rows have been about since a year was last written.
    seen: HashSet<(usize, Vec<&'a str>)>,
    regions: HashMap<(&'a str, &'a str), Option<&'a str>>,
}

struct Columns {
    year: Option<usize>,
    series: Vec<usize>,
    groups: Vec<usize>,
    /// The column of kinds of subgroup, and the nearest column of subgroups, which they are the kinds of.
    breakdown: Option<(usize, usize)>,
    /// Each column that says what rows are about, and whether a blank in it means "as above".
    keys: Vec<(usize, bool)>,
}

impl Columns {
    fn of(layout: &Layout) -> Self {
        let (place, year) =
            (layout.column(Content::Place), layout.column(Content::Year).or(layout.column(Content::Survey)));
        let fills_down = |column: usize| match layout.content(column) {
            // Elsewhere a blank subgroup means all children.
            Content::Group => {
                let starts_filled = layout.sample_rows().next().is_some_and(|row| !row.cell(column).is_empty());
                let has_totals =
                    layout.distinct(column).into_iter().any(|cell| Scope::of_cell(cell) == Scope::Everyone);
                Some(column) < place.max(year) && starts_filled && has_totals
            }
            content => matches!(
                content,
                Content::Place | Content::Parent | Content::Year | Content::Series | Content::Breakdown
            ),
        };
        let is_key = |column: &usize| {
            matches!(layout.content(*column), Content::Group | Content::Series | Content::Breakdown)
                || layout.labels.iter().any(|(own, _)| own == column)
        };
        Self {
            year,
            series: layout.columns(Content::Series),
            groups: layout.columns(Content::Group),
            breakdown: layout.column(Content::Breakdown).and_then(|at| {
                Some((at, layout.columns(Content::Group).into_iter().min_by_key(|of| (*of < at, of.abs_diff(at)))?))
            }),
            keys: layout.all().filter(is_key).map(|column| (column, fills_down(column))).collect(),
        }
    }
}

/// Finds "Northmere" in the subgroup "Region : Northmere", or in "..Northmere" of the kind "Region".
fn region_in<'a>(kind: &str, subgroup: &'a str) -> Option<&'a str> {
    let (kind, name) = subgroup.split_once(':').filter(|(own, _)| names_areas(own)).unwrap_or((kind, subgroup));
    let name = name.trim_start_matches(['.', ' ']);
    (names_areas(kind) && Scope::of_cell(name) != Scope::Everyone && !is_subgroup_name(name)).then_some(name)
}

impl<'a> RowKeys<'a> {
    pub fn new(layout: &'a Layout<'a>, defaults: &Defaults<'a>) -> Self {
        Self {
            places: RowPlaces::new(layout, defaults.place),
            whose: Whose::Place,
            series: Vec::new(),
            groups: Vec::new(),
            year_cell: "",
            region: None,
            is_year_carried: false,
            columns: Columns::of(layout),
            sections: defaults.sections,
            default_year: defaults.year,
            texts: vec![""; layout.all().len()],
            seen: HashSet::new(),
            regions: HashMap::new(),
        }
    }

    pub fn move_to(&mut self, row: Row<'a>) {
        if self.starts_a_section(row) {
            self.whose = Whose::Nobody;
            return;
        }
        self.whose = self.places.move_to(row);
        let has_series = self.columns.series.iter().any(|&column| !row.cell(column).is_empty());
        for &(column, fills_down) in &self.columns.keys {
            // The cells that name an indicator change together.
            let is_carried =
                fills_down && row.cell(column).is_empty() && !(has_series && self.columns.series.contains(&column));
            self.texts[column] = if is_carried { self.texts[column] } else { row.cell(column) };
        }
        if !self.columns.series.is_empty() {
            self.series = self.columns.series.iter().map(|&column| self.texts[column]).collect();
        }
        self.take_groups();
        let own_year = self.columns.year.map_or("", |column| row.cell(column));
        self.is_year_carried = own_year.is_empty() && !self.sections.are_years;
        if !own_year.is_empty() {
            self.year_cell = own_year;
            self.seen = HashSet::new();
        }
    }

    fn starts_a_section(&mut self, row: Row<'a>) -> bool {
        let Sections { are_years, are_indicators } = self.sections;
        let Some((_, line)) = (are_years || are_indicators).then(|| sections::line(row)).flatten() else {
            return false;
        };
        let is_a_year = are_years && sections::year_of(line).is_some();
        // A line that is not understood may name another indicator, so the one above does not carry past it.
        let is_something_else = years::is_year_heading(line) && !sections::names_an_indicator(line)
            || names_a_breakdown(line)
            || names_areas(line)
            || !gazetteer::find(line).is_empty();
        if is_a_year {
            self.year_cell = line;
        }
        if are_indicators && !is_something_else {
            self.series = vec![line];
        }
        is_a_year || (are_indicators && !is_something_else)
    }

    fn take_groups(&mut self) {
        self.groups.clear();
        self.region = None;
        for &column in &self.columns.groups {
            let kind = self.columns.breakdown.filter(|(_, of)| *of == column).map_or("", |(at, _)| self.texts[at]);
            let text = self.texts[column];
            match *self.regions.entry((kind, text)).or_insert_with(|| region_in(kind, text)) {
                Some(region) => self.region = Some(region),
                None => self.groups.push((column, text)),
            }
        }
    }

    /// Returns the row's text in a column of subgroups or of series, or in one that the user has spoken of.
    pub fn text(&self, column: usize) -> &'a str {
        self.texts[column]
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

    /// Returns the row's year, whether it is written, carried from above, its section's or the whole sheet's.
    pub fn year(&self) -> Option<i32> {
        let own = || years::in_year_column(self.year_cell);
        if self.sections.are_years { own().or(self.default_year) } else { self.default_year.or_else(own) }
    }

    /// Returns whether a row about the same thing has been seen since the year was written. This one is then of another.
    pub fn repeats(&mut self, place: usize) -> bool {
        let about = self.series.iter().copied().chain(self.groups.iter().map(|(_, text)| *text));
        self.has_year_column() && !self.seen.insert((place, about.collect())) && self.is_year_carried()
    }

    /// `named` is a place that is not in the column of places, such as one that heads a column.
    pub fn place(&mut self, named: Option<&'a str>, registry: &mut Registry) -> Result<usize> {
        let named = named.map(|name| Mention { name, ..Mention::default() });
        let other = named.or_else(|| self.places.region(self.region?));
        self.places.index(other, registry)
    }
}
