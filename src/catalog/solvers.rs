//! How a row names its solvers: one path, which exists under both `tasks/` and `short/`.

use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tasks::dynamic_tables::plumbing::design::Design;
use crate::tasks::plumbing::run::Run;

pub struct Solvers {
    pub path: SolverPath,
    pub tuned: Tuned,
    #[cfg(test)]
    pub short:
        fn(&mut crate::short::input::Input, &mut Vec<u8>) -> crate::short::input::Outcome<()>,
    pub tuned_source: &'static str,
    pub short_source: &'static str,
}

#[derive(Clone, Copy)]
pub struct SolverPath {
    pub family: &'static str,
    pub file: &'static str,
    pub function: &'static str,
}

pub enum Tuned {
    Alone(fn(&mut Console, &mut Run) -> Result<(), Error>),
    /// Takes the table that the mode names.
    OnTable {
        chained: OnLayout<Chains>,
        open: OnLayout<OpenSlots>,
    },
}

type OnLayout<L> = fn(&mut Console, &mut Run, Design<L>) -> Result<(), Error>;

macro_rules! solvers {
    ($family:ident::$file:ident::$function:ident) => {
        solvers!($family, $file, $function, Alone(crate::tasks::$family::$file::$function))
    };
    ($family:ident::$file:ident::$function:ident on any table) => {{
        use crate::tasks::$family::$file::$function as solve;
        solvers!($family, $file, $function, OnTable { chained: solve, open: solve })
    }};
    ($family:ident, $file:ident, $function:ident, $($tuned:tt)*) => {
        crate::catalog::solvers::Solvers {
            path: crate::catalog::solvers::SolverPath {
                family: stringify!($family),
                file: stringify!($file),
                function: stringify!($function),
            },
            tuned: crate::catalog::solvers::Tuned::$($tuned)*,
            #[cfg(test)]
            short: crate::short::$family::$file::$function,
            tuned_source: include_str!(concat!("../../tasks/", stringify!($family), "/", stringify!($file), ".rs")),
            short_source: include_str!(concat!("../../short/", stringify!($family), "/", stringify!($file), ".rs")),
        }
    };
}
