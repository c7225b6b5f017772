//! The worker that runs analyses, with threads or without. The one without also reads files.

#[cfg(feature = "threads")]
mod allocator;

use wasm_bindgen::prelude::*;
#[cfg(feature = "threads")]
pub use wasm_bindgen_rayon::init_thread_pool;

#[cfg(feature = "threads")]
#[global_allocator]
static ALLOCATOR: allocator::ThreadCaching = allocator::ThreadCaching;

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

#[cfg(not(feature = "threads"))]
mod importer {
    use js_sys::Uint8Array;
    use tumbuh::data::import::File;
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    pub fn read(request: &str, names: Vec<String>, contents: Vec<Uint8Array>) -> String {
        console_error_panic_hook::set_once();
        let files: Vec<_> =
            names.into_iter().zip(contents).map(|(name, bytes)| File { name, bytes: bytes.to_vec() }).collect();
        #[cfg(feature = "split")]
        return finished(read_files(request, &files));
        #[cfg(not(feature = "split"))]
        read_files(request, &files)
    }

    /// The build moves all that only this needs into a module of its own, which only those who import load.
    #[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(later))]
    fn read_files(request: &str, files: &[File]) -> String {
        tumbuh::wire::read(request, files)
    }

    /// Runs a call of the later part. That is linked as the worker starts, so the call has nothing to wait for.
    #[cfg(feature = "split")]
    fn finished(call: impl Future<Output = String>) -> String {
        use std::task::{Context, Poll, Waker};
        let mut call = std::pin::pin!(call);
        loop {
            if let Poll::Ready(reply) = call.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                return reply;
            }
        }
    }
}

fn main() {}
