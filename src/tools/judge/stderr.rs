//! What a solution wrote on stderr.

use crate::tools::terminal::shorten;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

const EXCERPT_BYTES: u64 = 1 << 16;
const FIRST_LINES: usize = 8;
const LAST_LINES: usize = 5;
const SHOWN_CHARACTERS: usize = 200;

/// Both ends, since sanitizers and Rust name the cause at the start of a report, and Python at its end.
pub fn excerpt(stderr: &Path) -> io::Result<Vec<String>> {
    let bytes = both_ends(stderr, EXCERPT_BYTES)?;
    let mut lines: Vec<String> = String::from_utf8_lossy(&bytes)
        .lines()
        .filter(|line| !line.trim().is_empty())
        .map(|line| shorten(line, SHOWN_CHARACTERS))
        .collect();
    if lines.len() > FIRST_LINES + 1 + LAST_LINES {
        lines.splice(FIRST_LINES..lines.len() - LAST_LINES, ["...".to_string()]);
    }
    Ok(lines)
}

/// The file, with dots for whatever lies between its first and its last `count` bytes.
fn both_ends(path: &Path, count: u64) -> io::Result<Vec<u8>> {
    let mut file = File::open(path)?;
    let mut bytes = Vec::new();
    (&mut file).take(count).read_to_end(&mut bytes)?;
    if file.metadata()?.len() > 2 * count {
        bytes.extend_from_slice(b"...");
        file.seek(SeekFrom::End(-(count as i64)))?;
    }
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}
