//! The part of `--task X --help` that is about the task's judge.

use crate::catalog::{CommandLine, Judge};

pub fn section(judge: &Judge) -> String {
    if !judge.is_named() {
        return String::new();
    }
    let mut text = format!(
        "\nHow {} builds a solution. --strict uses the same flags.\n\
         Flags in [brackets] are assumed, since the judge's own are not known.\n",
        judge.name
    );
    for (language, line) in [
        ("C", &judge.c),
        ("C++", &judge.cpp),
        ("Rust", &judge.rust),
        ("Java", &judge.java),
        ("Python", &judge.python),
    ] {
        text += &format!("  {language}: {}", describe(line));
    }
    if let Some(megabytes) = judge.stack_megabytes {
        text += &format!("  Stack: {megabytes} MB\n");
    }
    if let Some(bytes) = judge.source_bytes {
        text += &format!("  Largest file: {bytes} bytes\n");
    }
    text
}

/// The version and the source, the flags once for each standard, and the remark.
fn describe(line: &CommandLine) -> String {
    let mut text = match (line.source, line.version.unwrap_or("version not known")) {
        (Some(source), version) => format!("{version} (from {source})\n"),
        (None, _) => "not known\n".to_string(),
    };
    let assumed = match line.assumed {
        "" => String::new(),
        flags => format!("[{flags}]"),
    };
    let standards = match line.standards {
        [] => &[""],
        known => known,
    };
    for &standard in standards {
        let mut parts = vec![standard, line.flags, &assumed];
        parts.retain(|part| !part.is_empty());
        if !parts.is_empty() {
            text += &format!("    {}\n", parts.join(" "));
        }
    }
    if !line.remark.is_empty() {
        text += &format!("    {}\n", line.remark);
    }
    text
}
