//! Tests for the dynamic tables.

use super::collisions::{Planting, COMMANDS_PER_PAIR};
use super::{end_line, one_in, pick, write_row, Generator, Test};
use crate::catalog::{Field, Form, Outline, Shape};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::solvers::grammar::Action;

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

pub struct Commands<'a> {
    /// The command of each step.
    pub command: &'a dyn Fn(&Test, u64, &mut Xorshift) -> Command,
    /// Writes the key with a number.
    pub key: &'a dyn Fn(&Test, u64, &mut Writer),
    pub value_bits: fn(&Test, step: u64, Action, &mut Xorshift) -> u64,
    /// Writes the value that those bits choose.
    pub value: &'a dyn Fn(&Test, u64, &mut Writer),
    /// Whether to use every command that does an action, or only the first.
    pub varies_commands: bool,
    /// Whether to list a bucket now and then, where a command does that.
    pub lists_buckets: bool,
    /// The number of buckets, where the input states it.
    pub buckets: fn(&Test) -> u64,
}

pub const USUAL: Commands = Commands {
    command: &random_command,
    key: &write_random_key,
    value_bits: random_value_bits,
    value: &Test::write_random_value,
    varies_commands: true,
    lists_buckets: true,
    buckets: fewest_buckets,
};

enum Key {
    /// The same number always stands for the same key.
    Numbered(u64),
    /// One word of a colliding pair, as the ranks of its letters.
    Planted(Vec<u8>),
}

pub struct Command {
    action: Action,
    key: Key,
}

impl Action {
    /// In the order of their numbers.
    const ALL: [Action; 4] = [Action::Put, Action::Get, Action::Delete, Action::List];

    pub(super) fn on(self, number: u64) -> Command {
        Command {
            action: self,
            key: Key::Numbered(number),
        }
    }
}

impl Generator for Commands<'_> {
    fn write(&self, test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
        let outline = Outline::of(test.shape());
        let can_list = outline.first_form(Action::List).is_some();
        let lists_buckets = can_list && self.lists_buckets;
        let forms = Action::ALL.map(|action| self.forms_for(action, &outline));
        let planting = Planting::if_any(test);
        if can_list {
            write_row(out, &[(self.buckets)(test)])?;
        }
        if !outline.is_open_ended() {
            write_row(out, &[test.size])?;
        }
        for step in 0..test.size {
            let command = match &planting {
                Some(planting) if step < COMMANDS_PER_PAIR * planting.count => {
                    telling_apart(planting, step)
                }
                _ if lists_buckets && step % 4 == 3 && one_in(2, rng) => Action::List.on(0),
                _ => (self.command)(test, step, rng),
            };
            let form = match &forms[command.action as usize][..] {
                [only] => only,
                several => pick(rng, several),
            };
            out.text(form.word().as_bytes());
            for &field in &form.fields[1..] {
                out.text(b" ");
                if field == Field::Key {
                    self.write_key(test, &command.key, out);
                } else if field == Field::Value {
                    let bits = (self.value_bits)(test, step, command.action, rng);
                    (self.value)(test, bits, out);
                } else {
                    let bucket = rng.below((self.buckets)(test));
                    out.signed(bucket as i64);
                }
            }
            end_line(out)?;
        }
        Ok(())
    }
}

impl Commands<'_> {
    /// The format's commands that do `action`. One that should be picked more often is listed more
    /// than once. If the format has no such command, its searches are used instead.
    fn forms_for<'a>(&self, action: Action, outline: &'a Outline) -> Vec<&'a Form> {
        let first = outline
            .first_form(action)
            .or_else(|| outline.first_form(Action::Get))
            .expect("every table can search");
        let is_alike = |form: &&Form| form.action == first.action;
        let alike = outline.queries.iter().filter(is_alike);
        if !self.varies_commands || alike.clone().count() == 1 {
            return vec![first];
        }
        // A command has one chance for each of its arguments.
        let mut chances = Vec::new();
        for form in alike {
            chances.extend(form.fields[1..].iter().map(|_| form));
        }
        chances
    }

    fn write_key(&self, test: &Test, key: &Key, out: &mut Writer) {
        match key {
            Key::Planted(ranks) => out.text(&test.constraints().keys.spell(ranks)),
            Key::Numbered(number) => (self.key)(test, *number, out),
        }
    }
}

/// `hash-chains` allows from a fifth as many buckets as commands; fewer make longer chains.
fn fewest_buckets(test: &Test) -> u64 {
    (test.size + 4) / 5
}

pub fn most_or_fewest_buckets(test: &Test) -> u64 {
    test.in_turn(&[test.size, fewest_buckets(test)])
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

/// How many keys the table may hold at once.
fn most_keys(test: &Test) -> u64 {
    test.constraints().extent.max(test.size / 10)
}

fn random_command(test: &Test, _step: u64, rng: &mut Xorshift) -> Command {
    use self::Action::{Delete, Get, Put};
    let action = pick(rng, &[Put, Put, Get, Get, Delete]);
    let keys = most_keys(test).min(test.size / 4 + 1);
    action.on(rng.below(keys))
}

/// A window slides over fresh keys, and keys in and just behind it are asked for or put again.
pub fn churn(test: &Test, step: u64, rng: &mut Xorshift) -> Command {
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
pub fn fill(test: &Test, step: u64, rng: &mut Xorshift) -> Command {
    let fewest_gets = test.size / 100 + 1;
    let keys = most_keys(test).min(test.size - fewest_gets);
    if step < keys {
        Action::Put.on(step)
    } else {
        Action::Get.on(rng.below(keys + keys / 4 + 1))
    }
}

/// Only puts, of as many keys as may be, or only searches of the empty table.
pub fn one_command(test: &Test, step: u64, _: &mut Xorshift) -> Command {
    let action = test.in_turn(&[Action::Put, Action::Get]);
    action.on(step % most_keys(test))
}

/// Different numbers give different keys, as long as there are enough.
pub fn write_distinct_key(test: &Test, number: u64, out: &mut Writer) {
    /// A prime, so its multiples go through every remainder.
    const STEP: i128 = (1 << 61) - 1;
    let keys = test.constraints().keys;
    let (least, most) = keys.numbers().into_inner();
    let distance = i128::from(test.overall_noise()) + i128::from(number) * STEP;
    keys.write(most - distance % (most - least + 1), out);
}

/// Gives one key values for two thirds of the test, and then takes values away.
pub fn on_one_key(test: &Test, step: u64, _: &mut Xorshift) -> Command {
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

/// A multimap's values come from a few, so that pairs repeat.
fn random_value_bits(test: &Test, _step: u64, _: Action, rng: &mut Xorshift) -> u64 {
    if matches!(test.shape(), Shape::Multimap) {
        test.noise(rng.below(4))
    } else {
        rng.next_u64()
    }
}

/// A new value to put, and that of an earlier step to delete.
pub fn new_or_earlier_value(test: &Test, step: u64, action: Action, rng: &mut Xorshift) -> u64 {
    if action == Action::Put {
        test.noise(step)
    } else {
        test.noise(rng.below(step + 1))
    }
}

pub fn write_random_key(test: &Test, number: u64, out: &mut Writer) {
    let keys = test.constraints().keys;
    keys.write(keys.random(test.noise(number)), out);
}

pub fn write_multiple(test: &Test, number: u64, out: &mut Writer) {
    let multiple = multiple_of_a_common_size(test, number);
    test.constraints().keys.write(multiple, out);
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
