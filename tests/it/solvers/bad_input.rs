use crate::support::fixedset;

/// Arguments, input, the answers that must survive, and the message.
#[rustfmt::skip]
const REFUSALS: &[(&str, &str, &str, &str)] = &[
    ("", "", "", "line 1: expected the number of keys (an integer), found the end of the input"),
    ("", "1\n7\n5\n7 8 x7 9 9\n", "Yes\nNo\n", "line 4: expected query 3 of 5 (an integer), found \"x7\""),
    ("", "1\n7\n3\n7 8\n\n\n", "Yes\nNo\n", "line 4: expected query 3 of 3 (an integer), found the end of the input"),
    ("", "2\n1\n1.5\n", "", "line 3: expected key 2 of 2 (an integer), found \"1.5\""),
    ("", "1\n\x1b[0m\n", "", "line 2: expected key 1 of 1 (an integer), found \"\\u{1b}[0m\""),
    ("", "1\n7\x1a\n1\n7\n", "", "line 2: expected key 1 of 1 (an integer), found \"7\\u{1a}\""),
    ("", "1\n9223372036854775808\n", "", "found \"9223372036854775808\", which is outside the range"),
    ("", "-1\n", "", "line 1: expected the number of keys (0 to the limit of 100000000), found -1"),
    ("", "100000001\n", "", "(0 to the limit of 100000000), found 100000001"),
    ("", "0\n-2\n", "", "line 2: expected the number of queries (0 or more), found -2"),
    ("", "1\0\n\0", "", "if this is UTF-16 with no byte-order mark"),
    ("z-function", "a\0b\0\n\0", "", "if this is UTF-16 with no byte-order mark"),
    ("z-function", "0\x041\x04\r\0\n\0", "", "if this is UTF-16 with no byte-order mark"),
    ("chained", "g\0e\0t\0", "", "if this is UTF-16 with no byte-order mark"),
    ("fixed-map", "2\na 1\nb", "", "line 3: expected the value of pair 2 of 2, found the end of the input"),
    ("lcp", "abacaba\n2\n1 3 5 7\n1 9 1 1\n", "3\n", "line 4: position 9 is outside the string (1 to 7)"),
    ("lcp", "abc\n1\n0\n1\n1\n1\n", "", "line 3: position 0 is outside the string (1 to 3)"),
    ("lcp", "abc\n1\n1 1 1 -9223372036854775808\n", "", "position -9223372036854775808 is outside"),
    ("compare", "abc\n2\n1 1 2 2\n3 2 1 1\n", "<\n", "line 4: the range 3 to 2 is reversed (its end must be 3 to 3)"),
    ("substring-eq", "abc\n2\n1 1 1 1\n1 1 4 4\n", "Yes\n", "line 4: position 4 is outside the string (1 to 3)"),
    ("substring-eq", "abc\n1\n1 1 1\n", "", "line 3: expected position d of query 1 of 1 (an integer), found the end"),
    ("substring-eq --format counted", "4 0\nabc\n", "", "line 2: expected a string of 4 characters, as the header says, found 3"),
    ("substring-eq --format coursera", "abc\n1\n0 3 1\n", "", "line 3: position 3 is outside the string (0 to 2)"),
    ("substring-eq --format yandex", "abc\n1\n3 0 1\n", "", "line 3: length 3 does not fit the string from position 1 (0 to 2)"),
    ("find", "abc\n", "", "line 1: expected the pattern, found the end of the input"),
    ("chained", "get a\nfetch a\n", "none\n", "line 2: expected command 2 (put KEY VALUE, get KEY, delete KEY), found \"fetch\""),
    ("chained", "get a\nput a\nget a\n", "none\n", "line 2: expected the value of \"put\", found the end of the line (commands: put KEY"),
    ("chained", "get a\nget\n", "none\n", "line 2: expected the key of \"get\", found the end of the input"),
    ("chained --format set", "insert\nexists 1\n", "", "line 1: expected the key of \"insert\", found the end of the line"),
    ("chained --format library-checker", "3\n0 1\n1 1\n1 1\n", "", "line 2: expected the value of \"0\", found the end of the line"),
    ("open-addressing --format praktikum", "3\nget 1\nput 1 2x\nget 1\n", "None\n", "line 3: expected the value of \"put\" (an integer), found \"2x\""),
    ("open-addressing --format aoj", "2\nfind A\n", "no\n", "line 2: expected command 2 of 2 (insert KEY, find KEY), found the end"),
    ("chained --format hash-chains", "0\n0\n", "", "line 1: expected the number of buckets (1 to the limit of 100000000), found 0"),
    ("chained --format hash-chains", "2\n2\nfind a\ncheck 2\n", "no\n", "line 4: chain 2 is outside the table (0 to 1)"),
    ("open-addressing --format pat", "100001 1\n", "", "(1 to the limit of 100000), found 100001"),
    ("open-addressing --format pat", "5 3\n1 2\n1\n", "1 2\n", "line 3: key 1 is repeated"),
    ("open-addressing --format pat-search", "2 3 2\n2 4 6\n1\n-1\n", "6 cannot be inserted.\n", "line 4: key -1 is not positive"),
    ("period", "\n", "", "line 1: expected the string, found the end of the input"),
    ("palindromes --format cubes", "2 3\n1\n4\n", "", "line 3: colour 4 is outside 1 to 3"),
    ("palindromes --format queries", "2 2\nab\n2 1 1\n2 2 1\n", "YES\n", "line 4: position 1 is outside 2 to 2"),
    ("palindromes --format queries", "2 1\nab\n1 1 xy\n", "", "line 3: expected the letter of \"1\" (one character), found \"xy\""),
    ("common-substring --format timus", "2\nAB\nABC\n", "", "line 3: expected a string of 2 characters, as the header says, found 3"),
    ("common-substring --format coursera", "a a\nb\nc d\n", "0 0 1\n", "line 2: expected the second string, found the end of the line"),
    ("find --format mismatches", "0 a a\n1 ab\n1 ab b\n", "1 0\n", "line 2: expected the pattern, found the end of the line"),
    ("find --format mismatches", "-1 a a\n", "", "line 1: expected the number of mismatches (0 or more), found -1"),
    ("chained --format multimap", "get a\ndelete a\nget a\n", "0\n", "line 2: expected the value of \"delete\", found the end of the line"),
    ("chained --format linked-map", "prev a\nlast a\n", "none\n", "line 2: expected command 2 (put KEY VALUE, get KEY, delete KEY, prev KEY, next KEY)"),
    ("open-addressing --format pat", "5 1\n0\n", "", "line 2: key 0 is not positive"),
];

#[track_caller]
fn assert_refused(arguments: &str, input: &[u8], answers: &str, message: &str) {
    let outcome = fixedset(arguments, input);
    assert_eq!(
        (outcome.code, &*outcome.out, outcome.err.lines().count()),
        (1, answers, 1),
        "{outcome:?}"
    );
    assert!(
        outcome.err.starts_with("fixedset: line ") && outcome.err.contains(message),
        "{outcome:?}\n{message}"
    );
    assert!(outcome.err.len() < 250, "{outcome:?}");
}

#[test]
fn bad_input_gets_one_line_after_the_earlier_answers() {
    for (arguments, input, answers, message) in REFUSALS {
        assert_refused(arguments, input.as_bytes(), answers, message);
    }
}

#[test]
fn broken_encodings_are_named() {
    assert_refused(
        "",
        b"\xff\xfe0\0\n\x002\0\n\x005\0\n\0\0\xdc",
        "No\n",
        "line 4: the input is marked as UTF-16",
    );
    assert_refused(
        "",
        b"\xff\xfe0\0 \x001\0 \x005",
        "",
        "has a broken character",
    );
    assert_refused("", b"\xff\xfe\0\x000\0\0\0", "", "UTF-32");
    assert_refused("", b"1\n\xff\n", "", "found \"\\xff\"");
}

#[test]
fn a_token_may_have_one_mebibyte_and_no_more() {
    let padded = |len: usize| format!("1\n{}7\n1\n7\n", "0".repeat(len - 1));
    assert_eq!(fixedset("", padded(1 << 20)).clean(), "Yes\n");
    assert_refused("", padded((1 << 20) + 1).as_bytes(), "", "limit of 1 MiB");
    assert_refused(
        "chained",
        format!("get a\nget {}\n", "x".repeat((1 << 20) + 1)).as_bytes(),
        "none\n",
        "limit of 1 MiB",
    );
}

#[test]
fn leftover_input_is_a_warning() {
    let outcome = fixedset("", "1\n7\n1\n7\n\n8\n");
    assert_eq!((outcome.code, &*outcome.out), (0, "Yes\n"));
    assert!(
        outcome.err.starts_with("fixedset: warning: line 6:"),
        "{outcome:?}"
    );
}

#[test]
fn the_no_break_space_of_a_code_page_never_joins_a_word() {
    assert_eq!(
        fixedset("fixed-map", b"1\xa0a 1\n2 \xa0\na \xa0\n").clean(),
        "1\nnone\n"
    );
    assert_eq!(
        fixedset("lcp --format counted", b"3\xa01\xa0\nabc\n1 1 1 1\n").clean(),
        "1\n"
    );
    assert_eq!(
        fixedset("chained --format set", b"insert\xa05\xa0\n\xa0exists 5\n").clean(),
        "true\n"
    );
    assert_eq!(
        fixedset(
            "chained --format library-checker",
            b"2\n0\xa05\xa07\n1\xa05\n"
        )
        .clean(),
        "7\n"
    );
}

#[test]
fn unusual_spellings_are_not_errors() {
    assert_eq!(fixedset("", b"2\n-5\xa08\n1\n8\xa0\n").clean(), "Yes\n");
    assert_eq!(
        fixedset(
            "chained --format library-checker",
            "2\n+0 \u{2212}1 007\n01 -1\n"
        )
        .clean(),
        "7\n"
    );
    assert_eq!(
        fixedset("chained --format technopark", "+ a\n\u{2212} a\n").clean(),
        "OK\nOK\n"
    );
    assert_eq!(
        fixedset("chained", "PUT\nget\nput\nGet\nget\n").clean(),
        "put\n"
    );
    assert_eq!(fixedset("lcp --format counted", "0 0\n").clean(), "");
}
