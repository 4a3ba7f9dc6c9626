//! How a hash function and the two layouts of a dynamic table look on the page.

use super::page::{cells, grid};
use crate::hash::carter_wegman::{CarterWegman, Field};
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::layout::{Hash, Layout, Lookup};
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tables::dynamic::probe::Probe;
use crate::tools::theory::tables::expected_probes;

pub fn formula<F: Field>(function: &CarterWegman<F>, slots: impl ToString) -> String {
    let (a, b) = function.coefficients();
    format!("(({a}·x + {b}) mod {}) mod {}", F::ORDER, slots.to_string())
}

/// Gives the text of an entry, by its number.
pub type Names<'a> = &'a dyn Fn(usize) -> String;

pub trait Drawn: Layout {
    /// Why an insertion needs a rebuild first.
    const CROWDED: &'static str;

    /// How the layout works, and how it is drawn.
    fn rules(&self) -> String;

    /// The slots or links that a search visited.
    fn visits(&self, hash: Hash, search: Lookup, names: Names) -> String;

    fn picture(&self, names: Names) -> String;

    /// The mean number of probes under a truly random function, in a table of `len` keys.
    fn expected_probes(&self, len: usize, is_present: bool) -> f64;
}

impl Drawn for Chains {
    const CROWDED: &'static str = "There were as many keys as slots";

    fn rules(&self) -> String {
        "A new key goes to the front of its chain. Empty chains are not drawn.".to_string()
    }

    fn visits(&self, hash: Hash, search: Lookup, names: Names) -> String {
        let passed = self
            .chain(hash.home as usize)
            .take(search.probes)
            .map(names);
        let end = search.entry.is_none().then(|| "end".to_string());
        let links = cells(passed.chain(end)).join(" ──▶ ");
        format!("slot {} ──▶ {links}", hash.home)
    }

    fn picture(&self, names: Names) -> String {
        let digits = (self.slots() - 1).to_string().len();
        let draw = |slot: usize| {
            let links = cells(self.chain(slot).map(names)).join(" ──▶ ");
            (!links.is_empty()).then(|| format!("slot {slot:>digits$} ──▶ {links}"))
        };
        match &cells((0..self.slots()).filter_map(draw))[..] {
            [] => "The table is empty.".to_string(),
            chains => chains.join("\n"),
        }
    }

    fn expected_probes(&self, len: usize, is_present: bool) -> f64 {
        let slots = self.slots() as f64;
        if is_present {
            1.0 + (len - 1) as f64 / slots / 2.0
        } else {
            len as f64 / slots
        }
    }
}

impl Drawn for OpenSlots {
    const CROWDED: &'static str = "One more key could leave half of the slots full or deleted";

    fn rules(&self) -> String {
        let sequence = match self.probe {
            Probe::Linear => "h, h + 1, h + 2 and so on, modulo m",
            Probe::Quadratic => "h, h + 1, h + 4, h + 9 and so on, modulo m",
            Probe::Double => {
                "h, h + g, h + 2g and so on, modulo m. The odd step g comes from other bits of the hash"
            }
        };
        format!("A search tries the slots {sequence}.\nAn empty slot is drawn as ·, and a deleted one as †.")
    }

    fn visits(&self, hash: Hash, search: Lookup, names: Names) -> String {
        let mut sequence = self.sequence(hash);
        let visit = |_| {
            let slot = sequence.slot;
            sequence.advance();
            match self.occupant_of(slot) {
                Some(entry) => format!("slot {slot} holds {}", names(entry)),
                None if self.is_empty_at(slot) => format!("slot {slot} is empty"),
                None => format!("slot {slot} is deleted"),
            }
        };
        let visits = cells((0..search.probes).map(visit)).join(",  ");
        if self.probe != Probe::Double {
            return visits;
        }
        let mut from_zero = self.sequence(Hash { home: 0, ..hash });
        from_zero.advance();
        format!("g = {};  {visits}", from_zero.slot)
    }

    fn picture(&self, names: Names) -> String {
        let draw = |slot: usize| match self.occupant_of(slot) {
            Some(entry) => names(entry),
            None if self.is_empty_at(slot) => "·".to_string(),
            None => "†".to_string(),
        };
        let slots = 0..self.slots();
        grid(&[
            ("slot", cells(slots.clone())),
            ("key", cells(slots.map(draw))),
        ])
    }

    /// A deleted slot lengthens a search as a full one does.
    fn expected_probes(&self, len: usize, is_present: bool) -> f64 {
        let used = (self.slots() - 1) / 2 - self.room(len);
        expected_probes(self.probe, used as f64 / self.slots() as f64, is_present)
    }
}
