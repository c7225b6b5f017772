//! A result as a short message for a chat app.

/// Chat apps may cut a picture's caption at this length, counted in UTF-16.
pub const CAPTION_LENGTH: usize = 1_024;

/// What a message can say. Any part may be empty.
pub struct ChatMessage {
    pub heading: String,
    pub address: String,
    /// The answer and its caveats, which are sent together or not at all.
    pub findings: Vec<String>,
    pub note: String,
}

impl ChatMessage {
    /// Writes the heading, the address, and as much of the rest as a caption holds.
    pub fn write(&self) -> String {
        let findings = lines(&self.findings);
        let mut message = lines([&self.heading, &self.address]);
        for part in [&findings, &self.note] {
            let longer = lines([&message, part]);
            if longer.encode_utf16().count() <= CAPTION_LENGTH {
                message = longer;
            }
        }
        message
    }
}

fn lines<'a>(parts: impl IntoIterator<Item = &'a String>) -> String {
    parts.into_iter().map(String::as_str).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
}
