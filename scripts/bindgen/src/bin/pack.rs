//! Writes `FILE.bin` beside a file: the file under xz, or with a `BASE`, its difference from that under xz.
//!
//! Not every system has the `xz` command, and its versions give different bytes. Some hosts refuse the ending `.xz`.

use std::error::Error;
use std::io::Write;
use std::{env, fs};

use lzma_rust2::{CheckType, XzOptions, XzWriter};

fn main() -> Result<(), Box<dyn Error>> {
    let file = env::args().nth(1).ok_or("usage: pack FILE [BASE]")?;
    let mut content = fs::read(&file)?;
    if let Some(base) = env::args().nth(2) {
        let mut patch = Vec::new();
        bsdiff::diff(&fs::read(base)?, &content, &mut patch)?;
        content = patch;
    }
    let mut options = XzOptions::with_preset(9);
    options.set_check_sum_type(CheckType::Crc32);
    // A phone must set the whole dictionary aside.
    options.lzma_options.dict_size = 4 << 20;
    // WebAssembly's instructions are not aligned, so a byte's position tells nothing.
    (options.lzma_options.pb, options.lzma_options.lc) = (0, 4);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(&content)?;
    Ok(fs::write(format!("{file}.bin"), writer.finish()?)?)
}
