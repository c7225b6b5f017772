//! The words by which a series may name a model's outputs.

use serde::{Deserialize, Serialize};

/// Each output's name, with its labels on the screen.
#[derive(Serialize, Deserialize)]
pub struct Headings(Vec<(String, Vec<String>)>);

impl Headings {
    pub fn of(outputs: impl Iterator<Item = (String, Vec<String>)>) -> Self {
        Self(outputs.collect())
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    /// Gives the output that a cell names. A typed model may have both `S` and `s`, so an exact name comes first,
    /// and a word that could mean two outputs names neither.
    pub fn output(&self, cell: &str) -> Option<&str> {
        let only = |fits: &dyn Fn(&str, &[String]) -> bool| {
            let mut found = self.0.iter().filter(|(name, labels)| fits(name, labels)).map(|(name, _)| name.as_str());
            found.next().filter(|_| found.next().is_none())
        };
        let by_any_word = |text: &str| {
            let is_it = |word: &str| plain(word) == plain(text);
            only(&|name, _| name == text)
                .or_else(|| only(&|name, _| is_it(name)))
                .or_else(|| only(&|_, labels| labels.iter().any(|label| is_it(label))))
        };
        // A heading may end in a unit, or in the label of a name: "Stunting (%)", or "i (ill)".
        by_any_word(cell).or_else(|| {
            let (head, tail) = cell.strip_suffix(')')?.rsplit_once('(')?;
            let output = by_any_word(head.trim())?;
            let (_, labels) = self.0.iter().find(|(name, _)| name == output)?;
            let says_no_more = tail == "%" || tail == output || labels.iter().any(|label| plain(label) == plain(tail));
            says_no_more.then_some(output)
        })
    }
}

fn plain(text: &str) -> String {
    text.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}
