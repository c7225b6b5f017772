//! The top of every view: its answer, a line in support, and any caveat that changes the answer.

use leptos::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub struct Lead {
    pub answer: String,
    pub support: String,
    pub caveats: Vec<String>,
    /// What the answer assumes, and how sure it is. The page says so in other places, but a message or a slide must too.
    pub conditions: String,
    /// What a plan costs and holds, the weightiest first. A slide has it all, and a message has as much as fits.
    pub contents: Vec<String>,
}

impl From<(String, String)> for Lead {
    fn from((answer, support): (String, String)) -> Self {
        Self { answer, support, ..Self::default() }
    }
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
