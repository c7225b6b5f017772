//! The words of a label, in English, Indonesian, Spanish, French or an agency's code.

use crate::data::names::without_accents;

/// Words are kept in lower case with single spaces around each, so that a phrase matches only whole words.
pub struct Words(String);

const LONGEST_LABEL: usize = 400;

pub const LOW_BIRTH_WEIGHT: &str = "low birth weight|low birthweight|lowbirthweight|lbw|bblr|brtw|lahir rendah|\
    bajo peso al nacer|faible poids a la naissance|faible poids de naissance|insuffisance ponderale a la naissance";
const PERCENT: &str = "percent|percentage|per cent|pct|pcnt|persen|persentase|presentase|zs|porcentaje|pourcentage";
const SHARE: &str = "prevalence|prevalensi|prevalencia|proportion|proporsi|proporcion|rate|share|tasa|taux";

impl Words {
    pub fn of(text: &str) -> Self {
        let (mut words, mut previous) = (String::from(" "), ' ');
        for letter in without_accents(&text[..text.floor_char_boundary(LONGEST_LABEL)]).chars() {
            let starts_word = (previous.is_lowercase() && letter.is_uppercase())
                || previous.is_ascii_digit() != letter.is_ascii_digit();
            if (starts_word || !letter.is_alphanumeric()) && !words.ends_with(' ') {
                words.push(' ');
            }
            match letter {
                '%' => words.push_str("percent "),
                _ if letter.is_alphanumeric() => words.extend(letter.to_lowercase()),
                _ => {}
            }
            previous = letter;
        }
        if !words.ends_with(' ') {
            words.push(' ');
        }
        Self(words)
    }

    /// `phrases` are separated by `|`.
    pub fn has(&self, phrases: &str) -> bool {
        self.rank(phrases).is_some()
    }

    /// Gives the place in `phrases` of the first that is present.
    pub fn rank(&self, phrases: &str) -> Option<usize> {
        let tails: Vec<_> = self.0.match_indices(' ').map(|(space, _)| &self.0[space + 1..]).collect();
        let starts_with = |tail: &str, phrase| tail.strip_prefix(phrase).is_some_and(|rest| rest.starts_with(' '));
        phrases.split('|').position(|phrase| tails.iter().any(|tail| starts_with(tail, phrase)))
    }

    pub fn is(&self, phrases: &str) -> bool {
        phrases.split('|').any(|phrase| self.0.trim() == phrase)
    }

    /// Gives the words that are not numbers.
    pub fn each(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.0.split_whitespace().filter(|word| !word.starts_with(|letter: char| letter.is_ascii_digit()))
    }

    /// Tells whether it has no words but numbers and these.
    pub fn are_among(&self, vocabularies: &[&str]) -> bool {
        self.each().all(|word| vocabularies.iter().flat_map(|words| words.split('|')).any(|known| known == word))
    }

    pub fn ends_with(&self, words: &str) -> bool {
        self.each().next_back().is_some_and(|last| words.split('|').any(|word| word == last))
    }

    pub fn says_percent(&self) -> bool {
        self.has(PERCENT)
    }

    /// A share may be written as a fraction too.
    pub fn says_share(&self) -> bool {
        self.has(SHARE)
    }

    pub fn says_count(&self) -> bool {
        let is_n = self.ends_with("n") && self.0.ends_with(" n ") || self.0.starts_with(" n ");
        is_n || self.has(
            "number|numbers|num|no of|count|counts|cases|orang|jiwa|kasus|jumlah|jml|jmlh|jlh|banyaknya|abs|absolut|\
             numero|casos|cantidad|cas|effectif|effectifs|nombre d|nombre de cas",
        )
    }

    /// Tells whether its figures are in thousands or so, or are a rate for so many.
    pub fn says_scaled(&self) -> bool {
        self.has("thousand|thousands|million|millions|000|1000|100000|burden|ribu|juta|miles|milliers|millones")
    }

    pub fn starts_a_note(&self) -> bool {
        self.has("source|sumber|note|notes|catatan|fuente|nota")
    }

    pub fn says_modelled(&self) -> bool {
        self.has("modeled|modelled|model|me zs|2 mod|nutstuntingprev|nutoverweightprev|projected|projection|proyeksi")
    }

    /// Tells whether it names a survey, whose children are a sample of all.
    pub fn says_survey(&self) -> bool {
        self.has("survey|surveys|survei|encuesta|enquete|ssgi|ssgbi|ski|riskesdas|dhs|mics|smart|nfhs")
    }

    /// Tells whether it is about an estimate, such as a bound, and not the estimate itself.
    pub fn says_aside(&self) -> bool {
        self.has(
            "lower|upper|high|ci|se|ll|ul|lci|uci|nl|nu|error|err|sd of|uncertainty|bawah ci|batas|sample|sampel|\
             denominator|note|notes|footnote|footnotes|comment|comments|catatan|keterangan|flag|url|link|metadata|\
             definition|annotations|target|rank|peringkat|change|reduction|aarr|penurunan|mean|threshold|prefix|\
             original year|inferior|superior|inferieure|superieure|ic|cv|rse|meta|selisih",
        ) || (self.has("low") && !self.has(LOW_BIRTH_WEIGHT))
    }
}
