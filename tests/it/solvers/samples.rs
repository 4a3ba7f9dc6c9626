use crate::support::samples::{assert_passes, command_lines};
use crate::support::{arguments, command, formats, root};
use std::fs;

#[test]
fn every_sample_passes() {
    for (folder, line) in command_lines() {
        assert_passes(&folder, &mut command(&line));
    }
}

#[test]
fn every_format_has_samples_and_a_row_in_the_guide() {
    let lines: Vec<_> = command_lines().into_iter().map(|(_, line)| line).collect();
    let guide = fs::read_to_string(root().join("docs/submitting.md")).unwrap();
    let mut previous_mode = String::new();
    for (mode, format) in formats() {
        let (full, is_default) = (arguments(&mode, &format), mode != previous_mode);
        assert!(
            lines.contains(&full) || is_default && lines.contains(&mode),
            "no samples for {full}"
        );
        assert!(guide.contains(&format!("  {full}\n")), "{full}");
        previous_mode = mode;
    }
}
