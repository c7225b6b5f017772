//! The language that the page can show: the reader's, once its catalogue has arrived.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::text::Language;
use crate::ui::host;
use crate::ui::state::app;

/// It is none until the first catalogue has arrived. Where a later one cannot be fetched, it stays as it was.
pub fn shown() -> Memo<Option<Language>> {
    let known = RwSignal::new(Vec::new());
    let fetch = move |language: Language| async move {
        let learnt = host::learn(language, &format!("{}.ftl.txt", language.code())).await;
        let is_learnt = learnt.is_ok();
        if known.read_untracked().is_empty() {
            host::end_boot(is_learnt);
        } else {
            app().report(learnt);
        }
        if is_learnt {
            known.write().push(language);
        }
    };
    Effect::new(move || {
        let wanted = app().language.get();
        if !known.read_untracked().contains(&wanted) {
            spawn_local(fetch(wanted));
        }
    });
    Memo::new(move |last: Option<&Option<Language>>| {
        let wanted = app().language.get();
        known.read().contains(&wanted).then_some(wanted).or(last.copied().flatten())
    })
}
