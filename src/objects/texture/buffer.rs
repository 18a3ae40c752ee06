//! The formats of buffer textures (GL 3.3 table 3.21), whose texels are tightly packed.

use super::{Definition, Texture};
use crate::format::Layout::{self, *};
use crate::format::{Base, Format, InternalFormat, Numeric, Swizzle};
use crate::glenum::GlEnum;
use crate::glenum::constants::*;
use crate::memory::Image;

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
    /// The texels as red, red and green, or all four.
    stored: Format,
}

impl BufferFormat {
    pub const MAX_TEXELS: usize = 1 << 27;

    pub(super) fn initial(is_core: bool) -> Self {
        Self::from_gl(if is_core { GL_R8 } else { GL_LUMINANCE8 }).expect("both are in the table")
    }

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
        if layout.info().numeric == Numeric::Unorm && !NORMALIZED.contains(&name) {
            return None;
        }
        let &[one, two, four] = FAMILIES.iter().find(|family| family.contains(&layout))?;
        let stored = match base.channels().len() {
            1 => Format::new(one, Base::Red),
            2 => Format::new(two, Base::Rg),
            4 => Format::new(four, Base::Rgba),
            _ => return None,
        };
        Some(Self { internal, stored })
    }

    fn to_gl(self) -> u32 {
        self.internal.name
    }
}

impl Texture {
    /// The present contents of a buffer texture, as one row.
    pub(super) fn buffer_pixels(&self) -> Option<Image> {
        let (storage, format) = (self.buffer.as_ref()?.read().storage.clone(), self.buffer_format.stored);
        let width = (storage.len() / format.bytes()).min(BufferFormat::MAX_TEXELS);
        Some(Image::over_buffer(storage, 0, format, width as u32))
    }

    pub(super) fn buffer_definition(&self) -> Option<Definition> {
        Some(Definition::new(self.buffer_format.internal, [self.buffer_pixels()?.extent().width, 1, 1]))
    }
}
