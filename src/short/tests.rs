//! Holds each plain solution to its tuned twin, in this process. `tests/it/bundle/` builds the files.

use super::hash::prime::PRIME;
use super::hash::xorshift::Xorshift;
use super::hash::{carter_wegman, matrix};
use super::input::{Input, Outcome};
use super::structures::{chains, double, fks, fks_map, open_slots, quadratic};
use crate::catalog::Job;
use crate::machine::cpu::Cpu;
use crate::tests::support::{mutate, outcome, valid_input};
use std::collections::{BTreeMap, BTreeSet};

/// No test may call it, since it reads stdin.
const _: fn() -> Outcome<()> = super::main::main;

fn short_outcome(job: Job, data: &[u8]) -> Outcome<Vec<u8>> {
    let mut output = Vec::new();
    (job.task.format.solvers.short)(&mut Input { unread: data }, &mut output)?;
    Ok(output)
}

#[test]
fn what_a_judge_sends_is_served_in_any_spacing() {
    let mut rng = crate::Xorshift::new(3);
    for job in Job::all() {
        for size in (1..40).chain(Some(600)) {
            let clean = String::from_utf8(valid_input(job, size, &mut rng)).unwrap();
            let (expected, _) = outcome(job, clean.as_bytes(), 1 << 20, Cpu::detect());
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
                let shown = data.escape_ascii();
                assert!(output == expected, "{}: {}", job.name(), shown);
                compared += 1;
            }
        }
        assert!(compared > 10, "{}", job.name());
    }
}

#[test]
fn a_key_repeated_100_000_times_is_stored_once() {
    let rng = &mut Xorshift::from_entropy();
    let mut keys = vec![7; 100_000];
    keys.extend(100..200);
    // A group never holds a copy, so the search for each repeat passes few keys.
    let groups = fks::split(&keys, &carter_wegman::Hash::draw(rng));
    assert_eq!(groups.iter().map(Vec::len).sum::<usize>(), 101);

    let set = fks::FixedSet::new(&keys, rng);
    for key in 0..300 {
        assert_eq!(set.contains(key), key == 7 || (100..200).contains(&key));
    }
}

#[test]
fn an_empty_slot_matches_no_query() {
    let set = fks::FixedSet::new(&[], &mut Xorshift::from_entropy());
    for key in [0, PRIME - 1, PRIME] {
        assert!(!set.contains(key));
    }
}

#[test]
fn two_words_with_one_code_ask_for_a_new_base() {
    let rng = &mut Xorshift::from_entropy();
    let pairs = [b"ab", b"ba"].map(|key| fks_map::Pair { key, value: b"v" });
    // At base 1 a code is the sum of the letters.
    assert!(fks_map::FixedMap::with_base(&pairs, 1, rng).is_none());
    assert!(fks_map::FixedMap::with_base(&pairs, 2, rng).is_some());
}

#[test]
fn both_tables_agree_with_a_std_map() {
    let rng = &mut Xorshift::from_entropy();
    let mut chained = chains::Table::new(|key| key, rng);
    let mut open = open_slots::Table::new(|key| key, rng);
    let mut model = BTreeMap::new();
    let mut commands = crate::Xorshift::new(5);
    for value in 0..20_000 {
        let key = commands.below(300) + value / 50;
        assert_eq!(chained.get(key), model.get(&key).copied());
        assert_eq!(open.get(key), model.get(&key).copied());
        if commands.below(2) == 0 {
            chained.put(key, value);
            open.put(key, value);
            model.insert(key, value);
        } else {
            let removed = model.remove(&key);
            assert_eq!(chained.delete(key), removed);
            assert_eq!(open.delete(key), removed);
        }
    }
}

#[test]
fn the_other_probes_reach_enough_slots() {
    let rng = &mut Xorshift::from_entropy();
    let by_squares = quadratic::Probe::draw(rng);
    let by_strides = double::Probe::draw(rng);
    for least in 8..100 {
        let code = least as u64;

        let prime = quadratic::table_size(least);
        let reached = (0..prime).map(|step| by_squares.slot(code, step, prime));
        assert_eq!(BTreeSet::from_iter(reached).len(), prime / 2 + 1);

        let power = double::table_size(least);
        let reached = (0..power).map(|step| by_strides.slot(code, step, power));
        assert_eq!(BTreeSet::from_iter(reached).len(), power);
    }
}

#[test]
fn both_families_are_universal() {
    let rng = &mut Xorshift::from_entropy();
    let key = 5;
    let other = key + (1 << 32);
    let mut affine_collisions = 0;
    let mut matrix_collisions = 0;
    for _ in 0..16_000 {
        let affine = carter_wegman::Hash::draw(rng);
        affine_collisions += u32::from(affine.slot(key, 16) == affine.slot(other, 16));
        let matrix = matrix::Hash::draw(rng);
        matrix_collisions += u32::from(matrix.slot(key, 16) == matrix.slot(other, 16));
    }
    // 1000 are expected, with a standard deviation of 31.
    for collisions in [affine_collisions, matrix_collisions] {
        assert!((750..1250).contains(&collisions), "{collisions}");
    }
}
