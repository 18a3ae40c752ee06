//! `--trace`, `--invocation` and `--draw`. The values are worked out by hand, for a 4x4 window in which the pixel 3,3
//! has `uv` (0.875, 0.125) and a red texel.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use crate::inspection::outcome;
use crate::{Program, in_project, succeed};

const HEADER: &str =
    "#version 430\nin vec2 uv; out vec4 colour; uniform int count; uniform sampler2D albedo;\n";
const COMPUTE: &str = "#version 430
layout(local_size_x = 4, local_size_y = 2) in;
layout(std430) buffer Data { uint first; uint sums[]; };
layout(rgba8) uniform image2D picture;
shared uint own[8];
void main() {
    uint i = gl_LocalInvocationIndex;
    own[i] = i * 10 + first;
    barrier();
    uint old = i == 1 ? atomicAdd(own[7], 1) : 0;
    if (gl_GlobalInvocationID.y == 2) sums[gl_GlobalInvocationID.x] = own[i ^ 2];
    vec4 texel = imageLoad(picture, ivec2(1, 0));
}";

struct Traced(Program);

impl Traced {
    fn new() -> Self {
        Self(Program::compile(&in_project("crates/cli/tests/programs/traced.c")))
    }

    /// Each shader is a file's name and its text.
    fn launch(&self, options: &str, shaders: &[(&str, &[u8])]) -> Command {
        let mut command = self.0.launch(&options.split(' ').collect::<Vec<_>>());
        for (name, text) in shaders {
            if !text.is_empty() {
                fs::write(self.0.0.path().join(name), text).unwrap();
            }
            command.arg(name);
        }
        command
    }

    /// The trace of a fragment shader that follows [`HEADER`], with runs of spaces as one.
    fn fragment(&self, options: &str, code: &str) -> String {
        let source = format!("{HEADER}{code}");
        squeezed(&succeed(
            &mut self.launch(&format!("--pixel 3,3 --trace{options}"), &[("a.frag", source.as_bytes())]),
        ))
    }
}

fn squeezed(text: &str) -> String {
    text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n").collect()
}

/// The lines that say what statements did.
fn deeds(trace: &str) -> Vec<&str> {
    trace.lines().filter_map(|line| line.strip_prefix("| ")).collect()
}

#[test]
fn a_trace_has_the_inputs_and_only_the_statements_that_ran() {
    let code = "\
float twice(float x, out int sign) {
    sign = 1;
    if (x < 0.5) return 0.0;
    return 2.0 * x;
}
void main() {
    vec4 base = texture(albedo, uv);
    int sign; float weights[2];
    weights[int(uv.x * 2)] = twice(uv.x, sign);
    switch (sign) { case 0: discard; case 1: base.zy = uv; break; default: base = vec4(9); }
    colour = base;
}";
    let (program, options) = (Traced::new(), "--pixel 3,3 --trace");
    let trace = program.fragment("", code);
    let expected = [
        "albedo at (0.875, 0.125) is (1, 0, 0, 1), 2x2 texels, LOD -1",
        "base = (1, 0, 0, 1)",
        "calls twice(x = 0.875)",
        "sign = 1",
        "the condition is false",
        "returns 1.75",
        "sign = 1",
        "weights[1] = 1.75",
        "the selector is 1",
        "base.zy = (0.875, 0.125)",
        "breaks",
        "colour = (1, 0.125, 0.875, 1)",
    ];
    assert_eq!(deeds(&trace), expected);
    assert!(
        trace.contains("input uv = (0.875, 0.125)\n0:9(25) vec4 base = texture(albedo, uv);\n"),
        "{trace}"
    );
    assert!(trace.ends_with("output colour = (1, 0.125, 0.875, 1)\n"), "{trace}");

    let saved = format!("\u{feff}{HEADER}{code}").replace('\n', "\r\n");
    assert_eq!(squeezed(&succeed(&mut program.launch(options, &[("a.frag", saved.as_bytes())]))), trace);
    let interpreted = succeed(program.launch(options, &[("a.frag", b"")]).env("TILEGL_BACKEND", "portable"));
    assert_eq!(squeezed(&interpreted), trace);

    let json = succeed(&mut program.launch("--pixel 3,3 --trace --json", &[("a.frag", b"")]));
    let trace = &serde_json::from_str::<Value>(&json).unwrap()["events"][1]["traces"][0];
    assert_eq!(
        trace["inputs"],
        json!([{"action": "input", "name": "uv", "type": "vec2", "value": [0.875, 0.125]}])
    );
    let sampled = json!({
        "action": "sample", "name": "albedo", "at": [0.875, 0.125], "size": [2, 2], "lod": -1, "type": "vec4", "value": [1, 0, 0, 1]
    });
    assert_eq!(
        (&trace["statements"][0]["position"], &trace["statements"][0]["steps"][0]),
        (&json!("0:9(25)"), &sampled)
    );
}

#[test]
fn a_loop_keeps_its_first_passes_its_last_and_the_one_that_makes_a_nan() {
    let program = Traced::new();
    let passes = |trace: &str| -> Vec<u32> {
        trace
            .lines()
            .filter_map(|line| line.split_once("-- pass ")?.1.strip_suffix(" --")?.parse().ok())
            .collect()
    };
    let long = "void main() {\nfloat root;\nfor (int i = 0; i < count; i++) root = sqrt(499.0 - i);\ncolour = vec4(root);\n}";
    let trace = program.fragment(" --trace-passes 2", long);
    assert_eq!(passes(&trace), [1, 2, 501, 1000]);
    assert!(
        trace.contains("passes 3 to 500 are left out") && trace.contains("| root = NaN\n| i = 501\n"),
        "{trace}"
    );

    // Other pixels of the block go on for longer, or leave sooner.
    let divergent = "void main() {\nint n = 0;\nwhile (n < int(uv.x * 8) + int(uv.y * 8)) n++;\nfor (int i = 0; i < 2; i++) n += i;\n}";
    let trace = program.fragment("", divergent);
    assert_eq!(passes(&trace), [1, 2, 3, 4, 5, 6, 7, 8, 1, 2]);
    assert!(!trace.contains("left out") && trace.contains("| n = 9\n| i = 2\n"), "{trace}");

    let nested =
        "void main() {\nint n = 0;\nfor (int i = 0; i < 100; i++) for (int j = 0; j < count; j++) n++;\n}";
    let trace = program.fragment("", nested);
    assert!(passes(&trace).len() == 17 * 6 && trace.contains("| n = 100000\n"), "{trace}");
    let trace = program.fragment(" --trace-passes 1000", nested);
    assert!(trace.contains("note: the trace is too long") && trace.len() < 2 << 20);
}

#[test]
fn a_discarded_fragment_ends_there_with_no_outputs() {
    let code = "void main() {\ncolour = vec4(1);\nif (uv.x > 0.75) discard;\ncolour = vec4(0);\n}";
    let trace = Traced::new().fragment("", code);
    assert!(trace.ends_with("| the condition is true\n| discards\n"), "{trace}");
}

#[test]
fn what_is_not_glsl_says_so() {
    let assembly = b"!!ARBfp1.0\nMUL result.color, fragment.color, 0.5;\nEND";
    let trace = squeezed(&succeed(
        &mut Traced::new().launch("--pixel 3,3 --trace", &[("fixed", b""), ("a.fp", assembly)]),
    ));
    for line in [
        "note: fixed function has no statements",
        "input colour = (0.5, 1, 1, 1)",
        "stage the texel of unit 0 is (1, 0, 0, 1)",
        "output colour = (0.5, 0, 0, 1)",
        "note: the shader is an assembly program",
        "output gl_FragColor = (0.25, 0.5, 0.5, 0.5)",
    ] {
        assert!(trace.contains(line), "{line} is not in\n{trace}");
    }
}

#[test]
fn each_shaded_sample_has_a_trace() {
    let source = format!("{HEADER}void main() {{ colour = vec4(gl_SampleID); }}");
    let trace = succeed(
        Traced::new().launch("--pixel 3,3 --trace", &[("a.frag", source.as_bytes())]).env("SAMPLES", "1"),
    );
    assert_eq!(deeds(&squeezed(&trace)), [0, 1, 2, 3].map(|it| format!("colour = ({it}, {it}, {it}, {it})")));
}

#[test]
fn an_invocation_is_traced_across_a_barrier() {
    let (program, twice) = (Traced::new(), [("a.comp", COMPUTE.as_bytes()); 2]);
    let trace = squeezed(&succeed(&mut program.launch("--invocation 5,2,0 --draw 2", &twice)));
    assert!(
        trace.starts_with("Invocation 5,2,0 of frame 1\ndispatch 2 (3x2x1 workgroups of 4x2x1)\n"),
        "{trace}"
    );
    let expected = [
        "i = 1",
        "first is 7",
        "own[1] = 17",
        "own[7] was 77",
        "old = 77",
        "the condition is true",
        "own[3] is 37",
        "sums[5] = 37",
        "picture at (1, 0) is (1, 0, 0, 1)",
        "texel = (1, 0, 0, 1)",
    ];
    assert_eq!(deeds(&trace), expected);
    assert!(trace.contains("0:9(5) barrier();\n"), "{trace}");
    let json: Value =
        serde_json::from_str(&succeed(&mut program.launch("--invocation 5,2 --json", &twice))).unwrap();
    assert_eq!(
        (&json["dispatches"][0]["dispatch"], &json["dispatches"][1]["dispatch"]),
        (&json!(1), &json!(2))
    );

    for (options, message) in [
        ("--invocation 12,0,0", "invocation 12,0,0 is outside dispatch 2 of frame 1, which has 12x4x1"),
        ("--invocation 0,0,0 --draw 3", "there is no dispatch 3 in frame 1, the last with any, which has 2"),
    ] {
        assert_eq!(outcome(&mut program.launch(options, &twice)), (1, format!("tilegl: {message}\n")));
    }
    assert_eq!(outcome(&mut program.launch("--invocation 0", &[("fixed", b"")])).0, 1);
}

#[test]
fn a_chosen_draw_is_followed_in_a_framebuffer_of_any_size() {
    let program = Program::compile(&in_project("crates/cli/tests/programs/reported.c"));
    let run = |pixel, draw| program.launch(&["--frames", "2", "--pixel", pixel, "--draw", draw]);
    let printed = succeed(&mut run("1,1", "1"));
    let start = "Pixel 1,1 after draw 1 of frame 2 (8x8) is (0, 255, 0, 255)\nIn framebuffer 1:\ndraw 1 (";
    assert!(printed.starts_with(start) && printed.lines().count() == 5, "{printed}");
    assert!(succeed(&mut run("7,7", "1")).ends_with("(0, 0, 255, 255)\nnothing reached it\n"));
    assert_eq!(
        outcome(&mut run("8,0", "1")),
        (1, "tilegl: pixel 8,0 is outside the target of draw 1, which is 8x8\n".into())
    );
    assert_eq!(
        outcome(&mut run("0,0", "3")),
        (1, "tilegl: there is no draw 3 in frame 2, the last, which has 2\n".into())
    );
}

#[test]
fn a_wrong_option_is_named() {
    let program = Traced::new();
    for (options, cause) in [
        ("--trace", "--trace needs --pixel"),
        ("--draw 1", "--draw needs --pixel"),
        ("--pixel 0,0 --draw 0", "counts from 1"),
        ("--pixel 0,0 --trace-passes 3", "needs --trace"),
        ("--invocation 1,2,3,4", "X,Y,Z"),
        ("--invocation -1", "X,Y,Z"),
    ] {
        let (status, message) = outcome(&mut program.launch(options, &[]));
        assert!(status == 2 && message.contains(cause), "{options}: {message}");
    }
}

#[test]
fn watching_changes_no_picture() {
    for example in ["volume", "compute-particles", "linked-lists"] {
        let program = Program::compile(&in_project(&format!("c-examples/{example}.c")));
        let draw = |more: &[&str]| {
            program
                .launch(&[&["--size", "83x53", "--frames", "1", "--out", "a.png"], more].concat())
                .output()
                .unwrap();
            program.picture("a.png")
        };
        let plain = draw(&[]);
        fs::remove_file(program.0.path().join("a.png")).unwrap();
        assert!(
            plain == draw(&["--pixel", "41,26", "--trace", "--invocation", "3", "--report", "a.html"]),
            "{example}"
        );
    }
}
