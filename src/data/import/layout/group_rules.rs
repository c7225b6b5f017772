//! The rules for columns that say which children a row is about.

use super::columns::{Decisions, Layout, all_as};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::measure::Grade;
use crate::data::import::meaning::scope::{Scope, is_subgroup_name, names_a_breakdown, names_areas};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::rule::Rule;

/// A breakdown by sex or area has no more kinds than this.
const MOST_KINDS: usize = 6;

/// "Sex" and "Region" in one column, and "Girls" and "Northmere" in the next.
pub fn kinds_of_subgroup(layout: &Layout) -> Decisions {
    let lists_kinds = |&column: &usize| {
        let cells: Vec<_> =
            layout.distinct(column).into_iter().filter(|cell| !Words::of(cell).is(Term::Total)).collect();
        let kinds = cells.iter().filter(|cell| names_a_breakdown(cell) || names_areas(cell)).count();
        (2 * kinds > cells.len() || cells.iter().any(|cell| names_areas(cell)))
            && !cells.into_iter().any(is_subgroup_name)
    };
    let subgroups_of = |column: usize| {
        let groups = layout.open(Content::Group).into_iter().filter(|other| *other > column || other + 1 == column);
        let next = layout.open_where(|content| matches!(content, Content::Ignored | Content::Value)).into_iter();
        let next = next.filter(|&other| other == column + 1 && layout.is_text(other));
        groups.min_by_key(|other| (*other < column, *other)).or(next.min())
    };
    let columns = layout.open_where(|content| matches!(content, Content::Breakdown | Content::Group));
    let both = |column: usize| {
        let kinds = all_as([column], Content::Breakdown, Rule::SubgroupCells);
        Some([kinds, all_as([subgroups_of(column)?], Content::Group, Rule::SubgroupCells)].concat())
    };
    columns.into_iter().filter(lists_kinds).find_map(both).unwrap_or_default()
}

/// The cells are parts of a population or of an estimate, whatever the heading says.
pub fn by_cells(layout: &Layout) -> Decisions {
    let may_be = |content| {
        matches!(
            content,
            Content::Place | Content::Ignored | Content::Status | Content::Series | Content::Breakdown | Content::Value
        )
    };
    let is_group = |&column: &usize| {
        layout.distinct(column).len() <= MOST_KINDS
            && layout.is_text(column)
            && (lists_subgroups(layout, column) || lists_parts_of_a_figure(layout, column))
    };
    all_as(layout.open_where(may_be).into_iter().filter(is_group), Content::Group, Rule::SubgroupCells)
}

fn lists_subgroups(layout: &Layout, column: usize) -> bool {
    let kinds = layout.distinct(column);
    let parts = kinds.iter().filter(|cell| is_subgroup_name(cell) || Words::of(cell).is(Term::ResidenceCell)).count();
    let totals = kinds.iter().filter(|cell| Scope::of_cell(cell) == Scope::Everyone).count();
    if parts == kinds.len() && has_blank_totals(layout, column) {
        return true;
    }
    // A column that only describes each place as urban or rural has no totals.
    let is_all_parts = parts == kinds.len() && layout.likely_content(column) == Content::Place;
    parts > 0
        && (is_all_parts || (totals > 0 && parts + totals + 1 >= kinds.len().max(3)))
        && !is_the_only_place(layout, column)
}

/// A blank cannot mean "as above" in the first row, or where that would repeat a row.
fn has_blank_totals(layout: &Layout, column: usize) -> bool {
    let mut blanks = layout.sample_rows().map(|row| row.cell(column).is_empty());
    let starts_blank = blanks.next() == Some(true);
    (starts_blank || blanks.any(|is_blank| is_blank)) && layout.tells_rows_apart(column) && {
        let years = layout.likely_where(|content| content == Content::Year);
        let mut pairs = layout.sample_rows().zip(layout.sample_rows().skip(1));
        starts_blank
            || pairs.any(|(above, row)| {
                row.cell(column).is_empty() && years.iter().all(|&year| row.cell(year) == above.cell(year))
            })
    }
}

/// An estimate and its bounds, or a total and its severe and moderate parts.
fn lists_parts_of_a_figure(layout: &Layout, column: usize) -> bool {
    let kinds: Vec<_> =
        layout.distinct(column).into_iter().map(|cell| (Words::of(cell), Scope::of_cell(cell))).collect();
    let bounds = kinds.iter().filter(|(words, _)| words.says_aside()).count();
    let wholes = kinds.iter().filter(|(_, scope)| *scope == Scope::Everyone).count();
    let has_grades = kinds.iter().any(|(words, _)| Grade::named(words).is_a_part());
    let is_either =
        (bounds > 1 && wholes > 0 && bounds + wholes >= kinds.len()) || (has_grades && wholes == kinds.len());
    is_either && !layout.heading(column).words.says_aside() && layout.tells_rows_apart(column)
}

/// In a table that names no other place, "Urban" and "Rural" are its places.
fn is_the_only_place(layout: &Layout, column: usize) -> bool {
    let may_be_a_place = |other: usize| match layout.likely_content(other) {
        Content::Ignored => other < column.min(2),
        content => content == Content::Place,
    };
    let is_another_place = |other: usize| other != column && may_be_a_place(other) && layout.is_text(other);
    layout.likely_content(column) == Content::Place && !layout.all().any(is_another_place)
}

/// "Sex ratio at birth" and "Population below age 15" have a breakdown's words, and are none.
pub fn by_heading(layout: &Layout) -> Decisions {
    let keys = layout.likely_where(|content| matches!(content, Content::Place | Content::Year | Content::Series));
    let is_telling = |cell: &str| {
        let words = Words::of(cell);
        Scope::of_cell(cell) != Scope::Subgroup || Scope::of_label(&words) != Scope::Everyone || words.has(Term::Months)
    };
    let is_breakdown = |&column: &usize| {
        let words = &layout.heading(column).words;
        let is_plain = words.are_among(&[&[Term::Breakdown, Term::BreakdownFiller, Term::Months]]);
        if layout.is_numeric(column) {
            let varies_by_place = layout.distinct(column).len() > 1 && !layout.has_repeats(&keys);
            return is_plain && !varies_by_place && layout.numbers(column).all(|number| number.fract() == 0.0);
        }
        if layout.likely_content(column) == Content::Breakdown {
            return layout.distinct(column).into_iter().any(is_subgroup_name);
        }
        is_plain
            || (words.each().count() <= 2 && !words.has(Term::Ratio))
            || layout.distinct(column).into_iter().any(is_telling)
    };
    let columns = layout.open_where(|content| matches!(content, Content::Group | Content::Breakdown));
    all_as(columns.into_iter().filter(is_breakdown), Content::Group, Rule::Heading)
}
