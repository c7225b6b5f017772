//! When a field hands over its text: after a press on a button has ended, and before the page is left.
//!
//! A field hands over its text when a press elsewhere takes its focus. If the page changed then, the button could move
//! from under the pointer, and the press would be lost.

use std::cell::{Cell, RefCell};

use gloo::events::{EventListener, EventListenerOptions};
use leptos::prelude::{Callable, Callback, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent};

type Work = Box<dyn FnOnce()>;

// It is `None` between presses.
thread_local!(static WAITING: RefCell<Option<Vec<Work>>> = RefCell::default());

// It hands over the text of the field that is being typed into.
thread_local!(pub static UNENTERED: Cell<Option<Callback<()>>> = const { Cell::new(None) });

pub fn watch_presses() {
    let listen = |name, handle: fn(&Event)| {
        EventListener::new_with_options(&window(), name, EventListenerOptions::run_in_capture_phase(), handle).forget();
    };
    listen("mousedown", |event| {
        release();
        let is_primary = event.dyn_ref::<MouseEvent>().is_some_and(|mouse| mouse.button() == 0);
        let pressed = event
            .target()
            .and_then(|target| target.dyn_into::<Element>().ok()?.closest("button, a, summary, label").ok()?);
        WAITING.set((is_primary && pressed.is_some()).then(Vec::new));
    });
    listen("pagehide", |_| _ = UNENTERED.take().map(|enter| enter.try_run(())));
    // The click comes after `mouseup`, so the button acts on what was typed.
    for name in ["mouseup", "dragend", "contextmenu", "keydown"] {
        listen(name, |_| release());
    }
}

fn release() {
    WAITING.take().into_iter().flatten().for_each(|work| work());
}

/// Does the work now, or when the press that is under way ends.
pub fn after_any_press(work: impl FnOnce() + 'static) {
    if WAITING.with_borrow(Option::is_some) {
        WAITING.with_borrow_mut(|waiting| waiting.get_or_insert_default().push(Box::new(work)));
    } else {
        work();
    }
}
