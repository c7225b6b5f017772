//! A small picture of each item of a model's paper, from the analysis behind the item's link.

mod charts;
mod drawing;
mod structure;

use serde::{Deserialize, Serialize};

use super::answer::Analysis;
use crate::message::{Message, Result};
use crate::numerics::parallel::Progress;
use crate::row;
use crate::study::papers::{self, Item};
use crate::study::{Route, Study, View};
use crate::table::Table;

/// A small picture of each item of a model's paper. Of the study, only the model is used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Thumbnails {
    /// Each item's id and its picture, in the order of [`papers::items`].
    ///
    /// A picture is SVG or MathML without words. Its classes are those of the page's stylesheet.
    pub pictures: Vec<(String, String)>,
}

impl Analysis for Thumbnails {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let (items, mut pictures): (Vec<_>, _) = (papers::items(study.spec()?).collect(), Vec::new());
        for item in &items {
            pictures.push((item.id(), picture(item)?));
            progress(pictures.len() as f64 / items.len() as f64);
        }
        Ok(Self { pictures })
    }

    fn table(&self) -> Table {
        Table {
            columns: &["item", "picture"],
            rows: self.pictures.iter().map(|(id, markup)| row![id, markup]).collect(),
        }
    }

    fn notices(&self) -> &[Message] {
        &[]
    }
}

fn picture(item: &Item) -> Result<String> {
    let (link, part) = (item.link(), item.part.as_str());
    let study = &link.study;
    match (link.route(), part) {
        (Route::View(View::Model), "parameters") => structure::parameters(study),
        (Route::View(View::Model), "system") => structure::equations(study),
        (Route::View(View::Model), "recovery") => Ok(charts::recovery()),
        (Route::View(View::Model), _) => structure::diagram(study),
        (Route::Mathematics, _) => structure::mathematics(study, part),
        (Route::Trajectories, "start") => structure::start(study),
        (Route::Trajectories, _) => charts::trajectories(study),
        (Route::Sweep, "fan") => charts::fan(study),
        (Route::Sweep, _) => charts::bifurcation(study),
        (Route::View(View::Fit), _) => charts::fit(study),
        (Route::View(View::Profile), _) => charts::profiles(study),
        (Route::View(View::Bootstrap), _) => charts::histograms(study),
        (Route::View(View::Local), _) => charts::local(study, part == "ranking"),
        (Route::View(View::Sobol), _) => charts::sobol(study),
        (Route::View(View::Prcc), _) => charts::prcc(study),
        (Route::View(View::Threshold), _) => charts::threshold(study, part == "map"),
        (Route::View(View::Equilibrium), _) => charts::approach(study),
        (Route::View(View::Control), _) => charts::efforts(study),
        (Route::View(View::Glossary), _) => Ok(charts::z_scores()),
        (Route::View(View::Project), _) => charts::cohort(study, part),
        _ => unreachable!("the papers' links are tested"),
    }
}
