//! Claims 3 to 7: FKS, separate chaining and open addressing.

use super::claim::{Bound, Claim, Sample};
use crate::hash::family::Family;
use crate::hash::xorshift::{mix, Xorshift};
use crate::machine::memory::OutOfMemory;
use crate::tables::dynamic::chains::{ChainedMap, Chains};
use crate::tables::dynamic::layout::{Hash, Layout};
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tables::dynamic::probe::Probe;
use crate::tables::fixed::set::FixedSet;

/// How many dynamic tables are measured at each load, and their size.
const TABLES: usize = 100;
const SLOTS: usize = 4096;
const FKS_BUILDS: usize = 50_000;
const FKS_KEYS: usize = 25;

pub fn claims<F: Family>(rng: &mut Xorshift) -> Result<Vec<Claim>, OutOfMemory> {
    let mut claims = fks::<F>(rng)?;
    for load in [0.5, 1.0, 2.0] {
        claims.extend(chain_lengths::<F>(load, rng)?);
    }
    // Just over half of the slots if their number is prime, and fewer if it is not.
    for (slots, expected) in [(11, 6), (101, 51), (8, 3)] {
        claims.push(quadratic_reach(slots, expected));
    }
    for probe in [Probe::Double, Probe::Linear] {
        for load in [0.25, 0.5, 0.75] {
            claims.extend(probe_counts::<F>(probe, load, rng)?);
        }
    }
    Ok(claims)
}

fn fks<F: Family>(rng: &mut Xorshift) -> Result<Vec<Claim>, OutOfMemory> {
    // A progression: regular keys make the draws most uneven.
    let keys: Vec<i64> = (0..FKS_KEYS as i64).map(|term| 1000 * term).collect();
    let squares = Sample::of(FKS_BUILDS, || {
        f64::from(sum_of_squares(&F::draw(rng), &keys)) / FKS_KEYS as f64
    });
    let mut first_level = Sample::default();
    let mut second_level = Sample::default();
    for _ in 0..FKS_BUILDS {
        let stats = FixedSet::new(&keys, rng)?.stats();
        first_level.add(stats.first_level_draws as f64);
        second_level.add(stats.second_level_draws as f64 / stats.used_buckets as f64);
    }
    let two = Bound::AtMost(2.0);
    Ok(vec![
        Claim::new(3, "FKS sum of squares / n, n = 25", two, squares),
        Claim::new(3, "FKS first-level draws", two, first_level),
        Claim::new(4, "FKS draws per used bucket", two, second_level),
    ])
}

/// Sums the squared sizes of the buckets that `function` sends the keys to.
fn sum_of_squares(function: &impl Family, keys: &[i64]) -> u32 {
    let mut sizes = [0; FKS_KEYS];
    for &key in keys {
        sizes[function.slot(key as u64, FKS_KEYS as u32) as usize] += 1;
    }
    sizes.iter().map(|size| size * size).sum()
}

fn chain_lengths<F: Family>(load: f64, rng: &mut Xorshift) -> Result<[Claim; 2], OutOfMemory> {
    let keys = (load * SLOTS as f64) as u64;
    let mut absent = Sample::default();
    let mut present = Sample::default();
    for _ in 0..TABLES {
        let mut table = ChainedMap::<u64, (), F>::with_layout(Chains::fixed(SLOTS)?, rng);
        table.extend((0..keys).map(|key| (key, ())));
        let length = |key: u64| table.layout.chain(table.hash(&key).home as usize).count();
        present.add(mean((0..keys).map(length)));
        absent.add(mean((keys..2 * keys).map(length)));
    }
    let text = |key: &str| format!("chain of {key} key, a = {load}");
    Ok([
        Claim::new(5, &text("an absent"), Bound::AtMost(load), absent),
        Claim::new(5, &text("a present"), Bound::AtMost(1.0 + load), present),
    ])
}

fn quadratic_reach(slots: usize, expected: u32) -> Claim {
    let mut sequence = Probe::Quadratic.sequence(Hash::default(), slots);
    let mut reached = vec![false; slots];
    for _ in 0..slots {
        reached[sequence.slot] = true;
        sequence.advance();
    }
    let text = format!("slots that quadratic probing reaches of {slots}");
    let measured = Sample::of(1, || {
        reached.iter().filter(|&&is_reached| is_reached).count() as f64
    });
    Claim::new(6, &text, Bound::Exactly(expected.into()), measured)
}

/// Fills the slots directly, because a map would rebuild itself at half load.
fn probe_counts<F: Family>(
    probe: Probe,
    load: f64,
    rng: &mut Xorshift,
) -> Result<[Claim; 2], OutOfMemory> {
    let keys = (load * SLOTS as f64) as usize;
    let mut misses = Sample::default();
    let mut hits = Sample::default();
    for _ in 0..TABLES {
        let function = F::draw(rng);
        let hash = |key: usize| Hash::new(function.hash(mix(key as u64)), SLOTS);
        let mut slots = OpenSlots::fixed(SLOTS, probe)?;
        for key in 0..keys {
            slots.attach(slots.vacancy(hash(key)), hash(key), key)?;
        }
        let probes = |key: usize| slots.search(hash(key), |entry| entry == key).probes;
        hits.add(mean((0..keys).map(probes)));
        misses.add(mean((keys..2 * keys).map(probes)));
    }
    let method = match probe {
        Probe::Linear => "linear probing",
        _ => "double hashing",
    };
    let expected = |is_present| Bound::About(expected_probes(probe, load, is_present));
    let text = |outcome: &str| format!("{method}, probes of a {outcome}, a = {load}");
    Ok([
        Claim::new(7, &text("miss"), expected(false), misses),
        Claim::new(7, &text("hit"), expected(true), hits),
    ])
}

/// The textbook's formulas for the length of a search under a truly random function.
pub fn expected_probes(probe: Probe, load: f64, is_present: bool) -> f64 {
    let ideal_miss = 1.0 / (1.0 - load);
    match (probe, is_present) {
        (Probe::Linear, true) => (1.0 + ideal_miss) / 2.0,
        (Probe::Linear, false) => (1.0 + ideal_miss * ideal_miss) / 2.0,
        (_, true) => ideal_hit(load),
        (_, false) => ideal_miss,
    }
}

/// ln(1/(1-α))/α, by its series. A call of `ln` would make every run load the maths library.
fn ideal_hit(load: f64) -> f64 {
    let next = |power: &f64| (*power > 1e-12).then_some(power * load);
    let terms = std::iter::successors(Some(1.0), next).zip(1..);
    terms.map(|(power, k)| power / f64::from(k)).sum()
}

fn mean(values: impl Iterator<Item = usize>) -> f64 {
    let mut sample = Sample::default();
    for value in values {
        sample.add(value as f64);
    }
    sample.mean()
}
