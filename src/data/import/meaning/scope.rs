//! Whether a figure is about all children, or only some.

use super::words::Words;

/// A scope is how much of the population a figure stands for. The earlier ones are preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    Everyone,
    /// The counts of boys and of girls have been added up.
    BothSexes,
    /// Many surveys leave out the youngest. Such a figure is used where there is no other.
    FromSixMonths,
    Boys,
    Girls,
    Subgroup,
}

const BOYS: &str = "male|males|boys|ma zs|laki|lk|pria|hombre|hombres|masculino|garcons|masculin";
const GIRLS: &str = "female|females|girls|fe zs|perempuan|wanita|mujer|femenino|filles|feminin";
const BOTH_SEXES: &str = "both sexes|male and female|boys and girls|laki laki dan perempuan|laki laki perempuan|l p|\
    ninos y ninas|ninas y ninos|ambos sexos|deux sexes";
const AREAS: &str = "urban|rural|perkotaan|perdesaan|pedesaan|urbano|urbana|urbain";
const BOTH_AREAS: &str = "perkotaan perdesaan|perkotaan dan perdesaan|perkotaan pedesaan|urban rural|\
    urban and rural|kota desa|kota dan desa";
const OTHER_GROUPS: &str = "baduta|under 2|under two|0 23|6 23|24 59|0 5 months|quintile|kuintil|quintil|poorest|\
    richest|q 1|q 2|q 3|q 4|q 5";
pub const TOTALS: &str = "total|totl|all|both|btsx|bothsex|allarea|yearsall|national|nasional|semua|jumlah|keseluruhan|\
    overall|combined|nacional|ambos|todos|ensemble|tous";

impl Scope {
    /// Reads a heading or an indicator's name, which is about everyone unless it says otherwise.
    pub fn of_label(words: &Words) -> Self {
        if words.has(OTHER_GROUPS) || (words.has(AREAS) && !words.has(BOTH_AREAS)) {
            Self::Subgroup
        } else if words.has(BOTH_SEXES) {
            Self::Everyone
        } else if words.has(GIRLS) || words.has("ninas") || words.ends_with("p|pr") {
            Self::Girls
        } else if words.has(BOYS) || words.ends_with("l") {
            Self::Boys
        } else {
            Self::Everyone
        }
    }

    /// Reads a breakdown's cell, which is about a subgroup unless it says otherwise.
    pub fn of_cell(cell: &str) -> Self {
        let words = Words::of(cell);
        let under_five = "under 5|under five|y 0 t 4|0 59|0 4 years|0 5 years|balita|point|not applicable";
        let labelled = Self::of_label(&words);
        let says_all = [TOTALS, under_five, BOTH_SEXES, BOTH_AREAS].iter().any(|phrases| words.has(phrases));
        if words.is("|t|z|na|n a|estimate")
            || (cell.starts_with('<') && words.is("5|5 y|5 years"))
            || (says_all && labelled == Self::Everyone)
        {
            Self::Everyone
        } else if words.has("6 59|6 to 59|m 6 t 59") {
            Self::FromSixMonths
        } else if words.is("m|ninos") {
            Self::Boys
        } else if words.is("f|mujeres") {
            Self::Girls
        } else if labelled.is_one_sex() {
            labelled
        } else {
            Self::Subgroup
        }
    }

    pub fn is_one_sex(self) -> bool {
        matches!(self, Self::Boys | Self::Girls)
    }
}

/// Tells whether a cell is nothing but a sex or a kind of area. "Bangalore Rural" is a place.
pub fn is_subgroup_name(cell: &str) -> bool {
    let words = Words::of(cell);
    [BOYS, GIRLS, AREAS].iter().any(|phrases| words.has(phrases))
        && words.are_among(&[BOYS, GIRLS, AREAS, "area|areas|only|daerah|zona|milieu"])
        && Scope::of_label(&words) != Scope::Everyone
}
