//! The plainest possible solution of each format, sharing no code with the program.

use std::collections::{BTreeMap, BTreeSet};

pub fn common_prefix<S: PartialEq>(left: &[S], right: &[S]) -> usize {
    left.iter().zip(right).take_while(|(a, b)| a == b).count()
}

pub fn starts<S: PartialEq>(text: &[S], pattern: &[S]) -> Vec<usize> {
    (0..=text.len())
        .filter(|&start| text[start..].starts_with(pattern))
        .collect()
}

pub fn z_values<S: PartialEq>(text: &[S]) -> Vec<usize> {
    (0..text.len())
        .map(|start| common_prefix(text, &text[start..]))
        .collect()
}

fn row<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(" ")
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
            let (entries, queries) =
                words[1..].split_at(width * words[0].parse::<usize>().unwrap());
            let map: BTreeMap<_, _> = entries
                .chunks(width)
                .map(|entry| (entry[0], *entry.get(1).unwrap_or(&"Yes")))
                .collect();
            let absent = if mode == "fixed-map" { "none" } else { "No" };
            queries[1..]
                .iter()
                .map(|query| map.get(query).unwrap_or(&absent).to_string())
                .collect()
        }
        ("z-function", "yandex") => {
            vec![row([0].into_iter().chain(z_values(&chars(0)).split_off(1)))]
        }
        ("z-function", _) => vec![row(z_values(&chars(0)))],
        ("period", _) => vec![period(format, &chars(0))],
        ("palindromes", "queries") => palindrome_queries(chars(2), &words[3..]),
        ("palindromes", "cubes") => {
            let cubes = &words[2..];
            vec![row((0..=cubes.len() / 2)
                .rev()
                .filter(|k| is_palindrome(&cubes[..2 * k]))
                .map(|k| cubes.len() - k))]
        }
        ("palindromes", _) => vec![palindromes(format, &chars(0))],
        ("common-substring", _) => words[usize::from(format == "timus")..]
            .chunks(2)
            .map(|pair| common_substring(format, pair))
            .collect(),
        ("find", "mismatches") => words.chunks(3).map(mismatches).collect(),
        (_, "linked-map") => linked_map(input),
        (_, "multimap") => multimap(input),
        (_, "pat-search") => pat_search(&words),
        ("find", "aoj") => starts(&chars(0), &chars(1))
            .iter()
            .map(usize::to_string)
            .collect(),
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
    let numbers: Vec<usize> = numbers
        .iter()
        .map(|number| number.parse().unwrap())
        .collect();
    let width = match format {
        "suffixes" => 2,
        "coursera" | "yandex" => 3,
        _ => 4,
    };
    let answer = |query: &[usize]| {
        let (left, right) = match (format, query) {
            (_, &[x, y]) => (&text[x - 1..], &text[y - 1..]),
            ("coursera", &[a, b, len]) | ("yandex", &[len, a, b]) => {
                (&text[a..a + len], &text[b..b + len])
            }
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
    for words in input
        .lines()
        .map(|line| line.split(' ').collect::<Vec<_>>())
        .filter(|words| words.len() > 1)
    {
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
    let size = prime_from(words[0]);
    let mut taken = BTreeSet::new();
    row(words[2..].iter().map(|key| {
        let key: u64 = key.parse().unwrap();
        let slot = (0..size)
            .map(|j| (key + j * j) % size)
            .find(|&slot| taken.insert(slot));
        slot.map_or("-".to_string(), |slot| slot.to_string())
    }))
}

fn prime_from(size: &str) -> u64 {
    (size.parse::<u64>().unwrap().max(2)..)
        .find(|&n| (2..n).all(|d| n % d != 0))
        .unwrap()
}

fn pat_search(words: &[&str]) -> Vec<String> {
    let size = prime_from(words[0]);
    let numbers: Vec<u64> = words[3..]
        .iter()
        .map(|word| word.parse().unwrap())
        .collect();
    let (keys, queries) = numbers.split_at(words[1].parse().unwrap());
    let (mut table, mut lines) = (vec![0; size as usize], Vec::new());
    let way = |key: u64| (0..size).map(move |j| ((key + j * j) % size) as usize);
    for &key in keys {
        match way(key).find(|&slot| table[slot] == 0) {
            Some(slot) => table[slot] = key,
            None => lines.push(format!("{key} cannot be inserted.")),
        }
    }
    let probes = |&key: &u64| {
        1 + way(key)
            .take_while(|&slot| table[slot] != 0 && table[slot] != key)
            .count()
    };
    lines.push(format!(
        "{:.1}",
        queries.iter().map(probes).sum::<usize>() as f64 / queries.len() as f64
    ));
    lines
}

fn period(format: &str, text: &[char]) -> String {
    let periods: Vec<usize> = (1..=text.len())
        .filter(|&period| text.starts_with(&text[period..]))
        .collect();
    match format {
        "least" => periods[0].to_string(),
        "all" => row(periods),
        _ => row((1..text.len()).filter(|&len| text.ends_with(&text[..len]))),
    }
}

fn is_palindrome<S: PartialEq>(text: &[S]) -> bool {
    text.iter().eq(text.iter().rev())
}

fn palindromes(format: &str, text: &[char]) -> String {
    // Every palindrome, as its start and its end, grown from each centre.
    let around = |centre: usize| {
        let ends = (0..=centre / 2)
            .rev()
            .map(move |start| (start, centre - start + 1));
        ends.take_while(|&(start, end)| end <= text.len() && text[start] == text[end - 1])
    };
    let centres = 0..2 * text.len() - 1;
    match format {
        "count" => centres.flat_map(around).count().to_string(),
        "centres" => {
            row(centres.map(|centre| around(centre).last().map_or(0, |(start, end)| end - start)))
        }
        _ => {
            let (start, end) = centres
                .flat_map(around)
                .max_by_key(|&(start, end)| (end - start, !start))
                .unwrap();
            String::from_iter(&text[start..end])
        }
    }
}

fn palindrome_queries(mut text: Vec<char>, words: &[&str]) -> Vec<String> {
    let mut answers = Vec::new();
    for query in words.chunks(3) {
        let first = query[1].parse::<usize>().unwrap() - 1;
        match query[0] {
            "1" => text[first] = query[2].parse().unwrap(),
            _ => answers.push(either(
                is_palindrome(&text[first..query[2].parse().unwrap()]),
                "YES",
                "NO",
            )),
        }
    }
    answers
}

fn common_substring(format: &str, pair: &[&str]) -> String {
    let [s, t] = [0, 1].map(|side| pair[side].chars().collect::<Vec<_>>());
    // For the start i in hand, the common prefix with each start of t.
    let (mut common, mut best) = (vec![0; t.len() + 1], (0, !0, !0));
    for i in (0..s.len()).rev() {
        for j in 0..t.len() {
            common[j] = if s[i] == t[j] { common[j + 1] + 1 } else { 0 };
            best = best.max((common[j], !i, !j));
        }
    }
    let (len, i, j) = (best.0, !best.1, !best.2);
    match format {
        "length" => len.to_string(),
        "coursera" => row([i, j, len]),
        "library-checker" => row([i, i + len, j, j + len]),
        _ => String::from_iter(&s[i..i + len]),
    }
}

fn mismatches(line: &[&str]) -> String {
    let [text, pattern] = [1, 2].map(|field| line[field].chars().collect::<Vec<_>>());
    let allowed: usize = line[0].parse().unwrap();
    let is_near = |window: &[char]| {
        window
            .iter()
            .zip(&pattern)
            .filter(|(a, b)| a != b)
            .nth(allowed)
            .is_none()
    };
    let starts: Vec<usize> = text
        .windows(pattern.len())
        .enumerate()
        .filter(|(_, window)| is_near(window))
        .map(|(start, _)| start)
        .collect();
    row([&[starts.len()], &starts[..]].concat())
}

fn linked_map(input: &str) -> Vec<String> {
    let (mut entries, mut answers): (Vec<(&str, &str)>, _) = (Vec::new(), Vec::new());
    for words in input
        .lines()
        .map(|line| line.split(' ').collect::<Vec<_>>())
    {
        match (
            words[0],
            entries.iter().position(|entry| entry.0 == words[1]),
        ) {
            ("put", Some(place)) => entries[place].1 = words[2],
            ("put", None) => entries.push((words[1], words[2])),
            ("delete", _) => entries.retain(|entry| entry.0 != words[1]),
            (verb, place) => {
                let place = place.and_then(|place| {
                    (place + usize::from(verb == "next")).checked_sub(usize::from(verb == "prev"))
                });
                answers.push(
                    place
                        .and_then(|place| entries.get(place))
                        .map_or("none", |entry| entry.1)
                        .to_string(),
                );
            }
        }
    }
    answers
}

fn multimap(input: &str) -> Vec<String> {
    let (mut lists, mut answers) = (BTreeMap::<&str, Vec<&str>>::new(), Vec::new());
    for words in input
        .lines()
        .map(|line| line.split(' ').collect::<Vec<_>>())
    {
        let list = lists.entry(words[1]).or_default();
        match words[0] {
            "put" if list.contains(&words[2]) => {}
            "put" => list.push(words[2]),
            "delete" => list.retain(|&value| value != words[2]),
            "deleteall" => list.clear(),
            _ => answers.push(row([&[&list.len().to_string()[..]], &list[..]].concat())),
        }
    }
    answers
}
