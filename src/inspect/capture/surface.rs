//! A buffer that a report has pictures of. After the first, each picture is only the area that calls have touched.

use super::records::Records;
use crate::format::scalar::to_unorm8;
use crate::format::{Base, Content, Layout};
use crate::inspect::json::Json;
use crate::inspect::views::index_color;
use crate::memory::{Image, Rect};

/// An image over a buffer can be far wider than a browser can draw.
const MAX_SIDE: u32 = 16384;

/// Which part of an image's pixels is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Aspect {
    Color,
    Depth,
    /// Stencil values, or the red of an integer colour.
    Index,
}

impl Aspect {
    pub fn of(image: &Image) -> Self {
        match image.format().content() {
            Content::Color => Self::Color,
            Content::Depth | Content::DepthStencil => Self::Depth,
            Content::Integer | Content::ColorIndex | Content::Stencil => Self::Index,
        }
    }
}

/// What calls have touched since the last picture.
pub struct Touched {
    pub area: Rect,
    pub first_call: usize,
}

pub struct Surface {
    pub id: usize,
    pub image: Image,
    pub aspect: Aspect,
    /// A picture has one pixel for each square of this side.
    step: u32,
    pub touched: Option<Touched>,
}

impl Surface {
    /// Announces a surface whose pictures have about `max_pixels` at most.
    pub fn new(records: &mut Records, id: usize, image: &Image, aspect: Aspect, max_pixels: usize) -> Self {
        let (extent, format) = (image.extent(), image.format());
        let reduced = |step: u32| [extent.width, extent.height].map(|side| side.div_ceil(step));
        let fits = |&step: &u32| {
            let [width, height] = reduced(step);
            width as usize * height as usize <= max_pixels && width.max(height) <= MAX_SIDE
        };
        let step = (1..).find(fits).unwrap_or(1);
        let members = vec![
            ("id", id.into()),
            ("is_depth", (aspect == Aspect::Depth).into()),
            ("size", Json::numbers(&[extent.width, extent.height, extent.layers, extent.samples])),
            ("reduced", Json::numbers(&reduced(step))),
            ("step", step.into()),
            ("format", format!("{:?}", format.layout).to_ascii_uppercase().into()),
        ];
        records.write("surface", members, &[]);
        Self { id, image: image.clone(), aspect, step, touched: None }
    }

    /// The pixels of a picture that `area` has a part in.
    fn reduce(&self, area: Rect) -> Rect {
        let Rect { x0, y0, x1, y1 } = area.intersect(self.image.bounds());
        let [x0, y0] = [x0, y0].map(|edge| (edge as u32 / self.step) as i32);
        let [x1, y1] = [x1, y1].map(|edge| (edge as u32).div_ceil(self.step) as i32);
        Rect { x0, y0, x1, y1 }
    }

    /// How many pixels a picture of `area` has.
    pub fn cost(&self, area: Rect) -> usize {
        let area = self.reduce(area);
        area.width() * area.height()
    }

    /// Writes `area` of layer 0, top row first, as the work of the calls from `first` to `last`. With no `last` it is
    /// what the call `first` found. A pixel is three bytes of colour, or a float of depth.
    pub fn write(&self, records: &mut Records, area: Rect, first: usize, last: Option<usize>) {
        let (reduced, mut bytes) = (self.reduce(area), Vec::new());
        if reduced.is_empty() || bytes.try_reserve_exact(4 * self.cost(area)).is_err() {
            return;
        }
        let (reader, size, step) = (self.image.read(), self.image.format().bytes(), self.step as usize);
        let samples = if self.aspect == Aspect::Color { self.image.extent().samples } else { 1 };
        let mut stored = Vec::new();
        for y in (reduced.y0..reduced.y1).rev() {
            stored.clear();
            for sample in 0..samples {
                let row = &reader.row(y as u32 * self.step, 0, sample)[reduced.x0 as usize * step * size..];
                if step == 1 {
                    stored.extend_from_slice(&row[..reduced.width() * size]);
                } else {
                    (0..reduced.width())
                        .for_each(|x| stored.extend_from_slice(&row[x * step * size..][..size]));
                }
            }
            self.convert(&stored, reduced.width(), &mut bytes);
        }
        let top = self.reduce(self.image.bounds()).y1 - reduced.y1;
        let place = [reduced.x0, top, reduced.width() as i32, reduced.height() as i32];
        let members = vec![
            ("surface", self.id.into()),
            ("area", Json::numbers(&place)),
            ("first", first.into()),
            ("last", last.into()),
        ];
        records.write("patch", members, &bytes);
    }

    /// `stored` has a row of `width` pixels for each sample.
    fn convert(&self, stored: &[u8], width: usize, out: &mut Vec<u8>) {
        let format = self.image.format().without_srgb();
        let count = stored.len() / format.bytes();
        let is_plain = format.layout == Layout::Rgba8 && matches!(format.base, Base::Rgb | Base::Rgba);
        match self.aspect {
            Aspect::Color if is_plain && count == width => {
                stored.as_chunks().0.iter().for_each(|&[r, g, b, _]| out.extend_from_slice(&[r, g, b]));
            }
            Aspect::Color => {
                let mut colors = vec![[0.0; 4]; count];
                format.read_colors(stored, &mut colors);
                let weight = 1.0 / (count / width) as f32;
                for x in 0..width {
                    let sum =
                        |channel: usize| colors[x..].iter().step_by(width).map(|it| it[channel]).sum::<f32>();
                    out.extend_from_slice(&[0, 1, 2].map(|channel| to_unorm8(sum(channel) * weight)));
                }
            }
            Aspect::Depth => {
                let mut depths = vec![0.0; count];
                format.encoding().read_depths(stored, &mut depths);
                out.extend_from_slice(bytemuck::cast_slice(&depths));
            }
            Aspect::Index => {
                let mut indices = vec![0; count];
                format.encoding().read_indices(stored, &mut indices);
                indices.iter().for_each(|&index| out.extend_from_slice(&index_color(index as u8)));
            }
        }
    }
}
