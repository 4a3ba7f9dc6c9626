//! Finds the processes that a solution has started.

use super::libc::{self, Children, Pid};
use std::sync::Mutex;

/// After `job & exec fixedset`, the job is our child. It is no part of any solution.
static INHERITED: Mutex<Vec<Pid>> = Mutex::new(Vec::new());

#[derive(Clone, Copy)]
pub struct Descendant {
    pub id: Pid,
    /// 0 where that is not known.
    pub resident_bytes: u64,
}

/// On Linux, whatever a solution orphans becomes our child from here on, so that not even a
/// process in a new session escapes.
pub fn adopt_orphans() {
    libc::become_subreaper();
    // Usually we have no child at all, and this spares reading all of `/proc`.
    if !matches!(libc::collect_any_child(), Children::None) {
        let inherited = of_this_process().iter().map(|child| child.id).collect();
        *INHERITED.lock().unwrap() = inherited;
    }
}

pub fn is_inherited(id: Pid) -> bool {
    INHERITED.lock().unwrap().contains(&id)
}

/// The processes of the solution whose first process is `leader`. One solution runs at a time, so
/// they are all that descend from the judge.
#[cfg(not(target_os = "macos"))]
pub fn of_solution(_leader: Pid) -> Vec<Descendant> {
    of_this_process()
}

/// The processes of the solution whose first process is `leader`. With no `/proc`, they are taken
/// to be the members of its session.
#[cfg(target_os = "macos")]
pub fn of_solution(leader: Pid) -> Vec<Descendant> {
    let unmeasured = |id| Descendant {
        id,
        resident_bytes: 0,
    };
    libc::members_of_session(leader)
        .into_iter()
        .map(unmeasured)
        .collect()
}

fn of_this_process() -> Vec<Descendant> {
    let all = all_processes();
    let mut found = Vec::new();
    let mut parents = vec![std::process::id() as Pid];
    while let Some(parent) = parents.pop() {
        for entry in &all {
            if entry.parent == parent && !is_inherited(entry.process.id) {
                found.push(entry.process);
                parents.push(entry.process.id);
            }
        }
    }
    found
}

struct Entry {
    parent: Pid,
    process: Descendant,
}

/// Empty on a system without Linux's `/proc`.
fn all_processes() -> Vec<Entry> {
    let folders = match std::fs::read_dir("/proc") {
        Ok(folders) => folders,
        Err(_) => return Vec::new(),
    };
    folders
        .flatten()
        .filter_map(|folder| folder.file_name().to_str()?.parse().ok())
        .filter_map(look_up)
        .collect()
}

/// How much of this process a fork would copy; 0 where that is not known.
pub fn bytes_that_a_child_inherits() -> u64 {
    let status = status_of(std::process::id() as Pid);
    let kilobytes = status.and_then(|status| number_after("\nRssAnon:", &status));
    1024 * kilobytes.unwrap_or(0)
}

/// `None` if the process has gone meanwhile.
fn look_up(id: Pid) -> Option<Entry> {
    let status = status_of(id)?;
    let parent = number_after("\nPPid:", &status)? as Pid;
    // A process that has ended has no such line.
    let kilobytes = number_after("\nVmRSS:", &status).unwrap_or(0);
    Some(Entry {
        parent,
        process: Descendant {
            id,
            resident_bytes: 1024 * kilobytes,
        },
    })
}

fn status_of(id: Pid) -> Option<String> {
    let bytes = std::fs::read(format!("/proc/{id}/status")).ok()?;
    Some(String::from_utf8_lossy(&bytes).into_owned())
}

fn number_after(label: &str, status: &str) -> Option<u64> {
    let (_, rest) = status.split_once(label)?;
    rest.split_whitespace().next()?.parse().ok()
}
