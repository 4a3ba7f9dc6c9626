//! Quadratic probing on T slots, T a prime: key k tries the slots (k + j^2) mod T for j = 0, 1, ...
//! A key takes O(T) time at worst, and nothing is left to chance.

use crate::short::hash::prime::next_prime;
use crate::short::input::{Input, Outcome};
use std::io::Write;

/// Marks an empty slot. Keys are positive.
const EMPTY: i64 = 0;

/// The first slot on the key's way that is empty or holds it, and the probes that it took.
fn search(table: &[i64], key: i64) -> Option<(usize, usize)> {
    let mut slot = (key % table.len() as i64) as usize;
    // j and T - j have the same square modulo T, so the later steps reach no new slot.
    for step in 0..=table.len() / 2 {
        if table[slot] == EMPTY || table[slot] == key {
            return Some((slot, step + 1));
        }
        // Consecutive squares differ by 1, 3, 5, ...
        slot += 2 * step + 1;
        if slot >= table.len() {
            slot -= table.len();
        }
    }
    None
}

/// Returns the key's slot, if it has found one.
fn insert(table: &mut [i64], key: i64) -> Outcome<Option<usize>> {
    match search(table, key) {
        Some((slot, _)) if table[slot] == key => Err("a key is repeated".into()),
        Some((slot, _)) => {
            table[slot] = key;
            Ok(Some(slot))
        }
        None => Ok(None),
    }
}

fn read_key(input: &mut Input) -> Outcome<i64> {
    let key = Some(input.integer()?).filter(|&key| key > 0);
    Ok(key.ok_or("a key is not positive")?)
}

pub fn slots(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = vec![EMPTY; next_prime(input.number(1, 100_000)?)];
    for index in 0..input.count()? {
        let slot = insert(&mut table, read_key(input)?)?;
        let shown = slot.map_or("-".to_string(), |slot| slot.to_string());
        write!(out, "{}{}", if index > 0 { " " } else { "" }, shown)?;
    }
    Ok(writeln!(out)?)
}

pub fn searches(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = vec![EMPTY; next_prime(input.number(1, 100_000)?)];
    let (keys, queries) = (input.count()?, input.count()?);
    for _ in 0..keys {
        let key = read_key(input)?;
        if insert(&mut table, key)?.is_none() {
            writeln!(out, "{} cannot be inserted.", key)?;
        }
    }
    let mut total = 0;
    for _ in 0..queries {
        // The task counts T + 1 probes for a search that meets neither the key nor an empty slot.
        let found = search(&table, read_key(input)?);
        total += found.map_or(table.len() + 1, |(_, probes)| probes) as u64;
    }
    writeln!(out, "{:.1}", total as f64 / queries.max(1) as f64)?;
    Ok(())
}
