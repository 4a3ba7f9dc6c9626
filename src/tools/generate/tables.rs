//! Tests for the dynamic tables.

use super::collisions::{Planting, COMMANDS_PER_PAIR};
use super::{end_line, one_in, pick, write_row, Pattern, Test};
use crate::catalog::Shape;
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::tools::parsed::outline::{Field, Form, Outline};

/// Powers of two, round numbers, favourite primes, the sizes that libstdc++ grows through, and
/// a Fibonacci number, which defeats multiplication by the golden ratio.
const COMMON_SIZES: [i128; 10] = [
    1 << 10,
    1 << 16,
    1 << 32,
    1000,
    100_003,
    1_000_003,
    85_229,
    172_933,
    107_897,
    832_040,
];

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Put,
    Get,
    Delete,
}

enum Key {
    /// The same number always stands for the same key.
    Numbered(u64),
    /// One word of a colliding pair, as the ranks of its letters.
    Planted(Vec<u8>),
}

struct Command {
    action: Action,
    key: Key,
}

impl Action {
    fn on(self, number: u64) -> Command {
        Command {
            action: self,
            key: Key::Numbered(number),
        }
    }
}

pub fn write(test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let outline = Outline::of(test.task.format.shape);
    let has_checks = matches!(test.task.format.shape, Shape::HashChains);
    let planting = Planting::if_any(test);
    write_head(test, out)?;
    for step in 0..test.size {
        let command = match &planting {
            Some(planting) if step < COMMANDS_PER_PAIR * planting.count => {
                telling_apart(planting, step)
            }
            _ if has_checks && step % 4 == 3 && one_in(2, rng) => {
                out.text(b"check ");
                write_row(out, &[rng.below(bucket_count(test))])?;
                continue;
            }
            _ => choose_command(test, step, rng),
        };
        let form = choose_form(test, &outline.queries, command.action, rng);
        for field in &form.fields {
            match field {
                Field::Command(word) => out.text(word.as_bytes()),
                Field::Key => {
                    out.text(b" ");
                    write_key(test, &command.key, out);
                }
                _ => {
                    out.text(b" ");
                    test.write_value(value_bits(test, step, command.action, rng), out);
                }
            }
        }
        end_line(out)?;
    }
    Ok(())
}

/// The counts that come before the commands, if the format has any.
fn write_head(test: &Test, out: &mut Writer) -> Result<(), Error> {
    match test.task.format.shape {
        Shape::HashChains => {
            write_row(out, &[bucket_count(test)])?;
            write_row(out, &[test.size])
        }
        Shape::Commands(dialect) if dialect.counted => write_row(out, &[test.size]),
        _ => Ok(()),
    }
}

/// `hash-chains` allows from a fifth as many buckets as commands; fewer make longer chains.
fn bucket_count(test: &Test) -> u64 {
    let fewest = (test.size + 4) / 5;
    if test.kind.pattern == Pattern::Edges {
        test.in_turn(&[test.size, fewest])
    } else {
        fewest
    }
}

/// The commands that show whether a table keeps the two words of a pair apart.
fn telling_apart(planting: &Planting, step: u64) -> Command {
    let [one, other] = planting.pair(step / COMMANDS_PER_PAIR);
    let (action, word) = match step % COMMANDS_PER_PAIR {
        0 => (Action::Put, one),
        1 => (Action::Get, other),
        2 => (Action::Put, other),
        3 => (Action::Get, one),
        4 => (Action::Delete, one),
        _ => (Action::Get, other),
    };
    Command {
        action,
        key: Key::Planted(word),
    }
}

fn choose_command(test: &Test, step: u64, rng: &mut Xorshift) -> Command {
    use self::Action::{Delete, Get, Put};
    let most_keys = test.constraints().extent.max(test.size / 10);
    match test.kind.pattern {
        Pattern::Churn => churn(test, step, rng),
        Pattern::Fill => fill(test, step, most_keys, rng),
        Pattern::OneKey => on_one_key(test, step),
        _ => {
            let action = pick(rng, &[Put, Put, Get, Get, Delete]);
            let keys = most_keys.min(test.size / 4 + 1);
            action.on(rng.below(keys))
        }
    }
}

/// A window slides over fresh keys, and keys in and just behind it are asked for or put again.
fn churn(test: &Test, step: u64, rng: &mut Xorshift) -> Command {
    let window = (test.size / 16).clamp(1, 1000);
    let oldest = step / 4;
    let newest = oldest + window;
    match step % 4 {
        0 => Action::Put.on(newest),
        1 => Action::Delete.on(oldest),
        2 if one_in(2, rng) => Action::Put.on(oldest + 1 + rng.below(window)),
        _ => Action::Get.on(newest.saturating_sub(rng.below(2 * window))),
    }
}

/// Puts as many keys as may be, and then asks for them and for some absent ones.
fn fill(test: &Test, step: u64, most_keys: u64, rng: &mut Xorshift) -> Command {
    let fewest_gets = test.size / 100 + 1;
    let keys = most_keys.min(test.size - fewest_gets);
    if step < keys {
        Action::Put.on(step)
    } else {
        Action::Get.on(rng.below(keys + keys / 4 + 1))
    }
}

/// Gives one key values for two thirds of the test, and then takes values away.
fn on_one_key(test: &Test, step: u64) -> Command {
    let steps_left = test.size - 1 - step;
    // Four answers keep the output within the judge's limit.
    let action = if steps_left % (test.size / 4 + 1) == 0 {
        Action::Get
    } else if 3 * step < 2 * test.size {
        Action::Put
    } else {
        Action::Delete
    };
    action.on(0)
}

/// One of the format's commands that does `action`.
fn choose_form<'a>(test: &Test, forms: &'a [Form], action: Action, rng: &mut Xorshift) -> &'a Form {
    // Places among the forms. Every table starts with the first three, if it can delete.
    const PUT: usize = 0;
    const GET: usize = 1;
    const DELETE: usize = 2;
    const PREV: usize = 3;
    const NEXT: usize = 4;
    const DELETE_ALL: usize = 3;

    let may_vary = !matches!(test.kind.pattern, Pattern::Collisions | Pattern::OneKey);
    let place = match (test.task.format.shape, action) {
        (Shape::LinkedMap, Action::Get) if may_vary => pick(rng, &[GET, PREV, NEXT]),
        (Shape::Multimap, Action::Delete) if may_vary => pick(rng, &[DELETE, DELETE, DELETE_ALL]),
        (_, Action::Put) => PUT,
        (_, Action::Delete) if DELETE < forms.len() => DELETE,
        (_, Action::Get | Action::Delete) => GET,
    };
    &forms[place]
}

/// The bits that choose a value. A multimap's come from a few, so that pairs repeat.
fn value_bits(test: &Test, step: u64, action: Action, rng: &mut Xorshift) -> u64 {
    match (test.task.format.shape, test.kind.pattern) {
        (_, Pattern::OneKey) if action == Action::Put => test.noise(step),
        (_, Pattern::OneKey) => {
            let earlier_step = rng.below(step + 1);
            test.noise(earlier_step)
        }
        (Shape::Multimap, _) => test.noise(rng.below(4)),
        _ => rng.next_u64(),
    }
}

fn write_key(test: &Test, key: &Key, out: &mut Writer) {
    let keys = test.constraints().keys;
    match *key {
        Key::Planted(ref ranks) => out.text(&keys.spell(ranks)),
        Key::Numbered(number) => match test.kind.pattern {
            Pattern::Edges => out.text(&test.edge_key(number)),
            Pattern::Multiples => keys.write(multiple_of_a_common_size(test, number), out),
            _ => keys.write(keys.random(test.noise(number)), out),
        },
    }
}

/// Keys take the `COMMON_SIZES` in turn.
fn multiple_of_a_common_size(test: &Test, number: u64) -> i128 {
    let (least, most) = test.constraints().keys.numbers().into_inner();
    // Only sizes with several multiples among the keys are of use. With none, any key will do.
    let size_at = |turn: usize| {
        let fitting = COMMON_SIZES.iter().filter(|&&size| size <= most / 8);
        fitting.cycle().nth(turn).copied().unwrap_or(1)
    };
    let turns = COMMON_SIZES.len() as u64;
    let turn = (number % turns) as usize;
    let size = size_at(turn);
    // Where there is room, a key collides at two sizes at once.
    let two_sizes = size * size_at(turn ^ 1);
    let multiple = if two_sizes <= most / i128::from(test.size) {
        two_sizes * (1 + i128::from(number))
    } else {
        let round = i128::from(number / turns);
        size * (1 + round % (most / size))
    };
    if least < 0 && test.noise(number) % 2 == 0 {
        -multiple
    } else {
        multiple
    }
}
