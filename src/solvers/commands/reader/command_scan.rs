//! The fast path for table commands: finds the ordinary ones in the unread input.

use crate::io::column::Column;
use crate::io::console::is_line_break;
use crate::io::scan::{self, Offsets, CAPACITY};
use crate::io::window::Window;
use crate::machine::bytes::load;
use crate::solvers::grammar::Syntax;

/// The places of these two among the commands; `delete` is the third.
pub const PUT: usize = 0;
pub const GET: usize = 1;

/// A command has at least two words, and so four edges.
pub const MAX_COMMANDS: usize = CAPACITY / 4;

/// Where the first `count` of some words are in the window.
pub struct Spans {
    pub starts: [u32; MAX_COMMANDS],
    pub ends: [u32; MAX_COMMANDS],
    pub count: usize,
}

impl Spans {
    const NONE: Spans = Spans {
        starts: [0; MAX_COMMANDS],
        ends: [0; MAX_COMMANDS],
        count: 0,
    };

    /// Reads up to `limit` of the words, as `Column::read_at` does.
    pub fn read<C: Column>(&self, window: &Window, limit: usize, into: &mut [C::Value]) -> usize {
        let count = self.count.min(limit);
        C::read_at(window, &self.starts[..count], &self.ends[..count], into)
    }

    /// How many of the words end before `position`.
    pub fn before(&self, position: u32) -> usize {
        self.ends[..self.count].partition_point(|&end| end < position)
    }
}

/// How to recognise a command from the eight bytes at its start. The default matches
/// nothing, since no word has its length.
#[derive(Clone, Copy, Default)]
struct Spelling {
    /// The bits that count, which leaves out the one that tells a letter's case.
    mask: u64,
    /// The word and a space, under the mask.
    bits: u64,
    /// With the space.
    len: u32,
    verb: u8,
    has_value: bool,
}

impl Spelling {
    fn new(syntax: &Syntax, verb: usize) -> Spelling {
        const CASE_BIT: u8 = b'a' - b'A';
        let mut mask = 0;
        let mut bits = 0;
        for byte in syntax.word.bytes().chain(Some(b' ')).rev() {
            let ignored = CASE_BIT * u8::from(byte.is_ascii_alphabetic());
            mask = mask << 8 | u64::from(!ignored);
            bits = bits << 8 | u64::from(byte & !ignored);
        }
        Spelling {
            mask,
            bits,
            len: syntax.word.len() as u32 + 1,
            verb: verb as u8,
            has_value: syntax.arguments.len() == 2,
        }
    }
}

pub struct CommandScan {
    /// By the low five bits of a command's first byte, which differ within each dialect.
    spellings: [Spelling; 32],
    /// Where each word starts and ends, in turn.
    edges: Offsets,
    /// A verb and a key for each command that was found.
    pub verbs: [u8; MAX_COMMANDS],
    pub keys: Spans,
    /// Only `put` has one.
    pub values: Spans,
}

impl CommandScan {
    pub fn new(commands: &[Syntax]) -> CommandScan {
        let mut spellings = [Spelling::default(); 32];
        for (verb, syntax) in commands.iter().enumerate() {
            spellings[usize::from(syntax.word.as_bytes()[0] % 32)] = Spelling::new(syntax, verb);
        }
        CommandScan {
            spellings,
            edges: [0; CAPACITY],
            verbs: [0; MAX_COMMANDS],
            keys: Spans::NONE,
            values: Spans::NONE,
        }
    }

    /// Where a command ends: with its value, or else with its key.
    pub fn end_of(&self, command: usize) -> usize {
        let key_end = self.keys.ends[command];
        let value = self.values.before(key_end);
        if usize::from(self.verbs[command]) == PUT && value < self.values.count {
            return self.values.ends[value] as usize;
        }
        key_end as usize
    }

    /// Finds the commands up to the first unusual one. Unless `wraps`, each must be on one line.
    pub fn scan(&mut self, window: &Window, wraps: bool) {
        let words = scan::words(window.cpu, &window.bytes, window.ahead(), &mut self.edges);
        window.cpu.accelerate(
            #[inline(always)]
            || self.group(&window.bytes, 2 * words, wraps),
        );
    }

    /// Groups the words into commands.
    /// The kind of command is data here, never a branch, since it cannot be predicted.
    #[inline(always)]
    fn group(&mut self, bytes: &[u8], edge_count: usize, wraps: bool) {
        let mut used = 0;
        let mut values = 0;
        let mut command = 0;
        while command < MAX_COMMANDS && used + 4 <= edge_count {
            // The word is from edge 0 to 1, the key from 2 to 3, and any value from 4 to 5.
            let edges = &self.edges[used..used + 6];
            let word = load(bytes, edges[0] as usize);
            let spelling = &self.spellings[word as usize % 32];
            let has_value = usize::from(spelling.has_value);
            let own_edges = 4 + 2 * has_value;
            used += own_edges;
            // Each of these is 0 if the gap before the key, or the value, is one space.
            let key_gap = (edges[2] - edges[0]) ^ spelling.len;
            let value_gap =
                (edges[4].wrapping_sub(edges[3]) ^ 1) | u32::from(bytes[edges[3] as usize] ^ b' ');
            let gaps = key_gap | (value_gap * has_value as u32);
            let is_plain = word & spelling.mask == spelling.bits && gaps == 0;
            if used > edge_count
                || !(is_plain || is_spaced_otherwise(bytes, &edges[..own_edges], spelling, wraps))
            {
                break;
            }
            self.verbs[command] = spelling.verb;
            self.keys.starts[command] = edges[2];
            self.keys.ends[command] = edges[3];
            // If this is no value, the next one overwrites it.
            self.values.starts[values] = edges[4];
            self.values.ends[values] = edges[5];
            values += has_value;
            command += 1;
        }
        self.keys.count = command;
        self.values.count = values;
    }
}

/// Whether the words at `edges` are the command, with any blanks between them.
#[cold]
fn is_spaced_otherwise(bytes: &[u8], edges: &[u32], spelling: &Spelling, wraps: bool) -> bool {
    // The mask without the space.
    let word_mask = spelling.mask & !(0xff << (8 * spelling.len.saturating_sub(1)));
    let has_break = |gap: &[u32]| {
        let blanks = &bytes[gap[0] as usize..gap[1] as usize];
        blanks.iter().copied().any(is_line_break)
    };
    edges[1] - edges[0] + 1 == spelling.len
        && (load(bytes, edges[0] as usize) ^ spelling.bits) & word_mask == 0
        && (wraps || !edges[1..].chunks_exact(2).any(has_break))
}
