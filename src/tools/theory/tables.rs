//! Claims 3 to 7: FKS, separate chaining and open addressing.

use super::claim::{Bound, Claim, Sample};
use crate::hash::family::Family;
use crate::hash::xorshift::{mix, Xorshift};
use crate::machine::memory::OutOfMemory;
use crate::tables::chains::{ChainedMap, Chains};
use crate::tables::fixed_set::FixedSet;
use crate::tables::layout::{Hash, Layout};
use crate::tables::open_slots::OpenSlots;
use crate::tables::probe::Probe;
use std::collections::BTreeSet;

const TABLES: usize = 100;
const SLOTS: usize = 4096;

pub fn claims<F: Family>(rng: &mut Xorshift) -> Result<Vec<Claim>, OutOfMemory> {
    let mut claims = fks::<F>(rng)?;
    for load in [0.5, 1.0, 2.0] {
        claims.extend(chain_lengths::<F>(load, rng)?);
    }
    for (slots, reach) in [(11, 6.0), (101, 51.0), (8, 3.0)] {
        let mut sequence = Probe::Quadratic.sequence(Hash::default(), slots);
        let mut reached = BTreeSet::new();
        for _ in 0..slots {
            reached.insert(sequence.slot);
            sequence.advance();
        }
        let text = format!("slots that quadratic probing reaches of {slots}");
        claims.push(Claim::new(
            6,
            &text,
            Bound::Exactly(reach),
            Sample::of(1, || reached.len() as f64),
        ));
    }
    for probe in [Probe::Double, Probe::Linear] {
        for load in [0.25, 0.5, 0.75] {
            claims.extend(probe_counts::<F>(probe, load, rng)?);
        }
    }
    Ok(claims)
}

/// A progression: regular keys make the draws most uneven.
fn fks<F: Family>(rng: &mut Xorshift) -> Result<Vec<Claim>, OutOfMemory> {
    const KEYS: usize = 25;
    const BUILDS: usize = 50_000;
    let keys: Vec<i64> = (0..KEYS as i64).map(|term| 1000 * term).collect();
    let squares = Sample::of(BUILDS, || {
        let (function, mut sizes) = (F::draw(rng), [0_u32; KEYS]);
        keys.iter()
            .for_each(|&key| sizes[function.slot(key as u64, KEYS as u32) as usize] += 1);
        f64::from(sizes.iter().map(|size| size * size).sum::<u32>()) / KEYS as f64
    });
    let (mut first, mut second) = (Sample::default(), Sample::default());
    for _ in 0..BUILDS {
        let stats = FixedSet::new(&keys, rng)?.stats();
        first.add(stats.first_level_draws as f64);
        second.add(stats.second_level_draws as f64 / stats.used_buckets as f64);
    }
    Ok(vec![
        Claim::new(
            3,
            "FKS sum of squares / n, n = 25",
            Bound::AtMost(2.0),
            squares,
        ),
        Claim::new(3, "FKS first-level draws", Bound::AtMost(2.0), first),
        Claim::new(4, "FKS draws per used bucket", Bound::AtMost(2.0), second),
    ])
}

fn chain_lengths<F: Family>(load: f64, rng: &mut Xorshift) -> Result<[Claim; 2], OutOfMemory> {
    let keys = (load * SLOTS as f64) as u64;
    let (mut absent, mut present) = (Sample::default(), Sample::default());
    for _ in 0..TABLES {
        let mut table = ChainedMap::<u64, (), F>::with_layout(Chains::fixed(SLOTS)?, rng);
        table.extend((0..keys).map(|key| (key, ())));
        let length = |key: u64| table.layout.chain(table.hash(&key).home as usize).count();
        present.add(mean((0..keys).map(length)));
        absent.add(mean((keys..2 * keys).map(length)));
    }
    Ok([
        Claim::new(
            5,
            &format!("chain of an absent key, a = {load}"),
            Bound::AtMost(load),
            absent,
        ),
        Claim::new(
            5,
            &format!("chain of a present key, a = {load}"),
            Bound::AtMost(1.0 + load),
            present,
        ),
    ])
}

/// Fills the slots directly, because a map would rebuild itself at half load.
fn probe_counts<F: Family>(
    probe: Probe,
    load: f64,
    rng: &mut Xorshift,
) -> Result<[Claim; 2], OutOfMemory> {
    let keys = (load * SLOTS as f64) as usize;
    let (mut misses, mut hits) = (Sample::default(), Sample::default());
    for _ in 0..TABLES {
        let (function, mut slots) = (F::draw(rng), OpenSlots::fixed(SLOTS, probe)?);
        let hash = |key: usize| Hash::new(function.hash(mix(key as u64)), SLOTS);
        for key in 0..keys {
            slots.attach(slots.vacancy(hash(key)), hash(key), key)?;
        }
        let probes = |key: usize| slots.search(hash(key), |entry| entry == key).probes;
        hits.add(mean((0..keys).map(probes)));
        misses.add(mean((keys..2 * keys).map(probes)));
    }
    let ideal = 1.0 / (1.0 - load);
    let (name, miss, hit) = match probe {
        Probe::Linear => (
            "linear probing",
            (1.0 + ideal * ideal) / 2.0,
            (1.0 + ideal) / 2.0,
        ),
        _ => ("double hashing", ideal, ideal.ln() / load),
    };
    Ok([
        Claim::new(
            7,
            &format!("{name}, probes of a miss, a = {load}"),
            Bound::About(miss),
            misses,
        ),
        Claim::new(
            7,
            &format!("{name}, probes of a hit, a = {load}"),
            Bound::About(hit),
            hits,
        ),
    ])
}

fn mean(values: impl Iterator<Item = usize>) -> f64 {
    let (sum, count) = values.fold((0, 0_u32), |(sum, count), value| (sum + value, count + 1));
    sum as f64 / f64::from(count)
}
