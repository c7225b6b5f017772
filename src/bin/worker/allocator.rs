//! An allocator for threads in WebAssembly.
//!
//! The standard one has a single lock there. A solver allocates small vectors at every step, so two threads would spend
//! more time waiting for that lock than one thread needs for all the work.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr;

/// Blocks start on a cache line, so that two threads never write to the same line.
const CACHE_LINE: usize = 64;
/// The system's allocator keeps a header of this size before the next block.
const HEADER: usize = 8;
/// A block of class `n` fills `n + 1` cache lines. Larger blocks are rare, and are not kept.
const CLASSES: usize = 32;
/// A thread keeps this many free blocks of each class, which is about 1 MB in all.
const MOST_KEPT: usize = 32;

/// The system's allocator, with a few freed blocks kept by each thread for its next allocations.
pub struct ThreadCaching;

/// A stack of free blocks. Each block starts with a pointer to the next.
struct FreeList {
    first: Cell<*mut u8>,
    length: Cell<usize>,
}

/// wasm-bindgen allocates a thread's local storage before that storage can be used. This alignment becomes the
/// storage's, and so sends that one allocation past the lists.
#[repr(align(128))]
struct FreeLists([FreeList; CLASSES]);

thread_local! {
    static FREE: FreeLists =
        const { FreeLists([const { FreeList { first: Cell::new(ptr::null_mut()), length: Cell::new(0) } }; CLASSES]) };
}

fn class_of(layout: Layout) -> Option<usize> {
    let class = (layout.size() + HEADER - 1) / CACHE_LINE;
    (class < CLASSES && layout.align() <= CACHE_LINE).then_some(class)
}

fn block(class: usize) -> Layout {
    Layout::from_size_align((class + 1) * CACHE_LINE - HEADER, CACHE_LINE).expect("a cache line is a power of two")
}

// SAFETY: Every block comes from `System` and goes back to it with the same layout: its class's, or else the caller's.
// A class's layout is at least as large and as aligned as any in that class. A free block is on one thread's list only.
unsafe impl GlobalAlloc for ThreadCaching {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some(class) = class_of(layout) else { return unsafe { System.alloc(layout) } };
        FREE.with(|FreeLists(lists)| {
            let (list, kept) = (&lists[class], lists[class].first.get());
            if kept.is_null() {
                return unsafe { System.alloc(block(class)) };
            }
            list.first.set(unsafe { kept.cast::<*mut u8>().read() });
            list.length.set(list.length.get() - 1);
            kept
        })
    }

    unsafe fn dealloc(&self, freed: *mut u8, layout: Layout) {
        let Some(class) = class_of(layout) else { return unsafe { System.dealloc(freed, layout) } };
        FREE.with(|FreeLists(lists)| {
            let list = &lists[class];
            if list.length.get() == MOST_KEPT {
                return unsafe { System.dealloc(freed, block(class)) };
            }
            unsafe { freed.cast::<*mut u8>().write(list.first.replace(freed)) };
            list.length.set(list.length.get() + 1);
        });
    }

    unsafe fn realloc(&self, old: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: The caller promises that the new size is valid for this alignment.
        let wanted = unsafe { Layout::from_size_align_unchecked(size, layout.align()) };
        match (class_of(layout), class_of(wanted)) {
            (None, None) => unsafe { System.realloc(old, layout, size) },
            (before, after) if before == after => old,
            _ => unsafe {
                let new = self.alloc(wanted);
                if !new.is_null() {
                    ptr::copy_nonoverlapping(old, new, layout.size().min(size));
                    self.dealloc(old, layout);
                }
                new
            },
        }
    }
}
