//! The rows that are left out whatever they hold: by the user, as hidden, as targets, or as part of a second table.

use std::collections::{HashMap, HashSet};

use crate::data::import::answers::Rows;
use crate::data::import::fate::Fate;
use crate::data::import::layout::columns::Layout;
use crate::data::import::layout::heading::has_figure;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::place_rank;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::{Words, same_text};
use crate::data::import::notes::Notes;
use crate::data::import::sheet::Row;
use crate::message::ids;

/// No cell that only says "target" is longer than this.
const LONGEST_MARK: usize = 40;

pub struct RowFilter<'a> {
    layout: &'a Layout<'a>,
    /// The columns whose headings start any table like this one.
    keys: Vec<usize>,
    is_in_another_table: bool,
    /// The columns in which some rows are marked as targets, each with those marks.
    targets: Vec<(usize, HashSet<&'a str>)>,
    /// For each column that the user has spoken of, whether rows with a text there are left out.
    labels: Vec<(usize, HashMap<&'a str, bool>)>,
}

impl<'a> RowFilter<'a> {
    pub fn new(layout: &'a Layout<'a>) -> Self {
        let keys = [Content::Place, Content::Year, Content::Series].into_iter().filter_map(|key| layout.column(key));
        let keys = keys.filter(|&column| !layout.heading(column).is_unnamed).collect();
        let mut columns: Vec<_> = layout.labels.iter().map(|(column, _)| *column).collect();
        columns.sort_unstable();
        columns.dedup();
        let labels = columns.into_iter().map(|column| (column, HashMap::new())).collect();
        Self { layout, keys, is_in_another_table: false, targets: marks_of_targets(layout), labels }
    }

    /// Returns whether a row is a table's headings, as at the top of each printed page.
    pub fn is_heading(&mut self, row: Row, notes: &mut Notes) -> bool {
        let (sheet, rows) = (self.layout.sheet, self.layout.header.rows.clone());
        let is_copy = |at: usize| {
            sheet.row(at).width == row.width && sheet.row(at).cells().zip(row.cells()).all(|(a, b)| same_text(a, b))
        };
        let has_key =
            self.keys.iter().any(|&column| row.cell(column).eq_ignore_ascii_case(&self.layout.heading(column).own));
        if rows.into_iter().any(is_copy) {
            self.is_in_another_table &= !has_key;
            return true;
        }
        let starts_another = has_key && row.has_several() && !has_figure(row) && !self.layout.lists_children;
        if starts_another {
            self.is_in_another_table = true;
            notes.list(ids::IMPORT_OTHER_TABLE, &format!("{}, {}", sheet.name, row.address(0)));
        }
        starts_another
    }

    /// Returns why a row is left out, if it is. `text` gives a column's text for the row.
    pub fn skips(&mut self, row: Row, text: impl Fn(usize) -> &'a str, notes: &mut Notes) -> Option<Fate> {
        if let Some(&is_read) = self.layout.told.lines.get(&row.line) {
            return (!is_read).then_some(Fate::Told);
        }
        let layout = self.layout;
        let mut labels = self.labels.iter_mut();
        if labels.any(|(at, known)| *known.entry(text(*at)).or_insert_with(|| is_left_out(layout, *at, text(*at)))) {
            return Some(Fate::Told);
        }
        if row.is_hidden() && !layout.told.reads_hidden {
            notes.list(ids::IMPORT_HIDDEN_ROWS, &format!("{}, {}", layout.sheet.name, row.address(0)));
            return Some(Fate::Hidden);
        }
        if let Some((column, _)) = self.targets.iter().find(|(column, marks)| marks.contains(row.cell(*column))) {
            notes.list(ids::IMPORT_TARGETS_SKIPPED, &format!("{}, {}", row.cell(*column), row.address(*column)));
            return Some(Fate::Target);
        }
        self.is_in_another_table.then_some(Fate::OtherTable)
    }
}

/// A column of statuses has its projections marked as modelled instead. The user's word on a column comes first.
fn marks_of_targets<'a>(layout: &Layout<'a>) -> Vec<(usize, HashSet<&'a str>)> {
    let may_mark = |&column: &usize| {
        let is_spoken_of = layout.labels.iter().any(|(own, _)| *own == column)
            || layout.answers[column].content == Some(Content::Ignored);
        !layout.lists_children
            && !is_spoken_of
            && !layout.content(column).is_numbers()
            && layout.content(column) != Content::Series
    };
    let marks = |column: usize| {
        let is_a_mark = |cell: &&str| {
            let words = Words::of(cell);
            let is_a_place = words.is(Term::AlsoAPlace)
                && (layout.content(column) == Content::Place || place_rank(&layout.heading(column).words).is_some());
            words.says_target()
                && !is_a_place
                && !(layout.content(column) == Content::Status && words.has(Term::Modelled))
        };
        let texts = layout
            .distinct(column)
            .into_iter()
            .filter(|cell| cell.len() <= LONGEST_MARK && cell.contains(char::is_alphabetic));
        (column, texts.filter(is_a_mark).collect::<HashSet<_>>())
    };
    layout.all().filter(may_mark).map(marks).filter(|(_, marks)| !marks.is_empty()).collect()
}

fn is_left_out(layout: &Layout, column: usize, text: &str) -> bool {
    let said = || layout.labels.iter().filter(|(own, _)| *own == column).map(|(_, label)| label);
    match said().find(|label| same_text(&label.text, text)) {
        Some(label) => label.rows == Rows::Of(Content::Ignored),
        None => said().any(|label| label.rows == Rows::Only),
    }
}
