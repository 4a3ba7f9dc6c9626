//! The fast path for table commands: finds the ordinary ones in the unread input.

use super::dialect::Verb;
use crate::io::console::is_line_break;
use crate::io::scan::{self, Offsets, CAPACITY};
use crate::io::window::Window;
use crate::machine::bytes::load;

pub const PUT: usize = 0;
pub const GET: usize = 1;

/// A command has at least two words, and so four edges.
pub const MAX_COMMANDS: usize = CAPACITY / 4;

type Positions = [u32; MAX_COMMANDS];

/// How to recognise a command from the eight bytes at its start.
#[derive(Clone, Copy)]
struct Spelling {
    /// The bits that count, which leaves out the one that tells a letter's case.
    mask: u64,
    /// The word and a space, under the mask.
    bits: u64,
    len: u32,
    verb: u8,
    has_value: bool,
}

impl Spelling {
    const NONE: Spelling = Spelling {
        mask: 0,
        bits: 1,
        len: 0,
        verb: 0,
        has_value: false,
    };

    fn new(word: &str, verb: usize, has_value: bool) -> Spelling {
        let pack = |of: fn(u8) -> u8| {
            word.bytes()
                .chain(Some(b' '))
                .rev()
                .fold(0, |all, byte| all << 8 | u64::from(of(byte)))
        };
        let mask = pack(|byte| {
            if byte.is_ascii_alphabetic() {
                !0x20
            } else {
                !0
            }
        });
        Spelling {
            mask,
            bits: pack(|byte| byte) & mask,
            len: word.len() as u32 + 1,
            verb: verb as u8,
            has_value,
        }
    }
}

pub struct CommandScan {
    /// By the low five bits of a command's first byte, which differ within each dialect.
    spellings: [Spelling; 32],
    edges: Offsets,
    pub verbs: [u8; MAX_COMMANDS],
    /// Where the keys start and end; the same for the values, which only `put` has.
    pub keys: [Positions; 2],
    pub values: [Positions; 2],
}

impl CommandScan {
    pub fn new(verbs: &[Verb], has_values: bool) -> CommandScan {
        let (mut spellings, none) = ([Spelling::NONE; 32], [0; MAX_COMMANDS]);
        for (verb, Verb { word, .. }) in verbs.iter().enumerate() {
            spellings[usize::from(word.as_bytes()[0] % 32)] =
                Spelling::new(word, verb, has_values && verb == PUT);
        }
        CommandScan {
            spellings,
            edges: [0; CAPACITY],
            verbs: [0; MAX_COMMANDS],
            keys: [none; 2],
            values: [none; 2],
        }
    }

    /// Where command `command` ends, if `values` values were found.
    pub fn end_of(&self, command: usize, values: usize) -> usize {
        let key_end = self.keys[1][command];
        let value = self.values[1][..values].partition_point(|&end| end < key_end);
        (if usize::from(self.verbs[command]) == PUT && value < values {
            self.values[1][value]
        } else {
            key_end
        }) as usize
    }

    /// Returns how many commands and values it found. Unless `wraps`, each must be on one line.
    pub fn scan(&mut self, window: &Window, wraps: bool) -> (usize, usize) {
        let words = scan::words(window.cpu, &window.bytes, window.ahead(), &mut self.edges);
        window.cpu.tuned(
            #[inline(always)]
            || self.group(&window.bytes, 2 * words, wraps),
        )
    }

    /// The kind of command is data here, never a branch, since it cannot be predicted.
    #[inline(always)]
    fn group(&mut self, bytes: &[u8], edge_count: usize, wraps: bool) -> (usize, usize) {
        let (mut first, mut values) = (0, 0);
        for command in 0..MAX_COMMANDS {
            let edges = &self.edges[first..first + 6];
            if first + 4 > edge_count {
                return (command, values);
            }
            let word = load(bytes, edges[0] as usize);
            let spelling = &self.spellings[word as usize % 32];
            let has_value = usize::from(spelling.has_value);
            first += 4 + 2 * has_value;
            // One space follows the word, and one the key if a value does.
            let second_gap = (edges[4].wrapping_sub(edges[3]) ^ 1
                | u32::from(bytes[edges[3] as usize] ^ b' '))
                * has_value as u32;
            let is_plain = word & spelling.mask == spelling.bits
                && (edges[2] - edges[0]) ^ spelling.len | second_gap == 0;
            if first > edge_count
                || !is_plain
                    && !is_spaced_otherwise(bytes, &edges[..4 + 2 * has_value], spelling, wraps)
            {
                return (command, values);
            }
            self.verbs[command] = spelling.verb;
            (self.keys[0][command], self.keys[1][command]) = (edges[2], edges[3]);
            (self.values[0][values], self.values[1][values]) = (edges[4], edges[5]);
            values += has_value;
        }
        (MAX_COMMANDS, values)
    }
}

/// Whether the words at `edges` are the command, with any blanks between them.
#[cold]
fn is_spaced_otherwise(bytes: &[u8], edges: &[u32], spelling: &Spelling, wraps: bool) -> bool {
    let word_mask = spelling.mask & !(0xff << (8 * spelling.len.saturating_sub(1)));
    let has_break = |gap: &[u32]| {
        bytes[gap[0] as usize..gap[1] as usize]
            .iter()
            .any(|&byte| is_line_break(byte))
    };
    edges[1] - edges[0] + 1 == spelling.len
        && (load(bytes, edges[0] as usize) ^ spelling.bits) & word_mask == 0
        && (wraps || !edges[1..].chunks_exact(2).any(has_break))
}
