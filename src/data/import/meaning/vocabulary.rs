//! The terms of `vocabulary.toml`, and the families that they form.

/// One way to write a term.
pub struct Phrase {
    pub text: &'static str,
    pub term: Term,
    /// Whether it is an abbreviation that would be an ordinary word in lower case.
    pub in_capitals: bool,
}

// `Term`, and `PHRASES` in the order of their texts.
include!(concat!(env!("OUT_DIR"), "/vocabulary.rs"));

/// Kinds of area, from the smallest to the largest.
pub const AREAS: &[Term] = &[
    Term::Village,
    Term::HealthCentre,
    Term::Subdistrict,
    Term::Municipality,
    Term::District,
    Term::Province,
    Term::Country,
];
/// Words for a place of any size.
pub const OTHER_PLACES: &[Term] = &[Term::Location, Term::Region, Term::Post, Term::Name];
/// Headings of years, the likeliest first.
pub const YEARS: &[Term] = &[Term::Year, Term::Period, Term::Date, Term::EndYear, Term::StartYear];
/// Headings of values, the likeliest first.
pub const VALUES: &[Term] = &[
    Term::ExactValue,
    Term::Value,
    Term::Estimate,
    Term::Actual,
    Term::Prevalence,
    Term::Percent,
    Term::Share,
    Term::Figure,
];
pub const CONDITIONS: &[Term] = &[Term::Stunting, Term::Wasting, Term::Overweight, Term::LowBirthWeight];
pub const GRADES: &[Term] = &[Term::Severe, Term::Moderate, Term::SevereCutOff];
pub const GROWTH_INDICES: &[Term] = &[Term::HeightForAge, Term::WeightForHeight, Term::WeightForAge];
pub const MONTHS: &[Term] = &[
    Term::January,
    Term::February,
    Term::March,
    Term::April,
    Term::May,
    Term::June,
    Term::July,
    Term::August,
    Term::September,
    Term::October,
    Term::November,
    Term::December,
];
