//! Surveys as someone would type them in a message: `2021: 35,2`, or `SSGI 2022 31,4 7`.

use super::numbers;
use crate::limits::YEARS;

/// Any other word may be the name of a place, and its figures must not be taken for another's.
const FILLERS: &[&str] = &[
    "tahun",
    "thn",
    "th",
    "year",
    "in",
    "persen",
    "percent",
    "ssgi",
    "ssgbi",
    "ski",
    "psg",
    "riskesdas",
    "dhs",
    "mics",
    "smart",
    "nfhs",
    "survey",
    "survei",
    "stunting",
    "wasting",
];

/// One year's figures.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub year: i32,
    /// Stunting and wasting, in percent.
    pub figures: [Option<f64>; 2],
}

/// Surveys that were typed as lines of text.
#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    /// The text before the first year, such as the place's name.
    pub title: String,
    pub lines: Vec<Line>,
}

/// Reads typed lines. Returns `None` unless all that follows the title is years, each with one or two figures.
///
/// The lines may have been run together, as happens when they are pasted into a field of one line.
pub fn read(text: &str) -> Option<Typed> {
    let first_digit = text.find(|letter: char| letter.is_ascii_digit())?;
    let (title, body) = text.split_at(first_digit);
    let mut lines: Vec<Line> = Vec::new();
    // A title may give the order: "Year, wasting, stunting".
    let [stunting, wasting] = ["stunting", "wasting"].map(|word| title.to_lowercase().find(word).unwrap_or(usize::MAX));
    let order = if wasting < stunting { [1, 0] } else { [0, 1] };
    let mut next = &order[..];
    for token in tokens(body) {
        let word = token.to_lowercase();
        if let Some(year) = year(token) {
            lines.push(Line { year, figures: [None; 2] });
            next = &order;
        } else if let Some(figure) = numbers::digits(token) {
            let column;
            (column, next) = next.split_first()?;
            lines.last_mut()?.figures[*column] = Some(figure.value);
        } else if word == "wasting" {
            next = &[1];
        } else if word == "stunting" {
            next = &[0, 1];
        } else if !FILLERS.contains(&word.as_str()) {
            return None;
        }
    }
    lines.retain(|line| line.figures != [None; 2]);
    (!lines.is_empty()).then(|| Typed { title: title.trim().into(), lines })
}

impl Typed {
    /// Returns the title without the words that name no place.
    pub fn place(&self) -> String {
        let is_filler = |word: &str| {
            let word = word.trim_matches(|letter: char| !letter.is_alphanumeric()).to_lowercase();
            FILLERS.contains(&word.as_str())
                || ["", "prevalensi", "prevalence", "data", "balita", "gizi", "buruk", "kurang", "pendek"]
                    .contains(&word.as_str())
        };
        let words = self.title.split([' ', '\t', '\r', '\n', ',', ';', ':']).filter(|word| !is_filler(word));
        words.collect::<Vec<_>>().join(" ")
    }
}

fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let pieces = text.split(|letter: char| letter.is_whitespace() || ":;=|%()•*→>".contains(letter));
    // Beside a decimal point, a comma can only part two figures.
    let parts = pieces.flat_map(|piece| piece.split(move |letter| letter == ',' && piece.contains('.')));
    parts.map(|part| part.trim_matches([',', '.', '-', '–', '—'])).filter(|part| !part.is_empty())
}

/// A span of two years, such as 2016/17, counts as its second.
fn year(token: &str) -> Option<i32> {
    let (first, second) = token.split_once(['/', '-', '–']).unwrap_or((token, ""));
    let year = first.parse().ok().filter(|year| first.len() == 4 && YEARS.contains(year))?;
    let next = (year + 1_i32).to_string();
    match second.len() {
        0 => Some(year),
        2 | 4 if next.ends_with(second) => Some(year + 1),
        _ => None,
    }
}
