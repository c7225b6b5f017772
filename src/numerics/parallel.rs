//! Work on threads whose result does not depend on how many there are.

use std::sync::atomic::{AtomicU64, Ordering};

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

/// It is told the part done, from 0 to 1, on the thread that asked for the work.
pub type Progress<'a> = &'a dyn Fn(f64);

const WAVES: usize = 8;
/// These two bound the items that a thread gets in one wave.
const FEWEST_A_THREAD: usize = 2;
const MOST_A_THREAD: usize = 32;

static BUSY_THREADS: AtomicU64 = AtomicU64::new(0);

/// Does `work` for each index below `count` on any thread, and gives `take` the results in order.
/// Only one wave of results is in memory at a time.
pub fn for_each<R: Send>(count: usize, progress: Progress, work: impl Fn(usize) -> R + Sync, mut take: impl FnMut(R)) {
    let work = |index| {
        BUSY_THREADS.fetch_or(1 << (rayon::current_thread_index().unwrap_or(0) % 64), Ordering::Relaxed);
        work(index)
    };
    let threads = rayon::current_num_threads();
    // There must be enough waves to show progress and to stop between, and enough in each to keep every thread busy.
    let wave = (count / (WAVES * threads)).clamp(FEWEST_A_THREAD, MOST_A_THREAD) * threads;
    for first in (0..count).step_by(wave) {
        let end = count.min(first + wave);
        (first..end).into_par_iter().map(work).collect::<Vec<_>>().into_iter().for_each(&mut take);
        progress(end as f64 / count as f64);
    }
}

pub fn map<R: Send>(count: usize, progress: Progress, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    let mut results = Vec::with_capacity(count);
    for_each(count, progress, work, |result| results.push(result));
    results
}

/// Gives how many threads did work since this was last asked.
pub fn take_threads_used() -> usize {
    BUSY_THREADS.swap(0, Ordering::Relaxed).count_ones().max(1) as usize
}

/// Gives the random numbers of one item of work: the same whichever thread does it.
pub fn random(seed: u32, item: usize) -> ChaCha8Rng {
    let mut random = ChaCha8Rng::seed_from_u64(seed.into());
    random.set_stream(item as u64);
    random
}
