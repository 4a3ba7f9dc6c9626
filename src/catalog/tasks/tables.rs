//! The tasks that a hash table solves.

use super::{at, coursera_limits, Task, ITMO_LIMITS, LIBRARY_CHECKER_LIMITS};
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
        name: "Fixed Set",
        other_names: &["SHAD", "ШАД"],
        constraints: FIXED_KEYS,
        limits: Limits::for_all(1.5, 64.0),
        ..at(&judges::ANY, &static_tables::FIXED_SET)
    },
    Task {
        id: "fixed-map",
        name: "Fixed Map, a static map of words",
        other_names: &["Fixed Map"],
        constraints: Constraints {
            keys: words(WORD_CHARACTERS, 20),
            ..FIXED_KEYS
        },
        ..at(&judges::ANY, &static_tables::FIXED_MAP)
    },
    Task {
        id: "itmo-map",
        name: "Map",
        other_names: &["Ассоциативный массив"],
        constraints: ITMO_WORDS,
        limits: ITMO_LIMITS,
        ..at(&judges::ITMO, &dynamic_tables::MAP)
    },
    Task {
        id: "itmo-set",
        name: "Set",
        other_names: &["Множество"],
        constraints: Constraints {
            first_release: Some(&commands(500_000, Space::Integers(-BILLION, BILLION))),
            ..commands(1_000_000, Space::Integers(-BILLION, BILLION))
        },
        limits: ITMO_LIMITS,
        ..at(&judges::ITMO, &dynamic_tables::SET)
    },
    Task {
        id: "itmo-linked-map",
        name: "LinkedMap",
        other_names: &["Прошитый ассоциативный массив"],
        constraints: ITMO_WORDS,
        limits: ITMO_LIMITS,
        ..at(&judges::ITMO, &dynamic_tables::LINKED_MAP)
    },
    Task {
        id: "itmo-multimap",
        name: "MultiMap",
        other_names: &["Мультиотображение"],
        constraints: Constraints {
            rules: &[Rule::OutputBytes(10_000_000)],
            ..ITMO_WORDS
        },
        limits: ITMO_LIMITS,
        ..at(&judges::ITMO, &dynamic_tables::MULTIMAP)
    },
    Task {
        id: "associative-array",
        name: "Associative Array",
        other_names: &["associative_array"],
        url: Some("judge.yosupo.jp/problem/associative_array"),
        constraints: commands(1_000_000, Space::Integers(0, BILLION * BILLION)),
        limits: LIBRARY_CHECKER_LIMITS,
        ..at(&judges::LIBRARY_CHECKER, &dynamic_tables::LIBRARY_CHECKER)
    },
    Task {
        id: "coursera-phone-book",
        name: "Phone Book",
        other_names: &["Телефонная книга"],
        constraints: Constraints {
            values: words(LETTERS, 15),
            ..commands(100_000, Space::Integers(0, 9_999_999))
        },
        limits: coursera_limits(&[(Cpp, 3.0), (Java, 6.0), (Python, 6.0)]),
        ..at(&judges::COURSERA, &dynamic_tables::PHONE_BOOK)
    },
    Task {
        id: "coursera-hash-chains",
        name: "Hashing with Chains",
        other_names: &["Хеширование цепочками"],
        constraints: Constraints {
            rules: &[Rule::BucketsFitTheCommands],
            ..commands(100_000, words(LETTERS, 15))
        },
        limits: coursera_limits(&[(Cpp, 1.0), (Java, 5.0), (Python, 7.0)]),
        ..at(&judges::COURSERA, &dynamic_tables::HASH_CHAINS)
    },
    Task {
        id: "praktikum",
        name: "Praktikum, Hash Table",
        other_names: &["Практикум", "Хеш-таблица"],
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
        ..at(&judges::YANDEX, &dynamic_tables::PRAKTIKUM)
    },
    Task {
        id: "technopark",
        name: "Hash Table (requires open addressing)",
        other_names: &["Хеш-таблица"],
        required_mode: Some(&modes::OPEN_ADDRESSING),
        constraints: commands(100_000, words(SMALL_LETTERS, 15)),
        ..at(&judges::TECHNOPARK, &dynamic_tables::TECHNOPARK)
    },
    Task {
        id: "aoj-dictionary",
        name: "ALDS1_4_C Dictionary",
        url: Some("onlinejudge.u-aizu.ac.jp/problems/ALDS1_4_C"),
        constraints: commands(1_000_000, words("ACGT", 12)),
        ..at(&judges::AOJ, &dynamic_tables::AOJ)
    },
    Task {
        id: "pat-1078",
        name: "1078 Hashing",
        constraints: Constraints {
            rules: &[Rule::DistinctKeys, Rule::KeysFitTheTable],
            ..commands(10_000, Space::Integers(1, BILLION))
        },
        limits: Limits::for_all(0.4, 64.0),
        ..at(&judges::PAT, &dynamic_tables::PAT)
    },
    Task {
        id: "pat-1145",
        name: "1145 Average Search Time",
        other_names: &["Hashing - Average Search Time"],
        constraints: Constraints {
            rules: &[Rule::DistinctKeys],
            ..commands(10_000, Space::Integers(1, 100_000))
        },
        ..at(&judges::PAT, &dynamic_tables::PAT_SEARCH)
    },
];
