//! The rows that need a second look, and why.

use crate::data::growth::Index::{HeightForAge, MuacForAge, WeightForAge, WeightForHeight};
use crate::data::growth::Unscored;
use crate::data::import::fate::Fate;
use crate::data::import::figures::children::roster::Visit;
use crate::message;
use crate::message::Message;

/// The name of a reason, such as `implausible-height`.
pub type Reason = &'static str;

pub fn sentence(reason: Reason) -> Message {
    message!(format!("measure-again.{reason}"))
}

pub fn reasons(visit: &Visit) -> Vec<Reason> {
    let child = &visit.child;
    match visit.left_out {
        Some(fate @ (Fate::EnteredTwice | Fate::NoYear | Fate::YearToCome | Fate::NoCluster)) => {
            return vec![fate.name()];
        }
        Some(Fate::EarlierVisit) | None => {}
        Some(_) => return Vec::new(),
    }
    let body = [HeightForAge, WeightForAge, WeightForHeight];
    // What the flagged scores have in common is the likeliest to be wrong.
    let implausible = match body.map(|index| child.is_flagged(index)) {
        [false, false, false] => None,
        [true, false, _] => Some("implausible-height"),
        [false, true, _] => Some("implausible-weight"),
        [true, true, false] if child.score(WeightForHeight).is_some() => Some("implausible-age"),
        _ => Some("implausible-pair"),
    };
    if visit.left_out.is_some() {
        return Vec::from_iter(implausible);
    }
    let is_a_fault = |reason: &Unscored| match reason {
        Unscored::Oedema | Unscored::TooOld | Unscored::TooYoung => false,
        Unscored::OutsideTable => implausible.is_none(),
        _ => true,
    };
    let unscored = body.into_iter().filter_map(|index| child.scores[index as usize]?.err()).filter(is_a_fault);
    let mut reasons: Vec<_> = implausible.into_iter().chain(unscored.map(Unscored::name)).collect();
    reasons.extend(child.is_flagged(MuacForAge).then_some("implausible-muac"));
    let marks = [
        (visit.is_a_copy, "copy"),
        (visit.has_shrunk, "shrunk"),
        (visit.is_of_a_stray_year, "stray-year"),
        (child.measurement.has_oedema, "has-oedema"),
    ];
    reasons.extend(marks.into_iter().filter(|(holds, _)| *holds).map(|(_, reason)| reason));
    reasons.sort_unstable();
    reasons.dedup();
    reasons
}
