//! Writes a module's JavaScript glue, as `wasm-bindgen --target web` does.
//!
//! The whole command line also holds a test runner and a web server, which take longer to compile than the rest.

use std::env;
use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let (module, folder, name, keeps_names) = match &arguments[..] {
        [module, folder, name] => (module, folder, name, false),
        [module, folder, name, flag] if flag == "--keep-names" => (module, folder, name, true),
        _ => return Err("usage: tumbuh-bindgen MODULE.wasm FOLDER NAME [--keep-names]".into()),
    };
    Bindgen::new()
        .web(true)?
        .input_path(module)
        .out_name(name)
        .omit_default_module_path(false)
        // The later part of a split module imports what the linker exported.
        .keep_lld_exports(keeps_names)
        .remove_name_section(!keeps_names)
        .generate(folder)?;
    Ok(())
}
