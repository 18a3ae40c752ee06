//! What triangles may cover of each cell, under the scissor, the viewport, the stipple and the sample mask.

use super::coverage::{for_each_block, locate};
use super::records::AllowedCells;
use super::state::DrawState;
use super::topology::Class;
use crate::memory::Rect;

pub struct Allowed {
    cells: AllowedCells,
    /// The area in the tile, the samples and the number of words that `cells` shows, unless they are stippled.
    shown: Option<(Rect, u64, usize)>,
}

impl Default for Allowed {
    fn default() -> Self {
        Self { cells: [[0; _]; _], shown: None }
    }
}

impl Allowed {
    /// Only the first `words` of each mask are valid.
    pub fn table(&mut self, tile: Rect, state: &DrawState, class: Class, words: usize) -> &AllowedCells {
        let area = state.area(class).intersect(tile);
        let stipple = state.polygon.stipple.as_deref().filter(|_| class == Class::Polygon);
        if stipple.is_none() && area == tile && state.has_all_samples {
            return &[[u32::MAX; _]; _];
        }
        let wanted = (
            Rect::new(area.x0 - tile.x0, area.y0 - tile.y0, area.width() as i32, area.height() as i32),
            state.samples,
            words,
        );
        if stipple.is_some() || self.shown != Some(wanted) {
            self.shown = stipple.is_none().then_some(wanted);
            for (word, cells) in self.cells[..words].iter_mut().enumerate() {
                let samples = (state.samples >> (32 * word)) as u32;
                cells.fill(0);
                for_each_block(area, |x, y, pixels| {
                    let row = |y: i32| stipple.map_or(15, |rows| rows[y as usize % 32] >> (x % 32) & 15);
                    cells[usize::from(locate(x, y).0)] = (pixels & (row(y) | row(y + 1) << 4)) * samples;
                });
            }
        }
        &self.cells
    }
}
