//! The Z algorithm, tuned to compare many symbols at a time. Its plain twin is
//! `short/strings/z_algorithm.rs`.

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Prime;
use crate::machine::memory::{self, OutOfMemory};
use crate::strings::symbol::{common_prefix, Symbol};

/// For each position, the length of the longest common prefix of the text and its suffix there.
///
/// It takes O(n) time and is exact: the values do not depend on the hasher.
///
/// ```
/// use fixedset::{z_function, Mersenne61, PolynomialHasher, Xorshift};
///
/// let hasher = PolynomialHasher::<Mersenne61>::draw(&mut Xorshift::from_entropy());
/// assert_eq!(z_function(b"abacaba", hasher)?, [7, 0, 1, 0, 3, 0, 1]);
/// # Ok::<(), fixedset::OutOfMemory>(())
/// ```
///
/// # Errors
/// If memory runs out or the text has 2^32 symbols or more.
pub fn z_function<S: Symbol, M: Prime>(
    text: &[S],
    _: PolynomialHasher<M>,
) -> Result<Vec<usize>, OutOfMemory> {
    if text.len() > u32::MAX as usize {
        return Err(OutOfMemory);
    }
    let mut values = memory::filled(0, text.len())?;
    fill_z_values(text, &mut values);
    memory::collect(values.iter().map(|&value| value as usize))
}

/// Sets `values[i]` to the length of the longest common prefix of the text and its suffix at i.
pub fn fill_z_values<S: Symbol>(text: &[S], values: &mut [u32]) {
    let values = &mut values[..text.len()];
    let mut start = 1;
    while start < text.len() {
        // Most matches are short, and comparing them directly takes no branch on their length.
        if let Some(length) = S::short_match(text, &text[start..]) {
            values[start] = length as u32;
            start += 1;
            continue;
        }
        let length = common_prefix(text, &text[start..]);
        values[start] = length as u32;
        start = fill_box(text, values, start, start + length);
    }
    if let Some(first) = values.first_mut() {
        *first = text.len() as u32;
    }
}

/// `text[left..right]` is a copy of the start of the text, so the values within it repeat earlier
/// ones. Fills them in, moving the box on while matches reach its end. Returns where it stopped.
#[inline(never)]
fn fill_box<S: Symbol>(text: &[S], values: &mut [u32], mut left: usize, mut right: usize) -> usize {
    let mut start = left + 1;
    while start < right {
        let earlier = values[start - left];
        if (earlier as usize) < right - start {
            values[start] = earlier;
            start += 1;
            if (start - left) % CHUNK == 0 {
                start = copy_chunks(values, left, start, right);
            }
            continue;
        }
        let mut length = right - start;
        let suffix = &text[start..];
        let goes_on = |at: usize| at < suffix.len() && text[at] == suffix[at];
        // Most matches grow by one symbol at most, and a branch tells that soonest.
        if goes_on(length) {
            length += 1;
            if goes_on(length) {
                length += common_prefix(&text[length..], &suffix[length..]);
            }
            right = start + length;
        }
        values[start] = length as u32;
        left = start;
        start += 1;
    }
    start
}

/// Deep in a box few matches reach its end, so the values are copied this many at a time.
const CHUNK: usize = 32;

/// Copies values from `start` on for as long as all their matches end before `right`, and returns
/// where it stopped. Inlined, its set-up would be paid each time that the box moves.
#[inline(never)]
fn copy_chunks(values: &mut [u32], left: usize, mut start: usize, right: usize) -> usize {
    while left >= CHUNK && start + CHUNK <= right {
        let (known, unknown) = values.split_at_mut(start);
        let chunk = &known[start - left..][..CHUNK];
        let room = (right - start - CHUNK) as u32;
        // With no early exit, the compiler checks several values at once.
        if !chunk.iter().fold(true, |fit, &value| fit & (value <= room)) {
            break;
        }
        unknown[..CHUNK].copy_from_slice(chunk);
        start += CHUNK;
    }
    start
}

#[test]
fn the_values_are_those_of_the_plain_twin_on_texts_that_nearly_repeat() {
    let mut rng = crate::Xorshift::new(1);
    for _ in 0..2000 {
        let longest_block = [12, 5 * CHUNK as u64][rng.below(2) as usize];
        let block: Vec<u8> = (0..=rng.below(longest_block))
            .map(|_| rng.below(2) as u8)
            .collect();
        let mut text = block.repeat(1 + rng.below(20) as usize);
        for _ in 0..rng.below(4) {
            let flaw = rng.below(text.len() as u64) as usize;
            text[flaw] ^= 1;
        }
        let wide: Vec<char> = text.iter().map(|&byte| char::from(byte)).collect();
        let [mut plain, mut of_bytes, mut of_chars] = [(); 3].map(|()| vec![0; text.len()]);
        crate::short::strings::z_algorithm::z_algorithm(&text, &mut plain);
        fill_z_values(&text, &mut of_bytes);
        fill_z_values(&wide, &mut of_chars);
        assert_eq!([&of_bytes, &of_chars], [&plain; 2], "{text:?}");
    }
}
