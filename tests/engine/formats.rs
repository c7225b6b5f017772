//! Links and study files: the round trip, the samples of format 1, and damage.

use proptest::collection::{btree_map, vec};
use proptest::option::of;
use proptest::prelude::*;
use proptest::sample::select;
use tumbuh::analysis::Question;
use tumbuh::data::Survey;
use tumbuh::study::{Lever, Link, Method, Observation, Page, Scenario, Shading, Study, Subject, View, file};

use crate::support::*;

fn text() -> impl Strategy<Value = String> {
    prop_oneof!["\\PC{0,12}", "[&=#%+;:,? <>\"\n]{0,8}"]
}

fn rate() -> impl Strategy<Value = String> {
    select(&["gamma_nw", "lambda_0", "phi_w", "q_w"][..]).prop_map(String::from)
}

fn output() -> impl Strategy<Value = String> {
    select(&["stunting", "wasting"][..]).prop_map(String::from)
}

fn surveys() -> impl Strategy<Value = Vec<Survey>> {
    let figures = (
        text(),
        [of(0.0..100.0), of(5.0..100.0), of(0.0..5.0), of(0.0..100.0), of(0.0..100.0)],
        any::<[bool; 3]>(),
        of(1_u32..99_999),
    );
    let survey =
        |(year, (name, figures, [modelled, new_boundary, routine], measured)): (i32, (_, [_; 5], [_; 3], _))| {
            let [stunting, wasting, severe_wasting, overweight, low_birth_weight] = figures;
            Survey {
                year,
                name,
                stunting,
                wasting,
                severe_wasting,
                overweight,
                low_birth_weight,
                modelled,
                new_boundary,
                measured,
                routine,
            }
        };
    btree_map(1950..2050, figures, 0..4).prop_map(move |surveys| surveys.into_iter().map(survey).collect())
}

fn scenarios() -> impl Strategy<Value = Vec<Scenario>> {
    let lever = (rate(), -1.0..9.0, of(2020.0..2030.0), prop_oneof![Just(0.0), 0.0..9.0], of(2031.0..2050.0))
        .prop_map(|(parameter, change, start, ramp, end)| Lever { parameter, change, start, ramp, end });
    btree_map(text(), vec(lever, 0..3), 0..4)
        .prop_map(|all| all.into_iter().map(|(name, levers)| Scenario { name: format!("s{name}"), levers }).collect())
}

prop_compose! {
    /// It names every field, so that a new one cannot be left out.
    fn studies()(
        (preset, place, surveys, trend) in (of(Just("published".to_owned())), text(), surveys(), any::<bool>()),
        (from, to, skip, usual_trend) in (of(1950..2000), of(2000..2050), vec(1950..2050, 0..3), of(-0.1..0.1)),
        [held, future, guess] in std::array::from_fn(|_| btree_map(rate(), 0.0..1.0, 0..3)),
        series in vec((0.0..3e3, output(), 0.0..100.0), 0..3),
        (population, fit, scenarios, seed) in (of(1.0..1e9), vec(rate(), 0..3), of(scenarios()), any::<u32>()),
        ([until, at, by], times) in (std::array::from_fn(|_| of(0.0..3e3)), vec(0.0..3e3, 0..3)),
        (samples, shown, is_threshold, spread) in (of(0_usize..99_999), of(output()), any::<bool>(), of(0.0..1.0)),
        (ranges, target) in (btree_map(rate(), (0.0..0.5, 0.5..1.0), 0..3), of((output(), 0.0..100.0))),
        (lever, axes, gap) in (vec(rate(), 0..3), of((rate(), Just("eta".to_owned()))), of(1_u32..50)),
        (method, edition, every_cutoff) in (of(select(&[Method::Level, Method::Constant][..])), 1_u32..=2, any::<bool>()),
        (populations, map) in (btree_map(2000..2050, 1.0..1e9, 0..3), select(&Shading::ALL[..])),
        (among, children, title, note) in (of(text()), of(600_usize..9_999), text(), text()),
        planning in crate::plans::plannings(),
    ) -> Study {
        let of = if is_threshold { Subject::Threshold } else { Subject::Outputs };
        let series = series.into_iter().map(|(time, output, value)| Observation { time, output, value }).collect();
        Study {
            text: String::new(),
            draft: None,
            model: "wasting-stunting".into(), preset, place, surveys, from, to, skip, trend, usual_trend, population,
            series, fit, held, future, guess, scenarios, until, times, seed, samples, of, output: shown, at, spread,
            ranges, target, by, lever, axes, gap, among, places: Vec::new(), children, title, note, planning,
            method: method.filter(|_| !trend), edition, every_cutoff, map, populations: populations.into_iter().collect(),
        }
    }
}

const SAMPLE_LINKS: &str = include_str!("../samples/format-1/links.txt");
const SAMPLE_FILE: &str = include_str!("../samples/format-1/study.json");

/// Overwrites, cuts and splices a valid text.
pub fn mutations(original: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let piece = select(
        &[
            "",
            "&",
            "=",
            ":",
            ",",
            ";",
            "%",
            "\"",
            "\n",
            "\t",
            "-",
            "1e999",
            "NaN",
            "99999999999999999999",
            "[",
            "{",
            "\u{0}",
            "é",
            "\u{feff}",
        ][..],
    );
    vec(
        (any::<prop::sample::Index>(), 0_usize..6, prop_oneof![piece.prop_map(Vec::from), vec(any::<u8>(), 0..3)]),
        1..6,
    )
    .prop_map(move |edits| {
        let mut bytes = original.clone();
        for (at, length, new) in edits {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..(at + length).min(bytes.len()), new);
        }
        bytes
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_field_survives_a_link_and_a_file(
        study in studies(),
        view in select(View::ALL),
        lang in of("[a-z]{2}"),
        embed: bool,
        lesson in of(("[a-z]{1,6}", 0_usize..9)),
    ) {
        let link = Link { view, study, page: Page { lang, embed, lesson } };
        prop_assert_eq!(&Link::parse(&format!("https://example.org/tumbuh/{link}")).unwrap(), &link);
        prop_assert_eq!(file::read(file::write(&link).as_bytes()).unwrap(), Link { page: Page::default(), ..link });
    }

    #[test]
    fn a_damaged_link_leaves_a_valid_study(
        bytes in select(SAMPLE_LINKS.lines().collect::<Vec<_>>()).prop_flat_map(|line| mutations(line.into())),
    ) {
        let (link, problems) = Link::salvage(&String::from_utf8_lossy(&bytes));
        prop_assert!(link.study.check().is_ok() && problems.iter().all(|problem| !problem.to_string().contains('⟦')));
        prop_assert_eq!(Link::parse(&link.to_string()).unwrap().study, link.study);
    }

    #[test]
    fn a_damaged_file_is_refused_or_valid(bytes in mutations(SAMPLE_FILE.into())) {
        match file::read(&bytes) {
            Ok(link) => prop_assert_eq!(Link::parse(&link.to_string()).unwrap().study, link.study),
            Err(cause) => prop_assert!(!cause.to_string().contains('⟦')),
        }
    }
}

#[test]
fn format_1_links_open_whole() {
    for text in SAMPLE_LINKS.lines() {
        let link = Link::parse(text).unwrap();
        assert_eq!(link.to_string(), text);
        let question = Question::of_view(link.view, &link.study).unwrap();
        assert!(!question.ask(&link.study, &|_| {}).unwrap().to_table().rows.is_empty(), "{text}");
    }
}

#[test]
fn a_format_1_file_opens_whole() {
    let link = file::read(SAMPLE_FILE.as_bytes()).unwrap();
    assert_eq!(Some(link.to_string().as_str()), SAMPLE_LINKS.lines().nth(1));
}

#[test]
fn bad_input_is_named_and_the_rest_is_kept() {
    let cases = [
        ("phi_w=-1", "phi_w must be between 0 and 20"),
        ("phi_w=NaN", "phi_w must be a number"),
        ("phi_w=inf", "phi_w must be a number"),
        ("phi_x=1", "Unknown parameter “phi_x”"),
        ("preset=nope", "“nope”"),
        ("title=%E0%A4", "damaged"),
        ("surveys=3&survey=2020:30", "cut short"),
        ("survey=2020:130", "stunting 2020"),
        ("samples=99999999", "limit"),
        ("samples=999999999999999999999999", "too large"),
        ("scenario=lambda_0:-2;A", "lambda_0 change"),
    ];
    for (query, words) in cases {
        let (link, problems) = Link::salvage(&format!("#/fit?eta=1&{query}"));
        assert!(problems[0].to_string().contains(words), "{query}: {}", problems[0]);
        assert_eq!((link.view, link.study.held["eta"]), (View::Fit, 1.0));
    }
    let seven = (0..7).map(|number| format!("scenario=;S{number}")).collect::<Vec<_>>().join("&");
    assert!(Study::from_query(&seven).unwrap_err().to_string().contains("limit is 6"));
    assert!(refusal::<tumbuh::analysis::Sketch>("until=9999").contains("until"));
}

/// Found by fuzzing.
#[test]
fn an_empty_language_is_none() {
    assert_eq!(Link::parse("#/project?lang").unwrap(), Link::default());
}

#[test]
fn newer_formats_and_deep_nesting_are_refused() {
    assert!(Link::parse("#/new-view?v=2&new=1").unwrap_err().to_string().contains("newer version"));
    assert!(file::read(br#"{"format": 2, "study": {"new": 1}}"#).unwrap_err().to_string().contains("newer version"));
    let nested = format!(r#"{{"format": 1, "study": {{"title": {}}}}}"#, "[".repeat(100_000));
    assert!(file::read(nested.as_bytes()).unwrap_err().to_string().contains("study file"));
    assert!(Link::parse(&format!("#/fit?note={}", "a".repeat(600_000))).unwrap_err().to_string().contains("too large"));
}
