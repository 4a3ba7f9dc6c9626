//! The family that `--hash` chooses at run time, so that each solver is compiled once for both.

use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::hash::matrix::BinaryMatrix;
use crate::hash::xorshift::Xorshift;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HashFamily {
    CarterWegman,
    Matrix,
}

/// A function of either family.
pub enum HashFunction {
    CarterWegman(CarterWegman),
    Matrix(BinaryMatrix),
}

impl HashFamily {
    pub fn draw(self, rng: &mut Xorshift) -> HashFunction {
        match self {
            HashFamily::CarterWegman => HashFunction::CarterWegman(CarterWegman::draw(rng)),
            HashFamily::Matrix => HashFunction::Matrix(BinaryMatrix::draw(rng)),
        }
    }
}

impl Family for HashFunction {
    fn draw(rng: &mut Xorshift) -> HashFunction {
        HashFamily::CarterWegman.draw(rng)
    }

    #[inline(always)]
    fn hash(&self, key: u64) -> u128 {
        match self {
            HashFunction::CarterWegman(function) => function.hash(key),
            HashFunction::Matrix(function) => function.hash(key),
        }
    }
}
