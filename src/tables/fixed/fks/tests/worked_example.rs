//! Works out the examples of `docs/how-it-works.md` with the real structures and a tiny prime.

use crate::machine::cpu::Cpu;
use crate::tables::fixed::fks::code::Code;
use crate::tables::fixed::fks::Fks;
use crate::{CarterWegman, Family, PolynomialHasher, PrefixHashes, Prime, Xorshift};

const PAGE: &str = include_str!("../../../../../docs/how-it-works.md");
const KEYS: [u8; 6] = [4, 15, 26, 37, 60, 92];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tiny;

impl Prime for Tiny {
    const P: u64 = 101;
}

impl Code for u8 {
    fn absent_from(_: &[u8], _: &mut Xorshift) -> u8 {
        Tiny::P as u8
    }

    fn narrow(_: &[u8]) -> Option<&[u32]> {
        None
    }
}

/// It names every block that the page lacks, ready to paste.
fn assert_page_has(blocks: &[String]) {
    let fenced = blocks.iter().map(|block| format!("```\n{block}```\n"));
    let missing: Vec<String> = fenced.filter(|block| !PAGE.contains(block)).collect();
    assert!(missing.is_empty(), "\n{}", missing.join("\n"));
}

fn row<T: ToString>(label: &str, cells: impl IntoIterator<Item = T>) -> String {
    let mut line = format!("{label:<7}");
    for cell in cells {
        line += &format!("{:>4}", cell.to_string());
    }
    line + "\n"
}

fn formula(function: &CarterWegman<Tiny>, argument: &str, slots: usize) -> String {
    let (a, b) = function.coefficients();
    format!("(({a}·{argument} + {b}) mod {}) mod {slots}", Tiny::P)
}

fn first_level(function: &CarterWegman<Tiny>) -> String {
    let n = KEYS.len();
    let buckets = KEYS.map(|key| function.slot(key.into(), n as u32) as usize);
    let sizes = (0..n).map(|bucket| buckets.iter().filter(|&&other| other == bucket).count());
    let sizes: Vec<usize> = sizes.filter(|&size| size > 0).collect();
    let squares: Vec<String> = sizes.iter().map(|size| format!("{size}²")).collect();
    let sum: usize = sizes.iter().map(|size| size * size).sum();
    let verdict = if sum <= 4 * n { "at most" } else { "more than" };
    format!(
        "h(x) = {}\n\n{}{}\n{} = {sum}, which is {verdict} 4n = {}\n",
        formula(function, "x", n),
        row("key", KEYS),
        row("bucket", buckets),
        squares.join(" + "),
        4 * n
    )
}

fn picture(table: &Fks<u8, Tiny>) -> String {
    let mut lines = String::new();
    for number in 0..KEYS.len() {
        let bucket = table.buckets.get(number);
        if bucket.size == 0 {
            lines += &format!("bucket {number}     empty\n");
            continue;
        }
        let slots = &table.slots[bucket.start as usize..][..bucket.slots() as usize];
        let mut cells = String::from("│");
        for &key in slots {
            let shown = if key == table.vacant {
                String::new()
            } else {
                key.to_string()
            };
            cells += &format!("{shown:>2}│");
        }
        if bucket.size > 1 {
            let function = &table.second_level[bucket.function as usize];
            cells = format!("{cells:<30}g(x) = {}", formula(function, "x", slots.len()));
        }
        lines += &format!("bucket {number} ──▶ {cells}\n");
    }
    lines
}

fn query(table: &Fks<u8, Tiny>, key: u8) -> String {
    let number = table.first_level.slot(key.into(), KEYS.len() as u32);
    let slot = table.slot_of(key);
    let within = slot - table.buckets.get(number as usize).start as usize;
    let held = table.slots[slot];
    let answer = if table.contains(key) { "Yes" } else { "No" };
    format!("query {key}:  h({key}) = {number},  g({key}) = {within},  that slot holds {held}:  {answer}\n")
}

#[test]
fn the_page_takes_these_keys_through_fks() {
    // The first seed whose first draw fails, and whose table has a bucket of 3 keys and one of 2.
    let build = |seed| {
        Fks::<u8, Tiny>::new(KEYS.to_vec(), &mut Xorshift::new(seed), Cpu::Portable).unwrap()
    };
    let is_instructive = |&seed: &u64| {
        let stats = build(seed).stats();
        stats.first_level_draws == 2 && stats.sum_of_squares == 9 + 4 + 1
    };
    let seed = (0..).find(is_instructive).unwrap();
    let table = build(seed);
    let rejected = CarterWegman::draw(&mut Xorshift::new(seed));

    let in_a_shared_bucket = |key: &u8| {
        let number = table.first_level.slot((*key).into(), KEYS.len() as u32);
        table.buckets.get(number as usize).size > 1
    };
    let meets_another_key = |key: &u8| {
        let held = table.slots[table.slot_of(*key)];
        held != table.vacant && held != *key
    };
    let present = KEYS.into_iter().find(in_a_shared_bucket).unwrap();
    let absent = (10..100)
        .filter(in_a_shared_bucket)
        .find(meets_another_key)
        .unwrap();
    assert_page_has(&[
        first_level(&rejected),
        first_level(&table.first_level),
        picture(&table),
        query(&table, present) + &query(&table, absent),
    ]);
}

#[test]
fn the_page_takes_this_text_through_prefix_hashes() {
    const TEXT: &str = "banana";
    let p = Tiny::P;
    let letters: Vec<u8> = TEXT.bytes().map(|letter| letter - b'a' + 1).collect();
    let draw = |seed| PolynomialHasher::<Tiny>::draw(&mut Xorshift::new(seed));
    // A base that is easy to multiply by.
    let hasher = (0..).map(draw).find(|hasher| hasher.base() == 3).unwrap();
    let hashes = PrefixHashes::new(&letters, hasher).unwrap();
    let prefix = |length: usize| hashes.hash(0..length).value();
    let power = |exponent: usize| Tiny::pow(hasher.base(), exponent as u64);

    let table = [
        row("i", 0..=TEXT.len()),
        row("letter", TEXT.chars()),
        row("s[i]", &letters),
        row("H[i]", (0..=TEXT.len()).map(prefix)),
        row("x^i", (0..=TEXT.len()).map(power)),
    ];
    let substring = |start: usize, end: usize| {
        let length = end - start;
        format!(
            "s[{start}..{end}) = {}:  H[{end}] − H[{start}]·x^{length} = {} − {}·{} ≡ {} (mod {p})\n",
            &TEXT[start..end],
            prefix(end),
            prefix(start),
            power(length),
            hashes.hash(start..end).value()
        )
    };
    assert_page_has(&[
        format!("p = {p}, x = {}\n\n{}", hasher.base(), table.concat()),
        substring(1, 4) + &substring(3, 6) + &substring(2, 5),
    ]);
}
