//! Sampler objects, and the parameters that they have in common with textures.

use super::parameter::Form;
use crate::gl::names::{bind_each, listed_names};
use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;
use crate::gl::state::texture_unit::checked_unit;
use crate::objects::texture::Sampler;
use crate::objects::{Object, Shared};
use crate::routines::sampling::{Filter, MipFilter, Reduction, SamplerParameters, Wrap};

glenum!(impl Filter { Nearest = GL_NEAREST, Linear = GL_LINEAR });

glenum!(impl Wrap {
    Repeat = GL_REPEAT, MirroredRepeat = GL_MIRRORED_REPEAT, Clamp = GL_CLAMP,
    ClampToEdge = GL_CLAMP_TO_EDGE, ClampToBorder = GL_CLAMP_TO_BORDER,
    MirrorClamp = GL_MIRROR_CLAMP_EXT, MirrorClampToEdge = GL_MIRROR_CLAMP_TO_EDGE,
    MirrorClampToBorder = GL_MIRROR_CLAMP_TO_BORDER_EXT,
});

glenum!(impl Reduction { WeightedAverage = GL_WEIGHTED_AVERAGE_ARB, Min = GL_MIN, Max = GL_MAX });

glenum! {
    enum SrgbDecode { Skip = GL_SKIP_DECODE_EXT, Decode = GL_DECODE_EXT }
}

glenum! {
    enum CompareMode { Off = GL_NONE, On = GL_COMPARE_REF_TO_TEXTURE }
}

/// `GL_TEXTURE_MIN_FILTER`: the filter within a level, and the one between levels.
type Minification = (Filter, MipFilter);

const MINIFICATIONS: [(u32, Minification); 6] = [
    (GL_NEAREST, (Filter::Nearest, MipFilter::None)),
    (GL_LINEAR, (Filter::Linear, MipFilter::None)),
    (GL_NEAREST_MIPMAP_NEAREST, (Filter::Nearest, MipFilter::Nearest)),
    (GL_LINEAR_MIPMAP_NEAREST, (Filter::Linear, MipFilter::Nearest)),
    (GL_NEAREST_MIPMAP_LINEAR, (Filter::Nearest, MipFilter::Linear)),
    (GL_LINEAR_MIPMAP_LINEAR, (Filter::Linear, MipFilter::Linear)),
];

impl GlEnum for Minification {
    fn from_gl(value: u32) -> Option<Self> {
        MINIFICATIONS.iter().find(|(name, _)| *name == value).map(|&(_, filters)| filters)
    }

    fn to_gl(self) -> u32 {
        MINIFICATIONS.iter().find(|(_, filters)| *filters == self).map_or(GL_NONE, |&(name, _)| name)
    }
}

fn wrap_axis(pname: u32) -> Option<usize> {
    [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R].iter().position(|&name| name == pname)
}

fn unknown(pname: u32) -> GlError {
    gl_error!(InvalidEnum, "{} is not a parameter that this call has", Named(pname))
}

fn has_wrap(state: &State, wrap: Wrap) -> bool {
    match wrap {
        Wrap::Repeat | Wrap::MirroredRepeat | Wrap::ClampToEdge => true,
        Wrap::Clamp => state.is_compatibility(),
        Wrap::ClampToBorder => !state.is_es() || state.has_extension(Extension::OES_texture_border_clamp),
        Wrap::MirrorClamp | Wrap::MirrorClampToBorder => {
            state.has_extension(Extension::EXT_texture_mirror_clamp)
        }
        Wrap::MirrorClampToEdge => {
            state.has_extension(Extension::ARB_texture_mirror_clamp_to_edge)
                || state.has_extension(Extension::EXT_texture_mirror_clamp_to_edge)
        }
    }
}

/// Fails for a parameter of an extension that the context lacks.
fn require_parameter(state: &State, pname: u32) -> GlResult {
    let extension = match pname {
        GL_TEXTURE_SRGB_DECODE_EXT => Extension::EXT_texture_sRGB_decode,
        GL_TEXTURE_REDUCTION_MODE_ARB => Extension::EXT_texture_filter_minmax,
        GL_TEXTURE_CUBE_MAP_SEAMLESS => Extension::ARB_seamless_cubemap_per_texture,
        _ => return Ok(()),
    };
    if state.has_extension(extension) { Ok(()) } else { Err(unknown(pname)) }
}

pub fn assign<T: Component>(
    state: &State,
    sampler: &mut SamplerParameters,
    form: Form,
    pname: u32,
    params: In<T>,
) -> GlResult {
    require_parameter(state, pname)?;
    match pname {
        GL_TEXTURE_SRGB_DECODE_EXT => {
            sampler.decodes_srgb = params.choice::<SrgbDecode>()? == SrgbDecode::Decode
        }
        GL_TEXTURE_REDUCTION_MODE_ARB => sampler.reduction = params.choice()?,
        GL_TEXTURE_CUBE_MAP_SEAMLESS => sampler.is_seamless = params.flag()?,
        GL_TEXTURE_MAG_FILTER => sampler.magnification = params.choice()?,
        GL_TEXTURE_MIN_FILTER => (sampler.minification, sampler.mipmaps) = params.choice()?,
        GL_TEXTURE_BORDER_COLOR if form == Form::Integer => {
            sampler.border_color = params.array()?.map(T::to_u32)
        }
        GL_TEXTURE_BORDER_COLOR => sampler.border_color = params.color()?.map(f32::to_bits),
        GL_TEXTURE_MIN_LOD => sampler.min_lod = params.float()?,
        GL_TEXTURE_MAX_LOD => sampler.max_lod = params.float()?,
        GL_TEXTURE_LOD_BIAS => sampler.lod_bias = params.float()?,
        GL_TEXTURE_COMPARE_MODE => sampler.compares = params.choice::<CompareMode>()? == CompareMode::On,
        GL_TEXTURE_COMPARE_FUNC => sampler.compare_func = params.choice()?,
        GL_TEXTURE_MAX_ANISOTROPY_EXT => {
            let degree = params.float()?;
            ensure!(degree >= 1.0, InvalidValue, "GL_TEXTURE_MAX_ANISOTROPY_EXT {degree} is below 1");
            sampler.max_anisotropy = degree.min(limits::MAX_ANISOTROPY);
        }
        _ => {
            let axis = wrap_axis(pname).ok_or_else(|| unknown(pname))?;
            let wrap = params.choice()?;
            ensure!(has_wrap(state, wrap), InvalidEnum, "{} has no {}", state.config.profile, Named(wrap));
            sampler.wrap[axis] = wrap;
        }
    }
    Ok(())
}

pub fn value_of(state: &State, sampler: &SamplerParameters, form: Form, pname: u32) -> GlResult<Value> {
    require_parameter(state, pname)?;
    Ok(match pname {
        GL_TEXTURE_SRGB_DECODE_EXT => {
            Value::of_enum(if sampler.decodes_srgb { SrgbDecode::Decode } else { SrgbDecode::Skip })
        }
        GL_TEXTURE_REDUCTION_MODE_ARB => Value::of_enum(sampler.reduction),
        GL_TEXTURE_CUBE_MAP_SEAMLESS => sampler.is_seamless.into(),
        GL_TEXTURE_MAG_FILTER => Value::of_enum(sampler.magnification),
        GL_TEXTURE_MIN_FILTER => Value::of_enum((sampler.minification, sampler.mipmaps)),
        GL_TEXTURE_BORDER_COLOR if form == Form::Integer => sampler.border_color.into(),
        GL_TEXTURE_BORDER_COLOR => Value::normalized(sampler.border_color.map(f32::from_bits)),
        GL_TEXTURE_MIN_LOD => sampler.min_lod.into(),
        GL_TEXTURE_MAX_LOD => sampler.max_lod.into(),
        GL_TEXTURE_LOD_BIAS => sampler.lod_bias.into(),
        GL_TEXTURE_COMPARE_MODE => {
            Value::of_enum(if sampler.compares { CompareMode::On } else { CompareMode::Off })
        }
        GL_TEXTURE_COMPARE_FUNC => Value::of_enum(sampler.compare_func),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => sampler.max_anisotropy.into(),
        _ => Value::of_enum(sampler.wrap[wrap_axis(pname).ok_or_else(|| unknown(pname))?]),
    })
}

/// Unlike a texture, a sampler exists as soon as its name is generated.
pub fn lookup(ctx: &Context, name: u32) -> GlResult<Shared<Sampler>> {
    let mut samplers = ctx.shared.samplers.lock();
    ensure!(samplers.is_reserved(name), InvalidOperation, "{name} is not a sampler");
    Ok(samplers.get_or_create(name, || Object::new(name, Sampler::default())).clone())
}

pub fn generate(ctx: &mut Context, count: i32, names: Out<u32>) -> GlResult {
    ctx.shared.samplers.lock().generate(count, names)
}

pub fn exists(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.shared.samplers.lock().is_reserved(name))
}

pub fn bind(ctx: &mut Context, unit: u32, name: u32) -> GlResult {
    let unit = checked_unit(unit)?;
    let sampler = (name != 0).then(|| lookup(ctx, name)).transpose()?;
    ctx.textures.unit(unit).bind_sampler(sampler);
    Ok(())
}

pub fn bind_many(ctx: &mut Context, first: u32, count: i32, names: In<u32>) -> GlResult {
    let units = limits::MAX_COMBINED_TEXTURE_UNITS;
    bind_each(first, count, units, names, |entry, name| bind(ctx, first + entry as u32, name))
}

pub fn delete(ctx: &mut Context, count: i32, names: In<u32>) -> GlResult {
    for &name in listed_names(count, names)?.iter() {
        let Some(doomed) = ctx.shared.samplers.lock().remove(name) else { continue };
        for unit in &mut ctx.textures.units {
            if unit.sampler().is_some_and(|bound| Shared::ptr_eq(bound, &doomed)) {
                unit.bind_sampler(None);
            }
        }
    }
    Ok(())
}

pub fn set_parameter<T: Component>(
    ctx: &mut Context,
    form: Form,
    sampler: Shared<Sampler>,
    pname: u32,
    params: In<T>,
) -> GlResult {
    let mut parameters = sampler.read().parameters;
    assign(ctx, &mut parameters, form, pname, params)?;
    if sampler.read().parameters != parameters {
        sampler.write().parameters = parameters;
    }
    Ok(())
}

pub fn get_parameter<T: Queried>(
    ctx: &mut Context,
    form: Form,
    sampler: Shared<Sampler>,
    pname: u32,
    out: Out<T>,
) -> GlResult {
    let parameters = sampler.read().parameters;
    value_of(ctx, &parameters, form, pname)?.write(out)
}
