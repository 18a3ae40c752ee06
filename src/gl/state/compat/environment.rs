//! Texture environments and combiners, and the other per-unit state that `glTexEnv` sets.

use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;
use crate::gl::state::fragment;
use crate::gl::state::transform::active_coordinate_set;
use crate::routines::modes::{CombineFunc, CombineOperand, CombineSource, Combiner, EnvMode};

glenum!(impl EnvMode {
    Modulate = GL_MODULATE, Replace = GL_REPLACE, Decal = GL_DECAL, Blend = GL_BLEND, Add = GL_ADD,
    Combine = GL_COMBINE, Combine4 = GL_COMBINE4_NV,
});

glenum!(impl CombineFunc {
    Modulate = GL_MODULATE, Replace = GL_REPLACE, Add = GL_ADD, AddSigned = GL_ADD_SIGNED,
    Interpolate = GL_INTERPOLATE, Subtract = GL_SUBTRACT,
    Dot3Rgb = GL_DOT3_RGB, Dot3Rgba = GL_DOT3_RGBA, ModulateAdd = GL_MODULATE_ADD_ATI,
    ModulateSignedAdd = GL_MODULATE_SIGNED_ADD_ATI, ModulateSubtract = GL_MODULATE_SUBTRACT_ATI,
});

glenum!(impl CombineOperand {
    Color = GL_SRC_COLOR, OneMinusColor = GL_ONE_MINUS_SRC_COLOR,
    Alpha = GL_SRC_ALPHA, OneMinusAlpha = GL_ONE_MINUS_SRC_ALPHA,
});

impl GlEnum for CombineSource {
    fn from_gl(value: u32) -> Option<Self> {
        match value {
            GL_TEXTURE => Some(Self::Texture),
            GL_CONSTANT => Some(Self::Constant),
            GL_PRIMARY_COLOR => Some(Self::PrimaryColor),
            GL_PREVIOUS => Some(Self::Previous),
            GL_ZERO => Some(Self::Zero),
            GL_ONE => Some(Self::One),
            _ => {
                let unit = value.checked_sub(GL_TEXTURE0)?;
                ((unit as usize) < limits::MAX_TEXTURE_UNITS).then_some(Self::Unit(unit as u8))
            }
        }
    }

    fn to_gl(self) -> u32 {
        match self {
            Self::Texture => GL_TEXTURE,
            Self::Unit(unit) => GL_TEXTURE0 + u32::from(unit),
            Self::Constant => GL_CONSTANT,
            Self::PrimaryColor => GL_PRIMARY_COLOR,
            Self::Previous => GL_PREVIOUS,
            Self::Zero => GL_ZERO,
            Self::One => GL_ONE,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Environment {
    pub mode: EnvMode,
    pub color: [f32; 4],
    pub rgb: Combiner,
    pub alpha: Combiner,
    /// The dot products of EXT_texture_env_dot3 have constants of their own, and ignore the scale.
    pub is_dot3_unscaled: bool,
}

impl Default for Environment {
    fn default() -> Self {
        use CombineOperand::{Alpha, Color, OneMinusAlpha, OneMinusColor};
        let sources =
            [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant, CombineSource::Zero];
        let combiner = |operands| Combiner {
            func: CombineFunc::Modulate,
            sources,
            operands,
            adds_products: false,
            scale: 1,
        };
        Self {
            mode: EnvMode::Modulate,
            color: [0.0; 4],
            rgb: combiner([Color, Color, Alpha, OneMinusColor]),
            alpha: combiner([Alpha, Alpha, Alpha, OneMinusAlpha]),
            is_dot3_unscaled: false,
        }
    }
}

/// The LOD bias of every texture unit.
#[derive(Clone, Copy, PartialEq)]
pub struct LodBiases([f32; limits::MAX_COMBINED_TEXTURE_UNITS]);

impl Default for LodBiases {
    fn default() -> Self {
        Self([0.0; _])
    }
}

impl std::ops::Deref for LodBiases {
    type Target = [f32];

    fn deref(&self) -> &[f32] {
        &self.0
    }
}

const EXTENSION_DOT3: [(u32, CombineFunc); 2] =
    [(GL_DOT3_RGB_EXT, CombineFunc::Dot3Rgb), (GL_DOT3_RGBA_EXT, CombineFunc::Dot3Rgba)];

impl Environment {
    fn set(&mut self, pname: u32, params: In<impl Component>) -> GlResult {
        let from = |first: u32| (pname - first) as usize;
        match pname {
            GL_TEXTURE_ENV_MODE => self.mode = params.choice()?,
            GL_TEXTURE_ENV_COLOR => self.color = params.color()?,
            GL_COMBINE_RGB => {
                let func: u32 = params.choice()?;
                let unscaled = EXTENSION_DOT3.iter().find(|(constant, _)| *constant == func);
                self.rgb.func = unscaled.map_or_else(|| params.choice(), |(_, func)| Ok(*func))?;
                self.is_dot3_unscaled = unscaled.is_some();
            }
            GL_COMBINE_ALPHA => self.alpha.func = alpha_func(params.choice()?)?,
            GL_SRC0_RGB..=GL_SOURCE3_RGB_NV => self.rgb.sources[from(GL_SRC0_RGB)] = params.choice()?,
            GL_SRC0_ALPHA..=GL_SOURCE3_ALPHA_NV => {
                self.alpha.sources[from(GL_SRC0_ALPHA)] = params.choice()?
            }
            GL_OPERAND0_RGB..=GL_OPERAND3_RGB_NV => {
                self.rgb.operands[from(GL_OPERAND0_RGB)] = params.choice()?
            }
            GL_OPERAND0_ALPHA..=GL_OPERAND3_ALPHA_NV => {
                self.alpha.operands[from(GL_OPERAND0_ALPHA)] = alpha_operand(params.choice()?)?;
            }
            GL_RGB_SCALE => self.rgb.scale = scale(params.float()?)?,
            GL_ALPHA_SCALE => self.alpha.scale = scale(params.float()?)?,
            _ => return Err(unknown(GL_TEXTURE_ENV, pname)),
        }
        Ok(())
    }

    fn get(&self, state: &mut State, pname: u32) -> GlResult<Value> {
        let from = |first: u32| (pname - first) as usize;
        Ok(match pname {
            GL_TEXTURE_ENV_MODE => Value::of_enum(self.mode),
            GL_TEXTURE_ENV_COLOR => fragment::queried_color(state, &self.color),
            GL_COMBINE_RGB => {
                let unscaled =
                    EXTENSION_DOT3.iter().find(|row| self.is_dot3_unscaled && row.1 == self.rgb.func);
                Value::of_enum(unscaled.map_or(self.rgb.func.to_gl(), |(constant, _)| *constant))
            }
            GL_COMBINE_ALPHA => Value::of_enum(self.alpha.func),
            GL_SRC0_RGB..=GL_SOURCE3_RGB_NV => Value::of_enum(self.rgb.sources[from(GL_SRC0_RGB)]),
            GL_SRC0_ALPHA..=GL_SOURCE3_ALPHA_NV => Value::of_enum(self.alpha.sources[from(GL_SRC0_ALPHA)]),
            GL_OPERAND0_RGB..=GL_OPERAND3_RGB_NV => Value::of_enum(self.rgb.operands[from(GL_OPERAND0_RGB)]),
            GL_OPERAND0_ALPHA..=GL_OPERAND3_ALPHA_NV => {
                Value::of_enum(self.alpha.operands[from(GL_OPERAND0_ALPHA)])
            }
            GL_RGB_SCALE => self.rgb.scale.into(),
            GL_ALPHA_SCALE => self.alpha.scale.into(),
            _ => return Err(unknown(GL_TEXTURE_ENV, pname)),
        })
    }
}

fn alpha_func(func: CombineFunc) -> GlResult<CombineFunc> {
    let is_dot_product = matches!(func, CombineFunc::Dot3Rgb | CombineFunc::Dot3Rgba);
    ensure!(!is_dot_product, InvalidEnum, "{} cannot combine alpha", Named(func));
    Ok(func)
}

fn alpha_operand(operand: CombineOperand) -> GlResult<CombineOperand> {
    let is_alpha = matches!(operand, CombineOperand::Alpha | CombineOperand::OneMinusAlpha);
    ensure!(is_alpha, InvalidEnum, "{} is not an operand for alpha", Named(operand));
    Ok(operand)
}

fn scale(value: f32) -> GlResult<u8> {
    ensure!([1.0, 2.0, 4.0].contains(&value), InvalidValue, "the scale {value} is not 1, 2 or 4");
    Ok(value as u8)
}

fn unknown(target: u32, pname: u32) -> GlError {
    gl_error!(InvalidEnum, "{} is not a parameter of the target {}", Named(pname), Named(target))
}

pub fn set(state: &mut State, target: u32, pname: u32, params: In<impl Component>) -> GlResult {
    match (target, pname) {
        (GL_TEXTURE_ENV, _) => {
            // Units past the fixed-function ones accept an environment, which nothing can use.
            let unit = state.textures.active_unit();
            let old = state.fragment.environments.get(unit).copied();
            let mut environment = old.unwrap_or_default();
            environment.set(pname, params)?;
            if old.is_some_and(|old| old != environment) {
                state.fragment.environments[unit] = environment;
            }
        }
        (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => {
            let unit = state.textures.active_unit();
            state.fragment.lod_bias.0[unit] = params.float()?;
        }
        (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
            let unit = active_coordinate_set(state)?;
            let value: u32 = params.choice()?;
            ensure!(value <= 1, InvalidValue, "GL_COORD_REPLACE must be GL_TRUE or GL_FALSE, not {value}");
            state.rasterization.point.update(|point| point.coord_replace[unit] = value != 0);
        }
        _ => return Err(unknown(target, pname)),
    }
    Ok(())
}

pub fn get(state: &mut State, target: u32, pname: u32, params: Out<impl Queried>) -> GlResult {
    let unit = state.textures.active_unit();
    let value = match (target, pname) {
        (GL_TEXTURE_ENV, _) => {
            state.fragment.environments.get(unit).copied().unwrap_or_default().get(state, pname)?
        }
        (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => state.fragment.lod_bias[unit].into(),
        (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
            state.rasterization.point.coord_replace[active_coordinate_set(state)?].into()
        }
        _ => return Err(unknown(target, pname)),
    };
    value.write(params)
}
