//! A short name for all the state that selects a draw's code.
//!
//! Programs go back and forth between a few states. Deriving and hashing the keys of their routines takes
//! microseconds, so each group of state gets a number when it changes, and known numbers lead to known code.

use crate::gl::draw_request::{Stream, StreamKeys};
use crate::gl::keys::fragment_key;
use crate::gl::keys::kind::Kind;
use crate::gl::prelude::*;
use crate::gl::state::compat::{alpha_test, environment, fog, light};
use crate::gl::state::{
    blend, capability, clamp, clip, color_mask, depth, framebuffer_images, line, point, polygon, shading,
    stencil,
};
use crate::routines::modes::LogicOp;

/// How many values of a group are remembered.
const REMEMBERED: usize = 16;

/// Numbers the values that something takes. One that comes back soon gets the same number as before.
pub struct Numbering<T> {
    recent: Vec<(T, u64)>,
    issued: u64,
    /// The number of the value that was noted last, or zero.
    pub number: u64,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { recent: Vec::new(), issued: 0, number: 0 }
    }
}

impl<T: Clone + PartialEq> Numbering<T> {
    /// Returns whether the number changed.
    #[inline(never)]
    pub fn note(&mut self, value: &T) -> bool {
        let known = self.recent.iter().find(|(known, _)| known == value).map(|&(_, number)| number);
        let number = known.unwrap_or_else(|| self.add(value.clone()));
        std::mem::replace(&mut self.number, number) != number
    }

    fn add(&mut self, value: T) -> u64 {
        let oldest = self.issued as usize % REMEMBERED;
        self.issued += 1;
        match self.recent.get_mut(oldest) {
            Some(entry) => *entry = (value, self.issued),
            None => self.recent.push((value, self.issued)),
        }
        self.issued
    }
}

macro_rules! modes {
    ($($area:ident.$group:ident: $type:ty,)+) => {
        /// The groups of state that code depends on, other than through the fixed-function vertex key.
        #[derive(Default)]
        pub struct Modes {
            $($group: Numbering<$type>,)+
        }

        const GROUPS: usize = [$(stringify!($group)),+].len();

        impl Modes {
            fn numbers(&self) -> [u64; GROUPS] {
                [$(self.$group.number),+]
            }
        }

        /// Numbers the groups that were touched, and returns whether any differs from before.
        #[inline]
        pub fn take_mode_changes(ctx: &mut Context) -> bool {
            false $(| (ctx.state.$area.$group.take_dirty() && ctx.renderer.modes.$group.note(&ctx.state.$area.$group)))+
        }
    };
}

modes! {
    general.enabled: capability::Enabled,
    transform.light_model: light::LightModel,
    transform.shading: shading::Shading,
    transform.clamp: clamp::ColorClamps,
    transform.clip_control: clip::ClipControl,
    rasterization.point: point::Point,
    rasterization.line: line::Line,
    rasterization.polygon: polygon::Polygon,
    fragment.environments: [environment::Environment; limits::MAX_TEXTURE_UNITS],
    fragment.fog: fog::Fog,
    fragment.alpha_test: alpha_test::AlphaTest,
    fragment.stencil: stencil::Stencil,
    fragment.depth: depth::Depth,
    fragment.blend: blend::Blend,
    fragment.logic_op: LogicOp,
    fragment.color_mask: color_mask::ColorMask,
}

/// Draws with equal signatures, the same targets and the same observer have the same code.
#[derive(PartialEq, Eq, Hash)]
pub struct Signature {
    kind: Kind,
    streams: StreamKeys,
    modes: [u64; GROUPS],
    program: u64,
    fixed_vertex_key: u64,
    sampler_keys: [u64; 2],
    captures: bool,
    counts_samples: bool,
    shades_samples: bool,
    has_fixed_point_colors: bool,
}

impl Signature {
    pub fn of(ctx: &mut Context, kind: Kind, streams: &[Stream]) -> Self {
        let has_fixed_point_colors = framebuffer_images::has_fixed_point_colors(ctx);
        let renderer = &ctx.renderer;
        Self {
            kind,
            streams: streams.iter().map(Stream::key).collect(),
            modes: renderer.modes.numbers(),
            program: renderer.program.stages.id,
            fixed_vertex_key: renderer.vertex_stage.keys.number,
            sampler_keys: renderer.bindings.textures.sets.each_ref().map(|set| set.numbering.number),
            captures: renderer.program.feedback.is_some(),
            counts_samples: ctx.queries.active.samples_passed().is_some(),
            shades_samples: fragment_key::asks_for_sample_shading(ctx, renderer.targets.samples),
            has_fixed_point_colors,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_that_comes_back_has_its_number_and_no_other_ever_does() {
        let mut numbering = Numbering::default();
        let mut number_of = |value: usize| {
            numbering.note(&value);
            numbering.number
        };
        let first: Vec<u64> = (0..REMEMBERED).map(&mut number_of).collect();
        assert_eq!((0..REMEMBERED).map(&mut number_of).collect::<Vec<_>>(), first);
        assert!((REMEMBERED..4 * REMEMBERED).all(|value| !first.contains(&number_of(value))));
    }
}
