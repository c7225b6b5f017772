//! What a heading in a list of children says of its column.

use super::content::Content;
use super::vocabulary::{GROWTH_INDICES, MONTHS, Term};
use super::words::Words;

const OF_A_DATE: &[Term] = &[Term::Date, Term::VisitDate, Term::Visit, Term::YearPattern];
const OF_AN_AGE: &[Term] = &[Term::Age, Term::AgeInMonths, Term::AgeFiller, Term::Months, Term::Days, Term::YearsOld];
const OF_A_SEX: &[Term] = &[Term::Sex, Term::BothSexes, Term::Boys, Term::Girls, Term::BoysCell, Term::GirlsCell];

/// Each content, with the terms of which its heading needs one, and the others that the heading may have.
const HEADINGS: &[(Content, &[Term], &[Term])] = &[
    (Content::Position, &[Term::Position], &[Term::Height, Term::Lying, Term::Standing]),
    (Content::VisitDate, &[Term::Date, Term::VisitDate], OF_A_DATE),
    (Content::Age, &[Term::Age, Term::AgeInMonths], OF_AN_AGE),
    (Content::Sex, &[Term::Sex, Term::SexCode, Term::BothSexes], OF_A_SEX),
    (Content::Muac, &[Term::Muac], &[]),
    (Content::Height, &[Term::Height], &[]),
    (Content::BodyWeight, &[Term::BodyWeight], &[]),
    (Content::Cluster, &[Term::Cluster], &[Term::NumberFiller]),
    (Content::Stratum, &[Term::Stratum], &[Term::NumberFiller]),
    (Content::Team, &[Term::Team], &[Term::NumberFiller, Term::Name]),
    (Content::Resident, &[Term::Resident], &[]),
];

pub fn content(heading: &str) -> Option<Content> {
    let words = Words::of(heading);
    let is_of_the_sample = words.has(Term::SamplingWeight) && !words.has(Term::EitherWeight);
    if is_of_the_sample || (words.has(Term::OtherPerson) && !words.has(Term::SurveyVariable)) {
        return None;
    }
    if words.has_any(GROWTH_INDICES) || words.has(Term::ZScore) {
        let is_a_statistic = words.says_aside() || words.has(Term::Percentile);
        return (words.has(Term::WeightForAge) && !is_a_statistic).then_some(Content::WeightForAge);
    }
    if words.has(Term::BirthDate) || (words.has(Term::Birth) && words.are_among(&[&[Term::Birth]])) {
        return Some(Content::BirthDate);
    }
    if words.has(Term::NotOfTheVisit) {
        return None;
    }
    let before_a_remark = heading.split(['(', '[']).next().unwrap_or(heading);
    // A form's export puts the question's group before its name, and a survey's puts a label after its variable.
    let after_a_group = before_a_remark.rsplit('/').next().unwrap_or(heading);
    let variable = heading.split([' ', ':']).next().filter(|first| Words::of(first).has(Term::SurveyVariable));
    [before_a_remark, after_a_group].into_iter().chain(variable).find_map(|part| named_by(&Words::of(part)))
}

fn named_by(words: &Words) -> Option<Content> {
    let fits = |(_, needed, allowed): &&(Content, &[Term], &[Term])| {
        words.has_any(needed) && words.are_among(&[needed, allowed, MONTHS, &[Term::BodyFiller, Term::Visit]])
    };
    HEADINGS.iter().find(fits).map(|(content, ..)| *content)
}

/// Returns whether some headings name a child's weight or height, and another of its measurements.
pub fn name_measurements<'a>(headings: impl Iterator<Item = &'a str>) -> bool {
    let found: Vec<_> = headings.filter_map(content).collect();
    let has = |content| found.contains(&content);
    has(Content::BodyWeight) && (has(Content::Height) || has(Content::Muac))
}
