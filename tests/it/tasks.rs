//! Naming a task: `fixedset tasks` and `--task`.

use crate::support::cases::{save, ANSWER, INPUT};
use crate::support::{assert_says, fixedset, run, sample, scratch, shell, Outcome, BINARY};
use std::process::Command;

fn with_task(arguments: &str, words: &str) -> Outcome {
    let mut command = Command::new(BINARY);
    command.args(arguments.split(' ')).args(["--task", words]);
    run(&mut command, "")
}

/// The arguments that the words stand for, as a usage error names them.
fn meaning(arguments: &str, words: &str) -> String {
    let outcome = with_task(&format!("gen --stats{arguments}"), words);
    let meaning = outcome.err.split_once("--stats does not apply to gen ");
    let (_, meaning) = meaning.unwrap_or_else(|| panic!("{words}: {outcome:?}"));
    meaning.trim_end().to_string()
}

#[test]
fn a_task_is_found_by_its_names_and_its_url() {
    for (words, arguments) in [
        ("1732", "period --format borders"),
        ("shad", "fixed-set"),
        ("ШАД", "fixed-set"),
        ("freedom", "common-substring --format timus"),
        ("yandex 2A", "substring-eq --format yandex"),
        ("ma5termind", "lcp --format suffixes"),
        ("хэширование", "chained --format hash-chains"),
        ("cses.fi/problemset/task/1732", "period --format borders"),
        (
            "https://cses.fi/problemset/task/1111/",
            "palindromes --format longest",
        ),
        (
            "https://judge.yosupo.jp/problem/zalgorithm",
            "z-function --format library-checker",
        ),
        (
            "https://www.spoj.com/problems/LCS/",
            "common-substring --format length",
        ),
        (
            "acm.timus.ru/problem.aspx?space=1&num=1517&locale=en",
            "common-substring --format timus",
        ),
        (
            "http://onlinejudge.u-aizu.ac.jp/problems/ALDS1_14_B",
            "find --format aoj",
        ),
        // Whole words and names beat parts of others.
        ("set", "chained --format set"),
        ("itmo map", "chained --format map"),
        ("palindrome longest", "palindromes --format longest"),
        ("technopark", "open-addressing --format technopark"),
        ("138", "substring-eq --format ranges --task acwing-138"),
    ] {
        assert_eq!(meaning("", words), arguments, "{words}");
        let lines = run(Command::new(BINARY).args(["tasks", words]), "").clean();
        assert!(
            lines.contains(&format!("  {arguments}\n")),
            "{words}: {lines}"
        );
    }
    assert_eq!(fixedset("tasks хеш", "").clean().lines().count(), 5);
    assert!(!fixedset("tasks set", "").clean().contains("CSES"));
}

#[test]
fn a_pasted_url_or_title_names_its_task() {
    #[rustfmt::skip]
    let pasted = [
        ("cses-1753", "https://cses.fi/problemset/view/1753/"),
        ("cses-1753", "<cses.fi/problemset/submit/1753>."),
        ("cses-1753", "cses.fi/problemset/stats/1753/1111"),
        ("cses-1753", "cses.fi/problemset/hack/1753/entry/1111/"),
        ("cses-1753", "cses.fi/alon/task/1753"),
        ("z-algorithm", "judge.yosupo.jp/submissions/?problem=zalgorithm"),
        ("z-algorithm", "https://old.yosupo.jp/problem/zalgorithm#top"),
        ("aoj-string-search", "onlinejudge.u-aizu.ac.jp/courses/lesson/1/ALDS1/14/ALDS1_14_B"),
        ("aoj-dictionary", "judge.u-aizu.ac.jp/onlinejudge/description.jsp?id=ALDS1_4_C&lang=jp"),
        ("timus-1517", "https://timus.online/problem.aspx?num=1517"),
        ("timus-1517", "acm.timus.ru/status.aspx?space=1&num=1517&status=accepted"),
        ("timus-1517", "acm.timus.ru/forum/?space=1&num=1517"),
        ("spoj-lcs", "spoj.com/ranks/LCS/"),
        ("spoj-lcs", "spoj.com/status/LCS/"),
        ("spoj-lcs", "spoj.com/COURSE/problems/LCS/en/"),
        ("acwing-138", "acwing.com/problem/content/video/140/"),
        ("spoj-lcs", "https://www.spoj.com/submit/LCS/"),
        ("acwing-138", "https://www.acwing.com/problem/content/140/"),
        ("acwing-841", "acwing.com/problem/content/description/843/"),
        ("timus-1517", "1517. Свобода выбора"),
        ("aoj-dictionary", "ALDS1_4_C: Dictionary"),
        ("yandex-2a", "A. Равенство подстрок"),
        ("yandex-2c", "C. Z-функция"),
        ("itmo-map", "B. Map"),
        ("acwing-138", "138. 兔子与兔子"),
        ("acwing-841", "AcWing 841. 字符串哈希"),
        ("pat-1145", "1145 Hashing – Average Search Time"),
        ("pat-1078", "pat hashing"),
    ];
    for (id, words) in pasted {
        assert_eq!(meaning("", words), meaning("", id), "{words}");
    }
}

#[test]
fn the_number_of_something_else_names_no_task() {
    for words in [
        "https://cses.fi/problemset/result/1753/",
        "https://codeforces.com/problemset/problem/1753/A",
        "https://notcses.fi/problemset/task/1753",
        "acm.timus.ru/problem.aspx?num=1753",
        "acm.timus.ru/author.aspx?id=1517",
        "acwing.com/problem/content/138/",
        "acwing.com/solution/content/140/",
        "cses.fi/1111/list/",
        "cses.fi/1111/task/A",
        "cses.fi/problemset/hack/1068/entry/1753/",
        "acwing.com/video/140/",
        "acwing.com/problem/140/",
        "acwing.com/activity/content/problem/content/140/",
        "acm.timus.ru/forum/thread.aspx?id=1517",
        "acm.timus.ru/problem.aspx?space=1517&num=1",
        "acm.timus.ru/status.aspx?author=1517",
        "spoj.com/LCS/",
        "discuss.spoj.com/t/lcs/1",
        "ALDS1_4_B: Search",
        "1518. Свобода выбора",
        "753.",
        "?!",
    ] {
        assert_says(&with_task("gen", words), 2, "no task matches");
    }
}

#[test]
fn every_line_of_tasks_is_selected_by_its_own_words() {
    for line in fixedset("tasks", "").clean().lines() {
        let (title, arguments) = line.rsplit_once("  ").unwrap();
        let mode = arguments.split(' ').next().unwrap();
        assert_eq!(meaning(&format!(" {mode}"), title), arguments);
        fixedset(&format!("gen --list {arguments}"), "").clean();
    }
}

#[test]
fn several_matches_or_none_are_refused_with_the_nearest_lines() {
    for (words, message, line) in [
        ("cses", "several tasks", "1753 String Matching"),
        (
            "substring equality",
            "several tasks",
            "2A Substring Equality",
        ),
        ("bordres", "no task matches", "1732 Finding Borders"),
        ("spoj.com/problems/LCS2", "no task matches", "SPOJ"),
        ("cses.fi/problemset/task/173", "no task matches", "1732"),
        ("qqq", "no task matches", "fixedset tasks"),
    ] {
        let outcome = with_task("gen", words);
        assert_says(&outcome, 2, message);
        assert_says(&outcome, 2, line);
    }
    assert_says(&with_task("lcp", "1732"), 2, "period --format borders");
    assert_says(&with_task("--format all", "1732"), 2, "does not go with");
    assert_says(&with_task("2A", "yandex"), 2, "one pair of quotes");
    assert_says(
        &fixedset("stress true https://cses.fi/", ""),
        2,
        "put --task",
    );
    assert_eq!(meaning(" find", "cses"), "find --format cses");
}

#[test]
fn every_tool_takes_a_task() {
    assert_eq!(fixedset("--task 1732", "abcabcab").clean(), "2 5\n");
    for tool in ["gen --seed 1 --size 50", "bundle --short"] {
        assert_eq!(
            with_task(tool, "1732").clean(),
            fixedset(&format!("{tool} period --format borders"), "").clean()
        );
    }
    let help = with_task("--help", "1732").clean();
    assert!(help.contains("Limits: time 1 s; memory 512 MB") && !help.contains("1733"));
    let sizes = |words| with_task("gen --list", words).clean();
    assert!(sizes("itmo equal").starts_with("random 100000\n"));
    assert!(sizes("acwing 138").starts_with("random 1000000\n"));
}

#[test]
fn one_folder_of_failures_serves_several_tasks() {
    let folder = scratch("a whole course");
    for task in ["138", "'itmo equal'", "1732"] {
        let outcome = shell(&folder, &format!("fixedset stress 'echo x' --task {task}"));
        assert_says(&outcome, 1, "To try it again: ");
    }
    // As earlier releases saved it.
    save(
        &folder,
        "stress-failures/old/args",
        "substring-eq --format ranges\n",
    );
    save(&folder, "stress-failures/old/case.in", "a\n1\n1 1 1 1\n");
    save(&folder, "stress-failures/old/case.out", "Yes\n");
    let replay =
        |options: &str| shell(&folder, &format!("fixedset test stress-failures {options}"));
    assert_says(&replay(""), 0, "7 passed, 0 failed");
    let one_task = replay("--task 138 --command 'fixedset substring-eq'");
    assert_says(
        &one_task,
        0,
        "Skipped 2 folders whose args files name other tasks.",
    );
    assert!(
        one_task.out.ends_with("\n3 passed, 0 failed\n"),
        "{one_task:?}"
    );
    assert_says(&replay("--task 1733"), 1, "no cases found for this task");

    save(&folder, "plain/1.in", INPUT);
    save(&folder, "plain/1.out", ANSWER);
    assert_says(&shell(&folder, "fixedset test --task shad"), 0, "1 passed");
    save(&folder, "plain/args", "--task 'fixed set'");
    assert_says(&shell(&folder, "fixedset test --task shad"), 0, "1 passed");
}

#[test]
#[ignore = "takes several seconds"]
fn a_solution_for_another_task_is_told_its_task() {
    let folder = scratch("the wrong task");
    let stress = |arguments: &str| shell(&folder, &format!("fixedset stress {arguments}"));
    // It hangs on the first of the other examples, which must not use up the time.
    let borders = "read -r s; [ \"$s\" != 2 ] || sleep 600; echo $s | fixedset --task 1732";
    for arguments in sample(2, [format!("'{borders}'"), format!("'{borders}' period")]) {
        let outcome = stress(&arguments);
        assert_says(&outcome, 1, "Your solution also fails the example of ");
        assert_says(&outcome, 1, "If that is your task, add --task cses-1732\n");
        assert!(!folder.join("stress-failures").exists());
    }
    let named = stress("'fixedset --task 1732' --task 1733");
    assert_says(
        &named,
        1,
        "Your solution also fails the example of CSES, 1733 Finding Periods",
    );
    assert!(named.out.contains("To try it again: ") && !named.out.contains("add --task"));
    let nearly_right = stress("'fixedset | head -n 2'");
    assert!(
        nearly_right.out.contains("To try it again: ") && !nearly_right.out.contains("example")
    );

    save(&folder, "cases/1.in", "ab\n");
    save(&folder, "cases/1.out", "b\n");
    let unknown = shell(
        &folder,
        "fixedset test cases --command 'fixedset --task 1111'",
    );
    assert_says(&unknown, 1, "add --task cses-1111\n");
}

#[test]
fn every_task_passes_its_own_example() {
    let folder = scratch("own examples");
    save(&folder, "1.in", "");
    save(&folder, "1.out", "no task answers this\n");
    for line in sample(6, fixedset("tasks", "").clean().lines()) {
        let (_, arguments) = line.rsplit_once("  ").unwrap();
        let line = format!("fixedset test --mode {arguments} --command 'fixedset {arguments}'");
        let outcome = shell(&folder, &line);
        assert!(
            outcome.code == 1 && !outcome.out.contains("example"),
            "{outcome:?}"
        );
    }
}
