use super::*;
use crate::hash::xorshift::Xorshift;

/// Puts `text` at the given alignment, with digits after it that no scan may see.
fn padded(text: &[u8], alignment: usize) -> (Vec<u8>, Range<usize>) {
    let start = PADDING + alignment;
    let bytes = [&vec![b' '; start], text, &b"7 \n\r".repeat(PADDING / 4)].concat();
    (bytes, start..start + text.len())
}

fn scan_integers(cpu: Cpu, text: &[u8], alignment: usize) -> Vec<i64> {
    let (bytes, range) = padded(text, alignment);
    let mut values = [0; CAPACITY];
    let count = integers(cpu, &bytes, range, &mut [0; CAPACITY], &mut values);
    values[..count].to_vec()
}

/// The words that a scan finds, and as many of them as it can then read as integers.
fn scan_words(cpu: Cpu, text: &[u8], alignment: usize) -> (Vec<Vec<u8>>, Vec<i64>) {
    let (bytes, range) = padded(text, alignment);
    let mut edges = [0; CAPACITY];
    let count = words(cpu, &bytes, range, &mut edges);
    let starts: Vec<u32> = (0..count).map(|word| edges[2 * word]).collect();
    let ends: Vec<u32> = (0..count).map(|word| edges[2 * word + 1]).collect();
    let found = (0..count)
        .map(|word| bytes[starts[word] as usize..ends[word] as usize].to_vec())
        .collect();
    let mut values = [0; CAPACITY];
    let count = integers_at(cpu, &bytes, &starts, &ends, &mut values);
    (found, values[..count].to_vec())
}

/// The tokens that have a blank after them.
fn complete_tokens(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let end = text.iter().rposition(|&byte| is_blank(byte)).unwrap_or(0);
    text[..end]
        .split(|&byte| is_blank(byte))
        .filter(|token| !token.is_empty())
}

fn is_ordinary_word(token: &[u8]) -> bool {
    token
        .iter()
        .all(|&byte| byte > b' ' && byte != NO_BREAK_LEAD)
}

/// The token's value, if the fast path should read it.
fn ordinary_integer(token: &[u8]) -> Option<i64> {
    let value: i64 = std::str::from_utf8(token).ok()?.parse().ok()?;
    let digits = token.len() - usize::from(token[0] == b'-');
    (token[0] != b'+' && digits < 24).then_some(value)
}

fn random_text(rng: &mut Xorshift) -> Vec<u8> {
    #[rustfmt::skip]
    const ODD: [&str; 19] = [
        "7x", "1-7", "--7", "-", "7-", "+5", "\u{a0}", "\0", "/", ":",
        "9223372036854775808", "9223372036854775807", "-9223372036854775808", "-9223372036854775809",
        "9229999999999999999", "18446744073709551621",
        "-0", "-00000000000000000000005", "100000000000000000000000005",
    ];
    const BLANKS: [&str; 7] = [" ", " ", "\n", "\r\n", "\r", "\t", " \x0b\x0c "];
    let mut text = String::new();
    for _ in 0..rng.below(40) {
        match rng.below(20) {
            0 => text += ODD[rng.below(ODD.len() as u64) as usize],
            _ => text += &(rng.next_u64() as i64 >> rng.below(64)).to_string(),
        }
        text += BLANKS[rng.below(BLANKS.len() as u64) as usize];
    }
    text.into_bytes()
}

#[test]
fn the_ends_of_i64_are_read_in_every_lane_and_nothing_past_them() {
    let near_edges = [i64::MIN, i64::MAX]
        .map(i128::from)
        .map(|edge| [edge - 1, edge, edge + 1, 2 * edge + 7])
        .concat();
    for lane in 0..4 {
        for number in &near_edges {
            let text = format!("{}{number} 1 1 1 ", "1 ".repeat(lane));
            let expected: Vec<i64> = text
                .split(' ')
                .map_while(|token| token.parse().ok())
                .collect();
            for cpu in [Cpu::Portable, Cpu::detect()] {
                assert_eq!(scan_integers(cpu, text.as_bytes(), 0), expected);
            }
        }
    }
}

#[test]
fn both_paths_match_a_plain_split_at_every_alignment_and_cut() {
    let mut rng = Xorshift::new(1);
    for _ in 0..150 {
        let whole = random_text(&mut rng);
        for cut in 0..=whole.len() {
            let text = &[&vec![b' '; cut % 64], &whole[..cut]].concat();
            let numbers: Vec<_> = complete_tokens(text).map_while(ordinary_integer).collect();
            let tokens: Vec<_> = complete_tokens(text)
                .take_while(|token| is_ordinary_word(token))
                .collect();
            let alignment = rng.below(64) as usize;
            for cpu in [Cpu::Portable, Cpu::detect()] {
                assert_eq!(scan_integers(cpu, text, alignment), numbers);
                let (found, values) = scan_words(cpu, text, alignment);
                assert_eq!(found, tokens);
                assert_eq!(values, numbers);
            }
        }
    }
}

#[test]
fn every_byte_value_is_classified_alike_in_every_position() {
    for byte in 0..=255 {
        for position in 0..70 {
            let text = [&vec![b' '; position][..], &[b'1', byte, b'2', b' ']].concat();
            let expected: Vec<_> = complete_tokens(&text).map_while(ordinary_integer).collect();
            assert_eq!(scan_integers(Cpu::detect(), &text, position), expected);
            assert_eq!(scan_integers(Cpu::Portable, &text, position), expected);
        }
    }
}

#[test]
fn numbers_of_every_greatest_width_are_read_whatever_precedes_them() {
    let mut rng = Xorshift::new(2);
    for most_digits in 1..19 {
        for blanks in [" ", "\r\n", "\t      "] {
            let numbers = [(); 21].map(|()| {
                let bound = 10_u64.pow(most_digits - rng.below(2) as u32);
                rng.below(2 * bound - 1) as i64 - (bound as i64 - 1)
            });
            let text = numbers.map(|number| format!("{number}{blanks}")).concat();
            let (mut bytes, range) = padded(text.as_bytes(), 0);
            bytes[..range.start].fill(b"-7\xff"[most_digits as usize % 3]);
            for cpu in [Cpu::Portable, Cpu::detect()] {
                let mut values = [0; CAPACITY];
                let count = integers(cpu, &bytes, range.clone(), &mut [0; CAPACITY], &mut values);
                assert_eq!(values[..count], numbers);
            }
        }
    }
}

#[test]
fn the_densest_text_fills_a_batch_without_overrunning_it() {
    for cpu in [Cpu::Portable, Cpu::detect()] {
        let text = b"1 ".repeat(5000);
        assert_eq!(scan_integers(cpu, &text, 0), [1; BATCH]);
        let (bytes, range) = padded(&text, 0);
        assert_eq!(words(cpu, &bytes, range, &mut [0; CAPACITY]), BATCH / 2);
    }
}
