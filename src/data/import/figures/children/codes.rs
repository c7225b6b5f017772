//! Columns of codes: a child's sex, the position in which it was measured, and oedema.

use std::collections::{HashMap, HashSet};

use super::codings::{Codings, Guess};
use crate::data::growth::{Position, Sex};
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::coding::Coding::*;
use crate::data::import::meaning::values;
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

pub fn sexes<'a>(layout: &Layout<'a>, column: usize, codings: &mut Codings) -> CodeColumn<'a, Sex> {
    let (texts, heading) = (texts_in(layout, column), &layout.heading(column).words);
    let is_one_a_boy = [0.0, 1.0, 2.0].into_iter().all(|code| !has_code(&texts, code)) || {
        let names_girls_first = heading.position(Term::Girls).is_some_and(|at| heading.position(Term::Boys) > Some(at));
        let is_unclear = names_girls_first || (has_code(&texts, 0.0) && !has_code(&texts, 2.0));
        let guess = if is_unclear {
            Guess::Either(ids::MEASURE_ASK_SEX, &[OneIsBoy, OneIsGirl])
        } else {
            Guess::Sure(OneIsBoy)
        };
        codings.settle(layout, column, guess) == OneIsBoy
    };
    let has_letter = |letter: &str| texts.iter().any(|text| text.eq_ignore_ascii_case(letter));
    // M is "mujer" beside H, P is "pria" beside W, and G is "garçon" beside F.
    let is_a_boy = |text: &str| match text.trim_end_matches('.').to_ascii_lowercase().as_str() {
        "m" => Some(!has_letter("h") || has_letter("f")),
        "p" => Some(has_letter("w") && !has_letter("l")),
        "g" => Some(has_letter("f") && !has_letter("b")),
        "l" | "h" | "b" => Some(true),
        "f" | "w" => Some(false),
        _ => match [Term::Boy, Term::Girl].map(|sex| Words::of(text).has(sex)) {
            [is_a_boy, is_a_girl] if is_a_boy != is_a_girl => Some(is_a_boy),
            _ => is_one(&texts, text).map(|is_one| is_one == is_one_a_boy),
        },
    };
    CodeColumn::new(column, texts.clone(), |text| is_a_boy(text).map(|is| if is { Sex::Boy } else { Sex::Girl }))
}

pub fn positions<'a>(layout: &Layout<'a>, column: usize, codings: &mut Codings) -> CodeColumn<'a, Position> {
    let texts = texts_in(layout, column);
    let is_one_lying = [1.0, 2.0].into_iter().all(|code| !has_code(&texts, code)) || {
        let is_known = layout.heading(column).words.has(Term::SurveyVariable);
        let unclear = Guess::Either(ids::MEASURE_ASK_POSITION, &[OneIsLying, OneIsStanding]);
        codings.settle(layout, column, if is_known { Guess::Sure(OneIsLying) } else { unclear }) == OneIsLying
    };
    let is_lying = |text: &str| {
        let words = Words::of(text);
        let in_words = words.rank(&[Term::Lying, Term::Standing]).map(|rank| rank == 0);
        // DHS's 0 is "not measured".
        let is_missing = values::number(text) == Some(0.0) && layout.heading(column).words.has(Term::SurveyVariable);
        in_words.or_else(|| is_one(&texts, text).filter(|_| !is_missing).map(|is_one| is_one == is_one_lying))
    };
    let position = |text: &str| is_lying(text).map(|is| if is { Position::Lying } else { Position::Standing });
    CodeColumn::new(column, texts.clone(), position)
}

pub fn oedema<'a>(layout: &Layout<'a>, column: usize, codings: &mut Codings) -> CodeColumn<'a, bool> {
    let texts = texts_in(layout, column);
    let is_one_yes = !has_code(&texts, 1.0) || {
        let ones = layout.numbers(column).filter(|code| *code == 1.0).count();
        let is_usual = ones >= FEWEST_TO_DOUBT_OEDEMA && 2 * ones > layout.sample_rows().count();
        let unclear = Guess::Either(ids::MEASURE_ASK_OEDEMA, &[OneIsYes, OneIsNo]);
        codings.settle(layout, column, if is_usual { unclear } else { Guess::Sure(OneIsYes) }) == OneIsYes
    };
    // Beside 0 for none, 1 to 3 are its grades, as +, ++ and +++ are.
    let is_graded = is_one_yes && layout.mostly(column, |cell| values::number(cell) == Some(0.0));
    let has_it = |text: &str| {
        let words = Words::of(text);
        match values::number(text) {
            Some(code) if is_graded => Some((1.0..=3.0).contains(&code)),
            Some(_) => is_one(&texts, text).map(|is_one| is_one == is_one_yes),
            None if words.has_any(&[Term::No, Term::Not]) => Some(false),
            None => Some(words.has_any(&[Term::Yes, Term::Oedema, Term::Present]) || text.starts_with('+')),
        }
    };
    CodeColumn::new(column, texts.clone(), has_it)
}
