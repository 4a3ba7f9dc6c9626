//! The tasks that a hash table solves.

use super::{coursera_limits, Task, ITMO_LIMITS, LIBRARY_CHECKER_LIMITS};
use crate::catalog::constraints::{Doubt, Doubtful, LETTERS, SMALL_LETTERS};
use crate::catalog::formats::{dynamic_tables, static_tables};
use crate::catalog::limits::Language::{Cpp, Java, Python};
use crate::catalog::limits::{Limit, Limits};
use crate::catalog::{judges, modes, Constraints, Rule, Space, BILLION};

const FIXED_KEYS: Constraints = Constraints {
    rules: &[Rule::DistinctKeys],
    ..Constraints::new(100_000, 1_000_000)
};
const WORD_CHARACTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-";

const ITMO_WORDS: Constraints = commands(100_000, words(LETTERS, 20));

const PRAKTIKUM_LIMITS: Limits = Limits {
    seconds: Limit {
        usual: Some(5.0),
        by_language: &[(Python, 15.0)],
    },
    megabytes: Limit {
        usual: Some(64.0),
        by_language: &[(Java, 400.0)],
    },
};
const NEGATIVE_KEYS: Doubt = Doubt {
    about: Doubtful::NegativeKeys,
    note: "Your solution passes without the negative keys. Only one edition of the statement \
           allows them, and eight of nine published copies do not. Check your copy.",
};

const fn words(alphabet: &'static str, longest: u32) -> Space {
    Space::Words { alphabet, longest }
}

/// Up to `size` commands, with keys and values from one space.
const fn commands(size: u64, space: Space) -> Constraints {
    Constraints {
        keys: space,
        values: space,
        ..Constraints::new(size, size)
    }
}

pub static TASKS: &[Task] = &[
    Task {
        id: "fixed-set",
        judge: &judges::ANY,
        name: "Fixed Set",
        other_names: &["SHAD", "ШАД"],
        url: None,
        mode: &modes::FIXED_SET,
        format: &static_tables::FIXED_SET,
        constraints: FIXED_KEYS,
        limits: Limits::for_all(1.5, 64.0),
    },
    Task {
        id: "fixed-map",
        judge: &judges::ANY,
        name: "Fixed Map, a static map of words",
        other_names: &["Fixed Map"],
        url: None,
        mode: &modes::FIXED_MAP,
        format: &static_tables::FIXED_MAP,
        constraints: Constraints {
            keys: words(WORD_CHARACTERS, 20),
            ..FIXED_KEYS
        },
        limits: Limits::UNKNOWN,
    },
    Task {
        id: "itmo-map",
        judge: &judges::ITMO,
        name: "Map",
        other_names: &["Ассоциативный массив"],
        url: None,
        mode: &modes::CHAINED,
        format: &dynamic_tables::MAP,
        constraints: ITMO_WORDS,
        limits: ITMO_LIMITS,
    },
    Task {
        id: "itmo-set",
        judge: &judges::ITMO,
        name: "Set",
        other_names: &["Множество"],
        url: None,
        mode: &modes::CHAINED,
        format: &dynamic_tables::SET,
        constraints: Constraints {
            first_release: Some(&commands(500_000, Space::Integers(-BILLION, BILLION))),
            ..commands(1_000_000, Space::Integers(-BILLION, BILLION))
        },
        limits: ITMO_LIMITS,
    },
    Task {
        id: "itmo-linked-map",
        judge: &judges::ITMO,
        name: "LinkedMap",
        other_names: &["Прошитый ассоциативный массив"],
        url: None,
        mode: &modes::CHAINED,
        format: &dynamic_tables::LINKED_MAP,
        constraints: ITMO_WORDS,
        limits: ITMO_LIMITS,
    },
    Task {
        id: "itmo-multimap",
        judge: &judges::ITMO,
        name: "MultiMap",
        other_names: &["Мультиотображение"],
        url: None,
        mode: &modes::CHAINED,
        format: &dynamic_tables::MULTIMAP,
        constraints: Constraints {
            rules: &[Rule::OutputBytes(10_000_000)],
            ..ITMO_WORDS
        },
        limits: ITMO_LIMITS,
    },
    Task {
        id: "associative-array",
        judge: &judges::LIBRARY_CHECKER,
        name: "Associative Array",
        other_names: &["associative_array"],
        url: Some("judge.yosupo.jp/problem/associative_array"),
        mode: &modes::CHAINED,
        format: &dynamic_tables::LIBRARY_CHECKER,
        constraints: commands(1_000_000, Space::Integers(0, BILLION * BILLION)),
        limits: LIBRARY_CHECKER_LIMITS,
    },
    Task {
        id: "coursera-phone-book",
        judge: &judges::COURSERA,
        name: "Phone Book",
        other_names: &["Телефонная книга"],
        url: None,
        mode: &modes::CHAINED,
        format: &dynamic_tables::PHONE_BOOK,
        constraints: Constraints {
            values: words(LETTERS, 15),
            ..commands(100_000, Space::Integers(0, 9_999_999))
        },
        limits: coursera_limits(&[(Cpp, 3.0), (Java, 6.0), (Python, 6.0)]),
    },
    Task {
        id: "coursera-hash-chains",
        judge: &judges::COURSERA,
        name: "Hashing with Chains",
        other_names: &["Хеширование цепочками"],
        url: None,
        mode: &modes::CHAINED,
        format: &dynamic_tables::HASH_CHAINS,
        constraints: Constraints {
            rules: &[Rule::BucketsFitTheCommands],
            ..commands(100_000, words(LETTERS, 15))
        },
        limits: coursera_limits(&[(Cpp, 1.0), (Java, 5.0), (Python, 7.0)]),
    },
    Task {
        id: "praktikum",
        judge: &judges::YANDEX,
        name: "Praktikum, Hash Table",
        other_names: &["Практикум", "Хеш-таблица"],
        url: None,
        mode: &modes::CHAINED,
        format: &dynamic_tables::PRAKTIKUM,
        constraints: Constraints {
            extent: 100_000,
            rules: &[Rule::KeysAtOnce(100_000)],
            doubt: Some(NEGATIVE_KEYS),
            first_release: Some(&Constraints {
                extent: 100_000,
                ..commands(1_000_000, Space::Integers(0, BILLION))
            }),
            ..commands(1_000_000, Space::Integers(-BILLION, BILLION))
        },
        limits: PRAKTIKUM_LIMITS,
    },
    Task {
        id: "technopark",
        judge: &judges::TECHNOPARK,
        name: "Hash Table (requires open addressing)",
        other_names: &["Хеш-таблица"],
        url: None,
        mode: &modes::OPEN_ADDRESSING,
        format: &dynamic_tables::TECHNOPARK,
        constraints: commands(100_000, words(SMALL_LETTERS, 15)),
        limits: Limits::UNKNOWN,
    },
    Task {
        id: "aoj-dictionary",
        judge: &judges::AOJ,
        name: "ALDS1_4_C Dictionary",
        other_names: &[],
        url: Some("onlinejudge.u-aizu.ac.jp/problems/ALDS1_4_C"),
        mode: &modes::CHAINED,
        format: &dynamic_tables::AOJ,
        constraints: commands(1_000_000, words("ACGT", 12)),
        limits: Limits::UNKNOWN,
    },
    Task {
        id: "pat-1078",
        judge: &judges::PAT,
        name: "1078 Hashing",
        other_names: &[],
        url: None,
        mode: &modes::OPEN_ADDRESSING,
        format: &dynamic_tables::PAT,
        constraints: Constraints {
            rules: &[Rule::DistinctKeys, Rule::KeysFitTheTable],
            ..commands(10_000, Space::Integers(1, BILLION))
        },
        limits: Limits::for_all(0.4, 64.0),
    },
    Task {
        id: "pat-1145",
        judge: &judges::PAT,
        name: "1145 Average Search Time",
        other_names: &["Hashing - Average Search Time"],
        url: None,
        mode: &modes::OPEN_ADDRESSING,
        format: &dynamic_tables::PAT_SEARCH,
        constraints: Constraints {
            rules: &[Rule::DistinctKeys],
            ..commands(10_000, Space::Integers(1, 100_000))
        },
        limits: Limits::UNKNOWN,
    },
];
