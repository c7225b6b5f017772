//! Splits a module at its `#[wasm_split]` functions, into `FOLDER/main.wasm` and one file for each named part.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use wasm_split_cli_support::{Options, transform};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("usage: split MODULE.wasm FOLDER".into()) };
    let (module, main) = (fs::read(module)?, Path::new(folder).join("main.wasm"));
    let mut options = Options::new(&module);
    options.output_dir = Path::new(folder);
    options.main_out_path = &main;
    // The library writes a loader of this name, which fetches by address. The site bundles web/split.js instead.
    options.link_name = "split-loader";
    transform(options)?;
    Ok(())
}
