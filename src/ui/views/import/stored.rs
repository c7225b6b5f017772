//! The sets of places that this browser holds.

use leptos::prelude::*;

use crate::data::places_table;
use crate::message::ids;
use crate::study::View;
use crate::ui::state::app;
use crate::ui::store::{self, PlaceSet};
use crate::ui::widgets::{button, group, keyed, nothing, paragraph};
use crate::ui::words::say;
use crate::ui::{host, place_sets};

pub fn view() -> AnyView {
    let row = |set: &PlaceSet| {
        let (name, is_sure) = (StoredValue::new(set.name.clone()), RwSignal::new(false));
        let about = set.places.as_ref().map_or_else(say, |places| t!(ids::IMPORT_PLACES, count = places.len()));
        let compare = button(t!(ids::VIEW_COMPARE), "small", move || {
            app().open(View::Compare, |study| study.among = Some(name.get_value()))
        });
        let delete = keyed(
            move || is_sure.get(),
            move |sure| {
                if sure {
                    button(t!(ids::IMPORT_DELETE_SURE), "small danger", move || place_sets::delete(&name.get_value()))
                } else {
                    button(t!(ids::IMPORT_DELETE), "small", move || is_sure.set(true))
                }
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
        [] => paragraph("hint", t!(ids::IMPORT_STORED_NONE)),
        sets => {
            let list = view! { <ul class="sets stack">{sets.iter().map(row).collect_view()}</ul> }.into_any();
            let promise =
                t!(if app().is_storage_lasting.get() { ids::IMPORT_STORED_LASTING } else { ids::IMPORT_STORED_MAY_GO });
            group("stack", [list, paragraph("hint", promise)])
        }
    }
}
