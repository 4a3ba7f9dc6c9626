//! Damages valid inputs of every format, and checks that every way of reading them agrees.

use super::support::{is_full_sweep, mutate, outcome, utf16, valid_input, Outcome};
use crate::catalog::{Job, Shape};
use crate::hash::xorshift::Xorshift;
use crate::machine::cpu::Cpu;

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

#[test]
fn damaged_inputs_end_alike_on_every_path() {
    let rounds = match std::env::var("FIXEDSET_MUTATIONS") {
        Ok(rounds) => rounds.parse().unwrap(),
        Err(_) if is_full_sweep() => 200,
        Err(_) => 50,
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
    const BAD_NUMBERS: &str = "7x 1-7 --7 - 9223372036854775808 -9223372036854775809";
    let fixed_set = Job::all().next().unwrap();
    let good_queries = "-5\n".repeat(40_000);
    for line_end in ["\n", "\r\n", "\r"] {
        for bad in BAD_NUMBERS.split(' ') {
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
