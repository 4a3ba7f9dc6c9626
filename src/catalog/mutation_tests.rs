//! Damages valid inputs of every format, and checks that every way of reading them agrees.

use super::job::Job;
use super::Shape;
use crate::hash::xorshift::Xorshift;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use crate::solvers::run::Run;
use crate::tools::generate::kinds::Kind;
use crate::tools::generate::pairs::Pairs;
use crate::tools::generate::Test;
use std::io::{self, Read};
use std::rc::Rc;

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
type Outcome = (Vec<u8>, Result<Option<String>, String>);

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

/// One byte at a time, no token is ever complete in advance, so only the plain path runs.
fn agreed_outcome(job: Job, data: &[u8], rng: &mut Xorshift) -> Outcome {
    let plain = outcome(job, data, 1, Cpu::Portable);
    for cpu in [Cpu::Portable, Cpu::detect()] {
        for limit in [usize::MAX, 2 + rng.below(150) as usize] {
            let fast = outcome(job, data, limit, cpu);
            assert!(
                fast == plain,
                "{}, {cpu:?}, {limit}: \"{}\"\n{fast:?}\n{plain:?}",
                job.name(),
                data.escape_ascii()
            );
        }
    }
    plain
}

pub fn valid_input(job: Job, size: u64, rng: &mut Xorshift) -> Vec<u8> {
    let kinds = Kind::all_for(job.task);
    let test = Test {
        task: job.task,
        kind: pick(&kinds, rng),
        size,
        seed: rng.next_u64(),
        pairs: Rc::new(Pairs::popular()),
    };
    let mut input = Vec::new();
    let mut out = Writer::new(&mut input);
    test.write(&mut out).unwrap();
    out.flush().unwrap();
    input
}

fn pick<T: Copy>(choices: &[T], rng: &mut Xorshift) -> T {
    choices[rng.below(choices.len() as u64) as usize]
}

/// The text in UTF-16 with a byte-order mark. `unit` gives the byte order.
fn utf16(data: &[u8], unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{}", String::from_utf8_lossy(data))
        .encode_utf16()
        .flat_map(unit)
        .collect()
}

/// Does one random piece of damage.
pub fn mutate(data: &mut Vec<u8>, rng: &mut Xorshift) {
    const PIECES: [&[u8]; 18] = [
        b"-",
        b"--",
        b"+",
        b"x",
        b"0",
        b"\0",
        b"\x1a",
        b"\r",
        b"\n",
        b"\r\n",
        b" ",
        b"\t",
        b"\xc2\xa0",
        b"\xa0",
        b"\xc2",
        "\u{2212}".as_bytes(),
        b" 9223372036854775808 ",
        b"000000000000000000000000",
    ];
    let at = rng.below(data.len() as u64 + 1) as usize;
    let from = rng.below(data.len() as u64 + 1) as usize;
    let to_delete = at..data.len().min(at + rng.below(20) as usize);
    let to_copy = from..data.len().min(from + rng.below(20) as usize);
    match rng.below(12) {
        0 => data.truncate(at),
        1 | 2 => {
            data.drain(to_delete);
        }
        3 => {
            let copy = data[to_copy].to_vec();
            data.splice(at..at, copy);
        }
        4 | 5 if at < data.len() => data[at] ^= 1 << rng.below(8),
        6 => *data = utf16(data, u16::to_le_bytes),
        _ => {
            data.splice(at..at, pick(&PIECES, rng).iter().copied());
        }
    }
}

#[test]
fn damaged_inputs_end_alike_on_every_path() {
    let rounds = match std::env::var("FIXEDSET_MUTATIONS") {
        Ok(rounds) => rounds.parse().unwrap(),
        Err(_) => 200,
    };
    let mut rng = Xorshift::new(1);
    for job in Job::all() {
        let mut refused = 0;
        for _ in 0..rounds {
            let mut data = valid_input(job, 1 + rng.below(12), &mut rng);
            for _ in 0..=rng.below(3) {
                mutate(&mut data, &mut rng);
            }
            let (_, ending) = agreed_outcome(job, &data, &mut rng);
            if ending.is_err() {
                refused += 1;
            }
        }
        // Both endings must have been tried, but almost any bytes are a valid text.
        let takes_any_text = matches!(job.task.format.shape, Shape::Text(_));
        assert!(refused < rounds, "{}", job.name());
        assert!(refused > 0 || takes_any_text, "{}", job.name());
    }
}

/// The same input with other line ends, blanks, marks and encodings.
fn as_people_save_it(clean: &str) -> Vec<Vec<u8>> {
    let texts = [
        clean.replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        clean.replace('\n', " \u{a0}\n\n\t"),
        clean.replace(' ', "\t  "),
        clean.replace(' ', "\n"),
        clean.replace(' ', "\u{a0}"),
        clean.trim_end().to_string(),
        format!("\u{feff}\n{clean}\x1a"),
        format!("{}\x1a\r\n", clean.trim_end()),
    ];
    let mut files = Vec::new();
    for text in texts {
        // A file has only one byte-order mark.
        if !text.starts_with('\u{feff}') {
            files.push(utf16(text.as_bytes(), u16::to_le_bytes));
            files.push(utf16(text.as_bytes(), u16::to_be_bytes));
        }
        files.push(text.into_bytes());
    }
    files
}

#[test]
fn files_as_people_save_them_give_the_same_answers() {
    let mut rng = Xorshift::new(2);
    for job in Job::all() {
        let clean = String::from_utf8(valid_input(job, 30, &mut rng)).unwrap();
        let expected = agreed_outcome(job, clean.as_bytes(), &mut rng);
        let (_, ending) = &expected;
        assert_eq!(*ending, Ok(None));
        for data in as_people_save_it(&clean) {
            let found = agreed_outcome(job, &data, &mut rng);
            assert!(found == expected, "{}: {}", job.name(), data.escape_ascii());
        }
    }
}

#[test]
fn an_error_far_into_the_input_names_its_line_with_any_line_end() {
    const BAD_NUMBERS: [&str; 6] = [
        "7x",
        "1-7",
        "--7",
        "-",
        "9223372036854775808",
        "-9223372036854775809",
    ];
    let fixed_set = Job::all().next().unwrap();
    let good_queries = "-5\n".repeat(40_000);
    for line_end in ["\n", "\r\n", "\r"] {
        for bad in BAD_NUMBERS {
            let data = format!("1\n5\n40001\n{good_queries}{bad}\n").replace('\n', line_end);
            let expected =
                format!("line 40004: expected query 40001 of 40001 (an integer), found \"{bad}\"");
            for (limit, cpu) in [(usize::MAX, Cpu::detect()), (4099, Cpu::Portable)] {
                let (output, ending) = outcome(fixed_set, data.as_bytes(), limit, cpu);
                let message = ending.unwrap_err();
                assert!(message.starts_with(&expected), "{message}");
                assert!(output == b"No\n".repeat(40_000), "{message}");
            }
        }
    }
}
