//! The working of Fixed Set: the draws of the first level, the buckets, and each query's path.

use super::page::{boxes, cells, chart_row, grid, widest, with_note, Page, MOST_STEPS};
use super::pictures::formula;
use super::Pencil;
use crate::hash::carter_wegman::{CarterWegman, Field};
use crate::hash::family::Family;
use crate::hash::prime::Prime;
use crate::hash::xorshift::Xorshift;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::rows::Rows;
use crate::machine::cpu::Cpu;
use crate::machine::memory;
use crate::solvers::fks_stats::report;
use crate::solvers::run::Run;
use crate::tables::dynamic::open_slots::OpenMap;
use crate::tables::fixed::fks::code::Code;
use crate::tables::fixed::fks::Fks;
use crate::tables::fixed::set::{FixedSet, Width};

/// A table with more keys gets a summary in place of a picture.
const MOST_DRAWN_KEYS: usize = 30;

pub fn explain(console: &mut Console, run: &mut Run, page: &mut Page) -> Result<(), Error> {
    let keys = &read_different_keys(console, page)?;
    let rng = run.rng.clone();
    if keys.iter().all(|key| (0..Pencil::P as i64).contains(key)) {
        page.add("Every key is from 0 to 100, so p = 101 is large enough.");
        let codes = keys.iter().map(|&key| key as u32).collect();
        let table = &Fks::<u32, Pencil>::new(codes, &mut run.rng, Cpu::Portable)?;
        return Working::new(table, keys, 0).show(rng, console, run, page);
    }
    let mut say_shift = |prime: &str, origin: i64| {
        let sign = if origin < 0 { '+' } else { '−' };
        page.add(&format!(
            "The prime is p = {prime}. The keys are shifted so that the least is 0: x = key {sign} {}.",
            origin.unsigned_abs()
        ))
    };
    match &FixedSet::new(keys, &mut run.rng)?.0 {
        Width::Narrow { origin, table } => {
            say_shift("2^31 − 1", *origin);
            Working::new(table, keys, *origin).show(rng, console, run, page)
        }
        Width::Medium { origin, table } => {
            say_shift("2^61 − 1", *origin);
            Working::new(table, keys, *origin).show(rng, console, run, page)
        }
        Width::Wide(table) => {
            page.add("The prime is p = 2^89 − 1. A negative key is shifted to x = key + 2^64, and for the others x = key.");
            Working::new(table, keys, 0).show(rng, console, run, page)
        }
    }
}

fn read_different_keys(console: &mut Console, page: &mut Page) -> Result<Vec<i64>, Error> {
    let count = console.count("the number of keys", 0, MAX_ITEMS)?;
    let mut seen = OpenMap::new();
    Rows::single("key", count).read(console, Integers, |keys, _| {
        for &key in keys.iter() {
            seen.checked_insert(key, ())?;
        }
        Ok(())
    })?;
    let n = seen.len();
    if n < count as usize {
        page.add(&format!(
            "FKS needs different keys, so the repeats are left out, and n = {n}."
        ));
    }
    Ok(memory::collect(seen.keys().copied())?)
}

struct Working<'a, C, F> {
    table: &'a Fks<C, F>,
    keys: &'a [i64],
    /// The table holds each key's distance above this.
    origin: i64,
}

impl<'a, C: Code + TryFrom<u64>, F: Field> Working<'a, C, F> {
    fn new(table: &'a Fks<C, F>, keys: &'a [i64], origin: i64) -> Self {
        Working {
            table,
            keys,
            origin,
        }
    }

    /// `rng` is the generator as it was before the table was built.
    fn show(
        &self,
        rng: Xorshift,
        console: &mut Console,
        run: &mut Run,
        page: &mut Page,
    ) -> Result<(), Error> {
        if self.keys.is_empty() {
            page.add("There are no keys, so there is nothing to build.");
        } else {
            let functions = self.table.first_level_functions(rng);
            for (number, function) in (1..).zip(&functions) {
                // Many draws are rare, but in full they could fill the page.
                let is_in_full = self.is_drawn() && (number <= 2 || number == functions.len());
                page.add(&self.first_level(number, function, is_in_full)?);
            }
            page.add(&if self.is_drawn() {
                self.picture()
            } else {
                self.summary()
            });
        }

        let count = console.count("the number of queries", 0, UNLIMITED)?;
        let (mut paths, mut read) = (Vec::new(), 0);
        let ending = Rows::single("query", count).read(console, Integers, |queries, _| {
            read += queries.len();
            let shown = queries.iter().take(MOST_STEPS - paths.len());
            paths.extend(shown.map(|&query| format!("query {query}:  {}", self.path(query))));
            Ok(())
        });
        page.add_steps(&paths, read, "queries");
        report(run, self.table.stats());
        ending
    }

    fn is_drawn(&self) -> bool {
        self.keys.len() <= MOST_DRAWN_KEYS
    }

    fn shifted(&self, key: i64) -> u64 {
        key.wrapping_sub(self.origin) as u64
    }

    /// The key in a slot, or nothing.
    fn held(&self, code: C) -> String {
        if code == self.table.vacant {
            return String::new();
        }
        self.origin.wrapping_add(code.into() as i64).to_string()
    }

    fn first_level(
        &self,
        number: usize,
        function: &CarterWegman<F>,
        is_in_full: bool,
    ) -> Result<String, Error> {
        let n = self.keys.len();
        let shifted = self.keys.iter().map(|&key| self.shifted(key));
        let buckets = shifted.clone().map(|x| function.slot(x, n as u32) as usize);
        let mut sizes = memory::filled(0_usize, n)?;
        buckets.clone().for_each(|bucket| sizes[bucket] += 1);

        let h = formula(function, n);
        let mut text = format!("First level, draw {number}\nh(x) = {h}\n");
        let mut squares = "Σl²".to_string();
        if is_in_full {
            let mut rows = vec![
                ("key", cells(self.keys)),
                ("x", cells(shifted)),
                ("bucket", cells(buckets)),
            ];
            rows.dedup_by(|below, above| below.0 == "x" && below.1 == above.1);
            text += &format!("{}\n", grid(&rows));
            let used = sizes.iter().filter(|&&size| size > 0);
            squares = cells(used.map(|size| format!("{size}²"))).join(" + ");
        }
        let sum: usize = sizes.iter().map(|size| size * size).sum();
        let most = 4 * n;
        let verdict = if sum <= most { "at most" } else { "more than" };
        Ok(format!(
            "{text}{squares} = {sum}, which is {verdict} 4n = {most}"
        ))
    }

    fn picture(&self) -> String {
        let n = self.keys.len();
        let column = widest(&cells(self.keys)).max(2);
        let digits = (n - 1).to_string().len();
        let draw = |number: usize| {
            let (slots, _) = self.table.second_level_of(number);
            if slots.is_empty() {
                return format!("bucket {number:>digits$}     empty");
            }
            let held = cells(slots.iter().map(|&code| self.held(code)));
            boxes(&format!("bucket {number:>digits$} ──▶ "), &held, column)
        };
        let pictures = Vec::from_iter((0..n).map(draw));
        let on_one_line = pictures.iter().filter(|picture| !picture.contains('\n'));
        let notes = widest(on_one_line) + 2;
        let mut text = "Second level\n".to_string();
        for (number, picture) in pictures.into_iter().enumerate() {
            let (slots, g) = self.table.second_level_of(number);
            let note = format!("g(x) = {}", formula(g, slots.len()));
            text += &match slots.len() {
                0 | 1 => picture + "\n",
                _ => with_note(&picture, notes, &note) + "\n",
            };
        }
        text
    }

    /// Under a truly random function, about n / (e·l!) buckets have l keys.
    fn summary(&self) -> String {
        const LAST: usize = 6;
        let n = self.keys.len();
        let mut counts = [0; LAST + 1];
        for number in 0..n {
            let (slots, _) = self.table.second_level_of(number);
            counts[((slots.len() as f64).sqrt() as usize).min(LAST)] += 1;
        }
        let mut text = "Second level\nkeys    buckets   expected\n".to_string();
        let (mut expected, mut left) = (n as f64 / std::f64::consts::E, n as f64);
        for size in 0..=LAST {
            let here = if size == LAST { left } else { expected };
            text += &chart_row(size, &counts, 3, &format!(" {here:>10.0}"));
            left -= expected;
            expected /= (size + 1) as f64;
        }
        let stats = self.table.stats();
        let draws = stats.second_level_draws as f64 / stats.used_buckets as f64;
        text + &format!(
            "The expected numbers are for a truly random h, and evenly spaced keys can be far from them.\n\
             Our h is only universal. That promises that, on average, Σl² is below 2n = {}, and that a bucket\n\
             needs fewer than 2 draws of g. Here it needed {draws:.2}.",
            2 * n
        )
    }

    fn path(&self, query: i64) -> String {
        let x = self.shifted(query);
        let code = match C::try_from(x) {
            _ if self.keys.is_empty() => return "the set is empty:  No".to_string(),
            Ok(code) if u128::from(x) < F::ORDER => code,
            _ => return "it is outside the range of the keys:  No".to_string(),
        };
        let number = self.table.bucket_of(code);
        let (slots, function) = self.table.second_level_of(number);
        let is_found = self.table.contains(code);
        let answer = if is_found { "Yes" } else { "No" };
        let shift = if i128::from(x) == i128::from(query) {
            String::new()
        } else {
            format!("x = {x},  ")
        };
        if slots.is_empty() {
            return format!("{shift}h({x}) = {number},  that bucket is empty:  {answer}");
        }
        let slot = function.slot(x, slots.len() as u32);
        let contents = match self.held(slots[slot as usize]) {
            key if key.is_empty() => "is empty".to_string(),
            key => format!("holds {key}"),
        };
        format!("{shift}h({x}) = {number},  g({x}) = {slot},  that slot {contents}:  {answer}")
    }
}
