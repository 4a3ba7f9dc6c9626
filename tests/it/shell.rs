//! What needs a shell: the scripts, the examples in the help, and limits on resources.

use crate::support::{assert_says, fixedset, modes, root, scratch, shell};
use std::fs;

#[test]
fn every_example_in_the_help_and_the_manual_prints_what_it_shows() {
    let folder = scratch("examples");
    let unknown = fixedset("?", "").err;
    let (_, tools) = unknown.trim_end().split_once("or the tools ").unwrap();
    let topics = modes()
        .into_iter()
        .chain(tools.split(", ").chain([""]).map(String::from));
    let mut pages: Vec<_> = topics
        .map(|topic| fixedset(&format!("{topic} --help"), "").clean())
        .collect();
    pages.push(fs::read_to_string(root().join("README.md")).unwrap());
    assert!(pages.iter().all(|page| page.contains("$ ")));
    pages.extend(
        root()
            .join("docs")
            .read_dir()
            .unwrap()
            .map(|page| fs::read_to_string(page.unwrap().path()).unwrap()),
    );
    for page in pages {
        let lines: Vec<_> = page.lines().collect();
        for (index, line) in lines.iter().enumerate() {
            let (indent, command) = match line.split_once("$ ") {
                Some((indent, command)) if indent.trim().is_empty() => (indent, command),
                _ => continue,
            };
            // In the help, an example ends with its indent, and in the manual with its fence.
            let following = lines[index + 1..]
                .iter()
                .map_while(|line| line.strip_prefix(indent));
            let shown = following.take_while(|line| !line.starts_with(['$', '`']));
            let expected: String = shown.map(|line| format!("{line}\n")).collect();
            assert_eq!(shell(&folder, command).clean(), expected, "{line}");
        }
    }
}

#[test]
fn run_samples_gives_each_verdict() {
    let folder = scratch("run samples");
    fs::create_dir_all(folder.join("my cases/deep")).unwrap();
    fs::create_dir(folder.join("empty")).unwrap();
    fs::write(
        folder.join("my cases/deep/a b.in"),
        "aaa\n3\n1 1 1 1\n1 2 1 2\n1 3 1 3\n",
    )
    .unwrap();
    fs::write(folder.join("my cases/deep/a b.out"), "1 \r\n2\r3").unwrap();
    fs::write(folder.join("my cases/deep/args"), "lcp\r\n\r\nlcp --seed 1").unwrap();
    let judge = |options: &str| shell(&folder, &format!("run-samples.sh {options} 'my cases'"));
    assert_says(&judge(""), 0, "2 passed, 0 failed");
    assert_says(&judge("--command 'fixedset lcp'"), 0, "1 passed, 0 failed");
    assert_says(
        &judge("--command 'echo 1; echo 2.0'"),
        1,
        "line 2: expected \"2\", got \"2.0\"; 2 lines differ",
    );
    assert_says(&judge("--command 'fixedset lcp; exit 3'"), 1, "RE ");
    assert_says(
        &judge("--task 'lcp string first' --time-limit=0.2 --command 'sleep 600 | cat'"),
        1,
        "TLE ",
    );
    assert_says(
        &judge("--command 'seq 9 >&2; false'"),
        1,
        "    7\n    8\n    9\n",
    );
    let lines = shell(&folder, "run-samples.sh | head -n 1 | tr 0-9 0");
    assert_eq!(
        lines.clean(),
        "AC    0.000s  samples/aoj-dictionary/example.in (chained --format aoj)\n"
    );
    assert_says(
        &shell(&folder, "cd 'my cases/deep'; run-samples.sh 'a b.in'"),
        0,
        "2 passed, 0 failed",
    );
    assert_says(&judge("/bin/sh"), 2, "use --command");
    assert_says(&judge("empty"), 1, "no cases found");
    assert_says(&judge("--time-limit soon"), 2, "positive number");
    fs::write(folder.join("my cases/lonely.in"), "").unwrap();
    assert_says(&judge(""), 1, "missing lonely.out");
}

#[cfg(target_os = "linux")]
#[test]
fn running_out_of_memory_or_disk_is_a_message() {
    let folder = scratch("limits");
    for (input, arguments, message) in [
        ("echo 100000000 1 2", "", "expected key 3 of 100000000"),
        (
            "echo 100000000 a",
            "fixed-map",
            "expected the value of pair 1",
        ),
        (
            "echo 100000000 9999999999; echo abc",
            "lcp --format counted",
            "found 3",
        ),
        ("echo 100000000; seq 100000000", "", "out of memory"),
        (
            "echo 100000000; seq 200000000",
            "fixed-map",
            "out of memory",
        ),
        (
            "echo 100000000 0",
            "chained --format hash-chains",
            "out of memory",
        ),
        (
            "seq 100000000 | sed 's/^/insert /'",
            "chained --format set",
            "out of memory",
        ),
        (
            "seq 100000000 | sed 's/^/+ a-word-too-long-to-lie-inline-/'",
            "open-addressing --format technopark",
            "out of memory",
        ),
        ("cat /dev/zero", "z-function", "out of memory"),
        ("head -c 12000000 /dev/zero", "z-function", "out of memory"),
        ("cat /dev/zero", "", "limit of 1 MiB"),
        ("cat /dev/zero", "chained", "limit of 1 MiB"),
        ("echo 0 1 1", "> /dev/full", "cannot write the output"),
        ("true", "gen > /dev/full", "cannot write the output"),
        ("true", "bundle > /dev/full", "cannot write the output"),
    ] {
        let outcome = shell(
            &folder,
            &format!("({input}) | (ulimit -v 50000; exec fixedset >/dev/null {arguments})"),
        );
        assert_says(&outcome, 1, message);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn answers_that_need_no_hashes_survive_a_lack_of_memory() {
    let folder = scratch("no room for hashes");
    fs::write(
        folder.join("in"),
        "a".repeat(9_000_000) + "\n3\n1 1 2 2\n1 2 3 4\n1 100 2 101\n",
    )
    .unwrap();
    for (mode, answers) in [
        ("substring-eq", "Yes\nYes\n"),
        ("lcp", "1\n2\n"),
        ("compare", "=\n=\n"),
    ] {
        let outcome = shell(&folder, &format!("ulimit -v 50000; fixedset {mode} < in"));
        assert_says(&outcome, 1, "out of memory");
        assert_eq!(outcome.out, answers);
    }
}

#[test]
fn a_file_with_a_bad_last_query_gets_every_earlier_answer() {
    let folder = scratch("bad end of a file");
    let queries = "5 6 ".repeat(50_000);
    fs::write(folder.join("in"), format!("1\n5\n100001\n{queries}x\n")).unwrap();
    for line in ["fixedset < in", "fixedset --input in"] {
        let outcome = shell(&folder, line);
        assert_says(&outcome, 1, "query 100001");
        assert!(outcome.out == "Yes\nNo\n".repeat(50_000));
    }
}

#[test]
#[ignore = "takes several seconds"]
fn an_endless_line_is_refused() {
    let folder = scratch("endless");
    assert_says(
        &shell(&folder, "fixedset find < /dev/zero"),
        1,
        "longer than the limit of 100000000 characters",
    );
    assert_says(
        &shell(&folder, "yes '                ' | fixedset"),
        1,
        "more than 100000000 whitespace characters in a row",
    );
}
