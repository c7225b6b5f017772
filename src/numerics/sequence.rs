//! An Owen-scrambled Sobol sequence in any number of dimensions.

use sobol_burley::NUM_DIMENSION_SETS_4D;

/// Gives one point's coordinates in the dimensions from `4 × set`. Past the sequence's own dimensions, it starts
/// again under another scrambling.
#[inline]
pub fn four(index: u32, set: usize, seed: u32) -> [f32; 4] {
    let (round, set) = (set as u32 / NUM_DIMENSION_SETS_4D, set as u32 % NUM_DIMENSION_SETS_4D);
    sobol_burley::sample_4d(index, set, seed.wrapping_add(round.wrapping_mul(0x85eb_ca6b)))
}
