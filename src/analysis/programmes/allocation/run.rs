//! From a study to its divided budget.

use super::cautions;
use super::division::{Division, divide};
use super::notices;
use super::recipients::{Recipient, Recipients, names};
use super::result::{Allocation, Purchase, Share, Totals};
use crate::analysis::answer::Analysis;
use crate::analysis::programmes::frontier::Mix;
use crate::analysis::programmes::lives::Lives;
use crate::analysis::programmes::locks::with_the_other_choice;
use crate::analysis::programmes::outcome::range;
use crate::analysis::programmes::plan::lives_if_asked;
use crate::analysis::programmes::setting::Setting;
use crate::analysis::programmes::worth::{Worth, aims_at_lives};
use crate::message::{Message, Result, excerpt, ids};
use crate::models::Spec;
use crate::numerics::parallel::{self, Progress};
use crate::study::goals::{Goal, Kind};
use crate::study::{Options, Planning, Study};
use crate::table::Table;
use crate::{limits, message};

/// The work has this many stages of about the same length.
const STAGES: f64 = 4.0;

impl Analysis for Allocation {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        study.check()?;
        let planning = &study.planning;
        let Recipients { all: recipients, aim, notices: mut caveats } = Recipient::of_set(study)?;
        check_figures(study, &recipients)?;
        let budget = planning.budget.ok_or_else(|| message!(ids::ALLOCATE_NEEDS_A_BUDGET))?;
        let stage = |done: f64| move |part: f64| progress((done + part) / STAGES);
        let failed = |at: usize, cause: Message| {
            message!(ids::ALLOCATE_FAILED, place = recipients[at].study.place.as_str(), cause = cause)
        };

        let settings = parallel::map(recipients.len(), &stage(0.0), |at| {
            Setting::of(&recipients[at].study).map_err(|cause| failed(at, cause))
        });
        let settings = settings.into_iter().collect::<Result<Vec<_>>>()?;
        let worths =
            settings.iter().enumerate().map(|(at, setting)| Worth::of(setting).map_err(|cause| failed(at, cause)));
        let (worths, settings): (_, Vec<_>) = (worths.collect::<Result<Vec<_>>>()?, settings.iter().collect());
        let Division { best, equal } = divide(&worths, planning, budget, &stage(1.0))?;
        let under = |planning: &Planning, progress: Progress| {
            let mixes = divide(&worths, planning, budget, progress).ok()?.best;
            Some(worths.iter().zip(&mixes).map(|(worth, mix)| worth.totals(&mix.coverage)).sum::<Totals>())
        };
        let other_choice = under(&with_the_other_choice(planning), &stage(2.0));

        let (by, goal) = year_and_target(study, &settings);
        let years = years(&settings, by)?;
        let (mut shares, mut sums, mut failure) = (Vec::new(), Sums::default(), None);
        let of_place = |at: usize| {
            (share(&recipients[at], &worths[at], [&best[at], &equal[at]]), Sums::of(&worths[at], &best[at], &years))
        };
        parallel::for_each(worths.len(), &stage(3.0), of_place, |(share, own)| {
            shares.push(share);
            failure = failure.take().or(own.map(|own| sums.add(own)).err());
        });
        failure.map_or(Ok(()), Err)?;
        let (Sums { drawn, cases }, children) = (sums, shares.iter().map(|share| share.children).sum::<f64>());
        let total: Totals = shares.iter().map(|share| share.total).sum();
        let purchases = purchases(settings[0], &shares, children);
        caveats.extend(cautions::summed_up(&shares));
        caveats.extend(notices::caveats(&settings, &best, &purchases));
        let mut notices = [&caveats[..], &notices::assumptions(&settings, &best, &purchases)].concat();
        notices.extend(unknown_names(study)?);
        let range_of = |figure: &dyn Fn(&Totals) -> f64| range(figure(&total), drawn.iter().map(figure));
        let lives_range = range_of(&|totals| totals.lives.unwrap_or(0.0));

        Ok(Self {
            total,
            spared_range: range_of(&|totals| totals.children_spared),
            aim_range: range_of(&|totals| totals.spared(aim)),
            lives: total.lives.map(|saved| Lives::new(saved, lives_range, total.cost)),
            equal: shares.iter().map(|share| share.equal).sum(),
            other_choice,
            without_limits: planning.without_limits().and_then(|free| under(&free, &|_| {})),
            aim,
            weight: worths[0].weight,
            aims_at_lives: aims_at_lives(study),
            children,
            method: recipients[0].study.method(),
            course: years
                .iter()
                .zip(cases)
                .map(|(&year, [without, with])| (year, without / children, with / children))
                .collect(),
            start: start(&settings, &best).unwrap_or(by),
            by,
            goal,
            shares,
            purchases,
            caveats,
            notices,
        })
    }

    fn table(&self) -> Table {
        self.table_with(&Options::default())
    }

    fn table_with(&self, options: &Options) -> Table {
        lives_if_asked(self.table_with_lives(), options)
    }

    fn restatements(&self, _: &Spec) -> Vec<Message> {
        self.caveats.iter().cloned().chain(cautions::place_by_place(&self.shares)).collect()
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

/// A share that rested on a made-up number of children or of deaths would be wrong for every place.
fn check_figures(study: &Study, recipients: &[Recipient]) -> Result<()> {
    let lacking = |lacks: fn(&Recipient) -> bool| {
        names(&recipients.iter().filter(|own| lacks(own)).map(|own| own.study.place.as_str()).collect::<Vec<_>>())
    };
    if let Some(places) = lacking(|own| own.children().is_none()) {
        return Err(message!(ids::ALLOCATE_NEEDS_CHILDREN, places = places));
    }
    match aims_at_lives(study).then(|| lacking(|own| own.study.deaths().is_none())).flatten() {
        Some(places) => Err(message!(ids::ALLOCATE_NEEDS_DEATHS, places = places)),
        None => Ok(()),
    }
}

/// Names the figures that were given for a place which the set does not have.
fn unknown_names(study: &Study) -> Result<Option<Message>> {
    let (places, planning) = (study.compared_places()?, &study.planning);
    let given = planning.children_by_place.keys().chain(planning.deaths_by_place.keys());
    let unknown: Vec<_> =
        given.filter(|name| places.iter().all(|place| place.name != **name)).map(|name| excerpt(name)).collect();
    let unknown = names(&unknown.iter().map(String::as_str).collect::<Vec<_>>());
    Ok(unknown.map(|places| message!(ids::ALLOCATE_UNKNOWN_PLACES, places = places)))
}

fn year_and_target(study: &Study, settings: &[&Setting]) -> (f64, Option<Goal>) {
    let goals = || settings.iter().map(|setting| &setting.goal);
    let count = |year: &f64| goals().filter(|goal| goal.by == *year).count();
    let first = &settings[0].goal;
    let by = study.by.or(goals().map(|goal| goal.by).max_by_key(count)).unwrap_or(first.by);
    let is_shared = goals().all(|goal| (goal.value, goal.by) == (first.value, by) && goal.kind != Kind::Example);
    (by, is_shared.then(|| first.clone()))
}

fn start(settings: &[&Setting], mixes: &[Mix]) -> Option<f64> {
    let starts = settings
        .iter()
        .zip(mixes)
        .flat_map(|(setting, mix)| setting.raised(&mix.coverage).into_iter().map(|(at, _)| setting.timing(at).0));
    starts.reduce(f64::min)
}

/// Gives the years from the last survey of any place, with `by` among them.
fn years(settings: &[&Setting], by: f64) -> Result<Vec<f64>> {
    let start = settings.iter().map(|setting| setting.start()).fold(f64::MIN, f64::max);
    let setup = &settings[0].futures[0].setup;
    limits::within("by", by, (start, start + setup.spec().clock.horizon()))?;
    let end = setup.until.max(by);
    let mut years: Vec<_> =
        (0..).map(|years| start + f64::from(years)).take_while(|year| *year < end).chain([by, end]).collect();
    years.sort_by(f64::total_cmp);
    years.dedup();
    Ok(years)
}

fn share(recipient: &Recipient, worth: &Worth, [best, equal]: [&Mix; 2]) -> Share {
    Share {
        place: recipient.study.place.clone(),
        position: recipient.position,
        children: worth.setting.burden.children(),
        purchases: worth.purchases(&best.coverage),
        total: worth.totals(&best.coverage),
        equal: worth.totals(&equal.coverage),
        survey_year: cautions::latest_years(worth).min(),
        cautions: cautions::of_place(worth),
    }
}

fn purchases(setting: &Setting, shares: &[Share], children: f64) -> Vec<Purchase> {
    let purchase = |(id, &today): (&String, &f64)| {
        let added = shares.iter().map(|share| (share.of(id, today).0 - today) * share.children);
        let bought = shares.iter().flat_map(|share| &share.purchases).filter(|purchase| purchase.programme == *id);
        Purchase {
            programme: id.clone(),
            today,
            coverage: today + added.sum::<f64>() / children,
            reached: bought.map(|purchase| purchase.reached).sum(),
            part: shares.iter().map(|share| share.of(id, today).1).sum(),
        }
    };
    let ids = setting.combination.programmes.iter().map(|programme| &programme.id);
    ids.zip(&setting.combination.today).map(purchase).collect()
}

/// These figures add up over places. An empty list stands for zeros.
#[derive(Default)]
struct Sums {
    /// The gains in each draw of the trials.
    drawn: Vec<Totals>,
    /// The prevalence times the children in each year, without the plan and with it.
    cases: Vec<[f64; 2]>,
}

impl Sums {
    fn of(worth: &Worth, Mix { coverage, .. }: &Mix, years: &[f64]) -> Result<Self> {
        let (setting, children) = (worth.setting, worth.setting.burden.children());
        let values = |levers| setting.values(&setting.futures[setting.own_future], levers, years);
        let (without, is_funded) = (values(Vec::new())?, *coverage != setting.combination.today);
        let with = if is_funded { values(setting.levers(coverage, &setting.central))? } else { without.clone() };
        Ok(Self {
            drawn: if is_funded { worth.drawn(coverage) } else { Vec::new() },
            cases: without.into_iter().zip(with).map(|(without, with)| [without * children, with * children]).collect(),
        })
    }

    fn add(&mut self, other: Self) {
        add_each(&mut self.drawn, other.drawn, |sum, part| [sum, part].into_iter().sum());
        add_each(&mut self.cases, other.cases, |sum, part| [sum[0] + part[0], sum[1] + part[1]]);
    }
}

fn add_each<T: Copy>(sums: &mut Vec<T>, parts: Vec<T>, add: fn(T, T) -> T) {
    if sums.is_empty() {
        *sums = parts;
    } else {
        sums.iter_mut().zip(parts).for_each(|(sum, part)| *sum = add(*sum, part));
    }
}
