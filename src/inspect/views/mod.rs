//! Buffer views: each framebuffer as the last frame that drew to it left it, and counts for every frame.

mod paint;

pub use paint::index_color;

use crate::memory::{Extent, Image};
use crate::raster::Targets;
use crate::routines::cache;
use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Instant;

/// How many fragments each pixel has had.
pub struct Overdraw {
    size: [u32; 2],
    counts: Vec<AtomicU32>,
}

impl Overdraw {
    fn new(size @ [width, height]: [u32; 2]) -> Option<Arc<Self>> {
        let (mut counts, length) = (Vec::new(), width as usize * height as usize);
        counts.try_reserve_exact(length).ok()?;
        counts.resize_with(length, AtomicU32::default);
        Some(Arc::new(Self { size, counts }))
    }

    /// Only the thread that has the pixel's tile may count it.
    pub fn count(&self, [x, y]: [i32; 2]) {
        let count = &self.counts[y as usize * self.size[0] as usize + x as usize];
        count.store(count.load(Ordering::Relaxed).saturating_add(1), Ordering::Relaxed);
    }

    fn counts(&self) -> impl Iterator<Item = u32> {
        self.counts.iter().map(|count| count.load(Ordering::Relaxed))
    }

    fn total(&self) -> u64 {
        self.counts().map(u64::from).sum()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    /// The draw buffer with this index.
    Color(u8),
    Depth,
    Stencil,
}

struct View {
    images: BTreeMap<Role, Image>,
    overdraw: Arc<Overdraw>,
}

pub struct Views {
    /// The views of the framebuffers that this frame draws to, keyed by their names.
    open: BTreeMap<u32, View>,
    /// Finished views, which hold copies of their images. The latest is last.
    kept: Vec<(u32, View)>,
    /// How many of this frame's fragments went to views that are no longer open.
    fragments: u64,
    table: String,
    /// The time and the count of compiles at the start of the frame.
    start: (Instant, u64),
}

impl Default for Views {
    fn default() -> Self {
        let table = "frame,draws,triangles,fragments,compiles,milliseconds\n".into();
        Self {
            open: BTreeMap::new(),
            kept: Vec::new(),
            fragments: 0,
            table,
            start: (Instant::now(), cache::compiles()),
        }
    }
}

impl Views {
    /// Some programs make new framebuffers for every frame.
    pub const MAX_FRAMEBUFFERS: usize = 64;

    /// Notes that the framebuffer is about to be drawn to. None if there is no memory to count in.
    pub fn open(&mut self, framebuffer: u32, targets: &Targets) -> Option<Arc<Overdraw>> {
        let size = [targets.width, targets.height];
        if self.open.get(&framebuffer).is_none_or(|view| view.overdraw.size != size) {
            let view = View { images: BTreeMap::new(), overdraw: Overdraw::new(size)? };
            self.fragments += self.open.insert(framebuffer, view).map_or(0, |old| old.overdraw.total());
        }
        let view = self.open.get_mut(&framebuffer)?;
        let colors = targets.colors.iter().map(|(index, image)| (Role::Color(*index), image));
        let others = [(Role::Depth, &targets.depth), (Role::Stencil, &targets.stencil)];
        let others = others.into_iter().filter_map(|(role, image)| Some((role, image.as_ref()?)));
        view.images.extend(colors.chain(others).map(|(role, image)| (role, image.clone())));
        Some(view.overdraw.clone())
    }

    pub fn end_frame(&mut self, [frame, draws, triangles]: [u64; 3]) {
        let milliseconds = self.start.0.elapsed().as_secs_f64() * 1000.0;
        let mut fragments = std::mem::take(&mut self.fragments);
        for (framebuffer, View { images, overdraw }) in std::mem::take(&mut self.open) {
            fragments += overdraw.total();
            let images = images.iter().filter_map(|(role, image)| Some((*role, copy(image)?))).collect();
            self.kept.retain(|(known, _)| *known != framebuffer);
            self.kept.push((framebuffer, View { images, overdraw }));
        }
        while self.kept.len() > Self::MAX_FRAMEBUFFERS {
            let oldest_is_window = self.kept[0].0 == 0;
            self.kept.remove(if oldest_is_window { 1 } else { 0 });
        }
        let compiles = cache::compiles() - self.start.1;
        self.table += &format!("{frame},{draws},{triangles},{fragments},{compiles},{milliseconds:.2}\n");
        self.start = (Instant::now(), cache::compiles());
    }

    pub fn write(&self, folder: &Path) -> Result<(), Box<dyn Error>> {
        fs::create_dir_all(folder)?;
        let mut key = String::new();
        for (framebuffer, view) in &self.kept {
            let owner =
                if *framebuffer == 0 { "window".into() } else { format!("framebuffer-{framebuffer}") };
            let buffers = view.images.iter().map(|(role, image)| match role {
                Role::Color(0) => ("color".into(), paint::color(image)),
                Role::Color(index) => (format!("color-{index}"), paint::color(image)),
                Role::Depth => ("depth".into(), paint::depth(image)),
                Role::Stencil => ("stencil".into(), paint::indices(image)),
            });
            for (buffer, painted) in buffers.chain([("overdraw".into(), paint::overdraw(&view.overdraw))]) {
                let (picture, legend) = painted.ok_or("there is no memory for a picture")?;
                let (name, mut png) = (format!("{owner}-{buffer}.png"), Vec::new());
                picture.write_png(&mut png)?;
                fs::write(folder.join(&name), png)?;
                key += &format!("{name}: {legend}\n");
            }
        }
        fs::write(folder.join("key.txt"), key)?;
        Ok(fs::write(folder.join("frames.csv"), &self.table)?)
    }
}

/// Copies layer 0. None if there is no memory for it.
fn copy(image: &Image) -> Option<Image> {
    let extent = Extent { layers: 1, ..image.extent() };
    let copy = Image::new(image.format(), extent).ok()?;
    let (reader, mut writer) = (image.read(), copy.write());
    for sample in 0..extent.samples {
        (0..extent.height).for_each(|y| writer.row(y, 0, sample).copy_from_slice(reader.row(y, 0, sample)));
    }
    drop(writer);
    Some(copy)
}
