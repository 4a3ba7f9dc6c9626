//! The formats of the dynamic tables.

use super::{Format, Limits, Space, Task, BILLION, LETTERS};
use crate::tasks::dialect::Reply::{Nothing, Text, Value};
use crate::tasks::dialect::{Dialect, Reply, Verb};

pub const CHAINED: [Format; 8] = with_shared_formats(HASH_CHAINS);
pub const OPEN: [Format; 8] = with_shared_formats(PAT);

const fn with_shared_formats(own: Format) -> [Format; 8] {
    [MAP, SET, LIBRARY_CHECKER, PHONE_BOOK, PRAKTIKUM, TECHNOPARK, AOJ, own]
}

const fn verb(word: &'static str, present: Reply, absent: Reply) -> Verb {
    Verb { word, present, absent }
}

const fn silent(word: &'static str) -> Verb {
    verb(word, Nothing, Nothing)
}

const fn words(alphabet: &'static str, longest: u32) -> Space {
    Space::Words { alphabet, longest }
}

/// Up to `size` commands, with keys and values from one space.
const fn commands(size: u64, space: Space) -> Limits {
    Limits { size, extent: size, keys: space, values: space }
}

const MAP: Format = Format {
    name: "map",
    source: "ITMO, Map",
    input: "\"put key value\", \"get key\" or \"delete key\" to the end; words",
    output: "for get, the value or none",
    example: ["put sky blue / get sky / delete sky / get sky", "blue / none"],
    task: Task::Commands(Dialect {
        counted: false,
        integers: false,
        has_values: true,
        put: silent("put"),
        get: verb("get", Value, Text("none")),
        delete: Some(silent("delete")),
    }),
    limits: commands(100_000, words(LETTERS, 20)),
};

const SET: Format = Format {
    name: "set",
    source: "ITMO, Set",
    input: "\"insert x\", \"exists x\" or \"delete x\" to the end; integers",
    output: "for exists, true or false",
    example: ["insert -4 / exists -4 / delete -4 / exists -4", "true / false"],
    task: Task::Commands(Dialect {
        counted: false,
        integers: true,
        has_values: false,
        put: silent("insert"),
        get: verb("exists", Text("true"), Text("false")),
        delete: Some(silent("delete")),
    }),
    limits: commands(500_000, Space::Integers(-BILLION, BILLION)),
};

const LIBRARY_CHECKER: Format = Format {
    name: "library-checker",
    source: "Library Checker, Associative Array",
    input: "q / q times \"0 key value\" (put) or \"1 key\" (get); integers",
    output: "for get, the value or 0",
    example: ["3 / 0 7 49 / 1 7 / 1 8", "49 / 0"],
    task: Task::Commands(Dialect {
        counted: true,
        integers: true,
        has_values: true,
        put: silent("0"),
        get: verb("1", Value, Text("0")),
        delete: None,
    }),
    limits: commands(1_000_000, Space::Integers(0, BILLION * BILLION)),
};

const PHONE_BOOK: Format = Format {
    name: "phone-book",
    source: "Coursera, Phone Book",
    input: "q / q times \"add number name\", \"find number\" or \"del number\"; words",
    output: "for find, the name or not found",
    example: ["4 / add 112 rescue / find 112 / del 112 / find 112", "rescue / not found"],
    task: Task::Commands(Dialect {
        counted: true,
        integers: false,
        has_values: true,
        put: silent("add"),
        get: verb("find", Value, Text("not found")),
        delete: Some(silent("del")),
    }),
    limits: Limits { values: words(LETTERS, 15), ..commands(100_000, Space::Integers(0, 9_999_999)) },
};

const PRAKTIKUM: Format = Format {
    name: "praktikum",
    source: "Yandex Praktikum, hash table",
    input: "q / q times \"put key value\", \"get key\" or \"delete key\"; integers",
    output: "for get and delete, the value or None",
    example: ["3 / put 7 49 / delete 7 / get 7", "49 / None"],
    task: Task::Commands(Dialect {
        counted: true,
        integers: true,
        has_values: true,
        put: silent("put"),
        get: verb("get", Value, Text("None")),
        delete: Some(verb("delete", Value, Text("None"))),
    }),
    limits: Limits { extent: 100_000, ..commands(1_000_000, Space::Integers(0, BILLION)) },
};

const TECHNOPARK: Format = Format {
    name: "technopark",
    source: "Technopark, hash table",
    input: "\"+ word\", \"? word\" or \"- word\" to the end",
    output: "OK, or FAIL on adding a present word or seeking or removing an absent one",
    example: ["+ sky / + sky / - sky / ? sky", "OK / FAIL / OK / FAIL"],
    task: Task::Commands(Dialect {
        counted: false,
        integers: false,
        has_values: false,
        put: verb("+", Text("FAIL"), Text("OK")),
        get: verb("?", Text("OK"), Text("FAIL")),
        delete: Some(verb("-", Text("OK"), Text("FAIL"))),
    }),
    limits: commands(100_000, words("abcdefghijklmnopqrstuvwxyz", 15)),
};

const AOJ: Format = Format {
    name: "aoj",
    source: "AOJ ALDS1_4_C",
    input: "q / q times \"insert word\" or \"find word\"",
    output: "for find, yes or no",
    example: ["3 / insert GATTACA / find GATTACA / find CAT", "yes / no"],
    task: Task::Commands(Dialect {
        counted: true,
        integers: false,
        has_values: false,
        put: silent("insert"),
        get: verb("find", Text("yes"), Text("no")),
        delete: None,
    }),
    limits: commands(1_000_000, words("ACGT", 12)),
};

const HASH_CHAINS: Format = Format {
    name: "hash-chains",
    source: "Coursera, Hashing with Chains",
    input: "m / q / q times \"add word\", \"del word\", \"find word\" or \"check chain\"",
    output: "for find, yes or no; for check, that chain on one line, newest word first",
    example: ["2 / 4 / add a / add c / check 1 / find b", "c a / no"],
    task: Task::HashChains,
    limits: commands(100_000, words(LETTERS, 15)),
};

const PAT: Format = Format {
    name: "pat",
    source: "PAT 1078",
    input: "size n / n distinct positive keys",
    output: "on one line, each key's slot, or - where none was free",
    example: ["3 3 / 3 6 9", "0 1 -"],
    task: Task::Pat,
    limits: commands(10_000, Space::Integers(1, BILLION)),
};
