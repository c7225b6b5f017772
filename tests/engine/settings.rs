//! The table of settings agrees with the analyses, with links and with the catalogue.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use tumbuh::analysis::{Analysis, Answer, Comparison, Fit, Inquiry, Question};
use tumbuh::message;
use tumbuh::message::{Message, Result};
use tumbuh::study::settings::SETTINGS;
use tumbuh::study::{Link, Options, Route, Study, View, file, goals};
use tumbuh::text::{Beside, Language};
use tumbuh::{Table, analysis::Progress};

use crate::support::*;

/// Together with `trend` and `samples`, these set every key that a place's study can have.
const KEYS: [&str; 71] = [
    "place=Bali",
    "from=2018",
    "to=2023",
    "skip=2021",
    "method=level",
    "usual_trend=0.1",
    "population=5000",
    "populations=2012:1000,2030:1200",
    "fit=lambda_0",
    "until=2040",
    "times=2030",
    "seed=5",
    "of=threshold",
    "output=wasting",
    "at=2030",
    "spread=0.1",
    "target=stunting:12",
    "by=2035",
    "lever=eta",
    "axes=eta:phi_s",
    "gap=2",
    "every_cutoff=1",
    "member=Kota+Denpasar,51.71,,,2022:6,2024:10&member.count=1",
    "within=Bali",
    "map=chance",
    "children=700",
    "title=A",
    "note=B",
    "series=2026:stunting:18",
    "errors=counts",
    "code=51",
    "compare_in=2033",
    "differences=1",
    "beside=Aceh",
    "beside_from=2016&beside_to=2023&beside_skip=2021",
    "own_fit=1",
    "outputs=normal",
    "overlay=paper",
    "vary=eta:0.1:2",
    "points=5",
    "log=x",
    "item=wasting-stunting-figure-11",
    "initial.s=0.3",
    "phi_w=0.5",
    "future.lambda_0=0.02",
    "guess.lambda_0=0.05",
    "range.eta=0.7:1",
    "range.s=0.1:0.3",
    "start=2028",
    "ramp=2",
    "lasting=0",
    "currency=Rp:16500",
    "budget=1000000",
    "most=80",
    "exclude=food",
    "weight=30",
    "cautious=1",
    "aim=lives",
    "lives=1&deaths=20",
    "severe_first=1",
    "floor=40&show=money",
    "both_futures=1&ask_today=1",
    "population.Aceh=9000&deaths.Aceh=15",
    "cover.counselling=50",
    "today.cash=20&start.cash=2029&ramp.cash=1&most.cash=60",
    "price.iron=3&lock.iron=5",
    "effect.food.stunting=0.1",
    "programme.eggs=poor:6-23;Eggs",
    "scenario=phi_w:1;a",
    "preset=published",
    "survey=2018:30:9&survey=2021:28:8&survey=2022:25:9&survey=2023:24:7",
];

pub fn links() -> impl Strategy<Value = Link> {
    (select(Route::all().collect::<Vec<_>>()), subsequence(&KEYS[..], 0..14)).prop_map(|(route, keys)| {
        Link::parse(&format!("#/{}?method=trend&samples=64&{}", route.name(), keys.join("&"))).unwrap()
    })
}

fn csv(link: &Link, study: &Study) -> Option<Result<String>> {
    // The editor draws a projection without its scenarios, and the check takes a second for each run.
    let inquiry = Inquiry::of_link(link).filter(|_| !matches!(link.view, View::Edit | View::Check))?;
    Some(inquiry.ask(study, &|_| {}).map(|answer| answer.to_table_with(study.options()).to_csv()))
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The page runs less than the link holds, and the command line runs it all.
    #[test]
    fn a_setting_that_a_view_leaves_out_changes_nothing(link in links()) {
        if let Some(Ok(whole)) = csv(&link, &link.study) {
            prop_assert_eq!(Some(Ok(whole)), csv(&link, &link.study.as_run_in(link.route())), "{}", link);
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_setting_survives_a_link_and_a_file(link in links()) {
        prop_assert_eq!(&Link::parse(&link.to_string()).unwrap(), &link);
        prop_assert_eq!(&file::read(file::write(&link).as_bytes()).unwrap(), &link);
    }

    #[test]
    fn a_setting_that_a_view_uses_has_a_field_there_or_can_be_reset(link in links()) {
        let (study, route) = (&link.study, link.route());
        for entry in study.entries().iter().filter(|entry| entry.is_used_in(study, route)) {
            let is_of_the_subject = ["trend", "place", "preset", "code", "survey", "population", "populations", "own_fit", "item", "member"];
            prop_assert!(entry.is_resettable(study) || is_of_the_subject.contains(&entry.setting.key), "{}", entry.key());
            let mut reset = study.clone();
            entry.reset(&mut reset);
            prop_assert!(reset.check().is_ok() && reset.entries().iter().all(|left| left.key() != entry.key()));
        }
    }

    #[test]
    fn going_to_a_view_and_back_loses_only_what_belonged_to_a_view(link in links(), other in select(View::ALL)) {
        let back = link.moved(other.into(), |_| {}).moved(link.route(), |_| {});
        let kept = |link: &Link| -> Vec<_> {
            let entries = link.study.entries().into_iter().map(|entry| (entry.key(), entry.text));
            entries.filter(|(key, _)| !["differences", "samples", "at", "axes", "map", "own_fit", "best_mix", "overlay", "log", "item", "within", "show", "both_futures"].contains(&key.as_str())).collect()
        };
        prop_assert_eq!((back.route(), kept(&back)), (link.route(), kept(&link)));
    }

    #[test]
    fn a_year_alone_never_moves_an_official_target(
        place in select(&["Indonesia", "Aceh", "X&survey=2012:30:9&survey=2024:22:8"][..]),
        output in select(&["stunting", "wasting"][..]),
        by in 2025..2046,
    ) {
        let study = study(&format!("place={place}&by={by}"));
        prop_assert!(goals::official(&study).contains(&goals::of_study(&study, output, (2024.0, 2045.0), 20.0)));
    }
}

#[test]
fn the_generated_links_reach_every_row_of_the_table() {
    let all = [study("trend=1&samples=64").entries(), study(&KEYS.join("&")).entries()].concat();
    let missed = SETTINGS.iter().filter(|setting| all.iter().all(|entry| !std::ptr::eq(entry.setting, *setting)));
    let missed: Vec<_> = missed.map(|setting| setting.key).collect();
    assert_eq!(missed, ["model", "edition", "among", "best_mix", "draft", "text"]);
    for (setting, language) in SETTINGS.iter().flat_map(|setting| Language::ALL.map(|language| (setting, language))) {
        assert!(language.try_say(&message!(setting.label)).is_some(), "{}", setting.key);
    }
}

#[test]
fn a_year_picks_an_official_target_or_goes_with_a_typed_one() {
    let goal = |query: &str| {
        let goal = goals::of_study(&study(query), "stunting", (2024.0, 2045.0), 20.0);
        (goal.value, goal.by)
    };
    let goals = ["by=2035", "by=2045", "by=2035&target=stunting:14.2", "place=X&survey=2024:20&by=2035"].map(goal);
    assert_eq!(goals, [(14.2, 2029.0), (5.0, 2045.0), (14.2, 2035.0), (15.0, 2035.0)]);
    assert!(Question::Seek.unused(&study("by=2035")).is_some() && Question::Seek.unused(&study("by=2045")).is_none());
}

#[test]
fn one_places_window_does_not_reach_a_comparison() {
    let forecasts = |link: &Link| Comparison::of(&link.study).unwrap().standings;
    let plain = forecasts(&Link::parse("#/compare?edition=2").unwrap());
    for from in ["fit?place=Bali&trend=1&to=2022", "surveys?from=2017&survey=2024:25", "fit?trend=1&fit=lambda_0"] {
        let link = Link::parse(&format!("#/{from}&edition=2")).unwrap().moved(View::Compare.into(), |_| {});
        assert_eq!(forecasts(&Link::parse(&link.to_string()).unwrap()), plain, "{from}");
    }
    // A window that was given for the comparison itself still applies.
    assert_ne!(forecasts(&Link::parse("#/compare?edition=2&to=2022").unwrap()), plain);
}

#[test]
fn a_held_onset_makes_the_forecasts_fit_worse() {
    for place in ["Indonesia", "Aceh", "Bali"] {
        let fit = |held: &str| {
            let fit = run::<Fit>(&format!("trend=1&place={place}{held}"));
            (fit.history.mean_error("stunting").unwrap(), fit.objective.unwrap())
        };
        let [free, far, further] = ["", "&lambda_0=0.15", "&lambda_0=0.5"].map(fit);
        assert!(free.0 + 5.0 < far.0 && far.0 < further.0, "{place}: {free:?} {far:?} {further:?}");
        assert!(free.1 + 10.0 < far.1 && far.1 < further.1, "{place}: {free:?} {far:?} {further:?}");
    }
}

#[test]
fn a_typed_value_is_refused_exactly_where_its_analysis_would_refuse_it() {
    let cases = [
        (View::Seek, "by", &["29", "2023", "2024", "2035", "2300"][..]),
        (View::Project, "until", &["45", "2023", "2030", "2300"]),
        (View::Local, "at", &["30", "2000", "2022", "2035"]),
        (View::Prcc, "samples", &["10", "50"]),
        (View::Fit, "from", &["2021", "2030"]),
        (View::Fit, "to", &["1990", "2022"]),
    ];
    for subject in ["trend=1", "place=Bali", "method=constant"] {
        for (view, key, value) in
            cases.iter().flat_map(|&(view, key, all)| all.iter().map(move |value| (view, key, value)))
        {
            let study = study(&format!("{subject}&target=stunting:12&{key}={value}"));
            let runs = Question::of_view(view, &study).unwrap().ask(&study, &|_| {}).is_ok();
            assert_eq!(study.check_entered(key, view).is_ok(), runs, "{subject}&{key}={value}");
        }
    }
}

fn refused(query: &str) -> (Study, Message) {
    let (link, mut problems) = Link::salvage(&format!("#/project?{query}"));
    (link.study, problems.remove(0))
}

#[test]
fn an_error_has_the_settings_label_and_unit() {
    let say = |language: Language, query: &str, beside| {
        let (study, error) = refused(query);
        language.explain(&error, &study, beside)
    };
    let long_title = format!("title={}", "a".repeat(201));
    for (query, text) in [
        ("spread=1.5", "“Vary by (± %)” must be between 0 and 100%, but is 150%."),
        ("scenario=lambda_0:-0.2::-3;a", "“Ramp of the lever” must be between 0 and 1,000,000, but is -3."),
        ("until=soon", "“Project until” must be a number, but is “soon”."),
        ("survey=2024:20:150", "“Wasting 2024” must be between 0 and 100%, but is 150%."),
        ("future.lambda_0=-1", "“Becoming stunted” must be between 0 and 20 a year, but is -1 a year."),
        (&long_title, "“Title” can have 120 characters at most, but has 201."),
    ] {
        assert_eq!(say(Language::English, query, Beside::Nothing), text);
    }
    assert_eq!(
        say(Language::Indonesian, "currency=Rp:10000&price.cash=2000000", Beside::Field("Harga", 2e10)),
        "“Harga” harus di antara 0 dan 10.000.000.000, tetapi nilainya 20.000.000.000."
    );
    assert!(say(Language::English, "gap=90", Beside::Link).starts_with("“Years hidden” (gap) must be"));
}

#[test]
fn no_error_on_the_page_has_a_key_or_a_programmers_word() {
    let surveys: String = (1900..2101).map(|year| format!("&survey={year}:20")).collect();
    let bad_keys = KEYS.iter().flat_map(|pairs| pairs.split('&')).flat_map(|pair| {
        let key = pair.split_once('=').unwrap().0;
        ["NaN", "-5", "1e30", "0.5", "x"].map(|value| format!("{key}={value}"))
    });
    let errors = bad_keys.chain([surveys]).filter_map(|query| Study::from_query(&query).err());
    let files = ["", "{\"format\": 1", "[]", "{\"format\": 1}", "{\"format\": 1, \"study\": {\"seed\": \"a\"}}"];
    let mut count = 0;
    for error in errors.chain(files.map(|text| file::read(text.as_bytes()).unwrap_err())) {
        // These quote the link itself, or list the names that a link may use.
        if ["link-damaged", "unknown-choice"].contains(&error.id.as_str()) || error.id.starts_with("unknown-parameter")
        {
            continue;
        }
        count += 1;
        for language in Language::ALL {
            let text = language.explain(&error, &Study::default(), Beside::Nothing);
            let jargon = ["⟦", "_", "finite", "terhingga", "EOF", "expected", "too large: 2"];
            assert!(!jargon.iter().any(|word| text.contains(word)), "{text}");
            assert!(SETTINGS.iter().all(|setting| !text.starts_with(&format!("{} ", setting.key))), "{text}");
        }
    }
    assert!(count > 100, "{count}");
}

#[test]
fn links_and_files_with_a_newer_route_open_as_they_were_written() {
    for text in include_str!("../samples/routes/links.txt").lines() {
        assert_eq!(Link::parse(text).unwrap().to_string(), text);
    }
    let link = file::read(include_bytes!("../samples/routes/study.json")).unwrap();
    assert_eq!(
        (link.route(), link.view, link.study.options().compare_in()),
        (Route::Settings, View::About, Some(2035.0))
    );
    // A program that knows only `View` can still set the view.
    assert_eq!(Link { view: View::Fit, ..link }.route(), Route::View(View::Fit));
    let typed = Link { study: Study::of_text("compartment x = 1\nx' = -x").unwrap(), ..Link::default() };
    let typed = typed.moved(Route::Settings, |_| {});
    assert_eq!(Link::parse(&typed.to_string()).unwrap().route(), Route::Settings);
}

#[test]
fn an_analysis_can_add_a_column_that_an_option_asks_for() {
    #[derive(serde::Serialize, serde::Deserialize)]
    struct Named;

    impl Analysis for Named {
        fn run(_: &Study, _: Progress) -> Result<Self> {
            Ok(Self)
        }

        fn table(&self) -> Table {
            Table { columns: &["place"], rows: Vec::new() }
        }

        fn table_with(&self, options: &Options) -> Table {
            if options.code().is_empty() {
                self.table()
            } else {
                Table { columns: &["place", "code"], rows: Vec::new() }
            }
        }

        fn notices(&self) -> &[Message] {
            &[]
        }
    }

    let (coded, fit) = (study("code=32.05"), run::<Fit>(""));
    assert_eq!((&Named as &dyn Answer).to_table_with(coded.options()).columns, ["place", "code"]);
    assert_eq!(fit.to_table_with(coded.options()).to_csv(), fit.table().to_csv());
}
