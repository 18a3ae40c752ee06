//! Buffer textures and their formats (GL 4.6 table 8.16), whose texels are tightly packed.

use super::Definition;
use crate::format::Layout::{self, *};
use crate::format::{Base, Format, InternalFormat, Numeric, Swizzle};
use crate::glenum::GlEnum;
use crate::glenum::constants::*;
use crate::memory::Image;
use crate::objects::Shared;
use crate::objects::buffer::Buffer;
use std::ops::Range;

/// The layouts of one, two and four components of each type.
const FAMILIES: [[Layout; 3]; 10] = [
    [R8, Rg8, Rgba8],
    [R16, Rg16, Rgba16],
    [R16F, Rg16F, Rgba16F],
    [R32F, Rg32F, Rgba32F],
    [R8Ui, Rg8Ui, Rgba8Ui],
    [R16Ui, Rg16Ui, Rgba16Ui],
    [R32Ui, Rg32Ui, Rgba32Ui],
    [R8I, Rg8I, Rgba8I],
    [R16I, Rg16I, Rgba16I],
    [R32I, Rg32I, Rgba32I],
];

/// Other normalized formats share these layouts without naming their sizes exactly.
#[rustfmt::skip]
const NORMALIZED: [u32; 14] = [
    GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_R8, GL_RG8, GL_RGBA8,
    GL_ALPHA16, GL_LUMINANCE16, GL_LUMINANCE16_ALPHA16, GL_INTENSITY16, GL_R16, GL_RG16, GL_RGBA16,
];

#[derive(Clone, Copy, PartialEq)]
pub struct BufferFormat {
    pub internal: InternalFormat,
    /// The texels with the first components of RGBA.
    stored: Format,
}

impl BufferFormat {
    pub const MAX_TEXELS: usize = 1 << 27;

    /// How a texel lies in the buffer.
    pub fn encoding(self) -> crate::format::Encoding {
        crate::format::Encoding { swizzle: self.swizzle(), ..self.stored.encoding() }
    }

    /// From the stored components to RGBA.
    pub(super) fn swizzle(self) -> [Swizzle; 4] {
        let holds_alpha = match self.internal.format.base {
            Base::Alpha => Swizzle::Red,
            Base::LuminanceAlpha => Swizzle::Green,
            _ => Swizzle::Alpha,
        };
        self.internal.format.base.swizzle().map(|it| if it == Swizzle::Alpha { holds_alpha } else { it })
    }
}

impl GlEnum for BufferFormat {
    fn from_gl(name: u32) -> Option<Self> {
        let internal = InternalFormat::from_gl(name)?;
        let Format { layout, base } = internal.format;
        let is_inexact = layout.info().numeric == Numeric::Unorm && !NORMALIZED.contains(&name);
        if is_inexact || internal.compression().is_some() {
            return None;
        }
        let &[one, two, four] = FAMILIES.iter().find(|family| family.contains(&layout))?;
        let stored = match (base.channels().len(), four) {
            (1, _) => Format::new(one, Base::Red),
            (2, _) => Format::new(two, Base::Rg),
            (3, Rgba32F) => Format::new(Rgb32F, Base::Rgb),
            (3, Rgba32Ui) => Format::new(Rgb32Ui, Base::Rgb),
            (3, Rgba32I) => Format::new(Rgb32I, Base::Rgb),
            (4, _) => Format::new(four, Base::Rgba),
            _ => return None,
        };
        Some(Self { internal, stored })
    }

    fn to_gl(self) -> u32 {
        self.internal.name
    }
}

/// The buffer of a buffer texture, and how its bytes are read.
#[derive(Clone)]
pub struct BufferStore {
    pub buffer: Option<Shared<Buffer>>,
    pub format: BufferFormat,
    /// None for the whole buffer, whatever size it comes to have.
    pub range: Option<Range<usize>>,
}

impl BufferStore {
    pub(super) fn new(starts_red: bool) -> Self {
        let format = BufferFormat::from_gl(if starts_red { GL_R8 } else { GL_LUMINANCE8 });
        Self { buffer: None, format: format.expect("both are in the table"), range: None }
    }

    /// The bytes that were asked for, which the buffer may no longer have.
    pub fn bytes(&self) -> Range<usize> {
        let whole = || 0..self.buffer.as_ref().map_or(0, |buffer| buffer.read().storage.len());
        self.range.clone().unwrap_or_else(whole)
    }

    /// The present contents, as one row.
    pub(super) fn pixels(&self) -> Option<Image> {
        let (storage, format) = (self.buffer.as_ref()?.read().storage.clone(), self.format.stored);
        let bytes = self.range.clone().unwrap_or(0..storage.len());
        let [start, end] = [bytes.start, bytes.end].map(|offset| offset.min(storage.len()));
        let width = ((end - start) / format.bytes()).min(BufferFormat::MAX_TEXELS);
        Some(Image::over_buffer(storage, start, format, width as u32))
    }

    pub(super) fn definition(&self) -> Option<Definition> {
        Some(Definition::new(self.format.internal, [self.pixels()?.extent().width, 1, 1]))
    }
}
