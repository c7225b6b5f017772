//! What is wrong with a text is named, at its line and column.

use tumbuh::analysis::{Analysis, Explanation, Projection};
use tumbuh::message::Message;
use tumbuh::models::typed::{Position, outline};
use tumbuh::study::Study;
use tumbuh::text::Language;

use super::support::*;

const START: &str = "compartment s = 1\nparameter gamma = 1\nflow s -> : gamma * s\n";

#[track_caller]
fn assert_points(message: &Message, (line, column): (usize, usize), words: &str) {
    let (position, cause) = Position::of(message).unwrap();
    assert!((position.line, position.column) == (line, column) && cause.to_string().contains(words), "{message}");
    assert!(Language::Indonesian.say(message).starts_with(&format!("Baris {line}, kolom {column}: ")), "{message:?}");
}

#[test]
fn each_mistake_has_its_place_and_its_cause() {
    let mistakes = [
        ("let β = 2 * gama", 13, "Did you mean “gamma”"),
        ("let a = γ", 9, "Did you mean “gamma”"),
        ("let a = S", 9, "Did you mean “s”"),
        ("let a = q", 9, "“q” is not declared"),
        ("let a = log(s)", 9, "Did you mean “ln”"),
        ("let a = gamma(1 - s)", 9, "put * before"),
        ("let a = min(s)", 9, "two values"),
        ("let a = 2 s", 11, "sign such as *"),
        ("let a = (1 + s", 15, "closing bracket"),
        ("let a = 1 + s)", 14, "does not belong"),
        ("let a = 1 +", 12, "A number, a name"),
        ("let a = 1e999", 9, "too large"),
        ("let a = s / (2 - 2)", 11, "division by zero"),
        ("let a = sqrt(-1)", 9, "root of a negative"),
        ("let a = a + 1", 5, "a → a"),
        ("let s = 1", 5, "twice"),
        ("compartmnt x = 1", 1, "Did you mean “compartment”"),
        ("beta = 2", 1, "Say what “beta” is"),
        ("compartment x", 14, "“=”"),
        ("compartment x = 1 \"Ill", 19, "closing quote"),
        ("compartment x = 2 * x", 13, "x → x"),
        ("parameter b = 0,5", 16, "with a point"),
        ("parameter b = -1", 11, "give it bounds"),
        ("parameter b = 7 in 0..5", 11, "between 0 and 5"),
        ("parameter b = 1 in 5..0", 11, "backwards"),
        ("parameter b = 2 * gamma", 19, "use “let”"),
        ("flow s - s : 1", 8, "arrow"),
        ("flow s -> gamma : 1", 11, "not a compartment"),
        ("flow s -> s : 1", 1, "different ends"),
        ("flow -> s 1", 11, "colon"),
        ("ds/dt = -s", 2, "both an equation and the flow"),
        ("dx/dt = 1", 2, "“x” is not declared"),
        ("time weeks until 3", 6, "years, months, days"),
        ("time years until 1e9", 1, "until must be between"),
        ("infected gamma", 10, "not a compartment"),
        ("scenario baseline: gamma +5%", 10, "taken"),
        ("scenario less: gamma -200%", 16, "between -100"),
        ("new -> s", 8, "no flow"),
        ("control u", 10, "cost"),
        ("<script>", 1, "cannot start with"),
    ];
    for (line, column, words) in mistakes {
        assert_points(&Study::of_text(&format!("{START}{line}")).unwrap_err(), (4, column), words);
    }
}

#[test]
fn a_text_from_any_editor_has_the_same_lines() {
    for text in ["\u{feff}# One\r\n\r\n\tlet a = (", "# One\r\r let a = (", "model “A # b”\n\n\u{a0}let a = ( # c"]
    {
        assert_points(&Study::of_text(text).unwrap_err(), (3, 11), "A number");
    }
    assert_eq!(outline("flw\ncompartment s = 1\nlet a =\nlet b = 1 1").err().map(|all| all.len()), Some(3));
}

#[test]
fn a_run_that_fails_names_the_cause() {
    let failures = [
        ("compartment x = 0; flow -> x : 1 / x", (2, 15), "division by zero. That happens at time 0"),
        ("compartment x = 1; flow -> x : 1 / (5 - t)", (2, 15), "division by zero. That happens at time 5"),
        ("compartment x = 1; x' = -1 / x", (2, 9), "division by zero. That happens at time 0.5"),
        ("compartment x = 0; output share = x / x", (2, 18), "division by zero"),
        ("compartment x = 1; x' = -1; output y = ln(x)", (3, 12), "logarithm"),
        ("compartment x = 1; compartment y = 0; x' = -1; y' = sqrt(x)", (4, 6), "root of a negative"),
        ("compartment x = 1; x' = x^2", (1, 13), "without bound by time 1"),
        ("compartment x = 1; x' = exp(x)", (2, 6), "too large"),
        ("time days step 1; compartment x = 0; x' = 1 / x", (3, 8), "division by zero"),
    ];
    for (text, place, words) in failures {
        assert_points(&Projection::of(&typed(text, "")).unwrap_err(), place, words);
    }
    let relay = "v; compartment v = 0; v' = 1e12 * (1 - 2 * step(x))";
    for (rate, words) in [("sin(1e6 * t)", "200,000 steps"), (relay, "“step” turns on and off too often")] {
        let cause = Projection::of(&typed(&format!("compartment x = 1; x' = {rate}"), "")).unwrap_err().to_string();
        assert!(cause.contains(words), "{cause}");
    }
}

#[test]
fn warnings_leave_the_result_standing() {
    let projection = ask::<Projection>("compartment x = 5; compartment y = 0; parameter idle = 1; flow x -> : 1", "");
    assert_points(&projection.notices[0], (2, 13), "Nobody enters or leaves");
    assert_points(&projection.notices[1], (3, 11), "“idle” is unused");
    assert_points(&projection.notices[2], (1, 13), "below zero by time 5.1");
    assert_close(&[projection.value_at(0, 0, 20.0)], &[-15.0], 1e-9);
    assert_eq!(ask::<Projection>("compartment x = 1; flow x -> : 40 * x", "").notices, []);
}

#[test]
fn each_limit_is_named() {
    let numbered =
        |count: usize, line: &str| (0..count).map(|at| line.replace('N', &at.to_string())).collect::<String>();
    let texts = [
        ("#".repeat(60_001), "60,000"),
        (format!("let a = {}1{}", "(".repeat(9_000), ")".repeat(9_000)), "50 deep"),
        (format!("let a = {}1", "-".repeat(9_000)), "50 deep"),
        (format!("let a = {}1", "2^".repeat(9_000)), "50 deep"),
        (format!("let {} = 1", "a".repeat(61)), "60 letters"),
        (numbered(64, "compartment cN = 0\n"), "limit is 64"),
        (numbered(200, "parameter pN = 0\n"), "limit is 200"),
        (numbered(7, "control uN cost 1\n"), "limit is 6"),
    ];
    for (text, words) in texts {
        let cause = Study::of_text(&format!("{START}{text}")).unwrap_err().to_string();
        assert!(cause.contains(words), "{cause}");
    }
}

#[test]
fn long_and_deep_texts_within_the_limits_run() {
    let chain: String = (1..2_000).rev().map(|at| format!("let a{at} = a{} + 1; ", at - 1)).collect();
    assert_close(
        &outputs_at(&format!("compartment x = 0; {chain}let a0 = t; output y = a1999"), 1.0),
        &[0.0, 2000.0],
        1e-12,
    );
    assert_close(
        &outputs_at(&format!("compartment x = 1; output y = x{}", "+x".repeat(20_000)), 1.0),
        &[1.0, 20_001.0],
        1e-12,
    );
    // Written out, this would have 2⁵⁰ terms.
    let doubling: String =
        (1..=50).map(|at| format!("let b{at} = (b{0} + b{0}) / 2 * b{0} / b{0}; ", at - 1)).collect();
    assert_close(
        &outputs_at(&format!("compartment x = 1; {doubling}let b0 = x; x' = -b50"), 1.0),
        &[(-1_f64).exp()],
        1e-7,
    );
}

#[test]
fn labels_stay_text() {
    let study = typed("model \"{ $text } <b>\"; compartment _ = 1 \"<img src=x> \\\"\"; flow _ -> : _", "");
    let spec = study.spec().unwrap();
    assert_eq!([spec.title(), spec.term("_")].map(|label| label.to_string()), ["{ $text } <b>", "<img src=x> \""]);
    assert_eq!(Explanation::of(&study).unwrap().formulas.flows[0].formula, "<mi>_</mi>");
}
