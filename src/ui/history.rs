//! Writing the link into the browser's history, no faster than a browser allows.
//!
//! Safari refuses more than 100 writes in 30 seconds. A write that must wait is merged with later ones, and one
//! that is refused is tried again, so the address always ends up as the page's link.

use std::cell::RefCell;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use leptos::prelude::window;
use wasm_bindgen::JsValue;

use super::host;

/// A burst of 20 and then one write in 400 ms make at most 95 in 30 seconds.
const BURST: f64 = 20.0;
const INTERVAL_MS: f64 = 400.0;
/// A slider's moves are written once it has been still for this long.
const SETTLE_MS: u32 = 100;
/// It holds the address that was left, the latest, and the one before the last write, with spaces between.
/// An earlier release leaves only the first two.
const UNWRITTEN_KEY: &str = "tumbuh.unwritten";

#[derive(Default)]
struct Writer {
    waiting: Option<Write>,
    /// A reload that began before the last write opens this address.
    before_last_write: String,
    /// By this time every past write will have been paid for, at one an interval.
    paid_by: f64,
    timer: Option<Timeout>,
}

struct Write {
    address: String,
    is_new_step: bool,
}

thread_local!(static WRITER: RefCell<Writer> = RefCell::default());

/// Adds a step to the history.
pub fn push(address: String) {
    WRITER.with_borrow_mut(|writer| {
        // The step before this one should keep its slider's last value.
        writer.flush();
        writer.waiting = Some(Write { address, is_new_step: true });
        writer.flush();
    });
}

/// Changes the present step.
pub fn replace(address: String) {
    WRITER.with_borrow_mut(|writer| {
        let is_new_step = writer.waiting.as_ref().is_some_and(|write| write.is_new_step);
        writer.waiting = Some(Write { address, is_new_step });
        writer.flush_after(SETTLE_MS);
    });
}

fn here() -> String {
    window().location().hash().unwrap_or_default()
}

/// Makes a write that a reload overtook or left waiting, and sees to it that the next is kept too.
pub fn recover() {
    let storage = || window().session_storage().ok().flatten();
    if let Some(storage) = storage() {
        let kept = storage.get_item(UNWRITTEN_KEY).ok().flatten().unwrap_or_default();
        _ = storage.remove_item(UNWRITTEN_KEY);
        let (opened, mut addresses) = (here(), kept.split(' '));
        if let (Some(left), Some(latest), before) = (addresses.next(), addresses.next(), addresses.next())
            && !latest.is_empty()
            && latest != opened
            && (left == opened || (before == Some(&opened) && host::was_reloaded()))
        {
            _ = Write { address: latest.into(), is_new_step: false }.send();
        }
    }
    let keep = move |_: &_| {
        let kept = WRITER.with_borrow(|writer| {
            let latest = writer.waiting.as_ref().map_or_else(here, |write| write.address.clone());
            format!("{} {latest} {}", here(), writer.before_last_write)
        });
        if let Some(storage) = storage() {
            _ = storage.set_item(UNWRITTEN_KEY, &kept);
        }
    };
    EventListener::new(&window(), "pagehide", keep).forget();
}

/// The reader has gone to another address, which a late write must not replace.
pub fn abandon_write() {
    WRITER.with_borrow_mut(|writer| writer.waiting = None);
}

impl Writer {
    fn flush(&mut self) {
        let Some(write) = &self.waiting else { return };
        let now = js_sys::Date::now();
        // The clock may have been put back.
        self.paid_by = self.paid_by.clamp(now, now + BURST * INTERVAL_MS);
        if self.paid_by - now <= (BURST - 1.0) * INTERVAL_MS {
            self.paid_by += INTERVAL_MS;
            let before = here();
            if write.send().is_ok() {
                self.before_last_write = before;
                self.waiting = None;
                return;
            }
        }
        self.flush_after(INTERVAL_MS as u32);
    }

    fn flush_after(&mut self, milliseconds: u32) {
        self.timer = Some(Timeout::new(milliseconds, || WRITER.with_borrow_mut(Self::flush)));
    }
}

impl Write {
    fn send(&self) -> Result<(), JsValue> {
        let history = window().history()?;
        if self.is_new_step {
            history.push_state_with_url(&JsValue::NULL, "", Some(&self.address))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&self.address))
        }
    }
}
