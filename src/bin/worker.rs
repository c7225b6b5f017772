//! The worker that runs analyses, with threads or without.

use wasm_bindgen::prelude::*;
#[cfg(feature = "threads")]
pub use wasm_bindgen_rayon::init_thread_pool;

#[wasm_bindgen]
extern "C" {
    pub type Reporter;

    /// It throws when the page has cancelled, which ends the work at once.
    #[wasm_bindgen(method)]
    fn call(reporter: &Reporter, this: JsValue, done: f64);
}

#[wasm_bindgen]
pub fn answer(request: &str, progress: &Reporter) -> String {
    console_error_panic_hook::set_once();
    tumbuh::wire::answer(request, &|done| progress.call(JsValue::NULL, done))
}

fn main() {}
