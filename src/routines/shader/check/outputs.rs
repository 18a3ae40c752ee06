//! Which outputs of a shader a draw makes use of. One that it ignores may hold anything.

use super::Checks;
use super::records::{CommandRecord, uses};
use crate::routines::shader::slots;
use glsl::{Builtin, CaptureSource, Stage, Storage, Variable};
use jit::I32;
use std::mem::offset_of;

impl Checks<'_> {
    fn has_bits(&self, field: usize, bits: u32) -> I32 {
        (self.record.broadcast_i32(field) & bits).ne(0)
    }

    /// The mask of whether the draw has one of these [`uses`].
    pub(super) fn uses(&self, bits: u32) -> I32 {
        self.has_bits(offset_of!(CommandRecord, uses), bits)
    }

    /// See `Sanitizer::is_replaced`.
    pub(super) fn is_sprite_coordinate(&self, variable: &Variable) -> I32 {
        let may_be =
            self.stage == Stage::Fragment && variable.storage == Storage::BuiltinInput(Builtin::TexCoord);
        if may_be { self.uses(uses::SPRITES) } else { I32::splat(0) }
    }

    fn is_captured(&self, variable: &Variable, word: usize) -> bool {
        let (source, word) = match variable.storage {
            Storage::Output { offset } => (CaptureSource::Outputs, offset + word as u32),
            Storage::BuiltinOutput(builtin) => (CaptureSource::Builtin(builtin), word as u32),
            _ => return false,
        };
        self.program.feedback.captures.iter().any(|it| it.source == source && it.components.contains(&word))
    }

    /// See `Sanitizer::is_final`.
    pub(super) fn is_used(&self, variable: &Variable, word: usize) -> I32 {
        use Builtin::*;
        let channels = |bits| self.has_bits(offset_of!(CommandRecord, channels), bits);
        let color =
            |location: u32| {
                let rows = slots::words_in_location(variable) as u32;
                channels(1u32.unbounded_shl(
                    4 * (location + word as u32 / rows) + variable.component + word as u32 % rows,
                ))
            };
        let by_rasterizer = match variable.storage {
            Storage::BuiltinOutput(SecondaryFragColor | SecondaryFragData)
            | Storage::FragmentOutput { index: 1, .. } => {
                return self.uses(uses::SECOND_COLOR) & channels(1 << (word % 4));
            }
            Storage::FragmentOutput { location, .. } => return color(location),
            Storage::BuiltinOutput(FragData) => return color(0),
            Storage::BuiltinOutput(FragColor) => return channels(0x1111_1111 << word),
            Storage::BuiltinOutput(FragDepth) => return self.uses(uses::DEPTH),
            Storage::BuiltinOutput(SampleMask | FragStencilRef | TessLevelInner | TessLevelOuter) => {
                return I32::splat(-1);
            }
            Storage::BuiltinOutput(Position | ViewportIndex | CullDistance) => self.uses(uses::POSITION),
            Storage::BuiltinOutput(Layer) => self.uses(uses::LAYER),
            Storage::BuiltinOutput(PointSize) => self.uses(uses::POINT_SIZE),
            Storage::BuiltinOutput(ClipDistance) => {
                self.has_bits(offset_of!(CommandRecord, clip_planes), 1 << word)
            }
            _ => I32::splat(0),
        };
        if self.stage == Stage::TessControl {
            return I32::splat(0);
        }
        let by_capture =
            if self.is_captured(variable, word) { self.uses(uses::CAPTURES) } else { I32::splat(0) };
        (by_rasterizer | by_capture)
            & self.record.broadcast_i32(offset_of!(CommandRecord, last_stage)).eq(self.stage as u32)
    }
}
