//! How a judge builds one language.

pub struct CommandLine {
    /// Of the compiler or the interpreter. `None` if it is not known.
    pub version: Option<&'static str>,
    /// The user chooses one of these when submitting. They are in the order of trying, and there are
    /// none if they are not known.
    pub standards: &'static [&'static str],
    /// The other flags that the judge is known to use.
    pub flags: &'static str,
    /// What we use in place of the flags that are not known. For Java they go to `java`.
    pub assumed: &'static str,
    /// The judge's flags that start like this apply without `--strict` too.
    pub without_strict: &'static [&'static str],
    /// Where the facts are from, and when. `None` if nothing is known.
    pub source: Option<&'static str>,
    /// What the flags alone do not show, in whole sentences.
    pub remark: &'static str,
}

pub const PUBLISHED: Option<&str> = Some("its source code or pages, November 2026");
pub const UNDATED: Option<&str> = Some("saved pages or third-party notes, date not known");

const fn unknown(assumed: &'static str) -> CommandLine {
    CommandLine {
        version: None,
        standards: &[],
        flags: "",
        assumed,
        without_strict: &[],
        source: None,
        remark: "",
    }
}

/// For C++ too. Contestants hide their local `freopen` calls and their traces with the macro.
pub const USUAL_C: CommandLine = unknown("-O2 -DONLINE_JUDGE");
pub const USUAL_RUST: CommandLine = unknown("-O");
/// Judges allow deep recursion.
pub const USUAL_JAVA: CommandLine = unknown("-Xss256m -DONLINE_JUDGE=true");
pub const USUAL_PYTHON: CommandLine = unknown("");

/// A line that is known whole.
pub const fn published(
    version: &'static str,
    standards: &'static [&'static str],
    flags: &'static str,
) -> CommandLine {
    CommandLine {
        version: Some(version),
        standards,
        flags,
        source: PUBLISHED,
        ..unknown("")
    }
}

impl CommandLine {
    /// The known and the assumed ones, without a standard.
    pub fn all_flags(&self) -> impl Iterator<Item = &'static str> {
        let known = self.flags.split_whitespace();
        known.chain(self.assumed.split_whitespace())
    }

    pub fn applies_without_strict(&self, flag: &str) -> bool {
        let mut starts = self.without_strict.iter();
        starts.any(|start| flag.starts_with(start))
    }

    /// The 75 of Rust 1.75, or the 11 of Java 11.
    pub fn release(&self) -> Option<u32> {
        self.version?.trim_start_matches("1.").parse().ok()
    }
}
