//! What the page asks of the JavaScript in `web/`.

use std::cell::RefCell;

use js_sys::Promise;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, File};

use super::words::LANGUAGE;
use crate::data::import::check_sizes;
use crate::message::{Message, Result, ids};
use crate::table::Table;
use crate::text::Language;
use crate::wire::{self, Reply};
use crate::{VERSION, message};

#[wasm_bindgen(js_namespace = tumbuh)]
extern "C" {
    pub fn ask(lane: &str, request: &str, files: Vec<File>, on_progress: JsValue) -> Asking;
    /// `figure` is a function that gives the JSON, so that none is made for a chart that is off screen.
    pub fn draw(element: &Element, figure: &JsValue);
    pub fn forget(element: &Element);
    #[wasm_bindgen(js_name = slideFile, catch)]
    pub async fn slide_file(name: &str, slide: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = downloadFile)]
    pub fn download_file(file: &JsValue);
    #[wasm_bindgen(js_name = hasShareSheet)]
    pub fn has_share_sheet() -> bool;
    #[wasm_bindgen(js_name = sharesPictures)]
    pub fn shares_pictures() -> bool;
    pub fn share(title: &str, text: &str, picture: &JsValue) -> Promise;
    #[wasm_bindgen(js_name = fetchText, catch)]
    pub async fn fetch_text(asset: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = downloadText)]
    pub fn download_text(name: &str, text: &str);
    #[wasm_bindgen(js_name = downloadOfflineFile)]
    pub fn download_offline_file(home: &str, start: &str) -> Promise;
    #[wasm_bindgen(js_name = openEditor, catch)]
    pub async fn open_editor(element: &Element, settings: &str, on_change: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = endBoot)]
    pub fn end_boot(has_succeeded: bool);
    #[wasm_bindgen(js_name = wasReloaded)]
    pub fn was_reloaded() -> bool;
    pub fn setting(name: &str) -> String;
    #[wasm_bindgen(js_name = sitePlaces)]
    pub fn site_places() -> String;
    #[wasm_bindgen(js_name = toggleTheme)]
    pub fn toggle_theme();
    #[wasm_bindgen(js_name = keepOffline)]
    pub fn keep_offline(on_new_release: JsValue, on_state: JsValue);
    #[wasm_bindgen(js_name = storeOffline)]
    pub fn store_offline();
    #[wasm_bindgen(js_name = isIphoneOrIpad)]
    pub fn is_iphone_or_ipad() -> bool;
    #[wasm_bindgen(js_name = loadLater, catch)]
    pub async fn load_later() -> Result<JsValue, JsValue>;
    /// Calls `load` after the first chart, unless the reader wants to save data.
    #[wasm_bindgen(js_name = loadAhead)]
    pub fn load_ahead(load: JsValue);
    #[wasm_bindgen(js_name = isStorageLasting)]
    pub async fn is_storage_lasting() -> JsValue;
    #[wasm_bindgen(js_name = askForLastingStorage)]
    pub async fn ask_for_lasting_storage() -> JsValue;
    #[wasm_bindgen(js_name = applyUpdate)]
    pub fn apply_update();
}

#[wasm_bindgen]
extern "C" {
    /// This is a request that a worker has yet to answer.
    #[derive(Clone)]
    pub type Asking;

    #[wasm_bindgen(method, getter, js_name = reply)]
    fn promise(this: &Asking) -> Promise;
    #[wasm_bindgen(method)]
    pub fn cancel(this: &Asking);

    #[derive(Clone)]
    pub type Editor;
    #[wasm_bindgen(method)]
    pub fn show(this: &Editor, text: &str, marks: &str);
    #[wasm_bindgen(method, js_name = goTo)]
    pub fn go_to(this: &Editor, line: usize, column: usize);
    #[wasm_bindgen(method)]
    pub fn close(this: &Editor);
}

#[derive(Clone, PartialEq)]
pub enum Failure {
    /// The worker died or made no sense, so asking again may help.
    Crashed(Message),
    /// The engine has said why there is no answer.
    Refused(Message),
}

impl From<Failure> for Message {
    fn from(failure: Failure) -> Self {
        let (Failure::Crashed(cause) | Failure::Refused(cause)) = failure;
        cause
    }
}

impl Asking {
    /// Gives the answer's JSON, and how many threads worked on it.
    pub async fn reply(&self) -> Result<(String, usize), Failure> {
        let died = |error| Failure::Crashed(message!(ids::WORKER_FAILED, cause = cause(&error)));
        let json = JsFuture::from(self.promise()).await.map_err(died)?;
        let Reply { answer, threads } =
            wire::decode(&json.as_string().unwrap_or_default()).map_err(Failure::Crashed)?;
        Ok((answer.map_err(Failure::Refused)?, threads))
    }
}

pub fn cause(error: &JsValue) -> String {
    error.dyn_ref::<js_sys::Error>().map(|error| error.message().into()).unwrap_or_default()
}

/// `reading` is one of the requests in [`wire`].
pub async fn read<T: DeserializeOwned>(reading: impl serde::Serialize, files: Vec<File>) -> Result<T> {
    check_sizes(&files.iter().map(|file| (file.name(), file.size() as usize)).collect::<Vec<_>>())?;
    let ignore_progress = Closure::<dyn Fn(f64)>::new(|_| {}).into_js_value();
    let asking = ask("importer", &wire::encode(&reading), files, ignore_progress);
    learn_the_importers_words().await?;
    wire::decode(&asking.reply().await?.0)
}

async fn learn_the_importers_words() -> Result<()> {
    thread_local!(static KNOWN: RefCell<Vec<Language>> = const { RefCell::new(Vec::new()) });
    let language = LANGUAGE.get();
    if !KNOWN.with_borrow(|known| known.contains(&language)) {
        learn(language, &format!("{}.importer.ftl.txt", language.code())).await?;
        KNOWN.with_borrow_mut(|known| known.push(language));
    }
    Ok(())
}

/// Fetches a part of a language's catalogue.
pub async fn learn(language: Language, file: &str) -> Result<()> {
    let source = fetch_text(file).await.map_err(|error| cause(&error));
    if source.as_ref().is_ok_and(|source| source.as_string().is_some_and(|text| language.learn(text))) {
        return Ok(());
    }
    Err(message!(ids::CANNOT_READ, file = file, cause = source.err().unwrap_or_default()))
}

/// A download's name carries the version, since a CSV has no room for it.
pub fn file_name(stem: &str, ending: &str) -> String {
    format!("tumbuh-{VERSION}-{stem}.{ending}")
}

pub fn download_csv(stem: &str, table: &Table) {
    download_text(&file_name(stem, "csv"), &table.to_csv());
}

pub fn this_year() -> i32 {
    js_sys::Date::new_0().get_full_year() as i32
}
