//! A mutation fuzzer: whatever the text, there is an answer or a worded reason, and no panic.
//! `TUMBUH_FUZZ=200000 cargo test --test engine fuzz` runs it for longer. What it finds goes in `FOUND`.

use std::panic::catch_unwind;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use tumbuh::analysis::{
    Analysis, Equilibrium, Explanation, Local, OptimalControl, Prcc, Seek, Sketch, Sobol, Thresholds,
};
use tumbuh::message::Message;
use tumbuh::models::typed::{KEYWORDS, Position, outline};
use tumbuh::study::{Link, Study, starters};
use tumbuh::text::Language;
use tumbuh::wire;

use super::support::*;
use crate::support::study;

const PIECES: &str = "( ) ^ - + * / -> : = .. , ' \" \\ # % 0 1 -1 1e300 1e-300 0.5 t s i x n in from until step cost weight dt \
    exp( ln( sqrt( min( β 🌱 \u{feff} \r \n \u{0} ′ −";

/// These once failed, here or by hand.
const FOUND: &[&str] = &[
    "compartment x = 0\nflow -> x : 100 * step(t - 7)",
    "compartment x = 1\ncompartment y = 0\nparameter k = 25\nx' = y\ny' = -k * x",
    "compartment x = 5\nflow x -> : 1",
];

fn mutated(corpus: &[String], random: &mut ChaCha8Rng) -> String {
    let words = |text: &str| text.split_inclusive([' ', '\n']).map(String::from).collect::<Vec<_>>();
    let mut text = words(corpus.choose(random).unwrap());
    for _ in 0..random.random_range(1..4) {
        let at = random.random_range(0..text.len());
        let piece = (*PIECES.split(' ').chain(KEYWORDS).collect::<Vec<_>>().choose(random).unwrap()).to_owned();
        let ending = text[at].chars().last().filter(|last| last.is_whitespace()).map(String::from).unwrap_or_default();
        match random.random_range(0..7) {
            0 => text[at] = piece + &ending,
            1 => text[at].insert_str(0, &piece),
            2 => text[at] = text.choose(random).unwrap().trim_end().to_owned() + &ending,
            3 => text[at] = text[at].chars().skip(1).collect(),
            4 => text.push(format!(
                "\n{}",
                corpus.choose(random).unwrap().lines().collect::<Vec<_>>().choose(random).unwrap()
            )),
            5 => {
                let whole = text.concat();
                let unwanted = *whole.lines().collect::<Vec<_>>().choose(random).unwrap_or(&"");
                text = words(&(whole.replacen(unwanted, "", 1) + "\n"));
            }
            _ => text.truncate(at + 1),
        }
    }
    text.concat()
}

fn assert_worded(message: &Message) {
    assert!(Language::ALL.iter().all(|language| language.try_say(message).is_some()), "{message:?}");
}

fn assert_sound<A: Analysis>(study: &Study) {
    match A::of(study) {
        Ok(answer) => {
            answer.table().to_csv();
            answer.notices().iter().for_each(assert_worded);
            // JSON has no NaN, so one would not get from the worker to the page.
            assert_eq!(wire::decode::<A>(&wire::encode(&answer)).err(), None, "{}", std::any::type_name::<A>());
        }
        Err(cause) => assert_worded(&cause),
    }
}

/// Tells whether the text is a model.
fn try_text(text: &str, turn: usize) -> bool {
    let (remarks, is_a_model) =
        outline(text).map_or_else(|mistakes| (mistakes, false), |outline| (outline.warnings.clone(), true));
    for remark in &remarks {
        assert_worded(remark);
        assert!(Position::of(remark).is_some_and(|(position, _)| position.line <= text.split(['\n', '\r']).count()));
    }
    if is_a_model {
        let link = Link { study: Study { samples: Some(64), ..Study::of_text(text).unwrap() }, ..Link::default() };
        assert_eq!(Link::parse(&link.to_string()).as_ref(), Ok(&link));
        ANALYSES[turn % ANALYSES.len()](&link.study);
    }
    is_a_model
}

const ANALYSES: [fn(&Study); 9] = [
    assert_sound::<Sketch>,
    assert_sound::<Explanation>,
    assert_sound::<Equilibrium>,
    assert_sound::<Thresholds>,
    assert_sound::<Local>,
    assert_sound::<Sobol>,
    assert_sound::<Prcc>,
    assert_sound::<Seek>,
    assert_sound::<OptimalControl>,
];

#[test]
fn no_mutated_text_panics() {
    let starters = starters::ALL.iter().map(|starter| starter.text("en"));
    let mut corpus: Vec<_> = starters.chain([SEIR, EQUATIONS, SEASONS]).map(String::from).collect();
    corpus.extend(["preset=published", "model=bsir&steps=monthly"].map(|query| printed(&study(query))));
    let cases = std::env::var("TUMBUH_FUZZ").map_or(1_500, |cases| cases.parse().unwrap());
    let (mut random, mut models, mut failures) = (ChaCha8Rng::seed_from_u64(cases as u64), 0, Vec::new());
    for turn in 0..cases {
        let text = mutated(&corpus, &mut random);
        match catch_unwind(|| try_text(&text, turn)) {
            Ok(is_a_model) => models += usize::from(is_a_model),
            Err(_) => failures.push(text),
        }
    }
    assert!(failures.is_empty(), "{} texts failed: {:#?}", failures.len(), &failures[..failures.len().min(8)]);
    assert!(models > cases / 20 && models < cases / 2, "{models} of {cases} were models");
}

#[test]
fn what_was_found_stays_mended() {
    for text in FOUND {
        (0..ANALYSES.len()).for_each(|turn| _ = try_text(text, turn));
    }
}
