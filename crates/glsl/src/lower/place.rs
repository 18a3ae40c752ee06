//! Loads and stores: parts of variables, uniforms and values, under indices that are always clamped.

use std::iter::repeat_n;

use jit::{I32, Scalar as Address};
use smallvec::SmallVec;

use super::{Lowerer, Words};
use crate::{Expr, ExprKind, Scalar, Storage, Type, VariableId, std140};

enum Base {
    Variable(VariableId),
    Value(Words),
    Uniforms,
    /// Offsets into this count bytes; all others count words.
    Block {
        index: u32,
        row_major: bool,
    },
}

/// The part of an offset that is not constant: a multiple of `step`, up to `most`.
#[derive(Clone, Copy)]
struct Displacement {
    value: I32,
    step: u32,
    most: u32,
}

impl Displacement {
    /// Each value that it can have, and the lanes that have it.
    fn choices(this: Option<Self>) -> impl Iterator<Item = (u32, I32)> {
        let Self { value, step, most } =
            this.unwrap_or_else(|| Self { value: I32::splat(0), step: 1, most: 0 });
        (0..=most).step_by(step as usize).map(move |choice| (choice, value.eq(choice)))
    }
}

type Offsets = SmallVec<[u32; 4]>;

pub struct Place<'a> {
    base: Base,
    ty: &'a Type,
    offset: u32,
    displacement: Option<Displacement>,
    /// Where each word is from `offset`, if not where the type alone would put it.
    scattered: Option<Offsets>,
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// How a word in memory differs from one in a register.
#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Same,
    Bool,
    Sampler,
}

fn encodings(ty: &Type, list: &mut SmallVec<[Encoding; 16]>) {
    match ty {
        Type::Void => {}
        Type::Numeric(shape) => {
            let encoding = if shape.scalar == Scalar::Bool { Encoding::Bool } else { Encoding::Same };
            list.extend(repeat_n(encoding, shape.components() as usize));
        }
        Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter | Type::Subroutine(_) => {
            list.push(Encoding::Sampler)
        }
        Type::Struct(structure) => structure.fields.iter().for_each(|field| encodings(&field.ty, list)),
        Type::Array(element, length) => (0..*length).for_each(|_| encodings(element, list)),
    }
}

/// Turns the words of a `ty` from memory into a value. `offset_of` gives where each word was.
fn decode(ty: &Type, mut words: Words, offset_of: impl Fn(usize) -> I32) -> Words {
    let mut list = SmallVec::new();
    encodings(ty, &mut list);
    for (index, (word, encoding)) in words.iter_mut().zip(list).enumerate() {
        match encoding {
            Encoding::Same => {}
            Encoding::Bool => *word = I32::ne(*word, 0),
            Encoding::Sampler => *word = offset_of(index),
        }
    }
    words
}

pub fn constant(ty: &Type, words: &[u32]) -> Words {
    decode(ty, words.iter().map(|&word| word.into()).collect(), |_| I32::splat(0))
}

/// Loads the words at byte `offsets` from `address`, a run at a time. Each run starts by `limit`.
fn read_memory(
    address: Address,
    offsets: &[u32],
    displacement: Option<I32>,
    limit: Option<Address>,
) -> Words {
    let mut words = Words::new();
    for run in offsets.chunk_by(|a, b| a + 4 == *b).flat_map(|run| run.chunks(4)) {
        let Some(displacement) = displacement else {
            let start = limit.map_or(run[0].into(), |limit| limit.min_unsigned(run[0]));
            words.extend((0..run.len()).map(|word| (address + start).broadcast_i32(4 * word)));
            continue;
        };
        let (base, starts) = match limit {
            Some(limit) => {
                (address, (displacement + run[0]).min_unsigned(limit.min_unsigned(i32::MAX).splat()))
            }
            None => (address + run[0], displacement),
        };
        match run.len() {
            1 => words.push(base.gather32(starts)),
            4 => words.extend(base.gather128(starts)),
            length => words.extend(
                base.gather64(starts).into_iter().chain((length == 3).then(|| (base + 8).gather32(starts))),
            ),
        }
    }
    words
}

impl<'a> Place<'a> {
    fn offsets(&self) -> Offsets {
        let relative = match (&self.scattered, &self.base) {
            (Some(offsets), _) => offsets.clone(),
            (None, &Base::Block { row_major, .. }) => std140::word_offsets(self.ty, row_major).into(),
            (None, _) => (0..self.ty.words()).collect(),
        };
        relative.into_iter().map(|offset| self.offset + offset).collect()
    }

    fn field(mut self, field: usize, ty: &'a Type) -> Self {
        if let Type::Struct(structure) = self.ty {
            self.offset += match self.base {
                Base::Block { row_major, .. } => {
                    std140::field_offsets(structure, row_major).nth(field).unwrap_or(0)
                }
                _ => structure.field_offset(field),
            };
        }
        Self { ty, ..self }
    }

    fn swizzle(self, picks: &[u8], ty: &'a Type) -> Self {
        let offsets = self.offsets();
        Self {
            ty,
            offset: 0,
            scattered: Some(picks.iter().map(|&pick| offsets[usize::from(pick)]).collect()),
            ..self
        }
    }

    fn displace(&mut self, value: I32, step: u32, most: u32) {
        match (value.as_const(), self.displacement) {
            (Some(known), _) => self.offset += known as u32,
            (None, None) => self.displacement = Some(Displacement { value, step, most }),
            (None, Some(old)) => {
                let (value, step, most) = (old.value + value, gcd(old.step, step), old.most + most);
                self.displacement = Some(Displacement { value, step, most });
            }
        }
    }

    fn element(mut self, index: I32, ty: &'a Type) -> Self {
        let last = self.ty.element().map_or(0, |(_, length)| length - 1);
        let index = index.min_unsigned(last);
        if let Some(offsets) = self.scattered.take() {
            let chosen = (0..)
                .zip(&offsets)
                .fold(I32::splat(0), |chosen, (i, &offset)| index.eq(i).select(offset.into(), chosen));
            self.displace(chosen, 1, offsets.into_iter().max().unwrap_or(0));
            return Self { ty, ..self };
        }
        let stride = match (&self.base, self.ty) {
            (&Base::Block { row_major, .. }, Type::Array(..)) => std140::array_stride(ty, row_major),
            (Base::Block { row_major: true, .. }, Type::Numeric(shape)) if shape.is_matrix() => {
                self.scattered =
                    Some((0..shape.rows.into()).map(|row: u32| row * std140::MATRIX_STRIDE).collect());
                4
            }
            (Base::Block { .. }, Type::Numeric(shape)) if shape.is_matrix() => std140::MATRIX_STRIDE,
            (Base::Block { .. }, _) => 4,
            _ => ty.words(),
        };
        self.displace(index * stride, stride, last * stride);
        Self { ty, ..self }
    }

    /// The words, given how to read one of the base's.
    fn select(&self, read: impl Fn(usize) -> I32) -> Words {
        let offsets = self.offsets();
        let mut words: Words = offsets.iter().map(|&offset| read(offset as usize)).collect();
        for (choice, lanes) in
            self.displacement.iter().flat_map(|&known| Displacement::choices(Some(known)).skip(1))
        {
            for (word, offset) in words.iter_mut().zip(&offsets) {
                *word = lanes.select(read((offset + choice) as usize), *word);
            }
        }
        words
    }
}

impl<'a> Lowerer<'a, '_> {
    pub(super) fn place(&mut self, expr: &'a Expr) -> Place<'a> {
        let ty = &expr.ty;
        let (base, offset) = match &expr.kind {
            ExprKind::Field(base, field) => return self.place(base).field(*field, ty),
            ExprKind::Swizzle(base, picks) if base.ty.numeric().is_some_and(|shape| !shape.is_matrix()) => {
                return self.place(base).swizzle(picks, ty);
            }
            ExprKind::Swizzle(base, picks) => {
                let words = self.expr(base);
                (Base::Value(picks.iter().map(|&pick| words[usize::from(pick)]).collect()), 0)
            }
            ExprKind::Index(base, index) => return self.place(base).element(self.expr(index)[0], ty),
            ExprKind::Variable(id) => match self.module.variable(*id).storage {
                Storage::Uniform { offset } | Storage::State { offset, .. } => (Base::Uniforms, offset),
                Storage::BlockMember { block, offset, row_major } => {
                    (Base::Block { index: block, row_major }, offset)
                }
                _ => (Base::Variable(*id), 0),
            },
            _ => (Base::Value(self.expr(expr)), 0),
        };
        Place { base, ty, offset, displacement: None, scattered: None }
    }

    #[inline(never)]
    pub(super) fn load(&self, place: &Place) -> Words {
        let displacement = place.displacement.map(|displacement| displacement.value);
        match &place.base {
            Base::Value(words) => place.select(|word| words[word]),
            Base::Variable(id) => match self.homes[id.0 as usize].array.zip(displacement) {
                Some((array, displacement)) => {
                    place.offsets().iter().map(|&at| array.load_lanes(displacement + at)).collect()
                }
                None => place.select(|word| self.read_word(*id, word)),
            },
            Base::Uniforms => {
                let offsets = place.offsets();
                let bytes: Offsets = offsets.iter().map(|word| 4 * word).collect();
                let words =
                    read_memory(self.host.uniforms(), &bytes, displacement.map(|words| words << 2), None);
                decode(place.ty, words, |word| displacement.unwrap_or_else(|| I32::splat(0)) + offsets[word])
            }
            Base::Block { index, .. } => {
                let (address, length) = self.host.block(*index as usize);
                decode(place.ty, read_memory(address, &place.offsets(), displacement, Some(length)), |_| {
                    I32::splat(0)
                })
            }
        }
    }

    #[inline(never)]
    pub(super) fn store(&self, place: &Place, words: &[I32]) {
        let id = match place.base {
            Base::Variable(id) => id,
            Base::Value(_) | Base::Uniforms | Base::Block { .. } => {
                panic!("the shader stores a {} to something that is read-only", place.ty)
            }
        };
        let home = &self.homes[id.0 as usize];
        let offsets = place.offsets();
        let mask = match home.array {
            Some(_) => self.mask_from(home.level),
            None => self.register_mask_from(home.level),
        };
        let targets = || offsets.iter().copied().zip(words.iter().copied());
        match (home.array, place.displacement) {
            (Some(array), Some(Displacement { value, .. })) => {
                targets().for_each(|(offset, word)| array.store_lanes(value + offset, word, mask));
            }
            (Some(array), None) => {
                targets().for_each(|(offset, word)| array.store_masked(offset, word, mask))
            }
            (None, displacement) => {
                for (choice, lanes) in Displacement::choices(displacement) {
                    targets().for_each(|(offset, word)| {
                        home.cells[(offset + choice) as usize].set_masked(word, mask & lanes)
                    });
                }
            }
        }
    }
}
