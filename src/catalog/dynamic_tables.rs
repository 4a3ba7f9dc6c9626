//! The formats of the dynamic tables.

use super::limits::{LETTERS, SMALL_LETTERS};
use super::{checkers, judges, Edition, Example, Format, Limits, Rule, Shape, Space, BILLION};
use crate::tasks::dynamic_tables::put_get_delete;

pub const CHAINED: &[Format] = &[
    MAP,
    SET,
    LIBRARY_CHECKER,
    PHONE_BOOK,
    PRAKTIKUM,
    TECHNOPARK,
    AOJ,
    LINKED_MAP,
    MULTIMAP,
    HASH_CHAINS,
];
pub const OPEN: &[Format] = &[
    MAP,
    SET,
    LIBRARY_CHECKER,
    PHONE_BOOK,
    PRAKTIKUM,
    TECHNOPARK,
    AOJ,
    LINKED_MAP,
    MULTIMAP,
    PAT,
    PAT_SEARCH,
];

const fn words(alphabet: &'static str, longest: u32) -> Space {
    Space::Words { alphabet, longest }
}

/// Up to `size` commands, with keys and values from one space.
const fn commands(size: u64, space: Space) -> Limits {
    Limits {
        keys: space,
        values: space,
        ..Limits::new(size, size)
    }
}

const MAP: Format = Format {
    name: "map",
    judge: &judges::ITMO,
    task: "Map",
    input: "\"put key value\", \"get key\" or \"delete key\" to the end; words",
    output: "for get, the value or none",
    example: Example {
        input: "put sky blue / get sky / delete sky / get sky",
        output: "blue / none",
    },
    solvers: solvers!(dynamic_tables::put_get_delete::map on any table),
    shape: Shape::Commands(put_get_delete::MAP),
    limits: commands(100_000, words(LETTERS, 20)),
    checker: None,
};

const SET: Format = Format {
    name: "set",
    judge: &judges::ITMO,
    task: "Set",
    input: "\"insert x\", \"exists x\" or \"delete x\" to the end; integers",
    output: "for exists, true or false",
    example: Example {
        input: "insert -4 / exists -4 / delete -4 / exists -4",
        output: "true / false",
    },
    solvers: solvers!(dynamic_tables::put_get_delete::set on any table),
    shape: Shape::Commands(put_get_delete::SET),
    limits: commands(1_000_000, Space::Integers(-BILLION, BILLION)),
    checker: None,
};

const LIBRARY_CHECKER: Format = Format {
    name: "library-checker",
    judge: &judges::LIBRARY_CHECKER,
    task: "Associative Array",
    input: "q / q times \"0 key value\" (put) or \"1 key\" (get); integers",
    output: "for get, the value or 0",
    example: Example {
        input: "3 / 0 7 49 / 1 7 / 1 8",
        output: "49 / 0",
    },
    solvers: solvers!(dynamic_tables::put_get_delete::library_checker on any table),
    shape: Shape::Commands(put_get_delete::LIBRARY_CHECKER),
    limits: commands(1_000_000, Space::Integers(0, BILLION * BILLION)),
    checker: None,
};

const PHONE_BOOK: Format = Format {
    name: "phone-book",
    judge: &judges::COURSERA,
    task: "Phone Book",
    input: "q / q times \"add number name\", \"find number\" or \"del number\"; words",
    output: "for find, the name or not found",
    example: Example {
        input: "4 / add 112 rescue / find 112 / del 112 / find 112",
        output: "rescue / not found",
    },
    solvers: solvers!(dynamic_tables::put_get_delete::phone_book on any table),
    shape: Shape::Commands(put_get_delete::PHONE_BOOK),
    limits: Limits {
        values: words(LETTERS, 15),
        ..commands(100_000, Space::Integers(0, 9_999_999))
    },
    checker: None,
};

const PRAKTIKUM: Format = Format {
    name: "praktikum",
    judge: &judges::YANDEX,
    task: "Praktikum, Hash Table",
    input: "q / q times \"put key value\", \"get key\" or \"delete key\"; integers",
    output: "for get and delete, the value or None",
    example: Example {
        input: "3 / put 7 49 / delete 7 / get 7",
        output: "49 / None",
    },
    solvers: solvers!(dynamic_tables::put_get_delete::praktikum on any table),
    shape: Shape::Commands(put_get_delete::PRAKTIKUM),
    limits: Limits {
        extent: 100_000,
        rules: &[Rule::KeysAtOnce(100_000)],
usual_edition: Some(Edition {
    allowed_key: i64::saturating_abs,
    note: "It passes without the negative keys, which only one edition of the statement allows: \
           eight of nine published copies have none. Check yours.",
}),
        ..commands(1_000_000, Space::Integers(-BILLION, BILLION))
    },
    checker: None,
};

const TECHNOPARK: Format = Format {
    name: "technopark",
    judge: &judges::TECHNOPARK,
    task: "Hash Table (requires open addressing)",
    input: "\"+ word\", \"? word\" or \"- word\" to the end",
    output: "OK, or FAIL on adding a present word or seeking or removing an absent one",
    example: Example {
        input: "+ sky / + sky / - sky / ? sky",
        output: "OK / FAIL / OK / FAIL",
    },
    solvers: solvers!(dynamic_tables::put_get_delete::technopark on any table),
    shape: Shape::Commands(put_get_delete::TECHNOPARK),
    limits: commands(100_000, words(SMALL_LETTERS, 15)),
    checker: None,
};

const AOJ: Format = Format {
    name: "aoj",
    judge: &judges::AOJ,
    task: "ALDS1_4_C Dictionary",
    input: "q / q times \"insert word\" or \"find word\"",
    output: "for find, yes or no",
    example: Example {
        input: "3 / insert GATTACA / find GATTACA / find CAT",
        output: "yes / no",
    },
    solvers: solvers!(dynamic_tables::put_get_delete::aoj on any table),
    shape: Shape::Commands(put_get_delete::AOJ),
    limits: commands(1_000_000, words("ACGT", 12)),
    checker: None,
};

const LINKED_MAP: Format = Format {
    name: "linked-map",
    judge: &judges::ITMO,
    task: "LinkedMap",
    input:
        "\"put key value\", \"get key\", \"delete key\", \"prev key\" or \"next key\" to the end",
    output: "for get, the value; for prev and next, that of the key put before or after; or none",
    example: Example {
        input: "put a 1 / put b 2 / next a / prev a",
        output: "2 / none",
    },
    solvers: solvers!(dynamic_tables::linked_map::solve on any table),
    shape: Shape::LinkedMap,
    limits: MAP.limits,
    checker: None,
};

const MULTIMAP: Format = Format {
    name: "multimap",
    judge: &judges::ITMO,
    task: "MultiMap",
    input: "\"put key value\", \"delete key value\", \"deleteall key\" or \"get key\" to the end",
    output: "for get, the number of values, then the values, oldest first",
    example: Example {
        input: "put a x / put a y / get a / deleteall a / get a",
        output: "2 x y / 0",
    },
    solvers: solvers!(dynamic_tables::multimap::solve on any table),
    shape: Shape::Multimap,
    limits: Limits {
        rules: &[Rule::OutputBytes(10_000_000)],
        ..MAP.limits
    },
    checker: Some(checkers::values_in_any_order),
};

const HASH_CHAINS: Format = Format {
    name: "hash-chains",
    judge: &judges::COURSERA,
    task: "Hashing with Chains",
    input: "m / q / q times \"add word\", \"del word\", \"find word\" or \"check chain\"",
    output: "for find, yes or no; for check, that chain on one line, newest word first",
    example: Example {
        input: "2 / 4 / add a / add c / check 1 / find b",
        output: "c a / no",
    },
    solvers: solvers!(dynamic_tables::hash_chains::solve),
    shape: Shape::HashChains,
    limits: Limits {
        rules: &[Rule::BucketsFitTheCommands],
        ..commands(100_000, words(LETTERS, 15))
    },
    checker: None,
};

const PAT: Format = Format {
    name: "pat",
    judge: &judges::PAT,
    task: "1078 Hashing",
    input: "size n / n distinct positive keys",
    output: "on one line, each key's slot, or - where none was free",
    example: Example {
        input: "3 3 / 3 6 9",
        output: "0 1 -",
    },
    solvers: solvers!(dynamic_tables::pat::slots),
    shape: Shape::Pat { searches: false },
    limits: Limits {
        rules: &[Rule::DistinctKeys, Rule::KeysFitTheTable],
        ..commands(10_000, Space::Integers(1, BILLION))
    },
    checker: None,
};

const PAT_SEARCH: Format = Format {
    name: "pat-search",
    judge: &judges::PAT,
    task: "1145 Average Search Time",
    input: "size n m / n distinct positive keys / m keys to find",
    output: "\"K cannot be inserted.\" for each such key, then the mean probes of a search",
    example: Example {
        input: "3 3 2 / 3 6 9 / 6 9",
        output: "9 cannot be inserted. / 3.0",
    },
    solvers: solvers!(dynamic_tables::pat::searches),
    shape: Shape::Pat { searches: true },
    limits: Limits {
        rules: &[Rule::DistinctKeys],
        ..commands(10_000, Space::Integers(1, 100_000))
    },
    checker: None,
};
