//! The time and memory that a judge allows for a task.

/// The languages that judges tell apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    /// C too.
    Cpp,
    Java,
    Python,
    Rust,
}

impl Language {
    pub fn name(self) -> &'static str {
        match self {
            Language::Cpp => "C and C++",
            Language::Java => "Java",
            Language::Python => "Python",
            Language::Rust => "Rust",
        }
    }
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub seconds: Limit,
    pub megabytes: Limit,
}

#[derive(Clone, Copy)]
pub struct Limit {
    /// For the languages that are not listed. `None` where it is not known.
    pub usual: Option<f64>,
    pub by_language: &'static [(Language, f64)],
}

impl Limit {
    pub const UNKNOWN: Limit = Limit {
        usual: None,
        by_language: &[],
    };

    pub const fn for_all(limit: f64) -> Limit {
        Limit {
            usual: Some(limit),
            by_language: &[],
        }
    }

    /// `None` if the limit is not known, or depends on a language that is not.
    pub fn of(self, language: Option<Language>) -> Option<f64> {
        if language.is_none() && !self.by_language.is_empty() {
            return None;
        }
        let mut listed = self.by_language.iter();
        match listed.find(|&&(listed, _)| Some(listed) == language) {
            Some(&(_, limit)) => Some(limit),
            None => self.usual,
        }
    }

    /// Such as "5 s, 15 s for Python".
    pub fn describe(self, unit: &str) -> String {
        let mut parts = Vec::from_iter(self.usual.map(|limit| format!("{limit} {unit}")));
        for (language, limit) in self.by_language {
            parts.push(format!("{limit} {unit} for {}", language.name()));
        }
        if parts.is_empty() {
            return "not known".to_string();
        }
        parts.join(", ")
    }
}

impl Limits {
    pub const UNKNOWN: Limits = Limits {
        seconds: Limit::UNKNOWN,
        megabytes: Limit::UNKNOWN,
    };

    pub const fn for_all(seconds: f64, megabytes: f64) -> Limits {
        Limits {
            seconds: Limit::for_all(seconds),
            megabytes: Limit::for_all(megabytes),
        }
    }
}
