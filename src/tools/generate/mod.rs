//! Test inputs, named for what they break.
//!
//! Keys and characters are functions of their index, so a test of any size streams in constant
//! memory. Only 64- and 128-bit integer arithmetic is used, so every platform gives the same test.

mod sets;
mod space;
mod strings;
mod tables;

use crate::catalog::{Format, Shape};
use crate::hash::xorshift::{mix, Xorshift};
use crate::io::console::MAX_ITEMS;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::tasks::dynamic_tables::pat;

pub struct Kind {
    pub name: &'static str,
    pub summary: &'static str,
    pub beyond_the_judge: bool,
    pattern: Pattern,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pattern {
    Random,
    Progressions,
    EqualModPrimes,
    RangeEnds,
    RepeatedKeys,
    I64Ends,
    Periodic,
    Fibonacci,
    ThueMorse,
    AllEqual,
    Churn,
    Multiples,
}

const fn kind(name: &'static str, pattern: Pattern, summary: &'static str) -> Kind {
    let beyond_the_judge = matches!(pattern, Pattern::RepeatedKeys | Pattern::I64Ends);
    Kind { name, summary, beyond_the_judge, pattern }
}

const SET_KINDS: &[Kind] = &[
    kind("random", Pattern::Random, "plain mistakes, and slow building"),
    kind("progressions", Pattern::Progressions, "x mod m, and buckets assumed to be small"),
    kind("equal-mod-primes", Pattern::EqualModPrimes, "a prime below the span of the keys"),
    kind("range-ends", Pattern::RangeEnds, "overflow, lost signs and keys used as markers"),
    kind("repeated-keys", Pattern::RepeatedKeys, "endless redraws"),
    kind("i64-ends", Pattern::I64Ends, "32-bit arithmetic"),
];

const STRING_KINDS: &[Kind] = &[
    kind("random", Pattern::Random, "plain mistakes, and a small modulus"),
    kind("periodic", Pattern::Periodic, "comparing character by character"),
    kind("fibonacci", Pattern::Fibonacci, "shortcuts that assume few long repeats"),
    kind("thue-morse", Pattern::ThueMorse, "a hash modulo 2^64"),
    kind("all-equal", Pattern::AllEqual, "verifying every match"),
];

const TABLE_KINDS: &[Kind] = &[
    kind("random", Pattern::Random, "plain mistakes"),
    kind("churn", Pattern::Churn, "deleted slots that end a search or fill the table"),
    kind("multiples", Pattern::Multiples, "x mod m for common table sizes"),
];

pub const KIND_GROUPS: [(&str, &[Kind]); 3] = [
    ("fixed-set and fixed-map", SET_KINDS),
    ("the string modes", STRING_KINDS),
    ("chained and open-addressing", TABLE_KINDS),
];

/// The first kind is the default.
pub fn kinds(format: &Format) -> &'static [Kind] {
    match format.shape {
        Shape::Keys { .. } => SET_KINDS,
        Shape::Commands(_) | Shape::HashChains | Shape::Pat => TABLE_KINDS,
        _ => STRING_KINDS,
    }
}

/// The least and the greatest size that the solver takes.
pub fn size_range(format: &Format) -> (u64, u64) {
    match format.shape {
        Shape::Keys { .. } | Shape::Commands(_) => (0, MAX_ITEMS),
        Shape::Pat => (1, pat::MAX_SIZE),
        _ => (1, MAX_ITEMS),
    }
}

pub struct Test {
    pub format: &'static Format,
    pub kind: &'static Kind,
    pub size: u64,
    pub seed: u64,
}

impl Test {
    pub fn write(&self, out: &mut Writer) -> Result<(), Error> {
        let mut rng = Xorshift::new(self.seed);
        match self.format.shape {
            Shape::Keys { .. } => sets::write(self, &mut rng, out),
            Shape::Substrings(wording) => strings::write_queries(self, wording, &mut rng, out),
            Shape::Search { pattern_first } => strings::write_search(self, pattern_first, &mut rng, out),
            Shape::Text => strings::write_string(self, out),
            Shape::Commands(dialect) => tables::write_commands(self, &dialect, &mut rng, out),
            Shape::HashChains => tables::write_hash_chains(self, &mut rng, out),
            Shape::Pat => tables::write_pat(self, &mut rng, out),
        }
    }

    /// Why a solution that fails this test might still pass on the judge.
    pub fn beyond_the_judge(&self) -> Option<String> {
        let most = self.format.limits.size;
        if self.kind.beyond_the_judge {
            return Some(format!("the kind {} goes beyond the judge's constraints", self.kind.name));
        }
        (self.size > most).then(|| format!("size {} is beyond the judge's maximum of {most}", self.size))
    }

    /// In the judge's proportion to the size, except that small tests get ten per item.
    fn queries(&self) -> u64 {
        let limits = self.format.limits;
        (self.size * limits.extent / limits.size).max((10 * self.size.max(1)).min(limits.extent))
    }

    /// Random bits that depend only on the seed and `index`.
    fn noise(&self, index: u64) -> u64 {
        mix(mix(self.seed ^ 0x5851_f42d_4c95_7f2d).wrapping_add(index))
    }
}

fn write_row(out: &mut Writer, numbers: &[u64]) -> Result<(), Error> {
    for (position, &number) in numbers.iter().enumerate() {
        out.signed(number as i64);
        end_item(out, position as u64, numbers.len() as u64)?;
    }
    Ok(())
}

/// Follows item `position` of `count` with a space, or with a line end if it is the last.
fn end_item(out: &mut Writer, position: u64, count: u64) -> Result<(), Error> {
    out.text(if position + 1 == count { b"\n" } else { b" " });
    out.check()
}

fn pick<T: Copy>(rng: &mut Xorshift, choices: &[T]) -> T {
    choices[rng.below(choices.len() as u64) as usize]
}

fn log2(number: u64) -> u32 {
    63 - number.leading_zeros()
}
