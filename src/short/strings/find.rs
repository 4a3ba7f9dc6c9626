//! Karp-Rabin: a window of the pattern's m letters slides over the text's n, and its polynomial
//! hash modulo p = 2^61 - 1 follows in O(1) a step. It takes O(n + m) time, and some false
//! match gets through with probability below n m / p.

use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_row;
use std::io::Write;

pub fn aoj(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let pattern = input.line()?;
    for start in occurrences(text, pattern) {
        writeln!(out, "{}", start)?;
    }
    Ok(())
}

pub fn cses(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let pattern = input.line()?;
    writeln!(out, "{}", occurrences(text, pattern).len())?;
    Ok(())
}

pub fn coursera(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let pattern = input.line()?;
    let text = input.line()?;
    write_row(out, occurrences(text, pattern).into_iter())
}

/// Every start of the pattern in the text, ascending.
fn occurrences(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let length = pattern.len();
    if length > text.len() {
        return Vec::new();
    }
    let base = draw_base(&mut Xorshift::from_entropy());
    let wanted = polynomial_hash(pattern, base);
    let mut window = RollingHash::new(&text[..length], base);
    let mut starts = Vec::new();
    for start in 0..=text.len() - length {
        // Checking each match letter by letter would take O(n m) time on "aaaa...".
        if window.hash == wanted {
            starts.push(start);
        }
        if start + length < text.len() {
            window.slide(text[start], text[start + length]);
        }
    }
    starts
}

/// The polynomial hash of a window of m letters.
struct RollingHash {
    hash: u64,
    base: u64,
    /// x^m mod p, where x is the base.
    power: u64,
}

impl RollingHash {
    fn new(window: &[u8], base: u64) -> RollingHash {
        let hash = polynomial_hash(window, base);
        let mut power = 1;
        for _ in window {
            power = mul_add(power, base, 0);
        }
        RollingHash { hash, base, power }
    }

    /// Moves on by one letter: the hash becomes hash * x + entering - leaving * x^m.
    fn slide(&mut self, leaving: u8, entering: u8) {
        let minus_leaving = PRIME - u64::from(leaving);
        let change = mul_add(minus_leaving, self.power, u64::from(entering));
        self.hash = mul_add(self.hash, self.base, change);
    }
}
