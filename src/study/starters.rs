//! Short models to start from. Their labels are in each language, under `locales/`.

/// A short model text to start from, in English and Indonesian.
pub struct Starter {
    /// The name of the starter. Its label is in the message catalogue under `starter-NAME`.
    pub name: &'static str,
    english: &'static str,
    indonesian: &'static str,
}

macro_rules! starter {
    ($name:literal) => {
        Starter {
            name: $name,
            english: include_str!(concat!("../../locales/en/starters/", $name, ".model")),
            indonesian: include_str!(concat!("../../locales/id/starters/", $name, ".model")),
        }
    };
}

/// The starter model of wasting.
pub const WASTING: Starter = starter!("wasting");
/// The model into which the lesson develops [`WASTING`].
pub const RELAPSE: Starter = starter!("relapse");
/// The starters to choose from. [`RELAPSE`] is not among them.
pub const ALL: [Starter; 4] = [WASTING, starter!("sir"), starter!("seir"), starter!("growth")];

impl Starter {
    /// Returns the model's text in `language`: Indonesian for the code `id`, and English for any other code.
    pub fn text(&self, language: &str) -> &'static str {
        if language == "id" { self.indonesian } else { self.english }
    }
}
