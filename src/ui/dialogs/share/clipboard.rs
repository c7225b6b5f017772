//! Copying a field's text.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::message::ids;
use crate::ui::state::app;
use crate::ui::widgets::{button, unique_id};

/// Plain http and some browsers have no clipboard, so the caller first selects the text, to be copied by hand.
pub fn copy(text: &str) {
    let clipboard = Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
    let written = clipboard.map(|clipboard| JsFuture::from(clipboard.write_text(text)));
    spawn_local(async move {
        let is_copied = match written {
            Some(written) => written.await.is_ok(),
            None => false,
        };
        app().tell(t!(if is_copied { ids::SHARE_COPIED } else { ids::SHARE_NOT_COPIED }));
    });
}

/// `class` is the button's.
pub fn copyable(label: String, action: String, class: &'static str, text: Signal<String>) -> AnyView {
    let (id, input) = (unique_id(), NodeRef::<leptos::html::Input>::new());
    let select_and_copy = move || {
        if let Some(input) = input.get_untracked() {
            input.select();
        }
        copy(&text.get_untracked());
    };
    view! {
        <div class="row copyable">
            <div class="field wide">
                <label for=id.clone()>{label}</label>
                <input id=id type="text" readonly node_ref=input prop:value=text />
            </div>
            {button(action, class, select_and_copy)}
        </div>
    }
    .into_any()
}
