//! The first-level array, packed into four bytes a bucket.
//!
//! A header is `start << 6 | function << 3 | size`. Only size <= 2*sqrt(n) is guaranteed, so a
//! bucket that does not fit is kept whole in a side list, and its header is `index << 3 | 7`.

use crate::machine::memory::{self, OutOfMemory};

/// The width of the size and of the function in a header.
pub const FIELD_BITS: u32 = 3;
pub const FIELD_MASK: u32 = (1 << FIELD_BITS) - 1;
pub const START_SHIFT: u32 = 2 * FIELD_BITS;
/// The size field of a header that points into the side list.
pub const OVERSIZED: u32 = FIELD_MASK;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bucket {
    /// The first of its slots.
    pub start: u32,
    /// The number of its keys.
    pub size: u32,
    /// Its place in the sequence of second-level functions.
    pub function: u32,
}

impl Bucket {
    #[inline]
    pub fn slots(self) -> u32 {
        self.size * self.size
    }
}

#[derive(Clone, Debug)]
pub struct Buckets {
    pub headers: Vec<u32>,
    oversized: Vec<Bucket>,
}

impl Buckets {
    /// Lays buckets of the given sizes one after another, each with function 0.
    pub fn from_sizes(mut sizes: Vec<u32>) -> Result<Buckets, OutOfMemory> {
        let mut oversized = Vec::new();
        let mut next_start = 0;
        // Each size turns into its header in place.
        for entry in &mut sizes {
            let size = *entry;
            // Empty buckets all look at slot 0, which stays in the cache.
            let start = next_start * u32::from(size > 0);
            let bucket = Bucket {
                start,
                size,
                function: 0,
            };
            next_start += bucket.slots();
            *entry = pack(bucket, &mut oversized)?;
        }
        Ok(Buckets {
            headers: sizes,
            oversized,
        })
    }

    pub fn len(&self) -> usize {
        self.headers.len()
    }

    pub fn bytes(&self) -> usize {
        memory::allocated_bytes(&self.headers) + memory::allocated_bytes(&self.oversized)
    }

    #[inline]
    pub fn get(&self, index: usize) -> Bucket {
        self.unpack(self.headers[index])
    }

    #[inline]
    pub fn unpack(&self, header: u32) -> Bucket {
        match header & FIELD_MASK {
            OVERSIZED => self.oversized[header as usize >> FIELD_BITS],
            size => Bucket {
                start: header >> START_SHIFT,
                size,
                function: (header >> FIELD_BITS) & FIELD_MASK,
            },
        }
    }

    #[inline]
    pub fn set(&mut self, index: usize, bucket: Bucket) -> Result<(), OutOfMemory> {
        let header = self.headers[index];
        if header & FIELD_MASK == OVERSIZED {
            self.oversized[header as usize >> FIELD_BITS] = bucket;
        } else {
            self.headers[index] = pack(bucket, &mut self.oversized)?;
        }
        Ok(())
    }
}

#[inline]
fn pack(bucket: Bucket, oversized: &mut Vec<Bucket>) -> Result<u32, OutOfMemory> {
    let Bucket {
        start,
        size,
        function,
    } = bucket;
    if size < OVERSIZED && function <= FIELD_MASK && start <= u32::MAX >> START_SHIFT {
        return Ok(start << START_SHIFT | function << FIELD_BITS | size);
    }
    let index = oversized.len() as u32;
    memory::extend(oversized, std::iter::once(bucket))?;
    Ok(index << FIELD_BITS | OVERSIZED)
}
