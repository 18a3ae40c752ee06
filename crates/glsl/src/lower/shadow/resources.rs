//! Checks the texture and image functions.

use jit::I32;

use super::interface::harmful;
use super::places::name_of;
use super::{Hazard, Operand, SharedMemory, Touch, TouchKind, clean, join, join_all};
use crate::lower::{ImageAccess, Lookup, Lowerer, Query, Words};
use crate::{AtomicOp, Dimension, Expr, ExprKind, ImageCall, ImageOp, Scalar, Stage, TextureCall};

/// "texel (5, 9) is outside `name', which is 4x4", with room for the numbers.
fn outside_text(name: &str, axes: usize) -> String {
    let [texel, size] =
        [("{i}", ", "), ("{u}", "x")].map(|(number, between)| vec![number; axes].join(between));
    format!("texel ({texel}) is outside `{name}', whose size is {size}")
}

fn is_outside(texel: &[I32], size: &[I32]) -> I32 {
    texel.iter().zip(size).fold(I32::splat(0), |any, (at, &side)| any | at.ge_unsigned(side))
}

fn is_multisampled(dimension: Dimension) -> bool {
    matches!(dimension, Dimension::D2Multisample | Dimension::D2MultisampleArray)
}

impl Lowerer<'_, '_> {
    fn add_texel_taint(&self, taint: I32, lanes: I32) {
        let texel = self.shadow().texel;
        texel.set(join(texel.get(), if taint.as_const() == Some(0) { taint } else { taint & lanes }));
    }

    /// The taints of the result of the texture or image function `expr`.
    pub(super) fn texel_taints(&self, expr: &Expr, operands: &[Operand]) -> Words {
        let given = join_all(operands.iter().map(|operand| harmful(operand.whole_taint(), None)));
        if let ExprKind::Image(call) = &expr.kind
            && call.op.writes()
        {
            let (place, values) = operands.split_at(operands.len() - call.operands.len());
            let name = name_of(self.module, &call.image);
            let address = join_all(place.iter().map(|operand| harmful(operand.whole_taint(), None)));
            self.reach(address, self.writers(), Some(expr.at), &format!("decides where `{name}' is written"));
            // What is given for the channels that the format lacks is dropped.
            let channels = self.image_channels(call, operands[0].words[0]);
            let words = values.iter().flat_map(|value| value.words.iter().zip(&value.taints)).take(channels);
            let is_float = call.kind.scalar == Scalar::Float;
            let stored = join_all(words.map(|(&word, &taint)| harmful(taint, is_float.then_some(word))));
            self.reach(stored, self.writers(), Some(expr.at), &format!("is stored in `{name}'"));
        }
        let taint = join(given, self.shadow().texel.get());
        self.shadow().texel.set(clean());
        (0..expr.ty.words()).map(|_| taint).collect()
    }

    /// The most channels that an image which `handle` can stand for stores.
    fn image_channels(&self, call: &ImageCall, handle: I32) -> usize {
        let candidates = self.program.images.iter().enumerate().filter(|(_, slot)| slot.kind == call.kind);
        let chosen = candidates
            .filter(|(_, slot)| handle.as_const().is_none_or(|offset| offset as u32 == slot.offset));
        let channels = chosen.map(|(index, _)| self.sanitizer().image_channels(index)).max().unwrap_or(4);
        if call.op == ImageOp::Store { channels } else { call.operands.len() }
    }

    /// Checks a lookup that the lanes of `lookup.live` make with one sampler.
    #[inline(never)]
    pub(in crate::lower) fn check_lookup(&self, call: &TextureCall, index: usize, lookup: &Lookup) {
        let (at, name) = (self.shadow().at, name_of(self.module, &call.sampler));
        let mut taint = match lookup.query {
            Query::Size(_) | Query::Levels | Query::Samples => return,
            Query::Lod => {
                return self.add_texel_taint(
                    self.divergence_taint(at, &format!("the LOD of `{name}'")),
                    lookup.live,
                );
            }
            Query::Implicit(_) if self.host.needs_lod(index) => {
                self.divergence_taint(at, &format!("the implicit LOD of `{name}'"))
            }
            Query::Fetch(level) => self.check_fetch(&name, index, lookup, level),
            Query::Implicit(_) | Query::Explicit(_) | Query::Gradients(_) | Query::Gather { .. } => clean(),
        };
        let text = format!("`{name}' is sampled, but nothing has written its texture");
        taint = join(
            taint,
            self.taint_where(at, Hazard::Unset, &text, self.sanitizer().is_texture_unset(index), &[]),
        );
        self.add_texel_taint(taint, lookup.live);
        if self.module.stage == Stage::Fragment {
            self.sanitizer().sample(at, &name, index, lookup, lookup.live & self.lanes.real);
        }
    }

    /// `level` is the sample, if the texture has those.
    fn check_fetch(&self, name: &str, index: usize, lookup: &Lookup, level: I32) -> I32 {
        let (at, dimension) = (self.shadow().at, lookup.kind.dimension);
        let ask = |query| self.host.texture(index, &Lookup { query, ..*lookup });
        let (what, count, size) = match is_multisampled(dimension) {
            true => ("sample", ask(Query::Samples)[0], ask(Query::Size(0.into()))),
            false => ("level", ask(Query::Levels)[0], ask(Query::Size(level))),
        };
        // An incomplete texture has a defined result.
        if count.as_const() == Some(0) {
            return clean();
        }
        let has_no_level = level.ge_unsigned(count);
        let text = format!("{what} {{i}} is outside `{name}', which has {{u}}");
        let of_level = self.taint_where(at, Hazard::Bounds, &text, has_no_level, &[level, count]);
        let axes = usize::from(dimension.coordinates() + u8::from(dimension.is_array()));
        let texel: Words =
            (0..axes).map(|axis| lookup.coordinates[axis] + i32::from(lookup.offset[axis])).collect();
        let lanes = is_outside(&texel, &size).and_not(has_no_level);
        join(
            of_level,
            self.taint_where(
                at,
                Hazard::Bounds,
                &outside_text(name, axes),
                lanes,
                &[&texel, &size[..axes]].concat(),
            ),
        )
    }

    /// Checks an access that `lanes` make to one image.
    #[inline(never)]
    pub(in crate::lower) fn check_image(
        &self,
        call: &ImageCall,
        index: usize,
        access: &ImageAccess,
        lanes: I32,
    ) {
        let kind = match call.op {
            ImageOp::Load => TouchKind::Read,
            ImageOp::Store => TouchKind::Write,
            ImageOp::Atomic(op) => TouchKind::Atomic { replaces: op == AtomicOp::Exchange },
            ImageOp::Size | ImageOp::Samples => return,
        };
        let (at, name, dimension) =
            (self.shadow().at, name_of(self.module, &call.image), call.kind.dimension);
        let ask = |op| self.host.image(index, &ImageAccess { op, ..*access });
        let (mut size, axes) = (ask(ImageOp::Size), usize::from(dimension.image_coordinates()));
        if dimension == Dimension::CubeArray {
            size[2] *= 6;
        }
        let texel = &access.coordinates[..axes];
        let mut is_beyond = is_outside(texel, &size);
        let mut outside = match size[0].as_const() {
            Some(0) => self.taint_where(
                at,
                Hazard::Bounds,
                &format!("`{name}' has no valid image bound to its unit"),
                is_beyond,
                &[],
            ),
            _ => self.taint_where(
                at,
                Hazard::Bounds,
                &outside_text(&name, axes),
                is_beyond,
                &[texel, &size[..axes]].concat(),
            ),
        };
        if is_multisampled(dimension) {
            let (count, text) =
                (ask(ImageOp::Samples)[0], format!("sample {{i}} is outside `{name}', which has {{u}}"));
            let has_no_sample = access.sample.ge_unsigned(count).and_not(is_beyond);
            outside = join(
                outside,
                self.taint_where(at, Hazard::Bounds, &text, has_no_sample, &[access.sample, count]),
            );
            is_beyond |= has_no_sample;
        }
        let habits = &self.shadow().habits;
        // Any mix of the words will do, to tell whether two stores agree.
        let value = access.operands.iter().fold(I32::splat(0), |mixed, &word| mixed * 0x0100_0193 + word);
        let found = self.sanitizer().touch(&Touch {
            at,
            name: &name,
            memory: SharedMemory::Image(index, access),
            kind,
            offsets: &[I32::splat(0)],
            values: &[value],
            taints: &[clean()],
            lanes: access.writers.and_not(is_beyond),
            is_synchronized: habits.may_synchronize(self.program.images[index].memory),
            guesses_by_reading: habits.has_compare_exchanges,
        })[0];
        if kind != TouchKind::Read {
            self.report(outside & lanes);
        }
        if kind == (TouchKind::Atomic { replaces: false }) {
            self.reach(found, access.writers, Some(at), "is updated by an atomic operation");
        }
        self.add_texel_taint(join(outside, found), lanes);
    }
}
