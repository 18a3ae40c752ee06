//! What the buffers hold at one pixel.

use crate::format::{Encoding, Format, Numeric};
use crate::memory::Image;
use crate::raster::Targets;
use std::fmt;

/// Room for a pixel of any format.
type Sample = [u8; 16];

/// From 0 to 255 if the buffer's channels are normalized and no wider than a byte; otherwise as they are stored.
#[derive(Clone, Copy)]
pub struct Color(pub [f64; 4]);

fn holds_bytes(format: Format) -> bool {
    let info = format.without_srgb().info();
    info.numeric == Numeric::Unorm && info.color.iter().all(|field| field.bits <= 8)
}

impl Color {
    /// On the scale of `format`, and not clamped.
    pub fn of_floats(format: Format, channels: [f32; 4]) -> Self {
        let scaled = |channel: f32| libm::rintf(channel * 255.0) + 0.0;
        Self(if holds_bytes(format) { channels.map(scaled) } else { channels }.map(f64::from))
    }

    /// Averages the samples, or takes the first of an integer format, as a resolve does.
    fn of_samples(format: Format, samples: &[Sample]) -> Self {
        let (encoding, length) = (format.without_srgb().encoding(), format.bytes());
        if format.is_integer() {
            let mut integers = [[0; 4]];
            encoding.read_integers(&samples[0][..length], &mut integers);
            return Self(integers[0].map(|channel| channel as f64));
        }
        let mut mean = [0.0; 4];
        for sample in samples {
            let mut floats = [[0.0; 4]];
            encoding.read_colors(&sample[..length], &mut floats);
            let Self(channels) = Self::of_floats(format, floats[0]);
            mean = std::array::from_fn(|channel| mean[channel] + channels[channel] / samples.len() as f64);
        }
        Self(if holds_bytes(format) { mean.map(libm::round) } else { mean })
    }

    /// Each channel in its shortest form.
    pub fn channels(self) -> [String; 4] {
        self.0.map(
            |value| if value == libm::trunc(value) { value.to_string() } else { (value as f32).to_string() },
        )
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "({})", self.channels().join(", "))
    }
}

/// What layer 0 of each buffer holds at one pixel.
#[derive(Clone, Default)]
pub struct Values {
    /// One colour for each draw buffer that has an image.
    pub colors: Vec<Color>,
    /// One value for each sample, or none if there is no such buffer.
    pub depth: Vec<f32>,
    pub stencil: Vec<u8>,
}

impl Values {
    /// Waits for nothing, so that the thread that is drawing the pixel can call it.
    ///
    /// # Safety
    /// The pixel is inside the targets, and no other thread is drawing to it.
    pub unsafe fn read(targets: &Targets, pixel: [i32; 2]) -> Self {
        // SAFETY: the caller's promise; every image is at least as large as the targets.
        let samples = |image: &Image| unsafe { stored_samples(image, pixel) };
        let colors =
            targets.colors.iter().map(|(_, image)| Color::of_samples(image.format(), &samples(image)));
        let depth =
            targets.depth.iter().flat_map(|image| decode(image, samples(image), Encoding::read_depths));
        let stencil =
            targets.stencil.iter().flat_map(|image| decode(image, samples(image), Encoding::read_indices));
        Self {
            colors: colors.collect(),
            depth: depth.collect(),
            stencil: stencil.map(|it| it as u8).collect(),
        }
    }

    /// [`Self::read`] once the rendering is done. None if the pixel is outside the targets.
    pub fn settled(targets: &Targets, [x, y]: [i32; 2]) -> Option<Self> {
        targets.images().for_each(|image| image.storage().wait_for_writes());
        let is_inside = (0..targets.width as i32).contains(&x) && (0..targets.height as i32).contains(&y);
        // SAFETY: just checked and waited for.
        is_inside.then(|| unsafe { Self::read(targets, [x, y]) })
    }
}

/// The bytes of each sample of a pixel of layer 0, padded with zeros.
///
/// # Safety
/// The pixel is inside the image, and no other thread is drawing to it.
unsafe fn stored_samples(image: &Image, [x, y]: [i32; 2]) -> Vec<Sample> {
    let bytes = image.format().bytes();
    let first = image.address() + y as usize * image.row_stride() + x as usize * bytes;
    let read = |index: usize| {
        let (mut sample, address) = (Sample::default(), first + index * image.sample_stride());
        // SAFETY: the caller's promise, and the image has this sample.
        sample[..bytes].copy_from_slice(unsafe { std::slice::from_raw_parts(address as *const u8, bytes) });
        sample
    };
    (0..image.extent().samples as usize).map(read).collect()
}

fn decode<T: Copy + Default>(
    image: &Image,
    samples: Vec<Sample>,
    read: fn(&Encoding, &[u8], &mut [T]),
) -> Vec<T> {
    let one = |sample: &Sample| {
        let mut value = [T::default()];
        read(&image.format().encoding(), &sample[..image.format().bytes()], &mut value);
        value[0]
    };
    samples.iter().map(one).collect()
}
