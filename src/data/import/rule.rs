//! The names of the importer's rules.

use crate::data::named::named_enum;
use crate::message;
use crate::message::Message;

named_enum! {
    /// The rule that decided something about a column or a sheet.
    Rule {
        /// The user said so.
        Told "told",
        /// The heading says so, and the cells agree.
        Heading "heading",
        /// The heading is not in the vocabulary.
        Unknown "unknown",
        /// The heading suggests something that the cells do not bear out, or that another column holds.
        NotConfirmed "not-confirmed",
        /// The column is about a subgroup.
        Subgroup "subgroup",
        /// The column holds a bound, a rank, a gap or a note.
        Aside "aside",
        /// The column holds another measure of the condition.
        OtherMeasure "other-measure",
        /// The column numbers the rows.
        RowNumber "row-number",
        /// The column holds codes of something other than the place.
        OtherCode "other-code",
        /// The workbook hides the column.
        Hidden "hidden",
        /// The cells name indicators.
        IndicatorCells "indicator-cells",
        /// The cells name subgroups.
        SubgroupCells "subgroup-cells",
        /// The cells are years, or name a survey's rounds.
        YearCells "year-cells",
        /// The column dates the values more exactly than another column of years.
        OwnYear "own-year",
        /// Of the columns of places, this one has the smallest areas.
        SmallestArea "smallest-area",
        /// The column names larger areas than the places.
        LargerArea "larger-area",
        /// Each of the column's names goes with one code.
        BesideCode "beside-code",
        /// The cells are names of known places.
        KnownPlaces "known-places",
        /// The column is the first of text.
        LeadingText "leading-text",
        /// The heading is the name of a place.
        PlaceAcross "place-across",
        /// The column holds classes, such as "high", and not values.
        Classes "classes",
        /// Another column holds the same by WHO's growth standards.
        OldReference "old-reference",
        /// Another column holds the same indicator under a plainer heading.
        PlainerTwin "plainer-twin",
        /// The column holds the figure of the area in which the places lie.
        OfLargerArea "of-larger-area",
        /// The user has named another column for the same indicator.
        ToldTwin "told-twin",
        /// The column starts a second table, beside the first.
        NextBlock "next-block",
        /// The column is the moderate part of another column's total.
        PartOfTotal "part-of-total",
        /// The column counts boys or girls, who are added up.
        OneSex "one-sex",
        /// The column is the percentage of a count beside it.
        PercentOfCount "percent-of-count",
        /// The column counts the children in the class that each row names.
        CountOfClass "count-of-class",
        /// The numbers are too small to be all the children of these places.
        TooFewForPopulation "too-few-for-population",
        /// The column is about a person, and is never read.
        Personal "personal",
        /// The column could hold each child's weight or a sampling weight.
        WhichWeight "which-weight",
        /// The sheet has a row for each child.
        ListsChildren "lists-children",
        /// Whole numbers are percentages, since values with decimals stand beside them.
        BesideDecimals "beside-decimals",
        /// Whole numbers are counts, since several are over 100.
        OverHundred "over-hundred",
        /// Whole numbers are percentages, since the classes add up to 100.
        SumToHundred "sum-to-hundred",
        /// Whole numbers are percentages, since most exceed the number of children.
        OverChildren "over-children",
        /// Whole numbers are counts, since they make a usual prevalence.
        UsualPrevalence "usual-prevalence",
        /// Whole numbers could be counts or percentages.
        CountOrPercent "count-or-percent",
        /// Whole numbers are percentages, since nothing suggests counts.
        PlainPercent "plain-percent",
    }
}

impl Rule {
    /// Returns the rule in a sentence.
    pub fn reason(self) -> Message {
        message!(format!("import-rule.{}", self.name()))
    }
}
