//! Inputs and outputs that are arrays over the vertices of a primitive or patch, and `gl_PerVertex`
//! (GLSL 4.60 sections 4.3.4, 4.3.6 and 7.1).

use super::Checker;
use crate::library::variables::{PER_VERTEX, PER_VERTEX_NAME, array_limit};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, InterfaceBlock, Mode, Origin};
use crate::{Builtin, Expr, ExprKind, LIMITS, Name, Packing, Stage, Type, UNSIZED};

fn instance_name(mode: Mode) -> &'static str {
    if mode == Mode::In { "gl_in" } else { "gl_out" }
}

impl Checker<'_> {
    /// The vertices that the arrays of `mode` are over, if the shader has said so yet.
    fn known_vertices(&self, mode: Mode) -> Option<u32> {
        match (mode, self.stage) {
            (Mode::In, Stage::Geometry) => self.unit.layout.input.map(|primitive| primitive.vertices()),
            (Mode::In, _) => Some(LIMITS.patch_vertices),
            _ => self.unit.layout.patch_vertices,
        }
    }

    /// The length of an array over vertices that is declared with `length`, or as no array.
    pub(super) fn vertex_count(
        &mut self,
        mode: Mode,
        length: Option<u32>,
        name: &Name,
        at: Position,
    ) -> Result<u32> {
        let Some(length) = length else { return Problem::NotPerVertex(name.clone(), self.stage).at(at) };
        let known = self.known_vertices(mode);
        if length == UNSIZED || (self.stage != Stage::Geometry && self.language.is_lenient()) {
            return Ok(known.unwrap_or(UNSIZED));
        }
        let vertices = known.unwrap_or_else(|| *self.vertices.get_or_insert(length));
        ensure!(vertices == length, at, VertexCount(vertices, length));
        Ok(length)
    }

    /// Gives the arrays that were declared before the stage's layout their length.
    pub(super) fn size_arrays(&mut self, mode: Mode, vertices: u32, at: Position) -> Result<()> {
        let (earlier, stage) = (self.vertices.unwrap_or(vertices), self.stage);
        ensure!(earlier == vertices, at, VertexCount(earlier, vertices));
        for array in self.unit.variables.iter_mut().filter(|it| it.mode == mode && it.is_per_vertex(stage)) {
            let needed = array.usage.elements[0];
            ensure!(needed <= vertices, at, SizeTooSmall(array.name.clone(), needed));
            if let Type::Array(_, length) = &mut array.ty {
                *length = vertices;
            }
        }
        Ok(())
    }

    /// Whether `array` is an output of a tessellation control shader, with an element for each vertex.
    pub(super) fn is_over_patch(&self, array: &Expr) -> bool {
        let ExprKind::Variable(id) = array.kind else { return false };
        let variable = self.unit.variable(id);
        variable.mode == Mode::Out && variable.is_per_vertex(self.stage)
    }

    /// An invocation of a tessellation control shader writes only its own vertex.
    pub(super) fn check_own_vertex(&self, mut place: &Expr, at: Position) -> Result<()> {
        if self.stage != Stage::TessControl {
            return Ok(());
        }
        let mut index = None;
        while let ExprKind::Index(base, _) | ExprKind::Field(base, _) | ExprKind::Swizzle(base, _) =
            &place.kind
        {
            index = if let ExprKind::Index(_, index) = &place.kind { Some(&index.kind) } else { None };
            place = base;
        }
        let own = Origin::Builtin(Builtin::InvocationId);
        let is_own = matches!(index, Some(&ExprKind::Variable(id)) if self.unit.variable(id).origin == own);
        let is_allowed = is_own || !self.is_over_patch(place) || self.language.is_lenient();
        ensure!(is_allowed, at, MustBe("the vertex that is written", "`gl_InvocationID'"));
        Ok(())
    }

    pub(super) fn per_vertex_block(&self, mode: Mode) -> Option<&InterfaceBlock> {
        self.unit.blocks.iter().find(|block| &*block.name == PER_VERTEX_NAME && block.mode == mode)
    }

    /// Checks a redeclaration of `gl_PerVertex`, and marks its members as the built-ins that they are.
    pub(super) fn check_per_vertex(&self, block: &InterfaceBlock, members: &mut [Declaration]) -> Result<()> {
        let exists = self.stage != Stage::Fragment && !block.mode.is_buffer_backed();
        ensure!(exists, block.at, ReservedName(block.name.clone()));
        let instance = block.mode.is_arrayed(self.stage).then_some(instance_name(block.mode));
        let agrees = block.instance.as_deref() == instance && block.lengths.len() <= 1;
        ensure!(agrees, block.at, Mismatch(block.name.clone(), "instance name"));
        let is_member =
            |variable: &Declaration| variable.mode == block.mode && PER_VERTEX.contains(&&*variable.name);
        ensure!(!self.unit.variables.iter().any(is_member), block.at, RedeclaredAfterUse(block.name.clone()));
        // The extensions that let earlier stages choose the layer and viewport put those here too.
        let is_routing = |builtin: &Declaration| {
            let routes = matches!(builtin.origin, Origin::Builtin(Builtin::Layer | Builtin::ViewportIndex));
            routes && builtin.mode == block.mode
        };
        for member in members {
            let Some(builtin) = self
                .builtin_declaration(&member.name, member.at)
                .filter(|it| is_member(member) || is_routing(it))
            else {
                return Problem::NoMember(block.name.clone(), member.name.clone()).at(member.at);
            };
            let same = member.ty.without_arrays() == builtin.ty.without_arrays()
                && member.ty.depth() == builtin.ty.depth()
                && member.ty.array_length() <= array_limit(builtin.origin);
            ensure!(same, member.at, Mismatch(builtin.name, "type"));
            ensure!(member.traits.location.is_none(), member.at, Qualifier("location", "a built-in"));
            member.origin = builtin.origin;
        }
        Ok(())
    }

    /// Declares `gl_in` or `gl_out` for a shader that uses it without redeclaring it.
    pub(super) fn declare_per_vertex(&mut self, mode: Mode, at: Position) -> usize {
        let members = PER_VERTEX.iter().filter_map(|name| self.builtin_declaration(name, at));
        let members = members.map(|member| Declaration { mode, ..member }).collect();
        let block = InterfaceBlock {
            name: PER_VERTEX_NAME.into(),
            at,
            mode,
            instance: Some(instance_name(mode).into()),
            lengths: vec![self.known_vertices(mode).unwrap_or(UNSIZED)],
            binding: None,
            is_implicit: true,
            packing: Packing::default(),
            members: Vec::new(),
        };
        self.add_block(block, members)
    }

    /// Clip and cull distances share one limit.
    pub(super) fn check_distance_count(&self) -> Result<()> {
        let count = |variable: &Declaration| {
            let depth = usize::from(variable.is_per_vertex(self.stage));
            variable.ty.array_lengths().last().unwrap_or(0).max(variable.usage.elements[depth])
        };
        let most = LIMITS.combined_clip_and_cull_distances;
        let of = |builtin| self.unit.variables.iter().filter(move |it| it.origin == Origin::Builtin(builtin));
        for cull in of(Builtin::CullDistance) {
            let clips =
                of(Builtin::ClipDistance).filter(|clip| clip.mode == cull.mode).map(count).sum::<u32>();
            ensure!(clips + count(cull) <= most, cull.at, Limit("clip and cull distances", most as usize));
        }
        Ok(())
    }
}
