//! A text travels whole in links and study files, and an edit loses nothing without a word.

use tumbuh::study::{Link, Study, View, file};

use super::support::*;
use crate::support::*;

fn assert_travels(study: &Study) {
    let link = Link { view: View::Sobol, study: study.clone(), ..Link::default() };
    assert_eq!(Link::parse(&link.to_string()).as_ref(), Ok(&link), "{link}");
    assert_eq!(file::read(file::write(&link).as_bytes()), Ok(link));
}

#[test]
fn a_name_may_be_any_word() {
    let keys = "seed title note model text text_length draft v format lang embed lesson until at by of from to fit times samples series \
        range future guess held study scenario survey surveys edition place preset trend method start budget cover weight β";
    let keywords = "flow time let in parameter compartment output infected exp min t pi dt threshold cost step";
    for name in keys.split(' ').chain(keywords.split(' ')) {
        let text = format!("compartment x = 1; parameter {name} = 1; flow x -> : {name} * x");
        let study = typed(&text, &format!("{name}=2&study.seed=7&study.title=Mine&study.until=1&range.{name}=1:3"));
        assert_eq!((study.held[name], study.seed, study.title.as_str()), (2.0, 7, "Mine"));
        assert_near(lines(&study).value_at(0, 0, 1.0), (-2_f64).exp(), 1e-8);
        assert_travels(&Study { draft: Some("flow".into()), ..study });
        let text = format!("compartment {name} = 1; compartment y = 0; {name}' = -{name}; flow {name} -> y : {name}");
        assert_close(&outputs_at(&text, 1.0)[..1], &[(-1_f64).exp()], 1e-8);
    }
}

#[test]
fn any_text_and_any_draft_travel() {
    let text = format!("# 100% & more + “ü” ? = 🌱\r\n{EQUATIONS}\n\n  ");
    assert_travels(&Study { draft: Some(String::new()), ..typed(&text, "β=0.001&fit=γ&series=3:I:-1.5") });
    assert_travels(&Study { draft: Some("%%\n#&".into()), ..study("model=bsir") });
}

#[test]
fn a_link_that_is_cut_anywhere_is_noticed_and_keeps_what_is_left() {
    let whole = Link { study: typed(EQUATIONS, "β=0.001"), ..Link::default() }.to_string();
    for cut in whole.find('&').unwrap()..whole.len() {
        let (link, problems) = Link::salvage(&whole[..cut]);
        assert!(!problems.is_empty() && link.view == View::Edit, "{}", &whole[..cut]);
        assert!(EQUATIONS.starts_with(&link.study.draft.unwrap()), "{}", &whole[..cut]);
    }
}

#[test]
fn an_edit_keeps_the_settings_that_still_apply() {
    let study = typed(SEIR, "beta=0.7&gamma=0.3&range.sigma=0.1:0.3&output=cases&until=90&title=Mine");
    let edited = study.retyped(&SEIR.replace("beta = 0.5", "beta = 0.6").replace("sigma", "kappa")).unwrap();
    assert_eq!(
        Study { text: String::new(), ..edited },
        Study { text: String::new(), ..typed(SEIR, "gamma=0.3&output=cases&until=90&title=Mine") }
    );
}

#[test]
fn an_edit_never_drops_observations_or_scenarios_unasked() {
    for (keys, name) in [("series=5:cases:3,5:i:9", "cases"), ("scenario=sigma:0.5;Faster", "sigma")] {
        let (study, text) = (typed(SEIR, keys), SEIR.replace(name, "other"));
        assert!(study.retyped(&text).unwrap_err().to_string().contains(name));
        assert_eq!(study.without_what_is_lost_in(&text).retyped(&text).unwrap().series.len(), study.series.len() / 2);
    }
}

#[test]
fn released_links_and_files_open_as_they_were_written() {
    assert_links_open_as_written(include_str!("../../samples/typed/links.txt"));
    let Link { study, .. } = file::read(include_bytes!("../../samples/typed/study.json")).unwrap();
    assert_eq!((study.held["seed"], study.seed, study.draft.as_deref()), (0.7, 7, Some("flow x")));
    assert_near(lines(&study).value_at(0, 0, 1.0), (-0.7_f64).exp(), 1e-8);
}
