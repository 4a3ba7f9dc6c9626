//! The kind of table that the mode and its options ask for.

use crate::hash::choice::{HashFamily, HashFunction};
use crate::hash::key::Key;
use crate::hash::xorshift::Xorshift;
use crate::tables::dynamic::layout::Layout;
use crate::tables::dynamic::table::Table;

#[derive(Clone)]
pub struct Design<L> {
    pub layout: L,
    pub family: HashFamily,
}

pub type DesignedTable<K, V, L> = Table<K, V, L, HashFunction>;

impl<L: Layout> Design<L> {
    pub fn table<K: Key, V>(self, rng: &mut Xorshift) -> DesignedTable<K, V, L> {
        Table::with_function(self.layout, self.family.draw(rng), rng)
    }
}
