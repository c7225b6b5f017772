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

/// The token that stands for a cell without a value.
const BLANK: &str = "_";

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
    let body = with_blanks_marked(body);
    for token in tokens(&body) {
        let word = token.to_lowercase();
        if token == BLANK {
            next = next.get(1..).unwrap_or_default();
        } else if let Some(year) = year(token) {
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

/// Marks each cell without a value, so that the next value stays in its own column.
///
/// A column that no line fills only spaces or parts the others, as the dash does in `2021 - 35,2`.
fn with_blanks_marked(text: &str) -> String {
    let is_blank =
        |cell: &str| !cell.contains(char::is_alphanumeric) || ["na", "n/a"].contains(&&*cell.trim().to_lowercase());
    let rows: Vec<Vec<_>> = text.lines().map(cells).collect();
    let is_used = |column: usize| {
        rows.iter()
            .any(|row| row.get(column).is_some_and(|cell| tokens(cell).any(|token| numbers::digits(token).is_some())))
    };
    let marked = |row: &Vec<&str>| {
        let year_at = row.iter().position(|cell| tokens(cell).any(|token| year(token).is_some()));
        let mark = |(column, cell): (usize, &&str)| {
            let is_a_gap = year_at.is_some_and(|at| at < column) && is_blank(cell) && is_used(column);
            if is_a_gap { BLANK.to_owned() } else { (*cell).to_owned() }
        };
        row.iter().enumerate().map(mark).collect::<Vec<_>>().join(" ")
    };
    rows.iter().map(marked).collect::<Vec<_>>().join("\n")
}

fn cells(line: &str) -> Vec<&str> {
    let has_year_before_comma = line.split_once(',').is_some_and(|(first, _)| year(first.trim()).is_some());
    match ['\t', ';', '|'].into_iter().find(|delimiter| line.contains(*delimiter)) {
        Some(delimiter) => line.split(delimiter).collect(),
        None if has_year_before_comma && (line.contains(",,") || line.contains('.')) => line.split(',').collect(),
        None => line.split_whitespace().collect(),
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
