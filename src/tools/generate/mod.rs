//! Test inputs.
//!
//! Keys and characters are functions of their index, so a test of any size streams in little
//! memory. Only 64- and 128-bit integer arithmetic is used, so every platform gives the same test.
//! A released kind keeps its bytes for a seed; new coverage comes as a new kind. So the order of
//! the random draws is fixed too, even of those whose result goes unused.

pub mod cases;
pub mod collisions;
mod command_words;
mod crowds;
mod cubes;
pub mod folder;
pub mod kinds;
mod letters;
pub mod pairs;
mod pat;
mod queries;
mod searches;
mod sets;
mod space;
pub mod strings;
mod tables;
mod two_texts;

use self::kinds::{Kind, Scope};
use self::pairs::Pairs;
use crate::catalog::constraints::LETTERS;
use crate::catalog::{Constraints, Format, Shape, Task};
use crate::hash::xorshift::{mix, Xorshift};
use crate::io::console::MAX_ITEMS;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::solvers::commands::pat::MAX_SIZE;

/// The least and the greatest size that the solver takes.
pub fn size_range(format: &Format) -> (u64, u64) {
    match format.shape {
        Shape::Keys { .. } | Shape::Commands(_) | Shape::LinkedMap | Shape::Multimap => {
            (0, MAX_ITEMS)
        }
        Shape::Pat { .. } => (1, MAX_SIZE),
        _ => (1, MAX_ITEMS),
    }
}

/// Writes the tests of a kind. `rng` starts from the test's seed.
pub trait Generator {
    fn write(&self, test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error>;
}

/// The letters from a to z. In an alphabet with both cases, a capital is this far from its small letter.
const LATIN_LETTERS: u64 = 26;

/// How many keys or letters a test has, and how many queries about them.
#[derive(Clone, Copy)]
pub struct Counts {
    items: u64,
    queries: u64,
}

#[derive(Clone)]
pub struct Test {
    pub task: &'static Task,
    pub kind: &'static Kind,
    pub size: u64,
    pub seed: u64,
    /// What the kind `collisions` plants.
    pub pairs: Pairs,
}

impl Test {
    /// The task's largest test of its default kind.
    pub fn new(task: &'static Task, seed: u64) -> Test {
        Test {
            task,
            kind: Kind::all_for(task)[0],
            size: task.constraints.size,
            seed,
            pairs: Pairs::popular(),
        }
    }

    /// Another test of the same task, with the same pairs.
    pub fn with(&self, kind: &'static Kind, size: u64, seed: u64) -> Test {
        Test {
            kind,
            size,
            seed,
            ..self.clone()
        }
    }

    pub fn write(&self, out: &mut Writer) -> Result<(), Error> {
        let rng = &mut Xorshift::new(self.seed);
        self.kind.generator.write(self, rng, out)
    }

    /// Why a solution that fails this test might still pass on the judge.
    pub fn beyond_the_judge(&self) -> Option<String> {
        let (name, size, most) = (self.kind.name, self.size, self.task.constraints.size);
        if self.kind.is_beyond_the_judge() {
            return Some(format!(
                "the kind {name} goes beyond the judge's constraints"
            ));
        }
        (size > most).then(|| format!("size {size} is beyond the judge's maximum of {most}"))
    }

    fn shape(&self) -> Shape {
        self.task.format.shape
    }

    fn constraints(&self) -> &'static Constraints {
        self.kind.constraints(self.task)
    }

    fn alphabet(&self) -> &'static str {
        match self.kind.scope {
            Scope::WithCapitals => LETTERS,
            _ => self.task.constraints.alphabet,
        }
    }

    fn resized(&self, size: u64) -> Test {
        self.with(self.kind, size, self.seed)
    }

    /// The queries are in the judge's proportion to the size, except that small tests get ten per item.
    fn usual_counts(&self) -> Counts {
        let constraints = self.constraints();
        let in_proportion = self.size * constraints.extent / constraints.size;
        let ten_per_item = 10 * self.size.max(1);
        Counts {
            items: self.size,
            queries: in_proportion.max(ten_per_item.min(constraints.extent)),
        }
    }

    /// A single query, a single item, or only a few queries.
    fn extreme_counts(&self) -> Counts {
        const FEW: u64 = 9;
        let Counts { items, queries } = self.usual_counts();
        let (items, queries) =
            self.in_turn(&[(items, 1), (1, queries), (items, items.clamp(1, FEW))]);
        Counts { items, queries }
    }

    /// Random bits that depend only on the seed and `index`.
    fn noise(&self, index: u64) -> u64 {
        const SALT: u64 = 0x5851_f42d_4c95_7f2d;
        mix(mix(self.seed ^ SALT).wrapping_add(index))
    }

    /// Random bits for a choice that holds throughout the test.
    fn overall_noise(&self) -> u64 {
        self.noise(u64::MAX)
    }

    /// One of `count` variations of the kind. Consecutive seeds take them in turn.
    fn variation(&self, count: u64) -> u64 {
        self.seed % count
    }

    /// The choice that belongs to this test's variation.
    fn in_turn<T: Copy>(&self, choices: &[T]) -> T {
        select(self.seed, choices)
    }

    /// Key `number` of the kind `edges`. All the keys of a test share a stem.
    fn edge_key(&self, number: u64) -> Vec<u8> {
        let stem = self.overall_noise();
        self.constraints().keys.edge(stem, self.noise(number))
    }

    /// Writes the value that random `bits` choose.
    fn write_random_value(&self, bits: u64, out: &mut Writer) {
        let values = self.constraints().values;
        values.write(values.random(bits), out);
    }

    /// The same for the kind `edges`. All the values of a test share a stem.
    fn write_edge_value(&self, bits: u64, out: &mut Writer) {
        let stem = self.noise(0);
        out.text(&self.constraints().values.edge(stem, bits));
    }
}

fn write_row(out: &mut Writer, numbers: &[u64]) -> Result<(), Error> {
    for (position, &number) in numbers.iter().enumerate() {
        out.signed(number as i64);
        end_item(out, position as u64, numbers.len() as u64)?;
    }
    Ok(())
}

/// Follows item `position` of `count` with a space, or with a line end if it is the last.
fn end_item(out: &mut Writer, position: u64, count: u64) -> Result<(), Error> {
    out.text(if position + 1 == count { b"\n" } else { b" " });
    out.check()
}

fn end_line(out: &mut Writer) -> Result<(), Error> {
    out.text(b"\n");
    out.check()
}

/// One of `choices`, by a fresh draw.
pub fn pick<T: Copy>(rng: &mut Xorshift, choices: &[T]) -> T {
    choices[rng.below(choices.len() as u64) as usize]
}

/// The one of `choices` that `number` falls on, counting round and round.
fn select<T: Copy>(number: u64, choices: &[T]) -> T {
    choices[(number % choices.len() as u64) as usize]
}

/// True with probability 1 / `odds`.
fn one_in(odds: u64, rng: &mut Xorshift) -> bool {
    rng.below(odds) == 0
}

/// Rounded down.
fn log2(number: u64) -> u32 {
    u64::BITS - 1 - number.leading_zeros()
}
