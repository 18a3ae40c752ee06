//! Loads and stores of places, wherever they are.

use std::iter::repeat_n;

use jit::{I32, Scalar as Address, Var, break_if, repeat};
use smallvec::SmallVec;

use super::arithmetic::components;
use super::control::zeroed;
use super::memory::{Access, read_constants};
use super::place::{Base, Displacement, Offsets, Place};
use super::{Buffer, BufferKind, Lowerer, PatchWord, Placement, SamplePoint, Words, bits};
use crate::{Expr, Scalar, Type};

/// How a word in memory differs from one in a register.
#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Same,
    Bool,
    Opaque,
}

fn encodings(ty: &Type, list: &mut SmallVec<[Encoding; 16]>) {
    match ty {
        Type::Void => {}
        Type::Numeric(shape) => {
            let encoding = if shape.scalar == Scalar::Bool { Encoding::Bool } else { Encoding::Same };
            list.extend(repeat_n(encoding, shape.words() as usize));
        }
        Type::Subroutine(_) => list.push(Encoding::Same),
        Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter => list.push(Encoding::Opaque),
        Type::Struct(structure) => structure.fields.iter().for_each(|field| encodings(&field.ty, list)),
        Type::Array(element, length) => (0..*length).for_each(|_| encodings(element, list)),
    }
}

/// Turns the words of a `ty` from memory into a value. `offset_of` gives where each word was.
fn decode(ty: &Type, mut words: Words, offset_of: &dyn Fn(usize) -> I32) -> Words {
    let mut list = SmallVec::new();
    encodings(ty, &mut list);
    for (index, (word, encoding)) in words.iter_mut().zip(list).enumerate() {
        match encoding {
            Encoding::Same => {}
            Encoding::Bool => *word = I32::ne(*word, 0),
            Encoding::Opaque => *word = offset_of(index),
        }
    }
    words
}

/// [`decode`] for a type that has nothing opaque.
fn decode_plain(ty: &Type, words: Words) -> Words {
    decode(ty, words, &|_| I32::splat(0))
}

fn encode(ty: &Type, words: &[I32]) -> Words {
    components(ty, words).flat_map(|(scalar, words)| bits::visible(scalar, words)).collect()
}

pub fn constant(ty: &Type, words: &[u32]) -> Words {
    decode_plain(ty, words.iter().map(|&word| word.into()).collect())
}

impl Place<'_> {
    /// For a place in a block or in shared memory, where its words are in bytes.
    pub fn access(&self) -> Access {
        let unit = if matches!(self.base, Base::Shared) { 4 } else { 1 };
        let offsets = self.offsets().into_iter().map(|offset| offset * unit).collect();
        Access { offsets, displacement: self.moved_by() * unit }
    }
}

impl<'a> Lowerer<'a, '_> {
    /// Runs `access` with each buffer that `index` picks and the mask of the lanes that pick it, and joins the
    /// `words` that it gives. GLSL promises only one index for all lanes, so this nearly always runs once.
    pub(super) fn with_buffer(
        &self,
        kind: BufferKind,
        index: I32,
        words: u32,
        access: &dyn Fn(Buffer, I32) -> Words,
    ) -> Words {
        if index.is_uniform() {
            return access(self.host.buffer(kind, index.first_lane()), I32::splat(-1));
        }
        let (results, pending) = (zeroed(words), Var::new(self.lanes.live));
        repeat(|| {
            let chosen = index.lane(pending.get().sign_bits().trailing_zeros());
            let lanes = index.eq(chosen.splat());
            for (result, word) in results.iter().zip(access(self.host.buffer(kind, chosen), lanes)) {
                result.set(lanes.select(word, result.get()));
            }
            pending.set(pending.get().and_not(lanes));
            break_if(pending.get().none());
        });
        results.into_iter().map(Var::get).collect()
    }

    pub(super) fn shared_memory(&self) -> Buffer {
        Buffer {
            address: self.interface.shared_memory(),
            length: Address::from(4 * self.module.shared_words),
        }
    }

    /// Each word of a place whose base is [`Base::Patch`].
    pub(super) fn patch_words(&self, place: &Place) -> Vec<PatchWord<'a>> {
        let Base::Patch { id, placement, vertex } = place.base else { return Vec::new() };
        let variable = self.module.variable(id);
        let word = |offset: u32| match (placement, vertex, variable.ty.element()) {
            (Placement::PerVertex, None, Some((each, _))) => PatchWord {
                variable,
                vertex: Some((offset / each.words()).into()),
                word: (offset % each.words()).into(),
            },
            _ => PatchWord { variable, vertex, word: place.moved_by() + offset },
        };
        place.offsets().into_iter().map(word).collect()
    }

    #[inline(never)]
    pub(super) fn load(&self, place: &Place) -> Words {
        let displacement = place.displacement.map(|displacement| displacement.value);
        match &place.base {
            Base::Value(words) => place.select(|word| words[word]),
            Base::Variable(id) => self.load_private(id.0 as usize, place),
            Base::Patch { .. } => {
                self.patch_words(place).into_iter().map(|it| self.interface.load(it)).collect()
            }
            Base::Uniforms => {
                let offsets = place.offsets();
                let bytes: Offsets = offsets.iter().map(|word| 4 * word).collect();
                let words =
                    read_constants(self.host.uniforms(), &bytes, displacement.map(|it| it << 2), None);
                decode(place.ty, words, &|word| place.moved_by() + offsets[word])
            }
            &Base::Block { kind, index, .. } => {
                let read = |buffer: Buffer, _| match kind {
                    BufferKind::Uniform => {
                        read_constants(buffer.address, &place.offsets(), displacement, Some(buffer.length))
                    }
                    BufferKind::Storage | BufferKind::Counter => place.access().load(buffer),
                };
                decode_plain(place.ty, self.with_buffer(kind, index, place.ty.words(), &read))
            }
            Base::Shared => decode_plain(place.ty, place.access().load_guarded(self.shared_memory())),
        }
    }

    /// [`Self::load`] for a value that an expression goes on to use.
    pub(super) fn load_operand(&mut self, place: &Place) -> Words {
        let words = self.load(place);
        if self.shadow.is_some() {
            self.shadow_load(place, &words);
        }
        words
    }

    pub(super) fn load_private(&self, variable: usize, place: &Place) -> Words {
        let home = &self.homes[variable];
        match home.array.zip(place.displacement) {
            Some((array, by)) => place.offsets().iter().map(|&at| array.load_lanes(by.value + at)).collect(),
            None => place.select(|word| home.read(word)),
        }
    }

    /// Panics if the place is read-only. The checker lets no such store through, and none may be dropped.
    #[inline(never)]
    pub(super) fn store(&self, place: &Place, words: &[I32]) {
        let to_memory = |buffer, lanes: I32| {
            place.access().store(buffer, &encode(place.ty, words), self.writers() & place.in_range & lanes);
            Words::new()
        };
        match place.base {
            Base::Variable(id) => self.store_private(id.0 as usize, place, words),
            Base::Patch { .. } => {
                let targets = self.patch_words(place).into_iter().zip(words);
                targets.for_each(|(target, &word)| self.interface.store(target, word, self.running()));
            }
            Base::Block { kind: kind @ BufferKind::Storage, index, .. } => {
                _ = self.with_buffer(kind, index, 0, &to_memory)
            }
            Base::Shared => _ = to_memory(self.shared_memory(), I32::splat(-1)),
            Base::Value(_) | Base::Uniforms | Base::Block { .. } => {
                panic!("the shader stores a {} to something that is read-only", place.ty)
            }
        }
    }

    pub(super) fn store_private(&self, variable: usize, place: &Place, words: &[I32]) {
        let (home, offsets) = (&self.homes[variable], place.offsets());
        let targets = || offsets.iter().copied().zip(words.iter().copied());
        let Some(array) = home.array else {
            let mask = self.register_mask_from(home.level);
            for (choice, lanes) in Displacement::choices(place.displacement) {
                targets()
                    .for_each(|(at, word)| home.cells[(at + choice) as usize].set_masked(word, mask & lanes));
            }
            return;
        };
        let mask = self.mask_from(home.level);
        match place.displacement {
            Some(by) => targets().for_each(|(offset, word)| array.store_lanes(by.value + offset, word, mask)),
            None => targets().for_each(|(offset, word)| array.store_masked(offset, word, mask)),
        }
    }

    /// A place in a fragment input, evaluated somewhere else in the pixel.
    pub(super) fn interpolate(&self, place: &Place, at: SamplePoint) -> Words {
        match place.base {
            Base::Variable(id) if self.module.variable(id).storage.is_input() => {
                place.select(|word| self.interface.interpolate(self.module.variable(id), word, at))
            }
            _ => self.load(place),
        }
    }

    /// How many elements of the unsized last member of a storage block its buffer has room for.
    #[inline(never)]
    pub(super) fn runtime_length(&mut self, array: &'a Expr) -> Words {
        let place = self.place(array);
        self.length_of(&place)
    }

    pub(super) fn length_of(&self, place: &Place) -> Words {
        let Base::Block { kind, index, layout } = &place.base else {
            unreachable!("only a member of a storage block is unsized")
        };
        let (stride, _) = layout.element(place.ty);
        self.with_buffer(*kind, *index, 1, &|buffer, _| {
            Words::from_slice(&[(buffer.length - place.offset).max(0).splat().div_unsigned(stride)])
        })
    }
}
