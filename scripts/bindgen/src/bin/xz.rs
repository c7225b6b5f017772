//! Writes `FILE.xz` beside a file. Not every system has the `xz` command, and its versions give different bytes.

use std::error::Error;
use std::io::Write;
use std::{env, fs};

use lzma_rust2::{CheckType, XzOptions, XzWriter};

fn main() -> Result<(), Box<dyn Error>> {
    let file = env::args().nth(1).ok_or("usage: xz FILE")?;
    let mut options = XzOptions::with_preset(9);
    options.set_check_sum_type(CheckType::Crc32);
    // A phone must set the whole dictionary aside, and this one holds the page's module.
    options.lzma_options.dict_size = 4 << 20;
    // WebAssembly's instructions are not aligned, so a byte's position tells nothing.
    (options.lzma_options.pb, options.lzma_options.lc) = (0, 4);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(&fs::read(&file)?)?;
    Ok(fs::write(format!("{file}.xz"), writer.finish()?)?)
}
