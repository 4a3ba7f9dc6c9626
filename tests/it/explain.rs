//! `fixedset explain`: its arithmetic is recomputed from the page, and its answers are the solver's.

use crate::support::{arguments, assert_says, fixedset, formats, kinds, sample, scratch, variants};
use fixedset::Xorshift;

const MODES: [&str; 5] = [
    "fixed-set",
    "substring-eq",
    "lcp",
    "chained",
    "open-addressing",
];
const REFUSED_FORMATS: [&str; 4] = ["linked-map", "multimap", "pat", "pat-search"];

fn explained_tasks() -> Vec<String> {
    let mut formats = formats();
    formats
        .retain(|(mode, format)| MODES.contains(&&**mode) && !REFUSED_FORMATS.contains(&&**format));
    Vec::from_iter(formats.iter().map(|(mode, format)| arguments(mode, format)))
}

#[track_caller]
fn page(arguments: &str, input: impl AsRef<[u8]>) -> String {
    let page = fixedset(&format!("explain {arguments}"), input).clean();
    assert!(page.lines().count() <= 300, "{page}");
    assert!(
        page.lines().all(|line| line.chars().count() <= 120),
        "{page}"
    );
    assert!(!page.contains(|c: char| c.is_control() && c != '\n'));
    // Undoes the breaking of long lines.
    page.replace("\n    ", " ")
}

fn numbers(text: &str) -> Vec<i128> {
    let words = text.split(|c: char| !c.is_ascii_digit() && c != '-');
    words.filter_map(|word| word.parse().ok()).collect()
}

/// The cells of every line with this label.
fn row<'a>(text: &'a str, label: &str) -> Vec<&'a str> {
    let lines = text.lines().filter_map(|line| line.strip_prefix(label));
    let rows = lines.filter(|cells| cells.starts_with("  ") && !cells.contains('▶'));
    rows.flat_map(str::split_whitespace).collect()
}

/// `((a·x + b) mod p) mod m`, with x in two halves so that no product overflows.
fn apply(formula: &[i128], x: i128, m: i128) -> i128 {
    let (a, b, p) = (formula[0], formula[1], formula[2]);
    (((a * (x >> 32) % p) << 32) + a * (x & 0xffff_ffff) + b) % p % m
}

fn formula_in(text: &str, name: &str) -> Vec<i128> {
    let (_, rest) = text.split_once(&format!("{name}(x) = ((")).unwrap();
    numbers(rest.lines().next().unwrap())
}

/// Returns the number of rejected draws.
fn check_fks(keys: &[i128], queries: &[i128], seed: u64) -> usize {
    let listed =
        |items: &[i128]| format!("{} {items:?} ", items.len()).replace(['[', ',', ']'], "");
    let input = listed(keys) + &listed(queries);
    let page = page(&format!("--seed {seed}"), &input);
    let (n, least) = (keys.len() as i128, *keys.iter().min().unwrap());
    let shifted = |key: i128| match &page {
        page if page.contains("p = 101") => key,
        page if page.contains("p = 2^89") => key.rem_euclid(1 << 64),
        _ => key - least,
    };
    assert_eq!(
        page.contains("p = 101"),
        keys.iter().all(|key| (0..=100).contains(key))
    );

    let draws = Vec::from_iter(
        page.split("\n\n")
            .filter(|part| part.starts_with("First level")),
    );
    let mut buckets = Vec::new();
    for draw in &draws {
        buckets = Vec::from_iter(
            keys.iter()
                .map(|&key| apply(&formula_in(draw, "h"), shifted(key), n)),
        );
        let pairs = buckets
            .iter()
            .flat_map(|a| buckets.iter().filter(move |&b| a == b));
        let sum = pairs.count() as i128;
        assert_eq!(sum <= 4 * n, draw == draws.last().unwrap(), "{page}");
        let verdict = if sum <= 4 * n { "at most" } else { "more than" };
        assert!(
            draw.ends_with(&format!("= {sum}, which is {verdict} 4n = {}", 4 * n)),
            "{page}"
        );
        assert!(draw.contains('Σ') || numbers(&row(draw, "bucket").join(" ")) == buckets);
    }

    let picture = page
        .split("\n\n")
        .find(|part| part.starts_with("Second"))
        .unwrap();
    let pictures = Vec::from_iter(picture.split("\nbucket ").skip(1));
    let slots_of = |bucket: i128| {
        let inner = pictures[bucket as usize].split('│').skip(1);
        // Between two rows of boxes there is only the indent.
        let width = inner.clone().next().map_or(0, str::len);
        Vec::from_iter(
            inner
                .filter(|cell| cell.len() == width && !cell.contains('g'))
                .map(str::trim),
        )
    };
    let slot_in = |bucket: i128, key: i128| match slots_of(bucket).len() as i128 {
        1 => 0,
        m => apply(&formula_in(pictures[bucket as usize], "g"), shifted(key), m),
    };
    for (&key, &bucket) in keys.iter().zip(&buckets) {
        let size = buckets.iter().filter(|&&other| other == bucket).count();
        assert_eq!(slots_of(bucket).len(), size * size, "{page}");
        assert_eq!(
            slots_of(bucket)[slot_in(bucket, key) as usize],
            key.to_string()
        );
    }

    let paths = page.lines().filter(|line| line.starts_with("query"));
    assert_eq!(paths.clone().count(), queries.len());
    for (path, &query) in paths.zip(queries) {
        assert_eq!(path.ends_with("Yes"), keys.contains(&query), "{path}");
        if let Some((_, hashes)) = path.split_once("h(") {
            let (h, x, shown) = (
                formula_in(draws.last().unwrap(), "h"),
                shifted(query),
                numbers(hashes),
            );
            let bucket = apply(&h, x, n);
            assert_eq!(shown[..2], [x, bucket]);
            assert_eq!(
                shown.get(3).copied(),
                buckets.contains(&bucket).then(|| slot_in(bucket, query))
            );
            assert_eq!(path.contains(&format!("x = {x},")), x != query);
        }
    }
    draws.len() - 1
}

#[test]
fn the_working_of_fks_can_be_recomputed() {
    let mut rng = Xorshift::new(1);
    let mut rejected = 0;
    for seed in 0..240 {
        // Evenly spaced keys make rejected draws common.
        let (first, step) = [
            (0, 3),
            (-40, 7),
            (-1 << 40, 1 << 50),
            (i64::MIN.into(), 1 << 59),
        ][seed % 4];
        let key = |index: u64| first + step * i128::from(index);
        let keys = Vec::from_iter((0..=rng.below(30)).map(key));
        let queries = Vec::from_iter((0..6).map(|_| key(rng.below(31)) + i128::from(rng.below(2))));
        rejected += check_fks(&keys, &queries, seed as u64);
    }
    assert!(rejected > 5, "{rejected}");
}

#[test]
fn the_working_of_prefix_hashes_can_be_recomputed_and_collisions_are_shown() {
    let mut rng = Xorshift::new(1);
    let mut collisions = 0;
    for seed in 0..120 {
        let (letters, p) = [(['a', 'b'], 101), (['а', 'б'], (1 << 61) - 1)][seed % 3 / 2];
        let text = Vec::from_iter((0..20).map(|_| letters[rng.below(2) as usize]));
        let starts = [(); 12].map(|()| [(); 2].map(|()| rng.below(12) as usize));
        let queries = starts.map(|[a, b]| format!("{} {} {} {}\n", a + 1, a + 8, b + 1, b + 8));
        let input = format!("{}\n12\n{}", String::from_iter(&text), queries.concat());
        let mode = ["substring-eq", "lcp"][seed % 2];
        let page = page(&format!("{mode} --seed {seed}"), &input);

        let x = numbers(page.split("x = ").nth(1).unwrap())[0];
        let symbol = |letter: char| i128::from(u32::from(letter)) - if p == 101 { 96 } else { 0 };
        let hash = |part: &[char]| {
            part.iter()
                .fold(0, |hash, &letter| (hash * x + symbol(letter)) % p)
        };
        let prefixes = numbers(&row(&page, "H[i]").join(" "));
        let powers = numbers(&row(&page, "x^i").join(" "));
        assert_eq!(
            prefixes,
            Vec::from_iter((0..=20).map(|len| hash(&text[..len])))
        );
        assert!(powers[0] == 1 && powers.windows(2).all(|two| two[1] == two[0] * x % p));

        let answers = fixedset(mode, &input).clean();
        let workings = Vec::from_iter(page.split("\n\n").filter(|part| part.starts_with("query")));
        assert_eq!(workings.len(), starts.len());
        for ((working, starts), answer) in workings.iter().zip(starts).zip(answers.lines()) {
            assert!(working.ends_with(&format!(":  {answer}")), "{working}");
            let mut collides = false;
            for (line, start) in working.lines().skip(1).zip(starts.iter().cycle()) {
                let len = if line.contains("try") {
                    numbers(line)[2] as usize
                } else {
                    8
                };
                let [left, right] = starts.map(|start| &text[start..start + len]);
                let compares = line.contains("try") || line.contains('≡');
                collides |= compares && left != right && hash(left) == hash(right);
                if line.contains("try") {
                    assert_eq!(numbers(line)[3..], [hash(left), hash(right)]);
                } else if line.contains('≡') {
                    let value = hash(&text[*start..start + 8]);
                    assert_eq!(
                        numbers(line)[3..],
                        [prefixes[start + 8], prefixes[*start], powers[8], value]
                    );
                }
            }
            assert_eq!(working.contains("collision"), collides, "{working}");
            collisions += usize::from(collides);
        }
    }
    assert!(collisions > 3, "{collisions}");
}

#[test]
fn each_search_visits_what_the_last_picture_shows() {
    let mut rng = Xorshift::new(1);
    let (mut past_deleted, mut rebuilds) = (0, 0);
    for (seed, task) in variants("open-addressing --format set")
        .iter()
        .cycle()
        .take(60)
        .enumerate()
    {
        let verbs = ["insert", "insert", "delete", "exists"];
        let command = |_| {
            format!(
                "{} {}\n",
                verbs[rng.below(4) as usize],
                rng.below(14) as i64 - 7
            )
        };
        let page = page(
            &format!("{task} --seed {seed}"),
            String::from_iter((0..35).map(command)),
        );
        let mut table = vec!["·"; if task.contains("quadratic") { 17 } else { 16 }];
        for step in page.split("\n\n").filter(|part| part.contains("search:")) {
            let lines = Vec::from_iter(step.lines());
            let (x, home, m) = (
                numbers(lines[0])[1],
                numbers(lines[0])[2],
                table.len() as i128,
            );
            assert!(task.contains("matrix") || home == apply(&formula_in(&page, "h"), x, m));
            let (step_size, visits) = lines[1].split_once(';').unwrap_or(("1", lines[1]));
            for (visit, i) in visits.split(',').zip(0..) {
                let slot = numbers(visit)[0];
                let steps = if task.contains("quadratic") { i * i } else { i };
                assert_eq!(slot, (home + steps * numbers(step_size)[0]) % m);
                let contents = table[slot as usize]
                    .replace('·', "empty")
                    .replace('†', "deleted");
                assert!(visit.ends_with(&format!(" {contents}")), "{page}");
            }
            let used = table.iter().filter(|&&slot| slot != "·").count();
            let is_new = lines[0].starts_with("insert") && lines[1].ends_with("empty");
            let could_fill_half = is_new && 2 * (used + 1) >= table.len();
            assert_eq!(step.contains("could leave half"), could_fill_half, "{page}");
            table = Some(row(step, "key"))
                .filter(|keys| !keys.is_empty())
                .unwrap_or(table);
            past_deleted += usize::from(step.contains("deleted"));
            rebuilds += usize::from(step.contains("rebuilt"));
        }
    }
    assert!(
        past_deleted > 20 && rebuilds > 20,
        "{past_deleted} {rebuilds}"
    );
}

#[test]
fn a_table_gives_the_answers_and_the_figures_of_the_solver() {
    let mut tasks = explained_tasks();
    tasks.retain(|task| task.starts_with("chained") || task.starts_with("open"));
    for (seed, task) in tasks.iter().enumerate() {
        let input = fixedset(&format!("gen {task} --size 12 --seed {seed}"), "").out;
        let options = format!("{task} --seed {seed} --stats");
        let (solved, explained) = (
            fixedset(&options, &input),
            fixedset(&format!("explain {options}"), &input),
        );
        let answers = explained
            .out
            .lines()
            .filter_map(|line| line.strip_prefix("answer:"));
        assert!(
            answers.map(str::trim).eq(solved.out.lines()),
            "{}",
            explained.out
        );
        // That solver has a table of its own.
        assert!(explained.err == solved.err || task.contains("library-checker"));
    }
}

#[test]
fn every_kind_of_input_fits_the_page() {
    for task in sample(5, explained_tasks()) {
        for (kind, size) in sample(3, kinds(&task)).zip([30, 100, 3000].iter().cycle()) {
            let input = fixedset(
                &format!("gen {task} --kind {kind} --size {size} --seed 1"),
                "",
            )
            .out;
            assert!(page(&format!("{task} --seed 7"), input).ends_with("add --seed 7\n"));
        }
    }
    let summary = page("--seed 1", fixedset("gen --size 3000 --seed 1", "").out);
    let bars = summary
        .lines()
        .skip_while(|line| !line.contains("expected"))
        .skip(1)
        .take(7);
    assert_eq!(bars.map(|line| numbers(line)[1]).sum::<i128>(), 3000);
}

#[test]
fn odd_words_are_shown_as_text_and_stay_in_their_columns() {
    let mut input =
        format!("put кот 1\nput \x1b[31m 2\nput {} 3\nput ", "я".repeat(500)).into_bytes();
    input.extend(b"\xff 4\n");
    let page = page("open-addressing --seed 1", input);
    for word in [" кот", " \\u{1b}[31m", " яяяяяяяяяя…яяяяяяяяяя", " \\xff"]
    {
        assert!(page.contains(word), "{page}");
    }
    let widths = |label| {
        Vec::from_iter(
            page.lines()
                .filter(|line| line.starts_with(label))
                .map(|line| line.chars().count()),
        )
    };
    assert_eq!(widths("slot  "), widths("key  "));
}

#[test]
fn bad_input_gets_the_message_of_the_solver() {
    let mut rng = Xorshift::new(1);
    let mut refused = 0;
    for task in explained_tasks() {
        let valid = fixedset(&format!("gen {task} --size 3 --seed 1"), "").out;
        for damage in ["", " x ", " -9 ", " 99999999999999999999 "] {
            let cut = rng.below(valid.len().min(60) as u64) as usize;
            let input = format!("{}{damage}", &valid[..cut]);
            let (solved, explained) = (
                fixedset(&task, &input),
                fixedset(&format!("explain {task}"), &input),
            );
            assert_eq!(
                (explained.code, explained.err),
                (solved.code, solved.err),
                "{task} {input}"
            );
            refused += solved.code;
        }
    }
    assert!(refused > 50, "{refused}");
    assert_says(&fixedset("explain", "1 5 2 5 x"), 1, "query 5:");
}

#[test]
fn what_cannot_be_shown_is_refused_by_name() {
    assert_says(&fixedset("explain find", ""), 2, &MODES.join(", "));
    for format in REFUSED_FORMATS {
        let outcome = fixedset(&format!("explain open-addressing --format {format}"), "");
        assert_says(&outcome, 2, &format!("cannot show the format {format};"));
    }
    let folder = scratch("explain in args");
    for (name, text) in [("args", "explain"), ("a.in", "0 0"), ("a.out", "")] {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let outcome = crate::support::run(crate::support::command("test").arg(&folder), "");
    assert!((outcome.out + &outcome.err).contains("explain is a tool, not a mode"));
}
