//! The qualifiers that send outputs to vertex streams and to transform feedback (GLSL 4.60 sections
//! 4.4.2.1 and 4.4.2.3).

use super::Checker;
use super::interface::holds;
use super::qualifiers::{Class, Qualifiers};
use super::specifier::has_unsized;
use crate::problem::{Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, Traits};
use crate::{FEEDBACK_BUFFERS, Scalar, Stage, StageLayout, Type};

/// What the offset of a captured `ty` is a multiple of.
fn alignment(ty: &Type) -> u32 {
    if holds(ty, Scalar::is_64_bit) { 8 } else { 4 }
}

impl Checker<'_> {
    /// The traits of an output, with the stream and buffer that it inherits if it names none. Also notes
    /// the stride that it gives its buffer.
    pub(super) fn inherit_output_layout(&mut self, qualifiers: &Qualifiers, at: Position) -> Result<Traits> {
        let inherited = Traits {
            stream: self.defaults.stream,
            xfb_buffer: self.defaults.xfb_buffer,
            ..Traits::default()
        };
        self.output_layout(qualifiers, inherited, at)
    }

    /// Like [`Self::inherit_output_layout`], with the stream and buffer of `outer` as the defaults.
    pub(super) fn output_layout(
        &mut self,
        qualifiers: &Qualifiers,
        outer: Traits,
        at: Position,
    ) -> Result<Traits> {
        if self.stage != Stage::Geometry {
            qualifiers.forbid(&[Class::Stream], "an output of this stage")?;
        }
        let mut traits = qualifiers.traits;
        if !qualifiers.has(Class::Stream) {
            traits.stream = outer.stream;
        }
        if !qualifiers.has(Class::XfbBuffer) {
            traits.xfb_buffer = outer.xfb_buffer;
        }
        let has_xfb =
            [Class::XfbBuffer, Class::XfbOffset, Class::XfbStride].iter().any(|&it| qualifiers.has(it));
        let mut said = StageLayout { has_xfb, ..StageLayout::default() };
        if let Some(stride) = qualifiers.xfb_stride {
            ensure!(stride.is_multiple_of(4), at, Misaligned("xfb_stride", 4));
            said.xfb_strides[traits.xfb_buffer as usize] = Some(stride);
        }
        self.declare_layout(said, at).map(|()| traits)
    }

    pub(super) fn check_feedback_offset(&self, output: &Declaration) -> Result<()> {
        let Some(offset) = output.traits.xfb_offset else { return Ok(()) };
        ensure!(
            !has_unsized(&output.ty) || self.stage == Stage::TessControl,
            output.at,
            Unsized("`xfb_offset'")
        );
        let alignment = alignment(&output.ty);
        ensure!(offset.is_multiple_of(alignment), output.at, Misaligned("xfb_offset", alignment));
        Ok(())
    }

    /// A block with an `xfb_offset` captures all its members, one after another.
    pub(super) fn capture_members(
        &self,
        block: Traits,
        members: &mut [Declaration],
        at: Position,
    ) -> Result<()> {
        let mut next = block.xfb_offset;
        let widest = members.iter().map(|member| alignment(&member.ty)).max().unwrap_or(4);
        ensure!(next.is_none_or(|first| first.is_multiple_of(widest)), at, Misaligned("xfb_offset", widest));
        for member in members {
            let aligned = next.and_then(|next| next.checked_next_multiple_of(alignment(&member.ty)));
            member.traits.xfb_offset = member.traits.xfb_offset.or(aligned);
            next =
                next.and(member.traits.xfb_offset).map(|offset| offset.saturating_add(4 * member.ty.words()));
            self.check_feedback_offset(member)?;
        }
        Ok(())
    }

    /// What each buffer captures must fit its stride. Linking checks this again, across shaders.
    pub(super) fn check_feedback_buffers(&self) -> Result<()> {
        for buffer in (0..FEEDBACK_BUFFERS).filter(|_| self.unit.layout.has_xfb) {
            let Some(stride) = self.unit.layout.xfb_strides[buffer] else { continue };
            for output in self.unit.variables.iter().filter(|it| it.traits.xfb_buffer as usize == buffer) {
                let Some(offset) = output.traits.xfb_offset.filter(|_| !output.is_per_vertex(self.stage))
                else {
                    continue;
                };
                let ty = output.block.map_or(&output.ty, |block| self.unit.blocks[block].member_type(output));
                ensure!(stride.is_multiple_of(alignment(ty)), output.at, Misaligned("xfb_stride", 8));
                let fits = offset.saturating_add(4 * ty.words()) <= stride;
                ensure!(fits, output.at, Limit("bytes that `xfb_stride' sets", stride as usize));
            }
        }
        Ok(())
    }
}
