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
    /// They are sent with the answer, or neither is.
    pub caveats: Vec<String>,
    pub note: String,
}

impl ChatMessage {
    /// Writes the heading, the address, and as much of the rest as a caption holds.
    pub fn write(&self) -> String {
        let caveats = lines(&self.caveats);
        let mut findings = lines([&self.answer, &self.support, &caveats]);
        if length(&findings) > SHORT_LENGTH
            || length(&lines([&self.heading, &self.address, &findings])) > CAPTION_LENGTH
        {
            findings = lines([&self.answer, &caveats]);
        }
        let mut message = lines([&self.heading, &self.address]);
        for part in [&findings, &self.note] {
            let longer = lines([&message, part]);
            if length(&longer) <= CAPTION_LENGTH {
                message = longer;
            }
        }
        message
    }
}

fn lines<'a>(parts: impl IntoIterator<Item = &'a String>) -> String {
    parts.into_iter().map(String::as_str).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
}

fn length(text: &str) -> usize {
    text.encode_utf16().count()
}
