//! Other people's tables into places and surveys, by general rules.
//!
//! `file` opens the bytes as sheets, `layout` finds what each column is, `cells` collects the
//! figures, and `merge` makes one survey a year of them. Nothing ambiguous is guessed: it
//! becomes a [`Doubt`], which the [`Choices`] of a second attempt settle.

mod cells;
mod columns;
mod file;
mod labels;
mod layout;
mod merge;
mod rows;
mod series;
mod sheet;
mod text;
mod values;
mod workbook;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use columns::Role;
pub use file::check_sizes;
pub use series::read_series;

use super::{Indicator, Place};
use crate::message::{Message, Result};
use crate::{limits, message};

pub struct File {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// The user's answers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// By the column's heading.
    pub columns: BTreeMap<String, Role>,
    /// For a table that does not say.
    pub year: Option<i32>,
    pub place: Option<String>,
    pub indicator: Option<Indicator>,
    pub fractions: Option<bool>,
    pub includes_severe: Option<bool>,
    pub duplicates: Option<Duplicates>,
    pub skip_invalid: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Duplicates {
    First,
    Last,
    Mean,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub places: Vec<Place>,
    pub sheets: Vec<SheetReport>,
    /// What was skipped or assumed.
    pub notices: Vec<Message>,
    /// The places are not to be used while there is one.
    pub doubts: Vec<(Doubt, Message)>,
    /// True also where they were too few to be a doubt, and were left out.
    pub has_conflicts: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Doubt {
    Layout,
    Fractions,
    Severe,
    Duplicates,
    Invalid,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SheetReport {
    pub name: String,
    pub columns: Vec<ColumnReport>,
    pub figures: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnReport {
    pub heading: String,
    pub role: Role,
    pub example: String,
}

impl Import {
    /// It fails only where a file cannot be opened at all, or is past a limit.
    pub fn read(files: &[File], choices: &Choices) -> Result<Self> {
        let mut import = Self::default();
        let (mut figures, mut budget) = (cells::Figures::default(), file::Budget::for_files(files)?);
        for file in files {
            let (before, mut unread) = (figures.all.len(), Vec::new());
            for sheet in file::sheets(file, &mut budget, &mut import.notices)? {
                let Some(layout) = layout::Layout::find(&sheet, choices) else { continue };
                let first = figures.all.len();
                let outcome = figures.collect(&sheet, &layout, choices, &mut import);
                limits::at_most("figures", figures.all.len(), limits::FIGURES)?;
                let report = layout.report(&sheet, figures.all.len() - first);
                match outcome {
                    Ok(()) => import.sheets.push(report),
                    Err(cause) => unread.push((layout.score, report, cause)),
                }
            }
            if figures.all.len() > before {
                import.notices.extend(
                    unread.into_iter().map(|(_, report, _)| message!("import-sheet-skipped", sheet = report.name)),
                );
            } else {
                // Of a workbook's sheets, the one that looks most like data is the one to ask about.
                let likeliest = unread.into_iter().rev().max_by_key(|(score, ..)| *score);
                let (_, report, cause) = likeliest.ok_or_else(|| import.why_empty(file))?;
                import.sheets.push(report);
                import.doubt(Doubt::Layout, cause);
            }
        }
        import.places = merge::places(figures, choices, &mut import)?;
        Ok(import)
    }

    fn why_empty(&self, file: &File) -> Message {
        let nested = self.notices.last().filter(|notice| notice.id == "import-nested");
        nested.cloned().unwrap_or_else(|| message!("import-empty", file = file.name.as_str()))
    }

    /// One of each kind is enough, since one answer settles them all.
    fn doubt(&mut self, kind: Doubt, cause: Message) {
        if kind == Doubt::Layout || self.doubts.iter().all(|(known, _)| *known != kind) {
            self.doubts.push((kind, cause));
        }
    }

    /// Either a doubt, or a notice where the user has said to skip such figures.
    fn invalid(&mut self, first: Option<Message>, count: usize, choices: &Choices) {
        let Some(first) = first else { return };
        if choices.skip_invalid {
            self.notices.push(message!("import-invalid-skipped", count = count, first = first));
        } else {
            self.doubt(Doubt::Invalid, message!("import-invalid", count = count, first = first));
        }
    }
}
