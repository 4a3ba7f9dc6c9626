//! The kind of table that the mode and its options ask for.

use crate::hash::choice::{HashFamily, HashFunction};
use crate::hash::key::Key;
use crate::hash::xorshift::Xorshift;
use crate::tables::dynamic::layout::Layout;
use crate::tables::dynamic::table::Table;

#[derive(Clone)]
pub struct TableChoice<L> {
    pub layout: L,
    pub family: HashFamily,
}

pub type ChosenTable<K, V, L> = Table<K, V, L, HashFunction>;

impl<L: Layout> TableChoice<L> {
    pub fn table<K: Key, V>(self, rng: &mut Xorshift) -> ChosenTable<K, V, L> {
        Table::with_function(self.layout, self.family.draw(rng), rng)
    }
}
