//! Buffered output. A failed write is remembered and reported by the next `flush`.

use crate::io::error::Error;
use std::io::{self, Write};

const SIZE: usize = 1 << 16;

pub struct Writer<'a> {
    sink: &'a mut dyn Write,
    buffer: Vec<u8>,
    len: usize,
    failure: Option<io::Error>,
}

impl<'a> Writer<'a> {
    pub fn new(sink: &'a mut dyn Write) -> Writer<'a> {
        Writer { sink, buffer: vec![0; SIZE], len: 0, failure: None }
    }

    pub fn flush(&mut self) -> Result<(), Error> {
        if self.len > 0 {
            self.spill();
        }
        self.check()
    }

    /// Reports a write that failed.
    pub fn check(&mut self) -> Result<(), Error> {
        self.failure.take().map_or(Ok(()), |cause| Err(Error::io("write the output", cause)))
    }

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

    #[inline(always)]
    pub fn signed(&mut self, value: i64) {
        self.with_room(
            32,
            #[inline(always)]
            |room| {
                room[0] = b'-';
                let sign = usize::from(value < 0);
                sign + decimal(&mut room[sign..sign + 31], value.unsigned_abs())
            },
        );
    }

    /// Writes each number followed by `separator`.
    pub fn numbers(&mut self, numbers: &[usize], separator: u8) {
        for numbers in numbers.chunks(256) {
            let small = numbers.iter().fold(0, |all, number| all | number) < 64;
            self.with_room(32 * numbers.len(), |room| {
                if small {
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
        self.len -= usize::from(self.buffer[..self.len].ends_with(b" "));
        self.text(b"\n");
        Ok(())
    }

    /// `numbers` for any number of them.
    pub fn each(&mut self, mut numbers: impl Iterator<Item = usize>, separator: u8) -> Result<(), Error> {
        let mut batch = [0; 256];
        loop {
            let count = batch.iter_mut().zip(&mut numbers).map(|(cell, number)| *cell = number).count();
            self.numbers(&batch[..count], separator);
            self.check()?;
            if count < batch.len() {
                return Ok(());
            }
        }
    }
}

#[inline(always)]
fn join(room: &mut [u8], numbers: &[usize], separator: u8, write: impl Fn(&mut [u8], u64) -> usize) -> usize {
    let mut len = 0;
    for &number in numbers {
        let room = &mut room[len..len + 32];
        let digits = write(room, number as u64);
        room[digits] = separator;
        len += digits + 1;
    }
    len
}

/// `decimal` for a number below 100, as most common prefixes are.
#[inline(always)]
fn two_digits(room: &mut [u8], value: u64) -> usize {
    let tens = (value * 103) >> 10;
    let last = usize::from(tens > 0);
    room[0] = b'0' + tens as u8;
    room[last] = b'0' + (value - 10 * tens) as u8;
    last + 1
}

const GROUP: u64 = 100_000_000;
const ZEROS: u64 = 0x3030_3030_3030_3030;

/// Writes `value` in decimal, eight digits at a time, and returns its length.
#[inline(always)]
fn decimal(room: &mut [u8], value: u64) -> usize {
    if value < GROUP {
        return first_group(room, value);
    }
    let (high, low) = (value / GROUP, value % GROUP);
    let mut len;
    if high < GROUP {
        len = first_group(room, high);
    } else {
        len = first_group(room, high / GROUP);
        room[len..len + 8].copy_from_slice(&(eight_digits(high % GROUP) | ZEROS).to_le_bytes());
        len += 8;
    }
    room[len..len + 8].copy_from_slice(&(eight_digits(low) | ZEROS).to_le_bytes());
    len + 8
}

#[inline(always)]
fn first_group(room: &mut [u8], value: u64) -> usize {
    let digits = eight_digits(value);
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

static FOUR_DIGITS: [u32; 10_000] = {
    let (mut table, mut value) = ([0; 10_000], 1);
    while value < 10_000 {
        table[value] = table[value / 10] >> 8 | (value as u32 % 10) << 24;
        value += 1;
    }
    table
};

/// Prints answers such as "Yes" and "No" four at a time, with no branch on the answer.
pub struct Verdicts([([u8; 16], usize); 16]);

impl Verdicts {
    /// Each word may have at most three letters.
    pub fn new(yes: &str, no: &str) -> Verdicts {
        Verdicts(std::array::from_fn(|bits| {
            let word = |bit: usize| if bits >> bit & 1 == 1 { yes } else { no };
            let text = format!("{}\n{}\n{}\n{}\n", word(0), word(1), word(2), word(3));
            let mut padded = [0; 16];
            padded[..text.len()].copy_from_slice(text.as_bytes());
            (padded, text.len())
        }))
    }

    pub fn write(&self, out: &mut Writer, answers: &[bool]) {
        let (fours, rest) = answers.split_at(answers.len() & !3);
        out.with_room(4 * fours.len(), |room| {
            fours.chunks_exact(4).fold(0, |len, four| {
                // Spelled out, since rustc 1.63 does not inline an array's `map`.
                let bytes = u32::from_le_bytes([four[0] as u8, four[1] as u8, four[2] as u8, four[3] as u8]);
                let (text, text_len) = &self.0[bytes.wrapping_mul(0x1020_4080) as usize >> 28];
                room[len..len + 16].copy_from_slice(text);
                len + text_len
            })
        });
        for &answer in rest {
            let (text, text_len) = &self.0[15 * usize::from(answer)];
            out.text(&text[..text_len / 4]);
        }
    }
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
        for value in edges.chain((0..10_000).map(|i| i * 10_001)).chain([i64::MAX]) {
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
        for pattern in 1..1024_u32 {
            let answers: Vec<bool> = (0..pattern.ilog2()).map(|i| pattern >> i & 1 == 1).collect();
            let lines: String = answers.iter().map(|&a| if a { "Yes\n" } else { "No\n" }).collect();
            assert_eq!(written(|out| Verdicts::new("Yes", "No").write(out, &answers)), lines);
        }
    }
}
