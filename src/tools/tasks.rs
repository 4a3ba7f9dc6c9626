//! `fixedset tasks` and `--task`: finds a judge's task by its words or its URL.

use crate::catalog::{Job, Task};

/// How many lines are suggested when no task matches.
const NEAREST_LINES: usize = 5;

/// What the user typed, split into words in lower case.
pub struct Query {
    words: Vec<String>,
    /// Then only whole words match, since "cses-753" does not mean 1753.
    ignores_punctuation: bool,
}

/// How well a task matches. The order of the fields is the order of comparing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    has_a_whole_name: bool,
    whole_words: usize,
    /// It matches without its other names.
    has_all_in_its_line: bool,
}

impl Query {
    /// Punctuation counts if some task has it, as in "z-function", and is ignored otherwise.
    pub fn new(typed: &str) -> Query {
        let words: Vec<String> = words_of(typed).into_iter().map(id_if_url).collect();
        let unlabelled = words.iter().filter(|word| !is_label(word));
        let loose = Query {
            words: unlabelled.flat_map(|word| bare_words_of(word)).collect(),
            ignores_punctuation: true,
        };
        let exact = Query {
            words,
            ignores_punctuation: false,
        };
        let finds_a_task = |query: &Query| Job::all().any(|job| query.fit(&job).is_some());
        if !finds_a_task(&exact) && !loose.words.is_empty() && finds_a_task(&loose) {
            loose
        } else {
            exact
        }
    }

    /// The jobs that have every word.
    pub fn matches(&self, jobs: &[Job]) -> Vec<Job> {
        let matching = jobs.iter().filter(|job| self.fit(job).is_some());
        matching.copied().collect()
    }

    /// Of those, the ones that match best.
    pub fn best_matches(&self, jobs: &[Job]) -> Vec<Job> {
        let best = jobs.iter().filter_map(|job| self.fit(job)).max();
        let mut matches = self.matches(jobs);
        matches.retain(|job| self.fit(job) == best);
        matches
    }

    fn fit(&self, job: &Job) -> Option<Fit> {
        let text = searched_text(job);
        let mut whole_words = 0;
        for word in &self.words {
            if has_whole_word(&text, word) {
                whole_words += 1;
            } else if self.ignores_punctuation || !text.contains(word) {
                return None;
            }
        }
        let split = if self.ignores_punctuation {
            bare_words_of
        } else {
            words_of
        };
        let is_typed = |name: &str| split(name).iter().all(|word| self.words.contains(word));
        let line = lower_case(&line(job, 0, 0));
        Some(Fit {
            has_a_whole_name: names(job).into_iter().any(is_typed),
            whole_words,
            has_all_in_its_line: self.words.iter().all(|word| line.contains(word)),
        })
    }

    /// For words that match nothing: the jobs that share the most runs of three letters with them.
    pub fn nearest(&self, jobs: &[Job]) -> Vec<Job> {
        let letters: Vec<char> = self.words.join(" ").chars().collect();
        let runs: Vec<String> = letters.windows(3).map(String::from_iter).collect();
        let shared_runs = |job: &Job| {
            let url = job.task.url.unwrap_or("");
            let names = names(job).join(" ");
            let text = lower_case(&format!("{} {url} {names}", job.task.title()));
            runs.iter().filter(|&run| text.contains(run)).count()
        };
        let best = jobs.iter().map(shared_runs).max().unwrap_or(0);
        let mut nearest = jobs.to_vec();
        nearest.retain(|job| shared_runs(job) > best / 2);
        nearest.sort_by_key(|job| best - shared_runs(job));
        nearest.truncate(NEAREST_LINES);
        nearest
    }
}

/// Russians write both "хеш" and "хэш", and most of them leave the dots off "ё".
fn lower_case(text: &str) -> String {
    text.to_lowercase().replace(['э', 'ё'], "е")
}

fn words_of(text: &str) -> Vec<String> {
    let text = lower_case(text).replace(',', " ");
    text.split_whitespace().map(String::from).collect()
}

/// An underscore stays, as in "ALDS1_4_C".
fn bare_words_of(text: &str) -> Vec<String> {
    let is_punctuation = |character: char| !character.is_alphanumeric() && character != '_';
    words_of(&text.replace(is_punctuation, " "))
}

/// Such as the "A." before a title, which differs from contest to contest.
fn is_label(word: &str) -> bool {
    let letter = word.strip_suffix(['.', ':', ')']).unwrap_or("");
    letter.chars().count() == 1
}

fn id_if_url(word: String) -> String {
    let url = word.trim_matches(|character: char| !character.is_alphanumeric());
    Task::at_url(url).map_or(word, |task| task.id.to_string())
}

fn names(job: &Job) -> Vec<&'static str> {
    [&[job.task.id, job.task.name], job.task.other_names].concat()
}

/// It leaves the URL out, or every task of cses.fi/problemset would have the word "set".
fn searched_text(job: &Job) -> String {
    lower_case(&format!("{} {}", line(job, 0, 0), names(job).join(" ")))
}

fn has_whole_word(text: &str, word: &str) -> bool {
    text.match_indices(word).any(|(start, _)| {
        let before = &text[..start];
        let after = &text[start + word.len()..];
        !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric)
    })
}

/// A line for each job, by judge.
pub fn list(jobs: &[Job]) -> String {
    let widest = |width: fn(&Job) -> usize| jobs.iter().map(width).max().unwrap_or(0);
    let judge_width = widest(|job| job.task.judge.name.len());
    let name_width = widest(|job| job.task.name.len());
    let mut lines = Vec::from_iter(jobs.iter().map(|job| line(job, judge_width, name_width)));
    lines.sort_unstable();
    lines.concat()
}

fn line(job: &Job, judge_width: usize, name_width: usize) -> String {
    let judge = job.task.judge.name;
    let name = job.task.name;
    format!("{judge:judge_width$}  {name:name_width$}  {}\n", job.name())
}
