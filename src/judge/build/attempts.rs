//! Builds a source file. Contest code is often right under one standard only, so each is tried.

use super::compilation::{Compilation, Settings};
use super::compiler::{words_of, Compiler};
use super::excerpt::excerpt;
use super::file_type::{FileType, Standard};
use super::run_compiler::run_compiler;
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

enum Attempt {
    Built(Program),
    Refused(Refusal),
    /// The compiler is older than the standard.
    Unknown,
}

/// Writes only in `folder`, and a kept file of `scratch`. An error is a message for the user.
pub fn build(
    source: &SourceFile,
    settings: Settings,
    folder: &Path,
    scratch: &Scratch,
) -> Result<Program, String> {
    let file_type = source.file_type;
    let compilation = Compilation {
        source: &source.path,
        folder: &process::ascii_path(folder),
        settings,
        compiler: &Compiler::find(file_type.compilers, file_type.compiler_variable)?,
        line_at: file_type.line_at,
        standard: None,
        user_flags: &file_type.flags_variable.map_or(Ok(Vec::new()), words_of)?,
    };
    let builder = Builder {
        file_type,
        compilation,
        scratch,
    };
    let mut first_refusal = None;
    for standard in builder.standards() {
        match builder.attempt(&standard)? {
            Attempt::Built(program) => {
                let flag = program.standard.as_deref();
                if let Some(refusal) = &first_refusal {
                    builder.tell_what_was_needed(flag, standard.is_on_the_judge, refusal);
                }
                let built = Compilation {
                    standard: flag,
                    ..compilation
                };
                submission::check(file_type, &built)?;
                return Ok(program);
            }
            Attempt::Refused(refusal) => {
                first_refusal.get_or_insert(refusal);
            }
            Attempt::Unknown => {}
        }
    }
    Err(builder.explain(first_refusal))
}

/// Builds it as `first` was built, with `more_flags`, in a new `folder`. It says nothing, even if it fails.
pub fn again(
    source: &SourceFile,
    settings: Settings,
    first: &Program,
    more_flags: &[&str],
    folder: &Path,
) -> Option<Program> {
    let file_type = source.file_type;
    let mut flags = words_of(file_type.flags_variable?).ok()?;
    flags.extend(more_flags.iter().map(|flag| flag.to_string()));
    std::fs::create_dir(folder).ok()?;
    let compilation = Compilation {
        source: &source.path,
        folder,
        settings,
        compiler: &Compiler::find(file_type.compilers, file_type.compiler_variable).ok()?,
        line_at: file_type.line_at,
        standard: first.standard.as_deref(),
        user_flags: &flags,
    };
    let mut recipe = (file_type.recipe)(&compilation).ok()?;
    let reply = run_compiler(&mut recipe.command, &compilation).ok()?;
    reply.has_succeeded.then_some(recipe.program)
}

struct Builder<'a> {
    file_type: &'static FileType,
    compilation: Compilation<'a>,
    scratch: &'a Scratch,
}

impl Builder<'_> {
    /// Those to try, in order.
    fn standards(&self) -> Vec<Standard> {
        let Settings {
            judge, is_strict, ..
        } = self.compilation.settings;
        let list = match &self.file_type.standards {
            Some(standards) if !self.compilation.user_has_given(standards.options) => {
                (standards.list)((self.file_type.line_at)(judge), is_strict)
            }
            _ => return vec![Standard::new("", None)],
        };
        let is_unknown = list
            .iter()
            .all(|standard| standard.is_on_the_judge.is_none());
        if is_strict && is_unknown && judge.is_named() {
            tell(&"note: the judge's standard of this language is not known, so the usual ones are tried");
        }
        let (refused, mut tried): (Vec<Standard>, Vec<Standard>) = list
            .into_iter()
            .partition(|standard| standard.is_on_the_judge == Some(false));
        if !is_strict {
            tried.extend(refused);
        }
        tried
    }

    fn attempt(&self, standard: &Standard) -> Result<Attempt, String> {
        for spelling in &standard.spellings {
            let flag = Some(spelling.as_str()).filter(|flag| !flag.is_empty());
            let compilation = Compilation {
                standard: flag,
                ..self.compilation
            };
            let mut recipe = (self.file_type.recipe)(&compilation)?;
            let reply = run_compiler(&mut recipe.command, &compilation)?;
            let messages = match &recipe.copy {
                Some(copy) => reply
                    .messages
                    .replace(&*copy.to_string_lossy(), &self.source_name()),
                None => reply.messages,
            };
            if reply.has_succeeded {
                recipe.program.standard = flag.map(String::from);
                return self.finish(recipe.program, &messages).map(Attempt::Built);
            }
            if self.knows_its_standard(&compilation)? {
                return Ok(Attempt::Refused(Refusal {
                    standard: flag.map(String::from),
                    is_on_the_judge: standard.is_on_the_judge,
                    messages,
                }));
            }
        }
        Ok(Attempt::Unknown)
    }

    fn knows_its_standard(&self, compilation: &Compilation) -> Result<bool, String> {
        let probe = match (&self.file_type.standards, compilation.standard) {
            (Some(standards), Some(_)) => standards.probe,
            _ => return Ok(true),
        };
        let succeeds = |compilation: &Compilation| {
            let mut command = compilation.command();
            command.args(probe).current_dir(compilation.folder);
            run_compiler(&mut command, compilation).map(|reply| reply.has_succeeded)
        };
        // A compiler that fails with no standard at all is broken, and its messages say how.
        Ok(succeeds(compilation)? || !succeeds(&self.compilation)?)
    }

    fn finish(&self, mut program: Program, warnings: &str) -> Result<Program, String> {
        if program.executable == self.compilation.executable() {
            process::build_in_stack(&program.executable, self.compilation.settings.stack())
                .map_err(|cause| format!("cannot set the stack of the built program: {cause}"))?;
        }
        program.warnings = excerpt(warnings, &self.source_name()).lines;
        Ok(program)
    }

    fn source_name(&self) -> String {
        self.compilation.source.display().to_string()
    }

    fn tell_what_was_needed(
        &self,
        flag: Option<&str>,
        is_on_the_judge: Option<bool>,
        first: &Refusal,
    ) {
        let judge = self.compilation.settings.judge.name;
        let verdict = match is_on_the_judge {
            Some(true) => format!("{judge} offers that standard; choose it when you submit"),
            Some(false) if first.is_on_the_judge != Some(false) => {
                format!("{judge} does not offer that standard, so it would refuse this file")
            }
            _ => "Check that your judge offers that standard".to_string(),
        };
        let name = |flag: Option<&str>| flag.unwrap_or("the default standard").to_string();
        tell(&format_args!(
            "note: {} builds with {}, but not with {}. {verdict}.",
            self.source_name(),
            name(flag),
            name(first.standard.as_deref())
        ));
    }

    /// With the messages of the first standard that was tried, which is the likeliest to be meant.
    fn explain(&self, first: Option<Refusal>) -> String {
        let compiler = self.compilation.compiler.executable.display();
        let source = self.source_name();
        let Refusal { standard, messages, .. } = match first {
            Some(refusal) => refusal,
            None => return format!("{compiler} is too old for the judge's standard; install a newer one, or leave out --strict"),
        };
        let standard = standard.map_or(String::new(), |flag| format!(" with {flag}"));
        let mut lines = vec![format!("{compiler} cannot compile {source}{standard}:")];
        let excerpt = excerpt(&messages, &source);
        lines.extend(excerpt.lines);
        if !excerpt.is_whole {
            lines.push(match self.scratch.keep(messages.as_bytes(), "errors") {
                Ok(kept) => format!("All of the compiler's messages are in {}", kept.display()),
                Err(cause) => {
                    format!("The rest of the compiler's messages cannot be kept: {cause}")
                }
            });
        }
        if self.file_type.is_fixed_set_header && messages.contains("undefined reference") {
            lines.push(
                "If the methods of FixedSet are in another file, name that file instead.".into(),
            );
        }
        lines.join("\n")
    }
}
