//! The hash function of a run.

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::{Mersenne61, Prime};
use crate::solvers::run::Run;

/// Draws this run's base, so that no prepared test can defeat it.
pub fn draw_hasher(run: &mut Run) -> PolynomialHasher<Mersenne61> {
    let hasher = PolynomialHasher::draw(&mut run.rng);
    if run.wants_stats() {
        run.stat("prime", Mersenne61::P);
        run.stat("base", hasher.base());
    }
    hasher
}
