//! Whole routines of every back end, read by independent decoders, so that a machine which cannot run some
//! back end still checks it.

use iced_x86::{CpuidFeature, Decoder, DecoderOptions, FlowControl};
use tilegl_jit::Backend;
use yaxpeax_arch::{Decoder as _, U8Reader};
use yaxpeax_arm::armv8::a64::{InstDecoder, Opcode};

use crate::generator::random_program;

fn routines(backend: Backend) -> impl Iterator<Item = (u64, Vec<u8>)> {
    (0..60).map(move |seed| (seed, random_program(seed, 8 << (seed % 3), &[]).machine_code(backend).unwrap()))
}

#[test]
fn x86_code_needs_only_the_features_that_are_checked_and_jumps_to_instructions() {
    use CpuidFeature::*;
    let avx2 = [INTEL8086, INTEL386, INTEL486, X64, CMOV, SSE2, POPCNT, BMI1, BMI2, AVX, AVX2, FMA, F16C];
    for (backend, more) in
        [(Backend::Avx2, &[][..]), (Backend::Avx512, &[AVX512F, AVX512VL, AVX512BW, AVX512DQ])]
    {
        for (seed, code) in routines(backend) {
            let insts: Vec<_> = Decoder::new(64, &code, DecoderOptions::NONE).into_iter().collect();
            for inst in &insts {
                let place = format!("{backend:?}, seed {seed}: {:?} at {:#x}", inst.code(), inst.ip());
                assert!(!inst.is_invalid(), "{place}");
                assert!(
                    inst.cpuid_features().iter().all(|needed| avx2.contains(needed) || more.contains(needed)),
                    "{place}"
                );
                if let FlowControl::ConditionalBranch | FlowControl::UnconditionalBranch = inst.flow_control()
                {
                    assert!(
                        insts.binary_search_by_key(&inst.near_branch_target(), |inst| inst.ip()).is_ok(),
                        "{place}"
                    );
                }
            }
        }
    }
}

#[test]
fn neon_code_is_all_instructions() {
    for (seed, code) in routines(Backend::Neon) {
        for word in code.chunks(4) {
            let decoded = InstDecoder::default().decode(&mut U8Reader::new(word));
            assert!(decoded.is_ok_and(|inst| inst.opcode != Opcode::UDF), "seed {seed}: {word:x?}");
        }
    }
}
