//! Typed and pasted numbers, however they are spelled.

use proptest::prelude::*;
use proptest::sample::select;
use tumbuh::data::import::File;
use tumbuh::study::read_series_with_notice;
use tumbuh::text::Language::{self, English, Indonesian};
use tumbuh::text::reading::Quantity;

use crate::support::*;

#[test]
fn money_is_read_alike_in_both_languages() {
    for (typed, amount) in [
        ("Rp 150 miliar", 150e9),
        ("Rp850.000", 850e3),
        ("Rp. 850,000", 850e3),
        ("850.000,-", 850e3),
        ("Rp 1.250.000,00", 1.25e6),
        ("1,870.2", 1870.2),
        ("1.870,2", 1870.2),
        ("rp 2,5 M", 2.5e9),
        ("1.500 juta", 1.5e9),
        ("1.125 billion", 1.125e9),
        ("US$ 25 million", 25e6),
        ("16 500", 16_500.0),
        ("−Rp5.000", -5000.0),
    ] {
        for language in Language::ALL {
            assert_eq!([language.read_amount(typed), language.read_number(typed)], [Some(amount); 2], "{typed}");
        }
    }
}

#[test]
fn what_is_no_number_is_refused() {
    for typed in
        ["Rp", "12 5", "1,23,456.7.8", "1.23,5", "--5", "5-6", "1e999", "e5", "12 bulan", "1,,000", ".", "5 5%"]
    {
        assert_eq!(Language::ALL.map(|language| language.read_amount(typed)), [None; 2], "{typed}");
    }
}

#[test]
fn a_doubtful_mark_goes_by_the_readers_habit() {
    assert_eq!([English, Indonesian].map(|language| language.read_number("2,345")), [Some(2345.0), Some(2.345)]);
    assert_eq!([English, Indonesian].map(|language| language.read_number("2.345")), [Some(2.345), Some(2345.0)]);
    assert_eq!([English, Indonesian].map(|language| language.read_amount("850.000")), [Some(850e3); 2]);
    let other = |typed, quantity| English.read(typed, quantity).map(|reading| (reading.value, reading.other));
    assert_eq!(other("850.000", Quantity::Amount), Some((850e3, Some(850.0))));
    assert_eq!(other("2,345", Quantity::Measure), Some((2345.0, Some(2.345))));
    assert_eq!(other("2.345", Quantity::Count), Some((2345.0, None)));
}

/// Returns the values of a pasted column, and any notice about them.
fn series(cells: &[String]) -> (Vec<f64>, Option<String>) {
    let rows: String = cells.iter().enumerate().map(|(time, cell)| format!("{time}\t{cell}\n")).collect();
    let files = [File { name: "pasted".into(), bytes: format!("time\ts\n{rows}").into() }];
    let (observations, notice) = read_series_with_notice(&files, study("model=bsir").spec().unwrap()).unwrap();
    (observations.iter().map(|observation| observation.value).collect(), notice.map(|notice| notice.to_string()))
}

#[test]
fn a_series_is_read_as_a_whole_and_says_what_was_guessed() {
    let read = |cells: &[&str]| series(&cells.iter().map(|&cell| cell.into()).collect::<Vec<_>>());
    let (values, notice) = read(&["870", "2,345", "3,460"]);
    assert_eq!(values, [870.0, 2345.0, 3460.0]);
    assert!(notice.unwrap().starts_with("“2,345” was read as 2345, not as 2.345."));
    assert_eq!(read(&["1", "2,345", "3,460"]).0, [1.0, 2.345, 3.46]);
    assert_eq!(read(&["500", "3.456", "1.002"]).0, [500.0, 3.456, 1.002]);
    assert_eq!(read(&["0,5", "2,345"]), (vec![0.5, 2.345], None));
    assert_eq!(read(&["1,870.2", "2,345"]), (vec![1870.2, 2345.0], None));
    assert_eq!(read(&["2.345", "1.200.000", "1,5 juta"]), (vec![2345.0, 1.2e6, 1.5e6], None));
}

#[test]
fn a_comma_that_splits_a_number_into_two_cells_is_an_error() {
    let files = [File { name: "a.csv".into(), bytes: "time,s\n0,870\n3,2,345\n6,3,460".into() }];
    let error = read_series_with_notice(&files, study("model=bsir").spec().unwrap()).unwrap_err();
    assert!(error.to_string().starts_with("a.csv, line 3 has more cells than headings."), "{error}");
}

/// Spells thousandths with these marks, and with no trailing zeros.
fn spell(thousandths: u64, (decimal, group): (&str, &str)) -> String {
    let whole = (thousandths / 1000).to_string();
    let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(|digits| str::from_utf8(digits).unwrap()).collect();
    let fraction = format!("{:03}", thousandths % 1000);
    match fraction.trim_end_matches('0') {
        "" => groups.join(group),
        fraction => format!("{}{decimal}{fraction}", groups.join(group)),
    }
}

fn thousandths() -> impl Strategy<Value = u64> {
    (0..1000_u64, 0..9_u32, 0..1000_u64)
        .prop_map(|(head, power, tail)| head * 10_u64.pow(power) + tail * u64::from(power % 2))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_reader_is_understood_in_their_own_spelling(number in thousandths(), group in 0..3_usize) {
        for (language, decimal, own) in [(English, ".", ","), (Indonesian, ",", ".")] {
            let typed = spell(number, (decimal, [own, "", " "][group]));
            let value = Some(number as f64 / 1000.0);
            prop_assert_eq!([language.read_number(&typed), language.read_amount(&typed)], [value; 2], "{}", typed);
        }
    }

    #[test]
    fn a_series_is_never_misread_without_a_word(
        numbers in prop::collection::vec(thousandths(), 1..6),
        marks in select(&[(".", ","), (",", "."), (".", ""), (",", ""), (",", " ")][..]),
    ) {
        let (values, notice) = series(&numbers.iter().map(|&number| spell(number, marks)).collect::<Vec<_>>());
        let meant: Vec<_> = numbers.iter().map(|&number| number as f64 / 1000.0).collect();
        prop_assert!(values == meant || notice.is_some(), "{:?}", values);
    }
}
