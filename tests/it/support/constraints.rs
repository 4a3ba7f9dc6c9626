//! The judges' constraints, restated from their statements. This shares nothing with the program.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

const BILLION: i64 = 1_000_000_000;

type Letters = fn(&u8) -> bool;
const SMALL: Letters = u8::is_ascii_lowercase;
const ANY_CASE: Letters = u8::is_ascii_alphabetic;
const WITH_DIGITS: Letters = u8::is_ascii_alphanumeric;

struct Reader<'a>(std::iter::Peekable<std::str::SplitWhitespace<'a>>);

impl<'a> Reader<'a> {
    fn number(&mut self, range: RangeInclusive<i64>) -> i64 {
        let word = self.0.next().unwrap();
        let number = word.parse().unwrap();
        assert!(
            range.contains(&number) && word == number.to_string(),
            "{word} is outside {range:?}"
        );
        number
    }

    fn word(&mut self, longest: i64, letters: Letters) -> &'a str {
        let word = self.0.next().unwrap();
        assert!(
            word.len() as i64 <= longest && word.as_bytes().iter().all(letters),
            "{word}"
        );
        word
    }

    fn text(&mut self, longest: i64, letters: Letters) -> i64 {
        self.word(longest, letters).len() as i64
    }

    fn range(&mut self, size: i64) {
        let first = self.number(1..=size);
        self.number(first..=size);
    }

    fn has_more(&mut self) -> bool {
        self.0.peek().is_some()
    }

    fn distinct(&mut self, count: i64, range: RangeInclusive<i64>) {
        assert_eq!(
            BTreeSet::from_iter((0..count).map(|_| self.number(range.clone()))).len() as i64,
            count
        );
    }
}

/// Panics unless `input`, whose right output is `answer`, is one that the judge could send.
pub fn check(mode: &str, format: &str, input: &str, answer: &str) {
    assert!(
        input.ends_with('\n')
            && ["  ", " \n", "\n ", "\n\n"]
                .iter()
                .all(|spacing| !input.contains(spacing))
    );
    let read = &mut Reader(input.split_whitespace().peekable());
    match (mode, format) {
        ("fixed-set", _) => {
            let keys = read.number(1..=100_000);
            read.distinct(keys, -BILLION..=BILLION);
            (0..read.number(1..=1_000_000)).for_each(|_| _ = read.number(-BILLION..=BILLION));
        }
        ("fixed-map", _) => {
            let count = read.number(1..=100_000) as usize;
            let keys = (0..count)
                .map(|_| (read.word(20, u8::is_ascii_graphic), read.word(20, ANY_CASE)).0);
            assert_eq!(BTreeSet::from_iter(keys).len(), count);
            (0..read.number(1..=1_000_000)).for_each(|_| _ = read.word(20, u8::is_ascii_graphic));
        }
        ("substring-eq" | "lcp" | "compare", _) => substrings(mode, format, read),
        ("find", "aoj") => {
            _ = (
                read.text(1_000_000, WITH_DIGITS),
                read.text(10_000, WITH_DIGITS),
            )
        }
        ("find", "cses") => _ = (read.text(1_000_000, SMALL), read.text(1_000_000, SMALL)),
        ("find", "coursera") => {
            let pattern = read.text(500_000, ANY_CASE);
            assert!(pattern <= read.text(500_000, ANY_CASE));
            assert!(answer.split_whitespace().count() as i64 * pattern <= 100_000_000);
        }
        ("find", _) | ("common-substring", "coursera") => {
            let mut room = [if mode == "find" { 200_000 } else { 100_000 }, 100_000];
            while read.has_more() {
                (mode == "find").then(|| read.number(0..=5));
                let lengths = [read.text(room[0], SMALL), read.text(room[1], SMALL)];
                assert!(mode != "find" || lengths[1] <= lengths[0]);
                room = [room[0] - lengths[0], room[1] - lengths[1]];
            }
        }
        ("period", "least") => _ = read.text(50_000, ANY_CASE),
        ("palindromes", "count") => _ = read.text(100_000, ANY_CASE),
        ("z-function", "yandex") => _ = read.text(1_000_000, ANY_CASE),
        ("z-function", "library-checker") | ("palindromes", "centres") => {
            _ = read.text(500_000, SMALL)
        }
        ("period", _) | ("palindromes", "longest") => _ = read.text(1_000_000, SMALL),
        ("palindromes", "cubes") => {
            let (cubes, colours) = (read.number(1..=1_000_000), read.number(1..=1_000_000));
            (0..cubes).for_each(|_| _ = read.number(1..=colours));
        }
        ("palindromes", _) => {
            let (size, queries) = (read.number(1..=200_000), read.number(1..=200_000));
            assert_eq!(read.text(size, SMALL), size);
            for _ in 0..queries {
                match read.number(1..=2) {
                    1 => _ = (read.number(1..=size), read.word(1, SMALL)),
                    _ => read.range(size),
                }
            }
        }
        ("common-substring", "timus") => {
            let size = read.number(1..=100_000);
            assert_eq!(
                [(); 2].map(|()| read.text(size, u8::is_ascii_uppercase)),
                [size; 2]
            );
        }
        ("common-substring", _) => (0..2)
            .for_each(|_| _ = read.text(if format == "length" { 250_000 } else { 500_000 }, SMALL)),
        (_, "pat") => {
            let size = read.number(1..=10_000);
            let keys = read.number(1..=size);
            read.distinct(keys, 1..=BILLION);
        }
        (_, "pat-search") => {
            let [_, keys, queries] = [(); 3].map(|()| read.number(1..=10_000));
            read.distinct(keys, 1..=100_000);
            (0..queries).for_each(|_| _ = read.number(1..=100_000));
        }
        _ => commands(format, read),
    }
    assert!(!read.has_more() && (format != "multimap" || answer.len() <= 10_000_000));
}

fn substrings(mode: &str, format: &str, read: &mut Reader) {
    let (longest, most, letters) = match (mode, format) {
        (_, "coursera") => (500_000, 100_000, SMALL),
        (_, "yandex") => (200_000, 200_000, SMALL),
        ("compare", "counted") => (300_000, 300_000, SMALL),
        ("substring-eq", "counted") => (100_000, 100_000, WITH_DIGITS),
        _ => (100_000, 100_000, SMALL),
    };
    let (size, queries) = if matches!(format, "counted" | "suffixes") {
        let header = (read.number(1..=longest), read.number(1..=most));
        assert_eq!(read.text(longest, letters), header.0);
        header
    } else {
        (read.text(longest, letters), read.number(1..=most))
    };
    for _ in 0..queries {
        match format {
            "suffixes" => (0..2).for_each(|_| _ = read.number(1..=size)),
            "coursera" => {
                let later = read.number(0..=size).max(read.number(0..=size));
                read.number(1..=size - later);
            }
            "yandex" => {
                let length = read.number(1..=size);
                (0..2).for_each(|_| _ = read.number(0..=size - length));
            }
            _ => (0..2).for_each(|_| read.range(size)),
        }
    }
}

fn commands(format: &str, read: &mut Reader) {
    let buckets = (format == "hash-chains").then(|| read.number(1..=100_000));
    let most = if matches!(format, "set" | "library-checker" | "praktikum" | "aoj") {
        1_000_000
    } else {
        100_000
    };
    let counted = matches!(
        format,
        "library-checker" | "phone-book" | "praktikum" | "aoj" | "hash-chains"
    );
    let (stated, mut count, mut present) =
        (counted.then(|| read.number(1..=most)), 0, BTreeSet::new());
    while let Some(verb) = read.0.next() {
        count += 1;
        match (format, verb) {
            ("set", "insert" | "exists" | "delete") => _ = read.number(-BILLION..=BILLION),
            ("library-checker", "0" | "1") => (0..if verb == "0" { 2 } else { 1 })
                .for_each(|_| _ = read.number(0..=BILLION * BILLION)),
            ("praktikum", "put") => {
                _ = (
                    present.insert(read.number(-BILLION..=BILLION)),
                    read.number(-BILLION..=BILLION),
                )
            }
            ("praktikum", "delete") => _ = present.remove(&read.number(-BILLION..=BILLION)),
            ("praktikum", "get") => _ = read.number(-BILLION..=BILLION),
            ("phone-book", "add") => _ = (read.number(0..=9_999_999), read.word(15, ANY_CASE)),
            ("phone-book", "find" | "del") => _ = read.number(0..=9_999_999),
            ("technopark", "+" | "?" | "-") => _ = read.word(15, SMALL),
            ("aoj", "insert" | "find") => _ = read.word(12, |letter| b"ACGT".contains(letter)),
            ("hash-chains", "check") => _ = read.number(0..=buckets.unwrap() - 1),
            ("hash-chains", "add" | "del" | "find") => _ = read.word(15, ANY_CASE),
            ("map" | "linked-map" | "multimap", "put") | ("multimap", "delete") => {
                _ = (read.word(20, ANY_CASE), read.word(20, ANY_CASE))
            }
            ("map" | "linked-map", "get" | "delete")
            | ("linked-map", "prev" | "next")
            | ("multimap", "get" | "deleteall") => _ = read.word(20, ANY_CASE),
            _ => panic!("{verb} is no command of {format}"),
        }
        assert!(present.len() <= 100_000);
    }
    assert!((1..=most).contains(&count) && stated.unwrap_or(count) == count);
    assert!(buckets.map_or(true, |buckets| buckets <= count && count <= 5 * buckets));
}
