//! A result as a short message for a chat app.

/// Chat apps may cut a picture's caption at this length, counted in UTF-16.
pub const CAPTION_LENGTH: usize = 1_024;
/// A line in support of the answer is added only if the words then stay this short.
const SHORT_LENGTH: usize = 300;

/// What a message can say. Any part may be empty.
pub struct ChatMessage {
    pub heading: String,
    pub address: String,
    pub answer: String,
    pub support: String,
    /// What is worth sending with the answer, but does not change it. The last is the first to be left out.
    pub details: Vec<String>,
    /// They are sent with the answer, or neither is.
    pub caveats: Vec<String>,
    pub note: String,
}

impl ChatMessage {
    /// Writes the heading, the address, and as much of the rest as a caption holds.
    pub fn write(&self) -> String {
        let message = lines([&self.heading, &self.address, &self.findings().unwrap_or_default()]);
        let with_the_note = lines([&message, &self.note]);
        if length(&with_the_note) <= CAPTION_LENGTH { with_the_note } else { message }
    }

    /// Returns whether there is too little room for the answer and its caveats.
    pub fn leaves_out_the_answer(&self) -> bool {
        !self.answer.is_empty() && self.findings().is_none()
    }

    /// Gives the fullest account that fits: the support goes first, and then the details.
    fn findings(&self) -> Option<String> {
        let caveats = lines(&self.caveats);
        let fullest = lines([&self.answer, &self.support, &lines(&self.details), &caveats]);
        let with_details = |count: usize| lines([&self.answer, &lines(&self.details[..count]), &caveats]);
        let shorter = (0..=self.details.len()).rev().map(with_details);
        let fits = |account: &String| length(&lines([&self.heading, &self.address, account])) <= CAPTION_LENGTH;
        (length(&fullest) <= SHORT_LENGTH).then_some(fullest).into_iter().chain(shorter).find(fits)
    }
}

fn lines<'a>(parts: impl IntoIterator<Item = &'a String>) -> String {
    parts.into_iter().map(String::as_str).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
}

fn length(text: &str) -> usize {
    text.encode_utf16().count()
}
