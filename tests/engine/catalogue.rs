//! The catalogue has every word that the code asks for, and the lessons say what the model does.

use std::path::Path;

use tumbuh::analysis::{Analysis, Backtest, Bootstrap, Budget, Seek, Sobol};
use tumbuh::data::Indicator;
use tumbuh::data::programmes::CATALOGUE;
use tumbuh::study::lessons::{self, OPTIONS};
use tumbuh::study::{Route, Study};
use tumbuh::text::{GLOSSARY, Language};
use tumbuh::{message, models};

use crate::support::*;

fn texts_under(folder: &Path) -> Vec<String> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| if path.is_dir() { texts_under(&path) } else { vec![std::fs::read_to_string(path).unwrap()] })
        .collect()
}

#[test]
fn the_source_names_a_message_by_its_constant() {
    let source = texts_under(Path::new("src")).join("\n");
    let code: String =
        source.lines().filter(|line| !line.trim_start().starts_with("//")).flat_map(str::split_whitespace).collect();
    let is_a_message = |before: &str| {
        before.ends_with("message") || before.strip_suffix('t').is_some_and(|rest| !rest.ends_with(char::is_alphabetic))
    };
    let calls = code.split("!(\"").zip(code.split("!(\"").skip(1));
    let literals: Vec<_> = calls.filter(|(before, _)| is_a_message(before)).map(|(_, after)| &after[..20]).collect();
    assert_eq!(literals, [""; 0]);
}

#[test]
fn only_the_importer_uses_the_words_that_are_fetched_with_it() {
    let words =
        ["import", "measure"].map(|name| std::fs::read_to_string(format!("locales/en/{name}.ftl")).unwrap()).concat();
    let entries =
        words.lines().filter(|line| line.starts_with(char::is_alphabetic)).filter_map(|line| line.split_once(" ="));
    let constants: Vec<_> = entries.map(|(id, _)| id.to_uppercase().replace('-', "_")).collect();
    let own: Vec<_> = ["src/data/import", "src/ui/views/import", "src/bin"]
        .map(Path::new)
        .into_iter()
        .flat_map(texts_under)
        .collect();
    let others = texts_under(Path::new("src")).into_iter().filter(|text| !own.contains(text)).collect::<String>();
    let used = others
        .split("ids::")
        .skip(1)
        .filter_map(|rest| rest.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next());
    assert!(constants.len() > 200);
    assert_eq!(used.filter(|name| constants.iter().any(|own| own == name)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_notice_is_decisive_where_the_catalogue_says_so() {
    for id in ["boundary-changed", "what-if-comes-later", "child-cohort-preset-published.caveat"] {
        assert!(message!(id).is_decisive(), "{id}");
    }
    for id in ["not-used", "trend-shrunk", "child-cohort-preset-published"] {
        assert!(!message!(id).is_decisive(), "{id}");
    }
}

#[test]
fn every_model_view_term_and_lesson_has_its_words() {
    let mut ids: Vec<_> = Route::all().map(|view| format!("view-{}.title", view.name())).collect();
    ids.extend(GLOSSARY.iter().map(|term| format!("term-{term}.meaning")));
    for programme in CATALOGUE.iter() {
        ids.extend(["", ".about", ".evidence", ".priced"].map(|part| format!("programme-{}{part}", programme.id)));
    }
    for spec in models::specs() {
        let parameters = spec.parameters.iter().map(|parameter| parameter.name.to_owned());
        let states = spec
            .compartments
            .iter()
            .map(|compartment| compartment.name)
            .chain(spec.outputs.iter().copied())
            .map(String::from);
        let sets = spec
            .presets
            .iter()
            .map(|preset| format!("preset-{}", preset.name))
            .chain(spec.scenarios.iter().map(|(name, _)| format!("scenario-{name}")));
        ids.extend(parameters.chain(states).chain(sets).map(|name| spec.term(&name).id));
        ids.extend(["question", "about", "paper", "source", "values"].map(|part| format!("{}.{part}", spec.id)));
    }
    for (lesson, round) in
        lessons::ALL.iter().flat_map(|lesson| (1..=lesson.rounds.len()).map(move |round| (lesson.name, round)))
    {
        ids.extend(
            ["setting", "ask", "why"].iter().chain(&OPTIONS).map(|part| format!("lesson-{lesson}-{round}.{part}")),
        );
    }
    for language in Language::ALL {
        assert_eq!(ids.iter().find(|id| language.try_say(&message!(id.as_str())).is_none()), None);
    }
}

#[test]
fn every_marked_term_is_in_the_glossary() {
    let catalogue = texts_under(Path::new("locales")).join("\n");
    let lines = catalogue.lines().filter(|line| !line.starts_with('#'));
    let terms: Vec<_> =
        lines.flat_map(|line| line.split("](").skip(1)).map(|rest| rest.split(')').next().unwrap()).collect();
    assert!(terms.len() > 50);
    assert_eq!(terms.into_iter().find(|term| !GLOSSARY.contains(term)), None);
}

#[test]
fn indonesian_numbers_have_a_decimal_comma() {
    let language = Language::of_code("id-ID").unwrap();
    assert_eq!(
        language.say(&message!("out-of-range", name = "x", value = 1.5, low = 0.25, high = 50_000.0)),
        "x harus di antara 0,25 dan 50.000, tetapi nilainya 1,5."
    );
    assert_eq!(
        ["0,25", "0.25", "100.000", "1.310.720,5"].map(|typed| language.read_number(typed).unwrap()),
        [0.25, 0.25, 1e5, 1_310_720.5]
    );
}

#[test]
fn the_lessons_right_answers_are_the_models() {
    let result =
        |name: &str, round: usize| -> Study { lessons::find(name).unwrap().link(2 * round + 1).unwrap().study };
    let in_2045 = |study: Study, scenario| lines(&study).value_at(scenario, 0, 2045.0);
    assert_near(in_2045(result("basics", 1), 1), 18.0, 0.5);
    assert_near(in_2045(result("treatment", 0), 0) - in_2045(result("treatment", 0), 1), 0.25, 0.25);
    assert_near(in_2045(result("treatment", 1), 1), 10.0, 0.5);
    assert_near(Seek::of(&result("target", 0)).unwrap().table().number(&["lambda_0"], "change"), -0.43, 0.005);
    assert!(in_2045(result("target", 1), 2) > 18.0);

    let gain = |study: Study| Budget::of(&study).unwrap().gain;
    let mut tenfold = result("budget", 0);
    tenfold.planning.budget = Some(1e9);
    assert_near(gain(result("budget", 0)), 2.4, 0.05);
    assert!(gain(tenfold) < 2.0 * gain(result("budget", 0)));
    assert_near(gain(result("budget", 1)), 1.1, 0.05);

    let widths = Bootstrap::of(&result("trust", 0))
        .unwrap()
        .spreads
        .iter()
        .map(|of| (of.interval.high - of.interval.low) / of.estimate)
        .collect::<Vec<_>>();
    assert!(widths[1] > widths[0].max(widths[2]));
    let backtest = Backtest::of(&Study { samples: Some(20), ..result("trust", 1) }).unwrap();
    let errors = [0, 1, 2, 3, 4].map(|method| backtest.score(Indicator::Stunting, method).error.unwrap());
    assert!(errors.iter().all(|error| *error <= errors[2]));

    let total =
        |round, name| Sobol::of(&result("sobol", round)).unwrap().table().number(&["stunting", name], "total").unwrap();
    assert!(total(0, "lambda_0") > 0.95 && total(1, "phi_s") > 0.5);
    assert!(lessons::ALL.iter().all(|lesson| (0..lesson.steps()).all(|step| lesson.link(step).is_some())));
}

#[test]
fn numbers_that_differ_are_never_written_alike() {
    let say = |message| Language::English.say(&message);
    assert_eq!(
        say(message!("range-backwards", name = "x", low = 0.030_184, high = 0.030_18)),
        "The range of x runs backwards, from 0.030184 to 0.03018."
    );
    assert_eq!(
        say(message!("out-of-range", name = "x", low = 0.0, high = 20.0, value = 20.000_1)),
        "x must be between 0 and 20, but is 20.0001."
    );
}

#[test]
fn one_of_a_thing_is_singular() {
    let ones = [
        message!("clock-Days.duration", time = 1.0),
        message!("compare-doubtful", count = 1.0),
        message!("compare-borrowed", count = 1.0),
        message!("fit-too-few", figures = 1.0, parameters = 1.0),
        message!("fit-not_converged", count = 1.0),
    ];
    for text in ones.map(|message| Language::English.say(&message)) {
        assert!(text.contains("one ") && !text.contains('1'), "{text}");
    }
}
