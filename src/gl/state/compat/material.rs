//! Materials that follow the current colour, and queries of materials.

use crate::gl::prelude::*;
use crate::routines::attributes::{Attribute, MaterialProperty};
use crate::routines::modes::{ColorMaterial, Face};

glenum!(impl ColorMaterial {
    AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE, Emission = GL_EMISSION, Ambient = GL_AMBIENT,
    Diffuse = GL_DIFFUSE, Specular = GL_SPECULAR,
});

/// The mode of `glColorMaterial`.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ColorTracking {
    pub face: Face,
    pub mode: ColorMaterial,
}

impl ColorTracking {
    /// The material attributes that follow the colour.
    pub fn attributes(self) -> impl Iterator<Item = Attribute> {
        use MaterialProperty::*;
        let properties: &[_] = match self.mode {
            ColorMaterial::AmbientAndDiffuse => &[Ambient, Diffuse],
            ColorMaterial::Emission => &[Emission],
            ColorMaterial::Ambient => &[Ambient],
            ColorMaterial::Diffuse => &[Diffuse],
            ColorMaterial::Specular => &[Specular],
        };
        self.face
            .sides()
            .flat_map(move |side| properties.iter().map(move |&it| Attribute::material(side, it)))
    }
}

/// Brings the stored materials up to date. Lighting reads the colour itself, so that `glColor` stays
/// cheap; the copy is only needed when the materials are observed or stop following it.
pub fn apply_current_color(state: &mut State) {
    if state.is_enabled(Capability::ColorMaterial) {
        let color = state.vertex.current(Attribute::COLOR);
        for attribute in state.transform.color_material.attributes() {
            state.vertex.set_current(attribute, color);
        }
    }
}

pub fn set_tracking(state: &mut State, face: Face, mode: ColorMaterial) -> GlResult {
    apply_current_color(state);
    state.transform.color_material.set(ColorTracking { face, mode });
    Ok(())
}

pub fn get_parameter(state: &mut State, face: Face, pname: u32, params: Out<impl Queried>) -> GlResult {
    ensure!(face != Face::FrontAndBack, InvalidEnum, "face must be GL_FRONT or GL_BACK");
    apply_current_color(state);
    let stored =
        |property| state.vertex.current(Attribute::material(usize::from(face == Face::Back), property));
    let value = match pname {
        GL_AMBIENT => Value::normalized(stored(MaterialProperty::Ambient)),
        GL_DIFFUSE => Value::normalized(stored(MaterialProperty::Diffuse)),
        GL_SPECULAR => Value::normalized(stored(MaterialProperty::Specular)),
        GL_EMISSION => Value::normalized(stored(MaterialProperty::Emission)),
        GL_SHININESS => stored(MaterialProperty::Shininess)[0].into(),
        GL_COLOR_INDEXES => Value::list(stored(MaterialProperty::Indexes).into_iter().take(3)),
        _ => fail!(InvalidEnum, "{} is not a material parameter", Named(pname)),
    };
    value.write(params)
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_COLOR_MATERIAL_FACE => Value::of_enum(state.transform.color_material.face),
        GL_COLOR_MATERIAL_PARAMETER => Value::of_enum(state.transform.color_material.mode),
        _ => return None,
    })
}
