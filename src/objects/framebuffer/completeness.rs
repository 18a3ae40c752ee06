//! The completeness of framebuffer objects (GL 3.3 section 4.4.4).
//!
//! A draw buffer or read buffer that names an empty attachment point is no fault, since
//! ARB_ES2_compatibility removes those two rules. Every mix of renderable formats is supported.

use super::attachment::AttachedImage;
use super::{Attachment, Defaults, Framebuffer, Point, Selection};
use crate::glenum::{Named, glenum};
use crate::memory::{Extent, Image};
use crate::raster::Targets;
use smallvec::SmallVec;
use std::fmt;

glenum! {
    /// What `glCheckFramebufferStatus` returns for a framebuffer that is not complete.
    pub enum Status {
        Undefined = GL_FRAMEBUFFER_UNDEFINED,
        Attachment = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
        MissingAttachment = GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
        Multisample = GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
        LayerTargets = GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
        /// Only OpenGL ES gives this and the next.
        Dimensions = GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS,
        Unsupported = GL_FRAMEBUFFER_UNSUPPORTED,
    }
}

#[derive(Clone)]
pub struct Incomplete {
    pub status: Status,
    /// Names the attachment and the cause.
    reason: String,
}

impl Incomplete {
    pub fn new(status: Status, reason: impl Into<String>) -> Self {
        Self { status, reason: reason.into() }
    }
}

impl fmt::Display for Incomplete {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", Named(self.status), self.reason)
    }
}

/// The images of a complete framebuffer object.
pub struct Complete {
    images: SmallVec<[(Point, AttachedImage); 3]>,
    /// The size if there are no images.
    fallback: Extent,
}

impl Framebuffer {
    pub fn check(&self) -> Result<Complete, Incomplete> {
        let checked = self.attachments().map(|(point, attachment)| match check_alone(point, attachment) {
            Ok(image) => Ok((point, image)),
            Err(cause) => {
                Err(Incomplete::new(Status::Attachment, format!("{point} is {attachment}, which {cause}")))
            }
        });
        let images: SmallVec<_> = checked.collect::<Result<_, _>>()?;
        let Defaults { width, height, layers, samples, .. } = self.defaults;
        match images.as_slice() {
            [first, others @ ..] => others.iter().try_for_each(|other| check_together(first, other))?,
            [] if width > 0 && height > 0 => {}
            [] => return Err(Incomplete::new(Status::MissingAttachment, "nothing is attached")),
        }
        Ok(Complete {
            images,
            fallback: Extent { width, height, layers: layers.max(1), samples: samples.max(1) },
        })
    }
}

fn check_alone(point: Point, attachment: &Attachment) -> Result<AttachedImage, String> {
    let image = attachment.image()?;
    let Extent { width, height, layers, .. } = image.pixels.extent();
    if width == 0 || height == 0 || layers == 0 {
        return Err("has a size of zero".into());
    }
    let (is_renderable, role) = match point {
        Point::Color(_) => (image.internal.is_color_renderable(), "colour"),
        Point::Depth => (image.internal.format.has_depth(), "depth"),
        Point::Stencil => (image.internal.format.has_stencil(), "stencil"),
    };
    if !is_renderable {
        return Err(format!("has the format {}, and that is not {role}-renderable", Named(image.internal)));
    }
    Ok(image)
}

/// `first` is a colour attachment if there is any.
fn check_together(first: &(Point, AttachedImage), other: &(Point, AttachedImage)) -> Result<(), Incomplete> {
    let ((first_point, first), (point, image)) = (first, other);
    let (status, difference) = if image.pixels.extent().samples != first.pixels.extent().samples {
        (Status::Multisample, "their number of samples")
    } else if image.has_fixed_sample_locations != first.has_fixed_sample_locations {
        (Status::Multisample, "whether their sample locations are fixed")
    } else if image.layered.is_some() != first.layered.is_some() {
        (Status::LayerTargets, "whether they are layered")
    } else if image.layered != first.layered && matches!(point, Point::Color(_)) {
        (Status::LayerTargets, "the target of their layered textures")
    } else {
        return Ok(());
    };
    Err(Incomplete::new(status, format!("{first_point} and {point} differ in {difference}")))
}

impl Complete {
    fn image(&self, point: Point) -> Option<Image> {
        self.images.iter().find(|(candidate, _)| *candidate == point).map(|(_, image)| image.pixels.clone())
    }

    pub fn images(&self) -> impl Iterator<Item = &Image> {
        self.images.iter().map(|(_, image)| &image.pixels)
    }

    /// Names two attachments of different sizes, if there are any.
    pub fn size_difference(&self) -> Option<String> {
        let mut sizes = self.images.iter().map(|(point, image)| (point, image.pixels.bounds()));
        let (first_point, first) = sizes.next()?;
        let (point, other) = sizes.find(|(_, bounds)| *bounds != first)?;
        Some(format!("{first_point} is {}x{} and {point} is {}x{}", first.x1, first.y1, other.x1, other.y1))
    }

    pub fn color(&self, selection: Selection) -> Option<Image> {
        let Selection::Attachment(index) = selection else { return None };
        self.image(Point::Color(index))
    }

    /// The area that all images have in common, with no colour buffers chosen.
    pub fn targets(&self) -> Targets {
        let least = |axis: fn(Extent) -> u32| {
            self.images().map(|it| axis(it.extent())).min().unwrap_or(axis(self.fallback))
        };
        Targets {
            width: least(|extent| extent.width),
            height: least(|extent| extent.height),
            layers: least(|extent| extent.layers),
            samples: least(|extent| extent.samples),
            colors: Vec::new(),
            depth: self.image(Point::Depth),
            stencil: self.image(Point::Stencil),
            is_flipped: false,
        }
    }
}
