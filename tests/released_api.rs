//! A user's program against the library as commit 08d3dbb released it. It names every public item
//! with its types, so a break fails the build. Add to it; change nothing that is here.

use fixedset::{
    find_all, z_function, BinaryMatrix, CarterWegman, ChainedMap, Chains, Entry, Family, FixedMap,
    FixedSet,
};
use fixedset::{
    FksStats, Iter, Key, Layout, Mersenne31, Mersenne61, Mersenne89, OpenMap, OpenSlots,
    OutOfMemory,
};
use fixedset::{
    PolynomialHasher, PrefixHashes, Prime, Prime32, Prime64, Probe, StringHash, Symbol, Table,
    Xorshift,
};
use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::UnwindSafe;

fn is_a_value<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe>() {}
fn is_copy<T: Copy + Debug + Send + Sync>() {}
fn is_comparable<T: Copy + Debug + Eq>() {}
fn is_hashable<T: Copy + Debug + Eq + Hash>() {}
fn is_a_key<K: Key + ?Sized>() {}
fn is_a_symbol<S: Symbol>() {}
fn is_an_error<E: std::error::Error + Copy + Eq + Send + Sync + 'static>() {}

macro_rules! each {
    ($check:ident: $($kind:ty),*) => { $(let _: fn() = $check::<$kind>;)* };
}

const _: () = {
    each!(is_a_value: Xorshift, BinaryMatrix, FixedSet, FixedMap<String, u8>, PrefixHashes<'static, u8>, Chains, OpenSlots);
    each!(is_a_value: ChainedMap<u8, u8>, OpenMap<u8, u8, BinaryMatrix>, Iter<'static, u8, u8>);
    each!(is_copy: CarterWegman, CarterWegman<Mersenne31>, PolynomialHasher, PolynomialHasher<Prime32>);
    each!(is_comparable: Mersenne89, FksStats, Probe);
    each!(is_hashable: Mersenne31, Mersenne61, Prime32, Prime64, StringHash, StringHash<Prime64>);
    each!(is_a_key: i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, char, str, String, Box<str>, &str);
    each!(is_a_key: [u8], Vec<u8>, Box<[u8]>, [u8; 40], (u8, (String, char)), StringHash, StringHash<Prime32>);
    each!(is_a_symbol: u8, u16, u32, char, Bit);
    each!(is_an_error: OutOfMemory);
    let _: fn(Vec<std::ffi::OsString>) -> u8 = fixedset::run_command_line;
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Bit(bool);

impl From<Bit> for u64 {
    fn from(bit: Bit) -> u64 {
        bit.0.into()
    }
}

impl Symbol for Bit {}

#[derive(Clone, Copy)]
struct Seven;

impl Prime for Seven {
    const P: u64 = 7;
}

struct Constant;

impl Family for Constant {
    fn draw(_: &mut Xorshift) -> Constant {
        Constant
    }

    fn hash(&self, _: u64) -> u128 {
        9
    }
}

#[test]
fn randomness_primes_and_families() {
    let (mut rng, _): (Xorshift, Xorshift) = (Xorshift::new(1_u64), Xorshift::from_entropy());
    let (bits, die): (u64, u64) = (rng.next_u64(), rng.below(6_u64));
    assert_eq!((bits, die), (0x4b46a55df3611b9b, 1));
    assert_eq!(
        [Seven::mul_add(3, 4, 5), Seven::sub(1, 3), Seven::pow(3, 6)],
        [3_u64, 5, 1]
    );
    assert_eq!(
        [Mersenne31::P, Prime32::P, Mersenne61::P, Prime64::P].map(u64::leading_zeros),
        [33, 32, 3, 0]
    );
    let _ = (Mersenne31, Prime32, Mersenne61, Prime64, Mersenne89);

    let function = CarterWegman::<Seven>::draw(&mut rng);
    let (a, b): (u128, u128) = function.coefficients();
    assert_eq!(Family::hash(&function, 5_u64), (5 * a + b) % 7);
    assert_eq!(BinaryMatrix::draw(&mut rng).slot(0_u64, 8_u32), 0_u32);
    assert_eq!(
        (
            CarterWegman::<Mersenne89>::draw(&mut rng).slot(1, 1),
            Constant.slot(1, 5)
        ),
        (0, 4)
    );
}

#[test]
fn strings() -> Result<(), OutOfMemory> {
    let hasher: PolynomialHasher = PolynomialHasher::draw(&mut Xorshift::new(1));
    let (left, right): (StringHash, StringHash<Mersenne61>) =
        (hasher.hash(b"a"), hasher.hash(&[98_u64]));
    let whole = left.concat(right);
    assert_eq!(
        (whole.remove_prefix(left), whole.remove_suffix(right)),
        (right, left)
    );
    assert_eq!(
        (left.value(), left.fingerprint()),
        (97_u64, (hasher.base() + 97) % Mersenne61::P)
    );

    let hashes: PrefixHashes<'_, u8, Mersenne61> = PrefixHashes::new(b"abab", hasher)?;
    assert_eq!((hashes.hash(0..2), hashes.equal(0..2, 2..4)), (whole, true));
    assert_eq!(
        (hashes.lcp(0..4, 2..4), hashes.compare(0..4, 2..4)),
        (2_usize, Ordering::Greater)
    );
    let bits = [Bit(true), Bit(false), Bit(true)];
    assert!(find_all::<Bit, Mersenne61>(&bits, &bits[..1], hasher).eq([0_usize, 2]));
    let values: Vec<usize> = z_function::<Bit, Mersenne61>(&bits, hasher)?;
    assert_eq!(
        (values, OutOfMemory.to_string()),
        (vec![3, 0, 1], "out of memory".to_string())
    );
    Ok(())
}

#[test]
fn static_tables() -> Result<(), OutOfMemory> {
    let (rng, mut answers) = (&mut Xorshift::new(1), [false; 2]);
    let set = FixedSet::new(&[5_i64, 5], rng)?;
    set.contains_batch(&[4, 5], &mut answers);
    assert_eq!(
        (answers, set.contains(5), set.len(), set.is_empty()),
        ([false, true], true, 1_usize, false)
    );
    let FksStats {
        keys,
        prime,
        first_level_draws,
        sum_of_squares,
        largest_bucket,
        used_buckets,
        second_level_draws,
        bytes,
        ..
    } = set.stats();
    assert_eq!(
        [
            keys,
            first_level_draws,
            sum_of_squares,
            largest_bucket,
            used_buckets,
            second_level_draws
        ],
        [1_u64; 6]
    );
    assert!(prime == (1_u128 << 31) - 1 && bytes > FksStats::default().bytes);

    let map: FixedMap<String, u8> = FixedMap::new(vec![("a".to_string(), 1)], rng)?;
    assert_eq!(
        (map.get::<str>("a"), map.index_of::<str>("a")),
        (Some(&1), Some(0_usize))
    );
    let entries: &[(String, u8)] = map.entries();
    assert_eq!(
        (entries.len(), map.len(), map.is_empty(), map.stats().keys),
        (1, 1, false, 1)
    );
    Ok(())
}

fn use_a_table<L: Layout + Default, F: Family>(
    mut table: Table<String, u8, L, F>,
) -> Result<(), OutOfMemory> {
    assert!(table.is_empty() && table == Table::default() && table.slots() > 0_usize);
    assert_eq!(
        (
            table.insert("a".into(), 1),
            table.checked_insert("a".into(), 2)?
        ),
        (None, Some(1))
    );
    table.extend([("b".to_string(), 5)]);
    *table.get_mut::<str>("a").unwrap() += 1;
    assert_eq!(
        (
            table.get::<str>("a"),
            table["b"],
            table.contains_key::<str>("c")
        ),
        (Some(&3), 5, false)
    );
    assert!(table.probes::<str>("a") >= 1_usize);
    assert_eq!((table.remove::<str>("b"), table.len()), (Some(5), 1_usize));

    let entry: Entry<'_, String, u8, L, F> = table.entry("a".into());
    let value: &mut u8 = entry.and_modify(|value: &mut u8| *value += 1).or_insert(0);
    assert_eq!(*value, 4);
    assert_eq!(
        [
            *table.entry("b".into()).or_insert_with(|| 7),
            *table.entry("c".into()).or_default()
        ],
        [7, 0]
    );
    table
        .iter_mut()
        .for_each(|(_, value): (&String, &mut u8)| *value += 1);
    let (iter, borrowed): (Iter<'_, String, u8>, Iter<'_, String, u8>) =
        (table.iter(), (&table).into_iter());
    assert_eq!(
        [
            iter.len(),
            borrowed.count(),
            table.keys().len(),
            table.values().len()
        ],
        [3; 4]
    );

    let owned: std::vec::IntoIter<(String, u8)> = table.into_iter();
    let mut table: Table<String, u8, L, F> = owned.collect();
    assert_eq!(table.values().sum::<u8>(), 14);
    table.clear();
    assert_eq!(format!("{table:?}"), "{}");
    Ok(())
}

#[test]
fn dynamic_tables() -> Result<(), OutOfMemory> {
    let rng = &mut Xorshift::new(1);
    use_a_table::<Chains, CarterWegman>(ChainedMap::new())?;
    use_a_table::<OpenSlots, CarterWegman<Mersenne89>>(OpenMap::new())?;
    use_a_table(ChainedMap::<_, _, Constant>::with_rng(rng))?;
    for probe in [Probe::default(), Probe::Quadratic, Probe::Double] {
        // A match with no wildcard: a new variant would be a break too.
        let (Probe::Linear | Probe::Quadratic | Probe::Double) = probe;
        use_a_table(OpenMap::<_, _, BinaryMatrix>::with_probe(probe, rng))?;
    }
    Ok(())
}

/// Contest code seldom names the type that it parses. A second `FromIterator` for the set, even
/// from `&i64`, or a `RangeBounds` for a substring would leave that type open.
#[test]
fn parsed_numbers_take_their_type_from_the_library() -> Result<(), OutOfMemory> {
    let set: FixedSet = "4 -8".split(' ').map(|key| key.parse().unwrap()).collect();
    assert!(set.contains(-8));

    let hasher: PolynomialHasher = PolynomialHasher::draw(&mut Xorshift::new(1));
    let (start, end) = ("1".parse().unwrap(), "3".parse().unwrap());
    let hash = PrefixHashes::new(b"abab", hasher)?.hash(start..end);
    assert_eq!(hash, hasher.hash(b"ba"));
    Ok(())
}
