//! The ways in which a column about children can be written.

use super::content::Content;
use crate::data::named::named_enum;
use crate::message;
use crate::message::Message;

named_enum! {
    /// The unit, the order of dates or the meaning of the codes in a column about children.
    Coding {
        /// As in 31/12/2024.
        DayFirst "day-first",
        /// As in 12/31/2024.
        MonthFirst "month-first",
        /// Typed with the day first, into a spreadsheet that took it for the month wherever it could.
        Swapped "swapped",
        Kilograms "kg",
        /// Tenths of a kilogram, as in DHS's files.
        Hectograms "hg",
        Grams "g",
        Pounds "lb",
        Centimetres "cm",
        Millimetres "mm",
        Metres "m",
        Inches "in",
        Days "days",
        /// Weeks. If all are whole, they are completed weeks, and three days are added.
        Weeks "weeks",
        /// Months. If all are whole, they are completed months, and half a month is added.
        Months "months",
        /// Months, to which nothing is added.
        ExactMonths "exact-months",
        Years "years",
        OneIsBoy "1-boy",
        OneIsGirl "1-girl",
        OneIsLying "1-lying",
        OneIsStanding "1-standing",
        OneIsYes "1-yes",
        OneIsNo "1-no",
    }
}

impl Coding {
    /// Returns the codings that a column of this content can have.
    pub fn choices(content: Content) -> &'static [Self] {
        match content {
            Content::BirthDate | Content::VisitDate => &[Self::DayFirst, Self::MonthFirst, Self::Swapped],
            Content::BodyWeight => &[Self::Kilograms, Self::Hectograms, Self::Grams, Self::Pounds],
            Content::Height => &[Self::Centimetres, Self::Millimetres, Self::Metres, Self::Inches],
            Content::Muac => &[Self::Centimetres, Self::Millimetres],
            Content::Age => &[Self::Days, Self::Weeks, Self::Months, Self::ExactMonths, Self::Years],
            Content::Sex => &[Self::OneIsBoy, Self::OneIsGirl],
            Content::Position => &[Self::OneIsLying, Self::OneIsStanding],
            Content::Oedema => &[Self::OneIsYes, Self::OneIsNo],
            _ => &[],
        }
    }

    /// Returns the coding's label as a translatable message.
    pub fn term(self) -> Message {
        message!(format!("coding-{}", self.name()))
    }
}
