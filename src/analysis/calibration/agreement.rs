//! What the bootstrap and the profiles rest on, and why their intervals may differ.

use super::walks::Walk;
use crate::fitting::replicates::Replicates;
use crate::fitting::setup::Setup;
use crate::message;
use crate::message::{Message, ids};
use crate::numerics::statistics::Interval;
use crate::table::round_significant;

/// Two intervals disagree if one is this many times as wide as the other.
const MOST_RATIO: f64 = 2.0;

/// Says which years or times are fitted.
pub fn window(setup: &Setup) -> Message {
    let mut times: Vec<_> = setup.in_window().map(|reading| reading.time).collect();
    times.dedup();
    let id = if setup.has_series { ids::FITTED_TO_SERIES } else { ids::FITTED_TO_SURVEYS };
    let (first, last) = (times.first().unwrap_or(&setup.first), times.last().unwrap_or(&setup.last));
    message!(id, count = times.len(), first = *first, last = *last)
}

/// Names the rate on which they differ most in each way, if there is one.
pub fn disagreements(setup: &Setup, refits: &Replicates, walks: &[Walk]) -> Vec<Message> {
    let (spec, mut found): (_, Vec<(f64, Message)>) = (setup.spec(), Vec::new());
    for (index, sides) in setup.free().into_iter().zip(walks.chunks(2)).filter(|(index, _)| !setup.is_tied(*index)) {
        let (parameter, refitted) = (&spec.parameters[index], refits.interval(setup, index));
        let low = sides[0].end.unwrap_or(parameter.limits.0);
        let profiled = Interval { low, high: sides[1].end.unwrap_or(parameter.limits.1) };
        let ratio = (profiled.high - profiled.low) / (refitted.high - refitted.low);
        let ends = |interval: Interval| {
            [interval.low, interval.high].map(|end| round_significant(end, interval.telling_digits(2)))
        };
        let (name, [low, high]) = (spec.term(parameter.name), ends(refitted));
        let message = match ratio {
            _ if sides[1].end.is_none() && ratio > MOST_RATIO => {
                message!(ids::DISAGREE_OPEN, name = name, low = low, high = high)
            }
            _ if ratio.max(1.0 / ratio) > MOST_RATIO => {
                let (id, [from, to]) = (
                    if ratio > 1.0 { ids::DISAGREE_PROFILE_WIDER } else { ids::DISAGREE_REFITS_WIDER },
                    ends(profiled),
                );
                message!(id, name = name, low = low, high = high, from = from, to = to)
            }
            _ => continue,
        };
        let size = ratio.max(1.0 / ratio);
        match found.iter_mut().find(|(_, known)| known.id == message.id) {
            Some(known) if known.0 < size => *known = (size, message),
            Some(_) => {}
            None => found.push((size, message)),
        }
    }
    found.into_iter().map(|(_, message)| message).collect()
}
