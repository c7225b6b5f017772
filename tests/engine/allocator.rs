//! The threaded worker's allocator, on threads that hand their blocks to each other.

#[path = "../../src/bin/worker/allocator.rs"]
mod under_test;

use std::alloc::{GlobalAlloc, Layout};
use std::{slice, thread};

use proptest::prelude::*;

use self::under_test::ThreadCaching;
use crate::support::seeded;

/// A live block, every byte of which holds its mark.
struct Block {
    address: usize,
    layout: Layout,
    mark: u8,
}

impl Block {
    fn filled(start: *mut u8, layout: Layout, mark: u8) -> Self {
        assert!(!start.is_null() && start.addr().is_multiple_of(layout.align()));
        unsafe { start.write_bytes(mark, layout.size()) };
        Self { address: start.expose_provenance(), layout, mark }
    }

    /// Returns its start, after checking that nothing has written over it.
    fn intact(&self) -> *mut u8 {
        let start = std::ptr::with_exposed_provenance_mut(self.address);
        assert_marked(start, self.layout.size(), self.mark);
        start
    }

    fn free(self) {
        unsafe { ThreadCaching.dealloc(self.intact(), self.layout) };
    }

    fn resized(self, size: usize) -> Self {
        let start = unsafe { ThreadCaching.realloc(self.intact(), self.layout, size) };
        assert_marked(start, size.min(self.layout.size()), self.mark);
        Self::filled(start, Layout::from_size_align(size, self.layout.align()).unwrap(), self.mark)
    }
}

fn assert_marked(start: *mut u8, size: usize, mark: u8) {
    assert!(unsafe { slice::from_raw_parts(start, size) }.iter().all(|byte| *byte == mark));
}

/// Each order is what to do, a size, and a number that picks an alignment or a block.
fn follow(orders: &[(u8, usize, u8)], mut live: Vec<Block>) -> Vec<Block> {
    for &(action, size, pick) in orders {
        let picked = (action < 2 && !live.is_empty()).then(|| live.swap_remove(usize::from(pick) % live.len()));
        match picked {
            Some(block) if action == 0 => block.free(),
            Some(block) => live.push(block.resized(size)),
            None => {
                let layout = Layout::from_size_align(size, 1 << (pick % 8)).unwrap();
                live.push(Block::filled(unsafe { ThreadCaching.alloc(layout) }, layout, pick));
            }
        }
    }
    live
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn no_two_live_blocks_share_a_byte(
        orders in prop::collection::vec((0..4_u8, prop_oneof![1..130_usize, 1..2_200_usize], any::<u8>()), 1_000),
    ) {
        let from_another_thread = thread::scope(|scope| scope.spawn(|| follow(&orders, Vec::new())).join().unwrap());
        follow(&orders, from_another_thread).into_iter().for_each(Block::free);
    }
}

#[test]
fn a_freed_block_is_the_next_of_its_size() {
    let layout = Layout::new::<[f64; 3]>();
    let first = Block::filled(unsafe { ThreadCaching.alloc(layout) }, layout, 1);
    let address = first.address;
    first.free();
    assert_eq!(unsafe { ThreadCaching.alloc(layout) }.addr(), address);
}
