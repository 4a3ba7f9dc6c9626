//! A binary search on the length. For each length, the polynomial hashes (modulo p = 2^61 - 1, at a
//! random base) of t's windows go into a table, and those of s are looked up. It takes expected
//! O(n log n) time, and the answer is wrong with probability below n^2 log n / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::prefix_hashes::PrefixHashes;
use std::io::Write;

/// Marks a free slot. It is above every hash.
const FREE: u64 = !0;

/// The slot that holds `hash`, or the free one where it belongs, by linear probing.
fn slot_of(table: &[(u64, usize)], hash: u64) -> usize {
    // Similar windows have neighbouring hashes, and the product scatters those.
    let mut slot = (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize & (table.len() - 1);
    while table[slot].0 != hash && table[slot].0 != FREE {
        slot = (slot + 1) & (table.len() - 1);
    }
    slot
}

/// The start in each string, and the length. Of several, it is the earliest.
fn longest_common(first: &[u8], second: &[u8]) -> (usize, usize, usize) {
    let joined = [first, second].concat();
    let hashes = PrefixHashes::new(&joined, &mut Xorshift::seeded());
    let (mut best, mut most, mut table) = ((0, 0, 0), first.len().min(second.len()), Vec::new());
    while best.2 < most {
        let length = most - (most - best.2) / 2;
        let windows = second.len() + 1 - length;
        table.clear();
        table.resize((2 * windows).next_power_of_two(), (FREE, 0));
        // Backwards, so that the earliest start of a window is the one that stays.
        for start in (0..windows).rev() {
            let hash = hashes.substring(first.len() + start, length);
            let slot = slot_of(&table, hash);
            table[slot] = (hash, start);
        }
        for start in 0..first.len() + 1 - length {
            let (hash, other) = table[slot_of(&table, hashes.substring(start, length))];
            if hash != FREE && first[start..][..length] == second[other..][..length] {
                best = (start, other, length);
                break;
            }
        }
        if best.2 < length {
            most = length - 1;
        }
    }
    best
}

pub fn spoj(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (_, _, longest) = longest_common(input.line()?, input.line()?);
    write_line(out, longest.to_string().as_bytes())
}

pub fn coursera(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    while input.has_more() {
        let best = longest_common(input.word()?, input.word()?);
        writeln!(out, "{} {} {}", best.0, best.1, best.2)?;
    }
    Ok(())
}

pub fn library_checker(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (a, c, longest) = longest_common(input.line()?, input.line()?);
    writeln!(out, "{} {} {} {}", a, a + longest, c, c + longest)?;
    Ok(())
}

pub fn timus(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let size = input.count()?;
    let (first, second) = (input.line_of(size)?, input.line_of(size)?);
    let (start, _, longest) = longest_common(first, second);
    write_line(out, &first[start..start + longest])
}
