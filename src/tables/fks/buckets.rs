//! The first-level array, packed into four bytes a bucket.
//!
//! A header is `start << 6 | function << 3 | size`. Only size <= 2*sqrt(n) is guaranteed, so a
//! bucket that does not fit is kept whole in a side list, and its header is `index << 3 | 7`.

use crate::machine::memory::{self, OutOfMemory};

/// The size field of a header that points into the side list.
pub const OVERSIZED: u32 = 7;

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
        for entry in &mut sizes {
            // Empty buckets all look at slot 0, which stays in the cache.
            let start = next_start * u32::from(*entry > 0);
            let bucket = Bucket {
                start,
                size: *entry,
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
        std::mem::size_of_val(&self.headers[..]) + std::mem::size_of_val(&self.oversized[..])
    }

    #[inline]
    pub fn get(&self, index: usize) -> Bucket {
        self.unpack(self.headers[index])
    }

    #[inline]
    pub fn unpack(&self, header: u32) -> Bucket {
        match header & 7 {
            OVERSIZED => self.oversized[header as usize >> 3],
            size => Bucket {
                start: header >> 6,
                size,
                function: header >> 3 & 7,
            },
        }
    }

    #[inline]
    pub fn set(&mut self, index: usize, bucket: Bucket) -> Result<(), OutOfMemory> {
        match self.headers[index] {
            header if header & 7 == OVERSIZED => self.oversized[header as usize >> 3] = bucket,
            _ => self.headers[index] = pack(bucket, &mut self.oversized)?,
        }
        Ok(())
    }
}

#[inline]
fn pack(bucket: Bucket, oversized: &mut Vec<Bucket>) -> Result<u32, OutOfMemory> {
    if bucket.size < OVERSIZED && bucket.function < 8 && bucket.start < 1 << 26 {
        return Ok(bucket.start << 6 | bucket.function << 3 | bucket.size);
    }
    memory::extend(oversized, std::iter::once(bucket))?;
    Ok((oversized.len() as u32 - 1) << 3 | OVERSIZED)
}
