//! The small parts that views are built from.

mod bars;
mod blocks;
mod choosing;
mod fields;
mod files;
mod icons;
mod numbers;
mod press;
mod qr;
mod reactive;
mod sheet;
mod typing;

pub use self::bars::{Bar, bars};
pub use self::blocks::*;
pub use self::choosing::*;
pub use self::fields::*;
pub use self::files::{drop_zone, file_picker, file_source, files_picker, read_small_file, text_file};
pub use self::icons::{Icon, icon};
pub use self::numbers::*;
pub use self::press::watch_presses;
pub use self::qr::qr_code;
pub use self::reactive::*;
pub use self::sheet::Sheet;
pub use self::typing::text_field;
