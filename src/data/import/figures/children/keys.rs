//! Where and when each child of a list was measured, and how it was sampled.

use std::collections::HashMap;

use super::numbers::NumberColumn;
use super::roster::Labels;
use crate::data::import::figures::registry::{Mention, Registry};
use crate::data::import::figures::row_places::{is_ditto, names_nothing};
use crate::data::import::layout::columns::Layout;
use crate::data::import::layout::sections;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::place_rank;
use crate::data::import::meaning::values::{self, Value, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::years;
use crate::data::import::sheet::Row;
use crate::message::Result;

/// A column in which a blank may mean "as above".
struct KeyColumn<'a> {
    column: usize,
    /// Whether its cells look merged: the first is filled, and none repeats the one above.
    fills_down: bool,
    above: &'a str,
}

impl<'a> KeyColumn<'a> {
    fn of(layout: &Layout<'a>, column: usize) -> Self {
        let cells = layout.sample_rows().map(|row| row.cell(column));
        let filled = cells.clone().filter(|cell| !cell.is_empty());
        let repeats = filled.clone().zip(filled.skip(1)).any(|(above, own)| above == own);
        Self { column, fills_down: !repeats && cells.take(1).all(|first| !first.is_empty()), above: "" }
    }

    fn move_to(&mut self, (row, details): (Row<'a>, Row<'a>)) -> &'a str {
        let cell = Some(row.cell(self.column)).filter(|cell| !cell.is_empty()).unwrap_or(details.cell(self.column));
        let is_as_above = if cell.is_empty() { self.fills_down } else { cell.len() <= 3 && is_ditto(cell) };
        if !is_as_above {
            self.above = cell;
        }
        self.above
    }
}

/// What a row says of its place, its year and its sampling.
pub struct RowKeys {
    pub place: Option<u32>,
    pub year: Option<i32>,
    pub team: Option<u32>,
    pub stratum: u32,
    pub cluster: Option<u32>,
    /// A blank is 0.
    pub sampling_weight: f64,
    pub lacks_cluster_or_stratum: bool,
    pub is_a_visitor: bool,
}

pub struct Keys<'a> {
    /// The column of places and then those of larger areas, each with the rank of its kind.
    areas: Vec<(usize, KeyColumn<'a>)>,
    /// The place of a sheet that has no column of places.
    only_place: Option<&'a str>,
    names: Vec<&'a str>,
    places: HashMap<Vec<&'a str>, Option<u32>>,
    year: Option<KeyColumn<'a>>,
    years: HashMap<&'a str, Option<i32>>,
    section_year: Option<i32>,
    /// The column, and whether it names posts, of which each village has its own.
    team: Option<(KeyColumn<'a>, bool)>,
    stratum: Option<usize>,
    cluster: Option<usize>,
    weights: Option<NumberColumn>,
    resident: Option<usize>,
    residents: HashMap<&'a str, bool>,
}

impl<'a> Keys<'a> {
    pub fn of(layout: &Layout<'a>, only_place: Option<&'a str>) -> Self {
        let rank = |column: usize| (place_rank(&layout.heading(column).words).unwrap_or(0), column);
        let mut parents: Vec<_> = layout.columns(Content::Parent).into_iter().map(rank).collect();
        parents.sort_unstable();
        let place = layout.column(Content::Place).or(layout.column(Content::Code));
        let areas = place.map(rank).into_iter().chain(parents.into_iter().filter(|_| place.is_some()));
        let has_years = |column: &usize| layout.mostly(*column, |cell| years::year(cell).is_some());
        let year = layout.column(Content::Year).or(layout.column(Content::Survey).filter(has_years));
        let team =
            |column: usize| (KeyColumn::of(layout, column), layout.heading(column).words.has(Term::WeighingPost));
        Self {
            areas: areas.map(|(kind, column)| (kind, KeyColumn::of(layout, column))).collect(),
            only_place,
            names: Vec::new(),
            places: HashMap::new(),
            year: year.map(|column| KeyColumn { fills_down: true, ..KeyColumn::of(layout, column) }),
            years: HashMap::new(),
            section_year: None,
            team: layout.column(Content::Team).map(team),
            stratum: layout.column(Content::Stratum),
            cluster: layout.column(Content::Cluster),
            weights: layout.column(Content::Weight).map(|column| NumberColumn::of(layout, column)),
            resident: layout.column(Content::Resident),
            residents: HashMap::new(),
        }
    }

    pub fn has_design(&self) -> bool {
        self.cluster.or(self.stratum).is_some() || self.weights.is_some()
    }

    pub fn has_years(&self) -> bool {
        self.year.is_some()
    }

    /// Takes a line of its own, which may give the year of the rows below it.
    pub fn take_line(&mut self, line: &str) {
        self.section_year = sections::year_of(line).or(self.section_year);
    }

    /// `details` is the row that has the child's details. It fails only past the limit on places.
    pub fn move_to(
        &mut self,
        row: Row<'a>,
        details: Row<'a>,
        registry: &mut Registry,
        labels: &mut Labels,
    ) -> Result<RowKeys> {
        let place = self.place((row, details), registry, labels)?;
        let year = self.year.as_mut().map(|column| column.move_to((row, details)));
        let year = year.and_then(|cell| *self.years.entry(cell).or_insert_with(|| years::in_year_column(cell)));
        let team = self
            .team
            .as_mut()
            .map(|(column, is_a_post)| (column.move_to((row, details)), place.filter(|_| *is_a_post)));
        let team = team.filter(|(name, _)| name.contains(char::is_alphanumeric));
        let [stratum, cluster] = [self.stratum, self.cluster].map(|column| column.map(|column| row.cell(column)));
        let is_blank = |cell: &str| !cell.starts_with(char::is_numeric) && values::value(cell) == Value::Missing;
        let own_stratum = stratum.map_or(0, |cell| labels.strata.number(cell, None));
        let is_resident = |cell| *self.residents.entry(cell).or_insert_with(|| is_yes_or_no(cell) == Some(true));
        Ok(RowKeys {
            is_a_visitor: self.resident.map(|column| row.cell(column)).map(is_resident) == Some(false),
            place,
            year: year.or(self.section_year),
            team: team.map(|(name, place)| labels.teams.number(name, place)),
            stratum: own_stratum,
            cluster: cluster.map(|cell| labels.clusters.number(cell, Some(own_stratum))),
            sampling_weight: self.weights.as_ref().map_or(1.0, |of| of.number(row.cell(of.column)).unwrap_or(0.0)),
            lacks_cluster_or_stratum: stratum.into_iter().chain(cluster).any(is_blank),
        })
    }

    fn place(&mut self, rows: (Row<'a>, Row<'a>), registry: &mut Registry, labels: &mut Labels) -> Result<Option<u32>> {
        self.names.clear();
        self.names.extend(self.areas.iter_mut().map(|(_, column)| column.move_to(rows)));
        if let Some(&known) = self.places.get(&self.names) {
            return Ok(known);
        }
        let name = self.names.first().copied().filter(|name| !names_nothing(name));
        let parents = self.areas.iter().map(|(kind, _)| *kind).zip(self.names.iter().copied()).skip(1).collect();
        let mention = name.or(self.only_place.filter(|_| self.areas.is_empty()));
        let mention = mention.map(|name| Mention { name, parents, ..Mention::default() });
        let place = mention.as_ref().map(|mention| registry.index(mention)).transpose()?.map(|index| index as u32);
        if let Some(Mention { name, parents, .. }) = mention {
            labels.take_areas([name].into_iter().chain(parents.into_iter().map(|(_, parent)| parent)));
        }
        self.places.insert(self.names.clone(), place);
        Ok(place)
    }
}
