//! The launcher's own work, checked with shell commands as the programs.

mod terminal;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

/// An install prefix whose libraries are empty files, since no program here loads them.
struct Prefix(TempDir);

impl Prefix {
    fn new() -> Self {
        let prefix = Self(TempDir::with_prefix_in("it's ", env!("CARGO_TARGET_TMPDIR")).unwrap());
        fs::create_dir(prefix.path("bin")).unwrap();
        fs::create_dir_all(prefix.path("lib/tilegl/headless")).unwrap();
        // A copy could still be open for writing in another test's fork when it is run.
        fs::hard_link(env!("CARGO_BIN_EXE_tilegl"), prefix.path("bin/tilegl")).unwrap();
        for library in ["lib/tilegl/libGL.so.1", "lib/tilegl/headless/libglut.so.3"] {
            fs::write(prefix.path(library), "").unwrap();
        }
        prefix
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().canonicalize().unwrap().join(name)
    }

    /// Runs a shell command in the prefix, with `tilegl` on the path.
    fn shell(&self, script: &str) -> Output {
        let path = format!("{}:/usr/bin:/bin", self.path("bin").display());
        Command::new("/bin/sh")
            .args(["-c", script])
            .env_clear()
            .env("PATH", path)
            .current_dir(&self.0)
            .output()
            .unwrap()
    }

    fn prints(&self, script: &str) -> String {
        String::from_utf8(self.shell(script).stdout).unwrap().trim_end().into()
    }

    #[track_caller]
    fn expect(&self, script: &str, status: i32, message: &str) {
        let output = self.shell(script);
        let printed = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{printed}");
        assert!(printed.contains(message), "{printed}");
    }
}

#[test]
fn the_status_is_passed_on() {
    let prefix = Prefix::new();
    prefix.expect("tilegl run -- true", 0, "drew nothing");
    prefix.expect("tilegl run --out a.png -- sh -c 'exit 7'", 7, "drew nothing");
    prefix.expect("tilegl run -- sh -c 'kill -TERM $$'", 143, "killed by signal 15");
}

#[test]
fn a_program_that_cannot_start_is_named() {
    let prefix = Prefix::new();
    prefix.expect("tilegl run -- ./absent", 127, "./absent: program not found");
    prefix.expect("touch here; tilegl run -- here", 127, "write ./here");
    prefix.expect("tilegl run -- ./here", 126, "cannot run ./here");
}

#[test]
fn a_picture_that_was_not_saved_is_a_failure() {
    let prefix = Prefix::new();
    prefix.expect("tilegl run --out a.png -- true", 1, "true drew nothing");
    prefix.expect("tilegl run --out no/a.png -- true", 1, "there is no folder");
    prefix.expect("tilegl run --out bin -- true", 1, "it is a folder");
}

#[test]
fn bad_options_are_explained() {
    let prefix = Prefix::new();
    prefix.expect("tilegl run --size 640 -- true", 2, "expected WIDTHxHEIGHT");
    prefix.expect("TILEGL_FRAMES=0 tilegl run -- true", 2, "1 or more");
    prefix.expect(r"tilegl run --keys '\q' -- true", 2, "unknown escape");
    prefix.expect("tilegl run --window -- true", 1, "DISPLAY is not set");
    prefix.expect("tilegl run --window --keys a -- true", 2, "--window turns off");
}

#[test]
fn options_reach_the_program_and_beat_variables() {
    let prefix = Prefix::new();
    let printed = prefix.prints(
        "TILEGL_FRAMES=9 TILEGL_SIZE=4x5 tilegl run --frames 2 --keys -+ --out a.png --lenient -- \
         sh -c 'echo $TILEGL_LENIENT $TILEGL_FRAMES $TILEGL_SIZE $TILEGL_KEYS $TILEGL_OUT'",
    );
    assert_eq!(printed, format!("1 2 4x5 -+ {}", prefix.path("a.png").display()));
}

#[test]
fn an_empty_variable_is_unset() {
    let variables = "TILEGL_OUT= TILEGL_FRAMES= TILEGL_SIZE= TILEGL_PIXEL= TILEGL_DUMP= TILEGL_WINDOW=";
    Prefix::new().expect(&format!("{variables} tilegl run -- true"), 0, "drew nothing");
}

#[test]
fn the_libraries_beside_the_launcher_come_first() {
    let prefix = Prefix::new();
    let driver = prefix.path("lib/tilegl").display().to_string();
    let headless = format!("{driver}/headless:{driver}");
    assert_eq!(
        prefix.prints("LD_LIBRARY_PATH=/x tilegl run printenv LD_LIBRARY_PATH"),
        format!("{headless}:/x")
    );
    assert_eq!(
        prefix.prints(r#"eval "$(tilegl env)"; eval "$(tilegl env)"; printenv LD_LIBRARY_PATH"#),
        headless
    );
    assert_eq!(prefix.prints(r#"eval "$(TILEGL_WINDOW=1 tilegl env)"; printenv LD_LIBRARY_PATH"#), driver);
    let vendors = "printenv __EGL_VENDOR_LIBRARY_FILENAMES __GLX_VENDOR_LIBRARY_NAME";
    for launcher in ["__GLX_VENDOR_LIBRARY_NAME=mesa tilegl run", r#"eval "$(tilegl env)";"#] {
        assert_eq!(
            prefix.prints(&format!("{launcher} {vendors}")),
            format!("{driver}/egl_vendor.json\ntilegl")
        );
    }
    prefix.expect("rm lib/tilegl/libGL.so.1; tilegl env", 1, "libGL.so.1 is missing");
}

#[test]
fn a_prefix_that_the_loader_would_split_or_expand_is_refused() {
    for name in ["a:b", "a;b", "$LIB"] {
        let script = format!("mkdir '{name}'; mv bin lib '{name}'; './{name}/bin/tilegl' run -- true");
        Prefix::new().expect(&script, 1, "LD_LIBRARY_PATH cannot hold");
    }
}

#[test]
fn the_line_for_ci_jobs_fails_if_the_launcher_does() {
    let job = |launcher: &str| format!(r#"eval "$({launcher} env || echo exit 1)"; exit 7"#);
    Prefix::new().expect(&job("tilegl"), 7, "");
    Prefix::new().expect(&job("./absent"), 1, "not found");
}

#[test]
fn a_stuck_program_is_ended_with_what_it_started() {
    let prefix = Prefix::new();
    // The output's pipes stay open, and so this waits, for as long as the inner process lives.
    let stuck = r#"sh -c 'trap "" TERM; tail -f /dev/null; true'"#;
    prefix.expect(&format!("tilegl run --timeout 0.1 -- {stuck}"), 124, "sh was ended after 0.1 s");
    prefix.expect("tilegl run --timeout 1e9 -- sh -c 'exit 7'", 7, "drew nothing");
}

#[test]
fn options_that_explain_or_test_are_checked_before_the_program_runs() {
    let prefix = Prefix::new();
    for (options, status, message) in [
        ("--timeout 0", 2, "seconds above 0"),
        ("--pixel -1,2", 2, "expected X,Y"),
        ("--json", 2, "--pixel"),
        ("--update", 2, "--expect"),
        ("--tolerance 256 --expect a.png", 2, "0..=255"),
        ("--expect a.png --out %d.png", 2, "--out names one file"),
        ("--expect bin/tilegl", 1, "cannot read bin/tilegl: it is not a PNG"),
        ("--expect no/a.png --update", 1, "there is no folder"),
        ("--dump bin/tilegl", 1, "cannot make the folder bin/tilegl"),
    ] {
        prefix.expect(&format!("tilegl run {options} -- ./absent"), status, message);
    }
}
