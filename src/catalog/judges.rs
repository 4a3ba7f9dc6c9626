//! The judges that may refuse a tuned bundle. The others take 64,000 bytes of Rust 1.63.

use super::Format;

pub struct Judge {
    pub name: &'static str,
    /// The minor version of its Rust 1.
    pub rust: u32,
    pub source_bytes: Option<usize>,
}

const STRICT_JUDGES: [Judge; 3] = [
    Judge {
        name: "Coursera",
        rust: 37,
        source_bytes: None,
    },
    Judge {
        name: "PAT",
        rust: 79,
        source_bytes: Some(16_000),
    },
    Judge {
        name: "SPOJ",
        rust: 56,
        source_bytes: Some(50_000),
    },
];

pub fn strict_judge(format: &Format) -> Option<Judge> {
    STRICT_JUDGES
        .into_iter()
        .find(|judge| format.source.starts_with(judge.name))
}
