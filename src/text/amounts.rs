//! Large amounts in a reader's own number words, such as "486 million" and "8 triliun".

use super::catalogue::Language;
use crate::message;
use crate::table::round_significant;

/// Each has an entry `amount-POWER` in the catalogue.
pub(crate) const POWERS: [i32; 4] = [12, 9, 6, 3];
/// Smaller amounts are written in full.
const LEAST_IN_WORDS: f64 = 1e6;

impl Language {
    /// Writes an amount to some significant digits.
    pub fn amount(self, number: f64, digits: usize) -> String {
        let rounded = round_significant(number, digits);
        let is_in_words = |power: &i32| rounded.abs() >= 10_f64.powi(*power).max(LEAST_IN_WORDS);
        match POWERS.into_iter().find(is_in_words) {
            Some(power) => {
                let number = self.grouped(rounded / 10_f64.powi(power), digits);
                self.say(&message!(format!("amount-{power}"), number = number))
            }
            None => self.grouped(rounded, digits),
        }
    }

    /// An amount is never a year, so four digits are grouped too.
    fn grouped(self, number: f64, digits: usize) -> String {
        let mut text = self.significant(number, digits);
        if (1e3..1e4).contains(&round_significant(number, digits.max(4)).abs()) {
            text.insert(1 + usize::from(number < 0.0), self.separators()[1]);
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::Language::{self, *};

    #[test]
    fn writes_amounts_in_each_languages_words() {
        let written = |language: Language| {
            [218.3, 1981.0, 83_116.0, 999_700.0, 486_245_400.0, 8.023e12].map(|amount| language.amount(amount, 3))
        };
        assert_eq!(written(English), ["218", "1,980", "83,100", "1 million", "486 million", "8.02 trillion"]);
        assert_eq!(written(Indonesian), ["218", "1.980", "83.100", "1 juta", "486 juta", "8,02 triliun"]);
        assert_eq!(Indonesian.amount(1.638e9, 2), "1,6 miliar");
    }

    #[test]
    fn reads_typed_amounts() {
        let typed = ["1,5 miliar", "100 Juta", "5.000", "250rb", "2 M", "1.500.000", "3.56", "25 million", "-1.200"];
        let amounts = [1.5e9, 1e8, 5e3, 25e4, 2e9, 1.5e6, 3.56, 25e6, -1200.0];
        assert_eq!(typed.map(|typed| Indonesian.read_amount(typed).unwrap()), amounts);
        assert_eq!(
            ["2m", "5,000", "0,125", "1e6"].map(|typed| English.read_amount(typed).unwrap()),
            [2e6, 5e3, 0.125, 1e6]
        );
        assert_eq!(["", "juta", "5 apples", "inf", "1e308 billion"].map(|typed| English.read_amount(typed)), [None; 5]);
    }

    #[test]
    fn reads_what_it_writes() {
        for language in Language::ALL {
            for amount in [0.5, 3.56, 134.88, 1_234.5, 16_500.0, 2_224_000.0, 1.234e9, 1.234e15] {
                assert_eq!(language.read_amount(&language.amount(amount, 9)), Some(amount));
            }
        }
    }
}
