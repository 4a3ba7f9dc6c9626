//! Tells which task a URL is about. A judge has many pages for a task, and all have its key.

use super::Task;

const SEPARATORS: [char; 4] = ['/', '?', '&', '='];
/// After one of these parts of a URL comes the number or the name of something that is no task.
const OTHER_PAGES: [&str; 6] = [
    "discussion",
    "result",
    "solution",
    "submission",
    "user",
    "users",
];

/// A judge's web pages.
struct Site {
    domains: &'static [&'static str],
    /// Whether a task's key follows these parts of a URL. In another place, the same number may be
    /// that of a contest, a video or a thread.
    leads_to_a_key: fn(&[&str]) -> bool,
}

const SITES: [Site; 6] = [
    Site {
        domains: &["acwing.com"],
        leads_to_a_key: |parts| matches!(parts, ["problem", "content"] | ["problem", "content", _]),
    },
    Site {
        domains: &["cses.fi"],
        leads_to_a_key: |parts| matches!(parts, [_course, _page]),
    },
    Site {
        domains: &["spoj.com"],
        leads_to_a_key: |parts| matches!(parts, [.., "problems" | "ranks" | "status" | "submit"]),
    },
    Site {
        domains: &["timus.ru", "timus.online"],
        leads_to_a_key: |parts| matches!(parts, [.., "num"]),
    },
    // At AOJ and Library Checker, nothing else is named like a task.
    Site {
        domains: &["u-aizu.ac.jp"],
        leads_to_a_key: |_| true,
    },
    Site {
        domains: &["yosupo.jp"],
        leads_to_a_key: |_| true,
    },
];

impl Site {
    fn has(&self, url: &str) -> bool {
        let host = url.split(SEPARATORS).next().unwrap_or(url);
        let is_within = |domain: &&str| format!(".{host}").ends_with(&format!(".{domain}"));
        self.domains.iter().any(is_within)
    }

    fn task_with(&self, key: &str) -> Option<&'static Task> {
        let has_key = |url: &str| {
            let last_part = url.rsplit(SEPARATORS).next().unwrap_or(url);
            self.has(url) && last_part.eq_ignore_ascii_case(key)
        };
        Task::all().find(|task| task.url.map_or(false, has_key))
    }
}

impl Task {
    /// `url` is in lower case, with or without its scheme.
    pub fn at_url(url: &str) -> Option<&'static Task> {
        let url = url.split('#').next()?;
        let address = url.split_once("://").map_or(url, |(_scheme, rest)| rest);
        let site = SITES.iter().find(|site| site.has(address))?;
        let after_the_host = address.split(SEPARATORS).skip(1);
        let parts: Vec<&str> = after_the_host
            .filter(|part| !part.is_empty())
            .take_while(|part| !OTHER_PAGES.contains(part))
            .collect();
        (0..parts.len())
            .filter(|&place| (site.leads_to_a_key)(&parts[..place]))
            .find_map(|place| site.task_with(parts[place]))
    }
}
