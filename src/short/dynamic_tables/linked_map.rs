//! A hash table leads from a key to its node in a list. A command takes expected amortised O(1)
//! time, and answers are exact.

use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::chains::Table;
use crate::tables::ring::{link_last, unlink, Link};
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::seeded();
    let base = draw_base(rng);
    let mut nodes = Table::new(|word| polynomial_hash(word, base), rng);
    // Node 0 is the anchor. It also stands for every absent key.
    let (mut links, mut values) = (vec![Link::default()], vec![&b"none"[..]]);
    while input.has_more() {
        let (command, key) = (input.word()?, input.word()?);
        let node = nodes.lookup(key).unwrap_or(0);
        match command {
            b"put" if node > 0 => values[node] = input.word()?,
            b"put" => {
                links.push(Link::default());
                link_last(&mut links, values.len(), 0);
                nodes.put(key, values.len());
                values.push(input.word()?);
            }
            b"delete" => {
                if nodes.delete(key).is_some() {
                    unlink(&mut links, node);
                }
            }
            b"prev" if node > 0 => write_line(out, values[links[node].previous])?,
            b"next" if node > 0 => write_line(out, values[links[node].next])?,
            b"get" | b"prev" | b"next" => write_line(out, values[node])?,
            _ => return Err("expected put, get, delete, prev or next".into()),
        }
    }
    Ok(())
}
