//! Numbers as a reader of each language writes them.

use super::catalogue::Language;
use crate::table::round_significant;

impl Language {
    /// Returns the decimal mark, and then the mark between thousands.
    pub fn separators(self) -> [char; 2] {
        match self {
            Self::English => ['.', ','],
            Self::Indonesian => [',', '.'],
        }
    }

    /// Writes a number with this many decimals.
    pub fn fixed(self, number: f64, decimals: usize) -> String {
        let digits = format!("{number:.decimals$}");
        // What rounds to zero has no sign.
        self.punctuate(if digits.bytes().all(|byte| b"-0.".contains(&byte)) {
            digits.trim_start_matches('-')
        } else {
            &digits
        })
    }

    /// Writes a number to some significant digits. No digit before the decimal mark is rounded away.
    pub fn significant(self, number: f64, digits: usize) -> String {
        let whole_digits = (number.abs().log10().floor() + 1.0).max(0.0) as usize;
        match round_significant(number, digits.max(whole_digits).min(17)) {
            far if far != 0.0 && !(1e-6..1e15).contains(&far.abs()) => {
                self.punctuate(&format!("{far:.*e}", digits.min(3) - 1))
            }
            rounded => self.punctuate(&rounded.to_string()),
        }
    }

    /// Writes a number for a sentence. A year keeps its decimals.
    pub fn general(self, number: f64) -> String {
        self.significant(number, if number.abs() >= 100.0 { 6 } else { 4 })
    }

    /// Four digits stay ungrouped, since they are often a year.
    fn punctuate(self, digits: &str) -> String {
        let [decimal, thousands] = self.separators();
        let unsigned = digits.trim_start_matches('-');
        let whole = unsigned.find(['.', 'e']).unwrap_or(unsigned.len());
        let mut text = String::from(if unsigned.len() < digits.len() { "-" } else { "" });
        for (place, digit) in unsigned.chars().enumerate() {
            if whole > 4 && place > 0 && place < whole && (whole - place).is_multiple_of(3) {
                text.push(thousands);
            }
            text.push(if digit == '.' { decimal } else { digit });
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::Language::*;

    #[test]
    fn writes_numbers() {
        assert_eq!(
            [2045.0, 0.021_934, 1_310_720.0, -1.5e-9].map(|number| English.general(number)),
            ["2045", "0.02193", "1,310,720", "-1.50e-9"]
        );
        assert_eq!([English.fixed(-0.01, 1), English.fixed(18.65, 0)], ["0.0", "19"]);
    }

    #[test]
    fn reads_typed_numbers() {
        assert_eq!(
            ["0,25", "0.25", "0,250", "25 %", "100,000", "1,310,720"].map(|typed| English.read_number(typed).unwrap()),
            [0.25, 0.25, 0.25, 25.0, 1e5, 1_310_720.0]
        );
        assert_eq!(["", "NaN", "inf", "1,2,3"].map(|typed| English.read_number(typed)), [None; 4]);
    }
}
