//! The worker that follows the sliders. It answers one question, so that the first chart has little to wait for.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(request: &str) -> String {
    tumbuh::wire::sketch(request)
}

fn main() {}
