//! The online judges, and what is known of each.

/// What may differ between an output and the answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    /// All spacing and line breaks.
    Tokens,
    /// The style of line ends, blanks before them, and empty lines at the end.
    Lines,
    /// Only the style of line ends, and the last one.
    Exact,
}

pub const COMPARISONS: [(&str, Comparison); 3] = [
    ("tokens", Comparison::Tokens),
    ("lines", Comparison::Lines),
    ("exact", Comparison::Exact),
];

pub struct Judge {
    pub name: &'static str,
    /// `Lines`, the cautious way, unless the judge is known to use another.
    pub comparison: Comparison,
    pub compilers: Compilers,
    /// Its limit on a source file, where that is known.
    pub source_bytes: Option<usize>,
    /// It is known to have tests that are made to slow down the standard hash tables.
    pub attacks_hash_tables: bool,
}

impl Judge {
    /// Whether it is one real judge, and so not `ANY`.
    pub fn is_named(&self) -> bool {
        self.name != ANY.name
    }

    /// Why it would not take a source file of this size.
    pub fn objection_to_size(&self, bytes: usize) -> Option<String> {
        let limit = self.source_bytes.filter(|&limit| bytes > limit)?;
        let name = self.name;
        Some(format!(
            "{name} takes about {limit} bytes, and this file has {bytes}"
        ))
    }
}

/// How a judge builds and runs a solution. What is not known is as in `USUAL`.
pub struct Compilers {
    /// The C++ standards that it offers, by year. Empty if they are not known.
    pub cpp_years: &'static [u32],
    /// It is known to build with `-std=c++` and not `-std=gnu++`.
    pub refuses_gnu_extensions: bool,
    pub defines_online_judge: bool,
    /// Its other macros for C and C++. Code may need them to build, so they apply without `--strict`.
    pub macros: &'static [&'static str],
    /// It builds with `-march=native`, which applies without `--strict` too.
    pub builds_for_its_processor: bool,
    /// The minor version of its Rust 1.
    pub rust: Option<u32>,
    pub rust_edition: Option<u32>,
    pub optimises_rust: bool,
    pub stack_megabytes: Option<u64>,
    pub enlarges_java_stack: bool,
    /// The class that it runs, if it is known to insist on one.
    pub java_class: Option<&'static str>,
}

pub const USUAL: Compilers = Compilers {
    cpp_years: &[],
    refuses_gnu_extensions: false,
    defines_online_judge: true,
    macros: &[],
    builds_for_its_processor: false,
    rust: None,
    rust_edition: None,
    optimises_rust: true,
    stack_megabytes: None,
    enlarges_java_stack: true,
    java_class: None,
};

const fn with_rust(minor_version: u32) -> Compilers {
    Compilers {
        rust: Some(minor_version),
        ..USUAL
    }
}

const fn named(name: &'static str) -> Judge {
    Judge {
        name,
        comparison: Comparison::Lines,
        compilers: USUAL,
        source_bytes: None,
        attacks_hash_tables: false,
    }
}

/// For a task that many courses set, each on a judge of its own.
pub const ANY: Judge = named("any");
pub const ACWING: Judge = named("AcWing");
pub const AOJ: Judge = Judge {
    compilers: with_rust(79),
    ..named("AOJ")
};
pub const COURSERA: Judge = Judge {
    compilers: Compilers {
        cpp_years: &[14],
        refuses_gnu_extensions: true,
        defines_online_judge: false,
        optimises_rust: false,
        enlarges_java_stack: false,
        ..with_rust(37)
    },
    ..named("Coursera")
};
pub const CSES: Judge = Judge {
    // It has accepted borders and periods printed one to a line.
    comparison: Comparison::Tokens,
    compilers: Compilers {
        cpp_years: &[11, 14, 17, 20, 23],
        ..with_rust(75)
    },
    source_bytes: Some(128_000),
    ..named("CSES")
};
pub const HACKEREARTH: Judge = Judge {
    compilers: with_rust(68),
    source_bytes: Some(1_000_000),
    ..named("HackerEarth")
};
/// Codeforces hosts its tasks.
pub const ITMO: Judge = Judge {
    compilers: Compilers {
        cpp_years: &[17, 20, 23],
        stack_megabytes: Some(256),
        ..with_rust(75)
    },
    source_bytes: Some(64_000),
    ..named("ITMO")
};
pub const LIBRARY_CHECKER: Judge = Judge {
    comparison: Comparison::Tokens,
    attacks_hash_tables: true,
    compilers: Compilers {
        cpp_years: &[17, 20, 23],
        refuses_gnu_extensions: true,
        macros: &["EVAL"],
        builds_for_its_processor: true,
        rust_edition: Some(2024),
        java_class: Some("Main"),
        ..with_rust(94)
    },
    source_bytes: Some(1 << 20),
    ..named("Library Checker")
};
pub const PAT: Judge = Judge {
    // Its statements forbid a space at the end of a line.
    comparison: Comparison::Exact,
    compilers: with_rust(79),
    source_bytes: Some(16_000),
    ..named("PAT")
};
pub const SPOJ: Judge = Judge {
    compilers: with_rust(56),
    source_bytes: Some(50_000),
    ..named("SPOJ")
};
pub const TECHNOPARK: Judge = named("Technopark");
pub const TIMUS: Judge = Judge {
    compilers: Compilers {
        cpp_years: &[23],
        stack_megabytes: Some(64),
        ..with_rust(75)
    },
    ..named("Timus")
};
pub const WARSAW: Judge = named("Warsaw");
pub const YANDEX: Judge = Judge {
    compilers: with_rust(80),
    ..named("Yandex")
};
