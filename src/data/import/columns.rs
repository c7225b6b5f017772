//! What a column is for, going by its heading alone.

use serde::{Deserialize, Serialize};

use super::labels::{Measure, Words, mentions_condition};
use super::values;
use crate::data::survey::Indicator;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Role {
    Ignored,
    Place,
    Code,
    Year,
    /// Its cells name an indicator.
    Series,
    /// Its cells are figures, of an indicator that is named elsewhere.
    Value,
    /// Its cells are figures of this indicator.
    Figures(Indicator),
    /// This is a breakdown, such as by sex.
    Group,
    Status,
    Unit,
    Survey,
    Boundary,
}

/// Each list goes from the likeliest to the least likely, where a table has several such columns.
pub const PLACES: &str = "place|tempat|desa|kelurahan|puskesmas|kecamatan|kabupaten|kab|kota|kabkota|kabkot|district|\
    regency|county|city|provinsi|propinsi|prov|province|state|country|countries|negara|entity|economy|location|\
    lokasi|wilayah|daerah|geographic|geo|area|spatial dim|setting|region|name|nama";
pub const YEARS: &str =
    "year|tahun|thn|yr|years|time period|period|periode|time dim|time|date|tanggal|endyear|startyear";
pub const VALUES: &str = "obs value|numeric|value|nilai|estimate|prevalence|prevalensi|persentase|percentage|percent|\
    persen|rate|proportion|proporsi|angka";
const GROUPS: &str = "sex|gender|kelamin|age|agegroup|umur|usia|wealth|quintile|residence|residenceareatype|\
    education|edu|head of house|dimension|dim 1|dim 2|dim 3|characteristic|subgroup|stratifier|disaggregation|\
    breakdown|urbanisation|tipe daerah|klasifikasi";

impl Role {
    /// Gives the ones that a user can give a column.
    pub fn choices() -> impl Iterator<Item = Self> {
        let figures = Indicator::ALL.map(Self::Figures);
        [Self::Ignored, Self::Place, Self::Code, Self::Year].into_iter().chain(figures).chain([
            Self::Series,
            Self::Value,
            Self::Group,
        ])
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Ignored => "ignore",
            Self::Place => "place",
            Self::Code => "code",
            Self::Year => "year",
            Self::Series => "indicator",
            Self::Value => "value",
            Self::Figures(indicator) => indicator.name(),
            Self::Group => "subgroup",
            Self::Status => "status",
            Self::Unit => "unit",
            Self::Survey => "survey",
            Self::Boundary => "boundary",
        }
    }

    pub fn of_heading(heading: &str) -> Self {
        let words = Words::of(heading);
        if let Some(measure) = Measure::named(heading) {
            let is_severe_wasting =
                measure.condition == Indicator::Wasting && measure.grade == super::labels::Grade::Severe;
            return Self::Figures(if is_severe_wasting { Indicator::SevereWasting } else { measure.condition });
        }
        let is_code = words.has("code|kode|iso|kd|m 49");
        if mentions_condition(&words)
            || words.says_aside()
            || words.has("type|parent|latest|level|lvl|order|method|modified|publication|coverage|multiplier")
        {
            Self::Ignored
        } else if is_year_heading(heading) {
            Self::Value
        } else if words.has("indicator|indikator|series|gho|variable|variabel|status gizi|ind")
            && !words.has("by variable")
        {
            Self::Series
        } else if words.has("id|no|nomor|uuid") {
            Self::Ignored
        } else if words.has(GROUPS) {
            if is_code || words.has("category") { Self::Ignored } else { Self::Group }
        } else if words.has("unit|units|satuan") {
            Self::Unit
        } else if words.is("category|kategori|measure|metric|item") {
            Self::Series
        } else if words.has("status|nature") {
            Self::Status
        } else if words.has(YEARS) && !is_code {
            Self::Year
        } else if words.is("survey|survei|survey name|nama survei|short source") {
            Self::Survey
        } else if words.is("boundary") {
            Self::Boundary
        } else if is_code {
            // A table of one place cannot show that a "Time Code" or a "Domain Code" is not the place's.
            if words.has(PLACES) || words.has("iso|m 49|bps|kemendagri|spatial") || words.is("code|kode|kd") {
                Self::Code
            } else {
                Self::Ignored
            }
        } else if words.has(VALUES) && !words.says_count() {
            Self::Value
        } else if words.has(PLACES) && !words.has("source|sumber|author") {
            Self::Place
        } else {
            Self::Ignored
        }
    }
}

/// Accepts `2019`, `2019 [YR2019]` and `SSGI 2022`, but not a sentence or a date with a year in it.
pub fn is_year_heading(heading: &str) -> bool {
    values::year(heading).is_some()
        && heading.chars().filter(|letter| letter.is_alphabetic()).count() <= 12
        && heading.matches(['-', '/']).count() < 2
}
