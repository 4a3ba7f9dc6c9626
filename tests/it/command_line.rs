use crate::support::{command, fixedset, piped, run, scratch};
use std::fs;
use std::io::{BufRead, BufReader, Write};

const INPUT: &str = "3\n1 2 2\n2\n2 3\n";

#[test]
fn misuse_gets_exit_code_two_and_the_valid_choices() {
    for (arguments, hint) in [
        (
            "lpc",
            "did you mean lcp? For the modes, run fixedset --help",
        ),
        ("stres mine.cpp", "did you mean stress?"),
        ("gen substring", "did you mean substring-eq?"),
        (
            "test --time 1",
            "did you mean --time-limit? For the options, run fixedset test --help",
        ),
        ("stress true --sead=1", "did you mean --seed?"),
        (
            "test --sead 1",
            "unknown option \"--sead\". For the options",
        ),
        ("tasks --tsk", "unknown option \"--tsk\". For the options"),
        ("bundle --shrt", "did you mean --short?"),
        ("theory --sed 1", "did you mean --seed?"),
        ("-task 1732", "did you mean --task?"),
        ("open-addressing --prob double", "did you mean --probe?"),
        (
            "chained --prob double",
            "unknown option \"--prob\". For the options, run fixedset chained --help",
        ),
        ("cses", "fixedset tasks"),
        ("stress true 1732", "fixedset tasks"),
        (
            "--format borders",
            "borders is a format of period; fixedset tasks",
        ),
        ("stress true --format cses", "fixedset tasks"),
        ("test --format cses", "fixedset tasks"),
        ("test.in", "use --input test.in"),
        ("lcp test.in", "use --input test.in"),
        ("--sed 1", "--seed"),
        ("find --format cess", "aoj, cses, coursera"),
        (
            "chained --format pat",
            "hash-chains; pat is a format of open-addressing",
        ),
        ("find cses", "use --format cses"),
        ("lcp bundle", "fixedset bundle lcp"),
        ("open-addressing --probe cubic", "linear, quadratic, double"),
        ("--seed", "--seed needs a value"),
        ("--output --stats", "--output needs a value"),
        ("--seed -1", "0 to 18446744073709551615"),
        ("--seed 1 --seed 2", "twice"),
        ("--stats=1", "takes no value"),
        ("--format map", "--format does not apply to fixed-set"),
        ("chained --probe linear", "--probe does not apply"),
        (
            "chained --format hash-chains --hash matrix",
            "--hash does not apply",
        ),
        (
            "open-addressing --format pat --probe linear",
            "--probe does not apply",
        ),
        ("--size 5", "--size does not apply"),
        ("bundle --stats", "--stats does not apply to bundle"),
        ("bundle --input a --output a", "the output is the input"),
        ("theory lcp", "unexpected argument"),
        (
            "gen --kind churn",
            "for other tasks than Fixed Set; choose from random, progressions",
        ),
        (
            "gen --kind chum",
            "unknown kind \"chum\"; choose from random, progressions",
        ),
        ("gen --size 100000001", "0 to 100000000"),
        (
            "gen open-addressing --format pat --size 100001",
            "1 to 100000",
        ),
    ] {
        let outcome = fixedset(arguments, INPUT);
        assert_eq!((outcome.code, &*outcome.out), (2, ""), "{arguments}");
        assert!(outcome.err.contains(hint), "{arguments}: {}", outcome.err);
    }
}

#[test]
fn a_suggested_option_is_one_that_the_command_takes() {
    let options = [
        "--task shad",
        "--format cses",
        "--seed 1",
        "--size 1",
        "--short",
        "--strict",
    ];
    for command in ["tasks", "collide 31:97", "theory", "bundle", "gen", "lcp"] {
        for option in options {
            let name = option.split(' ').next().unwrap();
            let typo = fixedset(&format!("{command} {name}x"), "");
            if typo.err.contains(&format!("did you mean {name}?")) {
                let complaint = fixedset(&format!("{command} {option}"), "").err;
                let tool = command.split(' ').next().unwrap();
                let refusal = format!("{name} does not apply to {tool}");
                assert!(!complaint.contains(&refusal), "{complaint}");
            }
        }
    }
}

#[test]
fn version_and_help_go_to_stdout() {
    assert_eq!(
        fixedset("-V", "").clean(),
        format!("fixedset {}\n", env!("CARGO_PKG_VERSION"))
    );
    assert_eq!(fixedset("-h", "").clean(), fixedset("--help", "").clean());
    assert!(fixedset("find --help", "")
        .clean()
        .contains("--format cses"));
    assert_eq!(
        fixedset("help find", "").clean(),
        fixedset("find --help", "").clean()
    );
}

#[test]
fn tasks_lists_the_lines_that_have_every_word() {
    assert_eq!(
        fixedset("tasks 1732", "").clean(),
        "CSES  1732 Finding Borders  period --format borders\n"
    );
    assert_eq!(
        fixedset("tasks PALINDROME cses", "")
            .clean()
            .lines()
            .count(),
        2
    );
    let none = fixedset("tasks cses itmo", "");
    assert_eq!((none.code, &*none.out), (1, ""));
}

#[test]
fn a_dash_names_the_standard_stream() {
    assert_eq!(fixedset("--input - --output -", INPUT).clean(), "Yes\nNo\n");
}

#[test]
fn bundle_says_that_output_does_not_save_the_source() {
    assert!(fixedset("bundle --output main.rs", "")
        .err
        .contains("use > to save the source"));
}

#[test]
fn stats_leave_stdout_alone_and_their_seed_repeats_the_run() {
    let outcome = fixedset("--stats", INPUT);
    assert_eq!(
        (&*outcome.out, outcome.stat("keys"), outcome.stat("prime")),
        ("Yes\nNo\n", 2.0, 2147483647.0)
    );
    for name in [
        "first_level_draws",
        "sum_of_squares",
        "largest_bucket",
        "second_level_draws",
        "bytes",
    ] {
        assert!(outcome.stat(name) >= 1.0, "{name}");
    }
    let input = fixedset("gen --size 500 --seed 1", "").clean();
    let first = fixedset("--stats", &input).err;
    let seed = first
        .lines()
        .next()
        .unwrap()
        .strip_prefix("seed: ")
        .unwrap();
    assert_eq!(
        fixedset(&format!("--stats --seed={seed}"), &input).err,
        first
    );
    assert_ne!(fixedset("--stats", &input).err, first);
}

#[test]
fn the_output_file_is_never_the_input_and_waits_for_it() {
    let folder = scratch("files");
    let in_folder = |arguments: &str| run(command(arguments).current_dir(&folder), "");
    fs::write(folder.join("in"), INPUT).unwrap();
    assert_eq!(in_folder("--input in --output=out").clean(), "");
    assert_eq!(in_folder("--input missing --output out").code, 1);
    assert_eq!(in_folder("--input . --output out").code, 1);
    assert_eq!(in_folder("--input in --output ./in").code, 2);
    #[cfg(unix)]
    {
        fs::hard_link(folder.join("in"), folder.join("link")).unwrap();
        assert_eq!(in_folder("--input in --output link").code, 2);
        let mut redirected = command("--output in");
        redirected
            .current_dir(&folder)
            .stdin(fs::File::open(folder.join("in")).unwrap());
        assert_eq!(redirected.output().unwrap().status.code(), Some(2));
    }
    assert_eq!(
        ["in", "out"].map(|name| fs::read_to_string(folder.join(name)).unwrap()),
        [INPUT, "Yes\nNo\n"]
    );
}

#[test]
fn answers_come_before_the_program_waits() {
    let named_pipe = if cfg!(unix) { "--input /dev/stdin" } else { "" };
    for (arguments, turns) in [
        (named_pipe, [("1\n7\n2\n7\n8", "Yes"), ("\n", "No")]),
        ("", [("1\n7\n2\n7\n8", "Yes"), ("\n", "No")]),
        ("fixed-map", [("1\na b\n2\na\n", "b"), ("b\n", "none")]),
        ("lcp", [("aab\n2\n1 3 2 3\n1 1", "1"), (" 3 3\n", "0")]),
        ("chained", [("put a b\nget a\nget", "b"), (" c\r", "none")]),
    ] {
        let mut child = piped(&mut command(arguments));
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, answers) = std::sync::mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(stdout)
                .lines()
                .try_for_each(|line| sender.send(line.unwrap()))
        });
        for (question, answer) in turns {
            stdin.write_all(question.as_bytes()).unwrap();
            assert_eq!(
                answers
                    .recv_timeout(std::time::Duration::from_secs(60))
                    .unwrap(),
                answer
            );
        }
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_reader_that_goes_away_ends_the_run_quietly() {
    for arguments in ["chained", "gen --size 100000"] {
        let mut child = piped(&mut command(arguments));
        drop(child.stdout.take());
        let _ = child
            .stdin
            .take()
            .unwrap()
            .write_all("get a\n".repeat(100_000).as_bytes());
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (output.status.code(), &output.stderr[..]),
            (Some(0), &[][..])
        );
    }
}

#[test]
fn a_tasks_help_gives_the_bounds_of_its_input() {
    for (task, bounds) in [
        ("shad", "up to 100000 keys and 1000000 queries; no list and no string is empty; a key is an integer from -1000000000 to 1000000000; the keys are all different"),
        ("841", "up to 100000 letters and 100000 queries; no list and no string is empty; the letters are a-z A-Z 0-9; each substring is inside the text, whose first position is 1"),
        ("1753", "up to 1000000 letters in the text and 1000000 in the pattern; no list and no string is empty; the letters are a-z"),
        ("ALDS1_4_C", "up to 1000000 commands; no list and no string is empty; a key is 1 to 12 of the letters ACGT"),
        ("phone", "up to 100000 commands; no list and no string is empty; a key is an integer from 0 to 9999999; a value is 1 to 15 of the letters a-z A-Z"),
    ] {
        let page = fixedset(&format!("--task {task} --help"), "").clean();
        let page = page.replace("\n          ", "; ");
        assert!(page.contains(&format!("  Bounds: {bounds}\n")), "{page}");
    }
}

/// One call of `ln` or `powf` in any tool makes every run of a solver load that library.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[test]
fn the_program_does_not_load_the_maths_library() {
    let program = std::fs::read(crate::support::BINARY).unwrap();
    let names = |library: &[u8]| program.windows(library.len()).any(|part| part == library);
    assert!(names(b"libc.so") && !names(b"libm.so"));
}
