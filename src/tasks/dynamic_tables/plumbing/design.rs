//! The kind of table that the mode and its options ask for.

use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::hash::xorshift::Xorshift;
use crate::tables::layout::Layout;
use crate::tables::table::Table;

pub struct Design<L, F> {
    pub layout: L,
    pub draw: fn(&mut Xorshift) -> F,
}

impl<L: Layout, F: Family> Design<L, F> {
    pub fn table<K: Key, V>(self, rng: &mut Xorshift) -> Table<K, V, L, F> {
        Table::with_family(self.layout, self.draw, rng)
    }
}
