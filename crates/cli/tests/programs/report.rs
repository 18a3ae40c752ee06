//! What `--report` puts in its page. conformance/clients/report.py uses the page in a browser.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use crate::inspection::outcome;
use crate::{Program, in_project, installed, succeed};

fn program() -> Program {
    Program::compile(&in_project("crates/cli/tests/programs/reported.c"))
}

fn page(program: &Program) -> String {
    fs::read_to_string(program.0.path().join("a.html")).unwrap()
}

/// The exit status and the page.
fn report(program: &Program, options: &[&str], variant: &str) -> (i32, String) {
    let (status, _) =
        outcome(program.launch(&[&["--report", "a.html", "--frames", "2"], options].concat()).arg(variant));
    (status, page(program))
}

fn data(page: &str) -> Value {
    let (_, rest) = page.split_once("type=application/json>").unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

#[track_caller]
fn assert_has(page: &str, parts: &[&str]) {
    let markup = page.split_once("</style>").unwrap().1.split_once("<script").unwrap().0;
    parts.iter().for_each(|part| assert!(markup.contains(part), "the page lacks {part}"));
}

#[test]
fn a_page_has_the_frame_its_calls_and_its_problems_and_keeps_text_as_text() {
    let (status, page) = report(&program(), &[], "<b>");
    assert_eq!(status, 0);
    let facts = [
        "./program &lt;b&gt;",
        "<b>Frame 2</b> 256x128",
        "3 passes",
        "2 draws",
        "1 dispatch",
        "16,400 fragments",
    ];
    assert_has(&page, &facts);
    assert_has(
        &page,
        &[
            "GL_KEEP is not a valid func",
            "2 times",
            "0:51(15)",
            "data-line=\"4\">void main() { <mark>missing</mark>",
        ],
    );
    assert_has(
        &page,
        &["<b>window depth</b>", "<b>framebuffer 1 overdraw</b> 8x8", "uniform sampler2D first_pass;"],
    );
    assert_eq!(
        [page.matches("</script>").count(), page.matches("<img src=x").count(), page.matches("<!--").count()],
        [2, 0, 0]
    );

    let data = data(&page);
    let title = "framebuffer 1 \"</script><img src=x onerror='window.broken=1'><!--\"";
    assert_eq!((&data["passes"][0]["title"], data["calls"].as_array().unwrap().len()), (&json!(title), 5));
    // The first draw fills the top left quarter of its 8x8 target.
    assert_eq!(data["surfaces"][0]["patches"][1].as_array().unwrap()[..6], [1, 1, 0, 0, 4, 4]);
}

#[test]
fn a_run_that_goes_wrong_still_has_a_page_that_says_how() {
    let program = program();
    let (status, page) = report(&program, &[], "crash");
    assert_eq!(status, 137);
    assert_has(&page, &["Failed", "was killed by signal 9", "<b>Frame 1</b>", "Unfinished frame", "3 draws"]);
    let (status, page) = report(&program, &[], "none");
    assert_eq!(status, 3);
    assert_has(&page, &["drew nothing", "exited with status 3", "There is no picture", "is undeclared"]);
    let (status, page) = report(&program, &["--timeout", "0.1"], "hang");
    assert_eq!(status, 124);
    assert_has(&page, &["was ended after 0.1 s"]);

    let (status, message) = outcome(&mut program.launch(&["--report", "missing/a.html"]));
    assert!(status == 1 && message.contains("there is no folder"), "{message}");
}

#[test]
fn a_golden_image_is_shown_with_the_difference() {
    let program = program();
    succeed(&mut program.launch(&["--frames", "1", "--out", "golden.png"]));
    let (status, page) = report(&program, &["--expect", "golden.png"], "");
    assert!(status == 0 && !page.contains("<b>Difference"));
    assert_has(&page, &["<b>Golden image</b>", "matches the golden image"]);
    let (status, page) = report(&program, &["--expect", "golden.png", "--draw", "4000"], "many");
    assert_eq!((status, &data(&page)["chosen"]), (1, &json!(4002)));
    assert_has(&page, &["<b>Golden image</b>", "<b>Difference</b>", "pixels differ", "5,002 draws"]);
    assert!(page.len() < 2 << 20, "{} bytes", page.len());
}

#[test]
fn pictures_that_do_not_compress_are_thinned() {
    let program = program();
    succeed(program.launch(&["--report", "a.html", "--frames", "1", "--draw", "100"]).arg("noise"));
    let page = page(&program);
    assert!(page.len() < 14 << 20, "{} bytes", page.len());
    let data = data(&page);
    let window = &data["surfaces"][data["passes"][2]["targets"][0][1].as_u64().unwrap() as usize];
    let calls: Vec<_> =
        window["patches"].as_array().unwrap().iter().map(|it| json!([it[0], it[1]])).collect();
    assert!((20..200).contains(&calls.len()) && calls.contains(&json!([102, 102])), "{calls:?}");
}

#[test]
fn a_finding_is_beside_its_line_and_leads_to_its_draw() {
    let ball = Program::compile(&in_project("docs/debugging/ball.c"));
    assert_eq!(outcome(&mut ball.launch(&["--check", "--report", "a.html"])).0, 1);
    let line = "data-line=\"11\">    float shine = <mark>pow</mark>";
    assert_has(
        &page(&ball),
        &["1 finding", "<b>finding</b> domain: ", line, "see <a href=#call-7>draw 1</a>"],
    );
}

#[test]
fn the_variable_works_with_the_launcher_and_without() {
    let program = program();
    succeed(program.launch(&["--frames", "1"]).env("TILEGL_REPORT", "a.html"));
    assert_has(&page(&program), &["<b>Frame 1</b>"]);
    let libraries = std::env::join_paths(["lib/tilegl/headless", "lib/tilegl"].map(installed)).unwrap();
    let mut alone = Command::new(program.0.path().join("program"));
    alone
        .env_clear()
        .current_dir(&program.0)
        .env("LD_LIBRARY_PATH", libraries)
        .env("TMPDIR", program.0.path());
    succeed(alone.envs([("TILEGL_REPORT", "a.html"), ("TILEGL_FRAMES", "3")]));
    assert_has(&page(&program), &["<b>Frame 3</b>"]);
    assert_eq!(fs::read_dir(&program.0).unwrap().count(), 2, "a temporary folder is left");
}
