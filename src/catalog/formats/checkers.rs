//! Checkers for the tasks with several right answers. The best length is the answer file's.

use std::ops::Range;

type Opinion = Result<(), String>;

fn require(holds: bool, complaint: &str) -> Opinion {
    holds.then_some(()).ok_or_else(|| complaint.to_string())
}

fn is_best(length: usize, best: usize) -> Opinion {
    let too_short = format!("it has {length} characters, and the longest has {best}");
    let too_long =
        format!("it is valid and has {length} characters, more than the answer file's {best}");
    require(length >= best, &too_short).and(require(length == best, &too_long))
}

/// Splits at single spaces only. If the judge allows other blanks, they have become spaces by now.
fn printed_words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

fn saved_words(line: &str) -> Vec<&str> {
    line.split(' ').filter(|word| !word.is_empty()).collect()
}

/// Reads numbers as judges do, with no sign and no leading zero.
fn numbers<const COUNT: usize>(words: Vec<&str>) -> Result<[usize; COUNT], String> {
    let complaint = || format!("a line must be {COUNT} numbers from 0 up");
    let mut numbers = Vec::new();
    for word in words {
        match word.parse::<usize>() {
            Ok(number) if number.to_string() == word => numbers.push(number),
            _ => return Err(complaint()),
        }
    }
    numbers.try_into().map_err(|_| complaint())
}

pub fn palindrome(question: &[&str], expected: &str, actual: &str) -> Opinion {
    let is_palindrome = actual.chars().eq(actual.chars().rev());
    require(is_palindrome, "it is not a palindrome")?;
    common_substring(question, expected, actual)
}

pub fn common_substring(texts: &[&str], expected: &str, actual: &str) -> Opinion {
    let is_in_each = texts.iter().all(|text| text.contains(actual));
    require(is_in_each, "it is not a substring of each string")?;
    is_best(actual.chars().count(), expected.chars().count())
}

pub fn starts_and_length(texts: &[&str], expected: &str, actual: &str) -> Opinion {
    let [i, j, length] = numbers(printed_words(actual))?;
    let [_, _, best] = numbers(saved_words(expected))?;
    let from = |start: usize| start..start.saturating_add(length);
    are_equal(texts, from(i), from(j))?;
    is_best(length, best)?;
    require(
        i < texts[0].chars().count() && j < texts[1].chars().count(),
        "each start must be below the length of its string, even for an empty answer",
    )
}

pub fn two_ranges(texts: &[&str], expected: &str, actual: &str) -> Opinion {
    let [a, b, c, d] = numbers(printed_words(actual))?;
    let [best_start, best_end, _, _] = numbers(saved_words(expected))?;
    are_equal(texts, a..b, c..d)?;
    is_best(b - a, best_end.saturating_sub(best_start))?;
    let is_as_asked = a < b || [a, b, c, d] == [0; 4];
    require(is_as_asked, "an empty answer must be 0 0 0 0")
}

fn are_equal(texts: &[&str], in_first: Range<usize>, in_second: Range<usize>) -> Opinion {
    let first: Vec<char> = texts[0].chars().collect();
    let second: Vec<char> = texts[1].chars().collect();
    match (first.get(in_first), second.get(in_second)) {
        (Some(left), Some(right)) => require(left == right, "the two substrings differ"),
        _ => Err("a range is outside its string".to_string()),
    }
}

pub fn values_in_any_order(_: &[&str], expected: &str, actual: &str) -> Opinion {
    require(
        sorted_after_count(saved_words(expected)) == sorted_after_count(printed_words(actual)),
        "the values may come in any order, but these are not the same",
    )
}

fn sorted_after_count(mut words: Vec<&str>) -> Vec<&str> {
    if let Some((_count, values)) = words.split_first_mut() {
        values.sort_unstable();
    }
    words
}
