//! What a statement allows in an input, which `gen` and the shrinking of `stress` keep to.

#[derive(Clone, Copy)]
pub struct Constraints {
    /// The most keys, characters or commands.
    pub size: u64,
    /// The most queries; for `find` the longest pattern, for cubes the most colours, for a table the most keys at once.
    pub extent: u64,
    /// The letters of a text.
    pub alphabet: &'static str,
    pub keys: Space,
    pub values: Space,
    pub rules: &'static [Rule],
    pub doubt: Option<Doubt>,
    /// Narrower constraints that the oldest kinds of test keep to, so that a seed keeps its test.
    pub first_release: Option<&'static Constraints>,
}

/// A part of the input that a statement may allow, but that the judge may never send.
#[derive(Clone, Copy)]
pub struct Doubt {
    pub about: Doubtful,
    /// For a solution that fails only on that part.
    pub note: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubtful {
    /// They are among the `keys`.
    NegativeKeys,
    /// They come on top of the `alphabet`.
    Capitals,
}

/// What a key or a value may be.
#[derive(Clone, Copy)]
pub enum Space {
    Integers(i64, i64),
    Words {
        alphabet: &'static str,
        longest: u32,
    },
}

/// A constraint that ties the parts of an input together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    DistinctKeys,
    /// The pattern is no longer than the text.
    PatternFits,
    /// The matches have at most so many letters in all.
    MatchedLetters(u64),
    OutputBytes(usize),
    KeysAtOnce(usize),
    /// There are no more keys than the stated size of the table.
    KeysFitTheTable,
    /// There are from a fifth as many buckets as commands to as many.
    BucketsFitTheCommands,
}

pub const BILLION: i64 = 1_000_000_000;
/// The greatest k in Coursera's task on pattern matching with mismatches.
pub const MOST_MISMATCHES: u64 = 5;
pub const SMALL_LETTERS: &str = "abcdefghijklmnopqrstuvwxyz";
pub const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
pub const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
pub const LETTERS_AND_DIGITS: &str =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

impl Constraints {
    pub const fn new(size: u64, extent: u64) -> Constraints {
        let values = Space::Words {
            alphabet: LETTERS,
            longest: 20,
        };
        Constraints {
            size,
            extent,
            alphabet: SMALL_LETTERS,
            keys: Space::Integers(-BILLION, BILLION),
            values,
            rules: &[],
            doubt: None,
            first_release: None,
        }
    }

    /// On top of the `alphabet`.
    pub fn may_have_capitals(&self) -> bool {
        self.doubt.map(|doubt| doubt.about) == Some(Doubtful::Capitals)
    }
}

impl Space {
    pub fn contains(self, token: &str) -> bool {
        match self {
            Space::Integers(least, most) => token
                .parse()
                .map_or(false, |number| (least..=most).contains(&number)),
            Space::Words { alphabet, longest } => {
                (1..=longest as usize).contains(&token.len())
                    && token.chars().all(|letter| alphabet.contains(letter))
            }
        }
    }
}
