//! The specification's equations for a texture with no faces or layers, one lookup at a time.

use super::*;

pub const BORDER: Vec4 = [0.2, 0.4, 0.6, 0.8];

pub struct Model {
    pub target: u32,
    pub axes: usize,
    /// Each with its size.
    levels: Vec<([i32; 3], Vec<Vec4>)>,
    pub wrap: u32,
    pub minification: u32,
    pub magnification: u32,
    pub offset: [i32; 3],
}

impl Model {
    /// Binds a new texture with random texels in all its levels.
    pub fn new(format: u32, sides: &[i32]) -> Self {
        let (axes, mut random) = (sides.len(), Rng::with_seed(format.into()));
        let target = [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D][axes - 1];
        new_texture(target);
        glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, &BORDER);
        let level = |level: i32| {
            let size = std::array::from_fn(|axis| sides.get(axis).map_or(1, |side| (side >> level).max(1)));
            let [width, height, depth] = size;
            let mut texels: Vec<Vec4> = (0..width * height * depth)
                .map(|_| [(); 4].map(|()| f32::from(random.u8(..)) / 255.0))
                .collect();
            match axes {
                1 => glTexImage1D(target, level, format, width, 0, GL_RGBA, GL_FLOAT, &texels),
                2 => glTexImage2D(target, level, format, width, height, 0, GL_RGBA, GL_FLOAT, &texels),
                _ => glTexImage3D(target, level, format, width, height, depth, 0, GL_RGBA, GL_FLOAT, &texels),
            }
            glGetTexImage(target, level, GL_RGBA, GL_FLOAT, &mut texels);
            (size, texels)
        };
        let levels = (0..=sides.iter().max().unwrap().ilog2() as i32).map(level).collect();
        let (minification, magnification) = (GL_LINEAR, GL_LINEAR);
        Self { target, axes, levels, wrap: GL_REPEAT, minification, magnification, offset: [0; 3] }
    }

    pub fn apply(&self) {
        set_filters(self.target, self.minification, self.magnification);
        set_wrap(self.target, self.wrap);
    }

    /// The level of detail is `p[3]`.
    pub fn sample(&self, p: Vec4) -> Vec4 {
        let lod = p[3].min((self.levels.len() - 1) as f32);
        let is_linear =
            [GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR].contains(&self.minification);
        match self.minification {
            _ if p[3] <= 0.0 => self.filter(0, p, self.magnification == GL_LINEAR),
            GL_NEAREST | GL_LINEAR => self.filter(0, p, is_linear),
            GL_NEAREST_MIPMAP_NEAREST | GL_LINEAR_MIPMAP_NEAREST => {
                self.filter((lod + 0.5).ceil() as usize - 1, p, is_linear)
            }
            _ => {
                let [low, high] =
                    [lod.floor(), lod.ceil()].map(|level| self.filter(level as usize, p, is_linear));
                std::array::from_fn(|channel| low[channel] + lod.fract() * (high[channel] - low[channel]))
            }
        }
    }

    fn filter(&self, level: usize, p: Vec4, is_linear: bool) -> Vec4 {
        let (size, texels) = &self.levels[level];
        let mut sum = [0.0; 4];
        for corner in 0..1 << self.axes {
            let (mut weight, mut index) = (1.0, Some(0));
            for axis in (0..self.axes).rev() {
                let (side, is_second) = (size[axis], corner >> axis & 1 == 1);
                let mut u = p[axis] * side as f32 + self.offset[axis] as f32;
                if self.wrap == GL_CLAMP {
                    u = u.clamp(0.0, side as f32);
                }
                let start = if is_linear { u - 0.5 } else { u.floor() };
                weight *= if is_second { start - start.floor() } else { 1.0 - (start - start.floor()) };
                let wrapped = self.wrap(start.floor() as i32 + i32::from(is_second), side, is_linear);
                index = index.filter(|_| (0..side).contains(&wrapped)).map(|index| index * side + wrapped);
            }
            let texel = index.map_or(BORDER, |index| texels[index as usize]);
            sum = std::array::from_fn(|channel| sum[channel] + weight * texel[channel]);
        }
        sum
    }

    fn wrap(&self, index: i32, side: i32, is_linear: bool) -> i32 {
        match self.wrap {
            GL_REPEAT => index.rem_euclid(side),
            GL_MIRRORED_REPEAT => index.rem_euclid(2 * side).min(2 * side - 1 - index.rem_euclid(2 * side)),
            GL_CLAMP_TO_BORDER => index,
            GL_CLAMP if is_linear => index,
            _ => index.clamp(0, side - 1),
        }
    }
}
