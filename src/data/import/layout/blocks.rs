//! Tables that stand side by side, each under the same headings.

use super::columns::{Block, Decisions, Layout, all_as};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::words::same_text;
use crate::data::import::rule::Rule;

pub fn repeated_places(layout: &Layout) -> Decisions {
    repeated(layout, Content::Place)
}

pub fn repeated_years(layout: &Layout) -> Decisions {
    repeated(layout, Content::Year)
}

/// A column that is headed as the places' or the years' is belongs to another block.
fn repeated(layout: &Layout, key: Content) -> Decisions {
    let decided = layout.column(key).map(|column| layout.heading(column)).filter(|heading| !heading.is_unnamed);
    let is_repeat = |&column: &usize| {
        decided.is_some_and(|decided| same_text(&decided.own, &layout.heading(column).own))
            && (follows_its_values(layout, key)
                || (column..layout.all().end).any(|after| layout.likely_content(after).is_values()))
    };
    all_as(layout.all().filter(is_repeat), key, Rule::NextBlock)
}

/// Returns the columns that hold the place and the year of a column's values, where those are not the sheet's first.
pub fn of(layout: &Layout, column: usize) -> Block {
    let nearest = |key: Content| {
        let is_key = |at: &usize| layout.content(*at) == key;
        let own = if follows_its_values(layout, key) {
            (column..layout.all().end).find(is_key)
        } else {
            (0..column).rfind(is_key)
        };
        own.filter(|at| Some(*at) != layout.column(key))
    };
    Block { place: nearest(Content::Place), year: nearest(Content::Year) }
}

/// As in "Stunting, Year, Wasting, Year".
fn follows_its_values(layout: &Layout, key: Content) -> bool {
    layout.column(key).is_some_and(|first| (0..first).any(|before| layout.likely_content(before).is_values()))
}
