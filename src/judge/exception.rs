//! Tells one crash from another by what it wrote on stderr.

/// The exception, assertion or panic, without what depends on the input.
pub fn named_in(stderr: &str) -> Option<String> {
    let lines: Vec<&str> = stderr.lines().collect();
    python_exception(&lines)
        .or_else(|| java_exception(&lines))
        .or_else(|| rust_panic(&lines))
        .or_else(|| cpp_exception(&lines))
        .or_else(|| failed_check(&lines))
}

/// The innermost frame of the last traceback, and the name of the exception.
fn python_exception(lines: &[&str]) -> Option<String> {
    let is_frame = |line: &&str| line.starts_with("  File \"");
    let frame = lines.iter().rposition(is_frame)?;
    let exception = lines[frame..].iter().find(|line| !line.starts_with(' '))?;
    Some(format!("{} {}", lines[frame], before(exception, ":")))
}

/// The name of the exception, and the innermost frame that is not the library's.
fn java_exception(lines: &[&str]) -> Option<String> {
    let start = lines
        .iter()
        .position(|line| line.contains("Exception in thread \""))?;
    let exception = before(after(lines[start], "Exception in thread "), ":");
    let is_own_frame = |line: &&&str| line.starts_with("\tat ") && !line.starts_with("\tat java.");
    let frame = lines[start..].iter().find(is_own_frame).unwrap_or(&"");
    Some(format!("{exception} {frame}"))
}

/// The place of the panic.
fn rust_panic(lines: &[&str]) -> Option<String> {
    let line = lines.iter().find(|line| line.contains(" panicked at "))?;
    // Before Rust 1.73 the message came first, in quotes.
    let place = after(line, " panicked at ").rsplit("', ").next()?;
    Some(place.to_string())
}

/// The type of the exception, and what it says apart from its numbers.
fn cpp_exception(lines: &[&str]) -> Option<String> {
    let marks = [
        "terminate called after throwing",
        "  what():",
        "uncaught exception of type",
    ];
    let mut said = String::new();
    for line in lines {
        if let Some(mark) = marks.iter().find(|mark| line.contains(**mark)) {
            said += &without_numbers(after(line, mark));
        }
    }
    (!said.is_empty()).then_some(said)
}

/// A C assertion or a sanitizer's finding, with its place. Of several, the last was fatal.
fn failed_check(lines: &[&str]) -> Option<String> {
    lines.iter().rev().find_map(|line| {
        if let Some((place, finding)) = line.split_once(": runtime error: ") {
            let finding = without_numbers(before(finding, "0x"));
            Some(format!("{} {finding}", place.rsplit(' ').next()?))
        } else if line.starts_with("SUMMARY: ") && line.contains(" leaked ") {
            // A summary of leaks counts them, and any other names a place.
            Some(without_numbers(line))
        } else if line.starts_with("SUMMARY: ") {
            Some(line.to_string())
        } else {
            let (place, condition) = line.split_once("Assertion ")?;
            // A trace with no line end may have run into the program's name, which comes first.
            Some(format!("{} {condition}", after(place, ": ")))
        }
    })
}

/// The whole text if it lacks the mark.
fn before<'a>(text: &'a str, mark: &str) -> &'a str {
    text.split_once(mark).map_or(text, |(start, _)| start)
}

/// The whole text if it lacks the mark.
fn after<'a>(text: &'a str, mark: &str) -> &'a str {
    text.split_once(mark).map_or(text, |(_, rest)| rest)
}

fn without_numbers(text: &str) -> String {
    text.replace(|symbol| matches!(symbol, '0'..='9' | '-'), "")
}

/// In each report, # stands for a number from the input, and ? for what tells two faults apart.
#[test]
fn an_exception_depends_on_the_fault_and_not_on_the_input() {
    for report in [
        "Traceback:\n  File \"a.py\", line #\n  File \"a.py\", line 7\n    x\n    ^\n?Error: key #\n",
        "#\nTraceback:\n  File \"a.py\", line ?, in f\n    x\nKeyError: #\n",
        "Exception in thread \"main\" java.lang.?Error: #\n\tat Main.main(Main.java:3)\n",
        "# Exception in thread \"main\" E: #\n\tat java.base/L.get(L.java:#)\n\tat Main.f(Main.java:?)\n",
        "thread 'main' (#) panicked at a.rs:?:5:\nthe len is #\n",
        "thread 'main' panicked at 'the len is #', a.rs:?:5\n",
        "terminate called after throwing an instance of 'std::?'\n  what():  __n (which is #)\n",
        "#mine: a.cpp:?: int main(): Assertion `n > 0' failed.\nbash: line 1: # Aborted\n",
        "Assertion failed: (?), function main, file a.c, line 3.\n",
        "# a.cpp:?:9: runtime error: index # out of bounds at 0x#f\n",
        "==#==ERROR: AddressSanitizer: on 0x#\nSUMMARY: AddressSanitizer: SEGV a.cpp:? in main\n",
    ] {
        let named = |fault: &str, number: &str| named_in(&report.replace('?', fault).replace('#', number)).unwrap();
        assert_eq!(named("x", "5"), named("x", "-123"), "{report}");
        assert_ne!(named("x", "5"), named("y", "5"), "{report}");
    }
    assert_eq!(named_in("my own trace\n"), None);
}
