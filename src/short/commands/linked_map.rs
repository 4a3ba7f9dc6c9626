//! A list keeps the keys in the order in which they were put, and a hash table leads from a key
//! to its node. A command takes expected amortised O(1) time, and answers are exact.

use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::chains::Table;
use crate::tables::dynamic::ring::{link_last, unlink, Link};
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut map = LinkedMap::new(&mut Xorshift::from_entropy());
    while input.has_more() {
        let command = input.word()?;
        let key = input.word()?;
        match command {
            b"put" => map.put(key, input.word()?),
            b"delete" => map.delete(key),
            b"get" => write_line(out, map.get(key).unwrap_or(b"none"))?,
            b"prev" => write_line(out, map.before(key).unwrap_or(b"none"))?,
            b"next" => write_line(out, map.after(key).unwrap_or(b"none"))?,
            _ => return Err("expected put, get, delete, prev or next".into()),
        }
    }
    Ok(())
}

/// The node between the last key and the first. It alone has no value.
const ANCHOR: usize = 0;

/// A node is an index into `links` and `values`.
struct LinkedMap<'a> {
    nodes: Table<&'a [u8], usize>,
    links: Vec<Link>,
    values: Vec<Option<&'a [u8]>>,
}

impl<'a> LinkedMap<'a> {
    fn new(rng: &mut Xorshift) -> LinkedMap<'a> {
        let base = draw_base(rng);
        LinkedMap {
            nodes: Table::new(move |key| polynomial_hash(key, base), rng),
            links: vec![Link::default()],
            values: vec![None],
        }
    }

    fn put(&mut self, key: &'a [u8], value: &'a [u8]) {
        // A key that is present keeps its place in the list.
        if let Some(node) = self.nodes.get(key) {
            self.values[node] = Some(value);
            return;
        }
        let node = self.links.len();
        self.links.push(Link::default());
        self.values.push(Some(value));
        link_last(&mut self.links, node, ANCHOR);
        self.nodes.put(key, node);
    }

    fn delete(&mut self, key: &'a [u8]) {
        if let Some(node) = self.nodes.delete(key) {
            unlink(&mut self.links, node);
        }
    }

    fn get(&self, key: &'a [u8]) -> Option<&'a [u8]> {
        self.values[self.nodes.get(key)?]
    }

    fn before(&self, key: &'a [u8]) -> Option<&'a [u8]> {
        let node = self.nodes.get(key)?;
        self.values[self.links[node].previous]
    }

    fn after(&self, key: &'a [u8]) -> Option<&'a [u8]> {
        let node = self.nodes.get(key)?;
        self.values[self.links[node].next]
    }
}
