//! Measures the eleven claims behind the library on the library's own code.

mod claim;
mod polynomial;
pub mod tables;
mod universal;

use self::claim::{Claim, APPROXIMATION_PERCENT, STANDARD_ERRORS};
use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::hash::matrix::BinaryMatrix;
use crate::hash::prime::Prime;
use crate::hash::xorshift::Xorshift;
use crate::machine::memory::OutOfMemory;

/// A prime so small that collisions can be counted.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Small;

impl Prime for Small {
    const P: u64 = 101;
}

pub struct Report {
    pub text: String,
    pub exit_code: u8,
}

pub fn report(seed: u64) -> Result<Report, OutOfMemory> {
    report_on::<CarterWegman, BinaryMatrix>(seed)
}

/// `C` stands for Carter-Wegman and `M` for the binary matrix, so that a test can swap them out.
fn report_on<C: Family, M: Family>(seed: u64) -> Result<Report, OutOfMemory> {
    let rng = &mut Xorshift::new(seed);
    let mut claims = universal::claims::<C, M>(rng);
    claims.extend(tables::claims::<C>(rng)?);
    claims.extend(polynomial::small_prime_claims(rng));
    claims.extend(polynomial::wrapping_claims(rng));

    let table = table(&claims);
    let summary = summary(&claims);
    let text = format!(
        "{table}\n\
         Seed {seed}. a is the load. \
         The tolerance is {STANDARD_ERRORS} standard errors of the measured mean,\n\
         plus {APPROXIMATION_PERCENT}% where the bound is an approximation (~).\n\
         {summary}\n"
    );
    let exit_code = u8::from(!claims.iter().all(Claim::holds));
    Ok(Report { text, exit_code })
}

fn summary(claims: &[Claim]) -> String {
    let failing = claims.iter().filter(|claim| !claim.holds());
    let mut failed = Vec::from_iter(failing.map(|claim| claim.number.to_string()));
    failed.dedup();
    if failed.is_empty() {
        "All 11 claims hold.".to_string()
    } else {
        format!("Claims that fail: {}.", failed.join(", "))
    }
}

fn table(claims: &[Claim]) -> String {
    let lengths = claims.iter().map(|claim| claim.text.len());
    let width = lengths.max().unwrap_or(0);
    let header = format!(
        " #  {:<width$}       bound  measured  tolerance  verdict\n",
        "claim"
    );
    claims.iter().fold(header, |table, claim| {
 let Claim { number, text, .. } = claim;
 let (bound, mean, tolerance) = (claim.bound.to_string(), claim.measured.mean(), claim.tolerance());
 let verdict = if claim.holds() { "ok" } else { "FAIL" };
 table + &format!("{number:>2}  {text:<width$}  {bound:>10}  {mean:>8.4}  {tolerance:>9.4}  {verdict}\n")
})
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Keeps only four bits of the key, whatever is drawn.
    struct Careless;

    impl Family for Careless {
        fn draw(_: &mut Xorshift) -> Careless {
            Careless
        }

        fn hash(&self, key: u64) -> u128 {
            u128::from(key % 16)
        }
    }

    #[test]
    #[ignore = "a bad family makes the tables quadratic, which takes 15 s"]
    fn a_bad_family_fails_the_claims_that_rest_on_it() {
        let Report { text, exit_code } = report_on::<Careless, Careless>(1).unwrap();
        assert_eq!(exit_code, 1);
        assert!(text.ends_with("that fail: 1, 2, 3, 5, 7.\n"), "{text}");
    }
}
