//! The two texts of each kind, made from its main text. The second is mostly cut from the first, or
//! from how the first would go on past its end.

use super::collisions::Planting;
use super::letters::{self, Text};
use super::{Test, LATIN_LETTERS};

pub fn shifted(test: &Test, first: Text) -> [Text; 2] {
    let shift = 1 + test.noise(3) % (test.size / 2 + 1);
    let second = first.part(shift, test.size);
    [first, second]
}

pub fn unrelated(test: &Test, first: Text) -> [Text; 2] {
    let shorter_by = test.noise(4) % (test.size / 2 + 1);
    let second = first.part(test.size, test.size - shorter_by);
    [first, second]
}

/// The second half of a Thue-Morse word is the first with every letter flipped.
pub fn thue_morse_halves(test: &Test, first: Text) -> [Text; 2] {
    let second = first.part(test.size.next_power_of_two(), test.size);
    [first, second]
}

pub fn near_misses(test: &Test, _: Text) -> [Text; 2] {
    let size = test.size;
    let copies = letters::copies(test, size);
    [copies.part(0, size), copies.part(size, size)]
}

pub fn colliding(test: &Test, first: Text) -> [Text; 2] {
    let motif = Planting::new(test).motifs().other;
    let second = first.part(test.size, test.size).overlaid(0, motif);
    [first, second]
}

/// Texts that share no letter, are equal, overlap at their ends, or share the first's last letter.
pub fn edges(test: &Test, first: Text) -> [Text; 2] {
    const HALF: u64 = LATIN_LETTERS / 2;
    let size = test.size;
    let second = match test.noise(2) % 4 {
        0 => {
            let from_a_to_m = first.relettered(|rank| rank % HALF);
            let from_n_to_z = first.relettered(|rank| HALF + rank % HALF);
            return [from_a_to_m, from_n_to_z];
        }
        1 => first.clone(),
        2 => {
            let overlap = 1 + test.noise(3) % size;
            first.part(size - overlap, size)
        }
        _ => first.part(size - 1, 1),
    };
    [first, second]
}

/// Either text is shorter than the other, or has only one letter. The shorter text starts with the
/// end of the longer.
pub fn extreme_lengths(test: &Test, long: Text) -> [Text; 2] {
    let size = test.size;
    let short = |len: u64| long.part(size - (len + 1) / 2, len);
    let any_len = 1 + test.noise(3) % (size / 2).max(1);
    match test.variation(4) {
        0 => [long.clone(), short(1)],
        1 => [short(1), long.clone()],
        2 => [short(any_len), long.clone()],
        _ => [long.clone(), short(any_len)],
    }
}
