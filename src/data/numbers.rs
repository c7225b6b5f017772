//! The one reader of numbers that people type or paste, such as "Rp 150 miliar", "850.000,-" and "1,870.2".
//!
//! Links, options and a model's text are not read here. They always have a decimal point.

use crate::table::round_significant;

const SPACES: [char; 3] = [' ', '\u{a0}', '\u{202f}'];

/// Number words with their powers of ten, by the mark with which their language groups thousands.
const WORDS: [(char, &[(&str, i32)]); 2] = [
    (',', &[("thousand k", 3), ("million m mn", 6), ("billion b bn", 9), ("trillion t tn", 12)]),
    ('.', &[("ribu rb", 3), ("juta jt", 6), ("miliar milyar m", 9), ("triliun trilyun t", 12)]),
];

const CURRENCIES: [(&str, Currency); 9] = [
    ("rupiah", Currency::Rupiah),
    ("rp.", Currency::Rupiah),
    ("rp", Currency::Rupiah),
    ("idr", Currency::Rupiah),
    ("us$", Currency::Dollars),
    ("usd", Currency::Dollars),
    ("dollars", Currency::Dollars),
    ("dolar", Currency::Dollars),
    ("$", Currency::Dollars),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Currency {
    Rupiah,
    Dollars,
}

/// A number, with what its spelling shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Written {
    /// The value, with any doubtful mark taken as the decimal mark.
    pub value: f64,
    pub doubt: Option<Doubt>,
    /// The mark that is certainly the decimal one in this spelling. In `1.234.567` that is the comma.
    pub decimal_mark: Option<char>,
    pub currency: Option<Currency>,
    /// The mark between thousands in the language of its number word, if it has such a word.
    pub words_mark: Option<char>,
}

/// A mark that may be the decimal one or may group thousands, as in `2,345`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Doubt {
    pub mark: char,
    /// The value if the mark groups thousands.
    pub grouped: f64,
}

/// Reads a number with any currency, number word or percent sign.
///
/// `thousands` is the reader's own mark. It decides only whether "m" is a million or an Indonesian *miliar*.
pub fn read(text: &str, thousands: char) -> Option<Written> {
    let text = text.trim().to_lowercase().replace(['−', '–'], "-");
    let (sign, text) = text.strip_prefix('-').map_or((1.0, text.as_str()), |rest| (-1.0, rest));
    let beside = |&(symbol, currency): &(&str, Currency)| {
        Some((text.strip_prefix(symbol).or_else(|| text.strip_suffix(symbol))?.trim(), Some(currency)))
    };
    let (text, currency) = CURRENCIES.iter().find_map(beside).unwrap_or((text, None));
    // A price may end in a dash in place of its cents.
    let whole = text.strip_suffix(",-").or_else(|| text.strip_suffix(".-"));
    let text = whole.unwrap_or(text).trim_end_matches('%');
    let number = text.trim_end_matches(char::is_alphabetic);
    let is_in_rupiah = currency == Some(Currency::Rupiah);
    let word = match &text[number.len()..] {
        "" => None,
        word => Some(power_of(word, if is_in_rupiah { '.' } else { thousands })?),
    };

    let mut written = digits(number.trim()).filter(|written| sign > 0.0 || written.value.is_sign_positive())?;
    // Neither rupiah nor a price without cents has three decimals.
    if let Some(doubt) = written.doubt.take_if(|_| word.is_none() && (is_in_rupiah || whole.is_some())) {
        written.value = doubt.grouped;
    }
    let scaled = |value: f64| sign * word.map_or(value, |(power, _)| round_significant(value * 10_f64.powi(power), 15));
    let doubt = written.doubt.map(|doubt| Doubt { grouped: scaled(doubt.grouped), ..doubt });
    let value = Some(scaled(written.value)).filter(|value| value.is_finite())?;
    Some(Written { value, doubt, currency, words_mark: word.map(|(_, mark)| mark), ..written })
}

/// Returns a word's power of ten and its language's mark. The language with the mark `first` is tried first.
fn power_of(word: &str, first: char) -> Option<(i32, char)> {
    let in_language = |(mark, words): (char, &[(&str, i32)])| {
        words.iter().find(|(names, _)| names.split(' ').any(|name| name == word)).map(|&(_, power)| (power, mark))
    };
    WORDS.into_iter().filter(|(mark, _)| *mark == first).chain(WORDS).find_map(in_language)
}

/// Reads a number that is only a sign, digits and marks, or has an exponent.
pub fn digits(text: &str) -> Option<Written> {
    let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
    let sign = if text.starts_with(['-', '−']) { -1.0 } else { 1.0 };
    if !unsigned.starts_with(|first: char| first.is_ascii_digit() || first == '.' || first == ',') {
        return None;
    }
    // The last mark is the decimal one, unless it has come before.
    let last = unsigned.rfind(['.', ',']).map(|at| (at, char::from(unsigned.as_bytes()[at])));
    let decimal = last.filter(|&(at, mark)| !unsigned[..at].contains(mark));
    let (whole, fraction) = decimal.map_or((unsigned, ""), |(at, _)| (&unsigned[..at], &unsigned[at + 1..]));
    let separator = whole.chars().find(|letter| ['.', ','].contains(letter) || SPACES.contains(letter));
    let plain = match separator {
        Some(separator) if is_grouped(whole.split(separator)) => whole.replace(separator, ""),
        Some(_) => return None,
        None => whole.into(),
    };
    let parse = |text: String| text.parse::<f64>().ok().filter(|value| value.is_finite()).map(|value| sign * value);
    let value = parse(if decimal.is_some() { format!("{plain}.{fraction}") } else { plain })?;

    let mark = decimal.map(|(_, mark)| mark);
    let doubtful = mark.filter(|_| separator.is_none() && is_grouped([whole, fraction].into_iter()));
    let doubt = doubtful.and_then(|mark| Some(Doubt { mark, grouped: parse(format!("{whole}{fraction}"))? }));
    let other_mark = last.map(|(_, mark)| if mark == '.' { ',' } else { '.' });
    let decimal_mark = mark.or(other_mark).filter(|_| doubt.is_none());
    Some(Written { value, doubt, decimal_mark, currency: None, words_mark: None })
}

/// Returns whether these are up to three digits, and then groups of three.
fn is_grouped<'a>(mut groups: impl Iterator<Item = &'a str>) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let is_a_head = |head: &str| (1..=3).contains(&head.len()) && !head.starts_with('0') && is_digits(head);
    groups.next().is_some_and(is_a_head) && groups.all(|group| group.len() == 3 && is_digits(group))
}
