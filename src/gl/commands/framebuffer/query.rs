//! Queries of framebuffers and their attachments.

use super::attach;
use crate::format::{Base, Channel, Format};
use crate::gl::prelude::*;
use crate::gl::state::formats::{any_sample_counts, reported_samples};
use crate::gl::state::fragment;
use crate::gl::state::framebuffers::{Binding, Subject};
use crate::memory::Image;
use crate::objects::framebuffer::{Attachment, Point, Selection};
use crate::routines::sampling::TextureKind;

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let most_samples = *any_sample_counts(state).last()?;
    let framebuffers = &mut state.framebuffers;
    let draw_buffer =
        |index: u32| framebuffers.draw.framebuffer.read().draw_buffers.get(index as usize).copied();
    let clear = framebuffers.clear;
    Some(match pname {
        GL_DRAW_FRAMEBUFFER_BINDING => framebuffers.draw.framebuffer.name.into(),
        GL_READ_FRAMEBUFFER_BINDING => framebuffers.read.framebuffer.name.into(),
        GL_RENDERBUFFER_BINDING => framebuffers.renderbuffer.as_ref().map_or(0, |bound| bound.name).into(),
        GL_DRAW_BUFFER => Value::of_enum(draw_buffer(0)?),
        GL_DRAW_BUFFER0..=GL_DRAW_BUFFER15 => Value::of_enum(draw_buffer(pname - GL_DRAW_BUFFER0)?),
        GL_READ_BUFFER => Value::of_enum(framebuffers.read.framebuffer.read().read_buffer),
        GL_MAX_DRAW_BUFFERS | GL_MAX_COLOR_ATTACHMENTS => limits::MAX_DRAW_BUFFERS.into(),
        GL_MAX_RENDERBUFFER_SIZE | GL_MAX_FRAMEBUFFER_WIDTH | GL_MAX_FRAMEBUFFER_HEIGHT => {
            limits::MAX_IMAGE_SIZE.into()
        }
        GL_MAX_FRAMEBUFFER_LAYERS => limits::MAX_VOLUME_SIZE.into(),
        GL_MAX_SAMPLES | GL_MAX_FRAMEBUFFER_SAMPLES | GL_MAX_INTEGER_SAMPLES => most_samples.into(),
        GL_MAX_COLOR_TEXTURE_SAMPLES | GL_MAX_DEPTH_TEXTURE_SAMPLES => most_samples.into(),
        GL_COLOR_CLEAR_VALUE => fragment::queried_color(state, &clear.color.map(|channel| channel as f32)),
        GL_INDEX_CLEAR_VALUE => clear.index.into(),
        GL_DEPTH_CLEAR_VALUE => Value::normalized([clear.depth]),
        GL_STENCIL_CLEAR_VALUE => clear.stencil.into(),
        GL_ACCUM_CLEAR_VALUE => Value::normalized(clear.accumulation),
        _ => return get_dependent(&mut framebuffers.draw, pname),
    })
}

/// The values that depend on the draw framebuffer. Those of an incomplete one are zero.
pub(super) fn get_dependent(binding: &mut Binding, pname: u32) -> Option<Value> {
    let drawable = binding.drawable.as_ref().filter(|_| binding.is_window());
    let visual = drawable.map(|drawable| drawable.read().visual);
    let images = binding.images().ok();
    let color = images.and_then(|images| images.color_format);
    let drawn = images.map_or(&[][..], |images| &images.targets.colors);
    let format_of = |image: &Option<Image>| image.as_ref().map(Image::format);
    let bits = |format: Option<Format>, channel| format.map_or(0, |format| format.bits(channel)).into();
    let samples = images.map_or(0, |images| reported_samples(images.targets.samples));
    let is_indexed = color.is_some_and(|format| format.base == Base::ColorIndex);
    Some(match pname {
        GL_RED_BITS => bits(color, Channel::Red),
        GL_GREEN_BITS => bits(color, Channel::Green),
        GL_BLUE_BITS => bits(color, Channel::Blue),
        GL_ALPHA_BITS => bits(color, Channel::Alpha),
        GL_INDEX_BITS => bits(color, Channel::Index),
        GL_DEPTH_BITS => bits(images.and_then(|it| format_of(&it.targets.depth)), Channel::Depth),
        GL_STENCIL_BITS => bits(images.and_then(|it| format_of(&it.targets.stencil)), Channel::Stencil),
        // A float holds 16 signed fixed-point bits with room to spare, and window systems report 16.
        GL_ACCUM_RED_BITS | GL_ACCUM_GREEN_BITS | GL_ACCUM_BLUE_BITS | GL_ACCUM_ALPHA_BITS => {
            visual.map_or(0, |visual| 16 * u8::from(visual.has_accumulation)).into()
        }
        GL_SAMPLES => samples.into(),
        GL_SAMPLE_BUFFERS => (samples > 0).into(),
        GL_DOUBLEBUFFER => visual.is_some_and(|visual| visual.is_double_buffered).into(),
        GL_STEREO => visual.is_some_and(|visual| visual.is_stereo).into(),
        GL_AUX_BUFFERS => visual.map_or(0, |visual| visual.aux_buffers).into(),
        GL_RGBA_MODE => (!is_indexed).into(),
        GL_INDEX_MODE => is_indexed.into(),
        GL_RGBA_FLOAT_MODE_ARB => color.is_some_and(|it| !it.is_fixed_point() && !it.is_integer()).into(),
        GL_RGBA_INTEGER_MODE_EXT => {
            (!is_indexed && drawn.iter().any(|(_, it)| it.format().is_integer())).into()
        }
        GL_RGBA_SIGNED_COMPONENTS_EXT => {
            let first = drawn.first().filter(|(buffer, _)| *buffer == 0);
            signed_components(first.map(|(_, image)| image.format())).into()
        }
        GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => color.is_some_and(Format::is_srgb).into(),
        _ => return None,
    })
}

fn signed_components(format: Option<Format>) -> [bool; 4] {
    let Some(format) = format else { return [false; 4] };
    let is_signed = match format.info().numeric.component_type() {
        GL_FLOAT => format.info().color[0].bits >= 16,
        kind => kind == GL_INT || kind == GL_SIGNED_NORMALIZED,
    };
    format.base.swizzle().map(|source| source.pick([is_signed; 4], false, false))
}

/// What is at an attachment point, or in a buffer of the default framebuffer.
struct Attached {
    object_type: u32,
    attachment: Option<Attachment>,
    format: Option<Format>,
    is_stencil: bool,
}

fn in_window(binding: &Binding, attachment: u32) -> GlResult<Attached> {
    let drawable = binding.drawable.as_ref().map(|drawable| drawable.read());
    let depth_stencil = drawable.as_ref().and_then(|drawable| drawable.visual.depth_stencil);
    let format = match (attachment, Selection::from_gl(attachment).map(Selection::window_buffers)) {
        (GL_DEPTH, _) => depth_stencil.filter(|format| format.has_depth()),
        (GL_STENCIL, _) => depth_stencil.filter(|format| format.has_stencil()),
        (GL_BACK, _) => drawable.map(|drawable| drawable.visual.color),
        (_, Some(&[buffer])) => drawable.and_then(|drawable| drawable.color(buffer).map(Image::format)),
        _ => fail!(InvalidEnum, "{} is not a buffer of the default framebuffer", Named(attachment)),
    };
    let object_type = if format.is_some() { GL_FRAMEBUFFER_DEFAULT } else { GL_NONE };
    Ok(Attached { object_type, attachment: None, format, is_stencil: attachment == GL_STENCIL })
}

fn in_object(binding: &Binding, attachment: u32) -> GlResult<Attached> {
    let framebuffer = binding.framebuffer.read();
    let points = attach::points(attachment)?;
    let [attached, other] = points.map(|point| framebuffer.attachment(point));
    ensure!(attached == other, InvalidOperation, "the depth and stencil attachments are different");
    Ok(Attached {
        object_type: match attached {
            None => GL_NONE,
            Some(Attachment::Renderbuffer(_)) => GL_RENDERBUFFER,
            Some(Attachment::Texture { .. }) => GL_TEXTURE,
        },
        attachment: attached.cloned(),
        format: attached.and_then(|attached| attached.image().ok()).map(|image| image.internal.format),
        is_stencil: points[0] == Point::Stencil,
    })
}

pub fn get_attachment_parameter(
    ctx: &mut Context,
    subject: Subject,
    attachment: u32,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let describe = if subject.is_window() { in_window } else { in_object };
    let Attached { object_type, attachment: attached, format, is_stencil } =
        subject.with_binding(ctx, |binding| describe(binding, attachment))?;
    let bits = |channel| format.map_or(0, |format| format.bits(channel).into());
    let value: u32 = match pname {
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => object_type,
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME if object_type != GL_FRAMEBUFFER_DEFAULT => {
            attached.map_or(0, |attached| attached.name())
        }
        _ if object_type == GL_NONE => fail!(InvalidOperation, "nothing is at {}", Named(attachment)),
        GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE => bits(Channel::Red),
        GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE => bits(Channel::Green),
        GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE => bits(Channel::Blue),
        GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE => bits(Channel::Alpha),
        GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE => bits(Channel::Depth),
        GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => bits(Channel::Stencil),
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if format.is_some_and(Format::is_srgb) => GL_SRGB,
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => GL_LINEAR,
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => {
            let is_one = attachment != GL_DEPTH_STENCIL_ATTACHMENT;
            ensure!(is_one, InvalidOperation, "depth and stencil have no one component type");
            format.map_or(GL_NONE, |format| component_type(format, is_stencil, ctx.is_compatibility()))
        }
        _ => attached.and_then(|attached| texture_parameter(&attached, pname)).ok_or_else(|| {
            gl_error!(
                InvalidEnum,
                "{} is not a parameter of a {} attachment",
                Named(pname),
                Named(object_type)
            )
        })?,
    };
    Value::from(value).write(out)
}

fn component_type(format: Format, is_stencil: bool, has_indices: bool) -> u32 {
    match is_stencil || format.base == Base::ColorIndex {
        true if has_indices => GL_INDEX,
        true => GL_UNSIGNED_INT,
        false => format.info().numeric.component_type(),
    }
}

fn texture_parameter(attachment: &Attachment, pname: u32) -> Option<u32> {
    let Attachment::Texture { texture, level, layer } = attachment else { return None };
    let is_cube = texture.read().kind == TextureKind::Cube;
    Some(match pname {
        GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => *level,
        GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE => {
            layer.filter(|_| is_cube).map_or(0, |face| GL_TEXTURE_CUBE_MAP_POSITIVE_X + face)
        }
        GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER => layer.filter(|_| !is_cube).unwrap_or(0),
        GL_FRAMEBUFFER_ATTACHMENT_LAYERED => layer.is_none().into(),
        _ => return None,
    })
}
