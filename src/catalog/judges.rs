//! The online judges, and what is known of each.

use super::command_line::{
    published, CommandLine, PUBLISHED, UNDATED, USUAL_C, USUAL_JAVA, USUAL_PYTHON, USUAL_RUST,
};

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
    pub c: CommandLine,
    pub cpp: CommandLine,
    pub rust: CommandLine,
    pub java: CommandLine,
    pub python: CommandLine,
    /// The class that it runs, if it is known to insist on one.
    pub java_class: Option<&'static str>,
    pub stack_megabytes: Option<u64>,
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

const fn named(name: &'static str) -> Judge {
    Judge {
        name,
        comparison: Comparison::Lines,
        c: USUAL_C,
        cpp: USUAL_C,
        rust: USUAL_RUST,
        java: USUAL_JAVA,
        python: USUAL_PYTHON,
        java_class: None,
        stack_megabytes: None,
        source_bytes: None,
        attacks_hash_tables: false,
    }
}

const fn rust_version(version: &'static str) -> CommandLine {
    CommandLine {
        version: Some(version),
        source: UNDATED,
        ..USUAL_RUST
    }
}

const fn java_version(version: &'static str) -> CommandLine {
    CommandLine {
        version: Some(version),
        source: PUBLISHED,
        ..USUAL_JAVA
    }
}

/// For a task that many courses set, each on a judge of its own.
pub const ANY: Judge = named("any");
pub const ACWING: Judge = named("AcWing");
pub const AOJ: Judge = Judge {
    rust: rust_version("1.79"),
    ..named("AOJ")
};
const COURSERA_C: CommandLine = CommandLine {
    assumed: "-O2",
    source: UNDATED,
    remark: "ONLINE_JUDGE is not defined.",
    ..USUAL_C
};
pub const COURSERA: Judge = Judge {
    c: COURSERA_C,
    cpp: CommandLine {
        standards: &["-std=c++14"],
        without_strict: &["-std"],
        ..COURSERA_C
    },
    rust: CommandLine {
        assumed: "",
        remark: "It is built without -O.",
        ..rust_version("1.37")
    },
    java: CommandLine {
        assumed: "",
        source: UNDATED,
        remark: "It has Java's default stack, and ONLINE_JUDGE is not defined.",
        ..USUAL_JAVA
    },
    ..named("Coursera")
};
pub const CSES: Judge = Judge {
    // It has accepted borders and periods printed one to a line.
    comparison: Comparison::Tokens,
    c: published("GCC 13.3", &["-std=c99"], "-O2 -Wall"),
    cpp: published(
        "GCC 13.3",
        &["-std=c++20", "-std=c++17", "-std=c++23", "-std=c++11"],
        "-O2 -Wall",
    ),
    rust: published(
        "1.75",
        &["--edition=2021", "--edition=2018"],
        "-C opt-level=3",
    ),
    java: java_version("11"),
    python: published("CPython 3.12, PyPy 3.9", &[], ""),
    source_bytes: Some(128_000),
    ..named("CSES")
};
pub const HACKEREARTH: Judge = Judge {
    rust: rust_version("1.68"),
    source_bytes: Some(1_000_000),
    ..named("HackerEarth")
};
/// Codeforces hosts its tasks.
pub const ITMO: Judge = Judge {
    cpp: CommandLine {
        standards: &["-std=gnu++20", "-std=gnu++17", "-std=c++23"],
        flags: "-lstdc++exp",
        without_strict: &["-l"],
        source: PUBLISHED,
        remark: "It offers C++17 and C++20, but their whole lines are assumed.",
        ..USUAL_C
    },
    rust: CommandLine {
        assumed: "-O",
        remark: "The --cfg is known only from third-party notes.",
        ..published(
            "1.89",
            &["--edition=2021", "--edition=2024"],
            "--cfg ONLINE_JUDGE",
        )
    },
    stack_megabytes: Some(256),
    source_bytes: Some(64_000),
    ..named("ITMO")
};
const LIBRARY_CHECKER_C: CommandLine = CommandLine {
    flags: "-DEVAL -march=native",
    without_strict: &["-std", "-DEVAL", "-march"],
    source: UNDATED,
    ..USUAL_C
};
pub const LIBRARY_CHECKER: Judge = Judge {
    comparison: Comparison::Tokens,
    attacks_hash_tables: true,
    c: LIBRARY_CHECKER_C,
    cpp: CommandLine {
        standards: &["-std=c++20", "-std=c++17", "-std=c++23"],
        ..LIBRARY_CHECKER_C
    },
    rust: CommandLine {
        assumed: "-O",
        remark: "The version and the edition are from a copy whose date is not known.",
        ..published("1.94", &["--edition=2024"], "-C target-cpu=native")
    },
    java: java_version("17"),
    java_class: Some("Main"),
    source_bytes: Some(1 << 20),
    ..named("Library Checker")
};
pub const PAT: Judge = Judge {
    // Its statements forbid a space at the end of a line.
    comparison: Comparison::Exact,
    rust: published("1.79", &["--edition=2018"], "-O --cfg ONLINE_JUDGE"),
    source_bytes: Some(16_000),
    ..named("PAT")
};
pub const SPOJ: Judge = Judge {
    rust: rust_version("1.56"),
    source_bytes: Some(50_000),
    ..named("SPOJ")
};
pub const TECHNOPARK: Judge = named("Technopark");
const TIMUS_CPP: CommandLine = published(
    "MinGW 13.2, Clang 17",
    &["-std=c++23"],
    "-O2 -fno-strict-aliasing -march=native -DONLINE_JUDGE -static",
);
pub const TIMUS: Judge = Judge {
    c: CommandLine {
        standards: &["-std=c2x"],
        ..TIMUS_CPP
    },
    cpp: TIMUS_CPP,
    rust: rust_version("1.75"),
    java: CommandLine {
        assumed: "-Xss64m -DONLINE_JUDGE=true",
        ..USUAL_JAVA
    },
    stack_megabytes: Some(64),
    ..named("Timus")
};
pub const WARSAW: Judge = named("Warsaw");
pub const YANDEX: Judge = Judge {
    rust: rust_version("1.80"),
    ..named("Yandex")
};
