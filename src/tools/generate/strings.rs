//! Tests that are strings alone: a text with a pattern, or two texts.

use super::collisions::Planting;
use super::letters::{self, Text};
use super::{end_item, log2, select, write_row, Pattern, Test, LATIN_LETTERS};
use crate::catalog::Rule;
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;

struct Search {
    text: Text,
    pattern: Text,
}

pub fn write_search(
    test: &Test,
    pattern_first: bool,
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let Search { text, pattern } = search(test, test.constraints().extent, rng);
    if pattern_first {
        pattern.write(test, b'\n', out)?;
        text.write(test, b'\n', out)
    } else {
        text.write(test, b'\n', out)?;
        pattern.write(test, b'\n', out)
    }
}

/// `pattern_limit` is the length of the longest pattern that the format allows.
fn search(test: &Test, pattern_limit: u64, rng: &mut Xorshift) -> Search {
    let size = test.size;
    let longest = pattern_limit.min(size / 2).max(1);
    let len = match test.kind.pattern {
        Pattern::Edges => {
            let short = 1 + rng.below(longest.min(5));
            return edge_search(test, pattern_limit, short, rng);
        }
        Pattern::NearMisses => return near_miss_search(test, pattern_limit, rng),
        Pattern::OneFlaw => return one_flaw_search(test, longest),
        Pattern::Collisions => return colliding_search(test),
        Pattern::Random => 1 + rng.below(longest.min(12)),
        // Two such blocks of 1024 letters or more collide, and matches stay few.
        Pattern::ThueMorse => 1 << log2((size / 2).clamp(1, 1024)),
        _ => longest - rng.below(longest / 2 + 1).min(longest - 1),
    };
    let text = letters::text(test);
    let pattern = text.part(rng.below(size / len) * len, len);
    Search { text, pattern }
}

/// A pattern that is probably absent, longer than the text, as long as it can be, at either end
/// of the text, or a single letter. `short` is the length of those at the ends.
fn edge_search(test: &Test, pattern_limit: u64, short: u64, rng: &mut Xorshift) -> Search {
    let size = test.size;
    let text = letters::text(test);
    let whole = pattern_limit.min(size);
    let must_fit = test.task.constraints.rules.contains(&Rule::PatternFits);
    let pattern = match test.variation(6) {
        0 => text
            .part(0, whole.min(short + 2))
            .relettered(|rank| rank + 1),
        1 if !must_fit => text.part(0, pattern_limit.min(size + short)),
        1 | 2 => text.part(size - whole, whole),
        3 => text.part(size - short, short),
        4 => text.part(0, short),
        _ => text.part(rng.below(size), 1),
    };
    Search { text, pattern }
}

/// The text is copies of the pattern, most with one letter changed.
fn near_miss_search(test: &Test, pattern_limit: u64, rng: &mut Xorshift) -> Search {
    let len = 1 + rng.below(pattern_limit.min(test.size / 4).max(1));
    let copies = letters::copies(test, len);
    Search {
        text: copies.part(len, test.size),
        pattern: copies.part(0, len),
    }
}

/// A pattern of `len` letters that nearly matches everywhere, and matches at the very end.
fn one_flaw_search(test: &Test, len: u64) -> Search {
    let start = test.size - len;
    let flaw = start + test.in_turn(&[0, len / 2, len - 1]);
    let text = Text::new(test.size, move |index| u64::from(index == flaw));
    let pattern = text.part(start, len);
    Search { text, pattern }
}

fn colliding_search(test: &Test) -> Search {
    let text = letters::text(test);
    let motif = Planting::new(test).motifs().other;
    // A test with no room for a pair has an empty motif, and still needs a pattern.
    let len = motif.len().max(1) as u64;
    let pattern = text.part(0, len).overlaid(0, motif);
    Search { text, pattern }
}

/// Shares the size out among the lines of a test. Only the plainest kinds have more than one.
fn lines(test: &Test) -> impl Iterator<Item = Test> + '_ {
    let count = line_count(test);
    (0..count).map(move |line| {
        let takes_a_spare_letter = line < test.size % count;
        let size = test.size / count + u64::from(takes_a_spare_letter);
        let seed = if line == 0 {
            test.seed
        } else {
            test.noise(line)
        };
        Test {
            size,
            seed,
            ..test.clone()
        }
    })
}

fn line_count(test: &Test) -> u64 {
    match test.kind.pattern {
        Pattern::Random => 1 + test.noise(1) % test.size.min(4),
        Pattern::Edges => {
            let line_len = test.in_turn(&[5, 1000, test.size]);
            (test.size / line_len).max(1)
        }
        _ => 1,
    }
}

pub fn write_mismatches(test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    const MOST_MISMATCHES: u64 = 5;
    let pattern_limit = test.task.constraints.extent.max(test.size / 2) / line_count(test);
    for line in lines(test) {
        let Search { text, mut pattern } = search(&line, pattern_limit, rng);
        let mut allowed = rng.below(MOST_MISMATCHES + 1);
        if matches!(test.kind.pattern, Pattern::Collisions | Pattern::ThueMorse) {
            allowed = 0;
        } else {
            // As many changes as are allowed, or one more.
            let changes = allowed + rng.below(2);
            for _ in 0..changes {
                let place = rng.below(pattern.len);
                let next_letter = pattern.rank(place) as u8 + 1;
                pattern = pattern.overlaid(place, vec![next_letter]);
            }
        }
        out.signed(allowed as i64);
        out.text(b" ");
        text.write(test, b' ', out)?;
        pattern.write(test, b'\n', out)?;
    }
    Ok(())
}

pub fn write_two_texts(test: &Test, counted: bool, out: &mut Writer) -> Result<(), Error> {
    if counted {
        write_row(out, &[test.size])?;
    }
    for text in two_texts(test) {
        let len = if counted { test.size } else { text.len };
        text.part(0, len).write(test, b'\n', out)?;
    }
    Ok(())
}

pub fn write_text_pairs(test: &Test, out: &mut Writer) -> Result<(), Error> {
    for line in lines(test) {
        let [first, second] = two_texts(&line);
        first.write(test, b' ', out)?;
        second.write(test, b'\n', out)?;
    }
    Ok(())
}

/// The second is mostly cut from the first, or from how the first would go on past its end.
fn two_texts(test: &Test) -> [Text; 2] {
    let size = test.size;
    let first = letters::text(test);
    let second = match test.kind.pattern {
        Pattern::Edges => return two_edge_texts(test),
        Pattern::NearMisses => {
            let copies = letters::copies(test, size);
            return [copies.part(0, size), copies.part(size, size)];
        }
        Pattern::Random => {
            let shorter_by = test.noise(4) % (size / 2 + 1);
            first.part(size, size - shorter_by)
        }
        // The other half of a longer Thue-Morse word, which has every letter flipped.
        Pattern::ThueMorse => first.part(size.next_power_of_two(), size),
        Pattern::Collisions => {
            let motif = Planting::new(test).motifs().other;
            first.part(size, size).overlaid(0, motif)
        }
        _ => {
            let shift = 1 + test.noise(3) % (size / 2 + 1);
            first.part(shift, size)
        }
    };
    [first, second]
}

/// Texts that share no letter, are equal, overlap at their ends, or share the first's last letter.
fn two_edge_texts(test: &Test) -> [Text; 2] {
    const HALF: u64 = LATIN_LETTERS / 2;
    let size = test.size;
    let first = letters::text(test);
    let second = match test.noise(2) % 4 {
        0 => {
            let from_a_to_m = first.relettered(|rank| rank % HALF);
            let from_n_to_z = first.relettered(|rank| HALF + rank % HALF);
            return [from_a_to_m, from_n_to_z];
        }
        1 => first.clone(),
        2 => {
            let overlap = 1 + test.noise(3) % size;
            first.part(size - overlap, size)
        }
        _ => first.part(size - 1, 1),
    };
    [first, second]
}

pub fn write_cubes(test: &Test, out: &mut Writer) -> Result<(), Error> {
    let text = letters::text(test);
    let most = test.task.constraints.extent;
    // In pairs that agree in their low 16 bits.
    let edge_colours = [1, most, most - (1 << 16), 1 + (1 << 16)];
    let colour = |index: u64| match test.kind.pattern {
        Pattern::Edges => select(test.noise(index), &edge_colours),
        _ => 1 + text.rank(index),
    };
    let colour_count = (0..test.size).map(colour).max().unwrap_or(1);
    write_row(out, &[test.size, colour_count])?;
    for index in 0..test.size {
        out.signed(colour(index) as i64);
        end_item(out, index, test.size)?;
    }
    Ok(())
}
