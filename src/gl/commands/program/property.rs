//! The properties of a program's active resources (OpenGL 4.6 table 7.2).

use super::resource::{Interface, Resource, feedback_buffers};
use super::types::type_constant;
use crate::gl::prelude::*;
use crate::objects::program::Executable;
use glsl::{BlockPlace, Feedback, FeedbackVarying, InterfaceVariable, Stage, Stages, Uniform, UniformPlace};
use smallvec::{SmallVec, smallvec};

glenum! {
    pub enum Property {
        NameLength = GL_NAME_LENGTH,
        Type = GL_TYPE,
        ArraySize = GL_ARRAY_SIZE,
        Offset = GL_OFFSET,
        BlockIndex = GL_BLOCK_INDEX,
        ArrayStride = GL_ARRAY_STRIDE,
        MatrixStride = GL_MATRIX_STRIDE,
        IsRowMajor = GL_IS_ROW_MAJOR,
        CounterBufferIndex = GL_ATOMIC_COUNTER_BUFFER_INDEX,
        TopLevelArraySize = GL_TOP_LEVEL_ARRAY_SIZE,
        TopLevelArrayStride = GL_TOP_LEVEL_ARRAY_STRIDE,
        BufferBinding = GL_BUFFER_BINDING,
        BufferDataSize = GL_BUFFER_DATA_SIZE,
        VariableCount = GL_NUM_ACTIVE_VARIABLES,
        Variables = GL_ACTIVE_VARIABLES,
        Location = GL_LOCATION,
        LocationIndex = GL_LOCATION_INDEX,
        LocationComponent = GL_LOCATION_COMPONENT,
        IsPerPatch = GL_IS_PER_PATCH,
        FeedbackBufferIndex = GL_TRANSFORM_FEEDBACK_BUFFER_INDEX,
        FeedbackBufferStride = GL_TRANSFORM_FEEDBACK_BUFFER_STRIDE,
        CompatibleCount = GL_NUM_COMPATIBLE_SUBROUTINES,
        Compatible = GL_COMPATIBLE_SUBROUTINES,
        UsedInVertex = GL_REFERENCED_BY_VERTEX_SHADER,
        UsedInTessControl = GL_REFERENCED_BY_TESS_CONTROL_SHADER,
        UsedInTessEvaluation = GL_REFERENCED_BY_TESS_EVALUATION_SHADER,
        UsedInGeometry = GL_REFERENCED_BY_GEOMETRY_SHADER,
        UsedInFragment = GL_REFERENCED_BY_FRAGMENT_SHADER,
        UsedInCompute = GL_REFERENCED_BY_COMPUTE_SHADER,
    }
}

impl Property {
    /// The stage, if this asks whether one uses the resource.
    fn stage(self) -> Option<Stage> {
        use Property::*;
        let by_stage = [
            UsedInVertex,
            UsedInTessControl,
            UsedInTessEvaluation,
            UsedInGeometry,
            UsedInFragment,
            UsedInCompute,
        ];
        Stage::ALL.into_iter().find(|&stage| by_stage[stage as usize] == self)
    }
}

impl Interface {
    /// The greatest value that a property with one value has.
    pub fn greatest(self, executable: &Executable, property: Property) -> i32 {
        self.all(executable).filter_map(|(_, resource)| resource.value(property)).max().unwrap_or(0)
    }
}

/// What a property that does not apply to one resource of an interface has: -1.
const NONE: u32 = u32::MAX;

impl Resource<'_> {
    fn stages(self) -> Option<Stages> {
        match self {
            Self::Uniform(variable) | Self::BufferVariable(variable) => Some(variable.stages),
            Self::Block { block, .. } => Some(block.stages),
            Self::CounterBuffer(buffer) => Some(buffer.stages),
            Self::Input(variable) | Self::Output(variable) => Some(variable.stage.into()),
            Self::FeedbackVarying(..)
            | Self::FeedbackBuffer { .. }
            | Self::Subroutine(_)
            | Self::SubroutineUniform(_) => None,
        }
    }

    /// The indices of the variables in a block or buffer.
    fn variables(self) -> Option<Vec<u32>> {
        match self {
            Self::Block { block, .. } => Some(block.members.clone().collect()),
            Self::CounterBuffer(buffer) => Some(buffer.members.clone()),
            Self::FeedbackBuffer { feedback, binding } => {
                let is_in_buffer = |it: &FeedbackVarying| {
                    it.capture.is_some_and(|at| feedback.captures[at].buffer == binding)
                };
                Some(
                    (0..)
                        .zip(&feedback.varyings)
                        .filter(|(_, it)| is_in_buffer(it))
                        .map(|(index, _)| index)
                        .collect(),
                )
            }
            _ => None,
        }
    }

    /// None if the resource's interface lacks the property.
    pub fn values(self, property: Property) -> Option<SmallVec<[i32; 4]>> {
        let indices = |indices: &[u32]| indices.iter().map(|&index| index as i32).collect();
        match (property, self) {
            (Property::Variables, _) => self.variables().as_deref().map(indices),
            (Property::Compatible, Self::SubroutineUniform(uniform)) => Some(indices(&uniform.compatible)),
            _ => Some(smallvec![self.value(property)?]),
        }
    }

    fn value(self, property: Property) -> Option<i32> {
        use Property::*;
        if let Some(stage) = property.stage() {
            return Some(self.stages()?.contains(stage).into());
        }
        let value = match (self, property) {
            (Self::CounterBuffer(_) | Self::FeedbackBuffer { .. }, NameLength) => return None,
            (_, NameLength) => self.name().len() as u32 + 1,
            (_, VariableCount) => self.variables()?.len() as u32,
            (Self::Uniform(_), TopLevelArraySize | TopLevelArrayStride) => return None,
            (Self::BufferVariable(_), Location | CounterBufferIndex) => return None,
            (Self::Uniform(variable) | Self::BufferVariable(variable), _) => of_uniform(variable, property)?,
            (Self::Block { binding, .. } | Self::FeedbackBuffer { binding, .. }, BufferBinding) => binding,
            (Self::Block { block, .. }, BufferDataSize) => block.bytes,
            (Self::CounterBuffer(buffer), BufferBinding) => buffer.binding,
            (Self::CounterBuffer(buffer), BufferDataSize) => buffer.bytes,
            (Self::Output(variable), LocationIndex) => variable.index.unwrap_or(NONE),
            (Self::Input(variable) | Self::Output(variable), _) => of_interface_variable(variable, property)?,
            (Self::FeedbackVarying(feedback, varying), _) => {
                of_feedback_varying(feedback, varying, property)?
            }
            (Self::FeedbackBuffer { feedback, binding }, FeedbackBufferStride) => {
                4 * feedback.strides[binding as usize]
            }
            (Self::SubroutineUniform(uniform), ArraySize) => uniform.array_length.unwrap_or(1),
            (Self::SubroutineUniform(uniform), Location) => uniform.location,
            (Self::SubroutineUniform(uniform), CompatibleCount) => uniform.compatible.len() as u32,
            _ => return None,
        };
        Some(value as i32)
    }
}

fn of_uniform(uniform: &Uniform, property: Property) -> Option<u32> {
    use Property::*;
    use UniformPlace::{Block, Counter, Default};
    Some(match (property, uniform.place) {
        (Type, _) => type_constant(&uniform.ty),
        (ArraySize, _) => uniform.elements(),
        (Location, Default { location, .. }) => location,
        (BlockIndex, Block(place)) => place.block,
        (Offset, Block(place)) => place.offset,
        (ArrayStride, Block(place)) => place.array_stride,
        (MatrixStride, Block(place)) => place.matrix_stride,
        (TopLevelArraySize, Block(place)) => place.top_level_length,
        (TopLevelArrayStride, Block(place)) => place.top_level_stride,
        (IsRowMajor, place) => matches!(place, Block(BlockPlace { row_major: true, .. })).into(),
        (CounterBufferIndex, Counter(address)) => address.buffer,
        (Offset, Counter(address)) => address.offset,
        (ArrayStride, Counter(_)) => uniform.array_length.map_or(0, |_| 4),
        (MatrixStride, Counter(_)) => 0,
        (Location | BlockIndex | Offset | ArrayStride | MatrixStride | CounterBufferIndex, _) => NONE,
        _ => return None,
    })
}

fn of_interface_variable(variable: &InterfaceVariable, property: Property) -> Option<u32> {
    Some(match property {
        Property::Type => type_constant(&variable.ty),
        Property::ArraySize => variable.ty.flat_length(),
        Property::Location => variable.location.unwrap_or(NONE),
        Property::LocationComponent => variable.component,
        Property::IsPerPatch => variable.patch.into(),
        _ => return None,
    })
}

fn of_feedback_varying(feedback: &Feedback, varying: &FeedbackVarying, property: Property) -> Option<u32> {
    let capture = varying.capture.map(|index| &feedback.captures[index]);
    Some(match property {
        Property::Type => type_constant(&varying.ty),
        Property::ArraySize => varying.elements,
        Property::Offset => capture.map_or(NONE, |capture| 4 * capture.offset),
        Property::FeedbackBufferIndex => capture
            .and_then(|capture| feedback_buffers(feedback).position(|binding| binding == capture.buffer))
            .map_or(NONE, |index| index as u32),
        _ => return None,
    })
}
