//! Work on threads whose result does not depend on how many there are.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

/// A callback that receives the fraction of work done, from 0 to 1. It is called on the thread that asked for the work.
pub type Progress<'a> = &'a dyn Fn(f64);

/// A thread gets about this many batches, so that all finish together and there is progress to show.
const BATCHES_A_THREAD: usize = 64;
const LARGEST_BATCH: usize = 16;
/// This many batches are handed out for each thread, so that none waits while an earlier result is taken.
const QUEUED_A_THREAD: usize = 4;

static BUSY_THREADS: AtomicU64 = AtomicU64::new(0);

/// Does `work` for each index below `count` on any thread, and gives `take` the results in order.
/// Only a few batches of results are in memory at a time.
pub fn for_each<R: Send>(count: usize, progress: Progress, work: impl Fn(usize) -> R + Sync, mut take: impl FnMut(R)) {
    let work = &|index| {
        BUSY_THREADS.fetch_or(1 << (rayon::current_thread_index().unwrap_or(0) % 64), Ordering::Relaxed);
        work(index)
    };
    let threads = rayon::current_num_threads();
    let size = (count / (BATCHES_A_THREAD * threads)).clamp(1, LARGEST_BATCH);
    let mut done = 0;
    let mut take_all = |results: Vec<R>| {
        done += results.len();
        results.into_iter().for_each(&mut take);
        progress(done as f64 / count as f64);
    };
    let batches = |size: usize| (0..count).step_by(size).map(move |first| first..count.min(first + size));
    // One of the pool's own threads must not sleep while it waits, since the work may be queued for it alone.
    if threads == 1 || rayon::current_thread_index().is_some() {
        return batches(size * threads * QUEUED_A_THREAD)
            .for_each(|batch| take_all(batch.into_par_iter().map(work).collect()));
    }
    rayon::in_place_scope_fifo(|scope| {
        let mut started = batches(size).map(|batch| {
            let (sender, receiver) = mpsc::channel();
            scope.spawn_fifo(move |_| _ = sender.send(batch.map(work).collect()));
            receiver
        });
        let mut queued: VecDeque<_> = started.by_ref().take(QUEUED_A_THREAD * threads).collect();
        // A batch that panics sends nothing, and the scope then passes its panic on.
        while let Some(Ok(results)) = queued.pop_front().map(|receiver| receiver.recv()) {
            queued.extend(started.next());
            take_all(results);
        }
    });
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
