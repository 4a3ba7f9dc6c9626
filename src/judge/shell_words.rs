//! Splits a line into words as a shell does, but expands nothing, and quotes a word for a shell.

/// Quotes keep spaces inside a word. An error is a message for the user.
pub fn split(line: &str) -> Result<Vec<String>, String> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut open_quote = None;
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        if character.is_whitespace() && open_quote.is_none() {
            words.extend(word.take());
            continue;
        }
        let word = word.get_or_insert_with(String::new);
        match character {
            '"' | '\'' if open_quote.is_none() => open_quote = Some(character),
            _ if open_quote == Some(character) => open_quote = None,
            '\\' => {
                let escaped = characters.next_if(|&next| can_be_escaped(next, open_quote));
                word.push(escaped.unwrap_or('\\'));
            }
            _ => word.push(character),
        }
    }
    words.extend(word);
    match open_quote {
        Some(quote) => Err(format!("the quote {quote} is not closed")),
        None => Ok(words),
    }
}

/// The word as it has to be typed.
pub fn quote(word: &str) -> String {
    let is_plain = |character: char| {
        character.is_alphanumeric()
            || "-_./:+".contains(character)
            || (cfg!(windows) && character == '\\')
    };
    if !word.is_empty() && word.chars().all(is_plain) {
        word.to_string()
    } else if cfg!(windows) {
        format!("\"{}\"", word.replace('"', "\\\""))
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

fn can_be_escaped(character: char, open_quote: Option<char>) -> bool {
    match open_quote {
        Some('\'') => false,
        // There a backslash is a part of most paths.
        _ if cfg!(windows) => character == '"',
        Some(_) => "\"\\$`".contains(character),
        None => true,
    }
}

#[cfg(unix)]
#[test]
fn the_words_are_those_of_a_shell() {
    for line in [
        " -O2\t -g ",
        r#"-I"my lib" '-DA="b c"' "" x''y"#,
        r#"a\ b \"c\" "d\"e\\f\g" 'h\' "it's""#,
    ] {
        let script = format!("printf '%s\\n' {line}");
        let mut shell = std::process::Command::new("sh");
        let printed = shell.args(["-c", &script]).output().unwrap().stdout;
        let printed = String::from_utf8(printed).unwrap();
        assert_eq!(split(line).unwrap(), Vec::from_iter(printed.lines()));
        assert_eq!(split(&quote(line)).unwrap(), [line]);
    }
    assert_eq!(split("a 'b").unwrap_err(), "the quote ' is not closed");
}
