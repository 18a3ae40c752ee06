//! The nodes that calls of texture functions become (GLSL 4.60 section 8.9).

use super::Checker;
use crate::language::Since;
use crate::library::texture::{Role, TextureSignature};
use crate::problem::{Problem, Result};
use crate::source::Position;
use crate::{Expr, ExprKind, LIMITS, Sampler, TextureCall, TextureOp, Type};

impl Checker<'_> {
    pub(super) fn call_texture(
        &mut self,
        op: TextureOp,
        kind: Sampler,
        signature: TextureSignature,
        mut arguments: Vec<Expr>,
        at: Position,
    ) -> Result<Expr> {
        let TextureSignature { parameters, result, reference, projector } = signature;
        let sampler = arguments.remove(0);
        let mut call = TextureCall {
            op,
            kind,
            sampler,
            coordinates: None,
            reference,
            projector,
            level: None,
            gradients: None,
            offset: [0; 3],
            dynamic_offset: None,
        };
        let is_gather = matches!(op, TextureOp::Gather { .. });
        let (mut gradients, mut four_offsets) = (Vec::new(), None);
        for (argument, (role, ty)) in arguments.into_iter().zip(parameters) {
            let argument = self.convert(argument, ty.scalar())?;
            match role {
                Role::Coordinates => call.coordinates = Some(argument),
                Role::Reference => {
                    let parts: Vec<_> = call.coordinates.take().into_iter().chain([argument]).collect();
                    let ty = Type::FLOAT.array(parts.iter().map(|part| part.ty.words()).sum());
                    call.coordinates = Some(self.node(ty, ExprKind::Construct(parts))?);
                }
                Role::Level => call.level = Some(argument),
                Role::Gradient => gradients.push(argument),
                Role::Offset
                    if is_gather && argument.as_constant().is_none() && self.has(Since::GPU_SHADER5) =>
                {
                    call.dynamic_offset = Some(argument);
                }
                Role::Offset | Role::FourOffsets => {
                    let Some(words) = argument.as_constant() else {
                        return Problem::NotConstant("a texel offset").at(at);
                    };
                    match role {
                        Role::Offset => call.offset = self.texel_offset(words, is_gather, at)?,
                        _ => four_offsets = Some(words.to_vec()),
                    }
                }
                Role::Component => {
                    let component = self.constant_in_range(&argument, "component", (0, 3), at)? as u8;
                    call.op = TextureOp::Gather { component };
                }
            }
        }
        call.gradients = gradients.try_into().ok();
        match four_offsets {
            Some(offsets) => self.gather_four(call, &offsets, result, at),
            None => self.node(result, ExprKind::Texture(call.into())),
        }
    }

    /// `textureGatherOffsets`: a gather at each offset, of which the texel at (i0, j0) is kept.
    fn gather_four(
        &mut self,
        mut call: TextureCall,
        offsets: &[u32],
        result: Type,
        at: Position,
    ) -> Result<Expr> {
        let mut effects = Vec::new();
        self.fix_indices(&mut call.sampler, &mut effects);
        call.coordinates = call.coordinates.map(|coordinates| self.reusable(coordinates, &mut effects));
        let (mut texels, scalar) = (Vec::new(), call.kind.scalar);
        for offset in offsets.chunks(2) {
            let call = TextureCall { offset: self.texel_offset(offset, true, at)?, ..call.clone() };
            let gather = self.node(result.clone(), ExprKind::Texture(call.into()))?;
            texels.push(self.node(Type::vector(scalar, 1), ExprKind::Swizzle(gather.into(), vec![3]))?);
        }
        Ok(self.node(result, ExprKind::Construct(texels))?.after(effects))
    }

    fn texel_offset(&mut self, words: &[u32], is_gather: bool, at: Position) -> Result<[i8; 3]> {
        let (least, most) = match is_gather {
            true => (LIMITS.min_gather_offset, LIMITS.max_gather_offset),
            false => (LIMITS.min_texel_offset, LIMITS.max_texel_offset),
        };
        let mut offset = [0; 3];
        for (axis, &word) in offset.iter_mut().zip(words) {
            *axis = (word as i32).clamp(least, most) as i8;
            if i32::from(*axis) != word as i32 {
                self.diagnostics.warn(at, Problem::OffsetRange(word as i32));
            }
        }
        Ok(offset)
    }
}
