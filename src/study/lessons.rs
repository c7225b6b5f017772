//! The guided lessons. Each round opens one link, asks for a prediction, and opens another that shows
//! the result. Their words are in the catalogue, under `lesson-NAME-ROUND`.

use super::fields::Study;
use super::link::Link;
use super::starters::{RELAPSE, Starter, WASTING};

/// These are the catalogue's names for the three predictions of a round.
pub const OPTIONS: [&str; 3] = ["a", "b", "c"];

pub struct Lesson {
    pub name: &'static str,
    pub rounds: &'static [Round],
}

pub struct Round {
    before: &'static str,
    after: &'static str,
    /// These are the models of the two steps, where they are typed ones.
    texts: Option<[&'static Starter; 2]>,
    /// This is an index into [`OPTIONS`].
    pub right: usize,
}

const fn round(before: &'static str, after: &'static str, right: usize) -> Round {
    Round { before, after, texts: None, right }
}

const PAPER: &str = "project?preset=published&scenario=none";

pub const ALL: &[Lesson] = &[
    Lesson {
        name: "basics",
        rounds: &[
            round("glossary", "surveys", 2),
            round(PAPER, "scenarios?preset=published&scenario=gamma_nw:-1,q_w:-1;0%25+wasting", 1),
        ],
    },
    Lesson {
        name: "treatment",
        rounds: &[
            round(
                PAPER,
                "scenarios?preset=published&differences=0&scenario=phi_w:1,phi_sw:1;Wasting+%E2%88%9232%25",
                0,
            ),
            round(
                "model?preset=published",
                "scenarios?preset=published&scenario=lambda_0:-0.5;Stunting+%C3%97+%C2%BD",
                2,
            ),
        ],
    },
    Lesson {
        name: "target",
        rounds: &[
            round(PAPER, "seek?preset=published&target=stunting:14.2&by=2029", 1),
            round(
                "scenarios?preset=published&scenario=lambda_0:-0.43;2024%E2%80%932045",
                "scenarios?preset=published&scenario=lambda_0:-0.43;2024%E2%80%932045&scenario=lambda_0:-0.43:::2029;2024%E2%80%932029",
                2,
            ),
        ],
    },
    Lesson {
        name: "budget",
        rounds: &[
            round("plan?trend=1&budget=100000000", "budget?trend=1&budget=100000000", 1),
            round("budget?trend=1&budget=100000000", "budget?trend=1&budget=100000000&exclude=counselling", 2),
        ],
    },
    Lesson {
        name: "trust",
        rounds: &[round("fit", "bootstrap", 1), round("fit?from=2007", "backtest?edition=2&among=provinces&gap=2", 2)],
    },
    Lesson {
        name: "sobol",
        rounds: &[
            round("model?preset=published", "sobol?preset=published", 0),
            round("sobol?preset=published", "sobol?preset=published&range.phi_s=0:0.1", 1),
        ],
    },
    Lesson {
        name: "compartment",
        rounds: &[
            Round { texts: Some([&WASTING, &RELAPSE]), ..round("edit", "edit", 2) },
            Round { texts: Some([&RELAPSE; 2]), ..round("model", "sobol", 1) },
        ],
    },
];

pub fn find(name: &str) -> Option<&'static Lesson> {
    ALL.iter().find(|lesson| lesson.name == name)
}

impl Lesson {
    /// A round is two steps: the question, and the result.
    pub fn steps(&self) -> usize {
        2 * self.rounds.len()
    }

    pub fn link(&self, step: usize) -> Option<Link> {
        self.link_in(step, "en")
    }

    /// A typed model has its labels in the language of this code.
    pub fn link_in(&self, step: usize, language: &str) -> Option<Link> {
        let round = self.rounds.get(step / 2)?;
        let mut link = Link::parse([round.before, round.after][step % 2]).expect("the lessons' links are tested");
        if let Some(texts) = round.texts {
            link.study = Study::of_text(texts[step % 2].text(language)).expect("the lessons' texts are tested");
        }
        link.page.lesson = Some((self.name.into(), step));
        Some(link)
    }
}
