//! Finds the tests of an archive, however it names and arranges them.

use std::cmp::Ordering;
use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};

pub struct Case {
    pub input: PathBuf,
    /// The answer files that exist, or the name of the one that should.
    pub answers: Result<Vec<PathBuf>, String>,
}

/// Where the answer to the file at `input` may be, likeliest first. Nowhere if it is no input.
fn answer_paths(input: &Path) -> Option<Vec<PathBuf>> {
    let name = input.file_name()?.to_string_lossy();
    let whole = std::env::current_dir().unwrap_or_default().join(input);
    let folder = whole
        .parent()?
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned();
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let with_endings = |endings: &[&str]| {
        Vec::from_iter(endings.iter().map(|ending| input.with_extension(ending)))
    };
    let mut paths = match (
        input.extension().and_then(|ending| ending.to_str()),
        name.strip_prefix("input"),
    ) {
        (Some("in"), _) => with_endings(&["out", "ans", "a"]),
        (Some("IN"), _) => with_endings(&["OUT", "ANS"]),
        (Some("dat"), _) => with_endings(&["ans", "out"]),
        (None, _) if is_number(&name) => with_endings(&["a", "out", "ans"]),
        // A bare input.txt is more likely a solution's own file than a test.
        (Some("txt"), Some(rest)) if rest != ".txt" || is_number(&folder) => {
            vec![input.with_file_name(format!("output{rest}"))]
        }
        _ => Vec::new(),
    };
    if let Some(rest) = folder
        .strip_prefix("in")
        .filter(|&rest| rest.is_empty() || rest == "put")
    {
        let twin = whole.parent()?.with_file_name(format!("out{rest}"));
        let same_name = (name.ends_with(".txt") || input.extension().is_none() && name != "args")
            .then_some(input);
        let names = paths
            .iter()
            .map(PathBuf::as_path)
            .chain(same_name)
            .filter_map(Path::file_name);
        paths.extend(Vec::from_iter(names.map(|name| twin.join(name))));
    }
    (!paths.is_empty()).then_some(paths)
}

/// The case whose input is `input`, if its name is that of an input.
pub fn case_of(input: &Path) -> Option<Case> {
    let paths = answer_paths(input)?;
    let found: Vec<PathBuf> = paths
        .iter()
        .filter(|path| path.is_file())
        .cloned()
        .collect();
    let wanted = paths[0].file_name()?.to_string_lossy().into_owned();
    Some(Case {
        input: input.to_path_buf(),
        answers: if found.is_empty() {
            Err(wanted)
        } else {
            Ok(found)
        },
    })
}

/// The cases at or under `path`, in natural order.
pub fn find(path: &Path) -> io::Result<Vec<Case>> {
    let mut cases = Vec::new();
    if path.is_file() {
        cases.extend(case_of(path));
    } else if path.is_dir() {
        walk(path, &mut Vec::new(), &mut cases)?;
    }
    Ok(cases)
}

/// `above` holds the folders on the way here, since a link may lead back to one.
fn walk(folder: &Path, above: &mut Vec<PathBuf>, cases: &mut Vec<Case>) -> io::Result<()> {
    let identity = folder
        .canonicalize()
        .unwrap_or_else(|_| folder.to_path_buf());
    if above.contains(&identity) {
        return Ok(());
    }
    above.push(identity);
    let named = |cause: io::Error| {
        io::Error::new(
            cause.kind(),
            format!("cannot list {}: {cause}", folder.display()),
        )
    };
    let mut names = folder
        .read_dir()
        .map_err(named)?
        .map(|entry| Ok(entry?.file_name()))
        .collect::<io::Result<Vec<_>>>()?;
    names.retain(|name| !name.to_string_lossy().starts_with('.') && name != "__MACOSX");
    names.sort_unstable_by(|one, other| natural_order(one, other));
    let ends_in_in = |path: &Path| path.extension() == Some("in".as_ref());
    let has_plain_inputs = names.iter().any(|name| ends_in_in(name.as_ref()));
    for path in names.iter().map(|name| folder.join(name)) {
        if !path.is_dir() {
            // Beside NAME.in files, a NAME.dat or a 1 with no answer is just another file.
            let is_case =
                |case: &Case| case.answers.is_ok() || ends_in_in(&path) || !has_plain_inputs;
            cases.extend(case_of(&path).filter(|case| path.is_file() && is_case(case)));
        } else if !path.join("CACHEDIR.TAG").exists() {
            walk(&path, above, cases)?;
        }
    }
    above.pop();
    Ok(())
}

/// Orders runs of digits by their value, however long they are.
fn natural_order(one: &OsStr, other: &OsStr) -> Ordering {
    natural_key(&one.to_string_lossy())
        .cmp(&natural_key(&other.to_string_lossy()))
        .then(one.cmp(other))
}

fn natural_key(mut name: &str) -> Vec<(&str, usize, &str)> {
    let mut key = Vec::new();
    while !name.is_empty() {
        let (text, rest) = name.split_at(
            name.find(|c: char| c.is_ascii_digit())
                .unwrap_or(name.len()),
        );
        let (digits, rest) = rest.split_at(
            rest.find(|c: char| !c.is_ascii_digit())
                .unwrap_or(rest.len()),
        );
        let digits = digits.trim_start_matches('0');
        key.push((text, digits.len(), digits));
        name = rest;
    }
    key
}

/// The `args` file in the folder of `input` or the nearest one above it.
pub fn args_file(input: &Path) -> Option<PathBuf> {
    let folder = input
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let real = folder.canonicalize().unwrap_or_default();
    // The path as it was given comes first, since it may pass through a link.
    let given = folder
        .ancestors()
        .take_while(|folder| folder.file_name().is_some());
    given
        .chain(real.ancestors())
        .map(|folder| folder.join("args"))
        .find(|file| file.is_file())
}
