//! What a heading suggests of its column. The rules of `layout/` then decide, with the cells and the other columns.

use super::content::Content;
use super::label::Label;
use super::measure::{condition, growth_index, is_about_something_else, mentions_condition};
use super::scope::Scope;
use super::vocabulary::{AREAS, OTHER_PLACES, Term, VALUES, YEARS};
use super::words::Words;
use super::years::{self, is_year_heading};
use crate::data::import::rule::Rule;
use crate::data::survey::Indicator;

/// What a column holds, and the rule that says so.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Decision {
    pub content: Content,
    pub rule: Rule,
}

type Test = fn(&str, &Words) -> Option<Content>;

/// The first rule that has an answer gives the suggestion. Each comes with the reason to show if the answer is
/// `Ignored`.
const RULES: [(Rule, Test); 13] = [
    (Rule::Heading, names_figures),
    (Rule::Heading, names_scores),
    (Rule::Subgroup, names_figures_of_a_subgroup),
    (Rule::Aside, names_an_aside),
    (Rule::OtherMeasure, names_another_form),
    (Rule::Unknown, keeps_records),
    (Rule::Subgroup, names_a_year_of_values),
    (Rule::Heading, names_indicators),
    (Rule::RowNumber, numbers_the_rows),
    (Rule::Unknown, names_a_breakdown),
    (Rule::Heading, names_a_detail),
    (Rule::OtherCode, names_a_code),
    (Rule::Heading, names_values_or_places),
];

pub fn suggest(heading: &str) -> Decision {
    let words = Words::of(heading);
    let answer = RULES.iter().find_map(|&(rule, test)| Some((rule, test(heading, &words)?)));
    match answer.unwrap_or((Rule::Unknown, Content::Ignored)) {
        (rule, Content::Ignored) => Decision { content: Content::Ignored, rule },
        (_, content) => Decision { content, rule: Rule::Heading },
    }
}

/// Returns how likely a heading is to be the place's, with 0 the likeliest.
pub fn place_rank(words: &Words) -> Option<usize> {
    words.rank(&[&[Term::Place], AREAS, OTHER_PLACES].concat())
}

pub fn is_bare_value(words: &Words) -> bool {
    words.each().next().is_some() && words.are_among(&[&[Term::BareValue, Term::Round]])
}

fn is_of_all(words: &Words) -> bool {
    Scope::of_label(words) == Scope::Everyone
}

fn names_figures(heading: &str, _: &Words) -> Option<Content> {
    Label::of_all(heading).map(Content::of_label)
}

fn names_scores(_: &str, words: &Words) -> Option<Content> {
    let index = growth_index(words).or_else(|| condition(words).filter(|_| words.has(Term::ZScore)))?;
    let is_a_statistic = words.says_aside() || words.has_any(&[Term::Sum, Term::StandardDeviation, Term::Percentile]);
    let content = if index == Indicator::Stunting { Content::HeightForAge } else { Content::WeightForHeight };
    (is_of_all(words) && !is_a_statistic).then_some(content)
}

fn names_figures_of_a_subgroup(_: &str, words: &Words) -> Option<Content> {
    (mentions_condition(words) && !is_of_all(words)).then_some(Content::Ignored)
}

fn names_an_aside(_: &str, words: &Words) -> Option<Content> {
    words.says_aside().then_some(Content::Ignored)
}

/// Such as "Stunted (thousands)" and "Stunted and wasted".
fn names_another_form(_: &str, words: &Words) -> Option<Content> {
    mentions_condition(words).then_some(Content::Ignored)
}

fn keeps_records(_: &str, words: &Words) -> Option<Content> {
    if words.has(Term::Breakdown) && words.has(Term::BreakdownKind) && !words.has(Term::Code) {
        return Some(Content::Breakdown);
    }
    let is_latest_of_something = words.has(Term::Latest) && !is_bare_value(words) && !words.has(Term::Breakdown);
    (words.has(Term::RecordKeeping) || is_latest_of_something).then_some(Content::Ignored)
}

fn names_a_year_of_values(heading: &str, words: &Words) -> Option<Content> {
    let says_value = (words.has_any(VALUES) || words.has(Term::BareValue)) && words.each().count() <= 3;
    let is_dated = is_year_heading(heading) || (says_value && years::year(heading).is_some());
    is_dated.then(|| if is_of_all(words) { Content::Value } else { Content::Ignored })
}

fn names_indicators(_: &str, words: &Words) -> Option<Content> {
    let is_named = words.has(Term::Indicator) && !words.has(Term::NotIndicator);
    (is_named || words.is(Term::MaybeIndicator)).then_some(Content::Series)
}

fn numbers_the_rows(_: &str, words: &Words) -> Option<Content> {
    words.has(Term::RowNumber).then_some(Content::Ignored)
}

fn names_a_breakdown(_: &str, words: &Words) -> Option<Content> {
    words.has(Term::Breakdown).then(|| if words.has(Term::Code) { Content::Ignored } else { Content::Group })
}

fn names_a_detail(_: &str, words: &Words) -> Option<Content> {
    let details = [
        // "Organisation unit" is a place.
        (Content::Unit, words.has(Term::Unit) && !words.has(Term::Location)),
        (Content::Status, words.has(Term::Status)),
        (Content::Year, words.has_any(YEARS) && !words.has(Term::Code)),
        (Content::Survey, words.is(Term::SurveyHeading)),
        (Content::Boundary, words.is(Term::Boundary)),
    ];
    details.into_iter().find(|(_, holds)| *holds).map(|(content, _)| content)
}

/// A table of one place cannot show that a "Time Code" or a "Domain Code" is not the place's.
fn names_a_code(_: &str, words: &Words) -> Option<Content> {
    let is_of_a_place = place_rank(words).is_some() || words.has(Term::PlaceCode) || words.is(Term::Code);
    words.has(Term::Code).then_some(if is_of_a_place { Content::Code } else { Content::Ignored })
}

fn names_values_or_places(_: &str, words: &Words) -> Option<Content> {
    let is_another_measure = words.has(Term::Scaled) || (words.has(Term::Actual) && is_about_something_else(words));
    if is_of_all(words) && !is_another_measure && (words.has_any(VALUES) || is_bare_value(words)) {
        return Some(Content::Value);
    }
    (place_rank(words).is_some() && !words.has(Term::Source)).then_some(Content::Place)
}
