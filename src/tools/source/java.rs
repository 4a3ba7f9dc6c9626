//! Builds Java, whatever the file is called.

use super::compiler::{Compilation, Compiler};
use super::{Heap, Program};
use crate::tools::parsed::characters;
use std::ffi::OsString;
use std::fs;
use std::path::Path;

const JVM_FLAGS: [&str; 3] = [
    // Judges allow deep recursion.
    "-Xss256m",
    "-DONLINE_JUDGE=true",
    // Otherwise each run that is killed leaves a file behind.
    "-XX:-UsePerfData",
];

pub fn build(compilation: &Compilation) -> Result<Program, String> {
    let javac = Compiler::installed(&["javac"])?;
    let java = Compiler::installed(&["java"])?;
    let source = compilation.absolute_source()?;
    let name = compilation.source.display().to_string();
    let bytes = fs::read(&source).map_err(|cause| format!("cannot read {name}: {cause}"))?;
    let text = characters(&bytes);
    let text = text.trim_start_matches('\u{feff}');
    let declared = Declarations::of(text);

    // javac wants a public class in a file of its name, so it gets a copy.
    let class = declared
        .public_class
        .as_ref()
        .or(declared.main_class.as_ref())
        .map_or("Main", String::as_str);
    let copy = compilation.write(&format!("{class}.java"), text.as_bytes())?;
    let mut command = javac.command();
    command.current_dir(root_of_packages(&source, &declared.package));
    command.args(["-encoding", "UTF-8", "-sourcepath", "."]);
    command
        .arg("-cp")
        .arg(compilation.folder)
        .arg("-d")
        .arg(compilation.folder)
        .arg(&copy);
    compilation
        .run(&mut command)
        .map_err(|message| message.replace(&*copy.to_string_lossy(), &name))?;

    let mut full_name = declared.package.clone();
    full_name.push(declared.main_class.as_deref().unwrap_or(class).to_string());
    let mut arguments = JVM_FLAGS.map(OsString::from).to_vec();
    arguments.extend([
        "-cp".into(),
        compilation.folder.into(),
        full_name.join(".").into(),
    ]);
    Ok(Program {
        heap_flags,
        arguments,
        ..Program::at(java.executable)
    })
}

/// Left alone, the JVM sizes its heap by the machine, and uncollected garbage breaks the limit.
/// The heap gets no ceiling, so a solution that needs too much gets MLE and not an exception.
fn heap_flags(heap: Heap) -> Vec<String> {
    let limit = match heap {
        Heap::MustFit(limit) => limit,
        // The JVM does not start with flags that contradict the user's, and advice is not worth that.
        Heap::ShouldFit(limit) if !user_sets_the_heap() => limit,
        Heap::ShouldFit(_) | Heap::Unlimited => return Vec::new(),
    };
    // Less would not start, and more might not fit the machine.
    let megabytes = limit.clamp(32, 1024);
    vec![
        "-XX:+UseSerialGC".to_string(),
        format!("-Xms{}m", megabytes / 2),
        // The part for new objects.
        format!("-Xmn{}m", megabytes / 8),
        // It grows only when less than a fifth is free after a collection.
        "-XX:MinHeapFreeRatio=20".to_string(),
    ]
}

fn user_sets_the_heap() -> bool {
    let variables = ["_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"];
    let mut values = variables.iter().filter_map(|name| std::env::var(name).ok());
    values.any(|flags| flags.contains("-Xm") || flags.contains("-XX:"))
}

/// The folder from which the classes beside `source` are found.
fn root_of_packages<'a>(source: &'a Path, package: &[String]) -> &'a Path {
    let folder = source.parent().unwrap_or(source);
    match folder.ancestors().nth(package.len()) {
        Some(root) if folder.ends_with(package.join("/")) => root,
        _ => folder,
    }
}

#[derive(Debug, Default, PartialEq)]
struct Declarations {
    /// The parts of its name; none for the unnamed package.
    package: Vec<String>,
    public_class: Option<String>,
    /// Of several with a `main`, the public one or the one called `Main`.
    main_class: Option<String>,
}

impl Declarations {
    fn of(text: &str) -> Declarations {
        let tokens = tokens(text);
        let mut declared = Declarations::default();
        let mut depth = 0;
        let mut is_public = false;
        let mut class = None;
        for (index, &token) in tokens.iter().enumerate() {
            let later = &tokens[index + 1..];
            match (token, depth) {
                ("{" | "(", _) => depth += 1,
                ("}" | ")", _) => depth -= 1,
                ("package", 0) => {
                    let name = later.iter().take_while(|&&token| token != ";");
                    declared.package = name.map(|part| part.to_string()).collect();
                }
                ("public", 0) => is_public = true,
                ("class" | "interface" | "enum" | "record", 0) => {
                    class = later.first().map(|name| name.to_string());
                    if std::mem::take(&mut is_public) {
                        declared.public_class = class.clone();
                    }
                }
                ("void", 1) if later.starts_with(&["main", "("]) => {
                    declared.found_main_in(class.clone())
                }
                _ => {}
            }
        }
        declared
    }

    fn found_main_in(&mut self, class: Option<String>) {
        let is_preferred = class == self.public_class || class.as_deref() == Some("Main");
        if self.main_class.is_none() || is_preferred {
            self.main_class = class;
        }
    }
}

/// The words, brackets and semicolons, without comments and literals.
fn tokens(mut text: &str) -> Vec<&str> {
    let is_in_a_word = |character: char| character.is_alphanumeric() || "_$".contains(character);
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let length = if is_in_a_word(first) {
            text.find(|character| !is_in_a_word(character))
                .unwrap_or(text.len())
        } else {
            length_of_comment_or_literal(text).unwrap_or(first.len_utf8())
        };
        if is_in_a_word(first) || "{}();".contains(first) {
            tokens.push(&text[..length]);
        }
        text = &text[length..];
    }
    tokens
}

/// `None` if the text starts with neither.
fn length_of_comment_or_literal(text: &str) -> Option<usize> {
    const DELIMITERS: [(&str, &str); 5] = [
        ("//", "\n"),
        ("/*", "*/"),
        ("\"\"\"", "\"\"\""),
        ("\"", "\""),
        ("'", "'"),
    ];
    let (opening, closing) = DELIMITERS
        .into_iter()
        .find(|(opening, _)| text.starts_with(opening))?;
    let is_literal = opening == closing;
    let mut characters = text.char_indices().skip(opening.len());
    while let Some((index, character)) = characters.next() {
        if text[index..].starts_with(closing) {
            return Some(index + closing.len());
        }
        if is_literal && character == '\\' {
            characters.next();
        }
    }
    Some(text.len())
}

#[test]
fn the_classes_are_found_among_comments_and_literals() {
    let declared = Declarations::of(
        r#"package my.work; // public class Wrong {
        /* public class Wrong { */ @SuppressWarnings({"class"})
        class Reader { char open = '{'; String quote = "\" {"; static void main(String[] a) {} }
        public final class Table { class Inner { void main() {} } Object type = Table.class; }
        class Main { public static void main(String[] arguments) {} }"#,
    );
    let expected = Declarations {
        package: vec!["my".into(), "work".into()],
        public_class: Some("Table".into()),
        main_class: Some("Main".into()),
    };
    assert_eq!(declared, expected);
}
