//! Arrays of zeros from the system's fresh pages, which need no clearing.
#![allow(unsafe_code)]

use crate::machine::hints::{expect_writes, prefer_huge_pages, HUGE_PAGE};
use crate::machine::memory::{allocated_bytes, OutOfMemory};
use std::alloc::{alloc_zeroed, Layout};
use std::fmt::{self, Debug};
use std::ops::{Deref, DerefMut};

/// A type that can be taken from zeroed memory.
///
/// # Safety
/// The type must have at least one byte, and bytes that are all 0 must be a valid value of it.
pub unsafe trait Zeroable: Copy {}

// SAFETY: any bytes are a valid integer.
unsafe impl Zeroable for u32 {}
// SAFETY: any bytes are a valid integer.
unsafe impl Zeroable for u64 {}
// SAFETY: any bytes are valid integers.
unsafe impl Zeroable for [u64; 2] {}
// SAFETY: any bytes are valid integers.
unsafe impl Zeroable for [u64; 3] {}

/// `len` zeros that occupy memory only where they are later written.
pub fn untouched_zeros<T: Zeroable>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    let capacity = len.max(1);
    let layout = Layout::array::<T>(capacity).map_err(|_| OutOfMemory)?;
    // SAFETY: the layout is not empty.
    let start = unsafe { alloc_zeroed(layout) };
    if start.is_null() {
        return Err(OutOfMemory);
    }
    // SAFETY: the global allocator gave this block for `capacity` items, and they are all valid.
    Ok(unsafe { Vec::from_raw_parts(start.cast(), len, capacity) })
}

/// An array that starts as zeros and is then written all over. From a quarter of a huge page up
/// it takes whole ones, which are quicker both to get and to read than the small pages.
#[derive(Clone)]
pub struct Zeros<T> {
    items: Vec<T>,
    /// The items before this one are never touched. They lie before the first huge page.
    start: usize,
}

impl<T: Zeroable> Zeros<T> {
    pub fn new(len: usize) -> Result<Zeros<T>, OutOfMemory> {
        let size = std::mem::size_of::<T>();
        let page = HUGE_PAGE / size;
        if len < page / 4 {
            let items = untouched_zeros(len)?;
            expect_writes(items.as_ptr(), len * size);
            return Ok(Zeros { items, start: 0 });
        }
        let mut items = untouched_zeros(len.saturating_add(2 * page + 2))?;
        let to_boundary = (items.as_ptr() as usize).wrapping_neg() % HUGE_PAGE;
        let start = (to_boundary + size - 1) / size;
        // A short tail is left on small pages.
        let pages = (len + page * 3 / 4) / page;
        prefer_huge_pages(
            (items.as_ptr() as *const u8).wrapping_add(to_boundary),
            pages * HUGE_PAGE,
        );
        items.truncate(start + len);
        Ok(Zeros { items, start })
    }

    pub fn allocated_bytes(&self) -> usize {
        allocated_bytes(&self.items)
    }
}

impl<T: Debug> Debug for Zeros<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self[..].fmt(formatter)
    }
}

impl<T> Deref for Zeros<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        // SAFETY: `new` left at least `start` items, and their number never changes.
        unsafe { self.items.get_unchecked(self.start..) }
    }
}

impl<T> DerefMut for Zeros<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: as in `deref`.
        unsafe { self.items.get_unchecked_mut(self.start..) }
    }
}

#[test]
fn every_length_is_all_zeros_and_an_impossible_one_is_refused() {
    let page = HUGE_PAGE / 4;
    for len in [0, 1, page / 4 - 1, page / 4, page, page + 1] {
        let mut zeros = Zeros::<u32>::new(len).unwrap();
        assert!(*zeros == *vec![0; len]);
        zeros.fill(7);
    }
    assert!(Zeros::<u32>::new(usize::MAX / 2).is_err());
}
