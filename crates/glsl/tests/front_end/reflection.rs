//! What a linked program tells OpenGL.

use tilegl_glsl::{Builtin, CaptureSource, FeedbackMode, StateSlot, StateUniform, UniformPlace};

use crate::*;
use Stage::{Fragment, Vertex};

#[test]
fn structures_are_taken_apart() {
    let source = "struct S { vec2 v[2]; sampler2D t; }; uniform float f; uniform S s[2];
        void main() { gl_FragColor = texture2D(s[1].t, s[0].v[1]) * f; }";
    let linked = program(&[(Fragment, source)]);
    let names: Vec<_> = linked.uniforms.iter().map(|uniform| &*uniform.name).collect();
    assert_eq!(names, ["f", "s[0].v[0]", "s[0].t", "s[1].v[0]", "s[1].t"]);
    assert_eq!(linked.samplers.iter().map(|slot| slot.offset).collect::<Vec<_>>(), [5, 10]);
    let locations =
        ["s[1].v", "s[1].v[1]", "s[1].v[2]", "s[1]", "f[0]"].map(|name| linked.uniform_location(name));
    assert_eq!(locations, [Some(4), Some(5), None, None, None]);
}

#[test]
fn an_array_ends_at_its_last_use_and_an_initialiser_keeps_a_uniform() {
    let source =
        "#version 120\nuniform float a[50], idle[3], kept[2] = float[](1., 2.); void main() { a[24]; }";
    let linked = program(&[(Fragment, source)]);
    let sizes: Vec<_> = linked.uniforms.iter().map(|uniform| (&*uniform.name, uniform.elements())).collect();
    assert_eq!(sizes, [("a[0]", 25), ("kept[0]", 2)]);
}

#[test]
fn only_the_lights_that_are_read_need_keeping() {
    let linked = program(&[(Fragment, "void main() { gl_FragColor = gl_LightSource[2].diffuse; }")]);
    assert_eq!(linked.state, [StateSlot { state: StateUniform::LightSource, offset: 0, elements: 3 }]);
}

/// The block and its offsets are the example in ARB_uniform_buffer_object.
#[test]
fn blocks_follow_std140() {
    let source = "#version 140\nstruct F { int d; bvec2 e; };
        struct O { uvec3 j; vec2 k; float l[2]; vec2 m; mat3 n[2]; };
        layout(std140) uniform Example { float a; vec2 b; vec3 c; F f; float g; float h[2]; mat2x3 i; O o[2]; };
        void main() {}";
    let linked = program(&[(Vertex, source)]);
    let offsets = linked.uniforms.iter().map(|uniform| match uniform.place {
        UniformPlace::Block(place) => place.offset,
        other => panic!("{other:?}"),
    });
    let expected = [0, 8, 16, 32, 40, 48, 64, 96, 128, 144, 160, 192, 208, 304, 320, 336, 368, 384];
    assert_eq!(offsets.collect::<Vec<_>>(), expected);
    assert_eq!(linked.blocks[0].bytes, 480);
}

#[test]
fn a_layout_beats_a_binding_and_the_rest_fill_the_gaps() {
    let source =
        "#version 330\nlayout(location = 2) in vec4 a; in vec4 b, c; in mat3 m; void main() { a; b; c; m; }";
    let attribute_locations = [("a".into(), 9), ("b".into(), 0)].into();
    let linked =
        build_with(&[(Vertex, source)], &LinkOptions { attribute_locations, ..Default::default() }).unwrap();
    assert_eq!(["a", "b", "c", "m"].map(|name| linked.attribute_location(name)), [2, 0, 1, 3].map(Some));
}

#[test]
fn outputs_may_not_share_a_location() {
    let source = |second| {
        format!(
            "#version 330\nlayout(location = 0) out vec4 a; layout({second}) out vec4 b; void main() {{ a = b; }}"
        )
    };
    assert_fails(&[(Fragment, &source("location = 0"))], "has a location that another output has");
    assert_eq!(program(&[(Fragment, &source("location = 0, index = 1"))]).output_location("b"), Some((0, 1)));
}

#[test]
fn transform_feedback_finds_parts_of_outputs() {
    let source =
        "#version 150\nout vec2 a[3]; out B { float x; } b; void main() { a[1] = vec2(0); b.x = 0.0; }";
    let capture = |names: &[&str], feedback_mode| {
        let feedback_varyings = names.iter().map(|name| name.to_string()).collect();
        build_with(
            &[(Vertex, source)],
            &LinkOptions { feedback_varyings, feedback_mode, ..Default::default() },
        )
    };
    let feedback = capture(&["a[1]", "gl_Position", "B.x"], FeedbackMode::Interleaved).unwrap().feedback;
    let captures: Vec<_> =
        feedback.captures.iter().map(|c| (c.source, c.components.clone(), c.offset)).collect();
    let (outputs, position) = (CaptureSource::Outputs, CaptureSource::Builtin(Builtin::Position));
    assert_eq!(captures, [(outputs, 2..4, 0), (position, 0..4, 2), (outputs, 6..7, 6)]);
    assert_eq!(feedback.strides, [7]);
    assert_mentions(&capture(&["a", "a[0]"], FeedbackMode::Interleaved).unwrap_err(), "more than once");
    assert_mentions(&capture(&["a[3]"], FeedbackMode::Interleaved).unwrap_err(), "not an output");
    assert_eq!(capture(&["a", "B.x"], FeedbackMode::Separate).unwrap().feedback.strides, [6, 1]);
    let special =
        ["gl_SkipComponents2", "B.x", "gl_NextBuffer", "gl_NextBuffer", "a[0]", "gl_SkipComponents1"];
    let feedback = capture(&special, FeedbackMode::Interleaved).unwrap().feedback;
    assert_eq!(
        (feedback.strides, feedback.captures[0].offset, feedback.captures[1].buffer),
        (vec![3, 0, 3], 2, 2)
    );
}
