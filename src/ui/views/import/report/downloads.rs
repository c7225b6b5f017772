//! What a reader takes away from a report: the rows to check, the printed page and the files.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::data::growth::checks::Verdict;
use crate::data::import::measured::report::{Recheck, Report};
use crate::data::import::measured::scored_file::{Download, DownloadRequest};
use crate::message::{Message, ids};
use crate::row;
use crate::table::Table;
use crate::text::Language;
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::views::import::attempt::Attempt;
use crate::ui::widgets::{Bound, button, card, group, paragraph, select};
use crate::ui::words::{LANGUAGE, count, in_sequence, say};

/// The page lists this many rows for each reason, and this many reasons. The download has them all.
const MOST_ROWS: usize = 12;
const MOST_REASONS: usize = 6;

pub fn rows_to_check(report: &Report) -> AnyView {
    if report.recheck.is_empty() {
        let has_failed = report.faults.iter().any(|(verdict, _)| *verdict == Verdict::Poor);
        let id = if has_failed { ids::MEASURE_AGAIN_ALL } else { ids::MEASURE_AGAIN_NOTHING };
        return card(t!(ids::MEASURE_AGAIN), vec![paragraph("", t!(id))]);
    }
    let item = |Recheck { reason, sheet, lines }: &Recheck| {
        let rows = lines.iter().take(MOST_ROWS).map(usize::to_string).collect::<Vec<_>>().join(", ");
        let rows = match lines.len().saturating_sub(MOST_ROWS) {
            0 => rows,
            more => t!(ids::MEASURE_AGAIN_MORE, rows = rows, count = count(more)),
        };
        let sheet = if report.sheets.len() > 1 { format!(" ({sheet})") } else { String::new() };
        view! { <li>{format!("{}{sheet}: {} ", say(reason), t!(ids::MEASURE_AGAIN_ROWS, count = lines.len()))} <b>{rows}</b></li> }
    };
    let list = view! { <ul class="bullets">{report.recheck.iter().take(MOST_REASONS).map(item).collect_view()}</ul> };
    let rest = report.recheck.iter().skip(MOST_REASONS).map(|rows| rows.lines.len()).sum::<usize>();
    let rest = (rest > 0).then(|| t!(ids::MEASURE_AGAIN_REST, count = rest));
    let about = in_sequence([Some(t!(ids::MEASURE_AGAIN_ABOUT)), rest]);
    let all = report.recheck.clone();
    let save =
        button(t!(ids::MEASURE_NEXT_ROWS), "small", move || host::download_csv("rows-to-check", &as_table(&all)));
    card(t!(ids::MEASURE_AGAIN), vec![list.into_any(), paragraph("hint", about), group("row screen-only", [save])])
}

fn as_table(all: &[Recheck]) -> Table {
    let mut rows = Vec::new();
    for Recheck { reason, sheet, lines } in all {
        let reason = say(reason);
        rows.extend(lines.iter().map(|line| row![sheet, *line as f64, &reason]));
    }
    Table { columns: &["sheet", "line", "reason"], rows }
}

pub fn files(attempt: Attempt, report: &Report) -> AnyView {
    let saver = move |id: &str, stem: &'static str, download: Box<dyn Fn() -> Download>| {
        button(t!(id), "small", move || {
            let request = DownloadRequest { download: download(), answers: attempt.answers.get_untracked() };
            let text = host::read::<String>(request, attempt.files());
            spawn_local(async move {
                app().report(text.await.map(|text| host::download_text(&host::file_name(stem, "csv"), &text)))
            });
        })
    };
    let words: Vec<_> = report.remarks.iter().map(|remark: &Message| (remark.id.clone(), say(remark))).collect();
    let sheet = RwSignal::new(report.main_sheet.clone());
    let scored = move || Download::ScoredFile {
        sheet: sheet.get_untracked(),
        has_decimal_comma: LANGUAGE.get() == Language::Indonesian,
        words: words.clone(),
    };
    let choose = move |name| {
        sheet.set(name);
        Ok(())
    };
    let sheets = (report.sheets.len() > 1).then(|| {
        let options = report.sheets.iter().map(|name| (name.clone(), name.clone())).collect();
        select(t!(ids::MEASURE_NEXT_SHEET), "", options, Bound::new(move || sheet.get(), choose))
    });
    let buttons = [
        button(t!(ids::MEASURE_NEXT_PRINT), "small", || _ = window().print()),
        saver(ids::MEASURE_NEXT_FILE, "with-z-scores", Box::new(scored)),
        saver(ids::MEASURE_NEXT_RATES, "rates", Box::new(|| Download::Rates)),
        saver(ids::MEASURE_NEXT_QUALITY, "quality", Box::new(|| Download::Quality)),
    ];
    group(
        "stack tight",
        sheets.into_iter().chain([group("row tight", buttons), paragraph("hint", t!(ids::MEASURE_NEXT_FILE_ABOUT))]),
    )
}
