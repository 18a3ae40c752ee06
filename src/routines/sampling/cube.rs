//! Between directions and the faces of a cube map (GL 3.3 table 3.21).

use jit::{F32, I32};

fn negate_where(sign: I32, value: F32) -> F32 {
    (value.bits() ^ sign).as_f32()
}

/// How many whole cubes there are in this many layers of a cube map array.
pub fn cubes_in(layers: I32) -> I32 {
    // Exact below 2^15.
    (layers * 43691) >> 18
}

/// The face that each lane looks at.
#[derive(Clone, Copy)]
pub struct Face {
    is_x: I32,
    /// Overrules `is_x`.
    is_z: I32,
    /// The sign bit of the major axis.
    sign: I32,
}

impl Face {
    pub fn of(direction: [F32; 3]) -> Self {
        let [x, y, z] = direction;
        let (is_x, is_z) = (x.abs().gt(y.abs()), z.abs().ge(x.abs().max(y.abs())));
        Self { is_x, is_z, sign: is_z.select(z, is_x.select(x, y)).bits() & i32::MIN }
    }

    fn from_layer(layer: I32) -> Self {
        Self { is_x: layer.lt(2), is_z: layer.gt(3), sign: layer << 31 }
    }

    /// Within 0..6, whatever the direction was.
    pub fn layer(self) -> I32 {
        ((self.is_z & 4) | I32::splat(2).and_not(self.is_x | self.is_z)) + (self.sign >> 31)
    }

    /// A vector along the face's s and t and its outward normal.
    pub fn project(self, [x, y, z]: [F32; 3]) -> [F32; 3] {
        let Self { is_x, is_z, sign } = self;
        [
            is_z.select(negate_where(sign, x), is_x.select(negate_where(sign, -z), x)),
            (is_x | is_z).select(-y, negate_where(sign, z)),
            negate_where(sign, is_z.select(z, is_x.select(x, y))),
        ]
    }

    fn unproject(self, [s, t, normal]: [F32; 3]) -> [F32; 3] {
        let Self { is_x, is_z, sign } = self;
        let major = negate_where(sign, normal);
        [
            is_z.select(negate_where(sign, s), is_x.select(major, s)),
            (is_x | is_z).select(-t, major),
            is_z.select(major, is_x.select(negate_where(sign, -s), negate_where(sign, t))),
        ]
    }
}

/// Where a direction meets the cube.
#[derive(Clone, Copy)]
pub struct Hit {
    pub face: Face,
    /// Within -0.5..=0.5.
    centred: [F32; 2],
    /// Half the reciprocal of the major axis.
    scale: F32,
}

impl Hit {
    pub fn new(direction: [F32; 3]) -> Self {
        let face = Face::of(direction);
        let [s, t, major] = face.project(direction);
        let scale = 0.5 / major;
        Self { face, centred: [s * scale, t * scale], scale }
    }

    pub fn coordinates(self) -> [F32; 3] {
        [self.centred[0] + 0.5, self.centred[1] + 0.5, F32::splat(0.0)]
    }

    /// How the coordinates change with the direction, by the quotient rule. Differences between the
    /// coordinates of neighbouring pixels would be wrong where those are on two faces.
    pub fn gradient(self, of_direction: [F32; 3]) -> [F32; 3] {
        let [s, t, major] = self.face.project(of_direction);
        let along = |axis: usize, change| self.centred[axis].neg_mul_add(major + major, change) * self.scale;
        [along(0, s), along(1, t), F32::splat(0.0)]
    }
}

/// Moves a texel that is one step off its face onto the face beside it. One that is off a corner becomes
/// one of the three at that corner.
pub fn cross_edge([x, y, layer]: [I32; 3], last: I32) -> [I32; 3] {
    // In half texels from the cube's centre, a texel off the face is further out than the face is.
    let on_face = [x + x - last, y + y - last, last + 1].map(I32::to_f32);
    let direction = Face::from_layer(layer).unproject(on_face);
    let face = Face::of(direction);
    let [x, y, _] = face.project(direction).map(|halves| (halves.to_i32() + last).sar(1).clamp(0, last));
    [x, y, face.layer()]
}
