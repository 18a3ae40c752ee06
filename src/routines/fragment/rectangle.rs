//! The image of a pixel rectangle, as its fragments see it (GL 3.3 section 3.7.5).

use super::blocks::Blocks;
use super::depth_stencil::Replacements;
use super::{FragmentConstants, PixelContent, RectangleConstants};
use crate::format::{Base, Format};
use crate::routines::slot::Slot;
use crate::routines::stage::FragmentInputs;
use crate::routines::texel;
use jit::F32;
use std::mem::offset_of;

impl PixelContent {
    pub(super) fn supply(self, format: Format, blocks: &Blocks, inputs: &mut FragmentInputs) -> Replacements {
        let constants = blocks.tile.constants + offset_of!(FragmentConstants, rectangle);
        let [column, row] = [0, 1].map(|axis| {
            let zoom = constants.broadcast_f32(offset_of!(RectangleConstants, zoom) + 4 * axis);
            (blocks.centres()[axis] / zoom)
                .to_i32()
                .clamp(0, constants.broadcast_i32(offset_of!(RectangleConstants, last) + 4 * axis))
        });
        let offsets = row * constants.broadcast_i32(offset_of!(RectangleConstants, row_stride))
            + column * format.bytes() as u32;
        let words = texel::gather_pixels(
            constants.load_u64(offset_of!(RectangleConstants, address)),
            offsets,
            format.bytes(),
        );

        if self == Self::Color {
            let stored = texel::decode_color(format, &words);
            let mut color =
                format.base.swizzle().map(|swizzle| swizzle.pick(stored, F32::splat(0.0), F32::splat(1.0)));
            if format.base == Base::ColorIndex {
                color[0] = color[0].bits().to_f32();
            }
            inputs.varyings.set_vector(Slot::color(0), color);
        }
        let depth =
            matches!(self, Self::Depth | Self::DepthStencil).then(|| texel::decode_depth(format, &words));
        inputs.position[2] = depth.unwrap_or(inputs.position[2]);
        let has_stencil = matches!(self, Self::Stencil | Self::DepthStencil);
        Replacements {
            depth,
            stencil_reference: has_stencil.then(|| texel::extract(&words, format.info().stencil)),
        }
    }
}
