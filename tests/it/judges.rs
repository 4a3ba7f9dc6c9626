//! What `--task X --help` says of each judge, and the manual's tables of the same.

use crate::support::{fixedset, root};
use std::collections::BTreeMap;

/// Each real judge's name, with the arguments for one of its tasks.
fn judges() -> BTreeMap<String, String> {
    let mut judges = BTreeMap::new();
    for line in fixedset("tasks", "").clean().lines() {
        let (judge, _) = line.split_once("  ").unwrap();
        let (_, arguments) = line.rsplit_once("  ").unwrap();
        let help = fixedset(&format!("{arguments} --help"), "").clean();
        if let Some((_, task)) = help.split_once(&format!("Task:   {judge}, ")) {
            let id = task.split("(--task ").nth(1).unwrap().split(')').next();
            judges.insert(judge.to_string(), format!("--task {}", id.unwrap()));
        }
    }
    judges
}

/// Each heading of the help's last part, such as "C++", with the rest of its line and the lines under it.
fn facts(task: &str) -> Vec<(String, String, Vec<String>)> {
    let help = fixedset(&format!("{task} --help"), "").clean();
    let (_, section) = help.split_once("own are not known.\n").unwrap();
    let mut facts: Vec<(String, String, Vec<String>)> = Vec::new();
    for line in section.lines() {
        match line.strip_prefix("    ") {
            Some(flags) => facts.last_mut().unwrap().2.push(flags.to_string()),
            None => {
                let (heading, rest) = line.trim().split_once(": ").unwrap();
                facts.push((heading.to_string(), rest.to_string(), Vec::new()));
            }
        }
    }
    facts
}

/// The rows of the table that has this `header`, in alphabetical order.
fn table(page: &str, header: &str) -> Vec<String> {
    let text = std::fs::read_to_string(root().join("docs").join(page)).unwrap();
    let lines = text.lines().skip_while(|line| !line.starts_with(header));
    let rows = lines.skip(2).take_while(|line| line.starts_with('|'));
    let mut rows = Vec::from_iter(rows.map(|row| row.replace('`', "").replace("  ", " ")));
    rows.sort();
    rows
}

/// The standards that start the lines, and the flags that follow each of them.
fn standards_and_flags(lines: &[String]) -> (String, &str) {
    let mut standards = Vec::new();
    let mut flags = "";
    let is_a_remark = |line: &&String| line.ends_with('.');
    for line in lines.iter().filter(|line| !is_a_remark(line)) {
        flags = line;
        if let Some(rest) = line
            .strip_prefix("-std=")
            .or(line.strip_prefix("--edition="))
        {
            let (standard, others) = rest.split_once(' ').unwrap();
            standards.push(standard);
            flags = others;
        }
    }
    (standards.join(", "), flags)
}

#[test]
fn the_manual_has_each_judges_command_lines() {
    let mut rows = Vec::new();
    for (judge, task) in judges() {
        for (language, about, lines) in facts(&task) {
            if let Some((version, _source)) = about.split_once(" (from ") {
                let version = version.trim_start_matches("version ");
                let (standards, flags) = standards_and_flags(&lines);
                let row = format!("| {judge} | {language} | {version} | {standards} | {flags} |");
                rows.push(row.replace("  ", " "));
            }
        }
    }
    rows.sort();
    assert_eq!(table("building.md", "| Judge | Language |"), rows);
}

#[test]
fn the_manual_says_what_each_judge_takes() {
    let mut rows = Vec::new();
    for (judge, task) in judges() {
        let facts = facts(&task);
        let number = |heading: &str| {
            let (_, about, _) = facts.iter().find(|fact| fact.0 == heading)?;
            about.split(' ').next().filter(|&word| word != "not")
        };
        if let Some(rust) = number("Rust") {
            let bytes = number("Largest file").unwrap_or("not known");
            let is_taken = fixedset(&format!("bundle {task}"), "").err.is_empty();
            let answer = if is_taken { "yes" } else { "no" };
            rows.push(format!("| {judge} | {rust} | {bytes} | {answer} |"));
        }
    }
    let shown = table("submitting.md", "| Judge | Rust |");
    assert_eq!(
        Vec::from_iter(shown.iter().map(|row| row.replace(',', ""))),
        rows
    );
}

#[test]
fn a_task_with_no_one_judge_has_no_command_lines() {
    let help = fixedset("--task fixed-set --help", "").clean();
    assert!(!help.contains("builds a solution"), "{help}");
}
