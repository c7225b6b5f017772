//! A register that writes a child's details once, and then has a row for each of its visits.

use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::rule::Rule;
use crate::data::import::sheet::Row;

/// In such a register, at least one row in this many has no details. Fewer are only gaps.
const FEWEST_CONTINUED: usize = 5;

pub struct Continued<'a> {
    /// The columns of a child's details. It is empty if every row has its own.
    details: Vec<usize>,
    above: Option<Row<'a>>,
}

impl<'a> Continued<'a> {
    pub fn of(layout: &Layout) -> Self {
        let is_a_detail = |&column: &usize| {
            matches!(layout.content(column), Content::Sex | Content::BirthDate | Content::ChildId)
                || layout.decision(column).rule == Rule::Personal
        };
        let details: Vec<_> = layout.all().filter(is_a_detail).collect();
        let when = layout.column(Content::VisitDate).or(layout.column(Content::Age));
        let continues =
            |row: &Row| are_blank(&details, *row) && when.is_some_and(|column| !row.cell(column).is_empty());
        let is_continued = details.len() > 1
            && FEWEST_CONTINUED * layout.sample_rows().filter(continues).count() >= layout.sample_rows().count();
        Self { details: if is_continued { details } else { Vec::new() }, above: None }
    }

    pub fn is_used(&self) -> bool {
        !self.details.is_empty()
    }

    /// Returns the row that has the details of this row's child.
    pub fn move_to(&mut self, row: Row<'a>) -> Row<'a> {
        match self.above {
            Some(above) if self.is_used() && are_blank(&self.details, row) => above,
            _ => *self.above.insert(row),
        }
    }
}

fn are_blank(columns: &[usize], row: Row) -> bool {
    columns.iter().all(|&column| row.cell(column).is_empty())
}
