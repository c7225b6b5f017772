//! A workbook that has a sheet for each child, as a growth card. Such a sheet is often named after its child.

use super::find;
use crate::data::import::answers::SheetAnswers;
use crate::data::import::meaning::content::Content;
use crate::data::import::sheet::Sheet;

/// No child's card has more rows than this.
const LONGEST_CARD: usize = 100;

/// Marks the sheets whose rows all have one date of birth, and gives them numbers in place of their names.
pub fn mask_names(sheets: &mut [Sheet], file: &str) {
    let told = SheetAnswers::default();
    let is_a_card = |sheet: &Sheet| {
        let layout = find::layout(sheet, &told);
        layout.column(Content::BirthDate).is_some_and(|column| layout.distinct(column).len() == 1)
            && layout
                .all()
                .all(|column| layout.content(column) != Content::ChildId || layout.distinct(column).len() <= 1)
            && layout
                .column(Content::VisitDate)
                .is_some_and(|at| layout.distinct(at).len() == layout.sample(at).count())
    };
    let has_several = sheets.len() > 1;
    for (number, sheet) in (1..).zip(sheets) {
        if has_several && !sheet.tab.is_empty() && (1..=LONGEST_CARD).contains(&sheet.len()) && is_a_card(sheet) {
            sheet.tab = format!("#{number}");
            (sheet.name, sheet.is_of_one_child) = (format!("{file}: {}", sheet.tab), true);
        }
    }
}
