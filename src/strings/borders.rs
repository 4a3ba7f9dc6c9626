//! The prefix function. It is exact and takes O(n) time, so hashes would gain nothing here.

/// Sets `borders[i]` to the length of the longest border of `text[..=i]`: the longest shorter
/// prefix that is also a suffix of it. `borders[0]` must be 0 already.
pub fn prefix_function<S: Eq>(text: &[S], borders: &mut [u32]) {
    // The longest border of the letters before `end`.
    let mut length = 0;
    for end in 1..text.len() {
        // If the new letter does not extend this border, the next to try is the border's own.
        // `length` grows by at most 1 a letter, so it shrinks fewer than n times in all.
        while length > 0 && text[end] != text[length] {
            length = borders[length - 1] as usize;
        }
        if text[end] == text[length] {
            length += 1;
        }
        borders[end] = length as u32;
    }
}

/// Every border of the whole text, ascending, written over the end of its prefix function.
pub fn all_borders(borders: &mut [u32]) -> &[u32] {
    let mut first = borders.len();
    let mut length = borders[borders.len() - 1];
    while length > 0 {
        // Borders shrink by at least 1 a step, so no entry is overwritten before it is read.
        first -= 1;
        borders[first] = length;
        length = borders[length as usize - 1];
    }
    &borders[first..]
}
