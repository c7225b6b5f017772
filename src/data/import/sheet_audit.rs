//! How one sheet was read.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::answers::SheetAnswers;
use super::figures::collect::Yield;
use super::layout::columns::Layout;
use super::layout::told::Told;
use super::meaning::coding::Coding;
use super::meaning::content::Content;
use super::meaning::role::Role;
use super::meaning::vocabulary::{MONTHS, Term};
use super::meaning::words::Words;
use super::outcome::{ColumnReport, SheetReport};
use super::rule::Rule;
use crate::message::{Message, excerpt};

/// A column with more different texts than this describes its rows, and does not sort them into kinds.
const MOST_KINDS: usize = 50;

/// How one sheet was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SheetAudit {
    /// The sheet's full name, which starts with its file's.
    pub name: String,
    /// A workbook's own name for the sheet. Empty for a text file.
    pub tab: String,
    /// Whether it was read. A hidden sheet is not, unless the user says so.
    pub is_read: bool,
    /// Whether the workbook hides it.
    pub is_hidden: bool,
    /// Whether it has a row for each child.
    pub lists_children: bool,
    /// The lines of its headings. Empty if it has none.
    pub heading_lines: Range<usize>,
    /// How each column was read.
    pub columns: Vec<ColumnAudit>,
    /// The number of values that were read from it, or in a report, the number of children's visits.
    pub figures: usize,
    /// Why it gave no value.
    pub cause: Option<Message>,
    /// The rule that decided whether whole numbers are counts or percentages, if one had to.
    pub unit_rule: Option<Rule>,
    /// The user's answers about this sheet, or else those that were remembered for its headings.
    pub answers: SheetAnswers,
    /// Whether `answers` were remembered.
    pub is_remembered: bool,
    /// The key for [`Answers::remembered`](super::Answers::remembered). A sheet without headings has none.
    pub fingerprint: Option<String>,
}

/// How one column was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ColumnAudit {
    /// Its heading, or its number, such as `#3`.
    pub heading: String,
    /// What it holds.
    pub content: Content,
    /// The rule that decided that.
    pub rule: Rule,
    /// The year of all its values.
    pub year: Option<i32>,
    /// The place of all its values.
    pub place: Option<String>,
    /// Whether most of its cells are numbers.
    pub is_numeric: bool,
    /// Whether its cells may sort the rows into kinds, as "Total" and "Nomads" do, and a month or a source does not.
    pub sorts_rows: bool,
    /// How a column about children was read: its unit, its order of dates or its codes.
    pub coding: Option<Coding>,
    /// The ways in which it could be read, if the user must choose.
    pub possible_codings: Vec<Coding>,
}

impl SheetAudit {
    pub(super) fn of(layout: &Layout, told: &Told, result: Option<&Yield>) -> Self {
        let (sheet, rows) = (layout.sheet, &layout.header.rows);
        let column = |column: usize| {
            let (decision, figures) = (layout.decision(column), layout.figures.iter().find(|of| of.column == column));
            let settled = result.and_then(|of| of.codings.settled.iter().find(|(own, _)| *own == column));
            let question = result.and_then(|of| of.codings.question.as_ref()).filter(|of| of.column == column);
            ColumnAudit {
                coding: settled.map(|(_, coding)| *coding),
                possible_codings: question.map_or_else(Vec::new, |question| question.answers.into()),
                heading: layout.heading(column).name.clone(),
                content: decision.content,
                rule: decision.rule,
                year: figures.and_then(|figures| figures.year),
                place: figures.and_then(|figures| figures.place.clone()),
                is_numeric: layout.is_numeric(column),
                sorts_rows: !layout.lists_children && sorts_rows(layout, column),
            }
        };
        Self {
            name: sheet.name.clone(),
            tab: sheet.tab.clone(),
            is_read: result.is_some(),
            is_hidden: sheet.hidden.sheet,
            lists_children: layout.lists_children,
            heading_lines: if rows.is_empty() {
                0..0
            } else {
                sheet.row(rows.start).line..sheet.row(rows.end - 1).line + 1
            },
            columns: layout.all().map(column).collect(),
            figures: result.map_or(0, |result| result.figures),
            cause: result.and_then(|result| result.cause.clone()),
            unit_rule: result.and_then(|result| result.unit_rule),
            answers: told.own.clone(),
            is_remembered: told.is_remembered,
            fingerprint: told.fingerprint.clone(),
        }
    }
}

fn sorts_rows(layout: &Layout, column: usize) -> bool {
    let of_a_round =
        [Term::Source, Term::Note, Term::Survey, Term::Month, Term::Year, Term::Period, Term::Date, Term::Aside];
    let is_a_round =
        |cell: &str| Words::of(cell).says_survey() || Words::of(cell).has_any(&[MONTHS, &[Term::Month]].concat());
    let is_a_kind = || {
        let kinds = layout.distinct(column).len();
        let is_coded = || layout.numbers(column).all(|number| number.fract() == 0.0 && number < 10.0);
        kinds <= MOST_KINDS && (layout.is_text(column) || is_coded()) && !layout.mostly(column, is_a_round)
    };
    match layout.decision(column).content {
        Content::Series | Content::Group | Content::Breakdown | Content::Status | Content::Unit => true,
        Content::Ignored => {
            let words = &layout.heading(column).words;
            !words.has_any(&of_a_round) && !words.has(Term::RowNumber) && is_a_kind()
        }
        _ => false,
    }
}

pub(super) fn report(layout: &Layout, figures: usize) -> SheetReport {
    let column = |column: usize| ColumnReport {
        heading: layout.heading(column).name.clone(),
        role: Role::nearest(layout.content(column)),
        example: excerpt(
            layout
                .sample(column)
                .next()
                .filter(|_| !layout.lists_children && layout.decision(column).rule != Rule::Personal)
                .unwrap_or(""),
        ),
    };
    SheetReport { name: layout.sheet.name.clone(), columns: layout.all().map(column).collect(), figures }
}
