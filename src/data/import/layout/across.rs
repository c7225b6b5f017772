//! A table whose years go down, and whose places go across.

use std::collections::HashSet;

use super::columns::Layout;
use super::heading::is_qualifier;
use crate::data::import::meaning::label::Unit;
use crate::data::import::meaning::measure::mentions_condition;
use crate::data::import::meaning::role::{Role, is_bare_value, is_figures};
use crate::data::import::meaning::words::Words;
use crate::data::names::gazetteer;

impl Layout<'_> {
    /// Gives the place that heads each column, if any does.
    pub(super) fn places_across(&mut self) -> Vec<Option<String>> {
        let mut places = vec![None; self.roles.len()];
        if self.column(Role::Place).or(self.column(Role::Code)).is_some() {
            return places;
        }
        let named = self.columns_where(|role| is_figures(role) || role == Role::Measured);
        let others: HashSet<_> = named.iter().map(|&column| &self.headings[column].other).collect();
        if others.len() > 1 && others.iter().all(|other| !other.is_empty()) {
            named.iter().for_each(|&column| places[column] = Some(self.headings[column].other.clone()));
        }
        let beside: Vec<_> = named.iter().map(|&column| beside_condition(&self.headings[column].own)).collect();
        if beside.iter().any(|name| !gazetteer::find(name).is_empty()) && beside.iter().all(|name| !name.is_empty()) {
            named.iter().zip(beside).for_each(|(&column, name)| places[column] = Some(name));
        }
        let values = self.columns(Role::Value);
        let has_figures =
            !named.is_empty() || values.iter().any(|&column| !is_bare_value(&self.headings[column].words()));
        if has_figures || self.column(Role::Year).or(self.column(Role::Survey)).is_none() {
            return places;
        }
        let is_place = |&column: &usize| {
            let heading = &self.headings[column];
            let is_other = heading.is_unnamed()
                || Words::of(&heading.own).is("no|id|nomor|month|bulan")
                || is_only_qualifier(&heading.own);
            self.chosen[column].is_none() && self.is_numeric(column) && !is_other
        };
        let columns: Vec<_> = self.columns_where(|role| role != Role::Year).into_iter().filter(is_place).collect();
        if columns.len() > 1 || columns.iter().any(|&column| !gazetteer::find(&self.headings[column].own).is_empty()) {
            values.into_iter().for_each(|column| self.recast(column, Role::Ignored));
            for column in columns {
                let heading = &mut self.headings[column];
                (self.roles[column], places[column], heading.unit) =
                    (Role::Value, Some(heading.own.clone()), Unit::Unstated);
            }
        }
        places
    }
}

/// Gives "Aceh" for "Stunting Aceh (%)".
fn beside_condition(heading: &str) -> String {
    let words = heading.split([' ', '_']).filter(|word| !is_qualifier(word) && !mentions_condition(&Words::of(word)));
    words.collect::<Vec<_>>().join(" ")
}

/// "Lower" and "Rural" are no places, but "Lower Saxony" and "Bangalore Rural" are.
fn is_only_qualifier(heading: &str) -> bool {
    let is_filler = |word: &str| ["bound", "limit", "size", "area", "population"].contains(&word);
    gazetteer::find(heading).is_empty() && Words::of(heading).each().all(|word| is_qualifier(word) || is_filler(word))
}
