//! Builds C, C++ and Rust as a judge does. The user's flags come last, so that they win.

use super::compiler::{words_of, Compilation, Compiler};
use super::Program;
use crate::tasks::plumbing::files::Files;
use std::ffi::OsString;
use std::path::PathBuf;

/// Contestants hide their local `freopen` calls and their traces from a judge with this macro.
const C_FLAGS: [&str; 2] = ["-O2", "-DONLINE_JUDGE"];
/// The newest first. Older compilers know C++20 as C++2a.
const CPP_STANDARDS: [&str; 4] = ["-std=c++20", "-std=c++2a", "-std=c++17", "-std=c++11"];

const HEADER_PRELUDE: &str = include_str!("before_header.h");
const HEADER_MAIN: &str = include_str!("after_header.cpp");

fn executable(compilation: &Compilation) -> PathBuf {
    compilation
        .folder
        .join(format!("fixedset-solution{}", std::env::consts::EXE_SUFFIX))
}

pub fn build_c(compilation: &Compilation) -> Result<Program, String> {
    let executable = executable(compilation);
    let mut command = Compiler::chosen_by("CC", &["cc", "gcc"])?.command();
    command.args(C_FLAGS).arg(compilation.source_argument());
    command
        .arg("-o")
        .arg(&executable)
        .args(words_of("CFLAGS"))
        .arg("-lm");
    compilation.run(&mut command)?;
    Ok(Program::at(executable))
}

pub fn build_cpp(compilation: &Compilation) -> Result<Program, String> {
    compile_cpp(compilation, &[compilation.source_argument().into()])
}

pub fn build_header(compilation: &Compilation, files: &Files) -> Result<Program, String> {
    let prelude = compilation.write("before_header.h", HEADER_PRELUDE.as_bytes())?;
    let main = compilation.write("after_header.cpp", HEADER_MAIN.as_bytes())?;
    // Unlike an #include line, the option takes any path.
    let header = compilation.source_argument();
    let inputs = [
        "-include".into(),
        prelude.into(),
        "-include".into(),
        header.into(),
        main.into(),
    ];
    let mut program = compile_cpp(compilation, &inputs)?;
    for file in [&files.input, &files.output] {
        program
            .arguments
            .push(file.clone().unwrap_or_else(|| "-".into()).into());
    }
    let running_check = compilation.folder.join("fixedset-running-check");
    program.arguments.push(running_check.clone().into());
    program.running_check = Some(running_check);
    Ok(program)
}

fn compile_cpp(compilation: &Compilation, inputs: &[OsString]) -> Result<Program, String> {
    let executable = executable(compilation);
    let compiler = Compiler::chosen_by("CXX", &["g++", "c++"])?;
    let compile = |standard: &str| {
        let mut command = compiler.command();
        command.args(C_FLAGS).arg(standard).args(inputs);
        command
            .arg("-o")
            .arg(&executable)
            .args(words_of("CXXFLAGS"));
        compilation.run(&mut command)
    };
    let newest = CPP_STANDARDS[0];
    if let Err(message) = compile(newest) {
        // The fault is the source's, unless the compiler does not know that standard.
        match CPP_STANDARDS
            .into_iter()
            .find(|standard| knows(&compiler, standard, compilation))
        {
            Some(older) if older != newest => compile(older)?,
            _ => return Err(message),
        }
    }
    Ok(Program::at(executable))
}

fn knows(compiler: &Compiler, standard: &str, compilation: &Compilation) -> bool {
    // The source here is stdin, which is empty.
    let check_nothing = ["-fsyntax-only", "-x", "c++", "-"];
    compilation
        .run(compiler.command().arg(standard).args(check_nothing))
        .is_ok()
}

pub fn build_rust(compilation: &Compilation) -> Result<Program, String> {
    let executable = executable(compilation);
    let flags = words_of("RUSTFLAGS");
    let mut command = Compiler::chosen_by("RUSTC", &["rustc"])?.command();
    // rustc refuses to be told the edition twice.
    if !flags
        .iter()
        .any(|flag| flag.to_string_lossy().starts_with("--edition"))
    {
        command.args(["--edition", "2021"]);
    }
    // Not every file's name is one that a crate may have.
    command.args(["-O", "--crate-name", "solution"]);
    if current_folder_chooses_the_toolchain() {
        command.current_dir(compilation.folder);
        command.arg(compilation.absolute_source()?);
    } else {
        command.arg(compilation.source_argument());
    }
    command.arg("-o").arg(&executable).args(flags);
    compilation.run(&mut command)?;
    Ok(Program::at(executable))
}

/// rustup runs whatever program such a file names, and it may have come with downloaded cases.
fn current_folder_chooses_the_toolchain() -> bool {
    let current = std::env::current_dir().unwrap_or_default();
    current.ancestors().any(|folder| {
        folder.join("rust-toolchain").exists() || folder.join("rust-toolchain.toml").exists()
    })
}
