//! `fixedset stress`.

mod causes;
mod kinds;
mod randomised;
mod reports;
