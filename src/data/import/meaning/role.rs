//! What a column is for, going by its heading alone.

use serde::{Deserialize, Serialize};

use super::label::{Label, Meaning};
use super::measure::{condition, growth_index, mentions_condition};
use super::scope::Scope;
use super::words::Words;
use super::years::{self, is_year_heading};
use crate::data::survey::Indicator;

/// What the cells of an imported column hold.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Role {
    /// Nothing that is used.
    Ignored,
    /// The name of a place.
    Place,
    /// The code of a place.
    Code,
    /// A year or a date.
    Year,
    /// The name of an indicator.
    Series,
    /// Values of an indicator that is named elsewhere.
    Value,
    /// Values of this indicator, or whether each child has the condition.
    Figures(Indicator),
    /// The subgroup in a breakdown, such as by sex.
    Group,
    /// The status of a row's value, such as whether it is modelled.
    Status,
    /// The unit of a row's value.
    Unit,
    /// The name of a survey or round.
    Survey,
    /// A label for the area that a survey covers. A change of label marks a boundary change.
    Boundary,
    /// The number of children who were measured.
    Measured,
    /// The number of children in another class of a tally, such as children of normal height.
    Class,
    /// The name of the larger area that contains the place.
    Parent,
    /// Each child's height-for-age z-score or class.
    HeightForAge,
    /// Each child's weight-for-height z-score or class.
    WeightForHeight,
    /// Each child's sampling weight.
    Weight,
}

/// These go from the smallest to the largest.
pub const AREAS: &str = "desa|kelurahan|village|puskesmas|kecamatan|kec|subdistrict|sub district|commune|distrito|\
    municipio|municipality|kabupaten|kab|kota|kabkota|kabkot|district|districts|regency|county|city|provinsi|propinsi|\
    prov|province|provinces|provincia|departamento|departement|state|states|estado|country|countries|negara|pais|pays";
/// These say nothing of a place's size.
pub const OTHER_PLACES: &str = "entity|economy|location|lokasi|wilayah|daerah|geographic|geo|area|spatial dim|setting|\
    region|regiao|lugar|lieu|zone|zona|posyandu|facility|clinic|name|nama";
/// Each of these two goes from the likeliest to the least likely, where a table has several such columns.
pub const YEARS: &str = "year|tahun|thn|yr|years|ano|anio|annee|time period|period|periode|periodo|time dim|time|date|\
    tanggal|tgl|fecha|endyear|startyear";
pub const VALUES: &str = "obs value|numeric|value|nilai|estimate|prevalence|prevalensi|persentase|percentage|percent|\
    persen|rate|proportion|proporsi|angka|valor|valeur|prevalencia|porcentaje|pourcentage|taux|pct";
/// These words head the figures where nothing else does.
pub const BARE_VALUES: &str = "total|both|sexes|all|overall|jumlah|jml|number|count|latest|current|terbaru|terakhir|\
    ensemble|l|p";
pub const GROUPS: &str = "sex|gender|kelamin|jk|age|agegroup|umur|usia|wealth|quintile|residence|residenceareatype|\
    education|edu|head of house|dimension|dim 1|dim 2|dim 3|characteristic|subgroup|stratifier|disaggregation|\
    breakdown|urbanisation|tipe daerah|klasifikasi|sexo|sexe|edad|milieu|residencia|quintil";

/// Gives how likely a heading is to be the place's, the least first.
pub fn place_rank(words: &Words) -> Option<usize> {
    let areas = AREAS.split('|').count();
    let own = words.rank("place|tempat").map(|_| 0);
    own.or_else(|| Some(1 + words.rank(AREAS)?)).or_else(|| Some(1 + areas + words.rank(OTHER_PLACES)?))
}

impl Role {
    /// Returns the roles that a user can assign to a column.
    pub fn choices() -> impl Iterator<Item = Self> {
        let figures = Indicator::ALL.map(Self::Figures);
        [Self::Ignored, Self::Place, Self::Code, Self::Year].into_iter().chain(figures).chain([
            Self::Measured,
            Self::Series,
            Self::Value,
            Self::Group,
            Self::HeightForAge,
            Self::WeightForHeight,
            Self::Weight,
        ])
    }

    /// Returns the role's short name, such as `subgroup` or `haz`.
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
            Self::Measured => "measured",
            Self::Class => "class",
            Self::Parent => "parent",
            Self::HeightForAge => "haz",
            Self::WeightForHeight => "whz",
            Self::Weight => "weight",
        }
    }

    /// Returns the role that a column's heading suggests, without looking at the cells.
    pub fn of_heading(heading: &str) -> Self {
        match Label::of_all(heading) {
            Some(label) => Self::of_label(label),
            None => Self::of_words(heading, &Words::of(heading)),
        }
    }

    pub(crate) fn of_label(label: Label) -> Self {
        match label.meaning {
            Meaning::Condition(measure) => Self::Figures(measure.indicator()),
            Meaning::Denominator(..) => Self::Measured,
            _ => Self::Class,
        }
    }

    fn of_words(heading: &str, words: &Words) -> Self {
        let is_code = words.has("code|kode|iso|kd|m 49|codigo|ubigeo");
        let is_place = place_rank(words).is_some();
        let is_of_all = Scope::of_label(words) == Scope::Everyone;
        let is_dated_value = years::year(heading).is_some() && (words.has(VALUES) || words.has(BARE_VALUES));
        let scored = growth_index(words).or_else(|| condition(words).filter(|_| words.has("z score|zscore")));
        if let Some(index) = scored.filter(|_| is_of_all && !words.says_aside() && !words.has("average|rata|sd")) {
            if index == Indicator::Stunting { Self::HeightForAge } else { Self::WeightForHeight }
        } else if mentions_condition(words)
            || words.says_aside()
            || words.has("type|parent|level|lvl|order|method|modified|publication|coverage|multiplier|birth|lahir")
            || (words.has("latest") && !words.are_among(&[BARE_VALUES, "survey|round"]))
        {
            Self::Ignored
        } else if is_year_heading(heading) || (is_dated_value && words.each().count() <= 3) {
            if is_of_all { Self::Value } else { Self::Ignored }
        } else if words.has(
            "indicator|indikator|indicador|indicateur|series|gho|variable|variabel|status gizi|ind|nutritional status",
        ) && !words.has("by variable")
        {
            Self::Series
        } else if words.has("id|no|nomor|uuid") {
            Self::Ignored
        } else if words.has(GROUPS) {
            if is_code || words.has("category") { Self::Ignored } else { Self::Group }
        } else if words.has("unit|units|satuan|unidad|unite") {
            Self::Unit
        } else if words.is("category|kategori|measure|metric|item|categoria|categorie") {
            Self::Series
        } else if words.has("status|nature") {
            Self::Status
        } else if words.has(YEARS) && !is_code {
            Self::Year
        } else if words.is("survey|survei|survey name|nama survei|short source|round|survey round|encuesta|enquete") {
            Self::Survey
        } else if words.is("boundary") {
            Self::Boundary
        } else if is_code {
            // A table of one place cannot show that a "Time Code" or a "Domain Code" is not the place's.
            let is_of_place =
                is_place || words.has("iso|m 49|bps|kemendagri|spatial|ubigeo") || words.is("code|kode|kd|codigo");
            if is_of_place { Self::Code } else { Self::Ignored }
        } else if is_of_all && !words.says_scaled() && (words.has(VALUES) || is_bare_value(words)) {
            Self::Value
        } else if is_place && !words.has("source|sumber|author") {
            Self::Place
        } else {
            Self::Ignored
        }
    }
}

pub fn is_bare_value(words: &Words) -> bool {
    words.each().next().is_some() && words.are_among(&[BARE_VALUES, "survey|round"])
}

pub fn is_figures(role: Role) -> bool {
    matches!(role, Role::Figures(_))
}
