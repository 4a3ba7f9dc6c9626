//! Guesses which name a mistyped word was meant to be.

/// The end of a sentence about the mistyped word. `None` if no name is near enough.
pub fn did_you_mean<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let typed = typed.trim_start_matches('-').to_lowercase();
    let slips_to = |name: &str| {
        let bare = name.trim_start_matches('-').to_lowercase();
        // People also type only the start of a name, or add an ending to it.
        let is_cut = typed.len() >= 3 && (bare.starts_with(&typed) || typed.starts_with(&bare));
        let slips = slips_between(typed.as_bytes(), bare.as_bytes());
        if is_cut {
            slips.min(1)
        } else {
            slips
        }
    };
    let nearest = names.into_iter().min_by_key(|name| slips_to(name))?;
    let most_slips = (typed.len() / 3).max(1);
    (slips_to(nearest) <= most_slips).then(|| format!("; did you mean {nearest}?"))
}

/// The fewest letters to add, drop, change or swap with a neighbour.
fn slips_between(one: &[u8], other: &[u8]) -> usize {
    // Row i and column j are about the first i letters of one word and the first j of the other.
    let mut slips = vec![Vec::from_iter(0..=other.len())];
    for i in 1..=one.len() {
        let mut row = vec![i];
        for j in 1..=other.len() {
            let changed = slips[i - 1][j - 1] + usize::from(one[i - 1] != other[j - 1]);
            let mut fewest = changed.min(slips[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && [one[i - 1], one[i - 2]] == other[j - 2..j] {
                fewest = fewest.min(slips[i - 2][j - 2] + 1);
            }
            row.push(fewest);
        }
        slips.push(row);
    }
    slips[one.len()][other.len()]
}
