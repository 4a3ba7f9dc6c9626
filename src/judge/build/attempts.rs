//! Builds a source file. Contest code is often right under one standard only, so each is tried.

use super::compilation::{Compilation, Settings};
use super::excerpt::excerpt;
use super::run_compiler::run_compiler;
use super::standards::Standard;
use super::{submission, Program, SourceFile};
use crate::io::error::tell;
use crate::judge::process;
use crate::judge::scratch::Scratch;
use std::path::Path;

/// An attempt that the compiler refused.
struct Refusal {
    standard: Option<String>,
    is_on_the_judge: Option<bool>,
    messages: String,
}

/// Writes only in `folder`, and a kept file of `scratch`. An error is a message for the user.
pub fn build(
    source: &SourceFile,
    settings: Settings,
    folder: &Path,
    scratch: &Scratch,
) -> Result<Program, String> {
    let mut compilation = Compilation::new(source, settings, folder)?;
    let mut first_refusal = None;
    for standard in standards_to_try(&compilation) {
        for spelling in standard.spellings {
            compilation.standard = Some(spelling).filter(|flag| !flag.is_empty());
            let (program, messages) = compile(&compilation)?;
            if let Some(program) = program {
                if let Some(refusal) = &first_refusal {
                    tell_what_was_needed(&compilation, standard.is_on_the_judge, refusal);
                }
                submission::check(&compilation)?;
                return Ok(program);
            }
            if knows_its_standard(&compilation)? {
                first_refusal.get_or_insert(Refusal {
                    standard: compilation.standard.clone(),
                    is_on_the_judge: standard.is_on_the_judge,
                    messages,
                });
                break;
            }
        }
    }
    Err(explain(&compilation, first_refusal, scratch))
}

fn standards_to_try(compilation: &Compilation) -> Vec<Standard> {
    let judge = compilation.settings.judge;
    let is_strict = compilation.settings.is_strict;
    let mut list = match &compilation.file_type.standards {
        Some(standards) if !compilation.user_has_given(standards.options) => {
            (standards.list)((compilation.file_type.line_at)(judge), is_strict)
        }
        _ => return vec![Standard::new("", None)],
    };
    let is_unknown = |standard: &Standard| standard.is_on_the_judge.is_none();
    if is_strict && judge.is_named() && list.iter().all(is_unknown) {
        tell(&"note: the judge's standard of this language is not known, so the usual ones are tried");
    }
    let is_refused = |standard: &Standard| standard.is_on_the_judge == Some(false);
    list.sort_by_key(is_refused);
    list.retain(|standard| !(is_strict && is_refused(standard)));
    list
}

/// Returns the program if the compiler has made one, and the compiler's messages.
pub fn compile(compilation: &Compilation) -> Result<(Option<Program>, String), String> {
    let source = compilation.source.to_string_lossy();
    let mut recipe = (compilation.file_type.recipe)(compilation)?;
    let reply = run_compiler(&mut recipe.command, compilation)?;
    let messages = match &recipe.copy {
        Some(copy) => reply.messages.replace(&*copy.to_string_lossy(), &source),
        None => reply.messages,
    };
    if !reply.has_succeeded {
        return Ok((None, messages));
    }
    let mut program = recipe.program;
    if program.executable == compilation.executable() {
        process::build_in_stack(&program.executable, compilation.settings.stack())
            .map_err(|cause| format!("cannot set the stack of the built program: {cause}"))?;
    }
    program.standard = compilation.standard.clone();
    program.warnings = excerpt(&messages, &source).lines;
    Ok((Some(program), messages))
}

/// A compiler may be older than the standard, or know it by another name.
fn knows_its_standard(compilation: &Compilation) -> Result<bool, String> {
    let probe = match (&compilation.file_type.standards, &compilation.standard) {
        (Some(standards), Some(_)) => standards.probe,
        _ => return Ok(true),
    };
    let succeeds = |mut command: std::process::Command| {
        command.args(probe).current_dir(&compilation.folder);
        run_compiler(&mut command, compilation).map(|reply| reply.has_succeeded)
    };
    // A compiler that fails with no standard at all is broken, and its messages say how.
    Ok(succeeds(compilation.command())? || !succeeds(compilation.compiler.command())?)
}

fn tell_what_was_needed(built: &Compilation, is_on_the_judge: Option<bool>, first: &Refusal) {
    let judge = built.settings.judge.name;
    let verdict = match is_on_the_judge {
        Some(true) => format!("{judge} offers that standard; choose it when you submit"),
        Some(false) if first.is_on_the_judge != Some(false) => {
            format!("{judge} does not offer that standard, so it would refuse this file")
        }
        _ => "Check that your judge offers that standard".to_string(),
    };
    let source = built.source.display();
    let needed = built.standard.as_deref().unwrap_or("the default standard");
    let refused = first.standard.as_deref().unwrap_or("the default standard");
    tell(&format_args!(
        "note: {source} builds with {needed}, but not with {refused}. {verdict}."
    ));
}

/// With the messages of the first standard that was tried, which is the likeliest to be meant.
fn explain(compilation: &Compilation, first: Option<Refusal>, scratch: &Scratch) -> String {
    let compiler = compilation.compiler.executable.display();
    let source = compilation.source.to_string_lossy();
    let Refusal { standard, messages, .. } = match first {
        Some(refusal) => refusal,
        None => return format!("{compiler} is too old for the judge's standard; install a newer one, or leave out --strict"),
    };
    let standard = standard.map_or(String::new(), |flag| format!(" with {flag}"));
    let mut lines = vec![format!("{compiler} cannot compile {source}{standard}:")];
    let excerpt = excerpt(&messages, &source);
    lines.extend(excerpt.lines);
    if !excerpt.is_whole {
        lines.push(match scratch.keep(messages.as_bytes(), "errors") {
            Ok(kept) => format!("All of the compiler's messages are in {}", kept.display()),
            Err(cause) => format!("The rest of the compiler's messages cannot be kept: {cause}"),
        });
    }
    if compilation.file_type.is_fixed_set_header && messages.contains("undefined reference") {
        lines
            .push("If the methods of FixedSet are in another file, name that file instead.".into());
    }
    lines.join("\n")
}
