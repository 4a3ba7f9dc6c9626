//! PAT 1078 and 1145: quadratic probing with the hash `key mod T` on a table that never grows.

use super::stats::{report, Histogram};
use crate::hash::prime::next_prime;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::rows::Rows;
use crate::io::writer::Writer;
use crate::machine::memory::{self, OutOfMemory};
use crate::solvers::run::Run;
use crate::tables::dynamic::layout::{Hash, Layout};
use crate::tables::dynamic::open_slots::{OpenMap, OpenSlots};
use crate::tables::dynamic::probe::{Probe, Sequence};

pub const MAX_SIZE: u64 = 100_000;

pub fn slots(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let mut table = PatTable::new(read_size(console)?, run)?;
    let count = console.count("the number of keys", 0, MAX_ITEMS)?;
    let mut answered = false;
    let outcome = table.read_keys(console, count, |_, slot, out| {
        if answered {
            out.text(b" ");
        }
        answered = true;
        match slot {
            Some(slot) => out.signed(slot as i64),
            None => out.text(b"-"),
        }
    });
    // The answers before a bad key still get their line end.
    if answered || outcome.is_ok() {
        console.out.text(b"\n");
    }
    table.report(run);
    outcome
}

pub fn searches(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let mut table = PatTable::new(read_size(console)?, run)?;
    let keys = console.count("the number of keys", 0, MAX_ITEMS)?;
    let queries = console.count("the number of searches", 0, UNLIMITED)?;
    table.read_keys(console, keys, |key, slot, out| {
        if slot.is_none() {
            out.signed(key);
            out.line(b" cannot be inserted.");
        }
    })?;
    let mut total = 0;
    Rows::single("search", queries).read(console, Integers, |keys: &mut [i64], _| {
        for (index, &key) in keys.iter().enumerate() {
            if key <= 0 {
                let message = format!("key {key} is not positive");
                return Err(Error::Refused { index, message });
            }
            total += table.search(key) as u64;
        }
        Ok(())
    })?;
    let mean = total as f64 / queries.max(1) as f64;
    console.out.line(format!("{mean:.1}").as_bytes());
    table.report(run);
    Ok(())
}

fn read_size(console: &mut Console) -> Result<usize, Error> {
    let least = console.count("the size of the table", 1, MAX_SIZE)?;
    Ok(next_prime(least as usize))
}

/// Never reached: j and T - j have the same square, so the steps end at T / 2.
const NEVER: usize = usize::MAX;

/// How far the probe sequence from one home slot has got.
struct Walk {
    sequence: Sequence,
    /// The sequence is at the home slot plus the square of this.
    step: usize,
}

/// A free slot, and how many slots a plain walk would examine to reach it.
#[derive(Clone, Copy)]
struct Vacancy {
    slot: usize,
    probes: usize,
}

/// Walking anew for each key would take quadratic time as the table fills.
struct PatTable {
    slots: OpenSlots,
    /// The number of slots, T.
    size: usize,
    placed: usize,
    /// One for each home slot. Nothing is deleted, so the next key resumes it.
    walks: Vec<Walk>,
    /// For each distance d, the least j with j^2 = d (mod T).
    steps: Vec<usize>,
    /// A list that includes every free slot.
    maybe_free: Vec<usize>,
    /// Every key so far, with the probes that lead to it if it has a slot.
    seen: OpenMap<i64, Option<u32>>,
    searches: Histogram,
}

impl PatTable {
    fn new(size: usize, run: &mut Run) -> Result<PatTable, OutOfMemory> {
        let slots = OpenSlots::fixed(size, Probe::Quadratic)?;
        let walks = memory::collect((0..size).map(|home| Walk {
            sequence: slots.sequence(Hash::new(home as u128, size)),
            step: 0,
        }))?;
        let mut steps = memory::filled(NEVER, size)?;
        for step in 0..=size / 2 {
            let distance = (step as u64).pow(2) % size as u64;
            steps[distance as usize] = step;
        }
        Ok(PatTable {
            slots,
            size,
            placed: 0,
            walks,
            steps,
            maybe_free: memory::collect(0..size)?,
            seen: OpenMap::with_probe(Probe::Linear, &mut run.rng),
            searches: Histogram::default(),
        })
    }

    /// Inserts `count` keys, and tells `answer` the slot of each.
    fn read_keys(
        &mut self,
        console: &mut Console,
        count: u64,
        mut answer: impl FnMut(i64, Option<usize>, &mut Writer),
    ) -> Result<(), Error> {
        Rows::single("key", count).read(console, Integers, |keys: &mut [i64], out| {
            for (index, &key) in keys.iter().enumerate() {
                if let Some(fault) = self.fault_of(key) {
                    let message =
                        format!("key {key} {fault} (the keys must be different and positive)");
                    return Err(Error::Refused { index, message });
                }
                answer(key, self.insert(key)?, out);
            }
            Ok(())
        })
    }

    /// Why the task does not allow the key to be inserted.
    fn fault_of(&self, key: i64) -> Option<&'static str> {
        if key <= 0 {
            Some("is not positive")
        } else if self.seen.get(&key).is_some() {
            Some("is repeated")
        } else {
            None
        }
    }

    /// Returns the key's slot, unless every slot on its way is taken.
    fn insert(&mut self, key: i64) -> Result<Option<usize>, OutOfMemory> {
        match self.first_free(key) {
            Some(Vacancy { slot, probes }) => {
                self.seen.checked_insert(key, Some(probes as u32))?;
                self.searches.add(probes);
                self.slots.attach(slot, Hash::default(), self.placed)?;
                self.placed += 1;
                Ok(Some(slot))
            }
            None => {
                self.seen.checked_insert(key, None)?;
                self.searches.add(self.size / 2 + 1);
                Ok(None)
            }
        }
    }

    /// The probes of a search, which the task counts as T + 1 if it meets neither the key nor a free slot.
    fn search(&mut self, key: i64) -> usize {
        if let Some(&Some(probes)) = self.seen.get(&key) {
            return probes as usize;
        }
        match self.first_free(key) {
            Some(vacancy) => vacancy.probes,
            None => self.size + 1,
        }
    }

    /// The first free slot on the key's way.
    fn first_free(&mut self, key: i64) -> Option<Vacancy> {
        let home = (key % self.size as i64) as usize;
        let last_step = self.size / 2;
        let nearly_full = self.size - self.placed <= self.size / 256;
        if nearly_full && self.walks[home].step <= last_step {
            self.jump_to_free_slot(home);
        }
        let walk = &mut self.walks[home];
        while walk.step <= last_step {
            let slot = walk.sequence.slot;
            if self.slots.is_empty_at(slot) {
                let probes = walk.step + 1;
                return Some(Vacancy { slot, probes });
            }
            walk.sequence.advance();
            walk.step += 1;
        }
        None
    }

    /// With few slots left, asking each how far away it is takes less time than walking.
    fn jump_to_free_slot(&mut self, home: usize) {
        let slots = &self.slots;
        self.maybe_free.retain(|&slot| slots.is_empty_at(slot));
        let step_to = |slot: usize| self.steps[(slot + self.size - home) % self.size];
        let reached = self.maybe_free.iter().map(|&slot| (step_to(slot), slot));
        let (step, slot) = reached.min().unwrap_or((NEVER, 0));
        self.walks[home].step = step;
        self.walks[home].sequence.slot = slot;
    }

    fn report(&self, run: &mut Run) {
        let rebuilds = 0;
        if run.wants_stats() {
            report(run, self.placed, self.size, rebuilds, &self.searches);
        }
    }
}
