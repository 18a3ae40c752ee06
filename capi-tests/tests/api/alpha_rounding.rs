//! The alpha test compares in the colour buffer's precision (GL 3.3 section 4.1.4).

use harness::*;

/// OpenCSG marks each face with an alpha value, and picks it out by that in a pass that writes only depth.
#[test]
fn a_texel_equals_its_own_alpha_with_colour_writes_off() {
    let _context = Setup::new(1, 1).depth_stencil(24, 0).create();
    for capability in [GL_TEXTURE_2D, GL_ALPHA_TEST, GL_DEPTH_TEST] {
        glEnable(capability);
    }
    glColorMask(false, false, false, false);
    for alpha in 0..=255u8 {
        let texel = [0, 0, 0, alpha];
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texel);
        for (reference, passes) in [(alpha, true), (alpha ^ 1, false)] {
            glClear(GL_DEPTH_BUFFER_BIT);
            glAlphaFunc(GL_EQUAL, f32::from(reference) / 255.0);
            glRectf(-1.0, -1.0, 1.0, 1.0);
            assert_eq!(read_depth(0, 0) < 1.0, passes, "alpha {alpha}, reference {reference}");
        }
    }
}
