//! Which of a user's answers are about one sheet.

use super::heading::Header;
use crate::data::import::answers::{Answers, SheetAnswers};
use crate::data::import::meaning::measure::{condition, is_about_something_else};
use crate::data::import::meaning::words::{Words, same_text};
use crate::data::import::sheet::Sheet;
use crate::numerics::fingerprint::fingerprint;

pub struct Told {
    /// All the answers that hold for the sheet.
    pub all: SheetAnswers,
    /// The sheet's own answers, or else those that are remembered for its headings.
    pub own: SheetAnswers,
    pub is_remembered: bool,
    /// The key under which the answers are remembered. A sheet without headings has none.
    pub fingerprint: Option<String>,
}

impl Told {
    pub fn about(sheet: &Sheet, answers: &Answers) -> Self {
        let fingerprint = fingerprint_of(sheet);
        let remembered = fingerprint.as_ref().and_then(|key| answers.remembered.get(key));
        let own = answers.sheets.get(&sheet.name);
        let is_remembered = own.is_none() && remembered.is_some();
        let own = own.or(remembered).cloned().unwrap_or_default();
        let mut all = own.or(&answers.every_sheet);
        if !answers.only_sheets.is_empty() && !sheet.tab.is_empty() {
            all.is_read = all.is_read.or(Some(answers.only_sheets.iter().any(|name| is_called(sheet, name))));
        }
        Self { all, own, is_remembered, fingerprint }
    }
}

pub fn is_called(sheet: &Sheet, name: &str) -> bool {
    same_text(&sheet.tab, name) || same_text(&sheet.name, name)
}

/// A portal gives every indicator the same headings, so what the title and the names say of it counts too.
pub fn fingerprint_of(sheet: &Sheet) -> Option<String> {
    let header = Some(Header::find(sheet, &SheetAnswers::default())).filter(|header| !header.rows.is_empty())?;
    let words = Words::of(&[&sheet.names()[..], &[&header.title]].concat().join(" "));
    let subject = format!("{:?} {}", condition(&words), is_about_something_else(&words));
    let names = header.headings.iter().take(header.width).map(|heading| heading.name.to_lowercase());
    Some(format!("{:016x}", fingerprint(&names.chain([subject]).collect::<Vec<_>>().join("\n"))))
}
