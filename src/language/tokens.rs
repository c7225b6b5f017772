//! The smallest parts of a statement. Each parser takes the space after it too.

use winnow::ascii::digit1;
use winnow::combinator::{alt, cut_err, not, opt, preceded, repeat, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::prelude::*;
use winnow::stream::{LocatingSlice, Location, Stateful};
use winnow::token::{any, none_of, one_of, take_till, take_while};

use super::position::Span;
use super::tree::Name;
use crate::limits;
use crate::message::ids;

/// A phone's keyboard curls the quotes that are typed.
pub const OPENING_QUOTES: [char; 3] = ['"', '“', '„'];
pub const CLOSING_QUOTES: [char; 3] = ['"', '”', '“'];

/// Its state is where the statement starts in the whole text.
pub type Input<'a> = Stateful<LocatingSlice<&'a str>, usize>;
/// Its context is the id of the message that says what is wrong.
pub type Error = ErrMode<ContextError<&'static str>>;
pub type Parsed<T> = Result<T, Error>;

pub fn is_in_a_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

pub fn offset(input: &Input) -> usize {
    input.state + input.current_token_start()
}

/// Fails for good where `parser` does not match.
pub fn required<'a, T>(parser: impl Parser<Input<'a>, T, Error>, id: &'static str) -> impl Parser<Input<'a>, T, Error> {
    cut_err(parser).context(id)
}

pub fn refuse<T>(input: &mut Input, id: &'static str) -> Parsed<T> {
    required(winnow::combinator::fail, id).parse_next(input)
}

fn space(input: &mut Input) -> Parsed<()> {
    let comment = ('#', take_till(0.., ['\n', '\r'])).void();
    repeat(0.., alt((take_while(1.., char::is_whitespace).void(), comment))).parse_next(input)
}

/// Takes any one spelling of a sign.
pub fn sign(input: &mut Input, spellings: &[&str]) -> Parsed<Span> {
    let start = offset(input);
    let mut spelling = spellings.iter().copied().find(|spelling| input.starts_with(spelling)).unwrap_or(spellings[0]);
    terminated(spelling.by_ref(), space).parse_next(input)?;
    Ok(Span { start, end: start + spelling.len() })
}

pub fn mark<'a>(spellings: &'static [&'static str]) -> impl Parser<Input<'a>, Span, Error> {
    move |input: &mut Input<'a>| sign(input, spellings)
}

pub fn name(input: &mut Input) -> Parsed<Name> {
    let (start, before) = (offset(input), input.checkpoint());
    let first = one_of(|letter: char| letter.is_alphabetic() || letter == '_');
    let text = terminated((first, take_while(0.., is_in_a_name)).take(), space).parse_next(input)?;
    if text.chars().count() > limits::MODEL_NAME_CHARACTERS {
        input.reset(&before);
        return refuse(input, ids::TEXT_NAME_TOO_LONG);
    }
    Ok(Name { text: text.into(), span: Span { start, end: start + text.len() } })
}

/// No word is reserved: one is a keyword only where a statement looks for it.
pub fn word<'a>(word: &'static str) -> impl Parser<Input<'a>, (), Error> {
    name.verify(move |name| name.text == word).void()
}

pub fn number(input: &mut Input) -> Parsed<f64> {
    let before = input.checkpoint();
    // In 0..5 the first point is no decimal one.
    let whole = (digit1, opt(('.', not('.'), opt(digit1)))).void();
    let exponent = (one_of(['e', 'E']), opt(one_of(['+', '-'])), digit1);
    let digits = (alt((whole, ('.', digit1).void())), opt(exponent)).take();
    let value: f64 = terminated(digits.parse_to(), space).parse_next(input)?;
    if !value.is_finite() {
        input.reset(&before);
        return refuse(input, ids::TEXT_NUMBER_TOO_LARGE);
    }
    Ok(value)
}

pub fn label(input: &mut Input) -> Parsed<String> {
    let before = input.checkpoint();
    let is_special = |letter: char| CLOSING_QUOTES.contains(&letter) || letter == '\n' || letter == '\r';
    let letter = alt((
        preceded('\\', any.verify(|letter| CLOSING_QUOTES.contains(letter) || *letter == '\\')),
        none_of(is_special),
    ));
    let label: String = preceded(one_of(OPENING_QUOTES), repeat(0.., letter)).parse_next(input)?;
    let is_closed = opt(terminated(one_of(CLOSING_QUOTES), space)).parse_next(input)?.is_some();
    if !is_closed || label.chars().count() > limits::NAME_CHARACTERS {
        input.reset(&before);
        return refuse(input, if is_closed { ids::TEXT_LABEL_TOO_LONG } else { ids::TEXT_LABEL_OPEN });
    }
    Ok(label)
}
