//! Warnings about state that is legal, and yet seldom what a draw means.

use crate::gl::prelude::*;
use crate::inspect::Warning;
use crate::memory::Rect;
use crate::raster::Targets;

/// The name and the size of the last framebuffer that was drawn to through a viewport that fitted it.
#[derive(Default)]
pub struct FittedViewport(Option<(u32, [i32; 2])>);

/// For a draw to `targets` while debugging is on.
#[cold]
pub fn check_draw(state: &mut State, targets: &Targets) {
    let name = state.framebuffers.draw_name();
    let tests = [
        (Capability::DepthTest, &targets.depth, "depth"),
        (Capability::StencilTest, &targets.stencil, "stencil"),
    ];
    for (test, buffer, noun) in tests {
        if state.is_enabled(test) && buffer.is_none() {
            let text = format_args!("{} always passes: framebuffer {name} has no {noun} buffer", Named(test));
            state.warn(Warning::MissingBuffer, text);
        }
    }
    check_viewport(state, name, [targets.width, targets.height].map(|side| side as i32));
}

fn check_viewport(state: &mut State, name: u32, size @ [width, height]: [i32; 2]) {
    let viewport = state.transform.viewports[0].pixels();
    let fits = |[width, height]: [i32; 2]| viewport == Rect::new(0, 0, width, height);
    if fits(size) {
        state.general.fitted_viewport.0 = Some((name, size));
    } else if let Some((other, _)) =
        state.general.fitted_viewport.0.filter(|&(it, size)| it != name && fits(size))
    {
        let (old_width, old_height) = (viewport.width(), viewport.height());
        state.warn(
            Warning::StaleViewport,
            format_args!(
                "the viewport is still the {old_width}x{old_height} of framebuffer {other}, \
                 but framebuffer {name} is {width}x{height}"
            ),
        );
    }
}
