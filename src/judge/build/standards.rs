//! The versions of a language.

use crate::catalog::CommandLine;

pub struct Standards {
    /// In the order of trying, except that those which the judge lacks go last.
    pub list: fn(&CommandLine, is_strict: bool) -> Vec<Standard>,
    /// A flag of the user's that starts like this has chosen one.
    pub options: &'static [&'static str],
    /// Makes the compiler check an empty stdin, to learn whether it knows a standard.
    pub probe: &'static [&'static str],
}

pub struct Standard {
    /// Each is tried until the compiler knows one. An empty one leaves the compiler its default.
    pub spellings: Vec<String>,
    /// `None` if that is not known.
    pub is_on_the_judge: Option<bool>,
}

impl Standard {
    pub fn new(flag: &str, is_on_the_judge: Option<bool>) -> Standard {
        // A compiler that came out before a C++ standard knows it by the name of its draft.
        let draft = flag.replace("++20", "++2a").replace("++23", "++2b");
        let mut spellings = vec![flag.to_string(), draft];
        spellings.dedup();
        Standard {
            spellings,
            is_on_the_judge,
        }
    }

    /// Those that the judge has `offered`, and then the other `usual` ones.
    pub fn list(offered: &[&str], usual: &[&str]) -> Vec<Standard> {
        let others = usual.iter().filter(|flag| !offered.contains(flag));
        let is_on_the_judge = |flag| (!offered.is_empty()).then(|| offered.contains(flag));
        let flags = offered.iter().chain(others);
        flags
            .map(|flag| Standard::new(flag, is_on_the_judge(flag)))
            .collect()
    }
}
