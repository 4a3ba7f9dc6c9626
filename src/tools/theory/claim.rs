//! A measurement beside its bound, and the rule that judges it.

use std::fmt;

/// A true claim strays this far by chance less than once in 10^8 measurements.
pub const STANDARD_ERRORS: f64 = 7.0;
/// How far the truth may be from a `Bound::About`.
pub const APPROXIMATION_PERCENT: f64 = 3.0;

#[derive(Clone, Copy)]
pub enum Bound {
    AtMost(f64),
    Exactly(f64),
    /// A formula that is exact only for ideal hashing on an endless table.
    About(f64),
}

impl fmt::Display for Bound {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Bound::AtMost(value) => write!(formatter, "<= {value:.4}"),
            Bound::Exactly(value) => write!(formatter, "= {value:.4}"),
            Bound::About(value) => write!(formatter, "~ {value:.4}"),
        }
    }
}

/// The results of independent trials.
#[derive(Clone, Copy, Default)]
pub struct Sample {
    count: f64,
    sum: f64,
    sum_of_squares: f64,
}

impl Sample {
    /// Runs `trial` so many times.
    pub fn of<T: Into<f64>>(trials: usize, mut trial: impl FnMut() -> T) -> Sample {
        let mut sample = Sample::default();
        for _ in 0..trials {
            sample.add(trial().into());
        }
        sample
    }

    /// How often `trial` comes out true.
    pub fn share(trials: usize, mut trial: impl FnMut() -> bool) -> Sample {
        Sample::of(trials, || u8::from(trial()))
    }

    pub fn add(&mut self, value: f64) {
        self.count += 1.0;
        self.sum += value;
        self.sum_of_squares += value * value;
    }

    pub fn mean(&self) -> f64 {
        self.sum / self.count
    }

    fn standard_error(&self) -> f64 {
        let variance = (self.sum_of_squares / self.count - self.mean().powi(2)).max(0.0);
        (variance / self.count).sqrt()
    }
}

pub struct Claim {
    /// From 1 to 11. Several measurements may share one.
    pub number: u8,
    pub text: String,
    pub bound: Bound,
    pub measured: Sample,
}

impl Claim {
    pub fn new(number: u8, text: &str, bound: Bound, measured: Sample) -> Claim {
        Claim {
            number,
            text: text.to_string(),
            bound,
            measured,
        }
    }

    pub fn tolerance(&self) -> f64 {
        let allowance = match self.bound {
            Bound::About(value) => value * APPROXIMATION_PERCENT / 100.0,
            _ => 0.0,
        };
        allowance + STANDARD_ERRORS * self.measured.standard_error()
    }

    pub fn holds(&self) -> bool {
        let mean = self.measured.mean();
        let deviation = match self.bound {
            Bound::AtMost(value) => mean - value,
            Bound::Exactly(value) | Bound::About(value) => (mean - value).abs(),
        };
        deviation <= self.tolerance()
    }
}
