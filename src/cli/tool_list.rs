//! The tools: the words that may stand in place of a mode.

#[derive(Clone, Copy)]
pub enum Tool {
    Tasks,
    Explain,
    Test,
    Stress,
    Bundle,
    Generate,
    Collide,
    Theory,
}

pub struct ToolRow {
    pub tool: Tool,
    pub name: &'static str,
    /// What follows the name in the overview.
    pub arguments: &'static str,
    pub summary: &'static str,
}

pub static TOOLS: &[ToolRow] = &[
    ToolRow {
        tool: Tool::Tasks,
        name: "tasks",
        arguments: "[WORD...]",
        summary: "list the judges' tasks",
    },
    ToolRow {
        tool: Tool::Explain,
        name: "explain",
        arguments: "[MODE] < test.in",
        summary: "show the algorithm at work on your input",
    },
    ToolRow {
        tool: Tool::Test,
        name: "test",
        arguments: "SOURCE [PATH...]",
        summary: "judge your solution on test files",
    },
    ToolRow {
        tool: Tool::Stress,
        name: "stress",
        arguments: "SOURCE [--task WORDS]",
        summary: "find a small test that breaks your solution",
    },
    ToolRow {
        tool: Tool::Bundle,
        name: "bundle",
        arguments: "[--short | FILE.rs]",
        summary: "print one Rust file to submit to a judge",
    },
    ToolRow {
        tool: Tool::Generate,
        name: "gen",
        arguments: "[--cases DIR]",
        summary: "print a test input, or write a folder of cases",
    },
    ToolRow {
        tool: Tool::Collide,
        name: "collide",
        arguments: "BASE:MODULUS...",
        summary: "print two strings with the same polynomial hash",
    },
    ToolRow {
        tool: Tool::Theory,
        name: "theory",
        arguments: "",
        summary: "measure each theorem beside its bound",
    },
];
