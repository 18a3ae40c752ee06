//! `--check` in the launcher: its report, its exit status, and the ways to turn findings off.

use std::fs;

use serde_json::{Value, json};

use crate::{Program, in_project};

#[test]
fn findings_fail_the_run_unless_they_are_turned_off_or_suppressed() {
    let program = Program::compile(&in_project("crates/cli/tests/programs/checked.c"));
    let run = |options: &[&str]| {
        let output = program.launch(&[&["--check", "--frames", "3"], options].concat()).output().unwrap();
        let [printed, said] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        (output.status.code().unwrap(), printed, said)
    };
    let (status, _, said) = run(&[]);
    assert_eq!(status, 1);
    for words in [
        "0:4(25): domain: sqrt(-1.5) is undefined",
        "pixel 0,0",
        "draw 1 of frame 1",
        "\"roots\"",
        "in 12 fragments",
        "2 findings",
    ] {
        assert!(said.contains(words), "no {words} in\n{said}");
    }

    let (status, printed, _) = run(&["--json", "--check-off", "domain"]);
    let report: Value = serde_json::from_str(&printed).unwrap();
    let [finding] = &report["findings"].as_array().unwrap()[..] else { panic!("{printed}") };
    assert_eq!(
        (status, json!([finding["kind"], finding["pixel"], finding["count"]])),
        (1, json!(["bounds", [3, 0], 6]))
    );

    let suppressed = |rules: &str| {
        fs::write(program.0.path().join("rules"), rules).unwrap();
        run(&["--suppress", "rules"]).0
    };
    assert_eq!(suppressed(&format!("* shader {}", finding["shader"].as_str().unwrap())), 0);
    assert_eq!(suppressed("# Not ours.\ndomain line sqrt(\nbounds label root"), 0);
    assert_eq!(suppressed("domain,race source weights"), 1);
    assert_eq!(suppressed("domain"), 2);
    assert_eq!(run(&["--check-off", "nonsense"]).0, 2);
}
