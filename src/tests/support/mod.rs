//! Makes inputs, damages them and solves them in this process, for the tests to share.

pub mod imports;

use crate::catalog::Job;
use crate::hash::xorshift::Xorshift;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use crate::solvers::run::Run;
use crate::tools::generate::kinds::Kind;
use crate::tools::generate::{pick, Test};
use std::io::{self, Read};

/// Whether the slow tests go through all their cases, as they do in CI.
pub fn is_full_sweep() -> bool {
    std::env::var_os("FIXEDSET_SWEEP").map_or(false, |value| value == "full")
}

/// A pipe that delivers at most `limit` bytes at a time.
struct Trickle<'a> {
    data: &'a [u8],
    limit: usize,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let room = buffer.len().min(self.limit);
        self.data.read(&mut buffer[..room])
    }
}

/// The output, and the warning or the error. Any error here means exit code 1.
pub type Outcome = (Vec<u8>, Result<Option<String>, String>);

/// Solves `data`, which arrives at most `limit` bytes at a time.
pub fn outcome(job: Job, data: &[u8], limit: usize, cpu: Cpu) -> Outcome {
    let mut input = Trickle { data, limit };
    let mut output = Vec::new();
    let mut console = Console::new(&mut input, &mut output, cpu);
    let result = job.solve(&mut console, &mut Run::new(Some(1)));
    console.out.flush().unwrap();
    let ending = match result {
        Ok(()) => Ok(console.leftover()),
        Err(error) => {
            let message = error.to_string();
            assert!(matches!(error, Error::Input { .. }), "{error:?}");
            assert!(!message.contains('\n'), "{error:?}");
            Err(message)
        }
    };
    (output, ending)
}

pub fn valid_input(job: Job, size: u64, rng: &mut Xorshift) -> Vec<u8> {
    let kind = pick(rng, &Kind::all_for(job.task));
    input_of(&Test::new(job.task, 0).with(kind, size, rng.next_u64()))
}

pub fn input_of(test: &Test) -> Vec<u8> {
    let mut input = Vec::new();
    let mut out = Writer::new(&mut input);
    test.write(&mut out).unwrap();
    out.flush().unwrap();
    input
}

/// The text in UTF-16 with a byte-order mark. `unit` gives the byte order.
pub fn utf16(data: &[u8], unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{}", String::from_utf8_lossy(data))
        .encode_utf16()
        .flat_map(unit)
        .collect()
}

/// Does one random piece of damage.
pub fn mutate(data: &mut Vec<u8>, rng: &mut Xorshift) {
    #[rustfmt::skip]
    const PIECES: [&[u8]; 18] = [
        b"-", b"--", b"+", b"x", b"0", b"\0", b"\x1a", b"\r", b"\n", b"\r\n", b" ", b"\t",
        b"\xc2\xa0", b"\xa0", b"\xc2", "\u{2212}".as_bytes(),
        b" 9223372036854775808 ", b"000000000000000000000000",
    ];
    let at = rng.below(data.len() as u64 + 1) as usize;
    let from = rng.below(data.len() as u64 + 1) as usize;
    let to_delete = at..data.len().min(at + rng.below(20) as usize);
    let to_copy = from..data.len().min(from + rng.below(20) as usize);
    match rng.below(12) {
        0 => data.truncate(at),
        1 | 2 => drop(data.drain(to_delete)),
        3 => {
            let copy = data[to_copy].to_vec();
            data.splice(at..at, copy);
        }
        4 | 5 if at < data.len() => data[at] ^= 1 << rng.below(8),
        6 => *data = utf16(data, u16::to_le_bytes),
        _ => drop(data.splice(at..at, pick(rng, &PIECES).iter().copied())),
    }
}
