//! What the page and its workers say to each other, as JSON.

use serde::{Deserialize, Serialize};

use crate::analysis::Question;
use crate::message;
use crate::message::Result;
use crate::solve::parallel::{self, Progress};
use crate::study::Study;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub question: Question,
    pub study: Study,
}

#[derive(Serialize, Deserialize)]
pub struct Reply {
    /// The JSON of the question's own result type.
    pub answer: Result<String>,
    pub threads: usize,
}

/// The worker's whole job.
pub fn reply(request: &str, progress: Progress) -> String {
    let request =
        serde_json::from_str::<Request>(request).map_err(|error| message!("worker-failed", cause = error.to_string()));
    let answer = request.and_then(|request| Ok(request.question.ask(&request.study, progress)?.to_json()));
    serde_json::to_string(&Reply { answer, threads: parallel::take_threads_used() }).expect("a reply is plain data")
}
