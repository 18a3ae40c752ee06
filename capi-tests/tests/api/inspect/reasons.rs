//! Each cause of an incomplete texture or framebuffer is named, and only once it is there.

use super::*;

const FLAT: u32 = GL_TEXTURE_2D;
const FIRST_FACE: u32 = GL_TEXTURE_CUBE_MAP_POSITIVE_X;

/// What breaks correct state, and what the message then has.
type Mistake = (fn(), &'static str);

/// In a new context for each mistake, `check` is silent after `prepare`, and explains after the mistake.
fn assert_explained(prepare: impl Fn(), check: fn(), mistakes: &[Mistake]) {
    for (mistake, reason) in mistakes {
        let _context = Setup::new(4, 4).debug().create();
        prepare();
        check();
        assert_eq!(take_messages(), "");
        mistake();
        check();
        let messages = take_messages();
        assert!(messages.contains(reason), "{messages:?} lacks {reason:?}");
    }
}

fn assert_texture_explained(sampler: &str, prepare: fn(), mistakes: &[Mistake]) {
    let size = if sampler.contains("Rect") || sampler.contains("Buffer") { "it" } else { "it, 0" };
    let source = format!(
        "#version 150 compatibility\nuniform {sampler} it;\n\
         void main() {{ gl_FragColor = vec4(textureSize({size}) == textureSize({size}) * 2); }}"
    );
    let with_shader = || {
        use_shaders(&[(GL_FRAGMENT_SHADER, &source)]);
        prepare();
    };
    assert_explained(with_shader, || cover_at(0.5), mistakes);
}

fn cube(side: i32) -> u32 {
    let texture = new_texture(GL_TEXTURE_CUBE_MAP);
    (0..6).for_each(|face| blank_2d(FIRST_FACE + face, 0, GL_RGBA8, side));
    texture
}

#[test]
fn a_texture_is_incomplete() {
    fn level(level: i32, format: u32, layout: u32) {
        glTexImage2D(FLAT, level, format, 2 >> level, 2 >> level, 0, layout, GL_UNSIGNED_BYTE, NULL);
    }
    fn swapped_levels() {
        glTexParameteri(FLAT, GL_TEXTURE_BASE_LEVEL, 1);
        glTexParameteri(FLAT, GL_TEXTURE_MAX_LEVEL, 0);
    }
    let mipmapped = || {
        new_texture(FLAT);
        (0..2).for_each(|index| level(index, GL_RGBA8, GL_RGBA));
    };
    let mistakes: [Mistake; 5] = [
        (|| glTexParameteri(FLAT, GL_TEXTURE_BASE_LEVEL, 2), "texture 1 has no texels at its base level, 2"),
        (|| blank_2d(FLAT, 1, GL_RGBA8, 2), "has a level 1 whose size, border or format does not follow"),
        (swapped_levels, "has GL_TEXTURE_BASE_LEVEL above GL_TEXTURE_MAX_LEVEL"),
        (|| level(0, GL_RGBA8UI, GL_RGBA_INTEGER), "has an integer format, which needs GL_NEAREST filters"),
        (|| glBindTexture(FLAT, 0), "on texture unit 0, texture 0 has no texels"),
    ];
    assert_texture_explained("sampler2D", mipmapped, &mistakes);

    let unlike: Mistake =
        (|| blank_2d(FIRST_FACE + 1, 0, GL_RGBA8, 2), "lacks six faces of one size and format");
    assert_texture_explained("samplerCube", || _ = cube(1), &[unlike]);

    let repeating: Mistake =
        (|| glBindSampler(0, generate(glGenSamplers)), "is a rectangle, but its sampler repeats");
    assert_texture_explained(
        "sampler2DRect",
        || blank_2d(GL_TEXTURE_RECTANGLE, 0, GL_RGBA8, 2),
        &[repeating],
    );

    let buffered = || {
        glBindBuffer(GL_TEXTURE_BUFFER, 1);
        glBufferData(GL_TEXTURE_BUFFER, 4, NULL, GL_STATIC_DRAW);
        glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, 1);
    };
    let detached: Mistake = (|| glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, 0), "has no buffer");
    assert_texture_explained("samplerBuffer", buffered, &[detached]);
}

#[test]
fn a_framebuffer_is_incomplete() {
    const FIRST: u32 = GL_COLOR_ATTACHMENT0;
    const SECOND: u32 = GL_COLOR_ATTACHMENT1;
    fn array() -> u32 {
        let texture = new_texture(GL_TEXTURE_2D_ARRAY);
        glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 4, 4, 6, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        texture
    }
    fn no_storage() {
        glBindRenderbuffer(GL_RENDERBUFFER, 7);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, SECOND, GL_RENDERBUFFER, 7);
    }
    fn unlike_faces() {
        attach_texture(FIRST, cube(4));
        blank_2d(FIRST_FACE + 1, 0, GL_RGBA8, 2);
    }
    fn loose_samples() {
        attach_renderbuffer(FIRST, GL_RGBA8, 4, 4);
        attach_texture(SECOND, new_texture(GL_TEXTURE_2D_MULTISAMPLE));
        glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 4, 4, false);
    }
    fn unlike_layers() {
        attach_texture(FIRST, array());
        attach_texture(SECOND, cube(4));
    }
    let mistakes: [Mistake; 12] = [
        (|| attach_texture(FIRST, 0), "nothing is attached"),
        (no_storage, "GL_COLOR_ATTACHMENT1 is renderbuffer 7, which has no storage"),
        (|| _ = attach_renderbuffer(FIRST, GL_RGBA8, 0, 0), "which has a size of zero"),
        (
            || _ = attach_renderbuffer(FIRST, GL_DEPTH_COMPONENT16, 4, 0),
            "GL_DEPTH_COMPONENT16, and that is not colour-",
        ),
        (|| _ = attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_RGBA8, 4, 0), "is not depth-renderable"),
        (|| _ = attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_RGBA8, 4, 0), "is not stencil-renderable"),
        (|| glFramebufferTextureLayer(GL_FRAMEBUFFER, FIRST, array(), 0, 6), "is past the last layer"),
        (unlike_faces, "has faces that are missing or unlike"),
        (|| _ = attach_renderbuffer(SECOND, GL_RGBA8, 4, 4), "differ in their number of samples"),
        (loose_samples, "differ in whether their sample locations are fixed"),
        (|| attach_texture(SECOND, array()), "differ in whether they are layered"),
        (unlike_layers, "differ in the target of their layered textures"),
    ];
    let complete = || {
        new_framebuffer();
        attach_renderbuffer(FIRST, GL_RGBA8, 4, 0);
    };
    assert_explained(complete, || _ = glCheckFramebufferStatus(GL_FRAMEBUFFER), &mistakes);
}

#[test]
fn each_kind_of_error_names_the_call_and_what_is_wrong() {
    let mistakes: [Mistake; 7] = [
        (|| glCullFace(GL_CW), "GL_INVALID_ENUM in glCullFace: GL_CW is not a valid mode"),
        (|| glLineWidth(0.0), "GL_INVALID_VALUE in glLineWidth: width 0 is not positive"),
        (glEnd, "GL_INVALID_OPERATION in glEnd: no glBegin"),
        (|| (0..999).for_each(|_| glPushMatrix()), "GL_STACK_OVERFLOW in glPushMatrix: "),
        (glPopDebugGroup, "GL_STACK_UNDERFLOW in glPopDebugGroup: no debug group is open"),
        (
            || glBufferData(GL_ARRAY_BUFFER, 1 << 60, NULL, GL_STATIC_DRAW),
            "GL_OUT_OF_MEMORY in glBufferData: ",
        ),
        (|| (new_framebuffer(), glClear(GL_COLOR_BUFFER_BIT)).1, "OPERATION in glClear: framebuffer 1 is "),
    ];
    assert_explained(|| glBindBuffer(GL_ARRAY_BUFFER, 1), || _ = glGetError(), &mistakes);
}
