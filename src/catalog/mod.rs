//! Every mode, format and task, as data. Dispatch, help and the tools all read these rows.

#[macro_use]
pub mod solvers;

mod bounds;
mod command_line;
pub mod constraints;
mod formats;
pub mod job;
mod judges;
mod limits;
pub mod modes;
mod outline;
mod solve_command;
mod tasks;

pub use self::bounds::Bound;
pub use self::command_line::CommandLine;
pub use self::constraints::{Constraints, Rule, Space, BILLION};
pub use self::formats::{Checker, Format, Shape, Topic};
pub use self::job::Job;
pub use self::judges::{Comparison, Judge, ANY, COMPARISONS};
pub use self::limits::{Language, Limit, Limits};
pub use self::modes::{Mode, MODES};
pub use self::outline::{Field, Form, List, Outline, Part};
pub use self::solve_command::SolveCommand;
pub use self::tasks::Task;
