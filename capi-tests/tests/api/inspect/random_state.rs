//! Over random state, the history accounts for the pixel, and watching changes nothing.

use super::*;
use fastrand::Rng;
use serde_json::json;
use std::collections::BTreeSet;

/// Two tiles across.
const SIZE: [i32; 2] = [72, 12];
const CASES: u64 = 64;
const DRAWS: usize = 10;

const FUNCS: [u32; 8] =
    [GL_ALWAYS, GL_LESS, GL_LEQUAL, GL_EQUAL, GL_GEQUAL, GL_GREATER, GL_NOTEQUAL, GL_NEVER];
const OPERATIONS: [u32; 6] = [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR_WRAP, GL_INVERT];
const FACTORS: [u32; 6] = [GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_COLOR, GL_DST_ALPHA];
/// Each with its chance in a hundred of being on.
const CAPABILITIES: [(u32, u8); 11] = [
    (GL_DEPTH_TEST, 60),
    (GL_STENCIL_TEST, 40),
    (GL_BLEND, 50),
    (GL_ALPHA_TEST, 20),
    (GL_COLOR_LOGIC_OP, 10),
    (GL_CULL_FACE, 15),
    (GL_SCISSOR_TEST, 15),
    (GL_SAMPLE_ALPHA_TO_COVERAGE, 20),
    (GL_LINE_STIPPLE, 30),
    (GL_LINE_SMOOTH, 30),
    (GL_POINT_SMOOTH, 30),
];
const DISCARDING: &str = "void main() { if (gl_Color.g > 0.6) discard; gl_FragColor = gl_Color; }";

fn pick<const N: usize>(rng: &mut Rng, choices: [u32; N]) -> u32 {
    choices[rng.usize(..N)]
}

fn randomize_state(rng: &mut Rng, program: u32) {
    for (capability, chance) in CAPABILITIES {
        if rng.u8(..100) < chance { glEnable(capability) } else { glDisable(capability) }
    }
    glUseProgram(pick(rng, [0, 0, 0, program]));
    glDepthFunc(pick(rng, FUNCS));
    glDepthMask(rng.u8(..4) > 0);
    glAlphaFunc(pick(rng, FUNCS), rng.f32());
    for face in [GL_FRONT, GL_BACK] {
        glStencilFuncSeparate(face, pick(rng, FUNCS), rng.i32(0..3), pick(rng, [0xff, 1]));
        glStencilOpSeparate(face, pick(rng, OPERATIONS), pick(rng, OPERATIONS), pick(rng, OPERATIONS));
    }
    glBlendFunc(pick(rng, FACTORS), pick(rng, FACTORS));
    glLogicOp(pick(rng, [GL_XOR, GL_OR, GL_INVERT]));
    glColorMask(true, rng.u8(..6) > 0, true, rng.u8(..6) > 0);
    glScissor(rng.i32(0..40), 0, 40, 12);
    glLineStipple(1, rng.u16(..));
}

fn draw_scene(seed: u64) {
    let (rng, program) = (&mut Rng::with_seed(seed), use_shaders(&[(GL_FRAGMENT_SHADER, DISCARDING)]));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glPointSize(40.0);
    glLineWidth(7.0);
    for _ in 0..DRAWS {
        randomize_state(rng, program);
        if rng.u8(..10) == 0 {
            glClearColor(rng.f32(), rng.f32(), rng.f32(), rng.f32());
            glClear(pick(rng, [GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT]));
        }
        let mode = pick(rng, [GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_QUADS, GL_LINE_STRIP, GL_POINTS]);
        let reach = if mode == GL_POINTS { 1.0 } else { 2.5 };
        glBegin(mode);
        for _ in 0..12 {
            glColor4f(rng.f32(), rng.f32(), rng.f32(), rng.f32());
            let [x, y, z] = [reach, reach, 1.1].map(|reach| (2.0 * rng.f32() - 1.0) * reach);
            glVertex3f(x, y, z);
        }
        glEnd();
    }
}

/// The colours, and the packed depth and stencil.
fn buffers() -> (Vec<[u8; 4]>, Vec<u32>) {
    let all @ [_, _, width, height] = [0, 0, SIZE[0], SIZE[1]];
    (read_pixels(0, 0, width, height), read_as(all, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8))
}

#[test]
fn the_history_ends_in_the_pixel_of_a_frame_that_nobody_watched() {
    let mut outcomes = BTreeSet::new();
    for seed in 0..CASES {
        let setup = Setup::new(SIZE[0], SIZE[1]);
        let setup = if seed % 4 == 0 { setup.multisample() } else { setup };
        let mut rng = Rng::with_seed(!seed);
        let [x, y] = SIZE.map(|side| rng.i32(0..side));

        let unwatched = setup.create();
        draw_scene(seed);
        let (expected, depth, stencil) = (buffers(), read_depth(x, y), read_stencil(x, y));
        drop(unwatched);

        let _watched = setup.create();
        tileglWatchPixel(x, y);
        draw_scene(seed);
        assert!(buffers() == expected, "watching changes the buffers of case {seed}");
        let events = events();
        let last = &events[events.len() - 1]["after"];
        assert_eq!(last["colors"][0], json!(expected.0[(y * SIZE[0] + x) as usize]), "case {seed}");
        assert_eq!(last["depth"][0].as_f64().map(|depth| depth as f32), Some(depth), "case {seed}");
        assert_eq!(last["stencil"][0], stencil, "case {seed}");
        for (earlier, event) in events.iter().zip(&events[1..]) {
            assert_eq!(earlier["after"], event["before"], "case {seed} misses an event");
            check_fate(event);
            outcomes.extend(event["outcome"].as_str().map(String::from));
        }
    }
    let all = ["alpha-test", "alpha-to-coverage", "depth-test", "discarded", "passed", "stencil-test"];
    assert_eq!(Vec::from_iter(outcomes), all);
}

/// What the routine traced agrees with what the buffers show.
fn check_fate(event: &Value) {
    let is_kept = |buffer: &str| event["before"][buffer] == event["after"][buffer];
    let is_whole = event["covered"] == event["passed"];
    match event["outcome"].as_str() {
        None => {}
        Some("passed") if is_whole && event["fate"] == "written" => {
            // Antialiasing and 8-bit arithmetic may round the other way.
            let channel = |color: &Value, index: usize| color[index].as_i64().unwrap();
            let is_near = |index| {
                (channel(&event["color"], index) - channel(&event["after"]["colors"][0], index)).abs() <= 1
            };
            assert!((0..4).all(is_near), "{event}");
        }
        Some("passed") => {}
        Some("discarded") => assert_eq!(event["before"], event["after"]),
        Some(_) => assert!(is_kept("colors") && is_kept("depth"), "{event}"),
    }
}
