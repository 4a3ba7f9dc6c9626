//! A folder in which to build and judge a source file.

use super::cases::{save, with_one_case};
use super::{assert_says, shell, Outcome};
use std::path::PathBuf;

/// A folder with one case. In a source, `#YES` stands for a string with that case's answer.
pub struct Workshop(pub PathBuf);

impl Workshop {
    pub fn new(name: &str) -> Workshop {
        let folder = with_one_case(name);
        shell(&folder, "mkdir tmp").clean();
        Workshop(folder)
    }

    pub fn save(&self, name: &str, source: &str) {
        save(&self.0, name, source.replace("#YES", r#""Yes\nNo\nYes""#));
    }

    /// `start` comes before `main`, and `body` in it.
    pub fn save_cpp(&self, start: &str, body: &str) {
        let source = format!("#include <iostream>\nusing namespace std;\n{start}\nint main() {{ {body}; cout << #YES; }}\n");
        self.save("a.cpp", &source);
    }

    pub fn run(&self, line: &str) -> Outcome {
        shell(&self.0, &format!("export TMPDIR=$PWD/tmp; {line}"))
    }

    /// It must pass. Returns the notes.
    #[track_caller]
    pub fn notes(&self, line: &str) -> String {
        let outcome = self.run(line);
        assert_says(&outcome, 0, "1 passed");
        outcome.err
    }

    /// It must pass with a note, and under `--strict` not be judged.
    #[track_caller]
    pub fn assert_judge_refuses(&self, line: &str, reason: &str) {
        let note = self.notes(line);
        assert!(
            note.contains(" would refuse ") && note.contains(reason),
            "{note}"
        );
        let strict = self.run(&format!("{line} --strict"));
        assert_says(&strict, 2, reason);
        assert_eq!(strict.out, "");
    }

    /// Neither tool may blame an input.
    #[track_caller]
    pub fn assert_cannot_run(&self, variables: &str, solution: &str, cause: &str) {
        for tool in ["test one", "stress"] {
            let outcome = self.run(&format!("{variables} fixedset {tool} {solution}"));
            assert_says(&outcome, 2, cause);
            assert_eq!(outcome.out, "");
        }
        assert!(!self.0.join("stress-failures").exists());
    }
}
