//! Builds C, C++ and a Fixed Set header.

use super::compilation::{Compilation, Recipe};
use super::own_code;
use super::run_compiler::run_compiler;
use super::standards::{Standard, Standards};
use crate::catalog::CommandLine;
use std::path::Path;
use std::process::Command;

/// C++20 builds the most. Old code needs an older standard more often than new code needs C++23.
/// Only without the GNU extensions can a variable be called `typeof`, `unix` or `linux`.
const USUAL_CPP_STANDARDS: [&str; 6] = [
    "-std=gnu++20",
    "-std=gnu++17",
    "-std=gnu++14",
    "-std=gnu++23",
    "-std=gnu++11",
    "-std=c++20",
];
/// The compiler's own default comes first.
const USUAL_C_STANDARDS: [&str; 4] = ["", "-std=gnu11", "-std=gnu2x", "-std=gnu89"];
const STANDARD_OPTIONS: &[&str] = &["-std=", "--std", "-ansi"];
const FOLDER_OPTIONS: [&str; 5] = ["-I", "-iquote", "-isystem", "-idirafter", "-isysroot"];
const OPTIONS_WITH_A_FILE: [&str; 4] = ["-include", "-imacros", "-include-pch", "-Xlinker"];

pub const CPP_STANDARDS: Standards = Standards {
    list: |line, is_strict| standards(line, is_strict, &USUAL_CPP_STANDARDS),
    options: STANDARD_OPTIONS,
    probe: &["-fsyntax-only", "-x", "c++", "-"],
};
pub const C_STANDARDS: Standards = Standards {
    list: |line, is_strict| standards(line, is_strict, &USUAL_C_STANDARDS),
    options: STANDARD_OPTIONS,
    probe: &["-fsyntax-only", "-x", "c", "-"],
};

const ALL_HEADERS: &str = include_str!("stdc++.h");
const SIGNED_GCD: &str = include_str!("signed_gcd.h");
/// GCC 16 has dropped `<cassert>` from the header, and the judges' older compilers have not.
const WITH_CASSERT: &str = "#include_next <bits/stdc++.h>\n#include <cassert>\n";
const HEADER_PRELUDE: &str = include_str!("before_header.h");
const HEADER_MAIN: &str = include_str!("after_header.cpp");

fn standards(line: &CommandLine, is_strict: bool, usual: &[&str]) -> Vec<Standard> {
    if is_strict || line.applies_without_strict("-std") {
        return Standard::list(line.standards, usual);
    }
    // The usual build has the GNU extensions. Without them, some code builds but then misbehaves.
    let with_extensions = |flag: &&str| flag.replace("-std=c", "-std=gnu");
    let extended: Vec<String> = line.standards.iter().map(with_extensions).collect();
    let mut offered: Vec<&str> = extended.iter().map(String::as_str).collect();
    let is_plain = |flag: &&&str| flag.starts_with("-std=c");
    offered.extend(line.standards.iter().find(is_plain));
    Standard::list(&offered, usual)
}

pub fn c_recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let mut command = optimising_command(compilation);
    add_source(&mut command, "c", compilation);
    let mut recipe = link(command, compilation)?;
    recipe.command.arg("-lm");
    Ok(recipe)
}

pub fn cpp_recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let mut command = cpp_command(compilation)?;
    add_source(&mut command, "c++", compilation);
    link_cpp(command, compilation)
}

pub fn header_recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let prelude = compilation.write("before_header.h", HEADER_PRELUDE.as_bytes())?;
    let main = compilation.write("after_header.cpp", HEADER_MAIN.as_bytes())?;
    let mut command = cpp_command(compilation)?;
    // Unlike an #include line, the option takes any path.
    command.arg("-include").arg(prelude);
    command.arg("-include").arg(compilation.source_argument());
    command.arg(main);

    let mut recipe = link_cpp(command, compilation)?;
    let files = compilation.settings.files;
    let running_check = compilation.folder.join("fixedset-running-check");
    for file in [&files.input, &files.output, &Some(running_check.clone())] {
        let name = file.clone().unwrap_or_else(|| "-".into());
        recipe.program.arguments.push(name.into());
    }
    recipe.program.running_check = Some(running_check);
    Ok(recipe)
}

pub fn c_objections(compilation: &Compilation) -> Result<Vec<String>, String> {
    own_headers(optimising_command(compilation), "c", compilation)
}

pub fn cpp_objections(compilation: &Compilation) -> Result<Vec<String>, String> {
    own_headers(cpp_command(compilation)?, "c++", compilation)
}

/// Asks the preprocessor. It does not get the user's macros, since the judge would skip a header
/// behind `#ifdef LOCAL`.
fn own_headers(
    mut command: Command,
    language: &str,
    compilation: &Compilation,
) -> Result<Vec<String>, String> {
    let mut flags = compilation.user_flags.iter();
    while let Some(flag) = flags.next() {
        let mut options = FOLDER_OPTIONS.iter().chain(STANDARD_OPTIONS);
        if FOLDER_OPTIONS.contains(&flag.as_str()) {
            command.arg(flag).args(flags.next());
        } else if options.any(|option| flag.starts_with(option)) {
            command.arg(flag);
        }
    }
    command.args(["-x", language]);
    command.arg(compilation.source_argument());
    command.args(["-MM", "-MG", "-MT", "solution", "-MF"]);
    let mut headers = own_code::listed_by(command, compilation)?;
    // Mac users keep a copy of GCC's header, and the other one is ours.
    headers.retain(|header| !header.ends_with("stdc++.h") && !header.ends_with("signed_gcd.h"));
    Ok(own_code::objections(&headers))
}

fn optimising_command(compilation: &Compilation) -> Command {
    let mut flags = compilation.flags();
    // `link` and `link_cpp` add these where they can work.
    flags.retain(|flag| !["-static", "-lstdc++exp"].contains(flag));
    // The judges' processors are x86, and compilers for others may not know the flag.
    if !cfg!(any(target_arch = "x86", target_arch = "x86_64")) {
        flags.retain(|&flag| flag != "-march=native");
    }
    let mut command = compilation.command();
    command.args(flags);
    // A missing `return` is worth a warning, and an unchecked `scanf` is not.
    command.args(["-Wreturn-type", "-Wno-unused-result"]);
    command
}

fn link(mut command: Command, compilation: &Compilation) -> Result<Recipe, String> {
    // MinGW's DLLs may be missing from PATH, or come from another program.
    let is_static = cfg!(windows)
        || (compilation.flags().contains(&"-static")
            && has_library("libc.a", compilation)?
            && has_library("libstdc++.a", compilation)?);
    // A sanitizer needs its shared library.
    if is_static && !compilation.user_has_given(&["-fsanitize"]) {
        command.arg("-static");
    }
    Ok(compilation.link(command))
}

fn link_cpp(command: Command, compilation: &Compilation) -> Result<Recipe, String> {
    let mut recipe = link(command, compilation)?;
    // With MinGW, even `std::print` needs this library.
    let is_wanted = cfg!(windows) || compilation.flags().contains(&"-lstdc++exp");
    if is_wanted && has_library("libstdc++exp.a", compilation)? {
        recipe.command.arg("-lstdc++exp");
    }
    Ok(recipe)
}

/// The compiler prints the library's path, or only its name if it has none.
fn has_library(name: &str, compilation: &Compilation) -> Result<bool, String> {
    let mut command = compilation.compiler.command();
    command.arg(format!("-print-file-name={name}"));
    let reply = run_compiler(&mut command, compilation)?;
    let folder = reply.messages.trim().strip_suffix(name);
    Ok(!matches!(folder, None | Some("")))
}

fn cpp_command(compilation: &Compilation) -> Result<Command, String> {
    compilation.write("fixedset-include/bits/stdc++.h", ALL_HEADERS.as_bytes())?;
    let gcd = compilation.write("fixedset-include/bits/signed_gcd.h", SIGNED_GCD.as_bytes())?;
    let mut command = optimising_command(compilation);
    // These two are not always added, since GCC would then pass over a precompiled header.
    let source = String::from_utf8_lossy(&compilation.read_source()?).into_owned();
    if source.contains("__gcd") {
        command.arg("-include").arg(gcd);
    }
    if source.contains("assert") {
        compilation.write("fixedset-assert/bits/stdc++.h", WITH_CASSERT.as_bytes())?;
        let folder = compilation.folder.join("fixedset-assert");
        command.arg("-isystem").arg(folder);
    }
    // This folder is searched last, so a compiler that has the header uses its own.
    let folder = compilation.folder.join("fixedset-include");
    command.arg("-idirafter").arg(folder);
    Ok(command)
}

/// The language is named, since compilers know an extension only in some letter cases.
fn add_source(command: &mut Command, language: &str, compilation: &Compilation) {
    command.args(["-x", language]);
    command.arg(compilation.source_argument());
    // Newer versions of clang warn about this unless a file follows it.
    if names_a_file_to_link(&compilation.user_flags) {
        command.args(["-x", "none"]);
    }
}

/// Such as a library or an object file, which must not be taken for source code.
fn names_a_file_to_link(flags: &[String]) -> bool {
    let mut previous = "";
    flags.iter().any(|flag| {
        let is_a_value = OPTIONS_WITH_A_FILE.contains(&std::mem::replace(&mut previous, flag));
        !is_a_value && (flag.starts_with('@') || Path::new(flag).is_file())
    })
}
