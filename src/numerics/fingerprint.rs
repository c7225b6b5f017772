//! A hash that can be stored.

/// Returns the FNV-1a hash of a text. The standard library's hash may change between releases.
pub fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}
