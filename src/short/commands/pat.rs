//! Quadratic probing on T slots, T a prime: key k tries the slots (k + j^2) mod T for j = 0, 1, ...
//! A key takes O(T) time at worst, and nothing is left to chance.

use crate::short::hash::prime::next_prime;
use crate::short::input::{Input, Outcome};
use std::io::Write;

pub fn slots(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = QuadraticTable::new(input.number(1, 100_000)?);
    for index in 0..input.count()? {
        let key = read_key(input)?;
        let separator = if index > 0 { " " } else { "" };
        match table.insert(key)? {
            Some(slot) => write!(out, "{}{}", separator, slot)?,
            None => write!(out, "{}-", separator)?,
        }
    }
    writeln!(out)?;
    Ok(())
}

pub fn searches(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = QuadraticTable::new(input.number(1, 100_000)?);
    let keys = input.count()?;
    let queries = input.count()?;
    for _ in 0..keys {
        let key = read_key(input)?;
        if table.insert(key)?.is_none() {
            writeln!(out, "{} cannot be inserted.", key)?;
        }
    }
    let mut total = 0;
    for _ in 0..queries {
        total += table.probes(read_key(input)?) as u64;
    }
    writeln!(out, "{:.1}", total as f64 / queries.max(1) as f64)?;
    Ok(())
}

fn read_key(input: &mut Input) -> Outcome<u64> {
    let key = input.integer()?;
    if key <= 0 {
        return Err("a key is not positive".into());
    }
    Ok(key as u64)
}

/// Marks an empty slot. Keys are positive.
const EMPTY: u64 = 0;

struct QuadraticTable {
    /// The key in each slot.
    keys: Vec<u64>,
}

impl QuadraticTable {
    fn new(least_size: usize) -> QuadraticTable {
        let keys = vec![EMPTY; next_prime(least_size)];
        QuadraticTable { keys }
    }

    /// Returns the key's slot, or None if all that it can reach are full.
    fn insert(&mut self, key: u64) -> Outcome<Option<usize>> {
        let slot = match self.search(key) {
            Some(step) => self.slot_at(key, step),
            None => return Ok(None),
        };
        if self.keys[slot] == key {
            return Err("a key is repeated".into());
        }
        self.keys[slot] = key;
        Ok(Some(slot))
    }

    /// How many slots a search looks at.
    fn probes(&self, key: u64) -> usize {
        match self.search(key) {
            Some(step) => step + 1,
            // The task counts T + 1 for a search that meets neither the key nor an empty slot.
            None => self.keys.len() + 1,
        }
    }

    /// The first step j whose slot is empty or holds the key.
    fn search(&self, key: u64) -> Option<usize> {
        let size = self.keys.len();
        let mut slot = self.slot_at(key, 0);
        // j and T - j have the same square modulo T, so the later steps reach no new slot.
        for step in 0..=size / 2 {
            if self.keys[slot] == EMPTY || self.keys[slot] == key {
                return Some(step);
            }
            // (j + 1)^2 = j^2 + 2j + 1, which gives the next slot with no division.
            slot += 2 * step + 1;
            if slot >= size {
                slot -= size;
            }
        }
        None
    }

    fn slot_at(&self, key: u64, step: usize) -> usize {
        let square = (step as u64).pow(2);
        ((key + square) % self.keys.len() as u64) as usize
    }
}
