//! The bounds of a task's input in words, for a student to compare with their own statement.

use super::constraints::{CAPITALS, MOST_MISMATCHES, SMALL_LETTERS};
use super::outline::{Field, Outline};
use super::{Rule, Shape, Space, Task};

#[derive(Clone, Copy)]
pub enum Bound {
    Sizes,
    NotEmpty,
    Letters,
    Keys,
    Values,
    PositionsFromOne,
    PositionsFromZero,
    Rule(Rule),
}

impl Bound {
    pub fn all_of(task: &Task) -> Vec<Bound> {
        let outline = Outline::of(task.format.shape);
        let mut bounds = vec![Bound::Sizes, Bound::NotEmpty];
        for (field, bound) in [
            (Field::Text, Bound::Letters),
            (Field::Key, Bound::Keys),
            (Field::Value, Bound::Values),
            (Field::First, Bound::PositionsFromOne),
            (Field::Offset, Bound::PositionsFromZero),
        ] {
            let rows = outline.keys.iter().chain(&outline.queries);
            let mut forms = rows.chain([&outline.head]);
            if forms.any(|form| form.fields.contains(&field)) {
                bounds.push(bound);
            }
        }
        bounds.extend(task.constraints.rules.iter().copied().map(Bound::Rule));
        bounds
    }

    pub fn describe(self, task: &Task) -> String {
        let constraints = &task.constraints;
        let alphabet = letters(constraints.alphabet);
        let from =
            |first| format!("each substring is inside the text, whose first position is {first}");
        match self {
            Bound::Sizes => counts(task),
            Bound::NotEmpty => "no list and no string is empty".into(),
            Bound::Letters if constraints.may_have_capitals() => {
                format!("the letters are {alphabet}, and perhaps A-Z")
            }
            Bound::Letters => format!("the letters are {alphabet}"),
            Bound::Keys => format!("a key is {}", space(constraints.keys)),
            Bound::Values => format!("a value is {}", space(constraints.values)),
            Bound::PositionsFromOne => from(1),
            Bound::PositionsFromZero => from(0),
            Bound::Rule(one) => rule(one),
        }
    }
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
    let shown = alphabet
        .replace(SMALL_LETTERS, "a-z ")
        .replace(CAPITALS, "A-Z ");
    shown.replace("0123456789", "0-9 ").trim_end().to_string()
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
