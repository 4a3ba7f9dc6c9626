use super::tuned::modules_for;

/// The modules of a bundle whose `main` runs `call`. Module `a` is `source`, and `b` has `far`.
fn bundled(call: &str, source: &str) -> String {
    let main = format!("fn main() {{ {call} }}");
    modules_for(&main, &[("a", source), ("b", "pub fn far() {}")])
}

fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is missing from {text}");
    }
}

fn assert_lacks(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(!text.contains(part), "{part:?} is left in {text}");
    }
}

#[test]
fn comment_marks_inside_literals_are_text() {
    let body = r####"("a // b","/* \" }",r#"// " crate::b::far()"#,'"',b'\'','{',"x
    y")"####;
    let source = format!("/// Docs.\npub fn f<'a>() {{ /* a /* b */ c */ {body}; // gone\n}}");
    let text = bundled("a::f()", &source);
    assert_has(&text, &[body]);
    assert_lacks(&text, &["Docs", "gone", " c ", "mod b"]);
}

#[test]
fn a_space_stays_where_tokens_would_run_together() {
    let source = "//! Head.
#![allow(unused)]

pub fn f<'a>(x: &'a u8) {
    1 & &x < -1 / *x as/**/u8;
}
";
    let expected = "mod a{
#![allow(unused)]pub fn f<'a>(x:&'a u8){1& &x< -1/ *x as u8;}}";
    assert_eq!(bundled("a::f()", source), expected);
}

#[test]
fn code_after_a_test_item_stays() {
    let source = r#"#[cfg(test)]
        mod tests { fn t() { "}"; } }
        /// Docs.
        #[cfg(test)]
        use crate::b::*;
        pub struct S;
        impl S { #[cfg(test)] fn g() {} pub fn g2() {} }
        pub fn f() { S::g(); S::g2() }"#;
    let text = bundled("a::f()", source);
    assert_has(&text, &["pub fn f()", "pub fn g2()"]);
    assert_lacks(&text, &["test", "Docs", "fn g()", "mod b"]);
}

#[test]
fn dollar_crate_is_followed_and_left_as_it_is() {
    let source = "macro_rules! m { () => { $crate::b::far() }; }
        pub fn f() { m!() }";
    let text = bundled("a::f()", source);
    assert_has(&text, &["$crate::b::far()", "pub fn far()"]);
}

#[test]
fn a_trait_keeps_the_methods_that_a_macro_implements() {
    let source = "pub trait T { fn g(); } macro_rules! m { () => { impl T for u8 { fn g() {} } } }
        m!(); pub fn f() {}";
    assert_has(&bundled("a::f()", source), &["pub trait T{fn g();}"]);
}

#[test]
fn only_what_is_used_stays() {
    let source = r#"use crate::b::{self, far};
        const LIMIT: [u8; 1] = { [1] };
        pub struct Unused;
        impl Clone for Unused { fn clone(&self) -> Self { b::far(); Unused } }
        pub fn f(b: u8) { println!("{LIMIT:?}"); }"#;
    let text = bundled("a::f(1)", source);
    assert_has(&text, &["const LIMIT:[u8;1]={[1]};"]);
    assert_lacks(&text, &["Unused", "far", "use "]);
}

#[test]
fn imports_share_a_statement_unless_they_have_attributes() {
    let source = "use crate::b::{self, far};
        use std::fmt::Debug;
        #[cfg(unix)]
        use std::os::unix::io::AsFd;
        pub use std::fs::File;
        pub fn f() { b::far(); far() }";
    let text = bundled("a::f()", source);
    assert_has(
        &text,
        &["#[cfg(unix)]use std::os::unix::io::AsFd;pub use std::fs::File;"],
    );
    assert_has(&text, &["use {crate::b::{self,far},std::fmt::Debug};"]);
}

#[test]
fn code_for_stats_is_left_out() {
    let source = "pub fn f() { if run.wants_stats() { crate::b::far(); } after(); }";
    let text = bundled("a::f()", source);
    assert_has(&text, &["pub fn f(){after();}"]);
    assert_lacks(&text, &["far"]);
}

#[test]
fn long_names_are_shortened_unless_something_else_needs_them() {
    let source = r#"use std::{alloc::Layout, convert};
        const LONG_NAME: u8 = 1;
        const IN_A_STRING: u8 = 2;
        fn truncate() {}
        pub fn called_by_main(L0: u8, spare_room: u8) { let convert = truncate(); v.truncate(LONG_NAME); print!("{IN_A_STRING}"); }"#;
    let text = bundled("a::called_by_main(1)", source);
    assert_has(&text, &["const L1:u8", "v.truncate(L1)", "fn truncate()"]);
    assert_has(&text, &["const IN_A_STRING", "let convert"]);
    assert_has(&text, &["fn called_by_main(L0:u8,s0:u8)"]);
}

#[test]
fn an_imported_trait_stays_only_if_a_method_of_it_is_called() {
    let source = "use crate::b::{Idle, Used}; pub fn f() { g() } fn g() { 1.used() }";
    let traits = "pub trait Used { fn used(self); } pub trait Idle { fn idle(self); }";
    let text = modules_for("fn main() { a::f() }", &[("a", source), ("b", traits)]);
    assert_has(&text, &["use crate::b::Used;", "pub trait Used"]);
    assert_lacks(&text, &["Idle"]);
}

#[test]
fn damaged_source_is_bundled_or_refused() {
    use super::own_program::OwnProgram;
    use crate::tests::support::{is_full_sweep, mutate};

    const AWKWARD: &str = include_str!("../../tests/it/fixtures/sources/awkward.txt");
    #[rustfmt::skip]
    const PIECES: [&str; 16] = [
        "\"", "'", "r#", "b", "/*", "*/", "\\", "я", "#!", "::", "{}", "self", "$", " as ",
        "use fixedset", "extern crate fixedset",
    ];
    let rng = &mut crate::Xorshift::new(1);
    let mut bundles = 0;
    for _ in 0..if is_full_sweep() { 600 } else { 50 } {
        let mut bytes = AWKWARD.as_bytes().to_vec();
        for _ in 0..=rng.below(2) {
            let at = rng.below(bytes.len() as u64 + 1) as usize;
            match PIECES.get(rng.below(24) as usize) {
                Some(piece) => drop(bytes.splice(at..at, piece.bytes())),
                None => mutate(&mut bytes, rng),
            }
        }
        let source = String::from_utf8_lossy(&bytes);
        let tokens = super::lexer::tokens(&source);
        let rejoined = String::from_iter(tokens.iter().map(|token| token.text));
        assert_eq!(rejoined, source);
        if let Ok(bundle) = OwnProgram::read(&source).and_then(|program| program.bundle()) {
            let mut printed = bundle.chars();
            assert!(source.chars().all(|hers| printed.any(|next| next == hers)));
            bundles += 1;
        }
    }
    assert!(bundles >= 15, "{bundles}");
}

#[test]
fn a_variable_keeps_a_name_that_also_follows_a_path() {
    let text = bundled("a::f()", "pub fn f() { let default = Default::default(); }");
    assert_has(&text, &["let default=Default::default()"]);
}
