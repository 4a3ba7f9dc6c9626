//! What the library's documentation promises, beyond the right answers.

use fixedset::{BinaryMatrix, CarterWegman, Family, OpenMap, Probe, Xorshift};
use fixedset::{Mersenne31, Mersenne61, Mersenne89, Prime32, Prime64};

/// At half load, a miss takes about 2 probes with double hashing and 2.5 with linear probing.
fn each_probe_sequence_keeps_its_promise<F: Family>() {
    let expected = [
        (Probe::Linear, 2.35..2.6),
        (Probe::Quadratic, 2.05..2.25),
        (Probe::Double, 1.93..2.05),
    ];
    for (probe, range) in expected {
        let mut map = OpenMap::<u64, (), F>::with_probe(probe, &mut Xorshift::new(1));
        map.extend((0..16_300).map(|key| (key, ())));
        let probes: usize = (20_000..60_000_u64).map(|key| map.probes(&key)).sum();
        let mean = probes as f64 / 40_000.0;
        let family = std::any::type_name::<F>();
        assert!(range.contains(&mean), "{family}, {probe:?}: {mean}");
    }
}

#[test]
fn every_family_and_prime_gives_what_each_probe_sequence_promises() {
    each_probe_sequence_keeps_its_promise::<CarterWegman<Mersenne31>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Prime32>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Mersenne61>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Prime64>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Mersenne89>>();
    each_probe_sequence_keeps_its_promise::<BinaryMatrix>();
}
