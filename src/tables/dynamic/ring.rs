//! Circular lists with links both ways. Each has an anchor node, which holds nothing.

#[derive(Clone, Copy, Default)]
pub struct Link {
    pub previous: usize,
    pub next: usize,
}

/// Makes `node` the last of the anchor's list. If it is the anchor, that starts an empty list.
pub fn link_last(links: &mut [Link], node: usize, anchor: usize) {
    // A new anchor is its own last node.
    links[node].previous = node;
    let last = links[anchor].previous;
    links[node].previous = last;
    links[node].next = anchor;
    links[last].next = node;
    links[anchor].previous = node;
}

pub fn unlink(links: &mut [Link], node: usize) {
    let Link { previous, next } = links[node];
    links[previous].next = next;
    links[next].previous = previous;
}
