//! The fast path for table commands: finds the ordinary ones in the unread input.

use super::dialect::Dialect;
use crate::io::console::is_line_break;
use crate::io::scan::{self, Offsets, CAPACITY};
use crate::io::window::Window;
use crate::machine::bytes::load;

pub const PUT: usize = 0;
pub const GET: usize = 1;

/// A command has at least two words, and so four edges.
pub const MAX_COMMANDS: usize = CAPACITY / 4;

type Positions = [u32; MAX_COMMANDS];

pub struct CommandScan {
    /// The words of put, get and delete, as numbers.
    spellings: [u64; 3],
    has_values: bool,
    edges: Offsets,
    pub verbs: [u8; MAX_COMMANDS],
    /// Where each command ends.
    pub ends: Positions,
    /// Where the keys start and end; the same for the values, which only `put` has.
    pub keys: [Positions; 2],
    pub values: [Positions; 2],
}

impl CommandScan {
    pub fn new(dialect: &Dialect) -> CommandScan {
        let words = [dialect.put.word, dialect.get.word, dialect.delete.map_or("", |verb| verb.word)];
        let spellings = words.map(|word| word.bytes().rev().fold(0, |all, byte| all << 8 | u64::from(byte)));
        let (has_values, none) = (dialect.has_values, [0; MAX_COMMANDS]);
        let (edges, verbs) = ([0; CAPACITY], [0; MAX_COMMANDS]);
        CommandScan { spellings, has_values, edges, verbs, ends: none, keys: [none; 2], values: [none; 2] }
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
        let ([put, get, delete], has_values) = (self.spellings, self.has_values);
        let (mut first, mut values) = (0, 0);
        for command in 0..MAX_COMMANDS {
            if first + 4 > edge_count {
                return (command, values);
            }
            let edges = &self.edges[first..first + 6];
            // Setting bit 5 lowers capitals. It would also turn control characters into signs,
            // but those never get here.
            let unused_bits = 8 * (edges[0] + 8).saturating_sub(edges[1]);
            let word = (load(bytes, edges[1] as usize - 8) | 0x2020_2020_2020_2020) >> unused_bits;
            let verb = u8::from(word == get) + 2 * u8::from(word == delete);
            let has_value = usize::from(has_values & (word == put));
            let last = 2 + 2 * has_value;
            if verb + u8::from(word == put) == 0 || first + last >= edge_count {
                return (command, values);
            }
            let gap = |next: usize| edges[next - 1] as usize..edges[next] as usize;
            // Of the blanks, only a space has bit 5.
            let single_spaces = edges[2] - edges[1] + (edges[last] - edges[last - 1]) == 2
                && bytes[gap(2).start] & bytes[gap(last).start] == b' ';
            if !single_spaces && !wraps && (has_break(&bytes[gap(2)]) || has_break(&bytes[gap(last)])) {
                return (command, values);
            }
            (self.verbs[command], self.ends[command]) = (verb, edges[last + 1]);
            (self.keys[0][command], self.keys[1][command]) = (edges[2], edges[3]);
            (self.values[0][values], self.values[1][values]) = (edges[4], edges[5]);
            values += has_value;
            first += last + 2;
        }
        (MAX_COMMANDS, values)
    }
}

#[cold]
fn has_break(blanks: &[u8]) -> bool {
    blanks.iter().any(|&byte| is_line_break(byte))
}
