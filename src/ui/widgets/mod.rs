//! The small parts that views are built from.

mod blocks;
mod fields;
mod files;
mod icons;
mod qr;
mod reactive;
mod sheet;

pub use self::blocks::*;
pub use self::fields::*;
pub use self::files::{drop_zone, file_picker, file_source, read_small_file};
pub use self::icons::{Icon, icon};
pub use self::qr::qr_code;
pub use self::reactive::*;
pub use self::sheet::Sheet;
