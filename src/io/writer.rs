//! Buffered output. A failed write is remembered and reported by the next `flush`.

use crate::io::error::Error;
use crate::machine::bytes::low_bits;
use std::convert::TryInto;
use std::io::{self, Write};

const SIZE: usize = 1 << 16;
/// The room that `decimal` needs: it writes whole words, past the end of the number.
const NUMBER_ROOM: usize = 32;
/// How many numbers are written at a time.
const NUMBERS: usize = 256;

pub struct Writer<'a> {
    sink: &'a mut dyn Write,
    buffer: Box<[u8; SIZE]>,
    len: usize,
    failure: Option<io::Error>,
}

impl<'a> Writer<'a> {
    pub fn new(sink: &'a mut dyn Write) -> Writer<'a> {
        Writer {
            sink,
            buffer: vec![0; SIZE].into_boxed_slice().try_into().unwrap(),
            len: 0,
            failure: None,
        }
    }

    pub fn flush(&mut self) -> Result<(), Error> {
        if self.len > 0 {
            self.spill();
        }
        self.check()
    }

    /// Reports a write that failed.
    pub fn check(&mut self) -> Result<(), Error> {
        match self.failure.take() {
            Some(cause) => Err(Error::io("write the output", cause)),
            None => Ok(()),
        }
    }

    /// Empties the buffer: into the sink, unless a write has already failed.
    #[cold]
    fn spill(&mut self) {
        if self.failure.is_none() {
            let written = self.sink.write_all(&self.buffer[..self.len]);
            self.failure = written.and_then(|()| self.sink.flush()).err();
        }
        self.len = 0;
    }

    /// Lets `fill` write up to `room` bytes, at most 64 KiB, and keeps as many as it returns.
    #[inline(always)]
    pub fn with_room(&mut self, room: usize, fill: impl FnOnce(&mut [u8]) -> usize) {
        if self.len + room > SIZE {
            self.spill();
        }
        self.len += fill(&mut self.buffer[self.len..self.len + room]);
    }

    #[inline]
    pub fn text(&mut self, text: &[u8]) {
        for piece in text.chunks(SIZE) {
            self.with_room(piece.len(), |room| {
                room.copy_from_slice(piece);
                piece.len()
            });
        }
    }

    #[inline]
    pub fn line(&mut self, text: &[u8]) {
        self.text(text);
        self.text(b"\n");
    }

    /// Writes a number with nothing after it.
    pub fn signed(&mut self, value: i64) {
        self.signed_then(value, b' ');
        self.len -= 1;
    }

    /// Writes a number and the byte that follows it.
    #[inline(always)]
    pub fn signed_then(&mut self, value: i64, end: u8) {
        self.with_room(
            NUMBER_ROOM + 8,
            #[inline(always)]
            |room| {
                // The digits overwrite the sign unless it is needed.
                room[0] = b'-';
                let sign = usize::from(value < 0);
                let len = sign + decimal(&mut room[sign..][..NUMBER_ROOM], value.unsigned_abs());
                room[len] = end;
                len + 1
            },
        );
    }

    /// Writes each number followed by `separator`.
    pub fn numbers(&mut self, numbers: &[usize], separator: u8) {
        for numbers in numbers.chunks(NUMBERS) {
            // An OR bounds them more cheaply than a maximum. Adding 6 carries 10 into bit 4.
            let bound = numbers.iter().fold(0, |all, number| all | (number + 6));
            self.with_room(NUMBER_ROOM * numbers.len(), |room| {
                if bound < 16 {
                    join_digits(room, numbers, separator)
                } else if bound < 64 {
                    join(room, numbers, separator, two_digits)
                } else {
                    join(room, numbers, separator, decimal)
                }
            });
        }
    }

    /// Writes numbers on one line, with spaces between them.
    pub fn row(&mut self, numbers: impl Iterator<Item = usize>) -> Result<(), Error> {
        self.each(numbers, b' ')?;
        if self.buffer[..self.len].ends_with(b" ") {
            self.len -= 1;
        }
        self.text(b"\n");
        Ok(())
    }

    /// `numbers` for any number of them.
    pub fn each(
        &mut self,
        mut numbers: impl Iterator<Item = usize>,
        separator: u8,
    ) -> Result<(), Error> {
        let mut batch = [0; NUMBERS];
        loop {
            let mut count = 0;
            for (cell, number) in batch.iter_mut().zip(&mut numbers) {
                *cell = number;
                count += 1;
            }
            self.numbers(&batch[..count], separator);
            self.check()?;
            if count < batch.len() {
                return Ok(());
            }
        }
    }
}

/// `join` for numbers below 10. Each is one store with its separator, so this is vector code.
#[inline(always)]
fn join_digits(room: &mut [u8], digits: &[usize], separator: u8) -> usize {
    for (pair, &digit) in room.chunks_exact_mut(2).zip(digits) {
        let text = u16::from(separator) << 8 | (u16::from(b'0') + digit as u16);
        pair.copy_from_slice(&text.to_le_bytes());
    }
    2 * digits.len()
}

/// Writes each number with `write`, and then `separator`. Returns the length of it all.
#[inline(always)]
fn join(
    room: &mut [u8],
    numbers: &[usize],
    separator: u8,
    write: impl Fn(&mut [u8], u64) -> usize,
) -> usize {
    let size = room.len();
    let mut rest = room;
    for &number in numbers {
        let digits = write(&mut rest[..NUMBER_ROOM], number as u64);
        rest[digits] = separator;
        rest = &mut rest[digits + 1..];
    }
    size - rest.len()
}

/// `decimal` for a number below 100, as most common prefixes are.
#[inline(always)]
fn two_digits(room: &mut [u8], value: u64) -> usize {
    // A division by 10, exact in this range.
    let tens = (value * 103) >> 10;
    let last = usize::from(tens > 0);
    room[0] = b'0' + tens as u8;
    room[last] = b'0' + (value - 10 * tens) as u8;
    last + 1
}

/// The first number that needs more than eight digits.
const GROUP: u64 = 100_000_000;
/// Eight times the character '0'.
const ZEROS: u64 = 0x3030_3030_3030_3030;

/// Writes `value` in decimal, eight digits at a time, and returns its length.
#[inline(always)]
fn decimal(room: &mut [u8], value: u64) -> usize {
    if value < GROUP {
        return first_group(room, value);
    }
    let high = value / GROUP;
    let len = if high < GROUP {
        first_group(room, high)
    } else {
        let len = first_group(room, high / GROUP);
        next_group(room, len, high % GROUP)
    };
    next_group(room, len, value % GROUP)
}

/// Writes all eight digits after `len` others, and returns the new length.
#[inline(always)]
fn next_group(room: &mut [u8], len: usize, value: u64) -> usize {
    room[len..len + 8].copy_from_slice(&(eight_digits(value) | ZEROS).to_le_bytes());
    len + 8
}

/// Writes up to eight digits with no leading zeros, and returns how many.
#[inline(always)]
fn first_group(room: &mut [u8], value: u64) -> usize {
    let digits = eight_digits(value);
    // The last digit stays even if it is 0.
    let leading_zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    room[..8].copy_from_slice(&((digits | ZEROS) >> (8 * leading_zeros)).to_le_bytes());
    8 - leading_zeros
}

/// The digits of a number below 10^8, one to a byte, the first one lowest.
#[inline(always)]
fn eight_digits(value: u64) -> u64 {
    let four = |value: u32| u64::from(FOUR_DIGITS[value as usize]);
    four(value as u32 / 10_000) | four(value as u32 % 10_000) << 32
}

/// The same for each number below 10^4.
static FOUR_DIGITS: [u32; 10_000] = {
    let mut table = [0; 10_000];
    let mut value = 1;
    while value < 10_000 {
        table[value] = table[value / 10] >> 8 | (value as u32 % 10) << 24;
        value += 1;
    }
    table
};

/// Prints answers such as "Yes" and "No" eight at a time, with no branch on the answer.
pub struct Verdicts {
    /// The lines for each set of eight answers, whose first is the lowest bit of the index.
    texts: [[u8; 32]; 256],
    lengths: [u8; 256],
}

impl Verdicts {
    /// Each word may have at most three letters.
    pub fn new(yes: &str, no: &str) -> Verdicts {
        let mut verdicts = Verdicts {
            texts: [[b'\n'; 32]; 256],
            lengths: [0; 256],
        };
        for bits in 0..256 {
            let mut len = 0;
            for bit in 0..8 {
                let word = if bits >> bit & 1 == 1 { yes } else { no };
                verdicts.texts[bits][len..][..word.len()].copy_from_slice(word.as_bytes());
                len += word.len() + 1;
            }
            verdicts.lengths[bits] = len as u8;
        }
        verdicts
    }

    pub fn write(&self, out: &mut Writer, answers: &[bool]) {
        let (eights, rest) = answers.split_at(answers.len() / 8 * 8);
        out.with_room(4 * eights.len(), |room| {
            let mut len = 0;
            for eight in eights.chunks_exact(8) {
                let bits = pack_answers(eight);
                room[len..len + 32].copy_from_slice(&self.texts[bits]);
                len += usize::from(self.lengths[bits]);
            }
            len
        });
        for &answer in rest {
            // One line is an eighth of the text for eight answers like it.
            let bits = 255 * usize::from(answer);
            out.text(&self.texts[bits][..usize::from(self.lengths[bits] / 8)]);
        }
    }
}

/// Bit i of the result is answer i.
#[inline(always)]
fn pack_answers(eight: &[bool]) -> usize {
    let flag = |index: usize| eight[index] as u8;
    // Spelled out, since rustc 1.63 does not inline an array's `map`.
    let flags = [
        flag(0),
        flag(1),
        flag(2),
        flag(3),
        flag(4),
        flag(5),
        flag(6),
        flag(7),
    ];
    low_bits(u64::from_le_bytes(flags)) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(write: impl FnOnce(&mut Writer)) -> String {
        let mut sink = Vec::new();
        let mut out = Writer::new(&mut sink);
        write(&mut out);
        out.flush().unwrap();
        String::from_utf8(sink).unwrap()
    }

    #[test]
    fn integers_of_every_length_match_the_standard_library() {
        let edges = (0..19).flat_map(|power| [-1, 0, 1].map(|near| 10_i64.pow(power) + near));
        let repeated_groups = (0..10_000).map(|group| group * 10_001);
        for value in edges.chain(repeated_groups).chain([i64::MAX]) {
            for value in [value, -value, -value - 1] {
                assert_eq!(written(|out| out.signed(value)), value.to_string());
            }
        }
    }

    #[test]
    fn a_row_of_any_length_ends_without_a_blank() {
        for count in [0, 1, 256, 28_672, 28_673, 40_000] {
            let row = written(|out| out.row(vec![7; count].into_iter()).unwrap());
            assert_eq!(row, vec!["7"; count].join(" ") + "\n");
        }
    }

    #[test]
    fn every_run_of_verdicts_is_spelled_out() {
        // The top bit of a pattern marks its length, and the bits below are the answers.
        for pattern in 1..2048_u32 {
            let answers: Vec<bool> = (0..pattern.ilog2())
                .map(|i| pattern >> i & 1 == 1)
                .collect();
            let lines: String = answers
                .iter()
                .map(|&answer| if answer { "Yes\n" } else { "No\n" })
                .collect();
            assert_eq!(
                written(|out| Verdicts::new("Yes", "No").write(out, &answers)),
                lines
            );
        }
    }
}
