//! What the judge must know of a command line for Windows' `cmd.exe`.

use super::programs::find_program;
use std::ops::Range;
use std::path::Path;

const BUILT_IN: &str = "assoc break call cd chdir cls color copy date del dir echo endlocal erase exit for ftype \
    goto if md mkdir mklink move path pause popd prompt pushd rd rem ren rename rmdir set setlocal shift start time \
    title type ver verify vol";

/// `cmd` takes `./mine` for the program `.` with the option `/mine`, and so needs `.\mine`.
pub fn with_backslashes(line: &str) -> String {
    let mut mended = line.to_string();
    for range in program_names(line) {
        let name = &line[range.clone()];
        // In `dir/w` the slash does start an option.
        let is_path = name.split_once('/').map_or(false, |(start, _)| {
            Path::new(&start.replace('"', "")).is_dir()
        });
        if is_path {
            mended.replace_range(range, &name.replace('/', "\\"));
        }
    }
    mended
}

/// Whether the line surely starts with a program that does not exist. `cmd` then exits with 1, as
/// a solution might.
pub fn lacks_its_program(line: &str) -> bool {
    let name = match program_names(line).first() {
        Some(range) => line[range.clone()].replace('"', ""),
        None => return false,
    };
    let before_options = name.split('/').next().unwrap_or(&name);
    // As in `echo.` and `cd..`.
    let first_word = before_options.split(['.', '\\']).next().unwrap_or(&name);
    let is_built_in = BUILT_IN
        .split(' ')
        .any(|word| word.eq_ignore_ascii_case(first_word));
    let is_computed = name.contains(['%', '^', '@', '*']);
    let exists = |name: &str| find_program(name.as_ref()).is_some();
    !is_built_in && !is_computed && !exists(&name) && !exists(before_options)
}

/// Where each command of the line names its program.
fn program_names(line: &str) -> Vec<Range<usize>> {
    let mut names = Vec::new();
    let mut is_quoted = false;
    let mut awaits_name = true;
    let mut name_start = None;
    for (index, character) in line.char_indices().chain([(line.len(), ' ')]) {
        is_quoted ^= character == '"';
        if is_quoted || !" \t|&()<>".contains(character) {
            if std::mem::take(&mut awaits_name) {
                name_start = Some(index);
            }
            continue;
        }
        names.extend(name_start.take().map(|start| start..index));
        awaits_name |= "|&".contains(character);
    }
    names
}

#[test]
fn only_the_paths_of_programs_get_backslashes() {
    for (typed, run) in [
        ("./mine", r".\mine"),
        ("../a/mine a/b /c", r"..\a\mine a/b /c"),
        ("src/mine<a/b", r"src\mine<a/b"),
        (r#""./my work/mine" "a|./b""#, r#"".\my work\mine" "a|./b""#),
        (
            "(./one 2>&1|./two) && ./three",
            r"(.\one 2>&1|.\two) && .\three",
        ),
        ("dir/w", "dir/w"),
        ("python ./mine.py", "python ./mine.py"),
    ] {
        assert_eq!(with_backslashes(typed), run);
    }
}

#[test]
fn a_typing_mistake_is_told_from_a_failing_solution() {
    for line in [
        "./absent",
        "no-such-program mine.py",
        "\"my work/absent\" x",
    ] {
        assert!(lacks_its_program(line), "{line}");
    }
    let ourselves = format!("\"{}\" x", std::env::current_exe().unwrap().display());
    for line in ["rustc -V", "EXIT 1", "echo.", "dir/w", "%MINE%", &ourselves] {
        assert!(!lacks_its_program(line), "{line}");
    }
}
