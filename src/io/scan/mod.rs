//! The fast path: finds many tokens at once in the bytes that have already arrived.
//!
//! It never reports an error. It stops before the first token that is incomplete or at all
//! unusual and leaves that one to the plain path in `console`, so the two cannot disagree.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub mod portable;

use crate::machine::cpu::Cpu;
use std::ops::Range;

/// Scans may look this far before and after the range that they are given.
pub const PADDING: usize = 64;

/// A scan stops once it has this many offsets; its last block may add up to 64 more.
const BATCH: usize = 1024;
pub const CAPACITY: usize = BATCH + 72;

pub type Offsets = [u32; CAPACITY];

/// The first of the two bytes of a no-break space in UTF-8.
pub const NO_BREAK_LEAD: u8 = 0xc2;

/// A space, or anything from a tab to a CR.
#[inline]
pub fn is_blank(byte: u8) -> bool {
    (byte == b' ') | (byte.wrapping_sub(b'\t') <= b'\r' - b'\t')
}

/// Tests a block of 64 bytes at once; bit i of a result is about byte i.
pub trait Classify {
    /// The range may wrap around from 255 to 0.
    fn between(&self, block: &[u8], low: u8, high: u8) -> u64;
    fn blanks(&self, block: &[u8]) -> u64;

    /// The compiler turns a range of one byte into a plain comparison.
    #[inline(always)]
    fn equal_to(&self, block: &[u8], byte: u8) -> u64 {
        self.between(block, byte, byte)
    }
}

/// Reads integers of the form `-?[0-9]+` and notes where each ends. Returns their number.
#[inline]
pub fn integers(
    cpu: Cpu,
    bytes: &[u8],
    range: Range<usize>,
    ends: &mut Offsets,
    values: &mut [i64],
) -> usize {
    let done = match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => {
            let count = cpu.accelerate(
                #[inline(always)]
                || integer_ends(&proof, bytes, range.clone(), ends),
            );
            // Finding the ends has checked the form. Each number starts where the one before
            // ends, which leaves the first to the portable code.
            match portable::integers(bytes, range.clone(), &mut ends[..count.min(1)], values) {
                0 => 0,
                _ => {
                    let later_ends = &ends[1..count.min(BATCH)];
                    1 + avx2::convert(proof, bytes, ends, later_ends, &mut values[1..])
                }
            }
        }
        Cpu::Portable => 0,
    };
    let start = ends[..done].last().map_or(range.start, |&end| end as usize);
    let rest = start..range.end;
    done + portable::integers(bytes, rest, &mut ends[done..BATCH], &mut values[done..])
}

/// Notes where words start and end, alternately. Returns the number of words.
pub fn words(cpu: Cpu, bytes: &[u8], range: Range<usize>, edges: &mut Offsets) -> usize {
    match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => cpu.accelerate(
            #[inline(always)]
            || word_edges(&proof, bytes, range, edges),
        ),
        Cpu::Portable => word_edges(&portable::Scalar, bytes, range, edges),
    }
}

/// Reads words as integers, up to the first that overflows or is not of the form `-?[0-9]+`.
#[inline]
pub fn integers_at(
    cpu: Cpu,
    bytes: &[u8],
    starts: &[u32],
    ends: &[u32],
    values: &mut [i64],
) -> usize {
    let count = match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => cpu.accelerate(
            #[inline(always)]
            || avx2::count_integers(proof, bytes, starts, ends),
        ),
        // The portable code checks each word as it reads it.
        Cpu::Portable => ends.len(),
    };
    convert(cpu, bytes, starts, &ends[..count], values)
}

/// Reads words of the form `-?[0-9]+`, up to the first that overflows.
pub fn convert(cpu: Cpu, bytes: &[u8], starts: &[u32], ends: &[u32], values: &mut [i64]) -> usize {
    let done = match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => avx2::convert(proof, bytes, starts, ends, values),
        Cpu::Portable => 0,
    };
    done + portable::convert(bytes, &starts[done..], &ends[done..], &mut values[done..])
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn integer_ends(
    with: &impl Classify,
    bytes: &[u8],
    range: Range<usize>,
    ends: &mut Offsets,
) -> usize {
    // The last bits of the block before. The range starts as if after a blank.
    let mut last_blank = 1;
    let mut last_minus = 0;
    marked_offsets(
        bytes,
        range,
        ends,
        #[inline(always)]
        |block| {
            let blank = with.blanks(block);
            let minus = with.equal_to(block, b'-');
            let after_blank = blank << 1 | last_blank;
            let after_minus = minus << 1 | last_minus;
            last_blank = blank >> 63;
            last_minus = minus >> 63;
            let digit = with.between(block, b'0', b'9');
            // A minus sign must follow a blank, and only a digit may follow it.
            let sign = minus & after_blank;
            let usual = digit | ((blank | sign) & !after_minus);
            (blank & !after_blank, !usual)
        },
    )
}

#[inline(always)]
fn word_edges(
    with: &impl Classify,
    bytes: &[u8],
    range: Range<usize>,
    edges: &mut Offsets,
) -> usize {
    let mut last_blank = 1;
    let count = marked_offsets(
        bytes,
        range,
        edges,
        #[inline(always)]
        |block| {
            let blank = with.blanks(block);
            let after_blank = blank << 1 | last_blank;
            last_blank = blank >> 63;
            let control = with.between(block, 0, 0x1f) & !blank;
            let unusual = control | with.equal_to(block, NO_BREAK_LEAD);
            (blank ^ after_blank, unusual)
        },
    );
    count / 2
}

/// Lists the marked bytes before the first unusual one. `classify` gives both sets for a block.
#[inline(always)]
fn marked_offsets(
    bytes: &[u8],
    range: Range<usize>,
    offsets: &mut Offsets,
    mut classify: impl FnMut(&[u8]) -> (u64, u64),
) -> usize {
    let mut count = 0;
    let mut start = range.start as u32;
    let mut stop = range.end as u32;
    for block in bytes[range.start..range.end + 63].chunks_exact(64) {
        let (mut marked, unusual) = classify(block);
        let room = &mut offsets[count..count + 64];
        count += marked.count_ones() as usize;
        // Writing in fixed groups, past the last mark if need be, keeps the branches predictable.
        for (index, group) in room.chunks_exact_mut(4).enumerate() {
            if index >= 2 && marked == 0 {
                break;
            }
            for offset in group {
                *offset = start + marked.trailing_zeros();
                marked &= marked.wrapping_sub(1);
            }
        }
        if unusual != 0 || count >= BATCH {
            stop = stop.min(start + unusual.trailing_zeros());
            break;
        }
        start += 64;
    }
    // The last block may have marks past the range or the unusual byte.
    let from_last = offsets[..count].iter().rev();
    count - from_last.take_while(|&&offset| offset >= stop).count()
}

#[cfg(test)]
mod tests;
