//! Reading the `params` of calls such as `glFog` and `glLight`, in any component type.

use crate::gl::prelude::*;

pub trait Parameter: Copy {
    fn floats<const N: usize>(self) -> GlResult<[f32; N]>;
    /// Integers map their whole range to -1..1.
    fn color(self) -> GlResult<[f32; 4]>;
    fn choice<E: GlEnum>(self) -> GlResult<E>;

    fn float(self) -> GlResult<f32> {
        self.floats().map(|[value]| value)
    }

    fn flag(self) -> GlResult<bool> {
        self.float().map(|value| value != 0.0)
    }

    fn non_negative(self, pname: u32) -> GlResult<f32> {
        let value = self.float()?;
        ensure!(value >= 0.0, InvalidValue, "{} cannot be {value}, which is negative", Named(pname));
        Ok(value)
    }
}

impl<T: Component> Parameter for In<'_, T> {
    fn floats<const N: usize>(self) -> GlResult<[f32; N]> {
        Ok(self.array()?.map(T::to_f32))
    }

    fn color(self) -> GlResult<[f32; 4]> {
        Ok(self.array()?.map(T::normalized))
    }

    fn choice<E: GlEnum>(self) -> GlResult<E> {
        argument(self.get(0)?.to_u32(), "value of the parameter")
    }
}

/// How many values a display list keeps for `pname`.
pub fn length(pname: u32) -> usize {
    match pname {
        GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_POSITION | GL_LIGHT_MODEL_AMBIENT => 4,
        GL_FOG_COLOR | GL_TEXTURE_ENV_COLOR | GL_OBJECT_PLANE | GL_EYE_PLANE => 4,
        GL_SPOT_DIRECTION | GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}
