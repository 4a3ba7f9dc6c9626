//! The fastest path for "0 key value" and "1 key": a whole line from one test of its bytes.
//!
//! It takes only digits, single spaces, and LF or CRLF. Any other line is left to `command_scan`.

use super::command_scan::{CommandScan, MAX_COMMANDS};
use super::CommandReader;
use crate::io::column::Integers;
use crate::io::scan::portable::Scalar;
use crate::io::scan::{self, is_blank, Classify};
use crate::io::window::Window;
use crate::machine::cpu::Cpu;
use std::ops::Range;

/// A key comes after the verb and a space.
const KEY_START: usize = 2;
/// Then come a block of 64 bytes, and room for a line end.
const LOOKED_AT: usize = KEY_START + 64 + 2;

/// Reads up to `limit` commands, and returns how many. It calls `meanwhile` with the index of each.
pub fn read_lines(
    reader: &mut CommandReader<Integers, Integers>,
    window: &mut Window,
    limit: usize,
    meanwhile: impl FnMut(usize),
) -> usize {
    let bytes = &window.bytes;
    let ahead = window.ahead();
    let blanks = bytes[ahead.clone()]
        .iter()
        .take_while(|&&byte| is_blank(byte));
    let start = ahead.start + blanks.count();
    let found = &mut reader.scan;
    let range = start..ahead.end;
    match window.cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => window.cpu.accelerate(
            #[inline(always)]
            || find_lines(&proof, bytes, range, limit, found, meanwhile),
        ),
        Cpu::Portable => find_lines(&Scalar, bytes, range, limit, found, meanwhile),
    }
    for (spans, numbers) in [
        (&found.keys, &mut reader.keys),
        (&found.values, &mut reader.values),
    ] {
        let ends = &spans.ends[..spans.count];
        if scan::convert(window.cpu, bytes, &spans.starts, ends, numbers) < spans.count {
            return 0;
        }
    }
    let len = found.keys.count;
    if len > 0 {
        window.advance_over(start..found.end_of(len - 1), len as u64 - 1);
        reader.done += len as u64;
    }
    len
}

/// The kind of command is data here, never a branch, since it cannot be predicted. A number
/// that is empty or too long is left for the conversion to refuse.
#[inline(always)]
fn find_lines(
    with: &impl Classify,
    bytes: &[u8],
    range: Range<usize>,
    limit: usize,
    found: &mut CommandScan,
    mut meanwhile: impl FnMut(usize),
) {
    let mut start = range.start;
    let mut commands = 0;
    let mut values = 0;
    let bytes = &bytes[..range.end];
    while commands < limit.min(MAX_COMMANDS) {
        // The last few lines of the range are too near its end for this.
        let line = match bytes.get(start..start + LOOKED_AT) {
            Some(line) => line,
            None => break,
        };
        meanwhile(commands);
        // This is 0 or 1 only if the line starts with that digit and a space.
        let verb = u64::from(u16::from_le_bytes([line[0], line[1]]) ^ u16::from_le_bytes(*b"0 "));
        let if_put = verb.wrapping_sub(1);
        let numbers = &line[KEY_START..];
        let stops = with.between(numbers, b'9' + 1, b'0' - 1);
        let key_end = stops.trailing_zeros() as usize;
        // For a put, this clears the lowest bit.
        let end = (stops & stops.wrapping_add(if_put)).trailing_zeros() as usize;
        let gap = u64::from(numbers[key_end] ^ b' ') & if_put;
        if verb > 1 || gap != 0 {
            break;
        }
        let key_start = start + KEY_START;
        found.verbs[commands] = verb as u8;
        found.keys.starts[commands] = key_start as u32;
        found.keys.ends[commands] = (key_start + key_end) as u32;
        // If this is no value, the next one overwrites it.
        found.values.starts[values] = (key_start + key_end + 1) as u32;
        found.values.ends[values] = (key_start + end) as u32;
        start = key_start + end + 1;
        if numbers[end] != b'\n' {
            if !numbers[end..].starts_with(b"\r\n") {
                break;
            }
            start += 1;
        }
        values += (if_put & 1) as usize;
        commands += 1;
    }
    found.keys.count = commands;
    found.values.count = values;
}

#[test]
fn it_reads_exactly_the_lines_before_an_unusual_one() {
    use crate::io::console::Console;
    use crate::solvers::commands::put_get_delete::LIBRARY_CHECKER;

    const USUAL: &str = "0 12 1000000000000000000\n1 999999999999999999\r\n0 0 007\r\n1 5\n";
    let long = format!("1 {}", "0".repeat(70));
    let unusual = [
        "",
        "1",
        "1 ",
        "0 1",
        "0 1 ",
        "0  1",
        "0 1\t2",
        "1 1 2",
        "0 1 2 3",
        "2 1",
        "01 1",
        "1 -1",
        "1 1x",
        "1 1\r1 1",
        "1 9223372036854775808",
        &long,
    ];
    for cpu in [Cpu::Portable, Cpu::detect()] {
        for line in unusual {
            let text = format!("99\n{USUAL}{line}\n{USUAL}{USUAL}{USUAL}");
            let mut input = text.as_bytes();
            let mut output = Vec::new();
            let mut console = Console::new(&mut input, &mut output, cpu);
            let mut reader = CommandReader::new(&mut console, &LIBRARY_CHECKER).unwrap();
            console.wait().unwrap();
            let window = &mut console.window;
            assert_eq!(read_lines(&mut reader, window, 4, |_| ()), 4);
            assert_eq!(reader.scan.verbs[..4], [0, 1, 0, 1]);
            assert_eq!(reader.keys[..4], [12, 999_999_999_999_999_999, 0, 5]);
            assert_eq!(reader.values[..2], [1_000_000_000_000_000_000, 7]);
            assert_eq!(window.line(), 5);
            // Only a blank line may be passed over.
            let read = read_lines(&mut reader, window, 4, |_| ());
            assert_eq!(read, if line.is_empty() { 4 } else { 0 }, "{line:?}");
        }
    }
}
