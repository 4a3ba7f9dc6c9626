//! Tests whose keys and values are the words of the format itself.

use super::tables::{self, Commands};
use super::{select, Generator, Test};
use crate::catalog::{Outline, Space, Task};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;

pub struct CommandWords;

impl Generator for CommandWords {
    fn write(&self, test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
        let constraints = test.constraints();
        let keys = vocabulary(test.task, constraints.keys);
        let values = vocabulary(test.task, constraints.values);
        let commands = Commands {
            key: &|test, number, out| {
                if keys.is_empty() {
                    tables::write_random_key(test, number, out);
                } else {
                    out.text(select(test.noise(number), &keys).as_bytes());
                }
            },
            value: &|_, bits, out| out.text(select(bits, &values).as_bytes()),
            ..tables::USUAL
        };
        commands.write(test, rng, out)
    }
}

/// Whether a command's name may be a value. A format without values gives them the space of its keys.
pub fn suit(task: &Task) -> bool {
    let values = task.constraints.values;
    let forms = Outline::of(task.format.shape).queries;
    matches!(values, Space::Words { .. }) && forms.iter().any(|form| values.contains(form.word()))
}

/// The words of `space` that are commands, or answers such as those of the format's example.
fn vocabulary(task: &Task, space: Space) -> Vec<&'static str> {
    let forms = Outline::of(task.format.shape).queries;
    let mut words: Vec<&str> = forms.iter().map(|form| form.word()).collect();
    words.extend(task.format.example_output.split(' '));
    words.retain(|word| space.contains(word));
    words
}
