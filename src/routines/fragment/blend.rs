//! Blending and logical operations (GL 3.3 sections 4.1.8 and 4.1.11).

use crate::routines::modes::{BlendEquation, BlendFactor, BlendTerm, LogicOp};
use jit::{F32, I32};

/// The colours that blending reads.
pub struct Operands {
    pub source: [F32; 4],
    pub second_source: [F32; 4],
    pub constant: [F32; 4],
    /// Times `scale`, as the result is: 8-bit pixels then need no scaling on the way in or out.
    pub destination: [F32; 4],
    pub scale: f32,
}

impl Operands {
    pub fn blend(&self, term: BlendTerm, channel: usize) -> F32 {
        let (source, destination) = (self.source[channel], self.destination[channel]);
        let weight =
            |factor: BlendFactor| (factor != BlendFactor::Zero).then(|| self.factor(factor, channel));
        let source_weight = weight(term.source).map(|weight| weight * self.scale);
        let kept = weight(term.destination).map(|weight| destination * weight);
        let (source_sign, kept) = match term.equation {
            BlendEquation::Min => return (source * self.scale).min(destination),
            BlendEquation::Max => return (source * self.scale).max(destination),
            BlendEquation::Add => (source, kept),
            BlendEquation::Subtract => (source, kept.map(|kept| -kept)),
            BlendEquation::ReverseSubtract => (-source, kept),
        };
        match (source_weight, kept) {
            (Some(weight), Some(kept)) => source_sign.mul_add(weight, kept),
            (Some(weight), None) => source_sign * weight,
            (None, kept) => kept.unwrap_or_else(|| F32::splat(0.0)),
        }
    }

    fn factor(&self, factor: BlendFactor, channel: usize) -> F32 {
        use BlendFactor::*;
        let destination = |channel: usize| self.destination[channel] * (1.0 / self.scale);
        let value = match factor {
            Zero => F32::splat(0.0),
            One => F32::splat(1.0),
            SrcColor | OneMinusSrcColor => self.source[channel],
            SrcAlpha | OneMinusSrcAlpha => self.source[3],
            DstColor | OneMinusDstColor => destination(channel),
            DstAlpha | OneMinusDstAlpha => destination(3),
            ConstantColor | OneMinusConstantColor => self.constant[channel],
            ConstantAlpha | OneMinusConstantAlpha => self.constant[3],
            Src1Color | OneMinusSrc1Color => self.second_source[channel],
            Src1Alpha | OneMinusSrc1Alpha => self.second_source[3],
            SrcAlphaSaturate if channel == 3 => F32::splat(1.0),
            SrcAlphaSaturate => self.source[3].min(1.0 - destination(3)),
        };
        match factor {
            OneMinusSrcColor
            | OneMinusSrcAlpha
            | OneMinusDstColor
            | OneMinusDstAlpha
            | OneMinusConstantColor
            | OneMinusConstantAlpha
            | OneMinusSrc1Color
            | OneMinusSrc1Alpha => 1.0 - value,
            _ => value,
        }
    }
}

impl LogicOp {
    pub(super) fn apply(self, source: I32, destination: I32) -> I32 {
        match self {
            Self::Clear => I32::splat(0),
            Self::And => source & destination,
            Self::AndReverse => source.and_not(destination),
            Self::Copy => source,
            Self::AndInverted => destination.and_not(source),
            Self::Noop => destination,
            Self::Xor => source ^ destination,
            Self::Or => source | destination,
            Self::Nor => !(source | destination),
            Self::Equiv => !(source ^ destination),
            Self::Invert => !destination,
            Self::OrReverse => source | !destination,
            Self::CopyInverted => !source,
            Self::OrInverted => !source | destination,
            Self::Nand => !(source & destination),
            Self::Set => I32::splat(-1),
        }
    }
}
