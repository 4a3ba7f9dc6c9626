//! A range is a palindrome if its polynomial hash, modulo p = 2^61 - 1 at a random base, is that of
//! its reverse. A segment tree joins such hashes, so a change or a question takes O(log n) time.
//! Some answer is wrong with probability below q n / p.

use crate::short::hash::polynomial::draw_base;
use crate::short::hash::prime::mul_add;
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::segment_tree::{build_tree, join_range, set_leaf};
use std::io::Write;
use std::ops::Range;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let size = input.count()?;
    let queries = input.count()?;
    let mut text = HashedText::new(input.line_of(size)?, &mut Xorshift::from_entropy());
    for _ in 0..queries {
        let is_change = input.number(1, 2)? == 1;
        if is_change {
            let position = input.number(1, size)? - 1;
            match input.word()? {
                [letter] => text.set(position, *letter),
                _ => return Err("expected one letter".into()),
            }
        } else {
            let is_palindrome = text.is_palindrome(input.range(size)?);
            write_line(out, if is_palindrome { b"YES" } else { b"NO" })?;
        }
    }
    Ok(())
}

/// A segment tree with a leaf for each letter.
struct HashedText {
    base: u64,
    nodes: Vec<Hashes>,
}

impl HashedText {
    fn new(text: &[u8], rng: &mut Xorshift) -> HashedText {
        let base = draw_base(rng);
        // The first n nodes are filled in from the leaves after them.
        let mut nodes = vec![Hashes::default(); text.len()];
        for &letter in text {
            nodes.push(Hashes::of_letter(letter, base));
        }
        build_tree(&mut nodes, Hashes::join);
        HashedText { base, nodes }
    }

    fn set(&mut self, position: usize, letter: u8) {
        let leaf = Hashes::of_letter(letter, self.base);
        set_leaf(&mut self.nodes, position, leaf, Hashes::join);
    }

    fn is_palindrome(&self, range: Range<usize>) -> bool {
        let hashes = join_range(&self.nodes, range.start, range.end - 1, Hashes::join);
        hashes.forwards == hashes.backwards
    }
}

/// The hashes of a string and of its reverse, where h(s) = sum of s[i] * x^(|s|-1-i) mod p.
#[derive(Clone, Copy, Default)]
struct Hashes {
    forwards: u64,
    backwards: u64,
    /// x^|s| mod p.
    power: u64,
}

impl Hashes {
    fn of_letter(letter: u8, base: u64) -> Hashes {
        Hashes {
            forwards: u64::from(letter),
            backwards: u64::from(letter),
            power: base,
        }
    }

    fn join(left: Hashes, right: Hashes) -> Hashes {
        Hashes {
            // h(st) = h(s) * x^|t| + h(t).
            forwards: mul_add(left.forwards, right.power, right.forwards),
            // The reverse of st is the reverse of t, and then that of s.
            backwards: mul_add(right.backwards, left.power, left.backwards),
            power: mul_add(left.power, right.power, 0),
        }
    }
}
