//! Allocation that reports failure instead of aborting.

use crate::machine::hints::{expect_writes, prefer_huge_pages, HUGE_PAGE};
use std::fmt;

/// The allocator refused, or a structure outgrew its 32-bit indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

impl fmt::Display for OutOfMemory {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("out of memory")
    }
}

impl std::error::Error for OutOfMemory {}

/// Makes room for `additional` more items, at least doubling when it has to grow.
#[inline(always)]
pub fn reserve<T>(items: &mut Vec<T>, additional: usize) -> Result<(), OutOfMemory> {
    if items.capacity() - items.len() < additional {
        grow(items, additional)?;
    }
    Ok(())
}

#[cold]
fn grow<T>(items: &mut Vec<T>, additional: usize) -> Result<(), OutOfMemory> {
    const HEADER: usize = 64;
    let size = std::mem::size_of::<T>().max(1);
    let capacity = items.len().saturating_add(additional.max(items.len()));
    let mut bytes = capacity.saturating_mul(size);
    if bytes >= HUGE_PAGE {
        // Linux aligns a block to huge pages if it fills them, the allocator's header included.
        let last_byte = bytes.saturating_add(size + HEADER) | (HUGE_PAGE - 1);
        bytes = last_byte - HEADER + 1;
    }
    items
        .try_reserve_exact(bytes / size - items.len())
        .map_err(|_| OutOfMemory)?;
    prefer_huge_pages(items.as_ptr(), items.capacity() * size);
    Ok(())
}

/// Appends `item` to `items`.
pub fn push<T>(items: &mut Vec<T>, item: T) -> Result<(), OutOfMemory> {
    reserve(items, 1)?;
    items.push(item);
    Ok(())
}

/// Appends `more` to `items`.
pub fn extend<T>(
    items: &mut Vec<T>,
    more: impl ExactSizeIterator<Item = T>,
) -> Result<(), OutOfMemory> {
    reserve(items, more.len())?;
    items.extend(more);
    Ok(())
}

/// An empty vector that is about to take `len` items.
pub fn to_be_filled<T>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::new();
    reserve(&mut items, len)?;
    expect_writes(items.as_ptr(), len * std::mem::size_of::<T>());
    Ok(items)
}

/// Collects `items` into a new vector.
pub fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>, OutOfMemory> {
    let mut collected = to_be_filled(items.len())?;
    collected.extend(items);
    Ok(collected)
}

/// `len` copies of `value`.
pub fn filled<T: Copy>(value: T, len: usize) -> Result<Vec<T>, OutOfMemory> {
    collect((0..len).map(|_| value))
}

/// The room for more items counts too.
pub fn allocated_bytes<T>(items: &Vec<T>) -> usize {
    items.capacity() * std::mem::size_of::<T>()
}
