//! What the tests share. There are no tests in this folder.

pub mod brute_force;
#[cfg(unix)]
pub mod cases;
pub mod constraints;
pub mod samples;
#[cfg(unix)]
pub mod workshop;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_fixedset");

/// Whether the slow tests go through all their cases, as they do in CI, and not just a sample.
pub fn is_full_sweep() -> bool {
    std::env::var_os("FIXEDSET_SWEEP").map_or(false, |value| value == "full")
}

/// The first case and one in every `stride` after it; in a full sweep, all.
pub fn sample<T>(stride: usize, cases: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
    cases
        .into_iter()
        .step_by(if is_full_sweep() { 1 } else { stride })
}

#[derive(Debug)]
pub struct Outcome {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Outcome {
    /// The output of a run that must have gone without a word on stderr.
    #[track_caller]
    pub fn clean(self) -> String {
        assert_eq!((self.code, &*self.err), (0, ""), "{}", self.out);
        self.out
    }

    /// One figure of `--stats`.
    #[track_caller]
    pub fn stat(&self, name: &str) -> f64 {
        let value = self
            .err
            .lines()
            .find_map(|line| line.strip_prefix(&format!("{name}: ")));
        value
            .unwrap_or_else(|| panic!("no {name} in {}", self.err))
            .parse()
            .unwrap()
    }
}

pub fn piped(command: &mut Command) -> std::process::Child {
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub fn run(command: &mut Command, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = piped(command);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // The program may rightly stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let [out, err] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Outcome {
        code: output.status.code().unwrap_or(-1),
        out,
        err,
    }
}

pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments.split_whitespace());
    command
}

pub fn fixedset(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    run(&mut command(arguments), input)
}

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A fresh folder whose name has a space in it.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("scratch {name}"));
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// The choices that a usage error lists.
fn choices(arguments: &str) -> Vec<String> {
    let message = fixedset(arguments, "").err;
    let listed = message.trim_end().split("choose from ").nth(1);
    listed.map_or(Vec::new(), |listed| {
        listed.split(", ").map(String::from).collect()
    })
}

pub fn modes() -> Vec<String> {
    let modes = choices("gen ?");
    assert_eq!(modes.len(), 12);
    modes
}

/// Every mode with each of its formats, as the program itself lists them; "" if it has just one.
pub fn formats() -> Vec<(String, String)> {
    let of_mode = |mode: String| {
        let mut formats = choices(&format!("{mode} --format ?"));
        formats.resize(formats.len().max(1), String::new());
        formats
            .into_iter()
            .map(move |format| (mode.clone(), format))
    };
    modes().into_iter().flat_map(of_mode).collect()
}

pub fn arguments(mode: &str, format: &str) -> String {
    if format.is_empty() {
        mode.to_string()
    } else {
        format!("{mode} --format {format}")
    }
}

pub fn kinds(arguments: &str) -> Vec<String> {
    choices(&format!("gen {arguments} --kind ?"))
}

/// Builds `source` as a judge would, and returns the program.
pub fn compile(source: &Path, folder: &Path, flags: &[&str]) -> PathBuf {
    let program = folder.join(format!("main{}", std::env::consts::EXE_SUFFIX));
    run(
        Command::new("rustc")
            .args(flags)
            .arg(source)
            .arg("-o")
            .arg(&program),
        "",
    )
    .clean();
    program
}

/// Builds a bundle, which must give no warning.
pub fn build(source: &str, folder: &Path, edition: &str) -> PathBuf {
    std::fs::write(folder.join("main.rs"), source).unwrap();
    compile(
        &folder.join("main.rs"),
        folder,
        &["--edition", edition, "-D", "warnings"],
    )
}

/// The task with each `--hash` and `--probe` that it takes.
pub fn variants(task: &str) -> Vec<String> {
    let mut variants = vec![task.to_string()];
    for option in ["--hash", "--probe"] {
        let names = choices(&format!("{task} {option} ?"));
        if !names.is_empty() {
            let with_each = |variant: &String| {
                Vec::from_iter(
                    names
                        .iter()
                        .map(|name| format!("{variant} {option} {name}")),
                )
            };
            variants = variants.iter().flat_map(with_each).collect();
        }
    }
    variants
}

/// The kinds of `gen` that keep to the judge's constraints, and the judge's greatest size.
pub fn judged_kinds(task: &str) -> Vec<(String, u64)> {
    let list = fixedset(&format!("gen {task} --list"), "").clean();
    list.lines()
        .map(|line| line.split_once(' ').unwrap())
        .map(|(kind, size)| (kind.into(), size.parse().unwrap()))
        .collect()
}

/// Runs a shell line in `folder`, with the program and the scripts on the path.
pub fn shell(folder: &Path, line: &str) -> Outcome {
    let first = [
        Path::new(BINARY).parent().unwrap().to_path_buf(),
        root().join("scripts"),
    ];
    let path = std::env::join_paths(
        first
            .into_iter()
            .chain(std::env::split_paths(&std::env::var_os("PATH").unwrap())),
    );
    run(
        Command::new("bash")
            .args(["-c", line])
            .current_dir(folder)
            .env("PATH", path.unwrap())
            // A backtrace makes each run of a fixture that panics many times slower.
            .env_remove("RUST_BACKTRACE")
            .env("FIXEDSET", BINARY),
        "",
    )
}

#[track_caller]
pub fn assert_says(outcome: &Outcome, code: i32, text: &str) {
    assert!(
        outcome.code == code && (outcome.out.contains(text) || outcome.err.contains(text)),
        "{outcome:?}"
    );
}
