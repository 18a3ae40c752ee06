//! One fragment as the shading routine traced it, and its fate in words.

use super::{Color, Values};
use crate::format::{Base, Numeric};
use crate::inspect::trace::Origin;
use crate::raster::Targets;
use crate::raster::probe::{Step, Trace};
use crate::raster::records::{MAX_SAMPLES, Primitive, tag};

/// The state of a draw, as a fate quotes it.
pub struct Rules {
    pub alpha_test: String,
    /// The tests of front and of back faces.
    pub stencil_tests: [String; 2],
    pub depth_test: String,
    /// What becomes of the colour of a fragment that passes.
    pub write: String,
    /// What the fragment stage is written in.
    pub origin: Origin,
}

pub struct Fragment {
    pub primitive: u32,
    pub is_front: bool,
    /// At the first covered sample. None if there is no colour buffer.
    pub color: Option<Color>,
    alphas: [f32; MAX_SAMPLES],
    depths: [f32; MAX_SAMPLES],
    /// The depths as the depth buffer would store them, which is what the test compares.
    tested_depths: [f32; MAX_SAMPLES],
    /// A bit for each sample: those that are covered, and then those left after each [`Step`].
    samples: [u8; Step::ALL.len() + 1],
}

impl Fragment {
    /// The fragment in `lane` of the block with this `mask`, if there is one.
    pub fn traced(
        trace: &Trace,
        mask: u64,
        lane: usize,
        primitive: &Primitive,
        targets: &Targets,
    ) -> Option<Self> {
        let format = targets.colors.first().map(|(_, image)| image.format());
        let in_lane = |pixels: [u8; MAX_SAMPLES]| -> u8 {
            (0..MAX_SAMPLES).map(|sample| (pixels[sample] >> lane & 1) << sample).sum()
        };
        let mut samples = [in_lane(mask.to_le_bytes()); Step::ALL.len() + 1];
        for (step, &passed) in trace.passed.iter().enumerate() {
            samples[step + 1] = samples[step] & in_lane(passed);
        }
        let channels = trace.color.get(samples[0].trailing_zeros() as usize)?.map(|lanes| lanes[lane]);
        let color = format.map(|format| match format.info().numeric {
            _ if format.base == Base::ColorIndex => Color([channels[0].into(), 0.0, 0.0, 1.0]),
            Numeric::Uint => Color(channels.map(|bits| bits.to_bits().into())),
            Numeric::Sint => Color(channels.map(|bits| (bits.to_bits() as i32).into())),
            _ => Color::of_floats(format, channels),
        });
        let fragment = Self {
            primitive: primitive.tag & tag::ID,
            is_front: primitive.is_front != 0,
            color,
            alphas: trace.color.map(|channels| channels[3][lane]),
            depths: trace.depth.map(|lanes| lanes[lane]),
            tested_depths: trace.encoded_depth.map(|lanes| decode_depth(targets, lanes[lane])),
            samples,
        };
        (trace.layer == 0 && fragment.after(Step::Shape) != 0).then_some(fragment)
    }

    fn after(&self, step: Step) -> u8 {
        self.samples[step as usize + 1]
    }

    pub fn covered(&self) -> u8 {
        self.samples[0]
    }

    pub fn passed(&self) -> u8 {
        self.after(Step::DepthTest)
    }

    /// The depth of the first covered sample.
    pub fn depth(&self) -> f32 {
        self.depths[self.covered().trailing_zeros() as usize]
    }

    /// The step that ended its last sample, as a word for tools.
    pub fn outcome(&self) -> &'static str {
        match Step::ALL.into_iter().find(|&step| self.after(step) == 0) {
            None => "passed",
            Some(Step::Shape | Step::Discard) => "discarded",
            Some(Step::SampleMask) => "sample-mask",
            Some(Step::AlphaToCoverage) => "alpha-to-coverage",
            Some(Step::AlphaTest) => "alpha-test",
            Some(Step::StencilTest) => "stencil-test",
            Some(Step::DepthTest) => "depth-test",
        }
    }

    /// A phrase for each way that any of its `count` samples went.
    pub fn fate(&self, rules: &Rules, before: &Values, count: u32) -> String {
        let failures = Step::ALL.into_iter().filter_map(|step| {
            let failed = self.samples[step as usize] & !self.after(step);
            (failed != 0)
                .then(|| (failed, self.failure(step, failed.trailing_zeros() as usize, rules, before)))
        });
        let passes = (self.passed() != 0).then(|| (self.passed(), rules.write.clone()));
        let phrases = failures.chain(passes).map(|(samples, phrase)| match samples.count_ones() {
            some if some < count => format!("{some} of {count} samples {phrase}"),
            _ => phrase,
        });
        phrases.collect::<Vec<_>>().join("; ")
    }

    fn failure(&self, step: Step, sample: usize, rules: &Rules, before: &Values) -> String {
        let alpha = self.alphas[sample];
        match step {
            Step::Shape | Step::Discard => "discarded by the shader".into(),
            Step::SampleMask => "left out of gl_SampleMask".into(),
            Step::AlphaToCoverage => format!("lost to GL_SAMPLE_ALPHA_TO_COVERAGE: alpha {alpha}"),
            Step::AlphaTest => format!("failed the alpha test: {}, alpha {alpha}", rules.alpha_test),
            Step::StencilTest => {
                let test = &rules.stencil_tests[usize::from(!self.is_front)];
                format!("failed the stencil test: {test}, stored {}", before.stencil[sample])
            }
            Step::DepthTest => {
                let (depth, stored) = (self.tested_depths[sample], before.depth[sample]);
                format!("failed the depth test: {}, depth {depth}, stored {stored}", rules.depth_test)
            }
        }
    }
}

fn decode_depth(targets: &Targets, encoded: u32) -> f32 {
    let mut depth = [0.0];
    if let Some(format) = targets.depth.as_ref().map(|image| image.format()) {
        format.encoding().read_depths(&u64::from(encoded).to_le_bytes()[..format.bytes()], &mut depth);
    }
    depth[0]
}
