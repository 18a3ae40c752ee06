//! Triangles that are hidden are rejected whole, and no others.

use super::in_pixels;
use fastrand::Rng;
use harness::*;

/// Ends within a tile, and within a block.
const SIDE: i32 = 101;
const ALL: [i32; 4] = [0, 0, SIDE, SIDE];
const DEPTH_FORMATS: [u32; 3] = [GL_DEPTH_COMPONENT16, GL_DEPTH24_STENCIL8, GL_DEPTH_COMPONENT32F];
const FUNCS: [u32; 8] = [GL_LESS, GL_LEQUAL, GL_GREATER, GL_GEQUAL, GL_LESS, GL_GREATER, GL_EQUAL, GL_ALWAYS];

fn bind_targets(depth_format: u32, samples: i32) -> u32 {
    let framebuffer = new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIDE, samples);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, depth_format, SIDE, samples);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(true);
    glClearDepth(0.5);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    framebuffer
}

fn passes(func: u32, depth: u8, stored: u8) -> bool {
    // The low bits of a function stand for less, equal and greater.
    func >> (depth.cmp(&stored) as i32 + 1) & 1 != 0
}

#[test]
fn level_rectangles_match_a_depth_buffer_of_our_own() {
    let _context = in_pixels(Setup::new(SIDE, SIDE));
    for (seed, format) in (0..12).zip(DEPTH_FORMATS.into_iter().cycle()) {
        bind_targets(format, 0);
        let (mut random, mut func) = (Rng::with_seed(seed), GL_LESS);
        let mut picture = vec![([0; 4], 32); (SIDE * SIDE) as usize];
        for _ in 0..200 {
            func = if random.u8(..25) == 0 { FUNCS[random.usize(..FUNCS.len())] } else { func };
            let (color, depth, writes) =
                ([0; 4].map(|_| random.u8(..)), random.u8(..=64), random.u8(..5) > 0);
            let [x0, y0] = [0; 2].map(|_| random.i32(-60..SIDE).max(0));
            let [x1, y1] = [x0, y0].map(|start| (start + random.i32(1..150)).min(SIDE));
            glDepthFunc(func);
            glDepthMask(writes);
            glDepthRange(f64::from(depth) / 64.0, f64::from(depth) / 64.0);
            glColor4ubv(&color);
            glRecti(x0, y0, x1, y1);
            for index in (y0..y1).flat_map(|y| (x0..x1).map(move |x| y * SIDE + x)) {
                let pixel = &mut picture[index as usize];
                if passes(func, depth, pixel.1) {
                    *pixel = (color, if writes { depth } else { pixel.1 });
                }
            }
            if writes && random.u8(..60) == 0 {
                glClear(GL_DEPTH_BUFFER_BIT);
                picture.iter_mut().for_each(|pixel| pixel.1 = 32);
            }
        }
        let expected = picture.iter().map(|pixel| pixel.0);
        assert!(read_pixels(0, 0, SIDE, SIDE).into_iter().eq(expected), "case {seed}");
    }
}

fn draw_sloped_triangles(seed: u64, after_each: fn()) {
    let mut random = Rng::with_seed(seed);
    glDepthFunc(FUNCS[seed as usize % 4]);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glEnable(GL_DEPTH_CLAMP);
    for _ in 0..120 {
        glColor3f(random.f32(), random.f32(), random.f32());
        glPolygonOffset([0.0, 0.0, 8.0, -8.0][random.usize(..4)], 0.0);
        let (level, slope) = (2.0 * random.f32() - 1.0, random.f32().powi(3));
        let mut across = || 300.0 * random.f32() - 100.0;
        draw_vertices(GL_TRIANGLES, &[-slope, 0.0, slope].map(|rise| [across(), across(), level + rise]));
        after_each();
    }
}

#[test]
fn sloped_triangles_show_as_they_do_when_each_is_finished_alone() {
    let _context = in_pixels(Setup::new(SIDE, SIDE));
    for (seed, format) in (0..12).zip(DEPTH_FORMATS.into_iter().cycle()) {
        let [together, alone] = [|| (), glFinish].map(|after_each| {
            let drawn = bind_targets(format, if seed < 8 { 0 } else { 4 });
            draw_sloped_triangles(seed, after_each);
            bind_targets(format, 0);
            glBindFramebuffer(GL_READ_FRAMEBUFFER, drawn);
            let buffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT;
            glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, buffers, GL_NEAREST);
            glBindFramebuffer(GL_FRAMEBUFFER, get_enum(GL_DRAW_FRAMEBUFFER_BINDING));
            (read_pixels(0, 0, SIDE, SIDE), read_as::<f32>(ALL, GL_DEPTH_COMPONENT, GL_FLOAT))
        });
        assert!(together.0.iter().any(|pixel| *pixel != together.0[0]), "case {seed} shows nothing");
        assert!(together == alone, "case {seed}");
    }
}

#[test]
fn hidden_triangles_still_change_the_stencil() {
    let _context = in_pixels(Setup::new(SIDE, SIDE));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glClearDepth(0.25);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for operation in [GL_KEEP, GL_INCR] {
        glStencilOp(GL_KEEP, operation, GL_KEEP);
        (0..10).for_each(|_| glRecti(0, 0, SIDE, SIDE));
    }
    assert_eq!([read_stencil(3, 3), read_stencil(SIDE - 1, SIDE - 1)], [10; 2]);
}
