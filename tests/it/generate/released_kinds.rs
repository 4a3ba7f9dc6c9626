//! Users have saved `gen` commands, so a released kind prints the same test for a seed for ever.

use crate::support::{fixedset, is_full_sweep, sample};

const FIXED_SET: &str =
    "random progressions equal-mod-primes range-ends edges repeated-keys i64-ends";
const FIXED_MAP: &str =
    "random progressions equal-mod-primes range-ends edges collisions repeated-keys i64-ends";
const STRINGS: &str =
    "random periodic fibonacci thue-morse all-equal edges near-misses one-flaw collisions";
const MULTIMAP: &str = "random churn multiples edges fill collisions one-key";
const WORD_TABLE: &str = "random churn multiples edges fill collisions";
const TABLE: &str = "random churn multiples edges fill";
const PAT: &str = "random churn multiples edges";

/// A format, its kinds, and the digests of their quick and their thorough tests. The digests are of
/// what commit d3804db prints.
#[rustfmt::skip]
const RELEASED: [(&str, &str, u64, u64); 50] = [
    ("fixed-set", FIXED_SET, 0xcacffb30f47f2b84, 0x96977e5f59fae028),
    ("fixed-map", FIXED_MAP, 0x72350d5715a2f70d, 0xcdcd06694c72726b),
    ("substring-eq --format ranges", STRINGS, 0xc25157bb996f34d5, 0xa12e0ae45734e7ba),
    ("substring-eq --format counted", STRINGS, 0xa2cdcd9743c34bf5, 0xc03e441572a000a9),
    ("substring-eq --format coursera", STRINGS, 0xeca58051fd370130, 0x2b784a3ce6bd083d),
    ("substring-eq --format yandex", STRINGS, 0x759ab92506bac7e2, 0xddd72266c677543d),
    ("lcp --format ranges", STRINGS, 0xc25157bb996f34d5, 0xa12e0ae45734e7ba),
    ("lcp --format counted", STRINGS, 0xeddf87b0ad690532, 0x80b64d0ab4a12db8),
    ("lcp --format suffixes", STRINGS, 0x229be7917b199bb4, 0x970f54e714dd64c5),
    ("compare --format ranges", STRINGS, 0xc25157bb996f34d5, 0xa12e0ae45734e7ba),
    ("compare --format counted", STRINGS, 0xeddf87b0ad690532, 0x9c21fb22f4ea47d8),
    ("find --format aoj", STRINGS, 0x0fc05afb719c0dde, 0x73cc77d20541759c),
    ("find --format cses", STRINGS, 0x3e3c0f3220174481, 0x15a28d15e16b132e),
    ("find --format coursera", STRINGS, 0x71f559c74e3cc1fa, 0x7cda1e0520fd87ac),
    ("find --format mismatches", STRINGS, 0x08bec34796f917ba, 0x3cad2fa320efc94d),
    ("z-function --format library-checker", STRINGS, 0xb7842ad839c29a90, 0x4ac745ffc7f2b662),
    ("z-function --format yandex", STRINGS, 0xb7842ad839c29a90, 0x369f397888704bc7),
    ("period --format least", STRINGS, 0xa8af46b466994303, 0x483eae9e3c88cc62),
    ("period --format all", STRINGS, 0xa8af46b466994303, 0x249776a9fe34a3ac),
    ("period --format borders", STRINGS, 0xa8af46b466994303, 0x249776a9fe34a3ac),
    ("palindromes --format count", STRINGS, 0x198433bb6b596795, 0x91f658db492bf438),
    ("palindromes --format longest", STRINGS, 0x198433bb6b596795, 0x82046f7512f32b62),
    ("palindromes --format centres", STRINGS, 0x198433bb6b596795, 0x0c83dc90bd0b9e0b),
    ("palindromes --format cubes", STRINGS, 0xb159cfbf55b98a0f, 0x202a87200eb05e30),
    ("palindromes --format queries", STRINGS, 0x886d8885264fcd84, 0xd4b84440df93d6d1),
    ("common-substring --format length", STRINGS, 0x4d6cf79e87f752fa, 0x51318c5dbe5c0df6),
    ("common-substring --format coursera", STRINGS, 0xc3ba9ec2e1aeef33, 0x9dc219ea1294b199),
    ("common-substring --format library-checker", STRINGS, 0x4d6cf79e87f752fa, 0xb3f561971cd8a171),
    ("common-substring --format timus", STRINGS, 0xedcf6281d736cd1d, 0xf279153fc2c01aea),
    ("chained --format map", WORD_TABLE, 0x909b0eb02ad91eb5, 0xdbaf8fa63a89cdf2),
    ("chained --format set", TABLE, 0x7ab2ce94262800b2, 0x75262905df48d1d3),
    ("chained --format library-checker", TABLE, 0x91923ab973da2250, 0xd3b5c9624bc8e038),
    ("chained --format phone-book", TABLE, 0x0f1016c580df16e0, 0x1532cbf53337ea6d),
    ("chained --format praktikum", TABLE, 0xfed49d6cba714026, 0xabe8046a41037833),
    ("chained --format technopark", WORD_TABLE, 0xa1a8a950b160a229, 0xf7e90420bdef1598),
    ("chained --format aoj", TABLE, 0x8b7cf4a4eb0d706e, 0x5d24d1ab96559d7f),
    ("chained --format linked-map", WORD_TABLE, 0x939d43bb43f12e4c, 0xc7e29346f1b3d75d),
    ("chained --format multimap", MULTIMAP, 0x246190e440773c73, 0xd95f3fae6699bff8),
    ("chained --format hash-chains", WORD_TABLE, 0x3af2713d665713fa, 0x785d2d5d985c48f0),
    ("open-addressing --format map", WORD_TABLE, 0x909b0eb02ad91eb5, 0xdbaf8fa63a89cdf2),
    ("open-addressing --format set", TABLE, 0x7ab2ce94262800b2, 0x75262905df48d1d3),
    ("open-addressing --format library-checker", TABLE, 0x91923ab973da2250, 0xd3b5c9624bc8e038),
    ("open-addressing --format phone-book", TABLE, 0x0f1016c580df16e0, 0x1532cbf53337ea6d),
    ("open-addressing --format praktikum", TABLE, 0xfed49d6cba714026, 0xabe8046a41037833),
    ("open-addressing --format technopark", WORD_TABLE, 0xa1a8a950b160a229, 0xf7e90420bdef1598),
    ("open-addressing --format aoj", TABLE, 0x8b7cf4a4eb0d706e, 0x5d24d1ab96559d7f),
    ("open-addressing --format linked-map", WORD_TABLE, 0x939d43bb43f12e4c, 0xc7e29346f1b3d75d),
    ("open-addressing --format multimap", MULTIMAP, 0x246190e440773c73, 0xd95f3fae6699bff8),
    ("open-addressing --format pat", PAT, 0xd918c1c128149aa3, 0x83a5c74e7c08da3d),
    ("open-addressing --format pat-search", PAT, 0x70b3d48cd9fe2859, 0x6b6ce7c30139c2c1),
];

const QUICK: &[&str] = &["--size 7 --seed 8", "--size 400 --seed 3"];
/// The least size, every variation of a kind, and the default size.
const THOROUGH: &[&str] = &[
    "--size 1 --seed 2",
    "--size 1000 --seed 0",
    "--size 1000 --seed 1",
    "--size 1000 --seed 2",
    "--size 1000 --seed 3",
    "--size 1000 --seed 4",
    "--size 1000 --seed 5",
    "--seed 1",
];

/// FNV-1a of all the tests, one after another.
fn digest(format: &str, kinds: &str, tests: &[&str]) -> u64 {
    let mut hash = 0xcbf2_9ce4_8422_2325;
    for kind in kinds.split(' ') {
        for options in tests {
            let outcome = fixedset(&format!("gen {format} --kind {kind} {options}"), "");
            assert_eq!(outcome.code, 0, "{format}, {kind}: {}", outcome.err);
            for byte in outcome.out.bytes() {
                hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
            }
        }
    }
    hash
}

#[test]
fn released_kinds_keep_their_bytes() {
    for (format, kinds, quick, thorough) in sample(3, RELEASED) {
        assert_eq!(digest(format, kinds, QUICK), quick, "{format}");
        if is_full_sweep() {
            assert_eq!(digest(format, kinds, THOROUGH), thorough, "{format}");
        }
    }
}
