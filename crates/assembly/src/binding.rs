//! What a program reads and writes outside itself: attributes, results and parameters.

use crate::lexer::Token;
use crate::parser::{Parser, require};
use crate::{Bank, Result, limits};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Parameter {
    /// This and the next hold a GLSL expression.
    Constant(String),
    State(String),
    Element(u32, Bank),
}

/// A result register.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Output {
    pub builtin: String,
    /// The part of the register that the built-in takes.
    pub swizzle: &'static str,
}

impl Parser<'_> {
    pub fn is_at_attribute(&self) -> bool {
        self.lexer.peek() == Token::Word(if self.is_vertex() { "vertex" } else { "fragment" })
    }

    /// The attribute as a GLSL `vec4`.
    pub fn attribute(&mut self) -> Result<String> {
        if !self.is_at_attribute() {
            return self.expected("an attribute");
        }
        self.lexer.next();
        let value = if self.is_vertex() { self.vertex_attribute()? } else { self.fragment_attribute()? };
        self.shader.attributes.insert(value.clone());
        Ok(value)
    }

    fn is_secondary(&mut self) -> bool {
        self.accept_member(&["primary", "secondary"]) == Some("secondary")
    }

    fn vertex_attribute(&mut self) -> Result<String> {
        let start = self.lexer.position;
        // Each has the number of the generic attribute that it may alias (ARB_vertex_program, table X.1).
        let (alias, value) =
            match self.member(&["position", "normal", "color", "fogcoord", "texcoord", "attrib"])? {
                "position" => (0, "gl_Vertex".into()),
                "normal" => (2, "vec4(gl_Normal, 1)".into()),
                "color" if self.is_secondary() => (4, "gl_SecondaryColor".into()),
                "color" => (3, "gl_Color".into()),
                "fogcoord" => (5, "vec4(gl_FogCoord, 0, 0, 1)".into()),
                "texcoord" => {
                    let unit = self.optional_index(limits::TEXTURE_COORDINATES)?;
                    (8 + unit, format!("gl_MultiTexCoord{unit}"))
                }
                _ => {
                    let index = self.index(limits::ATTRIBUTES)?;
                    self.shader.generic_attributes |= 1 << index;
                    self.check_aliasing(start)?;
                    return Ok(if index == 0 { "gl_Vertex".into() } else { format!("attribute{index}") });
                }
            };
        self.shader.conventional_attributes |= 1 << alias;
        self.check_aliasing(start).map(|()| value)
    }

    fn check_aliasing(&self, position: usize) -> Result<()> {
        let are_apart = self.shader.generic_attributes & self.shader.conventional_attributes == 0;
        require(are_apart, position, || {
            "a generic attribute is used with the conventional one that it may alias".into()
        })
    }

    fn fragment_attribute(&mut self) -> Result<String> {
        Ok(match self.member(&["position", "color", "fogcoord", "texcoord"])? {
            "position" => "gl_FragCoord".into(),
            "color" if self.is_secondary() => "gl_SecondaryColor".into(),
            "color" => "gl_Color".into(),
            "fogcoord" => "vec4(gl_FogFragCoord, 0, 0, 1)".into(),
            _ => format!("gl_TexCoord[{}]", self.optional_index(limits::TEXTURE_COORDINATES)?),
        })
    }

    pub fn output(&mut self) -> Result<Output> {
        if !self.accept_word("result") {
            return self.expected("a result");
        }
        let (builtin, swizzle) =
            if self.is_vertex() { self.vertex_output()? } else { self.fragment_output()? };
        Ok(Output { builtin, swizzle })
    }

    fn vertex_output(&mut self) -> Result<(String, &'static str)> {
        Ok(match self.member(&["position", "color", "fogcoord", "pointsize", "texcoord"])? {
            "position" => ("gl_Position".into(), ""),
            "color" => {
                (format!("gl_{}{}Color", self.face(), if self.is_secondary() { "Secondary" } else { "" }), "")
            }
            "fogcoord" => ("gl_FogFragCoord".into(), ".x"),
            "pointsize" => ("gl_PointSize".into(), ".x"),
            _ => (format!("gl_TexCoord[{}]", self.optional_index(limits::TEXTURE_COORDINATES)?), ""),
        })
    }

    fn fragment_output(&mut self) -> Result<(String, &'static str)> {
        Ok(match self.member(&["color", "depth"])? {
            "depth" => ("gl_FragDepth".into(), ".z"),
            _ if self.shader.options.has_draw_buffers => {
                (format!("gl_FragData[{}]", self.optional_index(limits::DRAW_BUFFERS)?), "")
            }
            _ => ("gl_FragColor".into(), ""),
        })
    }

    /// An optional `.front` or `.back`, as GLSL's names spell it.
    pub fn face(&mut self) -> &'static str {
        if self.accept_member(&["front", "back"]) == Some("back") { "Back" } else { "Front" }
    }

    pub fn parameter(&mut self) -> Result<Parameter> {
        Ok(self.parameters(false)?.remove(0))
    }

    /// One item of a parameter list, which is at least one vector.
    pub fn parameters(&mut self, allows_several: bool) -> Result<Vec<Parameter>> {
        let parameters = if self.accept_word("state") {
            self.state(allows_several)?.into_iter().map(Parameter::State).collect()
        } else if self.accept_word("program") {
            let is_local = self.member(&["env", "local"])? == "local";
            let bank = if is_local { Bank::Local } else { Bank::Environment };
            let indices = self.index_range(limits::BANK_PARAMETERS, allows_several)?;
            indices.map(|index| Parameter::Element(index, bank)).collect()
        } else {
            let [x, y, z, w] = self.constant()?;
            vec![Parameter::Constant(format!("vec4({x:?}, {y:?}, {z:?}, {w:?})"))]
        };
        self.shader.parameters.extend(parameters.iter().cloned());
        Ok(parameters)
    }

    fn constant(&mut self) -> Result<[f32; 4]> {
        if !self.accept(b'{') {
            return Ok([self.number()?; 4]);
        }
        let mut vector = [self.number()?, 0.0, 0.0, 1.0];
        for component in &mut vector[1..] {
            if self.accept(b',') {
                *component = self.number()?;
            }
        }
        self.expect(b'}').map(|()| vector)
    }

    fn number(&mut self) -> Result<f32> {
        let sign = if self.sign() { -1.0 } else { 1.0 };
        let magnitude = match self.lexer.peek() {
            Token::Integer(value) => value as f32,
            Token::Float(value) => value,
            _ => return self.expected("a parameter or a number"),
        };
        self.lexer.next();
        Ok(sign * magnitude)
    }
}
