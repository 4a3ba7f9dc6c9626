//! What `fixedset test` says under a failed case whose input breaks the statement.

use crate::support::cases::{judge, save, with_one_case};
use crate::support::{arguments, assert_says, formats, is_full_sweep, sample, scratch, shell};

const EXCUSE: &str = "so your solution may be right";

#[test]
fn a_failed_case_names_the_bound_that_its_input_breaks() {
    let folder = with_one_case("broken bounds");
    let long_text = "a".repeat(1_000_001);
    for (task, input, bound) in [
        ("shad", "2\n7 7\n1\n7", "(the keys are all different)"),
        ("shad", "0\n\n1\n7", "no string is empty"),
        ("shad", "1\n7\n1\n1000000001", "a key is an integer from"),
        ("shad", "3\n7 8\n1\n7", "does not have the layout"),
        ("itmo-map", "put a 1", "a value is 1 to 20 of the letters"),
        ("1732", "abA", "(the letters are a-z)"),
        ("1732", &long_text, "(up to 1000000 letters)"),
        ("acwing-841", "2 1\nab\n0 1 0 1", "first position is 1"),
        ("acwing-841", "2 1\nab\n2 1 1 2", "first position is 1"),
        ("yandex-2a", "ab\n1\n2 0 1", "first position is 0"),
        ("yandex-2a", "ab\n1\n0 0 1", "first position is 0"),
        (
            "coursera-hash-chains",
            "9000000000000000000\n1\nadd a",
            "m is from",
        ),
    ] {
        save(&folder, "one/1.in", input);
        let outcome = judge(&folder, &format!("--task {task} --command false"));
        assert_says(&outcome, 1, bound);
        assert_says(&outcome, 1, EXCUSE);
    }
    save(&folder, "one/1.in", "2\n7 7\n3\n7 8 7");
    let passed = judge(&folder, "--task shad --command fixedset").clean();
    assert!(!passed.contains(EXCUSE), "{passed}");
}

#[test]
fn no_generated_case_is_said_to_break_a_bound() {
    let size = if is_full_sweep() { 1000 } else { 5 };
    for (mode, format) in sample(9, formats()) {
        let folder = scratch("kept bounds");
        let task = arguments(&mode, &format);
        let line = format!("fixedset gen {task} --size {size} --cases c --seed 1; fixedset test c --mode {task} --command false");
        let outcome = shell(&folder, &line);
        assert_says(&outcome, 1, "RE ");
        assert!(!outcome.out.contains(EXCUSE), "{task}: {outcome:?}");
    }
}
