//! Matching with mismatches, by jumping over what is equal.

/// Whether two strings of `length` letters differ in at most `tolerance` places. `common` gives the
/// length of their common prefix from an offset, so this takes `tolerance + 1` calls at most.
pub fn nearly_equal(length: usize, tolerance: usize, common: impl Fn(usize) -> usize) -> bool {
    let mut offset = 0;
    let mut spare = tolerance;
    // Once the spare mismatches cover all the letters that are left, those need no look.
    while offset + spare < length {
        offset += common(offset);
        if spare == 0 {
            return offset == length;
        }
        // Steps over the letter that differs.
        offset += 1;
        spare -= 1;
    }
    true
}
