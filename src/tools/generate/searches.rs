//! The text and the pattern of each kind. Each function takes the kind's main text, and the length
//! of the longest pattern that the format allows.

use super::collisions::Planting;
use super::letters::{self, Text};
use super::{log2, Test};
use crate::catalog::Rule;
use crate::hash::xorshift::Xorshift;

pub struct TextAndPattern {
    pub text: Text,
    pub pattern: Text,
}

/// A pattern of up to half the text leaves room for many matches.
fn longest_pattern(test: &Test, limit: u64) -> u64 {
    limit.min(test.size / 2).max(1)
}

/// The pattern is `len` letters of the text, from a multiple of `len`.
fn part_of(text: Text, len: u64, rng: &mut Xorshift) -> TextAndPattern {
    let pattern = text.part(rng.below(text.len / len) * len, len);
    TextAndPattern { text, pattern }
}

pub fn long_pattern(test: &Test, text: Text, limit: u64, rng: &mut Xorshift) -> TextAndPattern {
    let longest = longest_pattern(test, limit);
    let len = longest - rng.below(longest / 2 + 1).min(longest - 1);
    part_of(text, len, rng)
}

pub fn short_pattern(test: &Test, text: Text, limit: u64, rng: &mut Xorshift) -> TextAndPattern {
    let len = 1 + rng.below(longest_pattern(test, limit).min(12));
    part_of(text, len, rng)
}

/// Two Thue-Morse blocks of 1024 letters or more collide, and matches stay few.
pub fn aligned_block(test: &Test, text: Text, _limit: u64, rng: &mut Xorshift) -> TextAndPattern {
    let len = 1 << log2((test.size / 2).clamp(1, 1024));
    part_of(text, len, rng)
}

/// A pattern that is probably absent, longer than the text, as long as it can be, at either end
/// of the text, or a single letter.
pub fn edges(test: &Test, text: Text, limit: u64, rng: &mut Xorshift) -> TextAndPattern {
    let size = test.size;
    let short = 1 + rng.below(longest_pattern(test, limit).min(5));
    let whole = limit.min(size);
    let pattern = match test.variation(6) {
        0 => text
            .part(0, whole.min(short + 2))
            .relettered(|rank| rank + 1),
        1 if !must_fit(test) => text.part(0, limit.min(size + short)),
        1 | 2 => text.part(size - whole, whole),
        3 => text.part(size - short, short),
        4 => text.part(0, short),
        _ => text.part(rng.below(size), 1),
    };
    TextAndPattern { text, pattern }
}

fn must_fit(test: &Test) -> bool {
    test.constraints().rules.contains(&Rule::PatternFits)
}

/// The text is copies of the pattern, most with one letter changed.
pub fn near_misses(test: &Test, _: Text, limit: u64, rng: &mut Xorshift) -> TextAndPattern {
    let len = 1 + rng.below(limit.min(test.size / 4).max(1));
    let copies = letters::copies(test, len);
    TextAndPattern {
        text: copies.part(len, test.size),
        pattern: copies.part(0, len),
    }
}

/// A pattern that nearly matches everywhere, and matches at the very end.
pub fn one_flaw(test: &Test, _: Text, limit: u64, _: &mut Xorshift) -> TextAndPattern {
    let len = longest_pattern(test, limit);
    let start = test.size - len;
    let flaw = start + test.in_turn(&[0, len / 2, len - 1]);
    let text = Text::new(test.size, move |index| u64::from(index == flaw));
    let pattern = text.part(start, len);
    TextAndPattern { text, pattern }
}

pub fn colliding(test: &Test, text: Text, _limit: u64, _: &mut Xorshift) -> TextAndPattern {
    let motif = Planting::new(test).motifs().other;
    // A test with no room for a pair has an empty motif, and still needs a pattern.
    let len = motif.len().max(1) as u64;
    let pattern = text.part(0, len).overlaid(0, motif);
    TextAndPattern { text, pattern }
}

/// The longest text with a pattern of one letter, the reverse, both at their longest, or both alike.
/// Where the pattern has to fit, the text is never shorter than it.
pub fn extreme_lengths(test: &Test, text: Text, limit: u64, _: &mut Xorshift) -> TextAndPattern {
    let size = test.size;
    let longest = limit.min(size);
    let shortest_text = if must_fit(test) { longest } else { 1 };
    let (text_len, pattern_len) = test.in_turn(&[
        (size, 1),
        (shortest_text, longest),
        (size, longest),
        (longest, longest),
    ]);
    TextAndPattern {
        text: text.part(size - text_len, text_len),
        pattern: text.part(size - pattern_len, pattern_len),
    }
}
