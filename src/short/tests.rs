//! Holds each plain solution to its tuned twin, in this process. `tests/it/short.rs` builds the files.

use super::hash::xorshift::Xorshift;
use super::hash::{carter_wegman, matrix};
use super::input::{Input, Outcome};
use super::structures::{double, open_slots, quadratic};
use crate::catalog::job::Job;
use crate::catalog::mutation_tests::{mutate, outcome, valid_input};
use crate::machine::cpu::Cpu;
use std::collections::{BTreeMap, BTreeSet};

/// No test may call it, since it reads stdin.
const _: fn() -> Outcome<()> = super::main::main;

fn short_outcome(job: Job, data: &[u8]) -> Outcome<Vec<u8>> {
    let mut output = Vec::new();
    (job.format.solvers.short)(&mut Input { unread: data }, &mut output).map(|()| output)
}

#[test]
fn what_a_judge_sends_is_served_in_any_spacing() {
    let mut rng = crate::Xorshift::new(3);
    for job in Job::all() {
        for size in (1..40).chain(Some(600)) {
            let clean = String::from_utf8(valid_input(job, size, &mut rng)).unwrap();
            let expected = outcome(job, clean.as_bytes(), 1 << 20, Cpu::detect()).0;
            let beyond_the_limit = clean.contains("922337203685477");
            let spaced = clean.replace(' ', "\t  ").replace('\n', " \r\n\r\n");
            for text in &[&clean, &spaced, clean.trim_end()] {
                match short_outcome(job, text.as_bytes()) {
                    Ok(output) => assert!(output == expected, "{}: {}", job.name(), text),
                    Err(error) => assert!(beyond_the_limit, "{}: {}: {}", job.name(), text, error),
                }
            }
        }
    }
}

#[test]
fn damaged_input_is_refused_or_answered_as_the_program_answers_it() {
    let mut rng = crate::Xorshift::new(4);
    for job in Job::all() {
        let mut compared = 0;
        for _ in 0..300 {
            let mut data = valid_input(job, 1 + rng.below(8), &mut rng);
            mutate(&mut data, &mut rng);
            let (expected, result) = outcome(job, &data, 1 << 20, Cpu::detect());
            if let (Ok(output), Ok(_)) = (short_outcome(job, &data), result) {
                assert!(
                    output == expected,
                    "{}: {:?}",
                    job.name(),
                    String::from_utf8_lossy(&data)
                );
                compared += 1;
            }
        }
        assert!(compared > 10, "{}", job.name());
    }
}

#[test]
fn the_open_table_agrees_with_a_std_map() {
    let mut rng = Xorshift::seeded();
    let (mut table, mut model) = (open_slots::Table::new(|key| key, &mut rng), BTreeMap::new());
    let mut rng = crate::Xorshift::new(5);
    for value in 0..20_000 {
        let key = rng.below(300) + value / 50;
        assert_eq!(table.get(key), model.get(&key).copied());
        if rng.below(2) == 0 {
            table.put(key, value);
            model.insert(key, value);
        } else {
            assert_eq!(table.delete(key), model.remove(&key));
        }
    }
}

#[test]
fn the_other_probes_reach_enough_slots() {
    let rng = &mut Xorshift::seeded();
    let (by_squares, by_strides) = (quadratic::Probe::draw(rng), double::Probe::draw(rng));
    for least in 8..100 {
        let reached = |slots: usize, slot: &dyn Fn(usize) -> usize| {
            (0..slots).map(slot).collect::<BTreeSet<_>>().len()
        };
        let (prime, power, code) = (
            quadratic::table_size(least),
            double::table_size(least),
            least as u64,
        );
        assert_eq!(
            reached(prime, &|step| by_squares.slot(code, step, prime)),
            prime / 2 + 1
        );
        assert_eq!(
            reached(power, &|step| by_strides.slot(code, step, power)),
            power
        );
    }
}

#[test]
fn both_families_are_universal() {
    let rng = &mut Xorshift::seeded();
    let mut collisions = [0; 2];
    for _ in 0..16_000 {
        let (affine, linear) = (carter_wegman::Hash::draw(rng), matrix::Hash::draw(rng));
        collisions[0] += u32::from(affine.slot(5, 16) == affine.slot(5 + (1 << 32), 16));
        collisions[1] += u32::from(linear.slot(5, 16) == linear.slot(5 + (1 << 32), 16));
    }
    // 1000 are expected, with a standard deviation of 31.
    assert!(
        collisions.iter().all(|count| (750..1250).contains(count)),
        "{:?}",
        collisions
    );
}
