//! Where linking puts storage blocks, counters, explicit locations and captured outputs.

use tilegl_glsl::{CounterAddress, Storage, UniformLocation, UniformPlace};

use crate::*;
use Stage::{Compute, Fragment, TessControl, TessEvaluation, Vertex};

fn link_450(sources: &[(Stage, &str)], separable: bool) -> Result<LinkedProgram, String> {
    let texts: Vec<_> = sources.iter().map(|(_, source)| format!("#version 450\n{source}")).collect();
    let sources: Vec<_> = sources.iter().zip(&texts).map(|(&(stage, _), text)| (stage, &**text)).collect();
    build_in(newest(Profile::Core), &sources, &LinkOptions { separable, ..LinkOptions::default() })
}

fn compute(source: &str) -> Result<LinkedProgram, String> {
    link_450(&[(Compute, &format!("layout(local_size_x = 1) in; {source}"))], false)
}

fn storage_of(module: &tilegl_glsl::Module, name: &str) -> Storage {
    module.variables.iter().find(|variable| &*variable.name == name).unwrap().storage
}

#[test]
fn a_storage_block_lists_one_element_of_a_top_level_array() {
    let source = "struct S { vec3 p; float w[2]; };
        layout(std430, binding = 3) buffer B { float f[3]; S s[]; } b[2];
        void main() { b[1].s[7].p.x = 1.0; }";
    let linked = compute(source).unwrap();
    let variables = linked.buffer_variables.iter().map(|variable| match variable.place {
        UniformPlace::Block(it) => {
            (&*variable.name, it.offset, it.array_stride, it.top_level_length, it.top_level_stride)
        }
        other => panic!("{other:?}"),
    });
    let expected = [("B.f[0]", 0, 4, 1, 0), ("B.s[0].p", 16, 0, 0, 32), ("B.s[0].w[0]", 28, 4, 0, 32)];
    assert_eq!(variables.collect::<Vec<_>>(), expected);
    let blocks: Vec<_> =
        linked.storage_blocks.iter().map(|it| (&*it.name, it.binding, it.bytes, it.is_written)).collect();
    assert_eq!(blocks, [("B[0]", 3, 48, false), ("B[1]", 4, 48, true)]);
}

#[test]
fn too_much_shared_memory_names_its_limit() {
    let with = |count| compute(&format!("shared float a[{count}]; void main() {{ a[0] = 0.0; }}"));
    assert_eq!(with(8192).unwrap().module(Compute).unwrap().shared_words, 8192);
    assert_mentions(
        &with(8193).unwrap_err(),
        "32768 bytes of shared memory (GL_MAX_COMPUTE_SHARED_MEMORY_SIZE)",
    );
}

#[test]
fn counters_of_two_stages_share_a_buffer_but_not_an_offset() {
    let with = |offset| {
        let vertex = "layout(binding = 5) uniform atomic_uint a[2]; void main() { atomicCounter(a[1]); }";
        let fragment = format!(
            "layout(binding = 5, offset = {offset}) uniform atomic_uint b; void main() {{ atomicCounter(b); }}"
        );
        link_450(&[(Vertex, vertex), (Fragment, &fragment)], false)
    };
    let linked = with(12).unwrap();
    assert_eq!(linked.counter_buffers.iter().map(|it| (it.binding, it.bytes)).collect::<Vec<_>>(), [(5, 16)]);
    assert_eq!(linked.counter_at(2), CounterAddress { buffer: 0, offset: 12 });
    assert_mentions(&with(4).unwrap_err(), "overlaps another atomic counter");
}

#[test]
fn other_uniforms_go_around_explicit_locations() {
    let source = "layout(location = 1) uniform float idle; layout(location = 3) uniform float kept[2];
        uniform float pair[2], one; void main() { kept[0] + pair[1] + one; }";
    let linked = compute(source).unwrap();
    assert_eq!(["kept[1]", "pair", "one"].map(|name| linked.uniform_location(name)), [4, 5, 0].map(Some));
    assert_eq!(linked.locations[1..3], [UniformLocation::Inactive, UniformLocation::Unused]);
}

#[test]
fn stages_need_their_neighbours_unless_they_are_separable() {
    let (plain, control) = ("void main() {}", "layout(vertices = 3) out; void main() {}");
    assert_mentions(&link_450(&[(TessControl, control)], false).unwrap_err(), "needs a vertex shader");
    assert!(link_450(&[(TessControl, control)], true).is_ok());
    assert_mentions(&link_450(&[(TessEvaluation, plain)], true).unwrap_err(), "primitive mode");
    assert_mentions(&link_450(&[(Vertex, plain), (Compute, plain)], true).unwrap_err(), "another stage");
}

#[test]
fn a_patch_has_components_of_its_own() {
    let control = "layout(vertices = 3) out; out vec2 own[], sent[]; patch out vec3 p;
        void main() { own[gl_InvocationID] = sent[gl_InvocationID] = vec2(0); p = vec3(0); }";
    let evaluation =
        "layout(quads) in; in vec2 sent[]; patch in vec3 p; void main() { gl_Position.x = sent[2].x + p.x; }";
    let linked = link_450(&[(TessControl, control), (TessEvaluation, evaluation)], true).unwrap();
    let module = linked.module(TessControl).unwrap();
    assert_eq!((module.output_components, module.patch_components), (4, 3));
    assert_eq!(storage_of(linked.module(TessEvaluation).unwrap(), "p"), Storage::PatchInput { offset: 0 });
}

#[test]
fn a_pipeline_moves_inputs_onto_outputs() {
    let vertex =
        "out float named; layout(location = 2) out mat3 m; void main() { named = 0.0; m = mat3(1); }";
    let fragment = "layout(location = 3) in vec2 column; in float absent, named; out float c;
        void main() { c = column.x + absent + named; }";
    let [vertex, fragment] =
        [(Vertex, vertex), (Fragment, fragment)].map(|it| link_450(&[it], true).unwrap());
    let module = fragment.first_module_after(Some(&vertex)).unwrap();
    let expected = [Storage::Input { offset: 0 }, Storage::Input { offset: 4 }, Storage::Global];
    assert_eq!(["named", "column", "absent"].map(|name| storage_of(&module, name)), expected);
    assert_mentions(&fragment.inexact_match(&vertex).unwrap(), "`column'");
}

#[test]
fn only_like_varyings_share_a_location() {
    let with = |second| {
        let source =
            format!("layout(location = 1) out vec2 a; layout(location = 1, {second} b; void main() {{}}");
        link_450(&[(Vertex, &source)], true)
    };
    assert!(with("component = 2) out vec2").is_ok());
    assert_mentions(&with("component = 1) out float").unwrap_err(), "a location that another output has");
    assert_mentions(&with("component = 2) out int").unwrap_err(), "differ in their type");
    assert_mentions(&with("component = 2) flat out float").unwrap_err(), "differ in their qualifiers");
}

#[test]
fn qualifiers_lay_out_transform_feedback() {
    let source = "layout(xfb_buffer = 1, xfb_offset = 4) out float f;
        layout(xfb_buffer = 2, xfb_offset = 0) out B { double d; float x; } b[2]; void main() {}";
    let feedback = link_450(&[(Vertex, source)], true).unwrap().feedback;
    assert_eq!(feedback.strides, [0, 2, 4, 4]);
    let places =
        feedback.varyings.iter().zip(&feedback.captures).map(|(it, at)| (&*it.name, at.buffer, at.offset));
    let expected = [("f", 1, 1), ("B[0].d", 2, 0), ("B[1].d", 3, 0), ("B[0].x", 2, 2), ("B[1].x", 3, 2)];
    assert_eq!(places.collect::<Vec<_>>(), expected);
}

#[test]
fn es_structures_must_agree_in_precision() {
    let source = |precision| {
        format!("#version 300 es\nstruct S {{ {precision} float a; }}; uniform S s; void main() {{}}")
    };
    let sources = [(Vertex, &*source("lowp")), (Fragment, &*source("mediump"))];
    let log = build_in(newest(Profile::Es3), &sources, &LinkOptions::default()).unwrap_err();
    assert_mentions(&log, "differ in their precision");
}

#[test]
fn a_nameless_program_keeps_its_locations_and_no_names() {
    let source = "#version 450\nlayout(location = 2) uniform vec4 u[2]; in vec4 p; void main() { gl_Position = p + u[1]; }";
    let options = LinkOptions { nameless: true, ..LinkOptions::default() };
    let linked = build_in(newest(Profile::Core), &[(Vertex, source)], &options).unwrap();
    assert_eq!((&*linked.uniforms[0].name, &*linked.inputs[0].name, linked.locations.len()), ("", "", 4));
    assert_eq!(["u", "", "[1]"].map(|name| linked.uniform_location(name)), [None; 3]);
}

#[test]
fn from_es_3_1_blocks_must_agree_in_matrix_order_even_with_no_matrix() {
    for (version, links) in [(300, true), (310, false)] {
        let source = |order| {
            format!("#version {version} es\nlayout({order}) uniform B {{ highp vec4 v; }}; void main() {{}}")
        };
        let sources = [(Vertex, &*source("row_major")), (Fragment, &*source("column_major"))];
        assert_eq!(build_in(newest(Profile::Es32), &sources, &LinkOptions::default()).is_ok(), links);
    }
}
