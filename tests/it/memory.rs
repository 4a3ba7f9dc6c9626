//! What the library says about its memory, checked against the allocator.
#![allow(unsafe_code)]

use fixedset::{ChainedMap, FixedMap, FixedSet, OpenMap, Xorshift};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// What this thread has allocated, less what it has freed.
    static BALANCE: Cell<i64> = const { Cell::new(0) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        BALANCE.with(|balance| balance.set(balance.get() + layout.size() as i64));
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        BALANCE.with(|balance| balance.set(balance.get() - layout.size() as i64));
        System.dealloc(block, layout)
    }
}

/// What `make` returns, and how many bytes that holds.
fn with_bytes<T>(make: impl FnOnce() -> T) -> (T, u64) {
    let before = BALANCE.with(Cell::get);
    let made = make();
    (made, (BALANCE.with(Cell::get) - before) as u64)
}

#[test]
fn the_statistics_count_every_byte_of_a_static_table() {
    let rng = &mut Xorshift::new(1);
    for (count, step) in [(0, 1), (1000, 7), (100_000, 7), (100_000, 1 << 40)] {
        let keys = Vec::from_iter((0..count).map(|key| key * step));
        let (set, bytes) = with_bytes(|| FixedSet::new(&keys, rng).unwrap());
        assert_eq!(set.stats().bytes, bytes);
        let pairs = keys.iter().map(|&key| (key, key));
        let (map, bytes) = with_bytes(|| FixedMap::new(pairs.collect(), rng).unwrap());
        assert_eq!(map.stats().bytes, bytes);
    }
}

#[test]
fn a_static_table_is_sized_by_its_distinct_keys() {
    let keys = (0..200_000).map(|value| value % 3);
    let (set, bytes) = with_bytes(|| FixedSet::from_iter(keys.clone()));
    assert!(set.len() == 3 && bytes < 1000, "{bytes}");
    let (map, bytes) = with_bytes(|| FixedMap::from_iter(keys.zip(0..)));
    assert!(map.get(&1) == Some(&199_999) && bytes < 2000, "{bytes}");
}

#[test]
fn clear_gives_back_what_with_capacity_took() {
    let (_maps, bytes) = with_bytes(|| {
        let mut chained = ChainedMap::<u64, u64>::with_capacity(100_000);
        let mut open = OpenMap::with_capacity(100_000);
        open.insert(1, 1);
        chained.clear();
        open.clear();
        (chained, open)
    });
    assert!(bytes < 1000, "{bytes}");
}
