//! Two equally long substrings of one text.

/// The `len` symbols from `left`, and as many from `right`.
#[derive(Clone, Copy, Default)]
pub struct Pair {
    pub left: usize,
    pub right: usize,
    pub len: usize,
}
