//! Taints that enter a stage with its inputs, and leave it with its outputs.

use jit::I32;

use super::{Hazard, UNSET, for_each_taint};
use crate::lower::{Lowerer, Outputs, Placement};
use crate::{Position, Scalar, Stage, Storage, Variable, VariableId};

/// Leaves out the taint of a division by zero, unless `word` has become a NaN.
pub(super) fn harmful(taint: I32, word: Option<I32>) -> I32 {
    taint & (taint.gt(Hazard::Domain.rank()) | word.map_or(I32::splat(0), |word| word.as_f32().is_nan()))
}

impl<'a> Lowerer<'a, '_> {
    /// Gives a word of an input, or of an output that starts as the framebuffer's, its taint.
    pub(in crate::lower) fn shadow_input(&self, id: VariableId, word: usize) {
        if self.shadow.is_some() {
            let variable = self.module.variable(id);
            let taint =
                self.interface.input_taint(variable, word).and_not(self.sanitizer().is_replaced(variable));
            self.homes[self.twin(id)].initialize(word, !taint);
        }
    }

    pub(super) fn check_output(
        &self,
        variable: &Variable,
        word: usize,
        taint: I32,
        value: Option<I32>,
        at: Option<Position>,
        lanes: I32,
    ) {
        let lanes = lanes & self.sanitizer().is_final(variable, word);
        self.reach(harmful(taint, value), lanes, at, &format!("reaches the output `{}'", variable.name));
    }

    pub(super) fn pass_on(&self, taints: &[I32]) {
        for_each_taint(taints, self.writers(), &|taint, lanes| self.sanitizer().pass_on(taint, lanes));
    }

    /// Checks the outputs as the running lanes end, or emit a vertex to `stream`. Gives their taints, for the next stage.
    #[inline(never)]
    pub(in crate::lower) fn output_taints(&self, stream: Option<u32>) -> Outputs<'a> {
        let mut outputs = Outputs::new();
        if self.shadow.is_none() {
            return outputs;
        }
        for (index, variable) in self.module.variables.iter().enumerate() {
            let is_emitted = stream.is_none_or(|stream| stream == variable.stream);
            if variable.storage.is_output() && self.placement(variable) == Placement::Private && is_emitted {
                let id = VariableId(index as u32);
                let twin = &self.homes[self.twin(id)];
                let taints: Vec<I32> =
                    (0..variable.ty.words() as usize).map(|word| !twin.read(word)).collect();
                self.check_outputs(id, &taints, self.writers());
                outputs.extend(taints.into_iter().enumerate().map(|(word, taint)| (variable, word, taint)));
            }
        }
        if self.module.stage != Stage::Fragment {
            for words in outputs.chunk_by(|(a, ..), (b, ..)| std::ptr::eq(*a, *b)) {
                self.pass_on(&words.iter().map(|&(.., taint)| taint).collect::<Vec<_>>());
            }
        }
        outputs
    }

    fn check_outputs(&self, id: VariableId, taints: &[I32], lanes: I32) {
        let (variable, mut all) = (self.module.variable(id), Vec::new());
        let is_array_of_colors = variable.ty.is_array() && self.module.stage == Stage::Fragment;
        let mentioned: Vec<usize> = self.facts.mentioned_words(id.0 as usize).collect();
        let scalars = variable.ty.word_scalars();
        for (word, &taint) in taints.iter().enumerate() {
            // An element that the shader never names is like an output that it does not declare.
            if is_array_of_colors && !mentioned.iter().any(|other| other / 4 == word / 4) {
                continue;
            }
            let mut taint = [taint];
            let text = match (self.module.stage, variable.ty.numeric()) {
                (Stage::Geometry, _) => format!(
                    "`{}' is not set for this vertex; each EmitVertex() unsets the outputs",
                    variable.name
                ),
                (_, Some(shape))
                    if shape.is_vector() && !mentioned.is_empty() && !mentioned.contains(&word) =>
                {
                    format!(
                        "`{}.{}' is not set when the shader ends",
                        variable.name,
                        ['x', 'y', 'z', 'w'][word / shape.scalar.words() as usize]
                    )
                }
                _ => format!("`{}' is not set when the shader ends", variable.name),
            };
            self.blame_unset(variable.at, &text, &mut taint);
            let value = (scalars[word] == Scalar::Float).then(|| self.read_word(id, word));
            all.push(harmful(taint[0], value) & self.sanitizer().is_final(variable, word));
        }
        let at = self.shadow().assignments.get(&id).copied().flatten();
        self.reach_each(&all, lanes, at, &format!("reaches the output `{}'", variable.name));
    }

    /// The outputs are undefined after a vertex has been emitted (GLSL 4.60 section 8.13).
    pub(in crate::lower) fn unset_outputs(&self, taints: &Outputs) {
        for &(variable, word, taint) in taints {
            let index = self.module.variables.iter().position(|other| std::ptr::eq(other, variable));
            if let (Some(index), Storage::Output { .. } | Storage::BuiltinOutput(_)) =
                (index, variable.storage)
            {
                let unset = self.running().select(I32::splat(UNSET), taint);
                self.homes[self.twin(VariableId(index as u32))].initialize(word, !unset);
            }
        }
    }
}
