//! Objects for random calls to name, and draws that take random state through the pipeline.

use crate::arguments::Arguments;
use harness::*;

/// Of the variables in [`PROGRAMS`].
pub const NAMES: &[&str] = &["", "at", "gl_Position", "tint", "map", "turn", "turn[1]", "Block", "color"];

const VERTEX: &str = "#version 150 compatibility
    in vec4 at; out vec4 tint; uniform mat4 turn[2]; uniform int which; uniform Block { vec4 shifts[4]; };
    void main() { tint = gl_Color + shifts[gl_VertexID]; gl_Position = at + turn[which] * at;
        gl_PointSize = 9.0 * at.x; gl_ClipDistance[0] = at.y; }";
const GEOMETRY: &str = "#version 150
    layout(triangles) in; layout(triangle_strip, max_vertices = 4) out; out vec4 tint;
    void main() { for (int i = 0; i < 5; i++) {
        tint = gl_Position = gl_in[i % 3].gl_Position; gl_Layer = gl_PrimitiveIDIn - 1; EmitVertex(); } }";
const FRAGMENT: &str = "#version 150
    in vec4 tint; out vec4 color; uniform sampler2D map; uniform int which;
    void main() { if (tint.a < -1.0) discard; gl_FragDepth = tint.b;
        color = texture(map, tint.xy) + texelFetch(map, ivec2(gl_FragCoord), which); }";

const CONTROL: &str = "#version 450
    layout(vertices = 5) out; uniform int which; patch out vec4 shared_tint[3];
    void main() { vec4 at = gl_in[gl_InvocationID + which].gl_Position;
        gl_out[gl_InvocationID].gl_Position = at; barrier();
        shared_tint[int(at.x)] = gl_out[which].gl_Position;
        gl_TessLevelOuter[gl_InvocationID] = gl_TessLevelInner[gl_InvocationID] = 3.0 + at.y; }";
const EVALUATION: &str = "#version 450
    #extension GL_ARB_shader_viewport_layer_array : require
    layout(quads, fractional_odd_spacing) in; uniform int which; patch in vec4 shared_tint[3]; out vec4 tint;
    void main() { tint = shared_tint[which]; gl_Position = gl_in[int(9.0 * tint.x)].gl_Position + gl_TessCoord.xyzz;
        gl_ViewportIndex = which + int(3.0 * gl_TessCoord.x); gl_CullDistance[0] = tint.y; }";

const COMPUTE: &str = "#version 430
    layout(local_size_x = 12) in; uniform int which; shared vec4 tile[12];
    layout(std430) buffer Block { int at; vec4 shifts[]; }; layout(binding = 0) uniform atomic_uint ticket;
    layout(rgba8) uniform image2D map; layout(r32i, binding = 1) uniform iimage3D cells;
    void main() { ivec3 id = ivec3(gl_GlobalInvocationID) + which;
        tile[id.x] = shifts[id.x] + imageLoad(map, id.xy); barrier();
        shifts[atomicAdd(at, 1)] = shifts[id.x] = tile[imageAtomicAdd(cells, id, at)];
        imageStore(map, id.xy, vec4(atomicCounterIncrement(ticket))); }";

pub const PROGRAMS: &[&[(u32, &str)]] = &[
    &[(GL_VERTEX_SHADER, VERTEX), (GL_FRAGMENT_SHADER, FRAGMENT)],
    &[(GL_VERTEX_SHADER, VERTEX), (GL_GEOMETRY_SHADER, GEOMETRY), (GL_FRAGMENT_SHADER, FRAGMENT)],
    &[(GL_COMPUTE_SHADER, COMPUTE)],
    &[
        (GL_VERTEX_SHADER, VERTEX),
        (GL_TESS_CONTROL_SHADER, CONTROL),
        (GL_TESS_EVALUATION_SHADER, EVALUATION),
        (GL_FRAGMENT_SHADER, FRAGMENT),
    ],
];

/// Gives the lowest names of each kind an object.
pub fn furnish(data: &[f32]) {
    let programs = [(); PROGRAMS.len()].map(|()| glCreateProgram());
    for (program, stages) in programs.into_iter().zip(PROGRAMS) {
        for &(stage, source) in *stages {
            glAttachShader(program, compile_shader(stage, source).expect("the shader compiles"));
        }
        glTransformFeedbackVaryings(
            program,
            (stages.len() > 1).into(),
            &c"tint".as_ptr(),
            GL_INTERLEAVED_ATTRIBS,
        );
        link_program(program).expect("the program links");
    }
    for target in [GL_ARRAY_BUFFER, GL_UNIFORM_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER] {
        new_buffer(target, &data[..256]);
    }
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, 2);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 3);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, 2);
    glBindBufferBase(GL_ATOMIC_COUNTER_BUFFER, 0, 3);
    glVertexAttribPointer(0, 4, GL_FLOAT, false, 0, NULL);
    glEnableVertexAttribArray(0);

    let faces = GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    for (target, images) in [(GL_TEXTURE_2D, GL_TEXTURE_2D..=GL_TEXTURE_2D), (GL_TEXTURE_CUBE_MAP, faces)] {
        new_texture(target);
        images.for_each(|image| glTexImage2D(image, 0, GL_RGBA8, 9, 9, 0, GL_RGBA, GL_UNSIGNED_BYTE, data));
        glGenerateMipmap(target);
    }
    for target in [GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY] {
        new_texture(target);
        glTexImage3D(target, 0, GL_RGBA16F, 5, 4, 3, 0, GL_RGBA, GL_FLOAT, data);
        glGenerateMipmap(target);
    }
    glBindImageTexture(0, 1, 0, false, 0, GL_READ_WRITE, GL_RGBA8);
    glBindImageTexture(1, 2, 1, true, 0, GL_READ_WRITE, GL_R32I);
    glBindRenderbuffer(GL_RENDERBUFFER, generate(glGenRenderbuffers));
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH32F_STENCIL8, 7, 11);
    for texture in 1..=4 {
        new_framebuffer();
        attach_texture(GL_COLOR_ATTACHMENT0, texture);
        if texture == 1 {
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 1);
        }
        for create in [glGenQueries, glGenSamplers, glGenVertexArrays] {
            generate(create);
        }
    }
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    assert_no_error();
}

/// The calls that are too rare among all the others.
pub fn step(from: &mut Arguments) {
    let mode = from.byte() as u32 % (GL_PATCHES + 1);
    match from.byte() % 14 {
        0 => glEndList(),
        1 => glUseProgram(mode % (PROGRAMS.len() as u32 + 1)),
        2 => glBindFramebuffer(GL_FRAMEBUFFER, mode % 5),
        3 => glEnable(from.any_of(&[GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_LIGHTING])),
        4 => glEnable(from.any_of(&[GL_DEPTH_TEST, GL_STENCIL_TEST, GL_BLEND, GL_LINE_STIPPLE])),
        5..8 => glDrawArrays(mode, 0, 12),
        8 => glDispatchCompute(mode, 2, 2),
        9 => indirect(from, mode),
        _ => {
            glBegin(mode);
            for _ in 0..6 {
                glTexCoord4fv(from.floats());
                glVertex4fv(from.floats());
            }
            glEnd();
        }
    }
}

/// Counts are small, and the other members of the command are any number.
fn indirect(from: &mut Arguments, mode: u32) {
    let count = |from: &mut Arguments| from.small().unsigned_abs() as u32;
    let (vertices, instances) = (count(from), count(from));
    let [first, base_instance] = [from.integer(), from.integer()].map(|number| number as u32);
    if !from.has_client_arrays {
        new_buffer(GL_DRAW_INDIRECT_BUFFER, &[vertices, instances, first, base_instance]);
        glDrawArraysIndirect(mode, NULL);
    }
}
