//! Tests that are strings alone: a text with a pattern, or two texts.

use super::collisions::Planting;
use super::letters::{self, Text};
use super::{end_item, log2, write_row, Pattern, Test};
use crate::catalog::{Rule, Shape};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;

pub fn write_search(
    test: &Test,
    pattern_first: bool,
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let [text, pattern] = text_and_pattern(test, test.limits().extent, rng);
    let parts = if pattern_first {
        [pattern, text]
    } else {
        [text, pattern]
    };
    parts
        .iter()
        .try_for_each(|part| part.write(test, b'\n', out))
}

fn text_and_pattern(test: &Test, extent: u64, rng: &mut Xorshift) -> [Text; 2] {
    let (size, text) = (test.size, letters::text(test));
    let (longest, whole) = (extent.min(size / 2).max(1), extent.min(size));
    let len = match test.kind.pattern {
        Pattern::Edges => {
            let (short, rank) = (1 + rng.below(longest.min(5)), text.rank.clone());
            let pattern = match test.variation(6) {
                0 => Text::new(whole.min(short + 2), move |index| rank(index) + 1),
                1 if !test.format.limits.rules.contains(&Rule::PatternFits) => {
                    text.part(0, extent.min(size + short))
                }
                1 | 2 => text.part(size - whole, whole),
                3 => text.part(size - short, short),
                4 => text.part(0, short),
                _ => text.part(rng.below(size), 1),
            };
            return [text, pattern];
        }
        Pattern::NearMisses => {
            let block = 1 + rng.below(extent.min(size / 4).max(1));
            let copies = letters::copies(test, block);
            return [copies.part(block, size), copies.part(0, block)];
        }
        // The pattern nearly matches everywhere, and matches at the very end.
        Pattern::OneFlaw => {
            let flaw = [0, longest / 2, longest - 1][test.variation(3) as usize];
            let text = Text::new(size, move |index| u64::from(index == size - longest + flaw));
            return [text.clone(), text.part(size - longest, longest)];
        }
        Pattern::Collisions => {
            let [_, motif] = Planting::new(test).motifs();
            return [
                text.clone(),
                text.part(0, motif.len().max(1) as u64).overlaid(0, motif),
            ];
        }
        Pattern::Random => 1 + rng.below(longest.min(12)),
        // Two such blocks of 1024 letters or more collide, and matches stay few.
        Pattern::ThueMorse => 1 << log2((size / 2).clamp(1, 1024)),
        _ => longest - rng.below(longest / 2 + 1).min(longest - 1),
    };
    [text.clone(), text.part(rng.below(size / len) * len, len)]
}

/// Shares the size out among the lines of a test. Only the plainest kinds have more than one.
fn lines(test: &Test) -> impl ExactSizeIterator<Item = Test> + '_ {
    let count = match test.kind.pattern {
        Pattern::Random => 1 + test.noise(1) % test.size.min(4),
        Pattern::Edges => (test.size / [5, 1000, u64::MAX][test.variation(3) as usize]).max(1),
        _ => 1,
    };
    (0..count as usize).map(move |line| Test {
        size: test.size / count + u64::from((line as u64) < test.size % count),
        seed: if line == 0 {
            test.seed
        } else {
            test.noise(line as u64)
        },
        ..test.clone()
    })
}

pub fn write_mismatches(test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let limits = test.format.limits;
    let extent = limits.extent.max(test.size / 2) / lines(test).len() as u64;
    for line in lines(test) {
        let [text, mut pattern] = text_and_pattern(&line, extent, rng);
        let mut allowed = rng.below(6);
        match test.kind.pattern {
            Pattern::Collisions | Pattern::ThueMorse => allowed = 0,
            // As many changes as are allowed, or one more.
            _ => {
                for _ in 0..allowed + rng.below(2) {
                    let place = rng.below(pattern.len);
                    pattern = pattern.overlaid(place, vec![(pattern.rank)(place) as u8 + 1]);
                }
            }
        }
        out.text(&[b'0' + allowed as u8, b' ']);
        text.write(test, b' ', out)?;
        pattern.write(test, b'\n', out)?;
    }
    Ok(())
}

fn two_texts(test: &Test) -> [Text; 2] {
    let (size, first) = (test.size, letters::text(test));
    let second = match test.kind.pattern {
        Pattern::Random => first.part(size, size),
        Pattern::Edges => match test.noise(2) % 4 {
            0 => {
                let (one, other) = (first.rank.clone(), first.rank);
                return [
                    Text::new(size, move |index| one(index) % 13),
                    Text::new(size, move |index| 13 + other(index) % 13),
                ];
            }
            1 => first.clone(),
            2 => first.part(size - 1 - test.noise(3) % size, size),
            _ => first.part(size - 1, 1),
        },
        Pattern::NearMisses => {
            let copies = letters::copies(test, size);
            return [copies.clone(), copies.part(size, size)];
        }
        // The other half of a longer Thue-Morse word, which has every letter flipped.
        Pattern::ThueMorse => first.part(size.next_power_of_two(), size),
        Pattern::Collisions => first
            .part(size, size)
            .overlaid(0, std::mem::take(&mut Planting::new(test).motifs()[1])),
        _ => first.part(1 + test.noise(3) % (size / 2 + 1), size),
    };
    let equally_long = matches!(test.format.shape, Shape::TwoTexts { counted: true })
        || test.kind.pattern != Pattern::Random;
    let len = if equally_long {
        second.len
    } else {
        size - test.noise(4) % (size / 2 + 1).min(size)
    };
    [first, second.part(0, len)]
}

pub fn write_two_texts(test: &Test, counted: bool, out: &mut Writer) -> Result<(), Error> {
    if counted {
        write_row(out, &[test.size])?;
    }
    let written = |text: &Text| {
        text.part(0, if counted { test.size } else { text.len })
            .write(test, b'\n', out)
    };
    two_texts(test).iter().try_for_each(written)
}

pub fn write_text_pairs(test: &Test, out: &mut Writer) -> Result<(), Error> {
    for [first, second] in lines(test).map(|line| two_texts(&line)) {
        first.write(test, b' ', out)?;
        second.write(test, b'\n', out)?;
    }
    Ok(())
}

pub fn write_cubes(test: &Test, out: &mut Writer) -> Result<(), Error> {
    let (text, most) = (letters::text(test), test.format.limits.extent);
    let colour = |index: u64| match test.kind.pattern {
        // Most of these agree in their low 16 bits.
        Pattern::Edges => {
            [1, most, most - (1 << 16), 1 + (1 << 16)][(test.noise(index) % 4) as usize]
        }
        _ => 1 + (text.rank)(index),
    };
    write_row(
        out,
        &[test.size, (0..test.size).map(colour).max().unwrap_or(1)],
    )?;
    for index in 0..test.size {
        out.signed(colour(index) as i64);
        end_item(out, index, test.size)?;
    }
    Ok(())
}
