//! Columns of codes: a child's sex, the position in which it was measured, and oedema.

use std::collections::{HashMap, HashSet};

use super::codings::{Codings, Guess};
use crate::data::growth::{Position, Sex};
use crate::data::import::layout::child_columns::ticked_sex;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::coding::Coding::*;
use crate::data::import::meaning::values::{self, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::sheet::Row;
use crate::message::ids;

/// A column with more different texts than this holds no codes, and the rest count as blank.
const MOST_CODES: usize = 200;
/// In a longer list, a code that most of the children have does not mean oedema.
const FEWEST_TO_DOUBT_OEDEMA: usize = 10;

/// What each different text of a column means.
pub struct CodeColumn<'a, T> {
    column: usize,
    meanings: HashMap<&'a str, T>,
}

impl<'a, T: Copy> CodeColumn<'a, T> {
    fn new(column: usize, texts: HashSet<&'a str>, meaning: impl Fn(&str) -> Option<T>) -> Self {
        Self { column, meanings: texts.into_iter().filter_map(|text| Some((text, meaning(text)?))).collect() }
    }

    pub fn read(&self, row: Row) -> Option<T> {
        self.meanings.get(row.cell(self.column)).copied()
    }
}

fn texts_in<'a>(layout: &Layout<'a>, column: usize) -> HashSet<&'a str> {
    let mut texts = HashSet::new();
    for cell in layout.body().map(|row| row.cell(column)) {
        if texts.len() < MOST_CODES {
            texts.insert(cell);
        }
    }
    texts
}

fn has_code(texts: &HashSet<&str>, code: f64) -> bool {
    texts.iter().any(|text| values::number(text) == Some(code))
}

/// Returns whether a code is 1, or else is the other of its pair: 2, or 0 where there is no 2.
fn is_one(texts: &HashSet<&str>, text: &str) -> Option<bool> {
    let (code, other) = (values::number(text)?, if has_code(texts, 2.0) { 2.0 } else { 0.0 });
    (code == 1.0 || code == other).then_some(code == 1.0)
}

/// Returns what a heading such as "Sex (1=F, 2=M)" says that the code 1 stands for.
fn key_to_one<'a>(layout: &'a Layout, column: usize) -> Option<&'a str> {
    let is_plain = |letter: char| !letter.is_alphanumeric();
    let pieces =
        layout.heading(column).own.split([',', ';', '/', '(', ')', '[', ']']).map(|piece| piece.trim_matches(is_plain));
    let mut words = pieces.filter_map(|piece| piece.strip_prefix('1').or(piece.strip_suffix('1')));
    let is_a_variable = layout.heading(column).words.has(Term::SurveyVariable);
    words
        .find(|word| !is_a_variable && word.contains(['=', ':']) && !word.contains(char::is_numeric))
        .map(|word| word.trim_matches(is_plain))
}

/// M is "mujer" beside H, P is "pria" beside W, and G is "garçon" beside F.
fn names_a_boy(text: &str, has_letter: impl Fn(&str) -> bool) -> Option<bool> {
    match text.trim_end_matches('.').to_ascii_lowercase().as_str() {
        "m" => Some(!has_letter("h") || has_letter("f")),
        "p" => Some(has_letter("w") && !has_letter("l")),
        "g" => Some(has_letter("f") && !has_letter("b")),
        "l" | "h" | "b" => Some(true),
        "f" | "w" => Some(false),
        _ => {
            let [is_a_boy, is_a_girl] = [Term::Boy, Term::Girl].map(|sex| Words::of(text).has(sex));
            (is_a_boy != is_a_girl).then_some(is_a_boy)
        }
    }
}

fn sex(is_a_boy: bool) -> Sex {
    if is_a_boy { Sex::Boy } else { Sex::Girl }
}

pub fn sexes<'a>(layout: &Layout<'a>, column: usize, codings: &mut Codings) -> CodeColumn<'a, Sex> {
    let (texts, heading) = (texts_in(layout, column), &layout.heading(column).words);
    if let Some(is_the_boys) = ticked_sex(layout, column) {
        let is_ticked = |text: &str| is_yes_or_no(text).or((!["", "-"].contains(&text)).then_some(true));
        return CodeColumn::new(column, texts, |text| is_ticked(text).map(|is_ticked| sex(is_ticked == is_the_boys)));
    }
    let is_one_a_boy = [0.0, 1.0, 2.0].into_iter().all(|code| !has_code(&texts, code)) || {
        let key = key_to_one(layout, column)
            .and_then(|word| names_a_boy(word, |letter| heading.each().any(|own| own == letter)));
        let has_another_key = heading.has_number(1) && heading.numbers().count() > 1;
        let guess = match key {
            Some(is_a_boy) => Guess::Sure(if is_a_boy { OneIsBoy } else { OneIsGirl }),
            None if has_another_key || (has_code(&texts, 0.0) && !has_code(&texts, 2.0)) => {
                Guess::Either(ids::MEASURE_ASK_SEX, &[OneIsBoy, OneIsGirl])
            }
            None => Guess::Sure(OneIsBoy),
        };
        codings.settle(layout, column, guess) == OneIsBoy
    };
    let has_letter = |letter: &str| texts.iter().any(|text| text.eq_ignore_ascii_case(letter));
    let is_a_boy = |text: &str| {
        names_a_boy(text, has_letter).or_else(|| is_one(&texts, text).map(|is_one| is_one == is_one_a_boy))
    };
    CodeColumn::new(column, texts.clone(), |text| is_a_boy(text).map(sex))
}

fn names_lying(words: &Words) -> Option<bool> {
    let [is_lying, is_standing] = [Term::Lying, Term::Standing].map(|position| words.has(position));
    (is_lying != is_standing).then_some(is_lying)
}

pub fn positions<'a>(layout: &Layout<'a>, column: usize, codings: &mut Codings) -> CodeColumn<'a, Position> {
    let (texts, heading) = (texts_in(layout, column), &layout.heading(column).words);
    let is_a_variable = heading.has(Term::SurveyVariable);
    // Under "Measured lying?", yes is lying.
    let asked = names_lying(heading).filter(|_| !heading.has(Term::Height) && !has_code(&texts, 2.0));
    let is_one_lying = [1.0, 2.0].into_iter().all(|code| !has_code(&texts, code)) || {
        let key = key_to_one(layout, column).and_then(|word| names_lying(&Words::of(word)));
        let guess = match key.or(asked).or(is_a_variable.then_some(true)) {
            Some(is_lying) => Guess::Sure(if is_lying { OneIsLying } else { OneIsStanding }),
            None => Guess::Either(ids::MEASURE_ASK_POSITION, &[OneIsLying, OneIsStanding]),
        };
        codings.settle(layout, column, guess) == OneIsLying
    };
    let is_lying = |text: &str| match values::number(text) {
        // DHS's 0 is "not measured".
        Some(0.0) if is_a_variable => None,
        Some(_) => is_one(&texts, text).map(|is_one| is_one == is_one_lying),
        None => asked
            .zip(is_yes_or_no(text))
            .map(|(is_lying, is_yes)| is_lying == is_yes)
            .or_else(|| names_lying(&Words::of(text))),
    };
    let position = |text: &str| is_lying(text).map(|is| if is { Position::Lying } else { Position::Standing });
    CodeColumn::new(column, texts.clone(), position)
}

pub fn oedema<'a>(layout: &Layout<'a>, column: usize, codings: &mut Codings) -> CodeColumn<'a, bool> {
    let texts = texts_in(layout, column);
    let is_one_yes = !has_code(&texts, 1.0) || {
        let ones = layout.numbers(column).filter(|code| *code == 1.0).count();
        let is_usual = ones >= FEWEST_TO_DOUBT_OEDEMA && 2 * ones > layout.sample_rows().count();
        let guess = match key_to_one(layout, column).and_then(is_yes_or_no) {
            Some(false) => Guess::Sure(OneIsNo),
            None if is_usual => Guess::Either(ids::MEASURE_ASK_OEDEMA, &[OneIsYes, OneIsNo]),
            _ => Guess::Sure(OneIsYes),
        };
        codings.settle(layout, column, guess) == OneIsYes
    };
    // Beside 0 for none, 1 to 3 are its grades, as +, ++ and +++ are.
    let is_graded = is_one_yes && layout.mostly(column, |cell| values::number(cell) == Some(0.0));
    // A cross is a tick among blanks, but means "no" beside other marks.
    let is_a_cross = |text: &str| {
        ["x", "X", "v", "V"].contains(&text) && (texts.contains("") || texts.contains("-")) && texts.len() <= 2
    };
    let has_it = |text: &str| {
        let words = Words::of(text);
        match values::number(text) {
            Some(code) if is_graded => Some((1.0..=3.0).contains(&code)),
            Some(_) => is_one(&texts, text).map(|is_one| is_one == is_one_yes),
            None if words.has_any(&[Term::No, Term::Not]) => Some(false),
            None => Some(
                words.has_any(&[Term::Yes, Term::Oedema, Term::Present])
                    || text.starts_with(['+', '✓', '✔', '√'])
                    || is_a_cross(text),
            ),
        }
    };
    CodeColumn::new(column, texts.clone(), has_it)
}
