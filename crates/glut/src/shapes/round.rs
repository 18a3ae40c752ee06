//! Spheres, cones, cylinders and tori: rings of vertices about the z axis.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use glam::{DVec2, dvec2};

use super::{MAX_VERTICES, Mesh, Primitive, Style, TooLarge, Vertex};

/// A point of the outline that is turned about the axis. x is the distance from the axis, y is along it.
#[derive(Clone, Copy)]
struct Outline {
    position: DVec2,
    normal: DVec2,
}

/// A mesh being built of rings that all have the same number of vertices.
struct Lathe {
    mesh: Mesh,
    directions: Vec<DVec2>,
}

fn direction(angle: f64) -> DVec2 {
    dvec2(libm::cos(angle), libm::sin(angle))
}

/// Builds a shape of `slices` steps through `turn` radians, giving `build` the fractions 0 to 1 in
/// `stacks` steps. With no slices or no stacks there is nothing to draw.
fn turned(
    slices: i32,
    stacks: i32,
    turn: f64,
    build: impl FnOnce(&mut Lathe, &[f64]),
) -> Result<Mesh, TooLarge> {
    if slices < 1 || stacks < 1 {
        return Ok(Mesh::default());
    }
    const CAP_RINGS: u64 = 4;
    if slices as u64 * (stacks as u64 + 1 + CAP_RINGS) > MAX_VERTICES {
        return Err(TooLarge);
    }
    let directions =
        (0..slices).map(|slice| direction(turn * f64::from(slice) / f64::from(slices))).collect();
    let fractions: Vec<f64> = (0..=stacks).map(|stack| f64::from(stack) / f64::from(stacks)).collect();
    let mut lathe = Lathe { mesh: Mesh::default(), directions };
    build(&mut lathe, &fractions);
    Ok(lathe.mesh)
}

impl Lathe {
    fn ring(&mut self, Outline { position, normal }: Outline) -> Range<u32> {
        let turn = |point: DVec2, direction: DVec2| (direction * point.x).extend(point.y);
        self.mesh.add(self.directions.iter().map(|&to| Vertex::new(turn(position, to), turn(normal, to))))
    }

    fn rings(&mut self, fractions: &[f64], outline: impl Fn(f64) -> Outline) -> Vec<Range<u32>> {
        fractions.iter().map(|&fraction| self.ring(outline(fraction))).collect()
    }

    fn fill(&mut self, rings: &[Range<u32>]) {
        for pair in rings.windows(2) {
            self.mesh.band(&pair[0], &pair[1]);
        }
    }

    /// A flat ring-shaped surface from one radius to another.
    fn cap(&mut self, radii: [f64; 2], height: f64, normal: DVec2) {
        let rings = radii.map(|radius| self.ring(Outline { position: dvec2(radius, height), normal }));
        self.fill(&rings);
    }

    /// Lines that cross the rings, one for each slice.
    fn meridians(&mut self, primitive: Primitive, rings: &[Range<u32>]) {
        for slice in 0..self.directions.len() as u32 {
            self.mesh.join(primitive, rings.iter().map(|ring| ring.start + slice));
        }
    }

    fn parallels(&mut self, rings: &[Range<u32>]) {
        for ring in rings {
            self.mesh.join(Primitive::LineLoop, ring.clone());
        }
    }

    /// Straight lines from the first ring to the last.
    fn rulings(&mut self, rings: &[Range<u32>]) {
        self.meridians(Primitive::Lines, &[rings[0].clone(), rings[rings.len() - 1].clone()]);
    }
}

pub fn sphere(style: Style, radius: f64, slices: i32, stacks: i32) -> Result<Mesh, TooLarge> {
    let stacks = if stacks < 2 { 0 } else { stacks };
    turned(slices, stacks, -TAU, |lathe, fractions| {
        let rings = lathe.rings(fractions, |down| {
            // The sine of the nearest double to pi is not 0, which would leave a hole at the pole.
            let normal =
                if down == 1.0 { DVec2::NEG_Y } else { dvec2(libm::sin(PI * down), libm::cos(PI * down)) };
            Outline { position: normal * radius, normal }
        });
        match style {
            Style::Solid => rings.windows(2).for_each(|pair| lathe.mesh.band(&pair[1], &pair[0])),
            Style::Wire => {
                lathe.meridians(Primitive::LineStrip, &rings);
                lathe.parallels(&rings[1..rings.len() - 1]);
            }
        }
    })
}

pub fn cone(style: Style, base: f64, height: f64, slices: i32, stacks: i32) -> Result<Mesh, TooLarge> {
    let normal = dvec2(height, base).normalize_or_zero();
    turned(slices, stacks, -TAU, |lathe, fractions| {
        let rings =
            lathe.rings(fractions, |up| Outline { position: dvec2(base * (1.0 - up), height * up), normal });
        match style {
            Style::Solid => {
                lathe.cap([0.0, base], 0.0, DVec2::NEG_Y);
                lathe.fill(&rings);
            }
            Style::Wire => {
                lathe.rulings(&rings);
                lathe.parallels(&rings[..rings.len() - 1]);
            }
        }
    })
}

pub fn cylinder(style: Style, radius: f64, height: f64, slices: i32, stacks: i32) -> Result<Mesh, TooLarge> {
    turned(slices, stacks, -TAU, |lathe, fractions| {
        let rings =
            lathe.rings(fractions, |up| Outline { position: dvec2(radius, height * up), normal: DVec2::X });
        match style {
            Style::Solid => {
                lathe.cap([0.0, radius], 0.0, DVec2::NEG_Y);
                lathe.fill(&rings);
                lathe.cap([radius, 0.0], height, DVec2::Y);
            }
            Style::Wire => {
                lathe.rulings(&rings);
                lathe.parallels(&rings);
            }
        }
    })
}

pub fn torus(style: Style, tube: f64, radius: f64, sides: i32, rings: i32) -> Result<Mesh, TooLarge> {
    let sides = if sides < 2 || rings < 2 { 0 } else { sides };
    turned(rings, sides, TAU, |lathe, fractions| {
        let mut circles = lathe.rings(&fractions[..fractions.len() - 1], |around| {
            let normal = direction(-TAU * around);
            Outline { position: dvec2(radius, 0.0) + normal * tube, normal }
        });
        match style {
            Style::Solid => {
                circles.push(circles[0].clone());
                lathe.fill(&circles);
            }
            Style::Wire => {
                lathe.meridians(Primitive::LineLoop, &circles);
                lathe.parallels(&circles);
            }
        }
    })
}
