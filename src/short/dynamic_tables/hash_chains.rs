//! Separate chaining with the hash and the number of chains that the task prescribes. A command
//! takes time in proportion to the length of its chain, and nothing is left to chance.

use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use std::io::Write;

/// The sum of word[i] * 263^i modulo 1000000007, by Horner's rule from the last letter.
fn prescribed_hash(word: &[u8]) -> usize {
    let prepend = |hash: u64, &byte| (hash * 263 + u64::from(byte)) % 1_000_000_007;
    word.iter().rev().fold(0, prepend) as usize
}

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let size = input.number(1, 10_000_000)?;
    // Each chain holds its words oldest first, so that adding one moves no other.
    let mut chains: Vec<Vec<&[u8]>> = vec![Vec::new(); size];
    for _ in 0..input.count()? {
        let command = input.word()?;
        if command == b"check" {
            let chain = &chains[input.number(0, size - 1)?];
            for (place, word) in chain.iter().rev().enumerate() {
                out.write_all(if place > 0 { b" " } else { b"" })?;
                out.write_all(word)?;
            }
            writeln!(out)?;
            continue;
        }
        let word = input.word()?;
        let chain = &mut chains[prescribed_hash(word) % size];
        let present = chain.contains(&word);
        match command {
            b"add" if present => {}
            b"add" => chain.push(word),
            b"del" => chain.retain(|&other| other != word),
            b"find" => write_line(out, if present { b"yes" } else { b"no" })?,
            _ => return Err("expected add, del, find or check".into()),
        }
    }
    Ok(())
}
