//! A word of the input as a key or value. Short ones need no allocation and no loop.

use crate::hash::key::{Fingerprinter, Key};
use crate::io::column::Column;
use crate::io::console::{Console, Token};
use crate::io::error::Error;
use crate::io::scan::{self, Offsets, CAPACITY};
use crate::io::window::Window;
use crate::io::writer::Writer;
use crate::machine::bytes::load;
use crate::machine::memory::{self, OutOfMemory};
use std::fmt::Display;
use std::num::NonZeroU64;
use std::ops::Range;

/// The longest word that fits in three limbs together with its length.
const SHORT: usize = 23;

/// For each short length, the bits of three limbs that a word covers.
const COVERED: [[u64; 3]; SHORT + 1] = {
    let mut masks = [[0; 3]; SHORT + 1];
    let mut len = 0;
    while len < SHORT {
        masks[len + 1] = masks[len];
        masks[len + 1][len / 8] |= 0xff << (8 * (len % 8));
        len += 1;
    }
    masks
};

#[derive(PartialEq, Eq)]
pub enum Word {
    /// Up to 23 bytes padded with zeros, then the length plus one. That is never 0, which leaves
    /// room to tell the two kinds apart with no tag.
    Short(u64, u64, NonZeroU64),
    Long(Box<[u8]>),
}

impl Default for Word {
    #[inline(always)]
    fn default() -> Word {
        Word::short(&[0; SHORT + 1], 0)
    }
}

impl Word {
    #[inline(always)]
    fn short(padded: &[u8], len: usize) -> Word {
        let limb = |i: usize| load(padded, 8 * i) & COVERED[len][i];
        let last = limb(2) | (len as u64 + 1) << 56;
        Word::Short(limb(0), limb(1), NonZeroU64::new(last).unwrap())
    }

    /// The word at `range` of the input window, whose padding makes room for whole limbs.
    #[inline(always)]
    pub fn at(bytes: &[u8], range: Range<usize>) -> Result<Word, OutOfMemory> {
        match range.end - range.start {
            len @ 0..=SHORT => Ok(Word::short(&bytes[range.start..][..=SHORT], len)),
            _ => Word::long(&bytes[range]),
        }
    }

    pub fn try_clone(&self) -> Result<Word, OutOfMemory> {
        match self {
            Word::Short(first, second, last) => Ok(Word::Short(*first, *second, *last)),
            Word::Long(text) => Word::long(text),
        }
    }

    /// Writes the word and the byte that follows it.
    #[inline(always)]
    pub fn write(&self, end: u8, out: &mut Writer) {
        match self {
            Word::Short(first, second, last) => out.with_room(SHORT + 1, |room| {
                room[..8].copy_from_slice(&first.to_le_bytes());
                room[8..16].copy_from_slice(&second.to_le_bytes());
                room[16..].copy_from_slice(&last.get().to_le_bytes());
                let len_with_end = (last.get() >> 56) as usize;
                room[len_with_end - 1] = end;
                len_with_end
            }),
            Word::Long(text) => {
                out.text(text);
                out.text(&[end]);
            }
        }
    }

    pub fn spelling(&self) -> Vec<u8> {
        match self {
            Word::Short(first, second, last) => {
                let bytes = [*first, *second, last.get()].map(u64::to_le_bytes).concat();
                bytes[..usize::from(bytes[SHORT]) - 1].to_vec()
            }
            Word::Long(text) => text.to_vec(),
        }
    }

    #[inline(never)]
    fn long(text: &[u8]) -> Result<Word, OutOfMemory> {
        let copy = memory::collect(text.iter().copied())?;
        Ok(Word::Long(copy.into_boxed_slice()))
    }
}

impl Key for Word {
    #[inline(always)]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        match self {
            Word::Short(first, second, last) => {
                fingerprinter.of_limbs([*first, *second, last.get()])
            }
            Word::Long(text) => fingerprinter.of_bytes(text),
        }
    }
}

impl Token for Word {
    fn read(console: &mut Console, expected: &dyn Display) -> Result<Word, Error> {
        let len = console.word(expected)?.len();
        let end = console.window.position;
        Ok(Word::at(&console.window.bytes, end - len..end)?)
    }
}

pub struct Words;

impl Column for Words {
    type Value = Word;

    fn read_ahead(window: &Window, ends: &mut Offsets, words: &mut [Word]) -> usize {
        let count = scan::words(window.cpu, &window.bytes, window.ahead(), ends);
        let mut starts = [0; CAPACITY / 2];
        // The scan has left starts and ends in turn.
        for index in 0..count {
            starts[index] = ends[2 * index];
            ends[index] = ends[2 * index + 1];
        }
        Words::read_at(window, &starts[..count], &ends[..count], words)
    }

    fn read_at(window: &Window, starts: &[u32], ends: &[u32], words: &mut [Word]) -> usize {
        let bytes = &window.bytes[..];
        for (index, ((&start, &end), word)) in starts.iter().zip(ends).zip(words).enumerate() {
            match Word::at(bytes, start as usize..end as usize) {
                Ok(found) => *word = found,
                // The plain path will meet the same failure, and report it.
                Err(OutOfMemory) => return index,
            }
        }
        starts.len()
    }

    #[inline(always)]
    fn write_line(word: &Word, out: &mut Writer) {
        word.write(b'\n', out);
    }
}
