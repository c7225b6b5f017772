//! The page. A worker runs this same module to follow the sliders, so that the first chart needs no other.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn mount() {
    tumbuh::ui::start();
}

#[wasm_bindgen]
pub fn sketch(request: &str) -> String {
    tumbuh::wire::sketch(request)
}

fn main() {
    console_error_panic_hook::set_once();
}
