//! Whether a figure is about all children, or only some.

use super::values;
use super::vocabulary::{AREAS, CONDITIONS, GRADES, Term};
use super::words::Words;

/// Some surveys stop at three years, and many start at six months. A narrower range of months is a subgroup.
const NARROWEST_AGES: (u32, u32) = (6, 35);

/// How much of the population a figure stands for. The earlier ones are preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Scope {
    Everyone,
    /// The counts of boys and of girls, added up.
    BothSexes,
    /// Many surveys leave out the youngest. Such a figure is used where there is no other.
    FromSixMonths,
    Boys,
    Girls,
    Subgroup,
}

impl Scope {
    /// Reads a heading or an indicator's name, which is about everyone unless it says otherwise.
    pub fn of_label(words: &Words) -> Self {
        let is_one_age = words.age_range().is_some_and(|(from, to)| from > NARROWEST_AGES.0 || to < NARROWEST_AGES.1);
        let is_one_residence = words.has(Term::Residence) && !words.has(Term::BothResidences);
        match () {
            () if words.has(Term::OtherGroup) || is_one_age || is_one_residence => Self::Subgroup,
            () if words.has(Term::BothSexes) => Self::Everyone,
            () if words.has(Term::Girls) || words.ends_with(Term::GirlsSuffix) => Self::Girls,
            () if words.has(Term::Boys) || words.ends_with(Term::BoysSuffix) => Self::Boys,
            () => Self::Everyone,
        }
    }

    /// Reads a breakdown's cell, which is about a subgroup unless it says otherwise.
    pub fn of_cell(cell: &str) -> Self {
        let words = Words::of(cell);
        let labelled = Self::of_label(&words);
        let says_all =
            words.has_any(&[Term::Total, Term::UnderFive, Term::Everyone, Term::BothSexes, Term::BothResidences]);
        let is_under_five = cell.starts_with('<') && words.numbers().eq([5]) && !words.has(Term::Months);
        // "Severe" and "Stunted" say what is counted, and not among whom.
        let is_only_a_grade = words.each().next().is_some() && words.are_among(&[GRADES, CONDITIONS, &[Term::Plain]]);
        match () {
            () if values::is_error(cell) => Self::Subgroup,
            () if words.is_empty() || words.is(Term::EveryoneCell) || is_under_five => Self::Everyone,
            () if (says_all || is_only_a_grade) && labelled == Self::Everyone => Self::Everyone,
            () if words.has(Term::FromSixMonths) => Self::FromSixMonths,
            () if words.is(Term::BoysCell) => Self::Boys,
            () if words.is(Term::GirlsCell) => Self::Girls,
            () if labelled.is_one_sex() => labelled,
            () => Self::Subgroup,
        }
    }

    pub fn is_one_sex(self) -> bool {
        matches!(self, Self::Boys | Self::Girls)
    }
}

const SUBGROUPS: &[Term] = &[Term::Boys, Term::Girls, Term::Residence, Term::OtherGroup, Term::Months];

/// Returns whether a cell is nothing but a sex, an age, a level of wealth or a kind of area. "Bangalore Rural" is a
/// place.
pub fn is_subgroup_name(cell: &str) -> bool {
    let words = Words::of(cell);
    words.are_among(&[SUBGROUPS, &[Term::GroupFiller, Term::RankedGroup]]) && Scope::of_label(&words) != Scope::Everyone
}

/// Returns whether a cell is one such as "Middle" or "Secondary", which is a subgroup if it stands among subgroups.
pub fn may_be_subgroup_name(cell: &str) -> bool {
    let words = Words::of(cell);
    words.has(Term::RankedGroup) && words.are_among(&[&[Term::RankedGroup, Term::GroupFiller]])
}

/// Returns whether a cell names a kind of subgroup, as "Sex" and "Mother's schooling" do.
pub fn names_a_breakdown(cell: &str) -> bool {
    let words = Words::of(cell);
    words.has_any(&[Term::Breakdown, Term::BreakdownSection]) && words.each().count() <= 6 && !words.has_any(CONDITIONS)
}

/// Returns whether a cell names a kind of place, as "Region" and "Provinsi" do.
pub fn names_areas(cell: &str) -> bool {
    let words = Words::of(cell);
    let kinds = [AREAS, &[Term::Region]].concat();
    words.has_any(&kinds) && words.are_among(&[&kinds, &[Term::RegionFiller]])
}

/// Returns whether a cell labels a row that adds up others, as "Jumlah" and "Grand total" do.
pub fn is_a_sum(cell: &str) -> bool {
    cell.len() > 2 && Words::of(cell).position(Term::Sum).is_some_and(|at| at <= 1)
}
