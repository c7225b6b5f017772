//! The children of all the lists in some files. It holds no name and no number of a person.

use std::collections::HashMap;

use super::identity::Identity;
use crate::data::growth::child::Child;
use crate::data::import::fate::Fate;
use crate::data::import::ledger::{CellId, Ledger};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::words::same_text;
use crate::data::import::sheet::Sheet;

/// What the lists are read for.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Purpose {
    /// A survey for each place and year. A file's own scores come first.
    #[default]
    Surveys,
    /// A report, which needs no place and no year. Scores that are worked out come first.
    Report,
}

/// One child at one visit.
pub struct Visit {
    pub child: Child,
    /// The indices of its list, of its row in the sheet, and of the visit among those of its row.
    pub list: u16,
    pub row: u32,
    pub nth: u8,
    pub year: Option<i32>,
    /// The day of the visit, counted from the start of the calendar.
    pub day: Option<i32>,
    /// The day of birth, and whether it was given, or only follows from an age.
    pub birth: Option<(i32, bool)>,
    pub identity: Identity,
    /// Whether its age is known more closely than to a month.
    pub has_exact_age: bool,
    /// Whether it names no child, and an earlier row has the very same measurements.
    pub is_a_copy: bool,
    /// Whether the child was clearly taller at an earlier visit.
    pub has_shrunk: bool,
    /// Whether so few of its sheet's visits are in its year that the date may be mistyped.
    pub is_of_a_stray_year: bool,
    pub left_out: Option<Fate>,
}

/// One sheet of children.
pub struct List {
    /// Its index among all the sheets.
    pub sheet: usize,
    /// The index of its first row of data, and the line just above that.
    pub first_row: usize,
    pub line_above: usize,
    /// For each visit of a row, the columns of its measurements and scores.
    pub value_columns: Vec<Vec<usize>>,
    /// For each visit of a row, the month that its headings name.
    pub months: Vec<Option<u32>>,
    pub has_weights: bool,
    pub has_clusters: bool,
    pub has_strata: bool,
    /// Whether its children have names or numbers, by which repeats can be found.
    pub is_identified: bool,
    /// Whether it looks like the records of routine weighing.
    pub is_routine: bool,
    /// Whether any index is taken from the file's own scores, and whether any is worked out.
    pub uses_own_scores: bool,
    pub uses_computed_scores: bool,
    /// Whether it has its own scores and the measurements for the same index.
    pub has_both: bool,
    pub adds_half_a_month: bool,
    pub assumes_mid_month: bool,
    pub is_dated_by_the_user: bool,
    pub lacks_only_the_date: bool,
    /// The column for want of which it gives no stunting.
    pub lack_for_stunting: Option<Content>,
}

impl List {
    pub fn has_design(&self) -> bool {
        self.has_weights || self.has_clusters || self.has_strata
    }
}

/// Numbers the different texts of a column. A text may be counted anew within each of some larger units.
#[derive(Default)]
pub struct Numbering {
    texts: HashMap<String, u32>,
    numbers: HashMap<(u32, Option<u32>), u32>,
    /// For each number, its text and its larger unit.
    pub all: Vec<(String, Option<u32>)>,
    by_spelling: HashMap<String, u32>,
}

impl Numbering {
    pub fn number(&mut self, text: &str, within: Option<u32>) -> u32 {
        let own = self.texts.get(text).copied().unwrap_or_else(|| {
            let next = self.by_spelling.len() as u32;
            let own = *self.by_spelling.entry(text.to_lowercase()).or_insert(next);
            self.texts.insert(text.into(), own);
            own
        });
        *self.numbers.entry((own, within)).or_insert_with(|| {
            self.all.push((text.into(), within));
            self.all.len() as u32 - 1
        })
    }
}

#[derive(Default)]
pub struct Labels {
    pub strata: Numbering,
    pub clusters: Numbering,
    pub teams: Numbering,
    /// The areas in which all the places lie, from the smallest.
    shared_areas: Option<Vec<String>>,
}

impl Labels {
    /// Takes the name of a place, and those of the areas around it.
    pub fn take_areas<'a>(&mut self, areas: impl Iterator<Item = &'a str>) {
        let areas: Vec<_> = areas.filter(|area| !area.is_empty()).collect();
        let shared = self.shared_areas.get_or_insert_with(|| areas.iter().map(|area| (*area).into()).collect());
        shared.retain(|own| areas.iter().any(|area| same_text(area, own)));
    }

    /// Returns the smallest area that holds all the children.
    pub fn shared_area(&self) -> Option<&str> {
        self.shared_areas.as_ref()?.first().map(String::as_str)
    }
}

#[derive(Default)]
pub struct Roster {
    pub purpose: Purpose,
    pub lists: Vec<List>,
    pub visits: Vec<Visit>,
    pub labels: Labels,
}

impl Roster {
    pub fn list_of(&self, visit: &Visit) -> &List {
        &self.lists[usize::from(visit.list)]
    }

    pub fn counted(&self) -> impl Iterator<Item = &Visit> + Clone {
        self.visits.iter().filter(|visit| visit.left_out.is_none())
    }

    /// Returns the filled cells of a visit's measurements and scores.
    pub fn cells_of(&self, visit: &Visit, sheets: &[&Sheet]) -> Vec<CellId> {
        let list = self.list_of(visit);
        let row = sheets[list.sheet].row(visit.row as usize);
        let filled = list.value_columns[usize::from(visit.nth)].iter().filter(|&&column| !row.cell(column).is_empty());
        filled.map(|&column| CellId { sheet: list.sheet as u32, index: row.index(column) as u32 }).collect()
    }

    /// Takes out the places and the teams that have only one child. Such a cell may be a name in the wrong column.
    pub fn forget_lone_labels(&mut self) {
        let fields: [fn(&mut Child) -> &mut Option<u32>; 2] = [|child| &mut child.place, |child| &mut child.team];
        for field in fields.into_iter().filter(|_| self.lists.iter().any(|list| list.is_identified)) {
            let mut counts = HashMap::new();
            for visit in self.visits.iter_mut().filter(|visit| visit.left_out.is_none()) {
                *counts.entry(*field(&mut visit.child)).or_insert(0) += 1;
            }
            for visit in &mut self.visits {
                field(&mut visit.child).take_if(|label| counts.get(&Some(*label)).is_none_or(|count| *count < 2));
            }
        }
    }

    /// Records why the visits that are left out are.
    pub fn mark_those_left_out(&self, sheets: &[&Sheet], ledger: &mut Ledger) {
        for (visit, fate) in self.visits.iter().filter_map(|visit| Some((visit, visit.left_out?))) {
            self.cells_of(visit, sheets).into_iter().for_each(|cell| ledger.mark(cell, fate));
        }
    }
}
