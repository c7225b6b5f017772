//! Every figure knows its cell, and every number is accounted for.

use std::collections::BTreeMap;
use std::fs;

use proptest::prelude::*;
use tumbuh::data::Indicator;
use tumbuh::data::import::{Answers, Audit, Content, Duplicates, Fate, File, Rule};
use tumbuh::text::Language;

use super::generated::tables;
use super::{audit, summary};
use crate::formats::mutations;
use crate::support::seeded;

/// Checks that every number has a fate, and that the used percentages and the surveys' values are the same set.
#[track_caller]
pub fn assert_accounted_for(audit: &Audit) {
    let mut cells_of = BTreeMap::<_, Vec<_>>::new();
    for cell in audit.numbers() {
        let fate = cell.fate.unwrap_or_else(|| panic!("{}, {} has no fate", cell.sheet.name, cell.address));
        assert!(fate.is_used() || cell.values.is_empty(), "{cell:?}");
        for (place, year, indicator) in &cell.values {
            let number = cell.text.and_then(|text| text.parse::<f64>().ok()).filter(|_| fate == Fate::Prevalence);
            cells_of.entry((*place as *const _, *year, *indicator)).or_default().push(number);
        }
    }
    let has_children = audit.sheets().any(|sheet| sheet.lists_children);
    for place in audit.import().places.iter().filter(|_| !has_children) {
        for (survey, indicator) in place.surveys.iter().flat_map(|survey| Indicator::ALL.map(|of| (survey, of))) {
            let cells = cells_of.remove(&(place as *const _, survey.year, indicator));
            assert_eq!(
                cells.is_some(),
                survey.get(indicator).is_some(),
                "{} {} {indicator:?}",
                place.name,
                survey.year
            );
            // The mean of boys and girls is not either's number.
            if let (Some([Some(number)]), Some(value), None) =
                (cells.as_deref(), survey.get(indicator), survey.measured)
            {
                assert!((number - value).abs() < 1e-3, "{} {}: {number} is not {value}", place.name, survey.year);
            }
        }
    }
}

#[test]
fn every_number_of_every_case_is_accounted_for() {
    for path in fs::read_dir("tests/cases").unwrap().map(|entry| entry.unwrap().path()) {
        if !["md", "options"].contains(&path.extension().unwrap().to_str().unwrap()) {
            let file = File { name: path.display().to_string(), bytes: fs::read(&path).unwrap() };
            assert_accounted_for(&Audit::of(&[file], &Answers::default()).unwrap());
        }
    }
}

#[test]
fn each_cell_of_a_tally_has_its_own_fate_and_each_column_its_rule() {
    let text = "No,Desa,Tahun,Jumlah Balita,Diukur,Pendek,Sangat Pendek,Target\n1,A,2023,500,400,60,20,14\nJumlah,,2023,500,400,60,20,14\n";
    let audit = audit(text, &Answers::default());
    let fates: Vec<_> = audit.numbers().map(|cell| cell.fate.unwrap().name()).collect();
    let first = "unread-column key population measured cases cases unread-column";
    assert_eq!(fates.join(" "), format!("{first} key total total total total unread-column"));
    let rules: Vec<_> = audit.sheets().flat_map(|sheet| &sheet.columns).map(|column| column.rule).collect();
    assert_eq!((rules[0], rules[1], rules[7]), (Rule::RowNumber, Rule::Heading, Rule::Aside));
    assert_eq!(audit.sheets().next().unwrap().unit_rule, Some(Rule::UsualPrevalence));
}

#[test]
fn every_rule_and_fate_can_be_said_in_both_languages() {
    let reasons = Rule::ALL.iter().map(|rule| rule.reason()).chain(Fate::ALL.iter().map(|fate| fate.reason()));
    for message in reasons.chain(Content::choices().map(Content::term)) {
        assert!(Language::ALL.iter().all(|language| !language.say(&message).contains('⟦')), "{message:?}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_table_gives_its_surveys_in_any_layout_and_accounts_for_the_rest(table in tables()) {
        let audit = audit(table.text(false), &Answers::default());
        prop_assert_eq!(summary(audit.import()), table.truth(), "{}", table.text(false));
        assert_accounted_for(&audit);
    }

    #[test]
    fn a_table_without_a_known_heading_gives_the_same_once_its_columns_are_named(table in tables()) {
        let audit = audit(table.text(true), &table.answers());
        prop_assert_eq!(summary(audit.import()), table.truth(), "{}", table.text(true));
        assert_accounted_for(&audit);
    }

    #[test]
    fn a_number_that_is_left_out_changes_nothing_and_one_that_is_used_does(table in tables(), pick: prop::sample::Index) {
        let text = table.text(false);
        let before = audit(text.as_str(), &Answers::default());
        let cells: Vec<_> = before.numbers().filter(|cell| !matches!(cell.fate, Some(Fate::Key | Fate::Heading))).collect();
        let cell = pick.get(&cells);
        let (column, line) = (usize::from(cell.address.as_bytes()[0] - b'A'), cell.address[1..].parse::<usize>().unwrap());
        let mut rows: Vec<Vec<_>> = text.lines().map(|row| row.split(',').map(String::from).collect()).collect();
        rows[line - 1][column] = (rows[line - 1][column].parse::<f64>().unwrap() + 1.0).to_string();
        let after = audit(rows.iter().map(|row| row.join(",") + "\n").collect::<String>(), &Answers::default());
        prop_assert_eq!(before.import().places != after.import().places, cell.fate.unwrap().is_used(), "{:?}", cell.address);
    }

    #[test]
    fn a_damaged_table_still_accounts_for_every_number(
        bytes in (tables(), any::<bool>()).prop_flat_map(|(table, is_cryptic)| mutations(table.text(is_cryptic).into())),
        keeps_the_last: bool,
    ) {
        let mut answers = Answers::default();
        answers.duplicates = keeps_the_last.then_some(Duplicates::Last);
        if let Ok(audit) = Audit::of(&[File { name: "table.csv".into(), bytes }], &answers) {
            assert_accounted_for(&audit);
        }
    }
}
