//! Instructions and their operands. Each becomes one GLSL block, which names its operands `a`, `b` and `c`.

use std::collections::BTreeSet;

use crate::binding::Parameter;
use crate::declaration::Symbol;
use crate::lexer::Token;
use crate::opcode::{Lookup, Opcode, Operands};
use crate::parser::{Parser, require};
use crate::{Error, Result, limits};

/// Each texture target's keyword, sampler type, GLSL function and coordinates. A shadow lookup also takes `z`.
const TEXTURE_TARGETS: [(&str, &str, &str, &str); 8] = [
    ("1D", "sampler1D", "texture1D", "x"),
    ("2D", "sampler2D", "texture2D", "xy"),
    ("3D", "sampler3D", "texture3D", "xyz"),
    ("CUBE", "samplerCube", "textureCube", "xyz"),
    ("RECT", "sampler2DRect", "texture2DRect", "xy"),
    ("SHADOW1D", "sampler1DShadow", "shadow1D", "xyz"),
    ("SHADOW2D", "sampler2DShadow", "shadow2D", "xyz"),
    ("SHADOWRECT", "sampler2DRectShadow", "shadow2DRect", "xyz"),
];

impl Parser<'_> {
    pub fn instruction(&mut self) -> Result<()> {
        let opcode =
            if let Token::Word(word) = self.lexer.peek() { Opcode::find(self.target, word) } else { None };
        let Some(Opcode { operands, glsl, saturates }) = opcode else {
            return self.expected("an instruction, a declaration or END");
        };
        self.lexer.next();
        let usage = &mut self.shader.usage;
        usage.instructions += 1;
        usage.texture_instructions += u32::from(matches!(operands, Operands::Lookup(_) | Operands::Kill));
        require(usage.instructions <= limits::INSTRUCTIONS, self.lexer.position, || {
            "there are too many instructions".into()
        })?;
        let block = match operands {
            Operands::Kill => format!("vec4 a = {}; if ({glsl}) discard;", self.source(false)?),
            Operands::Address => {
                self.address_register()?;
                self.expect(b',')?;
                format!("float a = {}; address = {glsl};", self.source(true)?)
            }
            _ => {
                let (register, mask) = self.destination()?;
                let (inputs, value) = self.operands(operands, glsl)?;
                let value = if saturates {
                    format!("clamp(vec4({value}), 0.0, 1.0)")
                } else {
                    format!("vec4({value})")
                };
                format!("{inputs}{register}.{mask} = {value}.{mask};")
            }
        };
        self.shader.body += &format!("    {{ {block} }}\n");
        Ok(())
    }

    /// The declarations of the operands that follow a destination, and the result over them.
    fn operands(&mut self, operands: Operands, glsl: &str) -> Result<(String, String)> {
        let (count, is_scalar) = match operands {
            Operands::Vectors(count) => (count, false),
            Operands::Scalars(count) => (count, true),
            Operands::ExtendedSwizzle | Operands::Lookup(_) | Operands::Kill | Operands::Address => {
                (1, false)
            }
        };
        let mut inputs = String::new();
        for name in &["a", "b", "c"][..count] {
            self.expect(b',')?;
            let value = if operands == Operands::ExtendedSwizzle {
                self.register()?
            } else {
                self.source(is_scalar)?
            };
            inputs += &format!("{} {name} = {value}; ", if is_scalar { "float" } else { "vec4" });
        }
        let value = match operands {
            Operands::ExtendedSwizzle => self.extended_swizzle()?,
            Operands::Lookup(lookup) => self.lookup(lookup)?,
            _ => glsl.into(),
        };
        Ok((inputs, value))
    }

    /// The letters as `xyzw`. Fragment programs may write `rgba`, but not mix the two.
    fn components(&self, letters: &str) -> Option<String> {
        let sets = if self.is_vertex() { &["xyzw"][..] } else { &["xyzw", "rgba"] };
        sets.iter()
            .find_map(|set| letters.chars().map(|letter| Some(b"xyzw"[set.find(letter)?] as char)).collect())
    }

    /// A dot and components that pass `is_valid`. With no dot it is `xyzw`, if that passes.
    fn suffix(&mut self, what: &str, is_valid: impl Fn(&str) -> bool) -> Result<String> {
        let position = self.lexer.position;
        let letters = if self.accept(b'.') { self.word()? } else { "xyzw" };
        let components = self.components(letters).filter(|components| is_valid(components));
        components.ok_or_else(|| Error { position, message: format!("expected {what}") })
    }

    fn destination(&mut self) -> Result<(String, String)> {
        let start = self.lexer.position;
        let symbol = if self.lexer.peek() == Token::Word("result") {
            Symbol::Output(self.output()?)
        } else {
            self.symbol()?
        };
        let register = match symbol {
            Symbol::Temporary(register) => register,
            Symbol::Output(output) => {
                let is_fixed = self.shader.options.is_position_invariant && output.builtin == "gl_Position";
                require(!is_fixed, start, || {
                    "a position-invariant program cannot write result.position".into()
                })?;
                self.shader.output_register(output)
            }
            _ => {
                return Err(Error {
                    position: start,
                    message: "only a temporary or a result can be written".into(),
                });
            }
        };
        let is_in_order =
            |mask: &str| mask.chars().map(|letter| "xyzw".find(letter)).is_sorted_by(|a, b| a < b);
        Ok((register, self.suffix("a write mask", is_in_order)?))
    }

    fn source(&mut self, is_scalar: bool) -> Result<String> {
        let (sign, register) = (if self.sign() { "-" } else { "" }, self.register()?);
        let swizzle = match is_scalar {
            true => self.suffix("one component", |swizzle| swizzle.len() == 1)?,
            false => {
                self.suffix("a swizzle of one or four components", |swizzle| matches!(swizzle.len(), 1 | 4))?
            }
        };
        let swizzle = if !is_scalar && swizzle.len() == 1 { swizzle.repeat(4) } else { swizzle };
        Ok(format!("{sign}{register}.{swizzle}"))
    }

    fn register(&mut self) -> Result<String> {
        let start = self.lexer.position;
        let symbol = match self.lexer.peek() {
            _ if self.is_at_attribute() => Symbol::Attribute(self.attribute()?),
            Token::Word(word) if word != "state" && word != "program" => self.symbol()?,
            _ => Symbol::Parameter(self.parameter()?),
        };
        match symbol {
            Symbol::Temporary(value) | Symbol::Attribute(value) => Ok(value),
            Symbol::Parameter(parameter) => Ok(self.shader.value(&parameter)),
            Symbol::Array(number, elements) => self.array_element(number, &elements),
            Symbol::Address | Symbol::Output(_) => {
                Err(Error { position: start, message: "a result or an address cannot be read".into() })
            }
        }
    }

    fn array_element(&mut self, number: usize, elements: &[Parameter]) -> Result<String> {
        self.expect(b'[')?;
        let value = if let Token::Word(_) = self.lexer.peek() {
            let mut seen = BTreeSet::new();
            let repeats = elements
                .iter()
                .any(|element| !matches!(element, Parameter::Constant(_)) && !seen.insert(element));
            require(!repeats, self.lexer.position, || {
                "an array with a relative index binds one parameter twice".into()
            })?;
            self.address_register()?;
            let has_offset = self.lexer.peek() != Token::Symbol(b']');
            let sign = if self.accept(b'-') {
                -1
            } else if has_offset {
                self.expect(b'+').map(|()| 1)?
            } else {
                0
            };
            let offset = if has_offset { self.integer_below(limits::PARAMETERS)? as i32 } else { 0 };
            self.shader.relative_element(number, elements, sign * offset)
        } else {
            let index = self.integer_below(elements.len() as u32)?;
            self.shader.value(&elements[index as usize])
        };
        self.expect(b']').map(|()| value)
    }

    fn address_register(&mut self) -> Result<()> {
        let start = self.lexer.position;
        require(matches!(self.symbol()?, Symbol::Address), start, || "expected an address register".into())?;
        self.member(&["x"]).map(drop)
    }

    fn extended_swizzle(&mut self) -> Result<String> {
        let (start, mut letters, mut values) = (self.lexer.position, String::new(), Vec::new());
        for _ in 0..4 {
            self.expect(b',')?;
            let sign = if self.sign() { "-" } else { "" };
            let value = match self.lexer.peek() {
                Token::Word(letter) if letter.len() == 1 => {
                    letters += self.word()?;
                    format!("a.{}", self.components(letter).unwrap_or_default())
                }
                _ => format!("{}.0", self.integer_below(2)?),
            };
            values.push(format!("{sign}{value}"));
        }
        require(self.components(&letters).is_some(), start, || {
            "expected components of one set, 0 or 1".into()
        })?;
        Ok(values.join(", "))
    }

    fn lookup(&mut self, lookup: Lookup) -> Result<String> {
        self.expect(b',')?;
        if !self.accept_word("texture") {
            return self.expected("a texture");
        }
        let unit = self.optional_index(limits::TEXTURE_IMAGE_UNITS)?;
        self.expect(b',')?;
        let (position, name) = (self.lexer.position, self.word()?);
        let is_available = self.shader.options.has_shadows || !name.starts_with("SHADOW");
        let target = TEXTURE_TARGETS.iter().find(|target| target.0 == name && is_available);
        let &(_, sampler, function, coordinates) = target
            .ok_or_else(|| Error { position, message: format!("{name} is not a texture target here") })?;
        let is_consistent = *self.shader.samplers.entry(unit).or_insert(sampler) == sampler;
        require(is_consistent, position, || format!("texture[{unit}] is read as two targets"))?;
        Ok(match lookup {
            // A direction is the same at any length, and a rectangle has no levels.
            Lookup::Projective if name != "CUBE" => format!("{function}Proj(unit{unit}, a)"),
            Lookup::Biased if !name.ends_with("RECT") => {
                format!("{function}(unit{unit}, a.{coordinates}, a.w)")
            }
            Lookup::Plain | Lookup::Projective | Lookup::Biased => {
                format!("{function}(unit{unit}, a.{coordinates})")
            }
        })
    }
}
