//! `fixedset tasks`: which arguments select a judge's task.

use crate::catalog::job::Job;

/// A line for each task that has all the words, by judge. Empty if none has.
pub fn list(words: &[String]) -> String {
    let mut jobs: Vec<Job> = Job::all().filter(|job| has_all(job, words)).collect();
    jobs.sort_by_key(|job| (job.task.judge.name.to_lowercase(), job.task.name));
    let judge_width = jobs
        .iter()
        .map(|job| job.task.judge.name.len())
        .max()
        .unwrap_or(0);
    let task_width = jobs
        .iter()
        .map(|job| job.task.name.len())
        .max()
        .unwrap_or(0);
    jobs.iter()
        .map(|job| line(job, judge_width, task_width))
        .collect()
}

fn has_all(job: &Job, words: &[String]) -> bool {
    let line = line(job, 0, 0).to_lowercase();
    // Several words may come in one pair of quotes.
    let mut words = words.iter().flat_map(|word| word.split_whitespace());
    words.all(|word| line.contains(&word.to_lowercase()))
}

fn line(job: &Job, judge_width: usize, task_width: usize) -> String {
    let judge = job.task.judge.name;
    let task = job.task.name;
    format!("{judge:judge_width$}  {task:task_width$}  {}\n", job.name())
}
