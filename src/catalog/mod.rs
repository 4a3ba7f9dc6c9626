//! Every mode, format and task, as data. Dispatch, help and the tools all read these rows.

#[macro_use]
pub mod solvers;

pub mod bounds;
pub mod command_line;
pub mod constraints;
mod formats;
pub mod job;
pub mod judges;
pub mod limits;
pub mod modes;
pub mod outline;
pub mod solve_command;
mod tasks;

pub use self::constraints::{Constraints, Rule, Space, BILLION};
pub use self::formats::{Checker, Format, Shape, Topic};
pub use self::modes::{Mode, MODES};
pub use self::tasks::Task;
