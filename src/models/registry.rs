//! The list of models. No other shared code names one.

use super::erased::Model;
use super::spec::Spec;
use super::{bsir, child_cohort, mother_toddler, tb_stunting, wasting_stunting};
use crate::message;
use crate::message::{Result, excerpt, ids};

/// The built-in compartment models. The first is the default.
pub const COMPARTMENTAL: &[&dyn Model] =
    &[&wasting_stunting::WastingStunting, &mother_toddler::MotherToddler, &bsir::Bsir, &tb_stunting::TbStunting];

/// Returns the spec of every built-in model. The first is the default.
pub fn specs() -> impl Iterator<Item = &'static Spec> {
    COMPARTMENTAL.iter().map(|model| model.spec()).chain([child_cohort::SPEC])
}

/// Returns the spec of the built-in model `id`, or an error that lists the known ids.
pub fn spec(id: &str) -> Result<&'static Spec> {
    let unknown = || {
        let known: Vec<_> = specs().map(|spec| spec.id).collect();
        message!(ids::UNKNOWN_CHOICE, name = "model", value = excerpt(id), known = known.join(", "))
    };
    specs().find(|spec| spec.id == id).ok_or_else(unknown)
}

/// Returns the built-in compartment model `id`. Fails if the id is unknown, or if the model has no compartments.
pub fn find(id: &str) -> Result<&'static dyn Model> {
    let spec = spec(id)?;
    COMPARTMENTAL
        .iter()
        .copied()
        .find(|model| model.spec().id == id)
        .ok_or_else(|| message!(ids::NEEDS_COMPARTMENTS, model = spec.id))
}

impl Spec {
    /// Returns the name of the preset that the page offers first, if that is not the model's default.
    pub fn opening_preset(&self) -> Option<&'static str> {
        (self.id == tb_stunting::TbStunting.spec().id).then_some(tb_stunting::OUTBREAK.name)
    }

    /// Gives the index of an output's colour: its chart's, unless its model shares out the colours otherwise.
    #[cfg_attr(not(feature = "page"), expect(dead_code, reason = "only the page has colours"))]
    pub(crate) fn colour_index(&self, output: &str) -> Option<usize> {
        let chosen = [(wasting_stunting::SPEC, wasting_stunting::COLOURS), (child_cohort::SPEC, child_cohort::COLOURS)];
        let mut own = chosen.into_iter().filter(|(spec, _)| spec.id == self.id).flat_map(|(_, colours)| colours);
        match own.find(|(name, _)| *name == output) {
            Some(&(_, index)) => Some(index),
            None => self.charted.iter().position(|charted| *charted == output),
        }
    }
}
