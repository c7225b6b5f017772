//! What can become of a cell.

use crate::data::named::named_enum;
use crate::message;
use crate::message::Message;

named_enum! {
    /// What became of a cell: how it was used, or why it was left out. The fates of used cells come first.
    #[derive(Eq, PartialOrd, Ord)]
    Fate {
        /// Used as a prevalence, or as a part of one.
        Prevalence "prevalence",
        /// Used as a count of cases.
        Cases "cases",
        /// Used as the number of children measured, or as a part of that number.
        Measured "measured",
        /// Used as the place's number of children under five.
        Population "population",
        /// Added to another number of its row, as the user said.
        Added "added",
        /// Used as one child's result.
        Child "child",
        /// Used to say what other numbers are about, as a year or a code does.
        Key "key",
        /// Part of the headings.
        Heading "heading",
        /// In a title or a note.
        Note "note",
        /// Left out by the user.
        Told "told",
        /// Hidden in the workbook.
        Hidden "hidden",
        /// In a sheet that gave no values.
        UnreadSheet "unread-sheet",
        /// In a column that is not read.
        UnreadColumn "unread-column",
        /// In a second table, under other headings.
        OtherTable "other-table",
        /// Of another indicator.
        OtherIndicator "other-indicator",
        /// Of a subgroup.
        Subgroup "subgroup",
        /// In a row that adds up other rows.
        Total "total",
        /// A target or a projection.
        Target "target",
        /// In a row that names no place.
        NoPlace "no-place",
        /// Without a year.
        NoYear "no-year",
        /// Of a year that is still to come.
        YearToCome "year-to-come",
        /// Not a possible value.
        Invalid "invalid",
        /// A count, without the number of children that it is out of.
        BareCount "bare-count",
        /// A count, beside its percentage.
        BesidePercent "beside-percent",
        /// Another class, or a number of children, that no value needs.
        NotNeeded "not-needed",
        /// A zero that stands for "not surveyed".
        Zero "zero",
        /// Under a term that meant weight-for-age at the time.
        OldTerm "old-term",
        /// A modelled estimate, where the place has a survey.
        Modelled "modelled",
        /// Less exact than another value for the same place, year and indicator.
        LessExact "less-exact",
        /// The same as another value for the same place, year and indicator.
        Repeat "repeat",
        /// In conflict with another value for the same place, year and indicator.
        Conflict "conflict",
        /// Only the severe or only the moderate part of a condition.
        Part "part",
        /// A z-score that WHO counts as implausible.
        Implausible "implausible",
        /// Of a child aged five or over.
        Older "older",
        /// Of a child who was measured again in the same year.
        EarlierVisit "earlier-visit",
        /// Of a child without a sampling weight.
        Unweighted "unweighted",
        /// Of the only child in a place and year.
        OnlyChild "only-child",
        /// Of a child who was entered again for the same visit.
        EnteredTwice "entered-twice",
        /// Of a child with a blank cluster or stratum.
        NoCluster "no-cluster",
        /// Of a child who did not sleep in the household.
        NotResident "not-resident",
        /// Of a child who lacks something else that its z-score needs.
        Unscored "unscored",
        /// In a row of a register that has no child yet.
        NoChild "no-child",
    }
}

impl Fate {
    /// Returns whether the cell went into a survey's values or a population.
    pub fn is_used(self) -> bool {
        self <= Self::Child
    }

    /// Returns the fate in a few words.
    pub fn reason(self) -> Message {
        message!(format!("import-fate.{}", self.name()))
    }
}
