//! The lesson on treating wasting gives the model's own numbers.

use tumbuh::message;
use tumbuh::study::{Link, lessons};
use tumbuh::text::Language;

use crate::support::*;

const STUNTING: usize = 0;
const WASTING: usize = 1;

#[test]
fn treating_wasting_barely_moves_stunting_for_the_reason_that_the_lesson_gives() {
    let step = |step| lines(&lessons::find("treatment").unwrap().link(step).unwrap().study);
    let (treated, prevented) = (step(1), step(3));
    let [wasting, less_wasting] = [0, 1].map(|path| treated.value_at(path, WASTING, 2045.0));
    let [stunting, less_stunting] = [0, 1].map(|path| treated.value_at(path, STUNTING, 2045.0));
    assert_near(stunting - less_stunting, 0.25, 0.005);
    assert_eq!(treated.paths[1].scenario, format!("Wasting −{:.0}%", 100.0 * (1.0 - less_wasting / wasting)));

    // New stunting is in proportion to 1 + alpha × the share that is wasted.
    let alpha = treated.estimates.iter().find(|estimate| estimate.parameter == "alpha").unwrap().value;
    let (wasted, onset) = (wasting / 100.0, 1.0 + alpha * wasting / 100.0);
    assert_near(alpha, 0.8, 1e-12);
    assert_near(alpha * wasted / onset, 0.05, 0.005);
    assert_near((1.0 - wasted) / onset, 0.89, 0.01);
    // That extra risk is wasting's only way to stunting.
    let unlinked = lines(&study("preset=published&alpha=0&scenario=phi_w:1,phi_sw:1;Treated"));
    assert_near(unlinked.value_at(1, STUNTING, 2045.0), unlinked.value_at(0, STUNTING, 2045.0), 1e-5);

    let cured = lines(&study("preset=published&scenario=phi_w:100,phi_sw:100;Cured")).value_at(1, STUNTING, 2045.0);
    let quoted = [
        ("1.setting", wasting),
        ("1.setting", less_wasting),
        ("1.ask", stunting),
        ("1.why", cured),
        ("2.why", stunting),
        ("2.why", prevented.value_at(1, STUNTING, 2045.0)),
    ];
    for language in Language::ALL {
        for (part, value) in quoted {
            let text = language.say(&message!(format!("lesson-treatment-{part}")));
            assert!(text.contains(&format!("{}%", language.fixed(value, 1))), "{value} is not in: {text}");
        }
    }
}

#[test]
fn links_to_the_lessons_earlier_steps_still_open() {
    for text in [
        "#/project?lesson=treatment:0&preset=published&scenario=none",
        "#/scenarios?lesson=treatment:1&preset=published",
        "#/model?lesson=treatment:2&preset=published",
        "#/scenarios?lesson=treatment:3&preset=published&scenario=lambda_0:-0.5;Stunting+%C3%97+%C2%BD",
    ] {
        let link = Link::parse(text).unwrap();
        let (name, step) = link.page.lesson.clone().unwrap();
        assert_eq!(lessons::find(&name).unwrap().link(step).unwrap().view, link.view);
    }
}
