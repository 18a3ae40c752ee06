//! The `state.` parameters, as GLSL's built-in uniforms (ARB_vertex_program, section 2.14.3.2).

use crate::limits::{CLIP_PLANES, LIGHTS, PROGRAM_MATRICES, TEXTURE_COORDINATES};
use crate::parser::Parser;
use crate::{Bank, Result};

const OF_VERTEX: &[&str] =
    &["matrix", "material", "light", "lightmodel", "lightprod", "fog", "texgen", "clip", "point"];
const OF_FRAGMENT: &[&str] =
    &["matrix", "material", "light", "lightmodel", "lightprod", "fog", "texenv", "depth"];

/// A vector of members of one structure.
fn members(structure: &str, names: &[&str], rest: &str) -> String {
    let members = Vec::from_iter(names.iter().map(|name| format!("{structure}.{name}")));
    format!("vec4({}{rest})", members.join(", "))
}

impl Parser<'_> {
    /// What follows `state`, as GLSL `vec4`s.
    pub fn state(&mut self, allows_several: bool) -> Result<Vec<String>> {
        Ok(vec![match self.member(if self.is_vertex() { OF_VERTEX } else { OF_FRAGMENT })? {
            "matrix" => return self.matrix_rows(allows_several),
            "material" => {
                let material = format!("gl_{}Material", self.face());
                match self.member(&["ambient", "diffuse", "specular", "emission", "shininess"])? {
                    "shininess" => members(&material, &["shininess"], ", 0, 0, 1"),
                    color => format!("{material}.{color}"),
                }
            }
            "light" => self.light()?,
            "lightmodel" if self.accept_member(&["ambient"]).is_some() => "gl_LightModel.ambient".into(),
            "lightmodel" => {
                let face = self.face();
                self.member(&["scenecolor"]).map(|_| format!("gl_{face}LightModelProduct.sceneColor"))?
            }
            "lightprod" => {
                let (light, face) = (self.index(LIGHTS)?, self.face());
                format!(
                    "gl_{face}LightProduct[{light}].{}",
                    self.member(&["ambient", "diffuse", "specular"])?
                )
            }
            "fog" => match self.member(&["color", "params"])? {
                "color" => "gl_Fog.color".into(),
                _ => members("gl_Fog", &["density", "start", "end", "scale"], ""),
            },
            "texgen" => {
                let unit = self.optional_index(TEXTURE_COORDINATES)?;
                let space = if self.member(&["eye", "object"])? == "eye" { "Eye" } else { "Object" };
                format!("gl_{space}Plane{}[{unit}]", self.member(&["s", "t", "r", "q"])?.to_uppercase())
            }
            "clip" => {
                let plane = self.index(CLIP_PLANES)?;
                self.member(&["plane"]).map(|_| format!("gl_ClipPlane[{plane}]"))?
            }
            "point" => match self.member(&["size", "attenuation"])? {
                "size" => members("gl_Point", &["size", "sizeMin", "sizeMax", "fadeThresholdSize"], ""),
                _ => {
                    let terms = [
                        "distanceConstantAttenuation",
                        "distanceLinearAttenuation",
                        "distanceQuadraticAttenuation",
                    ];
                    members("gl_Point", &terms, ", 1")
                }
            },
            "texenv" => {
                let unit = self.optional_index(TEXTURE_COORDINATES)?;
                self.member(&["color"]).map(|_| format!("gl_TextureEnvColor[{unit}]"))?
            }
            _ => {
                self.member(&["range"]).map(|_| members("gl_DepthRange", &["near", "far", "diff"], ", 1"))?
            }
        }])
    }

    fn light(&mut self) -> Result<String> {
        let light = format!("gl_LightSource[{}]", self.index(LIGHTS)?);
        Ok(
            match self.member(&[
                "ambient",
                "diffuse",
                "specular",
                "position",
                "attenuation",
                "spot",
                "half",
            ])? {
                "attenuation" => members(
                    &light,
                    &["constantAttenuation", "linearAttenuation", "quadraticAttenuation", "spotExponent"],
                    "",
                ),
                "spot" => self
                    .member(&["direction"])
                    .map(|_| members(&light, &["spotDirection", "spotCosCutoff"], ""))?,
                "half" => format!("{light}.halfVector"),
                property => format!("{light}.{property}"),
            },
        )
    }

    fn matrix_rows(&mut self, allows_several: bool) -> Result<Vec<String>> {
        let kind = self.member(&["modelview", "projection", "mvp", "texture", "program"])?;
        let index = match kind {
            // There is no vertex blending, so there is one model-view matrix.
            "modelview" => self.optional_index(1)?,
            "texture" => self.optional_index(TEXTURE_COORDINATES)?,
            "program" => self.index(PROGRAM_MATRICES)?,
            _ => 0,
        };
        let modifier = self.accept_member(&["inverse", "transpose", "invtrans"]);
        let rows = match self.accept_member(&["row"]) {
            Some(_) => self.index_range(4, allows_several)?,
            None if allows_several => 0..=3,
            None => return self.expected(".row"),
        };
        // GLSL indexes columns, and a row is a column of the transpose.
        let (inverts, transposes) =
            (matches!(modifier, Some("inverse" | "invtrans")), matches!(modifier, None | Some("inverse")));
        let suffix =
            format!("{}{}", if inverts { "Inverse" } else { "" }, if transposes { "Transpose" } else { "" });
        let matrix = match kind {
            "modelview" => format!("gl_ModelViewMatrix{suffix}"),
            "projection" => format!("gl_ProjectionMatrix{suffix}"),
            "mvp" => format!("gl_ModelViewProjectionMatrix{suffix}"),
            "texture" => format!("gl_TextureMatrix{suffix}[{index}]"),
            _ => {
                let (outer, inner) =
                    (if transposes { "transpose" } else { "" }, if inverts { "inverse" } else { "" });
                format!("{outer}({inner}({}))", self.shader.element(Bank::Matrices, index))
            }
        };
        Ok(rows.map(|row| format!("{matrix}[{row}]")).collect())
    }
}
