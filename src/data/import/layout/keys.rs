//! Which columns hold the year, the place and the breakdowns. Their cells decide, where a heading may mislead.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::columns::Layout;
use crate::data::import::meaning::measure::mentions_condition;
use crate::data::import::meaning::role::{AREAS, GROUPS, Role, YEARS, place_rank};
use crate::data::import::meaning::scope::{Scope, TOTALS, is_subgroup_name};
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;

/// A breakdown by sex or area has no more kinds than this.
const MOST_KINDS: usize = 6;
/// Under no heading, an earlier number is not taken for a year.
const FIRST_SURVEYS: i32 = 1960;

impl Layout<'_> {
    pub(super) fn settle_keys(&mut self) {
        self.settle_groups();
        self.settle_year();
        self.settle_place();
        self.settle_code();
    }

    fn settle_groups(&mut self) {
        for column in self.columns_where(|role| matches!(role, Role::Place | Role::Ignored | Role::Status)) {
            if self.lists_subgroups(column) && !self.is_the_only_place(column) {
                self.recast(column, Role::Group);
            }
        }
        for column in self.columns(Role::Group) {
            if !self.is_breakdown(column) {
                self.recast(column, Role::Ignored);
            }
        }
    }

    /// Tells whether a column's cells are parts of a population, whatever its heading says.
    fn lists_subgroups(&self, column: usize) -> bool {
        let kinds = self.distinct(column);
        if kinds.len() > MOST_KINDS {
            return false;
        }
        let parts = kinds.iter().filter(|cell| is_subgroup_name(cell) || Words::of(cell).is("u|r|kota|desa")).count();
        let totals = kinds.iter().filter(|cell| Scope::of_cell(cell) == Scope::Everyone).count();
        // A column that only describes each place as urban or rural has no totals.
        let is_all_parts = parts == kinds.len() && self.roles[column] == Role::Place;
        parts > 0 && (is_all_parts || (totals > 0 && parts + totals + 1 >= kinds.len().max(3)))
    }

    /// In a table that names no other place, "Urban" and "Rural" are its places.
    fn is_the_only_place(&self, column: usize) -> bool {
        let may_be_a_place = |other: usize| {
            self.roles[other] == Role::Place || (other < column.min(2) && self.roles[other] == Role::Ignored)
        };
        let is_another_place = |other: usize| other != column && may_be_a_place(other) && self.is_text(other);
        self.roles[column] == Role::Place && !(0..self.roles.len()).any(is_another_place)
    }

    /// "Sex ratio at birth" and "Population below age 15" have a breakdown's words, and are none.
    fn is_breakdown(&self, column: usize) -> bool {
        let plain = "group|groups|kelompok|jenis|grupo|groupe|de|d|of|in|months|bulan|years|child|children|anak|balita|\
            name|label|class|index|head|house|dim|tipe|daerah|place|area";
        let words = self.headings[column].words();
        let is_plain = words.are_among(&[GROUPS, plain]);
        if self.is_numeric(column) {
            let varies_by_place =
                self.distinct(column).len() > 1 && !self.has_repeats(&[Role::Place, Role::Year, Role::Series]);
            return is_plain && !varies_by_place && self.numbers(column).all(|number| number.fract() == 0.0);
        }
        let is_telling = |cell: &&str| {
            let words = Words::of(cell);
            Scope::of_cell(cell) != Scope::Subgroup
                || Scope::of_label(&words) != Scope::Everyone
                || words.has("months|bulan")
        };
        is_plain
            || words.each().count() <= 2 && !words.has("ratio|rasio")
            || self.distinct(column).iter().any(is_telling)
    }

    fn settle_year(&mut self) {
        // "Year" is surer than "Survey year", which may be a span.
        self.keep_one(Role::Year, |layout, column| {
            let heading = &layout.headings[column];
            let rank = heading.words().rank(YEARS);
            // Under "Period" or "Time", two digits alone may be a month.
            let is_of_years = heading.words().has("year|tahun|thn|yr|ano|anio|annee");
            let is_year =
                |cell: &str| years::in_year_column(cell).is_some() && (is_of_years || cell.len() > 2 || cell > "12");
            (layout.body().next().is_none() || layout.mostly(column, is_year)).then_some((rank, heading.label.len()))
        });
        let is_only_a_year =
            |cell: &str| cell.len() == 4 && years::year(cell).is_some_and(|year| year >= FIRST_SURVEYS);
        if self.column(Role::Year).is_none()
            && self.roles[0] == Role::Ignored
            && self.headings[0].is_unnamed()
            && self.mostly(0, is_only_a_year)
        {
            self.recast(0, Role::Year);
        }
        if self.column(Role::Year).is_none() {
            let names_rounds = |&column: &usize| self.mostly(column, years::is_round);
            let rounds = self.columns_where(|role| role == Role::Ignored).into_iter().find(names_rounds);
            rounds.into_iter().for_each(|column| self.recast(column, Role::Survey));
        }
    }

    fn settle_place(&mut self) {
        let is_name = |cell: &str| values::value(cell) == Value::Unreadable || cell == "NA";
        let candidates: Vec<_> =
            self.columns(Role::Place).into_iter().filter(|&column| self.mostly(column, is_name)).collect();
        let size = |layout: &Self, column: usize| layout.headings[column].words().rank(AREAS);
        // A district's name may recur in so many states that the states have more names.
        let has_smaller = |layout: &Self, column: usize| {
            let is_smaller = |&other: &usize| {
                size(layout, other).zip(size(layout, column)).is_some_and(|(other, own)| other < own)
                    && layout.sample(other).count() >= layout.sample(column).count()
                    && !layout.mostly(other, |cell| Words::of(cell).is(TOTALS))
            };
            candidates.iter().any(is_smaller)
        };
        // The finest of nested places is the one with the most names.
        self.keep_one(Role::Place, |layout, column| {
            let is_coded = layout.mostly(column, |cell| cell.len() <= 3 && !cell.contains(char::is_lowercase));
            let (names, rank) = (layout.distinct(column).len(), place_rank(&layout.headings[column].words()));
            candidates.contains(&column).then(|| (has_smaller(layout, column), Reverse(names), is_coded, rank))
        });
        let Some(place) = self.column(Role::Place) else { return self.take_leading_text() };
        let own_rank = place_rank(&self.headings[place].words());
        for column in candidates.into_iter().filter(|&column| column != place) {
            let words = self.headings[column].words();
            let is_larger = size(self, place).is_none() && words.has(AREAS) || place_rank(&words) > own_rank;
            if is_larger && (words.has(AREAS) || words.has("region|wilayah|zone")) {
                self.recast(column, Role::Parent);
            }
        }
    }

    fn take_leading_text(&mut self) {
        let is_unclaimed_text = |&column: &usize| {
            self.chosen[column].is_none() && !self.headings[column].words().says_aside() && self.is_text(column)
        };
        let mut leading = (0..self.roles.len().min(2)).take_while(|&column| self.roles[column] == Role::Ignored);
        if let Some(column) = leading.find(is_unclaimed_text).filter(|_| !self.lists_children) {
            let names_indicators = self.sample(column).any(|cell| mentions_condition(&Words::of(cell)));
            self.roles[column] = if names_indicators { Role::Series } else { Role::Place };
        }
    }

    /// A code belongs to the place only if the two go one to one.
    fn settle_code(&mut self) {
        let place = self.column(Role::Place);
        self.keep_one(Role::Code, |layout, column| {
            let rows = layout.sample_rows().filter(|row| values::value(row.cell(column)) != Value::Missing);
            let codes = rows.clone().map(|row| row.cell(column)).collect::<HashSet<_>>().len();
            let Some(place) = place else { return Some((false, Reverse(codes))) };
            let pairs: HashSet<_> = rows.map(|row| (row.cell(column), row.cell(place).to_lowercase())).collect();
            let names = layout.distinct(place).len();
            let rank = |column: usize| place_rank(&layout.headings[column].words());
            let is_of_place = rank(column).is_none_or(|own| Some(own) == rank(place));
            let is_filled = layout.sample(column).next().is_some();
            (is_filled && pairs.len() == codes && codes <= names + names / 4).then_some((!is_of_place, Reverse(codes)))
        });
    }
}
