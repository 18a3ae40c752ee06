//! OSMesa: contexts that show their frames in the caller's memory, at `glFlush` and `glFinish`.

use super::config::{self, INDEX8, RGB565};
use super::context::RenderContext;
use super::current::{self, Record};
use super::handles::{Handle, Handles};
use super::request::{Api, Request};
use super::scanout::{self, Destination, Encoding};
use super::{Attributes, explain, explained, or_explain};
use crate::client::RetainedOut;
use crate::error::{GlResult, ensure, fail, gl_error};
use crate::format::{Format, Layout};
use crate::glenum::Named;
use crate::glenum::constants::*;
use crate::memory::{Image, Storage};
use crate::objects::drawable::{Drawable, MAX_SIZE, Presenter, Visual};
use crate::objects::{Object, Shared};
use parking_lot::Mutex;
use std::sync::Arc;

pub const OSMESA_COLOR_INDEX: i32 = 0x1900;
pub const OSMESA_RGBA: i32 = 0x1908;
pub const OSMESA_BGRA: i32 = 0x1;
pub const OSMESA_ARGB: i32 = 0x2;
pub const OSMESA_RGB: i32 = 0x1907;
pub const OSMESA_BGR: i32 = 0x4;
pub const OSMESA_RGB_565: i32 = 0x5;
pub const OSMESA_ROW_LENGTH: i32 = 0x10;
pub const OSMESA_Y_UP: i32 = 0x11;
pub const OSMESA_WIDTH: i32 = 0x20;
pub const OSMESA_HEIGHT: i32 = 0x21;
pub const OSMESA_FORMAT: i32 = 0x22;
pub const OSMESA_TYPE: i32 = 0x23;
pub const OSMESA_MAX_WIDTH: i32 = 0x24;
pub const OSMESA_MAX_HEIGHT: i32 = 0x25;
pub const OSMESA_DEPTH_BITS: i32 = 0x30;
pub const OSMESA_STENCIL_BITS: i32 = 0x31;
pub const OSMESA_ACCUM_BITS: i32 = 0x32;
pub const OSMESA_PROFILE: i32 = 0x33;
pub const OSMESA_CORE_PROFILE: i32 = 0x34;
pub const OSMESA_COMPAT_PROFILE: i32 = 0x35;
pub const OSMESA_CONTEXT_MAJOR_VERSION: i32 = 0x36;
pub const OSMESA_CONTEXT_MINOR_VERSION: i32 = 0x37;

const PACKED_565: Encoding = Encoding::Packed {
    masks: [0xf800, 0x07e0, 0x001f],
    bytes: 2,
    is_big_endian: cfg!(target_endian = "big"),
};

/// Each format, with how its pixels are stored when they are of the narrowest type.
const FORMATS: [(i32, Format, Encoding); 7] = [
    (OSMESA_RGBA, config::RGBA8, Encoding::Channels(scanout::RGBA)),
    (OSMESA_BGRA, config::RGBA8, Encoding::Channels(scanout::BGRA)),
    (OSMESA_ARGB, config::RGBA8, Encoding::Channels(&[3, 0, 1, 2])),
    (OSMESA_RGB, config::RGB8, Encoding::Channels(&[0, 1, 2])),
    (OSMESA_BGR, config::RGB8, Encoding::Channels(&[2, 1, 0])),
    (OSMESA_RGB_565, RGB565, PACKED_565),
    (OSMESA_COLOR_INDEX, INDEX8, Encoding::Channels(&[0])),
];

static CONTEXTS: Handles<OsMesa> = Handles::new();

struct OsMesa {
    handle: Handle,
    context: Arc<RenderContext>,
    format: i32,
    visual: Visual,
    drawable: Mutex<Option<Shared<Drawable>>>,
    output: Arc<Mutex<Output>>,
}

impl Record for OsMesa {
    /// Programs free their buffer before they bind the next one.
    fn shows_on_release(&self) -> bool {
        false
    }
}

/// The caller's side of the buffers.
struct Output {
    memory: RetainedOut<u8>,
    component_type: u32,
    encoding: Encoding,
    /// In pixels; 0 stands for the width.
    row_length: i32,
    is_y_up: bool,
    /// The depth buffer and its tightly packed copy, once the caller has asked for it.
    depth: Option<DepthCopy>,
}

struct DepthCopy {
    depth: Image,
    copy: Storage,
}

impl Presenter for Mutex<Output> {
    fn show_front(&self, front: &Image) {
        let output = self.lock();
        let row_length = if output.row_length > 0 { output.row_length as u32 } else { front.extent().width };
        let Output { memory, encoding, is_y_up, .. } = *output;
        let row_stride = row_length as usize * encoding.pixel_bytes(front);
        scanout::copy(front, Destination { memory, row_stride, is_top_down: !is_y_up, encoding });
        output.copy_depth();
    }

    fn current_size(&self) -> Option<(u32, u32)> {
        None
    }
}

impl Output {
    fn copy_depth(&self) {
        let Some(DepthCopy { depth, copy }) = &self.depth else { return };
        let (reader, extent) = (depth.read(), depth.extent());
        let row_bytes = extent.width as usize * depth.format().bytes();
        // The rows are bottom first whatever OSMESA_Y_UP is, as in Mesa.
        for (y, row) in (0..).zip(copy.write().chunks_mut(row_bytes)) {
            row.copy_from_slice(reader.row(y, 0, 0));
        }
    }
}

fn find(handle: Handle) -> Option<Arc<OsMesa>> {
    or_explain(CONTEXTS.get(handle), "there is no such OSMesa context")
}

pub fn create(attributes: Attributes, share: Handle) -> Option<Handle> {
    let mut request = Request::default();
    let (mut format, mut depth_bits, mut stencil_bits, mut has_accumulation) = (OSMESA_RGBA, 0, 0, false);
    for &(key, value) in attributes {
        match (key, value) {
            (OSMESA_FORMAT, _) if FORMATS.iter().any(|(name, ..)| *name == value) => format = value,
            (OSMESA_DEPTH_BITS, 0..) => depth_bits = value,
            (OSMESA_STENCIL_BITS, 0..) => stencil_bits = value,
            (OSMESA_ACCUM_BITS, 0..) => has_accumulation = value > 0,
            (OSMESA_PROFILE, OSMESA_CORE_PROFILE) => request.api = Api::Core,
            (OSMESA_PROFILE, OSMESA_COMPAT_PROFILE) => request.api = Api::Compatibility,
            (OSMESA_CONTEXT_MAJOR_VERSION, _) => request.version[0] = value,
            (OSMESA_CONTEXT_MINOR_VERSION, _) => request.version[1] = value,
            _ => {
                explain(format_args!("OSMesa has no attribute {key:#x} with the value {value:#x}"));
                return None;
            }
        }
    }
    let (_, color, encoding) = FORMATS.into_iter().find(|(name, ..)| *name == format)?;
    let visual = Visual {
        depth_stencil: config::depth_stencil_format(depth_bits, stencil_bits),
        has_accumulation: has_accumulation && color != INDEX8,
        ..config::plain_visual(color)
    };
    let share = if share == 0 { None } else { Some(find(share)?) };
    let context =
        RenderContext::new(request, Some(visual), share.as_ref().map(|share| &*share.context)).ok()?;
    let memory = RetainedOut::default();
    let output = Output { memory, component_type: 0, encoding, row_length: 0, is_y_up: true, depth: None };
    let (drawable, output) = (Mutex::default(), Arc::new(Mutex::new(output)));
    Some(CONTEXTS.add(|handle| OsMesa { handle, context, format, visual, drawable, output }).handle)
}

pub fn destroy(handle: Handle) {
    if current_handle() == handle {
        release();
    }
    CONTEXTS.remove(handle);
}

pub fn current_handle() -> Handle {
    current::record::<OsMesa>().map_or(0, |osmesa| osmesa.handle)
}

fn release() {
    if current_handle() != 0 {
        current::release();
    }
}

pub fn make_current(
    handle: Handle,
    memory: RetainedOut<u8>,
    component_type: u32,
    size: [i32; 2],
) -> Option<()> {
    if handle == 0 && memory.address() == 0 {
        release();
        return Some(());
    }
    let osmesa = find(handle)?;
    let drawable = explained(osmesa.drawable_for(memory, component_type, size))?;
    current::bind(&osmesa.context, Some([&drawable; 2]), osmesa.clone()).map_err(explain).ok()?;
    let previous = osmesa.drawable.lock().replace(drawable.clone());
    let mut output = osmesa.output.lock();
    (output.memory, output.component_type) = (memory, component_type);
    if previous.is_some_and(|previous| !Arc::ptr_eq(&previous, &drawable)) {
        output.depth = None;
    }
    Some(())
}

impl OsMesa {
    /// The buffers, and so the picture, last for as long as the size and the type stay the same.
    fn drawable_for(
        &self,
        memory: RetainedOut<u8>,
        component_type: u32,
        size: [i32; 2],
    ) -> GlResult<Shared<Drawable>> {
        ensure!(memory.address() != 0, InvalidValue, "the buffer is NULL");
        ensure!(size[0] > 0 && size[1] > 0, InvalidValue, "a buffer cannot be {}x{}", size[0], size[1]);
        let narrowest = self.visual.color;
        let layout = match (narrowest.layout, component_type) {
            (Layout::Rgb565, GL_UNSIGNED_SHORT_5_6_5) | (Layout::Rgba8 | Layout::R8Ui, GL_UNSIGNED_BYTE) => {
                narrowest.layout
            }
            (Layout::Rgba8, GL_UNSIGNED_SHORT) => Layout::Rgba16,
            (Layout::Rgba8, GL_FLOAT) => Layout::Rgba32F,
            _ => fail!(InvalidEnum, "type {} does not suit the context's format", Named(component_type)),
        };
        let visual = Visual { color: Format::new(layout, narrowest.base), ..self.visual };
        let [width, height] = size.map(|length| length as u32);
        let suits = |old: &Drawable| (old.visual, old.width, old.height) == (visual, width, height);
        if let Some(old) = self.drawable.lock().clone().filter(|old| suits(&old.read())) {
            return Ok(old);
        }
        let presenter: Arc<dyn Presenter> = self.output.clone();
        Ok(Object::new(0, Drawable { presenter: Some(presenter), ..Drawable::new(visual, width, height)? }))
    }

    fn size(&self) -> [i32; 2] {
        let size = |drawable: &Drawable| [drawable.width as i32, drawable.height as i32];
        self.drawable.lock().as_ref().map_or([0; 2], |drawable| size(&drawable.read()))
    }
}

pub fn pixel_store(pname: i32, value: i32) {
    let Some(osmesa) = current::record::<OsMesa>() else { return };
    match pname {
        OSMESA_ROW_LENGTH if value >= 0 => osmesa.output.lock().row_length = value,
        OSMESA_Y_UP => osmesa.output.lock().is_y_up = value != 0,
        OSMESA_ROW_LENGTH => {
            current::with(|ctx| {
                ctx.report("OSMesaPixelStore", gl_error!(InvalidValue, "row length {value} is negative"))
            });
        }
        _ => report_unknown("OSMesaPixelStore", pname),
    }
}

pub fn get_integer(pname: i32) -> Option<i32> {
    if matches!(pname, OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT) {
        return Some(MAX_SIZE as i32);
    }
    let osmesa = current::record::<OsMesa>()?;
    Some(match pname {
        OSMESA_WIDTH => osmesa.size()[0],
        OSMESA_HEIGHT => osmesa.size()[1],
        OSMESA_FORMAT => osmesa.format,
        OSMESA_TYPE => osmesa.output.lock().component_type as i32,
        OSMESA_ROW_LENGTH => osmesa.output.lock().row_length,
        OSMESA_Y_UP => osmesa.output.lock().is_y_up.into(),
        _ => {
            report_unknown("OSMesaGetIntegerv", pname);
            return None;
        }
    })
}

fn report_unknown(call: &'static str, pname: i32) {
    current::with(|ctx| ctx.report(call, gl_error!(InvalidEnum, "{pname:#x} is not a valid pname")));
}

/// A buffer as `OSMesaGetColorBuffer` and `OSMesaGetDepthBuffer` describe it.
#[derive(Default)]
pub struct BufferView {
    pub size: [i32; 2],
    /// The format of colours, or the bytes of a depth value.
    pub layout: i32,
    pub address: usize,
}

pub fn color_buffer(handle: Handle) -> Option<BufferView> {
    let osmesa = find(handle)?;
    if current_handle() == handle {
        current::finish();
    }
    let address = osmesa.output.lock().memory.address();
    (address != 0).then(|| BufferView { size: osmesa.size(), layout: osmesa.format, address })
}

pub fn depth_buffer(handle: Handle) -> Option<BufferView> {
    let osmesa = find(handle)?;
    current::submit_pending();
    let depth = osmesa.drawable.lock().as_ref().and_then(|drawable| drawable.read().depth_stencil.clone());
    let depth = or_explain(depth, "the OSMesa context has no depth buffer, or has not been made current")?;
    let (size, bytes) = (osmesa.size(), depth.format().bytes());
    let mut output = osmesa.output.lock();
    if output.depth.is_none() {
        let copy = explained(Storage::zeroed(size[0] as usize * size[1] as usize * bytes))?;
        output.depth = Some(DepthCopy { depth, copy });
    }
    output.copy_depth();
    Some(BufferView { size, layout: bytes as i32, address: output.depth.as_ref()?.copy.address() })
}
