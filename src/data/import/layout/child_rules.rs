//! The rules for the columns of a list of children.

use super::child_columns::{columns_of, parts_of_age, parts_of_birth, ticked_sex};
use super::children::{find_heading, holds_growth, holds_identity_numbers, holds_scores, lists_people};
use super::columns::{Decisions, Layout, all_as};
use super::visits::{OF_A_VISIT, are_repeated};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::measure::{condition, growth_index};
use crate::data::import::meaning::values;
use crate::data::import::meaning::vocabulary::{AREAS, GROWTH_INDICES, Term};
use crate::data::import::rule::Rule;

/// A child under five weighs between these, in kilograms.
const KILOGRAMS: std::ops::Range<f64> = 3.0..30.0;
/// In a longer list, a column of places that hardly repeats holds addresses.
const FEWEST_ADDRESSES: usize = 20;
const OTHER_AREAS: &[Term] = &[Term::Place, Term::Location, Term::Region, Term::Post, Term::Survey];

/// Returns the columns whose headings and cells fit, with the likeliest first.
fn ranked(layout: &Layout, content: Content) -> Vec<usize> {
    let demerit = |&column: &usize| {
        let words = &layout.heading(column).words;
        let [is_best, is_good, is_last] = match content {
            Content::Age => [Term::Days, Term::Months, Term::YearsOld].map(|unit| words.has(unit)),
            Content::BodyWeight => [false, false, words.is(Term::BareWeight)],
            Content::VisitDate => [words.has(Term::Visit), false, false],
            Content::WeightForAge => [words.has(Term::WhoStandard), false, words.has(Term::OldReference)],
            Content::Sex => [false, false, ticked_sex(layout, column).is_some()],
            _ => [false, false, words.has(Term::SecondChoice)],
        };
        (layout.sample(column).next().is_none(), !is_best, !is_good, is_last)
    };
    let mut columns = columns_of(layout, content);
    columns.retain(|&column| layout.is_open(column) && layout.column(content).is_none());
    columns.sort_by_key(demerit);
    columns
}

/// A sheet has one column of each, unless it repeats them for each visit.
pub fn measurements(layout: &Layout) -> Decisions {
    let has_visits = are_repeated(layout);
    let of_a_child = [Content::Sex, Content::BirthDate, Content::WeightForAge];
    let of_the_sample = [Content::Cluster, Content::Stratum, Content::Team, Content::Resident];
    let decide = |content: Content| {
        let mut columns = ranked(layout, content);
        let is_length = |column: usize| layout.heading(column).words.has(Term::Length);
        let pair = match (content, &columns[..]) {
            // Infants' lengths may have a column of their own, and each sex a column to tick.
            (Content::Height, &[one, other]) if is_length(one) != is_length(other) => Some((one, other)),
            (Content::Sex, &[one, other]) if ticked_sex(layout, one).zip(ticked_sex(layout, other)).is_some() => {
                Some((one, other))
            }
            (Content::Age, _) if !has_visits => parts_of_age(layout, &columns),
            _ => None,
        };
        if let Some(pair) = pair {
            columns = <[_; 2]>::from(pair).into();
        } else if !(has_visits && OF_A_VISIT.contains(&content)) {
            columns.truncate(1);
        }
        all_as(columns, content, Rule::Heading)
    };
    OF_A_VISIT.into_iter().chain(of_a_child).chain(of_the_sample).flat_map(decide).collect()
}

pub fn birth_in_parts(layout: &Layout) -> Decisions {
    let parts = parts_of_birth(layout).filter(|_| layout.column(Content::BirthDate).is_none());
    all_as(
        parts.into_iter().flat_map(|(day, month, year)| day.into_iter().chain([month, year])),
        Content::BirthDate,
        Rule::Heading,
    )
}

/// Any other weight that cannot be kilograms may be the sample's, and would change every rate.
pub fn unknown_weight(layout: &Layout) -> Decisions {
    let may_be = |&column: &usize| {
        let words = &layout.heading(column).words;
        let is_known =
            words.has_any(&[Term::NotOfTheVisit, Term::OtherPerson, Term::ZScore]) || words.has_any(GROWTH_INDICES);
        layout.is_open(column)
            && words.has(Term::BareWeight)
            && !is_known
            && layout.of_a_child[column].is_none()
            && layout.mostly(column, |cell| values::number(cell).is_some_and(|number| number > 0.0))
            && layout.distinct(column).len() > 1
            && !holds_kilograms(layout, column)
    };
    let is_needed = layout.column(Content::Weight).is_none() && layout.column(Content::BodyWeight).is_some();
    all_as(layout.all().filter(|_| is_needed).find(may_be), Content::Value, Rule::WhichWeight)
}

/// "Wgt" and "Bobot" are the child's weight beside a height, if they can be kilograms.
pub fn weight_beside_a_height(layout: &Layout) -> Decisions {
    let is_needed = layout.column(Content::Height).is_some() && layout.column(Content::BodyWeight).is_none();
    let column = find_heading(layout, |words| words.has(Term::EitherWeight));
    all_as(column.filter(|&column| is_needed && holds_kilograms(layout, column)), Content::BodyWeight, Rule::Heading)
}

fn holds_kilograms(layout: &Layout, column: usize) -> bool {
    layout.mostly(column, |cell| values::number(cell).is_some_and(|number| KILOGRAMS.contains(&number)))
}

pub fn child_id(layout: &Layout) -> Decisions {
    let column = find_heading(layout, |words| words.has(Term::ChildId) && !words.has(Term::OtherPerson));
    unless_told(layout, column, Content::ChildId)
}

/// A weighing post has too few children to be a place, if its village is given.
pub fn weighing_post(layout: &Layout) -> Decisions {
    let has_areas = find_heading(layout, |words| words.has_any(AREAS)).is_some();
    let is_a_post = |&column: &usize| {
        let words = &layout.heading(column).words;
        has_areas && words.has(Term::WeighingPost) && !words.has_any(&[Term::OtherPerson, Term::Address])
    };
    let posts: Vec<_> = layout.all().filter(|column| layout.is_open(*column)).filter(is_a_post).collect();
    [unless_told(layout, posts.first().copied(), Content::Team), all_as(posts, Content::Ignored, Rule::NotConfirmed)]
        .concat()
}

fn is_personal(layout: &Layout, column: usize) -> bool {
    let words = &layout.heading(column).words;
    let is_a_name =
        words.has(Term::Name) && !words.has_any(AREAS) && !words.has_any(OTHER_AREAS) && !words.has(Term::Team);
    let rows = layout.sample(column).count();
    let holds_addresses = layout.lists_children
        && matches!(layout.likely_content(column), Content::Place | Content::Parent | Content::Team)
        && rows >= FEWEST_ADDRESSES
        && 10 * layout.distinct(column).len() > 9 * rows;
    let says_so = words.has_any(&[Term::Personal, Term::OtherPerson, Term::Address]);
    (is_a_name || says_so || holds_addresses || holds_identity_numbers(layout, column))
        && !holds_growth(layout, column)
        && !words.has(Term::SamplingWeight)
}

/// A person's name is never a place's.
pub fn personal(layout: &Layout) -> Decisions {
    let columns = layout.all().filter(|&column| layout.is_open(column) && is_personal(layout, column));
    all_as(columns, Content::Ignored, Rule::Personal)
}

/// This comes before the user's word, since a label is shown, stored and put in links.
pub fn personal_as_a_label(layout: &Layout) -> Decisions {
    let labels = [Content::Place, Content::Parent, Content::Code, Content::Team, Content::Survey];
    let is_a_label = |column: usize| layout.told_content(column).is_some_and(|content| labels.contains(&content));
    all_as(
        layout.all().filter(|&column| is_a_label(column) && is_personal(layout, column)),
        Content::Ignored,
        Rule::Personal,
    )
}

/// A list of people stays private when the user takes it for a table of places.
pub fn personal_in_a_table(layout: &Layout) -> Decisions {
    if lists_people(layout) { personal(layout) } else { Vec::new() }
}

/// MICS has `HAZ` by the NCHS reference, and `HAZ2` by WHO's standards. The user's choice comes before both.
pub fn old_reference(layout: &Layout) -> Decisions {
    let scores: Vec<_> = layout
        .all()
        .filter(|&at| holds_growth(layout, at) && layout.is_numeric(at) && holds_scores(layout, at))
        .collect();
    let index =
        |column: usize| growth_index(&layout.heading(column).words).or(condition(&layout.heading(column).words));
    let newness = |column: usize| {
        let words = &layout.heading(column).words;
        (!layout.is_open(column), words.has(Term::WhoStandard), !words.has(Term::OldReference))
    };
    let has_newer =
        |&own: &usize| scores.iter().any(|&other| index(other) == index(own) && newness(other) > newness(own));
    all_as(scores.iter().copied().filter(has_newer), Content::Ignored, Rule::OldReference)
}

pub fn growth(layout: &Layout) -> Decisions {
    let columns = layout.all().filter(|&column| holds_growth(layout, column));
    columns.flat_map(|column| all_as([column], layout.likely_content(column), Rule::ListsChildren)).collect()
}

fn unless_told(layout: &Layout, column: Option<usize>, content: Content) -> Decisions {
    all_as(column.filter(|_| layout.column(content).is_none()), content, Rule::Heading)
}

/// An empty column of weights is one that the program offered, and nobody used.
pub fn sampling_weight(layout: &Layout) -> Decisions {
    let holds_weights = |&column: &usize| {
        layout.is_open(column) && layout.heading(column).words.has(Term::SamplingWeight) && layout.is_numeric(column)
    };
    unless_told(layout, layout.all().find(holds_weights), Content::Weight)
}

/// With no height, "Weight" is the sample's if it cannot be kilograms. Beside scores, the user must say otherwise.
pub fn bare_weight(layout: &Layout) -> Decisions {
    let Some(column) = find_heading(layout, |words| words.is(Term::BareWeight)) else { return Vec::new() };
    let has = |content| layout.column(content).is_some() || !columns_of(layout, content).is_empty();
    let is_another_told = layout.column(Content::BodyWeight).is_some();
    let has_another = is_another_told
        || columns_of(layout, Content::BodyWeight).into_iter().any(|other| {
            other != column && !layout.heading(other).words.is(Term::BareWeight) && layout.is_numeric(other)
        });
    let has_scores = layout.all().any(|column| holds_growth(layout, column));
    let has_sampling_weights = layout.column(Content::Weight).is_some() || !sampling_weight(layout).is_empty();
    let is_the_childs = !has_another && (has(Content::Height) || !has_scores);
    match () {
        () if is_the_childs || has_sampling_weights || !layout.is_numeric(column) => Vec::new(),
        () if !holds_kilograms(layout, column) => all_as([column], Content::Weight, Rule::Heading),
        () if has_another => Vec::new(),
        () => all_as([column], Content::Value, Rule::WhichWeight),
    }
}

pub fn survey(layout: &Layout) -> Decisions {
    all_as(layout.open(Content::Survey), Content::Survey, Rule::Heading)
}
