//! An educator's own lesson: its limits, its file and its link. The places' figures are made up.

use proptest::prelude::*;
use tumbuh::data::{Place, Survey};
use tumbuh::limits::{LESSON_STEPS, LINKED_LESSON_BYTES, LINKED_PLACES};
use tumbuh::message;
use tumbuh::study::own_lesson::{OwnLesson, Question, Screen, Step};
use tumbuh::study::{Link, Route, Study, View, file, lessons};
use tumbuh::text::Language;

use crate::settings::links;
use crate::support::*;

const SAMPLE_FILE: &str = include_str!("../samples/own-lesson/lesson.json");
const SAMPLE_LINK: &str = include_str!("../samples/own-lesson/link.txt");

fn step(address: &str) -> Step {
    Step::default().showing(&Link::parse(address).unwrap())
}

fn lesson_of(steps: Vec<Step>) -> OwnLesson {
    OwnLesson { title: "Kelas".into(), steps }
}

fn question(text: &str, answers: &[&str], right: Option<usize>) -> Result<Option<Question>, String> {
    let answers: Vec<_> = answers.iter().map(|answer| answer.to_string()).collect();
    Question::from_form(text, &answers, right).map_err(|cause| cause.to_string())
}

/// Returns each step with the link that it was made from.
fn steps() -> impl Strategy<Value = Vec<(Step, Link)>> {
    let words = || "([a-c <>&\"\\\\%/é😀\n\u{1}]|</script>|/end){0,12}";
    let asked = prop::option::of((words(), prop::option::of(0..2_usize)));
    let view = links().prop_filter("a lesson's own views", |link| link.view != View::Learn);
    let step = (view, words(), words(), asked).prop_map(|(link, title, note, asked)| {
        let mut step = Step::default().showing(&link);
        (step.title, step.note) = (title, note);
        step.question = asked.map(|(text, right)| Question { text: text.clone() + "?", answers: vec![text; 2], right });
        (step, link)
    });
    prop::collection::vec(step, 1..6)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_lesson_survives_its_file_and_its_link(made in steps()) {
        let (steps, links): (Vec<_>, Vec<_>) = made.into_iter().unzip();
        let lesson = lesson_of(steps);
        prop_assert_eq!(&OwnLesson::from_file(lesson.to_file().as_bytes()).unwrap(), &lesson);
        let mut link = Link::default();
        link.page.lesson = Some((lesson.pack().unwrap(), 0));
        let (packed, _) = Link::parse(&link.guarded()).unwrap().page.lesson.unwrap();
        let opened = OwnLesson::unpack(&packed).unwrap();
        prop_assert_eq!(opened.steps.iter().map(|step| step.link().unwrap()).collect::<Vec<_>>(), links);
        prop_assert_eq!(opened, lesson);
    }

    #[test]
    fn each_step_is_shown_once_in_order_and_straight_after_its_question(made in steps()) {
        let lesson = lesson_of(made.into_iter().map(|(step, _)| step).collect());
        let screens = lesson.screens();
        let shown = screens.iter().filter(|screen| !screen.is_question).map(|screen| screen.step);
        prop_assert!(shown.eq(0..lesson.steps.len()));
        for (step, Step { question, .. }) in lesson.steps.iter().enumerate() {
            let pair = [true, false].map(|is_question| Screen { step, is_question });
            prop_assert_eq!(screens.windows(2).any(|two| two == pair), question.is_some());
        }
    }
}

#[test]
fn a_packed_lesson_that_is_cut_or_changed_anywhere_is_never_another_lesson() {
    let lesson = OwnLesson::from_file(SAMPLE_FILE.as_bytes()).unwrap();
    let packed = lesson.pack().unwrap();
    for at in 0..packed.len() {
        assert_eq!(OwnLesson::unpack(&packed[..at]).unwrap_err().id, "own-lesson.link-damaged");
        let other = if &packed[at..=at] == "A" { "B" } else { "A" };
        let changed = OwnLesson::unpack(&format!("{}{other}{}", &packed[..at], &packed[at + 1..]));
        assert!(changed.is_err() || changed.as_ref() == Ok(&lesson), "{at}");
    }
}

#[test]
fn the_samples_open_as_they_were_written() {
    let lesson = OwnLesson::from_file(SAMPLE_FILE.as_bytes()).unwrap();
    let link = Link::parse(SAMPLE_LINK).unwrap();
    assert_eq!(link.route(), Route::MyLesson);
    assert_eq!(OwnLesson::unpack(&link.page.lesson.unwrap().0).unwrap(), lesson);
    assert_eq!(lesson.steps[0].link().unwrap().study.surveys[1].stunting, Some(22.0));
    assert_eq!(lesson.steps[1].question.as_ref().and_then(Question::right_answer), Some("Desa B"));
    assert_eq!(lesson.steps[1].link().unwrap().study.places.len(), 2);
}

#[test]
fn every_built_in_lesson_can_be_the_start_in_both_languages() {
    for (language, built_in) in
        Language::ALL.into_iter().flat_map(|language| lessons::ALL.iter().map(move |of| (language, of)))
    {
        let copy = OwnLesson::from_built_in(built_in, language.code(), &|id| language.say(&message!(id)));
        assert!(copy.pack().unwrap().len() < 4_000, "{}", built_in.name);
        assert!(!copy.to_file().contains("](") && !copy.to_file().contains('⟦'));
        assert_eq!(copy.steps.len(), built_in.steps());
        for (at, step) in copy.steps.iter().enumerate() {
            let (own, original) = (step.link().unwrap(), built_in.link_in(at, language.code()).unwrap());
            assert_eq!((own.route(), own.study), (original.route(), original.study));
            let right = (at % 2 == 1).then_some(built_in.rounds[at / 2].right);
            assert_eq!(step.question.as_ref().and_then(|question| question.right), right);
        }
    }
}

fn comparison_of(count: usize) -> Step {
    let survey = |at: usize, year| Survey {
        year,
        stunting: Some((at * year as usize % 397) as f64 / 10.0),
        ..Survey::default()
    };
    let place = |at: usize| Place {
        name: format!("Desa {at}"),
        surveys: [2018, 2021, 2024].map(|year| survey(at, year)).into(),
        ..Place::default()
    };
    let study = Study { among: Some("Desa".into()), places: (0..count).map(place).collect(), ..Study::default() };
    Step::default().showing(&Link { view: View::Compare, study, ..Link::default() })
}

#[test]
fn a_step_carries_more_places_than_a_link_does() {
    let packed = lesson_of(vec![comparison_of(514)]).pack().unwrap();
    assert!(packed.len() <= LINKED_LESSON_BYTES);
    let places = OwnLesson::unpack(&packed).unwrap().steps[0].link().unwrap().study.places;
    assert!(places.len() == 514 && places.len() > LINKED_PLACES);
}

#[test]
fn a_blank_answer_is_left_out_and_the_right_one_keeps_its_mark() {
    let asked = question(" Why? ", &["", "Food", " ", "Water"], Some(3)).unwrap().unwrap();
    assert_eq!((asked.text.as_str(), asked.answers.len(), asked.right_answer()), ("Why?", 2, Some("Water")));
    assert_eq!(question("", &["", ""], Some(1)), Ok(None));
    assert!(question("Why?", &["", ""], None).unwrap().unwrap().answers.is_empty());
}

#[test]
fn what_is_past_a_limit_or_damaged_is_refused_with_its_cause() {
    let packing = |steps| lesson_of(steps).pack().unwrap_err().to_string();
    let reading = |text: &str| OwnLesson::from_file(text.as_bytes()).unwrap_err().to_string();
    let mut wordy = step("#/fit");
    wordy.note = "é".repeat(801);
    for (error, cause) in [
        (question("", &["Yes", "No"], None).unwrap_err(), "answers, but no question"),
        (question("Why?", &["Yes"], None).unwrap_err(), "Give 2 to 4 answers"),
        (question("Why?", &["Yes", "No", ""], Some(2)).unwrap_err(), "marked as right is blank"),
        (packing(vec![step("#/fit"); LESSON_STEPS + 1]), "up to 30 steps"),
        (packing(vec![step("#/fit"), wordy]), "Step 2: “Note for the class” has 801 characters, and the limit is 800"),
        (packing(vec![step("#/my-lesson")]), "no view that a lesson can show"),
        (packing(vec![comparison_of(20_000)]), "up to 2 MB"),
        (reading(&SAMPLE_FILE[..100]), "cut short"),
        (reading(&SAMPLE_FILE.replace("\"format\": 1", "\"format\": 2")), "newer version"),
        (reading(&SAMPLE_FILE.replace("\"right\": 1", "\"right\": 5")), "Step 2: The answer that is marked"),
        (reading(&SAMPLE_FILE.replace("#/compare", "#/compere")), "Step 2: There is no view"),
        (reading(&file::write(&Link::default())), "not a whole Tumbuh lesson file"),
    ] {
        assert!(error.contains(cause), "{error}");
    }
    assert!(OwnLesson::is_in_file(SAMPLE_FILE.as_bytes()));
    assert!(!OwnLesson::is_in_file(file::write(&Link::default()).as_bytes()));
}
