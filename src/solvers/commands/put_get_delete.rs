//! "Put, get and delete" in each judge's wording, on either table.

use super::associative;
use super::batches::{solve, NoValues};
use super::dialect::Reply::{Text, Value};
use super::dialect::{silent, verb, Dialect};
use super::table_choice::TableChoice;
use crate::io::column::Integers;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::solvers::run::Run;
use crate::solvers::word::Words;
use crate::tables::dynamic::layout::Layout;
use crate::tables::integer_map::HasCells;

pub const MAP: Dialect = Dialect {
    counted: false,
    integers: false,
    has_values: true,
    put: silent("put"),
    get: verb("get", Value, Text("none")),
    delete: Some(silent("delete")),
};

pub fn map<L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    solve::<Words, Words, L>(console, run, choice, &MAP)
}

pub const SET: Dialect = Dialect {
    counted: false,
    integers: true,
    has_values: false,
    put: silent("insert"),
    get: verb("exists", Text("true"), Text("false")),
    delete: Some(silent("delete")),
};

pub fn set<L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    solve::<Integers, NoValues, L>(console, run, choice, &SET)
}

pub const LIBRARY_CHECKER: Dialect = Dialect {
    counted: true,
    integers: true,
    has_values: true,
    put: silent("0"),
    get: verb("1", Value, Text("0")),
    delete: None,
};

pub fn library_checker<L: HasCells>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    associative::solve(console, run, choice, &LIBRARY_CHECKER)
}

pub const PHONE_BOOK: Dialect = Dialect {
    counted: true,
    integers: false,
    has_values: true,
    put: silent("add"),
    get: verb("find", Value, Text("not found")),
    delete: Some(silent("del")),
};

pub fn phone_book<L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    solve::<Words, Words, L>(console, run, choice, &PHONE_BOOK)
}

pub const PRAKTIKUM: Dialect = Dialect {
    counted: true,
    integers: true,
    has_values: true,
    put: silent("put"),
    get: verb("get", Value, Text("None")),
    delete: Some(verb("delete", Value, Text("None"))),
};

pub fn praktikum<L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    solve::<Integers, Integers, L>(console, run, choice, &PRAKTIKUM)
}

pub const TECHNOPARK: Dialect = Dialect {
    counted: false,
    integers: false,
    has_values: false,
    put: verb("+", Text("FAIL"), Text("OK")),
    get: verb("?", Text("OK"), Text("FAIL")),
    delete: Some(verb("-", Text("OK"), Text("FAIL"))),
};

pub fn technopark<L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    solve::<Words, NoValues, L>(console, run, choice, &TECHNOPARK)
}

pub const AOJ: Dialect = Dialect {
    counted: true,
    integers: false,
    has_values: false,
    put: silent("insert"),
    get: verb("find", Text("yes"), Text("no")),
    delete: None,
};

pub fn aoj<L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    solve::<Words, NoValues, L>(console, run, choice, &AOJ)
}
