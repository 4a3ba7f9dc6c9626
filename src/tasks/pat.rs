//! PAT 1078: quadratic probing with the hash `key mod T` on a table that never grows.

use crate::hash::prime::next_prime;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS};
use crate::io::error::Error;
use crate::io::rows::Rows;
use crate::machine::memory;
use crate::tables::layout::{Hash, Layout};
use crate::tables::open_slots::{OpenMap, OpenSlots};
use crate::tables::probe::Probe;
use crate::tasks::run::Run;
use crate::tasks::table_stats::{report, Histogram};

pub const MAX_SIZE: u64 = 100_000;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let size = next_prime(console.count("the size of the table", 1, MAX_SIZE)? as usize);
    let count = console.count("the number of keys", 0, MAX_ITEMS)?;
    let mut slots = OpenSlots::fixed(size, Probe::Quadratic)?;
    let mut seen: OpenMap<i64, ()> = OpenMap::with_probe(Probe::Linear, &mut run.rng);
    // Nothing is deleted, so a search can resume where the last one from its slot stopped.
    let mut walks = memory::collect((0..size).map(|home| (slots.sequence(Hash::new(home as u128, size)), 0)))?;
    let (mut placed, mut answered) = (0, false);
    #[cfg(not(bundle))]
    let mut searches = Histogram::default();

    let outcome = Rows::single("key", count).read(console, Integers, |keys: &mut [i64], out| {
        for (index, &key) in keys.iter().enumerate() {
            let hash = seen.hash(&key);
            if key <= 0 || seen.insert_found(seen.search(hash, &key), hash, key, ())?.is_some() {
                let fault = if key <= 0 { "is not positive" } else { "is repeated" };
                let message = format!("key {key} {fault} (keys are distinct and 1 or more)");
                return Err(Error::Refused { index, message });
            }
            // j and T - j have the same square, so the first half of the sequence is all of it.
            let (walk, j) = &mut walks[(key % size as i64) as usize];
            *j = if placed == size { size / 2 + 1 } else { *j };
            while *j <= size / 2 && !slots.is_empty_at(walk.slot) {
                walk.advance();
                *j += 1;
            }
            #[cfg(not(bundle))]
            searches.add((*j + 1).min(size / 2 + 1));
            out.text(if std::mem::replace(&mut answered, true) { b" " } else { b"" });
            if *j <= size / 2 {
                slots.attach(walk.slot, Hash::default(), placed)?;
                placed += 1;
                out.signed(walk.slot as i64);
            } else {
                out.text(b"-");
            }
        }
        Ok(())
    });
    if answered || outcome.is_ok() {
        console.out.text(b"\n");
    }
    #[cfg(not(bundle))]
    report(run, placed, size, 0, &searches);
    outcome
}
