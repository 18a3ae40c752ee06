//! Counting pixels in the histogram and the minmax table (GL 3.3 section 3.7.6).

use super::rows::Pixels;
use crate::format::{Content, Conversion, Encoding, Finish, SPAN};
use crate::gl::prelude::*;
use crate::gl::state::compat::imaging::{Histogram, Minmax};
use crate::gl::state::compat::pixel_maps::entry_index;

impl Histogram {
    fn note(&mut self, colors: &[[f32; 4]]) {
        let width = self.counts.len();
        if width == 0 {
            return;
        }
        for (lane, &component) in colors.iter().flat_map(|color| color.iter().enumerate()) {
            let count = &mut self.counts[entry_index(component, width)][lane];
            *count = count.saturating_add(1);
        }
    }
}

impl Minmax {
    fn note(&mut self, colors: &[[f32; 4]]) {
        let [least, most] = &mut self.extremes;
        for (lane, &component) in colors.iter().flat_map(|color| color.iter().enumerate()) {
            least[lane] = least[lane].min(component);
            most[lane] = most[lane].max(component);
        }
    }
}

/// Notes transferred colours in the tables that are enabled. False if one of them consumes the colours.
pub fn gather(state: &mut State, pixels: &Pixels) -> bool {
    let (counts, bounds) = (state.is_enabled(Capability::Histogram), state.is_enabled(Capability::Minmax));
    if !counts && !bounds {
        return true;
    }
    let imaging = &mut state.pixel.imaging;
    let mut histogram = counts.then_some(&mut imaging.histogram);
    let passes_histogram = histogram.as_ref().is_none_or(|histogram| !histogram.is_sink);
    let mut minmax = (bounds && passes_histogram).then_some(&mut imaging.minmax);
    let (rows, [width, height, layers]) = (pixels.rows(), pixels.grid.size);
    let decode =
        Conversion::new(rows.grid.encoding, Encoding::FLOAT_COLORS, Content::Color, Finish::default());
    let mut span = [[0.0; 4]; SPAN];
    for (y, layer) in (0..layers).flat_map(|layer| (0..height).map(move |y| (y, layer))) {
        for x in (0..width).step_by(SPAN) {
            let colors = &mut span[..SPAN.min((width - x) as usize)];
            rows.convert(&decode, [x, y, layer], bytemuck::cast_slice_mut(colors));
            histogram.iter_mut().for_each(|histogram| histogram.note(colors));
            minmax.iter_mut().for_each(|minmax| minmax.note(colors));
        }
    }
    passes_histogram && minmax.is_none_or(|minmax| !minmax.is_sink)
}
