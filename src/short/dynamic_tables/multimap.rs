//! One hash table leads from a key to its list, and another from a pair to its node. A command
//! takes expected amortised O(1) time besides its output, and answers are exact.

use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::prime::mul_add;
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::structures::chains::Table;
use crate::tables::ring::{link_last, unlink, Link};
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::seeded();
    let base = draw_base(rng);
    let code = |word| polynomial_hash(word, base);
    let mut lists = Table::new(code, rng);
    let mut nodes = Table::new(|(list, word)| mul_add(code(word), base, list as u64), rng);
    // Node 0 anchors the empty list of every absent key.
    let (mut links, mut values) = (vec![Link::default()], vec![&b""[..]]);
    while input.has_more() {
        let (command, key) = (input.word()?, input.word()?);
        let mut list = lists.lookup(key).unwrap_or(0);
        match command {
            b"put" => {
                let mut add = |value, anchor: Option<usize>| {
                    let node = links.len();
                    links.push(Link::default());
                    values.push(value);
                    link_last(&mut links, node, anchor.unwrap_or(node));
                    node
                };
                if list == 0 {
                    list = add(key, None);
                    lists.put(key, list);
                }
                let value = input.word()?;
                if nodes.lookup((list, value)).is_none() {
                    nodes.put((list, value), add(value, Some(list)));
                }
            }
            b"delete" => {
                if let Some(node) = nodes.delete((list, input.word()?)) {
                    unlink(&mut links, node);
                }
            }
            // The key will get a new anchor, so its old pairs are never found again.
            b"deleteall" => lists.put(key, 0),
            b"get" => {
                let (mut node, mut count, mut line) = (links[list].next, 0, String::new());
                while node != list {
                    line = line + " " + std::str::from_utf8(values[node])?;
                    count += 1;
                    node = links[node].next;
                }
                writeln!(out, "{}", count.to_string() + &line)?;
            }
            _ => return Err("expected put, delete, deleteall or get".into()),
        }
    }
    Ok(())
}
