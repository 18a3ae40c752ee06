//! `glTexParameter` and `glGetTexParameter`.

use super::sampler;
use super::subject::Subject;
use crate::format::{Base, Swizzle};
use crate::gl::compat::immediate;
use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;
use crate::gl::state::fragment;
use crate::objects::texture::{Immutable, Parameters};
use crate::routines::sampling::{MipFilter, TextureKind, Wrap};

glenum!(impl Swizzle {
    Red = GL_RED, Green = GL_GREEN, Blue = GL_BLUE, Alpha = GL_ALPHA, Zero = GL_ZERO, One = GL_ONE,
});

glenum! {
    enum DepthStencilMode { Depth = GL_DEPTH_COMPONENT, Stencil = GL_STENCIL_INDEX }
}

/// How a call takes the border colour.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Color,
    /// As it is, for an integer texture: the calls with an `I` in their names.
    Integer,
}

/// How many values a display list keeps for `pname`.
pub fn length(pname: u32) -> usize {
    if matches!(pname, GL_TEXTURE_BORDER_COLOR | GL_TEXTURE_SWIZZLE_RGBA) { 4 } else { 1 }
}

fn check_arguments(state: &State, subject: &Subject, pname: u32) -> GlResult {
    subject.require_whole()?;
    subject.require(subject.kind() != TextureKind::Buffer, format_args!("with parameters"))?;
    let has = |extension| state.is_es() || state.has_extension(extension);
    let exists = match pname {
        GL_TEXTURE_PRIORITY | GL_TEXTURE_RESIDENT | GL_DEPTH_TEXTURE_MODE | GL_GENERATE_MIPMAP => {
            !state.is_core()
        }
        GL_DEPTH_STENCIL_TEXTURE_MODE => has(Extension::ARB_stencil_texturing),
        GL_TEXTURE_VIEW_MIN_LEVEL..=GL_TEXTURE_VIEW_NUM_LAYERS => has(Extension::ARB_texture_view),
        GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES => state.is_es(),
        _ => true,
    };
    ensure!(exists, InvalidEnum, "{} has no {}", state.config.profile, Named(pname));
    Ok(())
}

/// Setting the value that a parameter has leaves batched vertices batched.
pub fn set<T: Component>(
    ctx: &mut Context,
    form: Form,
    subject: Subject,
    pname: u32,
    params: In<T>,
) -> GlResult {
    check_arguments(ctx, &subject, pname)?;
    let texture = subject.texture.read();
    let (before, immutable_levels) = (texture.parameters, texture.immutable.as_ref().map(Immutable::levels));
    drop(texture);
    let mut parameters = before;
    assign(ctx, &subject, &mut parameters, form, pname, params)?;
    check_suits(subject.kind(), &parameters)?;
    // ARB_texture_storage clamps the levels of immutable storage, and programs expect queries to show it.
    match (pname, immutable_levels) {
        (GL_TEXTURE_BASE_LEVEL, Some(count)) => parameters.base_level = parameters.base_level.min(count - 1),
        (GL_TEXTURE_MAX_LEVEL, Some(count)) => parameters.max_level = parameters.max_level.min(count - 1),
        _ => {}
    }
    if parameters != before {
        immediate::flush(ctx);
        subject.texture.write().parameters = parameters;
    }
    Ok(())
}

fn assign<T: Component>(
    state: &State,
    subject: &Subject,
    parameters: &mut Parameters,
    form: Form,
    pname: u32,
    params: In<T>,
) -> GlResult {
    let level = || {
        let level = params.get(0)?.to_i32();
        u32::try_from(level).map_err(|_| gl_error!(InvalidValue, "{} {level} is negative", Named(pname)))
    };
    match pname {
        GL_TEXTURE_BASE_LEVEL => parameters.base_level = level()?,
        GL_TEXTURE_MAX_LEVEL => parameters.max_level = level()?,
        GL_GENERATE_MIPMAP => parameters.generates_mipmaps = params.flag()?,
        GL_TEXTURE_PRIORITY => parameters.priority = params.get(0)?.normalized().clamp(0.0, 1.0),
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
            parameters.swizzle[(pname - GL_TEXTURE_SWIZZLE_R) as usize] = params.choice()?;
        }
        GL_TEXTURE_SWIZZLE_RGBA => {
            for (source, value) in parameters.swizzle.iter_mut().zip(params.array::<4>()?) {
                *source = argument(value.to_u32(), "swizzle")?;
            }
        }
        GL_DEPTH_STENCIL_TEXTURE_MODE => {
            parameters.reads_stencil = params.choice::<DepthStencilMode>()? == DepthStencilMode::Stencil
        }
        GL_DEPTH_TEXTURE_MODE => {
            let mode = params.choice()?;
            let is_valid = matches!(mode, Base::Luminance | Base::Intensity | Base::Alpha | Base::Red);
            ensure!(is_valid, InvalidEnum, "{} is not a depth texture mode", Named(mode));
            parameters.depth_mode = mode;
        }
        _ => {
            sampler::value_of(state, &parameters.sampler, form, pname)?;
            subject.require(!subject.kind().is_multisampled(), format_args!("with {}", Named(pname)))?;
            sampler::assign(state, &mut parameters.sampler, form, pname, params)?;
        }
    }
    Ok(())
}

fn check_suits(kind: TextureKind, parameters: &Parameters) -> GlResult {
    let Parameters { sampler, base_level, .. } = parameters;
    ensure!(kind.has_mipmaps() || *base_level == 0, InvalidOperation, "a {} has only level 0", Named(kind));
    if kind == TextureKind::Rectangle {
        let clamps = sampler
            .wrap
            .iter()
            .all(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToEdge | Wrap::ClampToBorder));
        ensure!(clamps, InvalidEnum, "a rectangle texture cannot repeat or be mirrored");
    }
    if kind == TextureKind::External {
        ensure!(
            sampler.wrap == [Wrap::ClampToEdge; 3],
            InvalidEnum,
            "an external texture only clamps to its edge"
        );
    }
    ensure!(
        kind.has_mipmaps() || sampler.mipmaps == MipFilter::None,
        InvalidEnum,
        "a {} has no mipmaps",
        Named(kind)
    );
    Ok(())
}

pub fn get<T: Queried>(ctx: &mut Context, form: Form, subject: Subject, pname: u32, out: Out<T>) -> GlResult {
    check_arguments(ctx, &subject, pname)?;
    let texture = subject.texture.read();
    let (parameters, immutable) = (texture.parameters, texture.immutable.clone());
    drop(texture);
    let (levels, layers) = immutable.clone().map(|it| (it.view.levels, it.view.layers)).unwrap_or_default();
    let value = match pname {
        GL_TEXTURE_BASE_LEVEL => parameters.base_level.into(),
        GL_TEXTURE_MAX_LEVEL => parameters.max_level.into(),
        GL_GENERATE_MIPMAP => parameters.generates_mipmaps.into(),
        GL_TEXTURE_PRIORITY => Value::normalized([parameters.priority]),
        GL_TEXTURE_RESIDENT => true.into(),
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
            Value::of_enum(parameters.swizzle[(pname - GL_TEXTURE_SWIZZLE_R) as usize])
        }
        GL_TEXTURE_SWIZZLE_RGBA => parameters.swizzle.map(GlEnum::to_gl).into(),
        GL_DEPTH_TEXTURE_MODE => Value::of_enum(parameters.depth_mode),
        GL_TEXTURE_IMMUTABLE_FORMAT => immutable.is_some().into(),
        GL_TEXTURE_IMMUTABLE_LEVELS => immutable.map_or(0, |it| it.storage_levels).into(),
        GL_TEXTURE_VIEW_MIN_LEVEL => levels.start.into(),
        GL_TEXTURE_VIEW_NUM_LEVELS => levels.len().into(),
        GL_TEXTURE_VIEW_MIN_LAYER => layers.start.into(),
        GL_TEXTURE_VIEW_NUM_LAYERS => layers.len().into(),
        GL_DEPTH_STENCIL_TEXTURE_MODE => Value::of_enum(if parameters.reads_stencil {
            DepthStencilMode::Stencil
        } else {
            DepthStencilMode::Depth
        }),
        GL_TEXTURE_TARGET => Value::of_enum(subject.kind()),
        GL_IMAGE_FORMAT_COMPATIBILITY_TYPE => Value::of_enum(GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE),
        GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES => 1.into(),
        GL_TEXTURE_BORDER_COLOR if form == Form::Color => {
            fragment::queried_color(ctx, &parameters.sampler.border_color.map(f32::from_bits))
        }
        _ => sampler::value_of(ctx, &parameters.sampler, form, pname)?,
    };
    value.write(out)
}
