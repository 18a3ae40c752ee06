//! Turns a fuzzer's bytes into arguments. Any number that decides how far a pointer is followed is small,
//! and every pointer leads to more memory than small numbers can reach.

use crate::scene::{NAMES, PROGRAMS};
use harness::*;
use std::array::from_fn;
use std::ptr::{null, null_mut};

/// The most that [`Arguments::small`] gives.
const SMALL: usize = 40;
/// More than an image of small sizes and skips takes, or a vertex array with 16-bit indices.
const ROOM: usize = 16 << 20;
const WILD: [i64; 8] = [-1, 255, 1 << 16, 1 << 30, (1 << 31) - 1, -1 << 31, i64::MAX, i64::MIN];
const AWKWARD: [f64; 10] =
    [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 1e300, 3e38, -3e38, 4e9, -7e4, 1e-42, 300.0];

/// The client's memory, which outlives the context.
pub struct Memory {
    /// Vertices, indices and pixels.
    pub data: Vec<f32>,
    output: Vec<u64>,
    integers: Vec<i32>,
    floats: Vec<f32>,
    doubles: Vec<f64>,
    /// Each is followed by more than [`SMALL`] NULs.
    texts: Vec<String>,
    pointers: [*const u8; SMALL],
}

impl Default for Memory {
    fn default() -> Self {
        let (mut data, mut random) = (vec![0.0; ROOM / 4], fastrand::Rng::with_seed(0));
        data[..4096].fill_with(|| 3.0 * random.f32() - 1.5);
        let sources = PROGRAMS.iter().flat_map(|stages| stages.iter().map(|(_, source)| source));
        Self {
            data,
            output: vec![0; ROOM / 8],
            integers: vec![0; 4096],
            floats: vec![0.0; 4096],
            doubles: vec![0.0; 4096],
            texts: NAMES
                .iter()
                .chain(sources)
                .map(|text| text.to_string() + &"\0".repeat(SMALL + 1))
                .collect(),
            pointers: [null(); SMALL],
        }
    }
}

pub struct Arguments<'a> {
    pub input: std::slice::Iter<'a, u8>,
    pub memory: &'a mut Memory,
    /// Those of the context's API, in ascending order.
    pub constants: &'static [u32],
    /// With them, 32-bit indices could lead anywhere, so an input has one or the other.
    pub has_client_arrays: bool,
}

impl Arguments<'_> {
    /// Zero once the input is used up.
    pub fn byte(&mut self) -> usize {
        self.input.next().map_or(0, |&byte| byte.into())
    }

    pub fn any_of<T: Copy>(&mut self, choices: &[T]) -> T {
        let high = if choices.len() > 256 { self.byte() << 8 } else { 0 };
        choices[(high | self.byte()) % choices.len()]
    }

    fn one_in(&mut self, chances: usize) -> bool {
        self.byte() % chances == chances - 1
    }

    pub fn small(&mut self) -> i64 {
        match self.byte() {
            byte @ ..176 => byte as i64 % 5,
            byte @ ..248 => (byte % (SMALL + 1)) as i64,
            _ => -1,
        }
    }

    pub fn length(&mut self) -> i64 {
        self.small() * self.small() * 4
    }

    pub fn integer(&mut self) -> i64 {
        if self.one_in(8) { self.any_of(&WILD) } else { self.small() }
    }

    pub fn real(&mut self) -> f64 {
        match self.byte() {
            byte @ ..224 => (byte as f64 - 64.0) / 64.0,
            byte => AWKWARD[byte % AWKWARD.len()],
        }
    }

    pub fn bits(&mut self) -> u32 {
        let buffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
        let few = self.byte() as u32;
        self.any_of(&[0, few & 7, few, few << 8, few << 13, GL_COLOR_BUFFER_BIT, buffers, u32::MAX])
    }

    pub fn enumerant(&mut self, group: &[u32]) -> u32 {
        // OpenGL ES lacks most of a group.
        let members = Vec::from_iter(
            group.iter().copied().filter(|member| self.constants.binary_search(member).is_ok()),
        );
        let is_stranger = members.is_empty() || self.one_in(16);
        self.any_of(if is_stranger { self.constants } else { &members })
    }

    /// Of a parameter that may be a number or a constant.
    pub fn value(&mut self, group: &[u32]) -> f64 {
        match self.byte() % 4 {
            0 => self.integer() as f64,
            1 => self.real(),
            _ => self.enumerant(group).into(),
        }
    }

    pub fn index_type(&mut self) -> u32 {
        let widest = if self.has_client_arrays { GL_FLOAT } else { GL_UNSIGNED_INT };
        self.any_of(&[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, widest])
    }

    pub fn callback(&mut self) -> GLDEBUGPROC {
        None
    }

    /// Null is also the start of a bound buffer, and an address is an offset far past its end.
    pub fn bytes(&mut self) -> *const u8 {
        if self.one_in(3) { null() } else { self.memory.data.as_ptr().cast::<u8>().wrapping_add(self.byte()) }
    }

    pub fn vertex_array(&mut self) -> *const u8 {
        if self.has_client_arrays { self.bytes() } else { null() }
    }

    pub fn output(&mut self) -> *mut u8 {
        if self.one_in(8) { null_mut() } else { self.memory.output.as_mut_ptr().cast() }
    }

    pub fn text(&mut self) -> *const u8 {
        let index = self.byte() % self.memory.texts.len();
        self.memory.texts[index].as_ptr()
    }

    pub fn texts(&mut self) -> *const *const u8 {
        self.pointers(Self::text)
    }

    pub fn offsets(&mut self) -> *const *const u8 {
        self.pointers(Self::bytes)
    }

    fn pointers(&mut self, make: fn(&mut Self) -> *const u8) -> *const *const u8 {
        let pair = [make(self), make(self)];
        self.memory.pointers = from_fn(|index| pair[index % 2]);
        self.memory.pointers.as_ptr()
    }

    pub fn integers(&mut self) -> *const i32 {
        repeat(from_fn(|_| self.small() as i32), &mut self.memory.integers)
    }

    /// In the place of the output, which no call with an array of constants has.
    pub fn enumerants(&mut self, group: &[u32]) -> *const u64 {
        let pairs = from_fn(|_| u64::from(self.enumerant(group)) << 32 | u64::from(self.enumerant(group)));
        repeat(pairs, &mut self.memory.output)
    }

    pub fn floats(&mut self) -> *const f32 {
        repeat(from_fn(|_| self.real() as f32), &mut self.memory.floats)
    }

    pub fn doubles(&mut self) -> *const f64 {
        repeat(from_fn(|_| self.real()), &mut self.memory.doubles)
    }
}

/// Five values do not line up with the rows of a matrix.
fn repeat<T: Copy>(values: [T; 5], array: &mut [T]) -> *const T {
    array.iter_mut().zip(values.iter().cycle()).take(SMALL).for_each(|(element, value)| *element = *value);
    array.as_ptr()
}
