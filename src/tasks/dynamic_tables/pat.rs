//! PAT 1078: quadratic probing with the hash `key mod T` on a table that never grows.

use super::plumbing::stats::{report, Histogram};
use crate::hash::prime::next_prime;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS};
use crate::io::error::Error;
use crate::io::rows::Rows;
use crate::machine::memory::{self, OutOfMemory};
use crate::tables::layout::{Hash, Layout};
use crate::tables::open_slots::{OpenMap, OpenSlots};
use crate::tables::probe::{Probe, Sequence};
use crate::tasks::plumbing::run::Run;

pub const MAX_SIZE: u64 = 100_000;

pub fn slots(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let size = next_prime(console.count("the size of the table", 1, MAX_SIZE)? as usize);
    let count = console.count("the number of keys", 0, MAX_ITEMS)?;
    let mut table = PatTable::new(size)?;
    let mut seen: OpenMap<i64, ()> = OpenMap::with_probe(Probe::Linear, &mut run.rng);
    let mut answered = false;
    let mut searches = Histogram::default();

    let outcome = Rows::single("key", count).read(console, Integers, |keys: &mut [i64], out| {
        for (index, &key) in keys.iter().enumerate() {
            let hash = seen.hash(&key);
            if key <= 0 || seen.insert_found(seen.search(hash, &key), hash, key, ())?.is_some() {
                let fault = if key <= 0 { "is not positive" } else { "is repeated" };
                let message = format!("key {key} {fault} (keys are distinct and 1 or more)");
                return Err(Error::Refused { index, message });
            }
            let (slot, probes) = table.insert((key % size as i64) as usize)?;
            searches.add(probes);
            out.text(if std::mem::replace(&mut answered, true) { b" " } else { b"" });
            match slot {
                Some(slot) => out.signed(slot as i64),
                None => out.text(b"-"),
            }
        }
        Ok(())
    });
    if answered || outcome.is_ok() {
        console.out.text(b"\n");
    }
    report(run, table.placed, size, 0, &searches);
    outcome
}

/// Never reached: j and T - j have the same square, so the steps end at T / 2.
const NEVER: usize = usize::MAX;

/// Walking anew for each key would take quadratic time as the table fills.
struct PatTable {
    slots: OpenSlots,
    placed: usize,
    /// For each home slot, its walk and step j. Nothing is deleted, so the next key resumes it.
    walks: Vec<(Sequence, usize)>,
    /// For each distance d, the least j with j^2 = d (mod T).
    steps: Vec<usize>,
    /// A list that includes every free slot.
    maybe_free: Vec<usize>,
}

impl PatTable {
    fn new(size: usize) -> Result<PatTable, OutOfMemory> {
        let slots = OpenSlots::fixed(size, Probe::Quadratic)?;
        let walks = memory::collect((0..size).map(|home| (slots.sequence(Hash::new(home as u128, size)), 0)))?;
        let mut steps = memory::filled(NEVER, size)?;
        for j in 0..=size / 2 {
            steps[((j as u64).pow(2) % size as u64) as usize] = j;
        }
        Ok(PatTable { slots, placed: 0, walks, steps, maybe_free: memory::collect(0..size)? })
    }

    /// The slot that a key from `home` takes, and how many a plain walk would have examined.
    fn insert(&mut self, home: usize) -> Result<(Option<usize>, usize), OutOfMemory> {
        let (size, slots, steps) = (self.walks.len(), &self.slots, &self.steps);
        let (walk, j) = &mut self.walks[home];
        // With few slots left, it is quicker to ask each how far away it is.
        if size - self.placed <= size / 256 && *j <= size / 2 {
            self.maybe_free.retain(|&slot| slots.is_empty_at(slot));
            let reached = self.maybe_free.iter().map(|&slot| (steps[(slot + size - home) % size], slot));
            (*j, walk.slot) = reached.min().unwrap_or((NEVER, 0));
        }
        while *j <= size / 2 && !slots.is_empty_at(walk.slot) {
            walk.advance();
            *j += 1;
        }
        if *j > size / 2 {
            return Ok((None, size / 2 + 1));
        }
        self.slots.attach(walk.slot, Hash::default(), self.placed)?;
        self.placed += 1;
        Ok((Some(walk.slot), *j + 1))
    }
}
