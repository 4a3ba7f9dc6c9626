//! Tests for the dynamic tables.

use super::collisions::{Planting, COMMANDS};
use super::{pick, write_row, Pattern, Test};
use crate::catalog::Shape;
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::tools::draft::outline::{Field, Form, Outline, QUERIES};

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

/// The first three forms of every table's outline.
#[derive(Clone, Copy, PartialEq)]
enum Action {
    Put,
    Get,
    Delete,
}

pub fn write(test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let (shape, limits, outline) = (
        test.format.shape,
        test.limits(),
        Outline::of(test.format.shape),
    );
    // The task allows from a fifth as many buckets as commands; fewer make longer chains.
    let buckets = if test.kind.pattern == Pattern::Edges && test.variation(2) == 0 {
        test.size
    } else {
        (test.size + 4) / 5
    };
    match shape {
        Shape::HashChains => [buckets, test.size]
            .iter()
            .try_for_each(|&count| write_row(out, &[count]))?,
        Shape::Commands(dialect) if dialect.counted => write_row(out, &[test.size])?,
        _ => {}
    }
    let planting = (test.kind.pattern == Pattern::Collisions).then(|| Planting::new(test));
    for step in 0..test.size {
        let planted = planting
            .as_ref()
            .filter(|planting| step < COMMANDS * planting.count);
        if matches!(shape, Shape::HashChains)
            && planted.is_none()
            && step % 4 == 3
            && rng.below(2) == 0
        {
            out.text(b"check ");
            write_row(out, &[rng.below(buckets)])?;
            continue;
        }
        let (action, index) = if planted.is_some() {
            telling_apart(step)
        } else {
            choose(test, step, rng)
        };
        for field in &form(test, &outline.forms[QUERIES], action, rng).fields {
            out.text(if matches!(field, Field::Command(_)) {
                b""
            } else {
                b" "
            });
            match (*field, planted, test.kind.pattern) {
                (Field::Command(word), _, _) => out.text(word.as_bytes()),
                (Field::Key, Some(planting), _) => out.text(
                    &limits
                        .keys
                        .spell(&planting.pair(step / COMMANDS)[index as usize]),
                ),
                (Field::Key, _, Pattern::Edges) => {
                    out.text(&limits.keys.edge(test.noise(u64::MAX), test.noise(index)))
                }
                (Field::Key, _, _) => limits.keys.write(key(test, index), out),
                (_, _, Pattern::Edges) => out.text(
                    &limits
                        .values
                        .edge(test.noise(0), value(test, step, action, rng)),
                ),
                _ => limits
                    .values
                    .write(limits.values.random(value(test, step, action, rng)), out),
            }
        }
        out.text(b"\n");
        out.check()?;
    }
    Ok(())
}

/// The commands that show whether a table keeps the two words of a pair apart.
fn telling_apart(step: u64) -> (Action, u64) {
    use self::Action::{Delete, Get, Put};
    [
        (Put, 0),
        (Get, 1),
        (Put, 1),
        (Get, 0),
        (Delete, 0),
        (Get, 1),
    ][(step % COMMANDS) as usize]
}

/// What a command does, and the number of its key.
fn choose(test: &Test, step: u64, rng: &mut Xorshift) -> (Action, u64) {
    let most_keys = test.limits().extent.max(test.size / 10);
    let mixed = |rng: &mut Xorshift| {
        pick(
            rng,
            &[
                Action::Put,
                Action::Put,
                Action::Get,
                Action::Get,
                Action::Delete,
            ],
        )
    };
    match test.kind.pattern {
        // A window slides over fresh keys, and keys in and just behind it are asked for or put again.
        Pattern::Churn => {
            let (window, newest) = ((test.size / 16).clamp(1, 1000), step / 4);
            match step % 4 {
                0 => (Action::Put, newest + window),
                1 => (Action::Delete, newest),
                2 if rng.below(2) == 0 => (Action::Put, newest + 1 + rng.below(window)),
                _ => (
                    Action::Get,
                    (newest + window).saturating_sub(rng.below(2 * window)),
                ),
            }
        }
        Pattern::Fill => match most_keys.min(test.size - test.size / 100 - 1) {
            keys if step < keys => (Action::Put, step),
            keys => (Action::Get, rng.below(keys + keys / 4 + 1)),
        },
        // Four answers keep the output within the judge's limit.
        Pattern::OneKey if (test.size - 1 - step) % (test.size / 4 + 1) == 0 => (Action::Get, 0),
        Pattern::OneKey => (
            if 3 * step < 2 * test.size {
                Action::Put
            } else {
                Action::Delete
            },
            0,
        ),
        _ => (mixed(rng), rng.below((test.size / 4 + 1).min(most_keys))),
    }
}

fn form<'a>(test: &Test, forms: &'a [Form], action: Action, rng: &mut Xorshift) -> &'a Form {
    match (test.format.shape, action, test.kind.pattern) {
        (_, _, Pattern::Collisions | Pattern::OneKey) => &forms[action as usize],
        (Shape::LinkedMap, Action::Get, _) => &forms[pick(rng, &[1, 3, 4])],
        (Shape::Multimap, Action::Delete, _) => &forms[pick(rng, &[2, 2, 3])],
        _ => forms
            .get(action as usize)
            .unwrap_or(&forms[Action::Get as usize]),
    }
}

/// The bits that choose a value. A multimap's come from a few, so that pairs repeat.
fn value(test: &Test, step: u64, action: Action, rng: &mut Xorshift) -> u64 {
    match (test.format.shape, test.kind.pattern) {
        (_, Pattern::OneKey) => test.noise(if action == Action::Put {
            step
        } else {
            rng.below(step + 1)
        }),
        (Shape::Multimap, _) => test.noise(rng.below(4)),
        _ => rng.next_u64(),
    }
}

fn key(test: &Test, index: u64) -> i128 {
    let space = test.limits().keys;
    if test.kind.pattern != Pattern::Multiples {
        return space.random(test.noise(index));
    }
    let (least, most) = space.bounds();
    let fitting = || {
        COMMON_SIZES
            .iter()
            .filter(|&&size| size <= most / 8)
            .cycle()
    };
    let place = (index % COMMON_SIZES.len() as u64) as usize;
    let [size, neighbour] = [place, place ^ 1].map(|place| fitting().nth(place).unwrap_or(&1));
    // Where there is room, a key collides at two sizes at once.
    let multiple = if size * neighbour <= most / i128::from(test.size) {
        size * neighbour * (1 + i128::from(index))
    } else {
        size * (1 + i128::from(index) / COMMON_SIZES.len() as i128 % (most / size))
    };
    if least < 0 && test.noise(index) % 2 == 0 {
        -multiple
    } else {
        multiple
    }
}
