//! The Z algorithm. It is exact and takes O(n) time, so hashes would gain nothing here.

/// Sets `values[i]` to the length of the longest common prefix of the text and its suffix at i.
pub fn z_algorithm<S: Eq>(text: &[S], values: &mut [u32]) {
    // text[left..right] is the match that reaches farthest: a copy of the start of the text.
    let mut left = 0;
    let mut right = 0;
    for start in 1..text.len() {
        let mut length = 0;
        if start < right {
            // Up to `right`, the letters from `start` repeat those from `start - left`.
            length = (right - start).min(values[start - left] as usize);
        }
        if start + length >= right {
            // Each letter that matches here moves `right` on, so at most n do in all.
            while start + length < text.len() && text[length] == text[start + length] {
                length += 1;
            }
            left = start;
            right = start + length;
        }
        values[start] = length as u32;
    }
    if let Some(first) = values.first_mut() {
        *first = text.len() as u32;
    }
}
