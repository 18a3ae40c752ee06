//! The pixel storage modes (GL 3.3 sections 3.7.1 and 3.7.4).

use crate::gl::prelude::*;

/// How images lie in the caller's memory, for packing or for unpacking.
#[derive(Clone, Copy, PartialEq)]
pub struct Store {
    pub swaps_bytes: bool,
    pub is_lsb_first: bool,
    /// MESA_pack_invert and ANGLE_pack_reverse_row_order.
    pub inverts: bool,
    pub row_length: u32,
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    pub alignment: u32,
    /// The width, height and depth of a compressed block, or 0 to leave that axis tightly packed.
    pub block_sides: [u32; 3],
    pub block_bytes: u32,
}

impl Default for Store {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

enum Mode<'a> {
    Flag(&'a mut bool),
    Count(&'a mut u32),
}

fn find(state: &mut State, pname: u32) -> Option<Mode<'_>> {
    use Mode::{Count, Flag};
    let is_es = state.is_es();
    let has_blocks = state.has_extension(Extension::ARB_compressed_texture_pixel_storage);
    let (pack, unpack) = (&mut state.pixel.pack, &mut state.pixel.unpack);
    Some(match pname {
        GL_PACK_SWAP_BYTES => Flag(&mut pack.swaps_bytes),
        GL_PACK_LSB_FIRST => Flag(&mut pack.is_lsb_first),
        GL_PACK_INVERT_MESA => Flag(&mut pack.inverts),
        GL_PACK_ROW_LENGTH => Count(&mut pack.row_length),
        GL_PACK_IMAGE_HEIGHT => Count(&mut pack.image_height),
        GL_PACK_SKIP_PIXELS => Count(&mut pack.skip_pixels),
        GL_PACK_SKIP_ROWS => Count(&mut pack.skip_rows),
        GL_PACK_SKIP_IMAGES => Count(&mut pack.skip_images),
        GL_PACK_ALIGNMENT => Count(&mut pack.alignment),
        GL_UNPACK_SWAP_BYTES => Flag(&mut unpack.swaps_bytes),
        GL_UNPACK_LSB_FIRST => Flag(&mut unpack.is_lsb_first),
        GL_UNPACK_ROW_LENGTH => Count(&mut unpack.row_length),
        GL_UNPACK_IMAGE_HEIGHT => Count(&mut unpack.image_height),
        GL_UNPACK_SKIP_PIXELS => Count(&mut unpack.skip_pixels),
        GL_UNPACK_SKIP_ROWS => Count(&mut unpack.skip_rows),
        GL_UNPACK_SKIP_IMAGES => Count(&mut unpack.skip_images),
        GL_UNPACK_ALIGNMENT => Count(&mut unpack.alignment),
        GL_PACK_REVERSE_ROW_ORDER_ANGLE if is_es => Flag(&mut pack.inverts),
        GL_PACK_COMPRESSED_BLOCK_WIDTH..=GL_PACK_COMPRESSED_BLOCK_DEPTH if has_blocks => {
            Count(&mut pack.block_sides[(pname - GL_PACK_COMPRESSED_BLOCK_WIDTH) as usize])
        }
        GL_UNPACK_COMPRESSED_BLOCK_WIDTH..=GL_UNPACK_COMPRESSED_BLOCK_DEPTH if has_blocks => {
            Count(&mut unpack.block_sides[(pname - GL_UNPACK_COMPRESSED_BLOCK_WIDTH) as usize])
        }
        GL_PACK_COMPRESSED_BLOCK_SIZE if has_blocks => Count(&mut pack.block_bytes),
        GL_UNPACK_COMPRESSED_BLOCK_SIZE if has_blocks => Count(&mut unpack.block_bytes),
        _ => return None,
    })
}

pub fn set(state: &mut State, pname: u32, param: impl Component) -> GlResult {
    let count = param.to_i32();
    match find(state, pname) {
        Some(Mode::Flag(flag)) => *flag = param.to_f64() != 0.0,
        Some(Mode::Count(mode)) => {
            ensure!(count >= 0, InvalidValue, "{} cannot be {count}, which is negative", Named(pname));
            let is_alignment = matches!(pname, GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT);
            ensure!(
                !is_alignment || matches!(count, 1 | 2 | 4 | 8),
                InvalidValue,
                "the alignment {count} is not 1, 2, 4 or 8"
            );
            *mode = count as u32;
        }
        None => fail!(InvalidEnum, "{} is not a pixel storage mode", Named(pname)),
    }
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(match find(state, pname)? {
        Mode::Flag(flag) => (*flag).into(),
        Mode::Count(count) => (*count).into(),
    })
}
