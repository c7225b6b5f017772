//! The importer's steps: `open` makes sheets of the bytes, `layout` finds what each column is, `figures` collects the
//! percentages, and `merge` makes one survey a year of them.

use super::budget::{Budget, File};
use super::choices::Choices;
use super::figures::collect::Figures;
use super::layout::find;
use super::merge;
use super::open::file;
use super::outcome::{Doubt, Import};
use crate::message::{Result, ids};
use crate::{limits, message};

impl Import {
    /// Reads places and their surveys from `files`.
    ///
    /// Fails only if a file cannot be opened at all or is empty, or if a limit is exceeded. Anything ambiguous is
    /// reported in [`Self::doubts`].
    pub fn read(files: &[File], choices: &Choices) -> Result<Self> {
        choices.year.iter().chain(choices.years.values()).try_for_each(|year| limits::year("year", *year))?;
        let mut import = Self::default();
        let (mut figures, mut budget) = (Figures::default(), Budget::for_files(files)?);
        for file in files {
            let (read_before, mut unread) = (import.sheets.len(), Vec::new());
            let contents = file::open(file, &mut budget, &mut import.notices)?;
            for sheet in contents.sheets {
                let Some(layout) = find::layout(&sheet, choices) else { continue };
                let first = figures.all.len();
                let failure = figures.collect(&layout, choices, &mut import)?;
                let report = layout.report(figures.all.len() - first);
                match failure {
                    None => import.sheets.push(report),
                    Some(cause) => unread.push((layout.score, report, cause)),
                }
            }
            if import.sheets.len() > read_before {
                unread.iter().for_each(|(_, report, _)| figures.notes.list(ids::IMPORT_SHEETS_SKIPPED, &report.name));
            } else {
                // Of a workbook's sheets, the one that looks most like data is the one to ask about.
                let likeliest = unread.into_iter().rev().max_by_key(|(score, ..)| *score);
                let Some((_, report, cause)) = likeliest else {
                    return Err(contents
                        .unopened
                        .unwrap_or_else(|| message!(ids::IMPORT_EMPTY, file = file.name.as_str())));
                };
                import.sheets.push(report);
                import.doubt(Doubt::Layout, cause);
            }
        }
        import.places = merge::places(figures, choices, &mut import);
        Ok(import)
    }
}
