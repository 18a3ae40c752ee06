//! The steps that read a texture or use an image.

use jit::I32;

use super::trace::{Action, Values};
use super::{Lookup, Lowerer, Query};
use crate::{Dimension, Expr, ImageCall, ImageOp, Scalar};

impl Lowerer<'_, '_> {
    /// `ask` makes another lookup of the same texture.
    pub(super) fn trace_sample(
        &self,
        sampler: &Expr,
        handle: I32,
        lookup: &Lookup,
        texel: &[I32],
        ask: &dyn Fn(Query) -> [I32; 4],
    ) {
        let dimension = lookup.kind.dimension;
        let (axes, has_levels) = (usize::from(dimension.coordinates()), has_levels(dimension));
        let scalar = match lookup.query {
            Query::Fetch(_) => Scalar::Int,
            Query::Implicit(_) | Query::Explicit(_) | Query::Gradients(_) | Query::Gather { .. } => {
                Scalar::Float
            }
            Query::Size(_) | Query::Lod | Query::Levels | Query::Samples => return,
        };
        self.trace(Action::Sample, Some(sampler.at), &|_| {
            let coordinates = &lookup.coordinates[..axes + usize::from(dimension.is_array())];
            let mut values = Values::default().with("texture", &sampler.ty, &[handle]).with_vector(
                "at",
                scalar,
                coordinates,
            );
            let mut add = |name, scalar, words: &[I32]| {
                values = std::mem::take(&mut values).with_vector(name, scalar, words)
            };
            let is_cube = matches!(dimension, Dimension::Cube | Dimension::CubeArray);
            add("size", Scalar::Int, &ask(Query::Size(0.into()))[..axes - usize::from(is_cube)]);
            if lookup.offset != [0; 3] {
                add("offset", Scalar::Int, &lookup.offset.map(|offset| i32::from(offset).into())[..axes]);
            }
            match lookup.query {
                Query::Implicit(bias) if has_levels => {
                    add("lod", Scalar::Float, &[ask(Query::Lod)[1]]);
                    bias.iter().for_each(|bias| add("bias", Scalar::Float, &[bias.bits()]));
                }
                Query::Explicit(level) if has_levels => add("lod", Scalar::Float, &[level.bits()]),
                Query::Fetch(level) if has_levels => add("level", Scalar::Int, &[level]),
                Query::Fetch(sample)
                    if matches!(dimension, Dimension::D2Multisample | Dimension::D2MultisampleArray) =>
                {
                    add("sample", Scalar::Int, &[sample])
                }
                _ => {}
            }
            lookup
                .reference
                .iter()
                .for_each(|reference| add("reference", Scalar::Float, &[reference.bits()]));
            values.with_vector("value", lookup.kind.scalar, texel)
        });
    }

    /// `value` is what a store takes, or what any other function gives.
    pub(super) fn trace_image(&self, call: &ImageCall, handle: I32, coordinates: &[I32], value: &[I32]) {
        let action = match call.op {
            ImageOp::Load => Action::ImageLoad,
            ImageOp::Store => Action::ImageStore,
            ImageOp::Atomic(_) => Action::Atomic,
            ImageOp::Size | ImageOp::Samples => return,
        };
        self.trace(action, Some(call.image.at), &|_| {
            let values = Values::default().with("image", &call.image.ty, &[handle]);
            values.with_vector("at", Scalar::Int, coordinates).with_vector("value", call.kind.scalar, value)
        });
    }
}

fn has_levels(dimension: Dimension) -> bool {
    use Dimension::*;
    matches!(dimension, D1 | D2 | D3 | Cube | D1Array | D2Array | CubeArray)
}
