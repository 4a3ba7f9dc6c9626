//! Buffered output. A failed write is remembered and reported by the next `flush`.

use crate::io::error::Error;
use crate::machine::bytes::low_bits;
use std::convert::TryInto;
use std::io::{self, Write};

/// The system copies whole blocks into a file faster than pieces of uneven size.
const BLOCK: usize = 1 << 16;
/// The room that `decimal` needs: it writes four bytes at a time, past the end of the number.
const NUMBER_ROOM: usize = 32;
/// How many numbers are written at a time.
const NUMBERS: usize = 256;

pub struct Writer<'a> {
    sink: &'a mut dyn Write,
    /// One block, and room for a write that starts within it.
    buffer: Box<[u8; 2 * BLOCK]>,
    len: usize,
    failure: Option<io::Error>,
}

impl<'a> Writer<'a> {
    pub fn new(sink: &'a mut dyn Write) -> Writer<'a> {
        Writer {
            sink,
            buffer: vec![0; 2 * BLOCK].into_boxed_slice().try_into().unwrap(),
            len: 0,
            failure: None,
        }
    }

    pub fn flush(&mut self) -> Result<(), Error> {
        if self.len > 0 {
            self.spill(self.len);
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

    /// Takes `count` bytes from the buffer, and writes them unless a write has already failed.
    #[cold]
    fn spill(&mut self, count: usize) {
        if self.failure.is_none() {
            let written = self.sink.write_all(&self.buffer[..count]);
            self.failure = written.and_then(|()| self.sink.flush()).err();
        }
        self.buffer.copy_within(count..self.len, 0);
        self.len -= count;
    }

    /// Lets `fill` write up to `room` bytes, at most 64 KiB, and keeps as many as it returns.
    #[inline(always)]
    pub fn with_room(&mut self, room: usize, fill: impl FnOnce(&mut [u8]) -> usize) {
        if self.len >= BLOCK {
            self.spill(BLOCK);
        }
        self.len += fill(&mut self.buffer[self.len..self.len + room]);
    }

    #[inline]
    pub fn text(&mut self, text: &[u8]) {
        for piece in text.chunks(BLOCK) {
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
    pub fn signed_then(&mut self, value: i64, end: u8) {
        self.with_room(NUMBER_ROOM, |room| join(room, &[value], end));
    }

    /// Writes each number on a line of its own.
    pub fn signed_lines(&mut self, values: &[i64]) {
        for values in values.chunks(64) {
            self.with_room(NUMBER_ROOM * 64, |room| {
                if values.contains(&0) {
                    lines_among_zeros(room, values)
                } else {
                    join(room, values, b'\n')
                }
            });
        }
    }

    /// Writes each number followed by `separator`.
    pub fn numbers(&mut self, numbers: &[u32], separator: u8) {
        for numbers in numbers.chunks(NUMBERS) {
            // An OR bounds them more cheaply than a maximum. Adding 6 carries 10 into bit 4.
            let carried = numbers
                .iter()
                .map(|&number| number | number.wrapping_add(6));
            let bound = carried.fold(0, |all, number| all | number);
            self.with_room(NUMBER_ROOM * numbers.len(), |room| {
                if bound < 16 {
                    join_digits(room, numbers, separator)
                } else {
                    join(room, numbers, separator)
                }
            });
        }
    }

    /// Writes numbers below 2^32 on one line, with spaces between them.
    pub fn row(&mut self, numbers: impl Iterator<Item = usize>) -> Result<(), Error> {
        self.each(numbers, b' ')?;
        self.end_row();
        Ok(())
    }

    /// Ends a line of `numbers`, in place of the space after the last.
    pub fn end_row(&mut self) {
        if self.buffer[..self.len].ends_with(b" ") {
            self.len -= 1;
        }
        self.text(b"\n");
    }

    /// `numbers` from an iterator. Each must be below 2^32.
    pub fn each(
        &mut self,
        mut numbers: impl Iterator<Item = usize>,
        separator: u8,
    ) -> Result<(), Error> {
        let mut batch = [0; NUMBERS];
        loop {
            let mut count = 0;
            for (cell, number) in batch.iter_mut().zip(&mut numbers) {
                *cell = number as u32;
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

/// `join` for up to 64 lines. A table's absent keys scatter zeros among its answers, so this visits
/// only the other numbers, which spares a branch that cannot be predicted.
fn lines_among_zeros(room: &mut [u8], values: &[i64]) -> usize {
    let mark = |marks: u64, &value: &i64| marks << 1 | u64::from(value != 0);
    let mut nonzero = values.iter().rev().fold(0, mark);
    let mut len = 0;
    let mut done = 0;
    loop {
        let next = values.len().min(nonzero.trailing_zeros() as usize);
        // Zeros go out eight at a time, and the next number overwrites those that are too many.
        for eight in 0..1 + (next - done) / 8 {
            room[len + 16 * eight..][..16].copy_from_slice(b"0\n0\n0\n0\n0\n0\n0\n0\n");
        }
        len += 2 * (next - done);
        if nonzero == 0 {
            return len;
        }
        len += join(&mut room[len..], &[values[next]], b'\n');
        nonzero &= nonzero - 1;
        done = next + 1;
    }
}

/// `join` for numbers below 10. Each is one store with its separator, so this is vector code.
#[inline(always)]
fn join_digits(room: &mut [u8], digits: &[u32], separator: u8) -> usize {
    for (pair, &digit) in room.chunks_exact_mut(2).zip(digits) {
        let text = u16::from(separator) << 8 | (u16::from(b'0') + digit as u16);
        pair.copy_from_slice(&text.to_le_bytes());
    }
    2 * digits.len()
}

/// Writes each number and then `separator`. Returns the length of it all.
#[inline(always)]
fn join<T: Copy + Into<i64>>(room: &mut [u8], numbers: &[T], separator: u8) -> usize {
    let size = room.len();
    let mut rest = room;
    for &number in numbers {
        let len = decimal(&mut rest[..NUMBER_ROOM], number.into());
        rest[len] = separator;
        rest = &mut rest[len + 1..];
    }
    size - rest.len()
}

/// Writes a number in decimal, three digits at a time, and returns its length.
#[inline(always)]
fn decimal(room: &mut [u8], value: i64) -> usize {
    const BILLION: u64 = 1_000_000_000;
    if (0..BILLION as i64).contains(&value) {
        return first_nine(room, value as u32);
    }
    // The digits overwrite the sign unless it is needed.
    room[0] = b'-';
    let sign = usize::from(value < 0);
    let room = &mut room[sign..][..NUMBER_ROOM - 1];
    let high = value.unsigned_abs() / BILLION;
    let low = (value.unsigned_abs() % BILLION) as u32;
    let len = match high {
        0 => return sign + first_nine(room, low),
        1..=999_999_999 => first_nine(room, high as u32),
        _ => {
            room[0] = b'0' + (high / BILLION) as u8;
            next_nine(room, 1, (high % BILLION) as u32)
        }
    };
    sign + next_nine(room, len, low)
}

/// Writes up to nine digits with no leading zeros, and returns how many.
#[inline(always)]
fn first_nine(room: &mut [u8], value: u32) -> usize {
    if value < 1000 {
        return first_three(room, value);
    }
    let thousands = value / 1000;
    let len = if thousands < 1000 {
        first_three(room, thousands)
    } else {
        let len = first_three(room, thousands / 1000);
        next_three(room, len, thousands % 1000)
    };
    next_three(room, len, value % 1000)
}

/// Writes all nine digits after `len` others, and returns the new length.
#[inline(always)]
fn next_nine(room: &mut [u8], len: usize, value: u32) -> usize {
    let thousands = value / 1000;
    let len = next_three(room, len, thousands / 1000);
    let len = next_three(room, len, thousands % 1000);
    next_three(room, len, value % 1000)
}

#[inline(always)]
fn first_three(room: &mut [u8], value: u32) -> usize {
    let text = &DIGITS[value as usize].unpadded;
    room[..4].copy_from_slice(text);
    // The remainder only spares a bounds check.
    usize::from(text[3] % 4)
}

#[inline(always)]
fn next_three(room: &mut [u8], len: usize, value: u32) -> usize {
    room[len..len + 4].copy_from_slice(&DIGITS[value as usize].padded);
    len + 3
}

/// The text of a number below 1000.
#[derive(Clone, Copy)]
struct Digits {
    /// With leading zeros, and a byte to spare.
    padded: [u8; 4],
    /// Without them, and with its length in the last byte.
    unpadded: [u8; 4],
}

static DIGITS: [Digits; 1000] = {
    let empty = Digits {
        padded: [b'0'; 4],
        unpadded: [0; 4],
    };
    let mut table = [empty; 1000];
    let mut value = 0;
    while value < 1000 {
        // Each is a shorter number with one more digit.
        let Digits {
            padded,
            mut unpadded,
        } = if value < 10 { empty } else { table[value / 10] };
        let digit = b'0' + (value % 10) as u8;
        unpadded[unpadded[3] as usize] = digit;
        unpadded[3] += 1;
        let padded = [padded[1], padded[2], digit, 0];
        table[value] = Digits { padded, unpadded };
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
        let repeated_groups =
            (0..1000).flat_map(|group| [1, 1001, 1_001_001_001].map(|ones| group * ones));
        for value in edges.chain(repeated_groups).chain([i64::MAX]) {
            for value in [value, -value, -value - 1] {
                assert_eq!(written(|out| out.signed(value)), value.to_string());
            }
        }
    }

    #[test]
    fn lines_may_have_any_share_of_zeros() {
        let mut rng = crate::Xorshift::new(1);
        for count in 0..200 {
            for sixteenths in [0, 1, 8, 15, 16] {
                let mut draw = || match rng.below(16) < sixteenths {
                    true => 0,
                    false => rng.next_u64() as i64 >> (count % 64),
                };
                let values: Vec<i64> = (0..count).map(|_| draw()).collect();
                let lines: String = values.iter().map(|value| format!("{value}\n")).collect();
                assert_eq!(written(|out| out.signed_lines(&values)), lines);
            }
        }
    }

    #[test]
    fn a_row_of_any_length_ends_without_a_blank() {
        for count in [0, 1, 256, BLOCK / 2, BLOCK / 2 + 1, BLOCK, 70_000] {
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
