//! Places' names as people type them, and the districts, provinces and countries that are known by name.

pub(crate) mod district;
pub mod gazetteer;
mod nesting;
mod provinces;
mod search;
mod spelling;
mod untitled;

pub(crate) use self::nesting::holders;
pub use self::provinces::provinces_of;
pub(crate) use self::search::identity;
pub use self::search::{Query, named, the_one};
pub(crate) use self::spelling::{Kind, Name, without_accents, words};
pub use self::untitled::as_member_of;
pub(crate) use self::untitled::with_district_codes;
