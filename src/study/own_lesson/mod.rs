//! A lesson that an educator puts together from views. It is written as a file, or packed into one link.

mod formats;
mod lesson;
mod step;

pub use self::formats::is_packed;
pub use self::lesson::{OwnLesson, Screen};
pub use self::step::{Question, Step};
