//! What a column can hold.

use serde::{Deserialize, Serialize};

use super::label::{Basis, Label, Meaning, Unit, Wording};
use super::measure::Measure;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::Message;

/// What the cells of an imported column hold.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Content {
    /// Nothing that is used.
    Ignored,
    /// The name of a place.
    Place,
    /// The code of a place.
    Code,
    /// The name of the larger area that contains the place.
    Parent,
    /// A year or a date.
    Year,
    /// The year of the figure beside it, where that differs from its row's year.
    OwnYear,
    /// The name of an indicator.
    Series,
    /// Values of an indicator that is named elsewhere.
    Value,
    /// Values of this indicator, or whether each child has the condition.
    Figures(Indicator),
    /// The number of children who were measured.
    Measured,
    /// The number of children under five who live in the place.
    UnderFive,
    /// The number of children in another class of a tally, such as children of normal height.
    Class,
    /// The subgroup in a breakdown, such as "Girls".
    Group,
    /// The kind of subgroup, such as "Sex" or "Region".
    Breakdown,
    /// The status of a row's value, such as whether it is modelled.
    Status,
    /// The unit of a row's value.
    Unit,
    /// The name of a survey or round.
    Survey,
    /// A label for the area that a survey covers. A change of label marks a boundary change.
    Boundary,
    /// Each child's height-for-age z-score or class.
    HeightForAge,
    /// Each child's weight-for-height z-score or class.
    WeightForHeight,
    /// Whether each child has oedema.
    Oedema,
    /// Each child's age.
    Age,
    /// Each child's sampling weight.
    Weight,
    /// Each child's weight-for-age z-score.
    WeightForAge,
    /// Each child's sex.
    Sex,
    /// Each child's date of birth.
    BirthDate,
    /// The date on which each child was measured.
    VisitDate,
    /// Each child's own weight.
    BodyWeight,
    /// Each child's length or height.
    Height,
    /// Whether each child was measured lying or standing.
    Position,
    /// Each child's mid-upper arm circumference.
    Muac,
    /// Each child's number, which serves only to find repeats.
    ChildId,
    /// The team or the post that measured each child.
    Team,
    /// The cluster in which each child was sampled.
    Cluster,
    /// The stratum in which each child was sampled.
    Stratum,
    /// Whether each child counts: in DHS's files, whether it slept in the household.
    Resident,
}

impl Content {
    /// Returns the contents that a user can assign to a column.
    pub fn choices() -> impl Iterator<Item = Self> {
        [Self::Ignored, Self::Place, Self::Year].into_iter().chain(Indicator::ALL.map(Self::Figures)).chain([
            Self::Value,
            Self::Series,
            Self::Measured,
            Self::UnderFive,
            Self::Code,
            Self::Parent,
            Self::Group,
            Self::Survey,
            Self::HeightForAge,
            Self::WeightForHeight,
            Self::Oedema,
            Self::Age,
            Self::Weight,
            Self::WeightForAge,
            Self::Sex,
            Self::BirthDate,
            Self::VisitDate,
            Self::BodyWeight,
            Self::Height,
            Self::Position,
            Self::Muac,
            Self::ChildId,
            Self::Team,
            Self::Cluster,
            Self::Stratum,
            Self::Resident,
        ])
    }

    /// Returns the short name that `--column` takes, such as `subgroup` or `haz`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ignored => "ignore",
            Self::Place => "place",
            Self::Code => "code",
            Self::Parent => "parent",
            Self::Year => "year",
            Self::OwnYear => "own_year",
            Self::Series => "indicator",
            Self::Value => "value",
            Self::Figures(indicator) => indicator.name(),
            Self::Measured => "measured",
            Self::UnderFive => "under_five",
            Self::Class => "class",
            Self::Group => "subgroup",
            Self::Breakdown => "breakdown",
            Self::Status => "status",
            Self::Unit => "unit",
            Self::Survey => "survey",
            Self::Boundary => "boundary",
            Self::HeightForAge => "haz",
            Self::WeightForHeight => "whz",
            Self::Oedema => "oedema",
            Self::Age => "age",
            Self::Weight => "weight",
            Self::WeightForAge => "waz",
            Self::Sex => "sex",
            Self::BirthDate => "birth_date",
            Self::VisitDate => "visit_date",
            Self::BodyWeight => "body_weight",
            Self::Height => "height",
            Self::Position => "position",
            Self::Muac => "muac",
            Self::ChildId => "child_id",
            Self::Team => "team",
            Self::Cluster => "cluster",
            Self::Stratum => "stratum",
            Self::Resident => "resident",
        }
    }

    /// Returns the content's label as a translatable message.
    pub fn term(self) -> Message {
        match self {
            Self::Figures(indicator) => indicator.term(),
            _ => message!(format!("role-{}", self.name())),
        }
    }

    pub(crate) fn of_label(label: Label) -> Self {
        match label.meaning {
            Meaning::Condition(measure) => Self::Figures(measure.indicator()),
            Meaning::Denominator(..) if label.wording == Wording::UnderFive => Self::UnderFive,
            Meaning::Denominator(..) => Self::Measured,
            _ => Self::Class,
        }
    }

    /// Returns the label of numbers of which the user has said that they are this.
    pub(crate) fn as_label(self) -> Option<Label> {
        let of = |meaning| Label::new(meaning, Unit::Unstated);
        match self {
            Self::Figures(indicator) => Some(of(Meaning::Condition(Measure::of(indicator)))),
            Self::Measured => Some(of(Meaning::Denominator(Basis::Measured, None))),
            Self::UnderFive => {
                Some(Label { wording: Wording::UnderFive, ..of(Meaning::Denominator(Basis::Population, None)) })
            }
            _ => None,
        }
    }

    /// Returns whether it is the values of a named indicator.
    pub(crate) fn is_figures(self) -> bool {
        matches!(self, Self::Figures(_))
    }

    /// Returns whether it is the values of an indicator, named or not.
    pub(crate) fn is_values(self) -> bool {
        matches!(self, Self::Figures(_) | Self::Value)
    }

    /// Returns whether it is a number of children that cases can be out of.
    pub(crate) fn is_denominator(self) -> bool {
        matches!(self, Self::Measured | Self::UnderFive)
    }

    /// Returns whether it is the numbers of a table of places.
    pub(crate) fn is_numbers(self) -> bool {
        self.is_values() || self.is_denominator() || self == Self::Class
    }

    pub(crate) fn is_scores(self) -> bool {
        matches!(self, Self::HeightForAge | Self::WeightForHeight | Self::WeightForAge)
    }

    /// Returns whether it is a measurement of each child's body.
    pub(crate) fn is_measurements(self) -> bool {
        matches!(self, Self::BodyWeight | Self::Height | Self::Muac)
    }
}
