//! The rules that decide what each column holds, in their order.
//!
//! A heading only suggests. The first rule that names a column decides it, and no later rule changes that. A column
//! that no rule names is not read.

use super::columns::{ColumnRule, Decisions, Layout, all_as};
use super::heading::Header;
use super::{
    across, blocks, child_rules, children, codes, figure_columns, group_rules, indicator_rules, number_rules,
    place_rules, twin_rules, year_rules,
};
use crate::data::import::answers::SheetAnswers;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::Decision;
use crate::data::import::rule::Rule;
use crate::data::import::sheet::Sheet;

/// For a sheet that has a row for each place, year or indicator.
const TABLE_RULES: &[ColumnRule] = &[
    child_rules::personal_in_a_table,
    told,
    indicator_rules::told_rows,
    number_rules::hidden,
    indicator_rules::under_their_heading,
    indicator_rules::under_another_heading,
    group_rules::kinds_of_subgroup,
    place_rules::stacked_with_subgroups,
    group_rules::by_cells,
    group_rules::by_heading,
    indicator_rules::unknown_indicators,
    year_rules::of_one_indicator,
    year_rules::by_heading,
    blocks::repeated_years,
    year_rules::earlier_years,
    year_rules::by_cells,
    across::told,
    place_rules::smallest_area,
    place_rules::beside_a_code,
    place_rules::known_places,
    place_rules::leading_text,
    blocks::repeated_places,
    place_rules::larger_areas,
    codes::of_the_place,
    number_rules::classes,
    number_rules::boys_and_girls,
    number_rules::percent_of_a_count,
    across::by_headings,
    twin_rules::old_reference,
    twin_rules::part_of_a_total,
    twin_rules::told_twin,
    twin_rules::of_a_larger_area,
    twin_rules::plainer_twin,
    number_rules::bare_totals,
    number_rules::dated_values,
    number_rules::undated_rounds,
    number_rules::likeliest_value,
    number_rules::count_of_a_class,
    number_rules::too_few_for_a_population,
    number_rules::by_heading,
    details,
];

/// For a sheet that has a row for each child.
const CHILD_RULES: &[ColumnRule] = &[
    child_rules::personal_as_a_label,
    told,
    child_rules::old_reference,
    child_rules::growth,
    child_rules::bare_weight,
    child_rules::measurements,
    child_rules::birth_in_parts,
    child_rules::weight_beside_a_height,
    child_rules::sampling_weight,
    child_rules::unknown_weight,
    child_rules::child_id,
    child_rules::weighing_post,
    child_rules::personal,
    group_rules::by_cells,
    year_rules::by_heading,
    year_rules::by_cells,
    place_rules::smallest_area,
    place_rules::larger_areas,
    child_rules::survey,
];

pub fn layout<'a>(sheet: &'a Sheet, told: &'a SheetAnswers) -> Layout<'a> {
    let mut layout = Layout::new(sheet, Header::find(sheet, told), told);
    if children::may_be_listed(&layout) {
        layout.lists_children = true;
        layout.decide(CHILD_RULES);
        layout.lists_children = children::are_listed(&layout);
    }
    if !layout.lists_children {
        layout.decide(TABLE_RULES);
        layout.figures = figure_columns::of(&layout);
    }
    layout
}

fn told(layout: &Layout) -> Decisions {
    let decision = |column: usize| Some((column, Decision { content: layout.told_content(column)?, rule: Rule::Told }));
    layout.all().filter_map(decision).collect()
}

fn details(layout: &Layout) -> Decisions {
    let details = [Content::Status, Content::Unit, Content::Survey, Content::Boundary];
    details.into_iter().flat_map(|detail| all_as(layout.open(detail), detail, Rule::Heading)).collect()
}
