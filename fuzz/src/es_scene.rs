//! What [`crate::scene`] is to desktop OpenGL, for OpenGL ES.

use crate::arguments::Arguments;
use harness::*;

const VERTEX: &str = "attribute vec4 at; varying vec4 tint; uniform mat4 turn[2]; uniform int which;
    void main() { tint = at; gl_Position = at + turn[which] * at; gl_PointSize = 9.0 * at.x; }";
const FRAGMENT: &str = "precision highp float; varying vec4 tint; uniform sampler2D map;
    void main() { if (tint.a < -1.0) discard; gl_FragColor = texture2D(map, tint.xy + gl_PointCoord); }";

/// Gives the lowest names of each kind an object.
pub fn furnish(major: usize, data: &[f32]) {
    new_buffer(GL_ARRAY_BUFFER, &data[..256]);
    let texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, data);
    if major == 1 {
        glVertexPointer(4, GL_FIXED, 0, NULL);
        glEnableClientState(GL_VERTEX_ARRAY);
        glGenerateMipmapOES(GL_TEXTURE_2D);
        glBindFramebufferOES(GL_FRAMEBUFFER, generate(glGenFramebuffersOES));
        glFramebufferTexture2DOES(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    } else {
        let program = use_program(VERTEX, FRAGMENT);
        glVertexAttribPointer(0, 4, GL_FLOAT, false, 0, NULL);
        glEnableVertexAttribArray(0);
        glGenerateMipmap(GL_TEXTURE_2D);
        new_framebuffer();
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        if major == 3 {
            glTransformFeedbackVaryings(program, 1, &c"tint".as_ptr(), GL_INTERLEAVED_ATTRIBS);
            link_program(program).expect("the program links");
            glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, new_buffer(GL_UNIFORM_BUFFER, &data[..256]));
            generate(glGenTransformFeedbacks);
        }
    }
    assert_no_error();
}

/// The calls that are too rare among all the others. Those that the version lacks are only errors.
pub fn step(from: &mut Arguments) {
    let mode = from.byte() as u32 % (GL_TRIANGLE_FAN + 1);
    match from.byte() % 8 {
        0 => glUseProgram(mode % 4),
        1 => glBindFramebuffer(GL_FRAMEBUFFER, mode % 2),
        2 => glBindFramebufferOES(GL_FRAMEBUFFER, mode % 2),
        3 => glEnable(from.any_of(&[GL_TEXTURE_2D, GL_LIGHTING, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_BLEND])),
        _ => glDrawArrays(mode, 0, 12),
    }
}
