//! The formats of the dynamic tables.

use super::{Format, Shape};
use crate::solvers::commands::put_get_delete;

pub static MAP: Format = Format {
    name: "map",
    input: "\"put key value\", \"get key\" or \"delete key\" to the end; words",
    output: "for get, the value or none",
    example_input: "put sky blue / get sky / delete sky / get sky",
    example_output: "blue / none",
    solvers: solvers!(map in commands::put_get_delete, on any table),
    shape: Shape::Commands(put_get_delete::MAP),
};

pub static SET: Format = Format {
    name: "set",
    input: "\"insert x\", \"exists x\" or \"delete x\" to the end; integers",
    output: "for exists, true or false",
    example_input: "insert -4 / exists -4 / delete -4 / exists -4",
    example_output: "true / false",
    solvers: solvers!(set in commands::put_get_delete, on any table),
    shape: Shape::Commands(put_get_delete::SET),
};

pub static LIBRARY_CHECKER: Format = Format {
    name: "library-checker",
    input: "q / q times \"0 key value\" (put) or \"1 key\" (get); integers",
    output: "for get, the value or 0",
    example_input: "3 / 0 7 49 / 1 7 / 1 8",
    example_output: "49 / 0",
    solvers: solvers!(library_checker in commands::put_get_delete, on any table),
    shape: Shape::Commands(put_get_delete::LIBRARY_CHECKER),
};

pub static PHONE_BOOK: Format = Format {
    name: "phone-book",
    input: "q / q times \"add number name\", \"find number\" or \"del number\"; words",
    output: "for find, the name or not found",
    example_input: "4 / add 112 rescue / find 112 / del 112 / find 112",
    example_output: "rescue / not found",
    solvers: solvers!(phone_book in commands::put_get_delete, on any table),
    shape: Shape::Commands(put_get_delete::PHONE_BOOK),
};

pub static PRAKTIKUM: Format = Format {
    name: "praktikum",
    input: "q / q times \"put key value\", \"get key\" or \"delete key\"; integers",
    output: "for get and delete, the value or None",
    example_input: "3 / put 7 49 / delete 7 / get 7",
    example_output: "49 / None",
    solvers: solvers!(praktikum in commands::put_get_delete, on any table),
    shape: Shape::Commands(put_get_delete::PRAKTIKUM),
};

pub static TECHNOPARK: Format = Format {
    name: "technopark",
    input: "\"+ word\", \"? word\" or \"- word\" to the end",
    output: "OK, or FAIL on adding a present word or seeking or removing an absent one",
    example_input: "+ sky / + sky / - sky / ? sky",
    example_output: "OK / FAIL / OK / FAIL",
    solvers: solvers!(technopark in commands::put_get_delete, on any table),
    shape: Shape::Commands(put_get_delete::TECHNOPARK),
};

pub static AOJ: Format = Format {
    name: "aoj",
    input: "q / q times \"insert word\" or \"find word\"",
    output: "for find, yes or no",
    example_input: "3 / insert GATTACA / find GATTACA / find CAT",
    example_output: "yes / no",
    solvers: solvers!(aoj in commands::put_get_delete, on any table),
    shape: Shape::Commands(put_get_delete::AOJ),
};

pub static LINKED_MAP: Format = Format {
    name: "linked-map",
    input:
        "\"put key value\", \"get key\", \"delete key\", \"prev key\" or \"next key\" to the end",
    output: "for get, the value; for prev and next, that of the key put before or after; or none",
    example_input: "put a x / put b y / next a / prev a",
    example_output: "y / none",
    solvers: solvers!(solve in commands::linked_map, on any table),
    shape: Shape::LinkedMap,
};

pub static MULTIMAP: Format = Format {
    name: "multimap",
    input: "\"put key value\", \"delete key value\", \"deleteall key\" or \"get key\" to the end",
    output: "for get, the number of values, then the values, oldest first",
    example_input: "put a x / put a y / get a / deleteall a / get a",
    example_output: "2 x y / 0",
    solvers: solvers!(solve in commands::multimap, on any table),
    shape: Shape::Multimap,
};

pub static HASH_CHAINS: Format = Format {
    name: "hash-chains",
    input: "m / q / q times \"add word\", \"del word\", \"find word\" or \"check chain\"",
    output: "for find, yes or no; for check, that chain on one line, newest word first",
    example_input: "2 / 4 / add a / add c / check 1 / find b",
    example_output: "c a / no",
    solvers: solvers!(solve in commands::hash_chains),
    shape: Shape::HashChains,
};

pub static PAT: Format = Format {
    name: "pat",
    input: "size n / n distinct positive keys",
    output: "on one line, each key's slot, or - where none was free",
    example_input: "3 3 / 3 6 9",
    example_output: "0 1 -",
    solvers: solvers!(slots in commands::pat),
    shape: Shape::Pat { searches: false },
};

pub static PAT_SEARCH: Format = Format {
    name: "pat-search",
    input: "size n m / n distinct positive keys / m keys to find",
    output: "\"K cannot be inserted.\" for each such key, then the mean probes of a search",
    example_input: "3 3 2 / 3 6 9 / 6 9",
    example_output: "9 cannot be inserted. / 3.0",
    solvers: solvers!(searches in commands::pat),
    shape: Shape::Pat { searches: true },
};
