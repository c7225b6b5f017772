//! What is left of a name without its case, accents, punctuation and titles.

use std::sync::LazyLock;

/// Each is a letter with accents and the letter without, in order. `build.rs` takes them from Unicode.
static ACCENTED: LazyLock<Vec<[char; 2]>> = LazyLock::new(|| {
    let letters: Vec<_> = include_str!(concat!(env!("OUT_DIR"), "/accents.txt")).chars().collect();
    letters.as_chunks().0.to_vec()
});

/// A regency and a city often share a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Regency,
    City,
    Province,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    pub kind: Option<Kind>,
    /// These are its other words, run together, since "Toli-Toli" is also "Tolitoli".
    pub core: String,
}

/// Letters of other scripts stay as they are.
pub fn without_accents(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for letter in text.chars() {
        match ACCENTED.binary_search_by_key(&letter, |pair| pair[0]).map_or(letter, |at| ACCENTED[at][1]) {
            '\u{300}'..='\u{36f}' => {}
            'đ' => plain.push('d'),
            'Đ' => plain.push('D'),
            'ı' => plain.push('i'),
            'ł' => plain.push('l'),
            'Ł' => plain.push('L'),
            'ø' => plain.push('o'),
            'Ø' => plain.push('O'),
            other => plain.push(other),
        }
    }
    plain
}

/// Gives a name's words in lower case, with the usual abbreviations spelled out.
pub fn words(text: &str) -> Vec<String> {
    let plain = without_accents(text).to_lowercase().replace('&', " and ").replace(['\'', '’'], "");
    let spelled = |word| match word {
        "kab" => "kabupaten",
        "kep" => "kepulauan",
        "prov" | "propinsi" => "provinsi",
        "kodya" | "kotamadya" => "kota",
        "st" => "saint",
        "sumatra" => "sumatera",
        _ => word,
    };
    let words = plain.split(|letter: char| !letter.is_alphanumeric()).map(spelled);
    words.filter(|word| !["", "adm", "administrasi"].contains(word)).map(String::from).collect()
}

impl Kind {
    pub fn of_word(word: &str) -> Option<Self> {
        match word {
            "kabupaten" | "regency" => Some(Self::Regency),
            "kota" | "city" => Some(Self::City),
            "provinsi" | "province" => Some(Self::Province),
            _ => None,
        }
    }
}

impl Name {
    pub fn of(text: &str) -> Self {
        let words = words(text);
        // The title comes first in Indonesian, and last in English. "Lima Puluh Kota" has none.
        let (kind, rest) = match &words[..] {
            [title, rest @ ..] if !rest.is_empty() && Kind::of_word(title).is_some() => (Kind::of_word(title), rest),
            [rest @ .., title] if !rest.is_empty() && ["regency", "city", "province"].contains(&title.as_str()) => {
                (Kind::of_word(title), rest)
            }
            all => (None, all),
        };
        Self { kind, core: rest.concat() }
    }

    /// Tells whether the two may be one place: "Garut" may be "Kab. Garut", but "Kota Bogor" is not "Kab. Bogor".
    pub fn may_be(&self, other: &Self) -> bool {
        let is_same_kind = self.kind.zip(other.kind).is_none_or(|(own, other)| own == other);
        is_same_kind && self.core == other.core && !self.core.is_empty()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn accents_are_dropped_in_any_alphabet_that_has_them() {
        let names = ["Côte d’Ivoire", "Sa\u{303}o Tomé", "Đắk Lắk", "Αθήνα", "東京"];
        assert_eq!(names.map(super::without_accents), ["Cote d’Ivoire", "Sao Tome", "Dak Lak", "Αθηνα", "東京"]);
    }
}
