use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::xorshift::Xorshift;
use crate::short::structures::fks::{FixedSet, Place};

#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub key: &'a [u8],
    pub value: &'a [u8],
}

/// Each word gets a number, its code. A perfect hash of the codes gives each word its own slot.
pub struct FixedMap<'a> {
    /// A word's code is its polynomial hash at this base.
    base: u64,
    codes: FixedSet,
    /// For each slot of each bucket of `codes`, the pair whose code is there.
    stored: Vec<Vec<Option<Pair<'a>>>>,
}

impl<'a> FixedMap<'a> {
    /// Draws bases until different keys have different codes. The first almost always works.
    pub fn new(pairs: &[Pair<'a>], rng: &mut Xorshift) -> FixedMap<'a> {
        loop {
            let base = draw_base(rng);
            if let Some(map) = FixedMap::with_base(pairs, base, rng) {
                return map;
            }
        }
    }

    /// None if two different keys have the same code, since they would need the same slot.
    pub fn with_base(pairs: &[Pair<'a>], base: u64, rng: &mut Xorshift) -> Option<FixedMap<'a>> {
        let code_of = |pair: &Pair| polynomial_hash(pair.key, base);
        let all_codes: Vec<u64> = pairs.iter().map(code_of).collect();
        let codes = FixedSet::new(&all_codes, rng);

        let mut stored: Vec<Vec<Option<Pair>>> = Vec::new();
        for size in codes.slot_counts() {
            stored.push(vec![None; size]);
        }
        for (&pair, &code) in pairs.iter().zip(&all_codes) {
            let Place { bucket, slot } = codes.place_of(code)?;
            // A repeated key keeps its last value.
            if let Some(earlier) = stored[bucket][slot].replace(pair) {
                if earlier.key != pair.key {
                    return None;
                }
            }
        }
        Some(FixedMap {
            base,
            codes,
            stored,
        })
    }

    pub fn get(&self, key: &[u8]) -> Option<&'a [u8]> {
        let code = polynomial_hash(key, self.base);
        let Place { bucket, slot } = self.codes.place_of(code)?;
        let pair = self.stored[bucket][slot]?;
        // An absent word can land on a full slot, so the words themselves are compared.
        if pair.key == key {
            Some(pair.value)
        } else {
            None
        }
    }
}
