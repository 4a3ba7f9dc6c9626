//! Hashing, from universal families to perfect hashing, with no dependencies.
//!
//! | To | Use |
//! |---|---|
//! | query keys that never change, in worst-case O(1) | [`FixedSet`], [`FixedMap`] |
//! | insert and remove keys | [`ChainedMap`], [`OpenMap`] |
//! | compare substrings | [`PrefixHashes`] |
//! | search a text | [`find_all`], [`z_function()`] |
//! | hash, join and cut strings | [`PolynomialHasher`], [`StringHash`] |
//! | draw a hash function | [`CarterWegman`], [`BinaryMatrix`], [`Xorshift`] |
//!
//! Every structure draws its hash function at random, so no prepared input can defeat it.
//! `fixedset bundle mine.rs` prints a program and what it uses of this crate as one file, for a judge.
//!
//! ```
//! use fixedset::{FixedSet, Xorshift};
//!
//! let primes = FixedSet::new(&[2, 3, 5, 7], &mut Xorshift::from_entropy())?;
//! assert!(primes.contains(5));
//! assert!(primes.stats().sum_of_squares <= 4 * 4);
//! # Ok::<(), fixedset::OutOfMemory>(())
//! ```

mod bundle;
mod catalog;
mod cli;
mod hash;
mod io;
mod judge;
mod machine;
// The program needs only the text of the short solutions, for `bundle --short`.
#[cfg(test)]
#[clippy::msrv = "1.37"]
mod short;
mod solvers;
mod strings;
mod tables;
#[cfg(test)]
mod tests;
mod tools;

#[doc(hidden)]
pub use cli::run_command_line;
pub use hash::carter_wegman::{CarterWegman, Mersenne89};
pub use hash::family::Family;
pub use hash::key::Key;
pub use hash::matrix::BinaryMatrix;
pub use hash::polynomial::{PolynomialHasher, StringHash};
pub use hash::prime::{Mersenne31, Mersenne61, Prime, Prime32, Prime64};
pub use hash::xorshift::Xorshift;
pub use machine::memory::OutOfMemory;
pub use strings::prefix_hashes::PrefixHashes;
pub use strings::search::find_all;
pub use strings::symbol::Symbol;
pub use strings::z_function::z_function;
pub use tables::dynamic::chains::{ChainedMap, Chains};
pub use tables::dynamic::entry::Entry;
pub use tables::dynamic::layout::Layout;
pub use tables::dynamic::open_slots::{OpenMap, OpenSlots};
pub use tables::dynamic::probe::Probe;
pub use tables::dynamic::table::Table;
pub use tables::fixed::api::FixedSetIter;
pub use tables::fixed::fks::FksStats;
pub use tables::fixed::map::FixedMap;
pub use tables::fixed::set::FixedSet;
pub use tables::iterators::{Drain, Iter, IterMut, Keys, Values, ValuesMut};
