//! Damages valid inputs of every format, and checks that every way of reading them agrees.

use super::job::Job;
use crate::hash::xorshift::Xorshift;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use crate::tasks::plumbing::run::Run;
use crate::tools::generate::collisions::Pairs;
use crate::tools::generate::kinds::kinds;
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

pub fn outcome(job: Job, data: &[u8], limit: usize, cpu: Cpu) -> Outcome {
    let (mut input, mut output) = (Trickle { data, limit }, Vec::new());
    let mut console = Console::new(&mut input, &mut output, cpu);
    let result = job.solve(&mut console, &mut Run::new(Some(1)));
    console.out.flush().unwrap();
    let result = result.map(|()| console.leftover()).map_err(|error| {
        assert!(
            matches!(error, Error::Input { .. }) && !error.to_string().contains('\n'),
            "{error:?}"
        );
        error.to_string()
    });
    (output, result)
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
    thread_local!(static PAIRS: Rc<Pairs> = Rc::new(Pairs::popular()));
    let (kinds, mut input) = (kinds(job.format), Vec::new());
    let kind = kinds[rng.below(kinds.len() as u64) as usize];
    let mut out = Writer::new(&mut input);
    Test {
        format: job.format,
        kind,
        size,
        seed: rng.next_u64(),
        pairs: PAIRS.with(Rc::clone),
    }
    .write(&mut out)
    .unwrap();
    out.flush().unwrap();
    input
}

fn utf16(data: &[u8], unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{}", String::from_utf8_lossy(data))
        .encode_utf16()
        .flat_map(unit)
        .collect()
}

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
    let [at, from] = [(); 2].map(|()| rng.below(data.len() as u64 + 1) as usize);
    let near =
        |start: usize, rng: &mut Xorshift| start..data.len().min(start + rng.below(20) as usize);
    let (gap, piece) = (near(at, rng), near(from, rng));
    match rng.below(12) {
        0 => data.truncate(at),
        1 | 2 => _ = data.drain(gap),
        3 => _ = data.splice(at..at, data[piece].to_vec()),
        4 | 5 if at < data.len() => data[at] ^= 1 << rng.below(8),
        6 => *data = utf16(data, u16::to_le_bytes),
        _ => _ = data.splice(at..at, PIECES[rng.below(18) as usize].iter().copied()),
    }
}

#[test]
fn damaged_inputs_end_alike_on_every_path() {
    let rounds = std::env::var("FIXEDSET_MUTATIONS").map_or(200, |rounds| rounds.parse().unwrap());
    let mut rng = Xorshift::new(1);
    for job in Job::all() {
        let mut refused = 0;
        for _ in 0..rounds {
            let mut data = valid_input(job, 1 + rng.below(12), &mut rng);
            (0..=rng.below(3)).for_each(|_| mutate(&mut data, &mut rng));
            refused += usize::from(agreed_outcome(job, &data, &mut rng).1.is_err());
        }
        assert!(
            refused < rounds && (refused > 0 || matches!(job.format.shape, super::Shape::Text(_))),
            "{}",
            job.name()
        );
    }
}

#[test]
fn files_as_people_save_them_give_the_same_answers() {
    let mut rng = Xorshift::new(2);
    for job in Job::all() {
        let clean = String::from_utf8(valid_input(job, 30, &mut rng)).unwrap();
        let expected = agreed_outcome(job, clean.as_bytes(), &mut rng);
        assert_eq!(expected.1, Ok(None));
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
        for text in texts.map(String::into_bytes) {
            for data in [
                utf16(&text, u16::to_le_bytes),
                utf16(&text, u16::to_be_bytes),
                text.clone(),
            ] {
                if !(text.starts_with("\u{feff}".as_bytes()) && data != text) {
                    assert!(
                        agreed_outcome(job, &data, &mut rng) == expected,
                        "{}: {}",
                        job.name(),
                        data.escape_ascii()
                    );
                }
            }
        }
    }
}

#[test]
fn an_error_far_into_the_input_names_its_line_with_any_line_end() {
    let job = Job::all().next().unwrap();
    for line_end in ["\n", "\r\n", "\r"] {
        for bad in [
            "7x",
            "1-7",
            "--7",
            "-",
            "9223372036854775808",
            "-9223372036854775809",
        ] {
            let data =
                format!("1\n5\n40001\n{}{bad}\n", "-5\n".repeat(40_000)).replace('\n', line_end);
            for (limit, cpu) in [(usize::MAX, Cpu::detect()), (4099, Cpu::Portable)] {
                let (output, result) = outcome(job, data.as_bytes(), limit, cpu);
                let start = format!(
                    "line 40004: expected query 40001 of 40001 (an integer), found \"{bad}\""
                );
                assert!(
                    output == b"No\n".repeat(40_000)
                        && result.clone().unwrap_err().starts_with(&start),
                    "{result:?}"
                );
            }
        }
    }
}
