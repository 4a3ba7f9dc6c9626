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
pub const CAPACITY: usize = BATCH + 64;

pub type Offsets = [u32; CAPACITY];

#[inline]
pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// Reads integers of the form `-?[0-9]+` and notes where each ends. Returns their number.
pub fn integers(
    cpu: Cpu,
    bytes: &[u8],
    range: Range<usize>,
    ends: &mut Offsets,
    values: &mut [i64; CAPACITY],
) -> usize {
    match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => avx2::integers(proof, bytes, range, ends, values),
        Cpu::Portable => portable::integers(bytes, range, ends, values),
    }
}

/// Notes where words start and end, alternately. Returns the number of words.
pub fn words(cpu: Cpu, bytes: &[u8], range: Range<usize>, edges: &mut Offsets) -> usize {
    match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => avx2::words(proof, bytes, range, edges),
        Cpu::Portable => word_edges(&portable::Scalar, bytes, range, edges),
    }
}

/// Counts line ends, whether LF, CRLF or CR.
pub fn line_breaks(cpu: Cpu, bytes: &[u8], range: Range<usize>, after_cr: bool) -> u64 {
    match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => avx2::line_breaks(proof, bytes, range, after_cr),
        Cpu::Portable => count_breaks(&portable::Scalar, bytes, range, after_cr),
    }
}

/// Tests a block of 64 bytes at once; bit i of a result is about byte i.
trait Classify {
    fn equal(&self, block: &[u8], byte: u8) -> u64;
    fn between(&self, block: &[u8], low: u8, high: u8) -> u64;
    fn blanks(&self, block: &[u8]) -> u64;
}

/// The bits of a block at `start` that lie at or past `end`.
#[inline(always)]
fn past(start: usize, end: usize) -> u64 {
    if end - start < 64 {
        u64::MAX << (end - start)
    } else {
        0
    }
}

#[inline(always)]
fn integer_ends(
    with: &impl Classify,
    bytes: &[u8],
    range: Range<usize>,
    ends: &mut Offsets,
) -> usize {
    let (mut count, mut last_blank, mut last_minus) = (0, 1, 0);
    for start in range.clone().step_by(64) {
        let block = &bytes[start..start + 64];
        let (blank, minus) = (with.blanks(block), with.equal(block, b'-'));
        let digit = with.between(block, b'0', b'9');
        let (after_blank, after_minus) = (blank << 1 | last_blank, minus << 1 | last_minus);
        let unusual =
            !(digit | (blank | minus & after_blank) & !after_minus) | past(start, range.end);
        count = append(ends, count, start, blank & !after_blank & before_first(unusual));
        if unusual != 0 || count >= BATCH {
            break;
        }
        (last_blank, last_minus) = (blank >> 63, minus >> 63);
    }
    count
}

#[inline(always)]
fn word_edges(
    with: &impl Classify,
    bytes: &[u8],
    range: Range<usize>,
    edges: &mut Offsets,
) -> usize {
    let (mut count, mut last_blank) = (0, 1);
    for start in range.clone().step_by(64) {
        let block = &bytes[start..start + 64];
        let blank = with.blanks(block);
        // Control characters, and the first byte of a no-break space.
        let unusual = with.between(block, 0, 0x1f) & !blank
            | with.equal(block, 0xc2)
            | past(start, range.end);
        count = append(
            edges,
            count,
            start,
            (blank ^ (blank << 1 | last_blank)) & before_first(unusual),
        );
        if unusual != 0 || count >= BATCH {
            break;
        }
        last_blank = blank >> 63;
    }
    count / 2
}

#[inline(always)]
fn count_breaks(with: &impl Classify, bytes: &[u8], range: Range<usize>, after_cr: bool) -> u64 {
    let (mut count, mut last_cr) = (0, u64::from(after_cr));
    for start in range.clone().step_by(64) {
        let block = &bytes[start..start + 64];
        let (cr, lf) = (with.equal(block, b'\r'), with.equal(block, b'\n'));
        count +=
            u64::from(((cr | lf & !(cr << 1 | last_cr)) & !past(start, range.end)).count_ones());
        last_cr = cr >> 63;
    }
    count
}

#[inline(always)]
fn before_first(bits: u64) -> u64 {
    bits.wrapping_sub(1) & !bits
}

/// Appends `start` plus the position of each set bit. Writing in fixed groups, past the last
/// bit if need be, keeps the branches predictable.
#[inline(always)]
fn append(offsets: &mut Offsets, count: usize, start: usize, mut bits: u64) -> usize {
    let found = bits.count_ones() as usize;
    for (group, offsets) in offsets[count..count + 64].chunks_exact_mut(4).enumerate() {
        if group >= 2 && bits == 0 {
            break;
        }
        for offset in offsets {
            *offset = start as u32 + bits.trailing_zeros();
            bits &= bits.wrapping_sub(1);
        }
    }
    count + found
}

#[cfg(test)]
mod tests;
