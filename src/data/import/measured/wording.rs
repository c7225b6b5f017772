//! A report's answer in sentences. Poor measuring takes the rate out of the headline.

use serde::{Deserialize, Serialize};

use super::parts::Part;
use crate::data::growth::checks::{FEWEST_TO_PASS, Verdict};
use crate::data::growth::condition::Condition::{self, *};
use crate::data::growth::prevalence::Prevalence;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::{Message, ids};
use crate::table::one_decimal;

/// The conditions that a report shows, each with its severe form. The first that it has is its headline.
pub const SHOWN: [(Condition, Option<Condition>); 6] = [
    (Stunting, Some(SevereStunting)),
    (Wasting, Some(SevereWasting)),
    (Underweight, Some(SevereUnderweight)),
    (Overweight, Some(SevereOverweight)),
    (MuacWasting, Some(SevereMuacWasting)),
    (LowBirthWeight, None),
];
/// More faults than this are left to the list below the answer.
const MOST_FAULTS: usize = 2;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Headline {
    pub answer: Message,
    pub support: Vec<Message>,
    pub caveats: Vec<Message>,
}

/// Returns the conditions that some of the children can be judged by, with their prevalences.
pub fn found(part: &Part) -> Vec<(Condition, Prevalence)> {
    SHOWN.into_iter().filter_map(|(condition, _)| Some((condition, part.prevalence(condition)?))).collect()
}

/// Returns those, and the conditions for which every score was implausible.
pub fn judged(part: &Part) -> Vec<Condition> {
    let has_scores = |condition: &Condition| condition.index().is_some_and(|index| part.assessment.scored(index) > 0);
    SHOWN
        .into_iter()
        .map(|(condition, _)| condition)
        .filter(|of| part.prevalence(*of).is_some() || has_scores(of))
        .collect()
}

pub fn headline(part: &Part) -> Headline {
    let Some(&(main, prevalence)) = found(part).first() else {
        return Headline { answer: message!(ids::MEASURE_ANSWER_NONE), support: Vec::new(), caveats: Vec::new() };
    };
    let (verdict, children) = (part.assessment.verdict_on(main), prevalence.children as usize);
    let (rate, is_few) = (one_decimal(prevalence.percent), prevalence.children < FEWEST_TO_PASS);
    let say = |id: &str, rate: f64| message!(id, condition = main.term(), rate = rate, children = children);
    let interval = prevalence
        .interval
        .map(|of| message!(ids::MEASURE_INTERVAL, low = one_decimal(of.low), high = one_decimal(of.high)));
    let class = class(main, prevalence);
    let (answer, support) = match verdict {
        Verdict::Poor => (say(ids::MEASURE_ANSWER_POOR, rate), vec![Some(say(ids::MEASURE_AS_WRITTEN, rate))]),
        _ if is_few => (say(ids::MEASURE_ANSWER_FEW, rate), vec![Some(say(ids::MEASURE_THEY_GIVE, rate)), interval]),
        Verdict::Fair => {
            let rough = if rate < 10.0 { rate } else { prevalence.percent.round() };
            (say(ids::MEASURE_ANSWER_FAIR, rough), vec![interval, class])
        }
        Verdict::Unknown => {
            (say(ids::MEASURE_ANSWER_GOOD, rate), vec![interval, class, Some(message!(ids::MEASURE_UNCHECKED))])
        }
        Verdict::Good => {
            (say(ids::MEASURE_ANSWER_GOOD, rate), vec![interval, class, Some(message!(ids::MEASURE_PASSED))])
        }
    };
    let faults = part.assessment.faults_of(&[main]).into_iter().take(MOST_FAULTS).filter_map(|check| check.fault());
    let is_poor = |other: &Condition| verdict != Verdict::Poor && part.assessment.verdict_on(*other) == Verdict::Poor;
    let others = judged(part).into_iter().filter(|other| [Stunting, Wasting].contains(other)).filter(is_poor);
    let others = others.map(|other| message!(ids::MEASURE_ANSWER_POOR, condition = other.term()));
    Headline { answer, support: support.into_iter().flatten().collect(), caveats: faults.chain(others).collect() }
}

/// Names WHO's class, or the classes that the interval spans.
fn class(condition: Condition, prevalence: Prevalence) -> Option<Message> {
    let indicator = Indicator::ALL.into_iter().find(|indicator| Condition::of(*indicator) == condition)?;
    let interval = prevalence.interval?;
    let [low, high] = [interval.low, interval.high].map(|end| indicator.severity(one_decimal(end)));
    let term = |class: usize| message!(format!("severity-{class}"));
    Some(match (low?, high?) {
        (low, high) if low == high => message!(ids::MEASURE_CLASS, class = term(low)),
        (low, high) => message!(ids::MEASURE_CLASSES, low = term(low), high = term(high)),
    })
}
