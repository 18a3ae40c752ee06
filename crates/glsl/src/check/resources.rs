//! The qualifiers of uniforms: locations, bindings, image formats and the offsets of atomic counters
//! (GLSL 4.60 sections 4.4.3 to 4.4.7).

use super::Checker;
use super::qualifiers::Class::*;
use super::qualifiers::Qualifiers;
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, Traits};
use crate::{Image, ImageFormat, LIMITS, Type};

/// Checks that `count` consecutive bindings or locations from `first` are among the `limit` there are.
pub fn check_range(
    name: &'static str,
    first: Option<u32>,
    count: u32,
    limit: u32,
    at: Position,
) -> Result<()> {
    let most = limit.saturating_sub(count.max(1));
    ensure!(
        first.is_none_or(|first| first <= most && count <= limit),
        at,
        LayoutRange { name, least: 0, most }
    );
    Ok(())
}

impl Checker<'_> {
    /// A uniform outside any block.
    pub(super) fn check_uniform(&mut self, uniform: &mut Declaration, qualifiers: &Qualifiers) -> Result<()> {
        let Declaration { ref ty, at, traits, .. } = *uniform;
        if qualifiers.has(Location) {
            self.require(Feature::UNIFORM_LOCATIONS, at)?;
        }
        let count = ty.flat_length();
        match ty.without_arrays() {
            Type::Sampler(_) => {
                qualifiers.allow(&[Storage, Precision, Location, Binding], "a sampler")?;
                check_range("binding", traits.binding, count, LIMITS.combined_texture_image_units, at)
            }
            &Type::Image(image) => {
                qualifiers.allow(&[Storage, Precision, Location, Binding, Memory, Format], "an image")?;
                check_range("binding", traits.binding, count, LIMITS.image_units, at)?;
                self.check_image_format(image, traits, at)
            }
            Type::AtomicCounter => {
                qualifiers.allow(&[Storage, Precision, Binding, Offset], "an atomic counter")?;
                self.place_counter(uniform)
            }
            Type::Subroutine(_) => {
                let is_marked = qualifiers.subroutine.as_ref().is_some_and(Vec::is_empty);
                ensure!(is_marked, at, BadType("a uniform without `subroutine'", ty.clone()));
                check_range("location", traits.location, count, LIMITS.subroutine_uniform_locations, at)?;
                qualifiers.allow(&[Storage, Subroutine, Location], "a subroutine uniform")
            }
            // The samplers in a structure have no binding of their own to declare.
            _ => qualifiers.allow(&[Storage, Precision, Precise, Location], "a uniform of this type"),
        }
    }

    fn check_image_format(&self, image: Image, traits: Traits, at: Position) -> Result<()> {
        let Traits { format, memory, .. } = traits;
        let Some(format) = format else {
            let is_allowed = (memory.write_only && !self.language.is_es()) || self.language.is_lenient();
            ensure!(is_allowed, at, MustBe("an image", "given a format, such as `layout(rgba8)'"));
            return Ok(());
        };
        ensure!(format.scalar() == image.scalar, at, WrongFormat(format.name(), Type::Image(image)));
        let goes_both_ways = !memory.read_only && !memory.write_only;
        let is_one_word = matches!(format, ImageFormat::R32F | ImageFormat::R32I | ImageFormat::R32Ui);
        let is_allowed = is_one_word || !goes_both_ways || !self.enforces(Since::ES);
        ensure!(is_allowed, at, MustBe("in GLSL ES an image of this format", "`readonly' or `writeonly'"));
        Ok(())
    }

    /// The binding and offset of a counter with these traits.
    fn counter_place(&self, traits: Traits, at: Position) -> Result<(u32, u32)> {
        let Some(binding) = traits.binding else {
            return Problem::Needs("atomic_uint", "a `binding'").at(at);
        };
        check_range("binding", Some(binding), 1, LIMITS.atomic_counter_bindings, at)?;
        let offset = traits.offset.or(self.defaults.counter_offsets.get(&binding).copied()).unwrap_or(0);
        ensure!(offset.is_multiple_of(4), at, Misaligned("offset", 4));
        Ok((binding, offset))
    }

    fn place_counter(&mut self, counter: &mut Declaration) -> Result<()> {
        let at = counter.at;
        let (binding, offset) = self.counter_place(counter.traits, at)?;
        ensure!(!counter.ty.is_unsized(), at, Unsized("an array of atomic counters"));
        let bytes = counter.ty.words().saturating_mul(4);
        check_range("offset", Some(offset), bytes, LIMITS.atomic_counter_buffer_bytes, at)?;
        let end = offset + bytes;
        let is_free = (offset..end).step_by(4).all(|offset| self.counters.insert((binding, offset)));
        ensure!(is_free, at, Overlap("offset", counter.name.clone()));
        counter.traits.offset = Some(offset);
        self.defaults.counter_offsets.insert(binding, end);
        Ok(())
    }

    /// `layout(binding = 1, offset = 8) uniform atomic_uint;`
    pub(super) fn default_counter_offset(&mut self, qualifiers: &Qualifiers, at: Position) -> Result<()> {
        qualifiers.allow(&[Storage, Precision, Binding, Offset], "an atomic counter")?;
        let (binding, offset) = self.counter_place(qualifiers.traits, at)?;
        self.defaults.counter_offsets.insert(binding, offset);
        Ok(())
    }
}
