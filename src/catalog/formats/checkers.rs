//! Checkers for the tasks with several right answers. The best length is the answer file's.

use std::ops::Range;

fn require(holds: bool, complaint: &str) -> Result<(), String> {
    if holds {
        Ok(())
    } else {
        Err(complaint.to_string())
    }
}

fn is_best(length: usize, best: usize) -> Result<(), String> {
    require(
        length >= best,
        &format!("it has {length} characters, and the longest has {best}"),
    )?;
    require(
        length == best,
        &format!("it is valid and has {length} characters, more than the answer file's {best}"),
    )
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

pub fn longest_palindrome(question: &[&str], expected: &str, actual: &str) -> Result<(), String> {
    require(
        actual.chars().eq(actual.chars().rev()),
        "it is not a palindrome",
    )?;
    common_substring(question, expected, actual)
}

pub fn common_substring(texts: &[&str], expected: &str, actual: &str) -> Result<(), String> {
    require(
        texts.iter().all(|text| text.contains(actual)),
        "it is not a substring of each string",
    )?;
    is_best(actual.chars().count(), expected.chars().count())
}

pub fn starts_and_length(texts: &[&str], expected: &str, actual: &str) -> Result<(), String> {
    let [i, j, length] = numbers(printed_words(actual))?;
    let [_, _, best] = numbers(saved_words(expected))?;
    are_equal(
        texts,
        i..i.saturating_add(length),
        j..j.saturating_add(length),
    )?;
    is_best(length, best)?;
    require(
        i < texts[0].chars().count() && j < texts[1].chars().count(),
        "each start must be below the length of its string, even for an empty answer",
    )
}

pub fn two_ranges(texts: &[&str], expected: &str, actual: &str) -> Result<(), String> {
    let [a, b, c, d] = numbers(printed_words(actual))?;
    let [best_start, best_end, _, _] = numbers(saved_words(expected))?;
    are_equal(texts, a..b, c..d)?;
    is_best(b - a, best_end.saturating_sub(best_start))?;
    require(
        a < b || [a, b, c, d] == [0; 4],
        "an empty answer must be 0 0 0 0",
    )
}

fn are_equal(
    texts: &[&str],
    in_first: Range<usize>,
    in_second: Range<usize>,
) -> Result<(), String> {
    let first: Vec<char> = texts[0].chars().collect();
    let second: Vec<char> = texts[1].chars().collect();
    match (first.get(in_first), second.get(in_second)) {
        (Some(left), Some(right)) => require(left == right, "the two substrings differ"),
        _ => Err("a range is outside its string".to_string()),
    }
}

pub fn values_in_any_order(_: &[&str], expected: &str, actual: &str) -> Result<(), String> {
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
