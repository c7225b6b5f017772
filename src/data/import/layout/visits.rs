//! The columns of each visit, in a list of children. A register may repeat them for every month.

use super::child_columns::{columns_of, full_heading};
use super::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::dates;
use crate::data::import::meaning::vocabulary::MONTHS;
use crate::data::import::meaning::words::Words;
use crate::limits::YEARS;

pub const OF_A_VISIT: [Content; 7] = [
    Content::VisitDate,
    Content::Age,
    Content::BodyWeight,
    Content::Height,
    Content::Position,
    Content::Muac,
    Content::Oedema,
];

/// A month's number, with its year if that is given too.
pub type Month = (u32, Option<i32>);

/// The columns of one visit.
pub struct VisitColumns {
    /// The month that the headings, the title or the sheet's name give.
    pub month: Option<Month>,
    all: Vec<(Content, usize)>,
}

impl VisitColumns {
    pub fn columns(&self, content: Content) -> impl Iterator<Item = usize> {
        self.all.iter().filter(move |(own, _)| *own == content).map(|(_, column)| *column)
    }

    pub fn column(&self, content: Content) -> Option<usize> {
        self.columns(content).next()
    }
}

/// A text that names several months gives none.
fn month_in(words: &Words) -> Option<Month> {
    let year = words.numbers().map(|number| number as i32).find(|year| YEARS.contains(year));
    dates::month(words)
        .filter(|_| MONTHS.iter().filter(|month| words.has(**month)).count() == 1)
        .map(|month| (month, year))
}

fn month_over(layout: &Layout, column: usize) -> Option<Month> {
    month_in(&full_heading(layout, column))
}

/// Returns the different months that head some columns, in their order.
fn months_over(layout: &Layout, columns: &[usize]) -> Vec<Month> {
    let mut months = Vec::new();
    for month in columns.iter().filter_map(|&column| month_over(layout, column)) {
        if !months.contains(&month) {
            months.push(month);
        }
    }
    months
}

/// Returns whether the headings repeat for several visits, which months, dates or ages tell apart.
pub fn are_repeated(layout: &Layout) -> bool {
    let weights = columns_of(layout, Content::BodyWeight);
    let has_as_many = |content| weights.len() > 1 && columns_of(layout, content).len() == weights.len();
    months_over(layout, &weights).len() > 1 || has_as_many(Content::VisitDate) || has_as_many(Content::Age)
}

/// Returns the visits that each row may have. There is at least one.
pub fn all(layout: &Layout) -> Vec<VisitColumns> {
    let decided =
        || layout.all().map(|at| (layout.content(at), at)).filter(|(content, _)| OF_A_VISIT.contains(content));
    let weights = layout.columns(Content::BodyWeight);
    let months = months_over(layout, &decided().map(|(_, column)| column).collect::<Vec<_>>());
    if months.len() > 1 {
        let visit = |month| VisitColumns {
            month: Some(month),
            all: decided().filter(|(_, column)| month_over(layout, *column) == Some(month)).collect(),
        };
        return months.into_iter().map(visit).collect();
    }
    if weights.len() > 1 {
        let visit = |nth: usize| {
            let own =
                |content| Some(layout.columns(content)).filter(|all| all.len() == weights.len()).map(|all| all[nth]);
            VisitColumns { month: None, all: OF_A_VISIT.into_iter().filter_map(|of| Some((of, own(of)?))).collect() }
        };
        return (0..weights.len()).map(visit).collect();
    }
    let [tab, file] = layout.sheet.names();
    let month = months
        .first()
        .copied()
        .or_else(|| [tab, &layout.header.title, file].into_iter().find_map(|text| month_in(&Words::of(text))));
    vec![VisitColumns { month, all: decided().collect() }]
}
