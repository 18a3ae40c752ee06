//! What comes before the functions: constants, resources and execution modes.

use std::rc::Rc;

use spirv::{BuiltIn, Decoration, ExecutionMode, ExecutionModel, Op, StorageClass};

use crate::memory::{Place, Root};
use crate::module::{Id, Instruction};
use crate::translator::{Translator, Value};
use crate::types::{Kind, Scalar, Type, fingerprint};
use crate::{Result, invalid};

impl Translator<'_> {
    pub fn global(&mut self, instruction: Instruction) -> Result<()> {
        use Op::*;
        match instruction.op {
            TypeVoid | TypeBool | TypeInt | TypeFloat | TypeVector | TypeMatrix | TypeImage
            | TypeSampledImage | TypeArray | TypeRuntimeArray | TypeStruct | TypePointer | TypeFunction => {
                self.define_type(instruction)
            }
            ConstantTrue | ConstantFalse | Constant | SpecConstantTrue | SpecConstantFalse | SpecConstant => {
                self.scalar_constant(instruction)
            }
            ConstantComposite | SpecConstantComposite | ConstantNull | Undef | SpecConstantOp => {
                self.computed_constant(instruction)
            }
            Variable => self.variable(instruction),
            Nop | Capability | Extension | ExtInstImport | MemoryModel | EntryPoint | ExecutionMode
            | ExecutionModeId | Decorate | MemberDecorate | DecorationGroup | GroupDecorate
            | GroupMemberDecorate | DecorateId | DecorateString | MemberDecorateString | Source
            | SourceContinued | SourceExtension | String | Name | MemberName | Line | NoLine
            | ModuleProcessed | ExtInst => Ok(()),
            _ => instruction.unsupported(),
        }
    }

    fn scalar_constant(&mut self, instruction: Instruction) -> Result<()> {
        let [ty, id] = instruction.first()?;
        let (ty, is_true) = (self.ty(ty)?, matches!(instruction.op, Op::ConstantTrue | Op::SpecConstantTrue));
        let constant_id = self.decoration((id, None), Decoration::SpecId);
        let given =
            self.specialized.iter().rfind(|(own, _)| Some(*own) == constant_id).map(|&(_, bits)| [bits, 0]);
        let [low, high] =
            given.unwrap_or([instruction.at(2).unwrap_or(is_true.into()), instruction.at(3).unwrap_or(0)]);
        let (scalar, _) = ty.shape()?;
        let text = match scalar {
            Scalar::Bool => (low != 0).to_string(),
            Scalar::Int if low as i32 >= 0 => low.to_string(),
            Scalar::Int => format!("int({low}u)"),
            Scalar::Uint => format!("{low}u"),
            Scalar::Float => format!("uintBitsToFloat({low:#x}u)"),
            Scalar::Double => format!("packDouble2x32(uvec2({low:#x}u, {high:#x}u))"),
            Scalar::Int64 | Scalar::Uint64 => {
                format!("{}({}ul)", ty.name, u64::from(high) << 32 | u64::from(low))
            }
        };
        if matches!(scalar, Scalar::Int | Scalar::Uint) {
            self.integers.insert(id, low);
        }
        self.values.insert(id, Value { text, ty });
        Ok(())
    }

    fn computed_constant(&mut self, instruction: Instruction) -> Result<()> {
        let [ty_id, id] = instruction.first()?;
        let ty = self.ty(ty_id)?;
        let value = match instruction.op {
            Op::ConstantNull | Op::Undef => self.zero(&ty)?,
            Op::SpecConstantOp => {
                let Some(op) = Op::from_u32(instruction.at(2)?) else { return instruction.unsupported() };
                self.expression(Instruction { op, operands: &[&[ty_id, id], instruction.from(3)].concat() })?
            }
            _ => format!("{}({})", ty.name, self.list(instruction.from(2))?),
        };
        self.declare(format!("const {} c{id} = {value};", ty.name))?;
        self.values.insert(id, Value { text: format!("c{id}"), ty });
        Ok(())
    }

    pub fn zero(&self, ty: &Type) -> Result<String> {
        let parts = match &ty.kind {
            Kind::Array(element, length) => {
                let (zero, length) = (self.zero(element)?, length.unwrap_or(1) as usize);
                self.spend(zero.len().saturating_mul(length))?;
                vec![zero; length]
            }
            Kind::Struct(members) => members.iter().map(|member| self.zero(member)).collect::<Result<_>>()?,
            _ => vec!["0".into()],
        };
        self.spend(ty.name.len()).map(|()| format!("{}({})", ty.name, parts.join(", ")))
    }

    /// `layout(...)` with each of these decorations that `id` has, or nothing.
    pub fn layout_of(
        &self,
        of: crate::translator::Decorated,
        decorations: &[(Decoration, &str)],
        more: &[&str],
    ) -> String {
        let numbered = decorations
            .iter()
            .filter_map(|&(it, name)| Some(format!("{name} = {}", self.decoration(of, it)?)));
        let all =
            Vec::from_iter(numbered.chain(more.iter().filter(|it| !it.is_empty()).map(|it| it.to_string())));
        if all.is_empty() { String::new() } else { format!("layout({}) ", all.join(", ")) }
    }

    fn variable(&mut self, instruction: Instruction) -> Result<()> {
        use Decoration::{Binding, Location, Offset};
        let [pointer, id] = instruction.first()?;
        let Kind::Pointer(class, ty) = &self.ty(pointer)?.kind else { return instruction.unsupported() };
        let (of, class, ty) = ((id, None), *class, ty.clone());
        let initial = instruction
            .operands
            .get(3)
            .map_or(Ok(String::new()), |&it| self.text(it).map(|it| format!(" = {it}")))?;
        // A resource has the same name in each stage that declares it.
        let resource = |layout: &str| format!("resource{}", fingerprint(&format!("{layout}{}", ty.name)));
        let (root, name, declaration) = match class {
            StorageClass::Input | StorageClass::Output => return self.interface_variable(id, class, ty),
            StorageClass::Private => (Root::Plain, format!("v{id}"), format!("{} v{id}{initial};", ty.name)),
            StorageClass::Workgroup if self.model != ExecutionModel::GLCompute => return Ok(()),
            StorageClass::Workgroup => (Root::Plain, format!("v{id}"), format!("shared {} v{id};", ty.name)),
            StorageClass::AtomicCounter => {
                let layout = self.layout_of(of, &[(Binding, "binding"), (Offset, "offset")], &[]);
                let name = resource(&layout);
                (
                    Root::Counter,
                    name.clone(),
                    format!("{layout}uniform atomic_uint {name}{};", ty.dimensions()),
                )
            }
            StorageClass::UniformConstant => {
                let format = if let Kind::Image(image) = ty.innermost().kind { image.format } else { "" };
                // glslang gives every uniform a binding, but only those of samplers and images mean anything.
                let numbers =
                    &[(Location, "location"), (Binding, "binding")][..1 + usize::from(ty.is_opaque())];
                let layout = self.layout_of(of, numbers, &[format]);
                let name =
                    if layout.is_empty() { format!("v{id}{:?}", self.model) } else { resource(&layout) };
                let is_untyped = matches!(ty.innermost().kind, Kind::Image(image) if image.is_storage && format.is_empty());
                let access = if is_untyped { "writeonly " } else { "" };
                (Root::Plain, name.clone(), format!("{layout}{access}uniform {} {name}{initial};", ty.name))
            }
            StorageClass::Uniform | StorageClass::StorageBuffer => {
                let block = ty.innermost();
                let is_storage = class == StorageClass::StorageBuffer
                    || self.has((block.id, None), Decoration::BufferBlock);
                let (rule, members) = self.block_layout(block, is_storage)?;
                let layout = self.layout_of(of, &[(Binding, "binding")], &[rule]);
                let is_read_only = self.has(of, Decoration::NonWritable)
                    || self.is_every_member(block, Decoration::NonWritable);
                let storage = [["uniform", "uniform"], ["buffer", "readonly buffer"]]
                    [usize::from(is_storage)][usize::from(is_read_only)];
                let head = format!("{layout}{storage}");
                let block_name =
                    format!("Block{}", fingerprint(&format!("{head}{members}{}", ty.dimensions())));
                let name = format!("the{block_name}");
                (
                    Root::Plain,
                    name.clone(),
                    format!("{head} {block_name} {{ {members}}} {name}{};", ty.dimensions()),
                )
            }
            _ => return Err(invalid!("OpenGL has no storage class {class:?}")),
        };
        let is_new = self.structures.insert(name.clone());
        self.places.insert(id, Place { root, text: name, ty });
        if is_new { self.declare(declaration) } else { Ok(()) }
    }

    fn is_every_member(&self, block: &Type, decoration: Decoration) -> bool {
        let members: &[Rc<Type>] = if let Kind::Struct(members) = &block.kind { members } else { &[] };
        (0..members.len() as u32).all(|index| self.has((block.id, Some(index)), decoration))
    }

    pub fn execution_modes(&self, globals: &[Instruction]) -> Result<String> {
        let is_size = |id: &&Id| {
            self.decoration((**id, None), Decoration::BuiltIn) == Some(BuiltIn::WorkgroupSize as u32)
        };
        let size_constant =
            self.values.keys().find(is_size).filter(|_| self.model == ExecutionModel::GLCompute);
        let local_size = |[x, y, z]: [String; 3]| {
            format!("layout(local_size_x = {x}, local_size_y = {y}, local_size_z = {z}) in;\n")
        };
        let mut text = size_constant
            .map_or(String::new(), |id| local_size(["x", "y", "z"].map(|axis| format!("c{id}.{axis}"))));
        let is_mode = |it: &&Instruction| {
            matches!(it.op, Op::ExecutionMode | Op::ExecutionModeId) && it.at(0) == Ok(self.entry_point)
        };
        for mode in globals.iter().filter(is_mode) {
            use ExecutionMode::*;
            let (is_geometry, is_control) =
                (self.model == ExecutionModel::Geometry, self.model == ExecutionModel::TessellationControl);
            let input = |qualifier: &str| {
                if is_control { String::new() } else { format!("layout({qualifier}) in;\n") }
            };
            let output = |qualifier: &str| format!("layout({qualifier}) out;\n");
            text += &match ExecutionMode::from_u32(mode.at(1)?) {
                Some(LocalSize) if size_constant.is_none() => {
                    local_size([mode.at(2)?, mode.at(3)?, mode.at(4)?].map(|it| it.to_string()))
                }
                Some(LocalSizeId) if size_constant.is_none() => {
                    local_size([self.text(mode.at(2)?)?, self.text(mode.at(3)?)?, self.text(mode.at(4)?)?])
                }
                Some(OriginUpperLeft | PixelCenterInteger) if !text.contains("gl_FragCoord") => {
                    let has = |wanted: ExecutionMode| {
                        globals.iter().filter(is_mode).any(|it| it.at(1) == Ok(wanted as u32))
                    };
                    let conventions = [
                        (OriginUpperLeft, "origin_upper_left"),
                        (PixelCenterInteger, "pixel_center_integer"),
                    ];
                    let names = Vec::from_iter(
                        conventions.into_iter().filter_map(|(mode, name)| has(mode).then_some(name)),
                    );
                    format!("layout({}) in vec4 gl_FragCoord;\n", names.join(", "))
                }
                Some(EarlyFragmentTests) => input("early_fragment_tests"),
                Some(Invocations) => input(&format!("invocations = {}", mode.at(2)?)),
                Some(InputPoints) => input("points"),
                Some(InputLines) => input("lines"),
                Some(InputLinesAdjacency) => input("lines_adjacency"),
                Some(Triangles) => input("triangles"),
                Some(InputTrianglesAdjacency) => input("triangles_adjacency"),
                Some(Quads) => input("quads"),
                Some(Isolines) => input("isolines"),
                Some(SpacingEqual) => input("equal_spacing"),
                Some(SpacingFractionalEven) => input("fractional_even_spacing"),
                Some(SpacingFractionalOdd) => input("fractional_odd_spacing"),
                Some(VertexOrderCw) => input("cw"),
                Some(VertexOrderCcw) => input("ccw"),
                Some(PointMode) => input("point_mode"),
                Some(OutputVertices) if is_geometry => output(&format!("max_vertices = {}", mode.at(2)?)),
                Some(OutputVertices) if is_control => output(&format!("vertices = {}", mode.at(2)?)),
                Some(OutputPoints) => output("points"),
                Some(OutputLineStrip) => output("line_strip"),
                Some(OutputTriangleStrip) => output("triangle_strip"),
                // The rest are hints, or follow from the code.
                _ => String::new(),
            };
        }
        Ok(text)
    }
}
