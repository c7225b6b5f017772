//! A report's tables.

use leptos::prelude::*;

use crate::data::growth::checks::Verdict;
use crate::data::growth::prevalence::Prevalence;
use crate::data::import::measured::report_tables::{Entry, Grid};
use crate::ui::widgets::Sheet;
use crate::ui::words::{fixed, percent, range, say};

pub fn view(grid: &Grid, label: String) -> AnyView {
    let (head, rows) = (grid.head.iter().map(|heading| say(heading).into_any()).collect(), grid.rows.clone());
    Sheet::of_parts(label, head, rows.len(), Box::new(move |at| rows[at].iter().map(entry).collect()))
}

fn entry(entry: &Entry) -> AnyView {
    match entry {
        Entry::Blank => "–".into_any(),
        Entry::Words(message) => say(message).into_any(),
        Entry::Labelled(label, note) => with_note(say(label), note.as_ref().map(say)),
        Entry::Number(number, decimals) => fixed(*number, *decimals).into_any(),
        Entry::Rate(Prevalence { percent: rate, interval, .. }) => {
            with_note(percent(*rate), interval.map(|interval| range(interval, |end| fixed(end, 1))))
        }
        Entry::Doubtful(rate) => view! { <span class="doubtful">{format!("({}?)", percent(*rate))}</span> }.into_any(),
        Entry::Verdict(own) => verdict(*own),
    }
}

fn with_note(text: String, note: Option<String>) -> AnyView {
    view! { {text} " " <small>{note}</small> }.into_any()
}

pub fn verdict(verdict: Verdict) -> AnyView {
    let name = verdict.name();
    view! { <span class=format!("verdict {name}")>{t!(format!("measure-verdict.{name}"))}</span> }.into_any()
}
