//! From a binding to the images that draws and reads use.

use super::es_completeness;
use super::framebuffers::Binding;
use super::profile::Profile;
use crate::format::{Channel, Format, Numeric};
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_image};
use crate::inspect::Warning;
use crate::memory::{Image, Rect};
use crate::objects::Shared;
use crate::objects::drawable::Drawable;
use crate::objects::framebuffer::{Attachment, Framebuffer, Incomplete, Status};
use crate::raster::Targets;
use std::sync::Arc;

/// The images of a complete framebuffer.
pub struct Images {
    pub targets: Arc<Targets>,
    pub read_color: Option<Image>,
    accumulation: Option<Image>,
    /// The format of the first draw buffer, or of any colour buffer if it selects none.
    pub color_format: Option<Format>,
    has_fixed_point_colors: bool,
    draws_to_front: bool,
    /// The drawable, while its back buffers still lack the frame that it has just shown.
    stale: Option<Shared<Drawable>>,
    /// For a warning, which takes it.
    size_difference: Option<String>,
}

/// Holds while the versions of the framebuffer, the drawable and the attached objects stay the same.
pub struct Resolved {
    images: Result<Images, Incomplete>,
    attachments: Vec<Attachment>,
    version_sum: u64,
}

impl Binding {
    /// Versions only grow, so their sum changes whenever one does.
    #[inline]
    fn version_sum(&self, attachments: &[Attachment]) -> u64 {
        let drawable = self.drawable.as_ref().map_or(0, |drawable| drawable.version());
        self.framebuffer.version() + drawable + attachments.iter().map(Attachment::version).sum::<u64>()
    }

    #[inline]
    fn current(&mut self) -> &mut Resolved {
        let is_current = |known: &Resolved| known.version_sum == self.version_sum(&known.attachments);
        if !self.resolved.as_ref().is_some_and(is_current) {
            self.resolve();
        }
        self.resolved.as_mut().expect("it was just resolved")
    }

    #[inline]
    pub fn images(&mut self) -> Result<&Images, &Incomplete> {
        self.current().images.as_ref()
    }

    #[cold]
    fn resolve(&mut self) {
        let framebuffer = self.framebuffer.read();
        let attachments: Vec<_> = framebuffer.attachments().map(|(_, it)| it.clone()).collect();
        let version_sum = self.version_sum(&attachments);
        let mut images = match &self.drawable {
            _ if !self.is_window() => object_images(&framebuffer, self.profile),
            Some(drawable) => Ok(window_images(&framebuffer, drawable)),
            None => Err(Incomplete::new(Status::Undefined, "the context is current with no surface")),
        };
        if let (Ok(new), Some(Resolved { images: Ok(old), .. })) = (&mut images, &self.resolved)
            && are_same(&new.targets, &old.targets)
        {
            new.targets = old.targets.clone();
        }
        self.resolved = Some(Resolved { images, attachments, version_sum });
    }

    #[inline]
    fn complete_images(&mut self) -> GlResult<&Images> {
        let name = self.framebuffer.name;
        self.images().map_err(|incomplete| {
            gl_error!(InvalidFramebufferOperation, "framebuffer {name} is {incomplete}")
        })
    }
}

fn object_images(framebuffer: &Framebuffer, profile: Profile) -> Result<Images, Incomplete> {
    let complete = framebuffer.check()?;
    if profile.is_es() {
        es_completeness::check(framebuffer, profile, complete.size_difference())?;
    }
    let selected = (0..).zip(framebuffer.draw_buffers);
    let colors: Vec<_> =
        selected.filter_map(|(index, buffer)| Some((index, complete.color(buffer)?))).collect();
    let formats = || complete.images().map(Image::format).filter(|format| format.is_color());
    // Only the compatibility profile clamps colours to 0..1 on their way to a signed buffer.
    let keeps_signs =
        |format: Format| format.info().numeric == Numeric::Snorm && profile != Profile::Compatibility;
    Ok(Images {
        read_color: complete.color(framebuffer.read_buffer),
        color_format: colors.first().map(|(_, image)| image.format()).or_else(|| formats().next()),
        has_fixed_point_colors: formats().all(|it| it.is_fixed_point() && !keeps_signs(it)),
        targets: Arc::new(Targets { colors, is_flipped: framebuffer.is_flipped, ..complete.targets() }),
        accumulation: None,
        draws_to_front: false,
        stale: None,
        size_difference: complete.size_difference(),
    })
}

fn window_images(framebuffer: &Framebuffer, shared: &Shared<Drawable>) -> Images {
    let drawable = shared.read();
    let selected = || {
        let selections = (0..).zip(framebuffer.draw_buffers);
        selections.flat_map(|(index, it)| it.window_buffers().iter().map(move |&buffer| (index, buffer)))
    };
    let color = |buffer| drawable.color(buffer).cloned();
    let having = |part: fn(Format) -> bool| drawable.depth_stencil.clone().filter(|it| part(it.format()));
    let targets = Targets {
        width: drawable.width,
        height: drawable.height,
        layers: 1,
        samples: drawable.visual.samples,
        colors: selected().filter_map(|(index, buffer)| Some((index, color(buffer)?))).collect(),
        depth: having(Format::has_depth),
        stencil: having(Format::has_stencil),
        is_flipped: false,
    };
    Images {
        targets: Arc::new(targets),
        read_color: framebuffer.read_buffer.window_buffers().first().copied().and_then(color),
        accumulation: drawable.accumulation.clone(),
        color_format: Some(drawable.visual.color),
        has_fixed_point_colors: drawable.visual.color.is_fixed_point(),
        // An EGL pbuffer's one image is its back buffer too.
        draws_to_front: selected()
            .any(|(_, buffer)| drawable.color(buffer).is_some_and(|image| image.is_same(drawable.front()))),
        stale: drawable.is_back_stale.then(|| shared.clone()),
        size_difference: None,
    }
}

fn are_same(a: &Targets, b: &Targets) -> bool {
    let shape =
        |it: &Targets| (it.width, it.height, it.layers, it.samples, it.depth.is_some(), it.stencil.is_some());
    shape(a) == shape(b)
        && a.is_flipped == b.is_flipped
        && a.colors.iter().map(|(index, _)| index).eq(b.colors.iter().map(|(index, _)| index))
        && a.images().zip(b.images()).all(|(a, b)| a.is_same(b))
}

/// What a draw or a clear renders to: the same `Arc` for as long as the images are the same.
/// sRGB images keep their format whether or not `GL_FRAMEBUFFER_SRGB` is enabled.
#[inline]
pub fn draw_targets(state: &mut State) -> GlResult<&Arc<Targets>> {
    let images = draw_images(state)?;
    if let Some(drawable) = &images.stale {
        restore_back(drawable);
    }
    Ok(&images.targets)
}

/// [`draw_targets`] for a call that may replace whole images. It calls [`prepare_colors`] before it writes any.
pub fn targets_to_replace(state: &mut State) -> GlResult<Arc<Targets>> {
    Ok(draw_images(state)?.targets.clone())
}

/// Gives the back buffers the frame just shown, unless every pixel of each is about to be replaced.
pub fn prepare_colors(state: &mut State, is_replaced: impl Fn(&State, &Image) -> bool) {
    let Some(drawable) = state.framebuffers.draw.images().ok().and_then(|images| images.stale.clone()) else {
        return;
    };
    let mut drawable = drawable.write();
    if drawable.buffer_pairs().all(|(_, back)| is_replaced(state, back)) {
        drawable.is_back_stale = false;
    }
    drawable.restore_back();
}

#[cold]
fn restore_back(drawable: &Shared<Drawable>) {
    drawable.write().restore_back();
}

#[inline]
fn draw_images(state: &mut State) -> GlResult<&Images> {
    if state.is_debugging() {
        warn_of_sizes(state);
    }
    state.framebuffers.has_used_window |= state.framebuffers.draw.is_window();
    let images = state.framebuffers.draw.complete_images()?;
    state.framebuffers.is_front_dirty |= images.draws_to_front;
    Ok(images)
}

#[cold]
fn warn_of_sizes(state: &mut State) {
    let name = state.framebuffers.draw_name();
    let images = state.framebuffers.draw.current().images.as_mut();
    if let Some(difference) = images.ok().and_then(|images| images.size_difference.take()) {
        let text = format_args!("in framebuffer {name}, {difference}, so only the area in both is drawn to");
        state.warn(Warning::UnequalAttachments, text);
    }
}

/// The read framebuffer. Reads use layer 0 of each image, within `bounds`.
pub struct ReadImages {
    pub bounds: Rect,
    pub samples: u32,
    pub is_window: bool,
    /// Whether window y counts down the rows of `bounds`.
    pub is_flipped: bool,
    /// The read buffer.
    pub color: Option<Image>,
    pub depth: Option<Image>,
    pub stencil: Option<Image>,
}

pub fn read_images(state: &mut State) -> GlResult<ReadImages> {
    let is_window = state.framebuffers.read.is_window();
    let Images { targets, read_color, stale, .. } = state.framebuffers.read.complete_images()?;
    if let Some((drawable, color)) = stale.as_ref().zip(read_color.as_ref()) {
        let reads_back = drawable.read().buffer_pairs().any(|(_, back)| back.is_same(color));
        if reads_back {
            restore_back(drawable);
        }
    }
    let images = ReadImages {
        bounds: targets.bounds(),
        samples: targets.samples,
        is_window,
        is_flipped: targets.is_flipped,
        color: read_color.clone(),
        depth: targets.depth.clone(),
        stencil: targets.stencil.clone(),
    };
    images.color.iter().for_each(|image| check_image(state, image, Use::Framebuffer));
    Ok(images)
}

/// The draw framebuffer's accumulation buffer.
pub fn accumulation(state: &mut State) -> Option<Image> {
    state.framebuffers.draw.images().ok()?.accumulation.clone()
}

/// Whether `GL_FIXED_ONLY` clamps with the draw framebuffer.
pub fn has_fixed_point_colors(state: &mut State) -> bool {
    state.framebuffers.draw.images().ok().is_none_or(|images| images.has_fixed_point_colors)
}

/// The size of the draw framebuffer's stencil indices.
pub fn stencil_bits(state: &mut State) -> u8 {
    let stencil = state.framebuffers.draw.images().ok().and_then(|images| images.targets.stencil.as_ref());
    stencil.map_or(0, |image| image.format().bits(Channel::Stencil))
}
