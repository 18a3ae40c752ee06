//! Samplers and images: their types, and the instructions that use them.

use spirv::{Dim, Op};

use crate::expression::Operands::Signed;
use crate::module::{Id, Instruction};
use crate::translator::{Translator, Value};
use crate::types::{Kind, Scalar};
use crate::{Result, invalid};

/// In the order of SPIR-V's numbers for them.
const FORMATS: &str = " rgba32f rgba16f r32f rgba8 rgba8_snorm rg32f rg16f r11f_g11f_b10f r16f rgba16 rgb10_a2 rg16 rg8 r16 \
    r8 rgba16_snorm rg16_snorm rg8_snorm r16_snorm r8_snorm rgba32i rgba16i rgba8i r32i rg32i rg16i rg8i r16i r8i rgba32ui \
    rgba16ui rgba8ui r32ui rgb10_a2ui rg32ui rg16ui rg8ui r16ui r8ui";

#[derive(Clone, Copy)]
pub struct Image {
    texel: Scalar,
    dimension: &'static str,
    /// Of a position in one layer.
    coordinates: u32,
    is_shadow: bool,
    is_array: bool,
    is_multisample: bool,
    pub is_storage: bool,
    pub format: &'static str,
}

impl Image {
    pub fn new(texel: Scalar, instruction: Instruction) -> Result<Self> {
        let [_, _, dimension, depth, arrayed, multisample, usage, format] = instruction.first()?;
        let (dimension, coordinates) = match Dim::from_u32(dimension) {
            Some(Dim::Dim1D) => ("1D", 1),
            Some(Dim::Dim2D) => ("2D", 2),
            Some(Dim::Dim3D) => ("3D", 3),
            Some(Dim::DimCube) => ("Cube", 3),
            Some(Dim::DimRect) => ("2DRect", 2),
            Some(Dim::DimBuffer) => ("Buffer", 1),
            _ => return instruction.unsupported(),
        };
        let is_storage = usage == 2;
        let format = FORMATS.split(' ').nth(format as usize).filter(|_| is_storage).unwrap_or("");
        let (is_shadow, is_array, is_multisample) =
            (depth == 1 && !is_storage, arrayed != 0, multisample != 0);
        Ok(Self { texel, dimension, coordinates, is_shadow, is_array, is_multisample, is_storage, format })
    }

    pub fn sampled(self) -> Self {
        Self { is_storage: false, format: "", ..self }
    }

    pub fn name(self) -> String {
        let word = |is_so: bool, word| if is_so { word } else { "" };
        let prefix = [word(self.texel == Scalar::Int, "i"), word(self.texel == Scalar::Uint, "u")].concat();
        let suffix =
            [word(self.is_multisample, "MS"), word(self.is_array, "Array"), word(self.is_shadow, "Shadow")]
                .concat();
        format!("{prefix}{}{}{suffix}", if self.is_storage { "image" } else { "sampler" }, self.dimension)
    }

    fn of(value: &Value) -> Result<Self> {
        if let Kind::Image(image) = value.ty.kind {
            Ok(image)
        } else {
            Err(invalid!("{} is not an image", value.text))
        }
    }
}

/// The optional operands of an image instruction.
#[derive(Default)]
struct Options {
    bias: Option<Id>,
    lod: Option<Id>,
    gradients: Option<[Id; 2]>,
    offset: Option<Id>,
    offsets: Option<Id>,
    sample: Option<Id>,
}

impl Options {
    fn new(words: &[u32]) -> Self {
        let Some((&mask, ids)) = words.split_first() else { return Self::default() };
        let mut ids = ids.iter().copied();
        // They follow in the order of their bits.
        let [bias, lod, dx, dy, constant_offset, offset, offsets, sample] =
            [0, 1, 2, 2, 3, 4, 5, 6].map(|bit| if mask & 1 << bit != 0 { ids.next() } else { None });
        Self {
            bias,
            lod,
            gradients: dx.zip(dy).map(Into::into),
            offset: constant_offset.or(offset),
            offsets,
            sample,
        }
    }
}

impl Translator<'_> {
    /// The first arguments of an image function.
    pub fn texel_address(&self, value: &Value, coordinate: Id, sample: Option<Id>) -> Result<String> {
        let image = Image::of(value)?;
        // A cube map array numbers its faces and layers together.
        let size = (image.coordinates + u32::from(image.is_array)).min(3);
        let sample = sample
            .filter(|_| image.is_multisample)
            .map(|id| self.text(id).map(|it| format!(", int({it})")))
            .transpose()?;
        Ok(format!(
            "{}, {}({}){}",
            value.text,
            Scalar::Int.name(size),
            self.text(coordinate)?,
            sample.unwrap_or_default()
        ))
    }

    pub fn image_write(&self, instruction: Instruction) -> Result<String> {
        let [image, coordinate, texel] = instruction.first()?;
        let (image, texel) = (self.value(image)?, self.value(texel)?);
        let address = self.texel_address(&image, coordinate, Options::new(instruction.from(3)).sample)?;
        let padding = ", 0".repeat(4 - texel.ty.shape()?.1 as usize);
        Ok(format!("imageStore({address}, {}({}{padding}));\n", Image::of(&image)?.texel.name(4), texel.text))
    }

    /// None if the instruction is not about an image.
    pub fn image_expression(&self, instruction: Instruction) -> Result<Option<String>> {
        if !(Op::ImageSampleImplicitLod as u32..=Op::ImageQuerySamples as u32)
            .contains(&(instruction.op as u32))
        {
            return Ok(None);
        }
        let value = self.value(instruction.at(2)?)?;
        let (image, name, operand) =
            (Image::of(&value)?, &value.text, |index| self.text(instruction.at(index)?));
        let family = if image.is_storage { "image" } else { "texture" };
        let call = match instruction.op {
            Op::ImageQuerySize => format!("{family}Size({name})"),
            Op::ImageQuerySizeLod => format!("textureSize({name}, int({}))", operand(3)?),
            Op::ImageQueryLod => {
                format!("textureQueryLod({name}, {}({}))", Scalar::Float.name(image.coordinates), operand(3)?)
            }
            Op::ImageQueryLevels => format!("textureQueryLevels({name})"),
            Op::ImageQuerySamples => format!("{family}Samples({name})"),
            Op::ImageRead | Op::ImageFetch => {
                let options = Options::new(instruction.from(4));
                let mut arguments = self.texel_address(&value, instruction.at(3)?, options.sample)?;
                if !image.is_storage
                    && !image.is_multisample
                    && !matches!(image.dimension, "2DRect" | "Buffer")
                {
                    arguments +=
                        &format!(", int({})", options.lod.map_or(Ok("0".into()), |lod| self.text(lod))?);
                }
                match options.offset {
                    _ if image.is_storage => format!("imageLoad({arguments})"),
                    Some(offset) => {
                        format!("texelFetchOffset({arguments}, {})", self.value(offset)?.converted(Signed)?)
                    }
                    None => format!("texelFetch({arguments})"),
                }
            }
            _ => self.lookup(instruction, &value)?,
        };
        Ok(Some(format!("{}({call})", self.ty(instruction.at(0)?)?.name)))
    }

    fn lookup(&self, instruction: Instruction, sampler: &Value) -> Result<String> {
        let (is_projective, compares, gathers) = match instruction.op {
            Op::ImageSampleImplicitLod | Op::ImageSampleExplicitLod => (false, false, false),
            Op::ImageSampleDrefImplicitLod | Op::ImageSampleDrefExplicitLod => (false, true, false),
            Op::ImageSampleProjImplicitLod | Op::ImageSampleProjExplicitLod => (true, false, false),
            Op::ImageSampleProjDrefImplicitLod | Op::ImageSampleProjDrefExplicitLod => (true, true, false),
            Op::ImageGather => (false, false, true),
            Op::ImageDrefGather => (false, true, true),
            _ => return instruction.unsupported(),
        };
        let (image, coordinate) = (Image::of(sampler)?, self.text(instruction.at(3)?)?);
        let options = Options::new(instruction.from(4 + usize::from(compares || gathers)));
        let size = image.coordinates + u32::from(image.is_array);
        let divisor = if is_projective { format!(" / {coordinate}[{size}]") } else { String::new() };
        let position = format!("{}({coordinate}){divisor}", Scalar::Float.name(size));
        let mut arguments = vec![sampler.text.clone()];
        if compares {
            // GLSL puts the reference among the coordinates if there is room, and never before the third.
            let reference = format!("{}{divisor}", self.text(instruction.at(4)?)?);
            arguments.push(match size {
                _ if gathers || size == 4 => format!("{position}, {reference}"),
                1 => format!("vec3({position}, 0, {reference})"),
                _ => format!("vec{}({position}, {reference})", size + 1),
            });
        } else {
            arguments.push(position);
        }
        let mut function = String::from(if gathers { "textureGather" } else { "texture" });
        // A rectangle has one level, and GLSL has no way to name it.
        if let Some(lod) = options.lod.filter(|_| image.dimension != "2DRect") {
            function += "Lod";
            arguments.push(self.text(lod)?);
        }
        if let Some(gradients) = options.gradients {
            function += "Grad";
            arguments.push(self.list(&gradients)?);
        }
        if let Some(offset) = options.offset {
            function += "Offset";
            arguments.push(self.value(offset)?.converted(Signed)?);
        }
        if let Some(offsets) = options.offsets {
            function += "Offsets";
            arguments.push(self.text(offsets)?);
        }
        arguments.extend(options.bias.map(|bias| self.text(bias)).transpose()?);
        if gathers && !compares {
            arguments.push(self.value(instruction.at(4)?)?.converted(Signed)?);
        }
        Ok(format!("{function}({})", arguments.join(", ")))
    }
}
