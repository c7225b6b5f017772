//! What the table says of one key.

use super::forms::Form;
use super::views::Views;
use crate::models::Spec;
use crate::study::fields::Study;
use crate::study::route::Route;
use crate::study::view::View;

/// One key of a link.
pub struct Setting {
    /// The key, up to any dot.
    pub key: &'static str,
    /// Whether a name follows a dot, as in `range.phi_s`.
    pub takes_a_name: bool,
    /// The id of its label.
    pub label: &'static str,
    pub unit: Unit,
    pub owner: Owner,
    pub(crate) form: Form,
    pub(super) read_by: Views,
    pub(super) told_by: Views,
    pub(super) only_if: fn(Case) -> bool,
    pub(super) field_on: Views,
    pub(super) field_if: fn(Case) -> bool,
    pub(super) resettable_if: fn(&Study) -> bool,
    pub(super) also_on_reset: fn(&mut Study),
    pub(super) is_quiet: bool,
    pub(super) reruns: bool,
}

/// What a setting's value is, which decides how the page writes it.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    /// A number with no unit.
    Number,
    /// A whole number of things.
    Count,
    /// A time on the model's clock, or a list of times.
    Time,
    Percent,
    /// A part of one, which the page shows in percent.
    Fraction,
    /// US dollars, which the page shows in the study's currency.
    Dollars,
    /// The unit of the parameter after the dot.
    OfParameter,
    /// The unit of the compartment after the dot.
    OfCompartment,
    /// A number for the place whose name is after the dot.
    OfPlace,
    /// A parameter, and perhaps a range in the parameter's unit.
    Swept,
    /// An output, and a value in the output's unit.
    OfOutput,
    /// Names of the model's parameters or outputs.
    Terms,
    /// Ids of programmes.
    Programmes,
    /// A word that has a message under this prefix.
    Word(&'static str),
    Switch,
    Text,
    Bytes,
    /// A list that is too long to show, and is counted.
    Items,
    /// One of several things, each with a name after a semicolon.
    Named,
}

/// What a setting is about, which decides when the page leaves it behind.
#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Study,
    /// It stays with its place, and returns with it.
    Place,
    /// It means something else in another view, so it is dropped there.
    View,
}

/// One setting of one study, in one view.
#[derive(Clone, Copy)]
pub(super) struct Case<'a> {
    pub study: &'a Study,
    pub spec: &'static Spec,
    pub route: Route,
    /// What follows the key's dot.
    pub name: &'a str,
}

impl Case<'_> {
    pub fn is_in(self, views: &[View]) -> bool {
        Views::of(views).has(self.route)
    }
}

impl Setting {
    /// Starts a row that no view uses yet.
    pub(super) const fn new(key: &'static str, label: &'static str, unit: Unit, form: Form) -> Self {
        Self {
            key,
            takes_a_name: false,
            label,
            unit,
            owner: Owner::Study,
            form,
            read_by: Views::NONE,
            told_by: Views::NONE,
            only_if: |_| true,
            field_on: Views::NONE,
            field_if: |_| false,
            resettable_if: |_| true,
            also_on_reset: |_| {},
            is_quiet: false,
            reruns: true,
        }
    }

    pub(super) const fn with_name(self) -> Self {
        Self { takes_a_name: true, ..self }
    }

    pub(super) const fn owned_by(self, owner: Owner) -> Self {
        Self { owner, ..self }
    }

    /// Names the views whose numbers depend on it.
    pub(super) const fn read_by(self, read_by: Views) -> Self {
        Self { read_by, ..self }
    }

    /// Names the views in which only the words and the pictures depend on it.
    pub(super) const fn told_by(self, told_by: Views) -> Self {
        Self { told_by, ..self }
    }

    /// Narrows the cases in which those views use it.
    pub(super) const fn only_if(self, only_if: fn(Case) -> bool) -> Self {
        Self { only_if, ..self }
    }

    /// Names the views with a field for it in plain sight. Any other view that uses it lists it at the top.
    pub(super) const fn field_on(self, field_on: Views) -> Self {
        Self { field_on, ..self }
    }

    /// Adds the cases in which it has such a field.
    pub(super) const fn field_if(self, field_if: fn(Case) -> bool) -> Self {
        Self { field_if, ..self }
    }

    pub(super) const fn resettable_if(self, resettable_if: fn(&Study) -> bool) -> Self {
        Self { resettable_if, ..self }
    }

    /// Marks a part of what the study is about. The pickers show it, and it is replaced, not reset.
    pub(super) const fn of_the_subject(self) -> Self {
        self.resettable_if(|_| false)
    }

    pub(super) const fn also_on_reset(self, also_on_reset: fn(&mut Study)) -> Self {
        Self { also_on_reset, ..self }
    }

    /// Marks a setting that is never reported as unused.
    pub(super) const fn quiet(self) -> Self {
        Self { is_quiet: true, ..self }
    }

    /// Marks a setting that a view follows by itself, so that a change needs no new run.
    pub(super) const fn without_rerun(self) -> Self {
        Self { reruns: false, ..self }
    }
}
