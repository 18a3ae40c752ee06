//! Where the words of a shader's inputs and outputs are in the pipeline.

use crate::routines::attributes::Attribute;
use crate::routines::slot::Slot;
use glsl::{Builtin, Storage, Variable};

pub fn builtin_slot(builtin: Builtin, word: usize) -> Option<Slot> {
    Some(match builtin {
        Builtin::Position => Slot::POSITION[word],
        Builtin::PointSize => Slot::POINT_SIZE,
        Builtin::ClipVertex => Slot::CLIP_VERTEX[word],
        Builtin::ClipDistance => Slot::clip_distance(word),
        Builtin::CullDistance => Slot::cull_distance(word),
        Builtin::FrontColor | Builtin::Color => Slot::color(0)[word],
        Builtin::BackColor => Slot::color(1)[word],
        Builtin::FrontSecondaryColor | Builtin::SecondaryColor => Slot::secondary_color(0)[word],
        Builtin::BackSecondaryColor => Slot::secondary_color(1)[word],
        Builtin::TexCoord => Slot::tex_coord(word / 4)[word % 4],
        Builtin::FogFragCoord => Slot::FOG,
        Builtin::PrimitiveId => Slot::PRIMITIVE_ID,
        Builtin::Layer => Slot::LAYER,
        Builtin::ViewportIndex => Slot::VIEWPORT_INDEX,
        _ => return None,
    })
}

/// The slot of a word of something that one stage hands to the next. In an array over vertices,
/// `word` counts within one vertex.
pub fn slot(variable: &Variable, word: usize) -> Option<Slot> {
    match variable.storage {
        Storage::Input { offset } | Storage::Output { offset } => Some(Slot::user(offset as usize + word)),
        // It comes from the primitive, not from a vertex.
        Storage::BuiltinInput(Builtin::PrimitiveId) => None,
        Storage::BuiltinInput(builtin) | Storage::BuiltinOutput(builtin) => builtin_slot(builtin, word),
        _ => None,
    }
}

/// The input vertex and the slot of a word of a geometry shader's input.
pub fn vertex_and_slot(variable: &Variable, word: usize) -> Option<(usize, Slot)> {
    let each = (variable.ty.words() / variable.ty.array_length()?) as usize;
    Some((word / each, slot(variable, word % each)?))
}

/// How many words of the variable are in each location that it takes.
pub fn words_in_location(variable: &Variable) -> usize {
    variable
        .ty
        .without_arrays()
        .numeric()
        .map_or(4, |shape| (u32::from(shape.rows) * shape.scalar.words()) as usize)
}

/// The attribute and the component that supply a word of a vertex shader's input.
pub fn attribute(variable: &Variable, word: usize) -> Option<(Attribute, usize)> {
    let rows = words_in_location(variable);
    let attribute = match variable.storage {
        Storage::BuiltinInput(Builtin::BaseVertex) => return Some((Attribute::DRAW_PARAMETERS, 0)),
        Storage::BuiltinInput(Builtin::BaseInstance) => return Some((Attribute::DRAW_PARAMETERS, 1)),
        Storage::BuiltinInput(Builtin::DrawId) => return Some((Attribute::DRAW_PARAMETERS, 2)),
        Storage::Attribute { location } => Attribute::generic(location as usize + word / rows),
        Storage::BuiltinInput(Builtin::Vertex) => Attribute::POSITION,
        Storage::BuiltinInput(Builtin::Normal) => Attribute::NORMAL,
        Storage::BuiltinInput(Builtin::Color) => Attribute::COLOR,
        Storage::BuiltinInput(Builtin::SecondaryColor) => Attribute::SECONDARY_COLOR,
        Storage::BuiltinInput(Builtin::FogCoord) => Attribute::FOG_COORD,
        Storage::BuiltinInput(Builtin::MultiTexCoord(set)) => Attribute::tex_coord(set.into()),
        _ => return None,
    };
    let word = variable.component as usize + word % rows;
    Some((if word < 4 { attribute } else { attribute.upper_half() }, word % 4))
}
