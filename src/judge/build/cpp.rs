//! Builds C, C++ and a Fixed Set header.

use super::compilation::{Compilation, Recipe};
use super::file_type::{Standard, Standards, StartFailure};
use super::own_code;
use crate::catalog::judges::Compilers;
use std::path::Path;
use std::process::Command;

/// C++20 builds the most. Old code needs an older standard more often than new code needs C++23.
const CPP_YEARS: [u32; 5] = [20, 17, 14, 23, 11];
const STANDARD_OPTIONS: &[&str] = &["-std=", "--std", "-ansi"];
const FOLDER_OPTIONS: [&str; 5] = ["-I", "-iquote", "-isystem", "-idirafter", "-isysroot"];
const OPTIONS_WITH_A_FILE: [&str; 4] = ["-include", "-imacros", "-include-pch", "-Xlinker"];

pub const CPP_STANDARDS: Standards = Standards {
    list: cpp_standards,
    options: STANDARD_OPTIONS,
    probe: &["-fsyntax-only", "-x", "c++", "-"],
};
pub const C_STANDARDS: Standards = Standards {
    list: c_standards,
    options: STANDARD_OPTIONS,
    probe: &["-fsyntax-only", "-x", "c", "-"],
};

pub const START_FAILURES: &[StartFailure] = &[
    StartFailure {
        message: "error while loading shared libraries",
        advice: "Install that library, or link with -static.",
    },
    StartFailure {
        message: "(a DLL is missing)",
        advice: OWN_DLLS,
    },
    StartFailure {
        message: "(PATH has the wrong version of a DLL)",
        advice: OWN_DLLS,
    },
];
const OWN_DLLS: &str = "Put your compiler's folder first in PATH, or link with -static.";

const ALL_STANDARD_HEADERS: &str = include_str!("stdc++.h");
const SIGNED_GCD: &str = include_str!("signed_gcd.h");
const HEADER_PRELUDE: &str = include_str!("before_header.h");
const HEADER_MAIN: &str = include_str!("after_header.cpp");

fn cpp_standards(judge: &Compilers) -> Vec<Standard> {
    let standard = |dialect: &str, year: u32| {
        let is_offered = judge.cpp_years.contains(&year)
            && !(dialect == "gnu++" && judge.refuses_gnu_extensions);
        let mut spellings = vec![format!("-std={dialect}{year}")];
        // A compiler that came out before a standard knows it by the name of its draft.
        match year {
            20 => spellings.push(format!("-std={dialect}2a")),
            23 => spellings.push(format!("-std={dialect}2b")),
            _ => {}
        }
        Standard {
            spellings,
            is_on_the_judge: (!judge.cpp_years.is_empty()).then_some(is_offered),
        }
    };
    let mut list = Vec::from(CPP_YEARS.map(|year| standard("gnu++", year)));
    // Only without the extensions can a variable be called `typeof`, `unix` or `linux`.
    let mut plain_years = Vec::from(CPP_YEARS);
    plain_years.retain(|year| judge.cpp_years.is_empty() || judge.cpp_years.contains(year));
    if !judge.refuses_gnu_extensions {
        plain_years.truncate(1);
    }
    list.extend(plain_years.into_iter().map(|year| standard("c++", year)));
    list
}

/// The compiler's own default comes first. No judge's standard for C is known.
fn c_standards(_judge: &Compilers) -> Vec<Standard> {
    let standard = |spellings: &[&str]| Standard {
        spellings: spellings.iter().map(|flag| flag.to_string()).collect(),
        is_on_the_judge: None,
    };
    vec![
        standard(&[]),
        standard(&["-std=gnu11"]),
        standard(&["-std=gnu2x"]),
        standard(&["-std=gnu89"]),
    ]
}

pub fn c_recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let mut command = optimising_command(compilation);
    add_source(&mut command, "c", compilation);
    let mut recipe = compilation.link(command);
    recipe.command.arg("-lm");
    Ok(recipe)
}

pub fn cpp_recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let mut command = cpp_command(compilation)?;
    add_source(&mut command, "c++", compilation);
    Ok(compilation.link(command))
}

pub fn header_recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let prelude = compilation.write("before_header.h", HEADER_PRELUDE.as_bytes())?;
    let main = compilation.write("after_header.cpp", HEADER_MAIN.as_bytes())?;
    let mut command = cpp_command(compilation)?;
    // Unlike an #include line, the option takes any path.
    command.arg("-include").arg(prelude);
    command.arg("-include").arg(compilation.source_argument());
    command.arg(main);

    let mut recipe = compilation.link(command);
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
        if FOLDER_OPTIONS.contains(&flag.as_str()) {
            command.arg(flag).args(flags.next());
        } else if FOLDER_OPTIONS
            .iter()
            .chain(STANDARD_OPTIONS)
            .any(|option| flag.starts_with(option))
        {
            command.arg(flag);
        }
    }
    command
        .args(["-x", language])
        .arg(compilation.source_argument());
    command.args(["-MM", "-MG", "-MT", "solution", "-MF"]);
    let mut headers = own_code::listed_by(command, compilation)?;
    // Mac users keep a copy of GCC's header, and the other one is ours.
    headers.retain(|header| !header.ends_with("stdc++.h") && !header.ends_with("signed_gcd.h"));
    Ok(own_code::objections(&headers))
}

fn optimising_command(compilation: &Compilation) -> Command {
    let mut command = compilation.command();
    // A missing `return` is worth a warning, and an unchecked `scanf` is not.
    command.args(["-O2", "-Wreturn-type", "-Wno-unused-result"]);
    if compilation.settings.in_force().defines_online_judge {
        // Contestants hide their local `freopen` calls and their traces with this macro.
        command.arg("-DONLINE_JUDGE");
    }
    // MinGW's DLLs may be missing from PATH, or come from another program. Sanitizers need theirs.
    let is_a_sanitizer = |flag: &String| flag.starts_with("-fsanitize");
    if cfg!(windows) && !compilation.user_flags.iter().any(is_a_sanitizer) {
        command.arg("-static");
    }
    let judge = &compilation.settings.judge.compilers;
    command.args(judge.macros.iter().map(|name| format!("-D{name}")));
    // The judge's processor is an x86, and compilers for others may not know the flag.
    if judge.builds_for_its_processor && cfg!(any(target_arch = "x86", target_arch = "x86_64")) {
        command.arg("-march=native");
    }
    command
}

fn cpp_command(compilation: &Compilation) -> Result<Command, String> {
    compilation.write(
        "fixedset-include/bits/stdc++.h",
        ALL_STANDARD_HEADERS.as_bytes(),
    )?;
    let gcd = compilation.write("fixedset-include/bits/signed_gcd.h", SIGNED_GCD.as_bytes())?;
    let mut command = optimising_command(compilation);
    // Not always, since GCC would then pass over a precompiled header.
    if String::from_utf8_lossy(&compilation.read_source()?).contains("__gcd") {
        command.arg("-include").arg(gcd);
    }
    // This folder is searched last, so a compiler that has the header uses its own.
    command
        .arg("-idirafter")
        .arg(compilation.folder.join("fixedset-include"));
    Ok(command)
}

/// The language is named, since compilers know an extension only in some letter cases.
fn add_source(command: &mut Command, language: &str, compilation: &Compilation) {
    command
        .args(["-x", language])
        .arg(compilation.source_argument());
    // Newer versions of clang warn about this unless a file follows it.
    if names_a_file_to_link(compilation.user_flags) {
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
