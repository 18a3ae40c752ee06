//! Which pixels a primitive covers, and what they get (GL 3.3 chapter 3).

mod antialiasing;
mod lines;
mod meshes;
mod occlusion;
mod order;
mod triangles;
mod widths;

use harness::*;

/// A context whose vertices are in window coordinates.
fn in_pixels(setup: Setup) -> Context {
    let context = setup.create();
    let [_, _, width, height] = get_integers(GL_VIEWPORT);
    glMatrixMode(GL_PROJECTION);
    glOrtho(0.0, width.into(), 0.0, height.into(), -1.0, 1.0);
    glMatrixMode(GL_MODELVIEW);
    context
}

/// The pixels with any red, by rows from the bottom.
fn lit_pixels() -> Vec<[i32; 2]> {
    let [_, _, width, height] = get_integers(GL_VIEWPORT);
    let pixels = (0..).zip(read_pixels(0, 0, width, height));
    pixels.filter(|(_, pixel)| pixel[0] != 0).map(|(index, _)| [index % width, index / width]).collect()
}
