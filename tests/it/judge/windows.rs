//! The Windows build, under Wine. It needs Debian's rustc with its Windows library, MinGW and Wine.

use crate::support::{assert_says, root, run, scratch, shell};
use std::fs;
use std::path::Path;
use std::process::Command;

/// Starts a copy of itself that never ends, with the same open files, and then solves the case.
const SPAWNER: &str = r#"fn main() {
    if std::env::args().count() > 1 {
        loop {
            std::thread::yield_now();
        }
    }
    let mut copy = std::process::Command::new(std::env::current_exe().unwrap());
    println!("{}", if copy.arg("linger").spawn().is_ok() { "Yes\nNo" } else { "" });
}"#;

/// Stands in for a g++ on Windows. Wine cannot wait for a Linux program, so it leaves its arguments
/// in a file for `CROSS_COMPILER`. Like MinGW's linker, it fails on a path that is not ASCII.
const RELAY: &str = r#"fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    assert!(arguments.concat().is_ascii());
    std::fs::write("request.part", arguments.join("\n") + "\n").unwrap();
    std::fs::rename("request.part", "request").unwrap();
    while std::fs::remove_file("reply").is_err() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
}"#;
/// Serves the relay until there is a file called `done`.
const CROSS_COMPILER: &str = r#"until [ -e done ]; do
        [ -e request ] || { sleep 0.01; continue; }
        mapfile -t arguments < request
        for i in "${!arguments[@]}"; do
            [[ ${arguments[i]} != ?:* ]] || arguments[i]=$(winepath -u "${arguments[i]}")
        done
        x86_64-w64-mingw32-g++ "${arguments[@]}"; rm request; touch reply
    done; rm done"#;
/// It needs about 100 MB of stack, and the library of C++.
const DEEP_RECURSION: &str = r#"#include <iostream>
int depth(int n) { volatile char frame[1000]; frame[0] = 1; return n ? depth(n - 1) + frame[0] : 0; }
int main() { if (depth(100000) == 100000) std::cout << "Yes\nNo"; }"#;

fn build_for_windows(source: &Path, folder: &Path, options: &[&str]) {
    let rustc = std::env::var_os("OLD_RUSTC").unwrap_or_else(|| "/usr/bin/rustc".into());
    let mut command = Command::new(rustc);
    command.args([
        "--edition",
        "2021",
        "--target",
        "x86_64-pc-windows-gnu",
        "-A",
        "unknown-lints",
        "-L",
        ".",
    ]);
    command
        .args(options)
        .arg(source)
        .env("CARGO_PKG_VERSION", "0");
    run(command.current_dir(folder), "").clean();
}

#[test]
#[ignore = "needs Wine"]
fn the_judge_works_under_wine() {
    let folder = scratch("windows");
    build_for_windows(
        &root().join("src/lib.rs"),
        &folder,
        &["--crate-type", "rlib", "--crate-name", "fixedset"],
    );
    build_for_windows(
        &root().join("src/main.rs"),
        &folder,
        &["--extern", "fixedset", "-o", "fixedset.exe"],
    );
    fs::write(folder.join("spawner.rs"), SPAWNER).unwrap();
    build_for_windows(Path::new("spawner.rs"), &folder, &[]);
    let files = "mkdir c Иван; echo 1 5 2 5 6 > c/1.in; printf 'Yes\\nNo\\n' > c/1.out; cp fixedset.exe mine.exe
        echo '@echo %0' > named.bat; echo '@exit 1' > failing.bat; echo precious > output.txt; touch mine.cpp";
    shell(&folder, files).clean();

    // Wine's own servers would keep a pipe open, so the report goes through a file.
    let wine = "export LC_ALL=C.UTF-8 WINEDEBUG=-all WINEPREFIX=$PWD/../wine";
    let windows = |arguments: &str| {
        let line = format!("wine fixedset.exe {arguments} > report 2>&1 < /dev/null; code=$?; cat report; exit $code");
        shell(&folder, &format!("{wine}; {line}"))
    };
    assert_says(&windows("test c --command ./mine"), 0, "1 passed");
    fs::copy(folder.join("mine.exe"), folder.join("sol (1).exe")).unwrap();
    assert_says(&windows("test c --command 'sol (1).exe'"), 0, "1 passed");
    assert_says(
        &windows("test c --command ./named.bat"),
        1,
        r#"got ".\\named.bat""#,
    );
    assert_says(&windows("test c --command ./failing.bat"), 1, "RE ");
    assert_says(
        &windows("test c --command './spawner linger' --time-limit 1"),
        1,
        "s of processor time",
    );
    assert_says(&windows("test c --command ./spawner"), 0, "1 passed");
    assert_says(
        &shell(
            &folder,
            "grep -las 'spawner.exe.linge[r]' /proc/*/cmdline | wc -l",
        ),
        0,
        "0\n",
    );

    let with_files = windows(
        "test c --input input.txt --output output.txt --command './mine < input.txt > output.txt'",
    );
    assert_says(&with_files, 0, "1 passed");
    assert_eq!(
        fs::read_to_string(folder.join("output.txt")).unwrap(),
        "precious\n"
    );
    // A folder is either linked or reported, whichever this Wine does with a junction.
    let through_link =
        windows("test c --output output.txt --command 'cd c && type 1.out > ..\\output.txt'");
    assert!(
        through_link.out.contains("will not find c,") || !through_link.out.contains("RE "),
        "{through_link:?}"
    );

    assert_says(&windows("stress mine.cpp"), 2, "cannot find g++ or c++");
    fs::write(folder.join("relay.rs"), RELAY).unwrap();
    build_for_windows(Path::new("relay.rs"), &folder, &[]);
    fs::write(folder.join("deep.cpp"), DEEP_RECURSION).unwrap();
    // Timus has 64 MB. After a stack overflow, Wine ends a program with the exit code 0.
    for (options, code, verdict) in [
        ("", 0, "AC "),
        (
            "--task 1517 --strict --memory-limit 500 --time-limit 60",
            1,
            "1 failed",
        ),
    ] {
        let compiler = format!("({CROSS_COMPILER}) > compiler.log 2>&1 &");
        // Wine takes the temporary folder from its registry, so only cmd can change it.
        let judge = format!(
            "CXX=./relay wine cmd /c 'set TMP=Иван&& fixedset.exe test deep.cpp c {options}' > report 2>&1 < /dev/null"
        );
        let line = format!(
            "{wine}; {compiler} {judge}; code=$?; touch done; wait; cat report compiler.log; exit $code"
        );
        assert_says(&shell(&folder, &line), code, verdict);
    }
    for (code, meaning) in [
        (0xc000_0135_u32, "a DLL is missing"),
        (0xc000_0139, "wrong version of a DLL"),
    ] {
        let line = format!("test c --command 'exit {}'", code as i32);
        assert_says(&windows(&line), 2, meaning);
    }
    assert_says(&windows("stress ./absent"), 2, "cannot run");
    assert!(!folder.join("stress-failures").exists());
    assert_says(&windows("stress ./failing.bat --size 1"), 1, "shrunk to");
    shell(&folder, &format!("{wine}; wineserver -k"));
}
