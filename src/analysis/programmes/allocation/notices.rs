//! What a reader must know of a divided budget.

use super::recipients::names;
use super::result::Purchase;
use crate::analysis::programmes::caveats::untreated;
use crate::analysis::programmes::frontier::Mix;
use crate::analysis::programmes::setting::Setting;
use crate::data::Indicator;
use crate::data::programmes::TREAT_SEVERE;
use crate::message;
use crate::message::{Message, ids};

/// A place's own sentence about these would not hold for the set, which has its own.
const OF_ONE_PLACE: [&str; 7] = [
    ids::PLAN_BORROWS,
    ids::PLAN_UNTREATED,
    ids::PLAN_UNTREATED_PART,
    ids::LIVES_NEED_DEATHS,
    ids::PLAN_PRICES,
    ids::PLAN_PRICES_SOME,
    ids::PLAN_USUAL_START,
];

/// Gives what changes how the answer is to be read. `purchases` has every programme.
pub fn caveats(settings: &[&Setting], mixes: &[Mix], purchases: &[Purchase]) -> Vec<Message> {
    let study = settings[0].study;
    let those = |holds: &dyn Fn(&Setting, &Mix) -> bool| {
        let places = settings.iter().zip(mixes).filter(|(setting, mix)| holds(setting, mix));
        names(&places.map(|(setting, _)| setting.study.place.as_str()).collect::<Vec<_>>())
    };
    let mut caveats = of_any_place(settings, mixes, Setting::caveats);
    if purchases.iter().any(|purchase| purchase.coverage > purchase.today) {
        caveats.extend(untreated(purchases[settings[0].position(TREAT_SEVERE)].coverage, &study.planning));
    }
    for indicator in Indicator::ALL {
        let borrows = |setting: &Setting, mix: &Mix| {
            let rests_on_it = setting.raised(&mix.coverage).iter().any(|(_, programme)| programme.acts_on(indicator));
            rests_on_it && setting.burden.unsurveyed.contains(&indicator)
        };
        caveats.extend(
            those(&borrows)
                .map(|places| message!(ids::ALLOCATE_BORROWS, indicator = indicator.term(), places = places)),
        );
    }
    if study.options().lists_lives() {
        let lacking = those(&|setting, _| setting.mortality.is_none());
        caveats.extend(lacking.map(|places| message!(ids::ALLOCATE_NEEDS_DEATHS, places = places)));
    }
    if settings.iter().any(|setting| setting.study.district().is_some()) {
        let unknown = those(&|setting, _| setting.study.district().is_none());
        caveats.push(
            unknown.map_or(message!(ids::ALLOCATE_DRAWN), |places| message!(ids::ALLOCATE_UNEVEN, places = places)),
        );
    }
    caveats.extend(worst_passed_over(settings, mixes));
    caveats.push(message!(ids::ALLOCATE_ALIKE));
    caveats
}

/// Says why the place with the highest prevalence gets nothing, where the money buys treatment elsewhere.
///
/// Treatment is paid for by the case, so a high prevalence does not make it better value.
fn worst_passed_over(settings: &[&Setting], mixes: &[Mix]) -> Option<Message> {
    let prevalence = |setting: &Setting| match setting.aim {
        Indicator::Stunting => setting.burden.latest.stunting,
        _ => setting.burden.latest.wasting(),
    };
    let places = || settings.iter().zip(mixes).map(|(setting, mix)| (setting, setting.raised(&mix.coverage)));
    let (worst, bought) = places().max_by(|a, b| prevalence(a.0).total_cmp(&prevalence(b.0)))?;
    let buys_treatment = places().flat_map(|(_, bought)| bought).any(|(_, programme)| programme.is_treatment());
    (bought.is_empty() && buys_treatment)
        .then(|| message!(ids::ALLOCATE_PASSED_OVER, place = worst.study.place.as_str(), output = worst.aim.term()))
}

/// Gives what else a reader should know.
pub fn assumptions(settings: &[&Setting], mixes: &[Mix], purchases: &[Purchase]) -> Vec<Message> {
    // The mean coverages raise every programme that any place buys.
    let mut notices = settings[0].assumptions(&purchases.iter().map(|all| all.coverage).collect::<Vec<_>>());
    let others = of_any_place(settings, mixes, Setting::assumptions).into_iter();
    let others: Vec<_> = others.filter(|other| notices.iter().all(|notice| notice.id != other.id)).collect();
    notices.extend(others);
    let routine = settings.iter().filter(|setting| setting.study.all_surveys().iter().any(|survey| survey.routine));
    notices.extend(
        Some(routine.count()).filter(|count| *count > 0).map(|count| message!(ids::COMPARE_ROUTINE, count = count)),
    );
    notices
}

fn of_any_place<'a>(
    settings: &[&Setting<'a>],
    mixes: &[Mix],
    of: fn(&Setting<'a>, &[f64]) -> Vec<Message>,
) -> Vec<Message> {
    let mut all = Vec::new();
    for message in settings.iter().zip(mixes).flat_map(|(setting, mix)| of(setting, &mix.coverage)) {
        if !all.contains(&message) && !OF_ONE_PLACE.contains(&message.id.as_str()) {
            all.push(message);
        }
    }
    all
}
