//! Builds Java, whatever the file is called.

use super::compilation::{Compilation, Recipe};
use super::compiler::Compiler;
use super::java_classes::Declarations;
use super::standards::{Standard, Standards};
use super::{own_code, Heap, Program};
use crate::catalog::CommandLine;
use crate::judge::parsed_input::characters;
use std::ffi::OsString;
use std::fs;
use std::path::Path;

pub const RELEASES: Standards = Standards {
    list: releases,
    options: &[],
    probe: &["-version"],
};
/// After this release, `main` need not be static or take arguments.
const LAST_WITHOUT_SHORT_MAIN: u32 = 24;

fn releases(line: &CommandLine, _is_strict: bool) -> Vec<Standard> {
    let flag = match line.release() {
        Some(release) => format!("--release={release}"),
        None => return Standard::list(&[], &[""]),
    };
    let mut list = Standard::list(&[&flag], &[""]);
    // A javac that is older than the judge's does not know that release, and needs no flag.
    list[0].spellings.push(String::new());
    list
}

pub fn recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let java = Compiler::installed(&["java"])?;
    let source = compilation.absolute_source()?;
    let name = compilation.source.display();
    let text = text_of(compilation)?;
    let declared = Declarations::of(&text);
    let main_class = declared.class_to_run().map_err(|classes| {
        format!("{name} has a main in each of the classes {classes}; make the one to run public, or call it Main")
    })?;

    // javac wants a public class in a file of its name, so it gets a copy.
    let file_name = declared.public_class.as_deref().unwrap_or(main_class);
    let copy = compilation.write(&format!("{file_name}.java"), text.as_bytes())?;
    let mut command = compilation.command();
    command.current_dir(root_of_packages(&source, &declared.package));
    command.args(["-encoding", "UTF-8", "-sourcepath", "."]);
    command.arg("-cp").arg(&compilation.folder);
    command.arg("-d").arg(&compilation.folder);
    command.arg(&copy);

    let mut full_name = declared.package.clone();
    full_name.push(main_class.to_string());
    let mut arguments = jvm_flags(compilation);
    arguments.extend(["-cp".into(), compilation.folder.clone().into()]);
    arguments.push(full_name.join(".").into());
    Ok(Recipe {
        command,
        copy: Some(copy),
        program: Program {
            heap_flags,
            arguments,
            ..Program::at(java.executable)
        },
    })
}

fn text_of(compilation: &Compilation) -> Result<String, String> {
    let bytes = compilation.read_source()?;
    Ok(characters(&bytes).trim_start_matches('\u{feff}').into())
}

pub fn objections(compilation: &Compilation) -> Result<Vec<String>, String> {
    let declared = Declarations::of(&text_of(compilation)?);
    // javac has also built the classes that it found beside the file.
    let mut others = built_classes(&compilation.folder);
    others.retain(|class| !declared.classes.contains(class) && !class.contains('$'));
    others.sort_unstable();
    let others = Vec::from_iter(others.iter().map(|class| format!("the class {class}")));
    let mut objections = own_code::objections(&others);
    let judge = compilation.settings.judge;
    // javac takes such a `main` under any `--release`.
    if let Some(release @ 0..=LAST_WITHOUT_SHORT_MAIN) = judge.java.release() {
        if declared.has_only_short_mains() {
            objections.push(format!(
                "It has Java {release}, which needs public static void main(String[] args)."
            ));
        }
    }
    if let Some(class) = judge.java_class {
        if !declared.package.is_empty() {
            objections.push("It is in a package, so remove its package line.".to_string());
        }
        if !declared.can_run_as(class) {
            objections.push(format!(
                "The class with main must be called {class}, and no other class may be public."
            ));
        }
    }
    Ok(objections)
}

/// Without their packages. An inner class has a `$` in its name.
fn built_classes(folder: &Path) -> Vec<String> {
    let mut classes = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        match entry.file_name().to_string_lossy().strip_suffix(".class") {
            Some(class) => classes.push(class.to_string()),
            None => classes.extend(built_classes(&entry.path())),
        }
    }
    classes
}

fn jvm_flags(compilation: &Compilation) -> Vec<OsString> {
    // Otherwise each run that is killed leaves a file behind.
    let mut flags = vec!["-XX:-UsePerfData".into()];
    // As on a judge, printf then writes 2.8 and not 2,8.
    for (property, value) in [("language", "en"), ("country", "US")] {
        flags.push(format!("-Duser.{property}={value}").into());
        flags.push(format!("-Duser.{property}.format={value}").into());
    }
    flags.extend(compilation.flags().into_iter().map(OsString::from));
    flags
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
