//! The examples' panels and cameras, and rays through their pixels.

use std::f32::consts::TAU;

use glam::{Mat3, Vec2, Vec3, vec2, vec3};

/// A rectangle of pixels, in window coordinates.
#[derive(Clone, Copy)]
pub struct Panel {
    pub corner: Vec2,
    pub size: Vec2,
}

pub const WINDOW: Panel = Panel { corner: Vec2::ZERO, size: vec2(800.0, 500.0) };

impl Panel {
    pub fn cell(index: usize, columns: usize, rows: usize) -> Self {
        let place = vec2((index % columns) as f32, (rows - 1 - index / columns) as f32);
        let edge = |place: Vec2| (place * WINDOW.size / vec2(columns as f32, rows as f32)).floor();
        Self { corner: edge(place), size: edge(place + 1.0) - edge(place) }
    }

    pub fn around(centre: Vec2, reach: f32) -> Self {
        Self { corner: centre.floor() - reach, size: Vec2::splat(2.0 * reach) }
    }

    pub fn centre(self) -> Vec2 {
        self.corner + self.size / 2.0
    }

    /// Where `flat_view` puts a point.
    pub fn flat(self, x: f32, y: f32) -> Vec2 {
        self.centre() + vec2(x, y) * self.size.min_element() / 2.0
    }

    pub fn unflat(self, pixel: Vec2) -> Vec2 {
        (pixel - self.centre()) * 2.0 / self.size.min_element()
    }

    pub fn above_caption(self) -> Self {
        let strip = vec2(0.0, (self.size.y / 5.0).floor());
        Self { corner: self.corner + strip, size: self.size - strip }
    }

    /// The centres of every `step`th pixel in each direction.
    pub fn pixels(self, step: usize) -> impl Iterator<Item = Vec2> {
        let along = move |length: f32| (0..length as usize).step_by(step).map(|offset| offset as f32 + 0.5);
        along(self.size.y).flat_map(move |y| along(self.size.x).map(move |x| self.corner + vec2(x, y)))
    }

    /// Classifies a grid of pixels, leaving out those near a border between classes, where tessellation
    /// and antialiasing decide. There must be at least `classes` different ones.
    #[track_caller]
    pub fn survey<T: PartialEq>(
        self,
        classes: usize,
        classify: impl Fn(Vec2) -> Option<T>,
    ) -> Vec<(Vec2, T)> {
        let settled = |pixel: Vec2| {
            let class = classify(pixel);
            let agrees = |eighth: u8| classify(pixel + polar(3.0, f32::from(eighth) / 8.0)) == class;
            Some((pixel, (0..8).all(agrees).then_some(class)??))
        };
        let found: Vec<_> = self.pixels(7).filter_map(settled).collect();
        let mut seen = Vec::new();
        for (_, class) in &found {
            if !seen.contains(&class) {
                seen.push(class);
            }
        }
        assert!(seen.len() >= classes, "only {} classes are in view", seen.len());
        found
    }
}

pub fn polar(radius: f32, turns: f32) -> Vec2 {
    radius * Vec2::from_angle(TAU * turns)
}

pub fn rotation(pitch: f32, yaw: f32) -> Mat3 {
    Mat3::from_rotation_x(pitch.to_radians()) * Mat3::from_rotation_y(yaw.to_radians())
}

/// The examples' `camera`.
pub struct Camera {
    pub eye: Vec3,
    panel: Panel,
    turn: Mat3,
}

impl Camera {
    pub fn new(panel: Panel, [distance, pitch, yaw, level]: [f32; 4]) -> Self {
        let turn = rotation(pitch, yaw);
        Self { eye: turn.transpose() * Vec3::Z * distance + Vec3::Y * level, panel, turn }
    }

    pub fn depth(&self, point: Vec3) -> f32 {
        -(self.turn * (point - self.eye)).z
    }

    /// The pixels that one unit spans at a depth of 1.
    pub fn focal_length(&self) -> f32 {
        2.0 * self.panel.size.y
    }

    pub fn pixel(&self, point: Vec3) -> Vec2 {
        self.panel.centre()
            + (self.turn * (point - self.eye)).truncate() * self.focal_length() / self.depth(point)
    }

    pub fn ray(&self, pixel: Vec2) -> Ray {
        let direction = (pixel - self.panel.centre()).extend(-self.focal_length());
        Ray::towards(self.eye, self.eye + self.turn.transpose() * direction)
    }
}

#[derive(Clone, Copy)]
pub struct Ray {
    pub origin: Vec3,
    pub direction: Vec3,
}

impl Ray {
    pub fn towards(origin: Vec3, target: Vec3) -> Self {
        Self { origin, direction: (target - origin).normalize() }
    }

    pub fn at(self, distance: f32) -> Vec3 {
        self.origin + distance * self.direction
    }

    pub fn at_height(self, y: f32) -> Vec3 {
        self.at((y - self.origin.y) / self.direction.y)
    }

    /// The distances at which the ray enters and leaves a ball.
    pub fn through_ball(self, centre: Vec3, radius: f32) -> Option<[f32; 2]> {
        let closest = (centre - self.origin).dot(self.direction);
        let square = radius * radius - self.at(closest).distance_squared(centre);
        (square > 0.0).then(|| [closest - square.sqrt(), closest + square.sqrt()])
    }

    /// The same for the cube from -1 to 1.
    pub fn through_cube(self) -> Option<[f32; 2]> {
        let [a, b] = [-1.0, 1.0].map(|side| (side - self.origin) / self.direction);
        let (enter, leave) = (a.min(b).max_element(), a.max(b).min_element());
        (enter < leave).then_some([enter, leave])
    }

    /// Whether the ray reaches a solid, given the distance from any point to it.
    pub fn meets(self, distance_to: impl Fn(Vec3) -> f32) -> bool {
        let mut travelled = 0.0;
        while travelled < 20.0 {
            let gap = distance_to(self.at(travelled));
            if gap < 0.002 {
                return true;
            }
            travelled += gap;
        }
        false
    }
}

pub fn on_floor(x: f32, z: f32) -> Vec3 {
    vec3(x, 0.0, z)
}
