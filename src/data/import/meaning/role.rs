//! The roles of columns, as `Choices` and `ColumnReport` give them.

use serde::{Deserialize, Serialize};

use super::content::Content;
use super::heading_rules;
use crate::data::survey::Indicator;

/// What the cells of an imported column hold. [`Content`] has more kinds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Role {
    /// Nothing that is used.
    Ignored,
    /// The name of a place.
    Place,
    /// The code of a place.
    Code,
    /// A year or a date.
    Year,
    /// The name of an indicator.
    Series,
    /// Values of an indicator that is named elsewhere.
    Value,
    /// Values of this indicator, or whether each child has the condition.
    Figures(Indicator),
    /// The subgroup in a breakdown, such as by sex.
    Group,
    /// The status of a row's value, such as whether it is modelled.
    Status,
    /// The unit of a row's value.
    Unit,
    /// The name of a survey or round.
    Survey,
    /// A label for the area that a survey covers. A change of label marks a boundary change.
    Boundary,
    /// The number of children who were measured.
    Measured,
    /// The number of children in another class of a tally, such as children of normal height.
    Class,
    /// The name of the larger area that contains the place.
    Parent,
    /// Each child's height-for-age z-score or class.
    HeightForAge,
    /// Each child's weight-for-height z-score or class.
    WeightForHeight,
    /// Each child's sampling weight.
    Weight,
}

impl Role {
    /// Returns the roles that a user can assign to a column.
    pub fn choices() -> impl Iterator<Item = Self> {
        let figures = Indicator::ALL.map(Self::Figures);
        [Self::Ignored, Self::Place, Self::Code, Self::Year].into_iter().chain(figures).chain([
            Self::Measured,
            Self::Series,
            Self::Value,
            Self::Group,
            Self::HeightForAge,
            Self::WeightForHeight,
            Self::Weight,
        ])
    }

    /// Returns the role's short name, such as `subgroup` or `haz`.
    pub fn name(self) -> &'static str {
        Content::from(self).name()
    }

    /// Returns the role that a column's heading suggests, without looking at the cells.
    pub fn of_heading(heading: &str) -> Self {
        Self::nearest(heading_rules::suggest(heading).content)
    }

    pub(crate) fn nearest(content: Content) -> Self {
        let others = [Self::Status, Self::Unit, Self::Survey, Self::Boundary, Self::Class, Self::Parent];
        match content {
            Content::UnderFive => Self::Measured,
            Content::VisitDate => Self::Year,
            _ => Self::choices().chain(others).find(|role| Content::from(*role) == content).unwrap_or(Self::Ignored),
        }
    }
}

impl From<Role> for Content {
    fn from(role: Role) -> Self {
        match role {
            Role::Ignored => Self::Ignored,
            Role::Place => Self::Place,
            Role::Code => Self::Code,
            Role::Year => Self::Year,
            Role::Series => Self::Series,
            Role::Value => Self::Value,
            Role::Figures(indicator) => Self::Figures(indicator),
            Role::Group => Self::Group,
            Role::Status => Self::Status,
            Role::Unit => Self::Unit,
            Role::Survey => Self::Survey,
            Role::Boundary => Self::Boundary,
            Role::Measured => Self::Measured,
            Role::Class => Self::Class,
            Role::Parent => Self::Parent,
            Role::HeightForAge => Self::HeightForAge,
            Role::WeightForHeight => Self::WeightForHeight,
            Role::Weight => Self::Weight,
        }
    }
}
