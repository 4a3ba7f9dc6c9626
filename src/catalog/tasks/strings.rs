//! The tasks about strings.

use super::{at, coursera_limits, Task, CSES_LIMITS, ITMO_LIMITS, LIBRARY_CHECKER_LIMITS};
use crate::catalog::constraints::{Doubt, Doubtful, CAPITALS, LETTERS, LETTERS_AND_DIGITS};
use crate::catalog::formats::{one_string, substring_queries, two_strings};
use crate::catalog::limits::Language::{Cpp, Java, Python};
use crate::catalog::limits::{Limit, Limits};
use crate::catalog::{judges, Constraints, Rule};

const USUAL: Constraints = Constraints::new(100_000, 100_000);

const SAYS_ONLY_LATIN: &str = "Your solution passes without the capitals. The statement says only \
    \"Latin letters\", so the judge's tests may have none.";
const SAYS_CAPITALS: &str = "Your solution passes without the capitals. The statement says that \
    the letters are capitals, though the example of task 2C has small ones, so handle both.";

/// One string of up to `size` letters, whose case the statement leaves in doubt.
const fn latin_letters(size: u64, note: &'static str) -> Constraints {
    let doubt = Doubt {
        about: Doubtful::Capitals,
        note,
    };
    Constraints {
        doubt: Some(doubt),
        ..Constraints::new(size, 0)
    }
}

pub static TASKS: &[Task] = &[
    Task {
        id: "itmo-equal-substrings",
        name: "Equal Substrings",
        other_names: &["Сравнения подстрок"],
        constraints: USUAL,
        limits: ITMO_LIMITS,
        ..at(&judges::ITMO, &substring_queries::EQUAL_RANGES)
    },
    Task {
        id: "acwing-138",
        name: "138 Equal Substrings",
        other_names: &["Equal Substrings", "兔子与兔子"],
        url: Some("acwing.com/problem/content/140"),
        constraints: Constraints::new(1_000_000, 1_000_000),
        ..at(&judges::ACWING, &substring_queries::EQUAL_RANGES)
    },
    Task {
        id: "acwing-841",
        name: "841 String Hash",
        other_names: &["字符串哈希"],
        url: Some("acwing.com/problem/content/843"),
        constraints: Constraints {
            alphabet: LETTERS_AND_DIGITS,
            ..USUAL
        },
        ..at(&judges::ACWING, &substring_queries::EQUAL_COUNTED)
    },
    Task {
        id: "coursera-substring-equality",
        name: "Substring Equality",
        constraints: Constraints::new(500_000, 100_000),
        limits: coursera_limits(&[(Cpp, 1.0), (Java, 2.0), (Python, 10.0)]),
        ..at(&judges::COURSERA, &substring_queries::EQUAL_COURSERA)
    },
    Task {
        id: "yandex-2a",
        name: "Training 4.0, 2A Substring Equality",
        other_names: &["Substring Equality", "Равенство подстрок"],
        constraints: Constraints::new(200_000, 200_000),
        limits: Limits::for_all(15.0, 512.0),
        ..at(&judges::YANDEX, &substring_queries::EQUAL_YANDEX)
    },
    Task {
        id: "lcp-ranges",
        name: "LCP of two ranges, string first",
        constraints: USUAL,
        ..at(&judges::ANY, &substring_queries::LCP_RANGES)
    },
    Task {
        id: "lcp-counted",
        name: "LCP of two ranges, counts first",
        constraints: USUAL,
        ..at(&judges::ANY, &substring_queries::LCP_COUNTED)
    },
    Task {
        id: "hackerearth-lcp",
        name: "LCP of two suffixes",
        other_names: &["Ma5termind and Challenging Task"],
        constraints: USUAL,
        limits: Limits::for_all(1.0, 256.0),
        ..at(&judges::HACKEREARTH, &substring_queries::LCP_SUFFIXES)
    },
    Task {
        id: "compare-ranges",
        name: "Order of two ranges",
        constraints: USUAL,
        ..at(&judges::ANY, &substring_queries::COMPARE_RANGES)
    },
    Task {
        id: "warsaw-lex",
        name: "LEX",
        constraints: Constraints::new(300_000, 300_000),
        limits: Limits {
            seconds: Limit::UNKNOWN,
            megabytes: Limit::for_all(64.0),
        },
        ..at(&judges::WARSAW, &substring_queries::COMPARE_COUNTED)
    },
    Task {
        id: "aoj-string-search",
        name: "ALDS1_14_B String Search",
        url: Some("onlinejudge.u-aizu.ac.jp/problems/ALDS1_14_B"),
        constraints: Constraints {
            alphabet: LETTERS_AND_DIGITS,
            ..Constraints::new(1_000_000, 10_000)
        },
        ..at(&judges::AOJ, &two_strings::FIND_AOJ)
    },
    Task {
        id: "cses-1753",
        name: "1753 String Matching",
        url: Some("cses.fi/problemset/task/1753"),
        constraints: Constraints::new(1_000_000, 1_000_000),
        limits: CSES_LIMITS,
        ..at(&judges::CSES, &two_strings::FIND_CSES)
    },
    Task {
        id: "coursera-find-pattern",
        name: "Find Pattern in Text (also on Stepik)",
        other_names: &["Поиск образца в тексте"],
        constraints: Constraints {
            alphabet: LETTERS,
            rules: &[Rule::PatternFits, Rule::MatchedLetters(100_000_000)],
            first_release: Some(&Constraints::new(500_000, 200)),
            ..Constraints::new(500_000, 500_000)
        },
        limits: coursera_limits(&[(Cpp, 1.0), (Java, 5.0), (Python, 5.0)]),
        ..at(&judges::COURSERA, &two_strings::FIND_COURSERA)
    },
    Task {
        id: "coursera-mismatches",
        name: "Pattern Matching with Mismatches",
        constraints: Constraints {
            rules: &[Rule::PatternFits],
            ..Constraints::new(200_000, 100_000)
        },
        limits: coursera_limits(&[(Cpp, 2.0), (Java, 5.0), (Python, 40.0)]),
        ..at(&judges::COURSERA, &two_strings::MISMATCHES)
    },
    Task {
        id: "z-algorithm",
        name: "Z Algorithm",
        other_names: &["zalgorithm"],
        url: Some("judge.yosupo.jp/problem/zalgorithm"),
        constraints: Constraints::new(500_000, 0),
        limits: LIBRARY_CHECKER_LIMITS,
        ..at(&judges::LIBRARY_CHECKER, &one_string::Z_LIBRARY_CHECKER)
    },
    Task {
        id: "yandex-2c",
        name: "Training 4.0, 2C Z-function",
        other_names: &["Z-функция"],
        constraints: latin_letters(1_000_000, SAYS_CAPITALS),
        limits: Limits::for_all(2.0, 256.0),
        ..at(&judges::YANDEX, &one_string::Z_YANDEX)
    },
    Task {
        id: "yandex-2b",
        name: "Training 4.0, 2B Least Period",
        other_names: &["Основание строки"],
        constraints: latin_letters(50_000, SAYS_ONLY_LATIN),
        limits: Limits::for_all(1.0, 256.0),
        ..at(&judges::YANDEX, &one_string::LEAST_PERIOD)
    },
    Task {
        id: "cses-1733",
        name: "1733 Finding Periods",
        url: Some("cses.fi/problemset/task/1733"),
        constraints: Constraints::new(1_000_000, 0),
        limits: CSES_LIMITS,
        ..at(&judges::CSES, &one_string::ALL_PERIODS)
    },
    Task {
        id: "cses-1732",
        name: "1732 Finding Borders",
        url: Some("cses.fi/problemset/task/1732"),
        constraints: Constraints::new(1_000_000, 0),
        limits: CSES_LIMITS,
        ..at(&judges::CSES, &one_string::BORDERS)
    },
    Task {
        id: "yandex-2e",
        name: "Training 4.0, 2E Subpalindromes",
        other_names: &["Подпалиндромы"],
        constraints: latin_letters(100_000, SAYS_CAPITALS),
        limits: Limits::for_all(3.0, 256.0),
        ..at(&judges::YANDEX, &one_string::PALINDROME_COUNT)
    },
    Task {
        id: "cses-1111",
        name: "1111 Longest Palindrome",
        url: Some("cses.fi/problemset/task/1111"),
        constraints: Constraints::new(1_000_000, 0),
        limits: CSES_LIMITS,
        ..at(&judges::CSES, &one_string::LONGEST_PALINDROME)
    },
    Task {
        id: "enumerate-palindromes",
        name: "Enumerate Palindromes",
        other_names: &["enumerate_palindromes"],
        url: Some("judge.yosupo.jp/problem/enumerate_palindromes"),
        constraints: Constraints::new(500_000, 0),
        limits: LIBRARY_CHECKER_LIMITS,
        ..at(&judges::LIBRARY_CHECKER, &one_string::CENTRES)
    },
    Task {
        id: "yandex-2d",
        name: "Training 4.0, 2D Cubes in a Mirror",
        other_names: &["Кубики в зеркале"],
        constraints: Constraints::new(1_000_000, 1_000_000),
        limits: Limits::for_all(5.0, 256.0),
        ..at(&judges::YANDEX, &one_string::CUBES)
    },
    Task {
        id: "cses-2420",
        name: "2420 Palindrome Queries",
        url: Some("cses.fi/problemset/task/2420"),
        constraints: Constraints::new(200_000, 200_000),
        limits: CSES_LIMITS,
        ..at(&judges::CSES, &one_string::PALINDROME_QUERIES)
    },
    Task {
        id: "spoj-lcs",
        name: "LCS, Longest Common Substring",
        other_names: &["Longest Common Substring"],
        url: Some("spoj.com/problems/LCS"),
        constraints: Constraints::new(250_000, 0),
        ..at(&judges::SPOJ, &two_strings::COMMON_LENGTH)
    },
    Task {
        id: "coursera-common-substring",
        name: "Longest Common Substring",
        constraints: Constraints::new(100_000, 0),
        limits: coursera_limits(&[(Cpp, 2.0), (Java, 5.0), (Python, 15.0)]),
        ..at(&judges::COURSERA, &two_strings::COMMON_COURSERA)
    },
    Task {
        id: "library-checker-common-substring",
        name: "Longest Common Substring",
        other_names: &["longest_common_substring"],
        url: Some("judge.yosupo.jp/problem/longest_common_substring"),
        constraints: Constraints::new(500_000, 0),
        limits: LIBRARY_CHECKER_LIMITS,
        ..at(
            &judges::LIBRARY_CHECKER,
            &two_strings::COMMON_LIBRARY_CHECKER,
        )
    },
    Task {
        id: "timus-1517",
        name: "1517 Freedom of Choice",
        other_names: &["Свобода выбора", "Longest Common Substring"],
        url: Some("acm.timus.ru/problem.aspx?space=1&num=1517"),
        constraints: Constraints {
            alphabet: CAPITALS,
            ..Constraints::new(100_000, 0)
        },
        limits: Limits::for_all(2.0, 64.0),
        ..at(&judges::TIMUS, &two_strings::COMMON_TIMUS)
    },
];
