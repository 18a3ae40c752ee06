//! A clear may skip what an earlier one left untouched, so everything that touches pixels must be seen to.

use super::*;

/// Has whole tiles, and parts of them.
const SIDE: i32 = 150;

fn bind_layer(texture: u32, layer: i32) {
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
}

fn scissored(side: i32, calls: fn()) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, side, side);
    calls();
    glDisable(GL_SCISSOR_TEST);
}

/// Each changes the corner of layer 0 of the bound texture, which is attached. Layer 1 is blue.
const CHANGES: [fn(u32); 10] = [
    |_| fill_viewport(),
    |_| draw_vertices(GL_POINTS, &[[-0.995, -0.995]]),
    |_| scissored(3, || clear_to(GREEN)),
    |_| scissored(64, || clear_to(GREEN)),
    |_| {
        glColorMask(false, true, false, false);
        clear_to(WHITE);
        glColorMask(true, true, true, true);
    },
    |_| glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN),
    |_| glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN),
    |texture| {
        bind_layer(texture, 1);
        glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 0, 0, 2, 2);
    },
    |_| {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    },
    |_| {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, 4, 4, 0, 0, 9, 9, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    },
];

#[test]
fn a_second_clear_undoes_every_kind_of_change() {
    let _context = Setup::new(SIDE, SIDE).create();
    glWindowPos2i(0, 0);
    for (number, change) in CHANGES.into_iter().enumerate() {
        for layers in [1, 2] {
            let (texture, framebuffer) = (new_texture(GL_TEXTURE_2D_ARRAY), new_framebuffer());
            glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, SIDE, SIDE, 2);
            attach_texture(GL_COLOR_ATTACHMENT0, texture);
            clear_to(RED);
            if layers == 2 {
                bind_layer(texture, 1);
                clear_to(BLUE);
            }
            bind_layer(texture, 0);
            change(texture);
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
            attach_texture(GL_COLOR_ATTACHMENT0, texture);
            clear_to(RED);
            assert!(texels(GL_TEXTURE_2D_ARRAY, 0).iter().all(|texel| *texel == RED), "change {number}");
        }
    }
}

#[test]
fn a_clear_of_part_does_not_stand_for_the_whole() {
    let _context = Setup::new(SIDE, SIDE).create();
    scissored(70, || clear_to(RED));
    clear_to(RED);
    assert_rect(0, 0, SIDE, SIDE, RED);

    glColorMask(false, true, false, false);
    clear_to(GREEN);
    glColorMask(true, true, true, true);
    clear_to(GREEN);
    assert_rect(0, 0, SIDE, SIDE, GREEN);

    // The smaller attachment limits the first clear.
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIDE, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 70, 0);
    clear_to(BLUE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
    clear_to(BLUE);
    assert_rect(0, 0, SIDE, SIDE, BLUE);
}

#[test]
fn depth_and_stencil_that_share_a_word_are_remembered_apart() {
    let _context = Setup::new(SIDE, SIDE).create();
    for (depth, stencil, buffers, expected) in [
        (1.0, 7, GL_DEPTH_BUFFER_BIT, (1.0, 0)),
        (1.0, 7, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, (1.0, 7)),
        (0.0, 9, GL_DEPTH_BUFFER_BIT, (0.0, 7)),
        (1.0, 7, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, (1.0, 7)),
        (0.0, 0, GL_STENCIL_BUFFER_BIT, (1.0, 0)),
    ] {
        glClearDepth(depth);
        glClearStencil(stencil);
        glClear(buffers);
        assert_eq!((read_depth(5, 5), read_stencil(5, 5)), expected);
    }
}
