//! The promise that the same calls draw the same bytes in every release, on every back end.
//!
//! `hashes/` has a line for each picture. A hash changes only to correct a wrong result, and docs/upgrading.md then
//! says which pictures move. A failing test leaves what it drew in `target/tmp`, in the same form.

mod blending;
mod built_ins;
mod fixed_function;
mod formats;
mod offer;
mod primitives;
mod programs;
mod sampling;
mod tiny;

use harness::*;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// Of every picture of the sweep. It is not a whole number of tiles or of blocks.
const SIDE: i32 = 70;
const AREA: [i32; 4] = [0, 0, SIDE, SIDE];

/// Pairs each constant with its name.
macro_rules! named {
    ($($name:ident)+) => { [$((stringify!($name).trim_start_matches("GL_"), $name)),+] };
}
use named;

/// SplitMix64, written out so that no upgrade of a crate can change the scenes.
struct Random(u64);

impl Random {
    /// Each picture has its own sequence, so that adding one changes no other.
    fn for_picture(name: &str) -> Self {
        Self(hash(name.as_bytes()))
    }

    fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * (self.bits() >> 40) as f32 / (1 << 24) as f32
    }

    fn vector<const N: usize>(&mut self, low: f32, high: f32) -> [f32; N] {
        std::array::from_fn(|_| self.between(low, high))
    }

    fn floats(&mut self, count: usize, low: f32, high: f32) -> Vec<f32> {
        (0..count).map(|_| self.between(low, high)).collect()
    }

    fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.bits() as u8).collect()
    }

    /// One primitive in perspective, partly outside the view, with every attribute different at each vertex.
    fn draw(&mut self, mode: u32, vertices: usize) {
        primitive(mode, || {
            for _ in 0..vertices {
                glColor4fv(&self.vector::<4>(0.0, 1.0));
                glNormal3fv(&self.vector::<3>(-1.0, 1.0));
                glTexCoord3fv(&self.vector::<3>(-1.5, 2.5));
                let ([x, y, z], w) = (self.vector(-1.3, 1.3), self.between(0.5, 3.0));
                glVertex4f(x * w, y * w, z * w * 0.9, w);
            }
        });
    }
}

/// FNV-1a.
fn hash(bytes: &[u8]) -> u64 {
    bytes
        .iter()
        .fold(0xcbf2_9ce4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// Colour as floats, which lose nothing of any format. The bits of a NaN are not promised.
fn colors() -> Vec<u8> {
    let pixels: Vec<[f32; 4]> = read_as(AREA, GL_RGBA, GL_FLOAT);
    let canonical = |&value: &f32| if value.is_nan() { f32::NAN } else { value };
    pixels.as_flattened().iter().map(canonical).flat_map(f32::to_le_bytes).collect()
}

/// The window's colour, depth and stencil.
fn window() -> Vec<u8> {
    let depth_stencil: Vec<[u8; 4]> = read_as(AREA, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
    [read_pixels(0, 0, SIDE, SIDE), depth_stencil].concat().into_flattened()
}

/// Binds a cleared framebuffer with one colour buffer.
fn render_to(format: u32) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, SIDE, 0);
    clear_to([51, 102, 153, 204]);
}

/// The hashes of one group of pictures.
#[derive(Default)]
struct Pictures(BTreeMap<String, String>);

impl Pictures {
    fn add(&mut self, name: &str, bytes: &[u8]) {
        assert!(bytes.chunks(16).any(|chunk| chunk != &bytes[..chunk.len()]), "{name} is blank");
        assert!(
            self.0.insert(name.into(), format!("{:016x}", hash(bytes))).is_none(),
            "{name} is drawn twice"
        );
    }

    /// Adds what `scene` returns, having run it in a new context.
    fn draw(&mut self, name: &str, scene: impl FnOnce(&mut Random) -> Vec<u8>) {
        self.draw_in(Setup::new(SIDE, SIDE), name, scene);
    }

    fn draw_in(&mut self, setup: Setup, name: &str, scene: impl FnOnce(&mut Random) -> Vec<u8>) {
        let _context = setup.create();
        self.add(name, &scene(&mut Random::for_picture(name)));
    }

    #[track_caller]
    fn assert_pinned(self, group: &str) {
        let file = format!("{group}.txt");
        let stored = driver::project().join("capi-tests/tests/pinned/hashes").join(&file);
        let stored = fs::read_to_string(stored).unwrap_or_default();
        let pinned: BTreeMap<_, _> =
            stored.lines().filter_map(|line| line.split_once(' ')).map(|(hash, name)| (name, hash)).collect();
        let changed = self.0.iter().filter(|(name, hash)| pinned.get(name.as_str()) != Some(&hash.as_str()));
        let missing = pinned.keys().copied().filter(|name| !self.0.contains_key(*name));
        let different: Vec<&str> = changed.map(|(name, _)| name.as_str()).chain(missing).collect();
        if !different.is_empty() {
            let drawn = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
            fs::write(
                &drawn,
                self.0.iter().map(|(name, hash)| format!("{hash} {name}\n")).collect::<String>(),
            )
            .unwrap();
            panic!(
                "these pictures are not as pinned: {different:?}\nTheir hashes are in {}",
                drawn.display()
            );
        }
    }
}
