//! `fixedset gen` and `fixedset collide`.

mod collide;
#[cfg(unix)]
mod folders;
mod inputs;
mod released_kinds;
