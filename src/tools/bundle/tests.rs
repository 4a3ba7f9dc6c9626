use super::tuned::modules_for;

fn linked(main: &str, source: &str) -> String {
    modules_for(
        &format!("fn main() {{ {main} }}"),
        &[("a", source), ("b", "pub fn far() {}")],
    )
}

#[test]
fn comment_marks_inside_literals_are_text() {
    let body = r####"("a // b","/* \" }",r#"// " crate::b::far()"#,'"',b'\'','{',"x
    y")"####;
    let text = linked(
        "a::f()",
        &format!("/// Docs.\npub fn f<'a>() {{ /* a /* b */ c */ {body}; // gone\n}}"),
    );
    assert!(text.contains(body), "{text}");
    assert!(
        ["Docs", "gone", " c ", "mod b"]
            .iter()
            .all(|gone| !text.contains(gone)),
        "{text}"
    );
}

#[test]
fn a_space_stays_where_tokens_would_run_together() {
    let source = "//! Head.\n#![allow(unused)]\n\npub fn f<'a>(x: &'a u8) {\n    1 & &x < -1 / *x as/**/u8;\n}";
    let expected =
        "pub mod a{\n#![allow(unused)]\npub fn f<'a>(x: &'a u8){\n1& &x< -1/ *x as u8;\n}\n}\n";
    assert_eq!(linked("a::f()", &format!("{source}\n")), expected);
}

#[test]
fn code_after_a_test_item_stays() {
    let source = "#[cfg(test)]\nmod tests { fn t() { \"}\"; } }\n/// Docs.\n#[cfg(test)]\nuse crate::b::*;\n\
                  pub struct S;\nimpl S { #[cfg(test)] fn g() {} pub fn g2() {} }\npub fn f() { S::g(); S::g2() }";
    let text = linked("a::f()", source);
    assert!(
        text.contains("pub fn f()") && text.contains("pub fn g2()"),
        "{text}"
    );
    assert!(
        ["test", "Docs", "fn g()", "mod b"]
            .iter()
            .all(|gone| !text.contains(gone)),
        "{text}"
    );
}

#[test]
fn dollar_crate_is_followed_and_left_as_it_is() {
    let text = linked(
        "a::f()",
        "macro_rules! m { () => { $crate::b::far() }; }\npub fn f() { m!() }",
    );
    assert!(
        text.contains("$crate::b::far()") && text.contains("pub fn far()"),
        "{text}"
    );
}

#[test]
fn only_what_is_used_stays() {
    let source =
        "use crate::b::{self, far};\nconst LIMIT: [u8; 1] = { [1] };\npub struct Unused;\n\
                  impl Clone for Unused { fn clone(&self) -> Self { b::far(); Unused } }\n\
                  pub fn f(b: u8) { println!(\"{LIMIT:?}\"); }";
    let text = linked("a::f(1)", source);
    assert!(text.contains("const LIMIT:[u8;1]={[1]};"), "{text}");
    assert!(
        ["Unused", "far", "use "]
            .iter()
            .all(|gone| !text.contains(gone)),
        "{text}"
    );
}
