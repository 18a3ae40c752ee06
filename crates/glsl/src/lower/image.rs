//! Image functions: their arguments put in order, and the choice of image.

use jit::I32;

use super::texture::{choose_among, padded};
use super::{ImageAccess, Lowerer, Words};
use crate::{ImageCall, ImageOp};

impl<'a> Lowerer<'a, '_> {
    #[inline(never)]
    pub(super) fn image(&mut self, call: &'a ImageCall, result_words: u32) -> Words {
        let arguments = [Some(&call.image), call.coordinates.as_ref(), call.sample.as_ref()];
        let [image, coordinates, sample] = arguments.map(|it| it.map(|it| self.expr(it)).unwrap_or_default());
        let operands: Words = call.operands.iter().flat_map(|operand| self.expr(operand)).collect();
        let [sample] = padded(&sample);
        let apply = |index, lanes: I32| {
            let (op, kind, writers) = (call.op, call.kind, self.writers() & lanes);
            let coordinates = padded(&coordinates);
            let access = ImageAccess { op, kind, coordinates, sample, operands: &operands, writers };
            if self.shadow.is_some() {
                self.check_image(call, index, &access, lanes);
            }
            self.host.image(index, &access)
        };
        let slots = self.program.images.iter().enumerate();
        let mut candidates = slots
            .filter(|(_, slot)| slot.kind == call.kind && slot.stages.contains(self.module.stage))
            .map(|(index, slot)| (index, slot.offset));
        let mut result = choose_among(image[0], &mut candidates, self.running(), &apply);
        if let ImageOp::Atomic(op) = call.op {
            result[0] = self.for_helpers(op, result[0], &operands);
        }
        let value = if call.op == ImageOp::Store { &operands[..] } else { &result[..result_words as usize] };
        self.trace_image(call, image[0], &coordinates, value);
        Words::from_slice(&result[..result_words as usize])
    }
}
