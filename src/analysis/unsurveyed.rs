//! The notice that an output was never surveyed. A released result can gain no field, so it says this in its notices.

use crate::fitting::setup::Setup;
use crate::message;
use crate::message::{Message, ids};
use crate::models::Spec;

pub fn notice(spec: &Spec, output: &str) -> Message {
    message!(ids::NEVER_SURVEYED, output = spec.term(output))
}

/// Adds the notice for each unsurveyed output that has none yet.
pub fn add_notices(setup: &Setup, notices: &mut Vec<Message>) {
    for output in setup.unsurveyed() {
        let notice = notice(setup.spec(), &output);
        if !notices.contains(&notice) {
            notices.push(notice);
        }
    }
}
