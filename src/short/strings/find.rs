//! Karp-Rabin: a window slides over the text, and its polynomial hash modulo p = 2^61 - 1 follows
//! it in O(1) a step. It takes O(n) time. Checking each match letter by letter would be quadratic
//! on "aaaa...", so a false one gets through with probability below n * m / p.

use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::{write_number, write_row};
use std::io::Write;

fn matches(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let base = draw_base(&mut Xorshift::seeded());
    let wanted = polynomial_hash(pattern, base);
    // A letter leaves the window m steps after it came, by when it is multiplied by x^m.
    let power = pattern.iter().fold(1, |power, _| mul_add(power, base, 0));
    let (mut window, mut starts) = (0, Vec::new());
    for (end, &entering) in text.iter().enumerate() {
        let mut change = u64::from(entering);
        if end >= pattern.len() {
            change = mul_add(PRIME - power, u64::from(text[end - pattern.len()]), change);
        }
        window = mul_add(window, base, change);
        if window == wanted && end + 1 >= pattern.len() {
            starts.push(end + 1 - pattern.len());
        }
    }
    starts
}

pub fn aoj(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (text, pattern) = (input.line()?, input.line()?);
    for start in matches(text, pattern) {
        write_number(out, start, b'\n')?;
    }
    Ok(())
}

pub fn cses(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (text, pattern) = (input.line()?, input.line()?);
    Ok(writeln!(out, "{}", matches(text, pattern).len())?)
}

pub fn coursera(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (pattern, text) = (input.line()?, input.line()?);
    write_row(out, matches(text, pattern).into_iter())
}
