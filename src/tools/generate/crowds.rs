//! Tests whose keys all get in each other's way under one well-known hash function.

use super::sets::{self, Keys, Word};
use super::tables::{self, Commands};
use super::{Generator, Test, LATIN_LETTERS};
use crate::catalog::{Field, Outline, Shape};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::solvers::grammar::Action;
use std::collections::HashSet;

/// A crowd is held in memory, and this many keys are enough for any time limit.
pub const MOST_KEYS: u64 = 100_000;

pub struct Crowd {
    /// As many as were asked for, all different.
    keys: Vec<Word>,
    /// Other keys, whose search goes through the whole crowd. There is at least one.
    absent: Vec<Word>,
}

impl Crowd {
    fn of_numbers(keys: &[i64], absent: &[i64]) -> Crowd {
        let spell = |number: &i64| number.to_string().into_bytes();
        Crowd {
            keys: keys.iter().map(spell).collect(),
            absent: absent.iter().map(spell).collect(),
        }
    }

    /// The keys are numbered first, and then the absent ones.
    fn member(&self, number: u64) -> &Word {
        match (number as usize).checked_sub(self.keys.len()) {
            Some(place) => &self.absent[place],
            None => &self.keys[number as usize],
        }
    }

    /// The number of a member to search for. Most are absent, because those cost the most.
    fn sought(&self, rng: &mut Xorshift) -> u64 {
        let present = self.keys.len() as u64;
        let bits = rng.next_u64();
        if present > 0 && bits % 4 == 0 {
            bits / 4 % present
        } else {
            present + bits / 4 % self.absent.len() as u64
        }
    }
}

/// Fills a static or a dynamic table with a crowd of so many keys, and then searches it.
pub struct Crowding(pub fn(&Test, count: usize) -> Crowd);

impl Generator for Crowding {
    fn write(&self, test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
        let Crowding(gather) = self;
        if let Shape::Keys { .. } = test.shape() {
            let crowd = gather(test, test.size.min(MOST_KEYS) as usize);
            let keys = Keys {
                first_keys: &|_| crowd.keys.clone(),
                own_query: &|_, _, _, rng| Some(crowd.member(crowd.sought(rng)).clone()),
                ..sets::USUAL
            };
            return keys.write(test, rng, out);
        }
        let puts = (test.size / 2).min(MOST_KEYS);
        let crowd = gather(test, puts as usize);
        let commands = Commands {
            command: &|_, step, rng| {
                if step < puts {
                    Action::Put.on(step)
                } else {
                    Action::Get.on(crowd.sought(rng))
                }
            },
            key: &|_, number, out| out.text(crowd.member(number)),
            ..tables::USUAL
        };
        commands.write(test, rng, out)
    }
}

/// No table of a crowd has more slots in CPython, and smaller ones take the same path.
const PYTHON_SLOTS: i64 = 1 << 23;
/// After each slot of the path, a `set` also tries so many slots to its right.
const PYTHON_NEIGHBOURS: i64 = 9;
pub const GREATEST_PYTHON_KEY: i64 = PYTHON_SLOTS + PYTHON_NEIGHBOURS;

/// In CPython a small integer is its own hash, and a search for 0 goes from slot i to slot 5i + 1.
/// A key in each slot of that path makes the search visit them all.
pub fn on_pythons_path(test: &Test, count: usize) -> Crowd {
    let outline = Outline::of(test.shape());
    let mut forms = outline.keys.iter().chain(&outline.queries);
    let needs_a_dict = forms.any(|form| form.fields.contains(&Field::Value));
    // Where either may be used, half of the keys are against a `dict` and half against a `set`.
    let most_neighbours = if needs_a_dict { 0 } else { count / 2 };

    let mut keys = Vec::new();
    let mut taken = HashSet::new();
    // This key takes slot 0, which leaves 0 itself absent.
    let mut slot = PYTHON_SLOTS;
    let mut neighbours = 0;
    while keys.len() < count {
        let mut last = slot;
        if neighbours < most_neighbours {
            last += PYTHON_NEIGHBOURS;
            neighbours += PYTHON_NEIGHBOURS as usize;
        }
        keys.extend((slot..=last).filter(|&key| taken.insert(key)));
        slot = (5 * slot + 1) % PYTHON_SLOTS;
    }
    Crowd::of_numbers(&keys[..count], &[0])
}

/// The numbers of buckets in the hash tables of a C++ library. They have at most one key a bucket.
pub struct BucketCounts {
    /// Those that a table grows through.
    grown: &'static [i64],
    /// What it has after `reserve(100000)`.
    reserved: i64,
}

pub const LIBSTDCXX: BucketCounts = BucketCounts {
    grown: &[
        13, 29, 59, 127, 257, 541, 1109, 2357, 5087, 10_273, 20_753, 42_043, 85_229, 172_933,
    ],
    reserved: 107_897,
};
pub const LIBCXX: BucketCounts = BucketCounts {
    grown: &[
        2, 5, 11, 23, 47, 97, 197, 397, 797, 1597, 3203, 6421, 12_853, 25_717, 51_437, 102_877,
    ],
    reserved: 100_003,
};

/// Keys that the library puts into bucket 0, whether its table has grown or was reserved. If the
/// range has too few of them, other keys make the table grow to that size.
pub fn in_one_bucket(library: &BucketCounts, test: &Test, count: usize) -> Crowd {
    let grown_size = library.grown[library.grown.partition_point(|&size| size < count as i64)];
    let (least, most) = test.constraints().keys.numbers().into_inner();
    let mut keys = Vec::new();
    let mut absent = Vec::new();
    let mut taken = HashSet::new();
    for size in [grown_size, library.reserved] {
        // A negative key is hashed as if 2^64 were added to it.
        let greatest_negative = -((1_i128 << 64) % i128::from(size)) as i64;
        let positive = (0..).map(|times| times * size);
        let negative = (0..).map(|times| greatest_negative - times * size);
        let mut in_bucket_0 = positive
            .take_while(|&key| i128::from(key) <= most)
            .chain(negative.take_while(|&key| i128::from(key) >= least))
            .filter(|&key| taken.insert(key));
        absent.extend(in_bucket_0.next());
        keys.extend(in_bucket_0.take((count + 1) / 2));
    }
    let missing = count.saturating_sub(keys.len());
    keys.extend((1..).filter(|key| !taken.contains(key)).take(missing));
    Crowd::of_numbers(&keys[..count], &absent)
}

/// A multiple of this number has the same 32 bits in its low and its high half.
pub const ONE_IN_EACH_HALF: i64 = (1 << 32) + 1;

pub fn with_equal_halves(test: &Test, count: usize) -> Crowd {
    let most = *test.constraints().keys.numbers().end() as i64;
    let halves = (most / ONE_IN_EACH_HALF) as u64;
    let first_half = 1 + test.overall_noise() % (halves - MOST_KEYS);
    let keys: Vec<i64> = (first_half as i64..)
        .map(|half| half * ONE_IN_EACH_HALF)
        .take(count + 1)
        .collect();
    Crowd::of_numbers(&keys[1..], &keys[..1])
}

const JAVA_BASE: u64 = 31;
/// The letters that tell the words apart, and those that then set their hash.
const JAVA_STEM: usize = 5;
const JAVA_ENDING: usize = 7;
pub const JAVA_LETTERS: usize = JAVA_STEM + JAVA_ENDING;

/// Words whose `hashCode` in Java is the least `int`, which `Math.abs` leaves negative.
pub fn with_the_least_java_hash(test: &Test, count: usize) -> Crowd {
    let first_stem = test.overall_noise() >> 1;
    let mut words = (first_stem..).filter_map(java_word);
    Crowd {
        absent: words.by_ref().take(1).collect(),
        keys: words.take(count).collect(),
    }
}

/// `None` if no ending of small letters gives this stem the least hash.
fn java_word(stem: u64) -> Option<Word> {
    let mut word = vec![b'a'; JAVA_LETTERS];
    add_digits(&mut word[..JAVA_STEM], stem, LATIN_LETTERS);
    let hash = word.iter().fold(0_u32, |hash, &letter| {
        let shifted = hash.wrapping_mul(JAVA_BASE as u32);
        shifted.wrapping_add(letter.into())
    });
    // The ending adds its letters' ranks as a number in base 31, and only 32 bits of the sum count.
    let shortfall = u64::from((i32::MIN as u32).wrapping_sub(hash));
    let endings = JAVA_BASE.pow(JAVA_ENDING as u32);
    (0..)
        .map(|overflows: u64| shortfall + (overflows << 32))
        .take_while(|&ending| ending < endings)
        .find_map(|ending| {
            let mut word = word.clone();
            add_digits(&mut word[JAVA_STEM..], ending, JAVA_BASE);
            word.iter().all(u8::is_ascii_lowercase).then_some(word)
        })
}

/// Adds the last digits of `number` to `letters`, one to each.
fn add_digits(letters: &mut [u8], mut number: u64, base: u64) {
    for letter in letters.iter_mut().rev() {
        *letter += (number % base) as u8;
        number /= base;
    }
}
