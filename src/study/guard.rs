//! The two marks that show whether a link has arrived whole: `#/s/project?place=Bali/end`.
//!
//! The first mark promises the second. Unlike a checksum, they let a reader edit the keys between them.

/// It stands before the view, so that even a link that has lost its whole query is known to be cut.
const OPENING: &str = "s";
/// A link's keys and values have their slashes escaped, so none of them can look like this.
const CLOSING: &str = "/end";

/// Puts the marks around a link that has a query.
pub fn add(link: &str) -> String {
    match link.strip_prefix("#/").filter(|rest| rest.contains('?')) {
        Some(rest) => format!("#/{OPENING}/{rest}{CLOSING}"),
        None => link.into(),
    }
}

/// Takes the marks off what follows a link's `#`.
///
/// If the link was cut, the error holds the part of it that can be trusted.
pub fn remove(fragment: &str) -> Result<String, String> {
    let path = fragment.trim_start_matches('/');
    let (OPENING, rest) = path.split_once('/').unwrap_or((path, "")) else { return Ok(fragment.into()) };
    let Some((view, query)) = rest.split_once('?') else { return Err(String::new()) };
    if let Some((keys, after)) = query.rsplit_once(CLOSING) {
        // A script may add keys after the mark. Anything else there belongs to the sentence around the link.
        return Ok(format!("{view}?{keys}{}", if after.starts_with('&') { after } else { "" }));
    }
    let keys = query.split_once('/').map_or_else(|| without_the_last_key(query), |(keys, _)| keys);
    Err(format!("{view}?{keys}"))
}

/// The last value may be half a number. Half a model's text is kept, since it opens in the editor as a draft.
fn without_the_last_key(query: &str) -> &str {
    let (before, last) = query.rsplit_once('&').unwrap_or(("", query));
    if last.starts_with("text=") { query } else { before }
}
