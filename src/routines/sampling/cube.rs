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

/// For each face, the axes of the cube that its s, its t and its outward normal point along. 1 to 3 are x, y and z.
const FACE_AXES: [[i8; 3]; 6] = [[-3, -2, 1], [3, -2, -1], [1, 3, 2], [1, -3, -2], [1, -2, 3], [-1, -2, -3]];

/// The face beyond an edge, and how it lies.
pub struct Neighbour {
    face: I32,
    /// These three are in their sign bits. The edge is a column of the neighbour, and not a row.
    is_column: I32,
    /// It is the last one, and not the first.
    is_last: I32,
    /// Its texels are in the opposite order.
    is_reversed: I32,
}

impl Neighbour {
    /// The one beyond the first texel along `axis` in the lanes of `is_before`, and else beyond the last.
    pub fn new(face: I32, axis: usize, is_before: I32) -> Self {
        let ([before, after], place) = ([-1, 1].map(|side| Self::tables(axis, side)), face << 2);
        let [faces, flags] = [0, 1].map(|table| {
            is_before.select(I32::splat(before[table]), I32::splat(after[table])).shr_lanes(place)
        });
        Self { face: faces & 7, is_column: flags << 31, is_last: flags << 30, is_reversed: flags << 29 }
    }

    /// The neighbour of each face and its flags, in four bits a face.
    fn tables(axis: usize, side: i8) -> [i32; 2] {
        FACE_AXES.iter().rfold([0, 0], |[faces, flags], own| {
            let face = FACE_AXES.iter().position(|other| other[2] == side * own[axis]).unwrap_or(0);
            let (other, along) = (FACE_AXES[face], own[1 - axis]);
            let is_column = other[1].abs() == along.abs();
            let [is_last, is_reversed] =
                [other[usize::from(!is_column)] == own[2], other[usize::from(is_column)] != along];
            let bits = i32::from(is_column) | i32::from(is_last) << 1 | i32::from(is_reversed) << 2;
            [faces << 4 | face as i32, flags << 4 | bits]
        })
    }

    /// The column, row and face of the texel that touches the one with this index along the edge.
    pub fn texel(&self, along: I32, last: I32) -> [I32; 3] {
        let (along, across) =
            (self.is_reversed.select(last - along, along), self.is_last.select(last, I32::splat(0)));
        [self.is_column.select(across, along), self.is_column.select(along, across), self.face]
    }
}
