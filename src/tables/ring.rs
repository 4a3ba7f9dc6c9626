//! Circular lists with links both ways. Each has an anchor node, which holds nothing.

#[derive(Clone, Copy, Default)]
pub struct Link {
    pub previous: usize,
    pub next: usize,
}

/// Makes `node` the last of the anchor's list. If it is the anchor, that starts an empty list.
pub fn link_last(links: &mut [Link], node: usize, anchor: usize) {
    links[node].previous = node;
    let (previous, next) = (links[anchor].previous, anchor);
    links[node] = Link { previous, next };
    links[previous].next = node;
    links[next].previous = node;
}

pub fn unlink(links: &mut [Link], node: usize) {
    let Link { previous, next } = links[node];
    links[previous].next = next;
    links[next].previous = previous;
}
