//! How a row names its solvers: one path, which exists under both `solvers/` and `short/`.

use crate::io::console::Console;
use crate::io::error::Error;
use crate::solvers::commands::table_choice::TableChoice;
use crate::solvers::run::Run;
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::open_slots::OpenSlots;

pub struct Solvers {
    pub module: &'static [&'static str],
    pub function: &'static str,
    pub fast: FastSolver,
    #[cfg(test)]
    pub short:
        fn(&mut crate::short::input::Input, &mut Vec<u8>) -> crate::short::input::Outcome<()>,
    pub fast_source: &'static str,
    pub short_source: &'static str,
}

pub enum FastSolver {
    Alone(fn(&mut Console, &mut Run) -> Result<(), Error>),
    /// Takes the table that the mode names.
    OnTable {
        chained: OnLayout<Chains>,
        open: OnLayout<OpenSlots>,
    },
}

type OnLayout<L> = fn(&mut Console, &mut Run, TableChoice<L>) -> Result<(), Error>;

macro_rules! solvers {
    ($function:ident in $($module:ident)::+) => {
        solvers!($function, $($module)::+, Alone(crate::solvers::$($module::)+$function))
    };
    ($function:ident in $($module:ident)::+, on any table) => {{
        use crate::solvers::$($module::)+$function as solve;
        solvers!($function, $($module)::+, OnTable { chained: solve, open: solve })
    }};
    ($function:ident, $($module:ident)::+, $($fast:tt)*) => {
        crate::catalog::solvers::Solvers {
            module: &[$(stringify!($module)),+],
            function: stringify!($function),
            fast: crate::catalog::solvers::FastSolver::$($fast)*,
            #[cfg(test)]
            short: crate::short::$($module::)+$function,
            fast_source: include_str!(concat!("../../solvers", $("/", stringify!($module),)+ ".rs")),
            short_source: include_str!(concat!("../../short", $("/", stringify!($module),)+ ".rs")),
        }
    };
}
