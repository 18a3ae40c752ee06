//! Random programs with branches, loops, variables, memory accesses and more values than registers.

use std::cell::RefCell;
use std::slice::Chunks;

use fastrand::Rng;
use tilegl_jit::*;

use crate::operations::{CONDITIONS, Observed, SCALAR, VECTOR, awkward_word};

/// Both buffers have this size, which no generated access exceeds.
pub const BUFFER_BYTES: usize = 1 << 14;
/// Computed offsets stay within this mask, below the results that are stored at the end.
const OFFSET_MASK: i32 = 0x3ff;
const RESULTS: usize = 1 << 12;
const MAX_DEPTH: usize = 4;

/// What a statement can see.
#[derive(Clone)]
struct Scope {
    vectors: Vec<I32>,
    scalars: Vec<Scalar>,
    vector_vars: Vec<Var<I32>>,
    scalar_vars: Vec<Var<Scalar>>,
    depth: usize,
    in_loop: bool,
}

struct Generator<'a> {
    random: RefCell<Rng>,
    steering: RefCell<Chunks<'a, u8>>,
    input: Scalar,
    output: Scalar,
    array: LocalArray,
    /// One statement in about this many opens a branch or loop.
    straightness: usize,
}

/// A program whose parameters are a constant and a mutable buffer. Each four bytes of `steering` seed
/// one statement, so that a fuzzer's small change to them makes a small change to the program.
pub fn random_program(seed: u64, lanes: usize, steering: &[u8]) -> Program {
    let mut random = Rng::with_seed(seed);
    let [vectors, scalars] = [(); 2].map(|()| 1 + random.usize(..1 << random.clone().usize(1..6)));
    let (statements, straightness) = (random.usize(5..150), random.usize(4..40));
    build(lanes, |[input, output]| {
        let array = LocalArray::new(random.usize(1..24));
        let steering = steering.chunks(4).into();
        let generator = Generator { random: random.into(), steering, input, output, array, straightness };
        let vectors: Vec<I32> = (0..vectors).map(|index| input.load_vector(64 * index)).collect();
        let scalars: Vec<Scalar> = (0..scalars).map(|index| input.load_u64(8 * index)).collect();
        let as_masks = seed.is_multiple_of(4);
        let vector_vars =
            vectors.iter().map(|&value| Var::new(if as_masks { value.gt(0) } else { value })).collect();
        let scalar_vars = scalars.iter().map(|&value| Var::new(value)).collect();
        let mut scope = Scope { vectors, scalars, vector_vars, scalar_vars, depth: 0, in_loop: false };
        (0..statements).for_each(|_| generator.statement(&mut scope));

        let vectors =
            scope.vector_vars.iter().map(|var| var.get()).chain(scope.vectors.into_iter().rev().take(20));
        let scalars =
            scope.scalar_vars.iter().map(|var| var.get()).chain(scope.scalars.into_iter().rev().take(20));
        vectors.enumerate().for_each(|(index, value)| output.store_vector(2 * RESULTS + 64 * index, value));
        scalars.enumerate().for_each(|(index, value)| output.store_u64(RESULTS + 8 * index, value));
    })
}

impl Generator<'_> {
    fn below(&self, limit: usize) -> usize {
        self.random.borrow_mut().usize(..limit)
    }

    fn any_of<T: Copy>(&self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// Favours the newest, so that results feed each other.
    fn recent<T: Copy>(&self, items: &[T]) -> T {
        let window = self.any_of(&[1, 4, usize::MAX]);
        self.any_of(&items[items.len().saturating_sub(window)..])
    }

    fn word(&self) -> i32 {
        awkward_word(&mut self.random.borrow_mut()) as i32
    }

    fn vector(&self, scope: &Scope) -> I32 {
        match self.below(16) {
            0 => I32::splat(self.word()),
            1 => I32::from_fn(|_| self.word()),
            2 => self.input.broadcast_i32(self.below(300)),
            3..7 => self.any_of(&scope.vector_vars).get(),
            _ => self.recent(&scope.vectors),
        }
    }

    fn scalar(&self, scope: &Scope) -> Scalar {
        match self.below(10) {
            0 => self.any_of(&[0, 1, -1, 127, 128, -129, 0xff, 1 << 31, -1 << 31, 1 << 40, i64::MIN]).into(),
            1 => self.word().into(),
            2..5 => self.any_of(&scope.scalar_vars).get(),
            _ => self.recent(&scope.scalars),
        }
    }

    fn condition(&self, scope: &Scope) -> Cond {
        match self.below(8) {
            0 => (self.vector(scope) & self.vector(scope)).any(),
            1 => !(self.vector(scope) | self.vector(scope)).all(),
            _ => self.any_of(CONDITIONS)(self.scalar(scope), self.scalar(scope)),
        }
    }

    fn pointer(&self, scope: &Scope, buffer: Scalar) -> Scalar {
        match self.below(3) {
            0 => buffer + self.below(500),
            1 => buffer + (self.scalar(scope) & OFFSET_MASK),
            _ => buffer + (self.scalar(scope) & 63) * (1 << self.below(5)),
        }
    }

    fn stride(&self, scope: &Scope) -> Scalar {
        self.scalar(scope) & 0x7f
    }

    fn load(&self, scope: &mut Scope) {
        let (constant, mutable) = (self.pointer(scope, self.input), self.pointer(scope, self.output));
        let (offsets, offset) = (self.vector(scope) & OFFSET_MASK, self.below(200));
        let vector = match self.below(17) {
            0 => constant.load_vector(offset),
            1 => constant.broadcast_i32(offset),
            2 => constant.broadcast_group(offset),
            3 => constant.gather32(offsets),
            4 => self.any_of(&constant.gather64(offsets)),
            5 => self.any_of(&constant.gather128(offsets)),
            6 => mutable.mutable().load_vector(offset),
            7 => mutable.mutable().gather32(offsets),
            8 => mutable.load_rows(self.stride(scope), 1 << self.below(3)),
            14 => I32::join_octets([
                self.vector(scope),
                mutable.load_rows(self.stride(scope), 4),
                self.vector(scope),
            ]),
            9 => self.array.load_lanes(self.vector(scope) & 31),
            10 => self.array.load(self.scalar(scope)),
            11 => self.scalar(scope).splat(),
            12 => mutable.mutable().load_vector_masked(offset, self.vector(scope)),
            13 => self.atomic(scope, offsets),
            _ => {
                let loads =
                    [Scalar::load_u8, Scalar::load_u16, Scalar::load_i32, Scalar::load_u32, Scalar::load_u64];
                let loaded = [self.any_of(&loads)(constant, offset), mutable.mutable().load_u64(offset)];
                return scope.scalars.push(self.any_of(&loaded));
            }
        };
        scope.vectors.push(vector);
    }

    fn atomic(&self, scope: &Scope, offsets: I32) -> I32 {
        use Atomic::*;
        let swap_if_equal =
            CompareExchange(self.output.mutable().gather32(offsets & !3) & self.vector(scope));
        let op = self.any_of(&[
            Add,
            Add,
            Min,
            Max,
            MinUnsigned,
            MaxUnsigned,
            And,
            Or,
            Xor,
            Exchange,
            swap_if_equal,
        ]);
        let sharing = self.any_of(&[Sharing::ThisThread, Sharing::AllThreads]);
        self.output.atomic(op, sharing, offsets, self.vector(scope), self.vector(scope))
    }

    fn store(&self, scope: &Scope) {
        let (to, data, offset) = (self.pointer(scope, self.output), self.vector(scope), self.below(200));
        let offsets = self.vector(scope) & OFFSET_MASK;
        match self.below(14) {
            10 => to.store_vector_masked(offset, data, self.vector(scope)),
            11 => to.scatter_masked(offsets, 1 << self.below(3), data, self.vector(scope)),
            12 => to.scatter_words_masked(offsets, &[data, self.vector(scope)], self.vector(scope)),
            13 => fence(),
            0 => to.scatter32(offsets, data),
            1 => to.scatter128(offsets, [(); 4].map(|()| self.vector(scope))),
            2 => {
                to.store_rows_of_octet(self.below(lanes() / 8), self.stride(scope), 1 << self.below(3), data)
            }
            3 => self.array.store_lanes(offsets & 31, data, self.vector(scope)),
            4..7 => to.store_vector(offset, data),
            _ => {
                let stores = [Scalar::store_u8, Scalar::store_u16, Scalar::store_u32, Scalar::store_u64];
                self.any_of(&stores)(to, offset, self.scalar(scope));
            }
        }
    }

    fn block(&self, outer: &Scope, is_loop: bool) {
        let mut scope = Scope { depth: outer.depth + 1, in_loop: outer.in_loop || is_loop, ..outer.clone() };
        (0..self.below(60 / scope.depth)).for_each(|_| self.statement(&mut scope));
    }

    fn counted_loop(&self, scope: &Scope) {
        let left = Var::new((self.scalar(scope) & 3) + 1);
        let tests_first = self.below(2) == 0;
        repeat(|| {
            left.set(left.get() - 1);
            break_if(if tests_first { left.get().lt(0) } else { false.into() });
            self.block(scope, true);
            break_if(if tests_first { false.into() } else { left.get().le(0) });
        });
    }

    fn control(&self, scope: &Scope) {
        match self.below(6) {
            0 => when(self.condition(scope), || self.block(scope, false)),
            1 => unlikely(self.condition(scope), || self.block(scope, false)),
            2 => if_else(self.condition(scope), || self.block(scope, false), || self.block(scope, false)),
            3 if scope.in_loop => break_if(self.condition(scope)),
            _ => self.counted_loop(scope),
        }
    }

    /// Makes cycles of moves on edges.
    fn rotate<T: Handle>(&self, vars: &[Var<T>]) {
        let vars = &vars[self.below(vars.len())..];
        let first = vars[0].get();
        vars.windows(2).for_each(|pair| pair[0].set(pair[1].get()));
        vars[vars.len() - 1].set(first);
    }

    fn statement(&self, scope: &mut Scope) {
        if let Some(bytes) = self.steering.borrow_mut().next() {
            self.random.borrow_mut().seed(bytes.iter().fold(0, |seed, &byte| seed << 8 | u64::from(byte)));
        }
        if scope.depth < MAX_DEPTH && self.below(self.straightness * (1 + scope.depth)) == 0 {
            return self.control(scope);
        }
        match self.below(40) {
            0 => self.rotate(&scope.vector_vars),
            1 => self.rotate(&scope.scalar_vars),
            2..7 => self.load(scope),
            7..9 => self.store(scope),
            9..14 => self.any_of(&scope.vector_vars).set(self.vector(scope)),
            14..17 => self.any_of(&scope.scalar_vars).set(self.scalar(scope)),
            17..22 => scope.scalars.push(self.any_of(SCALAR)(self.scalar(scope), self.scalar(scope))),
            22 => scope.scalars.push(self.condition(scope).select(self.scalar(scope), self.scalar(scope))),
            26..29 => {
                // Masks that live long and go round loops fill the mask registers.
                let mask = self.vector(scope).gt(self.vector(scope));
                let var = self.any_of(&scope.vector_vars);
                if self.below(2) == 0 { scope.vectors.push(mask) } else { var.set(mask ^ var.get().sar(31)) }
            }
            23..26 => {
                let [a, b, c] = [(); 3].map(|()| self.vector(scope).as_f32());
                scope.vectors.push(a.mul_add(b, c).observed());
            }
            _ => scope.vectors.push(self.any_of(VECTOR).1([(); 3].map(|()| self.vector(scope)))),
        }
    }
}
