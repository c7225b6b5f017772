//! The words of a label, and the terms that they spell.

use std::ops::Range;

use super::vocabulary::{CONDITIONS, PHRASES, Term};
use crate::data::names::without_accents;

const LONGEST_LABEL: usize = 400;

pub struct Words {
    /// In lower case, without accents.
    all: Vec<String>,
    /// Each term, with the positions of its words.
    found: Vec<(Term, Range<usize>)>,
}

/// Splits at punctuation, in camel case, and between letters and digits.
fn split(text: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for letter in without_accents(text).chars() {
        if (previous.is_lowercase() && letter.is_uppercase()) || previous.is_ascii_digit() != letter.is_ascii_digit() {
            spaced.push(' ');
        }
        match letter {
            '%' => spaced.push_str(" percent "),
            _ if letter.is_alphanumeric() => spaced.push(letter),
            _ => spaced.push(' '),
        }
        previous = letter;
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Returns whether two texts differ only in case and spacing.
pub fn same_text(first: &str, second: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|letter| !letter.is_whitespace()).flat_map(char::to_lowercase)
    }
    letters(first).eq(letters(second))
}

/// Takes off a statistical office's footnote mark, as in "Lima 1/" and "2022 P/".
pub fn without_footnote(text: &str) -> &str {
    text.rsplit_once(' ').filter(|(_, mark)| mark.len() <= 3 && mark.ends_with('/')).map_or(text, |(rest, _)| rest)
}

fn is_number(word: &str) -> bool {
    word.starts_with(|letter: char| letter.is_ascii_digit())
}

impl Words {
    pub fn of(text: &str) -> Self {
        let written = split(without_footnote(&text[..text.floor_char_boundary(LONGEST_LABEL)]));
        let all: Vec<_> = written.iter().map(|word| word.to_lowercase()).collect();
        let mut found = Vec::new();
        for (start, word) in all.iter().enumerate() {
            let may_be_abbreviated = !written[start].contains(char::is_lowercase) || !text.contains(' ');
            let first = PHRASES.partition_point(|phrase| phrase.text < word.as_str());
            for phrase in PHRASES[first..].iter().take_while(|phrase| phrase.text.split(' ').next() == Some(word)) {
                let span = start..start + phrase.text.split(' ').count();
                let is_spelled = all.get(span.clone()).is_some_and(|words| phrase.text.split(' ').eq(words));
                if is_spelled && (may_be_abbreviated || !phrase.in_capitals) {
                    found.push((phrase.term, span));
                }
            }
        }
        Self { all, found }
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn has(&self, term: Term) -> bool {
        self.position(term).is_some()
    }

    pub fn has_any(&self, terms: &[Term]) -> bool {
        self.rank(terms).is_some()
    }

    /// Returns the index in `terms` of the first that is present.
    pub fn rank(&self, terms: &[Term]) -> Option<usize> {
        terms.iter().position(|term| self.has(*term))
    }

    /// Returns the number of words before a term.
    pub fn position(&self, term: Term) -> Option<usize> {
        self.found.iter().find(|(own, _)| *own == term).map(|(_, span)| span.start)
    }

    /// Returns whether the label is this term and nothing else.
    pub fn is(&self, term: Term) -> bool {
        self.found.contains(&(term, 0..self.all.len()))
    }

    /// Returns the words that are not numbers.
    pub fn each(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.all.iter().map(String::as_str).filter(|word| !is_number(word))
    }

    pub fn numbers(&self) -> impl Iterator<Item = u32> {
        self.all.iter().filter_map(|word| word.parse().ok())
    }

    pub fn number_after(&self, term: Term) -> Option<u32> {
        self.all.get(self.position(term)? + 1)?.parse().ok()
    }

    pub fn has_number(&self, number: u32) -> bool {
        self.numbers().any(|own| own == number)
    }

    /// Returns the words and numbers that are part of none of these terms.
    fn outside<'a>(&'a self, terms: &'a [&[Term]]) -> impl Iterator<Item = &'a str> {
        let is_covered = move |at: usize| {
            self.found.iter().any(|(term, span)| span.contains(&at) && terms.iter().any(|terms| terms.contains(term)))
        };
        (0..self.all.len()).filter(move |at| !is_covered(*at)).map(|at| self.all[at].as_str())
    }

    /// Returns the words that are neither numbers nor part of these terms.
    pub fn besides<'a>(&'a self, terms: &'a [&[Term]]) -> impl Iterator<Item = &'a str> {
        self.outside(terms).filter(|word| !is_number(word))
    }

    /// Returns whether the label has nothing but numbers and these terms.
    pub fn are_among(&self, terms: &[&[Term]]) -> bool {
        self.besides(terms).next().is_none()
    }

    /// Returns the longer words that are part of no term at all.
    pub fn unknown(&self) -> impl Iterator<Item = &str> {
        let is_known = |at: &usize| self.found.iter().any(|(_, span)| span.contains(at));
        let words = (0..self.all.len()).filter(move |at| !is_known(at)).map(|at| self.all[at].as_str());
        words.filter(|word| word.len() > 3 && !is_number(word))
    }

    /// Returns whether the label says that its figures are a target or a projection, and no more. "Below target" does not.
    pub fn says_target(&self) -> bool {
        let others = [
            Term::Target,
            Term::TargetFiller,
            Term::National,
            Term::Year,
            Term::Prevalence,
            Term::Percent,
            Term::Persons,
        ];
        self.has(Term::Target) && self.are_among(&[&others, CONDITIONS])
    }

    /// Returns the label's text without a term.
    pub fn without(&self, term: Term) -> String {
        self.outside(&[&[term]]).collect::<Vec<_>>().join(" ")
    }

    /// Returns whether a term is the last word, before any numbers.
    pub fn ends_with(&self, term: Term) -> bool {
        let end = self.all.iter().rposition(|word| !is_number(word)).map(|last| last + 1);
        self.found.iter().any(|(own, span)| *own == term && Some(span.end) == end)
    }

    /// Returns the two numbers in "12–23 months".
    pub fn age_range(&self) -> Option<(u32, u32)> {
        let before = &self.all[..self.position(Term::Months)?];
        let mut numbers = before.iter().rev().take(3).filter_map(|word| word.parse().ok());
        let (oldest, youngest) = (numbers.next()?, numbers.next().unwrap_or(0));
        Some((if youngest < oldest { youngest } else { 0 }, oldest)).filter(|_| oldest < 240)
    }

    pub fn says_percent(&self) -> bool {
        self.has_any(&[Term::Percent, Term::PercentCode])
    }

    /// A share may be written as a fraction too.
    pub fn says_share(&self) -> bool {
        self.has_any(&[Term::Prevalence, Term::Share, Term::ShareOf])
    }

    pub fn says_count(&self) -> bool {
        self.has(Term::Count) || [self.all.first(), self.all.last()].into_iter().flatten().any(|word| word == "n")
    }

    /// Returns whether the label names a survey, whose children are a sample of all.
    pub fn says_survey(&self) -> bool {
        self.has_any(&[Term::Survey, Term::SurveyName])
    }

    /// Returns whether the label is about an estimate, such as its bound or its rank, and is not the estimate itself.
    pub fn says_aside(&self) -> bool {
        self.has_any(&[Term::Aside, Term::Derived]) || (self.has(Term::Low) && !self.has(Term::LowBirthWeight))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_phrase_of_the_vocabulary_can_be_found() {
        let lost: Vec<_> = PHRASES.iter().filter(|phrase| !Words::of(phrase.text).is(phrase.term)).collect();
        assert_eq!(lost.iter().map(|phrase| phrase.text).collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn an_abbreviation_is_not_found_in_a_sentence() {
        let is_wasting = |text| Words::of(text).has(Term::Wasting);
        assert_eq!(["MAS (%)", "mas_pct", "los más pobres"].map(is_wasting), [true, true, false]);
    }
}
