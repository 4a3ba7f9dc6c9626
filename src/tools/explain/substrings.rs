//! The working of substring equality and LCP: the prefix hashes, and each comparison of a query.

use super::page::{cells, grid, shown, Page, MOST_STEPS};
use super::Pencil;
use crate::catalog::modes::LCP;
use crate::catalog::Job;
use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Prime;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::solvers::run::Run;
use crate::solvers::strings::hasher::draw_hasher;
use crate::solvers::strings::substrings::{read_queries, Wording};
use crate::strings::prefix_hashes::PrefixHashes;
use crate::strings::symbol::{common_prefix, Symbol};
use std::ops::Range;

/// The table shows this many letters, and only a text that it shows whole gets the small prime.
const MOST_DRAWN_LETTERS: usize = 26;

type Query = [Range<usize>; 2];

pub fn explain(
    job: Job,
    wording: Wording,
    console: &mut Console,
    run: &mut Run,
    page: &mut Page,
) -> Result<(), Error> {
    let (mut queries, mut count) = (Vec::new(), 0);
    let (line, ending) = read_queries(console, wording, |query| {
        count += 1;
        queries.extend((count <= MOST_STEPS).then_some(query));
    })?;
    let text = &line.widened()?;
    let steps = if text.len() <= MOST_DRAWN_LETTERS && text.iter().all(char::is_ascii_lowercase) {
        let symbols = Vec::from_iter(text.iter().map(|&letter| letter as u8 - b'a' + 1));
        let hasher = PolynomialHasher::<Pencil>::draw(&mut run.rng);
        let x = hasher.base();
        run.stat("prime", Pencil::P);
        run.stat("base", x);
        page.add(&format!(
            "p = 101, x = {x}. The letter a counts as 1, b as 2, and so on."
        ));
        let hashes = PrefixHashes::new(&symbols, hasher)?;
        Working { text, hashes }.show(job, &queries, page)
    } else {
        let hasher = draw_hasher(run);
        page.add(&format!(
            "p = 2^61 − 1, x = {}. A letter counts as its code.",
            hasher.base()
        ));
        let hashes = PrefixHashes::new(text, hasher)?;
        Working { text, hashes }.show(job, &queries, page)
    };
    page.add_steps(&steps, count, "queries");
    ending
}

struct Working<'a, S, M> {
    text: &'a [char],
    hashes: PrefixHashes<'a, S, M>,
}

impl<S: Symbol, M: Prime> Working<'_, S, M> {
    /// Adds the table to the page, and returns the working of each query.
    fn show(&self, job: Job, queries: &[Query], page: &mut Page) -> Vec<String> {
        let len = self.text.len().min(MOST_DRAWN_LETTERS);
        let letters = self.text[..len].iter();
        let symbols = self.hashes.text[..len].iter();
        page.add(&grid(&[
            ("i", cells(0..=len)),
            (
                "letter",
                cells(letters.map(|&one| shown([one].into_iter()))),
            ),
            ("s[i]", cells(symbols.map(|&symbol| symbol.into()))),
            ("H[i]", cells(&self.hashes.prefixes[..=len])),
            ("x^i", cells((0..=len).map(|i| self.hashes.power(i)))),
        ]));
        if len < self.text.len() {
            page.add(&format!("The table goes on to i = {}.", self.text.len()));
        }
        let explain = |(number, query): (usize, &Query)| {
            let [left, right] = query.clone();
            let (first, second) = (self.named(&left), self.named(&right));
            let working = if job.mode.name == LCP.name {
                self.binary_search(left, right)
            } else {
                self.equality(left, right)
            };
            format!("query {number}:  {first} and {second}\n{working}")
        };
        (1..).zip(queries).map(explain).collect()
    }

    fn named(&self, range: &Range<usize>) -> String {
        let letters = match &self.text[range.clone()] {
            [] => "(empty)".to_string(),
            letters => shown(letters.iter().copied()),
        };
        format!("s[{}..{}) = {letters}", range.start, range.end)
    }

    fn hash(&self, range: &Range<usize>) -> u64 {
        self.hashes.hash(range.clone()).value()
    }

    fn arithmetic(&self, range: &Range<usize>) -> String {
        let (start, end, len) = (range.start, range.end, range.len());
        let prefixes = &self.hashes.prefixes;
        format!(
            "  H[{end}] − H[{start}]·x^{len} = {} − {}·{} ≡ {} (mod p)\n",
            prefixes[end],
            prefixes[start],
            self.hashes.power(len),
            self.hash(range)
        )
    }

    fn equality(&self, left: Range<usize>, right: Range<usize>) -> String {
        let hashes = self.arithmetic(&left) + &self.arithmetic(&right);
        let verdict = if left.len() != right.len() {
            "The lengths differ:  No"
        } else if !self.hashes.equal(left.clone(), right.clone()) {
            "The hashes differ:  No"
        } else if self.text[left] == self.text[right] {
            "The hashes are equal:  Yes"
        } else {
            "The hashes are equal but the substrings are not, which is a collision. The true answer is:  No"
        };
        format!("{hashes}  {verdict}")
    }

    /// The textbook's search. The solver saves most of its steps by comparing letters directly.
    fn binary_search(&self, left: Range<usize>, right: Range<usize>) -> String {
        let truth = common_prefix(&self.text[left.clone()], &self.text[right.clone()]);
        let (mut least, mut most) = (0, left.len().min(right.len()));
        let mut text = String::new();
        while least < most {
            let len = (least + most + 1) / 2;
            let [ours, theirs] =
                [left.start, right.start].map(|start| self.hash(&(start..start + len)));
            text += &format!("  the answer is from {least} to {most}, so try length {len}:  hashes {ours} and {theirs}");
            if ours != theirs {
                most = len - 1;
                text += " differ\n";
                continue;
            }
            least = len;
            let is_false = len > truth;
            text += if is_false {
                " collide\n"
            } else {
                " are equal\n"
            };
        }
        if least == truth {
            text + &format!("  The answer is:  {truth}")
        } else {
            text + &format!("  A collision led the search to {least}. The true answer is:  {truth}")
        }
    }
}
