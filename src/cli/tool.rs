//! The words that may stand in place of a mode.

#[derive(Clone, Copy)]
pub enum Tool {
    Tasks,
    Test,
    Stress,
    Bundle,
    Gen,
    Collide,
    Theory,
}

impl Tool {
    pub const ALL: [Tool; 7] = [
        Tool::Tasks,
        Tool::Test,
        Tool::Stress,
        Tool::Bundle,
        Tool::Gen,
        Tool::Collide,
        Tool::Theory,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Tool::Tasks => "tasks",
            Tool::Test => "test",
            Tool::Stress => "stress",
            Tool::Bundle => "bundle",
            Tool::Gen => "gen",
            Tool::Collide => "collide",
            Tool::Theory => "theory",
        }
    }
}
