//! Greek letters and their names, so that `beta` is typeset as β.

const LETTERS: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho \
    σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";

/// Gives a name with any Greek letter that it starts with as the letter: `gamma_nw` is `γ_nw`, and `beta1` is `β_1`.
pub fn symbol(name: &str) -> String {
    let (head, tail) =
        name.split_at(name.find(|letter: char| letter == '_' || letter.is_ascii_digit()).unwrap_or(name.len()));
    // Each letter takes two bytes.
    let letter = LETTERS.split(' ').map(|entry| entry.split_at(2)).find(|(_, spelled)| *spelled == head);
    match (letter.map_or(head, |(letter, _)| letter), tail.strip_prefix('_').unwrap_or(tail)) {
        ("", _) => name.into(),
        (head, "") => head.to_owned() + tail,
        (head, subscript) => format!("{head}_{subscript}"),
    }
}
