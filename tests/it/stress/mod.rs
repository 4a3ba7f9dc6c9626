//! `fixedset stress`.

mod kinds;
mod randomised;
mod reports;
