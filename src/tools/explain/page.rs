//! Lays text out for a terminal, within a fixed number of lines and columns.

const MOST_COLUMNS: usize = 120;
/// With the closing sentences and a summary, a page stays below 300 lines.
const MOST_LINES: usize = 270;
/// An input with more queries or commands than this shows only the first few.
pub const MOST_STEPS: usize = 100;
const FIRST_FEW: usize = 5;

/// Paragraphs, with an empty line between them.
#[derive(Default)]
pub struct Page {
    lines: Vec<String>,
}

impl Page {
    pub fn add(&mut self, paragraph: &str) {
        self.lines.extend(paragraph.lines().flat_map(wrapped));
        self.lines.push(String::new());
    }

    /// Adds the working of as many queries or commands as fit, and says whether all `count` did.
    /// Those that take one line share a paragraph.
    pub fn add_steps(&mut self, steps: &[String], count: usize, plural: &str) -> bool {
        let wanted = if count > MOST_STEPS { FIRST_FEW } else { count };
        let mut shown = 0;
        for step in steps.iter().take(wanted) {
            let height = step.lines().flat_map(wrapped).count();
            if self.lines.len() + height > MOST_LINES {
                break;
            }
            if shown > 0 && !step.contains('\n') && !steps[shown - 1].contains('\n') {
                self.lines.pop();
            }
            self.add(step);
            shown += 1;
        }
        if shown < count {
            self.add(&format!("That was {shown} of the {count} {plural}."));
        }
        shown == count
    }

    pub fn finish(&self, seed: u64) -> String {
        if self.lines.is_empty() {
            return String::new();
        }
        let text = self.lines.join("\n");
        format!("{text}\nTo see the same again, add --seed {seed}\n")
    }
}

/// Breaks a long line between words.
fn wrapped(line: &str) -> Vec<String> {
    let mut lines = vec![String::new()];
    for word in line.split_inclusive(' ') {
        if width(&lines[lines.len() - 1]) + width(word.trim_end()) > MOST_COLUMNS {
            lines.push("    ".to_string());
        }
        *lines.last_mut().unwrap() += word;
    }
    Vec::from_iter(lines.iter().map(|line| line.trim_end().to_string()))
}

/// The columns that a terminal gives to the text. East Asian letters and emoji take two.
fn width(text: &str) -> usize {
    let is_wide = |letter: &char| {
        matches!(
            u32::from(*letter),
            0x1100..=0x115f | 0x2e80..=0xa4cf | 0xac00..=0xd7a3 | 0xf900..=0xfaff | 0xff00..=0xff60 | 0x1f300..
        )
    };
    text.chars().count() + text.chars().filter(is_wide).count()
}

pub fn widest<'a>(texts: impl IntoIterator<Item = &'a String>) -> usize {
    texts.into_iter().map(|text| width(text)).max().unwrap_or(0)
}

fn right_aligned(text: &str, columns: usize) -> String {
    " ".repeat(columns.saturating_sub(width(text))) + text
}

/// Text from the input, with what a terminal would not show escaped, and a long middle left out.
pub fn shown(mut letters: impl DoubleEndedIterator<Item = char>) -> String {
    const END: usize = 10;
    let head = Vec::from_iter(letters.by_ref().take(2 * END));
    let tail = Vec::from_iter(letters.rev().take(END));
    let mut escaped = Vec::new();
    for &letter in head.iter().chain(tail.iter().rev()) {
        match letter {
            '\'' | '"' | '\\' => escaped.push(letter),
            _ => escaped.extend(letter.escape_debug()),
        }
    }
    if escaped.len() > 2 * END + 1 {
        escaped.splice(END..escaped.len() - END, ['…']);
    }
    String::from_iter(escaped)
}

pub fn shown_word(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(text) => shown(text.chars()),
        Err(_) => shown(bytes.escape_ascii().to_string().chars()),
    }
}

/// Labelled rows whose cells stand in columns. Columns that do not fit continue below.
pub fn grid(rows: &[(&str, Vec<String>)]) -> String {
    const LABEL: usize = 7;
    let cells = rows.iter().flat_map(|(_, cells)| cells);
    let column = 2 + widest(cells).max(2);
    let across = (MOST_COLUMNS - LABEL) / column;
    let mut lines = Vec::new();
    for first in (0..rows[0].1.len()).step_by(across) {
        for (label, cells) in rows {
            let cells = cells.iter().skip(first).take(across);
            let cells = String::from_iter(cells.map(|cell| right_aligned(cell, column)));
            lines.push(format!("{label:<LABEL$}{cells}"));
        }
    }
    lines.join("\n")
}

pub fn cells<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

/// Slots as boxes of `column` letters. Boxes that do not fit continue below the first.
pub fn boxes(label: &str, slots: &[String], column: usize) -> String {
    let across = (MOST_COLUMNS - width(label) - 1) / (column + 1);
    let row = |slots: &[String]| {
        let boxes = slots.iter().map(|slot| right_aligned(slot, column) + "│");
        format!("│{}", String::from_iter(boxes))
    };
    let rows = Vec::from_iter(slots.chunks(across).map(row));
    label.to_string() + &rows.join(&format!("\n{}", " ".repeat(width(label))))
}

/// Puts the note beside the picture if there is room, and else below it.
pub fn with_note(picture: &str, column: usize, note: &str) -> String {
    if picture.contains('\n') || column + width(note) > MOST_COLUMNS {
        return format!("{picture}\n    {note}");
    }
    format!("{picture:<column$}{note}")
}

/// Row `index` of a chart, with a `remark` before its bar. The last row counts all greater ones too.
pub fn chart_row(index: usize, counts: &[u64], indent: usize, remark: &str) -> String {
    let (count, most) = (counts[index], counts.iter().copied().fold(1, u64::max));
    let more = if index + 1 == counts.len() { '+' } else { ' ' };
    let bar = "#".repeat(((40 * count + most - 1) / most) as usize);
    format!("{index:>indent$}{more} {count:>10}{remark}  {bar}\n")
}
