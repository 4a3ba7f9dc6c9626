//! The part of the input that is in memory, and the line that any byte of it is on.

use crate::io::decoder::{Decoder, CTRL_Z};
use crate::io::error::Error;
use crate::io::scan::{is_blank, NO_BREAK_LEAD, PADDING};
use crate::machine::cpu::Cpu;
use crate::machine::memory;
use std::io::{ErrorKind, Read};
use std::ops::Range;

const READ_SIZE: usize = 1 << 17;
/// With this much room for a token that a read has cut, the window seldom has to grow.
const USUAL_LEFTOVER: usize = 1 << 12;

pub struct Window<'a> {
    decoder: Decoder<&'a mut dyn Read>,
    /// `PADDING` blanks, the data, then at least `PADDING` spare bytes.
    pub bytes: Vec<u8>,
    /// The unread input is `bytes[position..end]`.
    pub position: usize,
    pub end: usize,
    /// `bytes[end..filled]` is held back until later bytes show what it means.
    filled: usize,
    ended: bool,
    /// Lines are counted on demand, in bulk: `bytes[counted]` is on line `line`.
    counted: usize,
    line: u64,
    /// How many bytes the fast path may look at.
    reach: usize,
    pub cpu: Cpu,
}

impl<'a> Window<'a> {
    pub fn new(input: &'a mut dyn Read, cpu: Cpu) -> Window<'a> {
        // Zeros cost nothing until they are written, which keeps a small run quick.
        let mut bytes = vec![0; 2 * PADDING + READ_SIZE + USUAL_LEFTOVER];
        bytes[..PADDING].fill(b' ');
        Window {
            decoder: Decoder::new(input),
            bytes,
            position: PADDING,
            end: PADDING,
            filled: PADDING,
            ended: false,
            counted: PADDING,
            line: 1,
            reach: READ_SIZE,
            cpu,
        }
    }

    #[inline]
    pub fn unread(&self) -> &[u8] {
        &self.bytes[self.position..self.end]
    }

    /// The bytes for the fast path.
    pub fn ahead(&self) -> Range<usize> {
        self.position..self.end.min(self.position + self.reach)
    }

    /// Moves past what the fast path has read. When that is nothing it looks less far next time,
    /// or it would scan a whole batch in vain before each token of an unusual input.
    pub fn advance_to(&mut self, position: usize) {
        self.reach = match position - self.position {
            0 => (self.reach / 4).max(128),
            read => self.reach.max(8 * read),
        };
        self.position = position;
    }

    /// `advance_to` for a scan that has itself counted the line `breaks` in the bytes it has read.
    pub fn advance_over(&mut self, read: Range<usize>, breaks: u64) {
        self.position = read.start;
        self.line = self.line() + breaks;
        self.advance_to(read.end);
        self.counted = read.end;
    }

    /// The line of the next unread byte.
    pub fn line(&mut self) -> u64 {
        let passed = &self.bytes[self.counted - 1..self.position];
        self.line += self.cpu.accelerate(
            #[inline(always)]
            || line_breaks(passed),
        );
        self.counted = self.position;
        self.line
    }

    /// Drops what has been read and waits for more. Returns `false` at the end of the input.
    pub fn refill(&mut self) -> Result<bool, Error> {
        self.drop_read_bytes();
        let old_end = self.end;
        while !self.ended && self.end == old_end {
            self.read_more()?;
        }
        Ok(self.end > old_end)
    }

    /// Moves the unread bytes to the front, once the lines before them are counted.
    fn drop_read_bytes(&mut self) {
        self.line();
        let dropped = self.position - PADDING;
        if dropped > 0 {
            // An LF that follows a CR starts no new line.
            let after_cr = self.bytes[self.position - 1] == b'\r';
            self.bytes[PADDING - 1] = if after_cr { b'\r' } else { b' ' };
            self.bytes.copy_within(self.position..self.filled, PADDING);
            self.position = PADDING;
            self.counted = PADDING;
            self.end -= dropped;
            self.filled -= dropped;
        }
    }

    /// Reads once from the source. All that comes may be held back.
    fn read_more(&mut self) -> Result<(), Error> {
        let missing = (self.filled + READ_SIZE + PADDING).saturating_sub(self.bytes.len());
        memory::reserve(&mut self.bytes, missing)?;
        self.bytes.resize(self.bytes.len() + missing, b' ');
        let room = &mut self.bytes[self.filled..][..READ_SIZE];
        let count = match self.decoder.read(room) {
            Ok(count) => count,
            Err(cause) if cause.kind() == ErrorKind::InvalidData => {
                // The encoding breaks on the last line that has arrived.
                self.position = self.end;
                return Err(Error::Input {
                    line: self.line(),
                    message: cause.to_string(),
                });
            }
            Err(cause) => return Err(Error::io("read the input", cause)),
        };
        self.filled += count;
        self.ended = count == 0;
        self.end = self.filled - held_back(&self.bytes[self.end..self.filled], self.ended);
        Ok(())
    }
}

/// A quick test, which gives up at the first page with a control character.
#[inline(always)]
fn is_one_line(bytes: &[u8]) -> bool {
    for chunk in bytes.chunks(4096) {
        if chunk.iter().fold(u8::MAX, |least, &byte| least.min(byte)) <= b'\r' {
            return false;
        }
    }
    true
}

/// The number of line ends, whether LF, CRLF or CR, after the first byte.
#[inline(always)]
fn line_breaks(bytes: &[u8]) -> u64 {
    if is_one_line(bytes) {
        return 0;
    }
    let is_break =
        |before: u8, byte: u8| u8::from((byte == b'\r') | (byte == b'\n') & (before != b'\r'));
    let mut count = 0;
    let mut rest = bytes;
    // Sums in 64 lanes of one byte each compile to vector code. A lane can count 255 blocks.
    while rest.len() > 64 {
        let mut lanes = [0_u8; 64];
        for _ in 0..((rest.len() - 1) / 64).min(255) {
            let block = &rest[..65];
            for lane in 0..64 {
                lanes[lane] += is_break(block[lane], block[lane + 1]);
            }
            rest = &rest[64..];
        }
        count += lanes.iter().map(|&lane| u64::from(lane)).sum::<u64>();
    }
    for pair in rest.windows(2) {
        count += u64::from(is_break(pair[0], pair[1]));
    }
    count
}

/// The length of a tail that may be a final Ctrl-Z, or half of a no-break space.
fn held_back(fresh: &[u8], ended: bool) -> usize {
    let tail = fresh.iter().rev().take(64);
    let blanks = tail.take_while(|&&byte| is_blank(byte)).count();
    match fresh[..fresh.len() - blanks].last() {
        Some(&CTRL_Z) => blanks + 1,
        Some(&NO_BREAK_LEAD) if blanks == 0 && !ended => 1,
        _ => 0,
    }
}
