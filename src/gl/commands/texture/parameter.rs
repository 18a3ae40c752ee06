//! `glTexParameter` and `glGetTexParameter`.

use super::sampler;
use crate::format::{Base, Swizzle};
use crate::gl::compat::immediate;
use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;
use crate::gl::state::fragment;
use crate::objects::texture::Parameters;
use crate::routines::sampling::{MipFilter, TextureKind, Wrap};

glenum!(impl Swizzle {
    Red = GL_RED, Green = GL_GREEN, Blue = GL_BLUE, Alpha = GL_ALPHA, Zero = GL_ZERO, One = GL_ONE,
});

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

fn check_arguments(ctx: &Context, kind: TextureKind, pname: u32) -> GlResult {
    ensure!(kind != TextureKind::Buffer, InvalidEnum, "a buffer texture has no parameters");
    let is_legacy = matches!(
        pname,
        GL_TEXTURE_PRIORITY | GL_TEXTURE_RESIDENT | GL_DEPTH_TEXTURE_MODE | GL_GENERATE_MIPMAP
    );
    ensure!(!(is_legacy && ctx.is_core()), InvalidEnum, "the core profile has no {}", Named(pname));
    Ok(())
}

/// Setting the value that a parameter has leaves batched vertices batched.
pub fn set<T: Component>(
    ctx: &mut Context,
    form: Form,
    kind: TextureKind,
    pname: u32,
    params: In<T>,
) -> GlResult {
    check_arguments(ctx, kind, pname)?;
    let texture = ctx.textures.bound(kind).read();
    let (before, immutable_levels) = (texture.parameters, texture.immutable_levels);
    drop(texture);
    let mut parameters = before;
    assign(ctx, kind, &mut parameters, form, pname, params)?;
    check_suits(kind, &parameters)?;
    // ARB_texture_storage clamps the levels of immutable storage, and programs expect queries to show it.
    match (pname, immutable_levels) {
        (GL_TEXTURE_BASE_LEVEL, Some(count)) => parameters.base_level = parameters.base_level.min(count - 1),
        (GL_TEXTURE_MAX_LEVEL, Some(count)) => parameters.max_level = parameters.max_level.min(count - 1),
        _ => {}
    }
    if parameters != before {
        immediate::flush(ctx);
        ctx.textures.bound(kind).write().parameters = parameters;
    }
    Ok(())
}

fn assign<T: Component>(
    ctx: &Context,
    kind: TextureKind,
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
        GL_DEPTH_TEXTURE_MODE => {
            let mode = params.choice()?;
            let is_valid = matches!(mode, Base::Luminance | Base::Intensity | Base::Alpha | Base::Red);
            ensure!(is_valid, InvalidEnum, "{} is not a depth texture mode", Named(mode));
            parameters.depth_mode = mode;
        }
        _ => {
            ensure!(!kind.is_multisampled(), InvalidEnum, "a multisample texture has no {}", Named(pname));
            sampler::assign(ctx, &mut parameters.sampler, form, pname, params)?;
        }
    }
    Ok(())
}

fn check_suits(kind: TextureKind, parameters: &Parameters) -> GlResult {
    let Parameters { sampler, base_level, .. } = parameters;
    ensure!(kind.has_mipmaps() || *base_level == 0, InvalidOperation, "a {} has only level 0", Named(kind));
    if kind == TextureKind::Rectangle {
        let repeats = sampler.wrap.iter().any(|wrap| matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat));
        ensure!(!repeats, InvalidEnum, "a rectangle texture cannot repeat");
        ensure!(sampler.mipmaps == MipFilter::None, InvalidEnum, "a rectangle texture has no mipmaps");
    }
    Ok(())
}

pub fn get<T: Queried>(
    ctx: &mut Context,
    form: Form,
    kind: TextureKind,
    pname: u32,
    out: Out<T>,
) -> GlResult {
    check_arguments(ctx, kind, pname)?;
    let texture = ctx.textures.bound(kind).read();
    let (parameters, immutable_levels) = (texture.parameters, texture.immutable_levels);
    drop(texture);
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
        GL_TEXTURE_IMMUTABLE_FORMAT => immutable_levels.is_some().into(),
        GL_TEXTURE_IMMUTABLE_LEVELS => immutable_levels.unwrap_or(0).into(),
        GL_TEXTURE_BORDER_COLOR if form == Form::Color => {
            fragment::queried_color(ctx, &parameters.sampler.border_color.map(f32::from_bits))
        }
        _ => sampler::value_of(&parameters.sampler, form, pname)?,
    };
    value.write(out)
}
