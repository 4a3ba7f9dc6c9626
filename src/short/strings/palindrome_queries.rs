//! A range is a palindrome if its polynomial hash, modulo p = 2^61 - 1 at a random base, is that of
//! its reverse. A segment tree joins such hashes, so a query takes O(log n) time. Some answer is
//! wrong with probability below q * n / p.

use crate::short::hash::polynomial::draw_base;
use crate::short::hash::prime::mul_add;
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::strings::segment_tree::{build_tree, join_range, set_leaf};
use std::io::Write;

/// A string's hash, the hash of its reverse, and x to the power of its length.
type Hashes = (u64, u64, u64);

/// h(st) = h(s) * x^|t| + h(t), and the reverse of st is the two reverses in the other order.
fn join(left: Hashes, right: Hashes) -> Hashes {
    let forwards = mul_add(left.0, right.2, right.0);
    let backwards = mul_add(right.1, left.2, left.1);
    (forwards, backwards, mul_add(left.2, right.2, 0))
}

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (size, queries) = (input.count()?, input.count()?);
    let base = draw_base(&mut Xorshift::seeded());
    let leaf = |&letter: &u8| (u64::from(letter), u64::from(letter), base);
    let text = input.line_of(size)?;
    let mut nodes: Vec<Hashes> = text.iter().chain(text).map(leaf).collect();
    build_tree(&mut nodes, join);
    for _ in 0..queries {
        let (kind, first) = (input.number(1, 2)?, input.number(1, size)?);
        if kind == 2 {
            let hashes = join_range(&nodes, first - 1, input.number(first, size)? - 1, join);
            write_line(out, if hashes.0 == hashes.1 { b"YES" } else { b"NO" })?;
            continue;
        }
        match input.word()? {
            [letter] => set_leaf(&mut nodes, first - 1, leaf(letter), join),
            _ => return Err("expected one letter".into()),
        }
    }
    Ok(())
}
