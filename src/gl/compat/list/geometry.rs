//! Turns a sequence of geometry calls into meshes, where that changes nothing but the speed.
//!
//! What cannot be known until the list runs stays a sequence of calls: vertices for a primitive that
//! begins or ends elsewhere, and primitives whose first vertices take an attribute from outside the list.

use crate::gl::compat::immediate::{MIN_POSITION_SIZE, is_material};
use crate::gl::prelude::*;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::compat::lists::{Command, Mesh};
use crate::gl::state::compat::vertex_layout::{Layout, WINDOW, significant_size};
use crate::gl::state::current::Values;
use crate::routines::attributes::Attribute;
use glam::Vec4;
use std::mem::discriminant;

/// Fewer vertices are cheaper to replay, since they then share a draw with their neighbours.
const MIN_MESH_VERTICES: usize = 9;

/// The current values that the calls so far have set.
struct Known {
    attributes: u64,
    values: Values,
}

impl Known {
    fn apply(&mut self, op: Op) {
        if let Op::Attribute(attribute, _, value) = op {
            self.attributes |= attribute.bit();
            self.values[attribute.index()] = value.into();
        }
    }
}

/// Whole primitives that can share a vertex buffer.
#[derive(Default)]
struct Group {
    ops: usize,
    vertices: usize,
    primitives: usize,
    layout: Layout,
}

/// The longest group at the start of `ops`.
fn measure(ops: &[Op], known: &Known) -> Group {
    let (mut group, mut layout) = (Group::default(), Layout::default());
    let (mut is_inside, mut vertices) = (false, 0);
    for (index, &op) in ops.iter().enumerate() {
        match op {
            Op::Begin(_) | Op::BeginDraw(_) if !is_inside && discriminant(&op) == discriminant(&ops[0]) => {
                is_inside = true
            }
            Op::End if is_inside => {
                is_inside = false;
                group = Group {
                    ops: index + 1,
                    vertices,
                    primitives: group.primitives + 1,
                    layout: layout.clone(),
                };
            }
            Op::Attribute(Attribute::POSITION, size, _) if is_inside => {
                layout.widen(Attribute::POSITION, size.max(MIN_POSITION_SIZE));
                vertices += 1;
            }
            Op::Attribute(attribute, size, _) => {
                let is_known = (known.attributes | layout.attributes) & attribute.bit() != 0;
                let is_between = !is_inside && (attribute == Attribute::POSITION || is_material(attribute));
                if is_between || (vertices > 0 && !is_known) {
                    break;
                }
                layout.widen(attribute, size);
            }
            _ => break,
        }
    }
    for attribute in group.layout.associated() {
        group.layout.widen(attribute, significant_size(known.values[attribute.index()]));
    }
    group
}

fn build(ops: &[Op], group: Group, known: &mut Known) -> GlResult<Mesh> {
    let (mut words, mut runs) = (Vec::new(), Vec::new());
    words.try_reserve_exact(group.vertices * group.layout.words)?;
    runs.try_reserve_exact(group.primitives)?;
    let (mut window, mut count) = ([0.0; WINDOW], 0);
    for &op in ops {
        match op {
            Op::Begin(topology) | Op::BeginDraw(topology) => runs.push((topology, count..count)),
            Op::Attribute(Attribute::POSITION, _, position) => {
                group.layout.pack(&mut window, position.into(), &known.values);
                words.extend_from_slice(&window[..group.layout.words]);
                count += 1;
            }
            Op::Attribute(..) => known.apply(op),
            Op::End | Op::Restart => runs.last_mut().into_iter().for_each(|(_, run)| run.end = count),
        }
    }
    Mesh::new(group.layout, &words, runs, matches!(ops[0], Op::BeginDraw(_)))
}

/// Appends commands that have the effect of `ops`.
pub fn compile(mut ops: &[Op], commands: &mut Vec<Command<Context>>) -> GlResult {
    let mut known = Known { attributes: 0, values: [Vec4::W; _] };
    let mut replayed = Vec::new();
    while !ops.is_empty() {
        let group = if matches!(ops[0], Op::Begin(_) | Op::BeginDraw(_)) {
            measure(ops, &known)
        } else {
            Group::default()
        };
        let taken;
        (taken, ops) = ops.split_at(group.ops.max(1));
        if group.vertices < MIN_MESH_VERTICES {
            taken.iter().for_each(|&op| known.apply(op));
            replayed.try_reserve(taken.len())?;
            replayed.extend_from_slice(taken);
            continue;
        }
        let changed = group.layout.associated();
        let mesh = build(taken, group, &mut known)?;
        push_ops(commands, std::mem::take(&mut replayed))?;
        commands.push(Command::Mesh(Box::new(mesh)));
        // A draw leaves the current values alone, but the calls that it stands for do not.
        replayed.extend(changed.map(|attribute| {
            let value = known.values[attribute.index()];
            Op::Attribute(attribute, significant_size(value), value.into())
        }));
    }
    push_ops(commands, replayed)
}

/// Leaves room for one more command.
fn push_ops(commands: &mut Vec<Command<Context>>, ops: Vec<Op>) -> GlResult {
    commands.try_reserve(2)?;
    commands.extend((!ops.is_empty()).then(|| Command::Ops(ops.into())));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::Topology::Points;

    const RED: Op = Op::Attribute(Attribute::COLOR, 3, [1.0, 0.0, 0.0, 1.0]);
    const VERTEX: Op = Op::Attribute(Attribute::POSITION, 2, [0.0, 0.0, 0.0, 1.0]);
    const VERTICES: &[Op] = &[VERTEX; MIN_MESH_VERTICES];
    const BEGIN: &[Op] = &[Op::Begin(Points)];
    const END: &[Op] = &[Op::End];

    /// For each command, the number of calls that it replays, or None for a mesh.
    fn compiled(parts: &[&[Op]]) -> Vec<Option<usize>> {
        let mut commands = Vec::new();
        compile(&parts.concat(), &mut commands).unwrap();
        commands
            .iter()
            .map(|command| if let Command::Ops(ops) = command { Some(ops.len()) } else { None })
            .collect()
    }

    #[test]
    fn primitives_share_a_mesh_and_leave_their_last_values() {
        assert_eq!(compiled(&[BEGIN, &[RED], VERTICES, END, &[RED], BEGIN, VERTICES, END]), [None, Some(1)]);
    }

    #[test]
    fn an_attribute_from_outside_the_list_keeps_only_its_primitive_out_of_a_mesh() {
        let late_color = [BEGIN, &[VERTEX, RED], VERTICES, END].concat();
        assert_eq!(compiled(&[&late_color, &late_color]), [Some(late_color.len()), None, Some(1)]);
    }

    #[test]
    fn unfinished_primitives_stay_calls() {
        let open = MIN_MESH_VERTICES + 1;
        assert_eq!(
            compiled(&[VERTICES, END, BEGIN, VERTICES, END, BEGIN, VERTICES]),
            [Some(open), None, Some(open)]
        );
    }
}
