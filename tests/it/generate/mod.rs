//! `fixedset gen` and `fixedset collide`.

mod collide;
mod inputs;
mod released_kinds;
