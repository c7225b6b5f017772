//! The views that a link can open. Those that answer a question share its command's name.

use serde::{Deserialize, Serialize};

use crate::message::Result;
use crate::models::choice;

macro_rules! views {
    ($($view:ident = $name:literal),* $(,)?) => {
        /// A view that a link can open. It gains no variant: newer views are in [`Route`](crate::study::Route).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum View {
            $(#[serde(rename = $name)] $view),*
        }

        impl View {
            /// Every view.
            pub const ALL: &[Self] = &[$(Self::$view),*];
            const NAMES: &[&str] = &[$($name),*];
        }
    };
}

views! {
    Project = "project",
    Fit = "fit",
    Profile = "profile",
    Bootstrap = "bootstrap",
    Local = "local",
    Sobol = "sobol",
    Equilibrium = "equilibrium",
    Threshold = "threshold",
    Prcc = "prcc",
    Seek = "seek",
    Scenarios = "scenarios",
    Control = "control",
    Backtest = "backtest",
    Surveys = "surveys",
    Import = "import",
    Compare = "compare",
    Model = "model",
    Check = "check",
    Learn = "learn",
    Glossary = "glossary",
    About = "about",
    Brief = "brief",
    Plan = "plan",
    Budget = "budget",
    Edit = "edit",
}

impl View {
    /// Returns its name in a link.
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// Returns the view of this name, or an error that lists the names.
    pub fn named(name: &str) -> Result<Self> {
        Ok(Self::ALL[choice("view", name, Self::NAMES)?])
    }
}
