use super::*;

fn linked(main: &str, source: &str) -> String {
    link(&format!("fn main() {{ {main} }}"), &[("a.rs", source), ("b.rs", "pub fn far() {}")], 1000)
}

#[test]
fn comment_marks_inside_literals_are_text() {
    let body = r####"("a // b", "/* \" }", r#"// " crate::b::far()"#, '"', b'\'', '{', "x
    y")"####;
    let source = format!("/// Docs.\npub fn f<'a>() {{ /* a /* b */ c */ {body}; // gone\n}}");
    let text = link("fn main() { a::f() }", &[("a.rs", &source), ("b.rs", "pub fn far() {}")], 0);
    assert!(text.contains(body), "{text}");
    assert!(["Docs", "gone", " c ", "mod b"].iter().all(|gone| !text.contains(gone)), "{text}");
}

#[test]
fn inner_docs_open_their_module_and_examples_go() {
    let source = "//! Head.\n//!\n//! ```\n//! example();\n//! ```\n#![allow(unused)]\n\npub fn f() {}";
    let text = linked("a::f()", source);
    assert!(text.contains("mod a {\n//! Head.\n\n#![allow(unused)]\n\npub fn f() {}\n}"), "{text}");
}

#[test]
fn code_after_a_test_item_stays() {
    let source = "#[cfg(test)]\nmod tests { fn t() { \"}\"; } }\n/// Docs.\n#[cfg(test)]\nuse crate::b::*;\n\
                  pub struct S;\nimpl S { #[cfg(test)] fn g() {} pub fn g2() {} }\npub fn f() { S::g(); S::g2() }";
    let text = linked("a::f()", source);
    assert!(text.contains("pub fn f()") && text.contains("pub fn g2()"), "{text}");
    assert!(["test", "Docs", "fn g()", "mod b"].iter().all(|gone| !text.contains(gone)), "{text}");
}

#[test]
fn dollar_crate_is_followed_and_left_as_it_is() {
    let text = linked("a::f()", "macro_rules! m { () => { $crate::b::far() }; }\npub fn f() { m!() }");
    assert!(text.contains("$crate::b::far()") && text.contains("pub fn far()"), "{text}");
}

#[test]
fn only_what_is_used_stays() {
    let source = "use crate::b::{self, far};\nconst LIMIT: [u8; 1] = { [1] };\npub struct Unused;\n\
                  impl Clone for Unused { fn clone(&self) -> Self { b::far(); Unused } }\n\
                  pub fn f(b: u8) { println!(\"{LIMIT:?}\"); }";
    let text = linked("a::f(1)", source);
    assert!(text.contains("const LIMIT: [u8; 1] = { [1] };"), "{text}");
    assert!(["Unused", "far", "use "].iter().all(|gone| !text.contains(gone)), "{text}");
}

#[test]
fn every_file_of_the_bundled_layers_is_embedded() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let embedded: BTreeSet<PathBuf> = sources::FILES.iter().map(|(name, _)| root.join(name)).collect();
    let folders: BTreeSet<_> = embedded.iter().map(|file| file.parent().unwrap()).collect();
    for entry in folders.iter().flat_map(|folder| folder.read_dir().unwrap()) {
        let path = entry.unwrap().path();
        let module = if path.is_dir() { path.join("mod.rs") } else { path };
        let is_source = module.extension().is_some_and(|extension| extension == "rs");
        assert!(!is_source || module.ends_with("tests.rs") || embedded.contains(&module), "{module:?}");
    }
}
