//! A [`Study`] is everything that a result depends on. It is written as a [`Link`] or as a [`file`](mod@file).

mod aim;
mod beside;
mod check;
mod edition;
mod entered;
mod errors;
mod fields;
pub mod file;
pub mod goals;
mod guard;
mod keys;
#[doc(hidden)]
pub mod lessons;
mod link;
mod members;
mod method;
mod method_choice;
mod navigation;
mod options;
mod overlay;
#[doc(hidden)]
pub mod own_lesson;
pub mod papers;
mod parent;
mod places;
mod plan_defaults;
mod plan_values;
mod planning;
mod route;
mod scenario;
mod series;
#[doc(hidden)]
pub mod settings;
mod shading;
pub mod starters;
mod typed;
pub(crate) mod unused;
mod values;
mod view;
mod what_if;

pub use self::aim::Aim;
pub use self::errors::Errors;
pub use self::fields::{FORMAT, Study, Subject};
pub use self::link::{Link, Page, check_format};
pub use self::method::Method;
pub use self::options::Options;
pub use self::overlay::Overlay;
pub(crate) use self::parent::Parent;
pub use self::places::OLD_SURVEY_YEARS;
pub use self::planning::{Currency, Edits, Estimate, OwnProgramme, Planning, Sum};
pub use self::route::Route;
pub use self::scenario::{BASELINE, Lever, Scenario};
pub use self::series::{read_labelled_series, read_series, read_series_with_notice};
pub use self::shading::Shading;
pub use self::view::View;
pub use crate::data::Observation;
