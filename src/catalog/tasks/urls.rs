//! Tells which task a URL is about. A judge has many pages for a task, and all have its key.

use super::Task;

const SEPARATORS: [char; 4] = ['/', '?', '&', '='];
/// After one of these parts of a URL comes the number or the name of something that is no task.
const OTHER_PAGES: [&str; 10] = [
    "activity",
    "author.aspx",
    "blog",
    "community",
    "discussion",
    "result",
    "solution",
    "submission",
    "user",
    "users",
];

impl Task {
    /// `url` is in lower case, with or without its scheme.
    pub fn at_url(url: &str) -> Option<&'static Task> {
        let without_anchor = url.split('#').next()?;
        let address = without_anchor.split_once("://");
        let mut parts = address
            .map_or(without_anchor, |(_, rest)| rest)
            .split(SEPARATORS);
        let host = parts.next()?;
        parts
            .take_while(|part| !OTHER_PAGES.contains(part))
            .find_map(|part| Task::all().find(|task| task.is_on(host) && task.has_key(part)))
    }

    fn is_on(&self, host: &str) -> bool {
        let is_within = |domain: &&str| format!(".{host}").ends_with(&format!(".{domain}"));
        self.judge.domains.iter().any(is_within)
    }

    fn has_key(&self, part: &str) -> bool {
        let key = self.url.and_then(|url| url.rsplit(SEPARATORS).next());
        key.map_or(false, |key| key.eq_ignore_ascii_case(part))
    }
}
