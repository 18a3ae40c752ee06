//! Places: the parts of variables, buffers and values that fields, indices and swizzles pick out.
//!
//! An index into a variable or a uniform is clamped. One into memory that the shader can write is left as
//! it is, so that an address which is linear in the lane stays so, and the access is checked as a whole.

use jit::I32;
use smallvec::SmallVec;

use super::shadow::PlaceShadow;
use super::{BufferKind, Lowerer, Placement, Words};
use crate::{Expr, ExprKind, Layout, Storage, Type, UNSIZED, VariableId};

pub enum Base {
    Variable(VariableId),
    /// A variable that the stage keeps, with the vertex once an index has chosen one.
    Patch {
        id: VariableId,
        placement: Placement,
        vertex: Option<I32>,
    },
    Value(Words),
    Uniforms,
    /// Offsets into this count bytes; all others count words.
    Block {
        kind: BufferKind,
        index: I32,
        layout: Layout,
    },
    Shared,
}

/// The part of an offset that is not constant: a multiple of `step`, and if it is clamped, up to `most`.
#[derive(Clone, Copy)]
pub struct Displacement {
    pub value: I32,
    step: u32,
    most: u32,
}

impl Displacement {
    /// Each value that it can have, and the lanes that have it.
    pub fn choices(this: Option<Self>) -> impl Iterator<Item = (u32, I32)> {
        let Self { value, step, most } =
            this.unwrap_or_else(|| Self { value: I32::splat(0), step: 1, most: 0 });
        (0..=most).step_by(step as usize).map(move |choice| (choice, value.eq(choice)))
    }
}

pub type Offsets = SmallVec<[u32; 4]>;

pub struct Place<'a> {
    pub base: Base,
    pub ty: &'a Type,
    pub offset: u32,
    pub displacement: Option<Displacement>,
    /// The mask of the lanes whose unclamped indices are all in range.
    pub in_range: I32,
    /// Where each word is from `offset`, if a swizzle has moved them.
    scattered: Option<Offsets>,
    /// Present if the shader is being checked.
    pub shadow: Option<Box<PlaceShadow<'a>>>,
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl<'a> Place<'a> {
    /// Where each word is, less the displacement.
    pub fn offsets(&self) -> Offsets {
        let relative = match (&self.scattered, &self.base) {
            (Some(offsets), _) => offsets.clone(),
            (None, Base::Block { layout, .. }) => layout.word_offsets(self.ty).into(),
            (None, _) => (0..self.ty.words()).collect(),
        };
        relative.into_iter().map(|offset| self.offset + offset).collect()
    }

    /// The displacement, or zero.
    pub fn moved_by(&self) -> I32 {
        self.displacement.map_or_else(|| I32::splat(0), |displacement| displacement.value)
    }

    fn field(mut self, field: usize, ty: &'a Type) -> Self {
        if let Base::Block { layout, .. } = &mut self.base {
            let field = layout.fields()[field].clone();
            self.offset += field.offset;
            *layout = field.layout;
        } else if let Type::Struct(structure) = self.ty {
            self.offset += structure.field_offset(field);
        }
        Self { ty, ..self }
    }

    fn swizzle(self, picks: &[u8], ty: &'a Type) -> Self {
        let offsets = self.offsets();
        let scattered = Some(picks.iter().map(|&pick| offsets[usize::from(pick)]).collect());
        Self { ty, offset: 0, scattered, ..self }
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
        let length = self.ty.element().map_or(1, |(_, length)| length);
        let clamped = index.min_unsigned(length.wrapping_sub(1));
        if let Some(offsets) = self.scattered.take() {
            let starts = (0..).zip(offsets.iter().step_by(ty.words() as usize));
            let chosen =
                starts.fold(I32::splat(0), |chosen, (i, &at)| clamped.eq(i).select(at.into(), chosen));
            self.displace(chosen, 1, offsets.into_iter().max().unwrap_or(0) + 1 - ty.words());
            return Self { ty, ..self };
        }
        let stride = match &mut self.base {
            Base::Patch { placement: Placement::PerVertex, vertex: vertex @ None, .. } => {
                *vertex = Some(clamped);
                return Self { ty, ..self };
            }
            Base::Block { layout, .. } => {
                let (stride, element) = layout.element(self.ty);
                *layout = element.clone();
                stride
            }
            _ => ty.words(),
        };
        if matches!(self.base, Base::Shared | Base::Block { kind: BufferKind::Storage, .. }) {
            // No buffer reaches 2^31 bytes, so offsets that are in range never wrap.
            let length =
                if length == UNSIZED { (i32::MAX as u32 - self.offset) / stride.max(1) } else { length };
            self.in_range &= index.lt_unsigned(length);
            let is_past_end = index.as_const().is_some_and(|known| known as u32 >= length);
            self.displace(if is_past_end { I32::splat(0) } else { index * stride }, stride, 0);
        } else {
            self.displace(clamped * stride, stride, (length - 1) * stride);
        }
        Self { ty, ..self }
    }

    /// The words, given how to read one of the base's.
    pub fn select(&self, read: impl Fn(usize) -> I32) -> Words {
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
    #[inline(always)]
    pub(super) fn place(&mut self, expr: &'a Expr) -> Place<'a> {
        let mut place = self.locate(expr);
        if self.shadow.is_some() {
            self.shadow_place(&mut place, expr);
        }
        place
    }

    fn locate(&mut self, expr: &'a Expr) -> Place<'a> {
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
            ExprKind::Index(base, index) => {
                let mut place = self.place(base);
                let index = self.index(&mut place, expr, index);
                return place.element(index, ty);
            }
            ExprKind::BlockElement { member, index, blocks } => {
                let mut place = self.place(member);
                let chosen = self.index(&mut place, expr, index);
                if let Base::Block { index, .. } = &mut place.base {
                    *index += chosen.min_unsigned(blocks - 1);
                }
                place.in_range = chosen.lt_unsigned(*blocks);
                return place;
            }
            ExprKind::Variable(id) => self.whole_variable(*id),
            _ => (Base::Value(self.expr(expr)), 0),
        };
        Place {
            base,
            ty,
            offset,
            displacement: None,
            in_range: I32::splat(-1),
            scattered: None,
            shadow: None,
        }
    }

    /// Evaluates the `index` with which `expr` picks from `place`.
    fn index(&mut self, place: &mut Place<'a>, expr: &Expr, index: &'a Expr) -> I32 {
        let value = self.expr(index)[0];
        if self.shadow.is_some() {
            self.check_index(place, expr, value);
        }
        self.trace_index(index, value);
        value
    }

    /// What holds a variable, and its offset there.
    fn whole_variable(&self, id: VariableId) -> (Base, u32) {
        let variable = self.module.variable(id);
        let in_block = |kind, block: u32| {
            let layout = variable.layout.clone().expect("a member of a block has a layout");
            Base::Block { kind, index: block.into(), layout }
        };
        match variable.storage {
            Storage::Uniform { offset } | Storage::State { offset, .. } => (Base::Uniforms, offset),
            Storage::BlockMember { block, offset, .. } => (in_block(BufferKind::Uniform, block), offset),
            Storage::BufferMember { block, offset } => (in_block(BufferKind::Storage, block), offset),
            Storage::Shared { offset } => (Base::Shared, offset),
            _ => match self.placement(variable) {
                Placement::Private => (Base::Variable(id), 0),
                placement => (Base::Patch { id, placement, vertex: None }, 0),
            },
        }
    }
}
