//! Says what a failure means. The evidence is the small input and its rate first, and only then the
//! kind of test that happened to find it.

use super::experiments::{colliding_hashes, doubt, marker};
use super::failure::Failure;
use super::pace::Pace;
use super::shrink::SHORT_BYTES;
use super::tester::Tester;
use crate::catalog::judges::Judge;
use crate::catalog::outline::Outline;
use crate::catalog::Shape;
use crate::io::error::Error;
use crate::judge::parsed_input::ParsedInput;
use crate::judge::repeat::Rate;
use crate::judge::verdict::Verdict;
use crate::tools::collide::Polynomial;
use crate::tools::generate::kinds::{Symptom, Target};
use crate::tools::generate::Test;

const CURE: &str = "The judge may have no such test, but one can be made against any fixed base.\n\
    To be safe, draw the base at random at start-up, and hash modulo a large prime such as 2^61-1.";
const OVERFLOW: &str =
    "Check whether your hash is left to overflow. For every odd base, Thue-Morse \
    strings of 128 letters collide modulo 2^32, and those of 1024 modulo 2^64.";
const SMALL_MODULUS: &str = "The answer is wrong only now and then, and only on a long input, which \
    points to a small modulus.\nModulo 10^9+7, some two of 40,000 hashes are likely to be equal. Use \
    a large prime such as 2^61-1.";
const TWO_KEYS: &str =
    "Your solution seems to search for ever for a hash function that tells these \
    two keys apart.\nCheck that your prime is larger than the range of the keys, and that no cast, \
    as to unsigned, makes them equal modulo the prime.";
const NEARLY_AS_SLOW: &str = "Plain random tests of this size are nearly as slow, so the cause is \
    not in this test.";
/// Shorter Thue-Morse strings do not collide for every odd base, even modulo 2^32.
const THUE_MORSE_LETTERS: usize = 128;
/// Up to this size, even brute force in Python is done at once.
pub const TINY_SIZE: u64 = 100;
/// A plain mistake shrinks to fewer bytes than this.
const TINY_BYTES: usize = 100;

pub struct Evidence<'a> {
    pub tester: &'a Tester,
    pub test: &'a Test,
    /// It is `test` itself, or was cut from it.
    pub failure: &'a Failure,
    pub pace: Pace,
}

impl Evidence<'_> {
    /// How often it fails, and what to check.
    pub fn explain(&self) -> Result<Vec<String>, Error> {
        let Evidence {
            tester,
            test,
            failure,
            ..
        } = *self;
        let outline = Outline::of(test.task.format.shape);
        let text = String::from_utf8_lossy(&failure.input);
        let input = ParsedInput::parse(&outline, &text);

        let mut lines = vec![how_often(failure)];
        lines.extend(match self.cause(input.as_ref())? {
            Some(cause) => vec![cause],
            None => self.hints(),
        });
        if let Some(input) = &input {
            lines.extend(doubt(tester, test, failure, input)?.map(String::from));
        }
        Ok(lines)
    }

    fn stays_long(&self) -> bool {
        self.failure.input.len() > TINY_BYTES
    }

    fn symptom(&self) -> Symptom {
        match self.failure.outcome.verdict {
            Verdict::RuntimeError(_) => Symptom::Crash,
            _ if self.failure.outcome.exception.is_some() => Symptom::Crash,
            Verdict::TimeLimit if self.test.size <= TINY_SIZE || !self.stays_long() => {
                Symptom::Endless
            }
            Verdict::TimeLimit => Symptom::Slow,
            Verdict::MemoryLimit => Symptom::TooMuchMemory,
            Verdict::OutputLimit => Symptom::TooMuchOutput,
            _ => Symptom::WrongAnswer,
        }
    }

    /// What the evidence points to, whatever the kind of test.
    fn cause(&self, input: Option<&ParsedInput>) -> Result<Option<String>, Error> {
        if let Some(collision) = self.collision()? {
            return Ok(Some(format!("{collision}\n{CURE}")));
        }
        let Evidence {
            tester,
            test,
            failure,
            pace,
        } = *self;
        let is_long = failure.input.len() > SHORT_BYTES;
        // On a long input, experiments with its keys would take long and prove little.
        let input = input.filter(|_| !is_long);
        let symptom = self.symptom();
        if let (Symptom::WrongAnswer, Some(input)) = (symptom, input) {
            if let Some(key) = marker(tester, test, failure, input)? {
                return Ok(Some(format!(
                    "The answer is wrong only because of the key {key}. If {key} marks your empty \
                     slots, mark them with a flag or with a value that no key and no query can have."
                )));
            }
        }
        Ok(match symptom {
            Symptom::WrongAnswer if is_long && !failure.rate.is_steady() => {
                Some(SMALL_MODULUS.into())
            }
            Symptom::Endless if input.map_or(false, |input| self.has_two_integer_keys(input)) => {
                Some(TWO_KEYS.into())
            }
            Symptom::Slow if pace == Pace::NearlyAsSlow => {
                Some(format!("{NEARLY_AS_SLOW}\n{}", general_hint(symptom, true)))
            }
            _ => None,
        })
    }

    fn has_two_integer_keys(&self, input: &ParsedInput) -> bool {
        let is_fixed_set = matches!(
            self.test.task.format.shape,
            Shape::Keys { with_values: false }
        );
        is_fixed_set && matches!(&input.keys[..], [one, other] if one != other)
    }

    fn collision(&self) -> Result<Option<String>, Error> {
        let Evidence {
            tester,
            test,
            failure,
            ..
        } = *self;
        let may_be_overflow = test.kind.target == Target::Overflow
            && self.symptom() == Symptom::WrongAnswer
            && failure.input.len() > THUE_MORSE_LETTERS;
        // A base that is odd only half of the time still overflows, but any modulus can fail rarely.
        if may_be_overflow && 3 * failure.rate.failed >= failure.rate.runs {
            return Ok(Some(OVERFLOW.to_string()));
        }
        // A fixed base fails every time.
        if !failure.outcome.verdict.is_in_the_logic() || !failure.rate.is_steady() {
            return Ok(None);
        }
        Ok(colliding_hashes(tester, test)?.map(|hashes| {
            let name = |hash: &Polynomial| format!("base {} modulo {}", hash.base, hash.modulus);
            let names: Vec<String> = hashes.iter().map(name).collect();
            format!(
                "Your solution fails on two different strings that have the same hash with {}.",
                names.join(" and ")
            )
        }))
    }

    /// What to check, as far as the kind of test and the way of failing tell.
    fn hints(&self) -> Vec<String> {
        let kind = self.test.kind;
        let symptom = self.symptom();
        let description = format!("This test ({}) has {}.", kind.name, kind.has);
        if let (Symptom::Slow, Target::Container { name, cure }) = (symptom, kind.target) {
            return vec![
                description,
                format!("It is made to slow down {name}."),
                format!("If your solution uses such a table, {cure}."),
                whether_the_judge_attacks(self.test.task.judge),
            ];
        }
        let own = kind.hints.iter().find(|hint| hint.0 == symptom);
        let mut hints = Vec::new();
        // What the test was like matters only for its own hint, or if the input is still much the same.
        if kind.name != "random" && (own.is_some() || self.stays_long()) {
            hints.push(description);
        }
        hints.extend(own.map(|hint| hint.1.to_string()));
        if own.is_none() || (self.stays_long() && self.failure.outcome.verdict.is_in_the_logic()) {
            hints.push(general_hint(symptom, self.stays_long()).to_string());
        }
        hints
    }
}

pub fn how_often(failure: &Failure) -> String {
    let Rate { failed, runs, .. } = failure.rate;
    let mut line = format!("Your solution failed {failed} of {runs} runs on this input");
    line += if failure.rate.is_steady() {
        "."
    } else if failure.outcome.verdict.is_in_the_logic() || failure.input.len() <= SHORT_BYTES {
        ", so only some hash functions show the fault.\nIf it makes no random choice, look for \
         uninitialised memory."
    } else {
        ", so it is close to the limit, or only some hash functions break the limit."
    };
    if failure.rate.may_escape_a_replay() {
        line += "\nA replay may miss this fault, so run stress again too once you have mended it.";
    }
    line
}

fn whether_the_judge_attacks(judge: &Judge) -> String {
    if judge.attacks_hash_tables {
        format!(
            "{} has tests that are made to slow down such tables.",
            judge.name
        )
    } else {
        "The judge may have no such test. Add --keep-going to try the other kinds too.".to_string()
    }
}

fn general_hint(symptom: Symptom, stays_long: bool) -> &'static str {
    match symptom {
        Symptom::WrongAnswer if stays_long => {
            "The input did not shrink to a tiny one, so check the sizes of your arrays, and look \
             for an overflow or for a hash with a small modulus."
        }
        Symptom::WrongAnswer => "Work through the input by hand, and find the first step at which your solution differs.",
        Symptom::Crash if stays_long => {
            "The input did not shrink to a tiny one, so check the sizes of your arrays and the \
             depth of any recursion."
        }
        Symptom::Crash => "Check your indices, and how you read the input.",
        Symptom::Slow => {
            "Check how your time grows with the size of the input, and that you read and print \
             through a buffer."
        }
        Symptom::Endless => {
            "The input is tiny, so look for a loop that never ends, or for slow work at start-up."
        }
        Symptom::TooMuchMemory => {
            "Check the sizes of your arrays and tables, and that you do not keep copies of the input."
        }
        Symptom::TooMuchOutput => {
            "Look for a loop that keeps printing, and remove any output that is for debugging."
        }
    }
}
