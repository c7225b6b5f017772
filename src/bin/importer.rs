//! The worker that reads files. It is a module of its own, so that only those who import load it.

use js_sys::Uint8Array;
use tumbuh::data::import::File;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn read(request: &str, names: Vec<String>, contents: Vec<Uint8Array>) -> String {
    let files: Vec<_> =
        names.into_iter().zip(contents).map(|(name, bytes)| File { name, bytes: bytes.to_vec() }).collect();
    tumbuh::wire::read(request, &files)
}

fn main() {
    console_error_panic_hook::set_once();
}
