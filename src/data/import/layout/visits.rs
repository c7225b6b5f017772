//! The columns of each visit, in a list of children. A register may repeat them for every month.

use super::children::{columns_of, words_over};
use super::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::dates;
use crate::data::import::meaning::words::Words;

pub const OF_A_VISIT: [Content; 7] = [
    Content::VisitDate,
    Content::Age,
    Content::BodyWeight,
    Content::Height,
    Content::Position,
    Content::Muac,
    Content::Oedema,
];

/// The columns of one visit.
pub struct VisitColumns {
    /// The month that the headings or the sheet's name give.
    pub month: Option<u32>,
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

fn month_over(layout: &Layout, column: usize) -> Option<u32> {
    dates::month(&layout.heading(column).words).or_else(|| dates::month(&words_over(layout, column)))
}

/// Returns the different months that head some columns, in their order.
fn months_over(layout: &Layout, columns: &[usize]) -> Vec<u32> {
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
    let month = months.first().copied().or_else(|| dates::month(&Words::of(&layout.sheet.tab)));
    vec![VisitColumns { month, all: decided().collect() }]
}
