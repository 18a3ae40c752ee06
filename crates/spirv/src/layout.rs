//! Uniform and storage blocks. A module spells out every offset and stride, where GLSL names a rule for them, so this
//! finds the rule that gives the module's numbers.

use spirv::Decoration::{ArrayStride, MatrixStride, Offset, RowMajor};

use crate::translator::{Decorated, Translator};
use crate::types::{Kind, Type};
use crate::{Result, invalid};

/// Each with the least alignment of an array or a structure (OpenGL 4.6, section 7.6.2.2).
const RULES: [(&str, u64); 2] = [("std140", 16), ("std430", 1)];

#[derive(Clone, Copy)]
struct Extent {
    alignment: u64,
    size: u64,
}

impl Extent {
    fn vector(bytes: u32, size: u32) -> Self {
        Self { alignment: u64::from(bytes * size.next_power_of_two()), size: u64::from(bytes * size) }
    }

    /// None if the stride is not the rule's.
    fn repeated(self, count: u32, least_alignment: u64, stride: Option<u32>) -> Option<Self> {
        let alignment = self.alignment.max(least_alignment);
        let expected = self.size.next_multiple_of(alignment);
        (stride? as u64 == expected)
            .then_some(Self { alignment, size: (expected * u64::from(count)).min(u32::MAX.into()) })
    }
}

impl Translator<'_> {
    /// The name of the block's rule, and its members' declarations.
    pub fn block_layout(&self, block: &Type, is_storage: bool) -> Result<(&'static str, String)> {
        let Kind::Struct(members) = &block.kind else {
            return Err(invalid!("the block %{} is not a structure", block.id));
        };
        let members = Vec::from_iter((0..).zip(members).map(|(index, ty)| ((block.id, Some(index)), ty)));
        let fits = |&&(_, least): &&(&str, u64)| {
            members
                .iter()
                .all(|&(member, ty)| self.extent(ty, member, least, self.is_row_major(ty, member)).is_some())
        };
        let rules = &RULES[..1 + usize::from(is_storage)];
        let (rule, _) = rules
            .iter()
            .rfind(fits)
            .ok_or_else(|| invalid!("the block %{} is not laid out as std140 or std430", block.id))?;
        // GLSL wants the members in the order of their offsets.
        let mut members = members;
        tiny_sort::stable::sort_by_key(&mut members, |&(member, _)| self.decoration(member, Offset));
        let declare = |&(member @ (_, index), ty): &(Decorated, &std::rc::Rc<Type>)| {
            let offset = self.decoration(member, Offset).unwrap_or(0);
            let order = if self.is_row_major(ty, member) { ", row_major" } else { "" };
            format!("layout(offset = {offset}{order}) {} m{}; ", ty.name, index.unwrap_or(0))
        };
        Ok((rule, members.iter().map(declare).collect()))
    }

    fn is_row_major(&self, ty: &Type, member: Decorated) -> bool {
        let ty = ty.innermost();
        match &ty.kind {
            Kind::Struct(members) => {
                (0..).zip(members).any(|(index, inner)| self.is_row_major(inner, (ty.id, Some(index))))
            }
            _ => self.has(member, RowMajor),
        }
    }

    /// None if the type, which is that of `member`, does not follow the rule.
    fn extent(&self, ty: &Type, member: Decorated, least: u64, is_row_major: bool) -> Option<Extent> {
        self.spend(1).ok()?;
        match &ty.kind {
            Kind::Matrix(column, columns) if is_row_major == self.has(member, RowMajor) => {
                let (scalar, rows) = column.shape().ok()?;
                let (count, size) = if is_row_major { (rows, *columns) } else { (*columns, rows) };
                Extent::vector(scalar.bytes(), size).repeated(
                    count,
                    least,
                    self.decoration(member, MatrixStride),
                )
            }
            Kind::Array(element, length) => {
                let stride = self.decoration((ty.id, None), ArrayStride);
                self.extent(element, member, least, is_row_major)?.repeated(
                    length.unwrap_or(1),
                    least,
                    stride,
                )
            }
            Kind::Struct(members) => {
                let mut whole = Extent { alignment: least, size: 0 };
                for (index, inner) in (0..).zip(members) {
                    let extent = self.extent(inner, (ty.id, Some(index)), least, is_row_major)?;
                    let offset = whole.size.next_multiple_of(extent.alignment);
                    self.decoration((ty.id, Some(index)), Offset)
                        .filter(|&given| u64::from(given) == offset)?;
                    whole = Extent {
                        alignment: whole.alignment.max(extent.alignment),
                        size: offset + extent.size,
                    };
                }
                Some(Extent { size: whole.size.next_multiple_of(whole.alignment), ..whole })
            }
            _ => ty.shape().ok().map(|(scalar, size)| Extent::vector(scalar.bytes(), size)),
        }
    }
}
