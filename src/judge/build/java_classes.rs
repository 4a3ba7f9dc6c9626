//! Finds the classes that a Java file declares, and the one to run.

#[derive(Default)]
pub struct Declarations {
    /// The parts of its name; none for the unnamed package.
    pub package: Vec<String>,
    pub public_class: Option<String>,
    pub classes: Vec<String>,
    /// Those that extend another, and so may inherit its `main`.
    heirs: Vec<String>,
    /// Those that have a `main` which Java can start.
    with_main: Vec<String>,
    /// Those with `void main()`, which only Java 25 and later can start.
    with_short_main: Vec<String>,
    /// Some class has `static void main(String[] args)`.
    has_static_main: bool,
}

impl Declarations {
    pub fn of(text: &str) -> Declarations {
        let tokens = tokens(text);
        let mut declared = Declarations::default();
        let mut depth = 0;
        let mut is_public = false;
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
                    let class = later.first().map(|name| name.to_string());
                    if std::mem::take(&mut is_public) {
                        declared.public_class = class.clone();
                    }
                    declared.classes.extend(class);
                }
                ("extends", 0) => declared.heirs.extend(declared.classes.last().cloned()),
                ("void", 1) if is_main(later) => {
                    let earlier = tokens[..index].iter().rev();
                    let mut modifiers = earlier.take_while(|&&token| !"{};".contains(token));
                    declared.has_static_main |= modifiers.any(|&token| token == "static");
                    declared.with_main.extend(declared.classes.last().cloned())
                }
                ("void", 1) if is_short_main(later) => {
                    let class = declared.classes.last().cloned();
                    declared.with_short_main.extend(class)
                }
                // A method outside any class puts the whole file into a class of the file's name.
                ("void", 0) if is_main(later) || is_short_main(later) => {
                    return Declarations {
                        classes: vec!["Main".to_string()],
                        with_main: vec!["Main".to_string()],
                        ..Declarations::default()
                    }
                }
                _ => {}
            }
        }
        // Beside a usual `main`, a short one is likely to be a helper.
        if declared.with_main.is_empty() {
            declared.with_main = std::mem::take(&mut declared.with_short_main);
        }
        declared.with_main.dedup();
        declared
    }

    /// Whether it has a `main`, but none that Java could start before release 25.
    pub fn has_only_short_mains(&self) -> bool {
        !self.with_main.is_empty() && !self.has_static_main
    }

    /// Whether the file builds under the name of this class, and that class can be started.
    pub fn can_run_as(&self, class: &str) -> bool {
        let mut startable = self.with_main.iter().chain(&self.heirs);
        self.public_class.as_deref().unwrap_or(class) == class
            && startable.any(|name| name == class)
    }

    /// The public class, or else `Main`, or else the only one. The error lists the candidates.
    pub fn class_to_run(&self) -> Result<&str, String> {
        // With no `main` in sight, a class may still inherit one. If not, Java says so.
        let candidates = if self.with_main.is_empty() {
            &self.classes
        } else {
            &self.with_main
        };
        let named = |name: &str| candidates.iter().find(|class| *class == name);
        let public = self.public_class.as_deref().and_then(named);
        match public.or_else(|| named("Main")) {
            Some(preferred) => Ok(preferred),
            None if self.with_main.len() > 1 => Err(self.with_main.join(", ")),
            None => Ok(candidates.first().map_or("Main", String::as_str)),
        }
    }
}

/// Whether these tokens, which follow `void`, declare `main(String[] args)`.
fn is_main(tokens: &[&str]) -> bool {
    let mut parameters = tokens.iter().take_while(|&&token| token != ")");
    tokens.starts_with(&["main", "("]) && parameters.any(|&token| token == "String")
}

fn is_short_main(tokens: &[&str]) -> bool {
    tokens.starts_with(&["main", "(", ")"])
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
    assert_eq!(declared.package, ["my", "work"]);
    assert_eq!(declared.public_class.as_deref(), Some("Table"));
    assert_eq!(declared.with_main, ["Reader", "Main"]);
}

#[test]
fn the_class_to_run_is_the_public_one_or_else_main() {
    for (classes, expected) in [
        ("public class A # class Main #", Ok("A")),
        ("class Main # public class A #", Ok("A")),
        ("class A # class Main # class B #", Ok("Main")),
        ("public class A {} class B #", Ok("B")),
        ("class A { void main(int x) {} } class B #", Ok("B")),
        ("class A {} class B { void main() {} }", Ok("B")),
        ("public class A { void main() {} } class B #", Ok("B")),
        ("class Node {} void main() {}", Ok("Main")),
        ("class A {} public class B extends C {}", Ok("B")),
        ("class A # public class B {} class C #", Err("A, C".into())),
    ] {
        let text = classes.replace('#', "{ public static void main(String... a) {} }");
        let declared = Declarations::of(&text);
        assert_eq!(declared.class_to_run(), expected, "{classes}");
    }
}
