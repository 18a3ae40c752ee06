//! Checks what a draw fetches from its vertex arrays and its indices.

use crate::gl::draw::array_inputs::{BufferedArray, Inputs, Instances};
use crate::gl::draw::indices::IndexList;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_use};
use crate::inspect::check::{Checker, Finding, History};
use crate::routines::attributes::Attribute;
use crate::routines::limits::MAX_GENERIC_ATTRIBUTES;
use options::check::Kind;
use std::ops::Range;

fn title(ctx: &Context, attribute: Attribute) -> String {
    let location = attribute.index() as u32;
    let inputs = ctx.programs.executable_of(glsl::Stage::Vertex).map_or(&[][..], |it| it.linked.attributes());
    match (inputs.iter().find(|input| input.location == Some(location)), attribute) {
        (Some(input), _) => format!("attribute {location} (`{}')", input.name),
        (None, Attribute::NORMAL) => "the normal".into(),
        (None, Attribute::COLOR) => "the colour".into(),
        (None, _) if attribute.index() < MAX_GENERIC_ATTRIBUTES => format!("attribute {location}"),
        (None, _) => "an attribute of fixed function".into(),
    }
}

/// `vertices` are from the lowest that the draw uses to the highest.
#[cold]
pub fn check_vertices(ctx: &Context, inputs: &Inputs, vertices: Range<u32>, instances: Instances) {
    if let Some(checker) = ctx.checker.as_ref().filter(|_| !vertices.is_empty() && instances.count > 0) {
        inputs.buffered().for_each(|array| check_array(ctx, checker, &array, &vertices, instances));
    }
}

fn check_array(
    ctx: &Context,
    checker: &Checker,
    array: &BufferedArray,
    vertices: &Range<u32>,
    instances: Instances,
) {
    let &BufferedArray { attribute, storage, offset, stride, bytes, divisor } = array;
    let elements = if divisor == 0 { vertices.clone() } else { instances.elements(divisor) };
    let start = |element: u32| offset.saturating_add(element as usize * stride);
    let (last, size) = (elements.end - 1, storage.len());
    let range = start(elements.start)..start(last).saturating_add(bytes);
    check_use(ctx, storage, range.clone(), Use::VertexArray);
    let [vertex, instance] = if divisor == 0 { [last, 0] } else { [vertices.start, instances.count - 1] };
    let finding = if range.end > size {
        let gist = format!("{} is fetched outside its buffer", title(ctx, attribute));
        let message = format!("{gist}: element {last} ends at byte {}, and the buffer has {size}", range.end);
        Finding::new(Kind::Bounds, message).with_values(gist, &[last as usize, range.end, size])
    } else if storage.with_notes(|history: &mut History| {
        history.writer.is_none()
            && history.gaps(start(last)..range.end).first() == Some(&(start(last)..range.end))
    }) {
        let gist = format!("{} is fetched from bytes that nothing has written", title(ctx, attribute));
        Finding::new(Kind::Unset, format!("{gist}: element {last} is at byte {}", start(last)))
            .with_values(gist, &[last as usize, start(last)])
    } else {
        return;
    };
    checker.add(finding.at_vertex(vertex, instance));
}

#[cold]
pub fn check_indices(
    ctx: &Context,
    inputs: &Inputs,
    lists: &[IndexList],
    restart: Option<u32>,
    instances: Instances,
) {
    let (Some(checker), buffer) = (&ctx.checker, inputs.elements.as_ref()) else { return };
    let mut used: Option<Range<u32>> = None;
    for list in lists.iter().filter(|list| list.count > 0 && instances.count > 0) {
        if let Some(storage) = buffer {
            let (offset, count) = (list.pointer.address(), list.count as usize);
            check_use(ctx, storage, offset..offset.saturating_add(count * list.kind as usize), Use::Indices);
            if list.available(buffer) < list.count {
                let (gist, size) = ("indices are fetched outside their buffer", storage.len());
                let message = format!(
                    "{gist}: {count} of them start at byte {offset}, and the buffer has {size} bytes"
                );
                checker.add(
                    Finding::new(Kind::Bounds, message).with_values(gist.into(), &[count, offset, size]),
                );
            }
        }
        let vertices = list.vertices(buffer, restart).ok().flatten();
        used = used.into_iter().chain(vertices).reduce(|a, b| a.start.min(b.start)..a.end.max(b.end));
    }
    check_vertices(ctx, inputs, used.unwrap_or_default(), instances);
}
