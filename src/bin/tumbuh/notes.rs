//! What the page shows around a result, as notes for a reader of the command line.

use std::time::{SystemTime, UNIX_EPOCH};

use tumbuh::message;
use tumbuh::message::{Message, ids};
use tumbuh::study::{Link, Overlay, Route, View};

const SECONDS_IN_A_YEAR: u64 = 31_556_952;

pub fn about(link: &Link) -> Vec<Message> {
    let (study, mut notes) = (&link.study, Vec::new());
    if link.has_newer_surveys() {
        notes.push(message!(ids::EDITION_OLDER, action = message!(ids::EDITION_OLDER_COMMAND)));
    }
    let is_looking_ahead =
        matches!(link.view, View::Project | View::Seek | View::Compare | View::Control | View::Plan | View::Budget)
            || link.route() == Route::Trajectories;
    let compares_methods = link.route() == Route::Trajectories && study.options().overlay() == Overlay::Paper;
    if is_looking_ahead && !compares_methods && study.uses_surveys() && study.named_method().is_none() {
        notes.push(message!(format!("method-by-default.{}", study.method_in(link.view).name())));
    }
    if is_looking_ahead && link.view != View::Compare {
        notes.extend(study.goal_output().ok().and_then(|output| study.old_survey_notice(output, this_year())));
    }
    let seeks_a_goal = matches!(link.view, View::Seek | View::Plan | View::Budget);
    if seeks_a_goal && study.by != study.as_run_in(link.route()).by {
        notes.push(message!(ids::YEAR_ALONE));
    }
    notes
}

fn this_year() -> i32 {
    let seconds = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_secs());
    1970 + (seconds / SECONDS_IN_A_YEAR) as i32
}
