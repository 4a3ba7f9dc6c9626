use super::*;
use crate::hash::carter_wegman::CarterWegman;
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tables::dynamic::probe::Probe;
use std::collections::BTreeMap;

fn new_map<L: HasCells>(layout: L, planned: u64) -> IntegerMap<L, CarterWegman> {
    let rng = &mut Xorshift::new(planned);
    IntegerMap::new(layout, planned, Family::draw(rng), rng).unwrap()
}

/// Random batches of commands on keys within `spread` of 0, which include 0 itself.
fn follows_the_model<L: HasCells>(layout: L, planned: u64, spread: u64) {
    let mut map = new_map(layout, planned);
    let mut model = BTreeMap::new();
    let mut rng = Xorshift::new(spread);
    for _ in 0..200 {
        let len = rng.below(MAX_BATCH as u64 + 1) as usize;
        let verbs: Vec<u8> = (0..len).map(|_| rng.below(2) as u8).collect();
        let mut keys = [(); MAX_BATCH].map(|()| rng.below(2 * spread) as i64 - spread as i64);
        keys[rng.below(MAX_BATCH as u64) as usize] = 0;
        let values = [(); MAX_BATCH].map(|()| rng.next_u64() as i64);
        let mut unused = values.iter();
        let mut expected = Vec::new();
        for (&verb, &key) in verbs.iter().zip(&keys) {
            match verb {
                0 => drop(model.insert(key, *unused.next().unwrap())),
                _ => expected.push(model.get(&key).copied().unwrap_or(0)),
            }
        }
        map.stage(&verbs, &keys, &values).unwrap();
        let prepared = rng.below(MAX_BATCH as u64) as usize;
        (0..prepared).for_each(|index| map.prepare(index));
        assert_eq!(map.carry_out(prepared), expected);
        assert_eq!(map.cells.key_count(), model.len());
        assert!(2 * model.len() < map.cells.slot_count());
    }
}

#[test]
fn every_kind_of_cells_agrees_with_a_std_map_whatever_was_planned() {
    for (planned, spread) in [(0, 3), (0, 9000), (1_000_000, 9000), (500, 1 << 62)] {
        follows_the_model(Chains::default(), planned, spread);
        for probe in [Probe::Linear, Probe::Quadratic, Probe::Double] {
            follows_the_model(OpenSlots::new(probe), planned, spread);
        }
    }
}

#[test]
fn a_false_plan_leaves_the_slots_in_step_with_the_keys() {
    let mut map = new_map(Chains::default(), 1_000_000);
    for batch in 0..100 {
        let keys: [i64; MAX_BATCH] =
            std::array::from_fn(|index| (batch * MAX_BATCH + index) as i64);
        map.stage(&[0; MAX_BATCH], &keys, &keys).unwrap();
        map.carry_out(0);
        let allowed = FIRST_SLOTS.max(2 * MAX_GROWTH * map.cells.key_count());
        assert!(map.cells.slot_count() <= allowed);
    }
    assert_eq!(map.rebuilds, 1);
}
