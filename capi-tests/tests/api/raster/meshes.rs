//! Seeded random meshes have no cracks and no double hits.

use fastrand::Rng;
use harness::*;

const SIZE: [i32; 2] = [203, 141];

/// A jittered grid that reaches `extent` times as far as the viewport, with a different w at each vertex.
fn draw_mesh(random: &mut Rng, cells: usize, extent: f32) {
    let step = 2.0 * extent / cells as f32;
    let vertices: Vec<[f32; 4]> = (0..(cells + 1) * (cells + 1))
        .map(|index| {
            let place = [index % (cells + 1), index / (cells + 1)];
            let [x, y] = place.map(|line| {
                let jitter = if line % cells == 0 { 0.0 } else { 0.3 * random.f32() - 0.15 };
                (line as f32 + jitter) * step - extent
            });
            let w = 0.5 + 4.0 * random.f32();
            [x * w, y * w, 0.0, w]
        })
        .collect();
    let mut indices = Vec::new();
    for corner in (0..cells * cells).map(|cell| (cell / cells * (cells + 1) + cell % cells) as u32) {
        let mut quad = [corner, corner + 1, corner + cells as u32 + 2, corner + cells as u32 + 1];
        quad.rotate_left(random.usize(..4));
        if random.bool() {
            quad.reverse();
        }
        indices.extend([0, 1, 2, 0, 2, 3].map(|which| quad[which]));
    }
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(4, GL_FLOAT, 0, vertices.as_flattened());
    glDrawElements(GL_TRIANGLES, indices.len() as i32, GL_UNSIGNED_INT, &indices[..]);
}

fn assert_each_sample_is_hit_once(setup: Setup, shapes: &[(usize, f32)]) {
    let _context = setup.create();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(64, 0, 0, 0);
    for (seed, &(cells, extent)) in (0..).zip(shapes.iter().cycle().take(4 * shapes.len())) {
        clear_to([0; 4]);
        draw_mesh(&mut Rng::with_seed(seed), cells, extent);
        let wrong = read_pixels(0, 0, SIZE[0], SIZE[1]).iter().position(|pixel| pixel[0] != 64);
        assert_eq!(wrong, None, "seed {seed}: {cells} cells reaching {extent}");
    }
}

#[test]
fn triangles_of_every_size_tile_the_window() {
    assert_each_sample_is_hit_once(
        Setup::new(SIZE[0], SIZE[1]),
        &[(1, 1.0), (3, 1.1), (17, 1.0), (150, 1.2)],
    );
}

#[test]
fn triangles_beyond_the_guard_band_tile_the_window() {
    assert_each_sample_is_hit_once(
        Setup::new(SIZE[0], SIZE[1]),
        &[(2, 70.0), (1, 500.0), (1, 1e4), (4, 900.0)],
    );
}

#[test]
fn triangles_tile_every_sample() {
    assert_each_sample_is_hit_once(
        Setup::new(SIZE[0], SIZE[1]).multisample(),
        &[(2, 1.0), (40, 1.2), (1, 600.0)],
    );
}

#[test]
fn the_two_sides_of_a_clip_plane_tile_the_window() {
    let _context = Setup::new(SIZE[0], SIZE[1]).create();
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glEnable(GL_CLIP_PLANE0);
    for side in [1.0, -1.0] {
        glClipPlane(GL_CLIP_PLANE0, &[side, 0.0, 0.0, -0.3 * side]);
        draw_mesh(&mut Rng::with_seed(7), 5, 1.0);
    }
    let hits: Vec<u32> = read_as([0, 0, SIZE[0], SIZE[1]], GL_STENCIL_INDEX, GL_UNSIGNED_INT);
    assert!(hits.iter().all(|&count| count == 1));
}
