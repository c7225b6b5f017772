//! The top of every view: its answer, a line in support, and any caveat that changes the answer.

use leptos::prelude::*;

use crate::message::Message;

/// These notices change how a result must be read, so they stand beside it. All others are folded away.
const DECISIVE: [&str; 21] = [
    "boundary-changed",
    "compare-doubtful",
    "compare-routine",
    "control-not-converged",
    "equilibrium-neutral",
    "equilibrium-timeless",
    "fit-at-bound",
    "fit-not-converged",
    "fit-too-few",
    "goes-negative",
    "lever-at-limit",
    "lever-from-zero",
    "no-bands",
    "prcc-papers-range",
    "preset-ignores-place",
    "refits-mostly-failed",
    "samples-failed",
    "scenario-backfires",
    "surveys-modelled",
    "surveys-routine",
    "what-if-comes-later",
];

#[derive(Clone, Default, PartialEq)]
pub struct Lead {
    pub answer: String,
    pub support: String,
    pub caveats: Vec<String>,
}

impl From<(String, String)> for Lead {
    fn from((answer, support): (String, String)) -> Self {
        Self { answer, support, caveats: Vec::new() }
    }
}

pub fn is_decisive(notice: &Message) -> bool {
    // A preset may bring a caveat of its own.
    DECISIVE.contains(&notice.id.as_str()) || notice.id.ends_with(".caveat")
}

impl Lead {
    /// Adds the caveats that it does not hold yet.
    pub fn with_caveats(mut self, caveats: impl IntoIterator<Item = String>) -> Self {
        for caveat in caveats {
            if !self.says(&caveat) {
                self.caveats.push(caveat);
            }
        }
        self
    }

    pub fn says(&self, sentence: &str) -> bool {
        [&self.answer, &self.support].into_iter().chain(&self.caveats).any(|text| text.contains(sentence))
    }

    /// Only its text changes, so that it can follow a slider.
    pub fn view(lead: Signal<Option<Self>>) -> AnyView {
        let text = move |part: fn(&Self) -> String| move || lead.with(|lead| lead.as_ref().map(part));
        view! {
            <div class="lead" role="status" aria-atomic="true">
                <p class="answer">{text(|lead| lead.answer.clone())}</p>
                <div class="support">
                    <p>{text(|lead| lead.support.clone())}</p>
                    <p class="caveat" hidden=move || lead.with(|lead| lead.iter().all(|lead| lead.caveats.is_empty()))>
                        {text(|lead| lead.caveats.join(" "))}
                    </p>
                </div>
            </div>
        }
        .into_any()
    }
}
