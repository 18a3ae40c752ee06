//! The GLSL shader that a program becomes.

use std::collections::{BTreeMap, BTreeSet};

use crate::binding::{Output, Parameter};
use crate::opcode::FUNCTIONS;
use crate::{Bank, Target, Translation, Usage, limits};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fog {
    Exp,
    Exp2,
    Linear,
}

#[derive(Default)]
pub struct Options {
    pub is_position_invariant: bool,
    pub fog: Option<Fog>,
    /// The precision hint, which changes nothing.
    pub is_nicest: Option<bool>,
    pub has_draw_buffers: bool,
    pub has_shadows: bool,
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
}

#[derive(Default)]
pub struct Shader {
    pub options: Options,
    pub usage: Usage,
    pub body: String,
    pub attributes: BTreeSet<String>,
    /// A bit for each.
    pub generic_attributes: u32,
    pub conventional_attributes: u32,
    pub parameters: BTreeSet<Parameter>,
    /// The sampler type of each texture unit that is read.
    pub samplers: BTreeMap<u32, &'static str>,
    outputs: BTreeMap<Output, String>,
    /// How many elements of each [`Bank`] can be read.
    bank_lengths: [u32; 3],
    /// The declarations of the arrays that need a copy to be indexed, by their numbers.
    gathered: BTreeMap<usize, String>,
}

impl Shader {
    pub fn new_temporary(&mut self) -> String {
        self.usage.temporaries += 1;
        format!("r{}", self.usage.temporaries - 1)
    }

    pub fn output_register(&mut self, output: Output) -> String {
        let number = self.outputs.len();
        self.outputs.entry(output).or_insert_with(|| format!("result{number}")).clone()
    }

    pub fn element(&mut self, bank: Bank, index: u32) -> String {
        let length = &mut self.bank_lengths[bank as usize];
        *length = (*length).max(index + 1);
        format!("{}[{index}]", bank.name())
    }

    pub fn value(&mut self, parameter: &Parameter) -> String {
        match parameter {
            Parameter::Constant(value) | Parameter::State(value) => value.clone(),
            &Parameter::Element(index, bank) => self.element(bank, index),
        }
    }

    /// The element of an array at the address register plus `offset`.
    pub fn relative_element(&mut self, number: usize, elements: &[Parameter], offset: i32) -> String {
        // A palette of matrices is usually one run of a bank, which can be indexed where it lies.
        if let Parameter::Element(first, bank) = elements[0]
            && (first..).zip(elements).all(|(index, element)| *element == Parameter::Element(index, bank))
        {
            self.element(bank, first + elements.len() as u32 - 1);
            return format!("{}[address + {}]", bank.name(), first as i32 + offset);
        }
        if !self.gathered.contains_key(&number) {
            let values = Vec::from_iter(elements.iter().map(|element| self.value(element)));
            self.gathered
                .insert(number, format!("    vec4 array{number}[] = vec4[]({});\n", values.join(", ")));
        }
        format!("array{number}[address + {offset}]")
    }

    pub fn finish(mut self, target: Target) -> Result<Translation, String> {
        (self.usage.attributes, self.usage.parameters) =
            (self.attributes.len() as u32, self.parameters.len() as u32);
        for (what, count, limit) in [
            ("temporaries", self.usage.temporaries, limits::TEMPORARIES),
            ("parameters", self.usage.parameters, limits::PARAMETERS),
            ("address registers", self.usage.address_registers, limits::ADDRESS_REGISTERS),
        ] {
            if count > limit {
                return Err(format!("the program has {count} {what}, and the limit is {limit}"));
            }
        }
        let glsl = format!(
            "#version 430 compatibility\n{}{FUNCTIONS}void main() {{\n{}{}{}}}\n",
            self.globals(),
            self.locals(),
            self.body,
            self.results(target)
        );
        Ok(Translation { glsl, usage: self.usage })
    }

    fn globals(&self) -> String {
        let mut text = String::new();
        for (bank, length) in Bank::ALL.into_iter().zip(self.bank_lengths).filter(|&(_, length)| length > 0) {
            let ty = if bank == Bank::Matrices { "mat4" } else { "vec4" };
            text +=
                &format!("layout(location = {}) uniform {ty} {}[{length}];\n", bank.location(), bank.name());
        }
        for (unit, sampler) in &self.samplers {
            // Left to the linker, it could take the location of a bank that is not read.
            let location = Bank::ALL.len() as u32 * limits::BANK_PARAMETERS + unit;
            text +=
                &format!("layout(location = {location}, binding = {unit}) uniform {sampler} unit{unit};\n");
        }
        for index in (1..limits::ATTRIBUTES).filter(|index| self.generic_attributes & 1 << index != 0) {
            text += &format!("layout(location = {index}) in vec4 attribute{index};\n");
        }
        let conventions = [
            (self.options.origin_upper_left, "origin_upper_left"),
            (self.options.pixel_center_integer, "pixel_center_integer"),
        ];
        let layout =
            Vec::from_iter(conventions.into_iter().filter_map(|(is_set, name)| is_set.then_some(name)));
        if !layout.is_empty() {
            text += &format!("layout({}) in vec4 gl_FragCoord;\n", layout.join(", "));
        }
        text
    }

    fn locals(&self) -> String {
        let temporaries =
            (0..self.usage.temporaries).map(|number| format!("    vec4 r{number} = vec4(0);\n"));
        let results =
            self.outputs.values().map(|register| format!("    vec4 {register} = vec4(0, 0, 0, 1);\n"));
        let declarations = temporaries.chain(results).chain(self.gathered.values().cloned());
        declarations.chain(["    int address = 0;\n".into()]).collect()
    }

    fn results(&self, target: Target) -> String {
        let mut text = String::new();
        for (Output { builtin, swizzle }, register) in &self.outputs {
            if let Some(fog) = self.options.fog.filter(|_| swizzle.is_empty()) {
                let factor = match fog {
                    Fog::Exp => "exp(-gl_Fog.density * gl_FogFragCoord)",
                    Fog::Exp2 => "exp(-pow(gl_Fog.density * gl_FogFragCoord, 2.0))",
                    Fog::Linear => "(gl_Fog.end - gl_FogFragCoord) * gl_Fog.scale",
                };
                text += &format!("    {register} = clamp({register}, 0.0, 1.0);\n");
                text += &format!(
                    "    {register}.rgb = mix(gl_Fog.color.rgb, {register}.rgb, clamp({factor}, 0.0, 1.0));\n"
                );
            }
            text += &format!("    {builtin} = {register}{swizzle};\n");
        }
        if self.options.is_position_invariant {
            text += "    gl_Position = ftransform();\n    gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;\n";
        } else if target == Target::Vertex
            && self.outputs.keys().all(|output| output.builtin != "gl_Position")
        {
            text += "    gl_Position = vec4(0, 0, 0, 1);\n";
        }
        text
    }
}
