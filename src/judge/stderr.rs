//! What a solution wrote on stderr.

use super::exception;
use super::process::MEGABYTE;
use super::scratch::Scratch;
use super::verdict::Verdict;
use crate::io::terminal::{shorten, Excerpt, SHOWN_CHARACTERS};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

/// How much of each end is looked at for an excerpt, and how much is kept in a file.
const EXCERPT_BYTES: u64 = 1 << 16;
const KEPT_BYTES: u64 = MEGABYTE / 2;
const FIRST_LINES: usize = 8;
const LAST_LINES: usize = 5;
/// The first marks a report of the undefined-behaviour sanitizer, and the second one of any other.
const SANITIZER_MARKS: [&str; 2] = [": runtime error: ", "Sanitizer: "];
const DEAD_THREAD: &str = "warning: a thread of your solution ended with an exception:";

/// What one run wrote.
pub struct Stderr {
    path: PathBuf,
    /// From both ends of the file.
    pub text: String,
}

impl Stderr {
    pub fn read(path: PathBuf) -> io::Result<Stderr> {
        let text = String::from_utf8_lossy(&both_ends(&path, EXCERPT_BYTES)?).into_owned();
        Ok(Stderr { path, text })
    }

    /// A failure gets an excerpt. A thread's exception or a sanitizer's report is shown even under AC.
    pub fn lines_to_show(&self, verdict: Verdict) -> io::Result<Vec<String>> {
        let (heading, mut lines) = match verdict {
            // After an exit code, it is plain whose words these are.
            Verdict::RuntimeError(_) => (None, self.excerpt().lines),
            _ if self.has_a_dead_thread() => (Some(DEAD_THREAD), self.excerpt().lines),
            Verdict::Accepted => (None, Vec::new()),
            _ => (Some("stderr:"), self.excerpt().lines),
        };
        if let Some(heading) = heading.filter(|_| !lines.is_empty()) {
            lines.insert(0, heading.to_string());
        }
        if let Some(report) = sanitizer_report(&self.path)?.filter(|line| !lines.contains(line)) {
            lines.push(format!("warning: a sanitizer reported {report}"));
        }
        Ok(lines)
    }

    pub fn exception(&self, verdict: Verdict) -> Option<String> {
        let has_crashed = matches!(verdict, Verdict::RuntimeError(_)) || self.has_a_dead_thread();
        has_crashed.then(|| exception::named_in(&self.text))?
    }

    /// Whether a thread of Python, Java or Rust died of an exception, which can leave the exit code 0.
    pub fn has_a_dead_thread(&self) -> bool {
        let is_panic = |line: &str| line.starts_with("thread '") && line.contains(" panicked at ");
        self.text.contains("Exception in thread ") || self.text.lines().any(is_panic)
    }

    /// Both ends, since sanitizers and Rust name the cause at the start of a report, and Python at its end.
    pub fn excerpt(&self) -> Excerpt {
        let mut lines = Vec::from_iter(self.text.lines().filter(|line| !line.trim().is_empty()));
        let fits = |line: &&str| line.chars().count() <= SHOWN_CHARACTERS;
        let mut is_whole = lines.iter().all(fits);
        if lines.len() > FIRST_LINES + 1 + LAST_LINES {
            lines.splice(FIRST_LINES..lines.len() - LAST_LINES, ["..."]);
            is_whole = false;
        }
        let lines = Vec::from_iter(lines.iter().map(|line| shorten(line, SHOWN_CHARACTERS)));
        Excerpt { lines, is_whole }
    }

    /// If the report shows only a part of it, copies it to a file that outlives the judge, and says where.
    pub fn keep(&self, verdict: Verdict, scratch: &Scratch) -> io::Result<Option<String>> {
        let is_shown = verdict != Verdict::Accepted || self.has_a_dead_thread();
        if is_shown && self.excerpt().is_whole {
            return Ok(None);
        }
        let kept = scratch.keep(&both_ends(&self.path, KEPT_BYTES)?, "stderr")?;
        let kept = kept.display();
        let part = if self.path.metadata()?.len() <= 2 * KEPT_BYTES {
            "all"
        } else {
            "a megabyte from the start and the end"
        };
        Ok(Some(format!("{part} of stderr is kept in {kept}")))
    }
}

/// The first line of a sanitizer's first report, however long a trace comes before it.
fn sanitizer_report(stderr: &Path) -> io::Result<Option<String>> {
    const BLOCK_BYTES: u64 = 1 << 16;
    let mut file = File::open(stderr)?;
    let mut window = Vec::new();
    while (&mut file).take(BLOCK_BYTES).read_to_end(&mut window)? > 0 {
        if marked_line(&window).is_some() {
            // The line may go on in the next block.
            file.take(BLOCK_BYTES).read_to_end(&mut window)?;
            return Ok(marked_line(&window));
        }
        // A mark may also begin in this block and end in the next.
        window.drain(..window.len().saturating_sub(SHOWN_CHARACTERS));
    }
    Ok(None)
}

fn marked_line(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    let found = SANITIZER_MARKS.iter().filter_map(|mark| text.find(mark));
    let mark = found.min()?;
    // A trace that printed no line end may run into the report, so only the last words are its own.
    let line_start = text[..mark].rfind('\n').map_or(0, |end| end + 1);
    let backwards = text[line_start..mark].char_indices().rev();
    let lead_in = backwards.take(SHOWN_CHARACTERS / 2).last();
    let start = line_start + lead_in.map_or(0, |(offset, _)| offset);
    Some(shorten(text[start..].lines().next()?, SHOWN_CHARACTERS))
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
