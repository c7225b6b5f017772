//! Short models to start from. Their labels are in each language, under `locales/`.

pub struct Starter {
    /// The catalogue has its label under `starter-NAME`.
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

pub const WASTING: Starter = starter!("wasting");
/// This is where the lesson takes the first.
pub const RELAPSE: Starter = starter!("relapse");
pub const ALL: [Starter; 4] = [WASTING, starter!("sir"), starter!("seir"), starter!("growth")];

impl Starter {
    /// `language` is a code such as `id`.
    pub fn text(&self, language: &str) -> &'static str {
        if language == "id" { self.indonesian } else { self.english }
    }
}
