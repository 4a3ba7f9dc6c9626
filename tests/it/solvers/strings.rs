use crate::support::brute_force::{common_prefix, starts, z_values};
use crate::support::fixedset;
use fixedset::{find_all, z_function, OpenMap, PolynomialHasher, PrefixHashes, Symbol, Xorshift};
use fixedset::{Mersenne31, Mersenne61, Prime, Prime32, Prime64};
use std::fmt::Debug;

/// Every binary string up to length 6, then the strings that defeat weak hashes and shortcuts.
fn texts(rng: &mut Xorshift) -> Vec<Vec<u8>> {
    let mut texts: Vec<Vec<u8>> = (1..128_u32)
        .map(|bits| {
            (0..31 - bits.leading_zeros())
                .map(|i| (bits >> i & 1) as u8)
                .collect()
        })
        .collect();
    let fibonacci = (0..13).fold((vec![0], vec![0, 1]), |(older, newer), _| {
        (newer.clone(), [newer, older].concat())
    });
    texts.push(fibonacci.1);
    texts.push((0..2048_u32).map(|i| (i.count_ones() % 2) as u8).collect());
    texts.push((0..500).map(|_| rng.below(3) as u8).collect());
    texts.push(vec![0; 1500]);
    for period in [1, 2, 31, 33] {
        let mut periodic: Vec<u8> = (0..1300).map(|i| 255 - (i % period) as u8).collect();
        periodic[rng.below(1300) as usize] = 7;
        texts.push(periodic);
    }
    texts
}

fn random_range(len: usize, rng: &mut Xorshift) -> std::ops::Range<usize> {
    let [a, b] = [(); 2].map(|()| rng.below(len as u64 + 1) as usize);
    a.min(b)..a.max(b)
}

fn agrees_with_brute_force<M: Prime + Eq + Debug>() {
    let mut rng = Xorshift::new(M::P);
    for text in texts(&mut rng) {
        let hasher = PolynomialHasher::<M>::draw(&mut rng);
        let hashes = PrefixHashes::new(&text, hasher).unwrap();
        let horner = text.iter().fold(0, |h, &s| {
            (h * hasher.base() as u128 + s as u128) % M::P as u128
        });
        assert_eq!(hasher.hash(&text).value() as u128, horner);
        assert_eq!(z_function(&text, hasher).unwrap(), z_values(&text));
        let mut by_hash = OpenMap::new();
        for round in 0..60 {
            let (left, mut right) = (
                random_range(text.len(), &mut rng),
                random_range(text.len(), &mut rng),
            );
            if round % 2 == 0 {
                right.end = text.len().min(right.start + left.len());
            }
            let (a, b) = (&text[left.clone()], &text[right.clone()]);
            assert_eq!(hashes.equal(left.clone(), right.clone()), a == b);
            assert_eq!(hashes.lcp(left.clone(), right.clone()), common_prefix(a, b));
            assert_eq!(hashes.compare(left.clone(), right.clone()), a.cmp(b));

            let (first, second, joined) = (
                hashes.hash(left),
                hashes.hash(right),
                hasher.hash(&[a, b].concat()),
            );
            assert_eq!(*by_hash.entry(first).or_insert(a), a);
            assert_eq!(
                by_hash.get(&second).is_some(),
                by_hash.values().any(|&seen| seen == b)
            );
            assert_eq!((first, first.concat(second)), (hasher.hash(a), joined));
            assert_eq!(
                (joined.remove_prefix(first), joined.remove_suffix(second)),
                (second, first)
            );
            assert_eq!(
                [first == second, first.fingerprint() == second.fingerprint()],
                [a == b; 2]
            );

            let pattern = [a, &[1][..usize::from(round % 3 == 0)]].concat();
            assert_eq!(
                find_all(&text, &pattern, hasher).collect::<Vec<_>>(),
                starts(&text, &pattern)
            );
        }
    }
}

/// Long matches reach the binary search, which leaves the last few hundred symbols to a direct comparison.
fn finds_a_distant_flaw<S: Symbol, M: Prime>(letters: [S; 3]) {
    let mut rng = Xorshift::new(M::P);
    let mut text = [letters[0], letters[1], letters[0]].repeat(3000);
    for _ in 0..3 {
        text[rng.below(9000) as usize] = letters[2];
    }
    let hashes = PrefixHashes::new(&text, PolynomialHasher::<M>::draw(&mut rng)).unwrap();
    for _ in 0..300 {
        let [left, right] = [(); 2].map(|()| random_range(text.len(), &mut rng));
        let [left, right] = [left, right].map(|range| range.start / 3 * 3..range.end);
        let (a, b) = (&text[left.clone()], &text[right.clone()]);
        let common = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        assert_eq!(hashes.lcp(left.clone(), right.clone()), common);
        assert_eq!(hashes.compare(left, right), a.cmp(b));
    }
}

#[test]
fn long_common_prefixes_are_exact_with_each_prime_and_width() {
    fn with_each_width<M: Prime>() {
        finds_a_distant_flaw::<u8, M>([0, 255, 1]);
        finds_a_distant_flaw::<char, M>(['я', 'a', '\0']);
    }
    with_each_width::<Mersenne31>();
    with_each_width::<Prime32>();
    with_each_width::<Mersenne61>();
    with_each_width::<Prime64>();
}

#[test]
fn every_form_of_range_names_the_same_substring_as_in_slicing() {
    let text = String::from("abracadabra");
    let hashes = PrefixHashes::of(&text);
    let of = |part: &str| PrefixHashes::of(part).hash(..);
    for start in 0..text.len() {
        for last in start..text.len() {
            assert_eq!(hashes.hash(start..=last), of(&text[start..=last]));
            assert_eq!(hashes.hash(start..last), of(&text[start..last]));
        }
        assert_eq!(hashes.hash(start..), of(&text[start..]));
        assert_eq!(hashes.hash(..start), of(&text[..start]));
        assert_eq!(hashes.hash(..=start), of(&text[..=start]));
        let after_start = (std::ops::Bound::Excluded(start), std::ops::Bound::Unbounded);
        assert_eq!(hashes.hash(after_start), of(&text[start + 1..]));
    }
    assert!(std::panic::catch_unwind(|| hashes.hash(..=usize::MAX)).is_err());
    assert!(std::panic::catch_unwind(|| hashes.lcp(12.., ..)).is_err());
}

#[test]
fn the_texts_of_one_run_share_a_base_and_their_hashes_can_be_sorted() {
    let words = ["ab", "ba", "\0ab", "ab", ""];
    let threads = words.map(|word| std::thread::spawn(move || PrefixHashes::of(word).hash(..)));
    let hashes = threads.map(|thread| thread.join().unwrap());
    assert_eq!(std::collections::BTreeSet::from(hashes).len(), 4);
    assert_eq!(hashes[0], PrefixHashes::of(&vec!['a', 'b']).hash(..));
}

#[test]
fn each_prime_agrees_with_brute_force() {
    agrees_with_brute_force::<Mersenne31>();
    agrees_with_brute_force::<Prime32>();
    agrees_with_brute_force::<Mersenne61>();
    agrees_with_brute_force::<Prime64>();
}

/// Runs of a short block, broken at random: the rightmost match moves and stops, and a
/// search spends its allowance at any point.
#[test]
fn broken_periods_agree_with_brute_force() {
    let mut rng = Xorshift::new(5);
    for _ in 0..200 {
        let longest = [3, 20, 400][rng.below(3) as usize];
        let block: Vec<u8> = (0..=rng.below(longest))
            .map(|_| rng.below(2) as u8)
            .collect();
        let mut run: Vec<u8> = block
            .iter()
            .cycle()
            .take(1 + rng.below(900) as usize)
            .copied()
            .collect();
        run.push(2);
        let mut text: Vec<u8> = run
            .iter()
            .cycle()
            .take(1 + rng.below(2500) as usize)
            .copied()
            .collect();
        let flaw = rng.below(text.len() as u64) as usize;
        text[flaw] = rng.below(3) as u8;

        let hasher = PolynomialHasher::<Mersenne61>::draw(&mut rng);
        assert_eq!(z_function(&text, hasher).unwrap(), z_values(&text));
        for len in [1, 8, 9, 33, 200] {
            let pattern = &text[..len.min(text.len())];
            assert_eq!(
                find_all(&text, pattern, hasher).collect::<Vec<_>>(),
                starts(&text, pattern)
            );
        }
    }
}

#[test]
fn crowded_matches_are_found_across_every_break_in_a_repeat() {
    let mut rng = Xorshift::new(6);
    for _ in 0..300 {
        let block: Vec<u8> = (0..=rng.below(40)).map(|_| rng.below(2) as u8).collect();
        let mut text: Vec<u8> = block.iter().cycle().take(4000).copied().collect();
        let pattern =
            text[rng.below(50) as usize..][..[0, 1, 5, 9, 70, 400][rng.below(6) as usize]].to_vec();
        (0..rng.below(5)).for_each(|_| text[rng.below(4000) as usize] ^= 1);
        let hasher = PolynomialHasher::<Mersenne61>::draw(&mut rng);
        assert_eq!(
            find_all(&text, &pattern, hasher).collect::<Vec<_>>(),
            starts(&text, &pattern)
        );
    }
}

#[test]
fn search_takes_linear_work_on_equal_letters() {
    thread_local!(static COMPARISONS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });

    #[derive(Clone, Copy, Eq, PartialOrd, Ord)]
    struct Counted(u8);
    impl PartialEq for Counted {
        fn eq(&self, other: &Counted) -> bool {
            COMPARISONS.with(|count| count.set(count.get() + 1));
            self.0 == other.0
        }
    }
    impl From<Counted> for u64 {
        fn from(symbol: Counted) -> u64 {
            symbol.0.into()
        }
    }
    impl fixedset::Symbol for Counted {}

    let (text, hasher) = (
        [Counted(1); 20_000],
        PolynomialHasher::<Mersenne61>::draw(&mut Xorshift::new(1)),
    );
    assert_eq!(find_all(&text, &text[..10_000], hasher).count(), 10_001);
    assert!(COMPARISONS.with(|count| count.get()) < 20 * text.len());
}

#[test]
fn one_changed_letter_is_found_at_every_distance() {
    let text = format!("{}b{}", "a".repeat(300), "a".repeat(300));
    let queries: String = (1..=300)
        .map(|start| format!("{start} 601 302 601\n"))
        .collect();
    let expected: String = (1..=300)
        .map(|start| format!("{}\n", 301 - start))
        .collect();
    assert_eq!(
        fixedset("lcp", format!("{text}\n300\n{queries}")).clean(),
        expected
    );
}

#[test]
fn each_run_draws_its_own_base() {
    let base = |arguments: &str| fixedset(arguments, "ab\n0\n").stat("base");
    assert_ne!(base("lcp --stats"), base("lcp --stats"));
    assert_eq!(base("lcp --stats --seed 0"), base("lcp --stats --seed=0"));
}
