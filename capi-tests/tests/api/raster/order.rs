//! Work is batched, split among threads and skipped where hidden, but the picture is that of drawing in order.

use super::in_pixels;
use fastrand::Rng;
use harness::*;

const SIZE: usize = 96;

#[test]
fn thousands_of_overlapping_rectangles_match_a_painter() {
    let _context = in_pixels(Setup::new(SIZE as i32, SIZE as i32));
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glBlendFunc(GL_ONE, GL_ONE);
    glAlphaFunc(GL_GREATER, 0.5);
    let (mut random, mut picture) = (Rng::with_seed(3), vec![([0u8; 4], i32::MAX); SIZE * SIZE]);
    for step in 0..3000 {
        let [[x0, x1], [y0, y1]] = [0; 2].map(|_| {
            let start = random.usize(..SIZE);
            [start, random.usize(start..=SIZE)]
        });
        let (color, depth) = ([0; 4].map(|_| random.u8(..)), 10_000 - 3 * step + random.i32(0..200));
        let [blends, tests_alpha, writes_depth, masks_green] =
            [4, 60, 2, 8].map(|odds| random.u8(..odds) == 0);
        for (capability, is_on) in [(GL_BLEND, blends), (GL_ALPHA_TEST, tests_alpha)] {
            if is_on { glEnable(capability) } else { glDisable(capability) }
        }
        let writes = [true, !masks_green, true, true];
        glColorMask(writes[0], writes[1], writes[2], writes[3]);
        glDepthMask(writes_depth);
        glDepthRange(f64::from(depth) / 16384.0, f64::from(depth) / 16384.0);
        glColor4ubv(&color);
        glRecti(x0 as i32, y0 as i32, x1 as i32, y1 as i32);

        for (stored, stored_depth) in
            picture.chunks_mut(SIZE).take(y1).skip(y0).flat_map(|row| &mut row[x0..x1])
        {
            if depth >= *stored_depth || (tests_alpha && color[3] <= 128) {
                continue;
            }
            *stored_depth = if writes_depth { depth } else { *stored_depth };
            for channel in (0..4).filter(|&channel| writes[channel]) {
                stored[channel] = color[channel].saturating_add(if blends { stored[channel] } else { 0 });
            }
        }
    }
    let drawn = read_pixels(0, 0, SIZE as i32, SIZE as i32);
    assert_eq!(drawn.iter().zip(&picture).position(|(drawn, (expected, _))| drawn != expected), None);
}

#[test]
fn hidden_fragments_still_count_in_a_query() {
    let _context = in_pixels(Setup::new(64, 64));
    let counter = generate(glGenQueries);
    glBeginQuery(GL_SAMPLES_PASSED, counter);
    (0..40).for_each(|_| glRecti(0, 0, 64, 64));
    glEndQuery(GL_SAMPLES_PASSED);
    assert_eq!(query_one(|out| glGetQueryObjectuiv(counter, GL_QUERY_RESULT, out)), 40 * 64 * 64);
}
