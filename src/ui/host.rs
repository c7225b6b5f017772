//! What the page asks of the JavaScript in `web/`.

use js_sys::Promise;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, File};

use crate::data::import::check_sizes;
use crate::message::Result;
use crate::table::Table;
use crate::wire::{self, Reading, Reply};
use crate::{VERSION, message};

#[wasm_bindgen(js_namespace = tumbuh)]
extern "C" {
    pub fn ask(lane: &str, request: &str, files: Vec<File>, on_progress: JsValue) -> Asking;
    /// `figure` is a function that gives the JSON, so that none is made for a chart that is off screen.
    pub fn draw(element: &Element, figure: &JsValue);
    pub fn forget(element: &Element);
    #[wasm_bindgen(js_name = exportChart)]
    pub fn export_chart(name: &str, figure: &str);
    #[wasm_bindgen(js_name = downloadText)]
    pub fn download_text(name: &str, text: &str);
    #[wasm_bindgen(js_name = downloadOfflineFile)]
    pub fn download_offline_file(home: &str, start: &str) -> Promise;
    pub fn setting(name: &str) -> String;
    #[wasm_bindgen(js_name = sitePlaces)]
    pub fn site_places() -> String;
    #[wasm_bindgen(js_name = toggleTheme)]
    pub fn toggle_theme();
    #[wasm_bindgen(js_name = keepOffline)]
    pub fn keep_offline(on_new_release: JsValue);
    #[wasm_bindgen(js_name = applyUpdate)]
    pub fn apply_update();
}

#[wasm_bindgen]
extern "C" {
    /// A request that a worker has yet to answer.
    #[derive(Clone)]
    pub type Asking;

    #[wasm_bindgen(method, getter, js_name = reply)]
    fn promise(this: &Asking) -> Promise;
    #[wasm_bindgen(method)]
    pub fn cancel(this: &Asking);
}

impl Asking {
    /// The answer's JSON, and how many threads worked on it.
    pub async fn reply(&self) -> Result<(String, usize)> {
        let json =
            JsFuture::from(self.promise()).await.map_err(|error| message!("worker-failed", cause = cause(&error)))?;
        let Reply { answer, threads } = wire::decode(&json.as_string().unwrap_or_default())?;
        Ok((answer?, threads))
    }
}

pub fn cause(error: &JsValue) -> String {
    error.dyn_ref::<js_sys::Error>().map(|error| error.message().into()).unwrap_or_default()
}

pub async fn read<T: DeserializeOwned>(reading: Reading, files: Vec<File>) -> Result<T> {
    check_sizes(&files.iter().map(|file| (file.name(), file.size() as usize)).collect::<Vec<_>>())?;
    let ignore_progress = Closure::<dyn Fn(f64)>::new(|_| {}).into_js_value();
    wire::decode(&ask("importer", &wire::encode(&reading), files, ignore_progress).reply().await?.0)
}

/// A download's name carries the version, since a CSV has no room for it.
pub fn file_name(stem: &str, ending: &str) -> String {
    format!("tumbuh-{VERSION}-{stem}.{ending}")
}

pub fn download_csv(stem: &str, table: &Table) {
    download_text(&file_name(stem, "csv"), &table.to_csv());
}
