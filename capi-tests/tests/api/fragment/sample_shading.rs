//! Shading each sample, the sample variables, and interpolation elsewhere in the pixel.

use super::*;

fn floats(words: &[u32]) -> Vec<[f32; 2]> {
    bytemuck::cast_slice(words).to_vec()
}

#[test]
fn each_reason_to_shade_samples_runs_the_shader_for_each() {
    let _context = context();
    let runs = |declaration: &str, value: &str| {
        use_fragment(
            "",
            &format!(
                "{declaration} void main() {{ atomicAdd(words[0], 1u); gl_FragColor = vec4({value}); }}"
            ),
        );
        stored(1, || cover_at(0.5))[0] / PIXELS
    };
    for samples in [4, 8] {
        multisampled(samples as i32);
        assert_eq!(runs("", "gl_SampleID"), samples);
        assert_eq!(runs("", "gl_SamplePosition.x"), samples);
        assert_eq!(runs("sample in vec2 place;", "place.x"), samples);
        glDisable(GL_MULTISAMPLE);
        assert_eq!(runs("", "gl_SampleID"), 1);
        glEnable(GL_MULTISAMPLE);
        assert_eq!(runs("", "gl_NumSamples + gl_SampleMaskIn[0]"), 1);
        assert_eq!(resolved(0, 0)[0], (samples + (1 << samples) - 1) as f32);
        glEnable(GL_SAMPLE_SHADING);
        for (share, expected) in [(0.0, 1), (1.0, samples), (0.125, 1), (0.5, samples)] {
            glMinSampleShading(share);
            assert_eq!(stored(1, || cover_at(0.5)), [expected * PIXELS]);
        }
        glDisable(GL_SAMPLE_SHADING);
    }
}

#[test]
fn all_ways_to_find_a_sample_agree_with_the_query() {
    let _context = context();
    let ways = [
        ("", "gl_SamplePosition"),
        ("", "gl_FragCoord.xy"),
        ("sample in vec2 place;", "place"),
        ("in vec2 place;", "interpolateAtSample(place, gl_SampleID)"),
        ("noperspective in vec2 place;", "interpolateAtOffset(place, gl_SamplePosition - 0.5)"),
    ];
    for samples in [4, 8] {
        multisampled(samples);
        for (declaration, value) in ways {
            let store = "words[2 * gl_SampleID] = at.x; words[2 * gl_SampleID + 1] = at.y;";
            use_fragment(
                "",
                &format!(
                    "{declaration} void main() {{ uvec2 at = floatBitsToUint({value}); if (pixel == 0) {{ {store} }} }}"
                ),
            );
            let found = floats(&stored(2 * samples as u32, || cover_at(0.5)));
            found
                .into_iter()
                .zip(sample_positions())
                .for_each(|(found, expected)| assert_near(found, expected, 1e-5));
        }
    }
}

#[test]
fn sample_shading_moves_plain_inputs_to_the_sample() {
    let _context = context();
    multisampled(4);
    use_fragment("", "in vec2 place; void main() { gl_FragColor = vec4(step(0.75, fract(place.x))); }");
    fill_viewport();
    assert_eq!(resolved(1, 5)[0], 0.0);
    glEnable(GL_SAMPLE_SHADING);
    glMinSampleShading(1.0);
    fill_viewport();
    assert_eq!(resolved(1, 5)[0], 0.25);
}

#[test]
fn a_centroid_is_inside_the_primitive() {
    let _context = context();
    use_fragment(
        "",
        "in vec2 place; void main() { if (pixel == 2) words[0] = floatBitsToUint(interpolateAtCentroid(place).x); }",
    );
    for samples in [4, 8] {
        multisampled(samples);
        let x = f32::from_bits(stored(1, || cover_left_of(2.25))[0]);
        assert!((2.0..2.25).contains(&x), "{x}");
    }
}

#[test]
fn the_shader_sees_and_cuts_the_coverage() {
    let _context = context();
    for samples in [4, 8] {
        multisampled(samples);
        let covered = samples_left_of(0.5);
        use_fragment("", "void main() { words[pixel] = gl_SampleMaskIn[0]; }");
        assert_eq!(stored(4, || cover_left_of(2.5))[1..], [(1 << samples) - 1, covered, 0]);
        use_fragment(
            "",
            "void main() { words[pixel] += gl_SampleMaskIn[0] == 1 << gl_SampleID ? gl_SampleMaskIn[0] : 999; }",
        );
        assert_eq!(stored(4, || cover_left_of(2.5))[2], covered);

        for code in [
            "gl_SampleMask[0] = 0x99;",
            "if ((0x99 >> gl_SampleID & 1) == 0) discard;",
            "gl_SampleMask[0] = (0x99 >> gl_SampleID & 1) * -1;",
        ] {
            clear_all();
            use_fragment("", &format!("void main() {{ gl_FragColor = vec4(1); {code} }}"));
            assert_eq!(samples_passed(fill_viewport), PIXELS * samples as u32 / 2, "{code}");
            assert_eq!(resolved(4, 1), [0.5; 4], "{code}");
        }
    }
}

#[test]
fn without_samples_there_is_one_at_the_centre_and_no_mask() {
    let _context = context();
    use_fragment(
        "",
        "void main() {
            gl_SampleMask[0] = 0;
            gl_FragColor = vec4(gl_SampleID, gl_SamplePosition.x * 0.4, gl_NumSamples * 0.4, gl_SampleMaskIn[0] * 0.6);
        }",
    );
    fill_viewport();
    assert_rect(0, 0, SIDE, SIDE, [0, 51, 102, 153]);
}
