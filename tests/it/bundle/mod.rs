//! `fixedset bundle`.

mod short;
mod tuned;
