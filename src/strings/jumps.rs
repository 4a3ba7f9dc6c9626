//! Matching with mismatches, by jumping over what is equal.

/// Whether two strings of `length` letters differ in at most `tolerance` places. `common` gives the
/// length of their common prefix from an offset, so this takes `tolerance + 1` calls at most.
pub fn nearly_equal(length: usize, tolerance: usize, common: impl Fn(usize) -> usize) -> bool {
    let (mut offset, mut spare) = (0, tolerance);
    while offset + spare < length {
        offset += common(offset);
        if spare == 0 {
            return offset == length;
        }
        offset += 1;
        spare -= 1;
    }
    true
}
