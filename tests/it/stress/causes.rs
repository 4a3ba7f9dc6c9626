//! A quick faulty solution for each cause that `stress` can name.

use crate::support::cases::{save, with_solutions};
use crate::support::{assert_says, root, scratch, shell};

/// Counts in `$run` the runs that get this far, which stands for the solution's luck.
const COUNT: &str = "[ -e count ] && read -r run < count; echo $((++run)) > count";
/// Reads Fixed Set, for `solve` to answer.
const READ: &str = r#"read -r n; read -r keys; read -r q; read -r queries
    solve() { exec ./main fixed-set right <<< "$n $keys $q $queries"; }"#;

/// Each cause is known by these words, and a report may have those of only one.
const COLLISION: &str = "the same hash with base 53 modulo 1000000007";
const OVERFLOW: &str = "left to overflow";
const SMALL_MODULUS: &str = "points to a small modulus";
const MARKER: &str = "If -1 marks your empty slots";
const SMALL_PRIME: &str = "your prime is larger";
const BAD_RETRY: &str = "that you empty the buckets";
const SLOW_ON_EVERYTHING: &str = "nearly as slow";
const CROWDED_TABLE: &str = "made to slow down C++'s unordered_map";
const ENDLESS_LOOP: &str = "a loop that never ends";
const UNKNOWN: &str = "Work through the input by hand";
const SIGNAL: &str = "It fails every time.\nTo try it again";

/// The cause, a solution in bash, and the options for `stress`.
#[rustfmt::skip]
const SOLUTIONS: &[(&str, &str, &str)] = &[
    (COLLISION, "exec ./main period 53:1000000007", "period --kind collisions --against 53:1000000007 --size 30"),
    (OVERFLOW, "COUNT; ((run % 2)) && exec ./main period right; exec ./main period 1000003:18446744073709551616", "period --kind thue-morse"),
    (SMALL_MODULUS, "read -r s; ((${#s} == 2000)) && { COUNT; ((run % 2)) && exit; }; exec ./main period right <<< $s", "period --kind random --size 2000"),
    (MARKER, r#"READ; n=$((n + 1)) keys="$keys -1"; solve"#, "--kind edges"),
    (SMALL_PRIME, "READ; set -- $keys; ((n == 2 && ($1 - $2) % 1000000007 == 0)) && exec sleep 600; solve", "--kind equal-mod-primes --rounds 20 --time-limit 0.5"),
    (BAD_RETRY, "READ; COUNT; ((run % 5 == 2)) && exec sleep 600; solve", "--kind extreme-counts --time-limit 0.5"),
    (SLOW_ON_EVERYTHING, "READ; ((n >= 300)) && exec sleep 600; solve", "--kind progressions --rounds 1 --time-limit 0.5"),
    (CROWDED_TABLE, "exec ./main crowded modulo", "--task itmo-set --kind unordered-map --time-limit 0.5"),
    (ENDLESS_LOOP, "READ; ((n == 2)) && exec sleep 600; solve", "--kind random --time-limit 0.5"),
    (UNKNOWN, "echo Yes", "--task shad"),
    (SIGNAL, "kill -FPE $$", "--task shad --kind range-ends"),
];

/// They run side by side, since most of the time goes on waiting for time limits.
#[test]
fn each_cause_is_named_and_no_other() {
    std::thread::scope(|scope| {
        for (index, &(cause, code, options)) in SOLUTIONS.iter().enumerate() {
            scope.spawn(move || {
                let folder = with_solutions(&format!("cause {index}"));
                save(
                    &folder,
                    "mine",
                    code.replace("COUNT", COUNT).replace("READ", READ),
                );
                let outcome = shell(&folder, &format!("fixedset stress '. ./mine' {options}"));
                let named = Vec::from_iter(
                    SOLUTIONS
                        .iter()
                        .map(|row| row.0)
                        .filter(|words| outcome.out.contains(words)),
                );
                assert_eq!((outcome.code, named), (1, vec![cause]), "{outcome:?}");
            });
        }
    });
}

/// Rust links with `cc`, so that is there, though it may lack the sanitizers.
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn a_crash_in_c_is_located_if_the_compiler_can() {
    let folder = scratch("located");
    let fixture = root().join("tests/it/fixtures/empty_bucket.c");
    std::fs::copy(fixture, folder.join("mine.c")).unwrap();
    let has_sanitizers = shell(&folder, "cc -fsanitize=address,undefined mine.c").code == 0;
    let outcome = shell(&folder, "fixedset stress mine.c");
    assert_says(&outcome, 1, "killed by SIGFPE");
    let located = "\nmine.c:24 divides by zero.\n";
    assert_says(&outcome, 1, if has_sanitizers { located } else { SIGNAL });
}
