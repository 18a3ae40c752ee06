//! Inputs and outputs. Stages meet by location, so a block's members become variables of their own.

use std::rc::Rc;

use spirv::{BuiltIn, Decoration, ExecutionModel, StorageClass};

use crate::memory::{Place, Root};
use crate::module::Id;
use crate::translator::{Decorated, Translator};
use crate::types::{Kind, Type};
use crate::{Result, invalid};

/// The members of `gl_PerVertex`.
const PER_VERTEX: [&str; 4] = ["gl_Position", "gl_PointSize", "gl_ClipDistance", "gl_CullDistance"];

/// An input or an output, or one member of a block of them.
#[derive(Clone)]
pub enum Port {
    User(String),
    BuiltIn { name: &'static str, is_output: bool, declaration: String },
}

impl Port {
    /// In GLSL. `indices` pick a vertex, or an element of an array of blocks.
    pub fn text(&self, indices: &str) -> String {
        match self {
            Self::BuiltIn { name, is_output, .. } if PER_VERTEX.contains(name) && !indices.is_empty() => {
                format!("{}{indices}.{name}", if *is_output { "gl_out" } else { "gl_in" })
            }
            Self::BuiltIn { name, .. } => format!("{name}{indices}"),
            Self::User(name) => format!("{name}{indices}"),
        }
    }
}

fn built_in_name(built_in: u32, model: ExecutionModel, is_output: bool) -> Result<&'static str> {
    use BuiltIn::*;
    Ok(match BuiltIn::from_u32(built_in) {
        Some(Position) => "gl_Position",
        Some(PointSize) => "gl_PointSize",
        Some(ClipDistance) => "gl_ClipDistance",
        Some(CullDistance) => "gl_CullDistance",
        Some(VertexId | VertexIndex) => "gl_VertexID",
        Some(InstanceId) => "gl_InstanceID",
        Some(InstanceIndex) => "(gl_InstanceID + gl_BaseInstance)",
        Some(BaseVertex) => "gl_BaseVertex",
        Some(BaseInstance) => "gl_BaseInstance",
        Some(DrawIndex) => "gl_DrawID",
        Some(PrimitiveId) if model == ExecutionModel::Geometry && !is_output => "gl_PrimitiveIDIn",
        Some(PrimitiveId) => "gl_PrimitiveID",
        Some(InvocationId) => "gl_InvocationID",
        Some(Layer) => "gl_Layer",
        Some(ViewportIndex) => "gl_ViewportIndex",
        Some(TessLevelOuter) => "gl_TessLevelOuter",
        Some(TessLevelInner) => "gl_TessLevelInner",
        Some(TessCoord) => "gl_TessCoord",
        Some(PatchVertices) => "gl_PatchVerticesIn",
        Some(FragCoord) => "gl_FragCoord",
        Some(PointCoord) => "gl_PointCoord",
        Some(FrontFacing) => "gl_FrontFacing",
        Some(SampleId) => "gl_SampleID",
        Some(SamplePosition) => "gl_SamplePosition",
        Some(SampleMask) if is_output => "gl_SampleMask",
        Some(SampleMask) => "gl_SampleMaskIn",
        Some(FragDepth) => "gl_FragDepth",
        Some(FragStencilRefEXT) => "gl_FragStencilRefARB",
        Some(HelperInvocation) => "gl_HelperInvocation",
        Some(NumWorkgroups) => "gl_NumWorkGroups",
        Some(WorkgroupSize) => "gl_WorkGroupSize",
        Some(WorkgroupId) => "gl_WorkGroupID",
        Some(LocalInvocationId) => "gl_LocalInvocationID",
        Some(GlobalInvocationId) => "gl_GlobalInvocationID",
        Some(LocalInvocationIndex) => "gl_LocalInvocationIndex",
        _ => return Err(invalid!("OpenGL has no built-in number {built_in}")),
    })
}

/// How many locations a value takes.
fn locations(ty: &Type) -> u32 {
    match &ty.kind {
        Kind::Matrix(column, count) => count * locations(column),
        Kind::Array(element, length) => length.unwrap_or(1).saturating_mul(locations(element)),
        Kind::Struct(members) => members.iter().map(|member| locations(member)).fold(0, u32::saturating_add),
        _ => ty.shape().map_or(1, |(scalar, size)| (scalar.bytes() * size).div_ceil(16)),
    }
}

/// A variable, or one member of it.
struct Declared<'a> {
    variable: Decorated,
    member: Decorated,
    is_output: bool,
    /// The arrays around it: of vertices, or of blocks.
    dimensions: &'a str,
    ty: &'a Type,
}

impl Translator<'_> {
    pub fn interface_variable(&mut self, id: Id, class: StorageClass, ty: Rc<Type>) -> Result<()> {
        if !self.interface.contains(&id) {
            return Ok(());
        }
        let (variable, is_output, block) = ((id, None), class == StorageClass::Output, ty.innermost());
        let mut location = self
            .decoration(variable, Decoration::Location)
            .unwrap_or(self.next_locations[usize::from(is_output)]);
        let root = match &block.kind {
            Kind::Struct(members)
                if self.has((block.id, None), Decoration::Block)
                    || self.has((block.id, Some(0)), Decoration::BuiltIn) =>
            {
                let mut ports = Vec::new();
                for (index, member_ty) in (0..).zip(members) {
                    let member = (block.id, Some(index));
                    location = self.decoration(member, Decoration::Location).unwrap_or(location);
                    ports.push(self.port(
                        &Declared { variable, member, is_output, dimensions: ty.dimensions(), ty: member_ty },
                        location,
                    )?);
                    location = self.next_locations[usize::from(is_output)];
                }
                Root::Block(ports.into())
            }
            _ => {
                let port = self.port(
                    &Declared { variable, member: variable, is_output, dimensions: "", ty: &ty },
                    location,
                )?;
                let is_per_vertex = matches!(&port, Port::BuiltIn { name, .. } if PER_VERTEX.contains(name));
                if is_per_vertex && self.has_vertex_arrays(is_output) {
                    Root::Vertices(port)
                } else {
                    Root::Port(port)
                }
            }
        };
        self.places.insert(id, Place { root, text: String::new(), ty });
        Ok(())
    }

    fn has_vertex_arrays(&self, is_output: bool) -> bool {
        use ExecutionModel::*;
        self.model == TessellationControl
            || (!is_output && matches!(self.model, TessellationEvaluation | Geometry))
    }

    fn port(&mut self, declared: &Declared, location: u32) -> Result<Port> {
        use Decoration::*;
        let &Declared { variable, member, is_output, ty, .. } = declared;
        let find = |decoration| self.decoration(member, decoration).or(self.decoration(variable, decoration));
        let numbered = |names: &[(Decoration, &str)]| -> Vec<String> {
            names
                .iter()
                .filter_map(|&(decoration, name)| Some(format!("{name} = {}", find(decoration)?)))
                .collect()
        };
        let is_captured = is_output && find(Offset).is_some() && find(XfbBuffer).is_some();
        let capture = numbered(if is_captured {
            &[(XfbBuffer, "xfb_buffer"), (Offset, "xfb_offset"), (XfbStride, "xfb_stride")]
        } else {
            &[]
        });
        if let Some(built_in) = find(BuiltIn) {
            let layout = if is_captured { format!("layout({}) ", capture.join(", ")) } else { String::new() };
            let name = built_in_name(built_in, self.model, is_output)?;
            return Ok(Port::BuiltIn {
                name,
                is_output,
                declaration: format!("{layout}{} {name}{};", ty.innermost().name, ty.dimensions()),
            });
        }
        // Outputs that are only captured may all claim one location.
        let spot = [
            u32::from(is_output),
            location,
            find(Component).unwrap_or(0),
            find(Index).unwrap_or(0),
            find(Patch).map_or(0, |_| 1),
        ];
        let location = if self.taken_spots.contains(&spot) {
            self.next_locations[usize::from(is_output)]
        } else {
            location
        };
        let layout = [
            vec![format!("location = {location}")],
            numbered(&[(Component, "component"), (Index, "index"), (Stream, "stream")]),
            capture,
        ];
        let qualifiers = [
            (Flat, "flat "),
            (NoPerspective, "noperspective "),
            (Centroid, "centroid "),
            (Sample, "sample "),
            (Patch, "patch "),
        ];
        let qualifiers: String =
            qualifiers.into_iter().filter_map(|(decoration, word)| find(decoration).map(|_| word)).collect();
        let (direction, is_patch) = (if is_output { "out" } else { "in" }, find(Patch).is_some());
        let name = format!(
            "{direction}{location}x{}x{}{}",
            find(Component).unwrap_or(0),
            find(Index).unwrap_or(0),
            if is_patch { "p" } else { "" }
        );
        let mut dimensions = format!("{}{}", declared.dimensions, ty.dimensions());
        // The stage's layout gives the number of vertices.
        if let Some(end) = dimensions.find(']').filter(|_| self.has_vertex_arrays(is_output) && !is_patch) {
            dimensions.replace_range(1..end, "");
        }
        self.declare(format!(
            "layout({}) {qualifiers}{direction} {} {name}{dimensions};",
            layout.concat().join(", "),
            ty.innermost().name
        ))?;
        self.next_locations[usize::from(is_output)] = location.saturating_add(locations(ty));
        self.taken_spots.insert(spot);
        Ok(Port::User(name))
    }

    /// Notes that the code names a port. A built-in that is only declared must stay out of the shader.
    pub fn use_port(&mut self, port: &Port) {
        if let Port::BuiltIn { name, is_output, declaration } = port
            && PER_VERTEX.contains(name)
            && !self.has_vertex_arrays(*is_output)
            && (*is_output || name.ends_with("Distance"))
        {
            self.built_ins.insert(name, declaration.clone());
        }
    }

    /// Gives the arrays of distances their sizes, and the outputs their places in transform feedback.
    pub fn redeclared_built_ins(&self) -> String {
        let members = PER_VERTEX.iter().filter_map(|name| self.built_ins.get(name)).map(String::as_str);
        let all: String = members.clone().collect();
        // A block would have to match the next stage's, so it is used only where that is the rasterizer.
        if let Some(buffer) = all.find("xfb_buffer").and_then(|start| all[start..].split(',').next()) {
            return format!("layout({buffer}) out gl_PerVertex {{ {all} }};\n");
        }
        let direction = if self.model == ExecutionModel::Fragment { "in" } else { "out" };
        members
            .filter(|member| member.contains("Distance"))
            .map(|member| format!("{direction} {member}\n"))
            .collect()
    }
}
