//! The sets of places that this browser holds.

use crate::data::places_table;
use crate::study::View;
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::store::{self, PlaceSet};
use crate::ui::widgets::{button, group, keyed, nothing, paragraph};
use crate::ui::words::say;
use leptos::prelude::*;

pub fn view() -> AnyView {
    let row = |set: &PlaceSet| {
        let (name, is_sure) = (StoredValue::new(set.name.clone()), RwSignal::new(false));
        let about = set.places.as_ref().map_or_else(say, |places| t!("import-places", count = places.len()));
        let compare = button(t!("view-compare"), "small", move || {
            app().open(View::Compare, |study| study.among = Some(name.get_value()))
        });
        let delete = keyed(
            move || is_sure.get(),
            move |sure| match sure {
                true => button(t!("import-delete-sure"), "small danger", move || store::delete(&name.get_value())),
                false => button(t!("import-delete"), "small", move || is_sure.set(true)),
            },
        );
        let places = set.places.clone().unwrap_or_default();
        let save = button("CSV".into(), "small", move || host::download_csv("surveys", &places_table(&places)));
        let actions = group("row tight", [compare, save, if set.name == store::SITE_SET { nothing() } else { delete }]);
        view! {
            <li class="spread">
                <div>
                    <b>{set.label()}</b>
                    <p class="hint">{about}</p>
                </div>
                {actions}
            </li>
        }
    };
    match &app().sets.read()[..] {
        [] => paragraph("hint", t!("import-stored.none")),
        sets => view! { <ul class="sets stack">{sets.iter().map(row).collect_view()}</ul> }.into_any(),
    }
}
