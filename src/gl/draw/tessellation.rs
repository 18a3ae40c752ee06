//! Derives the routines of the tessellation stages.

use crate::gl::keys::stages;
use crate::raster::Widening;
use crate::raster::state::{ControlShader, Tessellation};
use crate::routines::cache::Cache;
use crate::routines::program::SamplerKeys;
use crate::routines::tessellation::{ControlKey, EvaluationKey};
use crate::routines::vertex::OutputKey;

#[derive(Default)]
pub struct TessellationCaches {
    control: Cache<ControlKey, ControlShader>,
    evaluation: Cache<EvaluationKey, Widening>,
}

impl TessellationCaches {
    /// The evaluation shader stores `output`, which becomes what the vertex shader must store. `samplers` are
    /// those of the control and of the evaluation shader.
    pub fn routines(
        &mut self,
        stages: &stages::Tessellation,
        [control_samplers, samplers]: [SamplerKeys; 2],
        output: &mut OutputKey,
    ) -> Tessellation {
        let stages::Tessellation { control, evaluation, tessellator } = stages;
        let (mut patch, mut slots) = (evaluation.stage.inputs(), evaluation.stage.inputs().slots);
        if let Some(control) = control {
            (patch, slots) = (patch.union(&control.program.stage.outputs()), control.program.stage.inputs());
        }
        let input = OutputKey { slots, projection: None, ..*output };
        let control = control.clone().map(|stages::Control { program, vertices }| {
            let (input, output) = (input.clone(), patch.clone());
            let key = ControlKey { program, samplers: control_samplers, vertices, input, output };
            self.control.get_or_make(&key, ControlKey::compile)
        });
        let (layout, input_words) = (patch.layout(), input.words());
        let (program, output) = (evaluation.clone(), std::mem::replace(output, input));
        let key = EvaluationKey { program, samplers, domain: tessellator.domain, patch, output };
        Tessellation {
            control,
            tessellator: *tessellator,
            evaluation: self.evaluation.get(&key),
            input_words,
            layout,
        }
    }
}
