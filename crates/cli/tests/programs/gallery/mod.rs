//! What makes each technique in c-examples/ right, worked out from its scene by arithmetic.

mod blending;
mod buffers;
mod compute;
mod depth;
mod geometry;
mod shading;
mod stencil;

use glam::{Vec2, Vec3, vec3};

use crate::{Picture, Program, in_project, succeed};

const RED: Vec3 = vec3(0.85, 0.2, 0.25);
const GOLD: Vec3 = vec3(0.95, 0.7, 0.2);
const TEAL: Vec3 = vec3(0.2, 0.7, 0.6);
const BLUE: Vec3 = vec3(0.2, 0.45, 0.9);
const VIOLET: Vec3 = vec3(0.6, 0.35, 0.85);
const IVORY: Vec3 = vec3(0.92, 0.9, 0.85);
const SLATE: Vec3 = vec3(0.16, 0.2, 0.28);
const BACKDROP: Vec3 = vec3(0.07, 0.08, 0.11);
const HUES: [Vec3; 5] = [RED, GOLD, TEAL, BLUE, VIOLET];

/// The centre of the red ball among the props. Its radius is 0.5.
const BALL: Vec3 = vec3(-2.1, 0.5, 1.1);

/// One picture for each script of keys.
fn draw_after<const N: usize>(name: &str, scripts: [&[&str]; N]) -> [Picture; N] {
    let program = Program::compile(&in_project(&format!("c-examples/{name}.c")));
    scripts.map(|keys| {
        succeed(&mut program.launch(&[keys, &["--out", "frame.png"]].concat()));
        program.picture("frame.png")
    })
}

fn draw(name: &str) -> Picture {
    let [picture] = draw_after(name, [&[]]);
    picture
}

/// The picture with its key step, and without.
fn draw_both(name: &str) -> [Picture; 2] {
    draw_after(name, [&[], &["--keys", " "]])
}

/// Which of `hues` a lit surface has, whatever its brightness and highlight. Greys have none.
fn nearest_hue(colour: Vec3, hues: &[Vec3]) -> Option<Vec3> {
    let chroma = |colour: Vec3| colour - colour.min_element();
    let likeness = |hue: &Vec3| chroma(*hue).normalize().dot(chroma(colour));
    let nearest = hues.iter().copied().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    nearest.filter(|_| chroma(colour).max_element() > 0.06)
}

impl Picture {
    /// The colour at a position in window coordinates.
    fn at(&self, position: Vec2) -> Vec3 {
        let [width, height] = self.size;
        assert!(
            position.min_element() >= 0.0 && position.x < width as f32,
            "{position} is out of the window"
        );
        let index = (height - 1 - position.y as u32) * width + position.x as u32;
        Vec3::from(self.pixels[index as usize].map(f32::from)) / 255.0
    }

    /// Checks a colour to within `steps` of 1/255 in each channel.
    #[track_caller]
    fn expect(&self, position: Vec2, expected: Vec3, steps: u8) {
        let (found, expected) = (self.at(position), expected.clamp(Vec3::ZERO, Vec3::ONE));
        let error = 255.0 * (found - expected).abs().max_element();
        assert!(error <= f32::from(steps) + 0.01, "at {position}: found {found}, expected {expected}");
    }

    fn hue(&self, position: Vec2) -> Option<Vec3> {
        nearest_hue(self.at(position), &HUES)
    }

    fn mean(&self, positions: impl Iterator<Item = Vec2>) -> Vec3 {
        let colours: Vec<_> = positions.map(|position| self.at(position)).collect();
        colours.iter().sum::<Vec3>() / colours.len() as f32
    }
}
