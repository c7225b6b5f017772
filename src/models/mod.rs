//! The models. Each is written once, as flows between compartments, generic over its number type.

mod bsir;
pub mod child_cohort;
mod definition;
mod erased;
mod mother_toddler;
pub mod number;
mod parameter;
pub mod rates;
mod spec;
pub mod surveys;
pub mod symbolic;
mod tb_stunting;
mod wasting_stunting;

pub use definition::{Definition, Node};
pub use erased::{Evaluate, Model};
pub use parameter::*;
pub use spec::*;
pub(crate) use wasting_stunting::STUNTING_PRIOR;

use crate::message;
use crate::message::{Result, excerpt};

pub const COMPARTMENTAL: &[&dyn Model] =
    &[&wasting_stunting::WastingStunting, &mother_toddler::MotherToddler, &bsir::Bsir, &tb_stunting::TbStunting];

/// Every model. The first is the default.
pub fn specs() -> impl Iterator<Item = &'static Spec> {
    COMPARTMENTAL.iter().map(|model| model.spec()).chain([child_cohort::SPEC])
}

pub fn spec(id: &str) -> Result<&'static Spec> {
    let unknown = || {
        let known: Vec<_> = specs().map(|spec| spec.id).collect();
        message!("unknown-choice", name = "model", value = excerpt(id), known = known.join(", "))
    };
    specs().find(|spec| spec.id == id).ok_or_else(unknown)
}

pub fn find(id: &str) -> Result<&'static dyn Model> {
    let spec = spec(id)?;
    COMPARTMENTAL
        .iter()
        .copied()
        .find(|model| model.spec().id == id)
        .ok_or_else(|| message!("needs-compartments", model = spec.id))
}
