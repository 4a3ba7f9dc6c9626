//! Long lines that are pasted into a real terminal, which `script` provides.

use crate::support::{assert_says, fixedset, scratch, shell, Outcome};
use std::path::Path;

const CUT: &str = "the terminal has probably cut this line";

/// The terminal stays open until fixedset has ended, so the end of the input cannot help it.
fn paste(folder: &Path, settings: &str, arguments: &str, text: &str) -> Outcome {
    std::fs::write(folder.join("text"), text).unwrap();
    let session = format!(
        "stty -echo {settings}; touch ready; timeout --foreground 60 fixedset {arguments}; \
         code=$?; touch ended; exit $code"
    );
    let wait_for = |file: &str| format!("until [ -e {file} ]; do sleep 0.01; done");
    let typist = format!("{}; cat text; {}", wait_for("ready"), wait_for("ended"));
    let line = format!("rm -f ready ended; ({typist}) | script -qec '{session}' /dev/null");
    shell(folder, &line)
}

fn line_with_period(length: usize) -> String {
    "a".repeat(length - 1) + "b\n"
}

#[test]
fn a_line_that_the_terminal_has_cut_is_refused_at_once() {
    let folder = scratch("cut lines");
    let text = paste(&folder, "", "period", &line_with_period(5000));
    assert_says(&text, 1, &format!("line 1: {CUT}"));
    assert_says(&text, 1, "in a file (< input.txt) or through a pipe");

    let numbers = "1234567 ".repeat(1000);
    let keys = paste(&folder, "", "", &format!("1000\n{numbers}\n"));
    assert_says(&keys, 1, &format!("line 2: {CUT}"));
    let queries = paste(&folder, "", "", &format!("1 7\n1001\n7\n{numbers}\n"));
    assert_says(&queries, 1, &format!("Yes\r\nfixedset: line 4: {CUT}"));
}

#[test]
fn a_long_line_that_arrives_whole_is_answered() {
    let folder = scratch("whole lines");
    for (settings, length) in [("", 4094), ("-icanon", 5000)] {
        let outcome = paste(&folder, settings, "period", &line_with_period(length));
        assert_says(&outcome, 0, &format!("\n{length}\r\n"));
    }
    assert_eq!(fixedset("period", line_with_period(4095)).clean(), "4095\n");
}
