//! A hash table whose function is drawn at random, since any fixed one has keys that ruin it.
//! A command takes expected amortised O(1) time. Chance affects only the time, never an answer.

use crate::short::hash::integer::integer_code;
use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::chains::Table;
use std::io::Write;

pub fn map(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::from_entropy();
    let base = draw_base(rng);
    let mut table = Table::new(move |word| polynomial_hash(word, base), rng);
    while input.has_more() {
        let command = input.word()?;
        let key = input.word()?;
        match command {
            b"put" => table.put(key, input.word()?),
            b"get" => write_line(out, table.get(key).unwrap_or(b"none"))?,
            b"delete" => {
                table.delete(key);
            }
            _ => return Err("expected put, get or delete".into()),
        }
    }
    Ok(())
}

pub fn set(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    // A set is a table whose values are all ().
    let mut table = Table::new(integer_code, &mut Xorshift::from_entropy());
    while input.has_more() {
        let command = input.word()?;
        let key = input.integer()?;
        match command {
            b"insert" => table.put(key, ()),
            b"exists" => writeln!(out, "{}", table.get(key).is_some())?,
            b"delete" => {
                table.delete(key);
            }
            _ => return Err("expected insert, exists or delete".into()),
        }
    }
    Ok(())
}

pub fn library_checker(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = Table::new(integer_code, &mut Xorshift::from_entropy());
    for _ in 0..input.count()? {
        let command = input.word()?;
        let key = input.integer()?;
        match command {
            b"0" => table.put(key, input.integer()?),
            b"1" => writeln!(out, "{}", table.get(key).unwrap_or(0))?,
            _ => return Err("expected 0 or 1".into()),
        }
    }
    Ok(())
}

pub fn phone_book(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::from_entropy();
    let base = draw_base(rng);
    let mut table = Table::new(move |word| polynomial_hash(word, base), rng);
    for _ in 0..input.count()? {
        let command = input.word()?;
        let key = input.word()?;
        match command {
            b"add" => table.put(key, input.word()?),
            b"find" => write_line(out, table.get(key).unwrap_or(b"not found"))?,
            b"del" => {
                table.delete(key);
            }
            _ => return Err("expected add, find or del".into()),
        }
    }
    Ok(())
}

pub fn praktikum(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = Table::new(integer_code, &mut Xorshift::from_entropy());
    for _ in 0..input.count()? {
        let command = input.word()?;
        let key = input.integer()?;
        match command {
            b"put" => table.put(key, input.integer()?),
            b"get" => write_value(out, table.get(key))?,
            b"delete" => write_value(out, table.delete(key))?,
            _ => return Err("expected put, get or delete".into()),
        }
    }
    Ok(())
}

fn write_value(out: &mut impl Write, value: Option<i64>) -> Outcome<()> {
    match value {
        Some(value) => writeln!(out, "{}", value)?,
        None => writeln!(out, "None")?,
    }
    Ok(())
}

pub fn technopark(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::from_entropy();
    let base = draw_base(rng);
    // A set is a table whose values are all ().
    let mut table = Table::new(move |word| polynomial_hash(word, base), rng);
    while input.has_more() {
        let command = input.word()?;
        let key = input.word()?;
        let was_present = table.get(key).is_some();
        let succeeded = match command {
            b"+" => {
                table.put(key, ());
                !was_present
            }
            b"?" => was_present,
            b"-" => table.delete(key).is_some(),
            _ => return Err("expected +, ? or -".into()),
        };
        write_line(out, if succeeded { b"OK" } else { b"FAIL" })?;
    }
    Ok(())
}

pub fn aoj(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::from_entropy();
    let base = draw_base(rng);
    // A set is a table whose values are all ().
    let mut table = Table::new(move |word| polynomial_hash(word, base), rng);
    for _ in 0..input.count()? {
        let command = input.word()?;
        let key = input.word()?;
        match command {
            b"insert" => table.put(key, ()),
            b"find" if table.get(key).is_some() => write_line(out, b"yes")?,
            b"find" => write_line(out, b"no")?,
            _ => return Err("expected insert or find".into()),
        }
    }
    Ok(())
}
