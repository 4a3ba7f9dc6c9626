//! A border is a shorter prefix that is also a suffix, and n less a border is a period. The prefix
//! function finds them exactly and in O(n) time, so hashes would gain nothing here.

/// Sets `borders[i]` to the length of the longest border of `text[..=i]`. It starts as zeros.
pub fn prefix_function<S: Eq>(text: &[S], borders: &mut [u32]) {
    let mut length = 0;
    for end in 1..text.len() {
        // The next longest border is the longest border of this one.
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
    let (mut first, mut length) = (borders.len(), borders[borders.len() - 1]);
    while length > 0 {
        first -= 1;
        borders[first] = length;
        length = borders[length as usize - 1];
    }
    &borders[first..]
}
