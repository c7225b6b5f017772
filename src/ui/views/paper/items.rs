//! A paper's items, each as a card with a small live picture.

use std::cell::RefCell;

use leptos::prelude::*;

use crate::analysis::{PaperCheck, Thumbnails};
use crate::message::ids;
use crate::models::Spec;
use crate::study::Study;
use crate::study::papers::{self, Item};
use crate::ui::job::Job;
use crate::ui::papers::{LAST_OPENED, address, remember_the_study};
use crate::ui::widgets::{Bound, choices, focus, group, keyed, live, markup, nothing, paragraph};
use crate::ui::words::say;

const KINDS: [&str; 4] = ["all", "figure", "table", "other"];
/// A shorter list needs no filter.
const FEWEST_TO_FILTER: usize = 10;

// The way back from an item finds the list filtered as it was.
thread_local!(static LAST_KIND: RefCell<String> = const { RefCell::new(String::new()) });

pub fn view(spec: &'static Spec, check: Job<PaperCheck>) -> AnyView {
    let pictures = Job::<Thumbnails>::of(|study| *study = Study { model: spec.id.into(), ..Study::default() });
    let left_from = LAST_OPENED.take().filter(|item| item.model == spec.id);
    let kept = Some(LAST_KIND.take()).filter(|kind| left_from.is_some_and(|item| is_of_kind(item, kind)));
    let kind = RwSignal::new(kept.unwrap_or(KINDS[0].into()));
    let list = keyed(
        move || kind.get(),
        move |kind| {
            LAST_KIND.set(kind.clone());
            let wanted = papers::items(spec).filter(|item| is_of_kind(item, &kind));
            group("paper-items", wanted.map(|item| card(item, pictures)))
        },
    );
    if let Some(item) = left_from {
        // The page first goes to its top, as any view does.
        let go_back = move || focus(&format!("[data-item={}] a", item.id()));
        request_animation_frame(move || request_animation_frame(move || request_animation_frame(go_back)));
    }
    let options = KINDS.map(|kind| (kind.into(), t!(format!("paper-show.{kind}")))).into();
    let filter = match papers::items(spec).count() {
        ..FEWEST_TO_FILTER => nothing(),
        _ => choices(t!(ids::PAPER_SHOW), options, Bound::signal(kind)),
    };
    group("stack tight", [pictures.status.beside(check.status), filter, list])
}

fn is_of_kind(item: &Item, kind: &str) -> bool {
    let own = if KINDS.contains(&item.kind.as_str()) { item.kind.as_str() } else { "other" };
    kind == "all" || kind == own
}

fn card(item: &'static Item, pictures: Job<Thumbnails>) -> AnyView {
    let (id, heading) = (item.id(), format!("{}: {}", say(&item.label()), say(&item.title())));
    let own =
        |all: &Thumbnails, _: &Study| all.pictures.iter().find(|(id, _)| *id == item.id()).map(|(_, own)| own.clone());
    let picture = live(move || markup("", pictures.with(own).flatten().unwrap_or_default()));
    view! {
        <article class="card" data-item=id data-status=item.status.as_str()>
            <h2><a href=address(item.link()) on:click=|_| remember_the_study()>{heading}</a></h2>
            <div class="thumbnail" aria-hidden="true">{picture}</div>
            {paragraph("tag", t!(format!("paper-status.{}", item.status)))}
            {paragraph("hint", say(&item.about()))}
        </article>
    }
    .into_any()
}
