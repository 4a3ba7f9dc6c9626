//! Manacher's algorithm. It is exact and takes O(n) time, so hashes would gain nothing here.

/// Fills in the longest palindrome around each of the 2n - 1 centres: letter, gap, letter, ...
pub fn manacher<S: Eq>(text: &[S], lengths: &mut [u32]) {
    // The centre and the end of the palindrome that reaches farthest so far.
    let mut middle = 0;
    let mut farthest = 0;
    for centre in 0..lengths.len() {
        // A palindrome text[start..end] has this centre if start + end = centre + 1.
        // The shortest is one letter, or nothing in a gap.
        let mut end = centre / 2 + 1;
        if end < farthest {
            // Within that palindrome, this centre has what its mirror image has, but only up
            // to `farthest`.
            let mirrored = lengths[2 * middle - centre] as usize;
            let twice_end = centre + 1 + mirrored;
            end = farthest.min(twice_end / 2);
        }
        let mut start = centre + 1 - end;
        if end >= farthest {
            // Each letter that matches here moves `farthest` on, so at most n do in all.
            while start > 0 && end < text.len() && text[start - 1] == text[end] {
                start -= 1;
                end += 1;
            }
            middle = centre;
            farthest = end;
        }
        lengths[centre] = (end - start) as u32;
    }
}

/// A palindrome of length l holds those of length l - 2, l - 4, ... around the same centre.
pub fn count_palindromes(lengths: &[u32]) -> u64 {
    let around = |&length: &u32| u64::from(length - length / 2);
    lengths.iter().map(around).sum()
}

/// The start and the end of the leftmost longest palindrome.
pub fn longest_palindrome(lengths: &[u32]) -> (usize, usize) {
    let mut best = 0;
    for (centre, &length) in lengths.iter().enumerate() {
        if length > lengths[best] {
            best = centre;
        }
    }
    let start = (best + 1 - lengths[best] as usize) / 2;
    (start, start + lengths[best] as usize)
}

/// How many real cubes there can be among `size` seen, ascending. If the first k are a mirror's
/// image of the next k, the first 2k are a palindrome, and `size` - k cubes are real.
pub fn cube_counts(lengths: &[u32], size: usize) -> impl Iterator<Item = usize> + '_ {
    // Centre 2k - 1 is the gap after k cubes.
    let is_mirror = move |&half: &usize| half == 0 || lengths[2 * half - 1] as usize == 2 * half;
    let halves = (0..=size / 2).rev().filter(is_mirror);
    halves.map(move |half| size - half)
}
