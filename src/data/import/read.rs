//! The importer's steps: `file` opens the bytes as sheets, `layout` finds what each column is, `cells` collects the
//! figures, and `merge` makes one survey a year of them.

use super::budget::{Budget, File};
use super::choices::Choices;
use super::outcome::{Doubt, Import};
use super::{cells, file, layout, merge};
use crate::message::Result;
use crate::{limits, message};

impl Import {
    /// It fails only where a file cannot be opened at all, or is past a limit.
    pub fn read(files: &[File], choices: &Choices) -> Result<Self> {
        let mut import = Self::default();
        let (mut figures, mut budget) = (cells::Figures::default(), Budget::for_files(files)?);
        for file in files {
            let (before, mut unread) = (figures.all.len(), Vec::new());
            let contents = file::open(file, &mut budget, &mut import.notices)?;
            for sheet in contents.sheets {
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
                let Some((_, report, cause)) = likeliest else {
                    return Err(contents
                        .unopened
                        .unwrap_or_else(|| message!("import-empty", file = file.name.as_str())));
                };
                import.sheets.push(report);
                import.doubt(Doubt::Layout, cause);
            }
        }
        import.places = merge::places(figures, choices, &mut import)?;
        Ok(import)
    }
}
