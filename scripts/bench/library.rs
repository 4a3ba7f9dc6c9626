//! The library, called one operation at a time, against code written by hand and the standard maps.
//! Prints a row's name, target and ratio for each row that starts with one of the arguments.

use fixedset::{ChainedMap, FixedMap, FixedSet, OpenMap, PrefixHashes, Xorshift};
use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};
use std::hint::black_box;
use std::time::Instant;

const LETTERS: usize = 200_000;
const QUERIES: usize = 1_000_000;

/// Prefix hashes modulo 2^61 - 1 as a contestant writes them: all powers, and a plain binary search.
struct ByHand<'a> {
    text: &'a [u8],
    prefixes: Vec<u64>,
    powers: Vec<u64>,
}

const P: u64 = (1 << 61) - 1;

fn reduced(value: u64) -> u64 {
    if value >= P {
        value - P
    } else {
        value
    }
}

fn product(a: u64, b: u64) -> u64 {
    let wide = u128::from(a) * u128::from(b);
    reduced((wide >> 61) as u64 + (wide as u64 & P))
}

impl ByHand<'_> {
    fn of(text: &[u8]) -> ByHand<'_> {
        let base = 1 + Xorshift::from_entropy().below(P - 1);
        let mut prefixes = vec![0; text.len() + 1];
        let mut powers = vec![1; text.len() + 1];
        for (index, &letter) in text.iter().enumerate() {
            prefixes[index + 1] = reduced(product(prefixes[index], base) + u64::from(letter));
            powers[index + 1] = product(powers[index], base);
        }
        ByHand {
            text,
            prefixes,
            powers,
        }
    }

    fn hash(&self, start: usize, len: usize) -> u64 {
        reduced(self.prefixes[start + len] + P - product(self.prefixes[start], self.powers[len]))
    }

    fn lcp(&self, a: usize, b: usize) -> usize {
        let (mut low, mut high) = (0, self.text.len() - a.max(b));
        while low < high {
            let middle = (low + high).div_ceil(2);
            if self.hash(a, middle) == self.hash(b, middle) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        low
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        let common = self.lcp(a, b);
        self.text.get(a + common).cmp(&self.text.get(b + common))
    }
}

fn seconds_and_result(work: &dyn Fn() -> usize) -> (f64, usize) {
    let start = Instant::now();
    let result = black_box(work)();
    (start.elapsed().as_secs_f64(), result)
}

/// Runs both in turn for about three seconds. Each builds its structure, and returns a checksum.
fn race(name: &str, target: f64, ours: impl Fn() -> usize, theirs: impl Fn() -> usize) {
    let mut prefixes = std::env::args().skip(1);
    if !prefixes.any(|prefix| name.starts_with(&prefix)) {
        return;
    }
    let start = Instant::now();
    let mut ratios = Vec::new();
    while ratios.len() < 7 || (ratios.len() < 101 && start.elapsed().as_secs() < 3) {
        let (our_seconds, our_result) = seconds_and_result(&ours);
        let (their_seconds, their_result) = seconds_and_result(&theirs);
        assert_eq!(our_result, their_result, "{name}");
        ratios.push(our_seconds / their_seconds);
    }
    ratios.sort_by(f64::total_cmp);
    println!("{name} {target} {}", ratios[ratios.len() / 2]);
}

fn below(rng: &mut Xorshift, bound: usize) -> usize {
    rng.below(bound as u64) as usize
}

fn letters(rng: &mut Xorshift, len: usize) -> Vec<u8> {
    (0..len).map(|_| b'a' + below(rng, 26) as u8).collect()
}

/// A checksum of the order of all the suffixes.
fn sort_suffixes(compare: impl Fn(usize, usize) -> Ordering) -> usize {
    let mut starts = Vec::from_iter(0..LETTERS);
    starts.sort_by(|&a, &b| compare(a, b));
    starts
        .iter()
        .zip(0..)
        .map(|(start, rank)| start ^ rank)
        .sum()
}

/// Queries start at multiples of `period`. The targets are for `lcp` and for sorting.
fn substrings(shape: &str, text: &[u8], period: usize, targets: [f64; 2], rng: &mut Xorshift) {
    let query = |_| {
        let [a, b] = [(); 2].map(|()| below(rng, LETTERS / period) * period);
        (a, b, 1 + below(rng, LETTERS - a.max(b)))
    };
    let queries = Vec::from_iter((0..QUERIES).map(query));
    race(
        &format!("lcp-{shape}"),
        targets[0],
        || {
            let hashes = PrefixHashes::of(text);
            queries.iter().map(|&(a, b, _)| hashes.lcp(a.., b..)).sum()
        },
        || {
            let hashes = ByHand::of(text);
            queries.iter().map(|&(a, b, _)| hashes.lcp(a, b)).sum()
        },
    );
    race(
        &format!("sort-{shape}"),
        targets[1],
        || {
            let hashes = PrefixHashes::of(text);
            sort_suffixes(|a, b| hashes.compare(a.., b..))
        },
        || {
            let hashes = ByHand::of(text);
            sort_suffixes(|a, b| hashes.compare(a, b))
        },
    );
    race(
        &format!("equal-{shape}"),
        0.9,
        || {
            let hashes = PrefixHashes::of(text);
            let equal = |&&(a, b, len): &&_| hashes.equal(a..a + len, b..b + len);
            queries.iter().filter(equal).count()
        },
        || {
            let hashes = ByHand::of(text);
            let equal = |&&(a, b, len): &&_| hashes.hash(a, len) == hashes.hash(b, len);
            queries.iter().filter(equal).count()
        },
    );
    let len = black_box(50);
    race(
        &format!("windows-{shape}"),
        1.0,
        || {
            let hashes = PrefixHashes::of(text);
            let mut seen = OpenMap::new();
            for start in 0..=text.len() - len {
                seen.insert(hashes.hash(start..start + len), ());
            }
            seen.len()
        },
        || {
            let hashes = ByHand::of(text);
            let mut seen = HashSet::new();
            for start in 0..=text.len() - len {
                seen.insert(hashes.hash(start, len));
            }
            seen.len()
        },
    );
}

/// Counts how often each of the keys occurs, and returns the sum of the squared counts.
macro_rules! count {
    ($map:ident, $keys:expr) => {
        || {
            let mut counts = $map::new();
            for &key in &$keys {
                *counts.entry(key).or_insert(0_usize) += 1;
            }
            counts.values().map(|count| count * count).sum()
        }
    };
}

fn counting(rng: &mut Xorshift) {
    for distinct in [1000, 200_000, 1_000_000] {
        let pool = Vec::from_iter((0..distinct).map(|_| rng.next_u64() as i64));
        let mut integers = pool.clone();
        integers.resize_with(2 * QUERIES, || pool[below(rng, distinct)]);
        let pairs = Vec::from_iter(integers.iter().map(|&key| (key as i32, (key >> 32) as i32)));
        let name = format!("count-integers-{distinct}");
        race(
            &name,
            0.85,
            count!(OpenMap, integers),
            count!(HashMap, integers),
        );
        let name = format!("count-pairs-{distinct}");
        race(&name, 0.85, count!(OpenMap, pairs), count!(HashMap, pairs));
    }
}

/// As in the Fixed Set task, the keys are different. Half of the queries are keys.
fn membership(rng: &mut Xorshift) {
    let mut drawn = HashSet::new();
    let numbers = std::iter::repeat_with(|| rng.below(2_000_000_001) as i64 - 1_000_000_000);
    let pool = Vec::from_iter(numbers.filter(|&key| drawn.insert(key)).take(200_000));
    let keys = &pool[..pool.len() / 2];
    let queries = Vec::from_iter((0..QUERIES).map(|_| pool[below(rng, pool.len())]));
    race(
        "contains",
        0.6,
        || {
            let set = FixedSet::of(keys);
            queries.iter().filter(|&&key| set.contains(key)).count()
        },
        || {
            let set: HashSet<i64> = keys.iter().copied().collect();
            queries.iter().filter(|&key| set.contains(key)).count()
        },
    );
}

/// Builds a map from the words to their places, and returns the sum of the values that the queries find.
macro_rules! look_up {
    ($map:ident, $words:expr, $queries:expr) => {
        || {
            let map: $map<String, usize> = $words.iter().cloned().zip(0..).collect();
            $queries
                .iter()
                .filter_map(|query| map.get(query.as_str()))
                .sum()
        }
    };
}

fn words(rng: &mut Xorshift) {
    for count in [1000, 10_000, 100_000] {
        let word = |_| {
            let len = 3 + below(rng, 18);
            String::from_utf8(letters(rng, len)).unwrap()
        };
        let pool = Vec::from_iter((0..2 * count).map(word));
        let keys = &pool[..count];
        let queries = Vec::from_iter((0..QUERIES).map(|_| pool[below(rng, pool.len())].clone()));
        let standard = look_up!(HashMap, keys, queries);
        let name = |map: &str| format!("words-{map}-{count}");
        race(
            &name("fixed"),
            1.0,
            look_up!(FixedMap, keys, queries),
            standard,
        );
        race(
            &name("chained"),
            1.0,
            look_up!(ChainedMap, keys, queries),
            standard,
        );
        race(
            &name("open"),
            1.0,
            look_up!(OpenMap, keys, queries),
            standard,
        );
    }
}

fn main() {
    let rng = &mut Xorshift::new(1);
    let random = letters(rng, LETTERS);
    let mut periodic = b"abaab".repeat(LETTERS / 5);
    for _ in 0..20 {
        periodic[below(rng, LETTERS)] = b'c';
    }
    substrings("random", &random, 1, [0.15, 0.15], rng);
    substrings("periodic", &periodic, 5, [0.9, 0.7], rng);
    counting(rng);
    membership(rng);
    words(rng);
}
