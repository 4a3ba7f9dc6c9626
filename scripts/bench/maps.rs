//! The library's maps against the standard one: building from short words, then 10^6 look-ups.

use fixedset::{ChainedMap, FixedMap, OpenMap, Xorshift};
use std::collections::HashMap;
use std::time::Instant;

const TARGET: f64 = 1.0;

type Entries = Vec<(String, usize)>;

/// The seconds that building and asking take, and the sum of the values found.
macro_rules! timed {
    ($map:ty) => {
        |entries: Entries, queries: &[String]| {
            let start = Instant::now();
            let map: $map = entries.into_iter().collect();
            let sum: usize = queries
                .iter()
                .filter_map(|query| map.get(query.as_str()))
                .sum();
            (start.elapsed().as_secs_f64(), sum)
        }
    };
}

type Timed = fn(Entries, &[String]) -> (f64, usize);

fn main() {
    let mut rng = Xorshift::new(1);
    let standard: Timed = timed!(HashMap<String, usize>);
    let ours: [(&str, Timed); 3] = [
        ("FixedMap", timed!(FixedMap<String, usize>)),
        ("ChainedMap", timed!(ChainedMap<String, usize>)),
        ("OpenMap", timed!(OpenMap<String, usize>)),
    ];
    let mut all_hold = true;
    println!("| map | keys | ratio | target | verdict |\n|---|---|---|---|---|");
    for keys in [1000, 10_000, 100_000] {
        let mut word = |_| {
            String::from_iter(
                (0..3 + rng.below(18)).map(|_| char::from(b'a' + rng.below(26) as u8)),
            )
        };
        let words: Vec<String> = (0..2 * keys).map(&mut word).collect();
        let entries: Entries = words.iter().cloned().zip(0..keys).collect();
        let queries: Vec<String> = (0..1_000_000)
            .map(|_| words[rng.below(2 * keys as u64) as usize].clone())
            .collect();
        for (name, timed) in ours {
            let ratio = |_| {
                let (our, their) = (
                    timed(entries.clone(), &queries),
                    standard(entries.clone(), &queries),
                );
                assert_eq!(our.1, their.1);
                our.0 / their.0
            };
            let mut ratios: Vec<f64> = (0..21).map(ratio).collect();
            ratios.sort_by(f64::total_cmp);
            let holds = ratios[10] <= TARGET;
            println!(
                "| {name} | {keys} | {:.2} | {TARGET} | {} |",
                ratios[10],
                if holds { "ok" } else { "SHORT" }
            );
            all_hold &= holds;
        }
    }
    std::process::exit(i32::from(!all_hold));
}
