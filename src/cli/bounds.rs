//! The bounds of a task's input in words, for a student to compare with their own statement.

use crate::catalog::constraints::{Doubtful, CAPITALS, SMALL_LETTERS};
use crate::catalog::outline::{Field, Outline};
use crate::catalog::{Rule, Shape, Space, Task};
use crate::tools::generate::strings::MOST_MISMATCHES;

/// One line for each.
pub fn bounds_of(task: &Task) -> Vec<String> {
    let constraints = &task.constraints;
    let outline = Outline::of(task.format.shape);
    let forms = || {
        [&outline.head]
            .into_iter()
            .chain(&outline.keys)
            .chain(&outline.queries)
    };
    let has = |field| forms().any(|form| form.fields.contains(&field));

    let mut lines = vec![counts(task)];
    if has(Field::Text) {
        let mut line = format!("the letters are {}", letters(constraints.alphabet));
        if constraints.doubt.map(|doubt| doubt.about) == Some(Doubtful::Capitals) {
            line += ", and perhaps A-Z";
        }
        lines.push(line);
    }
    if has(Field::Key) {
        lines.push(format!("a key is {}", space(constraints.keys)));
    }
    if has(Field::Value) {
        lines.push(format!("a value is {}", space(constraints.values)));
    }
    lines.extend(constraints.rules.iter().map(|&one| rule(one)));
    lines
}

fn counts(task: &Task) -> String {
    let size = task.constraints.size;
    let extent = task.constraints.extent;
    let most = match task.format.shape {
        Shape::Keys { .. } => format!("{size} keys and {extent} queries"),
        Shape::Substrings(_) | Shape::PalindromeQueries => {
            format!("{size} letters and {extent} queries")
        }
        Shape::Search { .. } => format!("{size} letters in the text and {extent} in the pattern"),
        Shape::Mismatches => format!(
            "{size} letters in all texts and {extent} in all patterns; k up to {MOST_MISMATCHES}"
        ),
        Shape::Text(_) => format!("{size} letters"),
        Shape::TwoTexts { .. } => format!("{size} letters in each string"),
        Shape::TextPairs => {
            format!("{size} letters in all the first strings, and in all the second")
        }
        Shape::Cubes => format!("{size} cubes and {extent} colours"),
        Shape::Commands(_) | Shape::LinkedMap | Shape::Multimap | Shape::HashChains => {
            format!("{size} commands")
        }
        Shape::Pat { searches: false } => format!("{size} slots and {size} keys"),
        Shape::Pat { searches: true } => format!("{size} slots, {size} keys and {size} searches"),
    };
    format!("up to {most}")
}

fn space(space: Space) -> String {
    match space {
        Space::Integers(least, most) => format!("an integer from {least} to {most}"),
        Space::Words { alphabet, longest } => {
            format!("1 to {longest} of the letters {}", letters(alphabet))
        }
    }
}

/// Such as "a-z A-Z".
fn letters(alphabet: &str) -> String {
    let mut shown = alphabet.to_string();
    for (all, range) in [
        (SMALL_LETTERS, "a-z "),
        (CAPITALS, "A-Z "),
        ("0123456789", "0-9 "),
    ] {
        shown = shown.replace(all, range);
    }
    shown.trim_end().to_string()
}

fn rule(rule: Rule) -> String {
    match rule {
        Rule::DistinctKeys => "the keys are all different".into(),
        Rule::PatternFits => "the pattern is no longer than the text".into(),
        Rule::MatchedLetters(most) => format!("the matches have up to {most} letters in all"),
        Rule::OutputBytes(most) => format!("the output has up to {most} bytes"),
        Rule::KeysAtOnce(most) => format!("the table holds up to {most} keys at once"),
        Rule::KeysFitTheTable => "there are no more keys than slots".into(),
        Rule::BucketsFitTheCommands => "m is from q/5 to q".into(),
    }
}
