//! A typed model's own words. They stay text wherever they are shown.

use crate::language::tree::{Control, Declaration, Kind, Line, Scenario, Statement};
use crate::message;
use crate::message::{Message, ids};

/// A name has no hyphen, so no name can take one of these keys.
pub const TITLE: &str = "the-title";
pub const THRESHOLD: &str = "the-threshold";

/// Scenarios and controls are under `scenario-NAME` and `control-NAME`. Of two under one key, the later holds.
pub type Labels = Vec<(String, Message)>;

pub fn own(text: &str) -> Message {
    message!(ids::TYPED_LABEL, text = text)
}

pub fn of(lines: &[Line], title: Option<String>, implied: Vec<(String, Message)>) -> Labels {
    let mut labels = vec![
        (TITLE.into(), title.map_or(message!(ids::TYPED), |title| own(&title))),
        (THRESHOLD.into(), message!(ids::TYPED_THRESHOLD)),
        ("preset-typed".into(), message!(ids::TYPED_PRESET)),
    ];
    for line in lines {
        let (key, name, label) = match &line.statement {
            Statement::Declaration(Declaration { kind: Kind::Threshold, name, label, .. }) => {
                (THRESHOLD.into(), name, label)
            }
            Statement::Declaration(Declaration { name, label, .. }) => (name.text.clone(), name, label),
            Statement::Scenario(Scenario { name, label, .. }) => (format!("scenario-{name}"), name, label),
            Statement::Control(Control { name, label, .. }) => (format!("control-{name}"), name, label),
            _ => continue,
        };
        labels.push((key, own(label.as_ref().filter(|label| !label.trim().is_empty()).unwrap_or(&name.text))));
    }
    labels.extend(implied);
    labels
}
