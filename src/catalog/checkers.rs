//! Checkers for the tasks with several right answers. The best length is the answer file's.

fn characters(text: &str) -> Vec<char> {
    text.chars().collect()
}

fn require(holds: bool, complaint: &str) -> Result<(), String> {
    holds.then_some(()).ok_or_else(|| complaint.to_string())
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

fn numbers<const COUNT: usize>(line: &str) -> Result<[usize; COUNT], String> {
    let number = |word: &str| word.parse().ok().filter(|_| !word.starts_with('+'));
    let numbers: Option<Vec<usize>> = line.split_whitespace().map(number).collect();
    numbers
        .and_then(|numbers| numbers.try_into().ok())
        .ok_or(format!("a line must be {COUNT} numbers from 0 up"))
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
    is_best(actual.chars().count(), expected.trim().chars().count())
}

pub fn starts_and_length(texts: &[&str], expected: &str, actual: &str) -> Result<(), String> {
    let [i, j, length] = numbers(actual)?;
    are_equal(
        texts,
        [i, i.saturating_add(length), j, j.saturating_add(length)],
    )?;
    is_best(length, numbers::<3>(expected)?[2])
}

pub fn two_ranges(texts: &[&str], expected: &str, actual: &str) -> Result<(), String> {
    let (ends, [start, end, _, _]) = (numbers(actual)?, numbers(expected)?);
    are_equal(texts, ends)?;
    is_best(ends[1] - ends[0], end.saturating_sub(start))
}

fn are_equal(texts: &[&str], [a, b, c, d]: [usize; 4]) -> Result<(), String> {
    let (first, second) = (characters(texts[0]), characters(texts[1]));
    let (left, right) = first
        .get(a..b)
        .zip(second.get(c..d))
        .ok_or("a range is outside its string")?;
    require(left == right, "the two substrings differ")
}

pub fn values_in_any_order(_: &[&str], expected: &str, actual: &str) -> Result<(), String> {
    let [expected, actual] = [expected, actual].map(|line| {
        let mut words: Vec<&str> = line.split_whitespace().collect();
        words.get_mut(1..).unwrap_or_default().sort_unstable();
        words
    });
    require(
        expected == actual,
        "the values may come in any order, but these are not the same",
    )
}
