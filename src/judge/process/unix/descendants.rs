//! Finds the processes that a solution has started, and reads what they are doing.

use super::libc::{self, Children, Pid};
use std::fs;
use std::path::Path;
use std::sync::Mutex;
use std::time::Duration;

/// After `job & exec fixedset`, the job is our child. It is no part of any solution.
static INHERITED: Mutex<Vec<Pid>> = Mutex::new(Vec::new());

/// On Linux, whatever a solution orphans becomes our child from here on, so that not even a
/// process in a new session escapes.
pub fn adopt_orphans() {
    libc::become_subreaper();
    spare_present_children();
}

/// The children that we have now will not be ended with a solution or a compiler.
pub fn spare_present_children() {
    // Usually we have no child at all.
    if !matches!(libc::collect_any_child(), Children::None) {
        let inherited = of_this_process();
        INHERITED.lock().unwrap().extend(inherited);
    }
}

pub fn is_inherited(id: Pid) -> bool {
    INHERITED.lock().unwrap().contains(&id)
}

/// The processes of the solution whose first process is `_leader`. One solution runs at a time, so
/// they are all that descend from the judge. macOS has no `/proc`, so there we take its session.
pub fn of_solution(_leader: Pid) -> Vec<Pid> {
    #[cfg(target_os = "macos")]
    return libc::members_of_session(_leader);
    #[cfg(not(target_os = "macos"))]
    of_this_process()
}

/// Empty on a system without Linux's `/proc`.
fn of_this_process() -> Vec<Pid> {
    let ourselves = std::process::id() as Pid;
    // Reading every process of the machine is slow, so it is only for a kernel without these lists.
    let has_lists = Path::new(&format!("/proc/{ourselves}/task/{ourselves}/children")).exists();
    let everyone = (!has_lists).then(processes_with_parents);
    let mut found = Vec::new();
    let mut parents = vec![ourselves];
    while let Some(parent) = parents.pop() {
        let mut children = match &everyone {
            Some(everyone) => children_among(everyone, parent),
            None => listed_children(parent),
        };
        children.retain(|&child| !is_inherited(child));
        found.extend(&children);
        parents.extend(children);
    }
    found
}

/// Each thread lists the children that it started.
fn listed_children(parent: Pid) -> Vec<Pid> {
    let mut children = Vec::new();
    for thread in numbered_folders(&format!("/proc/{parent}/task")) {
        let list = text_of(&format!("/proc/{parent}/task/{thread}/children"));
        children.extend(list.split_whitespace().flat_map(str::parse::<Pid>));
    }
    children
}

fn processes_with_parents() -> Vec<(Pid, Pid)> {
    let with_parent = |process| Some((process, status_number(process, "\nPPid:")? as Pid));
    let processes = numbered_folders("/proc").into_iter();
    processes.filter_map(with_parent).collect()
}

fn children_among(processes: &[(Pid, Pid)], wanted: Pid) -> Vec<Pid> {
    let children = processes.iter().filter(|&&(_, parent)| parent == wanted);
    children.map(|&(child, _)| child).collect()
}

fn numbered_folders(folder: &str) -> Vec<Pid> {
    let number = |entry: fs::DirEntry| entry.file_name().to_str()?.parse().ok();
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(number).collect()
}

/// Empty for a process that has gone.
fn text_of(file: &str) -> String {
    String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).into_owned()
}

/// `None` where that is not known, as for a process that has ended.
pub fn resident_bytes(process: Pid) -> Option<u64> {
    status_number(process, "\nVmRSS:").map(|kilobytes| 1024 * kilobytes)
}

/// Whether any of its threads runs, or waits for a processor.
pub fn is_runnable(process: Pid) -> bool {
    let threads = numbered_folders(&format!("/proc/{process}/task"));
    let stat = |thread| stat_after_name(&format!("/proc/{process}/task/{thread}/stat"));
    threads.iter().any(|thread| stat(thread).starts_with('R'))
}

/// With that of the children that it has waited for; 0 where that is not known.
pub fn processor_time(process: Pid) -> Duration {
    const FIELDS_BEFORE_TIMES: usize = 11;
    const TIME_UNIT: Duration = Duration::from_millis(10);
    let stat = stat_after_name(&format!("/proc/{process}/stat"));
    let times = stat.split(' ').skip(FIELDS_BEFORE_TIMES).take(4);
    TIME_UNIT * times.flat_map(str::parse::<u32>).sum()
}

/// The name is in brackets, and may hold anything.
fn stat_after_name(file: &str) -> String {
    text_of(file).rsplit(") ").next().unwrap_or("").to_string()
}

/// How much of this process a fork would copy; 0 where that is not known.
pub fn bytes_that_a_child_inherits() -> u64 {
    1024 * status_number(std::process::id() as Pid, "\nRssAnon:").unwrap_or(0)
}

fn status_number(process: Pid, label: &str) -> Option<u64> {
    let status = text_of(&format!("/proc/{process}/status"));
    let (_, rest) = status.split_once(label)?;
    rest.split_whitespace().next()?.parse().ok()
}

#[cfg(target_os = "linux")]
#[test]
fn both_ways_of_reading_proc_find_a_child() {
    let mut child = std::process::Command::new("sleep")
        .arg("60")
        .spawn()
        .unwrap();
    let id = child.id() as Pid;
    let found = [
        of_this_process(),
        children_among(&processes_with_parents(), std::process::id() as Pid),
    ];
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(found.iter().all(|children| children.contains(&id)));
}
