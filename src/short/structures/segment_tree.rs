//! A segment tree in an array of 2n nodes: the leaves come last, and node i joins 2i and 2i + 1.

/// Fills in the nodes above the leaves.
pub fn build_tree<T: Copy>(nodes: &mut [T], join: impl Fn(T, T) -> T) {
    for node in (1..nodes.len() / 2).rev() {
        nodes[node] = join(nodes[2 * node], nodes[2 * node + 1]);
    }
}

/// Replaces a leaf, and joins the O(log n) nodes above it again.
pub fn set_leaf<T: Copy>(nodes: &mut [T], index: usize, leaf: T, join: impl Fn(T, T) -> T) {
    let mut node = nodes.len() / 2 + index;
    nodes[node] = leaf;
    while node > 1 {
        node /= 2;
        nodes[node] = join(nodes[2 * node], nodes[2 * node + 1]);
    }
}

/// Joins the leaves from `first` to `last` in order, from O(log n) nodes.
pub fn join_range<T: Copy>(nodes: &[T], first: usize, last: usize, join: impl Fn(T, T) -> T) -> T {
    let mut start = nodes.len() / 2 + first;
    let mut end = nodes.len() / 2 + last;
    let mut left = nodes[start];
    let mut right = nodes[end];
    if start == end {
        return left;
    }
    // Both ends climb, and `left` and `right` take in the siblings that lie between them.
    while start + 1 < end {
        // A left child is even, and its sibling follows it.
        if start & 1 == 0 {
            left = join(left, nodes[start + 1]);
        }
        if end & 1 == 1 {
            right = join(nodes[end - 1], right);
        }
        start /= 2;
        end /= 2;
    }
    join(left, right)
}
