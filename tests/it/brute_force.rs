//! The plainest possible solution of each format, sharing no code with the program.

use std::collections::{BTreeMap, BTreeSet};

pub fn common_prefix<S: PartialEq>(left: &[S], right: &[S]) -> usize {
    left.iter().zip(right).take_while(|(a, b)| a == b).count()
}

pub fn starts<S: PartialEq>(text: &[S], pattern: &[S]) -> Vec<usize> {
    (0..=text.len()).filter(|&start| text[start..].starts_with(pattern)).collect()
}

pub fn z_values<S: PartialEq>(text: &[S]) -> Vec<usize> {
    (0..text.len()).map(|start| common_prefix(text, &text[start..])).collect()
}

fn row<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

fn either(condition: bool, yes: &str, no: &str) -> String {
    if condition { yes } else { no }.to_string()
}

pub fn solve(mode: &str, format: &str, input: &str) -> String {
    let words: Vec<&str> = input.split_whitespace().collect();
    let chars = |index: usize| words[index].chars().collect::<Vec<_>>();
    let lines = match (mode, format) {
        ("fixed-set" | "fixed-map", _) => {
            let width = if mode == "fixed-map" { 2 } else { 1 };
            let (entries, queries) = words[1..].split_at(width * words[0].parse::<usize>().unwrap());
            let map: BTreeMap<_, _> =
                entries.chunks(width).map(|entry| (entry[0], *entry.get(1).unwrap_or(&"Yes"))).collect();
            let absent = if mode == "fixed-map" { "none" } else { "No" };
            queries[1..].iter().map(|query| map.get(query).unwrap_or(&absent).to_string()).collect()
        }
        ("z-function", _) => vec![row(z_values(&chars(0)))],
        ("find", "aoj") => starts(&chars(0), &chars(1)).iter().map(usize::to_string).collect(),
        ("find", "cses") => vec![starts(&chars(0), &chars(1)).len().to_string()],
        ("find", _) => vec![row(starts(&chars(1), &chars(0)))],
        (_, "hash-chains") => hash_chains(&words),
        (_, "pat") => vec![pat(&words)],
        ("chained" | "open-addressing", _) => commands(format, input),
        _ => substrings(mode, format, &words),
    };
    lines.into_iter().map(|line: String| line + "\n").collect()
}

fn substrings(mode: &str, format: &str, words: &[&str]) -> Vec<String> {
    let (text, numbers) = match format {
        "counted" | "suffixes" => (words[2], &words[3..]),
        _ => (words[0], &words[2..]),
    };
    let text: Vec<char> = text.chars().collect();
    let numbers: Vec<usize> = numbers.iter().map(|number| number.parse().unwrap()).collect();
    let width = match format {
        "suffixes" => 2,
        "coursera" | "yandex" => 3,
        _ => 4,
    };
    let answer = |query: &[usize]| {
        let (left, right) = match (format, query) {
            (_, &[x, y]) => (&text[x - 1..], &text[y - 1..]),
            ("coursera", &[a, b, len]) | ("yandex", &[len, a, b]) => (&text[a..a + len], &text[b..b + len]),
            _ => (&text[query[0] - 1..query[1]], &text[query[2] - 1..query[3]]),
        };
        match mode {
            "lcp" => common_prefix(left, right).to_string(),
            "compare" => either(left < right, "<", if left == right { "=" } else { ">" }),
            _ if format == "yandex" => either(left == right, "yes", "no"),
            _ => either(left == right, "Yes", "No"),
        }
    };
    numbers.chunks(width).map(answer).collect()
}

fn commands(format: &str, input: &str) -> Vec<String> {
    let mut map = BTreeMap::new();
    let mut answers = Vec::new();
    for words in input.lines().map(|line| line.split(' ').collect::<Vec<_>>()).filter(|words| words.len() > 1) {
        let old = match words[0] {
            "put" | "insert" | "add" | "0" | "+" => map.insert(words[1], words[words.len() - 1]),
            "delete" | "del" | "-" => map.remove(words[1]),
            _ => map.get(words[1]).copied(),
        };
        answers.push(match (format, words[0]) {
            ("map", "get") => old.unwrap_or("none").to_string(),
            ("set", "exists") => old.is_some().to_string(),
            ("library-checker", "1") => old.unwrap_or("0").to_string(),
            ("phone-book", "find") => old.unwrap_or("not found").to_string(),
            ("praktikum", "get" | "delete") => old.unwrap_or("None").to_string(),
            ("technopark", verb) => either(old.is_some() != (verb == "+"), "OK", "FAIL"),
            ("aoj", "find") => either(old.is_some(), "yes", "no"),
            _ => continue,
        });
    }
    answers
}

fn hash_chains(words: &[&str]) -> Vec<String> {
    const PRIME: u64 = 1_000_000_007;
    let mut chains = vec![Vec::new(); words[0].parse().unwrap()];
    let mut answers = Vec::new();
    for command in words[2..].chunks(2) {
        let (word, mut sum, mut power) = (command[1], 0, 1);
        for byte in word.bytes() {
            (sum, power) = ((sum + u64::from(byte) * power) % PRIME, power * 263 % PRIME);
        }
        let bucket = sum as usize % chains.len();
        match command[0] {
            "add" if chains[bucket].contains(&word) => {}
            "add" => chains[bucket].insert(0, word),
            "del" => chains[bucket].retain(|&other| other != word),
            "find" => answers.push(either(chains[bucket].contains(&word), "yes", "no")),
            _ => answers.push(row(&chains[word.parse::<usize>().unwrap()])),
        }
    }
    answers
}

fn pat(words: &[&str]) -> String {
    let size = (words[0].parse::<u64>().unwrap().max(2)..).find(|&n| (2..n).all(|d| n % d != 0)).unwrap();
    let mut taken = BTreeSet::new();
    row(words[2..].iter().map(|key| {
        let key: u64 = key.parse().unwrap();
        let slot = (0..size).map(|j| (key + j * j) % size).find(|&slot| taken.insert(slot));
        slot.map_or("-".to_string(), |slot| slot.to_string())
    }))
}
