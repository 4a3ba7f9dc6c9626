//! One hash table leads from a key to its list of values, and another to each value's node.
//! A command takes expected amortised O(1) time besides its output, and answers are exact.

use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::prime::mul_add;
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::structures::chains::Table;
use crate::tables::dynamic::ring::{link_last, unlink, Link};
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut map = MultiMap::new(&mut Xorshift::from_entropy());
    while input.has_more() {
        let command = input.word()?;
        let key = input.word()?;
        match command {
            b"put" => map.put(key, input.word()?),
            b"delete" => map.delete(key, input.word()?),
            b"deleteall" => map.delete_all(key),
            b"get" => {
                let values = map.get(key);
                write!(out, "{}", values.len())?;
                for value in values {
                    write!(out, " {}", std::str::from_utf8(value)?)?;
                }
                writeln!(out)?;
            }
            _ => return Err("expected put, delete, deleteall or get".into()),
        }
    }
    Ok(())
}

/// A node is an index into `links` and `values`.
struct MultiMap<'a> {
    anchors: Table<&'a [u8], usize>,
    nodes: Table<Member<'a>, usize>,
    links: Vec<Link>,
    values: Vec<&'a [u8]>,
}

/// A value in the list that has this anchor.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Member<'a> {
    anchor: usize,
    value: &'a [u8],
}

impl<'a> MultiMap<'a> {
    fn new(rng: &mut Xorshift) -> MultiMap<'a> {
        let base = draw_base(rng);
        let code = move |word| polynomial_hash(word, base);
        // The anchor is hashed as one more letter of the value.
        let member_code = move |Member { anchor, value }| mul_add(code(value), base, anchor as u64);
        MultiMap {
            anchors: Table::new(code, rng),
            nodes: Table::new(member_code, rng),
            links: Vec::new(),
            values: Vec::new(),
        }
    }

    fn put(&mut self, key: &'a [u8], value: &'a [u8]) {
        let anchor = self.anchors.get(key).unwrap_or_else(|| self.new_list(key));
        let member = Member { anchor, value };
        if self.nodes.get(member).is_none() {
            let node = self.new_node(value);
            link_last(&mut self.links, node, anchor);
            self.nodes.put(member, node);
        }
    }

    fn delete(&mut self, key: &'a [u8], value: &'a [u8]) {
        if let Some(anchor) = self.anchors.get(key) {
            if let Some(node) = self.nodes.delete(Member { anchor, value }) {
                unlink(&mut self.links, node);
            }
        }
    }

    /// The key's next list gets a new anchor, so the old members are never found.
    fn delete_all(&mut self, key: &'a [u8]) {
        self.anchors.delete(key);
    }

    fn get(&self, key: &'a [u8]) -> Vec<&'a [u8]> {
        let mut values = Vec::new();
        if let Some(anchor) = self.anchors.get(key) {
            let mut node = self.links[anchor].next;
            while node != anchor {
                values.push(self.values[node]);
                node = self.links[node].next;
            }
        }
        values
    }

    fn new_list(&mut self, key: &'a [u8]) -> usize {
        let anchor = self.new_node(b"");
        link_last(&mut self.links, anchor, anchor);
        self.anchors.put(key, anchor);
        anchor
    }

    fn new_node(&mut self, value: &'a [u8]) -> usize {
        self.links.push(Link::default());
        self.values.push(value);
        self.links.len() - 1
    }
}
