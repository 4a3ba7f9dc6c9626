//! PAT 1078 and 1145: quadratic probing with the hash `key mod T` on a table that never grows.

use super::plumbing::stats::{report, Histogram};
use crate::hash::prime::next_prime;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::rows::Rows;
use crate::io::writer::Writer;
use crate::machine::memory::{self, OutOfMemory};
use crate::tables::layout::{Hash, Layout};
use crate::tables::open_slots::{OpenMap, OpenSlots};
use crate::tables::probe::{Probe, Sequence};
use crate::tasks::plumbing::run::Run;

pub const MAX_SIZE: u64 = 100_000;

pub fn slots(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let mut table = PatTable::new(read_size(console)?, run)?;
    let count = console.count("the number of keys", 0, MAX_ITEMS)?;
    let mut answered = false;
    let outcome = table.read_keys(console, count, |_, slot, out| {
        out.text(if std::mem::replace(&mut answered, true) {
            b" "
        } else {
            b""
        });
        match slot {
            Some(slot) => out.signed(slot as i64),
            None => out.text(b"-"),
        }
    });
    if answered || outcome.is_ok() {
        console.out.text(b"\n");
    }
    report(run, table.placed, table.walks.len(), 0, &table.searches);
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
                return Err(Error::Refused {
                    index,
                    message: format!("key {key} is not positive"),
                });
            }
            total += table.search(key) as u64;
        }
        Ok(())
    })?;
    console
        .out
        .line(format!("{:.1}", total as f64 / queries.max(1) as f64).as_bytes());
    report(run, table.placed, table.walks.len(), 0, &table.searches);
    Ok(())
}

fn read_size(console: &mut Console) -> Result<usize, Error> {
    Ok(next_prime(
        console.count("the size of the table", 1, MAX_SIZE)? as usize,
    ))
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
    /// Every key so far, with the probes that lead to it if it has a slot.
    seen: OpenMap<i64, Option<u32>>,
    searches: Histogram,
}

impl PatTable {
    fn new(size: usize, run: &mut Run) -> Result<PatTable, OutOfMemory> {
        let slots = OpenSlots::fixed(size, Probe::Quadratic)?;
        let walks = memory::collect(
            (0..size).map(|home| (slots.sequence(Hash::new(home as u128, size)), 0)),
        )?;
        let mut steps = memory::filled(NEVER, size)?;
        for j in 0..=size / 2 {
            steps[((j as u64).pow(2) % size as u64) as usize] = j;
        }
        let (maybe_free, seen) = (
            memory::collect(0..size)?,
            OpenMap::with_probe(Probe::Linear, &mut run.rng),
        );
        Ok(PatTable {
            slots,
            placed: 0,
            walks,
            steps,
            maybe_free,
            seen,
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
                if key <= 0 || self.seen.get(&key).is_some() {
                    let fault = if key <= 0 {
                        "is not positive"
                    } else {
                        "is repeated"
                    };
                    let message = format!("key {key} {fault} (keys are distinct and 1 or more)");
                    return Err(Error::Refused { index, message });
                }
                let free = self.first_free(key);
                self.seen
                    .checked_insert(key, free.map(|(_, probes)| probes as u32))?;
                self.searches
                    .add(free.map_or(self.walks.len() / 2 + 1, |(_, probes)| probes));
                if let Some((slot, _)) = free {
                    self.slots.attach(slot, Hash::default(), self.placed)?;
                    self.placed += 1;
                }
                answer(key, free.map(|(slot, _)| slot), out);
            }
            Ok(())
        })
    }

    /// The probes of a search, which the task counts as T + 1 if it meets neither the key nor a free slot.
    fn search(&mut self, key: i64) -> usize {
        match self.seen.get(&key) {
            Some(&Some(probes)) => probes as usize,
            _ => self
                .first_free(key)
                .map_or(self.walks.len() + 1, |(_, probes)| probes),
        }
    }

    /// The first free slot on the key's way, and how many a plain walk would have examined.
    fn first_free(&mut self, key: i64) -> Option<(usize, usize)> {
        let (size, slots, steps) = (self.walks.len(), &self.slots, &self.steps);
        let home = (key % size as i64) as usize;
        let (walk, j) = &mut self.walks[home];
        // With few slots left, it is quicker to ask each how far away it is.
        if size - self.placed <= size / 256 && *j <= size / 2 {
            self.maybe_free.retain(|&slot| slots.is_empty_at(slot));
            let reached = self
                .maybe_free
                .iter()
                .map(|&slot| (steps[(slot + size - home) % size], slot));
            (*j, walk.slot) = reached.min().unwrap_or((NEVER, 0));
        }
        while *j <= size / 2 && !slots.is_empty_at(walk.slot) {
            walk.advance();
            *j += 1;
        }
        (*j <= size / 2).then(|| (walk.slot, *j + 1))
    }
}
